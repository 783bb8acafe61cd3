//! Takes apart what is to be shown of a configuration.

use super::align::{Bridges, Difference};
use super::{Context, Executor};
use crate::diagnostic::Code;
use crate::kernel::{Formula, Node, Substitution, Symbol, deep};
use crate::prover::Failure;
use crate::prover::build::{Built, Given, Modal, Proved};

pub enum Shape {
    Facts,
    Box(Modal),
    All(Vec<Formula>),
    Either(Formula, Formula),
    Exists,
    Forall(Symbol, Formula),
    Configuration,
}

impl Executor<'_> {
    pub(super) fn shape(&mut self, goal: Formula) -> Shape {
        if let Some(modal) = Modal::of(&self.b, goal) {
            return Shape::Box(modal);
        }
        let denied = self.b.as_not(goal).map(|denied| self.b.node(denied));
        match (self.b.node(goal), denied) {
            _ if self.b.is_rigid(goal) => Shape::Facts,
            (_, Some(Node::Or(..) | Node::Not(_))) => Shape::All(self.b.plain_conjuncts(goal)),
            (Node::Or(left, right), _) => Shape::Either(left, right),
            (Node::Forall(x, body), _) => Shape::Forall(x, body),
            _ if self.b.as_exists(goal).is_some() => Shape::Exists,
            _ => Shape::Configuration,
        }
    }

    /// `config -> goal`
    pub(super) fn prove(&mut self, context: Context, config: Formula, goal: Formula) -> Built {
        self.spend()?;
        let context = self.aiming_at(context, goal);
        let lemmas = deep(|| self.lemmas_for(context, config, goal))?;
        self.b.pl_implies(&lemmas, config, goal)
    }

    /// Lemmas from which `config -> goal` follows propositionally.
    fn lemmas_for(&mut self, context: Context, config: Formula, goal: Formula) -> Built<Vec<Proved>> {
        let given = context.given;
        Ok(match self.shape(goal) {
            _ if config == goal => Vec::new(),
            Shape::Box(modal) => vec![self.execute(context, config, goal, modal)?],
            Shape::Facts => {
                let mut lemmas = Vec::new();
                for fact in self.b.plain_conjuncts(goal) {
                    lemmas.push(self.establish(given, fact).map_err(|reason| self.blame(context, config, reason))?);
                }
                lemmas
            }
            Shape::Configuration => {
                let matched = self.match_configuration(given, config, goal);
                matched.map_err(|reason| self.blame(context, config, reason))?.into_iter().collect()
            }
            Shape::All(parts) => {
                let mut lemmas = Vec::new();
                for part in parts {
                    lemmas.extend(deep(|| self.lemmas_for(self.aiming_at(context, part), config, part))?);
                }
                lemmas
            }
            Shape::Either(left, right) => {
                if let Some((premise, conclusion)) = self.as_conditional(left, right) {
                    let known = self.b.and(config, premise);
                    return Ok(vec![self.assume(context, known, conclusion)?]);
                }
                match self.choose(given, config, [left, right]) {
                    Ok(chosen) => deep(|| self.lemmas_for(context, config, chosen))?,
                    Err(reason) => {
                        vec![self.by_cases(context, config, goal).ok_or_else(|| self.blame(context, config, reason))?]
                    }
                }
            }
            Shape::Exists => {
                let (witnesses, instance) = self.witnesses(given, config, goal)?;
                let shown = deep(|| self.lemmas_for(context, config, instance));
                let mut lemmas = shown.map_err(|failure| self.with_witnesses(failure, goal, &witnesses))?;
                lemmas.extend(self.introduce(goal, &witnesses)?);
                lemmas
            }
            Shape::Forall(x, body) => {
                let lemmas = deep(|| self.lemmas_for(context, config, body))?;
                vec![self.b.generalise(x, &lemmas, config, body)?]
            }
        })
    }

    /// Whether [`Executor::prove`] can be expected to succeed. It leaves no obligation, and executes nothing.
    pub(super) fn holds(&mut self, given: Given, config: Formula, goal: Formula) -> Built<()> {
        self.spend()?;
        deep(|| match self.shape(goal) {
            _ if config == goal => Ok(()),
            Shape::Box(_) => Ok(()),
            Shape::Facts => self.b.plain_conjuncts(goal).into_iter().try_for_each(|fact| self.test(given, fact)),
            Shape::Configuration => self.equations(config, goal)?.into_iter().try_for_each(|(claim, difference)| {
                self.test(given, claim).map_err(|reason| self.unequal(difference, reason))
            }),
            Shape::All(parts) => parts.into_iter().try_for_each(|part| self.holds(given, config, part)),
            Shape::Either(left, right) => self.choose(given, config, [left, right]).map(drop),
            Shape::Exists => self.witnesses(given, config, goal).and_then(|found| self.holds(given, config, found.1)),
            Shape::Forall(_, body) => self.holds(given, config, body),
        })
    }

    /// Reads a disjunction as an implication, if one side is a denial or made of facts.
    fn as_conditional(&mut self, left: Formula, right: Formula) -> Option<(Formula, Formula)> {
        let is_denial = |side| {
            let reads_otherwise =
                self.b.as_and(side).is_some() || self.b.as_exists(side).is_some() || Modal::of(&self.b, side).is_some();
            self.b.is_rigid(side) || (self.b.as_not(side).is_some() && !reads_otherwise)
        };
        let (premise, conclusion) = [(left, right), (right, left)].into_iter().find(|&(side, _)| is_denial(side))?;
        Some((self.b.opposite(premise), conclusion))
    }

    /// Proves a disjunction whose alternatives hold in cases that the program does not tell apart.
    fn by_cases(&mut self, context: Context, config: Formula, goal: Formula) -> Option<Proved> {
        let denied = self.b.not(goal);
        let guard = self.b.plain_conjuncts(denied).into_iter().find_map(|denied| {
            let alternative = self.b.opposite(denied);
            self.open_guard(context, config, alternative)
        })?;
        self.split_on(context, config, guard, goal).ok()
    }

    fn choose(&mut self, given: Given, config: Formula, [left, right]: [Formula; 2]) -> Built<Formula> {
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
                failure.notes.push(format!("{verdict} `{}`: {}", self.show(side), reason.message));
            }
            failure.notes.append(&mut reason.notes);
        }
        Err(failure)
    }

    /// The claims about numbers on which `config -> pattern` rests, oldest entry first.
    fn equations(&mut self, config: Formula, pattern: Formula) -> Built<Vec<(Formula, Difference)>> {
        let mut equations = Vec::new();
        for difference in self.differences(config, pattern, &Substitution::default()) {
            match difference {
                Difference::Terms { found, wanted, .. } if self.is_number(found) => {
                    equations.push((self.b.implies(found, wanted), difference));
                }
                _ => return Err(self.mismatch(difference)),
            }
        }
        equations.reverse();
        Ok(equations)
    }

    fn match_configuration(&mut self, given: Given, config: Formula, pattern: Formula) -> Built<Option<Proved>> {
        let mut bridges = Bridges::default();
        for (claim, difference) in self.equations(config, pattern)? {
            let equal = self.establish(given, claim).map_err(|reason| self.unequal(difference, reason))?;
            bridges.insert(self.b.sides(equal)?, Some(equal));
        }
        self.reshape(config, pattern, &mut bridges)
    }
}
