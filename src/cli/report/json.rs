//! A report as one JSON object a line, each printed when it is known.

use serde_json::{Value, json};

use super::{Column, Printer, Provenance, Standing, Summary, Warning};
use crate::bundle::Entry;
use crate::cli::console::Console;
use crate::error::{Error, Result, Status};
use crate::export::Target;
use crate::verify::Kernel;

pub struct Json<'a> {
    pub theories: &'a [Entry],
    pub console: &'a Console,
}

impl Json<'_> {
    fn print(&self, object: Value) -> Result<()> {
        self.console.print(format!("{object}\n"))
    }

    fn theory(&self, entry: &Entry, columns: &[Column]) -> Result<()> {
        let standing = Standing::of(entry, columns);
        self.print(json!({
            "type": "theory",
            "source": entry.source,
            "consistency": standing.consistency,
            "open_obligations": standing.open_obligations,
            "completeness": entry.completeness,
            "impurity": entry.impurity,
        }))
    }
}

impl Printer for Json<'_> {
    fn kernel(&mut self, kernel: &Kernel) -> Result<()> {
        let audit = kernel.audit().name();
        self.print(json!({ "type": "kernel", "kernel": kernel.target, "version": kernel.version, "audit": audit }))
    }

    fn unusable_kernel(&mut self, target: Target, why: &Error) -> Result<()> {
        self.print(json!({ "type": "error", "kernel": target, "message": why.message }))
    }

    fn note(&mut self, message: &str) -> Result<()> {
        self.print(json!({ "type": "note", "message": message }))
    }

    fn warning(&mut self, warning: &Warning) -> Result<()> {
        let mut object = json!(warning);
        object["type"] = "warning".into();
        self.print(object)
    }

    fn verdict(&mut self, theory: usize, columns: &[Vec<Column>]) -> Result<()> {
        let (entry, columns) = (&self.theories[theory], &columns[theory]);
        let Some((column, earlier)) = columns.split_last() else { return Ok(()) };
        // A theory is described before its first verdict, and again if a later kernel settles what was open.
        if earlier.is_empty()
            || Standing::of(entry, earlier).open_obligations > Standing::of(entry, columns).open_obligations
        {
            self.theory(entry, columns)?;
        }
        for (position, claim) in entry.claims.iter().enumerate() {
            let problem = column.problems.iter().find(|problem| problem.claim == Some(position));
            let problem = problem.or(column.problems.first().filter(|_| column.outcome.is_err()));
            self.print(json!({
                "type": "verdict",
                "source": entry.source,
                "kind": claim.kind,
                "name": claim.name,
                "file": claim.place.as_ref().map(|place| &place.file),
                "line": claim.place.as_ref().map(|place| place.line),
                "axioms": claim.axioms,
                "caveat": claim.caveat,
                "kernel": column.target,
                "verdict": column.verdict(position),
                "cached": column.is_cached(),
                "message": problem.map(|problem| &problem.detail),
            }))?;
        }
        Ok(())
    }

    fn summary(&mut self, summary: &Summary) -> Result<()> {
        let is_renewed = matches!(summary.case.provenance, Provenance::Renewed { .. });
        self.print(json!({
            "type": "summary",
            "verified": summary.status == Status::Fine,
            "matches_sources": summary.case.matches_sources(),
            "originals_found": summary.case.on_disk.as_ref().is_some_and(|comparison| comparison.absent.is_empty()),
            "certificates": if is_renewed { "fresh" } else { "stored" },
            "denied_warnings": summary.denied,
        }))
    }
}
