//! `check`, which is also the first half of exporting.

use std::collections::HashSet;
use std::path::Path;

use rayon::prelude::*;

use super::arguments::{Check, Format, Sources};
use super::console::{BAD, Console, GOOD, count};
use super::countermodels;
use crate::diagnostic::{Code, Diagnostic, Severity};
use crate::elab::{self, Checked};
use crate::error::{Attempt, Error, Result, Status};
use crate::project::{Input, Project};
use crate::theory::{Claim, Theory};
use crate::{progress, source};

pub fn run(arguments: &Check, project: &Project, console: &Console) -> Result<Status> {
    let inputs = project.select(&arguments.sources.paths)?.inputs;
    let checker = Checker { sources: &arguments.sources, project, console, format: arguments.format };
    let tallies = checker.check(&inputs, |checked| Tally::of(&checked))?;
    if arguments.format == Format::Text {
        console.labelled(GOOD, "checked", Tally::summary(tallies));
    }
    Ok(Status::Fine)
}

pub struct Checker<'a> {
    pub sources: &'a Sources,
    pub project: &'a Project,
    pub console: &'a Console,
    pub format: Format,
}

impl Checker<'_> {
    pub fn budget(&self) -> Option<u64> {
        self.sources.budget.or(self.project.config.budget)
    }

    /// Checks files in parallel and reports on them in order. If all are accepted, gives what `keep` takes of each.
    pub fn check<T: Send>(&self, inputs: &[Input], keep: impl Fn(Checked) -> T + Sync) -> Result<Vec<T>> {
        let bar = (inputs.len() > 1).then(|| progress::bar("checking {bar:30} {pos}/{len}", inputs.len() as u64));
        let check = |input: &Input| {
            let checked = self
                .check_file(input)
                .map(|(checked, reports)| (checked.theory.is_some().then(|| keep(checked)), reports));
            bar.iter().for_each(|bar| bar.inc(1));
            checked
        };
        let results: Vec<_> = inputs.par_iter().with_max_len(1).map(check).collect();
        drop(bar);

        let (mut kept, mut status, mut shown) = (Vec::new(), Status::Fine, HashSet::new());
        for (input, result) in inputs.iter().zip(results) {
            let (accepted, reports) = result.unwrap_or_else(|error| {
                status = status.max(error.status);
                (None, vec![self.render_unreadable(&input.path, &error)])
            });
            // A fault in a file that several others import is shown once.
            for report in reports.into_iter().filter(|report| shown.insert(report.clone())) {
                match self.format {
                    Format::Text => self.console.tell(&format!("{}\n", report.trim_end())),
                    Format::Json => self.console.print(report + "\n")?,
                }
            }
            kept.extend(accepted);
        }
        if kept.len() == inputs.len() {
            return Ok(kept);
        }
        let message = format!("{} of {} did not check", inputs.len() - kept.len(), count(inputs.len(), "file"));
        Err(Error { status: status.max(Status::Rejected), message })
    }

    fn check_file(&self, input: &Input) -> Result<(Checked, Vec<String>)> {
        let options = elab::Options { budget: self.budget() };
        let checked = elab::check(&input.path, &source::read, &options).to("read", &input.path)?;
        if let Some(folder) = &self.sources.countermodels {
            countermodels::write(&checked, &folder.join(&input.name))?;
        }
        let render = |diagnostic: &Diagnostic| match self.format {
            Format::Text => diagnostic.render(&checked.sources, self.console.err.0),
            Format::Json => diagnostic.to_json(&checked.sources),
        };
        let reports = checked.diagnostics.iter().map(render).collect();
        Ok((checked, reports))
    }

    fn render_unreadable(&self, path: &Path, error: &Error) -> String {
        match self.format {
            Format::Text => self.console.label(BAD, "error", error),
            Format::Json => serde_json::json!({
                "file": path.to_string_lossy(),
                "line": 1,
                "column": 1,
                "severity": "error",
                "code": Code::Unreadable.as_str(),
                "message": error.message,
            })
            .to_string(),
        }
    }
}

/// What an accepted file holds.
pub struct Tally {
    theorems: usize,
    refutations: usize,
    obligations: usize,
    warnings: usize,
}

impl Tally {
    pub fn of(checked: &Checked) -> Self {
        let number = |of: fn(&Theory) -> usize| checked.theory.as_ref().map_or(0, of);
        Self {
            theorems: number(|theory| {
                theory
                    .facts
                    .iter()
                    .filter(|fact| fact.location.file == 0 && !matches!(fact.claim, Claim::Axiom(_)))
                    .count()
            }),
            refutations: number(|theory| theory.refuted.len()),
            obligations: number(|theory| theory.obligations.len()),
            warnings: checked.diagnostics.iter().filter(|found| found.severity == Severity::Warning).count(),
        }
    }

    pub fn summary(tallies: Vec<Self>) -> String {
        let total = |of: fn(&Self) -> usize, noun| {
            Some(tallies.iter().map(of).sum()).filter(|&n| n > 0).map(|n| count(n, noun))
        };
        let mut parts = vec![count(tallies.len(), "file"), count(tallies.iter().map(|t| t.theorems).sum(), "theorem")];
        parts.extend(total(|t| t.refutations, "refutation"));
        parts.extend(total(|t| t.warnings, "warning"));
        parts.extend(total(|t| t.obligations, "arithmetic obligation").map(|some| some + " left to the kernels"));
        parts.join(", ")
    }
}
