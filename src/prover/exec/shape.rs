//! How `Exec` reads a specification.

use rustc_hash::FxHashSet;

use crate::kernel::{Formula, Kernel, Node, Symbol};
use crate::prover::build::{Builder, Modal};

pub enum GoalShape {
    Facts,
    Box(Modal),
    All(Vec<Formula>),
    Either(Formula, Formula),
    Exists,
    Forall(Symbol, Formula),
    Configuration,
}

impl GoalShape {
    pub fn of(b: &mut Builder, goal: Formula) -> Self {
        if let Some(modal) = Modal::of(b, goal) {
            return Self::Box(modal);
        }
        if b.is_rigid(goal) {
            return Self::Facts;
        }
        let denied = b.as_not(goal).map(|denied| b.node(denied));
        match (b.node(goal), denied) {
            (_, Some(Node::Or(..) | Node::Not(_))) => Self::All(b.plain_conjuncts(goal)),
            (Node::Or(left, right), _) => Self::Either(left, right),
            (Node::Forall(x, body), _) => Self::Forall(x, body),
            _ if b.as_exists(goal).is_some() => Self::Exists,
            _ => Self::Configuration,
        }
    }
}

/// What a goal is made of, under its connectives and `exists`.
#[derive(Default)]
pub struct Leaves {
    pub configurations: Vec<Formula>,
    pub facts: Vec<Formula>,
    pub variables: Vec<Symbol>,
}

impl Leaves {
    pub fn of(b: &mut Builder, goal: Formula) -> Self {
        let (mut pending, mut seen, mut leaves) = (vec![goal], FxHashSet::default(), Self::default());
        while let Some(next) = pending.pop() {
            if !seen.insert(next) {
                continue;
            }
            match GoalShape::of(b, next) {
                GoalShape::All(parts) => pending.extend(parts.into_iter().rev()),
                GoalShape::Either(left, right) => pending.extend([right, left]),
                GoalShape::Exists => {
                    let (variables, body) = existential_prefix(b, next);
                    leaves.variables.extend(variables);
                    pending.push(body);
                }
                GoalShape::Configuration => leaves.configurations.push(next),
                _ => leaves.facts.extend(b.plain_conjuncts(next)),
            }
        }
        leaves
    }
}

/// The variables of `exists x1. ... exists xn. body`, and `body`.
pub fn existential_prefix(kernel: &Kernel, mut goal: Formula) -> (Vec<Symbol>, Formula) {
    let mut variables = Vec::new();
    while let Some((x, body)) = kernel.as_exists(goal) {
        variables.push(x);
        goal = body;
    }
    (variables, goal)
}

/// The conjunct that describes the configuration. Others that are not facts are forgotten.
pub fn configuration_among(b: &Builder, parts: &[Formula]) -> Option<Formula> {
    let term = parts.iter().find(|&&part| b.is_term(part));
    term.or_else(|| parts.iter().find(|&&part| !b.is_rigid(part))).copied()
}

/// Reads a disjunction as a premise and a conclusion, if one side is a denial or made of facts.
pub fn as_conditional(b: &mut Builder, left: Formula, right: Formula) -> Option<(Formula, Formula)> {
    let is_denial = |side| {
        let reads_otherwise = b.as_and(side).is_some() || b.as_exists(side).is_some() || Modal::of(b, side).is_some();
        b.is_rigid(side) || (b.as_not(side).is_some() && !reads_otherwise)
    };
    let (denial, conclusion) = [(left, right), (right, left)].into_iter().find(|&(side, _)| is_denial(side))?;
    Some((b.opposite(denial), conclusion))
}
