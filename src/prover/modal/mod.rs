//! Decides K and H(@) with global assumptions. A quantified subformula counts as an atom.
//!
//! The SAT solver proposes what is true at a world, and the search builds the successors that this
//! asks for. Where one cannot exist, the reason becomes a clause that holds at every world, and the
//! solver tries again. Kernel steps are made only at the end, for the clauses that were needed.

mod laws;
mod lemma;
mod names;
mod proof;
mod search;
mod structure;
mod successors;
#[cfg(test)]
pub mod tests;
mod worlds;

pub use proof::Proof;
use search::WorldSearch;
pub use structure::{Existential, Structure};

use super::budget::{Budget, Exhausted};
use crate::kernel::{Formula, Sort, Theorem, Violation};
use crate::theory::{Countermodel, Theory};

/// Asks whether `goal` holds at every world where the `local` theorems and the `hypotheses` do, in
/// every model where the `global` theorems hold everywhere.
#[derive(Clone, Copy)]
pub struct Problem<'a> {
    pub goal: Formula,
    pub hypotheses: &'a [Formula],
    pub local: &'a [Theorem],
    pub global: &'a [Theorem],
}

pub enum Decision {
    Proved(Proof),
    /// A model in which the goal is false if quantified subformulas and variables are read as props.
    Open(Structure),
    /// The global theorems leave this sort no world. Without nominals, no other sort can tell.
    Collapsed(Sort),
}

#[derive(Debug)]
pub enum Stopped {
    Exhausted,
    /// The kernel refused a step, which is a fault of the prover.
    Refused(Violation),
}

impl From<Exhausted> for Stopped {
    fn from(_: Exhausted) -> Self {
        Self::Exhausted
    }
}

impl From<Violation> for Stopped {
    fn from(violation: Violation) -> Self {
        Self::Refused(violation)
    }
}

pub fn decide(theory: &mut Theory, problem: Problem, budget: &mut Budget) -> Result<Decision, Stopped> {
    decide_with(theory, problem, budget, true)
}

/// [`decide`], without the members of Λ which say that constants are distinct.
pub fn decide_by_logic_alone(theory: &mut Theory, problem: Problem, budget: &mut Budget) -> Result<Decision, Stopped> {
    decide_with(theory, problem, budget, false)
}

fn decide_with(
    theory: &mut Theory,
    problem: Problem,
    budget: &mut Budget,
    uses_distinct: bool,
) -> Result<Decision, Stopped> {
    let statements = |theorems: &[Theorem]| theorems.iter().map(|&given| theory.kernel.statement(given)).collect();
    let (mut here, global): (Vec<_>, Vec<_>) = (statements(problem.local), statements(problem.global));
    here.extend_from_slice(problem.hypotheses);
    let mut search = WorldSearch::new(theory, problem.goal, &here, &global, search::Variables::AsProps, budget);
    search.uses_distinct = uses_distinct;
    Ok(match search.run()? {
        search::SearchEnd::Refuted(core) => Decision::Proved(search.prove(problem, core)?),
        search::SearchEnd::Satisfied(root) => Decision::Open(search.structure(root)),
        search::SearchEnd::Collapsed(sort) => Decision::Collapsed(sort),
    })
}

/// A model where the `global` formulas hold everywhere and `formula` fails, or `None` if there is
/// none. It is genuine if no quantifier is involved; otherwise it is a candidate to evaluate.
pub fn countermodel(
    theory: &mut Theory,
    formula: Formula,
    global: &[Formula],
    budget: &mut Budget,
) -> Result<Option<Countermodel>, Exhausted> {
    let mut search = WorldSearch::new(theory, formula, &[], global, search::Variables::AsNames, budget);
    let search::SearchEnd::Satisfied(root) = search.run()? else { return Ok(None) };
    let Structure { model, world, .. } = search.structure(root);
    Ok(Some(Countermodel { model, formula, world }))
}
