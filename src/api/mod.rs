//! The library's three functions. Every public name here is promised to later releases, so there are few.

mod error;
mod verification;

use std::num::{NonZeroU64, NonZeroUsize};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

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
    /// For `check`: the work that one search may do, unless its file sets a budget.
    pub budget: Option<u64>,
    /// For `check`: once any thread sets this flag, the check soon ends with [`Error::Cancelled`].
    pub cancel: Option<Arc<AtomicBool>>,
    /// The kernels to export for, or to run. If none is listed, `export` takes both, and `verify` each that there are
    /// certificates for.
    pub targets: Vec<Target>,
    /// For `export`: import the library from a copy beside the certificates, instead of embedding it in each.
    pub link: bool,
    /// For `export`: replace files that hml2lean did not write, or that were edited since.
    pub force: bool,
    /// For `verify`: the seconds that one run of a kernel may take, in place of 900.
    pub timeout: Option<NonZeroU64>,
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

/// Checks a `.hml` file, with all that it imports.
///
/// # Errors
///
/// [`Error::Rejected`] has every error in the source. Others are [`Error::Io`] and [`Error::Cancelled`].
pub fn check(path: impl AsRef<Path>, options: &Options) -> Result<Proofs, Error> {
    let path = path.as_ref();
    let settings = elab::CheckOptions { budget: options.budget, cancel: options.cancel.clone(), ..Default::default() };
    let checked =
        system::on_workers(Some(NonZeroUsize::MIN), || elab::check(path, &Disk, &settings))?.to("read", path)?;
    if checked.was_cancelled {
        return Err(Error::Cancelled);
    }
    let messages = checked.diagnostics.iter().map(|diagnostic| Message::new(diagnostic, &checked.sources)).collect();
    match Accepted::new(Project::default().name_of(path)?, path, checked) {
        Some(source) => Ok(Proofs { source, path: path.to_owned(), budget: options.budget, warnings: messages }),
        None => Err(Error::Rejected(messages)),
    }
}

/// Writes the certificates to a folder, which keeps those of other sources. Gives their paths, Lean's first.
///
/// # Errors
///
/// Mostly [`Error::InTheWay`] or [`Error::Io`]. The folder is then as it was.
pub fn export(proofs: Proofs, folder: impl AsRef<Path>, options: &Options) -> Result<Vec<PathBuf>, Error> {
    let (folder, name) = (folder.as_ref(), proofs.source.name.clone());
    let is_wanted = |target: &Target| options.targets.is_empty() || options.targets.contains(target);
    let targets = Target::ALL.into_iter().filter(is_wanted).collect();
    let recipe = Recipe { targets, linked: options.link, budget: proofs.budget };

    let claimed = Folder::claim(folder, [proofs.path.as_path()])?;
    let update = system::on_workers(None, || Update::new(&claimed, vec![proofs.source], &recipe, |_| true))?;
    claimed.write(&update, options.force)?;

    let mut paths = Vec::new();
    for entry in update.bundle.manifest.theories.iter().filter(|entry| entry.source == name) {
        paths.extend(recipe.targets.iter().map(|target| folder.join(&entry.certificates[target])));
    }
    Ok(paths)
}

/// Has the kernels on `PATH` check a folder of certificates, or an archive, and audits their axioms.
///
/// It succeeds only if every kernel accepts every claim. Like the command, it gives a kernel no text that it has not
/// reproduced from the stored sources, and it uses the cache of verdicts.
///
/// # Errors
///
/// [`Error::NotVerified`] has the verdicts. [`Error::Invalid`], [`Error::NoKernel`] and [`Error::Io`] come before any.
pub fn verify(path: impl AsRef<Path>, options: &Options) -> Result<Verification, Error> {
    let path = path.as_ref();
    system::on_workers(None, || {
        let (project, cache) = (Project::default(), Cache::of_user());
        let case = Stored::read(path, &project)?.into_case(false, &cache)?;
        let panel = Panel::find(&case.bundle, &options.targets, options.timeout, &project, &cache);
        for (target, kernel) in &panel.members {
            if let Err(missing) = kernel {
                return Err(Error::NoKernel { target: *target, message: missing.to_string() });
            }
        }
        let outcomes = crate::verify::run(&case.bundle, &panel.installed(), &cache, &())?;
        Verification::of(&case, &panel, outcomes)
    })?
}
