//! Finds witnesses for `exists` by matching.

use rustc_hash::FxHashSet;

use super::Executor;
use super::goals::Shape;
use crate::kernel::{Formula, Kind, Node, Rule, Substitution, Symbol};
use crate::prover::build::{Built, Given, Proved};

/// What a goal is made of, under its connectives and `exists`.
#[derive(Default)]
pub struct Leaves {
    pub configurations: Vec<Formula>,
    facts: Vec<Formula>,
    variables: Vec<Symbol>,
}

impl Executor<'_> {
    /// The variables of `exists x1. ... exists xn. body`, and `body`.
    pub(super) fn prefix(&self, mut goal: Formula) -> (Vec<Symbol>, Formula) {
        let mut variables = Vec::new();
        while let Some((x, body)) = self.b.as_exists(goal) {
            variables.push(x);
            goal = body;
        }
        (variables, goal)
    }

    pub(super) fn leaves(&mut self, goal: Formula) -> Leaves {
        let (mut pending, mut seen, mut leaves) = (vec![goal], FxHashSet::default(), Leaves::default());
        while let Some(next) = pending.pop() {
            match self.shape(next) {
                _ if !seen.insert(next) => {}
                Shape::All(parts) => pending.extend(parts.into_iter().rev()),
                Shape::Either(left, right) => pending.extend([right, left]),
                Shape::Exists => {
                    let (variables, body) = self.prefix(next);
                    leaves.variables.extend(variables);
                    pending.push(body);
                }
                Shape::Configuration => leaves.configurations.push(next),
                _ => leaves.facts.extend(self.b.plain_conjuncts(next)),
            }
        }
        leaves
    }

    /// Terms for the variables that `goal` begins by binding, and its body with them put in.
    /// A variable that nothing fixes stands for itself.
    pub(super) fn witnesses(&mut self, given: Given, config: Formula, goal: Formula) -> Built<(Substitution, Formula)> {
        let (outer, body) = self.prefix(goal);
        let Leaves { configurations: patterns, facts, variables } = self.leaves(goal);
        let mut first = None;
        for pattern in patterns.iter().map(|&pattern| Some(pattern)).chain(patterns.is_empty().then_some(None)) {
            let mut values = match pattern {
                Some(pattern) => self.facing(config, pattern, &variables)?,
                None => Substitution::default(),
            };
            self.solve(&facts, &variables, &mut values);
            let values: Substitution = outer.iter().filter_map(|&x| Some((x, values.get(x)?))).collect();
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
    pub(super) fn introduce(&mut self, goal: Formula, witnesses: &Substitution) -> Built<Vec<Proved>> {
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
