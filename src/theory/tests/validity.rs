//! Splitting into cases agrees with trying every valuation.

use crate::kernel::{Formula, Kernel, Kind, Logic};
use crate::theory::random::Random;
use crate::theory::validity::{NotShown, valid_on};
use crate::theory::{Evaluator, Model, Vocabulary, tuples};

/// `None` if there are too many valuations.
fn is_valid_by_enumeration(kernel: &Kernel, frame: &Model, formula: Formula) -> Option<bool> {
    let symbols =
        Vocabulary::of(kernel, [formula]).symbols.into_iter().map(|symbol| (symbol, kernel.signature.symbol(symbol)));
    let symbols: Vec<_> = symbols.filter(|(_, info)| info.kind != Kind::Constant).collect();
    let choices = symbols.iter().map(|(_, info)| match info.kind {
        Kind::Prop => 1 << frame.size(info.sort),
        _ => frame.size(info.sort),
    });
    (choices.clone().product::<u32>() <= 600).then_some(())?;
    Some(tuples(choices).into_iter().all(|choices| {
        let mut model = frame.clone();
        for (&(symbol, info), choice) in symbols.iter().zip(choices) {
            match info.kind {
                Kind::Prop => (0..u32::BITS).filter(|n| choice >> n & 1 == 1).for_each(|n| model.make_true(symbol, n)),
                _ => model.name(symbol, choice),
            }
        }
        let mut evaluator = Evaluator::new(kernel, &model);
        (0..frame.size(kernel.sort(formula))).all(|world| evaluator.holds(formula, world))
    }))
}

#[test]
fn cases_agree_with_enumeration() {
    let mut counts = [0, 0];
    for seed in 0..1500 {
        let mut random = Random::new(seed, Logic::Binders, false);
        let (frame, sort) = (random.frame(3), random.sort());
        let (a, b) = (random.formula(sort, 3), random.formula(sort, 3));
        let formula = random.kernel.implies(a, b);
        let Some(expected) = is_valid_by_enumeration(&random.kernel, &frame, formula) else { continue };
        assert_eq!(valid_on(&random.kernel, &frame, formula, &mut { u64::MAX }).is_ok(), expected, "seed {seed}");
        counts[usize::from(expected)] += 1;
    }
    assert!(counts.iter().all(|&count| count > 200), "{counts:?}");
}

#[test]
fn transitivity_on_forty_worlds_takes_few_cases() {
    let mut random = Random::new(0, Logic::K, false);
    let op = random.op(|info| info.args == [info.result]).expect("this signature has such an operator");
    let sort = random.kernel.signature.op(op).result;
    let p = random.symbol(|info| info.sort == sort).expect("each sort has props");
    let kernel = &mut random.kernel;
    let p = kernel.atom(p);
    let once = kernel.app(op, &[p]);
    let twice = kernel.app(op, &[once]);
    let axiom = kernel.implies(twice, once);

    let mut order = Model::default();
    order.grow(sort, 40);
    (0..40).for_each(|from| (from + 1..40).for_each(|to| order.relate(op, from, &[to])));
    assert!(valid_on(kernel, &order, axiom, &mut 1_000_000).is_ok());
    assert_eq!(valid_on(kernel, &order, axiom, &mut 100), Err(NotShown::OutOfFuel));
    order.relate(op, 39, &[0]);
    assert!(matches!(valid_on(kernel, &order, axiom, &mut 1_000_000), Err(NotShown::Fails { .. })));
}
