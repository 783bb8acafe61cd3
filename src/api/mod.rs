//! The library's three functions. Every public name here is promised to later releases, so there are few.

mod error;
mod verification;

use std::fmt;
use std::num::{NonZeroU64, NonZeroUsize};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

pub use error::{Error, Message};
pub use verification::{ClaimVerdict, Verification};

use crate::bundle::{Accepted, Folder, Recipe, Update};
use crate::error::Attempt;
use crate::export::Target;
use crate::project::Project;
use crate::source::Disk;
use crate::verify::{Cache, Panel, Stored};
use crate::{elab, system};

/// Settings for [`check`], [`export`] and [`verify`]. The defaults are those of the command outside a project.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// For `check` and `verify`: the folder from which sources are named, in place of the current one. A source outside
    /// it has just its file name. In a folder of certificates, a source takes the place of an earlier one of its name.
    pub root: PathBuf,
    /// For `check`: the work that one search may do, unless its file sets a budget.
    pub budget: Option<u64>,
    /// For `check`: once any thread sets this flag, the check soon ends with [`Error::Cancelled`].
    pub cancel: Option<Arc<AtomicBool>>,
    /// The kernels to export for, or to run. If none is listed, `export` takes both, and `verify` each that there are
    /// certificates for.
    pub targets: Vec<Target>,
    /// For `export`: import the library from a copy beside the certificates, instead of embedding it in each.
    pub link: bool,
    /// For `export`: replace files that hml2lean did not write, or that were edited since, and drop another
    /// release's sources that no longer check.
    pub force: bool,
    /// For `verify`: the time that one run of a kernel may take, in place of 15 minutes. It is rounded up to seconds.
    pub timeout: Option<Duration>,
    /// For `verify`: a folder for the cache of verdicts, in place of the user's. A new one makes every kernel run afresh,
    /// and so does one that others can write to.
    pub cache: Option<PathBuf>,
}

impl Options {
    fn project(&self) -> Project {
        Project { root: self.root.clone(), ..Project::default() }
    }

    /// A manifest is TOML, whose numbers are signed.
    fn recordable_budget(&self) -> Option<u64> {
        self.budget.map(|budget| budget.min(i64::MAX.cast_unsigned()))
    }

    fn timeout_seconds(&self) -> Option<NonZeroU64> {
        let seconds = u64::try_from(self.timeout?.as_nanos().div_ceil(1_000_000_000)).unwrap_or(u64::MAX);
        NonZeroU64::new(seconds.max(1))
    }
}

/// A source whose proofs are all right, as far as this program can tell. [`verify`] has the last word.
pub struct Proofs {
    source: Accepted,
    path: PathBuf,
    budget: Option<u64>,
    warnings: Vec<Message>,
}

impl Proofs {
    /// What `hml2lean check` would warn of, such as inconsistent axioms.
    pub fn warnings(&self) -> &[Message] {
        &self.warnings
    }
}

impl fmt::Debug for Proofs {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Proofs").field("path", &self.path).field("warnings", &self.warnings).finish_non_exhaustive()
    }
}

/// What [`export`] did to the folder.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Exported {
    /// The paths of the source's certificates, Lean's first.
    pub certificates: Vec<PathBuf>,
    /// The other sources whose certificates could not be kept, since their copies were damaged or no longer check.
    pub dropped: Vec<String>,
    /// The files of earlier exports that were removed.
    pub removed: Vec<PathBuf>,
}

/// Checks a `.hml` file, with all that it imports.
///
/// # Errors
///
/// [`Error::BadSource`] has every error in the source. Others are [`Error::Io`] and [`Error::Cancelled`].
pub fn check(path: impl AsRef<Path>, options: &Options) -> Result<Proofs, Error> {
    let (path, budget) = (path.as_ref(), options.recordable_budget());
    let settings = elab::CheckOptions { budget, cancel: options.cancel.clone(), ..Default::default() };
    let checked =
        system::on_workers(Some(NonZeroUsize::MIN), || elab::check(path, &Disk, &settings))?.to("read", path)?;
    if checked.was_cancelled {
        return Err(Error::Cancelled);
    }
    let messages = checked.diagnostics.iter().map(|diagnostic| Message::new(diagnostic, &checked.sources)).collect();
    match Accepted::new(options.project().name_of(path)?, path, checked) {
        Some(source) => Ok(Proofs { source, path: path.to_owned(), budget, warnings: messages }),
        None => Err(Error::BadSource { messages }),
    }
}

/// Writes the certificates to a folder, which keeps those of other sources.
///
/// # Errors
///
/// Mostly [`Error::InTheWay`] or [`Error::Io`]. No file is replaced until every new one has been written in full.
pub fn export(proofs: Proofs, folder: impl AsRef<Path>, options: &Options) -> Result<Exported, Error> {
    let (folder, name) = (folder.as_ref(), proofs.source.name.clone());
    let targets = options.project().targets(&options.targets).unwrap_or_else(|| Target::ALL.into());
    let recipe = Recipe { targets, linked: options.link, budget: proofs.budget };

    let claimed = Folder::claim(folder, [proofs.path.as_path()])?;
    let update = system::on_workers(None, || Update::new(&claimed, vec![proofs.source], &recipe, |_| true))?;
    let removed = claimed.write(&update, options.force)?;

    let mut certificates = Vec::new();
    for entry in update.bundle.manifest.theories.iter().filter(|entry| entry.source == name) {
        certificates.extend(recipe.targets.iter().map(|target| folder.join(&entry.certificates[target])));
    }
    Ok(Exported {
        certificates,
        dropped: update.lost.into_iter().map(|(source, _)| source).collect(),
        removed: removed.iter().map(|path| folder.join(path)).collect(),
    })
}

/// Has the kernels on `PATH` check a folder of certificates, or an archive, and audits their axioms.
///
/// It succeeds only if every kernel accepts every claim. Like the command, it gives a kernel no text that it has not
/// reproduced from the stored sources. A folder's sources are also looked for under [`Options::root`] and beside
/// the folder, and one that has changed since the export is among the warnings.
///
/// # Errors
///
/// [`Error::NotVerified`] has the verdicts. If a kernel is missing, none is run, and the error is [`Error::NoKernel`].
/// Others are [`Error::Invalid`], [`Error::Io`] and [`Error::Unusable`].
pub fn verify(path: impl AsRef<Path>, options: &Options) -> Result<Verification, Error> {
    let path = path.as_ref();
    system::on_workers(None, || {
        let (project, cache) = (options.project(), options.cache.clone().map_or_else(Cache::of_user, Cache::at));
        let case = Stored::read(path, &project)?.into_case(false, &cache)?;
        let panel = Panel::find(&case.bundle, &options.targets, options.timeout_seconds(), &project, &cache);
        for (target, kernel) in &panel.members {
            if let Err(missing) = kernel {
                return Err(Error::NoKernel { target: *target, message: missing.to_string() });
            }
        }
        let outcomes = crate::verify::run(&case.bundle, &panel.installed(), &cache, &())?;
        Verification::of(&case, &panel, outcomes)
    })?
}
