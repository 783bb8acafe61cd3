//! Refutes small propositional steps directly on their formulas, with no clause database to set up.
//!
//! The premises are made true and the goal false, and formulas are taken apart one level at a time. When nothing more
//! follows, one side of a true disjunction is assumed. A conflict gives a lemma that flips the latest assumption to blame,
//! and a conflict that blames none ends the proof. It gives up when its fuel is gone, or when a branch stays open.

use smallvec::SmallVec;

use crate::kernel::{Clause, Formula, Kernel, Literal, Node, Rule, Theorem};
use crate::prover::trail::{Conflict, Trail};

/// The visits to formulas after which the SAT solver is the quicker way.
const FUEL: usize = 600;

/// A true disjunction, and where it stands on the trail.
#[derive(Clone, Copy)]
struct Disjunction {
    or: Formula,
    sides: [Literal; 2],
    position: usize,
}

/// The step that derives the goal, if it is found at once.
pub fn refute(kernel: &Kernel, premises: &[Theorem], goal: Formula) -> Option<Rule> {
    Trail::with(kernel, |trail| {
        Tableau { kernel, trail, disjunctions: SmallVec::new(), opened: 0, fuel: FUEL }.run(premises, goal)
    })
}

struct Tableau<'a> {
    kernel: &'a Kernel,
    trail: &'a mut Trail,
    disjunctions: SmallVec<[Disjunction; 16]>,
    /// The trail up to here has been taken apart.
    opened: usize,
    fuel: usize,
}

impl Tableau<'_> {
    fn run(&mut self, premises: &[Theorem], goal: Formula) -> Option<Rule> {
        let kernel = self.kernel;
        let mut state = self.trail.assign(!kernel.literal(goal), Clause::NegatedGoal);
        for (at, &premise) in premises.iter().enumerate() {
            let literal = kernel.literal(kernel.statement(premise));
            state = state.and_then(|()| self.trail.assign(literal, Clause::Premise(at as u32)));
        }
        loop {
            state = match state {
                Ok(()) if self.opened < self.trail.len() => {
                    self.fuel = self.fuel.checked_sub(self.trail.len() - self.opened + self.disjunctions.len())?;
                    self.advance()
                }
                Ok(()) => {
                    self.trail.push(self.open_case()?, None);
                    Ok(())
                }
                Err(conflict) => {
                    let lemma = self.trail.explain(kernel, conflict);
                    let Some(&flipped) = lemma.clause.first() else {
                        return Some(self.trail.conclude(premises, goal, lemma.hints));
                    };
                    self.undo(self.trail.position(flipped)?);
                    self.trail.push(flipped, Some(Clause::Lemma(self.trail.lemmas.len() as u32)));
                    self.trail.lemmas.push(lemma);
                    Ok(())
                }
            };
        }
    }

    fn undo(&mut self, position: usize) {
        self.trail.truncate(position);
        self.disjunctions.truncate(self.disjunctions.partition_point(|disjunction| disjunction.position < position));
        self.opened = position;
    }

    /// Opens the newest formulas by one level only, so that a shallow proof is found before a deep one.
    fn advance(&mut self) -> Result<(), Conflict> {
        let (kernel, trail) = (self.kernel, &mut *self.trail);
        for position in std::mem::replace(&mut self.opened, trail.len())..trail.len() {
            let literal = trail.literal(position);
            let formula = literal.formula();
            match kernel.node(formula) {
                Node::Bot if literal.is_positive() => return Err(Conflict(Clause::Bot(formula), Some(!literal))),
                Node::Or(a, b) if literal.is_positive() => {
                    let sides = [kernel.literal(a), kernel.literal(b)];
                    self.disjunctions.push(Disjunction { or: formula, sides, position });
                }
                Node::Or(a, b) => {
                    trail.assign(!kernel.literal(a), Clause::Left(formula))?;
                    trail.assign(!kernel.literal(b), Clause::Right(formula))?;
                }
                _ => {}
            }
        }
        for &Disjunction { or, sides: [a, b], .. } in &self.disjunctions {
            if trail.value(a) == Some(false) {
                trail.assign(b, Clause::Split(or))?;
            } else if trail.value(b) == Some(false) {
                trail.assign(a, Clause::Split(or))?;
            }
        }
        Ok(())
    }

    fn open_case(&self) -> Option<Literal> {
        let mut sides = self.disjunctions.iter().map(|disjunction| disjunction.sides);
        sides.find(|sides| sides.iter().all(|&side| self.trail.value(side).is_none())).map(|sides| sides[0])
    }
}
