//! Each verdict vouches for itself: the kernel checks a proof, and evaluation a countermodel.

use super::*;
use crate::kernel::Logic;
use crate::theory::Evaluator;
use crate::theory::random::Random;

/// Whether the random problem of this seed has a proof.
pub fn decide_at_random(seed: u64, logic: Logic, globals: usize, depth: u32) -> bool {
    let mut random = Random::new(seed, logic, true);
    let sort = random.sort();
    let mut goal = random.formula(sort, depth);
    for _ in 0..random.rng.usize(2..14) {
        let more = random.formula(sort, depth);
        goal = random.kernel.or(goal, more);
    }
    let assume = |_| {
        let sort = random.sort();
        let [a, b] = [(); 2].map(|()| random.formula(sort, depth));
        let either = random.kernel.or(a, b);
        random.kernel.assume(either).unwrap()
    };
    let global: Vec<Theorem> = (0..globals).map(assume).collect();
    let mut theory = Theory::new(logic);
    theory.kernel = random.kernel;

    let problem = Problem { goal, hypotheses: &[], local: &[], global: &global };
    let verdict = decide(&mut theory, problem, &mut Budget::new(Some(50_000_000)));
    let kernel = &theory.kernel;
    match verdict.unwrap_or_else(|stopped| panic!("seed {seed}: {stopped:?}")) {
        Verdict::Proved(proof) => {
            assert_eq!(kernel.statement(proof.theorem), goal, "seed {seed}");
            true
        }
        Verdict::Open(Structure { model, world, .. }) => {
            let mut evaluator = Evaluator::new(kernel, &model);
            assert!(!evaluator.holds(goal, world), "seed {seed}");
            for formula in global.iter().map(|&assumed| kernel.statement(assumed)) {
                assert!((0..model.size(kernel.sort(formula))).all(|world| evaluator.holds(formula, world)), "seed {seed}");
            }
            false
        }
        Verdict::Collapsed(other) => {
            assert!(logic == Logic::K && other != sort, "seed {seed}");
            let problem = Problem { goal: theory.kernel.bot(other), ..problem };
            assert!(matches!(decide(&mut theory, problem, &mut Budget::new(None)), Ok(Verdict::Proved(_))), "seed {seed}");
            false
        }
    }
}

#[test]
fn every_random_problem_gets_a_proof_or_a_model() {
    for (logic, globals) in [(Logic::K, 0), (Logic::K, 3), (Logic::Hybrid, 0), (Logic::Hybrid, 3)] {
        let proved = (0..400).filter(|&seed| decide_at_random(seed, logic, globals, 4)).count();
        assert!((40..360).contains(&proved), "{proved} proofs in {logic:?} with {globals} assumptions");
    }
}
