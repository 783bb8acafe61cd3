//! `Exec`: symbolic execution by the axioms in scope.
//!
//! It proves sequents `given -> configuration -> goal`, where what is *given* holds at every world or at none, and so
//! survives any program. Nothing here names an operator or an axiom: [`language`] tells what each axiom is for by its
//! shape.
//!
//! The [`Executor`] goes round four steps, a file each. `paths` splits what is known into cases with one configuration.
//! `goals` takes the goal apart, down to boxes, facts and configurations. For a box, `instructions` applies a
//! transition and `loops` an invariant, and either leaves something known and a smaller goal. Every call returns the
//! kernel's proof of its sequent, so there is nothing to check afterwards. The other files are services, and none of
//! them calls the executor.

mod align;
mod conditions;
mod definitions;
mod forecast;
mod goals;
mod instructions;
mod invariants;
mod language;
mod loops;
mod memory;
mod memory_rules;
mod paths;
mod report;
mod shape;
mod state;
mod straight;
#[cfg(test)]
mod tests;
mod transitions;
mod witnesses;

use conditions::Conditions;
use forecast::Forecast;
use invariants::Invariants;
use language::Language;
use memory::Memories;
use state::{PathState, Visits};
use straight::{Runner, Runs};

use super::build::Builder;
use super::{Failure, Goal};
use crate::kernel::{Formula, Substitution, Theorem};
use crate::theory::Theory;
use crate::theory::arithmetic::Numbers;

pub fn tactic(theory: &mut Theory, goal: &Goal) -> Result<Theorem, Failure> {
    let mut executor = Executor::new(theory, goal);
    let Executor { b, language, visits, invariants, .. } = &mut executor;
    let sort = b.sort(goal.formula);
    let (pre, target) = b.as_implies(goal.formula).unwrap_or_else(|| (b.top(sort), goal.formula));
    invariants.allot(b, language, visits, target)?;
    let proved = executor.assume(PathState::START, pre, target)?;
    Ok(executor.b.pl(&[proved], goal.formula)?.theorem)
}

struct Executor<'a> {
    b: Builder<'a>,
    language: Language,
    visits: Visits,
    memories: Memories,
    conditions: Conditions,
    invariants: Invariants,
    runs: Runs,
    /// The new names of bound variables whose own names were taken when they were opened.
    renamed: Substitution,
    /// The guards on which the current path has been split.
    splits: Vec<Formula>,
}

impl<'a> Executor<'a> {
    fn new(theory: &'a mut Theory, goal: &Goal) -> Self {
        let numbers = Numbers::of(theory);
        let mut b = Builder::new(theory).watched_by(&goal.monitor);
        let language = Language::read(&mut b, goal);
        Self {
            visits: Visits::new(goal),
            memories: Memories::new(language.memories.clone(), numbers),
            conditions: Conditions::new(&b, goal, numbers),
            invariants: Invariants::new(goal),
            runs: Runs::default(),
            renamed: Substitution::default(),
            splits: Vec::new(),
            b,
            language,
        }
    }

    fn forecast(&mut self) -> Forecast<'_, 'a> {
        let Self { b, visits, memories, conditions, .. } = self;
        Forecast { b, visits, memories, conditions }
    }

    fn runner(&mut self) -> Runner<'_, 'a> {
        let Self { b, language, visits, memories, runs, .. } = self;
        Runner { b, language, visits, memories, runs }
    }
}
