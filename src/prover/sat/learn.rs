//! Turns a conflict into a clause, and logs the clauses that it follows from.
//!
//! The conflict is resolved with the reasons of its literals, newest first, until one literal of the current level is
//! left. Literals that the others imply are then dropped. The hints for the log are collected afterwards, by a second
//! walk from the conflict back to the finished clause, so they are right however that clause was found. All marks are
//! clear between conflicts.

use smallvec::SmallVec;

use super::{ClauseId, ClauseOrigin, Lit, Reason, Slot, Solver};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Mark {
    Clear,
    /// In the clause being learned, or implied by what is.
    Covered,
    /// Not implied by that clause.
    Needed,
    /// An assumption that is blamed, whatever its reason.
    Given,
}

/// Buffers kept between conflicts.
#[derive(Default)]
pub struct Analysis {
    marks: Vec<Mark>,
    marked: Vec<usize>,
    clause: Vec<Lit>,
    hints: Vec<ClauseId>,
    /// A walk through reasons, depth first.
    stack: Vec<Visit>,
}

struct Visit {
    variable: usize,
    reason: Slot,
    /// How many of the reason's literals have been looked at.
    done: usize,
}

impl Visit {
    fn new(variable: usize, reason: Slot) -> Self {
        Self { variable, reason, done: 0 }
    }
}

/// Stands on the stack for the conflict, which is the reason of no variable.
const NO_VARIABLE: usize = usize::MAX;

impl Analysis {
    pub fn add_variable(&mut self) {
        self.marks.push(Mark::Clear);
    }

    /// Whether the variable was clear.
    fn mark(&mut self, variable: usize, mark: Mark) -> bool {
        let was_clear = self.marks[variable] == Mark::Clear;
        if was_clear {
            self.marks[variable] = mark;
            self.marked.push(variable);
        }
        was_clear
    }

    fn clear(&mut self) {
        self.marked.drain(..).for_each(|variable| self.marks[variable] = Mark::Clear);
    }
}

impl Solver {
    fn level_of(&self, lit: Lit) -> usize {
        self.variables[lit.variable()].level as usize
    }

    fn reason(&self, lit: Lit) -> Reason {
        self.variables[lit.variable()].reason
    }

    /// Learns the clause of the first unique implication point, and goes back to where it propagates.
    pub(super) fn learn(&mut self, conflict: Slot, is_hard: bool) {
        if self.level() == 0 {
            self.refuted = Some(self.derive(&[], conflict));
            return;
        }
        let mut clause = std::mem::take(&mut self.analysis.clause);
        self.resolve(conflict, is_hard, &mut clause);
        let levels = clause.iter().fold(0, |levels, &lit| levels | self.level_bit(lit));
        let asserted = clause[0];
        clause.retain(|&lit| lit == asserted || !self.is_implied(lit, levels));
        self.analysis.clear();
        clause[1..].sort_unstable_by_key(|&lit| std::cmp::Reverse((self.level_of(lit), lit)));
        let glue = clause.chunk_by(|&a, &b| self.level_of(a) == self.level_of(b)).count();

        let id = self.derive(&clause, conflict);
        let slot = self.clauses.store(id, &clause, glue as u32);
        self.backtrack(clause.get(1).map_or(0, |&lit| self.level_of(lit)));
        if clause.len() > 1 {
            self.watch(slot);
        }
        self.imply(asserted, slot);
        self.order.decay();
        self.analysis.clause = clause;
    }

    /// Fills `clause` with false literals, of which only the first is of the current level.
    fn resolve(&mut self, mut slot: Slot, is_hard: bool, clause: &mut Vec<Lit>) {
        clause.clear();
        let (mut open, mut position) = (0, self.trail.len());
        loop {
            for at in 0..self.clauses.literals(slot).len() {
                let mut lit = self.clauses.literals(slot)[at];
                let level = self.level_of(lit);
                if level == 0 {
                    continue;
                } else if level > self.assumptions.len() || level == self.level() {
                    if self.analysis.marks[lit.variable()] == Mark::Clear {
                        self.order.bump(lit.variable());
                    }
                } else if is_hard {
                    lit = self.anchor(lit);
                }
                match self.analysis.mark(lit.variable(), Mark::Covered) {
                    true if level == self.level() => open += 1,
                    true => clause.push(lit),
                    false => {}
                }
            }
            position -= 1;
            while self.analysis.marks[self.trail[position].variable()] == Mark::Clear {
                position -= 1;
            }
            open -= 1;
            match self.reason(self.trail[position]) {
                Reason::Clause(reason) if open > 0 => slot = reason,
                _ => return clause.insert(0, !self.trail[position]),
            }
        }
    }

    /// The binary clause that made the literal false, and its other literal.
    fn binary_cause(&self, lit: Lit) -> Option<(Slot, Lit)> {
        let Reason::Clause(slot) = self.reason(lit) else { return None };
        let &[a, b] = self.clauses.literals(slot) else { return None };
        Some((slot, if a == !lit { b } else { a }))
    }

    /// Follows binary reasons back to their start. An assumption is often a long conjunction, and
    /// a learned clause should name it once, not each conjunct.
    fn anchor(&mut self, lit: Lit) -> Lit {
        let mut path: SmallVec<[(Lit, Slot); 4]> = SmallVec::new();
        let mut start = lit;
        while let Some((slot, cause)) = self.binary_cause(start) {
            path.push((start, slot));
            start = cause;
        }
        for at in (1..path.len()).rev() {
            let ((lit, step), (_, earlier)) = (path[at - 1], path[at]);
            let hints = [earlier, step].map(|slot| self.clauses.id(slot));
            let id = self.log.push(ClauseOrigin::Shortcut, &[!lit, start], &hints);
            path[at - 1].1 = self.clauses.store(id, &[!lit, start], 0);
            self.variables[lit.variable()].reason = Reason::Clause(path[at - 1].1);
        }
        start
    }

    fn level_bit(&self, lit: Lit) -> u64 {
        1 << (self.level_of(lit) % 64)
    }

    /// Whether the other covered literals make this one false. `levels` has a bit for each of theirs.
    fn is_implied(&mut self, lit: Lit, levels: u64) -> bool {
        let Reason::Clause(slot) = self.reason(lit) else { return false };
        self.analysis.stack.push(Visit::new(lit.variable(), slot));
        while let Some(Visit { variable, reason: slot, done }) = self.analysis.stack.last_mut() {
            self.work += 1;
            let variable = *variable;
            let Some(&cause) = self.clauses.literals(*slot).get(*done) else {
                self.analysis.mark(variable, Mark::Covered);
                self.analysis.stack.pop();
                continue;
            };
            *done += 1;
            match (self.analysis.marks[cause.variable()], self.reason(cause)) {
                _ if cause.variable() == variable => {}
                (Mark::Covered, _) | (_, Reason::Unit(_)) => {}
                (Mark::Clear, Reason::Clause(slot)) if levels & self.level_bit(cause) != 0 => {
                    self.analysis.stack.push(Visit::new(cause.variable(), slot));
                }
                _ => {
                    while let Some(Visit { variable, .. }) = self.analysis.stack.pop() {
                        self.analysis.mark(variable, Mark::Needed);
                    }
                    return false;
                }
            }
        }
        true
    }

    /// Logs a clause of false literals that cuts the conflict off from all choices.
    pub(super) fn derive(&mut self, clause: &[Lit], conflict: Slot) -> ClauseId {
        self.collect_hints(clause, conflict);
        self.log_learned(clause)
    }

    fn log_learned(&mut self, clause: &[Lit]) -> ClauseId {
        self.log.push(ClauseOrigin::Learned, clause, &self.analysis.hints)
    }

    /// Lists the reasons between `cut` and the conflict, causes first. Returns the false literals
    /// beyond the cut that have no reason or are given.
    fn collect_hints(&mut self, cut: &[Lit], conflict: Slot) -> Vec<Lit> {
        let (analysis, mut chosen, now) = (&mut self.analysis, Vec::new(), self.log.next_id());
        analysis.hints.clear();
        for lit in cut {
            analysis.mark(lit.variable(), Mark::Covered);
        }
        analysis.stack.push(Visit::new(NO_VARIABLE, conflict));
        while let Some(Visit { reason: slot, done, .. }) = analysis.stack.last_mut() {
            let Some(&lit) = self.clauses.literals(*slot).get(*done) else {
                self.work += 8 + 2 * *done;
                analysis.hints.push(self.clauses.id(*slot));
                self.clauses.touch(*slot, now);
                analysis.stack.pop();
                continue;
            };
            *done += 1;
            if analysis.marks[lit.variable()] == Mark::Given {
                analysis.marks[lit.variable()] = Mark::Covered;
                chosen.push(lit);
            } else if analysis.mark(lit.variable(), Mark::Covered) {
                match self.variables[lit.variable()].reason {
                    Reason::Choice => chosen.push(lit),
                    Reason::Clause(slot) => analysis.stack.push(Visit::new(lit.variable(), slot)),
                    Reason::Unit(unit) => analysis.hints.push(unit),
                }
            }
        }
        analysis.clear();
        chosen
    }

    /// The unit clause for a literal that `reason` implies at level 0.
    pub(super) fn derive_unit(&mut self, lit: Lit, reason: Slot) -> ClauseId {
        if self.clauses.literals(reason).len() == 1 {
            return self.clauses.id(reason);
        }
        self.collect_hints(&[lit], reason);
        self.log.push(ClauseOrigin::Shortcut, &[lit], &self.analysis.hints)
    }

    /// The clause against a false assumption and those that made it so.
    pub(super) fn blame(&mut self, assumption: Lit, given: &[Lit]) -> ClauseId {
        match self.reason(assumption) {
            Reason::Choice => self.log.push(ClauseOrigin::Learned, &[assumption, !assumption], &[]),
            Reason::Unit(unit) => self.log.push(ClauseOrigin::Learned, &[!assumption], &[unit]),
            Reason::Clause(slot) => {
                for &lit in given {
                    if self.value(lit) == Some(true) && self.level_of(lit) > 0 && lit != !assumption {
                        self.analysis.mark(lit.variable(), Mark::Given);
                    }
                }
                let mut clause = self.collect_hints(&[assumption], slot);
                clause.push(!assumption);
                self.log_learned(&clause)
            }
        }
    }
}
