//! Makes a bundle from checked theories.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::manifest::{FORMAT, certificate_path};
use super::{Bundle, Entry, Files, Folder, Manifest, SOURCES, VERSION, describe, sha256};
use crate::elab::Checked;
use crate::export::{self, Certificate, Form, LibraryFile, Target};
use crate::source::tidy;
use crate::theory::{Origin, Theory};

/// How to export. With a source, it fixes every byte of that source's part of a bundle.
#[derive(Clone)]
pub struct Recipe {
    pub targets: Vec<Target>,
    pub linked: bool,
    pub budget: Option<u64>,
}

/// A source that has been checked.
pub struct Accepted {
    /// What the manifest calls it.
    pub name: String,
    pub theory: Theory,
    /// Its text and then its imports', by their paths from a folder that holds them all.
    copies: Vec<(String, String)>,
}

impl Accepted {
    pub fn new(name: String, path: &Path, checked: Checked) -> Option<Self> {
        // An import such as `../lib/a.hml` must find the same folders around the copy.
        let folder = tidy(&std::path::absolute(path).ok()?.with_file_name(""));
        let names =
            folder.iter().rev().filter(|name| *name != "/").chain(std::iter::repeat("_".as_ref())).take(checked.reach);
        let around: PathBuf = names.collect::<Vec<_>>().into_iter().rev().collect();

        let theory = checked.theory?;
        let copy = |(origin, source): (&Origin, crate::diagnostic::Source)| match origin {
            Origin::File(path) => Some((tidy(&around.join(path)).to_string_lossy().into_owned(), source.text)),
            Origin::BuiltIn(_) => None,
        };
        let copies = theory.files.iter().zip(checked.sources).filter_map(copy).collect();
        Some(Self { name, theory, copies })
    }

    pub(super) fn certificate(&self, target: Target, linked: bool, module: &str) -> Certificate {
        export::certificate(&self.theory, target, if linked { Form::Linked } else { Form::SelfContained }, module)
    }
}

/// One theory's entry and files.
pub(super) struct Part {
    entry: Entry,
    files: Files,
}

impl Part {
    pub(super) fn new(source: Accepted, module: &str, recipe: &Recipe) -> Self {
        let export = |&target| (target, source.certificate(target, recipe.linked, module));
        let certificates: BTreeMap<_, _> = recipe.targets.par_iter().map(export).collect();
        let copy_path = |path: &str| format!("{SOURCES}/{module}/{path}");
        let entry = describe::entry(&source, copy_path(&source.copies[0].0), module, recipe, &certificates);
        let copies = source.copies.into_iter().map(|(path, text)| (copy_path(&path), text));
        let certificates = certificates.into_iter().map(|(target, done)| (certificate_path(target, module), done.text));
        Self { entry, files: copies.chain(certificates).map(|(path, text)| (path, text.into_bytes())).collect() }
    }

    /// A part of an earlier export, if this release wrote it and nobody has changed it.
    fn stored(entry: &Entry, folder: &Folder) -> Option<Self> {
        let manifest = folder.manifest.as_ref().filter(|manifest| manifest.version == VERSION)?;
        let paths = manifest.copies_of(entry).chain(entry.certificates.values());
        let intact = |path: &String| folder.files.get(path).filter(|content| sha256(content) == manifest.files[path]);
        let files = paths.map(|path| Some((path.clone(), intact(path)?.clone()))).collect::<Option<_>>()?;
        Some(Self { entry: entry.clone(), files })
    }

    /// Takes over the other kernel's certificate, if that is still current.
    fn absorb(&mut self, earlier: Self) {
        let without_targets = |Self { entry, files }: &Self| {
            let mut entry = Entry { certificates: BTreeMap::new(), ..entry.clone() };
            entry.claims.iter_mut().for_each(|claim| claim.declarations.clear());
            (
                entry,
                files
                    .iter()
                    .filter(|(path, _)| path.starts_with(SOURCES))
                    .map(|(p, text)| (p.clone(), sha256(text)))
                    .collect::<Vec<_>>(),
            )
        };
        if without_targets(self) != without_targets(&earlier) {
            return;
        }
        for (target, path) in earlier.entry.certificates {
            if self.entry.certificates.insert(target, path.clone()).is_none() {
                self.files.insert(path.clone(), earlier.files[&path].clone());
                for (claim, old) in self.entry.claims.iter_mut().zip(&earlier.entry.claims) {
                    claim.declarations.insert(target, old.declarations[&target].clone());
                }
            }
        }
    }
}

impl Bundle {
    /// What a folder should hold after exporting these sources to it. Its other theories stay if `keeps` their names.
    pub fn update(folder: &Folder, sources: Vec<Accepted>, recipe: &Recipe, keeps: impl Fn(&str) -> bool) -> Self {
        let entries = || folder.manifest.iter().flat_map(|manifest| &manifest.theories);
        let earlier: BTreeMap<_, _> = entries().map(|entry| (entry.source.as_str(), entry)).collect();
        let names: BTreeSet<_> = sources.iter().map(|source| source.name.clone()).collect();
        let others = entries().filter(|entry| !names.contains(&entry.source) && keeps(&entry.source));
        let mut parts: Vec<_> = others.filter_map(|entry| Part::stored(entry, folder)).collect();

        // A source keeps its module, so that adding another with the same stem renames nothing.
        let staying = parts
            .iter()
            .map(|part| &part.entry)
            .chain(names.iter().filter_map(|name| earlier.get(name.as_str()).copied()));
        let modules = modules(&names, staying);
        parts.par_extend(sources.into_par_iter().with_max_len(1).map(|source| {
            let (module, earlier) = (&modules[&source.name], earlier.get(source.name.as_str()));
            let mut part = Part::new(source, module, recipe);
            if let Some(stored) =
                earlier.filter(|_| recipe.targets.len() == 1).and_then(|entry| Part::stored(entry, folder))
            {
                part.absorb(stored);
            }
            part
        }));
        Self::assemble(parts)
    }

    pub(super) fn assemble(mut parts: Vec<Part>) -> Self {
        parts.sort_by(|a, b| a.entry.source.cmp(&b.entry.source));
        let (mut theories, mut files) = (Vec::new(), Files::new());
        for part in parts {
            theories.push(part.entry);
            files.extend(part.files);
        }
        for target in Target::ALL {
            let entries: Vec<_> =
                theories.iter().filter(|entry| entry.linked && entry.certificates.contains_key(&target)).collect();
            if entries.is_empty() {
                continue;
            }
            let library = library_of(target, entries.iter().map(|entry| &files[&entry.certificates[&target]][..]));
            let modules: Vec<_> = entries.iter().map(|entry| entry.module.as_str()).collect();
            let copies = library.iter().map(|file| (file.path.clone(), file.text.to_owned()));
            let all = copies.chain(export::project_files(target, &modules, &library));
            files.extend(all.map(|(path, text)| (format!("{}/{path}", target.name()), text.into_bytes())));
        }
        let hashes = files.iter().map(|(path, content)| (path.clone(), sha256(content))).collect();
        let manifest =
            Manifest { format: FORMAT, version: VERSION.into(), theories, verdicts: Vec::new(), files: hashes };
        Self { manifest, files }
    }
}

/// A module for each source: the one it has, or else one that nothing has, in any letter case.
fn modules<'a>(sources: &BTreeSet<String>, staying: impl Iterator<Item = &'a Entry>) -> BTreeMap<String, String> {
    let mut modules: BTreeMap<_, _> = staying.map(|entry| (entry.source.clone(), entry.module.clone())).collect();
    let mut taken: BTreeSet<_> = modules.values().map(|module| module.to_lowercase()).collect();
    for source in sources {
        modules.entry(source.clone()).or_insert_with(|| {
            let plain = export::module_name(&Path::new(source).file_stem().unwrap_or_default().to_string_lossy());
            let mut names = (1..).map(|n| if n == 1 { plain.clone() } else { format!("{plain}_{n}") });
            names.find(|name| taken.insert(name.to_lowercase())).expect("there are more numbers than modules")
        });
    }
    modules
}

/// The library files that these certificates need, in an order to build them in.
pub(super) fn library_of<'a>(
    target: Target,
    certificates: impl Iterator<Item = &'a [u8]>,
) -> Vec<&'static LibraryFile> {
    let imported = certificates.flat_map(|text| export::imports(target, str::from_utf8(text).unwrap_or("")));
    let is_known = |name: &&str| export::library(target).iter().any(|file| file.name == *name);
    export::with_imports(target, &imported.filter(is_known).collect::<Vec<_>>())
}
