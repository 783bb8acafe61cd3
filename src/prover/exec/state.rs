//! What execution carries along a path, and what it counts.

use crate::kernel::Formula;
use crate::prover::Goal;
use crate::prover::budget::{self, Budget};
use crate::prover::build::{Built, Given};
use crate::source::Span;

/// What one visit to a phrase or a goal takes from the budget. It builds formulas that are kept.
const VISIT_COST: usize = 2_000;

/// What a path knows besides its configuration.
#[derive(Clone, Copy)]
pub struct PathState {
    pub given: Given,
    pub aim: Aim,
    /// The number of the latest loop whose invariant replaced the configuration.
    pub last_loop: Option<usize>,
}

/// What is being proved, for messages.
#[derive(Clone, Copy)]
pub enum Aim {
    Postcondition,
    Entry(Invariant),
    Preservation(Invariant),
}

#[derive(Clone, Copy)]
pub struct Invariant {
    /// That of its loop.
    pub number: usize,
    pub formula: Formula,
    pub span: Span,
}

impl PathState {
    pub const START: Self = Self { given: None, aim: Aim::Postcondition, last_loop: None };

    pub fn entering(self, invariant: Invariant) -> Self {
        Self { aim: Aim::Entry(invariant), ..self }
    }

    /// For where only the invariant says what the configuration is.
    pub fn after(self, invariant: Invariant) -> Self {
        Self { last_loop: Some(invariant.number), ..self }
    }
}

/// The budget of one `Exec`.
pub struct Visits(Budget);

impl Visits {
    pub fn new(goal: &Goal) -> Self {
        Self(Budget::new(goal.budget).watched_by(&goal.monitor))
    }

    pub fn count(&mut self) -> Built<()> {
        self.0.spend(VISIT_COST).map_err(|_| {
            budget::exhausted(self.0.limit())
                .note("each conditional doubles the paths after it, and a recursive definition may unfold for ever")
        })
    }
}
