//! Unit propagation on formulas, remembered so that a conflict yields just the hints it needs.
//!
//! Each literal on the trail is an assumption, or has the clause that made it true. To explain a conflict, the trail is
//! read backwards: a literal that the conflict uses brings in its reason, and an assumption goes into the lemma. The hints
//! come out in the order in which the kernel will propagate them.

use std::cell::Cell;

use smallvec::{SmallVec, smallvec};

use crate::kernel::{Clause, Formula, Kernel, Lemma, Literal, Node, Refutation, Rule, Theorem};

struct Assigned {
    literal: Literal,
    /// `None` for an assumption.
    reason: Option<Clause>,
    used: bool,
}

/// A clause whose literals are all false, with the literal itself if it is a unit clause.
pub struct Conflict(pub Clause, pub Option<Literal>);

#[derive(Default)]
pub struct Trail {
    assigned: Vec<Assigned>,
    /// For each formula, where on the trail to look for it. Stale entries do no harm.
    positions: Vec<u32>,
    hints: Vec<Clause>,
    pub lemmas: Vec<Lemma>,
}

thread_local! {
    /// Kept between steps, so that a step costs only its own size.
    static IDLE: Cell<Trail> = Cell::default();
}

impl Trail {
    /// Lends an empty trail for the formulas that exist now.
    pub fn with<T>(kernel: &Kernel, work: impl FnOnce(&mut Trail) -> T) -> T {
        let mut trail = IDLE.take();
        trail.assigned.clear();
        trail.lemmas.clear();
        if trail.positions.len() < kernel.formula_count() {
            trail.positions.resize(kernel.formula_count() + 1024, 0);
        }
        let result = work(&mut trail);
        IDLE.set(trail);
        result
    }

    pub fn len(&self) -> usize {
        self.assigned.len()
    }

    pub fn literal(&self, position: usize) -> Literal {
        self.assigned[position].literal
    }

    /// Where the literal or its negation stands.
    pub fn position(&self, literal: Literal) -> Option<usize> {
        let at = self.positions[literal.formula().index()] as usize;
        (self.assigned.get(at)?.literal.formula() == literal.formula()).then_some(at)
    }

    pub fn value(&self, literal: Literal) -> Option<bool> {
        self.position(literal).map(|at| self.assigned[at].literal == literal)
    }

    /// Makes a literal true that has no value.
    pub fn push(&mut self, literal: Literal, reason: Option<Clause>) {
        self.positions[literal.formula().index()] = self.assigned.len() as u32;
        self.assigned.push(Assigned { literal, reason, used: false });
    }

    pub fn assign(&mut self, literal: Literal, reason: Clause) -> Result<(), Conflict> {
        match self.value(literal) {
            None => self.push(literal, Some(reason)),
            Some(true) => {}
            Some(false) => return Err(Conflict(reason, Some(literal))),
        }
        Ok(())
    }

    pub fn truncate(&mut self, length: usize) {
        self.assigned.truncate(length);
    }

    /// The lemma that rules out the assumptions behind a conflict, the latest one first.
    pub fn explain(&mut self, kernel: &Kernel, Conflict(conflict, literal): Conflict) -> Lemma {
        self.hints.clear();
        self.use_clause(kernel, conflict);
        if let Some(literal) = literal {
            self.mark(literal);
        }
        let mut clause = Vec::new();
        for at in (0..self.assigned.len()).rev() {
            let Assigned { literal, reason, used } = self.assigned[at];
            match reason {
                _ if !used => continue,
                None => clause.push(!literal),
                Some(reason) => self.use_clause(kernel, reason),
            }
            self.assigned[at].used = false;
        }
        Lemma { clause: clause.into(), hints: self.hints.iter().rev().copied().collect() }
    }

    fn mark(&mut self, literal: Literal) {
        if let Some(at) = self.position(literal) {
            self.assigned[at].used = true;
        }
    }

    fn use_clause(&mut self, kernel: &Kernel, clause: Clause) {
        self.hints.push(clause);
        match clause {
            Clause::Left(or) | Clause::Right(or) | Clause::Split(or) => {
                let Node::Or(a, b) = kernel.node(or) else { return };
                self.mark(kernel.literal(or));
                if clause != Clause::Right(or) {
                    self.mark(kernel.literal(a));
                }
                if clause != Clause::Left(or) {
                    self.mark(kernel.literal(b));
                }
            }
            Clause::Lemma(lemma) => {
                for at in 0..self.lemmas[lemma as usize].clause.len() {
                    self.mark(self.lemmas[lemma as usize].clause[at]);
                }
            }
            Clause::Premise(_) | Clause::NegatedGoal | Clause::Bot(_) => {}
        }
    }

    /// The step that ends with these hints, without the lemmas and premises that they do not rest on.
    pub fn conclude(&mut self, premises: &[Theorem], goal: Formula, mut hints: Box<[Clause]>) -> Rule {
        let mut uses = Uses::new(premises.len(), self.lemmas.len());
        uses.note(&hints);
        for (at, lemma) in self.lemmas.iter().enumerate().rev() {
            if uses.lemmas[at].is_some() {
                uses.note(&lemma.hints);
            }
        }
        let premises = if uses.premises.iter().chain(&uses.lemmas).all(Option::is_some) {
            premises.into()
        } else {
            let mut kept = uses.lemmas.iter();
            self.lemmas.retain(|_| kept.next().is_some_and(Option::is_some));
            uses.renumber(self.lemmas.iter_mut().flat_map(|lemma| &mut lemma.hints).chain(&mut hints));
            premises
                .iter()
                .zip(&uses.premises)
                .filter(|(_, used)| used.is_some())
                .map(|(&premise, _)| premise)
                .collect()
        };
        Rule::Pl { premises, goal, refutation: Refutation { lemmas: self.lemmas.drain(..).collect(), hints } }
    }
}

/// A number for each premise and lemma that is used.
struct Uses {
    premises: SmallVec<[Option<u32>; 8]>,
    lemmas: SmallVec<[Option<u32>; 8]>,
}

impl Uses {
    fn new(premises: usize, lemmas: usize) -> Self {
        Self { premises: smallvec![None; premises], lemmas: smallvec![None; lemmas] }
    }

    fn note(&mut self, hints: &[Clause]) {
        for &hint in hints {
            match hint {
                Clause::Premise(at) => self.premises[at as usize] = Some(at),
                Clause::Lemma(at) => self.lemmas[at as usize] = Some(at),
                _ => {}
            }
        }
    }

    fn renumber<'a>(&mut self, hints: impl Iterator<Item = &'a mut Clause>) {
        for numbers in [&mut self.premises, &mut self.lemmas] {
            numbers.iter_mut().flatten().zip(0..).for_each(|(number, next)| *number = next);
        }
        for hint in hints {
            match hint {
                Clause::Premise(at) => *at = self.premises[*at as usize].unwrap_or(*at),
                Clause::Lemma(at) => *at = self.lemmas[*at as usize].unwrap_or(*at),
                _ => {}
            }
        }
    }
}
