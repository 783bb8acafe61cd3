//! What an axiom with props says about frames: the pure formulas that are equivalent to it, or why none were found.

use super::Theory;
use crate::kernel::{Formula, Symbol, Theorem};

/// What is known about one axiom in which a prop occurs.
pub struct FrameCondition {
    /// An index into [`Theory::facts`].
    pub fact: usize,
    pub outcome: Result<Correspondence, Obstacle>,
}

/// A Sahlqvist axiom and its pure equivalent, each derived from the other.
pub struct Correspondence {
    /// The steps below are those of [`Theory::with_binders`], because the file's logic is too weak for them.
    pub needs_stronger_logic: bool,
    pub axiom: Theorem,
    /// One or more pure formulas, whose nominals are read universally. Each rests on `axiom` and no other member of Λ.
    pub pure: Vec<Theorem>,
    /// `given[i]` is a separate step that restates `pure[i]`.
    pub given: Vec<Theorem>,
    /// Has the axiom's formula. Every path from it to `axiom` or to one of `pure` passes through one of `given`.
    pub converse: Theorem,
    /// For each conjunct of the axiom, from left to right, the props to read negated so that the negation of the
    /// conjunct is a Sahlqvist antecedent.
    pub flipped: Vec<Vec<Symbol>>,
}

/// Why an axiom was not found to be of Sahlqvist form. It may have a first-order condition all the same.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    /// In the antecedent, a box stands over a formula in which the prop occurs with both signs.
    BothSigns { within: Formula, prop: Symbol },
    /// The condition or its derivation would pass a limit.
    TooLarge,
}

impl Obstacle {
    /// A clause to follow the axiom's name, such as "is not of Sahlqvist form: ...".
    pub fn describe(&self, theory: &Theory) -> String {
        match *self {
            Self::BothSigns { within, prop } => {
                let (within, prop) = (theory.show(within), &theory.kernel.signature.symbol(prop).name);
                format!("is not of Sahlqvist form: `{prop}` occurs both positively and negatively in `{within}`")
            }
            Self::TooLarge => "is too large for its frame condition to be computed".to_owned(),
        }
    }
}

impl Correspondence {
    /// The theory whose kernel holds the steps, given the one that holds the axiom's fact.
    pub fn home<'a>(&self, theory: &'a Theory) -> &'a Theory {
        theory.with_binders.as_deref().filter(|_| self.needs_stronger_logic).unwrap_or(theory)
    }
}
