//! The values in a message about numbers respect the declarations, what is cited, and congruence.

use std::collections::HashMap;

use fastrand::Rng;
use serde_json::Value;

use crate::support::diagnostics;

const HEADER: &str = "import smc
distinct const x, y : Var  var vs : ValStack  var mem : Mem  var a, b, k : Nat  var flag, other : Bool
distinct const c1, c2 : Nat  distinct const yes, no : Bool
functional op h, g : Nat -> Nat  functional op pick : Bool -> Nat  functional op size : Mem -> Nat
sort A  nominal i, j : A  functional op weight : A -> Nat  functional op wrap : Nat -> A
axiom zero : |-[Config] @true (h(0) == 0)
axiom double : |-[Config] @true (h(k) == 2 * k)
axiom next : |-[Config] @true (h(k + 1) == h(k) + 1)
axiom small : |-[Config] @true (k <= 5)
axiom bare : g(0) <-> 0
";

/// The code of the one error for a theorem, and all of its text.
fn error(theorem: &str) -> (String, String) {
    let found = diagnostics(&format!("{HEADER}theorem t : {theorem}"));
    let errors: Vec<_> = found.iter().filter(|each| each["severity"] == "error").collect();
    assert_eq!(errors.len(), 1, "{theorem}: {found:#?}");
    (errors[0]["code"].as_str().unwrap().to_owned(), format!("{} {}", errors[0]["message"], errors[0]["notes"]))
}

#[test]
fn a_true_claim_gets_no_counterexample() {
    for theorem in [
        "h(0 + 1) <-> h(1) by Arith",
        "g(h(a + 0)) <-> g(h(a)) by Arith",
        "weight(wrap(a + b)) <-> weight(wrap(b + a)) by Arith",
        "|-[Nat] @true flag /\\ @true other -> @true (pick(flag) == pick(other)) by Arith",
        "|-[Nat] @false (c1 == c2) by Arith",
        "|-[Nat] @true yes \\/ @true no by Arith",
        "|-[Config] @true (h(a) == a + a) by Arith double",
        "|-[Config] @true (h(2) == 2) by Arith zero, next",
        "|-[Config] @true (a <= 5) by Arith small",
        "g(0) + 1 <-> 1 by Arith bare",
        "@i j /\\ @true (a == a) |-[Nat] @true (weight(i) == weight(j)) by Arith",
        "size(set(set(mem, x, 1), x, 2)) <-> size(set(mem, x, 2)) by Arith",
        "<vs, set(mem, x, h(k))> /\\ @true (k == a) -> [c(skip)] <vs, set(mem, x, h(a))> by Exec",
        "<vs, mem> -> [c(x := 0)] <vs, set(mem, x, h(0))> by Exec zero",
        "<vs, mem> -> [c(x := 0)] (<vs, set(mem, x, 1)> \\/ <vs, set(mem, x, h(0))>) by Exec zero",
        "<vs, mem> /\\ (forall k. @true (h(k) == 0)) -> [c(x := 0)] <vs, set(mem, x, h(a))> by Exec",
        "<vs, mem> /\\ (forall k. @true (a <= k)) -> [c(x := 0)] <vs, set(mem, x, a)> by Exec",
        "<vs, mem> /\\ @i j -> [c(x := weight(i))] <vs, set(mem, x, weight(j))> by Exec",
    ] {
        let (code, text) = error(theorem);
        assert!(code == "E303" && text.contains("gave up") && !text.contains("counterexample"), "{theorem}: {text}");
    }
}

#[test]
fn a_guard_that_may_hold_is_not_called_false() {
    let found = diagnostics(
        "import nat\nimport pdl\nfunctional op at : Nat -> Config  functional op down : -> CtrlStack
         distinct const c, d : Nat  var n : Nat
         axiom Down : at(n) /\\ @false (n == d) -> [down] at(n - 1)
         theorem t : at(c) -> [down] at(c - 1) by Exec",
    );
    assert_eq!((found.len(), found[0]["code"].as_str()), (1, Some("E303")), "{found:#?}");
}

#[test]
fn a_false_claim_gets_values_that_are_possible() {
    for (theorem, code, values) in [
        ("h(a) <-> h(b) by Arith", "E601", "a = 1, b = 0, h(a) = 1, h(b) = 0"),
        ("weight(i) <-> weight(j) by Arith", "E601", "weight(i) = 1, weight(j) = 0"),
        ("|-[Nat] @false (c1 <= c2) by Arith", "E601", "c1 = 0, c2 = 1"),
        ("|-[Config] @true (h(1) == 0) by Arith zero", "E601", "h(0) = 0, h(1) = 1"),
        ("<vs, mem> -> [c(x := 5)] <vs, set(mem, x, h(3))> by Exec double", "E502", "h(3) = 6"),
        ("<vs, mem> -> [c(x := 0)] <vs, set(mem, x, a)> by Exec next", "E502", "a = 1"),
    ] {
        let found = error(theorem);
        assert!(found.0 == code && found.1.contains(values), "{theorem}: {found:?}");
    }
}

/// A term as messages print it, with what the test needs to evaluate it on its own.
enum Term {
    Leaf(&'static str),
    Apply(&'static str, Box<Term>),
    Sum(Box<Term>, &'static str),
}

/// A symbol that a message leaves out plays no part, so any value will do.
type Values = HashMap<String, u128>;

impl Term {
    fn random(rng: &mut Rng, depth: u32) -> Self {
        let leaf = rng.choice(["a", "b", "c1", "c2", "0", "1"]).unwrap();
        match if depth == 0 { 0 } else { rng.u32(0..5) } {
            0 => Term::Leaf(leaf),
            1 => Term::Sum(Box::new(Term::random(rng, depth - 1)), leaf),
            _ => Term::Apply(rng.choice(["h", "h", "g"]).unwrap(), Box::new(Term::random(rng, depth - 1))),
        }
    }

    fn text(&self) -> String {
        match self {
            Term::Leaf(name) => (*name).to_owned(),
            Term::Apply(op, argument) => format!("{op}({})", argument.text()),
            Term::Sum(left, right) => format!("{} + {right}", left.text()),
        }
    }

    /// Also lists each application that has a value, as its operator, argument and result.
    fn value(&self, values: &Values, table: &mut Vec<(&'static str, u128, u128)>) -> u128 {
        let shown = values.get(&self.text()).copied();
        match self {
            Term::Leaf(name) => name.parse().ok().or(shown).unwrap_or(0),
            Term::Sum(left, right) => left.value(values, table) + Term::Leaf(right).value(values, table),
            Term::Apply(op, argument) => {
                let argument = argument.value(values, table);
                table.extend(shown.map(|result| (*op, argument, result)));
                shown.unwrap_or(0)
            }
        }
    }
}

fn values_in(error: &Value) -> Option<Values> {
    let notes = error["notes"].as_array().into_iter().flatten().filter_map(Value::as_str);
    let listed = notes.chain(error["message"].as_str()).find_map(|text| {
        text.strip_prefix("counterexample: ").or_else(|| Some(text.split_once("` is false for ")?.1))
    })?;
    let pair = |equation: &str| equation.split_once(" = ").map(|(name, value)| (name.into(), value.parse().unwrap()));
    listed.split(", ").map(pair).collect()
}

#[test]
fn the_values_shown_for_random_claims_are_always_possible() {
    let mut rng = Rng::with_seed(9);
    let random_case = |_| ([1, 1, 2, 2].map(|depth| Term::random(&mut rng, depth)), rng.choice(["", "zero", "double"]));
    let cases: Vec<_> = (0..120).map(random_case).collect();
    let mut source = HEADER.to_owned();
    for (at, (terms, cited)) in cases.iter().enumerate() {
        let [s, t, u, v] = terms.each_ref().map(Term::text);
        let (given, claim, cited) = (format!("@true ({s} == {t})"), format!("@true ({u} == {v})"), cited.unwrap());
        source += &match at % 2 {
            0 => format!("theorem t{at} : |-[Config] {given} -> {claim} by Arith {cited}\n"),
            _ => format!("theorem t{at} : <vs, mem> /\\ {given} -> [c(skip)] {claim} by Exec {cited}\n"),
        };
    }
    let (mut shown, mut withheld) = (0, 0);
    for error in diagnostics(&source).iter().filter(|found| found["severity"] == "error") {
        let (terms, cited) = &cases[error["line"].as_u64().unwrap() as usize - HEADER.lines().count() - 1];
        withheld += usize::from(error["code"] == "E303");
        let Some(values) = values_in(error) else { continue };
        let mut table = Vec::new();
        let [s, t, u, v] = terms.each_ref().map(|term| term.value(&values, &mut table));
        assert!(s == t && u != v, "the claim holds: {error}");
        assert!(values.get("c1").is_none_or(|c1| values.get("c2") != Some(c1)), "not distinct: {error}");
        for &(op, argument, result) in &table {
            let clashes = table.iter().any(|other| (other.0, other.1) == (op, argument) && other.2 != result);
            let denied = match cited.filter(|_| op == "h") {
                Some("zero") => argument == 0 && result != 0,
                Some("double") => result != 2 * argument,
                _ => false,
            };
            assert!(!clashes && !denied, "{op}({argument}) = {result} is impossible: {error}");
        }
        shown += 1;
    }
    assert!(shown >= 60 && withheld >= 3, "{shown} shown, {withheld} withheld");
}
