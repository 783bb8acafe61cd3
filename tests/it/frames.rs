//! What the reports and the manifest say of frame conditions.

use std::fs;

use serde_json::json;

use crate::archives::{rewrite, unpack, verify_files};
use crate::support::{Run, Sandbox, repository};

const SIGNATURE: &str = "sort W\nop d : W -> W\nop e : W -> W\nop f : W, W -> W\nprop p, q : W\n";
const T_AND_LOEB: &str = "axiom T : d#(p) -> p\naxiom L : e#(e#(p) -> p) -> e#(p)\n";
const LOEBS_OBSTACLE: &str = "is not of Sahlqvist form: `e#(e#(p) -> p)` stands as an antecedent, \
    and has a box over a formula in which `p` occurs both positively and negatively";

fn exported(logic: &str, axioms: &str) -> (Sandbox, Run) {
    let sandbox = Sandbox::new().with("a.hml", format!("logic {logic}\n{SIGNATURE}{axioms}"));
    let run = sandbox.run(["a.hml", "--link"]);
    run.exits(0);
    (sandbox, run)
}

fn manual() -> String {
    fs::read_to_string(repository("docs/frames.md")).unwrap()
}

/// The axiom and the last cell of each row of the table in a section of the manual.
fn table(heading: &str) -> Vec<(String, String)> {
    let manual = manual();
    let section = manual.split("\n## ").find(|section| section.starts_with(heading)).unwrap();
    let row = |line: &str| {
        let cells: Vec<&str> = line.trim_matches(['|', ' ']).split(" | ").collect();
        (cells[1].trim_matches('`').to_owned(), cells[2].to_owned())
    };
    let rows: Vec<_> = section.lines().filter(|line| line.starts_with('|')).skip(2).map(row).collect();
    assert!(!rows.is_empty());
    rows
}

#[test]
fn the_manuals_axioms_get_its_conditions_in_every_logic() {
    let rows = table("The usual axioms");
    let axioms: String = rows.iter().enumerate().map(|(n, row)| format!("axiom A{n} : {}\n", row.0)).collect();
    for (logic, completeness) in [("K", "frame"), ("H(@)", "strong"), ("H(@,forall)", "frame")] {
        let (_, run) = exported(logic, &axioms);
        run.says(&format!("({completeness}_completeness)"));
        for (n, (_, condition)) in rows.iter().enumerate() {
            run.says(&format!("A{n}: {}\n", condition.trim_matches('`')));
        }
    }
    let without_binders: String = axioms.split_inclusive('\n').filter(|line| !line.contains("d(d#(p)) ->")).collect();
    exported("H(@)", &without_binders).1.says("(frame_completeness)");
}

#[test]
fn the_manuals_other_axioms_get_its_reasons() {
    for (axiom, reason) in table("Sahlqvist form") {
        let (_, run) = exported("K", &format!("axiom A : {axiom}\n"));
        run.says("A: stays quantified over predicates").says(&reason).says("(strong_completeness)");
    }
}

#[test]
fn the_example_is_reported_as_the_manual_shows() {
    let sandbox = Sandbox::new().with("s4.hml", fs::read(repository("examples/s4.hml")).unwrap());
    let manual = manual();
    let shown = manual.split("```text\n").nth(2).unwrap().split("```").next().unwrap();
    let indented: String = shown.lines().map(|line| format!("  {line}\n")).collect();
    sandbox.run(["s4.hml", "--link"]).exits(0).says(&indented);
    sandbox.mocked(&["verify"]).exits(0).says(&indented);
    let failed = Run::of(sandbox.mocked_command(&["verify", "--no-cache"]).env("MOCK_ERROR_AT", "idempotent"));
    failed.exits(1).says("frame conditions, not verified:");
}

#[test]
fn the_manifest_and_the_json_have_conditions_and_obstacles() {
    let (sandbox, _) = exported("H(@)", &format!("nominal i : W\naxiom pure : i -> f(i, i)\n{T_AND_LOEB}"));
    let manifest = sandbox.manifest();
    let field = |axiom: usize, key: &str| manifest["theory"][0]["axiom"][axiom].get(key).and_then(|text| text.as_str());
    assert_eq!((field(0, "condition"), field(0, "obstacle")), (None, None));
    assert_eq!((field(1, "condition"), field(1, "obstacle")), (Some("∀ x, d x x"), None));
    assert_eq!((field(2, "condition"), field(2, "obstacle")), (None, Some(LOEBS_OBSTACLE)));

    let lines = sandbox.mocked(&["verify", "--format", "json"]).exits(0).json();
    let expected = json!([
        { "axiom": "T", "condition": "∀ x, d x x", "obstacle": null },
        { "axiom": "L", "condition": null, "obstacle": LOEBS_OBSTACLE },
    ]);
    assert_eq!(lines.iter().find(|line| line["type"] == "theory").unwrap()["frame_conditions"], expected);
}

#[test]
fn many_axioms_do_not_flood_the_report() {
    let axioms: String = (0..200).map(|n| format!("axiom L{n} : d#(d(p)) -> d(d#(p))\n")).collect();
    let (sandbox, run) = exported("K", &format!("{axioms}axiom T : p -> d(p)\n"));
    run.says("L29: stays").never_says("L30:").says("171 more axioms, 170 of them without a condition");
    assert_eq!(sandbox.manifest()["theory"][0]["axiom"][200]["condition"].as_str(), Some("∀ x, d x x"));
}

#[test]
fn a_stored_condition_must_be_borne_out_but_may_be_missing() {
    let (sandbox, _) = exported("H(@)", T_AND_LOEB);
    sandbox.mocked(&["archive", "-o", "out.tar.gz"]).exits(0);
    let mut original = unpack(&fs::read(sandbox.path("out.tar.gz")).unwrap());
    rewrite(&mut original, "manifest.toml", &|text| text.replace("exporter = \"", "exporter = \"0"));
    let verify_changed = |from: &str, to: &str| {
        let mut files = original.clone();
        rewrite(&mut files, "manifest.toml", &|text| text.replace(from, to));
        verify_files(&files)
    };
    verify_changed("∀ x, d x x", "False").exits(1).says("gives the axiom `T` the frame condition `False`");
    verify_changed("obstacle = ", "condition = ").exits(1).says("gives the axiom `L` the frame condition");
    verify_changed("condition = ", "# ").exits(0).says("T: ∀ x, d x x");
}
