//! Countermodels and consistency, as the command line shows and certifies them.

use std::fs;

use serde_json::{Value, json};

use crate::archives::rewrite;
use crate::support::{Sandbox, check, diagnostics, repository};

const SPLIT: &str = "sort S, T\nop f : S, T -> S\nprop p : S\nnominal j : T\n";

#[test]
fn a_failed_auto_shows_a_model_as_text_and_as_json() {
    let source = format!("{SPLIT}theorem t : f(p, ~j) -> p by auto");
    let run = check(&source);
    run.exits(1).says("it is false at w0").says("worlds of T: w2, w3").says("p is true at w1");

    let model = &diagnostics(&source)[0]["countermodel"];
    assert_eq!(model["fails_at"], "w0");
    assert_eq!(model["props"], json!([{ "name": "p", "worlds": ["w1"] }]));
    let unnamed = if model["names"][0]["world"] == "w2" { "w3" } else { "w2" };
    assert_eq!(model["relations"], json!([{ "name": "f", "rows": [["w0", "w1", unnamed]] }]));
    run.says(&format!("f: w0 -> (w1, {unnamed})"));
}

#[test]
fn a_refutation_is_written_as_json_and_graphviz() {
    let sandbox = Sandbox::new().with("a.hml", format!("{SPLIT}refute r : f(p, j) -> p"));
    sandbox.run(["check", "a.hml", "--countermodels", "models"]).exits(0);
    let model: Value = serde_json::from_str(&sandbox.read("models/a.5.json")).unwrap();
    assert_eq!(model["relations"][0]["rows"], json!([["w0", "w1", "w2"]]));
    let graph = sandbox.read("models/a.5.dot");
    for line in [r#"w0 [label="w0", peripheries=2];"#, r#"w1 [label="w1\np"];"#, r#"r0 -> w2 [label="2"];"#] {
        assert!(graph.contains(line), "{graph}");
    }
}

#[test]
fn contradictory_axioms_get_a_warning_at_the_last_of_them() {
    let source = format!("{SPLIT}axiom some : f(top, top)\naxiom none : f#(p, bot)\naxiom other : p -> p\n");
    check(&source).exits(0).says("from the axioms `some` and `none`");
    let found = diagnostics(&source);
    assert_eq!((found.len(), &found[0]["severity"], &found[0]["line"]), (1, &json!("warning"), &json!(6)));
    check(&format!("{source}consistent")).exits(1).says("E403");
}

#[test]
fn the_manifest_says_whether_consistency_was_shown() {
    for (declarations, shown) in [("", true), ("axiom a : f(top, j)", false), ("axiom a : f(top, j) consistent", true)]
    {
        let sandbox = Sandbox::new().with("a.hml", format!("{SPLIT}{declarations}"));
        sandbox.run(["a.hml", "--link"]).exits(0);
        assert_eq!(sandbox.manifest()["theory"][0]["consistency"].as_str() == Some("finite-frame"), shown);
        assert_eq!(sandbox.read("certs/coq/a.v").contains("Theorem axioms_consistent"), shown);
        assert_eq!(sandbox.read("certs/lean/a.lean").contains("theorem axioms_consistent"), shown);
    }
}

mod kernels {
    use super::*;

    /// As trees these would be astronomical, in a model, under a binder and in an axiom.
    fn shared_and_deep() -> String {
        let nested = |core: &str| (0..40).fold(core.to_owned(), |inner, _| format!("({inner} <-> f(q))"));
        let doubled = (0..40).fold("p".to_owned(), |inner, _| format!("twice({inner})"));
        let boxes = (0..300).fold("p".to_owned(), |inner, _| format!("f#({inner})"));
        format!(
            "sort S  op f : S -> S  prop p, q : S  var x : S  abbrev twice(a : S) := a /\\ f#(a)
             axiom reflexive : p -> {}
             refute nested : {}  refute bound : forall x. {}  refute doubled : p -> {doubled}  refute deep : p -> {boxes}",
            nested("f(p)"),
            nested("p"),
            nested("x"),
        )
    }

    #[test]
    fn both_accept_every_kind_of_model() {
        let sandbox = Sandbox::new().with("sharing.hml", shared_and_deep());
        for entry in fs::read_dir(repository("tests/models")).unwrap().map(Result::unwrap) {
            sandbox.write(entry.file_name().to_str().unwrap(), fs::read(entry.path()).unwrap());
        }
        sandbox.certify().exits(0).says("shadowed").says("doubled");
    }

    /// A name, the declarations, and a change to the model that both certificates spell alike.
    const WRONG: &[(&str, &str, &str, &str)] = &[
        ("valuation", "refute r : ~p", "[0x1]", "[0x0]"),
        ("axiom", "axiom serial : f(top) refute r : p", "(Block 0x1 ", "(Block 0x0 "),
        ("function", "functional op g : -> S refute r : j", "(Block 0x1 ", "(Block 0x3 "),
        ("frame", "axiom reflexive : j -> f(j) consistent", "(target 0x1 ", "(target 0x0 "),
    ];

    #[test]
    fn both_reject_a_wrong_model() {
        let sandbox = Sandbox::new();
        for (name, declarations, ..) in WRONG {
            let source = format!("sort S op f : S -> S prop p : S nominal j : S {declarations}");
            sandbox.write(&format!("wrong_{name}.hml"), source);
        }
        sandbox.run([".", "--link"]).exits(0);

        // As another version's, the certificates can be run as they are stored, so only a kernel can object.
        let mut manifest = sandbox.manifest();
        manifest["version"] = "0.0.1".into();
        sandbox.write("certs/manifest.toml", manifest.to_string());
        let mut files = sandbox.tree("certs");
        for (name, _, right, wrong) in WRONG {
            for path in [format!("coq/wrong_{name}.v"), format!("lean/wrong_{name}.lean")] {
                rewrite(&mut files, &path, &|text| text.replace(right, wrong));
            }
        }
        files.iter().for_each(|(name, content)| sandbox.write(&format!("certs/{name}"), content));

        let run = sandbox.run(["verify", "--run-stored", "--format", "json"]);
        let rejected = run.exits(1).json().into_iter().filter(|line| line["verdict"] == "rejected");
        let rejected: Vec<String> = rejected.map(|line| line.to_string()).collect();
        for (name, ..) in WRONG {
            // What each kernel says when a check computes to false.
            for complaint in ["Unable to unify", "decide"] {
                let is_it = |line: &String| line.contains(&format!("wrong_{name}")) && line.contains(complaint);
                assert!(rejected.iter().any(is_it), "{name}, {complaint}: {rejected:#?}");
            }
        }
    }
}
