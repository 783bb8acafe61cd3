//! `verify`, and `archive`, which verifies first.

use std::time::Duration;

use indicatif::ProgressBar;

use super::arguments::{Archive, Format, Kernels, Verify};
use super::console::{Console, GOOD, count};
use super::progress;
use super::report::Report;
use crate::bundle::{Record, archive_obstacle};
use crate::error::{Error, Result, Status};
use crate::export::Target;
use crate::project::Project;
use crate::verify::{Cache, Case, Observer, Outcome, Panel, Stored};
use crate::{system, verify};

pub fn run(arguments: &Verify, project: &Project, console: &Console) -> Result<Status> {
    let stored = Stored::read(&project.output(arguments.path.clone()), project)?;
    let verifier = Verifier::new(&arguments.kernels, project, console);
    let case = stored.into_case(arguments.run_stored, &verifier.cache)?;
    let (status, _) = verifier.verify(&case, arguments.format)?;
    Ok(status)
}

pub fn archive(arguments: &Archive, project: &Project, console: &Console) -> Result<Status> {
    let stored = Stored::read_folder(&project.output(arguments.folder.clone()), project)?;
    if let Some(changed) = stored.changed_source() {
        return Err(Error::rejected(format!("the certificates are stale: {changed}; export again")));
    }
    let output = &arguments.output;
    let require_free_path = || match archive_obstacle(output) {
        Some(obstacle) if !arguments.force => system::refuse(&[(output.clone(), obstacle)]),
        _ => Ok(()),
    };
    require_free_path()?;

    let verifier = Verifier::new(&arguments.kernels, project, console);
    let case = stored.into_case(false, &verifier.cache)?;
    let (status, records) = verifier.verify(&case, Format::Text)?;
    if status != Status::Fine {
        return Err(Error::new(status, "no archive was written"));
    }
    let theories = count(case.bundle.manifest.theories.len(), "theory");
    let packed = case.bundle.pack(records)?;
    // The kernels may have taken minutes.
    require_free_path()?;
    system::write_whole(output, &packed)?;
    console.labelled(GOOD, "wrote", format!("{}, with {theories}", output.display()));
    Ok(Status::Fine)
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

    fn verify(&self, case: &Case, format: Format) -> Result<(Status, Vec<Record>)> {
        let Kernels { target, timeout, .. } = self.arguments;
        let panel = Panel::find(&case.bundle, target, *timeout, self.project, &self.cache);
        let report = Report::start(case, &panel, format, self.console)?;
        let bar = progress::bar("verifying {bar:30} {pos}/{len} {elapsed} {wide_msg}", 0);
        bar.enable_steady_tick(Duration::from_secs(1));
        verify::run(&case.bundle, &panel.installed(), &self.cache, &LiveReport { report: &report, bar })?;
        report.finish(self.project.config.deny_warnings)
    }
}

/// Shows a run of the kernels as it goes.
struct LiveReport<'r, 'a> {
    report: &'r Report<'a>,
    bar: ProgressBar,
}

impl Observer for LiveReport<'_, '_> {
    fn planned(&self, tasks: usize) {
        self.bar.set_length(tasks as u64);
    }

    fn started(&self, path: &str) {
        self.bar.set_message(path.to_owned());
    }

    fn finished(&self) {
        self.bar.inc(1);
    }

    fn settled(&self, theory: usize, target: Target, outcome: &Outcome) {
        self.report.add(theory, target, outcome.clone());
    }
}
