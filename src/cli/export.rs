//! The main command: check, then write certificates.

use super::arguments::{Export, Format};
use super::check::{Checker, Tally};
use super::console::{Console, DOUBTFUL, GOOD};
use crate::bundle::{Accepted, Folder, Recipe, Update};
use crate::error::{Error, Result, Status};
use crate::project::{Input, Project};
use crate::source::visible;

pub fn run(arguments: &Export, project: &Project, console: &Console) -> Result<Status> {
    let selection = project.select(&arguments.sources.paths)?;
    let (sources, recipe) = check(arguments, &selection.inputs, project, console).map_err(nothing_written)?;

    let output = project.output(arguments.output.clone());
    let folder = Folder::claim(&output, selection.inputs.iter().map(|input| input.path.as_path()))?;
    let update = Update::new(&folder, sources, &recipe, |name| !selection.covers(name));
    let removed = folder.write(&update, arguments.sources.force)?;
    for (source, loss) in &update.lost {
        console.labelled(DOUBTFUL, "dropped", format!("{source}, since {loss}"));
    }
    for path in removed {
        console.labelled(GOOD, "removed", output.join(path).display());
    }

    let is_new = |source: &str| selection.inputs.iter().any(|input| input.name == source);
    for entry in update.bundle.manifest.theories.iter().filter(|entry| is_new(&entry.source)) {
        let paths = recipe.targets.iter().map(|target| output.join(&entry.certificates[target]).display().to_string());
        console.labelled(GOOD, "wrote", format!("{} from {}", paths.collect::<Vec<_>>().join(" and "), entry.source));
        for note in super::report::caveats(entry) {
            console.tell(&format!("  {}", visible(&note)));
        }
    }
    Ok(Status::Fine)
}

/// An error about one file, such as a countermodel in the way, is whole as it is.
fn nothing_written(error: Error) -> Error {
    let mut message = error.message.clone();
    if error.file.is_none() {
        message += ", so no certificate was written";
    }
    Error { message, ..error }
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
