//! Lets work that a signal interrupts say its last words.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::{Duration, Instant};

/// A signal waits no longer, since the work may be stuck on a pipe.
const LONGEST: Duration = Duration::from_secs(2);

static INTERRUPTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);
static REPRIEVES: AtomicUsize = AtomicUsize::new(0);

/// While one lasts, Ctrl-C and SIGTERM set its flag. They end the process where it is dropped.
pub struct Reprieve(());

impl Reprieve {
    pub fn new() -> Self {
        REPRIEVES.fetch_add(1, Ordering::SeqCst);
        Self(())
    }

    pub fn flag(&self) -> Arc<AtomicBool> {
        INTERRUPTED.clone()
    }
}

impl Drop for Reprieve {
    fn drop(&mut self) {
        REPRIEVES.fetch_sub(1, Ordering::SeqCst);
        // The thread that caught the signal is about to end the process, with the signal's own status.
        while INTERRUPTED.load(Ordering::SeqCst) {
            thread::park();
        }
    }
}

/// Sets the flag, and waits for the reprieves to end.
pub(super) fn interrupt() {
    INTERRUPTED.store(true, Ordering::SeqCst);
    let start = Instant::now();
    while REPRIEVES.load(Ordering::SeqCst) > 0 && start.elapsed() < LONGEST {
        thread::sleep(Duration::from_millis(2));
    }
}
