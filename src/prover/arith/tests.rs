use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use super::refutation::refute;
use super::{counterexample, stated};
use crate::diagnostic::Code;
use crate::elab::check_text;
use crate::kernel::Kind;
use crate::theory::arithmetic::{Comparator, Junction, NatClaim, NatTerm, Operator, Unknown, simplified};
use crate::theory::{Theory, Vocabulary};

const HEADER: &str = "import nat\nvar a, b, c : Nat\nvar flag : Bool\nprop p : Nat\nfunctional op f : Nat -> Nat\n";

fn accepted(text: &str) -> Theory {
    let checked = check_text(text);
    let errors: Vec<String> = checked.diagnostics.iter().map(|each| each.render(&checked.sources, false)).collect();
    checked.theory.unwrap_or_else(|| panic!("{}", errors.join("\n")))
}

fn obligations(theory: &Theory) -> Vec<String> {
    theory.obligations.iter().map(|each| theory.show(theory.kernel.statement(each.axiom))).collect()
}

fn refusal(statement: &str) -> String {
    let checked = check_text(&format!("{HEADER}theorem t : |-[Nat] {statement} by Arith"));
    assert!(checked.theory.is_none(), "{statement} was accepted");
    checked.diagnostics[0].render(&checked.sources, false)
}

#[test]
fn every_nonlinear_sample_gets_a_refutation() {
    let theory = accepted(include_str!("../../../tests/machine/arithmetic.hml"));
    let claims =
        theory.obligations.iter().map(|each| (each, stated(&theory, theory.kernel.statement(each.axiom)).unwrap()));
    let nonlinear: Vec<_> = claims.filter(|(_, claim)| !claim.is_linear()).collect();
    assert!(nonlinear.len() >= 25);
    let unproved = nonlinear.iter().filter(|(_, claim)| refute(claim).is_none());
    assert_eq!(unproved.map(|(each, _)| each.location.line).collect::<Vec<_>>(), [0; 0]);
}

#[test]
fn false_facts_are_reported_with_values() {
    for (statement, values) in [
        ("1 + 1 <-> 3", "is false\n"),
        ("a - b + b <-> a", "for a = 0, b = 1"),
        ("a / 2 * 2 <-> a", "for a = 1"),
        ("a * b / b <-> a", "for a = 1, b = 0"),
        ("@true (a <= 1000000)", "for a = 1000001"),
        ("@true (3 * a + 7 == 40000) /\\ @true (b == a + 11) -> @true (b <= a)", "for a = 13331, b = 13342"),
        ("@true (a == 70 * b) /\\ @true (c == a * a) -> @true (c <= 4899)", "a = "),
        ("@true flag", "for flag = false"),
        ("~5", "for the current world = 5"),
        ("f(a) <-> 0", "knows nothing of `f(a)`"),
    ] {
        let message = refusal(statement);
        assert!(message.contains(Code::FalseArithmetic.as_str()) && message.contains(values), "{message}");
    }
}

#[test]
fn nothing_but_arithmetic_becomes_an_obligation() {
    for statement in ["p \\/ ~p", "p + 0 <-> p", "@true exists a. a <= b"] {
        assert!(refusal(statement).contains("is not arithmetic"), "{statement}");
    }
    let own_numbers = check_text("sort Nat\nvar a : Nat\ntheorem t : a <-> a by Arith");
    assert!(own_numbers.diagnostics[0].render(&own_numbers.sources, false).contains("import nat"));

    let theory = accepted(&format!("{HEADER}const n : Nat\ntheorem t : f(a) + n <-> n + f(a) by Arith"));
    let used = Vocabulary::of(&theory.kernel, [theory.kernel.statement(theory.obligations[0].axiom)]);
    assert_eq!(used.ops.iter().map(|&op| &theory.kernel.signature.op(op).name).collect::<Vec<_>>(), ["add"]);
    assert!(used.symbols.iter().all(|&symbol| theory.kernel.signature.symbol(symbol).kind != Kind::Constant));
}

#[test]
fn an_obligation_is_left_once() {
    let theory = accepted(&format!("{HEADER}theorem t : a + 0 <-> a by Arith\ntheorem u : a + 0 <-> a by Arith"));
    assert_eq!(obligations(&theory), ["a + 0 <-> a"]);
}

#[test]
fn deep_and_shared_terms_give_small_obligations() {
    let doublings: String = (0..60).map(|n| format!("abbrev d{} := d{n} + d{n}\n", n + 1)).collect();
    let theory = accepted(&format!(
        "{HEADER}abbrev d0 := a + 0\n{doublings}theorem t : d60 <-> {} * a by Arith
         theorem u : a{} <-> a + 3000 by Arith
         theorem v : a{} <-> a - 3000 by Arith",
        1u64 << 60,
        " + 1".repeat(3000),
        " - 1".repeat(3000),
    ));
    for obligation in &theory.obligations {
        let mut size = 0;
        stated(&theory, theory.kernel.statement(obligation.axiom)).unwrap().walk_terms(&mut |_| size += 1);
        assert!(size < 200, "{size}");
    }
    assert!(refusal(&format!("a{} <-> a + 3001", " + 1".repeat(3000))).contains("for a = 0"));
}

#[test]
fn a_term_that_cannot_be_shortened_meets_the_limit() {
    let nested: String = (0..40).map(|n| format!("abbrev d{} := d{n} / (d{n} + b)\n", n + 1)).collect();
    let checked = check_text(&format!("{HEADER}abbrev d0 := a + 0\n{nested}theorem t : d40 <-> d40 + 0 by Arith"));
    assert!(checked.diagnostics[0].render(&checked.sources, false).contains("too large to certify"));
}

fn unknowns() -> Vec<Unknown> {
    let theory = accepted(&format!("{HEADER}theorem t : a + b <-> b + a by Arith"));
    let used = Vocabulary::of(&theory.kernel, [theory.kernel.statement(theory.obligations[0].axiom)]);
    used.symbols.into_iter().map(Unknown::Symbol).collect()
}

fn terms(unknowns: Vec<Unknown>) -> BoxedStrategy<NatTerm> {
    let leaf =
        prop_oneof![prop::sample::select(unknowns).prop_map(NatTerm::Unknown), (0..4u64).prop_map(NatTerm::Number)];
    let operator = || prop::sample::select(&[Operator::Add, Operator::Sub, Operator::Mul, Operator::Div][..]);
    leaf.prop_recursive(3, 6, 2, move |term| (operator(), term.clone(), term).prop_map(|(op, a, b)| op.of(a, b)))
        .boxed()
}

fn claims(unknowns: Vec<Unknown>) -> impl Strategy<Value = NatClaim> {
    let (term, relation) =
        (terms(unknowns), prop::sample::select(&[Comparator::Le, Comparator::Lt, Comparator::Eq][..]));
    let comparison = (relation, term.clone(), term).prop_map(|(relation, a, b)| relation.of(a, b)).boxed();
    let connective = prop::sample::select(&[Junction::Or, Junction::Implies, Junction::Iff][..]);
    (connective, comparison.clone(), comparison).prop_map(|(connective, a, b)| connective.of(a, b))
}

proptest! {
    #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Config::default() })]

    #[test]
    fn simplifying_keeps_the_value(term in terms(unknowns()), values in [0..9u32, 0..9u32]) {
        let value = |unknown| match unknown {
            Unknown::Symbol(symbol) => values[symbol.index() % 2].into(),
            _ => unreachable!(),
        };
        prop_assert_eq!(simplified(&term).unwrap().evaluate(&value), term.evaluate(&value));
    }
}

#[test]
fn a_small_claim_nearly_always_gets_a_counterexample_or_a_refutation_and_never_both() {
    let (claims, mut runner) = (claims(unknowns()), TestRunner::deterministic());
    let (mut refuted, mut open) = (0, 0);
    for _ in 0..150 {
        let claim = claims.new_tree(&mut runner).unwrap().current();
        let found = counterexample::find(&claim);
        // On a false nonlinear claim the search uses up all its work, which takes long.
        let refutation = if found.is_none() || claim.is_linear() { refute(&claim) } else { None };
        match (found, refutation) {
            (Some(values), Some(_)) => panic!("{claim:?} is proved, yet false for {values:?}"),
            (None, Some(_)) => refuted += 1,
            (None, None) => open += 1,
            (Some(_), None) => {}
        }
    }
    assert!(refuted >= 30 && open <= 2, "{refuted} proved, {open} open");
}
