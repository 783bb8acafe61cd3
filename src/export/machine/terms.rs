//! Reads a term of the logic as an ordinary value, and proves that it denotes that value.
//!
//! The kernel computes that for a short term. A part of a long one has a definition and a lemma of its own.

use rustc_hash::{FxHashMap, FxHashSet};

use super::names::{PlainNames, ScopeMark};
use super::parts::{PartChooser, TermMeasure};
use super::standard::Standard;
use super::words::*;
use crate::export::proofs::Encoder;
use crate::export::term::Term;
use crate::export::term::notation::{IMPLIES, LAMBDA};
use crate::kernel::{Formula, Kernel, Kind, Node, Symbol, deep};

/// How closely a statement follows its formula.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Fidelity {
    /// It has the shape of the claim that an obligation's evidence is about: nothing is regrouped or cut into parts.
    Literal,
    Readable,
}

/// The definition of a part, and the lemma that the part denotes it.
pub struct TermPart {
    pub name: String,
    pub binders: Vec<Term>,
    pub carrier: Term,
    pub value: Term,
    pub lemma: String,
    pub formula: String,
    /// The definition, applied to the values that the model gives its symbols.
    pub instance: Term,
    pub link: Term,
}

/// How to mention a part that has been declared.
#[derive(Clone)]
struct PartReference {
    /// Its definition and its lemma, each applied to the parameters of the frame.
    function: Term,
    lemma: Term,
    /// The further arguments of the definition.
    symbols: Vec<Symbol>,
}

pub struct TermReader<'a, 't> {
    pub encoder: &'a mut Encoder<'t>,
    pub standard: &'a Standard<'t>,
    pub names: PlainNames,
    /// What the props, nominals and variables stand for in the current statement.
    pub bound: FxHashMap<Symbol, Term>,
    pub fidelity: Fidelity,
    chooser: PartChooser<'t>,
    declared: FxHashMap<Formula, PartReference>,
    /// The parts that the certificate does not have yet, inner ones first.
    pub new_parts: Vec<TermPart>,
}

/// A rule's premise that holds of every value: a function whose argument only its type mentions.
pub fn for_any(link: Term) -> Term {
    LAMBDA.of([Term::hole()], link)
}

/// The props, nominals and free variables, in the order that they first occur.
pub fn free_symbols(kernel: &Kernel, formula: Formula) -> Vec<Symbol> {
    let (mut pending, mut seen) = (vec![formula], FxHashSet::default());
    let (mut symbols, mut met, mut quantified) = (Vec::new(), FxHashSet::default(), FxHashSet::default());
    while let Some(next) = pending.pop() {
        if !seen.insert(next) {
            continue;
        }
        match kernel.node(next) {
            Node::Atom(symbol) | Node::At(symbol, _) if met.insert(symbol) => symbols.push(symbol),
            Node::Forall(x, _) => {
                quantified.insert(x);
            }
            _ => {}
        }
        let parts: Vec<Formula> = kernel.parts(next).collect();
        pending.extend(parts.into_iter().rev());
    }
    symbols.retain(|&symbol| kernel.signature.symbol(symbol).kind != Kind::Constant);
    symbols.retain(|&symbol| !quantified.contains(&symbol) || kernel.occurs(symbol, formula));
    symbols
}

impl<'a, 't> TermReader<'a, 't> {
    pub fn new(encoder: &'a mut Encoder<'t>, standard: &'a Standard<'t>, names: PlainNames) -> Self {
        Self {
            encoder,
            standard,
            names,
            bound: FxHashMap::default(),
            fidelity: Fidelity::Readable,
            chooser: PartChooser::new(standard),
            declared: FxHashMap::default(),
            new_parts: Vec::new(),
        }
    }

    /// Frees the names that the last statement bound.
    pub fn forget_statement(&mut self) {
        self.names.leave(ScopeMark::OUTERMOST);
        self.bound.clear();
    }

    /// The value of a constant, or of a symbol that is bound.
    pub fn symbol(&self, symbol: Symbol) -> Term {
        match self.bound.get(&symbol) {
            Some(value) => value.clone(),
            None => self.standard.meanings.constant(symbol),
        }
    }

    pub fn symbols(&self, symbols: &[Symbol]) -> Vec<Term> {
        symbols.iter().map(|&symbol| self.symbol(symbol)).collect()
    }

    /// Names the symbol, and gives its binder.
    pub fn bind(&mut self, symbol: Symbol) -> Term {
        // The prover's own symbols start with a `?`.
        let written = self.encoder.kernel.signature.symbol(symbol).name.trim_start_matches('?');
        self.bound.insert(symbol, self.names.chosen_local(written));
        self.binder(symbol)
    }

    fn binder(&self, symbol: Symbol) -> Term {
        let info = self.encoder.kernel.signature.symbol(symbol);
        let carrier = self.standard.meanings.carrier(info.sort);
        self.symbol(symbol).typed(if info.kind == Kind::Prop { IMPLIES.of(carrier, PROP.term()) } else { carrier })
    }

    /// The symbol's sort and number.
    pub fn address(&self, symbol: Symbol) -> [Term; 2] {
        let (names, sort) = (&self.encoder.names, self.encoder.kernel.signature.symbol(symbol).sort);
        [Term::name(names.qualified_sort(sort)), Term::index(names.number(symbol))]
    }

    /// The value that an arbitrary model and assignment give the symbol.
    pub fn in_model(&self, symbol: Symbol) -> Term {
        let [sort, number] = self.address(symbol);
        match self.encoder.kernel.signature.symbol(symbol).kind {
            Kind::Prop => MODEL.term().field(VAL_PROP.term()).apply([sort, number]),
            Kind::Nominal => MODEL.term().field(VAL_NOMINAL.term()).apply([sort.clone(), NOMINAL.of([sort, number])]),
            _ => VALUES.of([sort.clone(), VARIABLE.of([sort, number])]),
        }
    }

    pub fn value(&mut self, term: Formula) -> Term {
        if !self.measure(term).is_part {
            return self.written_out(term);
        }
        let part = self.part(term);
        part.function.apply(self.symbols(&part.symbols))
    }

    /// A proof that the term denotes its value.
    pub fn denotes(&mut self, term: Formula) -> Term {
        if self.measure(term).is_part { self.part(term).lemma } else { self.denotes_written_out(term) }
    }

    fn measure(&mut self, term: Formula) -> TermMeasure {
        match self.fidelity {
            Fidelity::Literal => TermMeasure::default(),
            Fidelity::Readable => self.chooser.measure(term),
        }
    }

    /// The value, with its top written out even if it is a part.
    fn written_out(&mut self, term: Formula) -> Term {
        let kernel = self.encoder.kernel;
        match kernel.node(term) {
            Node::App(op) => {
                let values = kernel.args(term).iter().map(|&arg| deep(|| self.value(arg))).collect();
                self.standard.meanings.applied(op, values)
            }
            Node::Atom(symbol) => self.symbol(symbol),
            _ => unreachable!("a term is made of operators and state symbols"),
        }
    }

    fn denotes_written_out(&mut self, term: Formula) -> Term {
        if !self.measure(term).holds_part {
            return DENOTES_TERM.of([EVIDENT.term()]);
        }
        let mut reaches = REACHES_NIL.term();
        for &arg in self.encoder.kernel.args(term).iter().rev() {
            reaches = REACHES_TERM.of([deep(|| self.denotes(arg)), reaches]);
        }
        DENOTES_FUNCTION.of([EVIDENT.term(), for_any(reaches)])
    }

    /// Declares the part, unless that has been done.
    fn part(&mut self, term: Formula) -> PartReference {
        if let Some(known) = self.declared.get(&term) {
            return known.clone();
        }
        let (kernel, standard) = (self.encoder.kernel, self.standard);
        let symbols = free_symbols(kernel, term);
        let mut binders = standard.binders();
        binders.extend(symbols.iter().map(|&symbol| self.binder(symbol)));
        let value = self.written_out(term);
        let link = self.denotes_written_out(term);

        let number = self.declared.len() + 1;
        let name = self.names.global(&format!("part_{number}"));
        let lemma = self.names.global(&format!("part_{number}_denotes"));
        let reference = PartReference {
            function: Term::name(name.as_str()).apply(standard.arguments()),
            lemma: Term::name(lemma.as_str()).apply(standard.arguments()),
            symbols,
        };
        let instance = reference.function.clone().apply(reference.symbols.iter().map(|&symbol| self.in_model(symbol)));
        let (carrier, formula) = (standard.meanings.carrier(kernel.sort(term)), self.encoder.declared_formula(term));
        self.new_parts.push(TermPart { name, binders, carrier, value, lemma, formula, instance, link });
        self.declared.insert(term, reference.clone());
        reference
    }
}
