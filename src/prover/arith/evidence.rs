//! What is known of an obligation's truth. It is settled once, when the obligation joins Λ.

use super::claim::{Claim, Term, Unknown};
use super::refutation::{Refutation, refute};

pub enum Evidence {
    /// It is true, and multiplies and divides by numerals only, so `lia` and `omega` prove it.
    Linear,
    /// The library's checker proves it from this refutation of its negation.
    Refuted(Box<Refutation>),
    /// It is true, but the checker cannot take the proof, so the kernels' tactics must find their own.
    Nonlinear,
    /// Neither a proof nor a counterexample was found.
    Open { is_linear: bool },
}

impl Evidence {
    /// `is_known` says that the claim is true for a reason that the checker cannot follow.
    pub(super) fn of(claim: &Claim, is_known: bool) -> Self {
        // That the kernels decide a linear claim does not make it true.
        if claim.is_linear() {
            return if is_known || refute(claim).is_some() { Self::Linear } else { Self::Open { is_linear: true } };
        }
        let fits = fits_checker(claim);
        if is_known && !fits {
            return Self::Nonlinear;
        }
        match refute(claim) {
            Some(refutation) if fits => Self::Refuted(Box::new(refutation)),
            None if !is_known => Self::Open { is_linear: false },
            _ => Self::Nonlinear,
        }
    }

    pub fn is_open(&self) -> bool {
        matches!(self, Self::Open { .. })
    }
}

/// The checker has numbers only, and no quantifier for a world.
fn fits_checker(claim: &Claim) -> bool {
    let mut fits = !claim.leaves().iter().any(|leaf| matches!(leaf, Claim::Flag(_)));
    claim.walk_terms(&mut |term| fits &= *term != Term::Unknown(Unknown::World));
    fits
}
