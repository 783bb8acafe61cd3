//! Finite many-sorted Kripke models. Only what differs from the defaults is stored, so a model
//! stays one of the theory when more sorts, operators or symbols are declared.

use std::collections::BTreeMap;

use crate::kernel::{Formula, Kernel, Op, Sort, Symbol};

/// The worlds of each sort are numbered from 0.
pub type World = u32;

/// A frame, with a valuation and an assignment on it. By default a sort has the one world 0, a
/// relation is empty, a prop is false everywhere, and a state symbol names world 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Model {
    sizes: BTreeMap<Sort, u32>,
    relations: BTreeMap<Op, Relation>,
    /// Ascending.
    truths: BTreeMap<Symbol, Vec<World>>,
    /// For constants, nominals and variables alike.
    named: BTreeMap<Symbol, World>,
}

/// Rows of one width laid end to end: a world of the result sort, then one for each argument.
#[derive(Clone, Debug, PartialEq, Eq)]
struct Relation {
    width: usize,
    rows: Vec<World>,
}

/// A model in which `formula` is false at `world`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Countermodel {
    pub model: Model,
    pub formula: Formula,
    pub world: World,
}

impl Model {
    pub fn size(&self, sort: Sort) -> u32 {
        self.sizes.get(&sort).copied().unwrap_or(1)
    }

    /// Makes sure that the sort has at least this many worlds.
    pub fn grow(&mut self, sort: Sort, size: u32) {
        if size > self.size(sort) {
            self.sizes.insert(sort, size);
        }
    }

    /// Makes `op(A1, .., An)` true at `source` if each `Ai` is true at `targets[i]`.
    pub fn relate(&mut self, op: Op, source: World, targets: &[World]) {
        let empty = || Relation { width: targets.len() + 1, rows: Vec::new() };
        let relation = self.relations.entry(op).or_insert_with(empty);
        debug_assert_eq!(relation.width, targets.len() + 1);
        relation.rows.push(source);
        relation.rows.extend_from_slice(targets);
    }

    /// Each source with its targets, in the order they were related.
    pub fn rows(&self, op: Op) -> impl Iterator<Item = (World, &[World])> {
        let rows = self.relations.get(&op).into_iter().flat_map(|relation| relation.rows.chunks(relation.width));
        rows.map(|row| (row[0], &row[1..]))
    }

    pub fn row_count(&self, op: Op) -> usize {
        self.relations.get(&op).map_or(0, |relation| relation.rows.len() / relation.width)
    }

    /// The operators whose relation is not empty.
    pub fn ops(&self) -> impl Iterator<Item = Op> {
        self.relations.keys().copied()
    }

    /// Quickest when a prop's worlds come in ascending order.
    pub fn make_true(&mut self, prop: Symbol, world: World) {
        let worlds = self.truths.entry(prop).or_default();
        if let Err(at) = worlds.binary_search(&world) {
            worlds.insert(at, world);
        }
    }

    /// The worlds where a prop is true, ascending.
    pub fn truths(&self, prop: Symbol) -> &[World] {
        self.truths.get(&prop).map_or(&[], Vec::as_slice)
    }

    /// Gives a constant, nominal or variable its world.
    pub fn name(&mut self, symbol: Symbol, world: World) {
        self.named.insert(symbol, world);
    }

    pub fn named(&self, symbol: Symbol) -> World {
        self.named.get(&symbol).copied().unwrap_or(0)
    }
}

impl Countermodel {
    /// Whether the formula really is false at the world.
    pub fn is_genuine(&self, kernel: &Kernel) -> bool {
        match super::Extension::of(kernel, &self.model, self.formula) {
            Some(worlds) => !worlds.contains(self.world),
            None => !super::Evaluator::new(kernel, &self.model).holds(self.formula, self.world),
        }
    }
}

/// Every choice of one world from each of these many.
pub fn tuples(sizes: impl Iterator<Item = u32>) -> Vec<Vec<World>> {
    sizes.fold(vec![Vec::new()], |shorter, size| {
        shorter.iter().flat_map(|tuple| (0..size).map(move |world| [tuple.as_slice(), &[world]].concat())).collect()
    })
}
