//! Runs `lean`, and reads its messages.

use std::collections::BTreeSet;
use std::path::Path;

use serde::Deserialize;

use super::kernel::{Audit, InstalledKernel};
use super::{Acceptance, Complaint, Job, KernelFailure, holes};
use crate::error::Attempt;
use crate::system::{Ending, Finished, Scratch};

pub const ALLOWED_AXIOMS: &[&str] = &["propext", "Classical.choice", "Quot.sound"];

/// Printed by the last command, to show that Lean got that far.
const END: &str = "hml2lean: end of audit";

/// A line of `lean --json`.
#[derive(Deserialize)]
struct LeanMessage {
    severity: String,
    pos: Position,
    data: String,
}

#[derive(Deserialize)]
struct Position {
    line: usize,
}

/// Compiles a library file, which stands at `file` in `library`.
pub fn compile(kernel: &InstalledKernel, library: &Scratch, file: &str, text: &str) -> Result<(), KernelFailure> {
    scan(kernel, text)?;
    let mut command = kernel.command(library);
    command.env("LEAN_PATH", library.path()).args(["--json", "-o"]).arg(Path::new(file).with_extension("olean"));
    messages(kernel, &kernel.run(command.arg(file))?).map(drop)
}

/// Checks a copy of the certificate, with the commands of the audit added at its end.
pub fn check(kernel: &InstalledKernel, library: Option<&Scratch>, job: &Job) -> Result<Acceptance, KernelFailure> {
    scan(kernel, &job.text)?;
    let mut text = format!("{}\n", job.text);
    let first_line = text.matches('\n').count() + 1;
    let names = || job.claims.iter().enumerate().flat_map(|(claim, names)| names.iter().map(move |name| (claim, name)));
    for (_, name) in names() {
        text += &match kernel.audit() {
            Audit::TokenScan => format!("example : True := let _ := @{name}; True.intro\n"),
            _ => format!("#print axioms {name}\n"),
        };
    }
    text += &format!("#print \"{END}\"\n");

    let (scratch, file) = (Scratch::new()?, format!("{}.lean", job.module));
    scratch.write(&file, text.as_bytes()).to("write in", scratch.path())?;
    let mut command = kernel.command(&scratch);
    command.envs(library.map(|library| ("LEAN_PATH", library.path()))).args(["--json", &file]);
    let (notes, warnings): (Vec<_>, Vec<_>) = messages(kernel, &kernel.run(&mut command)?)
        .map_err(|failure| without_echoes(failure, first_line))?
        .into_iter()
        .partition(|message| message.severity == "information");

    // Only what Lean says at a command's own line answers that command.
    let mut answers = vec![None; names().count() + 1];
    for note in &notes {
        if let Some(answer) = note.pos.line.checked_sub(first_line).and_then(|at| answers.get_mut(at)) {
            *answer = Some(note.data.trim());
        }
    }
    if answers.last() != Some(&Some(END)) {
        return Err(KernelFailure::because("Lean ended without an error, but did not run the audit"));
    }
    let mut acceptance = Acceptance::new(warnings.iter().map(|w| format!("line {}: {}", w.pos.line, w.data)).collect());
    if kernel.audit() == Audit::PrintAxioms {
        for ((claim, name), answer) in names().zip(answers) {
            let unreadable = || KernelFailure::because(format!("Lean did not list the axioms of {name}"));
            acceptance.note(claim, answer.and_then(axioms).ok_or_else(unreadable)?, ALLOWED_AXIOMS);
        }
    }
    Ok(acceptance)
}

/// Lean warns again at each command of the audit that names a theorem whose statement it rejected. The user's file has
/// no such line, so those warnings go, provided that a complaint about the certificate itself remains.
fn without_echoes(mut failure: KernelFailure, audit_line: usize) -> KernelFailure {
    let is_in_certificate = |complaint: &Complaint| complaint.line.is_some_and(|line| line < audit_line);
    if let KernelFailure::Rejected(complaints) = &mut failure
        && complaints.iter().any(is_in_certificate)
    {
        complaints.retain(|complaint| is_in_certificate(complaint) || !complaint.by_audit);
    }
    failure
}

/// Linked certificates as one file. Each keeps to a namespace of its own, so they cannot affect each other.
pub fn concatenate<'a>(jobs: &[&Job<'a>]) -> Job<'a> {
    let lines = jobs.iter().flat_map(|job| ["section"].into_iter().chain(job.text.lines()).chain(["end"]));
    let (imports, rest): (Vec<_>, Vec<_>) = lines.partition(|line| line.starts_with("import HML."));
    let text: Vec<_> = imports.into_iter().collect::<BTreeSet<_>>().into_iter().chain(rest).collect();
    Job {
        module: "Batch",
        text: text.join("\n").into(),
        claims: jobs.iter().flat_map(|job| job.claims.clone()).collect(),
    }
}

fn scan(kernel: &InstalledKernel, text: &str) -> Result<(), KernelFailure> {
    match (kernel.audit() == Audit::TokenScan).then(|| holes::find(text)).flatten() {
        Some((line, word)) => Err(KernelFailure::Rejected(vec![Complaint {
            line: Some(line),
            text: format!("the audit forbids `{word}`"),
            by_audit: true,
        }])),
        None => Ok(()),
    }
}

/// The notes and warnings of a run without errors.
fn messages(kernel: &InstalledKernel, run: &Finished) -> Result<Vec<LeanMessage>, KernelFailure> {
    let parse = |line| serde_json::from_str::<LeanMessage>(line).ok();
    let is_error = |message: &LeanMessage| match message.severity.as_str() {
        "information" => false,
        // Stock Lean's linters change with each release, and the audit does not rest on them.
        "warning" => kernel.audit() == Audit::TokenScan || message.data.starts_with("declaration uses"),
        _ => true,
    };
    let (errors, others): (Vec<_>, Vec<_>) = run.stdout.lines().filter_map(parse).partition(is_error);
    if !errors.is_empty() {
        let complaint =
            |e: LeanMessage| Complaint { line: Some(e.pos.line), by_audit: e.severity == "warning", text: e.data };
        return Err(KernelFailure::Rejected(errors.into_iter().map(complaint).collect()));
    }
    if run.ending != Ending::Exited(0) {
        let plain: Vec<_> = run.stdout.lines().filter(|line| parse(line).is_none()).chain(run.stderr.lines()).collect();
        return Err(KernelFailure::unexplained(run.ending, &plain.join("\n")));
    }
    Ok(others)
}

/// Reads an answer to `#print axioms`. A long list is wrapped, and an axiom may show universe levels.
fn axioms(answer: &str) -> Option<BTreeSet<String>> {
    if answer.ends_with("' does not depend on any axioms") {
        return Some(BTreeSet::new());
    }
    let list = answer.split_once("' depends on axioms:")?.1.trim_start().strip_prefix('[')?.strip_suffix(']')?;
    Some(list.split(',').map(|axiom| axiom.split(".{").next().unwrap_or(axiom).trim().to_owned()).collect())
}
