//! What an output folder should hold after an export: the new theories, and those that it had already.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use rayon::prelude::*;

use super::build::{Part, modules};
use super::{Accepted, Bundle, Entry, Files, Folder, Manifest, Recipe, SOURCES, sha256};
use crate::error::Error;

pub struct Update {
    pub bundle: Bundle,
    /// The bundle's files that nobody asked to have written, since they come from an earlier export.
    pub carried: BTreeSet<String>,
    /// The sources whose earlier exports could not be kept.
    pub lost: Vec<(String, Loss)>,
}

pub enum Loss {
    /// The copy of a source, at this path, was changed or removed.
    Damaged(String),
    /// Another release accepted the source, and this one does not.
    Rejected(Error),
}

impl fmt::Display for Loss {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Damaged(copy) => write!(f, "{copy} was changed or removed"),
            Self::Rejected(why) => why.fmt(f),
        }
    }
}

impl Update {
    /// The folder's other theories stay if `keeps` their names.
    pub fn new(folder: &Folder, sources: Vec<Accepted>, recipe: &Recipe, keeps: impl Fn(&str) -> bool) -> Self {
        let entries = folder.manifest.as_ref().map_or(&[][..], |manifest| &manifest.theories);
        let mut names: BTreeSet<&str> = sources.iter().map(|source| source.name.as_str()).collect();
        let others: Vec<&Entry> =
            entries.iter().filter(|entry| keeps(&entry.source) && names.insert(&entry.source)).collect();
        let modules = modules(&names, entries);
        let earlier = |entry: &Entry| {
            let manifest = folder.manifest.as_ref().expect("the entry is from the manifest");
            Part::earlier(entry, &modules[&entry.source], manifest, &folder.files)
        };

        let (mut parts, mut carried, mut lost) = (Vec::new(), BTreeSet::new(), Vec::new());
        let kept: Vec<_> = others.par_iter().with_max_len(1).map(|entry| earlier(entry)).collect();
        for (entry, part) in others.iter().zip(kept) {
            match part {
                Ok(part) => {
                    carried.extend(part.files.keys().cloned());
                    parts.push(part);
                }
                Err(loss) => lost.push((entry.source.clone(), loss)),
            }
        }

        let by_source: BTreeMap<&str, &Entry> = entries.iter().map(|entry| (entry.source.as_str(), entry)).collect();
        let has_other_target = |entry: &Entry| entry.certificates.keys().any(|had| !recipe.targets.contains(had));
        let export = |source: Accepted| {
            let (entry, module) = (by_source.get(source.name.as_str()), &modules[&source.name]);
            let mut part = Part::new(source, module, recipe);
            let stored = entry.filter(|entry| has_other_target(entry)).and_then(|entry| earlier(entry).ok());
            let absorbed = stored.map(|stored| part.absorb(stored)).unwrap_or_default();
            (part, absorbed)
        };
        for (part, absorbed) in sources.into_par_iter().with_max_len(1).map(export).collect::<Vec<_>>() {
            parts.push(part);
            carried.extend(absorbed);
        }
        Self { bundle: Bundle::assemble(parts), carried, lost }
    }
}

impl Part {
    /// A theory of an earlier export, as this exporter writes it. If need be, it is exported again from its copies.
    fn earlier(entry: &Entry, module: &str, manifest: &Manifest, files: &Files) -> Result<Self, Loss> {
        let is_intact = |path: &String| files.get(path).is_some_and(|content| sha256(content) == manifest.files[path]);
        if let Some(copy) = manifest.copies_of(entry).find(|copy| !is_intact(copy)) {
            return Err(Loss::Damaged(copy.clone()));
        }
        if manifest.is_by_this_exporter() && entry.module == module && entry.certificates.values().all(is_intact) {
            let paths = manifest.copies_of(entry).chain(entry.certificates.values());
            let files = paths.map(|path| (path.clone(), files[path].clone())).collect();
            return Ok(Self { entry: entry.clone(), files });
        }
        let source = Accepted::from_copies(entry, files).map_err(Loss::Rejected)?;
        Ok(Self::new(source, module, &Recipe::of(entry)))
    }

    /// Takes over the other kernel's certificate, if that is still current. Gives the paths that it took.
    fn absorb(&mut self, earlier: Self) -> Vec<String> {
        let mut taken = Vec::new();
        if self.without_targets() != earlier.without_targets() {
            return taken;
        }
        for (target, path) in earlier.entry.certificates {
            if self.entry.certificates.insert(target, path.clone()).is_none() {
                self.files.insert(path.clone(), earlier.files[&path].clone());
                for (claim, old) in self.entry.claims.iter_mut().zip(&earlier.entry.claims) {
                    claim.declarations.insert(target, old.declarations[&target].clone());
                }
                taken.push(path);
            }
        }
        taken
    }

    fn without_targets(&self) -> (Entry, Vec<(&String, &Vec<u8>)>) {
        let mut entry = Entry { certificates: BTreeMap::new(), ..self.entry.clone() };
        entry.claims.iter_mut().for_each(|claim| claim.declarations.clear());
        (entry, self.files.iter().filter(|(path, _)| path.starts_with(SOURCES)).collect())
    }
}
