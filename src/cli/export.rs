//! The main command: check, then write certificates.

use std::path::Path;

use super::arguments::{Export, Format};
use super::check::{Checker, Tally};
use super::console::{Console, GOOD, printable};
use crate::bundle::{Accepted, Bundle, Folder, Recipe};
use crate::error::{Error, Result, Status};
use crate::project::{Input, Project};

pub fn run(arguments: &Export, project: &Project, console: &Console) -> Result<Status> {
    let selection = project.select(&arguments.sources.paths)?;
    let (sources, recipe) = check(arguments, &selection.inputs, project, console)
        .map_err(|error| Error { message: format!("{error}, so no certificate was written"), ..error })?;

    let output = project.output(arguments.output.clone());
    let folder = Folder::claim(&output, selection.inputs.iter().map(|input| input.path.as_path()))?;
    // A folder that was walked has no other sources than those just found.
    let keeps = |name: &str| !selection.folders.iter().any(|walked| Path::new(name).starts_with(walked));
    let bundle = Bundle::update(&folder, sources, &recipe, keeps);
    for path in folder.write(&bundle)? {
        console.labelled(GOOD, "removed", output.join(path).display());
    }

    let is_new = |source: &str| selection.inputs.iter().any(|input| input.name == source);
    for entry in bundle.manifest.theories.iter().filter(|entry| is_new(&entry.source)) {
        let paths = recipe.targets.iter().map(|target| output.join(&entry.certificates[target]).display().to_string());
        console.labelled(GOOD, "wrote", format!("{} from {}", paths.collect::<Vec<_>>().join(" and "), entry.source));
        for note in super::report::caveats(entry) {
            console.tell(&format!("  {}", printable(&note)));
        }
    }
    Ok(Status::Fine)
}

/// Checks the sources, and settles how to export them.
pub fn check(
    arguments: &Export,
    inputs: &[Input],
    project: &Project,
    console: &Console,
) -> Result<(Vec<Accepted>, Recipe)> {
    let checker = Checker { sources: &arguments.sources, project, console, format: Format::Text };
    let checked = checker.check(inputs, |checked| checked)?;
    console.labelled(GOOD, "checked", Tally::summary(checked.iter().map(Tally::of).collect()));
    let accept = |(input, checked): (&Input, _)| Accepted::new(input.name.clone(), &input.path, checked);
    let recipe = Recipe {
        targets: project.targets(&arguments.target).unwrap_or_else(|| crate::export::Target::ALL.into()),
        linked: arguments.link || project.config.link && !arguments.no_link,
        budget: checker.budget(),
    };
    Ok((inputs.iter().zip(checked).filter_map(accept).collect(), recipe))
}
