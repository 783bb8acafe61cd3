//! The copies of a source and its imports: a tree without links, which checks as the originals did on any disk.
//!
//! A copy mostly has its original's text and relative place. Where a name is not portable, or an import
//! went through a link, the copy is renamed or the import's path rewritten, and an [`Original`] records that.

use std::path::{Path, PathBuf};
use std::{fmt, io};

use super::manifest::{Original, copies_folder};
use super::{Bundle, Entry, Files, portable, sha256};
use crate::diagnostic::Severity;
use crate::elab::{self, Checked};
use crate::error::{Attempt, Error, Result};
use crate::source::{self, folder_of, tidy, way};
use crate::theory::{Origin, Theory};

/// A source that has been checked.
pub struct Accepted {
    /// What the manifest calls it.
    pub name: String,
    pub theory: Theory,
    /// Its own, and then its imports'.
    pub(super) copies: Vec<SourceCopy>,
}

pub(super) struct SourceCopy {
    /// From the folder that holds all of the theory's copies.
    pub path: String,
    pub text: String,
    pub original: Option<Original>,
}

impl Accepted {
    /// `None` if the source at `path` was rejected.
    pub fn new(name: String, path: &Path, checked: Checked) -> Option<Self> {
        let Checked { theory, sources, imports, reach, .. } = checked;
        let theory = theory?;
        let around = surroundings(path, reach);
        let (files, names): (Vec<usize>, Vec<&str>) = users_files(&theory).unzip();
        let wanted: Vec<PathBuf> = names.iter().map(|name| tidy(&around.join(name))).collect();
        let places = portable::paths(wanted.iter().map(PathBuf::as_path));
        let place = |file: usize| &places[files.partition_point(|&other| other < file)];

        let mut copies = Vec::new();
        for (&file, name) in files.iter().zip(names) {
            let (written, folder) = (&sources[file].text, folder_of(place(file)));
            let mut text = written.clone();
            // From the end, so that the places of the others stay right.
            for import in imports.iter().rev().filter(|import| import.importer == file) {
                let leads_to = tidy(&folder.join(written[import.span.range()].trim_matches('"')));
                if leads_to != *place(import.imported) {
                    text.replace_range(import.span.range(), &format!("\"{}\"", way(folder, place(import.imported))));
                }
            }
            let is_plain = text == *written && way(folder_of(place(0)), place(file)) == name;
            let original = (!is_plain).then(|| Original { file: name.into(), sha256: sha256(written.as_bytes()) });
            copies.push(SourceCopy { path: place(file).to_string_lossy().into_owned(), text, original });
        }
        Some(Self { name, theory, copies })
    }

    /// Checks the copies that a bundle stores of one theory. Nothing else is read.
    pub(super) fn from_copies(entry: &Entry, stored: &Files) -> Result<Self> {
        let folder = copies_folder(&entry.module);
        let read = |path: &Path| {
            let path = tidy(path);
            let copy = path.to_str().and_then(|path| path.strip_prefix('/')).filter(|path| path.starts_with(&folder));
            copy.and_then(|copy| stored.get(copy)).cloned().ok_or(io::Error::from(io::ErrorKind::NotFound))
        };
        let path = Path::new("/").join(&entry.copy);
        let checked = elab::check(&path, &read, &elab::Options { budget: entry.budget }).to("read", &path)?;
        let Some(mut theory) = checked.theory else { return Err(does_not_check(entry, &checked)) };

        let mut copies = Vec::new();
        for (origin, source) in theory.files.iter_mut().zip(checked.sources) {
            let Origin::File(name) = origin else { continue };
            let copy = tidy(&Path::new(&entry.copy).with_file_name(&name)).to_string_lossy().into_owned();
            let original = entry.originals.get(&copy).cloned();
            if let Some(original) = &original {
                name.clone_from(&original.file);
            }
            let path = copy.strip_prefix(&folder).unwrap_or(&copy).to_owned();
            copies.push(SourceCopy { path, text: source.text, original });
        }
        Ok(Self { name: entry.source.clone(), theory, copies })
    }
}

/// The files that are not built in, with their positions among all.
fn users_files(theory: &Theory) -> impl Iterator<Item = (usize, &str)> {
    theory.files.iter().enumerate().filter_map(|(file, origin)| match origin {
        Origin::File(name) => Some((file, name.as_str())),
        Origin::BuiltIn(_) => None,
    })
}

/// The innermost folders of a source. An import such as `../lib/a.hml` must find as many around the copy.
fn surroundings(source: &Path, depth: usize) -> PathBuf {
    let source = tidy(&std::path::absolute(source).unwrap_or_default());
    let folders = folder_of(&source).iter().rev().filter(|name| *name != "/");
    let innermost_first: Vec<_> = folders.chain(std::iter::repeat("_".as_ref())).take(depth).collect();
    innermost_first.into_iter().rev().collect()
}

fn does_not_check(entry: &Entry, checked: &Checked) -> Error {
    let mut message = format!("{} does not check", entry.copy);
    if let Some(error) = checked.diagnostics.iter().find(|found| found.severity == Severity::Error) {
        let source = &checked.sources[error.file];
        let (file, line) = (source.name.trim_start_matches('/'), source.position(error.span.start).0);
        message += &format!(": {} ({file}:{line})", error.message);
    }
    Error::rejected(message)
}

/// A file under a project's root that is not known to be as it was when it was exported.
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
    /// A theory whose source is not under the root is taken to have come from elsewhere.
    pub fn outdated_sources(&self, root: &Path) -> Vec<Outdated> {
        let mut outdated = Vec::new();
        for entry in &self.manifest.theories {
            let source = root.join(&entry.source);
            if source.symlink_metadata().is_err_and(|cause| cause.kind() == io::ErrorKind::NotFound) {
                continue;
            }
            for copy in self.manifest.copies_of(entry) {
                let (name, hash) = match entry.originals.get(copy) {
                    Some(original) => (original.file.clone(), &original.sha256),
                    None => (way(folder_of(entry.copy.as_ref()), copy.as_ref()), &self.manifest.files[copy]),
                };
                outdated.extend(compare(&source.with_file_name(name), hash));
            }
        }
        outdated.sort();
        outdated.dedup();
        outdated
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
