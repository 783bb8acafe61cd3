//! Takes a Sahlqvist antecedent apart into branches.

use std::collections::BTreeMap;

use super::shape::{signed, signed_parts};
use super::steps::{Derived, Deriver, Witness};
use super::{MAX_BRANCHES, MAX_WITNESSES};
use crate::kernel::{Kernel, Literal, Node, Op, Symbol, deep};
use crate::theory::Obstacle;

/// `@name literal`
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Labelled {
    pub name: Symbol,
    pub literal: Literal,
}

/// One way in which the antecedent can be true.
#[derive(Clone, Default)]
pub struct Branch {
    pub boxed_atoms: Vec<Labelled>,
    /// These are pure or negative. The fact that reaches a world comes before those about it.
    pub others: Vec<Labelled>,
}

pub struct Tableau {
    pub branches: Vec<Branch>,
    /// The nominals of all branches, oldest first.
    pub witnesses: Vec<Witness>,
}

impl Tableau {
    /// `signs` are those of the props in the boxed atoms.
    pub fn of(deriver: &mut Deriver, root: Labelled, signs: &BTreeMap<Symbol, bool>) -> Derived<Self> {
        let mut expansion = Expansion { deriver, signs, witnesses: Vec::new() };
        let branches = expansion.expand(root)?;
        Ok(Self { branches, witnesses: expansion.witnesses })
    }
}

struct Expansion<'a, 'b> {
    deriver: &'a mut Deriver<'b>,
    signs: &'a BTreeMap<Symbol, bool>,
    witnesses: Vec<Witness>,
}

impl Expansion<'_, '_> {
    fn expand(&mut self, fact: Labelled) -> Derived<Vec<Branch>> {
        let branches = deep(|| self.expand_top(fact))?;
        if branches.len() > MAX_BRANCHES || self.witnesses.len() > MAX_WITNESSES {
            return Err(Obstacle::TooLarge.into());
        }
        Ok(branches)
    }

    fn expand_top(&mut self, fact @ Labelled { name, literal }: Labelled) -> Derived<Vec<Branch>> {
        if self.deriver.is_pure(literal.formula()) {
            return Ok(kept(fact));
        }
        let kernel: &Kernel = self.deriver;
        let parts = signed_parts(kernel, literal);
        let part = |index: usize| Labelled { name, literal: parts[index] };
        Ok(match (kernel.node(literal.formula()), literal.is_positive()) {
            (Node::Or(..), false) => product(&self.expand(part(0))?, &self.expand(part(1))?),
            (Node::App(op), true) => self.expand_diamond(fact, op)?,
            (Node::At(name, _), _) => self.expand(Labelled { name, literal: parts[0] })?,
            (Node::Forall(x, body), false) => {
                let sort = kernel.signature.symbol(x).sort;
                let fresh = self.deriver.fresh_nominal(sort);
                self.witnesses.push(Witness::Value { name, x, body, fresh });
                let instance = self.deriver.with_value(body, x, fresh)?;
                self.expand(Labelled { name, literal: signed(self.deriver, instance, false) })?
            }
            _ if self.is_negative(literal) => kept(fact),
            (Node::Or(..), true) => [self.expand(part(0))?, self.expand(part(1))?].concat(),
            _ => vec![Branch { boxed_atoms: vec![fact], others: Vec::new() }],
        })
    }

    /// Each argument with a prop gets a world of its own. The others stay where they are.
    fn expand_diamond(&mut self, Labelled { name, literal }: Labelled, op: Op) -> Derived<Vec<Branch>> {
        let (mut app, mut successors) = (literal.formula(), Vec::new());
        for index in self.deriver.impure_places(app) {
            let argument = self.deriver.args(app)[index];
            let fresh = self.deriver.fresh_nominal(self.deriver.signature.op(op).args[index]);
            self.witnesses.push(Witness::Successor { name, app, index, fresh });
            successors.push(Labelled { name: fresh, literal: self.deriver.literal(argument) });
            let world = self.deriver.atom(fresh);
            app = self.deriver.with_argument(app, index, world);
        }
        let mut branches = kept(Labelled { name, literal: self.deriver.literal(app) });
        for successor in successors {
            branches = product(&branches, &self.expand(successor)?);
        }
        Ok(branches)
    }

    /// Whether no prop occurs with the sign that it has in boxed atoms.
    fn is_negative(&self, literal: Literal) -> bool {
        let mut pending = vec![literal];
        while let Some(next) = pending.pop() {
            let sign = self.deriver.as_atom(next.formula()).and_then(|atom| self.signs.get(&atom));
            if sign == Some(&next.is_positive()) {
                return false;
            }
            pending.extend(signed_parts(self.deriver, next));
        }
        true
    }
}

fn kept(fact: Labelled) -> Vec<Branch> {
    vec![Branch { boxed_atoms: Vec::new(), others: vec![fact] }]
}

/// It stops once there are too many.
fn product(left: &[Branch], right: &[Branch]) -> Vec<Branch> {
    let both = |a: &Branch, b: &Branch| Branch {
        boxed_atoms: [&a.boxed_atoms[..], &b.boxed_atoms].concat(),
        others: [&a.others[..], &b.others].concat(),
    };
    left.iter().flat_map(|a| right.iter().map(move |b| both(a, b))).take(MAX_BRANCHES + 1).collect()
}
