//! An incremental SAT solver with clause learning, which logs the reasons for all it learns.
//!
//! The *trail* lists the literals that are true, in levels that each begin with a choice. The assumptions are the first
//! choices. After each choice the solver propagates units; at a conflict it learns a clause and goes back to the level
//! where that clause propagates. A [`Guide`] makes the other choices and may stop before every variable has a value, until
//! the search has had enough conflicts to count as hard. From then on the most active variable goes first.
//!
//! Every learned clause follows by unit propagation from clauses that are earlier in the [`Log`], and the log lists those
//! in the order in which they propagate. The solver forgets clauses; the log never does.

mod clauses;
mod learn;
mod log;
mod order;
mod propagate;

use clauses::{Clauses, Slot};
pub use log::{ClauseId, ClauseOrigin, Log};

use super::budget::{Budget, Exhausted};

/// A variable or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Lit(u32);

impl Lit {
    /// Variables are numbered from 0, in the order they were made.
    pub fn variable(self) -> usize {
        self.0 as usize >> 1
    }

    pub fn is_positive(self) -> bool {
        self.0 & 1 == 0
    }

    /// Below twice the number of variables.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The literal that says that this one has the given value.
    pub fn signed(self, value: bool) -> Self {
        Self(self.0 ^ u32::from(!value))
    }
}

impl std::ops::Not for Lit {
    type Output = Self;

    fn not(self) -> Self {
        self.signed(false)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Satisfiable,
    /// This clause of the log negates some of the assumptions.
    Unsatisfiable(ClauseId),
}

/// Chooses what to try where recent conflicts do not, and says when enough has a value.
pub trait Guide {
    /// A literal without a value. Since the last call, all levels up to `intact` have been kept.
    fn choose(&mut self, solver: &Solver, intact: usize) -> Option<Lit>;
}

/// Gives every variable a value. It holds, for each of its choices, the level and the variable.
#[derive(Default)]
struct EveryVariable(Vec<(usize, usize)>);

impl Guide for EveryVariable {
    fn choose(&mut self, solver: &Solver, intact: usize) -> Option<Lit> {
        self.0.truncate(self.0.partition_point(|&(level, _)| level <= intact));
        let rest = &solver.variables[self.0.last().map_or(0, |choice| choice.1)..];
        let next = rest.iter().find(|variable| solver.value(variable.phase).is_none())?.phase;
        self.0.push((solver.level(), next.variable()));
        Some(next)
    }
}

#[derive(Clone, Copy)]
enum Reason {
    Choice,
    Clause(Slot),
    /// It holds at level 0, by this unit clause.
    Unit(ClauseId),
}

#[derive(Clone, Copy)]
struct Variable {
    level: u32,
    reason: Reason,
    /// The literal that is true, or was last.
    phase: Lit,
}

/// An easy search is left to its guide, and learns clauses that suit other assumptions too.
const HARD_AFTER_CONFLICTS: u64 = 8;
const RESTART_UNIT: u64 = 256;
const FIRST_CAPACITY: usize = 2000;
const CAPACITY_GROWTH: usize = 100;

#[derive(Default)]
pub struct Solver {
    /// By literal.
    values: Vec<Option<bool>>,
    watches: Vec<Vec<propagate::Watch>>,
    variables: Vec<Variable>,
    clauses: Clauses,
    log: Log,
    inputs: u32,
    trail: Vec<Lit>,
    /// Where on the trail each level above 0 starts.
    levels: Vec<usize>,
    propagated: usize,
    /// The lowest level since the guide was last asked.
    intact: usize,
    /// Each has a level of its own.
    assumptions: Vec<Lit>,
    /// The empty clause, once it is derived.
    refuted: Option<ClauseId>,
    order: order::Order,
    analysis: learn::Analysis,
    compactions: usize,
    /// Not yet charged to the budget.
    work: usize,
}

impl Solver {
    /// The positive literal of a new variable. A search tries it false first.
    pub fn new_var(&mut self) -> Lit {
        let lit = Lit(self.values.len() as u32);
        self.values.extend([None, None]);
        self.watches.extend([Vec::new(), Vec::new()]);
        self.variables.push(Variable { level: 0, reason: Reason::Choice, phase: !lit });
        self.order.add_variable();
        self.analysis.add_variable();
        lit
    }

    /// After [`Answer::Satisfiable`], and until a clause is added, the literal's value in the solution.
    pub fn value(&self, lit: Lit) -> Option<bool> {
        self.values[lit.index()]
    }

    pub fn level(&self) -> usize {
        self.levels.len()
    }

    pub fn log(&self) -> &Log {
        &self.log
    }

    pub fn add_clause(&mut self, literals: &[Lit]) -> ClauseId {
        self.backtrack(0);
        self.work += 8 + literals.len();
        let mut literals = smallvec::SmallVec::<[Lit; 8]>::from_slice(literals);
        literals.sort_unstable();
        literals.dedup();
        let id = self.log.push(ClauseOrigin::Input(self.inputs), &literals, &[]);
        self.inputs += 1;
        let always_true = literals.windows(2).any(|pair| pair[0] == !pair[1]);
        if always_true || literals.iter().any(|&lit| self.value(lit) == Some(true)) {
            return id;
        }
        literals.sort_by_key(|&lit| self.value(lit).is_some());
        let slot = self.clauses.store(id, &literals, 0);
        match literals.iter().filter(|&&lit| self.value(lit).is_none()).count() {
            0 => self.refuted = Some(self.derive(&[], slot)),
            1 => self.imply(literals[0], slot),
            _ => self.watch(slot),
        }
        id
    }

    /// Looks for values of all the variables that make the clauses and the assumptions true.
    pub fn solve(&mut self, assumptions: &[Lit], budget: &mut Budget) -> Result<Answer, Exhausted> {
        self.solve_with(assumptions, 0, &mut EveryVariable::default(), budget)
    }

    /// Like [`Solver::solve`], but done as soon as the guide is. The first `background` assumptions
    /// are blamed as they stand, even where they follow from others.
    pub fn solve_with(
        &mut self,
        assumptions: &[Lit],
        background: usize,
        guide: &mut impl Guide,
        budget: &mut Budget,
    ) -> Result<Answer, Exhausted> {
        self.order.start_search();
        self.backtrack(self.assumptions.iter().zip(assumptions).take_while(|(old, new)| old == new).count());
        self.work += assumptions.len() / 4;
        self.assumptions.clear();
        self.assumptions.extend_from_slice(assumptions);
        let (mut conflicts, mut restarts, mut next_restart) = (0, 0, RESTART_UNIT);
        loop {
            budget.spend(1 + std::mem::take(&mut self.work))?;
            if let Some(empty) = self.refuted {
                return Ok(Answer::Unsatisfiable(empty));
            }
            let is_hard = conflicts >= HARD_AFTER_CONFLICTS;
            if let Some(conflict) = self.propagate() {
                conflicts += 1;
                self.learn(conflict, is_hard);
            } else if self.clauses.forgettable() > FIRST_CAPACITY + CAPACITY_GROWTH * self.compactions {
                self.forget();
            } else if conflicts >= next_restart {
                restarts += 1;
                next_restart = conflicts + RESTART_UNIT * luby(restarts);
                self.backtrack(assumptions.len());
            } else if let Some(&assumption) = assumptions.get(self.level()) {
                if self.value(assumption) == Some(false) {
                    return Ok(Answer::Unsatisfiable(self.blame(assumption, &assumptions[..background])));
                }
                self.try_out(assumption);
            } else if is_hard && let Some(choice) = self.most_active() {
                self.try_out(choice);
            } else {
                let Some(choice) = guide.choose(self, self.intact) else { return Ok(Answer::Satisfiable) };
                self.intact = self.level();
                self.try_out(choice);
            }
        }
    }

    fn most_active(&mut self) -> Option<Lit> {
        while let Some(variable) = self.order.pop() {
            let phase = self.variables[variable].phase;
            if self.value(phase).is_none() {
                return Some(phase);
            }
        }
        None
    }

    fn try_out(&mut self, lit: Lit) {
        self.levels.push(self.trail.len());
        if self.value(lit).is_none() {
            self.assign(lit, Reason::Choice);
        }
    }

    fn assign(&mut self, lit: Lit, reason: Reason) {
        self.values[lit.index()] = Some(true);
        self.values[(!lit).index()] = Some(false);
        self.variables[lit.variable()] = Variable { level: self.level() as u32, reason, phase: lit };
        self.trail.push(lit);
    }

    /// Makes true the one literal of a clause that is not false.
    fn imply(&mut self, lit: Lit, clause: Slot) {
        let reason =
            if self.levels.is_empty() { Reason::Unit(self.derive_unit(lit, clause)) } else { Reason::Clause(clause) };
        self.assign(lit, reason);
    }

    fn backtrack(&mut self, level: usize) {
        let Some(&start) = self.levels.get(level) else { return };
        for lit in self.trail.drain(start..) {
            self.values[lit.index()] = None;
            self.values[(!lit).index()] = None;
            self.order.release(lit.variable());
        }
        self.levels.truncate(level);
        self.propagated = start;
        self.intact = self.intact.min(level);
    }

    fn forget(&mut self) {
        self.backtrack(0);
        self.compactions += 1;
        self.watches.iter_mut().for_each(Vec::clear);
        self.work += self.watches.len();
        for slot in self.clauses.compact() {
            self.watch(slot);
        }
    }
}

/// The sequence 1, 1, 2, 1, 1, 2, 4, ..., from index 1.
fn luby(mut index: u64) -> u64 {
    while !(index + 1).is_power_of_two() {
        index -= (1 << index.ilog2()) - 1;
    }
    index.div_ceil(2)
}
