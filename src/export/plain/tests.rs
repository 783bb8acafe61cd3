//! The frame conditions that plain statements assume, against the textbooks and against finite frames.

use rustc_hash::FxHashMap;

use super::conditions::{condition_text, statement};
use super::statement::{Name, Plain, Quantifier, Sign};
use crate::elab::check_text;
use crate::kernel::{Logic, Op};
use crate::prover::Monitor;
use crate::prover::correspondence::find_frame_conditions;
use crate::theory::random::Random;
use crate::theory::validity::{NotShown, valid_on};
use crate::theory::{Model, Theory, World};

/// How often a condition may bind a world on one frame. A few have too many binders to try all their values.
const FUEL: u64 = 1_000;

/// Tarski's definition of truth, for first-order statements without numbers.
struct FirstOrder<'a> {
    theory: &'a Theory,
    frame: &'a Model,
    bound: FxHashMap<Name, World>,
    /// Once it is used up, the answers mean nothing.
    fuel: u64,
}

impl FirstOrder<'_> {
    /// The worlds that the operator relates to those of these arguments.
    fn sources(&self, op: Op, args: &[Plain]) -> Vec<World> {
        let worlds: Vec<World> = args.iter().map(|arg| self.value(arg)).collect();
        self.frame.rows(op).filter(|(_, targets)| *targets == worlds).map(|(source, _)| source).collect()
    }

    fn value(&self, term: &Plain) -> World {
        match term {
            Plain::Apply(Name::Op(op), args) => self.sources(*op, args)[0],
            &Plain::Apply(name @ Name::Symbol(constant), _) if name.is_of_frame(self.theory) => {
                self.frame.named(constant)
            }
            Plain::Apply(name, _) => self.bound[name],
            _ => panic!("a condition has a term that is no symbol or application"),
        }
    }

    fn holds(&mut self, plain: &Plain) -> bool {
        match plain {
            Plain::Truth(value) => *value,
            Plain::Not(negated) => !self.holds(negated),
            Plain::Apply(Name::Op(op), args) => self.sources(*op, &args[1..]).contains(&self.value(&args[0])),
            Plain::Infix(Sign::Equal, sides) => self.value(&sides[0]) == self.value(&sides[1]),
            Plain::Infix(Sign::And, sides) => self.holds(&sides[0]) && self.holds(&sides[1]),
            Plain::Infix(Sign::Or, sides) => self.holds(&sides[0]) || self.holds(&sides[1]),
            Plain::Infix(Sign::Implies, sides) => !self.holds(&sides[0]) || self.holds(&sides[1]),
            Plain::Infix(Sign::Iff, sides) => self.holds(&sides[0]) == self.holds(&sides[1]),
            Plain::Bind(Quantifier::Exists, binders, body) => self.can_be(true, binders, body),
            Plain::Bind(Quantifier::Forall, binders, body) => !self.can_be(false, binders, body),
            _ => panic!("a condition is not of first order"),
        }
    }

    /// Whether some worlds for the binders give the body this truth value.
    fn can_be(&mut self, wanted: bool, binders: &[Name], body: &Plain) -> bool {
        let Some((&first, rest)) = binders.split_first() else { return self.holds(body) == wanted };
        if self.fuel == 0 {
            return true;
        }
        self.fuel -= 1;
        let outer = self.bound.remove(&first);
        let found = (0..self.frame.size(first.sorts(self.theory)[0])).any(|world| {
            self.bound.insert(first, world);
            self.can_be(wanted, rest, body)
        });
        self.bound.remove(&first);
        self.bound.extend(outer.map(|world| (first, world)));
        found
    }
}

#[test]
fn a_random_sahlqvist_axiom_is_valid_exactly_where_its_condition_is_true() {
    let mut outcomes = [0, 0];
    for seed in 0..120 {
        let mut random = Random::new(seed, [Logic::K, Logic::Hybrid, Logic::Binders][seed as usize % 3], true);
        let axiom = random.sahlqvist_axiom();
        let frames: Vec<Model> = (0..4).map(|_| random.frame(3)).collect();
        let mut theory = random.into_theory(axiom);
        find_frame_conditions(&mut theory, &Monitor::default());
        // One that happens to have no prop is its own condition.
        let Some(condition) = theory.frame_conditions.first() else { continue };
        let found = condition.outcome.as_ref().expect("the axiom is of Sahlqvist form");
        let home = found.home(&theory);
        let condition = statement(home, found);
        for frame in &frames {
            let is_valid = match valid_on(&theory.kernel, frame, axiom, &mut 30_000) {
                Ok(_) => true,
                Err(NotShown::Fails { .. }) => false,
                Err(NotShown::OutOfFuel) => continue,
            };
            let mut first_order = FirstOrder { theory: home, frame, bound: FxHashMap::default(), fuel: FUEL };
            let is_true = first_order.holds(&condition);
            if first_order.fuel > 0 {
                assert_eq!(is_true, is_valid, "seed {seed}: {}", theory.show(axiom));
                outcomes[usize::from(is_valid)] += 1;
            }
        }
    }
    assert!(outcomes.iter().all(|&count| count > 70), "{outcomes:?}");
}

#[test]
fn the_usual_axioms_get_the_conditions_of_the_textbooks() {
    let signature = "sort W, S  op d, e : W -> W  op f : W, W -> W  op owns : S -> W  op owner : W -> S";
    for (axiom, expected) in [
        ("d#(p) -> p", "∀ x, d x x"),
        ("p -> d#(d(p))", "∀ x y, d x y → d y x"),
        ("d#(p) -> d(p)", "∀ x, ∃ y, d x y"),
        ("d#(p) -> d#(d#(p))", "∀ x y z, d x y → d y z → d x z"),
        ("d(p) -> d#(d(p))", "∀ x y z, d x y → d x z → d y z"),
        ("d(d#(p)) -> d#(d(p))", "∀ x y z, d x y → d x z → ∃ u, d y u ∧ d z u"),
        (
            r"d(p) /\ d(q) -> d(p /\ d(q)) \/ d(p /\ q) \/ d(q /\ d(p))",
            "∀ x y z, d x y → d x z → d y z ∨ y = z ∨ d z y",
        ),
        ("d(p) -> d(d(p))", "∀ x y, d x y → ∃ z, d x z ∧ d z y"),
        (r"(p -> d#(e(p))) /\ (p -> e#(d(p)))", "(∀ x y, d x y → e y x) ∧ (∀ x y, e x y → d y x)"),
        ("f(f(p, q), r) -> f(p, f(q, r))", "∀ x y z u v, f x y z → f y u v → ∃ w, f x u w ∧ f w v z"),
        ("owns(owner(p)) -> d(p)", "∀ (x : W) (y : S) (z : W), owns x y → owner y z → d x z"),
    ] {
        let checked = check_text(&format!("{signature}  prop p, q, r : W  axiom A : {axiom}"));
        let theory = checked.theory.as_ref().expect("it checks");
        assert_eq!(condition_text(theory, &theory.frame_conditions[0]).as_deref(), Some(expected), "{axiom}");
    }
}
