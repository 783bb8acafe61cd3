//! A report for people. Standard output has a table for each theory, in the manifest's order.
//! A verdict that must wait for its table is announced on standard error meanwhile.

use std::collections::BTreeMap;

use super::{ReportFormat, Standing, Summary};
use crate::bundle::{Axiom, Claim, ClaimKind, Completeness, Consistency, Entry};
use crate::cli::console::{BAD, Console, DOUBTFUL, GOOD, HEADING, count};
use crate::error::{Error, Result, Status};
use crate::export::Target;
use crate::source::visible;
use crate::verify::{Case, InstalledKernel, Judgement, Panel, Verdict, Warning};

/// How much of a kernel's complaints about one certificate is shown.
const SHOWN_OBJECTIONS: usize = 10;
const SHOWN_LINES: usize = 20;
/// How many claims one line names.
const SHOWN_NAMES: usize = 5;
/// How many frame conditions of one theory are shown, and how many characters of each.
const SHOWN_CONDITIONS: usize = 30;
const SHOWN_CHARACTERS: usize = 400;

pub struct TextReport<'a> {
    theories: &'a [Entry],
    is_reproduced: bool,
    panel: &'a Panel,
    console: &'a Console,
    /// How many tables have been printed.
    tables: usize,
    /// How many warnings each kernel has given on each source.
    warnings: BTreeMap<(String, Target), usize>,
}

impl<'a> TextReport<'a> {
    pub fn new(case: &'a Case, panel: &'a Panel, console: &'a Console) -> Self {
        let (theories, is_reproduced) = (&case.bundle.manifest.theories, case.is_reproduced());
        Self { theories, is_reproduced, panel, console, tables: 0, warnings: BTreeMap::new() }
    }

    fn table(&self, entry: &Entry, judgements: &[Judgement]) -> Result<()> {
        let paint = self.console.out;
        let cached = if judgements.iter().all(Judgement::is_cached) { " (cached)" } else { "" };
        let mut text = format!("\n{}{cached}\n", paint.with(HEADING, visible(&entry.source)));
        let mut in_order: Vec<&Judgement> = judgements.iter().collect();
        in_order.sort_by_key(|judgement| judgement.target);

        let width = entry.claims.iter().map(|claim| claim.name.chars().count()).max().unwrap_or(0).min(40);
        for (position, claim) in entry.claims.iter().enumerate() {
            text += &format!("  {:width$}", visible(&claim.name));
            for judgement in &in_order {
                let verdict = judgement.verdict(position);
                let style = if verdict == Verdict::Accepted { GOOD } else { BAD };
                text += &format!("  {}: {}", judgement.target.name(), paint.with(style, verdict));
            }
            text += "\n";
        }
        let mut standing = Standing::of(entry, judgements);
        standing.is_verified &= self.is_reproduced;
        for remark in remarks(entry, &standing) {
            text += &format!("  {}\n", visible(&remark));
        }
        self.console.print(text)
    }

    fn announce(&self, entry: &Entry, judgement: &Judgement) {
        let (kernel, verdict) = (judgement.target.name(), judgement.overall());
        match verdict {
            Verdict::NotRun => {}
            Verdict::Accepted => self.console.labelled(
                GOOD,
                kernel,
                format!("{verdict} {} ({})", entry.source, some_names(&entry.claims)),
            ),
            _ => self.console.labelled(BAD, kernel, format!("{verdict} {}", entry.source)),
        }
    }

    fn explain(&self, entry: &Entry, judgement: &Judgement) {
        for objection in judgement.objections.iter().take(SHOWN_OBJECTIONS) {
            let claim = objection.claim.map(|claim| &entry.claims[claim]);
            let place = claim.and_then(|claim| claim.place.as_ref());
            let place = place.map_or(entry.source.clone(), |place| format!("{}:{}", place.file, place.line));
            let detail: Vec<_> = objection.detail.lines().take(SHOWN_LINES).collect();
            let headline = headline(judgement.target, claim);
            self.console.error(format!("{headline}\n --> {place}\n  = {}\n", detail.join("\n    ")));
        }
    }
}

impl ReportFormat for TextReport<'_> {
    fn kernel(&mut self, kernel: &InstalledKernel) -> Result<()> {
        let (name, audit) = (kernel.target.name(), kernel.audit().name());
        self.console.print(format!("{name}: {}\n  audit: {audit}\n", visible(&kernel.version)))
    }

    fn unusable_kernel(&mut self, _: Target, why: &Error) -> Result<()> {
        self.console.error(why);
        Ok(())
    }

    fn note(&mut self, message: &str) -> Result<()> {
        self.console.note(message);
        Ok(())
    }

    fn warning(&mut self, warning: &Warning) -> Result<()> {
        let (Some(source), Some(target)) = (&warning.source, warning.kernel) else {
            self.console.warning(&warning.message);
            return Ok(());
        };
        let given = self.warnings.entry((source.clone(), target)).or_default();
        *given += 1;
        if *given <= SHOWN_OBJECTIONS
            && let Some(entry) = self.theories.iter().find(|entry| entry.source == *source)
        {
            self.console.warning(format!("{}, {}", entry.certificates[&target], warning.message));
        }
        Ok(())
    }

    fn verdict(&mut self, theory: usize, judgements: &[Vec<Judgement>]) -> Result<()> {
        let Some(judgement) = judgements[theory].last() else { return Ok(()) };
        while judgements.get(self.tables).is_some_and(|next| next.len() == self.panel.members.len()) {
            self.table(&self.theories[self.tables], &judgements[self.tables])?;
            self.tables += 1;
        }
        let entry = &self.theories[theory];
        if theory >= self.tables && !judgement.is_cached() {
            self.announce(entry, judgement);
        }
        // That a kernel is missing has been said once.
        if self.panel.get(judgement.target).is_some() {
            self.explain(entry, judgement);
        }
        Ok(())
    }

    fn summary(&mut self, summary: &Summary) -> Result<()> {
        let paint = self.console.out;
        let claims = count(self.theories.iter().map(|entry| entry.claims.len()).sum(), "claim");
        let all = format!("{claims} in {}", count(self.theories.len(), "theory"));
        let judgements = || summary.judgements.iter().flatten();
        if judgements().any(|judgement| judgement.status() != Status::Fine) {
            let has_failed = judgements().any(|judgement| judgement.status() == Status::Rejected);
            let word = paint.with(BAD, if has_failed { "FAILED" } else { "INCOMPLETE" });
            let tallies: Vec<_> = (0..summary.panel.members.len()).map(|kernel| tally(summary, kernel)).collect();
            return self.console.print(format!("\n{word}: of {all}, {}\n", tallies.join(" and ")));
        }
        let reservations = reservations(summary);
        let word = if summary.denied > 0 {
            paint.with(BAD, format!("FAILED, with {} denied", count(summary.denied, "warning")))
        } else if reservations.is_empty() {
            paint.with(GOOD, "verified")
        } else {
            paint.with(DOUBTFUL, format!("verified, but {}", reservations.join(", and ")))
        };
        let kernels: Vec<_> = summary.panel.members.iter().map(|(target, _)| target.title()).collect();
        let afresh = if summary.case.is_renewed() { ", exported afresh" } else { "" };
        self.console.print(format!("\n{word}: {} accepted {all}{afresh}\n", kernels.join(" and ")))
    }
}

/// How one kernel fared, in a run that did not pass.
fn tally(summary: &Summary, kernel: usize) -> String {
    let title = summary.panel.members[kernel].0.title();
    if summary.judgements.iter().all(|judgements| judgements[kernel].overall() == Verdict::NotRun) {
        return format!("{title} gave no verdict");
    }
    let mut passed = 0;
    for (entry, judgements) in summary.case.bundle.manifest.theories.iter().zip(summary.judgements) {
        passed +=
            (0..entry.claims.len()).filter(|&claim| judgements[kernel].verdict(claim) == Verdict::Accepted).count();
    }
    format!("{title} passed {passed}")
}

/// What "verified" must not be read without.
fn reservations(summary: &Summary) -> Vec<String> {
    let mut reservations = Vec::new();
    match summary.case.matches_sources() {
        Some(true) => {}
        Some(false) => reservations.push("the sources have changed".into()),
        None => reservations.push("not compared with the sources".into()),
    }
    let theories = &summary.case.bundle.manifest.theories;
    let inconsistent = theories.iter().filter(|entry| entry.consistency == Consistency::Inconsistent).count();
    if inconsistent > 0 {
        reservations.push(format!("with inconsistent axioms in {}", count(inconsistent, "theory")));
    }
    reservations
}

fn headline(target: Target, claim: Option<&Claim>) -> String {
    let kernel = target.title();
    match claim {
        Some(Claim { kind: ClaimKind::Obligation, statement, .. }) => {
            format!("{kernel} could not prove the arithmetic obligation `{statement}`")
        }
        Some(claim) => format!("{kernel} rejects `{}`", claim.name),
        None => format!("{kernel} did not accept the certificate"),
    }
}

/// The lines under a theory's table.
fn remarks(entry: &Entry, standing: &Standing) -> Vec<String> {
    let mut remarks = vec![standing.consistency.describe(standing.is_verified), completeness(entry)];
    remarks.extend(frame_conditions(entry, if standing.is_verified { "" } else { ", not verified" }));
    if standing.open_obligations > 0 {
        remarks.push(format!("{} that no kernel has proved", count(standing.open_obligations, "open obligation")));
    }
    remarks.extend(entry.claims.iter().filter_map(|claim| Some(format!("{}: {}", claim.name, claim.caveat.as_ref()?))));
    remarks.extend(assumptions(entry));
    remarks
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

/// A heading, and for each axiom with a prop its condition, or why it has none.
fn frame_conditions(entry: &Entry, reservation: &str) -> Vec<String> {
    let line = |axiom: &Axiom| {
        let said = match (&axiom.condition, &axiom.obstacle) {
            (Some(condition), _) => condition.clone(),
            (None, why) => format!("stays quantified over predicates, since it {}", why.as_deref().unwrap_or_default()),
        };
        match said.char_indices().nth(SHOWN_CHARACTERS) {
            Some((end, _)) => format!("  {}: {}…", axiom.name, &said[..end]),
            None => format!("  {}: {said}", axiom.name),
        }
    };
    let total = entry.examined_axioms().count();
    if total == 0 {
        return Vec::new();
    }
    let mut lines = vec![format!("frame conditions{reservation}:")];
    lines.extend(entry.examined_axioms().take(SHOWN_CONDITIONS).map(line));
    if total > SHOWN_CONDITIONS {
        let without = entry.examined_axioms().skip(SHOWN_CONDITIONS).filter(|axiom| axiom.condition.is_none()).count();
        let rest = count(total - SHOWN_CONDITIONS, "more axiom");
        lines.push(format!("  the manifest has {rest}, {without} of them without a condition"));
    }
    lines
}

fn without_plain_statements(entry: &Entry) -> Option<String> {
    let lacking: Vec<&Claim> = entry.claims.iter().filter(|claim| claim.lacks_plain_statement()).collect();
    (!lacking.is_empty()).then(|| format!("too large to have a statement in `Plain`: {}", some_names(lacking)))
}

fn some_names<'a>(claims: impl IntoIterator<Item = &'a Claim>) -> String {
    let mut claims = claims.into_iter();
    let mut names: Vec<&str> = claims.by_ref().take(SHOWN_NAMES).map(|claim| claim.name.as_str()).collect();
    names.extend(claims.next().map(|_| "…"));
    names.join(", ")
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
    let conditions = frame_conditions(entry, "");
    let is_impure = entry.completeness == Completeness::Models || !conditions.is_empty();
    let remarks = is_impure.then(|| completeness(entry)).into_iter().chain(conditions);
    remarks.chain(assumptions(entry)).chain(without_plain_statements(entry))
}
