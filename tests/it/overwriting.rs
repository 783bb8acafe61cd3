//! No command replaces a file that it did not write, or that was edited since, unless it is forced to.

use std::fs;
use std::os::unix::fs::symlink;

use crate::archives::{entries, gzip, unpack};
use crate::mocks::THEORY;
use crate::support::Sandbox;

#[test]
fn an_export_names_all_the_users_files_in_its_way_and_writes_nothing() {
    let mine =
        ["coq/a.v", "coq/_CoqProject", "lean/lakefile.toml", "lean/lean-toolchain", "sources/a/a.hml", "manifest.toml"];
    let sandbox = Sandbox::new().with("a.hml", THEORY);
    mine.iter().for_each(|name| sandbox.write(&format!("out/{name}"), "mine"));
    let before = sandbox.tree("out");
    let run = sandbox.run(["a.hml", "--link", "-o", "out"]);
    for name in mine {
        run.exits(2).says(&format!("out/{name} is not hml2lean's"));
    }
    assert!(sandbox.tree("out") == before);

    sandbox.run(["a.hml", "--link", "-o", "out", "--force"]).exits(0);
    assert!(sandbox.tree("out") == Sandbox::exported(&["--link"]).tree("certs"));
}

#[test]
fn an_edit_to_any_exported_file_stops_the_next_export() {
    let sandbox = Sandbox::exported(&["--link"]);
    sandbox.write("a.hml", THEORY.replace("first", "renamed"));
    for name in ["coq/a.v", "lean/HML/Syntax.lean", "lean/lakefile.toml", "sources/a/a.hml", "manifest.toml"] {
        let (path, text) = (format!("certs/{name}"), sandbox.read(&format!("certs/{name}")));
        sandbox.write(&path, format!("{text}# mine\n"));
        let before = sandbox.tree("certs");
        sandbox.run(["a.hml", "--link"]).exits(2).says(&format!("{path} was edited"));
        assert!(sandbox.tree("certs") == before);
        sandbox.write(&path, text);
    }
    sandbox.write("certs/manifest.toml", sandbox.read("certs/manifest.toml").replace("p -> p", "my own words"));
    sandbox.run(["a.hml", "--link"]).exits(2).says("manifest.toml was edited");
    sandbox.run(["a.hml", "--link", "--force"]).exits(0);
    sandbox.run(["diff", "a.hml"]).exits(0);
}

#[test]
fn a_file_that_happens_to_be_right_is_taken_over_only_from_an_export_that_lost_its_manifest() {
    let sandbox = Sandbox::exported(&["--link"]);
    sandbox.write("mine/lean/lean-toolchain", sandbox.read("certs/lean/lean-toolchain"));
    sandbox.run(["a.hml", "--link", "-o", "mine"]).exits(2).says("lean-toolchain is not hml2lean's");
    fs::remove_file(sandbox.path("certs/manifest.toml")).unwrap();
    sandbox.run(["a.hml", "--link"]).exits(0);
}

#[test]
fn a_link_is_the_users_wherever_it_leads() {
    let sandbox = Sandbox::new().with("a.hml", THEORY).with("mine.v", "mine").with("certs/coq/notes.txt", "");
    for target in ["../../mine.v", "nowhere"] {
        symlink(target, sandbox.path("certs/coq/a.v")).unwrap();
        sandbox.run(["a.hml"]).exits(2).says("certs/coq/a.v is not hml2lean's");
        fs::remove_file(sandbox.path("certs/coq/a.v")).unwrap();
    }
    symlink("../../mine.v", sandbox.path("certs/coq/a.v")).unwrap();
    sandbox.run(["a.hml", "--force"]).exits(0);
    assert_eq!(sandbox.read("mine.v"), "mine");

    symlink("certs/coq/notes.txt", sandbox.path("out.tar.gz")).unwrap();
    sandbox.mocked(&["archive", "-o", "out.tar.gz"]).exits(2).says("out.tar.gz is not hml2lean's");
    fs::rename(sandbox.path("certs/coq/a.v"), sandbox.path("moved.v")).unwrap();
    symlink("../../moved.v", sandbox.path("certs/coq/a.v")).unwrap();
    sandbox.write("a.hml", THEORY.replace("first", "renamed"));
    sandbox.run(["a.hml", "--target", "lean"]).exits(0);
    assert!(sandbox.path("certs/coq/a.v").is_symlink());
}

#[test]
fn an_edited_certificate_that_the_export_is_not_about_stays_listed_and_whole() {
    let sandbox = Sandbox::exported(&[]).with("b.hml", THEORY).with("certs/coq/a.v", "mine");
    sandbox.run(["b.hml"]).exits(0);
    sandbox.run(["a.hml", "--target", "lean", "--force"]).exits(0);
    assert_eq!((sandbox.listed().len(), sandbox.read("certs/coq/a.v").as_str()), (2, "mine"));
    sandbox.mocked(&["verify"]).exits(1).says("coq/a.v was altered");

    sandbox.write("certs/sources/a/a.hml", "mine too");
    sandbox.run(["b.hml"]).exits(0).says("dropped: a.hml");
    assert_eq!(sandbox.read("certs/sources/a/a.hml"), "mine too");
}

#[test]
fn an_archive_replaces_only_an_intact_archive_or_an_empty_file() {
    let sandbox = Sandbox::exported(&[]).with("out.tar.gz", "");
    let archive = ["archive", "-o", "out.tar.gz", "--no-cache"];
    for _ in 0..2 {
        sandbox.mocked(&archive).exits(0);
    }
    let mut edited = unpack(&fs::read(sandbox.path("out.tar.gz")).unwrap());
    edited.insert("notes.txt".into(), "mine".into());
    let other = [("thesis.tex".to_owned(), b"mine".to_vec())].into();
    sandbox.kernel_calls();
    for (content, message) in [
        (b"mine".to_vec(), "is not hml2lean's"),
        (gzip(&entries(&other)), "is not hml2lean's"),
        (gzip(&entries(&edited)), "was edited"),
    ] {
        sandbox.write("out.tar.gz", &content);
        sandbox.mocked(&archive).exits(2).says(&format!("out.tar.gz {message}"));
        assert!(fs::read(sandbox.path("out.tar.gz")).unwrap() == content);
    }
    assert_eq!(sandbox.kernel_calls(), [""; 0], "the refusal comes before the wait");
    sandbox.mocked(&["archive", "-o", "out.tar.gz", "--force"]).exits(0);
    sandbox.mocked(&["verify", "out.tar.gz"]).exits(0);
}

fn refuting(formula: &str) -> String {
    format!("sort S\nop f : S -> S\nprop p, q : S\nrefute no : {formula}\nrefute nor : p\n")
}

const WRITE_MODELS: [&str; 4] = ["check", "a.hml", "--countermodels", "models"];

#[test]
fn countermodels_replace_only_their_own_earlier_files() {
    let sandbox = Sandbox::new().with("a.hml", refuting("f(p) -> p")).with("models/a.5.json", "mine");
    sandbox.run(WRITE_MODELS).exits(2).says("models/a.5.json is not hml2lean's");
    assert_eq!(sandbox.tree("models").len(), 1);
    sandbox.run(WRITE_MODELS.iter().chain(&["--force"])).exits(0);

    let first = sandbox.tree("models");
    sandbox.write("a.hml", refuting("q -> f(q)"));
    sandbox.run(WRITE_MODELS).exits(0);
    assert!(sandbox.tree("models") != first);

    for path in ["models/a.4.json", "models/a.4.dot"] {
        let text = sandbox.read(path);
        for edited in [text.replace('q', "mine"), format!("{text}\n")] {
            sandbox.write(path, &edited);
            sandbox.run(WRITE_MODELS).exits(2).says(&format!("{path} was edited"));
            assert_eq!(sandbox.read(path), edited);
        }
        sandbox.write(path, text);
    }
}

#[test]
fn countermodels_of_release_0_1_0_which_have_no_hashes_are_known_too() {
    let sandbox = Sandbox::new().with("a.hml", refuting("f(p) -> p"));
    sandbox.run(WRITE_MODELS).exits(0);
    let sealed = sandbox.read("models/a.4.dot");
    let plain = sealed.split_once("//").unwrap().0;
    sandbox.write("a.hml", refuting("q -> f(q)"));
    sandbox.write("models/a.4.dot", plain.replace("label", "xlabel"));
    sandbox.run(WRITE_MODELS).exits(2);
    sandbox.write("models/a.4.dot", plain);
    sandbox.run(WRITE_MODELS).exits(0);
}
