//! Finds a finite frame of Λ, or a derivation of `bot` from it.

use super::contradiction::derive_bot;
use super::demands::Demands;
use super::derivation::Derivation;
use super::search::{DEFAULT_WORK, FrameSearch};
use crate::diagnostic::Code;
use crate::kernel::Logic;
use crate::prover::{Failure, Monitor};
use crate::theory::{Model, Theory};

/// The work of each part of the look for a contradiction, which every file with axioms gets.
const GLANCE: u64 = 400_000;

/// How hard to look for a contradiction.
#[derive(Clone, Copy, Default)]
pub enum Effort {
    #[default]
    Glance,
    /// A file says that there is one. It has this budget, if it sets one.
    Asked(Option<u64>),
}

/// Decides `consistent`.
pub fn frame(theory: &mut Theory, budget: Option<u64>, monitor: &Monitor) -> Result<Model, Failure> {
    let (demands, limit) = (Demands::of(&theory.kernel), budget.unwrap_or(DEFAULT_WORK));
    if let Some(found) = FrameSearch::new(&theory.kernel, &demands, None, &[]).watched_by(monitor).run(2, limit / 50) {
        return Ok(found.model);
    }
    if let Some(derivation) = derive_bot(theory, limit / 10, monitor) {
        return Err(Failure::new(Code::Inconsistent, derivation.describe_contradiction(theory)));
    }
    let mut search = FrameSearch::new(&theory.kernel, &demands, None, &[]).watched_by(monitor);
    let found = search.run(u32::MAX, limit).map(|found| found.model);
    found.ok_or_else(|| search.progress.failure(Code::NoFrameFound, "finite frame of the axioms", limit))
}

/// A frame of Λ if it lists no axiom, which takes no search.
pub fn frame_without_axioms(theory: &Theory) -> Option<Model> {
    let demands = theory.kernel.axioms().is_empty().then(|| Demands::of(&theory.kernel))?;
    FrameSearch::new(&theory.kernel, &demands, None, &[]).run(1, GLANCE).map(|found| found.model)
}

/// Looks for a derivation of `bot`. Most axioms have a tiny frame, which ends the search.
pub fn contradiction(theory: &mut Theory, effort: Effort, monitor: &Monitor) -> Option<Derivation> {
    let demands = Demands::of(&theory.kernel);
    if FrameSearch::new(&theory.kernel, &demands, None, &[]).unpolished().run(2, GLANCE).is_some() {
        return None;
    }
    derive_bot(theory, GLANCE, monitor).or_else(|| match effort {
        Effort::Glance => None,
        Effort::Asked(budget) => derive_bot(theory, budget.unwrap_or(DEFAULT_WORK) / 10, monitor),
    })
}

impl Derivation {
    /// The message for a derivation of `bot`.
    pub fn describe_contradiction(&self, theory: &Theory) -> String {
        let (kernel, signature) = (&theory.kernel, &theory.kernel.signature);
        // With @, `bot` at one sort gives it at all.
        let at = if signature.logic() > Logic::K || signature.sorts().len() == 1 {
            String::new()
        } else {
            format!(" at sort `{}`", signature.sort_name(kernel.sort(kernel.statement(self.theorem))))
        };
        let apart = if self.constants.is_empty() || self.axioms.is_empty() { "" } else { ", with distinct constants" };
        format!("the theory is inconsistent: `bot` is derivable{at} from {}{apart}", self.describe(theory))
    }
}
