//! The copies of a source and its imports: a tree without links, which checks as the originals did on any disk.
//!
//! A copy mostly has its original's text and relative place. Where a name is not portable, or an import
//! went through a link, the copy is renamed or the import's path rewritten, and an [`Original`] records that.

use std::io;
use std::path::{Path, PathBuf};

use super::manifest::{Original, copies_folder};
use super::{Entry, Files, portable, sha256};
use crate::elab::{self, Checked};
use crate::error::{Attempt, Error, Result};
use crate::source::{folder_of, tidy, way};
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
        let checked = elab::check(&path, &read, &elab::CheckOptions::with_budget(entry.budget)).to("read", &path)?;
        // Copies are written again under the names found here, so none may lead out of their folder.
        let own = Path::new(entry.copy.strip_prefix(&folder).expect("a valid manifest has the copy in its folder"));
        if checked.reach > folder_of(own).iter().count() {
            return Err(Error::rejected(format!("{} imports from outside {folder}", entry.copy)));
        }
        let Some(mut theory) = checked.theory else { return Err(does_not_check(entry, &checked)) };

        let mut copies = Vec::new();
        for (origin, source) in theory.files.iter_mut().zip(checked.sources) {
            let Origin::File(name) = origin else { continue };
            let path = tidy(&own.with_file_name(&name)).to_string_lossy().into_owned();
            let original = entry.originals.get(&format!("{folder}{path}")).cloned();
            if let Some(original) = &original {
                name.clone_from(&original.file);
            }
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
    if let Some(error) = checked.diagnostics.iter().find(|found| found.is_error()) {
        let source = &checked.sources[error.file];
        let (file, line) = (source.name.trim_start_matches('/'), source.line(error.span.start));
        message += &format!(": {} ({file}:{line})", error.message);
    }
    Error::rejected(message)
}
