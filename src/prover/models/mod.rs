//! Finds finite frames and countermodels, and makes them small.

mod select;

use super::Failure;
use crate::kernel::Formula;
use crate::theory::{Countermodel, Theory};

/// Adds a small countermodel to a failure. The `globals` stay true at every world.
pub fn explain(theory: &Theory, failure: Failure, countermodel: Countermodel, globals: &[Formula]) -> Failure {
    let small = select::select(&theory.kernel, &countermodel, globals).unwrap_or(countermodel);
    let picture = theory.picture(&small);
    let failure = failure.note(picture.text());
    Failure { countermodel: Some(Box::new(picture)), ..failure }
}
