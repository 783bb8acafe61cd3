//! `Exec`: symbolic execution by the axioms in scope.
//!
//! It proves sequents `given -> configuration -> goal`. Nothing here names an operator or an axiom:
//! [`language`] tells what each axiom is for by its shape.

mod align;
mod conditions;
mod goals;
mod instructions;
mod language;
mod loops;
mod memory;
mod paths;
mod report;
mod straight;
#[cfg(test)]
mod tests;
mod witnesses;

use rustc_hash::{FxHashMap, FxHashSet};

use self::language::Language;
use super::arith::Background;
use super::budget::{self, Budget};
use super::build::{Builder, Built, Given, Proved};
use super::{Failure, Goal};
use crate::diagnostic::Span;
use crate::kernel::{Formula, Substitution, Theorem};
use crate::theory::arithmetic::Numbers;
use crate::theory::{Location, Theory};

/// What one visit to a phrase or a goal takes from the budget. It builds formulas that are kept.
const VISIT_COST: usize = 2_000;

pub fn tactic(theory: &mut Theory, goal: &Goal) -> Result<Theorem, Failure> {
    let mut executor = Executor::new(theory, goal);
    let b = &mut executor.b;
    let sort = b.sort(goal.formula);
    let (pre, target) = b.as_implies(goal.formula).unwrap_or_else(|| (b.top(sort), goal.formula));
    executor.number_loops(target)?;
    let context = Context { given: None, aim: Aim::Postcondition, last_loop: None };
    let proved = executor.assume(context, pre, target)?;
    Ok(executor.b.pl(&[proved], goal.formula)?.theorem)
}

struct Executor<'a> {
    b: Builder<'a>,
    language: Language,
    numbers: Option<Numbers>,
    /// What is cited, and what the current path has forgotten. A counterexample must respect both.
    background: Background,
    location: Location,
    invariant_spans: Vec<Span>,
    budget: Budget,
    loops: loops::Loops,
    /// The new names of bound variables whose own names were taken when they were opened.
    renamed: Substitution,
    /// The guards on which the current path has been split.
    splits: Vec<Formula>,
    /// By configuration and program. `None` where the program does not run straight through.
    runs: FxHashMap<(Formula, Formula), Option<Proved>>,
    /// Formulas in which no memory sets a key twice.
    tidy: FxHashSet<Formula>,
    /// Every key that those memories set.
    keys: FxHashSet<Formula>,
}

/// What a path knows besides its configuration.
#[derive(Clone, Copy)]
struct Context {
    given: Given,
    aim: Aim,
    /// The latest loop whose invariant replaced the configuration.
    last_loop: Option<usize>,
}

/// What is being proved, for messages. Loops go by their number.
#[derive(Clone, Copy)]
enum Aim {
    Postcondition,
    Entry(usize),
    Preservation(usize),
}

impl<'a> Executor<'a> {
    fn new(theory: &'a mut Theory, goal: &Goal) -> Self {
        let numbers = Numbers::of(theory);
        let mut b = Builder::new(theory).watched_by(&goal.monitor);
        let cited = goal.steps.iter().chain(&goal.facts).map(|&theorem| b.statement(theorem)).collect();
        Self {
            language: Language::read(&mut b, goal),
            b,
            numbers,
            background: Background { cited, dropped: Vec::new() },
            location: goal.location,
            invariant_spans: goal.invariant_spans.clone(),
            budget: Budget::new(goal.budget).watched_by(&goal.monitor),
            loops: loops::Loops::new(goal.invariants.clone()),
            renamed: Substitution::default(),
            splits: Vec::new(),
            runs: FxHashMap::default(),
            tidy: FxHashSet::default(),
            keys: FxHashSet::default(),
        }
    }

    fn spend(&mut self) -> Built<()> {
        self.budget.spend(VISIT_COST).map_err(|_| {
            budget::exhausted(self.budget.limit())
                .note("each conditional doubles the paths after it, and a recursive definition may unfold for ever")
        })
    }

    fn is_number(&self, formula: Formula) -> bool {
        self.numbers.as_ref().is_some_and(|numbers| [numbers.nat, numbers.bool].contains(&self.b.sort(formula)))
    }

    fn show(&self, formula: Formula) -> String {
        self.b.theory.show(formula)
    }
}
