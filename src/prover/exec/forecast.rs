//! Tells whether a goal can be expected to follow from a configuration, so that `Exec` can choose among
//! alternatives, witnesses and transitions without backtracking.
//!
//! It mirrors `goals`, but leaves no obligation and executes nothing: a box counts as true. A wrong forecast costs a
//! proof, and never makes one.

use super::align::{self, Difference};
use super::conditions::Conditions;
use super::memory::Memories;
use super::shape::{GoalShape, Leaves, existential_prefix};
use super::state::Visits;
use super::{report, witnesses};
use crate::diagnostic::Code;
use crate::kernel::{Formula, Node, Substitution, deep};
use crate::prover::Failure;
use crate::prover::build::{Builder, Built, Given};

pub struct Forecast<'e, 'a> {
    pub b: &'e mut Builder<'a>,
    pub visits: &'e mut Visits,
    pub memories: &'e mut Memories,
    pub conditions: &'e Conditions,
}

/// Terms for the variables that a goal begins by binding. One that nothing fixes stands for itself.
pub struct Witnesses {
    pub terms: Substitution,
    /// The goal's body with them put in.
    pub instance: Formula,
}

impl Forecast<'_, '_> {
    pub fn holds(&mut self, given: Given, config: Formula, goal: Formula) -> Built<()> {
        self.visits.count()?;
        deep(|| {
            match GoalShape::of(self.b, goal) {
                _ if config == goal => {}
                GoalShape::Box(_) => {}
                GoalShape::Facts => {
                    for fact in self.b.plain_conjuncts(goal) {
                        self.conditions.test(self.b, given, fact)?;
                    }
                }
                GoalShape::Configuration => {
                    for (claim, difference) in self.equations(config, goal)? {
                        let tested = self.conditions.test(self.b, given, claim);
                        tested.map_err(|reason| report::unequal(self.b, self.memories, difference, reason))?;
                    }
                }
                GoalShape::All(parts) => parts.into_iter().try_for_each(|part| self.holds(given, config, part))?,
                GoalShape::Either(left, right) => {
                    self.choose(given, config, [left, right])?;
                }
                GoalShape::Exists => {
                    let instance = self.witnesses(given, config, goal)?.instance;
                    self.holds(given, config, instance)?;
                }
                GoalShape::Forall(_, body) => self.holds(given, config, body)?,
            }
            Ok(())
        })
    }

    /// The first alternative that holds.
    pub fn choose(&mut self, given: Given, config: Formula, [left, right]: [Formula; 2]) -> Built<Formula> {
        let Err(first) = self.holds(given, config, left) else { return Ok(left) };
        let Err(second) = self.holds(given, config, right) else { return Ok(right) };
        let mut failure = if first.code == Code::GaveUp || second.code == Code::GaveUp {
            Failure::new(Code::GaveUp, "gave up: no alternative was shown to hold")
        } else {
            Failure::new(Code::NotEstablished, "no alternative holds")
        };
        for (side, mut reason) in [(left, first), (right, second)] {
            if !matches!(self.b.node(side), Node::Or(..)) {
                let verdict = if reason.code == Code::GaveUp { "for" } else { "not" };
                failure.notes.push(format!("{verdict} `{}`: {}", self.b.show(side), reason.message));
            }
            failure.notes.append(&mut reason.notes);
        }
        Err(failure)
    }

    /// The claims about numbers on which `config -> pattern` rests, oldest entry first.
    pub fn equations(&mut self, config: Formula, pattern: Formula) -> Built<Vec<(Formula, Difference)>> {
        let mut equations = Vec::new();
        for difference in align::differences(self.b, self.memories, config, pattern, &Substitution::default()) {
            match difference {
                Difference::Terms { found, wanted, .. } if self.memories.is_number(self.b, found) => {
                    equations.push((self.b.implies(found, wanted), difference));
                }
                _ => return Err(report::mismatch(self.b, self.memories, difference)),
            }
        }
        equations.reverse();
        Ok(equations)
    }

    /// Of the witnesses that the goal's configurations suggest, the first under which it holds, or else the first.
    pub fn witnesses(&mut self, given: Given, config: Formula, goal: Formula) -> Built<Witnesses> {
        let leaves = Leaves::of(self.b, goal);
        let Some((&first, others)) = leaves.configurations.split_first() else {
            return self.completed(goal, &leaves, Substitution::default());
        };
        let first = self.suggested_by(first, config, goal, &leaves)?;
        if others.is_empty() || self.holds(given, config, first.instance).is_ok() {
            return Ok(first);
        }
        for &pattern in others {
            let suggested = self.suggested_by(pattern, config, goal, &leaves)?;
            if self.holds(given, config, suggested.instance).is_ok() {
                return Ok(suggested);
            }
        }
        Ok(first)
    }

    fn suggested_by(&mut self, pattern: Formula, config: Formula, goal: Formula, leaves: &Leaves) -> Built<Witnesses> {
        let values = witnesses::facing(self.b, self.memories, config, pattern, &leaves.variables)?;
        self.completed(goal, leaves, values)
    }

    /// Adds the values that the goal's equations give.
    fn completed(&mut self, goal: Formula, leaves: &Leaves, mut values: Substitution) -> Built<Witnesses> {
        if let Some(numbers) = self.conditions.numbers {
            witnesses::solve(self.b, numbers, leaves, &mut values);
        }
        let (outer, body) = existential_prefix(self.b, goal);
        let terms: Substitution = outer.iter().filter_map(|&x| Some((x, values.get(x)?))).collect();
        Ok(Witnesses { instance: self.b.substituted(body, &terms)?, terms })
    }

    /// In how many places, numbers aside, the configuration differs from the nearest that the invariant describes.
    pub fn distance(&mut self, config: Formula, invariant: Formula) -> Built<usize> {
        let instance = self.witnesses(None, config, invariant)?.instance;
        let mut least = usize::MAX;
        for pattern in Leaves::of(self.b, instance).configurations {
            let mut differences = align::differences(self.b, self.memories, config, pattern, &Substitution::default());
            differences.retain(|difference| match *difference {
                Difference::Terms { found, .. } => !self.memories.is_number(self.b, found),
                Difference::Key { .. } => true,
            });
            least = least.min(differences.len());
        }
        Ok(least)
    }
}
