//! The terms by which a kernel evaluates a formula on a finite frame. They speak of a frame `D`, of knowledge `V` about
//! the valuation, and of knowledge `A` about the variables.
//!
//! A formula's value is built from those of its operands, by one function of the library for each connective. A value
//! that is used twice or has grown large gets a name, so that it is computed once. What a value is depends on the
//! bindings of the variables, so each quantifier opens a new *layer* of names, and a closed subformula goes to a layer
//! of its own that all the others share. In a countermodel, a value that takes much work is also checked against what
//! Rust found and then replaced by that, so that no computation grows deep or large.

use rustc_hash::FxHashMap;

use super::findings::{CountermodelFindings, KnownTruths};
use crate::export::proofs::Encoder;
use crate::export::term::Term;
use crate::export::term::notation::LAMBDA;
use crate::kernel::{Formula, Kind, Node, Op, Symbol, deep};
use crate::theory::{Countermodel, Head, Scope, Theory, View};

/// The connectives of one term. Each carries its subformula as a type, so the cost is quadratic.
const MOST_NODES: usize = 16;
/// After this much work a value is written out.
const MOST_WORK: usize = 120;
/// So many rows cost about as much as a connective.
const ROWS_PER_NODE: usize = 16;

/// The layer of closed subformulas, and that of the whole formula.
const CLOSED: usize = 0;
const OUTER: usize = 1;

pub struct NamedValue {
    pub name: String,
    pub bindings: Term,
    pub sort: String,
    pub formula: String,
    pub body: Term,
    /// What it is checked against and replaced by, if it is written out.
    pub truths: Option<KnownTruths>,
}

/// The definitions that evaluate the formula in this model, and the term for its value.
pub fn in_model(encoder: &mut Encoder, countermodel: &Countermodel) -> (Vec<NamedValue>, Term) {
    let findings = CountermodelFindings::new(encoder.kernel, countermodel);
    ValueWriter::evaluate(encoder, countermodel.formula, Some(findings))
}

/// One term for the formula's value, whatever `D`, `V` and `A` are.
pub fn in_any_model(encoder: &mut Encoder, formula: Formula) -> Term {
    let (named, value) = ValueWriter::evaluate(encoder, formula, None);
    sharing(named, value)
}

/// The value, with the named ones bound around it.
fn sharing(named: Vec<NamedValue>, value: Term) -> Term {
    let mut term = value;
    for NamedValue { name, formula, body, .. } in named.into_iter().rev() {
        let rest = LAMBDA.of([Term::name(name)], term.enclosed().on_new_line(2));
        term = Term::call("vShared", [Term::name(formula), body, rest]);
    }
    term
}

#[derive(Clone)]
struct ValueTerm {
    term: Term,
    nodes: usize,
    /// What it takes to compute, starting from values that are written out.
    work: usize,
}

/// The values under one set of bindings.
struct ValueLayer {
    bindings: Term,
    known: FxHashMap<Formula, ValueTerm>,
    named: Vec<NamedValue>,
}

impl ValueLayer {
    fn new(bindings: Term) -> Self {
        Self { bindings, known: FxHashMap::default(), named: Vec::new() }
    }
}

struct ValueWriter<'a, 't> {
    encoder: &'a mut Encoder<'t>,
    findings: Option<CountermodelFindings<'a>>,
    /// How many formulas have each as an operand.
    uses: FxHashMap<Formula, usize>,
    variables: Scope,
    /// `CLOSED`, `OUTER`, and one for each binder around the current subformula.
    layers: Vec<ValueLayer>,
    names_given: usize,
}

impl<'a, 't> ValueWriter<'a, 't> {
    fn evaluate(
        encoder: &'a mut Encoder<'t>,
        formula: Formula,
        findings: Option<CountermodelFindings<'a>>,
    ) -> (Vec<NamedValue>, Term) {
        let layers = vec![ValueLayer::new(Term::call("unbound", [Term::name("D")])), ValueLayer::new(Term::name("A"))];
        let uses = count_uses(encoder.theory, formula);
        let mut writer = Self { encoder, findings, uses, variables: Scope::default(), layers, names_given: 0 };
        let value = writer.value(formula, OUTER).term;
        (writer.layers.into_iter().flat_map(|layer| layer.named).collect(), value)
    }

    fn value(&mut self, formula: Formula, layer: usize) -> ValueTerm {
        if let Some(known) = self.layers[layer].known.get(&formula) {
            return known.clone();
        }
        let kernel = self.encoder.kernel;
        let unnegated = kernel.as_not(formula).unwrap_or(formula);
        if matches!(kernel.node(unnegated), Node::Bot | Node::Atom(_)) {
            return self.compose(formula, layer);
        }
        let value = if layer != CLOSED && self.variables.free(kernel, formula).is_empty() {
            self.closed(formula, layer)
        } else {
            let value = deep(|| self.compose(formula, layer));
            let needs_name = self.uses[&formula] > 1 || value.nodes > MOST_NODES || self.is_written_out(&value, layer);
            if needs_name { self.name(formula, value, layer) } else { value }
        };
        self.layers[layer].known.insert(formula, value.clone());
        value
    }

    fn closed(&mut self, formula: Formula, layer: usize) -> ValueTerm {
        if layer != OUTER {
            // Without a name, it would be computed again for each value of the bound variable.
            *self.uses.entry(formula).or_default() += 1;
        }
        let closed = self.value(formula, CLOSED);
        ValueTerm { term: Term::call("vClosed", [self.bindings(layer), closed.term]), ..closed }
    }

    fn is_written_out(&self, value: &ValueTerm, layer: usize) -> bool {
        self.findings.is_some() && layer <= OUTER && value.work > MOST_WORK
    }

    fn name(&mut self, formula: Formula, value: ValueTerm, layer: usize) -> ValueTerm {
        self.names_given += 1;
        let name = format!("value_{}", self.names_given);
        let is_written_out = self.is_written_out(&value, layer);
        let truths = match &mut self.findings {
            Some(findings) if is_written_out => Some(findings.about(formula)),
            _ => None,
        };
        let reference =
            ValueTerm { term: Term::name(name.as_str()), nodes: 1, work: if is_written_out { 1 } else { value.work } };
        let named = NamedValue {
            name,
            bindings: self.bindings(layer),
            sort: self.sort_of(formula),
            formula: self.encoder.declared_formula(formula),
            body: value.term,
            truths,
        };
        self.layers[layer].named.push(named);
        reference
    }

    /// The value of the formula's top, over those of its operands.
    fn compose(&mut self, formula: Formula, layer: usize) -> ValueTerm {
        let view = self.encoder.theory.logical_view(formula);
        let operands: Vec<ValueTerm> = match view {
            View::Forall(_, body) | View::Exists(_, body) => vec![self.under_binder(body)],
            _ => operands(&view).into_iter().map(|operand| self.value(operand, layer)).collect(),
        };
        let nodes = 1 + operands.iter().map(|operand| operand.nodes).sum::<usize>();
        let work = operands.iter().map(|operand| operand.work).fold(self.own_work(&view), usize::saturating_add);
        let operands: Vec<Term> = operands.into_iter().map(|operand| operand.term).collect();

        let sort = Term::name(self.sort_of(formula));
        let term = match view {
            View::Top => self.leaf("vTop", layer).apply([sort]),
            View::Bot => self.leaf("vBot", layer).apply([sort]),
            View::Atom(symbol) => match self.encoder.kernel.signature.symbol(symbol).kind {
                Kind::Prop => self.leaf("vProp", layer).apply([sort, Term::natural(self.encoder.names.number(symbol))]),
                Kind::Variable => self.leaf("vVar", layer).apply([self.symbol(symbol)]),
                _ => self.leaf("vName", layer).apply([self.symbol(symbol)]),
            },
            View::Not(_) => Term::call("vNeg", operands),
            View::And(..) => Term::call("vAnd", operands),
            View::Or(..) => Term::call("vOr", operands),
            View::Implies(..) => Term::call("vImp", operands),
            View::Iff(..) => Term::call("vIff", operands),
            View::At(j, _) => Term::call("vAt", operands).apply([sort, self.symbol(j)]),
            View::Forall(x, _) => Term::call("vAll", [self.bindings(layer), self.symbol(x)]).apply(operands),
            View::Exists(x, _) => Term::call("vEx", [self.bindings(layer), self.symbol(x)]).apply(operands),
            View::Dual(op, _) if operands.len() == 1 => Term::call("vBox1", operands).apply([self.op(op)]),
            View::Dual(op, _) => Term::call("vBox", [self.list(operands, layer), self.op(op)]),
            View::Apply(Head::Op(op), _) if operands.len() == 1 => Term::call("vApp1", operands).apply([self.op(op)]),
            View::Apply(Head::Op(op), _) => Term::call("vApp", [self.list(operands, layer), self.op(op)]),
            View::Apply(Head::Abbreviation(_), _) => unreachable!("a logical view folds no abbreviation of the user's"),
        };
        ValueTerm { term, nodes, work }
    }

    /// The body's value, as a function of the bindings.
    fn under_binder(&mut self, body: Formula) -> ValueTerm {
        let layer = self.layers.len();
        let bindings = Term::name(format!("A{layer}"));
        self.layers.push(ValueLayer::new(bindings.clone()));
        let value = self.value(body, layer);
        let named = self.layers.pop().map(|layer| layer.named).unwrap_or_default();
        ValueTerm {
            nodes: value.nodes + named.len(),
            term: LAMBDA.of([bindings], sharing(named, value.term).enclosed()),
            work: value.work,
        }
    }

    fn own_work(&self, view: &View) -> usize {
        match (view, &self.findings) {
            (&(View::Dual(op, _) | View::Apply(Head::Op(op), _)), Some(findings)) => {
                1 + findings.model.row_count(op) / ROWS_PER_NODE
            }
            _ => 1,
        }
    }

    /// A function that has no operand to tell it the frame and what is known.
    fn leaf(&self, function: &'static str, layer: usize) -> Term {
        Term::call(function, [Term::name("D"), Term::name("V"), self.bindings(layer)])
    }

    fn list(&self, values: Vec<Term>, layer: usize) -> Term {
        Term::chain("vCons", values, self.leaf("vNil", layer))
    }

    fn bindings(&self, layer: usize) -> Term {
        self.layers[layer].bindings.clone()
    }

    fn sort_of(&self, formula: Formula) -> String {
        self.encoder.names.qualified_sort(self.encoder.kernel.sort(formula))
    }

    fn op(&self, op: Op) -> Term {
        Term::name(self.encoder.names.qualified_op(op))
    }

    fn symbol(&mut self, symbol: Symbol) -> Term {
        Term::name(self.encoder.declared_name(symbol))
    }
}

fn count_uses(theory: &Theory, root: Formula) -> FxHashMap<Formula, usize> {
    let (mut uses, mut pending) = (FxHashMap::default(), vec![root]);
    while let Some(formula) = pending.pop() {
        let count = uses.entry(formula).or_default();
        *count += 1;
        if *count == 1 {
            pending.extend(operands(&theory.logical_view(formula)));
        }
    }
    uses
}

fn operands(view: &View) -> Vec<Formula> {
    match *view {
        View::Top | View::Bot | View::Atom(_) => Vec::new(),
        View::Not(a) | View::At(_, a) | View::Forall(_, a) | View::Exists(_, a) => vec![a],
        View::And(a, b) | View::Or(a, b) | View::Implies(a, b) | View::Iff(a, b) => vec![a, b],
        View::Apply(_, ref args) | View::Dual(_, ref args) => args.clone(),
    }
}
