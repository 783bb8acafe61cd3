//! One fault gives one error, and the rest of the file is still checked.

use crate::support::{Sandbox, check, diagnostics};

const BASE: &str = "sort S\nop d : S -> S\nop plus : S, S -> S\nprop p : S\nnominal j : S\n";

fn codes(source: &str) -> Vec<String> {
    diagnostics(source).iter().map(|error| error["code"].as_str().unwrap().to_owned()).collect()
}

/// Each of the faulty declarations gives its error, the `uses` give none, and a later fault is still found.
#[track_caller]
fn one_error(faults: &[&str], uses: &str) {
    for fault in faults {
        let source = format!("{BASE}{fault}\n{uses}\n");
        assert_eq!(codes(&source).len(), 1, "{fault}\n{}", check(&source).output());
        check(&source).exits(1);
        let later = codes(&format!("{source}theorem other : p by Taut\n"));
        assert_eq!(later[1..], ["E206"], "{fault}");
    }
}

#[test]
fn two_faults_give_two_errors() {
    let source = "sort S\nop d : S S\nprop p, q  S\ntheorem a : d(p) -> d(p) by Taut\ntheorem b : q -> q by Taut";
    assert_eq!(codes(source), ["E003", "E003"]);
}

#[test]
fn sorts() {
    one_error(
        &["sort T,, U", "sort T U", "srot T, U", "Sorts T, U", "private sort T, U", "sort T; U", "type T, U"],
        "op g : T -> U\nprop u : T\ntheorem t : g(u) -> g(u) by Taut\ntheorem v : |-[U] top by Taut",
    );
    assert_eq!(codes("sort , S\ntheorem t : top by Taut"), ["E003"]);
}

#[test]
fn atoms() {
    let uses = "theorem t : @a b -> @a b by Taut\nabbrev c := a /\\ b\naxiom u : d(c)\ntheorem v : d(c) by u";
    one_error(&["nominal a, b S", "const a b : S", "distinct a, b : S", "const a, b : T", "nominals a, b : S"], uses);
    one_error(&["const a : S, b : S", "prop q S const a, b : S", "const a, b :"], uses);
    one_error(&["var x, y  S", "var x, y : s", "prop x : S\nvar x, y : S"], "axiom a : forall x, y. x");
    assert_eq!(codes("logic K\nsort S\nnominal i, j : S\naxiom a : @i j"), ["E107"]);
}

#[test]
fn operators_and_abbreviations() {
    let faults = [
        "op f : S, S S",
        "op f : S -> S -> S",
        "op f : S, T -> S",
        "functional f : S, S -> S",
        "op f : S -> S\nop f : S, S => S",
        "abbrev f(A, B : S) = A",
        "abbrev f(A, B : S) := A & B",
        "abbrev f(A, B : S) := q",
        "abbrev f(A, B) := A",
    ];
    one_error(
        &faults,
        "notation f \"_ ** _\" left 80\ntheorem t : f(p, p) -> p ** p by Taut
         theorem u : top\nproof\n1. p ** p -> p ** p by Taut\n2. top by PL 1\nqed",
    );
}

#[test]
fn notation() {
    let uses = "axiom a : p ++ p\ntheorem t : d(p ++ j) -> p by a\ntheorem u : top\nproof\n1. p ++ p by a\n2. top by PL 1\nqed";
    let faults = ["plus \"_ ++ _\"", "plsu \"_ ++ _\" 5", "d \"_ ++ _\" 5", "plus \"_ ++ _ left 5", "plus _ ++ _ 5"];
    for fault in faults.into_iter().chain(["plus \"_ ++ _\" lfet 5", "\"_ ++ _\" left 5"]) {
        one_error(&[&format!("notation {fault}")], uses);
    }
    one_error(&["notation plus \"if _ then _\""], "theorem t : (if p then p) -> top by Taut");
}

#[test]
fn numerals_and_injections() {
    one_error(&["numerals N", "numerals : S", "numeral S"], "axiom a : d(1)");
    one_error(
        &["sort N\ninjection op i : N -> Ss", "sort N\ninjection op i : N S", "sort N\ninjection i : N -> S"],
        "var n : N\naxiom a : d(n)",
    );
}

#[test]
fn facts() {
    let faults = [
        "axiom a p -> d(p)",
        "axiom a : p => d(p)",
        "axiom a : q -> d(q)",
        "axoim a : p -> d(p)",
        "lemma a : p -> d(p) by auto",
        "theorem a : p -> d(p)",
        "theorem a : p -> d(p) by Taut",
        "theorem a : p -> d(p\nproof\n1. p by Taut\nqed",
        "axiom a : p -> d(p)\naxiom a : d(top)",
    ];
    one_error(&faults, "theorem t : j -> d(j) by a\ntheorem u : p -> d(p) by PL a");
    one_error(
        &["rule r (A S) conclusion A -> A by Taut", "rule r (A : T) conclusion A -> A by Taut"],
        "theorem t : p -> p by r",
    );
    let program = "import pdl\nconst a, b : Config\nconst go : CtrlStack\naxiom Go : a -> [go] c";
    assert_eq!(codes(&format!("{program}\ntheorem t : a -> [go] b by Exec")), ["E101"]);
}

#[test]
fn imports() {
    for fault in ["import nta", "improt nat", "import", "import hybrid, nat", "import \"nat", "logic K\nimport nat"] {
        assert_eq!(codes(&format!("{fault}\nvar n : Nat\naxiom a : n + 1")).len(), 1, "{fault}");
    }
    let sandbox = Sandbox::new()
        .with("lib.hml", format!("{BASE}prop q  S\nnotation plus \"_ ++ _\""))
        .with("main.hml", "import \"lib.hml\"\ntheorem t : q -> q by Taut\naxiom a : p ++ p");
    assert_eq!(sandbox.run(["check", "main.hml", "--format", "json"]).exits(1).json().len(), 2);
}
