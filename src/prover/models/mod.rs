//! Finds finite frames and countermodels, and makes them small. Lean and Coq check them again.

mod consistency;
mod contradiction;
mod demands;
mod derivation;
mod gates;
mod ground;
mod refute;
mod search;
mod select;
#[cfg(test)]
mod tests;

pub use consistency::{Effort, contradiction, frame, frame_without_axioms};
pub use derivation::Derivation;
pub use refute::refute;

use super::Failure;
use crate::kernel::{Formula, Kernel};
use crate::theory::{Countermodel, Model, Theory, Vocabulary};
use demands::Demands;
use search::Search;

/// What the solver may spend on a smaller countermodel.
const SHRINK_WORK: u64 = 2_000_000;

/// Adds a small countermodel to a failure. The `globals` stay true at every world.
pub fn explain(theory: &Theory, failure: Failure, countermodel: Countermodel, globals: &[Formula]) -> Failure {
    let kernel = &theory.kernel;
    let selected = select::select(kernel, countermodel, globals);
    let picture = theory.picture_with(&smallest(kernel, &Demands::default(), selected, globals), globals);
    let failure = failure.note(picture.text());
    Failure { countermodel: Some(Box::new(picture)), ..failure }
}

/// A countermodel with fewer worlds or rows, if a short search finds one.
fn smallest(kernel: &Kernel, demands: &Demands, known: Countermodel, globals: &[Formula]) -> Countermodel {
    let formula = known.formula;
    let sorts = Vocabulary::of(kernel, globals.iter().copied().chain([formula])).sorts;
    let most = sorts.iter().map(|&sort| known.model.size(sort)).max().unwrap_or(1);
    if most == 1 {
        return known;
    }
    let Some(found) = Search::new(kernel, demands, Some(formula), globals).run(most, SHRINK_WORK) else { return known };
    let size = |model: &Model| {
        let worlds: u32 = sorts.iter().map(|&sort| model.size(sort)).sum();
        (worlds, model.ops().map(|op| model.row_count(op)).sum::<usize>())
    };
    if size(&found.model) < size(&known.model) {
        Countermodel { model: found.model, formula, world: found.world }
    } else {
        known
    }
}
