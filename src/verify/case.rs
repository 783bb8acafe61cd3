//! Chooses the certificates to give the kernels, and compares them with their sources.
//!
//! Only text that this exporter has written goes to a kernel, unless the user asks for the stored files by name.

use std::fs;
use std::path::Path;

use serde::Serialize;

use super::cache::{Cache, Key};
use super::{Outcome, Panel};
use crate::bundle::{Bundle, Comparison, Folder, Outdated, Replay};
use crate::error::{Attempt, Error, Result};
use crate::export::Target;
use crate::project::Project;
use crate::source::folder_of;

/// A folder or an archive as it was found. Its hashes are right; nothing else is known of its certificates.
pub struct Stored {
    bundle: Bundle,
    on_disk: Option<Comparison>,
}

/// What is put to the kernels, and what is known of it beforehand.
pub struct Case {
    pub bundle: Bundle,
    pub provenance: Provenance,
    /// `None` for an archive, which stands apart from any project.
    pub on_disk: Option<Comparison>,
}

/// Which certificates the kernels are given.
pub enum Provenance {
    /// The stored ones, which are what this exporter makes of their sources.
    Reproduced,
    /// Fresh ones, since this other exporter wrote those that are stored.
    Renewed { writer: String },
    /// The stored ones, at the user's wish, though this other exporter wrote them.
    Unreproduced { writer: String },
}

/// A doubt that leaves the verdicts as they are. Its fields are those of the command's JSON.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Warning {
    pub kind: WarningKind,
    /// The path of the file that has changed or cannot be read, or else the source's name in the manifest.
    /// `None` if it is about no one source.
    pub source: Option<String>,
    /// The kernel that gave it, if one did.
    pub kernel: Option<Target>,
    pub message: String,
}

/// What a [`Warning`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum WarningKind {
    /// A source has changed since the export, so the verdicts are on its earlier text.
    ChangedSource,
    /// A source cannot be read, to be compared with its copy.
    UnreadableSource,
    /// Another exporter's certificates were run as they are stored.
    NotCompared,
    /// A source's axioms are inconsistent, and it does not say so.
    Inconsistent,
    /// The kernel's own warning.
    Kernel,
}

impl Stored {
    pub fn read(path: &Path, project: &Project) -> Result<Self> {
        if fs::metadata(path).to("read", path)?.is_dir() {
            return Self::read_folder(path, project);
        }
        Ok(Self { bundle: Bundle::read_archive(path)?, on_disk: None })
    }

    pub fn read_folder(folder: &Path, project: &Project) -> Result<Self> {
        let bundle = Folder::read(folder)?.into_bundle()?;
        // Sources are named from where the export ran, which is mostly here, or else beside its folder.
        let mut comparison = bundle.compare_with_disk(&[&project.root, folder_of(folder)]);
        if project.holds_sources_of(folder) {
            let gone = |source| Outdated { path: project.root.join(source), unreadable: Some("it is gone".into()) };
            comparison.outdated.extend(comparison.absent.iter().map(gone));
        }
        Ok(Self { bundle, on_disk: Some(comparison) })
    }

    pub fn changed_source(&self) -> Option<&Outdated> {
        self.on_disk.as_ref()?.changed_source()
    }

    /// Exports the stored sources again. With `run_stored`, another exporter's certificates are kept as they are.
    pub fn into_case(self, run_stored: bool, cache: &Cache) -> Result<Case> {
        let Self { mut bundle, on_disk } = self;
        // The manifest holds the hash of every other file.
        let key = Key::new("reproduced", [bundle.manifest.to_text().as_str()]);
        if cache.get(&key) == Some(true) {
            return Ok(Case { bundle, provenance: Provenance::Reproduced, on_disk });
        }
        let writer = bundle.manifest.writer();
        let provenance = match bundle.replay()? {
            Replay::Reproduced => {
                cache.put(&key, &true);
                Provenance::Reproduced
            }
            Replay::Renewed(fresh) if run_stored => {
                bundle.manifest.take_doubts_from(&fresh.manifest);
                Provenance::Unreproduced { writer }
            }
            Replay::Renewed(fresh) => {
                bundle = fresh;
                Provenance::Renewed { writer }
            }
            Replay::Impossible(_) if run_stored => Provenance::Unreproduced { writer },
            Replay::Impossible(why) => {
                return Err(Error::rejected(format!(
                    "the certificates cannot be exported afresh: {why}\n\
                     note: the manifest says that {writer} wrote them, and no kernel was run on them\n\
                     help: if you trust their author, `verify --run-stored` runs them as they are"
                )));
            }
        };
        Ok(Case { bundle, provenance, on_disk })
    }
}

impl Case {
    fn outdated(&self) -> &[Outdated] {
        self.on_disk.as_ref().map_or(&[], |comparison| &comparison.outdated)
    }

    /// Whether this exporter writes the certificates that are run, so that they state what the manifest says.
    pub fn is_reproduced(&self) -> bool {
        !matches!(self.provenance, Provenance::Unreproduced { .. })
    }

    pub fn is_renewed(&self) -> bool {
        matches!(self.provenance, Provenance::Renewed { .. })
    }

    /// Whether the certificates that are run prove what their sources state, and no source is known to have changed.
    /// `None` if that cannot be told.
    pub fn matches_sources(&self) -> Option<bool> {
        if self.on_disk.as_ref().is_some_and(|comparison| comparison.changed_source().is_some()) {
            return Some(false);
        }
        let is_compared = self.outdated().is_empty() && self.is_reproduced();
        is_compared.then_some(true)
    }

    /// What to say if this outcome shows that its kernel cannot compile the library.
    pub fn unfit_kernel(&self, panel: &Panel, target: Target, outcome: &Outcome) -> Option<Error> {
        let failure = outcome.as_ref().err().filter(|failure| failure.is_unfit_kernel())?;
        let kernel = panel.get(target)?;
        if self.is_reproduced() {
            return Some(kernel.unfit(failure));
        }
        Some(Error::unusable(format!(
            "this {} cannot compile the stored library, so it gives no verdict on the proofs\n\
             found: {}\ncause: {failure}\nhelp: verify without --run-stored, or with the kernel that it was written for",
            kernel.target.title(),
            kernel.version
        )))
    }

    /// Those that no kernel is needed for.
    pub fn warnings(&self) -> Vec<Warning> {
        let mut warnings = Vec::new();
        let mut warn = |kind, source, message| warnings.push(Warning { kind, source, kernel: None, message });
        for outdated in self.outdated() {
            let kind = match outdated.unreadable {
                Some(_) => WarningKind::UnreadableSource,
                None => WarningKind::ChangedSource,
            };
            let source = outdated.path.to_string_lossy().into_owned();
            warn(kind, Some(source), format!("{outdated}; this verifies its earlier text"));
        }
        if let Provenance::Unreproduced { writer } = &self.provenance {
            let message = format!(
                "cannot tell whether the certificates prove what their sources state: {writer} wrote them\n\
                 help: read the statements in the certificates, or verify without --run-stored"
            );
            warn(WarningKind::NotCompared, None, message);
        }
        for entry in self.bundle.manifest.theories.iter().filter(|entry| entry.is_unexpectedly_inconsistent()) {
            let message = format!(
                "the axioms of {} are inconsistent, so its theorems say nothing\n\
                 help: if that is the point of the file, declare `inconsistent` in it",
                entry.source
            );
            warn(WarningKind::Inconsistent, Some(entry.source.clone()), message);
        }
        warnings
    }
}
