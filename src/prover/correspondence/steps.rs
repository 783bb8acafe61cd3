//! The steps that the derivations are made of.
//!
//! The decision procedure for H(@) does the bulk, but it names no new world and takes a quantified formula for an atom.
//! So it is told of each new name by a hypothesis, "if there is such a world, this is one", which `Paste` or `GenNom`
//! removes afterwards. Its other premises are lemmas about the quantified formulas.

use std::ops::{Deref, DerefMut};

use rustc_hash::FxHashMap;

use super::shape::Purity;
use crate::kernel::{Formula, Kernel, Kind, Node, Rule, Sort, Symbol, Theorem, Violation};
use crate::prover::budget::Budget;
use crate::prover::build::Builder;
use crate::prover::modal::{self, Decision, Problem, Proof, Stopped};
use crate::prover::{Failure, Monitor};
use crate::theory::{Obstacle, Theory};

/// Why a derivation was not finished.
pub enum Halt {
    Obstacle(Obstacle),
    NeedsStrongerLogic,
    /// The goal is no consequence of the premises.
    DoesNotFollow,
}

pub type Derived<T = Theorem> = Result<T, Halt>;

impl Halt {
    pub fn obstacle(self) -> Obstacle {
        if let Self::Obstacle(obstacle) = self { obstacle } else { Obstacle::NotDerived }
    }
}

impl From<Obstacle> for Halt {
    fn from(obstacle: Obstacle) -> Self {
        Self::Obstacle(obstacle)
    }
}

impl From<Violation> for Halt {
    fn from(_: Violation) -> Self {
        Obstacle::NotDerived.into()
    }
}

impl From<Failure> for Halt {
    fn from(_: Failure) -> Self {
        Obstacle::NotDerived.into()
    }
}

/// What the nominal `fresh` was introduced for.
#[derive(Clone, Copy)]
pub enum Witness {
    /// If `@name app`, it is the world of the argument at `index`.
    Successor { name: Symbol, app: Formula, index: usize, fresh: Symbol },
    /// If `body` fails at `name` for some `x`, it does for this one.
    Value { name: Symbol, x: Symbol, body: Formula, fresh: Symbol },
}

/// Theorems for the decision procedure to use at the world of the goal, and at every world.
#[derive(Clone, Default)]
pub struct Premises {
    pub local: Vec<Theorem>,
    pub global: Vec<Theorem>,
}

pub struct Deriver<'a> {
    pub builder: Builder<'a>,
    budget: Budget,
    purity: Purity,
    /// How many spare nominals of each sort are in use.
    nominals: FxHashMap<Sort, usize>,
}

impl<'a> Deriver<'a> {
    pub fn new(theory: &'a mut Theory, work: u64, monitor: &Monitor) -> Self {
        Self {
            builder: Builder::new(theory).watched_by(monitor),
            budget: Budget::new(Some(work)).watched_by(monitor),
            purity: Purity::default(),
            nominals: FxHashMap::default(),
        }
    }

    pub fn work_done(&self) -> u64 {
        self.budget.spent()
    }

    pub fn is_pure(&mut self, formula: Formula) -> bool {
        self.purity.is_pure(&self.builder, formula)
    }

    pub fn impure_places(&mut self, app: Formula) -> Vec<usize> {
        self.purity.impure_places(&self.builder, app)
    }

    pub fn fresh_nominal(&mut self, sort: Sort) -> Symbol {
        let used = self.nominals.entry(sort).or_default();
        *used += 1;
        self.builder.theory.spare(Kind::Nominal, sort, *used - 1)
    }

    /// Lets the next derivation use the same nominals again.
    pub fn release_nominals(&mut self) {
        self.nominals.clear();
    }

    pub fn with_argument(&mut self, app: Formula, index: usize, argument: Formula) -> Formula {
        let Node::App(op) = self.node(app) else { return app };
        let mut args = self.args(app).to_vec();
        args[index] = argument;
        self.app(op, &args)
    }

    /// `body[name/x]`
    pub fn with_value(&mut self, body: Formula, x: Symbol, name: Symbol) -> Derived<Formula> {
        let value = self.atom(name);
        Ok(self.substitute_one(body, x, value)?)
    }

    /// A propositional consequence.
    pub fn pl(&mut self, premises: &[Theorem], goal: Formula) -> Derived {
        let premises: Vec<_> = premises.iter().map(|&premise| self.builder.known(premise)).collect();
        Ok(self.builder.pl(&premises, goal)?.theorem)
    }

    /// A consequence in H(@). No nominal of the witnesses may be in the goal.
    pub fn prove(&mut self, goal: Formula, premises: &Premises, witnesses: &[Witness]) -> Derived {
        let sort = self.sort(goal);
        let stated = witnesses.iter().map(|&witness| self.hypothesis(witness, sort)).collect::<Derived<Vec<_>>>()?;
        let Proof { mut theorem, mut hypotheses } = self.decide(goal, premises, &stated)?;
        for (&witness, hypothesis) in witnesses.iter().zip(&stated).rev() {
            if hypotheses.pop_if(|last| last == hypothesis).is_some() {
                let rest = hypotheses.iter().rfold(goal, |rest, &earlier| self.implies(earlier, rest));
                theorem = self.discharge(witness, theorem, rest)?;
            }
        }
        Ok(theorem)
    }

    fn decide(&mut self, goal: Formula, premises: &Premises, hypotheses: &[Formula]) -> Derived<Proof> {
        let problem = Problem { goal, hypotheses, local: &premises.local, global: &premises.global };
        match modal::decide_by_logic_alone(self.builder.theory, problem, &mut self.budget) {
            Ok(Decision::Proved(proof)) => Ok(proof),
            Ok(Decision::Open(_) | Decision::Collapsed(_)) => Err(Halt::DoesNotFollow),
            Err(Stopped::Exhausted) => Err(Obstacle::TooLarge.into()),
            Err(Stopped::Refused(violation)) => Err(violation.into()),
        }
    }

    fn hypothesis(&mut self, witness: Witness, sort: Sort) -> Derived<Formula> {
        let (from, to) = self.sides(witness, sort)?;
        Ok(self.implies(from, to))
    }

    /// The two sides of the witness's hypothesis.
    fn sides(&mut self, witness: Witness, sort: Sort) -> Derived<(Formula, Formula)> {
        Ok(match witness {
            Witness::Successor { name, app, index, fresh } => {
                let (world, argument) = (self.atom(fresh), self.args(app)[index]);
                let edge = self.with_argument(app, index, world);
                let (reached, holds) = (self.at(sort, name, edge), self.at(sort, fresh, argument));
                (self.at(sort, name, app), self.and(reached, holds))
            }
            Witness::Value { name, x, body, fresh } => {
                let (instance, all) = (self.with_value(body, x, fresh)?, self.forall(x, body));
                (self.at(sort, name, instance), self.at(sort, name, all))
            }
        })
    }

    /// From `hypothesis -> rest`, where the witness's nominal is not in `rest`, `rest`.
    fn discharge(&mut self, witness: Witness, known: Theorem, rest: Formula) -> Derived {
        let sort = self.sort(rest);
        let (from, to) = self.sides(witness, sort)?;
        match witness {
            Witness::Successor { index, .. } => {
                let if_reached = self.implies(to, rest);
                let premise = self.pl(&[known], if_reached)?;
                let pasted = self.derive(Rule::Paste { premise, index })?;
                self.pl(&[known, pasted], rest)
            }
            Witness::Value { name, x, body, fresh } => {
                let (otherwise, at_name) = (self.not(rest), self.at(sort, name, body));
                let for_fresh = self.implies(otherwise, from);
                let premise = self.pl(&[known], for_fresh)?;
                let for_all = self.generalise(premise, fresh, x, at_name)?;
                let barcan = self.derive(Rule::BarcanAt { sort, x, j: name, a: body })?;
                self.pl(&[known, for_all, barcan], rest)
            }
        }
    }

    /// From `a -> body[fresh/x]`, `a -> forall x. body`.
    pub fn generalise(&mut self, premise: Theorem, fresh: Symbol, x: Symbol, body: Formula) -> Derived {
        let (a, _) = self.as_implies(self.statement(premise)).ok_or(Violation::Shape)?;
        let open = self.implies(a, body);
        let minor = self.derive(Rule::GenNom { x, a: open, j: fresh, premise })?;
        let major = self.derive(Rule::Q1 { x, a, b: body })?;
        Ok(self.derive(Rule::Mp { minor, major })?)
    }
}

impl Deref for Deriver<'_> {
    type Target = Kernel;

    fn deref(&self) -> &Kernel {
        &self.builder
    }
}

impl DerefMut for Deriver<'_> {
    fn deref_mut(&mut self) -> &mut Kernel {
        &mut self.builder
    }
}
