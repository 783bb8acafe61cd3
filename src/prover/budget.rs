//! Limits a search by counting its work, so that a verdict is the same on every machine.
//!
//! Every search calls [`Budget::spend`] as it goes, which makes that the one place where it can be stopped or
//! watched. A cancelled search ends as if its budget had run out, so it needs no code of its own for that. Whoever
//! cancels must therefore discard what the search says.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::Failure;
use crate::diagnostic::Code;

/// A unit is about one look at a clause.
pub const DEFAULT: u64 = 1_000_000_000;

/// The work between two looks at the flag that cancels, and between two reports of progress.
const POLL_INTERVAL: u64 = 1 << 12;
const REPORT_INTERVAL: u64 = 1 << 22;

/// Follows the searches that take long enough for someone to wait.
pub trait SearchObserver: Send + Sync {
    /// The result is called now and then with the work done so far, and is dropped when the search ends.
    fn follow(&self, limit: u64) -> Box<dyn FnMut(u64)>;
}

/// The caller's hold on the searches that it starts. The default neither stops nor follows them.
#[derive(Clone, Default)]
pub struct Monitor {
    /// Any thread may set it, and none may clear it.
    pub cancel: Option<Arc<AtomicBool>>,
    pub observer: Option<Arc<dyn SearchObserver>>,
}

impl Monitor {
    pub fn is_cancelled(&self) -> bool {
        self.cancel.as_ref().is_some_and(|flag| flag.load(Ordering::Relaxed))
    }
}

/// The budget has run out, or the search was cancelled.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exhausted;

pub struct Budget {
    limit: u64,
    spent: u64,
    /// Never above `limit`, so that one comparison serves for both.
    next_poll: u64,
    next_report: u64,
    monitor: Monitor,
    show_progress: Option<Box<dyn FnMut(u64)>>,
}

impl Budget {
    /// `limit` is the user's, if one is set.
    pub fn new(limit: Option<u64>) -> Self {
        Self {
            limit: limit.unwrap_or(DEFAULT),
            spent: 0,
            next_poll: 0,
            next_report: REPORT_INTERVAL,
            monitor: Monitor::default(),
            show_progress: None,
        }
    }

    /// Every search needs this, unless a small constant bounds it.
    pub fn watched_by(self, monitor: &Monitor) -> Self {
        Self { monitor: monitor.clone(), ..self }
    }

    pub fn limit(&self) -> u64 {
        self.limit
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    /// Once this has failed, it always does.
    pub fn spend(&mut self, work: usize) -> Result<(), Exhausted> {
        self.spent += work as u64;
        if self.spent <= self.next_poll { Ok(()) } else { self.poll() }
    }

    #[cold]
    fn poll(&mut self) -> Result<(), Exhausted> {
        if self.spent > self.limit || self.monitor.is_cancelled() {
            return Err(Exhausted);
        }
        self.next_poll = self.limit.min(self.spent + POLL_INTERVAL);
        if self.spent > self.next_report
            && let Some(observer) = &self.monitor.observer
        {
            self.next_report = self.spent + REPORT_INTERVAL;
            let show_progress = self.show_progress.get_or_insert_with(|| observer.follow(self.limit));
            show_progress(self.spent);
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
