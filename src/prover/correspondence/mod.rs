//! Finds the pure equivalent of each Sahlqvist axiom, and derives each from the other.
//!
//! Suppose that a conjunct of the axiom fails at a world `i`. Naming the worlds that its diamonds ask for, and taking
//! cases on its disjunctions, leaves *branches*: lists of facts `@j A`, in which the props occur only in boxed atoms
//! and negatively. A branch can be made true exactly if it is under the least valuation that makes its boxed atoms
//! true. So the denial of the branch under that valuation is a pure *clause*, and the clauses say what the axiom says.
//!
//! | Module | Job |
//! | --- | --- |
//! | `shape` | Tests for Sahlqvist form, and chooses for each prop whether to read it negated. |
//! | `tableau` | The branches. |
//! | `valuation` | The least valuation of a branch, and the lemmas which say that it is that. |
//! | `clause` | Writes a clause as a textbook would. |
//! | `equivalence` | The derivations in both directions. |
//! | `steps` | What those are made of: the decision procedure for H(@), and the rules that it lacks. |

mod clause;
mod equivalence;
mod shape;
mod steps;
mod tableau;
#[cfg(test)]
mod tests;
mod valuation;

use shape::{Conjunct, Purity};
use steps::{Deriver, Halt};

use super::Monitor;
use crate::kernel::{Logic, Theorem};
use crate::theory::{Claim, Correspondence, Fact, FrameCondition, Obstacle, Origin, Theory};

/// For one axiom: its nodes as a tree, the branches and named worlds of each conjunct, and the work of the searches.
const MAX_NODES: usize = 1000;
const MAX_BRANCHES: usize = 16;
const MAX_WITNESSES: usize = 24;
const MAX_WORK: u64 = 5_000_000;
/// Its sorts, operators and symbols, each of which the theorem about its condition binds.
const MAX_NAMES: usize = 100;
/// The steps that one axiom may add to a certificate.
const MAX_STEPS: usize = 1500;

/// What is left for the axioms of a file, which are served in order.
struct Allowance {
    work: u64,
    steps: usize,
}

impl Allowance {
    const OF_A_FILE: Self = Self { work: 10 * MAX_WORK, steps: 4000 };
    /// The work of an attempt outside its searches.
    const ATTEMPT: u64 = 100_000;

    fn is_spent(&self) -> bool {
        self.work == 0 || self.steps == 0
    }
}

/// Fills in [`Theory::frame_conditions`] and [`Theory::with_binders`].
pub fn find_frame_conditions(theory: &mut Theory, monitor: &Monitor) {
    let mut allowance = Allowance::OF_A_FILE;
    let mut postponed = Vec::new();
    for (fact, axiom) in impure_axioms(theory) {
        if monitor.is_cancelled() {
            return;
        }
        let outcome = correspond(theory, axiom, &mut allowance, monitor);
        if matches!(outcome, Err(Halt::NeedsStrongerLogic)) {
            postponed.push((theory.frame_conditions.len(), axiom));
        }
        theory.frame_conditions.push(FrameCondition { fact, outcome: outcome.map_err(Halt::obstacle) });
    }
    // The copy is made last, so that it has every symbol that the derivations above have added.
    if !postponed.is_empty() {
        derive_with_binders(theory, &postponed, &mut allowance, monitor);
    }
}

/// Each with the index of its fact.
fn impure_axioms(theory: &Theory) -> Vec<(usize, Theorem)> {
    let (kernel, mut purity) = (&theory.kernel, Purity::default());
    let is_users = |file: usize| file == 0 || !matches!(theory.files.get(file), Some(Origin::BuiltIn(_)));
    let impure = |(index, fact): (usize, &Fact)| match fact.claim {
        Claim::Axiom(axiom) if is_users(fact.location.file) && !purity.is_pure(kernel, kernel.statement(axiom)) => {
            Some((index, axiom))
        }
        _ => None,
    };
    theory.facts.iter().enumerate().filter_map(impure).collect()
}

/// `postponed` has axioms, each with its index in [`Theory::frame_conditions`].
fn derive_with_binders(
    theory: &mut Theory,
    postponed: &[(usize, Theorem)],
    allowance: &mut Allowance,
    monitor: &Monitor,
) {
    let formulas: Vec<_> = postponed.iter().map(|&(_, axiom)| theory.kernel.statement(axiom)).collect();
    let (mut stronger, formulas) = theory.copy_with_binders(&formulas);
    for (&(index, _), formula) in postponed.iter().zip(formulas) {
        let condition = &mut theory.frame_conditions[index];
        if allowance.is_spent() || monitor.is_cancelled() {
            condition.outcome = Err(Obstacle::TooMany);
            continue;
        }
        let Ok(axiom) = stronger.kernel.assume(formula) else { continue };
        let Fact { name, location, .. } = &theory.facts[condition.fact];
        stronger.add_fact(Fact { name: name.clone(), location: *location, claim: Claim::Axiom(axiom) });
        let found = correspond(&mut stronger, axiom, allowance, monitor).map_err(Halt::obstacle);
        condition.outcome = found.map(|found| Correspondence { needs_stronger_logic: true, ..found });
    }
    if postponed.iter().any(|&(index, _)| theory.frame_conditions[index].outcome.is_ok()) {
        theory.with_binders = Some(Box::new(stronger));
    }
}

fn correspond(
    theory: &mut Theory,
    axiom: Theorem,
    allowance: &mut Allowance,
    monitor: &Monitor,
) -> Result<Correspondence, Halt> {
    let formula = theory.kernel.statement(axiom);
    let conjuncts: Vec<Conjunct> = shape::conjuncts(&mut theory.kernel, formula)?;
    if allowance.is_spent() {
        return Err(Obstacle::TooMany.into());
    }
    if theory.kernel.signature.logic() == Logic::K {
        return Err(Halt::NeedsStrongerLogic);
    }
    let mut deriver = Deriver::new(theory, MAX_WORK, monitor);
    let found = equivalence::derive(&mut deriver, axiom, &conjuncts);
    allowance.work = allowance.work.saturating_sub(Allowance::ATTEMPT + deriver.work_done());
    let found = found?;
    let steps = theory.kernel.dependencies(found.given.iter().copied().chain([found.converse])).len();
    if steps > MAX_STEPS {
        return Err(Obstacle::TooLarge.into());
    }
    allowance.steps = allowance.steps.saturating_sub(steps);
    Ok(found)
}
