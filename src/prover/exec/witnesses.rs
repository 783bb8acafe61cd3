//! Finds witnesses for `exists` by matching, and derives the goal from its instance.

use rustc_hash::FxHashSet;

use super::align;
use super::memory::Memories;
use super::shape::{Leaves, existential_prefix};
use crate::kernel::{Formula, Kind, Node, Rule, Substitution, Symbol};
use crate::prover::build::{Builder, Built, Proved};
use crate::theory::arithmetic::Numbers;

/// The terms of `config` that the variables face in `pattern`.
pub fn facing(
    b: &mut Builder,
    memories: &mut Memories,
    config: Formula,
    pattern: Formula,
    variables: &[Symbol],
) -> Built<Substitution> {
    // The configuration may hold the same variables, so the pattern gets others.
    let mut holes = Substitution::default();
    for (n, &x) in variables.iter().enumerate() {
        let hole = b.theory.spare(Kind::Variable, b.signature.symbol(x).sort, n);
        holes.set(x, b.atom(hole));
    }
    let open: FxHashSet<Symbol> = holes.pairs().iter().filter_map(|pair| b.as_atom(pair.1)).collect();
    let (pattern, mut values) = (b.substituted(pattern, &holes)?, Substitution::default());
    let differences = align::differences(b, memories, config, pattern, &values);
    align::bind(b, &differences, |_, symbol| open.contains(&symbol), &mut values);
    Ok(holes.pairs().iter().filter_map(|&(x, hole)| Some((x, values.get(b.as_atom(hole)?)?))).collect())
}

/// Finds further witnesses in facts `@true (x == t)`.
pub fn solve(b: &mut Builder, numbers: Numbers, leaves: &Leaves, values: &mut Substitution) {
    for &fact in &leaves.facts {
        let Node::At(name, equation) = b.node(fact) else { continue };
        let &[left, right] = b.args(equation) else { continue };
        if name != numbers.truth || b.node(equation) != Node::App(numbers.eq) {
            continue;
        }
        for (unknown, term) in [(left, right), (right, left)] {
            let open: Vec<Symbol> = leaves.variables.iter().copied().filter(|&x| values.get(x).is_none()).collect();
            if let Some(x) = b.as_atom(unknown)
                && open.contains(&x)
                && b.is_term(term)
                && !open.iter().any(|&other| b.occurs(other, term))
                && let Ok(value) = b.substitute(term, values)
            {
                values.set(x, value);
            }
        }
    }
}

/// Lemmas by which `goal` follows from its body with the witnesses put in.
pub fn introduce(b: &mut Builder, goal: Formula, witnesses: &Substitution) -> Built<Vec<Proved>> {
    // Several witnesses go in at once, since a later binder could capture an earlier one.
    let (variables, body) = existential_prefix(b, goal);
    let at_once = variables.len() > 1 && !b.has_parameter(goal);
    let (mut lemmas, mut rest) = (Vec::new(), goal);
    for _ in &variables {
        let Some((x, inner)) = b.as_exists(rest) else { break };
        let term = match witnesses.get(x) {
            Some(term) if !at_once => term,
            _ => b.atom(x),
        };
        let a = b.not(inner);
        let step = b.by(Rule::Q2 { x, a, term })?;
        let denied = b.sides(step)?.1;
        rest = b.opposite(denied);
        lemmas.push(step);
    }
    if !at_once {
        return Ok(lemmas);
    }
    let general = b.pl_implies(&lemmas, body, goal)?;
    Ok(vec![b.instance(general.theorem, witnesses)?])
}
