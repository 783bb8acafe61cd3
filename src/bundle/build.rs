//! Makes a bundle from checked theories.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use rayon::prelude::*;

use super::manifest::{FORMAT, certificate_path, copies_folder};
use super::{Accepted, Bundle, EXPORTER, Entry, Files, Manifest, VERSION, describe, sha256};
use crate::export::{self, Certificate, CertificateForm, LibraryFile, Target};

/// How to export. With a source, it fixes every byte of that source's part of a bundle.
#[derive(Clone)]
pub struct Recipe {
    pub targets: Vec<Target>,
    pub linked: bool,
    pub budget: Option<u64>,
}

impl Recipe {
    /// How a stored theory was exported.
    pub(super) fn of(entry: &Entry) -> Self {
        Self { targets: entry.certificates.keys().copied().collect(), linked: entry.linked, budget: entry.budget }
    }

    pub(super) fn certificate(&self, source: &Accepted, target: Target, module: &str) -> Certificate {
        let form = if self.linked { CertificateForm::Linked } else { CertificateForm::SelfContained };
        export::certificate(&source.theory, target, form, module)
    }
}

/// One theory's entry and files.
pub(super) struct Part {
    pub entry: Entry,
    pub files: Files,
}

impl Part {
    pub fn new(source: Accepted, module: &str, recipe: &Recipe) -> Self {
        let export = |&target| (target, recipe.certificate(&source, target, module));
        let certificates: BTreeMap<_, _> = recipe.targets.par_iter().map(export).collect();
        let copy_path = |path: &str| copies_folder(module) + path;
        let mut entry = describe::entry(&source, copy_path(&source.copies[0].path), module, recipe, &certificates);
        let mut files = Files::new();
        for copy in source.copies {
            entry.originals.extend(copy.original.map(|original| (copy_path(&copy.path), original)));
            files.insert(copy_path(&copy.path), copy.text.into_bytes());
        }
        for (target, certificate) in certificates {
            files.insert(certificate_path(target, module), certificate.text.into_bytes());
        }
        Self { entry, files }
    }
}

impl Bundle {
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
            let copies = library.iter().map(|file| (file.path.clone(), file.text.clone()));
            let all = copies.chain(export::project_files(target, &modules, &library));
            files.extend(all.map(|(path, text)| (format!("{}/{path}", target.name()), text.into_bytes())));
        }
        let manifest = Manifest {
            format: FORMAT,
            version: VERSION.into(),
            exporter: Some(EXPORTER.into()),
            theories,
            verdicts: Vec::new(),
            files: files.iter().map(|(path, content)| (path.clone(), sha256(content))).collect(),
        };
        Self { manifest, files }
    }
}

/// A module for each source: the one that it has among the earlier entries, or else one that nothing has, in any
/// letter case. So adding a source with the stem of another renames nothing.
pub(super) fn modules(sources: &BTreeSet<&str>, earlier: &[Entry]) -> BTreeMap<String, String> {
    let (mut modules, mut taken) = (BTreeMap::new(), BTreeSet::new());
    for Entry { source, module, .. } in earlier {
        if sources.contains(source.as_str()) && could_be_chosen(module) && taken.insert(module.to_lowercase()) {
            modules.insert(source.clone(), module.clone());
        }
    }
    for &source in sources {
        modules.entry(source.to_owned()).or_insert_with(|| {
            let plain = export::module_name(&Path::new(source).file_stem().unwrap_or_default().to_string_lossy());
            let mut names = (1..).map(|n| if n == 1 { plain.clone() } else { format!("{plain}_{n}") });
            names.find(|name| taken.insert(name.to_lowercase())).expect("there are more numbers than modules")
        });
    }
    modules
}

/// A stored module's name goes into fresh certificates, and another release may have allowed more names.
fn could_be_chosen(module: &str) -> bool {
    let is_legal = |name: &str| export::module_name(name) == name;
    let is_number = |text: &str| text.parse::<u32>().is_ok();
    is_legal(module) || module.rsplit_once('_').is_some_and(|(plain, number)| is_legal(plain) && is_number(number))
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
