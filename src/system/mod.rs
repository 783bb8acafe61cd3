//! Scratch folders and child processes. They end with the run, and with a command that is interrupted.

mod obstacle;
mod process;
mod reprieve;
mod scratch;
mod workers;

use std::fs::{self, Metadata};
use std::os::unix::fs::MetadataExt;
use std::path::PathBuf;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::{io, thread};

use signal_hook::consts::{SIGINT, SIGTERM, SIGXFSZ};
use signal_hook::iterator::Signals;

pub use obstacle::{Obstacle, refuse};
pub use process::{Ending, Finished, run};
pub use reprieve::Reprieve;
pub use scratch::{Scratch, write_whole};
pub use workers::on_workers;

/// What a signal must clear away. Whoever holds it cannot be interrupted.
static LEFTOVERS: Mutex<Leftovers> = Mutex::new(Leftovers { folders: Vec::new(), groups: Vec::new() });

struct Leftovers {
    folders: Vec<PathBuf>,
    groups: Vec<process::Group>,
}

fn leftovers() -> MutexGuard<'static, Leftovers> {
    LEFTOVERS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// From now on, Ctrl-C and SIGTERM clear up before they end the process.
pub fn clean_up_on_signals() -> io::Result<()> {
    let mut signals = Signals::new([SIGINT, SIGTERM, SIGXFSZ])?;
    thread::Builder::new().spawn(move || {
        // Once SIGXFSZ is caught, a write past `ulimit -f` fails as it does on a full disk.
        if let Some(signal) = signals.forever().find(|&signal| signal != SIGXFSZ) {
            reprieve::interrupt();
            let mut leftovers = leftovers();
            leftovers.groups.clear();
            for folder in &leftovers.folders {
                let _ = fs::remove_dir_all(folder);
            }
            let _ = signal_hook::low_level::emulate_default_handler(signal);
        }
    })?;
    Ok(())
}

pub fn is_own(file: &Metadata) -> bool {
    file.uid() == rustix::process::geteuid().as_raw()
}

/// Whether Windows takes a file with this stem for a device, whatever its extension.
pub fn is_device(stem: &str) -> bool {
    let stem = stem.trim_end_matches(' ').to_ascii_uppercase();
    match stem.strip_prefix("COM").or(stem.strip_prefix("LPT")) {
        Some(port) => port.chars().count() == 1 && "0123456789¹²³".contains(port),
        None => ["CON", "PRN", "AUX", "NUL", "CONIN$", "CONOUT$"].contains(&stem.as_str()),
    }
}
