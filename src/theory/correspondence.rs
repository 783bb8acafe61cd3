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
    /// The prop is outside any boxed atom whether it is read as it is or negated. `within` shows the first such place:
    /// it is a box or a `forall` that stands as an antecedent.
    NotSahlqvist { within: Formula, prop: Symbol, by: Blocker },
    /// The axiom, its condition or their derivation would pass a limit.
    TooLarge,
    /// The file's other axioms have used up the work that is allowed.
    TooMany,
    /// The prover failed on an axiom of Sahlqvist form, which is a fault of its own.
    NotDerived,
}

/// What keeps a box in an antecedent from being a boxed atom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Blocker {
    BothSigns,
    SeveralArguments,
    Diamond,
    Conjunction,
    Disjunction,
    At,
    Exists,
    /// This one blocks outside a box too.
    Forall,
}

impl Obstacle {
    /// A clause to follow the axiom's name, such as "is not of Sahlqvist form: ...".
    pub fn describe(&self, theory: &Theory) -> String {
        match *self {
            Self::NotSahlqvist { within, prop, by } => {
                let (within, has) = (theory.show(within), by.describe(&theory.kernel.signature.symbol(prop).name));
                format!("is not of Sahlqvist form: `{within}` stands as an antecedent, and has {has}")
            }
            Self::TooLarge => "is too large for a frame condition to be sought".to_owned(),
            Self::TooMany => "is past the file's limit on the work for frame conditions".to_owned(),
            Self::NotDerived => "is of Sahlqvist form, but its frame condition could not be derived".to_owned(),
        }
    }
}

impl Blocker {
    fn describe(self, prop: &str) -> String {
        let under_box = |what: &str| format!("`{prop}` under {what} under a box");
        match self {
            Self::BothSigns => format!("a box over a formula in which `{prop}` occurs both positively and negatively"),
            Self::SeveralArguments => "a box with props in several arguments".to_owned(),
            Self::Diamond => under_box("a diamond"),
            Self::Conjunction => under_box("a conjunction"),
            Self::Disjunction => under_box("a disjunction"),
            Self::At => under_box("`@`"),
            Self::Exists => under_box("an existential quantifier"),
            Self::Forall => format!("`{prop}` under a universal quantifier"),
        }
    }
}

impl Correspondence {
    /// The theory whose kernel holds the steps, given the one that holds the axiom's fact.
    pub fn home<'a>(&self, theory: &'a Theory) -> &'a Theory {
        theory.with_binders.as_deref().filter(|_| self.needs_stronger_logic).unwrap_or(theory)
    }
}
