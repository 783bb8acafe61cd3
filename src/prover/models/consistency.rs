//! Finds a finite frame of Λ, or a derivation of `bot` from it.

use std::collections::BTreeSet;

use super::demands::Demands;
use super::derivation;
use super::search::{DEFAULT_WORK, Search};
use crate::diagnostic::Code;
use crate::kernel::{Logic, Theorem};
use crate::prover::Failure;
use crate::theory::{Model, Theory};

/// The work of each part of the look for a contradiction, which every file with axioms gets.
const GLANCE: u64 = 400_000;

pub struct Contradiction {
    pub message: String,
    /// The listed axioms that it rests on.
    pub axioms: Vec<Theorem>,
}

/// Decides `consistent`.
pub fn frame(theory: &mut Theory, budget: Option<u64>) -> Result<Model, Failure> {
    let (demands, limit) = (Demands::of(&theory.kernel), budget.unwrap_or(DEFAULT_WORK));
    if let Some(found) = Search::new(&theory.kernel, &demands, None, &[]).run(2, limit / 50) {
        return Ok(found.model);
    }
    if let Some(contradiction) = derive_bot(theory, limit / 10) {
        return Err(Failure::new(Code::Inconsistent, contradiction.message));
    }
    let mut search = Search::new(&theory.kernel, &demands, None, &[]);
    let found = search.run(u32::MAX, limit).map(|found| found.model);
    found.ok_or_else(|| search.progress.failure(Code::NoFrameFound, "finite frame of the axioms", limit))
}

/// A frame of Λ if it lists no axiom, which takes no search.
pub fn frame_without_axioms(theory: &Theory) -> Option<Model> {
    let demands = theory.kernel.axioms().is_empty().then(|| Demands::of(&theory.kernel))?;
    Search::new(&theory.kernel, &demands, None, &[]).run(1, GLANCE).map(|found| found.model)
}

/// A quick look for a derivation of `bot`. Most axioms have a tiny frame, which ends it.
pub fn contradiction(theory: &mut Theory) -> Option<Contradiction> {
    let demands = Demands::of(&theory.kernel);
    match Search::new(&theory.kernel, &demands, None, &[]).unpolished().run(2, GLANCE) {
        Some(_) => None,
        None => derive_bot(theory, GLANCE),
    }
}

fn derive_bot(theory: &mut Theory, limit: u64) -> Option<Contradiction> {
    let kernel = &theory.kernel;
    let sorts: BTreeSet<_> = kernel.axioms().iter().map(|&axiom| kernel.sort(kernel.statement(axiom))).collect();
    // With @, `bot` at one sort gives it at all.
    let is_hybrid = kernel.signature.logic() > Logic::K;
    let sorts = if is_hybrid { sorts.into_iter().take(1).collect() } else { Vec::from_iter(kernel.signature.sorts()) };
    sorts.into_iter().find_map(|sort| {
        let bot = theory.kernel.bot(sort);
        let derivation = derivation::derive(theory, bot, limit)?;
        let signature = &theory.kernel.signature;
        let at = if is_hybrid || signature.sorts().len() == 1 {
            String::new()
        } else {
            format!(" at sort `{}`", signature.sort_name(sort))
        };
        let message =
            format!("the theory is inconsistent: `bot` is derivable{at} from {}", derivation.describe(theory));
        Some(Contradiction { message, axioms: derivation.axioms })
    })
}
