//! Boolean gates over a SAT solver. Constants are folded, and equal gates are made once.

use rustc_hash::FxHashMap;

use crate::prover::budget::{Budget, Exhausted};
use crate::prover::sat::{Answer, Lit, Solver};

/// A clause takes memory, so it costs far more than one look at it.
const CLAUSE_COST: usize = 40;

pub struct Gates {
    solver: Solver,
    pub budget: Budget,
    truth: Lit,
    conjunctions: FxHashMap<Vec<Lit>, Lit>,
}

impl Gates {
    pub fn new(budget: Budget) -> Self {
        let mut solver = Solver::default();
        let truth = solver.new_var();
        solver.add_clause(&[truth]);
        Self { solver, budget, truth, conjunctions: FxHashMap::default() }
    }

    pub fn constant(&self, value: bool) -> Lit {
        self.truth.signed(value)
    }

    pub fn inputs(&mut self, count: usize) -> Result<Vec<Lit>, Exhausted> {
        self.budget.spend(count * CLAUSE_COST)?;
        Ok((0..count).map(|_| self.solver.new_var()).collect())
    }

    pub fn require(&mut self, clause: &[Lit]) -> Result<(), Exhausted> {
        self.solver.add_clause(clause);
        self.budget.spend(CLAUSE_COST)
    }

    pub fn and(&mut self, mut parts: Vec<Lit>) -> Result<Lit, Exhausted> {
        self.budget.spend(4 + parts.len())?;
        parts.retain(|&part| part != self.truth);
        parts.sort_unstable();
        parts.dedup();
        if parts.contains(&!self.truth) || parts.windows(2).any(|pair| pair[0] == !pair[1]) {
            return Ok(!self.truth);
        }
        if parts.len() <= 1 {
            return Ok(parts.pop().unwrap_or(self.truth));
        }
        if let Some(&gate) = self.conjunctions.get(&parts) {
            return Ok(gate);
        }
        let gate = self.solver.new_var();
        parts.iter().try_for_each(|&part| self.require(&[!gate, part]))?;
        self.require(&parts.iter().map(|&part| !part).chain([gate]).collect::<Vec<_>>())?;
        self.conjunctions.insert(parts, gate);
        Ok(gate)
    }

    pub fn or(&mut self, mut parts: Vec<Lit>) -> Result<Lit, Exhausted> {
        parts.iter_mut().for_each(|part| *part = !*part);
        Ok(!self.and(parts)?)
    }

    /// Requires that at most one of them is true, and gives the gate that says one is.
    pub fn at_most_one(&mut self, options: &[Lit]) -> Result<Lit, Exhausted> {
        options.iter().try_fold(self.constant(false), |earlier, &option| {
            self.require(&[!earlier, !option])?;
            self.or(vec![earlier, option])
        })
    }

    pub fn solve(&mut self, assumptions: &[Lit]) -> Result<bool, Exhausted> {
        Ok(self.solver.solve(assumptions, &mut self.budget)? == Answer::Satisfiable)
    }

    /// Its value in the latest solution.
    pub fn is_true(&self, lit: Lit) -> bool {
        self.solver.value(lit) == Some(true)
    }
}
