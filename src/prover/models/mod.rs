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
pub use demands::{Demands, is_function};
pub use derivation::Derivation;
pub use refute::refute;
pub use search::FrameSearch;
pub use select::select;

use crate::kernel::{Formula, Kernel};
use crate::theory::{Countermodel, Model, Vocabulary};

/// What the solver may spend on a smaller countermodel.
const SHRINK_WORK: u64 = 2_000_000;

/// A countermodel with fewer worlds or rows, if a short search finds one.
pub fn smallest(kernel: &Kernel, demands: &Demands, known: Countermodel, globals: &[Formula]) -> Countermodel {
    let formula = known.formula;
    let sorts = Vocabulary::of(kernel, globals.iter().copied().chain([formula])).sorts;
    let most = sorts.iter().map(|&sort| known.model.size(sort)).max().unwrap_or(1);
    if most == 1 {
        return known;
    }
    let Some(found) = FrameSearch::new(kernel, demands, Some(formula), globals).run(most, SHRINK_WORK) else {
        return known;
    };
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
