//! Whether the sources on the disk are still the ones that a bundle has copies of.

use std::fmt;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::{Accepted, Bundle, Entry, sha256};
use crate::elab;
use crate::source::{self, Disk, folder_of, tidy, way};

/// What came of looking for a bundle's sources.
#[derive(Default)]
pub struct Comparison {
    pub outdated: Vec<Outdated>,
    /// The sources that were not found, and so may have come from elsewhere.
    pub absent: Vec<String>,
}

impl Comparison {
    pub fn changed_source(&self) -> Option<&Outdated> {
        self.outdated.iter().find(|outdated| outdated.unreadable.is_none())
    }
}

/// A file that is not known to be as it was when it was exported.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Outdated {
    pub path: PathBuf,
    /// Why it cannot be read. If it can, it has changed.
    pub unreadable: Option<String>,
}

impl fmt::Display for Outdated {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.unreadable {
            Some(cause) => write!(f, "{} can no longer be read: {cause}", self.path.display()),
            None => write!(f, "{} has changed since it was exported", self.path.display()),
        }
    }
}

impl Bundle {
    /// Looks for each source under the first of these folders that has it.
    pub fn compare_with_disk(&self, roots: &[&Path]) -> Comparison {
        let is_there = |path: &PathBuf| !path.symlink_metadata().is_err_and(|e| e.kind() == ErrorKind::NotFound);
        let mut comparison = Comparison::default();
        for entry in &self.manifest.theories {
            match roots.iter().map(|root| root.join(&entry.source)).find(is_there) {
                Some(source) => comparison.outdated.extend(self.outdated(entry, &source)),
                None => comparison.absent.push(entry.source.clone()),
            }
        }
        comparison.outdated.sort();
        comparison.outdated.dedup();
        comparison
    }

    fn outdated(&self, entry: &Entry, source: &Path) -> Vec<Outdated> {
        let mut outdated = Vec::new();
        for copy in self.manifest.copies_of(entry) {
            let (name, hash) = match entry.originals.get(copy) {
                Some(original) => (original.file.clone(), &original.sha256),
                None => (way(folder_of(entry.copy.as_ref()), copy.as_ref()), &self.manifest.files[copy]),
            };
            let path = if *copy == entry.copy { source.to_owned() } else { source.with_file_name(name) };
            outdated.extend(compare(&path, hash));
        }
        // What a manifest says of originals is only its word, and a link may lead elsewhere by now.
        if outdated.is_empty() && !entry.originals.is_empty() && !self.would_be_copied_again(entry, source) {
            outdated.push(Outdated { path: tidy(source), unreadable: None });
        }
        outdated
    }

    fn would_be_copied_again(&self, entry: &Entry, source: &Path) -> bool {
        let checked = elab::check(source, &Disk, &elab::CheckOptions::with_budget(entry.budget)).ok();
        let now = checked.and_then(|checked| Accepted::new(entry.source.clone(), source, checked));
        let (Some(now), Ok(then)) = (now, Accepted::from_copies(entry, &self.files)) else { return false };
        now.copies.iter().map(|copy| &copy.text).eq(then.copies.iter().map(|copy| &copy.text))
    }
}

fn compare(path: &Path, hash: &str) -> Option<Outdated> {
    let outdated = |unreadable| Some(Outdated { path: tidy(path), unreadable });
    // A manifest can name any path, and reading a pipe might never end.
    if path.metadata().is_ok_and(|file| !file.is_file()) {
        return outdated(Some("it is not a plain file".into()));
    }
    match source::read(path).map(|bytes| source::decode(&bytes)) {
        Err(cause) => outdated(Some(cause.to_string())),
        Ok(Ok(text)) if sha256(text.as_bytes()) == hash => None,
        Ok(_) => outdated(None),
    }
}
