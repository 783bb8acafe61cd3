//! `diff`: how a folder differs from a fresh export.

use std::collections::BTreeSet;
use std::path::Path;
use std::time::Duration;

use similar::TextDiff;

use super::arguments::Export;
use super::console::{BAD, Console, GOOD, HEADING, Paint, count};
use crate::bundle::{Bundle, Folder, MANIFEST, Update};
use crate::error::{Error, Result, Status};
use crate::project::Project;
use crate::source::visible;

/// After this long on one file, a correct diff is shown that may not be the shortest.
const PATIENCE: Duration = Duration::from_secs(2);

pub fn run(arguments: &Export, project: &Project, console: &Console) -> Result<Status> {
    let inputs = project.select(&arguments.sources.paths)?.inputs;
    let (sources, mut recipe) = super::export::check(arguments, &inputs, project, console)?;
    let output = project.output(arguments.output.clone());
    let folder = Folder::read(&output)?;

    // What neither the options nor hml.toml say is taken from the folder.
    if let Some(stored) = folder.manifest.as_ref().map(|manifest| &manifest.theories) {
        recipe.linked |= !project.has_config && !arguments.no_link && stored.iter().all(|entry| entry.linked);
        if project.targets(&arguments.target).is_none() {
            recipe.targets.retain(|target| stored.iter().any(|entry| entry.certificates.contains_key(target)));
        }
    }
    let Bundle { manifest, files: mut fresh } = Update::new(&folder, sources, &recipe, |_| false).bundle;
    let files = fresh.len() + 1;
    let is_manifest_stale = folder.has_other_manifest_than(&manifest);
    let mut stored = folder.files;
    if is_manifest_stale {
        fresh.insert(MANIFEST.into(), manifest.to_text().into_bytes());
        stored.extend(folder.manifest_text.map(|text| (MANIFEST.into(), text)));
    }

    let mut differing = 0;
    for name in stored.keys().chain(fresh.keys()).collect::<BTreeSet<_>>() {
        let path = output.join(name);
        let report = match (stored.get(name), fresh.get(name)) {
            (stored, fresh) if stored == fresh => continue,
            (Some(stored), Some(fresh)) => unified(&path, stored, fresh, console.out),
            (None, _) => format!("{}: {}\n", console.out.with(BAD, "missing"), visible(&path.to_string_lossy())),
            (_, None) => format!("{}: {}\n", console.out.with(BAD, "orphaned"), visible(&path.to_string_lossy())),
        };
        console.print(report)?;
        differing += 1;
    }
    if differing > 0 {
        return Err(Error::rejected(format!(
            "{} is stale in {}; export again",
            output.display(),
            count(differing, "file")
        )));
    }
    console.labelled(GOOD, "fresh", format!("all {} in {}", count(files, "file"), output.display()));
    Ok(Status::Fine)
}

fn unified(path: &Path, stored: &[u8], fresh: &[u8], paint: Paint) -> String {
    let (stored, fresh) = (String::from_utf8_lossy(stored), String::from_utf8_lossy(fresh));
    let diff = TextDiff::configure().timeout(PATIENCE).diff_lines(&*stored, &*fresh);
    let (old, new) = (format!("{}\t(stored)", path.display()), format!("{}\t(fresh)", path.display()));
    let text = diff.unified_diff().header(&old, &new).to_string();
    if !paint.0 {
        return text;
    }
    let line = |line: &str| match line.as_bytes().first() {
        Some(b'-') => paint.with(BAD, line) + "\n",
        Some(b'+') => paint.with(GOOD, line) + "\n",
        Some(b'@') => paint.with(HEADING, line) + "\n",
        _ => format!("{line}\n"),
    };
    visible(&text).lines().map(line).collect()
}
