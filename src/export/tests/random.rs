//! Whatever the Rust kernel accepts, Lean and Coq accept: seeded steps of every rule, alone and inside derived rules.

use std::collections::BTreeSet;

use super::{Made, complaints, theorem};
use crate::export::Target;
use crate::kernel::{Fresh, Kernel, Kind, Logic, RuleId, SymbolInfo, Theorem};
use crate::theory::Claim;
use crate::theory::random::Random;
use crate::theory::tests::attempts::RULES;

/// Most attempts break a side condition.
const TRIES: usize = 40;

fn step(random: &mut Random, rule: &str, rules: &[RuleId]) -> Option<Theorem> {
    let attempt = random.attempt(rule, rules)?;
    let cited: Vec<_> =
        attempt.premises.iter().map(|&premise| random.kernel.assume(premise).ok()).collect::<Option<_>>()?;
    random.kernel.derive((attempt.step)(&cited)).ok()
}

/// A rule of one step, over parameters of every kind and under random conditions.
fn derived_rule(random: &mut Random, rule: &str, rules: &[RuleId], fallback: Theorem) -> Option<RuleId> {
    let concrete = random.symbols.clone();
    let kinds = [Kind::Prop, Kind::Nominal, Kind::Nominal, Kind::Constant, Kind::Variable, Kind::Variable, Kind::Term];
    let mut parameters = Vec::new();
    for (at, kind) in kinds.into_iter().enumerate() {
        if kind.logic() <= random.kernel.signature.logic() {
            let info = SymbolInfo { parameter: true, ..SymbolInfo::new(format!("A{at}"), kind, random.sort()) };
            parameters.push(random.kernel.signature.add_symbol(info));
        }
    }
    random.symbols.extend(parameters.iter().chain(&parameters));
    let mut conditions = Vec::new();
    for _ in 0..random.rng.usize(..16) {
        let symbol = random.symbol(|info| matches!(info.kind, Kind::Nominal | Kind::Variable));
        conditions.extend(symbol.zip(random.symbol(|_| true)).map(|(symbol, within)| Fresh { symbol, within }));
    }
    let attempt = random.attempt(rule, rules);
    random.symbols = concrete;
    let (attempt, mut proof) = (attempt?, None);
    let derived = Kernel::derive_rule(random, parameters, conditions, attempt.premises, |random, given| {
        proof = random.kernel.derive((attempt.step)(given)).ok();
        proof.unwrap_or(fallback)
    });
    proof.and(derived.ok())
}

fn make(seed: u64) -> Made {
    let logic = [Logic::Binders, Logic::Hybrid, Logic::Binders, Logic::K, Logic::Binders][seed as usize % 5];
    let mut random = Random::new(seed, logic, true);
    let fallback = (0..TRIES).find_map(|_| step(&mut random, "Dual", &[])).unwrap();
    let (mut claims, mut rules) = (Vec::new(), Vec::new());
    for &rule in RULES.iter().rev() {
        if let Some(derived) = (0..TRIES).find_map(|_| derived_rule(&mut random, rule, &rules, fallback)) {
            rules.push(derived);
            claims.push((format!("derived_{rule}"), Claim::Rule(derived)));
        }
    }
    for &rule in RULES.iter().chain(&["Apply"; 4]) {
        if let Some(proof) = (0..TRIES).find_map(|_| step(&mut random, rule, &rules)) {
            claims.push((rule.to_owned(), theorem(&random.kernel, proof)));
        }
    }
    Made { kernel: random.kernel, claims }
}

#[test]
fn the_first_seed_has_every_rule() {
    let names: BTreeSet<String> = make(0).claims.into_iter().map(|claim| claim.0).collect();
    for rule in RULES {
        assert!(names.contains(*rule) && names.contains(&format!("derived_{rule}")), "{rule}");
    }
}

mod kernels {
    use super::*;

    #[test]
    fn coq_accepts_random_steps() {
        assert_eq!(complaints(Target::Coq, (0..10).map(make).collect()).concat(), []);
    }

    #[test]
    fn lean_accepts_random_steps() {
        assert_eq!(complaints(Target::Lean, (0..2).map(make).collect()).concat(), []);
    }
}
