//! Proof search. None of it is trusted: every result is made by the kernel.

pub mod arith;
pub mod auto;
pub mod budget;
mod build;
mod circuit;
pub mod exec;
pub mod matching;
pub mod modal;
pub mod models;
pub mod propositional;
pub mod replace;
pub mod sat;
mod trail;
pub mod transfer;

use crate::diagnostic::Code;
use crate::kernel::{Formula, Theorem};
use crate::theory::{Location, Picture};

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
    /// The work that a search may do, if the user has set it.
    pub budget: Option<u64>,
    pub location: Location,
}

/// Why a tactic failed. The elaborator reports it at the step.
#[derive(Debug)]
pub struct Failure {
    pub code: Code,
    pub message: String,
    pub notes: Vec<String>,
    pub help: Option<String>,
    /// The invariant to underline, where one is to blame.
    pub invariant: Option<usize>,
    pub countermodel: Option<Box<Picture>>,
}

impl Failure {
    pub fn new(code: Code, message: impl Into<String>) -> Self {
        Self { code, message: message.into(), notes: Vec::new(), help: None, invariant: None, countermodel: None }
    }

    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }
}
