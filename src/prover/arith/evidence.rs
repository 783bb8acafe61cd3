//! Settles how the kernels are to prove an obligation.

use super::refutation::refute;
use crate::theory::arithmetic::{Evidence, NatClaim, Unknown};

/// `is_known` says that the claim is true for a reason that the checker cannot follow.
pub fn gather(claim: &NatClaim, is_known: bool) -> Evidence {
    if claim.is_linear() {
        // That the kernels decide a linear claim does not make it true.
        let is_true = is_known || refute(claim).is_some();
        return if is_true { Evidence::Linear } else { Evidence::Open { is_linear: true } };
    }
    let fits = fits_checker(claim);
    if is_known && !fits {
        return Evidence::Nonlinear;
    }
    match refute(claim) {
        Some(refutation) if fits => Evidence::Refuted(refutation.into()),
        Some(_) => Evidence::Nonlinear,
        None if is_known => Evidence::Nonlinear,
        None => Evidence::Open { is_linear: false },
    }
}

/// The checker has numbers only, and no quantifier for a world.
fn fits_checker(claim: &NatClaim) -> bool {
    let has_flag = claim.leaves().iter().any(|leaf| matches!(leaf, NatClaim::Flag(_)));
    !has_flag && !claim.unknowns().contains(&Unknown::World)
}
