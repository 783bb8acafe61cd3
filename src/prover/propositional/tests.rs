use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use super::*;
use crate::kernel::{Kind, Logic, Rule, SymbolInfo};

fn kernel_with_props(count: usize) -> (Kernel, Vec<Formula>) {
    let mut kernel = Kernel::new(Logic::K);
    let sort = kernel.signature.add_sort("S");
    let prop = |n| {
        let symbol = kernel.signature.add_symbol(SymbolInfo::new(format!("p{n}"), Kind::Prop, sort));
        kernel.atom(symbol)
    };
    let props = (0..count).map(prop).collect();
    (kernel, props)
}

fn hint_count(kernel: &Kernel, theorem: Theorem) -> usize {
    let Rule::Pl { refutation, .. } = &kernel.step(theorem).rule else { panic!("not a propositional step") };
    refutation.hints.len() + refutation.lemmas.iter().map(|lemma| lemma.hints.len()).sum::<usize>()
}

/// `count` formulas of 2,000 connectives each.
fn huge_formulas(count: usize) -> (Kernel, Vec<Formula>) {
    let (mut kernel, props) = kernel_with_props(count + 7);
    let grow = |n: usize| {
        (0..2000).fold(props[n + 7], |formula, at| match (at + n) % 3 {
            0 => kernel.or(formula, props[at % 7]),
            1 => kernel.and(props[at % 7], formula),
            _ => kernel.iff(formula, props[at % 7]),
        })
    };
    let formulas = (0..count).map(grow).collect();
    (kernel, formulas)
}

#[test]
fn a_chain_of_implications_leaves_its_formulas_closed() {
    for length in [2, 200] {
        let (mut kernel, formulas) = huge_formulas(length + 1);
        let link = |pair: &[Formula]| {
            let implication = kernel.implies(pair[0], pair[1]);
            kernel.assume(implication).unwrap()
        };
        let premises: Vec<_> = formulas.windows(2).map(link).collect();
        let goal = kernel.implies(formulas[0], formulas[length]);
        let theorem = derive(&mut kernel, &premises, goal, Some(100 * length as u64), &Monitor::default()).unwrap();
        assert_eq!(hint_count(&kernel, theorem), 2 * length + 3);
    }
}

#[test]
fn a_case_split_leaves_its_formulas_closed() {
    let (mut kernel, formulas) = huge_formulas(3);
    let [ab, bc, goal] = [(0, 1), (1, 2), (0, 2)].map(|(a, b)| kernel.iff(formulas[a], formulas[b]));
    let premises = [ab, bc].map(|premise| kernel.assume(premise).unwrap());
    let theorem = derive(&mut kernel, &premises, goal, Some(2000), &Monitor::default()).unwrap();
    assert!(hint_count(&kernel, theorem) < 40);
}

#[test]
fn an_idle_premise_is_not_cited() {
    let (mut kernel, props) = kernel_with_props(2);
    let premises = [props[0], props[1]].map(|premise| kernel.assume(premise).unwrap());
    let theorem = derive(&mut kernel, &premises, props[1], None, &Monitor::default()).unwrap();
    assert_eq!(kernel.step(theorem).rule.premises().collect::<Vec<_>>(), [premises[1]]);
}

/// That one more pigeon than there are holes cannot each have a hole alone.
fn pigeonhole(holes: usize) -> (Kernel, Formula) {
    let (mut kernel, props) = kernel_with_props(holes * (holes + 1));
    let mut ways_out = Vec::new();
    for (pigeon, sits) in props.chunks(holes).enumerate() {
        let somewhere = sits.iter().copied().reduce(|a, b| kernel.or(a, b)).unwrap();
        ways_out.push(kernel.not(somewhere));
        for (at, &other) in props[..pigeon * holes].iter().enumerate() {
            ways_out.push(kernel.and(other, sits[at % holes]));
        }
    }
    let goal = ways_out.into_iter().reduce(|a, b| kernel.or(a, b)).unwrap();
    (kernel, goal)
}

#[test]
fn a_hard_tautology_needs_a_larger_budget() {
    let (mut kernel, goal) = pigeonhole(7);
    assert!(matches!(
        derive(&mut kernel, &[], goal, Some(50_000), &Monitor::default()),
        Err(Unproved::OutOfBudget(50_000))
    ));
    let theorem = derive(&mut kernel, &[], goal, None, &Monitor::default()).unwrap();
    assert_eq!(kernel.statement(theorem), goal);
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 1500, rng_seed: RngSeed::Fixed(5), ..ProptestConfig::default() })]

    /// Each recipe line joins two earlier formulas. A truth table over six props fits one word.
    #[test]
    fn verdicts_agree_with_truth_tables(
        recipe in prop::collection::vec((0..5u8, 0..12usize, 0..24usize), 4..60),
        premise_count in 0..4usize,
    ) {
        let (mut kernel, props) = kernel_with_props(6);
        let column = |n: usize| (0..64u64).filter(|row| row >> n & 1 == 1).map(|row| 1 << row).sum::<u64>();
        let mut pool = vec![(kernel.bot(kernel.sort(props[0])), 0)];
        pool.extend(props.iter().enumerate().map(|(n, &prop)| (prop, column(n))));
        for (connective, left, right) in recipe {
            let [(a, x), (b, y)] = [left, right].map(|back| pool[pool.len() - 1 - back % pool.len()]);
            pool.push(match connective {
                0 => (kernel.not(a), !x),
                1 => (kernel.or(a, b), x | y),
                2 => (kernel.and(a, b), x & y),
                3 => (kernel.implies(a, b), !x | y),
                _ => (kernel.iff(a, b), !(x ^ y)),
            });
        }
        let (goal, table) = pool.pop().unwrap();
        let given = &pool[pool.len() - premise_count..];
        let premises: Vec<_> = given.iter().map(|premise| kernel.assume(premise.0).unwrap()).collect();
        let falsifying = given.iter().fold(!table, |rows, premise| rows & premise.1);
        let by_solver = search(&mut kernel, &premises, goal, &mut Budget::new(None));
        for outcome in [by_solver, derive(&mut kernel, &premises, goal, None, &Monitor::default())] {
            match outcome {
                Ok(theorem) => prop_assert_eq!((falsifying, kernel.statement(theorem)), (0, goal)),
                Err(Unproved::Falsified(values)) => {
                    let rows = values.iter().fold(u64::MAX, |rows, &(atom, value)| {
                        let column = column(props.iter().position(|&prop| prop == atom).unwrap());
                        rows & if value { column } else { !column }
                    });
                    prop_assert!(rows != 0 && rows & falsifying == rows);
                }
                Err(other) => prop_assert!(false, "{other:?}"),
            }
        }
    }
}
