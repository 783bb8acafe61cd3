//! Bundles that another exporter wrote, or is said to have written.

use std::fs;
use std::process::Command;

use crate::archives::{Files, coq_certificate, entries, gzip, rewrite, sample, unpack, verify_files};
use crate::mocks::THEORY;
use crate::support::{Run, Sandbox, repository};

const VERSION: &str = concat!("version = \"", env!("CARGO_PKG_VERSION"), "\"");
const STRANGERS_TEXT: &str = "strangers_text";

fn fixture(name: &str) -> Vec<u8> {
    fs::read(repository(&format!("tests/fixtures/{name}.tar.gz"))).unwrap()
}

/// The ways in which a manifest can deny that this exporter wrote it.
fn disguises() -> [fn(&str) -> String; 4] {
    [
        |text| text.replace(VERSION, "version = \"0.0.9\""),
        |text| text.replace(VERSION, &VERSION.replace("\"0", "\" 0")),
        |text| text.replace("exporter = \"", "exporter = \"0"),
        |text| text.replace("exporter = ", "# "),
    ]
}

/// A sample in which the Coq certificate is a stranger's.
fn with_strangers_text(disguise: fn(&str) -> String) -> Files {
    let mut files = sample();
    let certificate = coq_certificate(&files);
    rewrite(&mut files, &certificate, &|text| format!("{text}Definition {STRANGERS_TEXT} := I.\n"));
    rewrite(&mut files, "manifest.toml", &disguise);
    files
}

/// Verifies as an archive and as a folder. The mocks fail if they are given the stranger's text.
fn verify_both_ways(files: &Files, options: &[&str]) -> [(Run, Vec<String>); 2] {
    let sandbox = Sandbox::new().with("given.tar.gz", gzip(&entries(files)));
    files.iter().for_each(|(name, content)| sandbox.write(&format!("given/{name}"), content));
    ["given.tar.gz", "given"].map(|path| {
        let mut command = sandbox.mocked_command(&["verify", path, "--no-cache"]);
        (Run::of(command.args(options).env("MOCK_ERROR_AT", STRANGERS_TEXT)), sandbox.kernel_calls())
    })
}

#[test]
fn stored_text_that_was_not_reproduced_is_run_only_on_request() {
    for disguise in disguises() {
        let files = with_strangers_text(disguise);
        for (run, _) in verify_both_ways(&files, &[]) {
            run.exits(0).says("so they were not run").says("verified: Lean and Coq accepted").says("exported afresh");
        }
        for (run, _) in verify_both_ways(&files, &["--run-stored"]) {
            run.exits(1).says("Tactic failure").says("cannot tell whether");
        }
    }
}

#[test]
fn the_json_says_which_certificates_were_run() {
    let mut files = sample();
    rewrite(&mut files, "README.txt", &|_| "Worded otherwise.".into());
    rewrite(&mut files, "manifest.toml", &disguises()[0]);
    let summary = |options: &[&str]| verify_both_ways(&files, options)[0].0.exits(0).json().pop().unwrap();
    let fresh = summary(&["--format", "json", "--deny-warnings"]);
    assert_eq!((&fresh["certificates"], &fresh["matches_sources"]), (&"fresh".into(), &true.into()));
    let stored = summary(&["--format", "json", "--run-stored"]);
    assert_eq!((&stored["certificates"], &stored["matches_sources"]), (&"stored".into(), &().into()));
}

#[test]
fn a_false_theorem_is_rejected_whoever_is_said_to_have_exported_it() {
    for disguise in disguises() {
        let mut files = with_strangers_text(disguise);
        for name in ["sources/a/a.hml", "manifest.toml"] {
            rewrite(&mut files, name, &|text| text.replace("p -> p", "bot"));
        }
        for (run, kernel_calls) in verify_both_ways(&files, &[]) {
            run.exits(1).says("sources/a/a.hml does not check").says("a.hml:6").never_says("accepted");
            assert_eq!(kernel_calls, [""; 0]);
        }
    }
}

#[test]
fn another_releases_manifest_may_not_say_more_than_its_sources() {
    let original = with_strangers_text(disguises()[0]);
    for (honest, forged, message) in [
        ("p -> p", "bot", "claims `first` as `|-[S] bot`"),
        ("name = \"first\"", "name = \"fermat\"", "claims `fermat`"),
        ("kind = \"theorem\"", "kind = \"refutation\"", "claims `first`"),
        ("for this signature and these axioms", "for all axioms", "claims `soundness and completeness`"),
        ("axioms = [\"reach\"]", "axioms = []", "`second` does not rest on `reach`"),
        ("[[theory.axiom]]", "[[theory.ignored]]", "leaves out the axiom `reach`"),
        ("name = \"reach\"", "name = \"harmless\"", "lists the axiom `harmless`"),
        ("not-shown", "finite-frame", "consistency: shown"),
        ("frame_completeness", "completeness_K", "claims completeness"),
        ("H(@,forall)", "K", "names the logic K"),
    ] {
        let mut files = original.clone();
        rewrite(&mut files, "manifest.toml", &|text| text.replace(honest, forged));
        for options in [&[][..], &["--run-stored"]] {
            let [(run, kernel_calls), _] = verify_both_ways(&files, options);
            run.exits(1).says("does not say what the sources state").says(message);
            assert_eq!(kernel_calls, [""; 0]);
        }
    }
}

#[test]
fn what_this_exporter_is_said_to_have_written_must_be_reproduced_even_on_request() {
    let mut files = sample();
    rewrite(&mut files, "coq/a.v", &|text| format!("{text}(* more *)\n"));
    for (run, kernel_calls) in verify_both_ways(&files, &["--run-stored"]) {
        run.exits(1).says("coq/a.v is not what the sources give");
        assert_eq!(kernel_calls, [""; 0]);
    }
    rewrite(&mut files, "manifest.toml", &|_| "format = 2\n".into());
    verify_files(&files).exits(2).says("needs a newer hml2lean");
}

#[test]
fn another_build_that_writes_the_same_is_neither_stale_nor_renewed() {
    let sandbox = Sandbox::exported(&[]);
    sandbox.write("certs/manifest.toml", disguises()[2](&sandbox.read("certs/manifest.toml")));
    sandbox.run(["diff", "a.hml"]).exits(0);
    sandbox.mocked(&["verify"]).exits(0).never_says("afresh");
    sandbox.run(["a.hml"]).exits(0);
    assert!(sandbox.tree("certs") == Sandbox::exported(&[]).tree("certs"));
}

#[test]
fn the_archives_of_earlier_releases_verify() {
    for (name, claim) in [("format-1", "sees_a_world"), ("release-0.1.0", "runs of sum")] {
        let run = Sandbox::new().with("given.tar.gz", fixture(name)).mocked(&["verify", "given.tar.gz"]);
        run.exits(0).says(claim).says("hml2lean 0.1.0").says("exported afresh");
    }
}

/// The fixture, unpacked as `certs`.
fn folder_of_release_0_1_0() -> Sandbox {
    let sandbox = Sandbox::new();
    unpack(&fixture("release-0.1.0"))
        .iter()
        .for_each(|(name, content)| sandbox.write(&format!("certs/{name}"), content));
    sandbox
}

#[test]
fn what_release_0_1_0_overstated_is_reported_as_it_is() {
    let lines = folder_of_release_0_1_0().mocked(&["verify", "--format", "json"]).exits(0).json();
    let consistency = |source: &str| {
        lines.iter().find(|line| line["type"] == "theory" && line["source"] == source).unwrap()["consistency"].clone()
    };
    let found = ["absurd", "modal", "no_numbers", "sum"].map(|name| consistency(&format!("proofs/{name}.hml")));
    assert_eq!(found, ["inconsistent", "finite-frame", "frame-without-numbers", "machine"]);
}

#[test]
fn an_earlier_releases_folder_is_archived_afresh_and_keeps_its_theories_on_export() {
    let sandbox = folder_of_release_0_1_0();
    let before = sandbox.listed();
    sandbox.mocked(&["archive", "-o", "out.tar.gz"]).exits(0).says("exported afresh");
    sandbox.mocked(&["verify", "out.tar.gz"]).exits(0).says("runs of sum").never_says("afresh");

    sandbox.write("z.hml", THEORY);
    sandbox.run(["z.hml"]).exits(0);
    assert_eq!(sandbox.listed(), [before, vec!["z.hml".into()]].concat());
    sandbox.mocked(&["verify"]).exits(0).says("runs of sum").never_says("afresh");
    assert!(!sandbox.path("certs/SHA256SUMS").exists());
}

#[test]
fn a_stored_source_that_no_longer_checks_is_not_dropped_unasked() {
    let mut files = unpack(&fixture("release-0.1.0"));
    rewrite(&mut files, "sources/absurd/absurd.hml", &|text| text.replace("by all", "by Taut"));
    let sandbox = Sandbox::new().with("z.hml", THEORY);
    files.iter().for_each(|(name, content)| sandbox.write(&format!("certs/{name}"), content));
    sandbox.mocked(&["verify"]).exits(1).says("--run-stored");
    sandbox.mocked(&["verify", "--run-stored"]).exits(0).says("verified, but not compared with the sources");

    sandbox.run(["z.hml"]).exits(2).says("holds proofs/absurd.hml from another release");
    assert!(sandbox.tree("certs") == files);
    sandbox.run(["z.hml", "--force"]).exits(0).says("dropped: proofs/absurd.hml");
}

#[test]
fn stored_certificates_that_are_run_on_request_show_no_more_than_fresh_ones_would() {
    let run = folder_of_release_0_1_0().mocked(&["verify", "--run-stored"]);
    run.exits(0).says("consistency: inconsistent").says("not shown for the natural numbers").never_says(": shown");
    let sandbox = folder_of_release_0_1_0();
    Run::of(sandbox.mocked_command(&["verify", "--run-stored"]).env("MOCK_FAULT", "crash"))
        .exits(2)
        .says("cannot compile the stored library");
}

#[test]
fn a_stored_import_cannot_lead_an_export_out_of_its_folder() {
    let sandbox = Sandbox::new().with("p/a.hml", "import \"b.hml\"\n").with("p/b.hml", THEORY).with("z.hml", THEORY);
    sandbox.run(["p/a.hml", "-o", "x/y/certs"]).exits(0);
    let mut files = sandbox.tree("x/y/certs");
    rewrite(&mut files, "sources/a/a.hml", &|text| text.replace("b.hml", "../../../../../../sources/a/b.hml"));
    rewrite(&mut files, "manifest.toml", &disguises()[0]);
    files.iter().for_each(|(name, content)| sandbox.write(&format!("x/y/certs/{name}"), content));
    sandbox.write("x/sources/a/b.hml", "mine");

    sandbox.mocked(&["verify", "x/y/certs"]).exits(1).says("imports from outside sources/a/");
    sandbox.run(["z.hml", "-o", "x/y/certs", "--force"]).exits(0).says("dropped: p/a.hml");
    assert_eq!(sandbox.read("x/sources/a/b.hml"), "mine");
    assert!(!sandbox.path("sources").exists());
}

mod kernels {
    use super::*;

    #[test]
    fn the_archive_of_release_0_1_0_passes_coq() {
        let sandbox = Sandbox::new().with("given.tar.gz", fixture("release-0.1.0"));
        sandbox
            .run(["verify", "given.tar.gz", "--target", "coq"])
            .exits(0)
            .says("Coq accepted")
            .says("exported afresh");
    }

    #[test]
    fn the_format_1_fixture_passes_coq_as_stored_and_by_its_own_instructions() {
        let packed = fixture("format-1");
        let sandbox = Sandbox::new().with("given.tar.gz", &packed);
        sandbox.run(["verify", "given.tar.gz", "--target", "coq", "--run-stored"]).exits(0).says("coq: accepted");

        unpack(&packed).iter().for_each(|(name, content)| sandbox.write(name, content));
        let readme = sandbox.read("README.txt");
        let commands: Vec<_> =
            readme.lines().filter(|line| line.starts_with("    ") && !line.contains("LEAN_PATH")).collect();
        assert!(commands.iter().any(|command| command.contains("coqc")));
        Run::of(Command::new("sh").args(["-ec", &commands.join("\n")]).current_dir(sandbox.path(""))).exits(0);
    }
}
