//! Progress bars. They are drawn only where standard error is a terminal.

use std::sync::LazyLock;
use std::time::{Duration, Instant};

use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};

use crate::elab::SearchObserver;

/// A search that ends sooner gets no bar.
const QUIET_TIME: Duration = Duration::from_millis(700);

/// Shared, so that bars of parallel work take a line each.
static BARS: LazyLock<MultiProgress> = LazyLock::new(MultiProgress::new);

/// A bar in one of `indicatif`'s templates, which vanishes when dropped.
pub fn bar(template: &str, length: u64) -> ProgressBar {
    let style = ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar());
    BARS.add(ProgressBar::new(length).with_style(style).with_finish(ProgressFinish::AndClear))
}

/// Prints with the bars out of the way.
pub fn suspend<T>(print: impl FnOnce() -> T) -> T {
    BARS.suspend(print)
}

/// Gives each long search a bar.
pub struct SearchBars;

impl SearchObserver for SearchBars {
    fn follow(&self, limit: u64) -> Box<dyn FnMut(u64)> {
        let started = Instant::now();
        let mut shown = None;
        Box::new(move |spent| {
            if started.elapsed() >= QUIET_TIME {
                let new_bar = || bar("searching {bar:30} {percent}% of the budget, {elapsed}", limit);
                shown.get_or_insert_with(new_bar).set_position(spent);
            }
        })
    }
}
