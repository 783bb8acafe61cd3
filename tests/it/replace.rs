//! `Replace`: replacement of equivalents.

use crate::support::{Run, check, diagnostics};

const SIGNATURE: &str = "sort S, T
op d : S -> S
op f : S, T -> S
op g : S -> T
op e : S -> S
op a : -> S
op b : -> S
op weaker : -> S
prop p, q : S
prop r : T
nominal j, k : S
nominal m : T
var x, y : S
axiom same : a <-> b
axiom more : a -> weaker
axiom twice : e(p) <-> d(d(p))
axiom when : @j a -> (e(j) <-> a)
";

fn theorem(text: &str) -> Run {
    check(&format!("{SIGNATURE}theorem t : {text}"))
}

fn about_numbers(text: &str) -> Run {
    check(&format!("import nat\nsort S\nop f : Nat -> S\nprop p : S\nvar u, v, w : Nat\ntheorem t : {text}"))
}

/// A formula of sort S around `$`, and whether `$` stands in it only positively or only negatively.
fn context(random: &mut fastrand::Rng, depth: usize) -> (String, Option<bool>) {
    let layers = [
        ("~$", Some(false)),
        ("($ -> q)", Some(false)),
        ("(p /\\ $)", Some(true)),
        ("($ \\/ @k p)", Some(true)),
        ("($ <-> p)", None),
        ("d($)", Some(true)),
        ("d#($)", Some(true)),
        ("f($, r)", Some(true)),
        ("f#(p, g($))", Some(true)),
        ("@k ($)", Some(true)),
        ("@m g($)", Some(true)),
        ("(forall x. x \\/ $)", Some(true)),
        ("(exists y. $ /\\ d(y))", Some(true)),
    ];
    (0..depth).fold(("$".into(), Some(true)), |(inner, sign): (String, _), _| {
        let (layer, own) = layers[random.usize(..layers.len())];
        (layer.replace('$', &inner), sign.zip(own).map(|(sign, own)| sign == own))
    })
}

#[test]
fn equivalents_are_replaced_in_any_context() {
    let (mut random, mut source) = (fastrand::Rng::with_seed(4), SIGNATURE.to_owned());
    for n in 0..60 {
        let (context, _) = context(&mut random, 1 + n % 7);
        let [a, b, e] = ["a", "b", "e(j)"].map(|part| context.replace('$', part));
        source += &format!("theorem plain{n} : |-[S] {a} <-> {b} by Replace same\n");
        source += &format!("theorem given{n} : |-[S] @j a /\\ @m r -> ({e} <-> {a}) by Replace when\n");
    }
    check(&source).exits(0);
}

#[test]
fn an_implication_is_used_only_in_its_direction() {
    let (mut random, mut source, mut wrong) = (fastrand::Rng::with_seed(5), SIGNATURE.to_owned(), Vec::new());
    for n in 0..80 {
        let (context, sign) = context(&mut random, 1 + n % 5);
        let [strong, weak] = ["a", "weaker"].map(|part| context.replace('$', part));
        source += &format!("theorem t{n} : |-[S] {strong} -> {weak} by Replace more\n");
        wrong.extend((sign != Some(true)).then(|| source.lines().count() as u64));
    }
    let rejected: Vec<u64> = diagnostics(&source).iter().map(|error| error["line"].as_u64().unwrap()).collect();
    assert!((20..60).contains(&wrong.len()));
    assert_eq!(rejected, wrong);
}

#[test]
fn instances_and_chains_of_facts_are_found() {
    theorem("f(e(e(a)), r) <-> f(d(d(d(d(b)))), r) by Replace twice, same").exits(0);
    theorem("d(e(p)) <-> e(d(p)) by Replace twice").exits(0);
    theorem("(forall x. e(x)) <-> forall x. d(d(x)) by Replace twice").exits(0);
}

#[test]
fn a_cited_step_is_rewritten() {
    theorem("d(a) -> d(b) \\/ q\nproof\n1. d(a) -> d(a) \\/ q by Taut\n2. d(a) -> d(b) \\/ q by Replace 1, same\nqed")
        .exits(0);
}

#[test]
fn nested_equivalences_stay_shared() {
    let nest = |part: &str| (0..60).fold(part.to_owned(), |inner, _| format!("(d({inner}) <-> p)"));
    theorem(&format!("{} <-> {} by Replace same", nest("a"), nest("b"))).exits(0);
}

#[test]
fn it_works_in_k_and_inside_a_rule() {
    let rule = "rule r (A, B : S)\npremise h : A <-> B\nconclusion d(~A) <-> d(~B)\nproof\n1. d(~A) <-> d(~B) by Replace h\nqed";
    check(&format!("logic K\nsort S\nop d : S -> S\n{rule}")).exits(0);
}

#[test]
fn equal_numbers_are_replaced_under_the_hypothesis() {
    about_numbers("@true (u == v) -> (f(u + 1) <-> f(v + 1)) by Replace I1").exits(0);
    about_numbers("f(v * w) /\\ @true (u == v) -> f(u * w) by Replace I1").exits(0);
    about_numbers("@true (u == v), f(u) |- f(v) by Replace I1").exits(0);
    about_numbers("p \\/ @true (u == v) /\\ f(u) <-> p \\/ @true (u == v) /\\ f(v) by Replace I1").exits(0);
    about_numbers("@true (u == v) /\\ @true (v == w) -> (f(u) <-> f(w)) by Replace I1").exits(0);
    about_numbers("f(u + 0) -> f(u)\nproof\n1. @true (u + 0 == u) by Arith\n2. f(u + 0) -> f(u) by Replace 1, I1\nqed")
        .exits(0);
    about_numbers("@true (u == w) -> (f(u + 1) <-> f(v + 1)) by Replace I1").exits(1).says("replaces `u` by `v`");
}

#[test]
fn a_hypothesis_stops_at_a_binder_of_its_variable() {
    let both = "@true (u == v) /\\ @true (w == 1)";
    about_numbers(&format!("{both} -> ((forall u. f(u + w)) <-> forall u. f(u + 1)) by Replace I1")).exits(0);
    about_numbers(&format!("{both} -> ((forall u. f(u)) <-> forall u. f(v)) by Replace I1")).exits(1).says("E504");
}

#[test]
fn a_local_equivalence_replaces_nothing() {
    theorem("p <-> q |- d(p) <-> d(q) by Replace").exits(1).says("holds at one world only");
}

#[test]
fn a_failure_names_the_parts_that_differ() {
    theorem("f(d(a), g(p)) <-> f(d(b), g(q)) by Replace same").exits(1).says("nothing cited replaces `p` by `q`");
    theorem("d(e(j)) <-> d(a) by Replace when").exits(1).says("replaces `e(j)` by `a`");
    theorem("d(a) by Replace same").exits(1).says("nothing to compare");
}

#[test]
fn a_fact_that_unfolds_for_ever_ends_in_an_error() {
    let source = "import pdl\nvar p : CtrlStack\nprop A, B : Config\ntheorem t : [p^*] A <-> [p^*] B by Replace AStar";
    check(source).exits(1).says("E504");
}
