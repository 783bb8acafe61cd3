//! Folders for work in progress, from which finished files are moved into place.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use super::leftovers;
use crate::error::{Attempt, Result};

/// Removed when dropped, or by a signal.
pub struct Scratch(PathBuf);

impl Scratch {
    /// How the name of a [`Scratch::staging`] folder begins.
    pub const STAGING: &str = ".hml2lean-export-";

    pub fn new() -> Result<Self> {
        Self::within(&std::env::temp_dir(), "hml2lean-")
    }

    /// For files that are to be delivered to this folder.
    pub fn staging(folder: &Path) -> Result<Self> {
        Self::within(folder, Self::STAGING)
    }

    fn within(parent: &Path, prefix: &str) -> Result<Self> {
        let mut leftovers = leftovers();
        let folder = std::path::absolute(parent)
            .and_then(|parent| tempfile::Builder::new().prefix(prefix).tempdir_in(parent))
            .to("write in", parent)?
            .keep();
        leftovers.folders.push(folder.clone());
        Ok(Self(folder))
    }

    pub fn path(&self) -> &Path {
        &self.0
    }

    pub fn write(&self, name: &str, content: &[u8]) -> io::Result<()> {
        let _uninterrupted = leftovers();
        let path = self.0.join(name);
        create_parent(&path)?;
        fs::write(path, content)
    }

    /// Moves files, in this order, to the same names in a folder on the same disk.
    pub fn deliver(&self, names: &[&str], folder: &Path) -> Result<()> {
        let _uninterrupted = leftovers();
        // All that needs space, or can be seen to fail, comes before the first move.
        for path in names.iter().map(|name| folder.join(name)) {
            let free = if path.is_dir() { Err(io::ErrorKind::IsADirectory.into()) } else { create_parent(&path) };
            free.to("write", &path)?;
        }
        names
            .iter()
            .try_for_each(|name| fs::rename(self.0.join(name), folder.join(name)).to("write", &folder.join(name)))
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let mut leftovers = leftovers();
        let _ = fs::remove_dir_all(&self.0);
        leftovers.folders.retain(|folder| *folder != self.0);
    }
}

fn create_parent(path: &Path) -> io::Result<()> {
    path.parent().map_or(Ok(()), fs::create_dir_all)
}

/// Writes a file completely, or leaves it as it was.
pub fn write_whole(path: &Path, content: &[u8]) -> Result<()> {
    if fs::metadata(path).is_ok_and(|file| !file.is_file()) {
        // Renaming would replace a device or a pipe.
        return fs::write(path, content).to("write", path);
    }
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
    fs::create_dir_all(folder).to("create", folder)?;
    let scratch = Scratch::within(folder, ".hml2lean-file-")?;
    scratch.write("file", content).and_then(|()| fs::rename(scratch.0.join("file"), path)).to("write", path)
}
