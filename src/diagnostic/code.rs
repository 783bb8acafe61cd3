//! The stable codes of errors and warnings. A code is never reused for another meaning.

macro_rules! codes {
    ($($name:ident = $code:literal,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Code {
            $($name,)*
        }

        impl Code {
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Code::$name => $code,)*
                }
            }
        }
    };
}

codes! {
    // Reading a file
    Encoding = "E001",
    Character = "E002",
    Syntax = "E003",
    Limit = "E004",
    Import = "E005",
    ImportCycle = "E006",
    Unreadable = "E007",
    LineEnd = "W001",

    // Names and sorts
    UnknownName = "E101",
    Duplicate = "E102",
    WrongKind = "E103",
    SortMismatch = "E104",
    OpenSort = "E105",
    Arity = "E106",
    OutsideLogic = "E107",
    Notation = "E108",
    Ambiguous = "E109",

    // Steps
    UnknownRule = "E201",
    UnknownLabel = "E202",
    Citations = "E203",
    RuleForm = "E204",
    SideCondition = "E205",
    NotPropositional = "E206",
    NotAnInstance = "E207",
    Hypothesis = "E208",
    WrongConclusion = "E209",

    // Proof search
    Invalid = "E301",
    OutOfBudget = "E302",
    GaveUp = "E303",

    // Countermodels and consistency
    NotRefuted = "E401",
    NoFrameFound = "E402",
    Inconsistent = "E403",
    NoContradiction = "E404",
    DerivesBot = "W401",
    OtherNumbers = "W402",

    // Replacement and symbolic execution
    Stuck = "E501",
    NotEstablished = "E502",
    Invariants = "E503",
    NotReplaced = "E504",

    // Arithmetic
    FalseArithmetic = "E601",
    NotArithmetic = "E602",
    OpenObligation = "W601",
}
