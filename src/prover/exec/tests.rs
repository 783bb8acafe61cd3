//! How large the proofs are. What `Exec` accepts and says is tested through the command line.

use crate::elab::check_text;
use crate::theory::{Claim, Vocabulary};

/// The steps and formula nodes that the last theorem rests on: what a certificate has to replay.
fn size(source: &str) -> usize {
    let theory = check_text(source).theory.expect("the source checks");
    let Some(Claim::Theorem { proof, .. }) = theory.facts.last().map(|fact| &fact.claim) else { panic!("no theorem") };
    let steps = theory.kernel.dependencies([*proof]);
    let nodes = Vocabulary::of(&theory.kernel, steps.iter().map(|&step| theory.kernel.statement(step))).formulas;
    steps.len() + nodes.len()
}

/// A program that adds one to each of `variables` in turn, `rounds` times, and then does `last`.
fn counting(variables: usize, rounds: usize, last: &str) -> String {
    let names: Vec<String> = (0..variables).map(|at| format!("x{at}")).collect();
    let memory = names.iter().fold("mem".into(), |rest, name| format!("set({rest}, {name}, 0)"));
    let round: String = names.iter().map(|name| format!("{name} := {name} + 1; ")).collect();
    let (names, program) = (names.join(", "), round.repeat(rounds));
    format!(
        "import smc distinct const {names} : Var var vs : ValStack var mem : Mem
        theorem t : <vs, {memory}> -> [c({program} {last})] <vs, top> by Exec"
    )
}

#[test]
fn a_straight_line_proof_grows_with_the_program() {
    for last in ["skip", "if x0 <= x1 then skip else skip"] {
        let [short, middle, long] = [10, 20, 30].map(|rounds| size(&counting(3, rounds, last)));
        assert_eq!(long - middle, middle - short);
        assert!(long - middle <= 30 * 80, "{} for 30 assignments", long - middle);
    }
}

#[test]
fn the_proof_of_the_sum_is_small() {
    let size = size(include_str!("../../../examples/sum.hml"));
    assert!(size <= 3000, "{size}");
}
