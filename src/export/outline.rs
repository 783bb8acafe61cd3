//! Decides how statements are written: which abbreviations fold, and which parts get a definition of
//! their own so that no statement is deep, or large once the kernel unfolds it.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::formulas::is_small;
use crate::kernel::{Formula, Op, Symbol, deep};
use crate::theory::{Head, Theory, View};

const MAX_WEIGHT: usize = 600;
const MAX_DEPTH: usize = 30;
/// A part no heavier than this is never cut out.
const LIGHT: usize = 8;
/// The largest body of an abbreviation with parameters that is kept.
const ABBREVIATION_NODES: usize = 200;

/// The nodes and levels of a formula as a tree, down to the parts that have definitions.
#[derive(Clone, Copy)]
struct Extent {
    weight: usize,
    depth: usize,
}

pub(super) struct Outline<'a> {
    theory: &'a Theory,
    /// The abbreviations with parameters that are small enough to keep.
    kept: Vec<usize>,
    extents: FxHashMap<Formula, Extent>,
    /// The formulas with a definition, and the abbreviation that names one, if any.
    pub parts: FxHashMap<Formula, Option<usize>>,
    /// The props, nominals and variables that are mentioned, parameters apart.
    pub symbols: FxHashSet<Symbol>,
    pub duals: BTreeSet<Op>,
    /// For each abbreviation in use, its size and how often it has each parameter.
    abbreviations: FxHashMap<usize, (usize, Vec<usize>)>,
}

impl<'a> Outline<'a> {
    pub fn new(theory: &'a Theory, statements: impl Iterator<Item = Formula>) -> Self {
        let (extents, parts, symbols, duals, abbreviations) = Default::default();
        let all = &theory.sugar.abbreviations;
        let is_kept = |&at: &usize| {
            !all[at].parameters.is_empty() && is_small(&theory.kernel, all[at].body, ABBREVIATION_NODES, |_| true)
        };
        let kept = (0..all.len()).filter(is_kept).collect();
        let mut outline = Self { theory, kept, extents, parts, symbols, duals, abbreviations };
        for statement in statements {
            outline.measure(statement);
        }
        for parameter in theory.sugar.abbreviations.iter().flat_map(|abbreviation| &abbreviation.parameters) {
            outline.symbols.remove(parameter);
        }
        outline
    }

    /// How the top of the formula is written out. An abbreviation without parameters is a part instead.
    pub fn view(&self, formula: Formula) -> View {
        match self.theory.view_folding(formula, &self.kept) {
            View::Apply(Head::Abbreviation(_), args) if args.is_empty() => self.theory.logical_view(formula),
            view => view,
        }
    }

    pub fn mention(&mut self, symbol: Symbol) {
        if !self.theory.kernel.signature.symbol(symbol).parameter && self.theory.numeral_value(symbol).is_none() {
            self.symbols.insert(symbol);
        }
    }

    /// The extent that the formula adds where it is used.
    fn measure(&mut self, formula: Formula) -> Extent {
        if let Some(&known) = self.extents.get(&formula) {
            return known;
        }
        let (own, parts) = self.open(self.view(formula));
        let mut parts: Vec<_> =
            parts.into_iter().map(|(part, times)| (part, times, deep(|| self.measure(part)))).collect();
        parts.sort_by_key(|&(_, times, extent)| times * extent.weight);
        let mut total = Extent { weight: own, depth: 1 };
        for (part, times, mut extent) in parts {
            let is_too_much = total.weight + times * extent.weight > MAX_WEIGHT || extent.depth >= MAX_DEPTH;
            // A definition cannot mention the parameters of an abbreviation.
            if is_too_much && extent.weight > LIGHT && !self.has_abbreviation_parameter(part) {
                extent = self.cut(part, None);
            }
            total = Extent { weight: total.weight + times * extent.weight, depth: total.depth.max(extent.depth + 1) };
        }
        self.extents.insert(formula, total);
        match self.theory.view_folding(formula, &self.kept) {
            View::Apply(Head::Abbreviation(at), args) if args.is_empty() => self.cut(formula, Some(at)),
            _ => total,
        }
    }

    fn cut(&mut self, formula: Formula, abbreviation: Option<usize>) -> Extent {
        let extent = Extent { weight: 1, depth: 1 };
        self.parts.entry(formula).or_insert(abbreviation);
        self.extents.insert(formula, extent);
        extent
    }

    fn has_abbreviation_parameter(&self, formula: Formula) -> bool {
        let (kernel, abbreviations) = (&self.theory.kernel, &self.theory.sugar.abbreviations);
        let parameters = self.abbreviations.keys().flat_map(|&at| &abbreviations[at].parameters);
        let is_parameter = |part| kernel.as_atom(part).is_some_and(|atom| parameters.clone().any(|&own| own == atom));
        let found = std::cell::Cell::new(false);
        let is_part_of_a_body = is_small(kernel, formula, ABBREVIATION_NODES, |part| {
            found.set(found.get() || is_parameter(part));
            true
        });
        is_part_of_a_body && found.get()
    }

    /// Notes what the view mentions. Gives its own weight, and how often it unfolds to each part.
    fn open(&mut self, view: View) -> (usize, Vec<(Formula, usize)>) {
        if let View::Atom(symbol) | View::At(symbol, _) | View::Forall(symbol, _) | View::Exists(symbol, _) = view {
            self.mention(symbol);
        }
        let once = |args: Vec<Formula>| args.into_iter().map(|arg| (arg, 1)).collect();
        match view {
            View::Top | View::Bot | View::Atom(_) => (1, Vec::new()),
            View::Not(a) | View::At(_, a) | View::Forall(_, a) | View::Exists(_, a) => (1, vec![(a, 1)]),
            View::And(a, b) | View::Or(a, b) | View::Implies(a, b) => (2, vec![(a, 1), (b, 1)]),
            View::Iff(a, b) => (8, vec![(a, 2), (b, 2)]),
            View::Apply(Head::Op(_), args) => (1, once(args)),
            View::Dual(op, args) => {
                self.duals.insert(op);
                (2 + args.len(), once(args))
            }
            View::Apply(Head::Abbreviation(at), args) => {
                let (size, times) = self.abbreviation(at);
                (size, args.into_iter().zip(times).collect())
            }
        }
    }

    fn abbreviation(&mut self, at: usize) -> (usize, Vec<usize>) {
        if let Some(known) = self.abbreviations.get(&at) {
            return known.clone();
        }
        let (kernel, abbreviation) = (&self.theory.kernel, &self.theory.sugar.abbreviations[at]);
        let (mut pending, mut size, mut times) = (vec![abbreviation.body], 0, vec![0; abbreviation.parameters.len()]);
        while let Some(next) = pending.pop() {
            size += 1;
            pending.extend(kernel.parts(next));
            if let Some(position) = abbreviation.parameters.iter().position(|&own| kernel.as_atom(next) == Some(own)) {
                times[position] += 1;
            }
        }
        self.abbreviations.insert(at, (size, times.clone()));
        for (part, _) in self.open(self.theory.logical_view(abbreviation.body)).1 {
            self.measure(part);
        }
        (size, times)
    }
}
