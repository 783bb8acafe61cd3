//! Writes formulas in the notation that `Spec` declares, which is the same for both kernels.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::outline::{PartName, SpecOutline};
use crate::export::proofs::{Encoder, library_type};
use crate::export::term::notation::{Infix, Prefix, Tightness};
use crate::export::term::{Term, Word};
use crate::kernel::{Formula, Op, Symbol, deep};
use crate::theory::{Head, View};

const IFF: Infix = Infix::not_grouping(Word::shared("⟷"), 26);
const IMPLIES: Infix = Infix::grouping_right(Word::shared("⟶"), 27);
const OR: Infix = Infix::grouping_left(Word::shared("⋁"), 30);
const AND: Infix = Infix::grouping_left(Word::shared("⋀"), 35);
const NOT: Prefix = prefix("∼");
const AT: Prefix = prefix("@");
const FORALL: Prefix = prefix("∀");
const EXISTS: Prefix = prefix("∃");

const fn prefix(sign: &'static str) -> Prefix {
    const PREFIX: Tightness = 40;
    Prefix { sign: Word::shared(sign), tightness: PREFIX, operand: PREFIX }
}

/// A piece of the notation. Lean is slow to declare each, so it gets only those in use.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Sign {
    Iff,
    Implies,
    Or,
    And,
    Not,
    At,
    Forall,
    Exists,
}

/// An abbreviation, or a part of a large statement.
pub struct FormulaDefinition {
    pub name: String,
    pub binders: Vec<Term>,
    pub sort: String,
    pub body: Term,
}

/// Defines each abbreviation and part when a formula first needs it.
pub struct FormulaWriter<'a, 't> {
    pub encoder: &'a mut Encoder<'t>,
    outline: &'a SpecOutline<'t>,
    /// Each part that has been defined, as its name applied to its parameters.
    parts: FxHashMap<Formula, Term>,
    numbered_parts: usize,
    /// The names of the abbreviations with parameters that have been defined.
    abbreviations: FxHashMap<usize, Term>,
    pub duals: FxHashMap<Op, String>,
    pub signs: BTreeSet<Sign>,
    /// What the formulas written since these were last taken need defined, each after what it uses.
    pub definitions: Vec<FormulaDefinition>,
}

impl<'a, 't> FormulaWriter<'a, 't> {
    pub fn new(encoder: &'a mut Encoder<'t>, outline: &'a SpecOutline<'t>) -> Self {
        let mut duals = FxHashMap::default();
        for &op in &outline.duals {
            duals.insert(op, encoder.names.claim(&format!("{}_dual", encoder.kernel.signature.op(op).name)));
        }
        Self {
            encoder,
            outline,
            parts: FxHashMap::default(),
            numbered_parts: 0,
            abbreviations: FxHashMap::default(),
            duals,
            signs: BTreeSet::new(),
            definitions: Vec::new(),
        }
    }

    pub fn formula(&mut self, formula: Formula) -> Term {
        deep(|| match self.outline.parts.get(&formula) {
            Some(&name) => self.part(formula, name),
            None => self.view(self.outline.view(formula)),
        })
    }

    pub fn sort_of(&self, formula: Formula) -> String {
        self.encoder.names.sort(self.encoder.kernel.sort(formula)).to_owned()
    }

    pub fn symbol(&mut self, symbol: Symbol) -> Term {
        let encoder = &mut *self.encoder;
        if let Some(name) = encoder.names.symbol(symbol) {
            Term::name(name)
        } else if let Some(value) = encoder.theory.numeral_value(symbol) {
            Term::call("numeral", [Term::number(value)]).enclosed()
        } else {
            Term::name(encoder.names.parameter(&encoder.kernel.signature.symbol(symbol).name))
        }
    }

    pub fn binder(&mut self, symbol: Symbol) -> Term {
        let info = self.encoder.kernel.signature.symbol(symbol);
        let sort = Term::name(self.encoder.names.sort(info.sort));
        self.symbol(symbol).typed(Term::call(library_type(info.kind), [Term::name("Sg"), sort]))
    }

    fn view(&mut self, view: View) -> Term {
        match view {
            View::Top => Term::name("top"),
            View::Bot => Term::name("bot"),
            View::Atom(symbol) => self.symbol(symbol),
            View::Iff(a, b) => self.infix(Sign::Iff, &IFF, a, b),
            View::Implies(a, b) => self.infix(Sign::Implies, &IMPLIES, a, b),
            View::Or(a, b) => self.infix(Sign::Or, &OR, a, b),
            View::And(a, b) => self.infix(Sign::And, &AND, a, b),
            View::Not(a) => {
                self.signs.insert(Sign::Not);
                NOT.of(self.formula(a))
            }
            View::At(j, a) => self.subscripted(Sign::At, &AT, j, a),
            View::Forall(x, a) => self.subscripted(Sign::Forall, &FORALL, x, a),
            View::Exists(x, a) => self.subscripted(Sign::Exists, &EXISTS, x, a),
            View::Dual(op, args) => self.application(Term::name(self.duals[&op].as_str()), &args),
            View::Apply(Head::Op(op), args) => self.application(Term::name(self.encoder.names.function(op)), &args),
            View::Apply(Head::Abbreviation(at), args) => {
                let name = self.abbreviation(at);
                self.application(name, &args)
            }
        }
    }

    fn infix(&mut self, sign: Sign, infix: &'static Infix, left: Formula, right: Formula) -> Term {
        self.signs.insert(sign);
        infix.of(self.formula(left), self.formula(right))
    }

    fn subscripted(&mut self, sign: Sign, prefix: &'static Prefix, subscript: Symbol, body: Formula) -> Term {
        self.signs.insert(sign);
        prefix.with_subscript(self.symbol(subscript), self.formula(body))
    }

    fn application(&mut self, function: Term, args: &[Formula]) -> Term {
        function.apply(args.iter().map(|&arg| self.formula(arg)))
    }

    fn abbreviation(&mut self, at: usize) -> Term {
        if let Some(name) = self.abbreviations.get(&at) {
            return name.clone();
        }
        let theory = self.encoder.theory;
        let abbreviation = &theory.sugar.abbreviations[at];
        let name = self.encoder.names.claim_chosen(&abbreviation.name);
        self.define(&name, &abbreviation.parameters, abbreviation.body, theory.logical_view(abbreviation.body));
        let name = Term::name(name);
        self.abbreviations.insert(at, name.clone());
        name
    }

    /// The part's name, applied to its parameters. Proofs use that same definition, so the kernel never compares a
    /// statement with a proof's formula below it.
    fn part(&mut self, formula: Formula, name: PartName) -> Term {
        if let Some(known) = self.parts.get(&formula) {
            return known.clone();
        }
        let encoder = &mut *self.encoder;
        let name = match name {
            PartName::Abbreviation(at) => encoder.names.claim_chosen(&encoder.theory.sugar.abbreviations[at].name),
            PartName::Numbered => {
                self.numbered_parts += 1;
                encoder.names.claim(&format!("part_{}", self.numbered_parts))
            }
        };
        let in_proofs = encoder.formula(formula);
        let parameters = encoder.parameters_in(in_proofs);
        self.define(&name, &parameters, formula, self.outline.view(formula));
        self.encoder.graph.alias(in_proofs, &format!("Spec.{name}"));
        let applied = Term::name(name).apply(parameters.iter().map(|&parameter| self.symbol(parameter)));
        self.parts.insert(formula, applied.clone());
        applied
    }

    fn define(&mut self, name: &str, parameters: &[Symbol], formula: Formula, view: View) {
        let binders = parameters.iter().map(|&parameter| self.binder(parameter)).collect();
        let body = self.view(view);
        self.definitions.push(FormulaDefinition { name: name.to_owned(), binders, sort: self.sort_of(formula), body });
    }
}
