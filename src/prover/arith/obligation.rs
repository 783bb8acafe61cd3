//! Turns a fact about numbers into small, purely arithmetic members of Λ, and derives it from them.

use rustc_hash::FxHashMap;

use super::{evidence, stated};
use crate::kernel::{Formula, Kind, Node, Rule, Sort, Substitution, Symbol, Theorem, Violation, deep};
use crate::theory::arithmetic::{Evidence, NatTerm, Numbers, Unknown};
use crate::theory::{Location, Obligation, Theory};

/// A long term, with the theorem `@true (long == short)`.
#[derive(Clone, Copy)]
struct Shortened {
    short: Formula,
    equal: Theorem,
}

/// Derives the formula. Each long term gets an obligation of its own, to equal its short form.
/// `is_known` says that the formula has been shown true already.
pub fn assume(
    theory: &mut Theory,
    numbers: Numbers,
    formula: Formula,
    long_terms: &[(Formula, NatTerm)],
    is_known: bool,
    location: Location,
) -> Result<Theorem, Violation> {
    let sort = theory.kernel.sort(formula);
    let mut shortened = FxHashMap::default();
    for (long, short) in long_terms {
        let short = written(theory, numbers, short).ok_or(Violation::Shape)?;
        let statement = equation(theory, numbers, sort, *long, short);
        // The short form is the long one multiplied out.
        let equal = General::new(theory, numbers, statement, &shortened).derive(true, location)?;
        shortened.insert(*long, Shortened { short, equal });
    }
    General::new(theory, numbers, formula, &shortened).derive(is_known, location)
}

/// The member of Λ that states this, which is added unless there is one.
fn obligation(
    theory: &mut Theory,
    statement: Formula,
    is_known: bool,
    location: Location,
) -> Result<Theorem, Violation> {
    let mut axioms = theory.obligations.iter().map(|obligation| obligation.axiom);
    if let Some(axiom) = axioms.find(|&axiom| theory.kernel.statement(axiom) == statement) {
        return Ok(axiom);
    }
    let axiom = theory.kernel.assume(statement)?;
    let evidence = match stated(theory, statement) {
        Ok(claim) => evidence::gather(&claim, is_known),
        Err(_) if is_known => Evidence::Nonlinear,
        Err(_) => Evidence::Open { is_linear: false },
    };
    theory.obligations.push(Obligation { axiom, location, evidence });
    Ok(axiom)
}

fn equation(theory: &mut Theory, numbers: Numbers, sort: Sort, a: Formula, b: Formula) -> Formula {
    let equal = theory.kernel.app(numbers.eq, &[a, b]);
    theory.kernel.at(sort, numbers.truth, equal)
}

fn written(theory: &mut Theory, numbers: Numbers, term: &NatTerm) -> Option<Formula> {
    Some(match term {
        NatTerm::Unknown(Unknown::World) => return None,
        NatTerm::Unknown(Unknown::Symbol(symbol)) => theory.kernel.atom(*symbol),
        NatTerm::Unknown(Unknown::Foreign(formula)) => *formula,
        NatTerm::Number(number) => {
            let numeral = theory.numeral(*number)?;
            theory.kernel.atom(numeral)
        }
        NatTerm::Apply(operator, a, b) => {
            let args = deep(|| Some([written(theory, numbers, a)?, written(theory, numbers, b)?]))?;
            theory.kernel.app(numbers.op(*operator), &args)
        }
    })
}

/// Puts new symbols for what an obligation may not hold: parameters, and the user's constants and
/// operators. A long term becomes a variable too, with a hypothesis that gives its value.
struct General<'a> {
    theory: &'a mut Theory,
    numbers: Numbers,
    formula: Formula,
    shortened: &'a FxHashMap<Formula, Shortened>,
    done: FxHashMap<Formula, Formula>,
    instance: Substitution,
    hypotheses: Vec<(Formula, Theorem)>,
    spares_tried: usize,
}

impl<'a> General<'a> {
    fn new(
        theory: &'a mut Theory,
        numbers: Numbers,
        formula: Formula,
        shortened: &'a FxHashMap<Formula, Shortened>,
    ) -> Self {
        let (done, instance, hypotheses) = Default::default();
        Self { theory, numbers, formula, shortened, done, instance, hypotheses, spares_tried: 0 }
    }

    fn derive(mut self, is_known: bool, location: Location) -> Result<Theorem, Violation> {
        let conclusion = self.general(self.formula);
        let kernel = &mut self.theory.kernel;
        let statement = self.hypotheses.iter().rev().fold(conclusion, |rest, &(given, _)| kernel.implies(given, rest));
        let mut theorem = obligation(self.theory, statement, is_known, location)?;
        let kernel = &mut self.theory.kernel;
        if !self.instance.pairs().is_empty() {
            theorem = kernel.derive(Rule::Subst { premise: theorem, by: self.instance })?;
        }
        self.hypotheses.iter().try_fold(theorem, |major, &(_, minor)| kernel.derive(Rule::Mp { minor, major }))
    }

    fn general(&mut self, formula: Formula) -> Formula {
        if let Some(&done) = self.done.get(&formula) {
            return done;
        }
        let general = deep(|| self.rebuilt(formula));
        self.done.insert(formula, general);
        general
    }

    fn rebuilt(&mut self, formula: Formula) -> Formula {
        let (numbers, sort) = (self.numbers, self.theory.kernel.sort(formula));
        if let Some(&Shortened { short, equal }) = self.shortened.get(&formula) {
            let (variable, short) = (self.stand_in(Kind::Variable, formula), self.general(short));
            let outer_sort = self.theory.kernel.sort(self.formula);
            self.hypotheses.push((equation(self.theory, numbers, outer_sort, variable, short), equal));
            return variable;
        }
        match self.theory.kernel.node(formula) {
            Node::Atom(symbol) if !self.may_stay(symbol) => {
                let is_name = self.theory.kernel.signature.symbol(symbol).kind.is_name();
                self.stand_in(if is_name { Kind::Nominal } else { Kind::Variable }, formula)
            }
            Node::App(op) if numbers.has_op(op) => {
                let args = self.theory.kernel.args(formula).to_vec();
                let args: Vec<Formula> = args.into_iter().map(|arg| self.general(arg)).collect();
                self.theory.kernel.app(op, &args)
            }
            Node::App(_) => self.stand_in(Kind::Variable, formula),
            Node::Not(a) => {
                let a = self.general(a);
                self.theory.kernel.not(a)
            }
            Node::Or(a, b) => {
                let (a, b) = (self.general(a), self.general(b));
                self.theory.kernel.or(a, b)
            }
            Node::At(j, a) => {
                let name = self.theory.kernel.atom(j);
                let (name, a) = (self.general(name), self.general(a));
                let kernel = &mut self.theory.kernel;
                kernel.at(sort, kernel.as_atom(name).unwrap_or(j), a)
            }
            Node::Bot | Node::Atom(_) | Node::Forall(..) => formula,
        }
    }

    fn may_stay(&self, symbol: Symbol) -> bool {
        let info = self.theory.kernel.signature.symbol(symbol);
        self.numbers.is_value(self.theory, symbol) || !(info.parameter || info.kind == Kind::Constant)
    }

    fn stand_in(&mut self, kind: Kind, term: Formula) -> Formula {
        loop {
            let spare = self.theory.spare(kind, self.theory.kernel.sort(term), self.spares_tried);
            self.spares_tried += 1;
            if !self.is_written(spare) {
                self.instance.set(spare, term);
                return self.theory.kernel.atom(spare);
            }
        }
    }

    /// Unlike `Kernel::occurs`, this does not count what a parameter might hold.
    fn is_written(&self, symbol: Symbol) -> bool {
        let kernel = &self.theory.kernel;
        if !kernel.has_parameter(self.formula) {
            return kernel.occurs(symbol, self.formula);
        }
        let (mut pending, mut seen) = (vec![self.formula], rustc_hash::FxHashSet::default());
        while let Some(next) = pending.pop() {
            if matches!(kernel.node(next), Node::Atom(other) | Node::At(other, _) if other == symbol) {
                return true;
            }
            pending.extend(kernel.parts(next).filter(|&part| seen.insert(part)));
        }
        false
    }
}
