//! The metatheory in `coq/` and `lean/`, checked apart from any certificate.

mod kernels;
mod sources;

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use sources::{Library, coq, coq_project_files, lean, lean_modules, read, words};

use crate::support::repository;

/// The files, and the names in other files, that only Coq needs.
const ONLY_IN_COQ: &[&str] = &[
    // Imports from the standard library.
    "Prelude",
    // Lean derives induction principles, and `cases` inverts an argument list.
    "Syntax.form_mutual Countable.args_inv",
    // Constructors of records, which Lean calls `mk`.
    "Syntax.Signature Substitution.Substitution Semantics.Frame Semantics.Model Terms.Theory Reading.Interpretation
     CertReplacement.Instantiation FiniteFrames.Finite FiniteEvaluation.Knowledge FiniteEvaluation.Values
     FiniteEvaluation.Operands FiniteChecks.Tables Translation.Setting Translation.Link",
    // Lean's own library has `and_congr` and its kin, `forall_congr'`, `exists_congr`, `and_imp` and `Prod.ext_iff`.
    "Translation.under_both Translation.under_all Translation.under_some Translation.imp_assoc Translation.pair_equal",
];

/// The files, and the names in other files, that only Lean needs.
const ONLY_IN_LEAN: &[&str] = &[
    // In place of Coq's tactics `taut` and `case_same`, since a macro could not be imported.
    "Taut Symbols.same_cases",
    // Coq's coercions have no names.
    "Syntax.name_as_formula Syntax.variable_as_formula Syntax.nominal_as_atom Syntax.nominal_as_name
     CertSignature.nominal_as_formula CertSignature.as_name",
    // `nth`, `Forall` and `andb_true_iff` of Coq's standard library.
    "Arithmetic.item Arithmetic.all_met Canonicity.both_true",
    // Coq has notation for these, which costs the WebAssembly Lean more than a definition.
    "Canonicity.holds_under Canonicity.hold_under",
];

fn listed(groups: &[&str]) -> BTreeSet<String> {
    groups.iter().flat_map(|group| group.split_whitespace()).map(str::to_owned).collect()
}

/// What `other` lacks: whole files, or else names in them.
fn unmirrored(library: &Library, other: &Library) -> BTreeSet<String> {
    let mut lacking = BTreeSet::new();
    for (name, file) in library {
        match other.get(name) {
            Some(twin) => lacking.extend(file.names.difference(&twin.names).map(|item| format!("{name}.{item}"))),
            None => lacking.extend([name.clone()]),
        }
    }
    lacking
}

#[test]
fn lean_and_coq_mirror_each_other_file_for_file_and_name_for_name() {
    let (coq, lean) = (coq(), lean());
    assert_eq!(unmirrored(&coq, &lean), listed(ONLY_IN_COQ), "Lean lacks those on the left");
    assert_eq!(unmirrored(&lean, &coq), listed(ONLY_IN_LEAN), "Coq lacks those on the left");
    for (name, file) in &coq {
        assert!(lean.get(name).is_none_or(|twin| twin.folder == file.folder), "{name} is in different folders");
    }
}

#[test]
fn every_name_of_release_0_1_0_is_still_in_its_file() {
    let (coq, lean) = (coq(), lean());
    for line in read("tests/fixtures/library-0.1.0.txt").lines().filter(|line| !line.starts_with('#')) {
        let mut words = words(line);
        let (kernels, file) = (words.next().unwrap(), words.next().unwrap());
        let libraries = match kernels {
            "coq" => vec![&coq],
            "lean" => vec![&lean],
            _ => vec![&coq, &lean],
        };
        for name in words {
            // CertSignature imports Syntax, so its clients still have these.
            let file = if matches!(name, "name_as_formula" | "variable_as_formula") { "Syntax" } else { file };
            assert!(libraries.iter().all(|library| library[file].names.contains(name)), "{file} has lost {name}");
        }
    }
}

#[test]
fn results_state_the_main_theorems() {
    let stated = &coq()["Results"].names;
    for name in ["soundness", "strong_completeness", "frame_completeness", "completeness_K", "printed_rules_incomplete"]
    {
        assert!(stated.contains(name), "{name}");
    }
}

#[test]
fn the_coq_project_lists_every_file_and_binds_every_folder() {
    let (project, library) = (read("coq/_CoqProject"), coq());
    let listed: BTreeSet<_> = coq_project_files(&project).into_iter().map(str::to_owned).collect();
    assert_eq!(listed, library.iter().map(|(name, file)| format!("{}/{name}.v", file.folder)).collect());
    let bound: BTreeSet<_> = project.lines().filter(|line| line.starts_with('-')).map(str::to_owned).collect();
    assert_eq!(bound, library.values().map(|file| format!("-Q {} HML", file.folder)).collect());
}

#[test]
fn the_lake_project_has_every_file_under_its_long_and_its_flat_name() {
    let library = lean();
    let modules: BTreeMap<_, _> =
        library.iter().map(|(name, file)| (name, format!("HML.{}.{name}", file.folder))).collect();
    assert_eq!(BTreeSet::from_iter(&lean_modules()), modules.values().collect());

    assert_eq!(fs::read_dir(repository("lean/flat/HML")).unwrap().count(), modules.len());
    for (name, module) in &modules {
        assert_eq!(read(&format!("lean/flat/HML/{name}.lean")), format!("module\npublic import {module}\n"));
    }

    let lakefile: toml::Table = read("lean/lakefile.toml").parse().unwrap();
    let globs = |at: usize| -> BTreeSet<String> { lakefile["lean_lib"][at]["globs"].clone().try_into().unwrap() };
    let folders = library.values().map(|file| format!("HML.{}.+", file.folder));
    assert_eq!(globs(0), folders.chain(["HML".into()]).collect());
    assert_eq!(globs(1), library.keys().map(|name| format!("HML.{name}")).collect());
}

/// Each file declares its own, and a self-contained certificate keeps one of each set of equal lines.
#[test]
fn a_notation_is_local_and_the_same_in_every_lean_file() {
    let (library, mut declared) = (lean(), BTreeMap::new());
    for (name, file) in &library {
        let (header, body) = file.text.split_once("\nnamespace HML\n").unwrap();
        let is_notation = |line: &&str| line.contains('"') && line.contains(" => ");
        assert_eq!(body.lines().find(is_notation), None, "{name} declares notation inside its namespace");
        for line in header.lines().filter(is_notation) {
            assert!(line.starts_with("local "), "{name}: {line}");
            let symbols: String = line.split('"').skip(1).step_by(2).collect();
            assert_eq!(*declared.entry(symbols).or_insert(line), line, "in {name}");
        }
    }
    assert!(declared.len() > 20, "only {} notations were found", declared.len());
}

#[test]
fn the_paper_map_lists_the_files_of_each_folder() {
    let map = read("docs/paper-map.md");
    for (name, file) in coq().iter().chain(&lean()) {
        let row = map.lines().find(|row| row.starts_with(&format!("| `{}` |", file.folder)));
        assert!(row.is_some_and(|row| words(row.split('|').nth(3).unwrap()).any(|word| word == name)), "{name}");
    }
}

#[test]
fn the_paper_map_names_only_what_exists() {
    let (coq, lean, mut checked) = (coq(), lean(), 0);
    for row in read("docs/paper-map.md").split_once("## Many-sorted modal logic").unwrap().1.replace("\\|", "").lines()
    {
        let cells: Vec<_> = row.split('|').map(str::trim).collect();
        let ["", _, names, file, ..] = cells[..] else { continue };
        if !names.starts_with('`') {
            continue;
        }
        let file = file.trim_matches('`');
        for name in words(names) {
            let exists = match file.ends_with(".hml") {
                true => words(&read(file)).any(|word| word == name),
                false => coq[file].names.contains(name) && lean[file].names.contains(name),
            };
            assert!(exists, "{file} lacks {name}");
            checked += 1;
        }
    }
    assert!(checked > 100, "only {checked} names were found in the tables");
}
