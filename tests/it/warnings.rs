//! What falls short of an error shows in the text and the JSON alike, and `--deny-warnings` makes it one.

use std::fs;

use serde_json::Value;

use crate::archives::sha256;
use crate::mocks::THEORY;
use crate::support::{Run, Sandbox};

const CONTRADICTORY: &str = "sort S\nprop p : S\naxiom all : p\ntheorem boom : bot by all\n";

fn of_type(run: &Run, wanted: &str) -> Vec<Value> {
    run.json().into_iter().filter(|line| line["type"] == wanted).collect()
}

#[test]
fn denied_warnings_fail_every_command_and_write_nothing() {
    let sandbox = Sandbox::new().with("a.hml", CONTRADICTORY);
    sandbox.run(["a.hml", "--deny-warnings"]).exits(1).says("W401").says("no certificate was written");
    assert!(!sandbox.path("certs").exists());
    sandbox.run(["a.hml"]).exits(0);
    for command in [&["check", "a.hml"][..], &["diff", "a.hml"], &["verify"], &["archive", "-o", "out.tar.gz"]] {
        sandbox.mocked(&[command, &["--deny-warnings"]].concat()).exits(1).says("inconsistent").says("denied");
        assert!(!sandbox.path("out.tar.gz").exists());
        sandbox.mocked(command).exits(0).says("inconsistent");
    }
}

#[test]
fn a_new_project_denies_warnings_unless_an_option_lets_them_pass() {
    let sandbox = Sandbox::new().with("a.hml", CONTRADICTORY);
    sandbox.run(["init"]).exits(0);
    sandbox.run(["check"]).exits(1);
    sandbox.run(["check", "--no-deny-warnings"]).exits(0);
    sandbox.write("hml.toml", "deny_warnings = true");
    sandbox.run(["check"]).exits(1);
    sandbox.write("hml.toml", "format = 1");
    sandbox.run(["check"]).exits(0);
}

#[test]
fn inconsistent_axioms_show_in_the_manifest_the_text_and_the_json() {
    for (declaration, warnings) in [("", 1), ("inconsistent\n", 0)] {
        let sandbox = Sandbox::new().with("a.hml", format!("{CONTRADICTORY}{declaration}"));
        sandbox.run(["a.hml"]).exits(0);
        assert_eq!(sandbox.manifest()["theory"][0]["consistency"].as_str(), Some("inconsistent"));
        sandbox.mocked(&["verify"]).exits(0).says("consistency: inconsistent").says("verified, but with inconsistent");
        let run = sandbox.mocked(&["verify", "--format", "json", "--deny-warnings"]);
        assert_eq!(of_type(run.exits(warnings), "theory")[0]["consistency"], "inconsistent");
        assert_eq!(of_type(&run, "warning").len(), warnings as usize);
        assert_eq!(of_type(&run, "summary")[0]["denied_warnings"], warnings);
    }
}

#[test]
fn an_obligation_is_open_until_a_kernel_proves_it() {
    let pell = "@false (a * a == 61 * b * b + 1) \\/ @true (b == 0)";
    let sandbox =
        Sandbox::new().with("a.hml", format!("import nat\nvar a, b : Nat\ntheorem t : |-[Nat] {pell} by Arith\n"));
    sandbox.run(["a.hml", "--target", "coq"]).exits(0);
    let standing = |error_at: &str| {
        let run = Run::of(sandbox.mocked_command(&["verify", "--format", "json"]).env("MOCK_ERROR_AT", error_at));
        let theory = of_type(&run, "theory").remove(0);
        (theory["consistency"].clone(), theory["open_obligations"].clone())
    };
    let at_obligation = "^(Lemma|Theorem) obligation_1";
    assert_eq!(standing(at_obligation), ("numbers-pending".into(), 1.into()));
    sandbox.verify_with("MOCK_ERROR_AT", at_obligation).exits(1).says("1 open obligation").says("consistency: pending");
    assert_eq!(standing(""), ("numbers".into(), 0.into()));
}

#[test]
fn a_changed_or_unreadable_source_shows_in_the_json() {
    let sandbox = Sandbox::new().with("base.hml", THEORY).with("m.hml", "import \"base.hml\"\n");
    sandbox.run(["m.hml"]).exits(0);
    let expect = |kind: &str, matches_sources: Value, summary: &str| {
        let run = sandbox.mocked(&["verify", "--format", "json"]);
        let warnings = of_type(run.exits(0), "warning");
        assert_eq!(
            (warnings.len(), &warnings[0]["kind"], &warnings[0]["source"]),
            (1, &kind.into(), &"base.hml".into())
        );
        assert_eq!(of_type(&run, "summary")[0]["matches_sources"], matches_sources);
        sandbox.mocked(&["verify"]).exits(0).says(summary);
        sandbox.mocked(&["verify", "--deny-warnings"]).exits(1).never_says("verified");
    };
    sandbox.write("base.hml", THEORY.replace("p -> p", "p"));
    expect("changed-source", false.into(), "verified, but the sources have changed");
    fs::remove_file(sandbox.path("base.hml")).unwrap();
    expect("unreadable-source", Value::Null, "verified, but not compared");
}

#[test]
fn a_source_is_looked_for_beside_its_folder_and_missed_in_its_project() {
    let sandbox = Sandbox::new().with("p/a.hml", THEORY).with("p/hml.toml", "");
    let in_project = |arguments: &[&str]| Run::of(sandbox.mocked_command(arguments).current_dir(sandbox.path("p")));
    let from_outside = || of_type(&sandbox.mocked(&["verify", "p/certs", "--format", "json"]), "summary").remove(0);
    in_project(&[]).exits(0);
    sandbox.write("p/a.hml", THEORY.replace("p -> p", "p"));
    assert_eq!((&from_outside()["matches_sources"], &from_outside()["originals_found"]), (&false.into(), &true.into()));
    fs::remove_file(sandbox.path("p/a.hml")).unwrap();
    assert_eq!(from_outside()["originals_found"], false);
    in_project(&["verify", "--deny-warnings"]).exits(1).says("a.hml can no longer be read");
}

#[test]
fn a_manifest_cannot_vouch_for_a_source_that_it_has_no_copy_of() {
    let sandbox = Sandbox::exported(&[]);
    let (manifest, wrong) = (sandbox.read("certs/manifest.toml"), THEORY.replace("p -> p", "top"));
    sandbox.write("a.hml", &wrong);
    let original =
        format!("[theory.originals.'sources/a/a.hml']\nfile = 'a.hml'\nsha256 = '{}'\n", sha256(wrong.as_bytes()));
    sandbox.write("certs/manifest.toml", manifest.replacen("[[theory.axiom]]", &(original + "[[theory.axiom]]"), 1));
    sandbox.mocked(&["verify", "--deny-warnings"]).exits(1).says("a.hml has changed");

    sandbox.write("a.hml", THEORY);
    sandbox.write("b.hml", &wrong);
    sandbox.write("certs/manifest.toml", manifest.replace("source = \"a.hml", "source = \"b.hml"));
    sandbox.mocked(&["verify", "--deny-warnings"]).exits(1).says("b.hml has changed");
}

#[test]
fn a_kernels_warning_can_be_denied() {
    let sandbox = Sandbox::exported(&["--target", "lean"]);
    Run::of(sandbox.mocked_command(&["verify", "--deny-warnings"]).env("MOCK_WARNING", "unused"))
        .exits(1)
        .says("unused");
}

#[test]
fn a_file_that_cannot_be_used_shows_in_the_json() {
    let sandbox =
        Sandbox::new().with("wrong.hml", "sort S\nprop p : S\ntheorem t : p by Taut\n").with("empty/notes.txt", "");
    let files = |arguments: &[&str]| -> Vec<Value> {
        let lines = sandbox.run([arguments, &["--format", "json"]].concat()).exits(2).json();
        lines.iter().map(|line| line["file"].clone()).collect()
    };
    assert_eq!(files(&["check", "gone.hml", "wrong.hml"]), ["gone.hml", "wrong.hml"]);
    assert_eq!(files(&["check", "empty"]), ["empty"]);
    assert_eq!(files(&["verify", "gone.tar.gz"]), ["gone.tar.gz"]);
    sandbox.write("hml.toml", "linked = true");
    assert_eq!(files(&["check", "wrong.hml"]), ["hml.toml"]);
    assert_eq!(files(&["verify"]), ["hml.toml"]);
}
