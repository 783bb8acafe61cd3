//! Takes apart what is to be shown of a configuration, and finds witnesses for `exists`.

use rustc_hash::FxHashSet;

use super::align::{Bridges, Difference};
use super::{Context, Executor};
use crate::diagnostic::Code;
use crate::kernel::{Formula, Kind, Node, Rule, Substitution, Symbol, deep};
use crate::prover::Failure;
use crate::prover::build::{Built, Given, Modal, Proved};

enum Shape {
    Facts,
    Box(Modal),
    All(Vec<Formula>),
    Either(Formula, Formula),
    Exists,
    Forall(Symbol, Formula),
    Configuration,
}

impl Executor<'_> {
    fn shape(&mut self, goal: Formula) -> Shape {
        if let Some(modal) = Modal::of(&self.b, goal) {
            return Shape::Box(modal);
        }
        let denied = self.b.as_not(goal).map(|denied| self.b.node(denied));
        match (self.b.node(goal), denied) {
            _ if self.b.is_rigid(goal) => Shape::Facts,
            (_, Some(Node::Or(..) | Node::Not(_))) => Shape::All(self.b.conjuncts(goal)),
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
                for fact in self.b.conjuncts(goal) {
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
                let chosen = self.choose(given, config, [left, right]);
                let chosen = chosen.map_err(|reason| self.blame(context, config, reason))?;
                deep(|| self.lemmas_for(context, config, chosen))?
            }
            Shape::Exists => {
                let (witnesses, instance) = self.witnesses(given, config, goal)?;
                let shown = deep(|| self.lemmas_for(context, config, instance));
                let mut lemmas = shown.map_err(|failure| self.with_witnesses(failure, &witnesses))?;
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
            Shape::Facts => self.b.conjuncts(goal).into_iter().try_for_each(|fact| self.test(given, fact)),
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

    fn choose(&mut self, given: Given, config: Formula, [left, right]: [Formula; 2]) -> Built<Formula> {
        let Err(first) = self.holds(given, config, left) else { return Ok(left) };
        let Err(second) = self.holds(given, config, right) else { return Ok(right) };
        let mut failure = Failure::new(Code::NotEstablished, "no alternative holds");
        for (side, reason) in [(left, first), (right, second)] {
            if !matches!(self.b.node(side), Node::Or(..)) {
                failure.notes.push(format!("not `{}`: {}", self.show(side), reason.message));
            }
            failure.notes.extend(reason.notes);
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

    /// The variables of `exists x1. ... exists xn. body`, and `body`.
    pub(super) fn prefix(&self, mut goal: Formula) -> (Vec<Symbol>, Formula) {
        let mut variables = Vec::new();
        while let Some((x, body)) = self.b.as_exists(goal) {
            variables.push(x);
            goal = body;
        }
        (variables, goal)
    }

    /// The configurations that a goal speaks of, and its other parts.
    pub(super) fn leaves(&mut self, goal: Formula) -> (Vec<Formula>, Vec<Formula>) {
        let (mut pending, mut seen, mut leaves) = (vec![goal], FxHashSet::default(), (Vec::new(), Vec::new()));
        while let Some(next) = pending.pop() {
            match self.shape(next) {
                _ if !seen.insert(next) => {}
                Shape::All(parts) => pending.extend(parts.into_iter().rev()),
                Shape::Either(left, right) => pending.extend([right, left]),
                Shape::Exists => pending.push(self.prefix(next).1),
                Shape::Configuration => leaves.0.push(next),
                _ => leaves.1.extend(self.b.conjuncts(next)),
            }
        }
        leaves
    }

    /// Terms for the variables that `goal` begins by binding, and its body with them put in.
    /// A variable that nothing fixes stands for itself.
    pub(super) fn witnesses(&mut self, given: Given, config: Formula, goal: Formula) -> Built<(Substitution, Formula)> {
        let (variables, body) = self.prefix(goal);
        let (patterns, facts) = self.leaves(body);
        let mut first = None;
        for pattern in patterns.iter().map(|&pattern| Some(pattern)).chain(patterns.is_empty().then_some(None)) {
            let mut values = match pattern {
                Some(pattern) => self.facing(config, pattern, &variables)?,
                None => Substitution::default(),
            };
            self.solve(&facts, &variables, &mut values);
            let found = (values.clone(), self.b.substituted(body, &values)?);
            if patterns.len() < 2 || self.holds(given, config, found.1).is_ok() {
                return Ok(found);
            }
            first = first.or(Some(found));
        }
        Ok(first.unwrap_or((Substitution::default(), body)))
    }

    /// The terms of `config` that the variables face in `pattern`.
    fn facing(&mut self, config: Formula, pattern: Formula, variables: &[Symbol]) -> Built<Substitution> {
        // The configuration may hold the same variables, so the pattern gets others.
        let mut holes = Substitution::default();
        for (n, &x) in variables.iter().enumerate() {
            let hole = self.b.theory.spare(Kind::Variable, self.b.signature.symbol(x).sort, n);
            holes.set(x, self.b.atom(hole));
        }
        let open: FxHashSet<Symbol> = holes.pairs().iter().filter_map(|pair| self.b.as_atom(pair.1)).collect();
        let (pattern, mut values) = (self.b.substituted(pattern, &holes)?, Substitution::default());
        let differences = self.differences(config, pattern, &values);
        self.bind(&differences, |_, symbol| open.contains(&symbol), &mut values);
        Ok(holes.pairs().iter().filter_map(|&(x, hole)| Some((x, values.get(self.b.as_atom(hole)?)?))).collect())
    }

    /// Finds further witnesses in facts `@true (x == t)`.
    fn solve(&mut self, facts: &[Formula], variables: &[Symbol], values: &mut Substitution) {
        let Some((truth, eq)) = self.numbers.as_ref().map(|numbers| (numbers.truth, numbers.eq)) else { return };
        for &fact in facts {
            let Node::At(name, equation) = self.b.node(fact) else { continue };
            let (true, &[left, right]) =
                (name == truth && self.b.node(equation) == Node::App(eq), self.b.args(equation))
            else {
                continue;
            };
            for (unknown, term) in [(left, right), (right, left)] {
                let mut open = variables.iter().copied().filter(|&x| values.get(x).is_none());
                if let Some(x) = self.b.as_atom(unknown).filter(|&x| open.clone().any(|other| other == x))
                    && self.b.is_term(term)
                    && !open.any(|other| self.b.occurs(other, term))
                    && let Ok(value) = self.b.substitute(term, values)
                {
                    values.set(x, value);
                }
            }
        }
    }

    /// Lemmas by which `goal` follows from its body with the witnesses put in.
    fn introduce(&mut self, goal: Formula, witnesses: &Substitution) -> Built<Vec<Proved>> {
        // Several witnesses go in at once, since a later binder could capture an earlier one.
        let (variables, body) = self.prefix(goal);
        let at_once = variables.len() > 1 && !self.b.has_parameter(goal);
        let (mut lemmas, mut rest) = (Vec::new(), goal);
        for _ in &variables {
            let Some((x, inner)) = self.b.as_exists(rest) else { break };
            let term = witnesses.get(x).filter(|_| !at_once).unwrap_or_else(|| self.b.atom(x));
            let a = self.b.not(inner);
            let step = self.b.by(Rule::Q2 { x, a, term })?;
            let denied = self.b.sides(step)?.1;
            rest = self.b.opposite(denied);
            lemmas.push(step);
        }
        if !at_once {
            return Ok(lemmas);
        }
        let general = self.b.pl_implies(&lemmas, body, goal)?;
        Ok(vec![self.b.instance(general.theorem, witnesses)?])
    }
}
