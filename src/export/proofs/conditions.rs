//! Proofs that a formula lacks a symbol, is pure or is a term, with one lemma for each node.
//!
//! A proof follows the formula down to its atoms, where the kernel computes the answer, or a derived rule's condition
//! gives it. Nothing here decides whether a condition holds. If it does not, the kernel fails at such a leaf.

use rustc_hash::FxHashMap;

use super::Encoder;
use super::graph::TermId;
use super::judgements::{IS_TERM, LACKS};
use crate::kernel::{Formula, Fresh, Kind, Node, RuleId, Sort, Substitution, Symbol, deep};

/// What a formula is shown to lack.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Sought {
    AnyProp,
    /// A nominal, or a variable where it is free.
    Symbol(Symbol),
}

/// What is put for a symbol: a formula, or a symbol that the kernel may never have made a formula of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Replacement {
    Formula(Formula),
    Symbol(Symbol),
}

impl Replacement {
    /// What the substitution makes of the symbol.
    pub fn of(symbol: Symbol, by: &Substitution) -> Self {
        by.get(symbol).map_or(Self::Symbol(symbol), Self::Formula)
    }

    pub fn term(self, encoder: &mut Encoder) -> TermId {
        match self {
            Self::Formula(formula) => encoder.formula(formula),
            Self::Symbol(symbol) => encoder.atom(symbol),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Absence {
    formula: Formula,
    sought: Sought,
    /// The rule whose conditions the proof may use.
    scope: Option<RuleId>,
}

#[derive(Default)]
pub struct SideConditions {
    /// The derived rule whose steps are being exported.
    pub scope: Option<RuleId>,
    absences: FxHashMap<Absence, TermId>,
    terms: FxHashMap<Formula, TermId>,
}

impl SideConditions {
    pub fn lacks(&mut self, encoder: &mut Encoder, formula: Formula, sought: Sought) -> TermId {
        let kernel = encoder.kernel;
        let seeks_parameter = matches!(sought, Sought::Symbol(x) if kernel.signature.symbol(x).parameter);
        // A proof without parameters is shared with steps outside the rule.
        let scope = if seeks_parameter || kernel.has_parameter(formula) { self.scope } else { None };
        let absence = Absence { formula, sought, scope };
        if let Some(&known) = self.absences.get(&absence) {
            return known;
        }
        let term = encoder.formula(formula);
        let statement = lacking(encoder, term, sought);
        let is_bound = matches!(kernel.node(formula), Node::Forall(x, _) if Sought::Symbol(x) == sought);
        let mut parts = Vec::new();
        if !is_bound {
            parts.extend(kernel.parts(formula).map(|part| deep(|| self.lacks(encoder, part, sought))));
        }
        let proof = match kernel.node(formula) {
            Node::Bot => encoder.graph.by_computation("lacks_leaf", statement),
            Node::Atom(symbol) => self.atom_lacks(encoder, symbol, sought),
            Node::Not(_) => encoder.graph.proof("lacks_neg", &parts, statement),
            Node::Or(..) => encoder.graph.proof("lacks_or", &parts, statement),
            Node::App(_) => LACKS.of_application(&mut encoder.graph, &[], &parts, statement),
            Node::At(j, _) => {
                let name = self.atom_lacks(encoder, j, sought);
                encoder.graph.proof("lacks_at", &[name, parts[0]], statement)
            }
            Node::Forall(..) if is_bound => encoder.graph.proof("lacks_bound", &[], statement),
            Node::Forall(..) => encoder.graph.proof("lacks_all", &parts, statement),
        };
        self.absences.insert(absence, proof);
        proof
    }

    /// By a condition of the rule in scope where there is one, and otherwise by computation.
    pub fn atom_lacks(&self, encoder: &mut Encoder, within: Symbol, sought: Sought) -> TermId {
        let atom = encoder.atom(within);
        let statement = lacking(encoder, atom, sought);
        let Sought::Symbol(symbol) = sought else { return encoder.graph.by_computation("lacks_leaf", statement) };
        let kernel = encoder.kernel;
        let (outer, inner) = (kernel.signature.symbol(within), kernel.signature.symbol(symbol));
        let conditions: &[Fresh] = match self.scope {
            Some(rule) if outer.parameter || inner.parameter => &kernel.rule(rule).conditions,
            // A proof without parameters is shared with steps outside the rule, so it may assume nothing.
            _ => &[],
        };
        if conditions.contains(&Fresh { symbol, within }) {
            encoder.graph.hypothesis(statement)
        } else if outer.kind == inner.kind && conditions.contains(&Fresh { symbol: within, within: symbol }) {
            let swapped = self.atom_lacks(encoder, symbol, Sought::Symbol(within));
            let lemma = if inner.kind == Kind::Variable { "lacks_variable_swap" } else { "lacks_nominal_swap" };
            encoder.graph.proof(lemma, &[swapped], statement)
        } else if outer.parameter && outer.kind == Kind::Constant && inner.kind == Kind::Nominal {
            encoder.graph.by_computation("lacks_other_sort", statement)
        } else {
            encoder.graph.by_computation("lacks_leaf", statement)
        }
    }

    pub fn replacement_lacks(&mut self, encoder: &mut Encoder, replacement: Replacement, sought: Symbol) -> TermId {
        match replacement {
            Replacement::Formula(formula) => self.lacks(encoder, formula, Sought::Symbol(sought)),
            Replacement::Symbol(symbol) => self.atom_lacks(encoder, symbol, Sought::Symbol(sought)),
        }
    }

    pub fn is_term(&mut self, encoder: &mut Encoder, formula: Formula) -> TermId {
        if let Some(&known) = self.terms.get(&formula) {
            return known;
        }
        let term = encoder.formula(formula);
        let statement = being_term(encoder, term);
        let proof = match encoder.kernel.node(formula) {
            Node::Atom(symbol) => atom_is_term(encoder, symbol),
            Node::App(op) => {
                let args = encoder.kernel.parts(formula).map(|arg| deep(|| self.is_term(encoder, arg)));
                let args: Vec<TermId> = args.collect();
                let op = encoder.op(op);
                let being_functional = encoder.graph.inline("Functional Spec.Th", &[op]);
                let is_functional = encoder.graph.by_computation("declared_functional", being_functional);
                IS_TERM.of_application(&mut encoder.graph, &[is_functional], &args, statement)
            }
            _ => encoder.graph.by_computation("term_leaf", statement),
        };
        self.terms.insert(formula, proof);
        proof
    }

    pub fn replacement_is_term(&mut self, encoder: &mut Encoder, replacement: Replacement) -> TermId {
        match replacement {
            Replacement::Formula(formula) => self.is_term(encoder, formula),
            Replacement::Symbol(symbol) => atom_is_term(encoder, symbol),
        }
    }
}

/// The statement that the formula lacks what is sought.
pub fn lacking(encoder: &mut Encoder, formula: TermId, sought: Sought) -> TermId {
    let sought = match sought {
        Sought::AnyProp => encoder.graph.word("any_prop"),
        Sought::Symbol(symbol) => {
            let head = if encoder.kind(symbol) == Kind::Variable { "free_variable" } else { "the_nominal" };
            let symbol = encoder.symbol(symbol);
            encoder.graph.inline(head, &[symbol])
        }
    };
    encoder.graph.inline("Lacks", &[formula, sought])
}

pub fn bot_lacks(encoder: &mut Encoder, sort: Sort, sought: Sought) -> TermId {
    let bot = encoder.bot(sort);
    let statement = lacking(encoder, bot, sought);
    encoder.graph.by_computation("lacks_leaf", statement)
}

/// The statement that the formula is a term.
pub fn being_term(encoder: &mut Encoder, formula: TermId) -> TermId {
    encoder.graph.inline("IsTerm Spec.Th", &[formula])
}

/// For a parameter that stands for terms, this is a hypothesis of its rule.
pub fn atom_is_term(encoder: &mut Encoder, symbol: Symbol) -> TermId {
    let atom = encoder.atom(symbol);
    let statement = being_term(encoder, atom);
    match encoder.kind(symbol) {
        Kind::Term => encoder.graph.hypothesis(statement),
        _ => encoder.graph.by_computation("term_leaf", statement),
    }
}
