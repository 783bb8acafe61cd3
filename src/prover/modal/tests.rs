//! Each verdict vouches for itself: the kernel checks a proof, and evaluation a countermodel.

use super::*;
use crate::kernel::Logic;
use crate::theory::Evaluator;
use crate::theory::random::Random;

/// A conjunction of clauses, whose literals are atoms or modalities over more of the same. Unlike a
/// random tree, it is seldom decided by its outer connectives.
pub fn clauses(random: &mut Random, sort: Sort, count: usize, depth: u32) -> Formula {
    let mut conjunction = None;
    for _ in 0..count {
        let mut clause = literal(random, sort, depth);
        let others = random.rng.usize(..2) + usize::from(depth >= 3 && random.rng.bool());
        for _ in 0..others {
            let more = literal(random, sort, depth);
            clause = random.kernel.or(clause, more);
        }
        conjunction = Some(conjunction.map_or(clause, |earlier| random.kernel.and(earlier, clause)));
    }
    conjunction.unwrap()
}

fn literal(random: &mut Random, sort: Sort, depth: u32) -> Formula {
    let inner = |random: &mut Random, sort| {
        let count = random.rng.usize(1..3);
        let below = random.rng.u32(..depth.min(3));
        clauses(random, sort, count, below)
    };
    let name = random.symbol(|info| info.kind.is_name()).filter(|_| random.rng.u8(..4) == 0);
    let atom = match (name, random.op(|info| info.result == sort)) {
        _ if depth == 0 => {
            let symbol = random.symbol(|info| info.sort == sort).unwrap();
            random.kernel.atom(symbol)
        }
        (Some(j), _) => {
            let a = inner(random, random.sort_of(j));
            random.kernel.at(sort, j, a)
        }
        (None, op) => {
            let sorts = random.kernel.signature.op(op.unwrap()).args.clone();
            let args: Vec<Formula> = sorts.into_iter().map(|sort| inner(random, sort)).collect();
            random.kernel.app(op.unwrap(), &args)
        }
    };
    if random.rng.bool() { random.kernel.not(atom) } else { atom }
}

/// Whether the random problem of this seed has a proof.
fn decide_at_random(seed: u64, logic: Logic, globals: usize) -> bool {
    let mut random = Random::new(seed, logic, true);
    let (sort, count) = (random.sort(), random.rng.usize(5..25));
    let satisfied = clauses(&mut random, sort, count, 3);
    let goal = random.kernel.not(satisfied);
    let assume = |_| {
        let sort = random.sort();
        let clause = clauses(&mut random, sort, 1, 3);
        random.kernel.assume(clause).unwrap()
    };
    let global: Vec<Theorem> = (0..globals).map(assume).collect();
    let mut theory = Theory::new(logic);
    theory.kernel = random.kernel;

    let problem = Problem { goal, hypotheses: &[], local: &[], global: &global };
    let verdict = decide(&mut theory, problem, &mut Budget::new(Some(50_000_000)));
    let kernel = &theory.kernel;
    match verdict.unwrap_or_else(|stopped| panic!("seed {seed}: {stopped:?}")) {
        Decision::Proved(proof) => {
            assert_eq!(kernel.statement(proof.theorem), goal, "seed {seed}");
            true
        }
        Decision::Open(Structure { model, world, .. }) => {
            let mut evaluator = Evaluator::new(kernel, &model);
            assert!(!evaluator.holds(goal, world), "seed {seed}");
            for formula in global.iter().map(|&assumed| kernel.statement(assumed)) {
                assert!(
                    (0..model.size(kernel.sort(formula))).all(|world| evaluator.holds(formula, world)),
                    "seed {seed}"
                );
            }
            false
        }
        Decision::Collapsed(other) => {
            assert!(logic == Logic::K && other != sort, "seed {seed}");
            let problem = Problem { goal: theory.kernel.bot(other), ..problem };
            assert!(
                matches!(decide(&mut theory, problem, &mut Budget::new(None)), Ok(Decision::Proved(_))),
                "seed {seed}"
            );
            false
        }
    }
}

#[test]
fn every_random_problem_gets_a_proof_or_a_model() {
    for (logic, globals) in [(Logic::K, 0), (Logic::K, 3), (Logic::Hybrid, 0), (Logic::Hybrid, 3)] {
        let proved = (0..60).filter(|&seed| decide_at_random(seed, logic, globals)).count();
        assert!((4..56).contains(&proved), "{proved} proofs in {logic:?} with {globals} assumptions");
    }
}
