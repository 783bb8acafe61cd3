//! The verdicts of `verify`, as they come. What is to be said is decided here once; `text` and `json` only word it.

mod column;
mod json;
mod text;

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

use column::Column;
use serde::Serialize;
pub use text::caveats;

use super::arguments::Format;
use super::console::Console;
use crate::bundle::{self, Bundle, Comparison, Entry, Outdated};
use crate::error::{Error, Result, Status};
use crate::export::Target;
use crate::verify::{Failure, Kernel, Outcome};

/// What is put to the kernels, and what is known of it beforehand.
pub struct Case {
    pub bundle: Bundle,
    pub provenance: Provenance,
    /// `None` for an archive, which stands apart from any project.
    pub on_disk: Option<Comparison>,
}

/// Which certificates the kernels are given.
pub enum Provenance {
    /// The stored ones, which are what this exporter makes of their sources.
    Reproduced,
    /// Fresh ones, since this other exporter wrote those that are stored.
    Renewed { writer: String },
    /// The stored ones, at the user's wish, though this other exporter wrote them.
    Unreproduced { writer: String },
}

/// Each kernel that was asked for, or why it cannot be run.
pub type Kernels = [(Target, Result<Kernel>)];

/// Its fields are the JSON format.
#[derive(Serialize)]
struct Warning {
    kind: WarningKind,
    source: Option<String>,
    kernel: Option<Target>,
    message: String,
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "kebab-case")]
enum WarningKind {
    ChangedSource,
    UnreadableSource,
    NotCompared,
    Inconsistent,
    Kernel,
}

/// The end of a run.
struct Summary<'a> {
    case: &'a Case,
    kernels: &'a Kernels,
    /// For each theory, a column for each kernel.
    columns: &'a [Vec<Column>],
    status: Status,
    /// How many warnings fail the run.
    denied: usize,
}

/// The two forms of a report.
trait Printer: Send {
    fn kernel(&mut self, kernel: &Kernel) -> Result<()>;
    fn unusable_kernel(&mut self, target: Target, why: &Error) -> Result<()>;
    fn note(&mut self, message: &str) -> Result<()>;
    fn warning(&mut self, warning: &Warning) -> Result<()>;
    /// `columns` has the verdicts on every theory so far. The last one for `theory` is new.
    fn verdict(&mut self, theory: usize, columns: &[Vec<Column>]) -> Result<()>;
    fn summary(&mut self, summary: &Summary) -> Result<()>;
}

pub struct Report<'a> {
    case: &'a Case,
    kernels: &'a Kernels,
    printed: Mutex<Printed<'a>>,
}

struct Printed<'a> {
    printer: Box<dyn Printer + 'a>,
    /// For each theory, in the order in which they came.
    columns: Vec<Vec<Column>>,
    warnings: usize,
    /// The kernels that are known not to compile the library.
    unfit: BTreeSet<Target>,
    /// The first failure to print. The kernels go on, so that their verdicts are cached.
    result: Result<()>,
}

impl<'a> Report<'a> {
    /// Prints what is known before any kernel runs.
    pub fn start(case: &'a Case, kernels: &'a Kernels, format: Format, console: &'a Console) -> Result<Self> {
        let theories = &case.bundle.manifest.theories;
        let printer: Box<dyn Printer> = match format {
            Format::Text => Box::new(text::Text::new(case, kernels, console)),
            Format::Json => Box::new(json::Json { theories, console }),
        };
        let columns = theories.iter().map(|_| Vec::new()).collect();
        let mut printed = Printed { printer, columns, warnings: 0, unfit: BTreeSet::new(), result: Ok(()) };
        for (target, kernel) in kernels {
            match kernel {
                Ok(kernel) => printed.printer.kernel(kernel)?,
                Err(missing) => printed.printer.unusable_kernel(*target, missing)?,
            }
        }
        if let Provenance::Renewed { writer } = &case.provenance {
            printed.printer.note(&format!(
                "{writer} wrote the stored certificates, so they were not run\n\
                 their sources were exported afresh, the manifest's claims were checked against them, \
                 and the verdicts are on the fresh certificates"
            ))?;
        }
        case.warnings().iter().try_for_each(|warning| printed.warn(warning))?;

        let report = Self { case, kernels, printed: Mutex::new(printed) };
        report.add_what_cannot_run();
        Ok(report)
    }

    fn add_what_cannot_run(&self) {
        for (theory, entry) in self.case.bundle.manifest.theories.iter().enumerate() {
            for (target, kernel) in self.kernels {
                let reason = match kernel {
                    Err(missing) => missing.clone(),
                    Ok(_) if entry.certificates.contains_key(target) => continue,
                    Ok(_) => {
                        Error::unusable(format!("there is no certificate; export with --target {}", target.name()))
                    }
                };
                self.add(theory, *target, Err(Failure::NotRun(reason)));
            }
        }
    }

    /// Prints one kernel's verdict on one theory.
    pub fn add(&self, theory: usize, target: Target, outcome: Outcome) {
        let entry = &self.case.bundle.manifest.theories[theory];
        let column = Column::new(&self.case.bundle, entry, target, outcome);
        let unfit = match (&column.outcome, found(self.kernels, target)) {
            (Err(failure), Some(kernel)) if failure.is_unfit_kernel() => Some(self.case.unfit(kernel, failure)),
            _ => None,
        };
        let mut printed = self.printed.lock().unwrap_or_else(PoisonError::into_inner);
        let result = printed.add(theory, entry, column, unfit);
        if printed.result.is_ok() {
            printed.result = result;
        }
    }

    /// Prints the summary. Also gives the verdicts for an archive to record.
    pub fn finish(self, deny_warnings: bool) -> Result<(Status, Vec<bundle::Verdict>)> {
        let Self { case, kernels, printed } = self;
        let Printed { mut printer, mut columns, warnings, result, .. } =
            printed.into_inner().unwrap_or_else(PoisonError::into_inner);
        result?;
        columns.iter_mut().for_each(|columns| columns.sort_by_key(|column| column.target));

        let denied = if deny_warnings { warnings } else { 0 };
        let mut status = columns.iter().flatten().map(Column::status).max().unwrap_or(Status::Unusable);
        if denied > 0 {
            status = status.max(Status::Rejected);
        }
        printer.summary(&Summary { case, kernels, columns: &columns, status, denied })?;

        let mut verdicts = Vec::new();
        for (entry, columns) in case.bundle.manifest.theories.iter().zip(&columns) {
            verdicts.extend(columns.iter().filter_map(|column| record(entry, column, found(kernels, column.target)?)));
        }
        Ok((status, verdicts))
    }
}

impl Printed<'_> {
    fn warn(&mut self, warning: &Warning) -> Result<()> {
        self.warnings += 1;
        self.printer.warning(warning)
    }

    fn add(&mut self, theory: usize, entry: &Entry, column: Column, unfit: Option<Error>) -> Result<()> {
        let target = column.target;
        let warnings = column.outcome.as_ref().map(|acceptance| acceptance.warnings.clone()).unwrap_or_default();
        self.columns[theory].push(column);
        if let Some(why) = unfit
            && self.unfit.insert(target)
        {
            self.printer.unusable_kernel(target, &why)?;
        }
        self.printer.verdict(theory, &self.columns)?;
        for message in warnings {
            let source = Some(entry.source.clone());
            self.warn(&Warning { kind: WarningKind::Kernel, source, kernel: Some(target), message })?;
        }
        Ok(())
    }
}

impl Case {
    fn outdated(&self) -> &[Outdated] {
        self.on_disk.as_ref().map_or(&[], |comparison| &comparison.outdated)
    }

    /// Whether this exporter writes the certificates that are run, so that they state what the manifest says.
    fn is_reproduced(&self) -> bool {
        !matches!(self.provenance, Provenance::Unreproduced { .. })
    }

    /// What to say when a kernel cannot compile the library.
    fn unfit(&self, kernel: &Kernel, failure: &Failure) -> Error {
        if self.is_reproduced() {
            return kernel.unfit(failure);
        }
        Error::unusable(format!(
            "this {} cannot compile the stored library, so it gives no verdict on the proofs\n\
             found: {}\ncause: {failure}\nhelp: verify without --run-stored, or with the kernel that it was written for",
            kernel.target.title(),
            kernel.version
        ))
    }

    fn warnings(&self) -> Vec<Warning> {
        let mut warnings = Vec::new();
        let mut warn = |kind, source, message| warnings.push(Warning { kind, source, kernel: None, message });
        for outdated in self.outdated() {
            let kind = match outdated.unreadable {
                Some(_) => WarningKind::UnreadableSource,
                None => WarningKind::ChangedSource,
            };
            let source = outdated.path.to_string_lossy().into_owned();
            warn(kind, Some(source), format!("{outdated}; this verifies its earlier text"));
        }
        if let Provenance::Unreproduced { writer } = &self.provenance {
            let message = format!(
                "cannot tell whether the certificates prove what their sources state: {writer} wrote them\n\
                 help: read the statements in the certificates, or verify without --run-stored"
            );
            warn(WarningKind::NotCompared, None, message);
        }
        for Entry { source, .. } in
            self.bundle.manifest.theories.iter().filter(|entry| entry.is_unexpectedly_inconsistent())
        {
            let message = format!(
                "the axioms of {source} are inconsistent, so its theorems say nothing\n\
                 help: if that is the point of the file, declare `inconsistent` in it"
            );
            warn(WarningKind::Inconsistent, Some(source.clone()), message);
        }
        warnings
    }

    /// Whether the certificates that are run prove what their sources state, and no source is known to have changed.
    /// `None` if that cannot be told.
    fn matches_sources(&self) -> Option<bool> {
        if self.outdated().iter().any(|outdated| outdated.unreadable.is_none()) {
            return Some(false);
        }
        let is_compared = self.outdated().is_empty() && self.is_reproduced();
        is_compared.then_some(true)
    }
}

fn found(kernels: &Kernels, target: Target) -> Option<&Kernel> {
    kernels.iter().find(|(other, _)| *other == target)?.1.as_ref().ok()
}

fn record(entry: &Entry, column: &Column, kernel: &Kernel) -> Option<bundle::Verdict> {
    let acceptance = column.outcome.as_ref().ok()?;
    Some(bundle::Verdict {
        certificate: entry.certificates[&column.target].clone(),
        kernel: kernel.version.clone(),
        audit: kernel.audit().name().into(),
        axioms: acceptance.axioms.clone(),
        accepted: entry.claims.iter().map(|claim| claim.name.clone()).collect(),
    })
}

/// What is known of a theory, given some kernels' verdicts on it. One kernel's acceptance settles what was open.
struct Standing {
    is_verified: bool,
    consistency: bundle::Consistency,
    open_obligations: usize,
}

impl Standing {
    fn of(entry: &Entry, columns: &[Column]) -> Self {
        let is_accepted = |column: &Column| column.status() == Status::Fine;
        if columns.iter().any(is_accepted) {
            let is_verified = columns.iter().all(is_accepted);
            return Self { is_verified, consistency: entry.consistency.once_verified(), open_obligations: 0 };
        }
        let open_obligations = entry.claims.iter().filter(|claim| claim.open).count();
        Self { is_verified: false, consistency: entry.consistency, open_obligations }
    }
}
