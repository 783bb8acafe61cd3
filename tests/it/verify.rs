//! `verify`. Mock kernels cover stock Lean's answers and every way to fail; `kernels` runs the real ones.

use std::fs;
use std::os::unix::fs::{PermissionsExt, symlink};

use serde_json::Value;

use crate::mocks::THEORY;
use crate::support::{Run, Sandbox, repository};

const WEB_ASSEMBLY: &str = "Lean (version 4.28.0-pre, wasm32-unknown-emscripten, Release)";

/// The verdicts on one claim, Lean's first.
fn verdicts(run: &Run, name: &str) -> Vec<Value> {
    let mut lines: Vec<_> = run.json().into_iter().filter(|line| line["name"] == name).collect();
    lines.sort_by_key(|line| line["kernel"] != "lean");
    lines.iter().map(|line| line["verdict"].clone()).collect()
}

fn json_with(sandbox: &Sandbox, variable: &str, value: &str) -> Run {
    Run::of(sandbox.mocked_command(&["verify", "--format", "json"]).env(variable, value))
}

#[test]
fn each_theorem_gets_a_verdict_from_each_kernel() {
    let sandbox = Sandbox::exported(&[]);
    let run = sandbox.mocked(&["verify"]);
    run.exits(0).says("audit: #print axioms").says("audit: Print Assumptions").never_says("\x1b");
    assert!(
        run.stdout.lines().any(|line| line.starts_with("  second ") && line.ends_with("lean: accepted  coq: accepted"))
    );

    let lines = sandbox.mocked(&["verify", "--format", "json", "--target", "coq"]).exits(0).json();
    let second: Vec<_> = lines.iter().filter(|line| line["name"] == "second").collect();
    assert_eq!(second.len(), 1);
    assert_eq!(
        (&second[0]["kernel"], &second[0]["line"], &second[0]["axioms"][0]),
        (&"coq".into(), &7.into(), &"reach".into())
    );
    assert_eq!(lines.last().unwrap()["verified"], true);
}

#[test]
fn each_theory_says_what_is_known_of_consistency_and_completeness() {
    let sandbox = Sandbox::exported(&[]);
    sandbox.mocked(&["verify"]).exits(0).says("consistency: not shown").says("(frame_completeness)");
    sandbox.write("a.hml", format!("{THEORY}axiom McKinsey : f#(f(p)) -> f(f#(p))\nconsistent\n"));
    sandbox.run(["a.hml"]).exits(0).says("McKinsey");
    sandbox.mocked(&["verify"]).exits(0).says("consistency: shown").says("(strong_completeness)").says("`McKinsey`");
    sandbox.mocked(&["verify", "--format", "json"]).says(r#""consistency":"finite-frame""#);
}

#[test]
fn an_axiom_outside_the_allow_list_fails_the_theorem_that_uses_it() {
    let run = json_with(&Sandbox::exported(&[]), "MOCK_TAINTED", "second");
    run.exits(1).says("may not: sorryAx").says("may not: Own.classic");
    assert_eq!(verdicts(&run, "first"), ["accepted", "accepted"]);
    assert_eq!(verdicts(&run, "second"), ["rejected", "rejected"]);
}

#[test]
fn a_kernel_error_points_at_the_source_and_accepts_nothing_else() {
    let sandbox = Sandbox::exported(&["--link"]);
    let at_second = "^(theorem|Theorem) .*second_valid";
    sandbox
        .verify_with("MOCK_ERROR_AT", at_second)
        .exits(1)
        .says("Lean rejects `second`\n --> a.hml:7")
        .says("Coq rejects");
    assert_eq!(verdicts(&json_with(&sandbox, "MOCK_ERROR_AT", at_second), "first"), ["unchecked", "unchecked"]);
}

#[test]
fn a_kernel_that_did_not_do_the_work_is_never_a_pass() {
    let sandbox = Sandbox::exported(&[]);
    for (fault, verdict, message) in [
        ("silent", "rejected", "did not run the audit"),
        ("crash", "rejected", "Segmentation fault"),
        ("killed", "killed", "killed by signal 9"),
    ] {
        let run = json_with(&sandbox, "MOCK_FAULT", fault);
        assert_eq!(verdicts(run.exits(1).says(message), "first"), [verdict, verdict]);
    }
    Sandbox::exported(&["--link"]).verify_with("MOCK_FAULT", "killed").exits(1).says("in the library file lean/HML/");
    Sandbox::exported(&["--target", "lean"]).mocked(&["verify", "--target", "coq"]).exits(2).says("coq: not-run");
}

#[test]
fn a_missing_kernel_exits_with_2_and_says_how_to_install_it() {
    let sandbox = Sandbox::exported(&[]);
    let run = sandbox.verify_with("PATH", sandbox.path("nowhere").to_str().unwrap());
    run.exits(2).says("`lean` is not on PATH").says("elan").says("apt-get install coq").never_says(": accepted");
    sandbox
        .verify_with("MOCK_LEAN_VERSION", "no default toolchain")
        .exits(2)
        .says("no default toolchain")
        .says("coq: accepted");
}

#[test]
fn a_kernel_that_cannot_compile_the_library_says_so_once_and_gives_no_verdict() {
    // A linked library is compiled by itself, and an embedded one as the top of each certificate.
    for (option, variable, value) in [("--link", "MOCK_FAULT", "crash"), ("--no-link", "MOCK_ERROR_AT", "axioms_of")] {
        let sandbox = Sandbox::new().with("a.hml", THEORY).with("b.hml", THEORY);
        sandbox.run([".", option]).exits(0);
        let run = sandbox.verify_with(variable, value);
        run.exits(2).says("found: Lean (version 4.32.2").says("supported: Lean 4.").says("version 8.20.1");
        run.says("Lean gave no verdict and Coq gave no verdict").never_says("reject").never_says("FAILED");
        for kernel in ["Lean", "Coq"] {
            assert_eq!(run.output().matches(&format!("this {kernel} cannot compile")).count(), 1, "{run:?}");
        }
        let run = json_with(&sandbox, variable, value);
        assert_eq!(verdicts(run.exits(2), "first"), ["not-run"; 4]);
        assert_eq!(run.stdout.matches("cannot compile").count(), 2);
    }
}

#[test]
fn elan_is_asked_for_the_pinned_toolchain_unless_the_user_chose_another() {
    let pinned = fs::read_to_string(repository("lean/lean-toolchain")).unwrap().trim().to_owned();
    let sandbox = Sandbox::exported(&["--link", "--target", "lean"]);
    let chosen = |run: Run, toolchain: &str| {
        run.exits(0).says(&format!("toolchain {toolchain}"));
        let asked = sandbox.read(".log.toolchains");
        assert!(asked.lines().count() > 2 && asked.lines().all(|line| line == toolchain), "{asked}");
        sandbox.write(".log.toolchains", "");
    };
    chosen(sandbox.mocked(&["verify"]), &pinned);
    chosen(sandbox.verify_with("ELAN_TOOLCHAIN", "nightly"), "nightly");
    sandbox.verify_with("PATH", "/nowhere").exits(2).says(&pinned).never_says("stable");
}

#[test]
fn the_manual_names_no_other_toolchain_to_install() {
    let pinned = fs::read_to_string(repository("lean/lean-toolchain")).unwrap();
    for page in ["docs/installation.md", "docs/command-line.md"] {
        let text = fs::read_to_string(repository(page)).unwrap();
        let commands: Vec<_> = text
            .lines()
            .filter(|line| line.contains("toolchain leanprover") || line.contains("install leanprover"))
            .collect();
        assert!(!commands.is_empty() && commands.iter().all(|line| line.contains(pinned.trim())), "{page}");
    }
}

#[test]
fn rocq_stands_in_for_coqc() {
    let sandbox = Sandbox::exported(&["--target", "coq"]);
    fs::create_dir(sandbox.path("bin")).unwrap();
    symlink(repository("tests/mocks/coqc"), sandbox.path("bin/rocq")).unwrap();
    symlink(repository("tests/mocks/common.sh"), sandbox.path("bin/common.sh")).unwrap();
    for tool in ["awk", "dirname"] {
        symlink(format!("/usr/bin/{tool}"), sandbox.path(&format!("bin/{tool}"))).unwrap();
    }
    sandbox.verify_with("PATH", sandbox.path("bin").to_str().unwrap()).exits(0);
    assert!(sandbox.read(".log").starts_with("rocq compile -q"));
}

#[test]
fn warnings_fail_only_where_they_may_hide_a_hole() {
    let verify = |warning: &str, version: &str| {
        let sandbox = Sandbox::exported(&["--target", "lean"]);
        Run::of(sandbox.mocked_command(&["verify"]).env("MOCK_WARNING", warning).env("MOCK_LEAN_VERSION", version))
    };
    verify("unused variable", "").exits(0).says("line 1: unused variable");
    verify("declaration uses 'sorry'", "").exits(1);
    verify("unused variable", WEB_ASSEMBLY).exits(1).says("audit: token scan");
}

#[test]
fn a_slow_lean_checks_linked_certificates_together_and_alone_on_failure() {
    let sandbox = Sandbox::new().with("a.hml", THEORY).with("b.hml", THEORY.replace("first", "faulty"));
    sandbox.run([".", "--link", "--target", "lean"]).exits(0);
    let verify = |error_at: &str| {
        let mut command = sandbox.mocked_command(&["verify", "--format", "json", "--no-cache"]);
        let run = Run::of(command.env("MOCK_LEAN_VERSION", WEB_ASSEMBLY).env("MOCK_ERROR_AT", error_at));
        (run, sandbox.kernel_calls().iter().filter(|file| !file.starts_with("HML/")).count())
    };
    let (run, starts) = verify("");
    assert_eq!((run.status, starts), (Some(0), 1));
    let (run, starts) = verify("^theorem .*faulty_valid");
    assert_eq!((run.status, starts), (Some(1), 3));
    assert_eq!([verdicts(&run, "first"), verdicts(&run, "faulty")], [["accepted"], ["rejected"]]);
}

#[test]
fn only_what_changed_is_run_again() {
    let sandbox = Sandbox::new().with("a.hml", THEORY).with("b.hml", THEORY);
    sandbox.run([".", "--link", "--target", "lean"]).exits(0);
    sandbox.mocked(&["verify"]).exits(0).never_says("cached");
    let everything = sandbox.kernel_calls().len();
    sandbox.mocked(&["verify"]).exits(0).says("a.hml (cached)");
    assert_eq!(sandbox.kernel_calls(), [""; 0]);

    sandbox.write("a.hml", THEORY.replace("first", "renamed"));
    sandbox.mocked(&["verify"]).exits(0).says("a.hml has changed since it was exported");
    sandbox.run([".", "--link", "--target", "lean"]).exits(0);
    sandbox.mocked(&["verify"]).exits(0);
    assert_eq!(sandbox.kernel_calls(), [sandbox.certificate("lean").rsplit('/').next().unwrap()]);

    sandbox.mocked(&["verify", "--no-cache"]).exits(0);
    assert_eq!(sandbox.kernel_calls().len(), everything);
    sandbox.verify_with("MOCK_LEAN_VERSION", "Lean (version 4.99.0)").exits(0);
    assert_eq!(sandbox.kernel_calls().len(), everything);
}

#[test]
fn a_damaged_cache_or_one_that_others_can_write_to_is_not_believed() {
    let sandbox = Sandbox::exported(&["--link"]);
    sandbox.mocked(&["verify"]).exits(0);
    let everything = sandbox.kernel_calls().len();
    for (name, content) in sandbox.tree(".cache") {
        sandbox.write(&format!(".cache/{name}"), &content[..content.len() / 2]);
    }
    sandbox.mocked(&["verify"]).exits(0);
    assert_eq!(sandbox.kernel_calls().len(), everything);

    fs::set_permissions(sandbox.path(".cache"), fs::Permissions::from_mode(0o777)).unwrap();
    sandbox.verify_with("MOCK_FAULT", "killed").exits(1).says("verdicts are not cached");
}

#[test]
fn a_folder_that_was_changed_is_rejected_before_any_kernel_runs() {
    let sandbox = Sandbox::exported(&[]);
    sandbox.write("certs/coq/A.vo", "what a build leaves is no concern");
    let path = sandbox.certificate("coq");
    let text = sandbox.read(&path);
    sandbox.write(&path, format!("{text}Axiom cheat : False.\n"));
    sandbox.mocked(&["verify"]).exits(1).says("was altered").never_says(".vo");
    sandbox.write(&path, text);
    sandbox.write("certs/lean/Stray.lean", "");
    sandbox.mocked(&["verify", "--format", "json"]).exits(1).says("lean/Stray.lean is extra").says(r#""type":"error""#);
    assert_eq!(sandbox.kernel_calls(), [""; 0]);
}

mod kernels {
    use super::*;
    use crate::archives::rewrite;

    /// A folder from another version with these certificates, which the kernels alone can find fault with.
    fn with_certificates(lean: &str, coq: &str) -> Sandbox {
        let sandbox = Sandbox::exported(&[]);
        let mut manifest = sandbox.manifest();
        manifest["version"] = "0.0.1".into();
        let claims = manifest["theory"][0]["claim"].as_array_mut().unwrap();
        claims.retain(|claim| claim["kind"].as_str() == Some("theorem"));
        for claim in claims {
            let name = claim["name"].as_str().unwrap();
            claim["declarations"] = toml::from_str(&format!("lean = ['{name}']\ncoq = ['{name}']")).unwrap();
        }
        sandbox.write("certs/manifest.toml", manifest.to_string());
        let mut files = sandbox.tree("certs");
        for (kernel, text) in [("lean", lean), ("coq", coq)] {
            rewrite(&mut files, &sandbox.certificate(kernel)["certs/".len()..], &|_| text.into());
        }
        files.iter().for_each(|(name, content)| sandbox.write(&format!("certs/{name}"), content));
        sandbox
    }

    #[test]
    fn a_declared_axiom_fails_the_audit() {
        let lean = "axiom classic : False\ntheorem first : True := trivial\ntheorem second : False := classic\n";
        let coq = "Axiom classic : False.\nDefinition first := I.\nDefinition second := classic.\n";
        let run = with_certificates(lean, coq).run(["verify", "--run-stored", "--format", "json"]);
        assert_eq!(verdicts(run.exits(1), "second"), ["rejected", "rejected"]);
        assert_eq!(verdicts(&run, "first")[1], "accepted");
    }

    #[test]
    fn a_hole_that_no_word_shows_fails_the_audit() {
        let lean = "theorem first : True := trivial\ntheorem second : False := by stop trivial\n";
        let coq = "Definition first := I.\nUnset Guard Checking.\nFixpoint second (n : nat) : False := second n.\n";
        let run = with_certificates(lean, coq).run(["verify", "--run-stored", "--format", "json"]);
        run.exits(1).says("declaration uses").says("assumed to be guarded");
        assert_eq!(verdicts(&run, "second"), ["rejected", "rejected"]);
    }

    #[test]
    fn a_claim_that_the_certificate_lacks_fails() {
        let run = with_certificates("theorem first : True := trivial\n", "Definition first := I.\n").run([
            "verify",
            "--run-stored",
            "--format",
            "json",
        ]);
        assert_eq!(verdicts(run.exits(1), "second"), ["rejected", "rejected"]);
    }
}
