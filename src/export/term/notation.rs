//! Signs and binders, with how tightly each binds, and those that Lean and Coq have of their own.
//!
//! A sign's tightness need not be its level in a kernel. It must only ask for every parenthesis that either kernel needs.

use super::{Term, TermShape, Word};

/// A term gets parentheses where its place asks for a higher one than its own.
pub type Tightness = u8;

pub const LOOSEST: Tightness = 0;
pub const APPLICATION: Tightness = 90;
pub const ATOM: Tightness = 100;

/// A sign between two operands.
pub struct Infix {
    pub sign: Word,
    pub tightness: Tightness,
    /// What each side asks of its operand.
    pub left: Tightness,
    pub right: Tightness,
}

impl Infix {
    pub const fn grouping_left(sign: Word, tightness: Tightness) -> Self {
        Self { sign, tightness, left: tightness, right: tightness + 1 }
    }

    pub const fn grouping_right(sign: Word, tightness: Tightness) -> Self {
        Self { sign, tightness, left: tightness + 1, right: tightness }
    }

    pub const fn not_grouping(sign: Word, tightness: Tightness) -> Self {
        Self { sign, tightness, left: tightness + 1, right: tightness + 1 }
    }

    pub fn of(&'static self, left: Term, right: Term) -> Term {
        Term::new(TermShape::Infix(self, left, right))
    }
}

/// A sign before an operand.
pub struct Prefix {
    pub sign: Word,
    pub tightness: Tightness,
    /// What it asks of the operand.
    pub operand: Tightness,
}

impl Prefix {
    pub fn of(&'static self, operand: Term) -> Term {
        Term::new(TermShape::Prefix { prefix: self, subscript: None, operand })
    }

    /// The sign and its subscript stand in square brackets, as in `[@j] p`.
    pub fn with_subscript(&'static self, subscript: Term, operand: Term) -> Term {
        Term::new(TermShape::Prefix { prefix: self, subscript: Some(subscript), operand })
    }
}

/// A keyword, binders, a separator and a body.
pub struct BinderNotation {
    pub keyword: Word,
    pub separator: &'static str,
    pub tightness: Tightness,
    /// What it asks of the body.
    pub body: Tightness,
}

impl BinderNotation {
    /// A binder is a name, a hole, or a name with its type. Without any, this is the body itself.
    pub fn of(&'static self, binders: impl IntoIterator<Item = Term>, body: Term) -> Term {
        let binders: Vec<Term> = binders.into_iter().collect();
        if binders.is_empty() { body } else { Term::new(TermShape::Bind { binding: self, binders, body }) }
    }
}

const fn quantifier(keyword: Word) -> BinderNotation {
    BinderNotation { keyword, separator: ",", tightness: IMPLIES.tightness, body: IFF.tightness }
}

pub const LAMBDA: BinderNotation =
    BinderNotation { keyword: Word::shared("fun"), separator: " =>", tightness: LOOSEST, body: LOOSEST };
pub const FORALL: BinderNotation = quantifier(Word { lean: "∀", coq: "forall" });
pub const EXISTS: BinderNotation = quantifier(Word { lean: "∃", coq: "exists" });

/// The kernels disagree on whether it binds tighter than an arrow, so the two never meet without parentheses.
pub const IFF: Infix = Infix { sign: Word { lean: "↔", coq: "<->" }, tightness: 15, left: 21, right: 21 };
/// Also the arrow between types.
pub const IMPLIES: Infix = Infix::grouping_right(Word { lean: "→", coq: "->" }, 20);
pub const OR: Infix = Infix::grouping_right(Word { lean: "∨", coq: "\\/" }, 30);
pub const AND: Infix = Infix::grouping_right(Word { lean: "∧", coq: "/\\" }, 35);
pub const NOT: Prefix = Prefix { sign: Word { lean: "¬", coq: "~" }, tightness: 40, operand: APPLICATION };

/// That of `=` and its kin.
pub const COMPARISON: Tightness = 50;
pub const EQUAL: Infix = Infix::not_grouping(Word::shared("="), COMPARISON);
pub const UNEQUAL: Infix = Infix::not_grouping(Word { lean: "≠", coq: "<>" }, COMPARISON);
pub const LESS: Infix = Infix::not_grouping(Word::shared("<"), COMPARISON);
pub const AT_MOST: Infix = Infix::not_grouping(Word { lean: "≤", coq: "<=" }, COMPARISON);
/// Coq's tests, whose values are Booleans.
pub const TEST_AT_MOST: Infix = Infix::not_grouping(Word::shared("<=?"), COMPARISON);
pub const TEST_EQUAL: Infix = Infix::not_grouping(Word::shared("=?"), COMPARISON);

pub const CONS: Infix = Infix { sign: Word::shared("::"), tightness: 60, left: APPLICATION, right: 60 };
pub const PLUS: Infix = Infix::grouping_left(Word::shared("+"), 65);
pub const MINUS: Infix = Infix::grouping_left(Word::shared("-"), 65);
pub const TIMES: Infix = Infix::grouping_left(Word::shared("*"), 70);
pub const DIVIDED_BY: Infix = Infix::grouping_left(Word::shared("/"), 70);
