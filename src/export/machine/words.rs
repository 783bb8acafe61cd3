//! The words and signs that `Standard` and `Programs` are written in.
//!
//! The user's names are in scope there, and would hide these. So a user's name that is one of them gets a prime, and
//! users' files refer to the result: a word that is added or dropped here renames something of theirs.

use crate::export::term::Word;
use crate::export::term::notation::{APPLICATION, Infix};

/// The words that the templates use after the start of `Programs`, and Coq's mark on an index.
const IN_TEMPLATES: &str = "Spec Proved Standard Programs HML sort_ by_reading by_validity by_refutation \
    consistent_by_frame Separates Denotes frame_validates Derivable fBot theory_validated all_functions separated \
    named_world numeral_world validates consistent every_cons every_nil every_app Every model nat";

/// Every word that a user's name must not hide, in either kernel, so that a name comes out the same in both.
pub fn reserved() -> impl Iterator<Item = &'static str> {
    let words = DECLARED.iter().chain(OTHERS).flat_map(|word| [word.lean, word.coq]);
    words.chain([IN_TEMPLATES]).flat_map(identifiers_in)
}

fn identifiers_in(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !(c.is_alphanumeric() || c == '_')).filter(|identifier| !identifier.is_empty())
}

/// Declares a constant for each word, and a list of them all. Where the kernels differ, Lean's spelling comes first.
macro_rules! words {
    (@word $both:literal) => { Word::shared($both) };
    (@word $lean:literal $coq:literal) => { Word { lean: $lean, coq: $coq } };
    ($(#[$about:meta])* $list:ident: $($name:ident = $($spelling:literal)|+,)*) => {
        $(pub const $name: Word = words!(@word $($spelling)+);)*
        $(#[$about])*
        const $list: &[Word] = &[$($name),*];
    };
}

words! {
    /// What the kernels have of their own, and the names that generated terms bind or put together.
    OTHERS:
    TYPE = "Type",
    PROP = "Prop",
    TOP = "True",
    BOT = "False",
    NAT = "Nat" | "N",
    BOOL = "Bool" | "bool",
    TRUE = "true",
    FALSE = "false",
    DECIDE = "decide",
    UNIT = "Unit" | "unit",
    UNIT_VALUE = "()" | "tt",
    LIST = "List" | "list",
    ALL_DIFFERENT = "List.Nodup" | "NoDup",
    MAKE_OWN = "Own.mk" | "Build_Own",
    EQUATION = "equal_",
    LAW_PREFIX = "law_",
}

words! {
    /// What the library or the templates declare.
    DECLARED:
    // The machine
    IDENTIFIER = "identifier",
    AEXP = "aexp",
    BEXP = "bexp",
    STMT = "stmt",
    STACK_VALUE = "stack_value",
    MEMORY = "memory",
    CONTROL = "control",
    CONFIGURATION = "configuration",
    NUM = "Num",
    VAR = "Var",
    ADDITION = "Plus",
    INCR = "Incr",
    LEQ = "Leq",
    IF = "If",
    WHILE = "While",
    SKIP = "Skip",
    NAT_VAL = "NatVal",
    BOOL_VAL = "BoolVal",
    EMPTY_STACK = "empty_stack",
    ZEROED = "zeroed",
    STORE = "store",
    COMPILE_AEXP = "compile_aexp",
    COMPILE_BEXP = "compile_bexp",
    COMPILE_STMT = "compile_stmt",
    I_SKIP = "iSkip",
    I_SEQ = "iSeq",
    I_CHOICE = "iChoice",
    I_STAR = "iStar",
    I_ASSIGN = "iAssign",
    I_PLUS = "iPlus",
    I_LEQ = "iLeq",
    I_TEST = "iTest",
    EXEC = "Exec",
    RUNS = "Runs",

    // The frame, and models on it
    SIGNATURE = "Spec.Sg",
    EVIDENT = "evident",
    OWN = "own_",
    STANDARD = "standard",
    FRAME_OF = "frame_of",
    SOME_WORLD = "some_world",
    AS_FUNCTION = "AsFunction",
    AS_RELATION = "AsRelation",
    LISTED_WORLDS = "listed_worlds",
    NUMBERED_WORLDS = "numbered_worlds",
    SEPARATES_FEW = "separates_few",
    SEPARATES_LISTED = "@separates_listed",
    SEPARATES_NUMBERED = "@separates_numbered",
    VALID_ON = "valid_on",
    LISTED_VALID = "listed_valid",
    MODEL = "model_",
    VALUES = "values_",
    VARIABLE = "variable_",
    NOMINAL = "nominal_",
    VAL_NOMINAL = "val_nominal",
    VAL_PROP = "val_prop",
    ANY_MODEL = "@any_model",
    ANY_ASSIGNMENT = "@any_assignment",
    WITH_VARIABLE = "with_variable",
    WITH_NOMINAL = "with_nominal",
    WITH_PROP = "with_prop",

    // The rules that link a statement to its formula
    DENOTES_TERM = "denotes_term",
    DENOTES_FUNCTION = "denotes_function",
    REACHES_NIL = "reaches_nil",
    REACHES_AS = "reaches_as",
    REACHES_TERM = "reaches_term",
    REACHES_TOP = "reaches_top",
    REACHES_ANY = "reaches_any",
    REACHES_INSIDE = "reaches_inside",
    REACHES_RESUME = "reaches_resume",
    SAYS_FUNCTION = "says_function",
    SAYS_RELATION = "says_relation",
    SAYS_TERM = "says_term",
    SAYS_TERM_AS = "says_term_as",
    SAYS_BOT = "says_bot",
    SAYS_TOP = "says_top",
    SAYS_PROP = "says_prop",
    SAYS_NOT = "says_not",
    SAYS_OR = "says_or",
    SAYS_AND = "says_and",
    SAYS_IMP = "says_imp",
    SAYS_IFF = "says_iff",
    SAYS_AT = "says_at",
    SAYS_ALL = "says_all",
    SAYS_EX = "says_ex",
    SAYS_REGROUPED = "says_regrouped",
    SAYS_CURRY = "says_curry",
    SAYS_HERE = "says_here",
    SAYS_BOX = "says_box",
    SAYS_RUN = "says_run",
    SUFFICES_SAYS = "suffices_says",
    SUFFICES_RIGID = "suffices_rigid",
    SUFFICES_BOTH = "suffices_both",
    SUFFICES_GIVEN = "suffices_given",
    SUFFICES_HERE = "suffices_here",
    SUFFICES_CURRY = "suffices_curry",
    SUFFICES_IMP = "suffices_imp",
    SUFFICES_IFF = "suffices_iff",
    SUFFICES_ALL = "suffices_all",

    // Other ways to put an equation
    SAME_STACK = "same_stack",
    TWO_FLAGS = "two_flags",
    EQUAL_FLAGS = "equal_flags",
    LE_TRUE = "le_true",
    LE_FALSE = "le_false",
    EQUAL_TRUE = "equal_true",
    EQUAL_FALSE = "equal_false",
    FLAG_IS = "flag_is",
    SAME_FLAG = "same_flag",
    TRUE_FALSE = "true_false",
    FALSE_TRUE = "false_true",

    // The checker of refutations
    E_ATOM = "eAtom",
    E_NUMBER = "eNumber",
    E_ADD = "eAdd",
    E_MUL = "eMul",
    C_TRUE = "cTrue",
    C_FALSE = "cFalse",
    C_LE = "cLe",
    C_LT = "cLt",
    C_EQ = "cEq",
    C_NOT = "cNot",
    C_AND = "cAnd",
    C_OR = "cOr",
    C_IMP = "cImp",
    C_IFF = "cIff",
    R_CASES = "rCases",
    R_SPLIT = "rSplit",
    R_SUM = "rSum",
    DIFFERENCE_CASES = "difference_cases",
    QUOTIENT_CASES = "quotient_cases",
}

/// The templates declare these two for statements.
pub const SEQUENCE: Infix = Infix::grouping_right(Word::shared(";;"), 5);
pub const ASSIGNMENT: Infix = Infix { sign: Word::shared("::="), tightness: 6, left: APPLICATION, right: APPLICATION };

/// The library's proof that a built-in axiom holds of the numbers or the machine.
pub fn law(axiom: &str) -> String {
    format!("{}{axiom}", LAW_PREFIX.coq)
}

#[cfg(test)]
mod tests {
    use rustc_hash::FxHashSet;

    use super::*;
    use crate::elab::check_text;
    use crate::export::{Target, library};
    use crate::theory::machine::proved_axioms;

    fn known_to(target: Target) -> FxHashSet<&'static str> {
        let template = match target {
            Target::Lean => include_str!("../../../templates/lean/machine.lean"),
            Target::Coq => include_str!("../../../templates/coq/machine.v"),
        };
        library(target).iter().map(|file| file.text.as_str()).chain([template]).flat_map(identifiers_in).collect()
    }

    #[test]
    fn both_libraries_have_every_word_and_a_law_for_every_built_in_axiom() {
        let theory = check_text("import smc").theory.unwrap();
        let laws: Vec<String> = proved_axioms(&theory).iter().map(|each| law(&theory.facts[each.fact].name)).collect();
        assert_eq!(laws.len(), theory.kernel.axioms().len());
        for target in Target::ALL {
            let known = known_to(target);
            let spellings = DECLARED.iter().map(|word| if target == Target::Lean { word.lean } else { word.coq });
            let needed = spellings.flat_map(identifiers_in).chain(laws.iter().map(String::as_str));
            assert_eq!(Vec::from_iter(needed.filter(|word| !known.contains(word))), [""; 0], "in {}", target.title());
        }
    }
}
