//! Decides `refute`: finds a countermodel on a frame of Λ, or says why there is none.

use super::demands::Demands;
use super::derivation::{self, Derivation};
use super::search::{DEFAULT_WORK, FrameSearch};
use super::select::select;
use super::smallest;
use crate::diagnostic::Code;
use crate::kernel::Formula;
use crate::prover::budget::{self, Budget, Exhausted};
use crate::prover::{Failure, Monitor, arith, modal};
use crate::theory::{Countermodel, Theory, Vocabulary};

/// The fuel for testing whether a countermodel's frame happens to validate the axioms.
const ADOPTION_FUEL: u64 = 200_000;
/// Frames of this size are tried before a derivation is.
const TINY: u32 = 2;

pub fn refute(
    theory: &mut Theory,
    formula: Formula,
    budget: Option<u64>,
    monitor: &Monitor,
) -> Result<Countermodel, Failure> {
    let demands = Demands::of(&theory.kernel);
    let vocabulary = Vocabulary::of(&theory.kernel, [formula]);
    let is_decidable = demands.axioms.is_empty()
        && !vocabulary.has_quantifier
        && !demands.functions.iter().any(|op| vocabulary.ops.contains(op));

    let weakened = demands.given_distinctness(&mut theory.kernel, formula);
    let limit = budget.unwrap_or(if is_decidable { budget::DEFAULT } else { DEFAULT_WORK });
    match modal::countermodel(theory, weakened, &[], &mut Budget::new(Some(limit)).watched_by(monitor)) {
        Ok(Some(found)) => {
            let kernel = &theory.kernel;
            if let Some(adopted) = demands.adopt(kernel, select(kernel, found, &[]), formula, ADOPTION_FUEL) {
                return not_arithmetic(theory, formula).map(|()| smallest(kernel, &demands, adopted, &[]));
            }
        }
        Ok(None) if weakened == formula => return Err(impossible("it is valid")),
        Ok(None) => return Err(impossible("it is valid where the distinct constants name different worlds")),
        Err(Exhausted) if is_decidable => return Err(budget::exhausted(limit)),
        Err(Exhausted) => {}
    }
    not_arithmetic(theory, formula)?;

    let search = |theory: &Theory, most, limit| {
        let mut search = FrameSearch::new(&theory.kernel, &demands, Some(formula), &[]).watched_by(monitor);
        let found = search.run(most, limit).ok_or(search.progress);
        found.map(|found| Countermodel { model: found.model, formula, world: found.world })
    };
    if let Ok(found) = search(theory, TINY, limit / 50) {
        return Ok(found);
    }
    match derivation::derive(theory, formula, limit / 10, monitor) {
        Some(Derivation { axioms, .. }) if axioms.is_empty() => Err(impossible("it is derivable")),
        Some(derivation) => Err(impossible(&format!("it is derivable from {}", derivation.describe(theory)))),
        None => search(theory, u32::MAX, limit).map_err(|progress| {
            let wanted =
                if is_free(&demands) { "finite countermodel" } else { "countermodel on a finite frame of the axioms" };
            progress.failure(Code::NoFrameFound, wanted, limit)
        }),
    }
}

fn is_free(demands: &Demands) -> bool {
    demands.axioms.is_empty() && demands.functions.is_empty() && demands.distinct.is_empty()
}

/// Λ holds only the facts about numbers that proofs have used, so it has frames where others fail.
fn not_arithmetic(theory: &Theory, formula: Formula) -> Result<(), Failure> {
    if arith::test(theory, formula).is_err() {
        return Ok(());
    }
    if arith::is_proved(theory, formula) {
        return Err(impossible("it is true of the natural numbers"));
    }
    Err(Failure::new(Code::NoFrameFound, "gave up: found no natural numbers for which the formula is false")
        .note("it was not proved either; a finite countermodel would say nothing of the natural numbers"))
}

fn impossible(reason: &str) -> Failure {
    Failure::new(Code::NotRefuted, format!("the formula cannot be refuted: {reason}"))
}
