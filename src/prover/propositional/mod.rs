//! Propositional consequence: the search behind `Taut` and `PL`.

mod tableau;
#[cfg(test)]
mod tests;

use super::budget::{Budget, Monitor};
use super::circuit::{Circuit, Hint, Outline, Query, Supports};
use super::sat::Answer;
use crate::kernel::{Clause, Formula, Kernel, Node, Theorem, Violation};

/// Why a goal was not derived.
#[derive(Debug)]
pub enum Unproved {
    /// These values of atoms make the premises true and the goal false, whatever the other atoms are.
    Falsified(Vec<(Formula, bool)>),
    /// The search used up this budget.
    OutOfBudget(u64),
    /// The kernel refused the step, as it does where the sorts differ.
    Refused(Violation),
}

/// Derives `goal` from `premises` in one step, which cites those that it needs. `budget` is the
/// user's, if one is set.
pub fn derive(
    kernel: &mut Kernel,
    premises: &[Theorem],
    goal: Formula,
    budget: Option<u64>,
    monitor: &Monitor,
) -> Result<Theorem, Unproved> {
    if premises.iter().any(|&premise| kernel.sort(kernel.statement(premise)) != kernel.sort(goal)) {
        return Err(Unproved::Refused(Violation::IllFormed));
    }
    match tableau::refute(kernel, premises, goal) {
        Some(step) => kernel.derive(step).map_err(Unproved::Refused),
        None => search(kernel, premises, goal, &mut Budget::new(budget).watched_by(monitor)),
    }
}

/// Derives `goal` if that takes hardly any search.
pub fn derive_at_once(kernel: &mut Kernel, premises: &[Theorem], goal: Formula) -> Option<Theorem> {
    kernel.derive(tableau::refute(kernel, premises, goal)?).ok()
}

/// Each round sees a few times more of the formulas than the last, and takes the rest for atoms.
fn search(kernel: &mut Kernel, premises: &[Theorem], goal: Formula, budget: &mut Budget) -> Result<Theorem, Unproved> {
    let mut outline = Outline::default();
    let mut roots = vec![(!kernel.literal(goal), Hint::Gate(Clause::NegatedGoal))];
    roots.extend(premises.iter().map(|&premise| (kernel.literal(kernel.statement(premise)), Hint::Theorem(premise))));
    roots.iter().for_each(|(root, _)| outline.add_root(kernel, root.formula()));
    let mut may_wait = false;
    loop {
        // A formula that is used twice is likely to be an atom of the argument, so it waits a round.
        may_wait = !may_wait;
        outline.open_disjunctions(kernel, 32 + 4 * outline.len(), may_wait);
        let mut circuit = Circuit::new(outline.clone());
        roots.iter().for_each(|&(root, hint)| circuit.assert(kernel, root, hint));
        let answer = circuit.solve(Query::default(), budget).map_err(|_| Unproved::OutOfBudget(budget.limit()))?;
        if let Answer::Unsatisfiable(empty) = answer {
            return circuit.prove(kernel, empty, goal, &[], &Supports::default()).map_err(Unproved::Refused);
        }
        let atoms = circuit.relevant_atoms().map(|lit| circuit.meaning(lit));
        let mut values: Vec<_> = atoms.map(|literal| (literal.formula(), literal.is_positive())).collect();
        if !values.iter().any(|&(atom, _)| matches!(kernel.node(atom), Node::Or(..))) {
            values.retain(|&(atom, _)| kernel.node(atom) != Node::Bot);
            values.sort_unstable();
            return Err(Unproved::Falsified(values));
        }
    }
}
