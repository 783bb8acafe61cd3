use crate::elab::check_text;

const SIGNATURE: &str = "
    sort S, T
    op r : S -> S
    op f : S, T -> S
    op g : S -> T
    op nil : -> T
    const c : S
    distinct const a, b : T
    prop p, q : S
    prop u, v : T
    nominal i, j, k : S
    nominal m, n : T
    var x, y, z : S
    var w : T
";

/// The code and message of each diagnostic.
fn errors(declarations: &str) -> Vec<String> {
    let checked = check_text(&format!("{SIGNATURE}{declarations}"));
    checked.diagnostics.iter().map(|diagnostic| diagnostic.render(&checked.sources, false)).collect()
}

#[track_caller]
fn accepts(declarations: &str) {
    let errors = errors(declarations);
    assert!(errors.is_empty(), "{}", errors.concat());
}

#[track_caller]
fn proves(formulas: &[&str]) {
    formulas.iter().for_each(|formula| accepts(&format!("theorem t : {formula} by auto")));
}

#[track_caller]
fn rejects(declarations: &str, says: &str) -> String {
    let errors = errors(declarations);
    assert!(errors.len() == 1 && errors[0].contains(says), "{declarations}\n{}", errors.concat());
    errors.concat()
}

#[test]
fn polyadic_operators_are_normal_in_each_place() {
    proves(&[
        r"f(p /\ q, top) -> f(p, top)",
        r"f(p \/ q, u \/ v) <-> f(p, u) \/ f(p, v) \/ f(q, u) \/ f(q, v)",
        r"f(p, u) /\ f#(q, v) -> f(p /\ q, u) \/ f(p, u /\ v)",
        r"f#(p, u) /\ f#(q, u) <-> f#(p /\ q, u)",
        r"~f(p, bot)",
        r"g(f(p, nil /\ u)) -> g(f(top, nil))",
    ]);
}

#[test]
fn names_are_true_at_one_world() {
    proves(&[
        r"|-[T] @k j -> (@k p <-> @j p)",
        r"|-[T] @k j -> @j k",
        r"f(j, u) /\ @j p -> f(p, u)",
        r"r(c /\ p) /\ r(r(c /\ q)) -> r(p /\ q)",
        r"f(p, u) /\ @m v <-> f(p, u /\ @m v)",
        r"|-[S] @i j /\ @j k /\ @m @k r(i) -> @i r(r(j))",
        r"~f(top, a /\ b)",
        r"|-[S] @m a -> ~@b m",
        r"r(x /\ p) /\ r(x /\ q) -> r(p /\ q)",
    ]);
}

#[test]
fn an_invalid_formula_gets_a_model() {
    for formula in [r"f(p, top) -> p", r"r(p) /\ r(q) -> r(p /\ q)", r"|-[S] ~@c j", r"x", r"(exists x. r(x)) -> p"] {
        let error = rejects(&format!("theorem t : {formula} by auto"), "is invalid");
        assert!(error.contains("it is false at"), "{error}");
    }
}

#[test]
fn a_cited_step_holds_at_every_world() {
    accepts(
        "axiom on : c -> r(~c) /\\ r#(r#(c))  axiom serial : r(top)  theorem t : c -> r(r(r(r(c)))) by ML on, serial",
    );
    accepts("axiom full : nil  theorem t : f(p, top) -> f(p, nil) by auto full");
    rejects("axiom serial : r(top)  theorem t : r#(p) -> p by auto serial", "does not follow from what is cited");
    rejects("axiom serial : r(top)  theorem t : r(r(top)) by auto", "does not follow without axioms");
}

#[test]
fn a_contradiction_at_another_sort_spreads_only_through_nominals() {
    accepts("axiom none : nil /\\ ~nil  theorem t : p by auto none");
    let checked = check_text("logic K sort S, T prop p : S axiom none : |-[T] bot theorem t : p by auto none");
    assert!(checked.diagnostics[0].render(&checked.sources, false).contains("contradictory at sort T"));
}

#[test]
fn a_hypothesis_holds_only_here() {
    let proof =
        |goal| format!("theorem t : r#(p), p |- {goal} proof 1. r#(p) by Hyp 2. p by Hyp 3. {goal} by auto 1, 2 qed");
    accepts(&proof(r"p /\ r#(p \/ q)"));
    rejects(&proof("r#(r#(p))"), "does not follow");
}

#[test]
fn cited_facts_are_instantiated() {
    accepts("axiom four : r#(p) -> r#(r#(p))  theorem t : r(r(r(r(q /\\ j)))) -> r(q) by auto four");
    accepts("axiom b : p -> r#(r(p))  theorem t : r(r#(q)) -> q by auto b");
    accepts("axiom both : r(p) /\\ r(q) -> r(p /\\ q)  theorem t : r(j) -> r#(j) by auto both");
}

#[test]
fn pure_axioms_give_their_frame_properties() {
    for (axiom, formula) in [
        ("j -> r(j)", "r#(p) -> p"),
        ("|-[S] @j r(j)", "r#(r#(p)) -> r(p)"),
        ("r(r(j)) -> r(j)", "r#(p) -> r#(r#(r#(p)))"),
        ("j -> r#(r(j))", "p -> r#(r(p))"),
        ("r(j) -> r#(r(j))", "r(p) -> r#(r(p))"),
        ("r(j)", "r#(p) -> r#(r#(p))"),
        ("forall x. r(x)", "r(r(p)) -> r(p)"),
        ("f(j, m) -> j", "f(p, u) -> p"),
        ("r(j) /\\ r(k) -> exists x. @j r(x) /\\ @k r(x)", "r(r#(p)) -> r#(r(p))"),
    ] {
        accepts(&format!("axiom frame : {axiom}  theorem t : {formula} by auto frame"));
    }
}

#[test]
fn a_bounded_search_gives_up_and_claims_nothing() {
    for (axiom, formula) in [("j -> r(j)", "p -> r#(p)"), ("r(j) -> r(r(j))", "r#(p) -> p"), ("p -> r(r(p))", "r(q)")] {
        let error = rejects(&format!("axiom frame : {axiom}  theorem t : {formula} by auto frame"), "gave up");
        assert!(!error.contains("invalid"), "{error}");
    }
}

#[test]
fn quantifiers_get_instances_and_witnesses() {
    proves(&[
        r"(exists x. f#(r(x), u)) -> f#(exists x. r(x), u)",
        r"(forall x. r#(r(x))) <-> r#(forall x. r(x))",
        r"(forall x. r(x)) -> forall y. r(y)",
        r"r(x) /\ (forall y. r#(r(y))) -> r(forall x. r(x))",
        r"(exists x. forall y. r(x /\ r(y))) -> forall y. exists x. r(x /\ r(y))",
        r"(forall x. r(x)) /\ @j p -> r(p)",
        r"exists x. x",
        r"f(p, u) -> exists w. f(p, w /\ u)",
    ]);
}

#[test]
fn derived_rules_can_use_it() {
    accepts(
        r"rule paste (A : S) (B : T) (nominal h : S)
            premise here : A -> h
            conclusion f(A, B) -> f(h, B) /\ @h A
          proof 1. f(A, B) -> f(h, B) /\ @h A by auto here qed
          rule inward (A : S) (B : T) (var e : S) (fresh e in B)
            conclusion (exists e. f#(A, B)) -> f#(exists e. A, B)
          proof 1. (exists e. f#(A, B)) -> f#(exists e. A, B) by auto qed",
    );
}

#[test]
fn a_derived_rule_needs_a_fresh_nominal_of_its_own_for_a_pure_axiom() {
    let rule = |parameters| {
        format!(
            "axiom loop : j -> r(j)  rule t (A : S) {parameters} conclusion r#(A) -> A proof 1. r#(A) -> A by auto loop qed"
        )
    };
    accepts(&rule("(nominal h : S) (fresh h in A)"));
    rejects(&rule(""), "gave up");
}

#[test]
fn the_budget_can_be_set() {
    let error = rejects(r"budget 50 theorem t : r(r(p /\ q)) -> r(r(p)) by auto", "whole budget of 50");
    assert!(error.contains("budget 500"), "{error}");
}
