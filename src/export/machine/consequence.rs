//! What a theorem about configurations says of the machine's runs.
//!
//! A valid formula holds in every model and at every world, so it holds in the one model that gives each of its symbols
//! the value of a bound name. The world is the configuration that its precondition gives, or else one more bound name.

use rustc_hash::FxHashSet;

use super::reader::{LinkedStatement, PlainReader, ProgramBox, Viewpoint};
use super::terms::{Fidelity, free_symbols};
use super::words::*;
use crate::export::term::Term;
use crate::export::term::notation::FORALL;
use crate::kernel::{Formula, Kind, Node, Symbol};
use crate::theory::machine::Machine;
use crate::theory::{Theory, View};

/// A statement that follows from a formula's validity, by reading it in one model at one world.
pub struct PlainConsequence {
    pub statement: Term,
    /// What it quantifies over first.
    pub variables: Vec<Term>,
    pub model: Term,
    pub assignment: Term,
    pub world: Term,
    pub link: Term,
}

impl PlainConsequence {
    /// `None` if the statement would be too large.
    pub fn of(reader: &mut PlainReader, machine: Machine, formula: Formula) -> Option<Self> {
        reader.start(Fidelity::Readable);
        let (kernel, meanings) = (reader.kernel, &reader.standard.meanings);
        let empty_stack = meanings.applied(machine.nil, Vec::new());
        let idle_stack = idle_stack(reader.standard.theory, machine, formula);
        let mut symbols = free_symbols(kernel, formula);
        // A variable that is given no value stands for the empty stack.
        if let Some(stack) = idle_stack.and_then(|stack| kernel.as_atom(stack)) {
            symbols.retain(|&symbol| symbol != stack);
            reader.terms.bound.insert(stack, empty_stack.clone());
        }
        let mut binders: Vec<Term> = symbols.iter().map(|&symbol| reader.terms.bind(symbol)).collect();
        let mut variables = reader.terms.symbols(&symbols);
        let (model, assignment) = valuation(reader, &symbols);

        // Without its stack, a configuration is just its memory.
        let omits_stack = idle_stack.is_some();
        let here = starting_term(reader, formula);
        let start = match here {
            Some(configuration) if omits_stack => reader.terms.value(kernel.args(configuration)[1]),
            Some(configuration) => reader.terms.value(configuration),
            None => {
                let (name, sort) =
                    if omits_stack { ("start", machine.memories) } else { ("before", machine.configurations) };
                let name = reader.terms.names.local(name);
                binders.push(name.clone().typed(meanings.carrier(sort)));
                variables.push(name.clone());
                name
            }
        };
        let (viewpoint, world) = if omits_stack {
            (Viewpoint::Memory(start.clone()), meanings.applied(machine.config, vec![empty_stack, start]))
        } else {
            (Viewpoint::Value(start.clone()), start)
        };
        let LinkedStatement { statement, link } = reader.implication(Vec::new(), formula, &viewpoint, here)?;
        Some(Self { statement: FORALL.of(binders, statement), variables, model, assignment, world, link })
    }
}

/// A model and an assignment that give each symbol the value of its name.
fn valuation(reader: &PlainReader, symbols: &[Symbol]) -> (Term, Term) {
    let mut model = ANY_MODEL.of([SIGNATURE.term(), reader.standard.term()]);
    let mut assignment = ANY_ASSIGNMENT.of([SIGNATURE.term(), reader.standard.term()]);
    for &symbol in symbols {
        let (address, value) = (reader.terms.address(symbol), reader.terms.symbol(symbol));
        match reader.kernel.signature.symbol(symbol).kind {
            Kind::Prop => model = WITH_PROP.of([model]).apply(address).apply([value]),
            Kind::Nominal => model = WITH_NOMINAL.of([model, NOMINAL.of(address), value]),
            _ => assignment = WITH_VARIABLE.of([assignment, VARIABLE.of(address), value]),
        }
    }
    (model, assignment)
}

/// The first hypothesis that is a term, and so gives the whole starting configuration.
fn starting_term(reader: &PlainReader, mut formula: Formula) -> Option<Formula> {
    while let View::Implies(hypothesis, rest) = reader.view(formula) {
        let term = reader.conjuncts(hypothesis).into_iter().find(|&conjunct| reader.kernel.is_term(conjunct));
        if term.is_some() {
            return term;
        }
        formula = rest;
    }
    None
}

/// The stack, if the formula only runs statements and all its configurations have one stack, `nil` or a free variable,
/// of which it says nothing else.
fn idle_stack(theory: &Theory, machine: Machine, formula: Formula) -> Option<Formula> {
    let kernel = &theory.kernel;
    let StackUses { stacks, elsewhere, quantified } = StackUses::of(theory, machine, formula)?;
    let (&stack, others) = stacks.split_first()?;
    if others.iter().any(|&other| other != stack) {
        return None;
    }
    let is_idle = match kernel.node(stack) {
        Node::App(op) => op == machine.nil,
        Node::Atom(x) => {
            let is_free_variable = kernel.signature.symbol(x).kind == Kind::Variable && !quantified.contains(&x);
            is_free_variable && !elsewhere.iter().any(|&other| kernel.occurs(x, other))
        }
        _ => false,
    };
    is_idle.then_some(stack)
}

/// Where a formula could mention a stack.
#[derive(Default)]
struct StackUses {
    /// Those of its configurations.
    stacks: Vec<Formula>,
    /// Its programs, memories and `@`-formulas.
    elsewhere: Vec<Formula>,
    quantified: Vec<Symbol>,
}

impl StackUses {
    /// `None` if the formula says anything of a configuration but what it is made of, and what statements do to it.
    fn of(theory: &Theory, machine: Machine, formula: Formula) -> Option<Self> {
        let (kernel, mut uses) = (&theory.kernel, Self::default());
        let (mut pending, mut seen) = (vec![formula], FxHashSet::default());
        while let Some(next) = pending.pop() {
            if !seen.insert(next) {
                continue;
            }
            if let Some(ProgramBox { program, after }) = ProgramBox::of(kernel, machine, next)
                && kernel.node(program) == Node::App(machine.compile_statement)
            {
                uses.elsewhere.push(program);
                pending.push(after);
                continue;
            }
            match (kernel.node(next), kernel.args(next)) {
                (Node::App(op), &[stack, memory]) if op == machine.config => {
                    uses.stacks.push(stack);
                    uses.elsewhere.push(memory);
                }
                (Node::App(_) | Node::Atom(_), _) => return None,
                (Node::At(..), _) => uses.elsewhere.push(next),
                _ => match theory.logical_view(next) {
                    View::And(a, b) | View::Implies(a, b) | View::Iff(a, b) => pending.extend([a, b]),
                    View::Forall(x, a) | View::Exists(x, a) => {
                        uses.quantified.push(x);
                        pending.push(a);
                    }
                    _ => pending.extend(kernel.parts(next)),
                },
            }
        }
        Some(uses)
    }
}
