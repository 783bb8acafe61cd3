//! Has the kernels check the whole library, and clients that were written for release 0.1.0.

use std::collections::BTreeSet;
use std::process::Command;

use super::sources::{coq_project_files, lean_modules, read};
use crate::support::{Run, Sandbox};

fn run(sandbox: &Sandbox, program: &str, arguments: &[&str]) -> Run {
    let (mut command, folder) = (Command::new("timeout"), sandbox.path(""));
    Run::of(command.args(["900", program]).args(arguments).env("LEAN_PATH", &folder).current_dir(&folder))
}

/// A `sorry` is a warning, so silence means that there is none.
#[track_caller]
fn accepts_silently(sandbox: &Sandbox, program: &str, arguments: &[&str]) {
    assert_eq!(run(sandbox, program, arguments).exits(0).output(), "", "{arguments:?}");
}

fn compile_lean(sandbox: &Sandbox, module: &str) {
    let path = module.replace('.', "/");
    accepts_silently(sandbox, "lean", &["-o", &format!("{path}.olean"), &format!("{path}.lean")]);
}

fn lean_source(module: &str) -> String {
    read(&format!("lean/{}.lean", module.replace('.', "/")))
}

/// The modules without their headers, and with each notation once.
fn lean_section(modules: &[String]) -> String {
    let text: String = modules.iter().map(|module| lean_source(module)).collect();
    let mut notations = BTreeSet::new();
    let is_header =
        |line: &str| line == "module" || line.starts_with("public import ") || line.ends_with("public section");
    let lines = text.lines().filter(|line| !is_header(line));
    let lines: Vec<_> = lines.filter(|&line| !line.starts_with("local ") || notations.insert(line)).collect();
    format!("section\n{}\nend\n", lines.join("\n"))
}

/// One kernel's folder of a linked export.
fn linked_export(target: &str) -> Sandbox {
    let (exported, folder) = (Sandbox::new().with("a.hml", "sort S"), Sandbox::new());
    exported.run(["a.hml", "--link"]).exits(0);
    exported.tree(&format!("certs/{target}")).iter().for_each(|(path, content)| folder.write(path, content));
    folder
}

#[test]
fn coq_and_coqchk_accept_every_file_from_the_allowed_axioms_and_a_client_finds_them() {
    let (sandbox, project) = (Sandbox::new(), read("coq/_CoqProject"));
    let options: Vec<_> =
        project.lines().filter(|line| line.starts_with('-')).flat_map(str::split_whitespace).collect();
    let files = coq_project_files(&project);
    files.iter().for_each(|path| sandbox.write(path, read(&format!("coq/{path}"))));
    sandbox.write("client.v", read("tests/fixtures/client-0.1.0.v"));
    for path in files.iter().chain(&["client.v"]) {
        accepts_silently(&sandbox, "coqc", &[&options[..], &[path]].concat());
    }

    // coqchk lists the axioms of every file loaded, used or not, so this bounds each `Print Assumptions`.
    let compiled: Vec<_> = files.iter().map(|path| format!("{path}o")).collect();
    let compiled: Vec<_> = compiled.iter().map(String::as_str).collect();
    let report = run(&sandbox, "coqchk", &[&["-silent", "-o"], &options[..], &compiled].concat()).exits(0).output();
    let (_, axioms) = report.split_once("* Axioms:").unwrap_or_else(|| panic!("{report}"));
    let (axioms, unsafe_features) = axioms.split_once('*').unwrap();
    let axioms: BTreeSet<_> = axioms.split_whitespace().filter_map(|path| path.rsplit('.').next()).collect();
    let allowed = [
        "classic",
        "constructive_indefinite_description",
        "functional_extensionality_dep",
        "propositional_extensionality",
    ];
    assert_eq!(axioms, allowed.into());
    assert!(unsafe_features.lines().all(|line| line.trim().is_empty() || line.ends_with("<none>")), "{report}");
}

/// The files go into one, since the WebAssembly Lean is slow to start. The mirror test refuses an `axiom`, as a
/// command that it does not know.
#[test]
fn lean_accepts_every_file_with_no_hole() {
    // Notation is slow too, so files share theirs if `verify` compiles them apart. The others each have a section.
    let is_for_certificates = |module: &String| !module.contains("Results") && !module.contains("NominalConjunction");
    let (sharing, apart): (Vec<_>, Vec<_>) = lean_modules().into_iter().partition(is_for_certificates);
    let sections: String = [&sharing[..]].into_iter().chain(apart.chunks(1)).map(lean_section).collect();
    let library = format!("module\n@[expose] public section\n{sections}");
    assert!(!library.split(|c: char| !c.is_alphabetic()).any(|word| word == "native"));
    accepts_silently(&Sandbox::new().with("Library.lean", library), "lean", &["Library.lean"]);
}

#[test]
fn a_coq_client_of_release_0_1_0_compiles_against_a_linked_export() {
    let sandbox = linked_export("coq").with("client.v", read("tests/fixtures/client-0.1.0.v"));
    for file in ["HML/Prelude", "HML/Syntax", "HML/Substitution", "HML/Semantics", "HML/ProofSystem", "client"] {
        accepts_silently(&sandbox, "coqc", &["-Q", ".", "", &format!("{file}.v")]);
    }
}

#[test]
fn a_lean_client_of_release_0_1_0_compiles_against_a_linked_export() {
    let sandbox = linked_export("lean").with("client.lean", read("tests/fixtures/client-0.1.0.lean"));
    for module in ["HML.Syntax", "HML.Substitution", "HML.ProofSystem"] {
        compile_lean(&sandbox, module);
    }
    accepts_silently(&sandbox, "lean", &["client.lean"]);
}

/// One flat name stands for all, since each costs a start of Lean and their files are alike.
#[test]
fn a_lean_client_finds_the_repositorys_files_by_their_flat_names() {
    let sandbox = Sandbox::new()
        .with("HML/Logic/Syntax.lean", lean_source("HML.Logic.Syntax"))
        .with("HML/Syntax.lean", read("lean/flat/HML/Syntax.lean"))
        .with("client.lean", "import HML.Syntax\nexample (Sg s) : @HML.fTop Sg s = HML.fNeg (HML.fBot s) := rfl\n");
    compile_lean(&sandbox, "HML.Logic.Syntax");
    compile_lean(&sandbox, "HML.Syntax");
    accepts_silently(&sandbox, "lean", &["client.lean"]);
}
