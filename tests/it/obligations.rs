//! Obligations that are neither proved nor refuted are reported as open.

use crate::support::{Sandbox, check, diagnostics};

/// It is false at a = 1766319049, b = 226153980.
const PELL: &str = "|-[Nat] @false (a * a == 61 * b * b + 1) \\/ @true (b == 0)";
const HEADER: &str = "import nat\nvar a, b, c : Nat\n";

/// The manifest's word on consistency, and the lines of its open claims.
fn reported(source: &str) -> (String, Vec<i64>) {
    let sandbox = Sandbox::new().with("test.hml", source);
    sandbox.run(["test.hml", "--link"]).exits(0);
    let entry = &sandbox.manifest()["theory"][0];
    let open = entry["claim"].as_array().unwrap().iter().filter(|claim| claim.get("open").is_some());
    (entry["consistency"].as_str().unwrap().into(), open.map(|claim| claim["line"].as_integer().unwrap()).collect())
}

#[test]
fn an_open_obligation_is_a_warning_and_leaves_consistency_pending() {
    let source = format!(
        "{HEADER}theorem linear : a + 0 <-> a by Arith\ntheorem wrong : {PELL} by Arith\n\
         theorem square : (a + 1) * a <-> a * a + a by Arith"
    );
    check(&source).exits(0).says("3 arithmetic obligations left to the kernels, 1 of them open");
    let found = diagnostics(&source);
    assert_eq!((found.len(), found[0]["code"].as_str(), found[0]["line"].as_u64()), (1, Some("W601"), Some(4)));
    assert!(found[0]["message"].as_str().unwrap().contains("open obligation"));
    assert_eq!(reported(&source), ("numbers-pending".into(), vec![4]));
}

#[test]
fn exec_leaves_open_obligations_too() {
    let source = "import smc\nvar vs : ValStack  var mem : Mem  var a : Nat
        theorem t : <vs, mem> -> [c(skip)] @false (a * a == 1522756) by Exec";
    check(source).exits(0).says("W601");
    assert_eq!(reported(source), ("machine-pending".into(), vec![3]));
}

/// The two numbers are coprime, so the equation has solutions, but they lie beyond the search.
#[test]
fn a_linear_obligation_is_not_taken_for_true() {
    let source = format!("{HEADER}theorem t : |-[Nat] @false (1000003 * a == 999983 * b + 1) by Arith");
    check(&source).exits(0).says("W601");
}

#[test]
fn an_obligation_with_a_proof_is_not_open() {
    let source = format!(
        "{HEADER}var flag : Bool
         theorem parity : |-[Nat] @false (2 * a == 2 * b + 1) by Arith
         theorem flagged : |-[Nat] @true flag -> @true (a * b <= a * (b + 1)) by Arith
         theorem long : a{} <-> a - 100 by Arith",
        " - 1".repeat(100)
    );
    check(&source).exits(0).never_says("warning").never_says("open");
    assert_eq!(reported(&source), ("numbers".into(), vec![]));
}

#[test]
fn an_open_obligation_that_the_file_itself_denies_is_a_contradiction() {
    let instance =
        "|-[Nat] @false (1766319049 * 1766319049 == 61 * 226153980 * 226153980 + 1) \\/ @true (226153980 == 0)";
    let source = format!(
        "{HEADER}theorem wrong : {PELL} by Arith\ntheorem there : {instance} by wrong\n\
         theorem boom : |-[Nat] bot by Arith there"
    );
    check(&source).exits(0).says("W601").says("from the arithmetic obligations");
    assert_eq!(reported(&source).0, "inconsistent");
}

#[test]
fn refute_calls_a_formula_true_only_when_it_is_proved() {
    check(&format!("{HEADER}refute r : a * b <-> b * a")).exits(1).says("it is true of the natural numbers");
    check(&format!("{HEADER}refute r : {PELL}")).exits(1).says("E402").never_says("is true");
}
