//! The built-in theories that have a meaning of their own, with their sorts, operators and constants.
//!
//! This is the only Rust that spells their names, and it turns each into a typed value. A user's own `Nat` need not
//! mean the numbers, so a name counts only in a theory that imports the file that declares it.

use super::{Origin, Theory};
use crate::kernel::{Kind, Op, Sort, Symbol};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BuiltInTheory {
    Nat,
    Pdl,
    Smc,
}

impl BuiltInTheory {
    /// As it stands after `import`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Nat => "nat",
            Self::Pdl => "pdl",
            Self::Smc => "smc",
        }
    }

    pub fn origin(self) -> Origin {
        Origin::BuiltIn(self.name())
    }

    /// The theory that gives this one its meaning. The programs of `pdl` may be anything, until `smc` makes them the
    /// machine's.
    pub fn interpreter(self) -> Self {
        match self {
            Self::Nat => Self::Nat,
            Self::Pdl | Self::Smc => Self::Smc,
        }
    }

    /// The one that a file of a theory is, if any.
    pub fn of(origin: &Origin) -> Option<Self> {
        [Self::Nat, Self::Pdl, Self::Smc].into_iter().find(|each| each.origin() == *origin)
    }
}

/// Declares [`BuiltInSort`], from the sorts that each theory declares.
macro_rules! sorts {
    ($($theory:ident: $($sort:ident),*;)*) => {
        /// Each is called as in its theory.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum BuiltInSort {
            $($($sort,)*)*
        }

        impl BuiltInSort {
            pub const ALL: &[Self] = &[$($(Self::$sort,)*)*];

            fn name(self) -> &'static str {
                match self {
                    $($(Self::$sort => stringify!($sort),)*)*
                }
            }

            fn theory(self) -> BuiltInTheory {
                match self {
                    $($(Self::$sort)|* => BuiltInTheory::$theory,)*
                }
            }
        }
    };
}

sorts! {
    Nat: Nat, Bool;
    Pdl: CtrlStack, Config;
    Smc: Var, AExp, BExp, Stmt, Val, ValStack, Mem;
}

/// What tells an operator from any other.
struct Profile {
    name: &'static str,
    args: &'static [BuiltInSort],
    result: BuiltInSort,
}

/// Declares [`BuiltInOp`], from the profile of each.
macro_rules! operators {
    ($($op:ident = $name:literal : $($arg:ident),* -> $result:ident;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum BuiltInOp {
            $($op,)*
        }

        impl BuiltInOp {
            pub const ALL: &[Self] = &[$(Self::$op,)*];

            fn profile(self) -> Profile {
                match self {
                    $(Self::$op => Profile {
                        name: $name,
                        args: &[$(BuiltInSort::$arg),*],
                        result: BuiltInSort::$result,
                    },)*
                }
            }
        }
    };
}

operators! {
    Add = "add" : Nat, Nat -> Nat;
    Sub = "sub" : Nat, Nat -> Nat;
    Mul = "mul" : Nat, Nat -> Nat;
    Div = "div" : Nat, Nat -> Nat;
    Le = "le" : Nat, Nat -> Bool;
    Eq = "eq" : Nat, Nat -> Bool;

    Exec = "exec" : CtrlStack, Config -> Config;
    Seq = "seq" : CtrlStack, CtrlStack -> CtrlStack;
    Choice = "choice" : CtrlStack, CtrlStack -> CtrlStack;
    Star = "star" : CtrlStack -> CtrlStack;

    Literal = "literal" : Nat -> AExp;
    Variable = "variable" : Var -> AExp;
    Addition = "addition" : AExp, AExp -> AExp;
    Increment = "increment" : Var -> AExp;
    Comparison = "comparison" : AExp, AExp -> BExp;
    Assignment = "assignment" : Var, AExp -> Stmt;
    Conditional = "conditional" : BExp, Stmt, Stmt -> Stmt;
    Loop = "loop" : BExp, Stmt -> Stmt;
    Skip = "skip" : -> Stmt;
    Sequence = "sequence" : Stmt, Stmt -> Stmt;

    NatVal = "natVal" : Nat -> Val;
    BoolVal = "boolVal" : Bool -> Val;
    Nil = "nil" : -> ValStack;
    Cons = "cons" : Val, ValStack -> ValStack;
    Empty = "empty" : -> Mem;
    Set = "set" : Mem, Var, Nat -> Mem;
    Config = "config" : ValStack, Mem -> Config;

    CompileAExp = "c" : AExp -> CtrlStack;
    CompileBExp = "c" : BExp -> CtrlStack;
    CompileStmt = "c" : Stmt -> CtrlStack;
    Asgn = "asgn" : Var -> CtrlStack;
    Plus = "plus" : -> CtrlStack;
    Leq = "leq" : -> CtrlStack;
    Test = "test" : Val -> CtrlStack;
}

impl BuiltInSort {
    /// `None` unless the theory imports what gives the sort its meaning.
    pub fn find(self, theory: &Theory) -> Option<Sort> {
        if !theory.imports(self.theory().interpreter()) {
            return None;
        }
        let signature = &theory.kernel.signature;
        signature.sorts().find(|&sort| signature.sort_name(sort) == self.name())
    }
}

impl BuiltInOp {
    /// `None` unless the theory has all the operator's sorts.
    pub fn find(self, theory: &Theory) -> Option<Op> {
        let (profile, signature) = (self.profile(), &theory.kernel.signature);
        let result = profile.result.find(theory)?;
        let args: Vec<Sort> = profile.args.iter().map(|sort| sort.find(theory)).collect::<Option<_>>()?;
        signature.ops().find(|&op| {
            let info = signature.op(op);
            info.name == profile.name && info.args == args && info.result == result
        })
    }
}

/// The constant of `nat` for a truth value.
pub fn boolean(theory: &Theory, value: bool) -> Option<Symbol> {
    let (sort, signature) = (BuiltInSort::Bool.find(theory)?, &theory.kernel.signature);
    let name = if value { "true" } else { "false" };
    signature.symbols().find(|&symbol| {
        let info = signature.symbol(symbol);
        info.name == name && info.kind == Kind::Constant && info.sort == sort
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::elab::check_text;

    fn found(source: &str) -> (Vec<Sort>, Vec<Op>, Theory) {
        let theory = check_text(source).theory.unwrap();
        let mut sorts: Vec<Sort> = BuiltInSort::ALL.iter().filter_map(|sort| sort.find(&theory)).collect();
        let mut ops: Vec<Op> = BuiltInOp::ALL.iter().filter_map(|op| op.find(&theory)).collect();
        sorts.sort();
        ops.sort();
        (sorts, ops, theory)
    }

    #[test]
    fn the_tables_list_what_the_theories_declare() {
        let (sorts, ops, theory) = found("import smc");
        assert_eq!((sorts.len(), ops.len()), (BuiltInSort::ALL.len(), BuiltInOp::ALL.len()));
        assert_eq!(sorts, Vec::from_iter(theory.kernel.signature.sorts()));
        assert_eq!(ops, Vec::from_iter(theory.kernel.signature.ops()));
    }

    #[test]
    fn a_name_counts_only_under_its_import() {
        let (sorts, ops, _) = found("import pdl\nsort Nat\nfunctional op add : Nat, Nat -> Nat");
        assert_eq!((sorts, ops), (Vec::new(), Vec::new()));
        let (sorts, ops, _) = found("import nat\nimport pdl\nsort Mem\nfunctional op empty : -> Mem");
        assert_eq!((sorts.len(), ops.len()), (2, 6));
    }
}
