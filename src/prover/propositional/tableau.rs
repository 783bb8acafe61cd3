//! Refutes small propositional steps directly on their formulas, with no clause database to set up.

use std::cell::RefCell;

use crate::kernel::{Clause, Formula, Kernel, Lemma, Literal, Node, Refutation, Theorem};

struct Assigned {
    literal: Literal,
    /// `None` for a case that is being tried.
    reason: Option<Clause>,
    used: bool,
}

/// A true disjunction, and where it stands on the trail.
#[derive(Clone, Copy)]
struct Disjunction {
    or: Formula,
    sides: [Literal; 2],
    position: usize,
}

#[derive(Default)]
struct Buffers {
    trail: Vec<Assigned>,
    /// For each formula, where on the trail to look for it. Stale entries do no harm.
    positions: Vec<u32>,
    disjunctions: Vec<Disjunction>,
    hints: Vec<Clause>,
}

thread_local! {
    static BUFFERS: RefCell<Buffers> = RefCell::default();
}

/// A refutation, if one is found within about `fuel` visits to formulas.
pub fn refute(kernel: &Kernel, premises: &[Theorem], goal: Formula, fuel: usize) -> Option<Refutation> {
    BUFFERS.with_borrow_mut(|buffers| {
        buffers.trail.clear();
        buffers.disjunctions.clear();
        if buffers.positions.len() < kernel.formula_count() {
            buffers.positions.resize(kernel.formula_count() + 1024, 0);
        }
        Tableau { kernel, buffers, lemmas: Vec::new(), opened: 0, fuel }.run(premises, goal)
    })
}

struct Tableau<'a> {
    kernel: &'a Kernel,
    buffers: &'a mut Buffers,
    lemmas: Vec<Lemma>,
    /// The trail up to here has been taken apart.
    opened: usize,
    fuel: usize,
}

/// A clause whose literals are all false, with the one that was about to be made true, if any.
struct Conflict(Clause, Option<Literal>);

impl Tableau<'_> {
    fn run(mut self, premises: &[Theorem], goal: Formula) -> Option<Refutation> {
        let kernel = self.kernel;
        let mut state = self.assign(!kernel.literal(goal), Clause::NegatedGoal);
        for (at, &premise) in premises.iter().enumerate() {
            let literal = kernel.literal(kernel.statement(premise));
            state = state.and_then(|()| self.assign(literal, Clause::Premise(at as u32)));
        }
        loop {
            self.fuel = self.fuel.checked_sub(1 + self.buffers.disjunctions.len())?;
            state = match state {
                Ok(()) if self.opened < self.buffers.trail.len() => self.advance(),
                Ok(()) => {
                    let case = self.open_case()?;
                    self.push(case, None);
                    Ok(())
                }
                Err(conflict) => {
                    let lemma = self.explain(conflict);
                    let Some(&flipped) = lemma.clause.first() else { return Some(self.finish(lemma.hints)) };
                    self.undo(self.position(flipped)?);
                    self.push(flipped, Some(Clause::Lemma(self.lemmas.len() as u32)));
                    self.lemmas.push(lemma);
                    Ok(())
                }
            };
        }
    }

    fn position(&self, literal: Literal) -> Option<usize> {
        let at = self.buffers.positions[literal.formula().index()] as usize;
        (self.buffers.trail.get(at)?.literal.formula() == literal.formula()).then_some(at)
    }

    fn value(&self, literal: Literal) -> Option<bool> {
        self.position(literal).map(|at| self.buffers.trail[at].literal == literal)
    }

    fn push(&mut self, literal: Literal, reason: Option<Clause>) {
        self.buffers.positions[literal.formula().index()] = self.buffers.trail.len() as u32;
        self.buffers.trail.push(Assigned { literal, reason, used: false });
    }

    fn assign(&mut self, literal: Literal, reason: Clause) -> Result<(), Conflict> {
        match self.value(literal) {
            None => self.push(literal, Some(reason)),
            Some(true) => {}
            Some(false) => return Err(Conflict(reason, Some(literal))),
        }
        Ok(())
    }

    fn undo(&mut self, position: usize) {
        self.buffers.trail.truncate(position);
        let kept = self.buffers.disjunctions.partition_point(|disjunction| disjunction.position < position);
        self.buffers.disjunctions.truncate(kept);
        self.opened = position;
    }

    /// Opens the newest formulas by one level only, so that a shallow proof is found before a deep one.
    fn advance(&mut self) -> Result<(), Conflict> {
        let kernel = self.kernel;
        let newest = self.opened..self.buffers.trail.len();
        self.fuel = self.fuel.saturating_sub(newest.len());
        self.opened = newest.end;
        for position in newest {
            let literal = self.buffers.trail[position].literal;
            let formula = literal.formula();
            match kernel.node(formula) {
                Node::Bot if literal.is_positive() => return Err(Conflict(Clause::Bot(formula), Some(!literal))),
                Node::Or(a, b) if literal.is_positive() => {
                    let sides = [kernel.literal(a), kernel.literal(b)];
                    self.buffers.disjunctions.push(Disjunction { or: formula, sides, position });
                }
                Node::Or(a, b) => {
                    self.assign(!kernel.literal(a), Clause::Left(formula))?;
                    self.assign(!kernel.literal(b), Clause::Right(formula))?;
                }
                _ => {}
            }
        }
        for at in 0..self.buffers.disjunctions.len() {
            let Disjunction { or, sides: [a, b], .. } = self.buffers.disjunctions[at];
            if self.value(a) == Some(false) {
                self.assign(b, Clause::Split(or))?;
            } else if self.value(b) == Some(false) {
                self.assign(a, Clause::Split(or))?;
            }
        }
        Ok(())
    }

    fn open_case(&self) -> Option<Literal> {
        let mut sides = self.buffers.disjunctions.iter().map(|disjunction| disjunction.sides);
        sides.find(|sides| sides.iter().all(|&side| self.value(side).is_none())).map(|sides| sides[0])
    }

    /// The lemma that rules out the cases behind a conflict, the latest case first.
    fn explain(&mut self, Conflict(conflict, unit): Conflict) -> Lemma {
        self.buffers.hints.clear();
        self.buffers.hints.push(conflict);
        self.mark_causes(conflict);
        unit.into_iter().for_each(|unit| self.mark(unit));
        let mut clause = Vec::new();
        for at in (0..self.buffers.trail.len()).rev() {
            let Assigned { literal, reason, used } = self.buffers.trail[at];
            match reason {
                _ if !used => continue,
                None => clause.push(!literal),
                Some(reason) => {
                    self.buffers.hints.push(reason);
                    self.mark_causes(reason);
                }
            }
            self.buffers.trail[at].used = false;
        }
        Lemma { clause: clause.into(), hints: self.buffers.hints.iter().rev().copied().collect() }
    }

    fn mark(&mut self, literal: Literal) {
        if let Some(at) = self.position(literal) {
            self.buffers.trail[at].used = true;
        }
    }

    fn mark_causes(&mut self, reason: Clause) {
        let kernel = self.kernel;
        match reason {
            Clause::Left(or) | Clause::Right(or) => self.mark(kernel.literal(or)),
            Clause::Split(or) => kernel.parts(or).chain([or]).for_each(|part| self.mark(kernel.literal(part))),
            Clause::Lemma(lemma) => {
                for at in 0..self.lemmas[lemma as usize].clause.len() {
                    self.mark(self.lemmas[lemma as usize].clause[at]);
                }
            }
            Clause::Premise(_) | Clause::NegatedGoal | Clause::Bot(_) => {}
        }
    }

    /// Drops the lemmas that the final conflict does not rest on.
    fn finish(mut self, mut hints: Box<[Clause]>) -> Refutation {
        let mut used = vec![false; self.lemmas.len()];
        let note = |hints: &[Clause], used: &mut [bool]| {
            for hint in hints {
                if let Clause::Lemma(lemma) = *hint {
                    used[lemma as usize] = true;
                }
            }
        };
        note(&hints, &mut used);
        for (at, lemma) in self.lemmas.iter().enumerate().rev() {
            if used[at] {
                note(&lemma.hints, &mut used);
            }
        }
        if used.contains(&false) {
            let mut keep = used.iter();
            self.lemmas.retain(|_| keep.next() == Some(&true));
            for hint in self.lemmas.iter_mut().flat_map(|lemma| &mut lemma.hints).chain(&mut hints) {
                if let Clause::Lemma(lemma) = hint {
                    *lemma = used[..*lemma as usize].iter().filter(|&&used| used).count() as u32;
                }
            }
        }
        Refutation { lemmas: self.lemmas.into(), hints }
    }
}
