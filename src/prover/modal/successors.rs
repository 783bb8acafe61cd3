//! Finds a world for each argument of a true application, such that every false one stays false.
//!
//! A false application needs one false argument. With one place there is no choice. With more, each false application
//! guesses the place that looks cheapest, and only one that a failure blames is split into a case for each place. If all
//! cases fail, their obstacles make one lemma, which names just the applications that were to blame.

use smallvec::SmallVec;

use super::lemma::{ModalLemma, ModalObstacle};
use super::search::{WorldRole, WorldSearch};
use super::worlds::WorldId;
use crate::kernel::{Formula, Sort, deep};
use crate::prover::budget::Exhausted;
use crate::prover::sat::{ClauseId, Lit};

type Targets = SmallVec<[WorldId; 4]>;

/// A false application, one of whose arguments must be false at its world.
struct FalseApplication {
    application: Formula,
    /// For each place, the literal that says its argument is false.
    denials: SmallVec<[Lit; 4]>,
    place: usize,
    /// Whether `place` is a case being tried, and not merely a guess.
    is_fixed: bool,
}

struct Tuple {
    arguments: SmallVec<[(Sort, Lit); 4]>,
    constraints: Vec<FalseApplication>,
}

impl WorldSearch<'_> {
    /// The worlds, or `None` once a lemma says why there are none.
    pub fn successors(&mut self, diamond: Formula, boxes: &[Formula]) -> Result<Option<Targets>, Exhausted> {
        let lits = self.argument_literals(diamond, true);
        let sorts = self.kernel.args(diamond).iter().map(|&argument| self.kernel.sort(argument));
        let mut tuple = Tuple { arguments: sorts.zip(lits.iter().copied()).collect(), constraints: Vec::new() };
        self.budget.spend(4 * boxes.len())?;
        for &application in boxes {
            if self.kernel.node(application) == self.kernel.node(diamond) {
                let denials = self.argument_literals(application, false);
                let effort = |&place: &usize| (denials[place] == !lits[place], self.circuit.cost(denials[place]));
                let place = (0..lits.len()).min_by_key(effort).unwrap_or(0);
                tuple.constraints.push(FalseApplication { application, denials, place, is_fixed: lits.len() == 1 });
            }
        }
        match self.fill(&mut tuple)? {
            Ok(targets) => Ok(Some(targets)),
            Err(obstacle) => {
                self.rule_out(diamond, obstacle);
                Ok(None)
            }
        }
    }

    fn argument_literals(&mut self, application: Formula, value: bool) -> SmallVec<[Lit; 4]> {
        let places = 0..self.kernel.args(application).len();
        places.map(|place| self.encode(self.kernel.args(application)[place], value)).collect()
    }

    /// Tries the guessed places, and splits into cases only on a constraint that is to blame.
    fn fill(&mut self, tuple: &mut Tuple) -> Result<Result<Targets, ModalObstacle>, Exhausted> {
        let mut targets = Targets::new();
        for place in 0..tuple.arguments.len() {
            let (sort, argument) = tuple.arguments[place];
            let here = tuple.constraints.iter().filter(|constraint| constraint.place == place);
            let request: Vec<Lit> = here.map(|constraint| constraint.denials[place]).chain([argument]).collect();
            self.budget.spend(tuple.constraints.len())?;
            match self.world(sort, &request, WorldRole::Anonymous)? {
                Ok(world) => targets.push(world),
                Err(core) => return deep(|| self.repair(tuple, place, core)),
            }
        }
        Ok(Ok(targets))
    }

    fn repair(
        &mut self,
        tuple: &mut Tuple,
        place: usize,
        core: ClauseId,
    ) -> Result<Result<Targets, ModalObstacle>, Exhausted> {
        let mut blamed = self.blamed(core);
        blamed.retain(|&lit| lit != tuple.arguments[place].1);
        let mut boxes = Vec::new();
        for (at, constraint) in tuple.constraints.iter().enumerate().filter(|(_, other)| other.place == place) {
            let Some(found) = blamed.iter().position(|&lit| lit == constraint.denials[place]) else { continue };
            if !constraint.is_fixed {
                return self.split(tuple, at);
            }
            blamed.swap_remove(found);
            boxes.push(constraint.application);
        }
        let rigid = blamed.into_iter().map(|lit| self.circuit.meaning(lit)).collect();
        Ok(Err(ModalObstacle::Argument { place, core, boxes, rigid }))
    }

    fn split(&mut self, tuple: &mut Tuple, at: usize) -> Result<Result<Targets, ModalObstacle>, Exhausted> {
        let FalseApplication { application, place: failed, .. } = tuple.constraints[at];
        let arity = tuple.arguments.len();
        let mut cases = Vec::new();
        tuple.constraints[at].is_fixed = true;
        for place in (failed + 1..arity).chain(0..=failed) {
            tuple.constraints[at].place = place;
            match self.fill(tuple)? {
                Err(obstacle) if self.rests_on(&obstacle, application)? => cases.push(obstacle),
                settled => {
                    tuple.constraints[at].is_fixed = false;
                    return Ok(settled);
                }
            }
        }
        tuple.constraints[at].is_fixed = false;
        cases.rotate_right((failed + 1) % arity);
        Ok(Err(ModalObstacle::Cases(application, cases)))
    }

    fn rests_on(&mut self, obstacle: &ModalObstacle, application: Formula) -> Result<bool, Exhausted> {
        let (mut found, mut work) = (false, 0);
        obstacle.for_each_case(&mut |_, boxes, _| {
            found |= boxes.contains(&application);
            work += 1 + boxes.len();
        });
        self.budget.spend(work).map(|()| found)
    }

    fn rule_out(&mut self, diamond: Formula, obstacle: ModalObstacle) {
        let mut clause = vec![self.encode(diamond, false)];
        let sort = self.kernel.sort(diamond);
        obstacle.for_each_case(&mut |_, boxes, rigid| {
            clause.extend(boxes.iter().map(|&application| self.encode(application, true)));
            clause.extend(rigid.iter().map(|&literal| self.rigid_literal(sort, !literal)));
        });
        self.add_lemma(&clause, ModalLemma::Modal(diamond, obstacle));
    }
}
