//! Terms as ordinary values. A long one is cut into parts, each with a definition and a lemma, so
//! that no declaration is deep and shared parts are written once.

use rustc_hash::{FxHashMap, FxHashSet};

use super::phrases::Text;
use super::reader::Reader;
use crate::kernel::{Formula, Kernel, Kind, Node, Symbol, deep};

/// A term becomes a part at this many nodes or this height, where a part inside counts as one.
const PART_NODES: usize = 200;
const PART_HEIGHT: usize = 24;
/// The height for one that holds a part. Its lemma nests as deep, which Coq elaborates in more than linear time.
const OUTER_PART_HEIGHT: usize = 5;

#[derive(Default)]
pub struct Parts {
    measures: FxHashMap<Formula, Measure>,
    declared: FxHashMap<Formula, Reference>,
    /// Those that the certificate does not have yet, inner ones first.
    pub new: Vec<Part>,
}

#[derive(Clone, Copy, Default)]
struct Measure {
    nodes: usize,
    height: usize,
    is_part: bool,
    holds_part: bool,
}

#[derive(Clone)]
struct Reference {
    name: Text,
    lemma: Text,
    symbols: Vec<Symbol>,
}

pub struct Part {
    pub name: Text,
    pub binders: Vec<Text>,
    pub carrier: Text,
    pub value: Text,
    pub lemma: Text,
    pub formula: String,
    /// The definition, applied to the values that the model gives its symbols.
    pub instance: Text,
    pub link: Text,
}

/// The props, nominals and free variables, in the order that they first occur.
pub fn free_symbols(kernel: &Kernel, formula: Formula) -> Vec<Symbol> {
    let (mut pending, mut seen, mut symbols) = (vec![formula], FxHashSet::default(), Vec::new());
    let (mut met, mut bound) = (FxHashSet::default(), FxHashSet::default());
    while let Some(next) = pending.pop() {
        if seen.insert(next) {
            match kernel.node(next) {
                Node::Atom(symbol) | Node::At(symbol, _) if met.insert(symbol) => symbols.push(symbol),
                Node::Forall(x, _) => drop(bound.insert(x)),
                _ => {}
            }
            pending.extend(kernel.parts(next).collect::<Vec<_>>().into_iter().rev());
        }
    }
    symbols.retain(|&symbol| kernel.signature.symbol(symbol).kind != Kind::Constant);
    symbols.retain(|&symbol| !bound.contains(&symbol) || kernel.occurs(symbol, formula));
    symbols
}

impl Reader<'_, '_> {
    fn measure(&mut self, term: Formula) -> Measure {
        let kernel = self.kernel();
        let (Node::App(op), false) = (kernel.node(term), self.literal) else { return Measure::default() };
        if let Some(&known) = self.parts.measures.get(&term) {
            return known;
        }
        let mut measure = Measure::default();
        for &arg in kernel.args(term) {
            let inner = deep(|| self.measure(arg));
            let (nodes, height) = if inner.is_part { (0, 0) } else { (inner.nodes, inner.height) };
            measure.nodes += nodes + 1;
            measure.height = measure.height.max(height + 1);
            measure.holds_part |= inner.is_part || inner.holds_part;
        }
        // A statement looks inside these.
        let (numbers, machine) = (self.standard.numbers, self.standard.machine);
        let opened = [numbers.le, numbers.eq].contains(&op)
            || machine.is_some_and(|machine| [machine.config, machine.compile_statement].contains(&op));
        let tallest = if measure.holds_part { OUTER_PART_HEIGHT } else { PART_HEIGHT };
        measure.is_part = !opened && (measure.nodes >= PART_NODES || measure.height >= tallest);
        self.parts.measures.insert(term, measure);
        measure
    }

    pub fn value(&mut self, term: Formula) -> Text {
        if !self.measure(term).is_part {
            return self.opened_value(term);
        }
        let Reference { name, symbols, .. } = self.part(term);
        let values: Vec<Text> = symbols.into_iter().map(|symbol| self.symbol(symbol)).collect();
        self.book.apply(name, self.standard.arguments().iter().chain(&values))
    }

    fn opened_value(&mut self, term: Formula) -> Text {
        let kernel = self.kernel();
        match kernel.node(term) {
            Node::App(op) => {
                let values: Vec<Text> = kernel.args(term).iter().map(|&arg| deep(|| self.value(arg))).collect();
                self.standard.applied(op, &values)
            }
            Node::Atom(symbol) => self.symbol(symbol),
            _ => unreachable!("a term is made of operators and state symbols"),
        }
    }

    /// A proof that the term denotes its value.
    pub fn denotes(&mut self, term: Formula) -> Text {
        if !self.measure(term).is_part {
            return self.opened_denotes(term);
        }
        let lemma = self.part(term).lemma;
        self.book.apply(lemma, &self.standard.arguments())
    }

    fn opened_denotes(&mut self, term: Formula) -> Text {
        if !self.measure(term).holds_part {
            return self.book.word("denotes_term");
        }
        let (book, args) = (self.book, self.kernel().args(term));
        let reach = |rest, &arg| book.say("reaches_term", &[&deep(|| self.denotes(arg)), &rest]);
        book.say("denotes_function", &[&args.iter().rev().fold(book.word("reaches_nil"), reach)])
    }

    fn part(&mut self, term: Formula) -> Reference {
        if let Some(known) = self.parts.declared.get(&term) {
            return known.clone();
        }
        let (kernel, symbols) = (self.kernel(), free_symbols(self.kernel(), term));
        let binder = |&symbol: &Symbol| self.book.say("binder", &[&self.symbol(symbol), &self.type_of(symbol)]);
        let binders = self.standard.binders().into_iter().chain(symbols.iter().map(binder)).collect();
        let (value, link) = (self.opened_value(term), self.opened_denotes(term));

        let number = self.parts.declared.len() + 1;
        let [name, lemma] = ["", "_denotes"].map(|suffix| self.names.global(&format!("part_{number}{suffix}")));
        let in_model: Vec<Text> = symbols.iter().map(|&symbol| self.in_model(symbol)).collect();
        let instance = self.book.apply(name.clone(), self.standard.arguments().iter().chain(&in_model));
        let reference = Reference { name: name.clone(), lemma: lemma.clone(), symbols };
        let (carrier, formula) = (self.standard.carrier(kernel.sort(term)), self.cx.formula(term));
        self.parts.new.push(Part { name, binders, carrier, value, lemma, formula, instance, link });
        self.parts.declared.insert(term, reference.clone());
        reference
    }
}
