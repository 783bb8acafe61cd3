//! Proofs that a formula lacks a symbol, is pure or is a term, with one lemma for each node.
//!
//! Nothing here decides whether a condition holds. If it does not, the kernel fails at a leaf.

use super::Context;
use super::arguments::{LACKS, TERM};
use super::term::Term;
use crate::kernel::{Formula, Fresh, Kind, Node, Sort, Symbol, deep};

impl Context<'_> {
    /// The statement that the formula lacks the nominal or free variable, or, given none, any prop.
    pub(super) fn lacking(&mut self, formula: Term, sought: Option<Symbol>) -> Term {
        let sought = match sought {
            None => self.terms.word("any_prop"),
            Some(symbol) => {
                let is_variable = self.kernel.signature.symbol(symbol).kind == Kind::Variable;
                let symbol = self.symbol_term(symbol);
                self.terms.inline(if is_variable { "free_variable" } else { "the_nominal" }, &[symbol])
            }
        };
        self.terms.inline("Lacks", &[formula, sought])
    }

    pub(super) fn lacks(&mut self, formula: Formula, sought: Option<Symbol>) -> Term {
        let kernel = self.kernel;
        let is_generic = kernel.has_parameter(formula) || sought.is_some_and(|x| kernel.signature.symbol(x).parameter);
        let key = (formula, sought, self.scope.filter(|_| is_generic));
        if let Some(&known) = self.known.lacks.get(&key) {
            return known;
        }
        let term = self.formula_term(formula);
        let statement = self.lacking(term, sought);
        let is_bound = matches!(kernel.node(formula), Node::Forall(x, _) if Some(x) == sought);
        let parts = kernel.parts(formula).filter(|_| !is_bound);
        let parts: Vec<Term> = parts.map(|part| deep(|| self.lacks(part, sought))).collect();
        let proof = match kernel.node(formula) {
            Node::Bot => self.by_computation("lacks_leaf", statement),
            Node::Atom(symbol) => self.atom_lacks(symbol, sought),
            Node::Not(_) => self.terms.proof("lacks_neg", &parts, statement),
            Node::Or(..) => self.terms.proof("lacks_or", &parts, statement),
            Node::App(_) => self.by_arguments(&LACKS, &[], &parts, statement),
            Node::At(j, _) => {
                let name = self.atom_lacks(j, sought);
                self.terms.proof("lacks_at", &[name, parts[0]], statement)
            }
            Node::Forall(..) => self.terms.proof(if is_bound { "lacks_bound" } else { "lacks_all" }, &parts, statement),
        };
        self.known.lacks.insert(key, proof);
        proof
    }

    pub(super) fn bot_lacks(&mut self, sort: Sort, sought: Option<Symbol>) -> Term {
        let bot = self.bot_term(sort);
        let statement = self.lacking(bot, sought);
        self.by_computation("lacks_leaf", statement)
    }

    /// By a condition of the rule in scope where there is one, and otherwise by computation.
    pub(super) fn atom_lacks(&mut self, within: Symbol, sought: Option<Symbol>) -> Term {
        let atom = self.atom_term(within);
        let statement = self.lacking(atom, sought);
        let Some(symbol) = sought else { return self.by_computation("lacks_leaf", statement) };
        let kernel = self.kernel;
        let (outer, inner) = (kernel.signature.symbol(within), kernel.signature.symbol(symbol));
        // A proof without parameters is shared with steps outside the rule, so it may assume nothing.
        let scope = self.scope.filter(|_| outer.parameter || inner.parameter);
        let conditions = scope.map_or(&[][..], |rule| &kernel.rule(rule).conditions);
        if conditions.contains(&Fresh { symbol, within }) {
            self.terms.hypothesis(statement)
        } else if outer.kind == inner.kind && conditions.contains(&Fresh { symbol: within, within: symbol }) {
            let swapped = self.atom_lacks(symbol, Some(within));
            let lemma = if inner.kind == Kind::Variable { "lacks_variable_swap" } else { "lacks_nominal_swap" };
            self.terms.proof(lemma, &[swapped], statement)
        } else if outer.parameter && (outer.kind, inner.kind) == (Kind::Constant, Kind::Nominal) {
            self.by_computation("lacks_other_sort", statement)
        } else {
            self.by_computation("lacks_leaf", statement)
        }
    }

    /// The statement that the formula is a term.
    pub(super) fn being_term(&mut self, formula: Term) -> Term {
        self.terms.inline("IsTerm Spec.Th", &[formula])
    }

    pub(super) fn is_term(&mut self, formula: Formula) -> Term {
        if let Some(&known) = self.known.terms.get(&formula) {
            return known;
        }
        let term = self.formula_term(formula);
        let statement = self.being_term(term);
        let proof = match self.kernel.node(formula) {
            Node::Atom(symbol) => self.atom_is_term(symbol),
            Node::App(op) => {
                let args: Vec<Term> = self.kernel.parts(formula).map(|arg| deep(|| self.is_term(arg))).collect();
                let op = self.terms.word(&self.op(op));
                let functional = self.terms.inline("Functional Spec.Th", &[op]);
                let functional = self.by_computation("declared_functional", functional);
                self.by_arguments(&TERM, &[functional], &args, statement)
            }
            _ => self.by_computation("term_leaf", statement),
        };
        self.known.terms.insert(formula, proof);
        proof
    }

    pub(super) fn atom_is_term(&mut self, symbol: Symbol) -> Term {
        let atom = self.atom_term(symbol);
        let statement = self.being_term(atom);
        match self.kernel.signature.symbol(symbol).kind {
            Kind::Term => self.terms.hypothesis(statement),
            _ => self.by_computation("term_leaf", statement),
        }
    }

    /// A lemma whose one premise is an equation that the kernel computes.
    pub(super) fn by_computation(&mut self, lemma: &str, statement: Term) -> Term {
        let evident = self.terms.evident();
        self.terms.proof(lemma, &[evident], statement)
    }
}
