//! What is known of an obligation's truth. It is settled once, when the obligation joins Λ.

use std::sync::Arc;

use super::claim::{NatClaim, NatTerm};
use super::polynomial::{AtomTable, Polynomial};

#[derive(Clone)]
pub enum Evidence {
    /// It is true, and multiplies and divides by numerals only, so `lia` and `omega` prove it.
    Linear,
    /// The library's checker proves it from this refutation of its negation.
    Refuted(Arc<NatRefutation>),
    /// It is true, but the checker cannot take the proof, so the kernels' tactics must find their own.
    Nonlinear,
    /// Neither a proof nor a counterexample was found.
    Open { is_linear: bool },
}

impl Evidence {
    pub fn is_open(&self) -> bool {
        matches!(self, Self::Open { .. })
    }
}

/// A proof that a claim's negation has no solution.
///
/// The negation is read as constraints: inequalities `p >= 0` between polynomials, and disjunctions of such. The proof
/// is a tree of cases. Each branch learns more constraints, and each leaf sums some of those above it to an absurdity.
pub struct NatRefutation {
    /// What the polynomials are written over.
    pub atoms: AtomTable,
    /// The differences and quotients among the atoms. Each adds its definition as a hypothesis.
    pub defined: Vec<NatTerm>,
    /// The claim under those hypotheses.
    pub claim: NatClaim,
    pub root: Branch,
}

pub struct Branch {
    /// The conjuncts of what this branch assumes.
    pub learnt: Vec<ConstraintId>,
    /// It cites only what this branch and those above it have learnt.
    pub inference: Inference,
}

pub enum Inference {
    /// The sum is at least 0, yet has a negative constant and no positive coefficient.
    Sum(Vec<Summand>),
    /// The two sides of a known disjunction.
    Cases(ConstraintId, Box<[Branch; 2]>),
    /// The polynomial is at least 0, or is not.
    Split(Polynomial, Box<[Branch; 2]>),
}

/// Numbers the constraints learnt along a branch.
pub type ConstraintId = usize;

/// A polynomial with positive coefficients, times some inequalities.
pub type Summand = (Polynomial, Vec<ConstraintId>);
