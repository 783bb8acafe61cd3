//! Where sources come from.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use super::SIZE_LIMIT;

pub trait FileSystem {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>>;

    /// The path with every link followed. `None` if nothing is there, or if there are no links to follow.
    fn real_path(&self, _path: &Path) -> Option<PathBuf> {
        None
    }
}

/// Files in memory need only a function.
impl<Read: Fn(&Path) -> io::Result<Vec<u8>>> FileSystem for Read {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self(path)
    }
}

pub struct Disk;

impl FileSystem for Disk {
    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        read(path)
    }

    fn real_path(&self, path: &Path) -> Option<PathBuf> {
        fs::canonicalize(path).or_else(|_| fs::canonicalize(decomposed(path))).ok()
    }
}

/// Reads a file, stopping just past [`SIZE_LIMIT`] so that decoding refuses an endless one.
pub fn read(path: &Path) -> io::Result<Vec<u8>> {
    let file = File::open(path).or_else(|cause| File::open(decomposed(path)).map_err(|_| cause))?;
    let most = SIZE_LIMIT as u64 + 1;
    let mut bytes = Vec::with_capacity(file.metadata()?.len().min(most) as usize);
    file.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// An import's path is in normal form C like all text, while a name on disk may be decomposed.
fn decomposed(path: &Path) -> String {
    path.to_string_lossy().nfd().collect()
}
