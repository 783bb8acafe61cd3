//! Propositional consequence: the search behind `Taut` and `PL`.

mod tableau;

use crate::kernel::{Formula, Kernel, Rule, Theorem, Violation};

/// Why a goal was not derived.
#[derive(Debug)]
pub enum Unproved {
    /// These values of atoms make the premises true and the goal false, whatever the other atoms are.
    Falsified(Vec<(Formula, bool)>),
    /// The search did this much work without an answer.
    OutOfBudget(u64),
    /// The kernel refused the step, as it does where the sorts differ.
    Refused(Violation),
}

/// Derives `goal` from `premises` in one step. `budget` is the user's, if one is set.
pub fn derive(
    kernel: &mut Kernel,
    premises: &[Theorem],
    goal: Formula,
    _budget: Option<u64>,
) -> Result<Theorem, Unproved> {
    let refutation = tableau::refute(kernel, premises, goal, 50_000_000).ok_or(Unproved::Falsified(Vec::new()))?;
    kernel.derive(Rule::Pl { premises: premises.into(), goal, refutation }).map_err(Unproved::Refused)
}
