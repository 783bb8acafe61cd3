//! Runs tasks in parallel, each after those that it needs.

use std::sync::atomic::{AtomicUsize, Ordering};

/// `needs[task]` lists tasks by position. One that needs itself, directly or not, never runs.
/// Tasks start in the order in which they become ready.
pub fn in_order(needs: &[Vec<usize>], work: impl Fn(usize) + Sync) {
    let mut followers = vec![Vec::new(); needs.len()];
    for (task, needs) in needs.iter().enumerate() {
        needs.iter().for_each(|&need| followers[need].push(task));
    }
    let waiting = needs.iter().map(|needs| AtomicUsize::new(needs.len())).collect();
    let plan = Plan { followers, waiting, work };
    rayon::scope_fifo(|scope| {
        (0..needs.len()).filter(|&task| needs[task].is_empty()).for_each(|task| plan.start(task, scope))
    });
}

struct Plan<Work> {
    followers: Vec<Vec<usize>>,
    waiting: Vec<AtomicUsize>,
    work: Work,
}

impl<Work: Fn(usize) + Sync> Plan<Work> {
    fn start<'a>(&'a self, task: usize, scope: &rayon::ScopeFifo<'a>) {
        scope.spawn_fifo(move |scope| {
            (self.work)(task);
            for &follower in &self.followers[task] {
                if self.waiting[follower].fetch_sub(1, Ordering::AcqRel) == 1 {
                    self.start(follower, scope);
                }
            }
        });
    }
}
