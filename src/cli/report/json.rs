//! A report as one JSON object a line, each printed when it is known.

use serde_json::{Value, json};

use super::{ReportFormat, Standing, Summary};
use crate::bundle::{Axiom, Entry};
use crate::cli::console::Console;
use crate::error::{Error, Result, Status};
use crate::export::Target;
use crate::verify::{InstalledKernel, Judgement, Warning};

pub struct JsonReport<'a> {
    pub theories: &'a [Entry],
    pub console: &'a Console,
}

impl JsonReport<'_> {
    fn print(&self, object: Value) -> Result<()> {
        self.console.print(format!("{object}\n"))
    }

    fn theory(&self, entry: &Entry, judgements: &[Judgement]) -> Result<()> {
        let standing = Standing::of(entry, judgements);
        let describe =
            |axiom: &Axiom| json!({ "axiom": axiom.name, "condition": axiom.condition, "obstacle": axiom.obstacle });
        self.print(json!({
            "type": "theory",
            "source": entry.source,
            "consistency": standing.consistency,
            "open_obligations": standing.open_obligations,
            "completeness": entry.completeness,
            "impurity": entry.impurity,
            "frame_conditions": entry.examined_axioms().map(describe).collect::<Vec<_>>(),
        }))
    }
}

impl ReportFormat for JsonReport<'_> {
    fn kernel(&mut self, kernel: &InstalledKernel) -> Result<()> {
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

    fn verdict(&mut self, theory: usize, judgements: &[Vec<Judgement>]) -> Result<()> {
        let (entry, judgements) = (&self.theories[theory], &judgements[theory]);
        let Some((judgement, earlier)) = judgements.split_last() else { return Ok(()) };
        // A theory is described before its first verdict, and again if a later kernel settles what was open.
        if earlier.is_empty()
            || Standing::of(entry, earlier).open_obligations > Standing::of(entry, judgements).open_obligations
        {
            self.theory(entry, judgements)?;
        }
        for (position, claim) in entry.claims.iter().enumerate() {
            self.print(json!({
                "type": "verdict",
                "source": entry.source,
                "kind": claim.kind,
                "name": claim.name,
                "file": claim.place.as_ref().map(|place| &place.file),
                "line": claim.place.as_ref().map(|place| place.line),
                "axioms": claim.axioms,
                "caveat": claim.caveat,
                "kernel": judgement.target,
                "verdict": judgement.verdict(position).to_string(),
                "cached": judgement.is_cached(),
                "message": judgement.reason(position),
            }))?;
        }
        Ok(())
    }

    fn summary(&mut self, summary: &Summary) -> Result<()> {
        self.print(json!({
            "type": "summary",
            "verified": summary.status == Status::Fine,
            "matches_sources": summary.case.matches_sources(),
            "originals_found": summary.case.on_disk.as_ref().is_some_and(|comparison| comparison.absent.is_empty()),
            "certificates": if summary.case.is_renewed() { "fresh" } else { "stored" },
            "denied_warnings": summary.denied,
        }))
    }
}
