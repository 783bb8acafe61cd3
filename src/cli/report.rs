//! The verdicts of `verify`, as text and as JSON.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use super::arguments::Format;
use super::console::{BAD, Console, DOUBTFUL, GOOD, HEADING, Paint, count, printable};
use crate::bundle::{self, Bundle, Claim, ClaimKind, Completeness, Entry};
use crate::error::{Error, Result, Status};
use crate::export::Target;
use crate::verify::{Failure, Kernel, Outcome};

/// How much of a kernel's complaints about one certificate is shown as text.
const SHOWN_PROBLEMS: usize = 10;
const SHOWN_LINES: usize = 20;

pub struct Report<'a> {
    bundle: &'a Bundle,
    doubt: Option<String>,
    kernels: Vec<(Target, Result<Kernel>)>,
    /// For each theory, one for each of `kernels`.
    columns: Vec<Vec<Column>>,
}

/// One kernel's word on one theory.
struct Column {
    target: Target,
    outcome: Outcome,
    problems: Vec<Problem>,
}

struct Problem {
    /// The position of the claim at fault.
    claim: Option<usize>,
    detail: String,
}

impl Column {
    fn new(bundle: &Bundle, entry: &Entry, target: Target, outcome: Outcome) -> Self {
        let path = entry.certificates.get(&target).map_or("", String::as_str);
        let problems = match &outcome {
            Ok(acceptance) => {
                let forbidden = acceptance.forbidden.iter().map(|(&claim, axioms)| {
                    let axioms: Vec<_> = axioms.iter().map(String::as_str).collect();
                    Problem {
                        claim: Some(claim),
                        detail: format!("{path} assumes what it may not: {}", axioms.join(", ")),
                    }
                });
                forbidden.collect()
            }
            Err(Failure::Rejected(complaints)) => {
                let lines: Vec<_> = complaints.iter().map(|complaint| complaint.line).collect();
                let claims = bundle.claims_at(entry, target, &lines).into_iter().zip(complaints);
                claims.map(|(claim, complaint)| Problem { claim, detail: format!("{path}, {complaint}") }).collect()
            }
            Err(failure) => vec![Problem { claim: None, detail: failure.to_string() }],
        };
        Self { target, outcome, problems }
    }

    fn verdict(&self, claim: usize) -> &'static str {
        match &self.outcome {
            _ if self.problems.iter().any(|problem| problem.claim == Some(claim)) => "rejected",
            Ok(_) => ACCEPTED,
            Err(Failure::Rejected(_)) if self.problems.iter().all(|problem| problem.claim.is_none()) => "rejected",
            Err(Failure::Rejected(_)) => "unchecked",
            Err(failure) => failure.verdict(),
        }
    }

    fn status(&self) -> Status {
        match &self.outcome {
            Ok(_) if self.problems.is_empty() => Status::Fine,
            Ok(_) => Status::Rejected,
            Err(failure) => failure.status(),
        }
    }
}

const ACCEPTED: &str = "accepted";

impl<'a> Report<'a> {
    pub fn new(
        bundle: &'a Bundle,
        doubt: Option<String>,
        kernels: Vec<(Target, Result<Kernel>)>,
        mut outcomes: BTreeMap<(usize, Target), Outcome>,
    ) -> Self {
        let columns = bundle.manifest.theories.iter().enumerate().map(|(theory, entry)| {
            let column = |(target, kernel): &(Target, Result<Kernel>)| {
                let absent =
                    || Error::unusable(format!("there is no certificate; export with --target {}", target.name()));
                let not_run = || Err(Failure::NotRun(kernel.as_ref().err().cloned().unwrap_or_else(absent)));
                Column::new(bundle, entry, *target, outcomes.remove(&(theory, *target)).unwrap_or_else(not_run))
            };
            kernels.iter().map(column).collect()
        });
        let columns = columns.collect();
        Self { bundle, doubt, kernels, columns }
    }

    fn theories(&self) -> impl Iterator<Item = (&Entry, &[Column])> {
        self.bundle.manifest.theories.iter().zip(self.columns.iter().map(Vec::as_slice))
    }

    fn kernel(&self, target: Target) -> Option<&Kernel> {
        self.kernels.iter().find(|(other, _)| *other == target)?.1.as_ref().ok()
    }

    /// What an archive records.
    pub fn verdicts(&self) -> Vec<bundle::Verdict> {
        let verdict = |entry: &Entry, column: &Column| {
            let kernel = self.kernel(column.target)?;
            Some(bundle::Verdict {
                certificate: entry.certificates[&column.target].clone(),
                kernel: kernel.version.clone(),
                audit: kernel.audit().name().into(),
                axioms: column.outcome.as_ref().ok()?.axioms.clone(),
                accepted: entry.claims.iter().map(|claim| claim.name.clone()).collect(),
            })
        };
        self.theories()
            .flat_map(|(entry, columns)| columns.iter().filter_map(move |column| verdict(entry, column)))
            .collect()
    }

    pub fn show(&self, format: Format, console: &Console) -> Result<Status> {
        let status = self.columns.iter().flatten().map(Column::status).max().unwrap_or(Status::Unusable);
        match format {
            Format::Json => {
                console.print(self.json(status).iter().map(|line| format!("{line}\n")).collect::<String>())?
            }
            Format::Text => {
                console.print(self.table(console.out))?;
                self.explain(console);
                console.print(self.summary(status, console.out))?;
            }
        }
        Ok(status)
    }

    fn table(&self, paint: Paint) -> String {
        let mut text = String::new();
        for kernel in self.kernels.iter().filter_map(|(_, kernel)| kernel.as_ref().ok()) {
            text += &format!(
                "{}: {}\n  audit: {}\n",
                kernel.target.name(),
                printable(&kernel.version),
                kernel.audit().name()
            );
        }
        for (entry, columns) in self.theories() {
            let is_cached = columns.iter().all(|column| column.outcome.as_ref().is_ok_and(|known| known.is_cached));
            text += &format!(
                "\n{}{}\n",
                paint.with(HEADING, printable(&entry.source)),
                if is_cached { " (cached)" } else { "" }
            );
            let width = entry.claims.iter().map(|claim| claim.name.chars().count()).max().unwrap_or(0).min(40);
            for (position, claim) in entry.claims.iter().enumerate() {
                text += &format!("  {:width$}", printable(&claim.name));
                for column in columns {
                    let verdict = column.verdict(position);
                    let style = if verdict == ACCEPTED { GOOD } else { BAD };
                    text += &format!("  {}: {}", column.target.name(), paint.with(style, verdict));
                }
                text += "\n";
            }
            let is_verified = columns.iter().all(|column| column.status() == Status::Fine);
            for note in
                [entry.consistency.describe(is_verified), completeness(entry)].into_iter().chain(assumptions(entry))
            {
                text += &format!("  {}\n", printable(&note));
            }
        }
        text + "\n"
    }

    fn explain(&self, console: &Console) {
        self.kernels.iter().filter_map(|(_, kernel)| kernel.as_ref().err()).for_each(|missing| console.error(missing));
        for (entry, columns) in self.theories() {
            for column in columns.iter().filter(|column| self.kernel(column.target).is_some()) {
                for problem in column.problems.iter().take(SHOWN_PROBLEMS) {
                    let claim = problem.claim.map(|claim| &entry.claims[claim]);
                    let place = claim.and_then(|claim| claim.place.as_ref());
                    let place = place.map_or(entry.source.clone(), |place| format!("{}:{}", place.file, place.line));
                    let detail: Vec<_> = problem.detail.lines().take(SHOWN_LINES).collect();
                    console.error(format!(
                        "{}\n --> {place}\n  = {}\n",
                        headline(column.target, claim),
                        detail.join("\n    ")
                    ));
                }
                for warning in column.outcome.iter().flat_map(|acceptance| &acceptance.warnings).take(SHOWN_PROBLEMS) {
                    console.warning(format!("{}, {warning}", entry.certificates[&column.target]));
                }
            }
        }
        self.doubt.iter().for_each(|doubt| console.warning(doubt));
    }

    fn summary(&self, status: Status, paint: Paint) -> String {
        let claims = count(self.theories().map(|(entry, _)| entry.claims.len()).sum(), "claim");
        let all = format!("{claims} in {}", count(self.columns.len(), "theory"));
        let kernels = self.kernels.iter().map(|(target, _)| title(*target));
        if status == Status::Fine {
            let word = match self.doubt {
                Some(_) => paint.with(DOUBTFUL, "verified, but not compared with the sources"),
                None => paint.with(GOOD, "verified"),
            };
            return format!("{word}: {} accepted {all}\n", kernels.collect::<Vec<_>>().join(" and "));
        }
        let accepted = |kernel: usize| {
            let verdicts = self
                .theories()
                .flat_map(|(entry, columns)| (0..entry.claims.len()).map(move |c| columns[kernel].verdict(c)));
            verdicts.filter(|&verdict| verdict == ACCEPTED).count()
        };
        let counts: Vec<_> =
            kernels.enumerate().map(|(kernel, name)| format!("{name} passed {}", accepted(kernel))).collect();
        format!("{}: of {all}, {}\n", paint.with(BAD, "FAILED"), counts.join(" and "))
    }

    fn json(&self, status: Status) -> Vec<Value> {
        let mut lines = Vec::new();
        for (target, kernel) in &self.kernels {
            lines.push(match kernel {
                Ok(found) => json!({ "type": "kernel", "kernel": target, "version": found.version, "audit": found.audit().name() }),
                Err(missing) => json!({ "type": "error", "kernel": target, "message": missing.message }),
            });
        }
        for (entry, columns) in self.theories() {
            let Entry { source, consistency, completeness, impurity, .. } = entry;
            lines.push(json!({
                "type": "theory", "source": source, "consistency": consistency, "completeness": completeness, "impurity": impurity,
            }));
            for column in columns {
                let acceptance = column.outcome.as_ref().ok();
                for (position, claim) in entry.claims.iter().enumerate() {
                    let problem = column.problems.iter().find(|problem| problem.claim == Some(position));
                    let problem = problem.or(column.problems.first().filter(|_| acceptance.is_none()));
                    lines.push(json!({
                        "type": "verdict",
                        "source": source,
                        "kind": claim.kind,
                        "name": claim.name,
                        "file": claim.place.as_ref().map(|place| &place.file),
                        "line": claim.place.as_ref().map(|place| place.line),
                        "axioms": claim.axioms,
                        "kernel": column.target,
                        "verdict": column.verdict(position),
                        "cached": acceptance.is_some_and(|known| known.is_cached),
                        "message": problem.map(|problem| &problem.detail),
                    }));
                }
                let warnings = acceptance.iter().flat_map(|acceptance| &acceptance.warnings);
                lines.extend(warnings.map(
                    |text| json!({ "type": "warning", "source": source, "kernel": column.target, "message": text }),
                ));
            }
        }
        lines.push(json!({ "type": "summary", "verified": status == Status::Fine, "matches_sources": self.doubt.is_none().then_some(true) }));
        lines
    }
}

fn title(target: Target) -> &'static str {
    match target {
        Target::Lean => "Lean",
        Target::Coq => "Coq",
    }
}

fn headline(target: Target, claim: Option<&Claim>) -> String {
    let kernel = title(target);
    match claim {
        Some(Claim { kind: ClaimKind::Obligation, statement, .. }) => {
            format!("{kernel} could not prove the arithmetic obligation `{statement}`")
        }
        Some(claim) => format!("{kernel} rejects `{}`", claim.name),
        None => format!("{kernel} did not accept the certificate"),
    }
}

fn completeness(entry: &Entry) -> String {
    match (entry.completeness, &entry.impurity) {
        (Completeness::K, _) => "completeness: for all frames (completeness_K)".into(),
        (Completeness::Frames, _) => "completeness: for the frames of the axioms (frame_completeness)".into(),
        (Completeness::Models, impurity) => {
            format!(
                "completeness: for models (strong_completeness), since {}",
                impurity.as_deref().unwrap_or("an axiom is impure")
            )
        }
    }
}

/// What each result about a program's runs assumes.
fn assumptions(entry: &Entry) -> impl Iterator<Item = String> {
    entry.claims.iter().filter(|claim| claim.kind == ClaimKind::Runs).map(|claim| match &claim.axioms[..] {
        [] => format!("{}: rests on no axiom", claim.name),
        axioms => format!("{}: rests on your axioms {}", claim.name, axioms.join(", ")),
    })
}

/// What the author of a theory should know on exporting it.
pub fn caveats(entry: &Entry) -> impl Iterator<Item = String> {
    let impure = (entry.completeness == Completeness::Models).then(|| completeness(entry));
    impure.into_iter().chain(assumptions(entry))
}
