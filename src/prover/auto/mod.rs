//! The `auto` tactic: the decision procedure for H(@), in a bounded search for the instances of
//! cited facts and of quantifiers that it needs.

mod countermodel;
mod declared;
mod judge;
mod saturation;
mod schema;
#[cfg(test)]
mod tests;
mod witness;

use declared::Declared;
use saturation::{Saturation, SaturationEnd};

use super::budget::{self, Budget};
use super::modal::Stopped;
use super::{Failure, Goal, propositional};
use crate::diagnostic::Code;
use crate::kernel::Theorem;
use crate::theory::Theory;

pub fn auto(theory: &mut Theory, goal: &Goal) -> Result<Theorem, Failure> {
    let kernel = &mut theory.kernel;
    let cited = goal.local.iter().chain(&goal.steps).chain(&goal.facts).copied();
    let premises: Vec<Theorem> =
        cited.filter(|&premise| kernel.sort(kernel.statement(premise)) == kernel.sort(goal.formula)).collect();
    if let Some(theorem) = propositional::derive_at_once(kernel, &premises, goal.formula) {
        return Ok(theorem);
    }
    let mut budget = Budget::new(goal.budget).watched_by(&goal.monitor);
    match search(theory, goal, &mut budget) {
        Ok(verdict) => verdict,
        Err(Stopped::Exhausted) => Err(budget::exhausted(budget.limit())),
        Err(Stopped::Refused(violation)) => {
            Err(Failure::new(Code::GaveUp, "gave up: the kernel refused a step of the proof that was found")
                .note(format!("this is a fault of hml2lean ({violation:?}); please report it")))
        }
    }
}

/// What the declarations add to Λ comes in only after a search without it has failed. It would slow that down, and
/// make proofs rest on more than they need.
fn search(theory: &mut Theory, goal: &Goal, budget: &mut Budget) -> Result<Result<Theorem, Failure>, Stopped> {
    let first = Saturation::new(theory, goal, Declared::default(), budget)?.run()?;
    let verdict = verdict_of(theory, goal, first);
    if !verdict.as_ref().is_err_and(|failure| failure.code == Code::GaveUp) {
        return Ok(verdict);
    }
    let Some(declared) = Declared::bearing_on(theory, goal, budget)? else { return Ok(verdict) };
    let second = Saturation::new(theory, goal, declared, budget)?.run()?;
    Ok(verdict_of(theory, goal, second))
}

fn verdict_of(theory: &mut Theory, goal: &Goal, ending: SaturationEnd) -> Result<Theorem, Failure> {
    let failure = match ending {
        SaturationEnd::Proved(theorem) => return Ok(theorem),
        SaturationEnd::Falsified(candidate) => countermodel::report(theory, goal, candidate).unwrap_or_else(|| {
            Failure::new(Code::GaveUp, "gave up: no proof was found, though there may be one")
                .note("the only countermodels that were found break a declaration")
        }),
        SaturationEnd::Collapsed(sort) => {
            let sort = theory.kernel.signature.sort_name(sort);
            Failure::new(Code::GaveUp, format!("gave up: what is cited is contradictory at sort {sort}"))
                .note("in the logic K, a contradiction at one sort need not reach the others")
        }
        SaturationEnd::GaveUp { instances, witnesses } => gave_up(instances, witnesses),
    };
    if countermodel::needs_all_numbers(theory, goal) {
        return Err(failure.help("`auto` does not calculate; prove facts about numbers `by Arith`, and cite them"));
    }
    Err(failure)
}

fn gave_up(instances: usize, witnesses: usize) -> Failure {
    Failure::new(Code::GaveUp, "gave up: no proof was found, though there may be one")
        .note(format!(
            "the search for cited facts and quantifiers is bounded (instances tried: {instances}, witnesses: {witnesses})"
        ))
        .help("write the instance that is needed as a step of its own, and cite that step")
}
