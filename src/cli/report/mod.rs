//! The verdicts of `verify`, as they come. What is to be said is decided here once; `text` and `json` only word it.

mod json;
mod text;

use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

pub use text::caveats;

use super::arguments::Format;
use super::console::Console;
use crate::bundle::{self, Entry, Record};
use crate::error::{Error, Result, Status};
use crate::export::Target;
use crate::verify::{Case, InstalledKernel, Judgement, Outcome, Panel, Provenance, Warning, WarningKind};

/// The end of a run.
struct Summary<'a> {
    case: &'a Case,
    panel: &'a Panel,
    /// For each theory, a judgement for each kernel.
    judgements: &'a [Vec<Judgement>],
    status: Status,
    /// How many warnings fail the run.
    denied: usize,
}

/// The two forms of a report.
trait ReportFormat: Send {
    fn kernel(&mut self, kernel: &InstalledKernel) -> Result<()>;
    fn unusable_kernel(&mut self, target: Target, why: &Error) -> Result<()>;
    fn note(&mut self, message: &str) -> Result<()>;
    fn warning(&mut self, warning: &Warning) -> Result<()>;
    /// `judgements` has the verdicts on every theory so far. The last one for `theory` is new.
    fn verdict(&mut self, theory: usize, judgements: &[Vec<Judgement>]) -> Result<()>;
    fn summary(&mut self, summary: &Summary) -> Result<()>;
}

pub struct Report<'a> {
    case: &'a Case,
    panel: &'a Panel,
    printed: Mutex<Printed<'a>>,
}

struct Printed<'a> {
    printer: Box<dyn ReportFormat + 'a>,
    /// For each theory, in the order in which they came.
    judgements: Vec<Vec<Judgement>>,
    warnings: usize,
    /// The kernels that are known not to compile the library.
    unfit: BTreeSet<Target>,
    /// The first failure to print. The kernels go on, so that their verdicts are cached.
    result: Result<()>,
}

impl<'a> Report<'a> {
    /// Prints what is known before any kernel runs.
    pub fn start(case: &'a Case, panel: &'a Panel, format: Format, console: &'a Console) -> Result<Self> {
        let theories = &case.bundle.manifest.theories;
        let printer: Box<dyn ReportFormat> = match format {
            Format::Text => Box::new(text::TextReport::new(case, panel, console)),
            Format::Json => Box::new(json::JsonReport { theories, console }),
        };
        let judgements = theories.iter().map(|_| Vec::new()).collect();
        let mut printed = Printed { printer, judgements, warnings: 0, unfit: BTreeSet::new(), result: Ok(()) };
        for (target, kernel) in &panel.members {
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

        let report = Self { case, panel, printed: Mutex::new(printed) };
        for (theory, entry) in theories.iter().enumerate() {
            for (target, reason) in panel.abstentions(entry) {
                report.add(theory, target, Err(reason));
            }
        }
        Ok(report)
    }

    /// Prints one kernel's verdict on one theory.
    pub fn add(&self, theory: usize, target: Target, outcome: Outcome) {
        let entry = &self.case.bundle.manifest.theories[theory];
        let judgement = Judgement::new(&self.case.bundle, entry, target, outcome);
        let unfit = self.case.unfit_kernel(self.panel, target, &judgement.outcome);
        let mut printed = self.printed.lock().unwrap_or_else(PoisonError::into_inner);
        let result = printed.add(theory, entry, judgement, unfit);
        if printed.result.is_ok() {
            printed.result = result;
        }
    }

    /// Prints the summary. Also gives the verdicts for an archive to record.
    pub fn finish(self, deny_warnings: bool) -> Result<(Status, Vec<Record>)> {
        let Self { case, panel, printed } = self;
        let Printed { mut printer, mut judgements, warnings, result, .. } =
            printed.into_inner().unwrap_or_else(PoisonError::into_inner);
        result?;
        judgements.iter_mut().for_each(|judgements| judgements.sort_by_key(|judgement| judgement.target));

        let denied = if deny_warnings { warnings } else { 0 };
        let mut status = judgements.iter().flatten().map(Judgement::status).max().unwrap_or(Status::Unusable);
        if denied > 0 {
            status = status.max(Status::Rejected);
        }
        printer.summary(&Summary { case, panel, judgements: &judgements, status, denied })?;

        let mut records = Vec::new();
        for (entry, judgements) in case.bundle.manifest.theories.iter().zip(&judgements) {
            let record = |judgement: &Judgement| judgement.record(entry, panel.get(judgement.target)?);
            records.extend(judgements.iter().filter_map(record));
        }
        Ok((status, records))
    }
}

impl Printed<'_> {
    fn warn(&mut self, warning: &Warning) -> Result<()> {
        self.warnings += 1;
        self.printer.warning(warning)
    }

    fn add(&mut self, theory: usize, entry: &Entry, judgement: Judgement, unfit: Option<Error>) -> Result<()> {
        let target = judgement.target;
        let warnings = judgement.warnings().to_vec();
        self.judgements[theory].push(judgement);
        if let Some(why) = unfit
            && self.unfit.insert(target)
        {
            self.printer.unusable_kernel(target, &why)?;
        }
        self.printer.verdict(theory, &self.judgements)?;
        for message in warnings {
            let source = Some(entry.source.clone());
            self.warn(&Warning { kind: WarningKind::Kernel, source, kernel: Some(target), message })?;
        }
        Ok(())
    }
}

/// What is known of a theory, given some kernels' verdicts on it. One kernel's acceptance settles what was open.
struct Standing {
    is_verified: bool,
    consistency: bundle::Consistency,
    open_obligations: usize,
}

impl Standing {
    fn of(entry: &Entry, judgements: &[Judgement]) -> Self {
        let is_accepted = |judgement: &Judgement| judgement.status() == Status::Fine;
        if judgements.iter().any(is_accepted) {
            let is_verified = judgements.iter().all(is_accepted);
            return Self { is_verified, consistency: entry.consistency.once_verified(), open_obligations: 0 };
        }
        let open_obligations = entry.claims.iter().filter(|claim| claim.open).count();
        Self { is_verified: false, consistency: entry.consistency, open_obligations }
    }
}
