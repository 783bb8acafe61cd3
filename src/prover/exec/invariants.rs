//! Tells which invariant belongs to which loop.
//!
//! Loops are numbered from 0 as they stand in the text, so an outer one comes before those inside it. Each box is
//! given the number of the first loop in its program. When a definition turns a box into others, they share out its
//! numbers in order, so a loop keeps its number however far its program has been unfolded.

use rustc_hash::FxHashMap;

use super::definitions;
use super::language::{Language, Meaning, boxes};
use super::state::{Aim, Invariant, PathState, Visits};
use crate::diagnostic::Code;
use crate::kernel::{Formula, Op, Substitution, deep};
use crate::prover::build::{Builder, Built};
use crate::prover::{Failure, Goal};

pub struct Invariants {
    written: Vec<Invariant>,
    /// For a box, the number of the first loop in its program.
    first: FxHashMap<Formula, usize>,
    /// How many loops a program holds.
    counts: FxHashMap<Formula, usize>,
    /// Those of the loops that the current path is in.
    pub open: Vec<Invariant>,
}

impl Invariants {
    pub fn new(goal: &Goal) -> Self {
        let clauses = goal.invariants.iter().zip(&goal.invariant_spans).enumerate();
        let written = clauses.map(|(number, (&formula, &span))| Invariant { number, formula, span }).collect();
        Self { written, first: FxHashMap::default(), counts: FxHashMap::default(), open: Vec::new() }
    }

    /// Numbers the loops of the whole goal, and requires one for each invariant.
    pub fn allot(&mut self, b: &mut Builder, language: &Language, visits: &mut Visits, goal: Formula) -> Built<()> {
        let count = self.number(b, language, visits, goal, 0, None)?;
        let Some(spare) = self.written.get(count) else { return Ok(()) };
        let loops = if count == 1 { "1 loop that needs one".into() } else { format!("{count} loops that need one") };
        Err(Failure::new(Code::Invariants, format!("this invariant has no loop: the program has {loops}"))
            .at(spare.span))
    }

    /// Numbers the loops of a formula from `next`, but for those of `skip`, and returns the number after them.
    pub fn number(
        &mut self,
        b: &mut Builder,
        language: &Language,
        visits: &mut Visits,
        formula: Formula,
        mut next: usize,
        skip: Option<Formula>,
    ) -> Built<usize> {
        if self.written.is_empty() {
            return Ok(next);
        }
        for (boxed, modal) in boxes(b, formula, skip) {
            self.first.insert(boxed, next);
            next = next.saturating_add(self.count(b, language, visits, modal.op, modal.program)?);
        }
        Ok(next)
    }

    fn count(
        &mut self,
        b: &mut Builder,
        language: &Language,
        visits: &mut Visits,
        op: Op,
        program: Formula,
    ) -> Built<usize> {
        if let Some(&count) = self.counts.get(&program) {
            return Ok(count);
        }
        visits.count()?;
        // A definition that leads back here adds none.
        self.counts.insert(program, 0);
        let (mut count, parts) = match language.meaning(b, op, program) {
            Meaning::Loop { body, .. } => (1_usize, vec![body]),
            Meaning::Defined(at, values) => (0, definitions::parts(b, language, at, &values)?),
            Meaning::Instruction { .. } => (0, Vec::new()),
        };
        for part in parts {
            count = count.saturating_add(deep(|| self.count(b, language, visits, op, part))?);
        }
        self.counts.insert(program, count);
        Ok(count)
    }

    pub fn first_loop_of(&self, boxed: Formula) -> Option<usize> {
        self.first.get(&boxed).copied()
    }

    /// That of the loop which this box begins with, in the names that bound variables have by now.
    pub fn of(&self, b: &mut Builder, boxed: Formula, renamed: &Substitution) -> Built<Option<Invariant>> {
        let Some(&written) = self.first_loop_of(boxed).and_then(|number| self.written.get(number)) else {
            return Ok(None);
        };
        let changes = renamed.pairs().iter().copied().filter(|&(x, name)| b.as_atom(name) != Some(x)).collect();
        Ok(Some(Invariant { formula: b.substituted(written.formula, &changes)?, ..written }))
    }

    /// The state for proving `goal`, which may be an invariant that a loop's body has to restore.
    pub fn aiming_at(&self, state: PathState, goal: Formula) -> PathState {
        if matches!(state.aim, Aim::Entry(_)) {
            return state;
        }
        match self.open.iter().rfind(|open| open.formula == goal) {
            Some(&restored) => PathState { aim: Aim::Preservation(restored), ..state },
            None => state,
        }
    }
}
