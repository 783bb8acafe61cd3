//! The built-in theories: their lemmas and derived rules, as importers use them.

use crate::support::{Sandbox, check, repository};

const SIGNATURE: &str = "import hybrid
sort A, B
op d : A -> A
op g : A, B, A -> B
prop p, q : A
prop r : B
nominal j, k : A
nominal m : B
const c : B
var x : A
";

/// Every lemma of `hybrid`, at sorts, operators and places that are not the theory's own.
const HYBRID_LEMMAS: &str = "
theorem elim : c /\\ @c ~r -> ~r by Elim
theorem at_not : |-[A] @m ~g(p, r, q) <-> ~@m g(p, r, q) by AtNot
theorem at_and : |-[B] @j (p /\\ d(q)) <-> @j p /\\ @j d(q) by AtAnd
theorem sym : |-[B] @m c -> @c m by Sym
theorem sym_again : |-[B] @c m -> @m c by Sym
theorem nom : |-[A] @j k -> (@j d(p) <-> @k d(p)) by Nom
theorem bridge : d(j) /\\ @j p -> d(p) by Bridge
theorem bridge_first : g(j, r, k) /\\ @j q -> g(q, r, k) by Bridge
theorem bridge_last : g(j, r, j) /\\ @j q -> g(j, r, q) by Bridge
theorem at_dual : @j p -> g#(p, @j p, q) by AtDual
theorem conj : g(p, r, q) /\\ @c r <-> g(p /\\ @c r, r, q) by NomConj
theorem conj_dual : g#(p, r, q) /\\ @j p <-> g#(p, r, q /\\ @j p) /\\ @j p by NomConjDual
theorem exists_dual : (exists x. g#(p, r, d(x))) -> g#(p, r, exists x. d(x)) by ExistsDual
theorem named : g(p, m /\\ r, q) -> g(p, m, q) /\\ @m (m /\\ r)
proof
  1. m /\\ r -> m by Taut
  2. g(p, m /\\ r, q) -> g(p, m, q) /\\ @m (m /\\ r) by Named 1
qed
rule within (F : A) (nominal i : A)
  premise h : d(i) /\\ @i F
  conclusion d(F)
proof
  1. d(i) /\\ @i F -> d(F) by Bridge
  2. d(F) by MP h, 1
qed
";

/// The Rule of Conditional, with a side effect in the condition. sum_by_steps.hml applies the other rules.
const CONDITIONAL: &str = "import smc
distinct const x : Var
var vs : ValStack
var mem : Mem
var a : Nat
var p : CtrlStack
abbrev now := <vs, set(mem, x, a + 1)>
abbrev P : Config := @true (1 <= a)
abbrev post := <vs, set(mem, x, 0)> \\/ now /\\ @true (5 <= a)
theorem capped : <vs, set(mem, x, a)> /\\ P -> [c(if ++x <= 5 then x := 0 else skip)] post
proof
  1. <vs, set(mem, x, a)> /\\ P -> [c(++x <= 5)] (<(a + 1 <= 5) . vs, set(mem, x, a + 1)> /\\ P) by Exec
  2. now /\\ P /\\ @true (a + 1 <= 5) -> [c(x := 0)] post by Exec
  3. now /\\ P /\\ @false (a + 1 <= 5) -> [c(skip)] post by Exec
  4. P -> [p] P by AtBox
  5. <vs, set(mem, x, a)> /\\ P -> [c(if ++x <= 5 then x := 0 else skip)] post by Conditional 1, 2, 3, 4
qed
theorem stronger : <vs, set(mem, x, a)> /\\ P /\\ @true (a <= 9) -> [c(if ++x <= 5 then x := 0 else skip)] post
proof
  1. <vs, set(mem, x, a)> /\\ P -> [c(if ++x <= 5 then x := 0 else skip)] post by capped
  2. <vs, set(mem, x, a)> /\\ P /\\ @true (a <= 9) -> <vs, set(mem, x, a)> /\\ P by Taut
  3. <vs, set(mem, x, a)> /\\ P /\\ @true (a <= 9) -> [c(if ++x <= 5 then x := 0 else skip)] post by Strengthen 1, 2
qed
";

fn theory(name: &str) -> String {
    std::fs::read_to_string(repository(&format!("theories/{name}.hml"))).unwrap()
}

fn declared<'a>(text: &'a str, keyword: &str) -> Vec<&'a str> {
    text.lines().filter_map(|line| line.strip_prefix(keyword)?.split_whitespace().next()).collect()
}

#[test]
fn each_theory_checks_alone_and_together() {
    for name in ["hybrid", "nat", "pdl", "smc"] {
        check(&theory(name)).exits(0);
    }
    check("import hybrid\nimport nat\nimport pdl\nimport smc\nsort S").exits(0);
}

#[test]
fn the_axioms_are_those_of_the_paper() {
    assert!(declared(&theory("hybrid"), "axiom ").is_empty());
    assert_eq!(declared(&theory("nat"), "axiom "), ["B1", "I1"]);
    assert_eq!(declared(&theory("pdl"), "axiom "), ["AChoice", "ASeq", "AStar", "AInd"]);
    assert_eq!(
        declared(&theory("smc"), "axiom ").join(" "),
        "ATest ANotTest CStmt Aint Aid Ainc Dplus Aplus Dleq Aleq Askip Dasgn Aasgn Dif Dwhile AMem1 AMem2"
    );
}

#[test]
fn every_hybrid_lemma_holds_in_another_signature() {
    let text = theory("hybrid");
    for name in [declared(&text, "theorem "), declared(&text, "rule ")].concat() {
        assert!(HYBRID_LEMMAS.contains(&format!("by {name}")), "{name} is not tried");
    }
    check(&format!("{SIGNATURE}{HYBRID_LEMMAS}")).exits(0);
}

#[test]
fn a_hybrid_lemma_needs_no_binders() {
    check("logic H(@)\nimport hybrid\nsort S\nnominal j, k : S\ntheorem t : @j k -> @k j by Sym").exits(0);
}

#[test]
fn a_hybrid_lemma_keeps_its_form_and_side_conditions() {
    let rejected = |theorem: &str, reason| {
        check(&format!("{SIGNATURE}theorem t : {theorem}")).exits(1).says(reason);
    };
    rejected("g(j, r, k) /\\ @j q -> g(q, r, p) by Bridge", "`Bridge` gives `f(j) /\\ @j p -> f(p)`");
    rejected("d(x) /\\ @j q -> d(q) by Bridge", "not an instance of `Bridge`");
    rejected("(exists x. g#(x, r, d(x))) -> g#(x, r, exists x. d(x)) by ExistsDual", "`x` must not be free");
    rejected("d(p) -> d(j) /\\ @j p by Named", "cites one step");
    rejected("p -> p by Replace Nom", "a step of its own");
}

#[test]
fn hybrid_lemmas_pass_through_imports_and_yield_to_other_facts() {
    let main = "import \"a.hml\"\nimport \"b.hml\"\nimport hybrid\nnominal j, k : S
theorem t : @j k -> @k j by Sym\ntheorem u : top by Nom";
    let sandbox = Sandbox::new()
        .with("a.hml", "import hybrid\nsort S\ntheorem Nom : top by Taut")
        .with("b.hml", "import hybrid")
        .with("main.hml", main);
    sandbox.run(["check", "main.hml"]).exits(0);
}

#[test]
fn the_rule_of_conditional_applies() {
    check(CONDITIONAL).exits(0);
}

#[test]
fn a_program_is_a_term() {
    check("import pdl\nprop G : Config\ntheorem t : [bot^*] G <-> G /\\ [bot] [bot^*] G by AStar").exits(1);
}

mod kernels {
    use super::*;

    #[test]
    fn replayed_lemmas_are_certified() {
        Sandbox::new().with("lemmas.hml", format!("{SIGNATURE}{HYBRID_LEMMAS}")).certify().exits(0);
    }
}
