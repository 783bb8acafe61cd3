//! Runs `coqc` or `rocq compile`, and reads its messages.

use std::collections::BTreeSet;

use super::kernel::InstalledKernel;
use super::{Acceptance, Complaint, Job, KernelFailure};
use crate::error::Attempt;
use crate::system::{Ending, Finished, Scratch};

/// As Coq names them in a file that imports nothing, where a certificate's own `classic` would
/// show the certificate's module.
pub const ALLOWED_AXIOMS: &[&str] = &[
    "Classical_Prop.classic",
    "ClassicalEpsilon.constructive_indefinite_description",
    "FunctionalExtensionality.functional_extensionality_dep",
    "PropExtensionality.propositional_extensionality",
];

/// Printed before each answer.
const MARK: &str = "hml2lean: audit";

/// Compiles a library file, which stands at `file` in `library`.
pub fn compile(kernel: &InstalledKernel, library: &Scratch, file: &str) -> Result<(), KernelFailure> {
    run(kernel, library, Some(library), file).map(drop)
}

/// Compiles the certificate as it is, and then audits it from another file.
pub fn check(kernel: &InstalledKernel, library: Option<&Scratch>, job: &Job) -> Result<Acceptance, KernelFailure> {
    let scratch = Scratch::new()?;
    let compile = |module: &str, text: &str| {
        let file = format!("{module}.v");
        scratch.write(&file, text.as_bytes()).to("write in", scratch.path())?;
        run(kernel, &scratch, library, &file)
    };
    let warnings = reports(&compile(job.module, &job.text)?.stderr);
    let mut acceptance = Acceptance::new(warnings.iter().map(Complaint::to_string).collect());

    let audit = |groups: &[&[String]]| {
        let run = compile(&format!("{}_audit", job.module), &questions(job.module, groups))
            .map_err(KernelFailure::without_lines)?;
        let answers: Option<Vec<_>> = run.stdout.split(MARK).skip(1).map(assumptions).collect();
        let answers = answers.filter(|answers| answers.len() == groups.len());
        answers.ok_or_else(|| KernelFailure::because("Coq ended without an error, but did not run the audit"))
    };
    // Each question walks the whole library, so claims are asked about singly only to place the blame.
    let mut answers = audit(&[&job.claims.concat()])?;
    if answers[0].iter().any(|axiom| !ALLOWED_AXIOMS.contains(&axiom.as_str())) {
        answers = audit(&job.claims)?;
    }
    for (claim, axioms) in answers.into_iter().enumerate() {
        acceptance.note(claim, axioms, ALLOWED_AXIOMS);
    }
    Ok(acceptance)
}

/// Asks what each group of declarations assumes, through a chain of short definitions that mention them.
fn questions(module: &str, groups: &[&[String]]) -> String {
    let mut text = format!("Require {module}.\n");
    for (group, names) in groups.iter().enumerate() {
        let mut last = "I".to_owned();
        for (link, names) in names.chunks(50).enumerate() {
            let mentions: String = names.iter().map(|name| format!("let _ := @{module}.{name} in ")).collect();
            text += &format!("Definition group{group}_{link} := {mentions}{last}.\n");
            last = format!("group{group}_{link}");
        }
        text += &format!("Goal True. idtac \"{MARK}\". Abort.\nPrint Assumptions {last}.\n");
    }
    text
}

/// Reads an answer to `Print Assumptions`. Whatever is not an axiom with its type, such as
/// "f is assumed to be guarded", is kept whole and so is never allowed.
fn assumptions(answer: &str) -> Option<BTreeSet<String>> {
    let answer = answer.trim();
    if answer == "Closed under the global context" {
        return Some(BTreeSet::new());
    }
    let entries = answer.strip_prefix("Axioms:")?.lines().filter(|line| line.starts_with(|c: char| !c.is_whitespace()));
    let names: BTreeSet<_> = entries.map(|entry| entry.split(" :").next().unwrap_or(entry).trim().to_owned()).collect();
    (!names.is_empty()).then_some(names)
}

fn run(
    kernel: &InstalledKernel,
    folder: &Scratch,
    library: Option<&Scratch>,
    file: &str,
) -> Result<Finished, KernelFailure> {
    let mut command = kernel.command(folder);
    command.args(["-q", "-noglob"]);
    if let Some(library) = library {
        command.arg("-Q").arg(library.path().join("HML")).arg("HML");
    }
    let run = kernel.run(command.arg(file))?;
    if run.ending == Ending::Exited(0) {
        return Ok(run);
    }
    // Coq stops at its first error, so that is the last report.
    let error = reports(&run.stderr).pop().filter(|report| report.text.contains("Error"));
    Err(error.map_or_else(
        || KernelFailure::unexplained(run.ending, &run.stderr),
        |error| KernelFailure::Rejected(vec![error]),
    ))
}

/// Splits Coq's messages at the places that head them: `File "./A.v", line 3, characters 0-5:`.
fn reports(output: &str) -> Vec<Complaint> {
    let mut reports: Vec<Complaint> = Vec::new();
    for line in output.lines().filter(|line| !line.trim().is_empty()) {
        let place = line.strip_prefix("File \"").and_then(|rest| rest.split_once("\", line"));
        let number = place.and_then(|(_, rest)| rest.split(|c: char| !c.is_ascii_digit()).find_map(|n| n.parse().ok()));
        match reports.last_mut() {
            _ if number.is_some() => reports.push(Complaint::of_kernel(number, "")),
            Some(report) => report.text += &format!("{}{line}", if report.text.is_empty() { "" } else { "\n" }),
            None => reports.push(Complaint::of_kernel(None, line)),
        }
    }
    reports
}
