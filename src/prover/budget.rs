//! Limits a search by counting its work, so that a verdict is the same on every machine.

use std::time::{Duration, Instant};

use indicatif::ProgressBar;

use super::Failure;
use crate::diagnostic::Code;

/// A unit is about one look at a clause.
pub const DEFAULT: u64 = 1_000_000_000;

/// The work between two looks at the clock, which only decides when to show progress.
const REPORT_INTERVAL: u64 = 1 << 22;
const QUIET_TIME: Duration = Duration::from_millis(700);
const BAR: &str = "searching {bar:30} {percent}% of the budget, {elapsed}";

/// The budget has run out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exhausted;

pub struct Budget {
    limit: u64,
    spent: u64,
    next_report: u64,
    started: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Budget {
    /// `limit` is the user's, if one is set.
    pub fn new(limit: Option<u64>) -> Self {
        let limit = limit.unwrap_or(DEFAULT);
        Self { limit, spent: 0, next_report: limit.min(REPORT_INTERVAL), started: None, bar: None }
    }

    pub fn limit(&self) -> u64 {
        self.limit
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Exhausted> {
        self.spent += work as u64;
        if self.spent <= self.next_report { Ok(()) } else { self.report() }
    }

    #[cold]
    fn report(&mut self) -> Result<(), Exhausted> {
        if self.spent > self.limit {
            return Err(Exhausted);
        }
        self.next_report = self.limit.min(self.spent + REPORT_INTERVAL);
        if self.started.get_or_insert_with(Instant::now).elapsed() >= QUIET_TIME {
            self.bar.get_or_insert_with(|| crate::progress::bar(BAR, self.limit)).set_position(self.spent);
        }
        Ok(())
    }
}

/// What to tell the user when a search has used up this budget.
pub fn exhausted(limit: u64) -> Failure {
    Failure::new(Code::OutOfBudget, format!("gave up: the search used its whole budget of {limit}"))
        .note("the formula may or may not hold")
        .help(format!("split the step, or write `budget {}` before this declaration", limit.max(1).saturating_mul(10)))
}
