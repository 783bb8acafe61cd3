//! Signs and binders, with how tightly each binds, and those that Lean and Coq have of their own.
//!
//! A precedence need not be the kernel's own. It must only ask for every parenthesis that either kernel needs.

use super::{Term, TermShape, Word};

/// A term gets parentheses where its place asks for a higher one than its own.
pub type Precedence = u8;

pub const LOOSEST: Precedence = 0;
pub const APPLICATION: Precedence = 90;
pub const ATOM: Precedence = 100;

/// A sign between two operands.
pub struct Infix {
    pub sign: Word,
    pub precedence: Precedence,
    /// What each side asks of its operand.
    pub left: Precedence,
    pub right: Precedence,
}

impl Infix {
    pub const fn grouping_left(sign: Word, precedence: Precedence) -> Self {
        Self { sign, precedence, left: precedence, right: precedence + 1 }
    }

    pub const fn grouping_right(sign: Word, precedence: Precedence) -> Self {
        Self { sign, precedence, left: precedence + 1, right: precedence }
    }

    pub const fn not_grouping(sign: Word, precedence: Precedence) -> Self {
        Self { sign, precedence, left: precedence + 1, right: precedence + 1 }
    }

    pub fn of(&'static self, left: Term, right: Term) -> Term {
        Term::new(TermShape::Infix(self, left, right))
    }
}

/// A sign before an operand.
pub struct Prefix {
    pub sign: Word,
    pub precedence: Precedence,
    /// What it asks of the operand.
    pub operand: Precedence,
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
pub struct Binding {
    pub keyword: Word,
    pub separator: &'static str,
    pub precedence: Precedence,
    /// What it asks of the body.
    pub body: Precedence,
}

impl Binding {
    /// A binder is a name, a hole, or a name with its type. Without any, this is the body itself.
    pub fn of(&'static self, binders: impl IntoIterator<Item = Term>, body: Term) -> Term {
        let binders: Vec<Term> = binders.into_iter().collect();
        if binders.is_empty() { body } else { Term::new(TermShape::Bind { binding: self, binders, body }) }
    }
}

const fn quantifier(keyword: Word) -> Binding {
    Binding { keyword, separator: ",", precedence: IMPLIES.precedence, body: IFF.precedence }
}

pub const LAMBDA: Binding =
    Binding { keyword: Word::shared("fun"), separator: " =>", precedence: LOOSEST, body: LOOSEST };
pub const FORALL: Binding = quantifier(Word { lean: "∀", coq: "forall" });
pub const EXISTS: Binding = quantifier(Word { lean: "∃", coq: "exists" });

/// The kernels disagree on whether it binds tighter than an arrow, so the two never meet without parentheses.
pub const IFF: Infix = Infix { sign: Word { lean: "↔", coq: "<->" }, precedence: 15, left: 21, right: 21 };
/// Also the arrow between types.
pub const IMPLIES: Infix = Infix::grouping_right(Word { lean: "→", coq: "->" }, 20);
pub const OR: Infix = Infix::grouping_right(Word { lean: "∨", coq: "\\/" }, 30);
pub const AND: Infix = Infix::grouping_right(Word { lean: "∧", coq: "/\\" }, 35);
pub const NOT: Prefix = Prefix { sign: Word { lean: "¬", coq: "~" }, precedence: 40, operand: APPLICATION };

/// That of `=` and its kin.
pub const COMPARISON: Precedence = 50;
pub const EQUAL: Infix = Infix::not_grouping(Word::shared("="), COMPARISON);
pub const LESS: Infix = Infix::not_grouping(Word::shared("<"), COMPARISON);
pub const AT_MOST: Infix = Infix::not_grouping(Word { lean: "≤", coq: "<=" }, COMPARISON);

pub const CONS: Infix = Infix { sign: Word::shared("::"), precedence: 60, left: APPLICATION, right: 60 };
pub const PLUS: Infix = Infix::grouping_left(Word::shared("+"), 65);
pub const MINUS: Infix = Infix::grouping_left(Word::shared("-"), 65);
pub const TIMES: Infix = Infix::grouping_left(Word::shared("*"), 70);
pub const DIVIDED_BY: Infix = Infix::grouping_left(Word::shared("/"), 70);
