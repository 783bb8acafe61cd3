//! `hml.toml`, `init` and walks.

use crate::mocks::THEORY;
use crate::support::{Run, Sandbox, repository};

#[test]
fn init_starts_a_project_that_exports_and_verifies() {
    let sandbox = Sandbox::new();
    sandbox.run(["init"]).exits(0);
    Run::of(sandbox.command().current_dir(sandbox.path("proofs"))).exits(0);
    assert_eq!(sandbox.listed(), ["proofs/first.hml"]);
    sandbox.run(["diff"]).exits(0);
    sandbox.mocked(&["verify"]).exits(0).says("sees_itself");
    sandbox.run(["init"]).exits(2).says("exists already");
}

#[test]
fn init_adopts_the_sources_that_are_there() {
    let sandbox = Sandbox::new().with("mine/a.hml", THEORY);
    sandbox.run(["init"]).exits(0);
    // The second walk must pass over the copies that the first export made.
    for _ in 0..2 {
        Run::of(&mut sandbox.command()).exits(0);
        assert_eq!(sandbox.listed(), ["mine/a.hml"]);
    }
}

#[test]
fn init_keeps_a_first_proof_behind_a_link() {
    let sandbox = Sandbox::new().with("elsewhere/first.hml", THEORY).with("new/notes.txt", "");
    std::os::unix::fs::symlink("../elsewhere", sandbox.path("new/proofs")).unwrap();
    sandbox.run(["init", "new"]).exits(0);
    assert_eq!(sandbox.read("elsewhere/first.hml"), THEORY);
    Run::of(sandbox.command().current_dir(sandbox.path("new"))).exits(0).says("from proofs/first.hml");
}

#[test]
fn a_walk_takes_each_visible_source_once() {
    let sandbox = Sandbox::new().with("b.HML", THEORY).with("a/z.hml", THEORY).with("a/notes.txt", "?");
    sandbox.write(".git/x.hml", "?");
    sandbox.write("._b.hml", "?");
    std::os::unix::fs::symlink("..", sandbox.path("a/loop")).unwrap();
    sandbox.run([".", "a", "./b.HML"]).exits(0).says("2 files");
    assert_eq!(sandbox.listed(), ["a/z.hml", "b.HML"]);
}

#[test]
fn options_override_the_settings() {
    let config = "sources = ['a.hml']\noutput = 'out'\ntargets = ['coq']\nlink = true\n";
    let sandbox = Sandbox::new().with("hml.toml", config).with("a.hml", THEORY).with("ignored.hml", "?");
    Run::of(&mut sandbox.command()).exits(0);
    assert!(sandbox.path("out/coq/_CoqProject").exists() && !sandbox.path("out/lean").exists());
    sandbox.run(["-o", "other", "--target", "lean", "--no-link"]).exits(0);
    assert!(sandbox.tree("other/lean").len() == 1 && !sandbox.path("other/coq").exists());
}

#[test]
fn kernel_commands_and_time_outs_come_from_the_settings() {
    let sandbox = Sandbox::exported(&["--target", "coq"]);
    sandbox
        .write("hml.toml", format!("[coq]\ncommand = [{:?}, 'a b; c']\ntimeout = 2\n", repository("tests/mocks/coqc")));
    sandbox.verify_with("MOCK_FAULT", "hang").exits(1).says("timed out after 2 s");
    assert!(sandbox.read(".log").starts_with("coqc a b; c -q"));
    sandbox.write("hml.toml", "coq.command = 'tools/coqc'\n");
    sandbox.mocked(&["verify"]).exits(2).says("`tools/coqc`, the command in hml.toml, was not found");
}

#[test]
fn bad_settings_are_explained() {
    for (config, message) in [
        (&b"format = 2\nsomething = 'new'"[..], "format 2 needs a newer hml2lean"),
        (b"\nlinked = true", "line 2"),
        (b"linked = true", "unknown field `linked`"),
        (b"targets = ['agda']", "agda"),
        (b"output = ''", "`output` is empty"),
        (b"targets = []", "`targets` is empty"),
        (b"[lean]\ntimeout = 0", "line 2"),
        (b"output = 'caf\xe9'", "line 1, column 14: byte 0xE9"),
        ("output = “certs”".as_bytes(), "straight quotes"),
    ] {
        Sandbox::new()
            .with("a.hml", THEORY)
            .with("hml.toml", config)
            .run(["check"])
            .exits(2)
            .says("hml.toml")
            .says(message);
    }
}

#[test]
fn format_1_settings_keep_their_meaning() {
    let sandbox = Sandbox::new().with("proofs/a.hml", THEORY);
    sandbox.write("hml.toml", std::fs::read(repository("tests/fixtures/format-1.toml")).unwrap());
    Run::of(&mut sandbox.command()).exits(0);
    assert!(sandbox.path("out/lean/lakefile.toml").exists());
    sandbox.mocked(&["verify"]).exits(0).says("Lean and Coq accepted");
}
