//! The terms by which a kernel evaluates a formula, each shared subformula once. They speak of a
//! frame `D`, of knowledge `V` about the valuation, and of knowledge `A` about the variables.

use rustc_hash::FxHashMap;

use super::masks::mask;
use crate::export::Context;
use crate::export::names::natural;
use crate::kernel::{Formula, Kernel, Kind, Node, Op, Symbol, deep};
use crate::theory::{Countermodel, Evaluator, Head, Scope, View, World};

/// The connectives of one term. Each carries its subformula as a type, so the cost is quadratic.
const MOST_NODES: usize = 16;
/// After this much work a value is written out, so that no computation grows deep or large.
const MOST_WORK: usize = 120;
/// So many rows cost about as much as a connective.
const ROWS_PER_NODE: usize = 16;

/// The bindings of closed subformulas, and those of the whole formula.
const CLOSED: usize = 0;
const OUTER: usize = 1;

/// A named value.
pub struct Step {
    pub name: String,
    pub bindings: String,
    pub sort: String,
    pub formula: String,
    pub body: String,
    /// The masks of worlds where it is true and false, which it is checked against and replaced by.
    pub masks: Option<(String, String)>,
}

/// The definitions that evaluate the formula in this model, and the term for its value.
pub fn in_model(cx: &mut Context, countermodel: &Countermodel) -> (Vec<Step>, String) {
    let mut writer = Writer::new(cx, countermodel.formula, Some(Findings::new(cx.kernel, countermodel)));
    let value = writer.value(countermodel.formula, OUTER).text;
    (writer.levels.into_iter().flat_map(|level| level.steps).collect(), value)
}

/// One term for the formula's value, whatever `D`, `V` and `A` are.
pub fn in_any_model(cx: &mut Context, formula: Formula) -> String {
    let mut writer = Writer::new(cx, formula, None);
    let value = writer.value(formula, OUTER).text;
    sharing(writer.levels.into_iter().flat_map(|level| level.steps).collect(), &value)
}

fn sharing(steps: Vec<Step>, value: &str) -> String {
    let opened =
        steps.iter().map(|Step { name, formula, body, .. }| format!("(vShared {formula} {body} (fun {name} =>\n  "));
    format!("{}{value}{}", opened.collect::<String>(), "))".repeat(steps.len()))
}

/// What evaluation in Rust found. Each finding follows from findings about the parts.
struct Findings<'a> {
    countermodel: &'a Countermodel,
    evaluator: Evaluator<'a>,
    truths: FxHashMap<Formula, Vec<(World, bool)>>,
}

impl<'a> Findings<'a> {
    fn new(kernel: &'a Kernel, countermodel: &'a Countermodel) -> Self {
        let (mut evaluator, mut truths) =
            (Evaluator::new(kernel, &countermodel.model), FxHashMap::<_, Vec<_>>::default());
        evaluator.holds(countermodel.formula, countermodel.world);
        evaluator
            .findings()
            .for_each(|(formula, world, truth)| truths.entry(formula).or_default().push((world, truth)));
        Self { countermodel, evaluator, truths }
    }

    /// The worlds where the formula is known to be true, and those where it is known to be false.
    fn masks(&mut self, kernel: &Kernel, formula: Formula) -> (String, String) {
        let (literal, worlds) = (kernel.literal(formula), 0..self.countermodel.model.size(kernel.sort(formula)));
        let mut found = self.truths.get(&literal.formula()).cloned().unwrap_or_default();
        match (kernel.node(literal.formula()), found.first()) {
            (Node::At(..), Some(&(_, truth))) => found = worlds.map(|world| (world, truth)).collect(),
            (Node::Bot | Node::Atom(_), _) => {
                found = worlds.map(|world| (world, self.evaluator.holds(literal.formula(), world))).collect()
            }
            _ => found.sort_unstable(),
        }
        let with = |wanted| mask(&found.iter().filter(|pair| pair.1 == wanted).map(|pair| pair.0).collect::<Vec<_>>());
        (with(literal.is_positive()), with(!literal.is_positive()))
    }
}

/// A term, as an argument.
#[derive(Clone)]
struct Value {
    text: String,
    nodes: usize,
    /// What it takes to compute, starting from values that are written out.
    work: usize,
}

/// The values under one set of bindings.
struct Level {
    bindings: String,
    known: FxHashMap<Formula, Value>,
    steps: Vec<Step>,
}

impl Level {
    fn new(bindings: impl Into<String>) -> Self {
        Self { bindings: bindings.into(), known: FxHashMap::default(), steps: Vec::new() }
    }
}

struct Writer<'a, 'b> {
    cx: &'a mut Context<'b>,
    findings: Option<Findings<'a>>,
    uses: FxHashMap<Formula, usize>,
    variables: Scope,
    /// `CLOSED`, `OUTER`, and one for each binder around the current subformula.
    levels: Vec<Level>,
    names: usize,
}

impl<'a, 'b> Writer<'a, 'b> {
    fn new(cx: &'a mut Context<'b>, root: Formula, findings: Option<Findings<'a>>) -> Self {
        let (mut uses, mut pending) = (FxHashMap::default(), vec![root]);
        while let Some(formula) = pending.pop() {
            let count: &mut usize = uses.entry(formula).or_default();
            *count += 1;
            if *count == 1 {
                pending.extend(operands(&cx.theory.logical_view(formula)));
            }
        }
        let levels = vec![Level::new("(unbound D)"), Level::new("A")];
        Self { cx, findings, uses, variables: Scope::default(), levels, names: 0 }
    }

    fn value(&mut self, formula: Formula, level: usize) -> Value {
        if let Some(known) = self.levels[level].known.get(&formula) {
            return known.clone();
        }
        let kernel = self.cx.kernel;
        let is_leaf = |formula| matches!(kernel.node(formula), Node::Bot | Node::Atom(_));
        if is_leaf(kernel.as_not(formula).unwrap_or(formula)) {
            return self.compose(formula, level);
        }
        let value = if level != CLOSED && self.variables.free(kernel, formula).is_empty() {
            *self.uses.entry(formula).or_default() += usize::from(level != OUTER);
            let closed = self.value(formula, CLOSED);
            Value { text: format!("(vClosed {} {})", self.levels[level].bindings, closed.text), ..closed }
        } else {
            let value = deep(|| self.compose(formula, level));
            let is_named = self.uses[&formula] > 1 || value.nodes > MOST_NODES || self.is_written_out(&value, level);
            if is_named { self.name(formula, value, level) } else { value }
        };
        self.levels[level].known.insert(formula, value.clone());
        value
    }

    fn is_written_out(&self, value: &Value, level: usize) -> bool {
        self.findings.is_some() && level <= OUTER && value.work > MOST_WORK
    }

    fn name(&mut self, formula: Formula, value: Value, level: usize) -> Value {
        self.names += 1;
        let (name, kernel, is_written_out) =
            (format!("value_{}", self.names), self.cx.kernel, self.is_written_out(&value, level));
        let masks = self.findings.as_mut().filter(|_| is_written_out).map(|findings| findings.masks(kernel, formula));
        let (bindings, sort) = (self.levels[level].bindings.clone(), self.cx.sort(kernel.sort(formula)));
        let formula = self.cx.formula(formula);
        self.levels[level].steps.push(Step { name: name.clone(), bindings, sort, formula, body: value.text, masks });
        Value { text: name, nodes: 1, work: if is_written_out { 1 } else { value.work } }
    }

    fn compose(&mut self, formula: Formula, level: usize) -> Value {
        let view = self.cx.theory.logical_view(formula);
        let (sort, known) =
            (self.cx.sort(self.cx.kernel.sort(formula)), format!("D V {}", self.levels[level].bindings));
        let parts: Vec<Value> = match view {
            View::Forall(_, body) | View::Exists(_, body) => vec![self.under_binder(body)],
            _ => operands(&view).into_iter().map(|part| self.value(part, level)).collect(),
        };
        let joined = parts.iter().map(|part| part.text.as_str()).collect::<Vec<_>>().join(" ");
        let listed = || {
            let opened: String = parts.iter().map(|part| format!("(vCons {} ", part.text)).collect();
            format!("{opened}(vNil {known}){}", ")".repeat(parts.len()))
        };
        let (bindings, mut own_work) = (self.levels[level].bindings.clone(), 1);
        let text = match view {
            View::Top => format!("(vTop {known} {sort})"),
            View::Bot => format!("(vBot {known} {sort})"),
            View::Atom(symbol) => match self.cx.kernel.signature.symbol(symbol).kind {
                Kind::Prop => format!("(vProp {known} {sort} {})", natural(self.cx.number(symbol))),
                Kind::Variable => format!("(vVar {known} {})", self.symbol(symbol)),
                _ => format!("(vName {known} {})", self.symbol(symbol)),
            },
            View::Not(_) => format!("(vNeg {joined})"),
            View::And(..) => format!("(vAnd {joined})"),
            View::Or(..) => format!("(vOr {joined})"),
            View::Implies(..) => format!("(vImp {joined})"),
            View::Iff(..) => format!("(vIff {joined})"),
            View::At(j, _) => format!("(vAt {joined} {sort} {})", self.symbol(j)),
            View::Forall(x, _) => format!("(vAll {bindings} {} {joined})", self.symbol(x)),
            View::Exists(x, _) => format!("(vEx {bindings} {} {joined})", self.symbol(x)),
            View::Dual(op, _) | View::Apply(Head::Op(op), _) => {
                own_work += self.rows(op) / ROWS_PER_NODE;
                let head = if matches!(view, View::Dual(..)) { "vBox" } else { "vApp" };
                let op = self.cx.op(op);
                if parts.len() == 1 {
                    format!("({head}1 {joined} {op})")
                } else {
                    format!("({head} {} {op})", listed())
                }
            }
            View::Apply(..) => unreachable!("a logical view folds no abbreviation of the user's"),
        };
        let work = parts.iter().fold(own_work, |work: usize, part| work.saturating_add(part.work));
        Value { text, nodes: 1 + parts.iter().map(|part| part.nodes).sum::<usize>(), work }
    }

    fn under_binder(&mut self, body: Formula) -> Value {
        let level = self.levels.len();
        self.levels.push(Level::new(format!("A{level}")));
        let value = self.value(body, level);
        let steps = self.levels.pop().map(|level| level.steps).unwrap_or_default();
        Value {
            nodes: value.nodes + steps.len(),
            text: format!("(fun A{level} => {})", sharing(steps, &value.text)),
            ..value
        }
    }

    fn rows(&self, op: Op) -> usize {
        self.findings.as_ref().map_or(0, |findings| findings.countermodel.model.row_count(op))
    }

    fn symbol(&mut self, symbol: Symbol) -> String {
        let term = self.cx.name_term(symbol);
        self.cx.terms.pin(term)
    }
}

fn operands(view: &View) -> Vec<Formula> {
    match *view {
        View::Top | View::Bot | View::Atom(_) => Vec::new(),
        View::Not(a) | View::At(_, a) | View::Forall(_, a) | View::Exists(_, a) => vec![a],
        View::And(a, b) | View::Or(a, b) | View::Implies(a, b) | View::Iff(a, b) => vec![a, b],
        View::Apply(_, ref args) | View::Dual(_, ref args) => args.clone(),
    }
}
