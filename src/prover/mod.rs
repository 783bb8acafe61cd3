//! Proof search. None of it is trusted: every result is made by the kernel.

pub mod arith;
pub mod auto;
pub mod budget;
mod build;
mod circuit;
pub mod correspondence;
pub mod exec;
pub mod matching;
pub mod modal;
pub mod models;
pub mod propositional;
pub mod replace;
pub mod sat;
mod trail;
pub mod transfer;

pub use budget::Monitor;

use crate::diagnostic::Diagnostic;
use crate::kernel::{Formula, Theorem};
use crate::source::Span;
use crate::theory::Location;

/// What a step asks of a tactic, which is a `fn(&mut Theory, &Goal) -> Result<Theorem, Failure>`.
pub struct Goal {
    /// The formula to derive. It is `hypothesis -> written` if there is a `hypothesis`.
    pub formula: Formula,
    /// The conjunction of the theorem's hypotheses, if a cited step rests on them.
    pub hypothesis: Option<Formula>,
    /// The cited steps that rest on hypotheses, each as `hypothesis -> written`.
    pub local: Vec<Theorem>,
    /// The other cited steps.
    pub steps: Vec<Theorem>,
    /// The cited axioms and theorems, any instance of which may be used.
    pub facts: Vec<Theorem>,
    /// The `invariant` clauses, in order.
    pub invariants: Vec<Formula>,
    /// Where each of them is written.
    pub invariant_spans: Vec<Span>,
    /// The work that a search may do, if the user has set it.
    pub budget: Option<u64>,
    pub monitor: Monitor,
    pub location: Location,
}

impl Goal {
    /// The formula alone, with nothing cited and at no place.
    pub fn new(formula: Formula, budget: Option<u64>) -> Self {
        Self {
            formula,
            hypothesis: None,
            local: Vec::new(),
            steps: Vec::new(),
            facts: Vec::new(),
            invariants: Vec::new(),
            invariant_spans: Vec::new(),
            budget,
            monitor: Monitor::default(),
            location: Location { file: 0, line: 0 },
        }
    }
}

/// Why a tactic failed. Unless it blames an invariant it has no place yet, and the elaborator puts it at the step.
pub type Failure = Diagnostic;
