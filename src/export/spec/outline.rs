//! Decides how statements are written: which abbreviations fold, and which parts get a definition of their own.
//!
//! Each formula is measured from its leaves up, as the tree that a kernel sees once it unfolds `⟷` and the
//! abbreviations. The parts of a formula are added to it lightest first, and one that would make it too heavy or too
//! deep is cut out, and from then on counts as a leaf everywhere. So no statement is deep, or large once unfolded.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::own_claims;
use crate::kernel::{Formula, Fresh, Op, Symbol, deep, is_small};
use crate::theory::{Claim, Head, Theory, View};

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

/// What a formula with a definition is called after.
#[derive(Clone, Copy)]
pub enum PartName {
    /// An abbreviation without parameters, by its index.
    Abbreviation(usize),
    Numbered,
}

/// What the top of a formula unfolds to.
struct Unfolding {
    /// Its weight without its operands.
    weight: usize,
    /// Each operand, and how many copies of it there are.
    operands: Vec<(Formula, usize)>,
}

/// What the body of an abbreviation weighs, and how often it has each parameter.
#[derive(Clone)]
struct AbbreviationSize {
    weight: usize,
    copies: Vec<usize>,
}

pub struct SpecOutline<'t> {
    theory: &'t Theory,
    /// The abbreviations with parameters that are small enough to keep.
    kept: Vec<usize>,
    extents: FxHashMap<Formula, Extent>,
    /// The formulas with a definition.
    pub parts: FxHashMap<Formula, PartName>,
    /// The symbols that are mentioned, parameters and numerals apart.
    pub symbols: FxHashSet<Symbol>,
    pub duals: BTreeSet<Op>,
    /// The abbreviations in use.
    abbreviations: FxHashMap<usize, AbbreviationSize>,
}

impl<'t> SpecOutline<'t> {
    /// Looks over everything that `Spec` will state.
    pub fn of(theory: &'t Theory) -> Self {
        let all = &theory.sugar.abbreviations;
        let is_kept = |&at: &usize| {
            !all[at].parameters.is_empty() && is_small(&theory.kernel, all[at].body, ABBREVIATION_NODES, |_| true)
        };
        let mut outline = Self {
            theory,
            kept: (0..all.len()).filter(is_kept).collect(),
            extents: FxHashMap::default(),
            parts: FxHashMap::default(),
            symbols: FxHashSet::default(),
            duals: BTreeSet::new(),
            abbreviations: FxHashMap::default(),
        };
        let (formulas, conditions) = stated(theory);
        for formula in formulas {
            outline.measure(formula);
        }
        for parameter in all.iter().flat_map(|abbreviation| &abbreviation.parameters) {
            outline.symbols.remove(parameter);
        }
        for Fresh { symbol, within } in conditions {
            outline.mention(symbol);
            outline.mention(within);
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

    fn mention(&mut self, symbol: Symbol) {
        if !self.theory.kernel.signature.symbol(symbol).parameter && self.theory.numeral_value(symbol).is_none() {
            self.symbols.insert(symbol);
        }
    }

    /// The extent that the formula adds where it is used.
    fn measure(&mut self, formula: Formula) -> Extent {
        if let Some(&known) = self.extents.get(&formula) {
            return known;
        }
        struct Operand {
            formula: Formula,
            copies: usize,
            extent: Extent,
        }
        let unfolding = self.unfold(self.view(formula));
        let mut operands = Vec::new();
        for (formula, copies) in unfolding.operands {
            operands.push(Operand { formula, copies, extent: deep(|| self.measure(formula)) });
        }
        operands.sort_by_key(|operand| operand.copies * operand.extent.weight);

        let mut total = Extent { weight: unfolding.weight, depth: 1 };
        for Operand { formula: operand, copies, mut extent } in operands {
            let is_too_much = total.weight + copies * extent.weight > MAX_WEIGHT || extent.depth >= MAX_DEPTH;
            // A definition cannot mention the parameters of an abbreviation.
            if is_too_much && extent.weight > LIGHT && !self.has_abbreviation_parameter(operand) {
                extent = self.cut(operand, PartName::Numbered);
            }
            total.weight += copies * extent.weight;
            total.depth = total.depth.max(extent.depth + 1);
        }
        self.extents.insert(formula, total);
        match self.theory.view_folding(formula, &self.kept) {
            View::Apply(Head::Abbreviation(at), args) if args.is_empty() => {
                self.cut(formula, PartName::Abbreviation(at))
            }
            _ => total,
        }
    }

    fn cut(&mut self, formula: Formula, name: PartName) -> Extent {
        let extent = Extent { weight: 1, depth: 1 };
        self.parts.entry(formula).or_insert(name);
        self.extents.insert(formula, extent);
        extent
    }

    fn has_abbreviation_parameter(&self, formula: Formula) -> bool {
        let (kernel, all) = (&self.theory.kernel, &self.theory.sugar.abbreviations);
        let is_parameter = |atom| self.abbreviations.keys().any(|&at| all[at].parameters.contains(&atom));
        let mut found = false;
        let could_be_in_a_body = is_small(kernel, formula, ABBREVIATION_NODES, |part| {
            found = found || kernel.as_atom(part).is_some_and(is_parameter);
            true
        });
        could_be_in_a_body && found
    }

    /// Also notes what the view mentions.
    fn unfold(&mut self, view: View) -> Unfolding {
        if let View::Atom(symbol) | View::At(symbol, _) | View::Forall(symbol, _) | View::Exists(symbol, _) = view {
            self.mention(symbol);
        }
        let once = |args: Vec<Formula>| args.into_iter().map(|arg| (arg, 1)).collect();
        let (weight, operands) = match view {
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
                let size = self.abbreviation(at);
                (size.weight, args.into_iter().zip(size.copies).collect())
            }
        };
        Unfolding { weight, operands }
    }

    /// The first use of an abbreviation measures its body too, since that will be written.
    fn abbreviation(&mut self, at: usize) -> AbbreviationSize {
        if let Some(known) = self.abbreviations.get(&at) {
            return known.clone();
        }
        let (kernel, abbreviation) = (&self.theory.kernel, &self.theory.sugar.abbreviations[at]);
        let mut size = AbbreviationSize { weight: 0, copies: vec![0; abbreviation.parameters.len()] };
        let mut pending = vec![abbreviation.body];
        while let Some(next) = pending.pop() {
            size.weight += 1;
            pending.extend(kernel.parts(next));
            if let Some(position) = abbreviation.parameters.iter().position(|&own| kernel.as_atom(next) == Some(own)) {
                size.copies[position] += 1;
            }
        }
        self.abbreviations.insert(at, size.clone());
        for (operand, _) in self.unfold(self.theory.logical_view(abbreviation.body)).operands {
            self.measure(operand);
        }
        size
    }
}

/// The formulas that `Spec` states, in order, and the conditions of its rules.
fn stated(theory: &Theory) -> (Vec<Formula>, Vec<Fresh>) {
    let kernel = &theory.kernel;
    let mut formulas: Vec<Formula> = kernel.axioms().iter().map(|&axiom| kernel.statement(axiom)).collect();
    let mut conditions = Vec::new();
    for (_, claim) in own_claims(theory) {
        match *claim {
            Claim::Axiom(_) => {}
            Claim::Theorem { ref hypotheses, conclusion, .. } => {
                formulas.extend(hypotheses);
                formulas.push(conclusion);
            }
            Claim::Rule(rule) => {
                let rule = kernel.rule(rule);
                formulas.extend(&rule.premises);
                formulas.push(kernel.statement(rule.conclusion));
                conditions.extend(&rule.conditions);
            }
        }
    }
    formulas.extend(theory.refuted.iter().map(|refuted| refuted.countermodel.formula));
    (formulas, conditions)
}
