//! The `auto` tactic: the decision procedure for H(@), in a bounded search for the instances of
//! cited facts and of quantifiers that it needs.

mod judge;
mod saturation;
mod schema;
#[cfg(test)]
mod tests;
mod witness;

use saturation::{Ending, Saturation};

use super::budget::{self, Budget};
use super::modal::Stopped;
use super::{Failure, Goal, models, propositional};
use crate::diagnostic::Code;
use crate::kernel::{Formula, Theorem};
use crate::theory::{Countermodel, Theory};

pub fn auto(theory: &mut Theory, goal: &Goal) -> Result<Theorem, Failure> {
    let kernel = &mut theory.kernel;
    let cited = goal.local.iter().chain(&goal.steps).chain(&goal.facts).copied();
    let premises: Vec<Theorem> =
        cited.filter(|&premise| kernel.sort(kernel.statement(premise)) == kernel.sort(goal.formula)).collect();
    if let Some(theorem) = propositional::derive_at_once(kernel, &premises, goal.formula) {
        return Ok(theorem);
    }
    let mut budget = Budget::new(goal.budget);
    match Saturation::new(theory, goal, &mut budget).and_then(Saturation::run) {
        Ok(Ending::Proved(theorem)) => Ok(theorem),
        Ok(Ending::Falsified(countermodel)) => Err(falsified(theory, goal, countermodel)),
        Ok(Ending::Collapsed(sort)) => {
            let sort = theory.kernel.signature.sort_name(sort);
            Err(Failure::new(Code::GaveUp, format!("gave up: what is cited is contradictory at sort {sort}"))
                .note("in the logic K, a contradiction at one sort need not reach the others"))
        }
        Ok(Ending::GaveUp { instances, witnesses }) => Err(gave_up(instances, witnesses)),
        Err(Stopped::Exhausted) => Err(budget::exhausted(budget.limit())),
        Err(Stopped::Refused(violation)) => {
            Err(Failure::new(Code::GaveUp, "gave up: the kernel refused a step of the proof that was found")
                .note(format!("this is a fault of hml2lean ({violation:?}); please report it")))
        }
    }
}

fn falsified(theory: &Theory, goal: &Goal, countermodel: Countermodel) -> Failure {
    let kernel = &theory.kernel;
    let cited: Vec<Formula> = goal.steps.iter().chain(&goal.facts).map(|&given| kernel.statement(given)).collect();
    let has_axioms = !kernel.axioms().is_empty() || kernel.signature.ops().any(|op| kernel.signature.op(op).functional);
    let message = match (cited.is_empty() && goal.local.is_empty(), has_axioms) {
        (true, false) => "the formula is invalid",
        (true, true) => "the formula does not follow without axioms",
        (false, _) => "the formula does not follow from what is cited",
    };
    let failure = models::explain(theory, Failure::new(Code::Invalid, message), countermodel, &cited);
    if has_axioms { failure.help("`auto` uses only the axioms and theorems that are cited after it") } else { failure }
}

fn gave_up(instances: usize, witnesses: usize) -> Failure {
    Failure::new(Code::GaveUp, "gave up: no proof was found, though there may be one")
        .note(format!(
            "the search for cited facts and quantifiers is bounded (instances tried: {instances}, witnesses: {witnesses})"
        ))
        .help("write the instance that is needed as a step of its own, and cite that step")
}
