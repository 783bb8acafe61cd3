//! Exports a bundle's sources again. Hashes can be rewritten; this shows what the certificates prove.

use std::io;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::archive::README;
use super::build::Part;
use super::{Accepted, Bundle, Entry, MANIFEST, Recipe, VERSION};
use crate::export::Target;
use crate::source::tidy;
use crate::{elab, source};

impl Bundle {
    /// The first way in which the bundle is not what this release makes of its sources.
    pub fn departure_from_sources(&self) -> Option<String> {
        let part = |entry: &Entry| {
            let recipe = Recipe {
                targets: entry.certificates.keys().copied().collect(),
                linked: entry.linked,
                budget: entry.budget,
            };
            let source = self.check_copy(entry).ok_or_else(|| format!("{} does not check", entry.copy))?;
            Ok(Part::new(source, &entry.module, &recipe))
        };
        let parts: Vec<Result<_, String>> = self.manifest.theories.par_iter().with_max_len(1).map(part).collect();
        let mut fresh = match parts.into_iter().collect() {
            Ok(parts) => Self::assemble(parts),
            Err(problem) => return Some(problem),
        };
        if self.files.contains_key(README) {
            fresh.add_verdicts(Vec::new());
        }
        let is_compared = |path: &&String| *path != README || self.manifest.version == VERSION;
        let paths = self.files.keys().chain(fresh.files.keys()).filter(is_compared);
        let problem = |path: &String| match (self.files.get(path), fresh.files.get(path)) {
            (stored, fresh) if stored == fresh => None,
            (None, _) => Some(format!("{path} is missing")),
            (_, None) => Some(format!("{path} is extra: no source gives it")),
            _ => Some(format!("{path} is not what the sources give")),
        };
        let misdescribed = || format!("{MANIFEST} does not say what the sources state");
        paths
            .into_iter()
            .find_map(problem)
            .or_else(|| (self.manifest.theories != fresh.manifest.theories).then(misdescribed))
    }

    fn check_copy(&self, entry: &Entry) -> Option<Accepted> {
        let read = |path: &Path| {
            let copy = tidy(path).strip_prefix("/").ok().and_then(|name| self.files.get(name.to_str()?));
            copy.cloned().ok_or(io::ErrorKind::NotFound.into())
        };
        let path = Path::new("/").join(&entry.copy);
        let checked = elab::check(&path, &read, &elab::Options { budget: entry.budget }).ok()?;
        Accepted::new(entry.source.clone(), &path, checked)
    }

    /// The position of the claim, if any, that each of these lines of a certificate belongs to.
    pub fn claims_at(&self, entry: &Entry, target: Target, lines: &[Option<usize>]) -> Vec<Option<usize>> {
        let fresh = self.check_copy(entry).map(|source| source.certificate(target, entry.linked, &entry.module));
        let fresh = fresh.filter(|fresh| fresh.text.as_bytes() == self.files[&entry.certificates[&target]]);
        let claim = |line: Option<usize>| {
            let subject = fresh.as_ref()?.subject_at(line?)?;
            fresh.as_ref()?.audits.iter().position(|audit| audit.subject == subject)
        };
        lines.iter().copied().map(claim).collect()
    }

    /// The sources under a project's root that have changed since they were copied.
    pub fn outdated_sources(&self, root: &Path) -> Vec<PathBuf> {
        let mut outdated = Vec::new();
        for entry in &self.manifest.theories {
            let source = root.join(&entry.source);
            let folder: Vec<_> = entry.copy.split('/').rev().skip(1).collect::<Vec<_>>().into_iter().rev().collect();
            for copy in self.manifest.copies_of(entry) {
                let shared = copy.split('/').zip(&folder).take_while(|(a, b)| a == *b).count();
                let way: PathBuf =
                    std::iter::repeat_n("..", folder.len() - shared).chain(copy.split('/').skip(shared)).collect();
                let original = tidy(&source.with_file_name(way));
                let bytes = original.is_file().then(|| source::read(&original).ok()).flatten();
                if bytes
                    .is_some_and(|bytes| !source::decode(&bytes).is_ok_and(|text| text.as_bytes() == self.files[copy]))
                {
                    outdated.push(original);
                }
            }
        }
        outdated.sort();
        outdated.dedup();
        outdated
    }
}
