//! Whatever the kernel accepts is valid on every finite frame that validates the axioms. A step
//! gets each premise from an earlier step, or as a new axiom where the frame validates it.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::attempts::RULES;
use crate::kernel::{Formula, Fresh, Kernel, Kind, Logic, Rule, RuleId, SymbolInfo, Theorem};
use crate::theory::Model;
use crate::theory::random::Random;
use crate::theory::validity::{NotShown, valid_on};

const THEORIES: u64 = 50;
const ROUNDS: usize = 24;
const FUEL: u64 = 20_000;

#[derive(Default)]
struct Tally {
    /// How many of each rule's steps were found valid.
    valid: BTreeMap<&'static str, usize>,
    /// The rules that concluded something invalid, each with the seed of the theory.
    unsound: BTreeMap<&'static str, u64>,
    /// The arity and place of each valid step that has a place.
    places: BTreeSet<(&'static str, usize, usize)>,
}

struct Derivation {
    random: Random,
    frame: Model,
    theorems: FxHashMap<Formula, Theorem>,
    rules: Vec<RuleId>,
}

impl Derivation {
    /// `None` if deciding it would take too long.
    fn is_valid(&self, formula: Formula) -> Option<bool> {
        let verdict = valid_on(&self.random.kernel, &self.frame, formula, &mut { FUEL });
        (verdict != Err(NotShown::OutOfFuel)).then_some(verdict.is_ok())
    }

    fn premise(&mut self, formula: Formula) -> Option<Theorem> {
        if let Some(&theorem) = self.theorems.get(&formula) {
            return Some(theorem);
        }
        (self.random.kernel.is_well_formed(formula) && self.is_valid(formula)?).then_some(())?;
        self.random.kernel.assume(formula).ok()
    }

    fn step(&mut self, rule: &str) -> Option<Theorem> {
        let attempt = self.random.attempt(rule, &self.rules)?;
        let cited = attempt.premises.iter().map(|&premise| self.premise(premise)).collect::<Option<Vec<_>>>()?;
        self.random.kernel.derive((attempt.step)(&cited)).ok()
    }

    /// Derives a rule of one or two steps, over new parameters and under random conditions.
    fn derive_rule(&mut self, rule: &str) -> Option<RuleId> {
        let random = &mut self.random;
        let concrete = random.symbols.clone();
        let kinds = [Kind::Prop, Kind::Prop, Kind::Nominal, Kind::Constant, Kind::Variable, Kind::Variable, Kind::Term];
        let (logic, sort) = (random.kernel.signature.logic(), random.sort());
        let declare = |kind| SymbolInfo { parameter: true, ..SymbolInfo::new("A", kind, sort) };
        let kinds = kinds.into_iter().filter(|kind| kind.logic() <= logic);
        let parameters: Vec<_> = kinds.map(|kind| random.kernel.signature.add_symbol(declare(kind))).collect();
        random.symbols.extend(parameters.iter().chain(&parameters));
        let mut conditions = Vec::new();
        for _ in 0..random.rng.usize(..6) {
            let symbol = random.symbol(|info| matches!(info.kind, Kind::Nominal | Kind::Variable));
            let within = random.symbol(|_| true);
            conditions.extend(symbol.zip(within).map(|(symbol, within)| Fresh { symbol, within }));
        }
        let attempt = random.attempt(rule, &self.rules);
        let generalised = random.symbol(|info| info.kind == Kind::Variable).filter(|_| random.rng.bool());
        random.symbols = concrete;

        let (attempt, fallback) = (attempt?, *self.theorems.values().min()?);
        let mut is_proved = false;
        let derived = Kernel::derive_rule(random, parameters, conditions, attempt.premises, |random, given| {
            let Ok(premise) = random.kernel.derive((attempt.step)(given)) else { return fallback };
            is_proved = true;
            generalised.and_then(|x| random.kernel.derive(Rule::Gen { x, premise }).ok()).unwrap_or(premise)
        });
        derived.ok().filter(|_| is_proved)
    }
}

fn run(lenient: bool) -> Tally {
    let mut tally = Tally::default();
    for seed in 0..THEORIES {
        let logic = [Logic::K, Logic::Hybrid, Logic::Binders, Logic::Binders, Logic::Binders][seed as usize % 5];
        let mut random = Random::new(seed, logic, true);
        let frame = random.frame(3);
        let mut derivation = Derivation { random, frame, theorems: FxHashMap::default(), rules: Vec::new() };
        for round in 0..ROUNDS {
            derivation.random.kernel.lenient = false;
            for &rule in RULES.iter().skip(round % 8).step_by(8) {
                let derived = derivation.derive_rule(rule);
                derivation.rules.extend(derived);
            }
            derivation.random.kernel.lenient = lenient;
            for &rule in RULES.iter().chain(&["Apply"; 6]).chain(&["Pl", "Mp", "Subst", "GenNom"]) {
                let Some(theorem) = derivation.step(rule) else { continue };
                let step = derivation.random.kernel.step(theorem);
                if lenient && !derivation.random.kernel.is_well_formed(step.formula) {
                    continue;
                }
                match derivation.is_valid(step.formula) {
                    Some(true) => {
                        *tally.valid.entry(rule).or_default() += 1;
                        if let Rule::K { place, .. }
                        | Rule::Ug { place, .. }
                        | Rule::Back { place, .. }
                        | Rule::Barcan { place, .. } = &step.rule
                        {
                            tally.places.insert((rule, place.args.len(), place.index));
                        }
                        derivation.theorems.insert(step.formula, theorem);
                    }
                    Some(false) => drop(tally.unsound.entry(rule).or_insert(seed)),
                    None => {}
                }
            }
        }
    }
    tally
}

#[test]
fn accepted_steps_are_valid_on_random_frames() {
    let tally = run(false);
    assert_eq!(tally.unsound, BTreeMap::new());
    for rule in RULES {
        assert!(tally.valid.get(rule) >= Some(&20), "{rule} was hardly tried: {:?}", tally.valid);
    }
    assert_eq!(tally.places.len(), 4 * (1 + 2 + 3), "{:?}", tally.places);
}

#[test]
fn without_its_side_conditions_each_rule_that_has_one_is_caught() {
    let caught: Vec<_> = run(true).unsound.into_keys().collect();
    assert_eq!(caught, ["Apply", "Barcan", "Distinct", "GenNom", "Mp", "NameAt", "Paste", "Pl", "Q1", "Q2", "Subst"]);
}
