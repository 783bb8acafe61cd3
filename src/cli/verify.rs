//! `verify`, and `archive`, which verifies first.

use std::fs;
use std::path::Path;
use std::time::Duration;

use rayon::prelude::*;

use super::arguments::{Archive, Format, Kernels, Verify};
use super::console::{Console, GOOD, count};
use super::progress;
use super::report::{Case, Provenance, Report};
use crate::bundle::{Bundle, Comparison, Folder, Outdated, Replay, Verdict, archive_obstacle};
use crate::error::{Attempt, Error, Result, Status};
use crate::export::Target;
use crate::project::{KernelConfig, Project};
use crate::source::folder_of;
use crate::verify::{Cache, Kernel, Key, Outcome};
use crate::{system, verify};

pub fn run(arguments: &Verify, project: &Project, console: &Console) -> Result<Status> {
    let path = project.output(arguments.path.clone());
    let is_folder = fs::metadata(&path).to("read", &path)?.is_dir();
    let stored = if is_folder { read_folder(&path)? } else { Bundle::read_archive(&path)? };
    let on_disk = is_folder.then(|| compare_with_disk(&stored, &path, project));

    let verifier = Verifier::new(&arguments.kernels, project, console);
    let (bundle, provenance) = verifier.choose_certificates(stored, arguments.run_stored)?;
    let (status, _) = verifier.verify(&Case { bundle, provenance, on_disk }, arguments.format)?;
    Ok(status)
}

pub fn archive(arguments: &Archive, project: &Project, console: &Console) -> Result<Status> {
    let folder = project.output(arguments.folder.clone());
    let stored = read_folder(&folder)?;
    let on_disk = compare_with_disk(&stored, &folder, project);
    if let Some(outdated) = on_disk.outdated.iter().find(|outdated| outdated.unreadable.is_none()) {
        return Err(Error::rejected(format!("the certificates are stale: {outdated}; export again")));
    }
    let output = &arguments.output;
    let require_free_path = || match archive_obstacle(output) {
        Some(obstacle) if !arguments.force => system::refuse(&[(output.clone(), obstacle)]),
        _ => Ok(()),
    };
    require_free_path()?;

    let verifier = Verifier::new(&arguments.kernels, project, console);
    let (bundle, provenance) = verifier.choose_certificates(stored, false)?;
    let case = Case { bundle, provenance, on_disk: Some(on_disk) };
    let (status, verdicts) = verifier.verify(&case, Format::Text)?;
    if status != Status::Fine {
        return Err(Error::new(status, "no archive was written"));
    }
    let theories = count(case.bundle.manifest.theories.len(), "theory");
    let packed = case.bundle.pack(verdicts)?;
    // The kernels may have taken minutes.
    require_free_path()?;
    system::write_whole(output, &packed)?;
    console.labelled(GOOD, "wrote", format!("{}, with {theories}", output.display()));
    Ok(Status::Fine)
}

fn read_folder(path: &Path) -> Result<Bundle> {
    Folder::read(path)?.into_bundle()
}

/// Sources are named from where the export ran, which is mostly here, or else beside its folder.
fn compare_with_disk(bundle: &Bundle, folder: &Path, project: &Project) -> Comparison {
    let mut comparison = bundle.compare_with_disk(&[&project.root, folder_of(folder)]);
    if project.holds_sources_of(folder) {
        let gone = |source| Outdated { path: project.root.join(source), unreadable: Some("it is gone".into()) };
        comparison.outdated.extend(comparison.absent.iter().map(gone));
    }
    comparison
}

struct Verifier<'a> {
    arguments: &'a Kernels,
    project: &'a Project,
    console: &'a Console,
    cache: Cache,
}

impl<'a> Verifier<'a> {
    fn new(arguments: &'a Kernels, project: &'a Project, console: &'a Console) -> Self {
        let cache = if arguments.no_cache { Cache::NONE } else { Cache::of_user() };
        if !arguments.no_cache && !cache.is_usable() {
            console.note("verdicts are not cached: set HML2LEAN_CACHE to a folder that only you can write to");
        }
        Self { arguments, project, console, cache }
    }

    /// The certificates to give the kernels: only such as this exporter wrote, unless the user says `run_stored`.
    fn choose_certificates(&self, mut stored: Bundle, run_stored: bool) -> Result<(Bundle, Provenance)> {
        // The manifest holds the hash of every other file.
        let key = Key::new("reproduced", [stored.manifest.to_text().as_str()]);
        if self.cache.get(&key) == Some(true) {
            return Ok((stored, Provenance::Reproduced));
        }
        let writer = stored.manifest.writer();
        match stored.replay()? {
            Replay::Reproduced => {
                self.cache.put(&key, &true);
                Ok((stored, Provenance::Reproduced))
            }
            Replay::Renewed(fresh) if run_stored => {
                stored.manifest.take_doubts_from(&fresh.manifest);
                Ok((stored, Provenance::Unreproduced { writer }))
            }
            Replay::Impossible(_) if run_stored => Ok((stored, Provenance::Unreproduced { writer })),
            Replay::Renewed(fresh) => Ok((fresh, Provenance::Renewed { writer })),
            Replay::Impossible(why) => Err(Error::rejected(format!(
                "the certificates cannot be exported afresh: {why}\n\
                 note: the manifest says that {writer} wrote them, and no kernel was run on them\n\
                 help: if you trust their author, `verify --run-stored` runs them as they are"
            ))),
        }
    }

    fn verify(&self, case: &Case, format: Format) -> Result<(Status, Vec<Verdict>)> {
        let kernels = self.find_kernels(&case.bundle);
        let report = Report::start(case, &kernels, format, self.console)?;
        let found: Vec<_> = kernels.iter().filter_map(|(_, kernel)| kernel.as_ref().ok()).collect();
        let bar = progress::bar("verifying {bar:30} {pos}/{len} {elapsed} {wide_msg}", 0);
        bar.enable_steady_tick(Duration::from_secs(1));
        let listener = |theory, target, outcome: &Outcome| report.add(theory, target, outcome.clone());
        verify::run(&case.bundle, &found, &self.cache, &bar, &listener)?;
        drop(bar);
        report.finish(self.project.config.deny_warnings)
    }

    fn find_kernels(&self, bundle: &Bundle) -> Vec<(Target, Result<Kernel>)> {
        let is_present =
            |target: &Target| bundle.manifest.theories.iter().any(|entry| entry.certificates.contains_key(target));
        let targets = match &self.arguments.target[..] {
            [] => Target::ALL.into_iter().filter(is_present).collect(),
            named => self.project.targets(named).unwrap_or_default(),
        };
        let find = |&target| {
            let mut config: KernelConfig = self.project.config.kernel(target).clone();
            config.timeout = self.arguments.timeout.or(config.timeout);
            (target, Kernel::find(target, &config, &self.project.root, &self.cache))
        };
        targets.par_iter().map(find).collect()
    }
}
