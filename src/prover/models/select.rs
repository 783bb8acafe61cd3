//! Keeps of a countermodel only what makes its formula false, and leads rows to worlds that are
//! already kept wherever those will do.
//!
//! It starts from one *need*: the formula's value at its world. A need for a disjunction brings needs for the parts that
//! decide it, a true application needs one row, and a false one needs a false argument in each row that is kept. Every
//! fact that is needed keeps its old truth value, so the formula stays false and the global formulas true.

use std::collections::{BTreeMap, VecDeque};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::kernel::{Formula, Kernel, Kind, Node, Op, Sort};
use crate::theory::{Countermodel, Evaluator, Model, Vocabulary, World};

/// Looking for worlds to reuse is quadratic, so it stops after about this many evaluations.
const REUSE_WORK: usize = 150_000;
/// A larger model would be too large to read or verify even when pruned.
const MOST_WORLDS: u32 = 10_000;

/// A quantifier may depend on every world, so with one the model stays as it is.
pub fn select(kernel: &Kernel, countermodel: Countermodel, globals: &[Formula]) -> Countermodel {
    let Countermodel { ref model, formula, world } = countermodel;
    let vocabulary = Vocabulary::of(kernel, globals.iter().copied().chain([formula]));
    if vocabulary.has_quantifier || vocabulary.sorts.iter().any(|&sort| model.size(sort) > MOST_WORLDS) {
        return countermodel;
    }
    let mut pruning = Pruning {
        kernel,
        original: Evaluator::new(kernel, model),
        globals,
        kept: BTreeMap::new(),
        numbers: FxHashMap::default(),
        needed: FxHashSet::default(),
        pending: Vec::new(),
        links: FxHashMap::default(),
        unsettled: VecDeque::new(),
        reuse_work: 0,
        smaller: Model::default(),
    };
    let number = pruning.keep(kernel.sort(formula), world);
    for &symbol in &vocabulary.symbols {
        let info = kernel.signature.symbol(symbol);
        if info.kind != Kind::Prop {
            let number = pruning.keep(info.sort, model.named(symbol));
            pruning.smaller.name(symbol, number);
        }
    }
    // No sort is empty, so a global formula must hold somewhere.
    for sort in globals.iter().map(|&global| kernel.sort(global)) {
        if !pruning.kept.contains_key(&sort) {
            pruning.keep(sort, 0);
        }
    }
    pruning.need(formula, world);
    Countermodel { model: pruning.finish(model), formula, world: number }
}

struct Pruning<'a> {
    kernel: &'a Kernel,
    original: Evaluator<'a>,
    globals: &'a [Formula],
    kept: BTreeMap<Sort, Vec<World>>,
    numbers: FxHashMap<(Sort, World), World>,
    needed: FxHashSet<(Formula, World)>,
    pending: Vec<(Formula, World)>,
    links: FxHashMap<(Op, World), Links>,
    unsettled: VecDeque<(Op, World)>,
    reuse_work: usize,
    smaller: Model,
}

/// What is needed of one operator at one world, and the rows that provide it.
#[derive(Default)]
struct Links {
    true_ones: Vec<Formula>,
    false_ones: Vec<Formula>,
    rows: Vec<Vec<World>>,
    is_queued: bool,
}

impl Pruning<'_> {
    /// The world's new number.
    fn keep(&mut self, sort: Sort, world: World) -> World {
        if let Some(&number) = self.numbers.get(&(sort, world)) {
            return number;
        }
        let kept = self.kept.entry(sort).or_default();
        let number = kept.len() as World;
        kept.push(world);
        self.numbers.insert((sort, world), number);
        self.smaller.grow(sort, number + 1);
        for &global in self.globals.iter().filter(|&&global| self.kernel.sort(global) == sort) {
            self.need(global, world);
        }
        number
    }

    fn need(&mut self, formula: Formula, world: World) {
        let fact = (self.kernel.literal(formula).formula(), world);
        if self.needed.insert(fact) {
            self.pending.push(fact);
        }
    }

    fn finish(mut self, original: &Model) -> Model {
        loop {
            while let Some((formula, world)) = self.pending.pop() {
                self.justify(formula, world, original);
            }
            let Some((op, world)) = self.unsettled.pop_front() else { break };
            self.settle(op, world);
        }
        let mut rows = Vec::new();
        for (&(op, source), links) in &self.links {
            let info = self.kernel.signature.op(op);
            for targets in &links.rows {
                let targets = info.args.iter().zip(targets).map(|(&sort, &target)| self.numbers[&(sort, target)]);
                rows.push((op, self.numbers[&(info.result, source)], targets.collect::<Vec<_>>()));
            }
        }
        rows.sort_unstable();
        rows.iter().for_each(|(op, source, targets)| self.smaller.relate(*op, *source, targets));
        self.smaller
    }

    fn justify(&mut self, formula: Formula, world: World, original: &Model) {
        let holds = self.original.holds(formula, world);
        match self.kernel.node(formula) {
            Node::Atom(prop) if holds && self.kernel.signature.symbol(prop).kind == Kind::Prop => {
                self.smaller.make_true(prop, self.numbers[&(self.kernel.sort(formula), world)]);
            }
            Node::Or(a, b) if holds => {
                let is_free = self.needed.contains(&(self.kernel.literal(b).formula(), world));
                let use_b = (is_free && self.original.holds(b, world)) || !self.original.holds(a, world);
                self.need(if use_b { b } else { a }, world);
            }
            Node::Or(a, b) => [a, b].into_iter().for_each(|part| self.need(part, world)),
            Node::At(j, a) => self.need(a, original.named(j)),
            Node::App(op) => {
                let links = self.links.entry((op, world)).or_default();
                if holds {
                    links.true_ones.push(formula);
                } else {
                    links.false_ones.push(formula);
                }
                if !links.is_queued {
                    links.is_queued = true;
                    self.unsettled.push_back((op, world));
                }
            }
            _ => {}
        }
    }

    /// A row led elsewhere may break a later need. It is then replaced, if need be by the original.
    fn settle(&mut self, op: Op, world: World) {
        let Some(Links { true_ones, false_ones, mut rows, .. }) = self.links.remove(&(op, world)) else { return };
        rows.retain(|row| false_ones.iter().all(|&app| self.false_argument(app, row).is_some()));
        for &app in &true_ones {
            let at = rows.iter().position(|row| self.false_argument(app, row).is_none()).unwrap_or(rows.len());
            if at == rows.len() {
                rows.push(self.new_row(app, world, &false_ones));
            }
            self.kernel.args(app).iter().zip(&rows[at]).for_each(|(&arg, &target)| self.need(arg, target));
        }
        for row in &rows {
            for &app in &false_ones {
                self.false_argument(app, row).into_iter().for_each(|(arg, target)| self.need(arg, target));
            }
        }
        self.links.insert((op, world), Links { true_ones, false_ones, rows, is_queued: false });
    }

    fn false_argument(&mut self, app: Formula, row: &[World]) -> Option<(Formula, World)> {
        let mut pairs = self.kernel.args(app).iter().copied().zip(row.iter().copied());
        pairs.find(|&(arg, target)| !self.original.holds(arg, target))
    }

    fn new_row(&mut self, app: Formula, world: World, false_ones: &[Formula]) -> Vec<World> {
        let mut row = self.original.witness(app, world).unwrap_or_default().to_vec();
        for (at, &arg) in self.kernel.args(app).iter().enumerate() {
            let (sort, own) = (self.kernel.sort(arg), row[at]);
            let candidates =
                if self.numbers.contains_key(&(sort, own)) { 0 } else { self.kept.get(&sort).map_or(0, Vec::len) };
            for candidate in 0..candidates {
                if self.reuse_work > REUSE_WORK {
                    break;
                }
                let before = self.original.work();
                row[at] = self.kept[&sort][candidate];
                let serves = self.original.holds(arg, row[at])
                    && false_ones.iter().all(|&other| self.false_argument(other, &row).is_some());
                self.reuse_work += 1 + self.original.work() - before;
                if serves {
                    break;
                }
                row[at] = own;
            }
            self.keep(sort, row[at]);
        }
        row
    }
}
