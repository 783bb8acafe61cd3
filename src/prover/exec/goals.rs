//! Takes apart what is to be shown of a configuration.

use super::align::{self, Bridges};
use super::forecast::Witnesses;
use super::shape::{GoalShape, as_conditional};
use super::state::PathState;
use super::{Executor, report, witnesses};
use crate::kernel::{Formula, deep};
use crate::prover::build::{Built, Given, Proved};

impl Executor<'_> {
    /// `config -> goal`
    pub(super) fn prove(&mut self, state: PathState, config: Formula, goal: Formula) -> Built {
        self.visits.count()?;
        let state = self.invariants.aiming_at(state, goal);
        let lemmas = deep(|| self.lemmas_for(state, config, goal))?;
        self.b.pl_implies(&lemmas, config, goal)
    }

    /// Lemmas from which `config -> goal` follows propositionally.
    fn lemmas_for(&mut self, state: PathState, config: Formula, goal: Formula) -> Built<Vec<Proved>> {
        let given = state.given;
        Ok(match GoalShape::of(&mut self.b, goal) {
            _ if config == goal => Vec::new(),
            GoalShape::Box(modal) => vec![self.execute(state, config, goal, modal)?],
            GoalShape::Facts => {
                let mut lemmas = Vec::new();
                for fact in self.b.plain_conjuncts(goal) {
                    let established = self.conditions.establish(&mut self.b, given, fact);
                    lemmas.push(established.map_err(|reason| report::blame(&mut self.b, state, config, reason))?);
                }
                lemmas
            }
            GoalShape::Configuration => {
                let matched = self.match_configuration(given, config, goal);
                matched.map_err(|reason| report::blame(&mut self.b, state, config, reason))?.into_iter().collect()
            }
            GoalShape::All(parts) => {
                let mut lemmas = Vec::new();
                for part in parts {
                    lemmas.extend(deep(|| self.lemmas_for(self.invariants.aiming_at(state, part), config, part))?);
                }
                lemmas
            }
            GoalShape::Either(left, right) => {
                if let Some((premise, conclusion)) = as_conditional(&mut self.b, left, right) {
                    let known = self.b.and(config, premise);
                    return Ok(vec![self.assume(state, known, conclusion)?]);
                }
                match self.forecast().choose(given, config, [left, right]) {
                    Ok(chosen) => deep(|| self.lemmas_for(state, config, chosen))?,
                    Err(reason) => {
                        let lemma = self.by_cases(state, config, goal);
                        vec![lemma.ok_or_else(|| report::blame(&mut self.b, state, config, reason))?]
                    }
                }
            }
            GoalShape::Exists => {
                let Witnesses { terms, instance } = self.forecast().witnesses(given, config, goal)?;
                let shown = deep(|| self.lemmas_for(state, config, instance));
                let mut lemmas = shown.map_err(|failure| report::with_witnesses(&self.b, failure, goal, &terms))?;
                lemmas.extend(witnesses::introduce(&mut self.b, goal, &terms)?);
                lemmas
            }
            GoalShape::Forall(x, body) => {
                let lemmas = deep(|| self.lemmas_for(state, config, body))?;
                vec![self.b.generalise(x, &lemmas, config, body)?]
            }
        })
    }

    /// Proves a disjunction whose alternatives hold in cases that the program does not tell apart.
    fn by_cases(&mut self, state: PathState, config: Formula, goal: Formula) -> Option<Proved> {
        let denied = self.b.not(goal);
        let guard = self.b.plain_conjuncts(denied).into_iter().find_map(|denied| {
            let alternative = self.b.opposite(denied);
            self.open_guard(state, config, alternative)
        })?;
        self.split_on(state, config, guard, goal).ok()
    }

    fn match_configuration(&mut self, given: Given, config: Formula, pattern: Formula) -> Built<Option<Proved>> {
        let mut bridges = Bridges::default();
        for (claim, difference) in self.forecast().equations(config, pattern)? {
            let equal = self.conditions.establish(&mut self.b, given, claim);
            let equal = equal.map_err(|reason| report::unequal(&self.b, &self.memories, difference, reason))?;
            bridges.insert(self.b.sides(equal)?, Some(equal));
        }
        align::reshape(&mut self.b, &mut self.memories, config, pattern, &mut bridges)
    }
}
