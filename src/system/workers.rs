//! The threads that check, export and run kernels.

use std::num::NonZeroUsize;

use crate::error::{Error, Result};

/// As much as a main thread has, whichever thread asks for the work.
const STACK_BYTES: usize = 8 << 20;

/// Does the work on a pool of its own, with this many threads or else one for each core.
pub fn on_workers<T: Send>(threads: Option<NonZeroUsize>, work: impl FnOnce() -> T + Send) -> Result<T> {
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(threads.map_or(0, NonZeroUsize::get)).stack_size(STACK_BYTES);
    let pool = pool.build().map_err(|cause| Error::unusable(format!("cannot start a thread: {cause}")))?;
    Ok(pool.install(work))
}
