//! `check`, which is also the first half of exporting.

use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

use rayon::prelude::*;

use super::arguments::{Check, Format, Sources};
use super::console::{BAD, Console, GOOD, count};
use super::countermodels::{self, ModelFiles};
use super::progress::{self, SearchBars};
use crate::diagnostic::{Code, Diagnostic, Severity};
use crate::elab::{self, Checked};
use crate::error::{Attempt, Error, Result, Status};
use crate::project::{Input, Project};
use crate::theory::{Claim, Theory};
use crate::{source, system};

pub const WARNINGS_DENIED: &str = "warnings are denied (--no-deny-warnings lets them pass)";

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
        // Ctrl-C cancels the checks, so that what they have found is still shown.
        let reprieve = system::Reprieve::new();
        let options = elab::CheckOptions {
            budget: self.budget(),
            cancel: Some(reprieve.flag()),
            observer: Some(Arc::new(SearchBars)),
            analyse: false,
        };
        let bar = (inputs.len() > 1).then(|| progress::bar("checking {bar:30} {pos}/{len}", inputs.len() as u64));
        let check = |input: &Input| {
            let findings = self.check_file(input, &options, &keep);
            bar.iter().for_each(|bar| bar.inc(1));
            findings
        };
        let results: Vec<_> = inputs.par_iter().with_max_len(1).map(check).collect();
        drop(bar);

        let (mut kept, mut models, mut shown) = (Vec::new(), Vec::new(), HashSet::new());
        let (mut status, mut has_warnings, mut unfinished) = (Status::Rejected, false, 0);
        for (input, result) in inputs.iter().zip(results) {
            let reports = match result {
                Ok(findings) => {
                    kept.extend(findings.kept);
                    models.extend(findings.models);
                    has_warnings |= findings.has_warnings;
                    unfinished += usize::from(findings.was_cancelled);
                    findings.reports
                }
                Err(error) => {
                    status = status.max(error.status);
                    vec![self.render_unreadable(&input.path, &error)]
                }
            };
            // A fault in a file that several others import is shown once.
            for report in reports.into_iter().filter(|report| shown.insert(report.clone())) {
                match self.format {
                    Format::Text => self.console.tell(&format!("{}\n", report.trim_end())),
                    Format::Json => self.console.print(report + "\n")?,
                }
            }
        }
        if unfinished > 0 {
            self.console.note(format!("interrupted, with {} not checked to the end", count(unfinished, "file")));
        }
        drop(reprieve);
        countermodels::write(&models, self.sources.force)?;
        if kept.len() < inputs.len() {
            let (failed, files) = (inputs.len() - kept.len(), count(inputs.len(), "file"));
            return Err(Error::new(status, format!("{failed} of {files} did not check")));
        }
        if has_warnings && self.project.config.deny_warnings {
            return Err(Error::rejected(WARNINGS_DENIED));
        }
        Ok(kept)
    }

    fn check_file<T>(
        &self,
        input: &Input,
        options: &elab::CheckOptions,
        keep: impl Fn(Checked) -> T,
    ) -> Result<Findings<T>> {
        let checked = elab::check(&input.path, &source::Disk, options).to("read", &input.path)?;
        let render = |diagnostic: &Diagnostic| match self.format {
            Format::Text => diagnostic.render(&checked.sources, self.console.err.0),
            Format::Json => diagnostic.to_json(&checked.sources),
        };
        let models = match &self.sources.countermodels {
            Some(folder) => countermodels::of(&checked, &folder.join(&input.name)),
            None => Vec::new(),
        };
        Ok(Findings {
            reports: checked.diagnostics.iter().map(render).collect(),
            has_warnings: checked.diagnostics.iter().any(|found| found.severity == Severity::Warning),
            was_cancelled: checked.was_cancelled,
            models,
            kept: checked.theory.is_some().then(|| keep(checked)),
        })
    }

    fn render_unreadable(&self, path: &Path, error: &Error) -> String {
        match self.format {
            Format::Text => self.console.label(BAD, "error", error),
            Format::Json => file_error(path, error),
        }
    }
}

/// What came of checking one file.
struct Findings<T> {
    reports: Vec<String>,
    has_warnings: bool,
    was_cancelled: bool,
    models: Vec<ModelFiles>,
    /// There is one if the file was accepted.
    kept: Option<T>,
}

/// A file that cannot be used at all, in the JSON form of a diagnostic.
pub fn file_error(path: &Path, error: &Error) -> String {
    serde_json::json!({
        "file": path.to_string_lossy(),
        "line": 1,
        "column": 1,
        "severity": "error",
        "code": Code::Unreadable.as_str(),
        "message": error.message,
    })
    .to_string()
}

/// What an accepted file holds.
pub struct Tally {
    theorems: usize,
    refutations: usize,
    obligations: usize,
    open: usize,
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
            open: number(|theory| theory.open_obligations().count()),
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
        let open: usize = tallies.iter().map(|t| t.open).sum();
        parts.extend((open > 0).then(|| format!("{open} of them open")));
        parts.join(", ")
    }
}
