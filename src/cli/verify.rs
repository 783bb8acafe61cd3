//! `verify`, and `archive`, which verifies first.

use std::fs;
use std::path::Path;

use rayon::prelude::*;

use super::arguments::{Archive, Format, Kernels, Verify};
use super::console::{Console, GOOD, count};
use super::report::Report;
use crate::bundle::{Bundle, Folder, VERSION};
use crate::error::{Attempt, Error, Result, Status};
use crate::export::Target;
use crate::project::{KernelConfig, Project};
use crate::system::write_whole;
use crate::verify::{Cache, Kernel, Key};
use crate::{progress, verify};

pub fn run(arguments: &Verify, project: &Project, console: &Console) -> Result<Status> {
    let verified = open(&project.output(arguments.path.clone()), project, console).and_then(|bundle| {
        let cache = cache(&arguments.kernels, console);
        let doubt = compare_with_sources(&bundle, &cache)?;
        run_kernels(&bundle, doubt, &arguments.kernels, project, &cache)?.show(arguments.format, console)
    });
    match verified {
        Err(error) if arguments.format == Format::Json => {
            console.print(format!("{}\n", serde_json::json!({ "type": "error", "message": error.message })))?;
            Err(error)
        }
        verified => verified,
    }
}

pub fn archive(arguments: &Archive, project: &Project, console: &Console) -> Result<Status> {
    let bundle = read_folder(&project.output(arguments.folder.clone()))?;
    if let Some(source) = bundle.outdated_sources(&project.root).first() {
        return Err(Error::rejected(format!(
            "the certificates are stale: {} has changed; export again",
            source.display()
        )));
    }
    let cache = cache(&arguments.kernels, console);
    if bundle.manifest.version != VERSION {
        return Err(Error::rejected(format!(
            "hml2lean {} wrote the certificates; export them again",
            bundle.manifest.version
        )));
    }
    compare_with_sources(&bundle, &cache)?;
    let report = run_kernels(&bundle, None, &arguments.kernels, project, &cache)?;
    match report.show(Format::Text, console)? {
        Status::Fine => {}
        status => return Err(Error { status, message: "no archive was written".into() }),
    }
    let (verdicts, theories) = (report.verdicts(), count(bundle.manifest.theories.len(), "theory"));
    write_whole(&arguments.output, &bundle.pack(verdicts)?)?;
    console.labelled(GOOD, "wrote", format!("{}, with {theories}", arguments.output.display()));
    Ok(Status::Fine)
}

fn open(path: &Path, project: &Project, console: &Console) -> Result<Bundle> {
    if !fs::metadata(path).to("read", path)?.is_dir() {
        return Bundle::read_archive(path);
    }
    let bundle = read_folder(path)?;
    for source in bundle.outdated_sources(&project.root) {
        console
            .warning(format!("{} has changed since it was exported; this verifies its earlier text", source.display()));
    }
    Ok(bundle)
}

fn read_folder(path: &Path) -> Result<Bundle> {
    Folder::read(path)?.into_bundle()
}

fn cache(arguments: &Kernels, console: &Console) -> Cache {
    if arguments.no_cache {
        return Cache::NONE;
    }
    let cache = Cache::of_user();
    if !cache.is_usable() {
        console.warning("verdicts are not cached: set HML2LEAN_CACHE to a folder that only you can write to");
    }
    cache
}

/// Gives a warning if it cannot be told whether the certificates prove what their sources state.
fn compare_with_sources(bundle: &Bundle, cache: &Cache) -> Result<Option<String>> {
    // The manifest holds the hash of every other file.
    let key = Key::new("faithful", [bundle.manifest.to_text().as_str()]);
    if cache.get(&key) == Some(true) {
        return Ok(None);
    }
    let version = &bundle.manifest.version;
    match bundle.departure_from_sources() {
        None => {
            cache.put(&key, &true);
            Ok(None)
        }
        Some(departure) if version == VERSION => Err(Error::rejected(format!(
            "the certificates do not match their sources: {departure}\n\
             note: the manifest says that hml2lean {VERSION} wrote them, and that release writes something else"
        ))),
        Some(_) => Ok(Some(format!(
            "cannot tell whether the certificates prove what their sources state: another version, hml2lean {version}, \
             wrote them, and this is {VERSION}\n\
             help: read the statements in the certificates, verify with that version, or export sources/ again"
        ))),
    }
}

fn run_kernels<'a>(
    bundle: &'a Bundle,
    doubt: Option<String>,
    arguments: &Kernels,
    project: &Project,
    cache: &Cache,
) -> Result<Report<'a>> {
    let is_present =
        |target: &Target| bundle.manifest.theories.iter().any(|entry| entry.certificates.contains_key(target));
    let targets = match &arguments.target[..] {
        [] => Target::ALL.into_iter().filter(is_present).collect(),
        named => project.targets(named).unwrap_or_default(),
    };
    let find = |&target| {
        let mut config: KernelConfig = project.config.kernel(target).clone();
        config.timeout = arguments.timeout.or(config.timeout);
        (target, Kernel::find(target, &config, &project.root, cache))
    };
    let kernels: Vec<_> = targets.par_iter().map(find).collect();
    let found: Vec<_> = kernels.iter().filter_map(|(_, kernel)| kernel.as_ref().ok()).collect();
    let bar = progress::bar("verifying {bar:30} {pos}/{len} {elapsed} {wide_msg}", 0);
    bar.enable_steady_tick(std::time::Duration::from_secs(1));
    let outcomes = verify::run(bundle, &found, cache, &bar)?;
    drop(bar);
    Ok(Report::new(bundle, doubt, kernels, outcomes))
}
