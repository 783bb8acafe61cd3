//! Progress bars. They are drawn only where standard error is a terminal.

use std::sync::LazyLock;

use indicatif::{MultiProgress, ProgressBar, ProgressFinish, ProgressStyle};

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
