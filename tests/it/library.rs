//! The metatheory in `coq/` and `lean/`, checked apart from any certificate.

use std::collections::BTreeSet;
use std::fs;

use crate::support::repository;

fn read(path: &str) -> String {
    fs::read_to_string(repository(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

fn coq(file: &str) -> String {
    read(&format!("coq/{file}.v"))
}

fn lean(file: &str) -> String {
    read(&format!("lean/HML/{file}.lean"))
}

fn words(text: &str) -> Vec<&str> {
    text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == '\'')).filter(|word| !word.is_empty()).collect()
}

/// `Results` and all that it imports, each file after its imports.
fn results_closure(text: fn(&str) -> String, import: &str) -> Vec<String> {
    fn visit(file: &str, text: fn(&str) -> String, import: &str, order: &mut Vec<String>) {
        if order.iter().all(|seen| seen != file) {
            let source = text(file);
            for needed in source.lines().filter_map(|line| line.strip_prefix(import)).flat_map(words) {
                visit(needed, text, import, order);
            }
            order.push(file.to_owned());
        }
    }
    let mut order = Vec::new();
    visit("Results", text, import, &mut order);
    order
}

fn coq_files() -> Vec<String> {
    results_closure(coq, "From HML Require Export ")
}

fn lean_files() -> Vec<String> {
    results_closure(lean, "public import HML.")
}

/// The names that follow one of `keywords` at the start of a line.
fn declared(text: &str, keywords: &[&str]) -> BTreeSet<String> {
    let name = |line: &str| {
        let (keyword, rest) = line.split_once(' ')?;
        keywords.contains(&keyword).then(|| words(rest)[0].to_owned())
    };
    text.lines().filter_map(name).collect()
}

#[test]
fn lean_mirrors_coq_file_for_file_and_theorem_for_theorem() {
    // Prelude holds Coq's imports, and Taut is what Lean has in place of a three-line tactic.
    let files: BTreeSet<_> = coq_files().into_iter().filter(|file| file != "Prelude").collect();
    assert_eq!(files, lean_files().into_iter().filter(|file| file != "Taut").collect());
    for file in &files {
        let ported = declared(&lean(file), &["theorem"]);
        let theorems = declared(&coq(file), &["Theorem", "Corollary"]);
        let missing: Vec<_> = theorems.difference(&ported).collect();
        assert!(missing.is_empty(), "{file}.lean lacks {missing:?}");
    }
}

#[test]
fn results_state_the_main_theorems() {
    let stated = declared(&coq("Results"), &["Theorem"]);
    for name in ["soundness", "strong_completeness", "frame_completeness", "completeness_K", "printed_rules_incomplete"]
    {
        assert!(stated.contains(name), "{name}");
    }
}

#[test]
fn the_project_files_list_every_file() {
    let (project, root) = (read("coq/_CoqProject"), read("lean/HML.lean"));
    for file in coq_files() {
        assert!(project.lines().any(|line| line == format!("{file}.v")), "_CoqProject lacks {file}");
    }
    for file in lean_files() {
        assert!(root.lines().any(|line| line == format!("public import HML.{file}")), "HML.lean lacks {file}");
    }
}

#[test]
fn the_paper_map_names_only_what_exists() {
    let mut checked = 0;
    for row in read("docs/paper-map.md").replace("\\|", "").lines() {
        let cells: Vec<_> = row.split('|').map(str::trim).collect();
        let ["", _, names, file, ..] = cells[..] else { continue };
        if !names.starts_with('`') {
            continue;
        }
        let file = file.trim_matches('`');
        let texts = if file.ends_with(".hml") { vec![read(file)] } else { vec![coq(file), lean(file)] };
        for name in words(names) {
            assert!(texts.iter().all(|text| words(text).contains(&name)), "{file} lacks {name}");
            checked += 1;
        }
    }
    assert!(checked > 100, "only {checked} names were found in the tables");
}

mod kernels {
    use std::process::Command;

    use super::*;
    use crate::support::{Run, Sandbox};

    fn run(sandbox: &Sandbox, program: &str, arguments: &[&str]) -> Run {
        Run::of(Command::new("timeout").args(["900", program]).args(arguments).current_dir(sandbox.path("")))
    }

    #[test]
    fn coq_and_coqchk_accept_the_results_from_the_allowed_axioms() {
        let sandbox = Sandbox::new();
        for file in coq_files() {
            let path = format!("{file}.v");
            sandbox.write(&path, coq(&file));
            assert_eq!(run(&sandbox, "coqc", &["-Q", ".", "HML", &path]).exits(0).output(), "", "{path}");
        }

        // coqchk lists the axioms of every file loaded, used or not, so this bounds each `Print Assumptions`.
        let report = run(&sandbox, "coqchk", &["-silent", "-o", "-Q", ".", "HML", "HML.Results"]).exits(0).output();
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

    /// The files go into one, since the WebAssembly Lean is slow to start.
    #[test]
    fn lean_accepts_the_results_with_no_hole_or_axiom() {
        let header =
            |line: &str| line == "module" || line.starts_with("public import ") || line.ends_with("public section");
        let library: String = lean_files().iter().map(|file| lean(file)).collect();
        let library = library.lines().filter(|line| !header(line)).collect::<Vec<_>>().join("\n");
        assert_eq!(declared(&library, &["axiom"]), BTreeSet::new());
        assert!(!library.contains("native"));

        // A `sorry` is a warning, so silence means that there is none.
        let sandbox = Sandbox::new().with("Library.lean", format!("module\n@[expose] public section\n{library}"));
        assert_eq!(run(&sandbox, "lean", &["Library.lean"]).exits(0).output(), "");
    }
}
