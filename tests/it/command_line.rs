//! Usage, exit statuses, and what exporting does to the output folder.

use std::fs::{self, File};

use crate::mocks::THEORY;
use crate::support::{Run, Sandbox};

const WRONG: &str = "sort S\nprop p : S\ntheorem wrong : p by Taut\n";

#[test]
fn wrong_usage_and_unreadable_files_exit_with_2() {
    let sandbox = Sandbox::new().with("a.hml", THEORY).with("wrong.hml", WRONG).with("empty/notes.txt", "");
    for (arguments, message) in [
        (&[][..], "hml2lean init"),
        (&["a.hml", "--target", "agda"], "agda"),
        (&["verfy"], "did you mean `verify`"),
        (&["--link", "check", "a.hml"], "after its name"),
        (&["check", "gone.hml", "wrong.hml"], "cannot read gone.hml"),
        (&["check", "empty"], "no .hml file in empty"),
        (&["check", "a.hml", "--jobs", "0"], "--jobs"),
        (&["verify"], "cannot read certs"),
        (&["verify", "empty"], "has no manifest.toml"),
        (&["archive"], "--output"),
    ] {
        sandbox.run(arguments).exits(2).says(message);
    }
    assert!(!sandbox.path("certs").exists());
}

#[test]
fn json_has_one_object_for_each_fault_in_the_order_of_the_files() {
    let sandbox = Sandbox::new().with("b/z.hml", WRONG).with("b/a/y.hml", WRONG).with("b/fine.hml", THEORY);
    std::os::unix::fs::symlink("nowhere", sandbox.path("b/gone.hml")).unwrap();
    for jobs in ["1", "4"] {
        let run = sandbox.run(["check", "b", "--format", "json", "--jobs", jobs]);
        let faults = run.exits(2).json();
        assert_eq!(
            faults.iter().map(|fault| &fault["file"]).collect::<Vec<_>>(),
            ["b/a/y.hml", "b/gone.hml", "b/z.hml"]
        );
        for field in ["line", "column", "severity", "code", "message"] {
            assert!(faults.iter().all(|fault| !fault[field].is_null()), "{field}");
        }
    }
    assert_eq!(sandbox.run(["check", "b/fine.hml", "--format", "json"]).exits(0).stdout, "");
}

#[test]
fn a_pipe_gets_no_colour_unless_asked() {
    let sandbox = Sandbox::new().with("wrong.hml", WRONG);
    sandbox.run(["check", "wrong.hml"]).exits(1).never_says("\x1b");
    sandbox.run(["check", "wrong.hml", "--color", "always"]).exits(1).says("\x1b[");
}

#[test]
fn a_closed_pipe_is_no_fault_but_a_full_disk_is() {
    let sandbox = Sandbox::new();
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    Run::of(sandbox.command().arg("man").stdout(writer)).exits(0);
    if let Ok(full) = File::options().write(true).open("/dev/full") {
        Run::of(sandbox.command().arg("man").stdout(full)).exits(2).says("cannot write to standard output");
    }
}

#[test]
fn completions_and_the_man_page_cover_the_commands() {
    let sandbox = Sandbox::new();
    for shell in ["bash", "zsh", "fish"] {
        sandbox.run(["completions", shell]).exits(0).says("no-cache");
    }
    sandbox.run(["man"]).exits(0).says(".TH hml2lean").says("HML2LEAN VERIFY").says(r"\-\-no\-cache");
}

#[test]
fn the_budget_option_limits_a_search_and_is_recorded() {
    let source = "sort S\nop f : S -> S\nprop p, q : S\ntheorem t : f(p \\/ q) <-> f(p) \\/ f(q) by auto\n";
    let sandbox = Sandbox::new().with("a.hml", source);
    sandbox.run(["check", "a.hml", "--budget", "1"]).exits(1).says("budget");
    sandbox.run(["a.hml", "--budget", "7000000"]).exits(0);
    assert_eq!(sandbox.manifest()["theory"][0]["budget"].as_integer(), Some(7_000_000));
}

#[test]
fn a_rejected_file_writes_nothing_and_leaves_earlier_certificates_whole() {
    let sandbox = Sandbox::new().with("a.hml", THEORY).with("b.hml", WRONG);
    sandbox.run(["."]).exits(1).says("no certificate was written");
    assert!(!sandbox.path("certs").exists());

    sandbox.run(["a.hml"]).exits(0);
    let before = sandbox.tree("certs");
    sandbox.write("a.hml", WRONG);
    sandbox.run(["a.hml"]).exits(1);
    assert!(sandbox.tree("certs") == before);
}

#[test]
fn sources_with_one_stem_get_a_certificate_each_and_keep_it() {
    let other = THEORY.replace("first", "another");
    let sandbox = Sandbox::new().with("z/x.hml", THEORY).with("a/x.hml", &other).with("a/X.hml", &other);
    sandbox.run(["z/x.hml"]).exits(0);
    let (path, text) = (sandbox.certificate("coq"), sandbox.read(&sandbox.certificate("coq")));
    sandbox.run(["a"]).exits(0);
    assert_eq!(sandbox.read(&path), text);
    let names: std::collections::BTreeSet<_> =
        sandbox.tree("certs/lean").keys().map(|name| name.to_lowercase()).collect();
    assert_eq!(names.len(), sandbox.listed().len());
    assert!(names.len() >= 2, "{names:?}");
    sandbox.run(["diff", "."]).exits(0);
}

#[test]
fn naming_a_file_keeps_the_others_and_walking_a_folder_drops_what_left_it() {
    let sandbox = Sandbox::new().with("in/a.hml", THEORY).with("in/b.hml", THEORY).with("c.hml", THEORY);
    sandbox.run(["in", "--link"]).exits(0);
    sandbox.run(["c.hml"]).exits(0);
    assert_eq!(sandbox.listed(), ["c.hml", "in/a.hml", "in/b.hml"]);

    sandbox.write("certs/notes.txt", "mine");
    fs::remove_file(sandbox.path("in/b.hml")).unwrap();
    sandbox.run(["in"]).exits(0).says("removed");
    assert_eq!(sandbox.listed(), ["c.hml", "in/a.hml"]);
    assert_eq!(sandbox.tree("certs/coq").len(), 2, "neither b nor the library is left");
    assert_eq!(sandbox.read("certs/notes.txt"), "mine");
}

#[test]
fn walking_a_folder_elsewhere_keeps_the_sources_that_are_here() {
    let sandbox = Sandbox::new().with("here/a.hml", THEORY).with("there/b.hml", THEORY).with("there/c.hml", THEORY);
    let export = |path| Run::of(sandbox.command().current_dir(sandbox.path("here")).args([path, "-o", "../certs"]));
    export("a.hml").exits(0);
    export("../there").exits(0);
    fs::remove_file(sandbox.path("there/c.hml")).unwrap();
    export("../there").exits(0);
    assert_eq!(sandbox.listed(), ["a.hml", "b.hml"]);
    export("..").exits(0);
    assert_eq!(sandbox.listed(), ["here/a.hml", "there/b.hml"]);
}

#[test]
fn one_target_keeps_the_other_only_while_it_is_current() {
    let sandbox = Sandbox::exported(&["--target", "lean"]);
    assert!(!sandbox.path("certs/coq").exists());
    sandbox.run(["a.hml", "--target", "coq"]).exits(0);
    assert!(sandbox.tree("certs") == Sandbox::exported(&[]).tree("certs"));

    sandbox.write("a.hml", THEORY.replace("first", "renamed"));
    sandbox.run(["a.hml", "--target", "coq"]).exits(0);
    assert!(!sandbox.path("certs/lean").exists());
}

#[test]
fn the_output_does_not_depend_on_where_anything_is() {
    let (here, there) = (Sandbox::exported(&["--link"]), Sandbox::new().with("deep/down/a.hml", THEORY));
    let mut export = here.command();
    Run::of(export.arg(there.path("deep/down/a.hml")).args(["--link", "-j1", "-o"]).arg(there.path("out"))).exits(0);
    assert!(here.tree("certs") == there.tree("out"));
}

#[test]
fn other_files_are_never_overwritten() {
    let sandbox = Sandbox::new().with("sources/a.hml", THEORY).with("site/manifest.toml", "name = 'mine'\n");
    sandbox.run(["sources", "-o", "site"]).exits(2).says("not hml2lean's");
    assert_eq!(sandbox.tree("site").len(), 1);
    sandbox.run(["sources", "-o", "."]).exits(2).says("where copies go");
}

#[test]
fn diff_shows_changed_missing_and_orphaned_files() {
    let sandbox = Sandbox::exported(&["--link"]);
    assert_eq!(sandbox.run(["diff", "a.hml"]).exits(0).stdout, "");
    let before = sandbox.tree("certs");

    sandbox.write("a.hml", THEORY.replace("first", "renamed"));
    let run = sandbox.run(["diff", "a.hml"]);
    run.exits(1).says(&format!("--- {}", sandbox.certificate("lean"))).says("\n@@ -").never_says("\x1b");
    run.says("\n-theorem first : p -> p by Taut\n+theorem renamed : p -> p by Taut\n");
    assert!(sandbox.tree("certs") == before);

    sandbox.write("a.hml", THEORY);
    let coq = sandbox.certificate("coq");
    fs::rename(sandbox.path(&coq), sandbox.path("certs/coq/Stray.v")).unwrap();
    sandbox.run(["diff", "a.hml"]).exits(1).says(&format!("missing: {coq}")).says("orphaned: certs/coq/Stray.v");
    sandbox.run(["diff", "a.hml", "-o", "nowhere"]).exits(1).says("missing: nowhere/manifest.toml");
}

#[test]
fn countermodels_are_written_for_failures_and_refutations() {
    let header = "sort S\nop f : S -> S\nprop p : S\n";
    let sandbox = Sandbox::new().with("a.hml", format!("{header}refute no : f(p) -> p\n"));
    sandbox.write("b.hml", format!("{header}\ntheorem no : f(p) -> p by auto\n"));
    sandbox.run(["check", ".", "--countermodels", "models"]).exits(1);
    assert_eq!(sandbox.tree("models").keys().collect::<Vec<_>>(), ["a.4.dot", "a.4.json", "b.5.dot", "b.5.json"]);
    let model: serde_json::Value = serde_json::from_str(&sandbox.read("models/b.5.json")).unwrap();
    assert!(model["fails_at"].is_string() && sandbox.read("models/a.4.dot").starts_with("digraph"));
}
