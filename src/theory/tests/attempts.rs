//! Random attempts at each rule, made with no regard for its side conditions.

use crate::kernel::{
    Clause, Formula, Kind, Lemma, Node, Place, Refutation, Rule, RuleId, Sort, Substitution, Symbol, Theorem,
};
use crate::theory::Vocabulary;
use crate::theory::random::Random;

#[rustfmt::skip]
pub const RULES: &[&str] = &[
    "Distinct", "Apply", "Pl", "K", "Dual", "Mp", "Ug", "Subst", "KAt", "Agree", "SelfDual", "Intro", "Back", "Ref",
    "Broadcast", "GenAt", "NameAt", "Paste", "Q1", "Q2", "Name", "Barcan", "BarcanAt", "NomX", "Gen", "GenNom",
];

const DEPTH: u32 = 2;

type Step = Box<dyn FnOnce(&[Theorem]) -> Rule>;

/// The formulas that a step is to cite, and the step once they are theorems.
pub struct Attempt {
    pub premises: Vec<Formula>,
    pub step: Step,
}

fn citing(premises: Vec<Formula>, step: impl FnOnce(&[Theorem]) -> Rule + 'static) -> Option<Attempt> {
    Some(Attempt { premises, step: Box::new(step) })
}

fn alone(rule: Rule) -> Option<Attempt> {
    citing(Vec::new(), |_| rule)
}

impl Random {
    /// `None` if the logic lacks a symbol for it. `rules` are the derived rules so far.
    pub fn attempt(&mut self, rule: &str, rules: &[RuleId]) -> Option<Attempt> {
        let sort = self.sort();
        let (a, b) = (self.small(sort), self.small(sort));
        match rule {
            "Apply" => self.application(rules),
            "Pl" => self.consequence(a, b),
            "Dual" => {
                let op = self.op(|_| true)?;
                alone(Rule::Dual { op, args: self.arguments(op, 1).into() })
            }
            "K" => alone(Rule::K { place: self.place(sort)?, a, b }),
            "Mp" => {
                let minor = if self.rng.bool() { a } else { self.small(sort) };
                citing(vec![minor, self.kernel.implies(a, b)], |cited| Rule::Mp { minor: cited[0], major: cited[1] })
            }
            "Ug" => {
                let place = self.place(sort)?;
                citing(vec![a], |cited| Rule::Ug { place, premise: cited[0] })
            }
            "Subst" => {
                let premise = self.kernel.implies(a, b);
                let symbols = Vocabulary::of(&self.kernel, [premise]).symbols;
                let by = self.values(symbols.into_iter().collect(), 2)?;
                citing(vec![premise], |cited| Rule::Subst { premise: cited[0], by })
            }
            "Q1" | "Q2" | "Name" | "Barcan" | "BarcanAt" | "NomX" | "Gen" | "GenNom" => self.quantifier(rule, a, b),
            _ => self.hybrid(rule, a, b),
        }
    }

    fn hybrid(&mut self, rule: &str, a: Formula, b: Formula) -> Option<Attempt> {
        let (own, sort) = (self.kernel.sort(a), self.sort());
        let (j, k) = (self.name(own)?, self.symbol(|info| info.kind.is_name())?);
        match rule {
            "Distinct" => alone(Rule::Distinct { sort, c: j, d: self.name(own)? }),
            "KAt" => alone(Rule::KAt { sort, j, a, b }),
            "Agree" => alone(Rule::Agree { sort, k, j, a }),
            "SelfDual" => alone(Rule::SelfDual { sort, j, a }),
            "Intro" => alone(Rule::Intro { j, a }),
            "Back" => alone(Rule::Back { place: self.place(sort)?, j, a }),
            "Ref" => alone(Rule::Ref { sort, j }),
            "Broadcast" => {
                let other = self.sort();
                citing(vec![self.kernel.at(other, j, a)], move |cited| Rule::Broadcast { sort, premise: cited[0] })
            }
            "GenAt" => citing(vec![a], move |cited| Rule::GenAt { sort, j, premise: cited[0] }),
            "NameAt" => citing(vec![self.kernel.at(sort, j, a)], |cited| Rule::NameAt { premise: cited[0] }),
            "Paste" => {
                let Place { op, mut args, index } = self.place(own)?;
                args[index] = self.kernel.atom(j);
                let (app, from) = (self.kernel.app(op, &args), self.name(self.kernel.signature.op(op).result)?);
                let (reached, holds) = (self.kernel.at(sort, from, app), self.kernel.at(sort, j, a));
                let (both, then) = (self.kernel.and(reached, holds), self.small(sort));
                citing(vec![self.kernel.implies(both, then)], move |cited| Rule::Paste { premise: cited[0], index })
            }
            _ => panic!("no such rule: {rule}"),
        }
    }

    fn quantifier(&mut self, rule: &str, a: Formula, b: Formula) -> Option<Attempt> {
        let (own, sort, x) = (self.kernel.sort(a), self.sort(), self.symbol(|info| info.kind == Kind::Variable)?);
        let (j, k) = (self.name(self.sort_of(x))?, self.name(self.sort_of(x))?);
        match rule {
            "Q1" => alone(Rule::Q1 { x, a, b }),
            "Q2" => alone(Rule::Q2 { x, a, term: self.value(x)? }),
            "Name" => alone(Rule::Name { x }),
            "Barcan" => alone(Rule::Barcan { x, place: self.place(own)?, a }),
            "BarcanAt" => alone(Rule::BarcanAt { sort, x, j: self.name(own)?, a }),
            "NomX" => alone(Rule::NomX { sort, k, j, x }),
            "Gen" => citing(vec![a], move |cited| Rule::Gen { x, premise: cited[0] }),
            _ => {
                let (a, named) = (self.kernel.implies(a, b), self.kernel.atom(j));
                let instance = self.kernel.substitute_one(a, x, named).ok()?;
                citing(vec![instance], move |cited| Rule::GenNom { x, a, j, premise: cited[0] })
            }
        }
    }

    fn application(&mut self, rules: &[RuleId]) -> Option<Attempt> {
        let rule = self.pick(rules)?;
        let derived = self.kernel.rule(rule).clone();
        let values = self.values(derived.parameters, 0)?;
        let premises = derived.premises.iter().map(|&premise| self.kernel.instantiate(premise, &values).ok());
        citing(premises.collect::<Option<_>>()?, move |cited| Rule::Apply { rule, values, premises: cited.into() })
    }

    /// The hints are guessed, so that the kernel alone decides whether they refute.
    fn consequence(&mut self, a: Formula, b: Formula) -> Option<Attempt> {
        let options =
            [self.kernel.or(a, b), self.kernel.or(b, a), self.kernel.implies(a, b), self.kernel.implies(a, a)];
        let (goal, premise) = (self.pick(&options)?, self.pick(&[a, b, options[0], options[2]])?);
        let mut clauses = vec![Clause::NegatedGoal, Clause::NegatedGoal, Clause::Premise(0), Clause::Lemma(0)];
        for formula in [goal, premise] {
            clauses.extend([Clause::Split(formula), Clause::Left(formula), Clause::Right(formula)]);
            clauses.extend(
                self.kernel.parts(formula).filter(|&part| self.kernel.node(part) == Node::Bot).map(Clause::Bot),
            );
        }
        let plausible = [Clause::NegatedGoal, Clause::Left(goal), Clause::Right(goal), Clause::Premise(0)];
        let [hints, for_lemma] = [(); 2].map(|()| {
            let mutated = |hint| match self.rng.u8(..8) {
                0 => None,
                1 => self.pick(&clauses),
                _ => Some(hint),
            };
            plausible.into_iter().filter_map(mutated).collect()
        });
        let lemma = Lemma { clause: [self.kernel.literal(a)].into(), hints: for_lemma };
        let refutation = Refutation { lemmas: (self.rng.u8(..4) == 0).then_some(lemma).into_iter().collect(), hints };
        citing(vec![premise], move |cited| Rule::Pl { premises: cited.into(), goal, refutation })
    }

    /// Each symbol is left out with the chance `leaving` in 4.
    fn values(&mut self, symbols: Vec<Symbol>, leaving: u8) -> Option<Substitution> {
        let chosen: Vec<Symbol> = symbols.into_iter().filter(|_| self.rng.u8(..4) >= leaving).collect();
        chosen.into_iter().map(|symbol| Some((symbol, self.value(symbol)?))).collect()
    }

    /// Mostly of a kind that may stand for the symbol.
    fn value(&mut self, symbol: Symbol) -> Option<Formula> {
        let info = self.kernel.signature.symbol(symbol).clone();
        let atom = match (info.kind, info.parameter) {
            _ if self.rng.u8(..12) == 0 => return Some(self.small(info.sort)),
            (Kind::Prop, _) => return Some(self.small(info.sort)),
            (Kind::Term, _) | (Kind::Variable, false) => return self.term(info.sort, 2),
            (Kind::Variable, true) => self.symbol(|other| other.kind == Kind::Variable && other.sort == info.sort)?,
            (Kind::Nominal | Kind::Constant, _) => self.name(info.sort)?,
        };
        Some(self.kernel.atom(atom))
    }

    fn small(&mut self, sort: Sort) -> Formula {
        let depth = self.rng.u32(..=DEPTH);
        self.formula(sort, depth)
    }

    fn name(&mut self, sort: Sort) -> Option<Symbol> {
        self.symbol(|info| info.kind.is_name() && info.sort == sort)
    }

    fn place(&mut self, sort: Sort) -> Option<Place> {
        let op = self.op(|info| info.args.contains(&sort))?;
        let sorts = &self.kernel.signature.op(op).args;
        let places: Vec<usize> = (0..sorts.len()).filter(|&at| sorts[at] == sort).collect();
        Some(Place { op, index: self.pick(&places)?, args: self.arguments(op, 1).into() })
    }
}
