//! Truth in a finite model. A subformula is evaluated only at the worlds where it is asked for,
//! and once for each value of its free variables.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Model, World};
use crate::kernel::{Formula, Kernel, Kind, Node, Op, Symbol, deep};

pub struct Evaluator<'a> {
    kernel: &'a Kernel,
    model: &'a Model,
    successors: FxHashMap<Op, Rc<Successors<'a>>>,
    scope: Scope,
    known: FxHashMap<(Formula, World, u32), bool>,
}

impl<'a> Evaluator<'a> {
    pub fn new(kernel: &'a Kernel, model: &'a Model) -> Self {
        Self { kernel, model, successors: FxHashMap::default(), scope: Scope::default(), known: FxHashMap::default() }
    }

    pub fn holds(&mut self, formula: Formula, world: World) -> bool {
        let world = match self.kernel.node(formula) {
            Node::Bot => return false,
            Node::Atom(symbol) if self.kernel.signature.symbol(symbol).kind == Kind::Prop => {
                return self.model.truths(symbol).binary_search(&world).is_ok();
            }
            Node::Atom(symbol) => return world == self.scope.value(symbol).unwrap_or(self.model.named(symbol)),
            Node::Not(_) => {
                let literal = self.kernel.literal(formula);
                return self.holds(literal.formula(), world) == literal.is_positive();
            }
            Node::At(..) => 0,
            _ => world,
        };
        let key = (formula, world, self.scope.key(self.kernel, formula));
        if let Some(&truth) = self.known.get(&key) {
            return truth;
        }
        let truth = deep(|| self.compound(formula, world));
        self.known.insert(key, truth);
        truth
    }

    fn compound(&mut self, formula: Formula, world: World) -> bool {
        match self.kernel.node(formula) {
            Node::Or(a, b) => self.holds(a, world) || self.holds(b, world),
            Node::App(_) => self.witness(formula, world).is_some(),
            Node::At(j, a) => self.holds(a, self.model.named(j)),
            Node::Forall(x, a) => (0..self.model.size(self.kernel.signature.symbol(x).sort)).all(|value| {
                self.scope.bind(x, value);
                let truth = self.holds(a, world);
                self.scope.unbind();
                truth
            }),
            Node::Bot | Node::Atom(_) | Node::Not(_) => self.holds(formula, world),
        }
    }

    /// Grows with the evaluations made so far.
    pub fn work(&self) -> usize {
        self.known.len()
    }

    /// What has been found where no binder matters. Atoms and negations are left out, and `@` is
    /// evaluated at world 0 only.
    pub fn findings(&self) -> impl Iterator<Item = (Formula, World, bool)> {
        self.known.iter().filter(|(key, _)| key.2 == 0).map(|(key, &truth)| (key.0, key.1, truth))
    }

    /// The first targets that make an operator's application true at the world.
    pub fn witness(&mut self, application: Formula, world: World) -> Option<&'a [World]> {
        let Node::App(op) = self.kernel.node(application) else { return None };
        let args = self.kernel.args(application);
        let successors = self.successors(op);
        let mut candidates = successors.of(world).iter().copied();
        candidates.find(|targets| args.iter().zip(*targets).all(|(&arg, &target)| self.holds(arg, target)))
    }

    pub fn successors(&mut self, op: Op) -> Rc<Successors<'a>> {
        let sources = self.model.size(self.kernel.signature.op(op).result);
        self.successors.entry(op).or_insert_with(|| Rc::new(Successors::new(self.model, op, sources))).clone()
    }
}

/// One relation, indexed by source.
pub struct Successors<'a> {
    starts: Vec<usize>,
    targets: Vec<&'a [World]>,
}

impl<'a> Successors<'a> {
    fn new(model: &'a Model, op: Op, sources: u32) -> Self {
        let mut rows: Vec<_> = model.rows(op).collect();
        rows.sort_by_key(|row| row.0);
        let starts = (0..=sources).map(|source| rows.partition_point(|row| row.0 < source)).collect();
        Self { starts, targets: rows.into_iter().map(|row| row.1).collect() }
    }

    pub fn of(&self, source: World) -> &[&'a [World]] {
        &self.targets[self.starts[source as usize]..self.starts[source as usize + 1]]
    }
}

/// The values of the variables bound around the current subformula.
#[derive(Default)]
pub struct Scope {
    bound: Vec<(Symbol, World)>,
    free: FxHashMap<Formula, Rc<[Symbol]>>,
    keys: FxHashMap<SmallVec<[Option<World>; 4]>, u32>,
}

impl Scope {
    pub fn bind(&mut self, variable: Symbol, value: World) {
        self.bound.push((variable, value));
    }

    pub fn unbind(&mut self) {
        self.bound.pop();
    }

    pub fn value(&self, variable: Symbol) -> Option<World> {
        self.bound.iter().rev().find(|pair| pair.0 == variable).map(|pair| pair.1)
    }

    /// Two scopes give a formula one key if they agree on its free variables.
    pub fn key(&mut self, kernel: &Kernel, formula: Formula) -> u32 {
        if self.bound.is_empty() {
            return 0;
        }
        let values: SmallVec<_> = self.free(kernel, formula).iter().map(|&variable| self.value(variable)).collect();
        if values.iter().all(Option::is_none) {
            return 0;
        }
        let next = self.keys.len() as u32 + 1;
        *self.keys.entry(values).or_insert(next)
    }

    /// The free variables of a formula, ascending.
    pub fn free(&mut self, kernel: &Kernel, formula: Formula) -> Rc<[Symbol]> {
        if let Some(free) = self.free.get(&formula) {
            return free.clone();
        }
        let mut free = Vec::new();
        for part in kernel.parts(formula) {
            free.extend_from_slice(&deep(|| self.free(kernel, part)));
        }
        match kernel.node(formula) {
            Node::Atom(x) if kernel.signature.symbol(x).kind == Kind::Variable => free.push(x),
            Node::Forall(x, _) => free.retain(|&other| other != x),
            _ => {}
        }
        free.sort_unstable();
        free.dedup();
        self.free.entry(formula).or_insert(free.into()).clone()
    }
}
