//! Writes formulas in the notation that `Spec` declares, which is the same for both kernels.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::Context;
use super::formulas::type_of;
use super::outline::Outline;
use crate::kernel::{Formula, Op, Symbol, deep};
use crate::theory::{Head, View};

/// How tightly each form binds.
const IFF: u8 = 1;
const IMPLIES: u8 = 2;
const OR: u8 = 3;
const AND: u8 = 4;
const PREFIX: u8 = 5;
const APPLICATION: u8 = 6;
const ATOM: u8 = 7;

/// A formula with a name.
pub(super) struct Definition {
    pub name: String,
    /// Each with its type.
    pub binders: Vec<(String, String)>,
    pub sort: String,
    pub body: String,
}

pub(super) struct Writer<'a, 'b> {
    pub context: &'a mut Context<'b>,
    outline: &'a Outline<'b>,
    parts: FxHashMap<Formula, String>,
    /// How many parts have a number for a name.
    numbered: usize,
    abbreviations: FxHashMap<usize, String>,
    pub duals: FxHashMap<Op, String>,
    /// The symbols of the notation in use. Lean is slow to declare each.
    pub signs: BTreeSet<&'static str>,
    /// What the formulas written since these were last taken need defined.
    pub definitions: Vec<Definition>,
}

impl<'a, 'b> Writer<'a, 'b> {
    pub fn new(context: &'a mut Context<'b>, outline: &'a Outline<'b>) -> Self {
        let signature = &context.kernel.signature;
        let dual = |&op: &Op| (op, context.names.claim(&format!("{}_dual", signature.op(op).name)));
        let duals = outline.duals.iter().map(dual).collect();
        let (parts, numbered, abbreviations, signs, definitions) = Default::default();
        Self { context, outline, parts, numbered, abbreviations, duals, signs, definitions }
    }

    pub fn formula(&mut self, formula: Formula) -> String {
        self.operand(formula, 0)
    }

    /// The formula as the argument of a function.
    pub fn argument(&mut self, formula: Formula) -> String {
        self.operand(formula, ATOM)
    }

    pub fn sort_of(&self, formula: Formula) -> String {
        self.context.names.sorts[self.context.kernel.sort(formula).index()].clone()
    }

    pub fn symbol(&mut self, symbol: Symbol) -> String {
        match (self.context.names.symbols.get(&symbol), self.context.theory.numeral_value(symbol)) {
            (Some(name), _) => name.clone(),
            (_, Some(value)) => format!("(numeral {value})"),
            _ => self.context.names.parameter(&self.context.kernel.signature.symbol(symbol).name),
        }
    }

    pub fn binder(&mut self, symbol: Symbol) -> (String, String) {
        let info = self.context.kernel.signature.symbol(symbol);
        (self.symbol(symbol), format!("{} Sg {}", type_of(info.kind), self.context.names.sorts[info.sort.index()]))
    }

    fn operand(&mut self, formula: Formula, least: u8) -> String {
        let (text, level) = deep(|| match self.outline.parts.get(&formula) {
            Some(&abbreviation) => {
                let text = self.part(formula, abbreviation);
                (text, if self.context.kernel.has_parameter(formula) { APPLICATION } else { ATOM })
            }
            None => self.view(self.outline.view(formula)),
        });
        if level < least { format!("({text})") } else { text }
    }

    fn view(&mut self, view: View) -> (String, u8) {
        match view {
            View::Top => ("top".into(), ATOM),
            View::Bot => ("bot".into(), ATOM),
            View::Atom(symbol) => (self.symbol(symbol), ATOM),
            View::Iff(a, b) => self.infix((a, IFF + 1), "⟷", IFF, (b, IFF + 1)),
            View::Implies(a, b) => self.infix((a, IMPLIES + 1), "⟶", IMPLIES, (b, IMPLIES)),
            View::Or(a, b) => self.infix((a, OR), "⋁", OR, (b, OR + 1)),
            View::And(a, b) => self.infix((a, AND), "⋀", AND, (b, AND + 1)),
            View::Not(a) => {
                self.signs.insert("∼");
                (format!("∼ {}", self.operand(a, PREFIX)), PREFIX)
            }
            View::At(j, a) => self.prefix("@", j, a),
            View::Forall(x, a) => self.prefix("∀", x, a),
            View::Exists(x, a) => self.prefix("∃", x, a),
            View::Dual(op, args) => self.application(self.duals[&op].clone(), &args),
            View::Apply(Head::Op(op), args) => {
                self.application(self.context.names.functions[op.index()].clone(), &args)
            }
            View::Apply(Head::Abbreviation(at), args) => {
                let name = self.abbreviation(at);
                self.application(name, &args)
            }
        }
    }

    fn infix(&mut self, left: (Formula, u8), sign: &'static str, level: u8, right: (Formula, u8)) -> (String, u8) {
        self.signs.insert(sign);
        (format!("{} {sign} {}", self.operand(left.0, left.1), self.operand(right.0, right.1)), level)
    }

    fn prefix(&mut self, sign: &'static str, symbol: Symbol, body: Formula) -> (String, u8) {
        self.signs.insert(sign);
        (format!("[{sign}{}] {}", self.symbol(symbol), self.operand(body, PREFIX)), PREFIX)
    }

    fn application(&mut self, mut text: String, args: &[Formula]) -> (String, u8) {
        for &arg in args {
            text.extend([" ", &self.argument(arg)]);
        }
        (text, if args.is_empty() { ATOM } else { APPLICATION })
    }

    fn abbreviation(&mut self, at: usize) -> String {
        if let Some(name) = self.abbreviations.get(&at) {
            return name.clone();
        }
        let (theory, abbreviation) = (self.context.theory, &self.context.theory.sugar.abbreviations[at]);
        let name = self.context.names.claim_chosen(&abbreviation.name);
        self.define(&name, &abbreviation.parameters, abbreviation.body, theory.logical_view(abbreviation.body));
        self.abbreviations.insert(at, name.clone());
        name
    }

    /// The part's name, applied to its parameters. Proofs use that same definition, so the kernel
    /// never compares a statement with a proof's formula below it.
    fn part(&mut self, formula: Formula, abbreviation: Option<usize>) -> String {
        if let Some(text) = self.parts.get(&formula) {
            return text.clone();
        }
        let theory = self.context.theory;
        self.numbered += usize::from(abbreviation.is_none());
        let name = match abbreviation {
            Some(at) => self.context.names.claim_chosen(&theory.sugar.abbreviations[at].name),
            None => self.context.names.claim(&format!("part_{}", self.numbered)),
        };
        let term = self.context.formula_term(formula);
        let free = &self.context.terms[term].free;
        let parameters = self.context.parameters.iter().filter(|(_, variable)| free.contains(variable));
        let mut parameters: Vec<Symbol> = parameters.map(|(&symbol, _)| symbol).collect();
        parameters.sort();
        self.define(&name, &parameters, formula, self.outline.view(formula));
        self.context.terms.alias(term, &format!("Spec.{name}"));
        let text = parameters.iter().fold(name, |text, &parameter| format!("{text} {}", self.symbol(parameter)));
        self.parts.insert(formula, text.clone());
        text
    }

    fn define(&mut self, name: &str, parameters: &[Symbol], formula: Formula, view: View) {
        let binders = parameters.iter().map(|&parameter| self.binder(parameter)).collect();
        let (body, _) = self.view(view);
        self.definitions.push(Definition { name: name.to_owned(), binders, sort: self.sort_of(formula), body });
    }
}
