//! What a short text expands to counts against the limits.

use crate::support::{Sandbox, check, diagnostics};

const BASE: &str = "sort S\nop f, h : S -> S\nop g : S, S -> S\nprop p, q : S\nvar x, y : S\n";

/// `a0` to `a{last}`, where `next` writes each one's body with `$` for the one before.
fn tower(first: &str, next: &str, last: usize) -> String {
    let level = |n: usize| format!("abbrev a{n}(X : S) := {}\n", next.replace('$', &format!("a{}", n - 1)));
    format!("{BASE}abbrev a0(X : S) := {first}\n{}", (1..=last).map(level).collect::<String>())
}

#[track_caller]
fn is_too_large(source: &str, says: &str) {
    let errors = diagnostics(source);
    assert_eq!(errors.len(), 1, "{errors:?}");
    assert!(errors[0]["code"] == "E004" && errors[0]["message"].as_str().unwrap().contains(says), "{errors:?}");
}

#[test]
fn abbreviations_count_towards_nesting() {
    for first in ["f(X)", "~X", "forall x. X"] {
        is_too_large(&(tower(first, "$($(X))", 30) + "theorem t : a30(p) -> a30(p) by Taut"), "nests");
    }
    let sandbox = Sandbox::new()
        .with("lib.hml", tower("f(X)", "$($(X))", 16) + "notation a16 \"!_\" right 50")
        .with("beyond.hml", "import \"lib.hml\"\naxiom a : !!p");
    sandbox.run(["check", "beyond.hml"]).exits(1).says("E004");
}

#[test]
fn a_connective_is_one_level_however_it_unfolds() {
    check(&(tower("X /\\ p", "$($(X))", 16) + "theorem t : a16(q) -> a16(q) by Taut")).exits(0);
}

#[test]
fn abbreviations_count_towards_size() {
    is_too_large(&tower("f(X)", "g($(f(X)), $(h(X)))", 40), "expands to more than");
}

#[test]
fn chains_of_injections_count() {
    let sorts: String = (0..1000).map(|n| format!("sort S{n}\n")).collect();
    let injections: String = (1..1000).map(|n| format!("injection op i{n} : S{} -> S{n}\n", n - 1)).collect();
    is_too_large(&(sorts + &injections), "injections");
}

#[test]
fn shared_parts_count_once() {
    check(&(tower("f(X)", "g($(X), ~$(X))", 200) + "theorem t : a200(p) -> a200(p) by Taut")).exits(0);
}

#[test]
fn lists_of_names_count() {
    is_too_large(&format!("{BASE}axiom a : forall {}x. p", "x, ".repeat(100_000)), "nests");
    let names = vec!["x"; 400].join(", ");
    is_too_large(&format!("{BASE}rule r (fresh {names} in {names}) conclusion top by Taut"), "conditions");
}

#[test]
fn an_export_grows_with_the_expansion_and_no_faster() {
    let bytes = |last: usize| {
        let source = tower("f(X)", "$($(X))", last) + &format!("theorem t : a{last}(p) -> a{last}(p) by Taut");
        let sandbox = Sandbox::new().with("tower.hml", source);
        sandbox.run(["tower.hml", "--link", "--target", "coq"]).exits(0);
        sandbox.read("certs/coq/tower.v").len()
    };
    assert!(bytes(15) < 5 * bytes(13));
}
