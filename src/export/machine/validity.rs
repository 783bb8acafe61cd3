//! Plain statements for valid formulas: one that suffices for an axiom, and one that follows from a theorem.

use rustc_hash::FxHashSet;

use super::phrases::Text;
use super::reader::{Reader, Reading, World};
use super::terms::free_symbols;
use crate::kernel::{Formula, Kind, Node, Symbol};
use crate::theory::View;
use crate::theory::machine::Machine;

/// A statement from which the formula's validity follows.
pub struct Sufficient {
    pub statement: Text,
    /// What it quantifies over first, and the values that an arbitrary model gives those.
    pub variables: Vec<Text>,
    pub values: Vec<Text>,
    pub link: Text,
}

/// A statement that follows from the formula's validity, by reading it in one model at one world.
pub struct Consequence {
    pub statement: Text,
    pub variables: Vec<Text>,
    pub model: Text,
    pub assignment: Text,
    pub world: Text,
    pub link: Text,
}

impl Reader<'_, '_> {
    /// With `literal`, the statement has the shape of the claim that `arith::stated` gives.
    pub fn sufficient(&mut self, formula: Formula, literal: bool) -> Option<Sufficient> {
        self.start(literal);
        let symbols = free_symbols(self.kernel(), formula);
        let binders: Vec<Text> = symbols.iter().map(|&symbol| self.bind(symbol)).collect();
        let Reading { statement, link } = self.everywhere(Vec::new(), formula)?;
        Some(Sufficient {
            statement: self.book.bind("forall", &binders, statement),
            variables: symbols.iter().map(|&symbol| self.symbol(symbol)).collect(),
            values: symbols.iter().map(|&symbol| self.in_model(symbol)).collect(),
            link,
        })
    }

    /// Reads `hypotheses -> conclusion` at every world. The first hypothesis is last.
    fn everywhere(&mut self, mut hypotheses: Vec<Formula>, conclusion: Formula) -> Option<Reading> {
        self.nested(|this| {
            let Some(first) = hypotheses.pop() else { return this.conclusion(conclusion) };
            if this.standard.theory.is_rigid(first) {
                let (given, rest) = (this.rigid(first)?, this.everywhere(hypotheses, conclusion)?);
                return Some(this.joined(["implies", "suffices_given"], given, rest));
            }
            if let View::And(a, b) = this.view(first) {
                hypotheses.extend([b, a]);
                return this.everywhere(hypotheses, conclusion).map(|reading| this.by("suffices_curry", reading));
            }
            let (denotes, world) = (this.denotes(first), World::Value(this.value(first)));
            let rest = this.implication(hypotheses, conclusion, &world, None)?;
            Some(Reading { link: this.book.say("suffices_here", &[&denotes, &rest.link]), ..rest })
        })
    }

    fn conclusion(&mut self, formula: Formula) -> Option<Reading> {
        let (theory, kernel, book) = (self.standard.theory, self.kernel(), self.book);
        let terms = |a, b| kernel.is_term(a) && kernel.is_term(b);
        let fixes_world = |a| {
            let first = self.conjuncts(a).into_iter().find(|&conjunct| !theory.is_rigid(conjunct));
            first.is_none_or(|first| kernel.is_term(first) && !self.literal)
        };
        match self.view(formula) {
            View::Implies(a, b) if terms(a, b) => Some(self.equation("suffices_imp", a, b)),
            View::Iff(a, b) if terms(a, b) => Some(self.equation("suffices_iff", a, b)),
            View::Implies(a, b) if fixes_world(a) => self.everywhere(vec![a], b),
            View::Forall(x, a) => self.quantified(x, ["forall", "suffices_all"], |this| this.everywhere(Vec::new(), a)),
            _ if theory.is_rigid(formula) => self.rigid(formula).map(|reading| self.by("suffices_rigid", reading)),
            _ if kernel.sort(formula) == self.standard.numbers.bool => {
                let (yes, no) =
                    (self.says(formula, &World::Boolean(true))?, self.says(formula, &World::Boolean(false))?);
                Some(self.joined(["and", "suffices_both"], yes, no))
            }
            _ => {
                let name = self.names.local("world");
                let binder = book.say("binder", &[&name, &self.standard.carrier(kernel.sort(formula))]);
                let Reading { statement, link } = self.says(formula, &World::Value(name))?;
                Some(self.by("suffices_says", Reading { statement: book.say("forall", &[&binder, &statement]), link }))
            }
        }
    }

    fn rigid(&mut self, formula: Formula) -> Option<Reading> {
        self.says(formula, &World::Value(Text::atom("_")))
    }

    fn equation(&mut self, rule: &str, a: Formula, b: Formula) -> Reading {
        let (statement, reason) = if self.kernel().sort(a) == self.standard.numbers.bool {
            let [(a, a_rule), (b, b_rule)] = [a, b].map(|side| self.comparison(side, true));
            let reason = self.book.say("equal_flags", &[&self.book.word(a_rule), &self.book.word(b_rule)]);
            (self.book.say("iff", &[&a, &b]), reason)
        } else {
            (self.book.say("equal", &[&self.value(a), &self.value(b)]), self.book.word("itself"))
        };
        Reading { statement, link: self.book.say(rule, &[&self.denotes(a), &self.denotes(b), &reason]) }
    }

    fn conjuncts(&self, formula: Formula) -> Vec<Formula> {
        let (mut pending, mut seen, mut conjuncts) = (vec![formula], FxHashSet::default(), Vec::new());
        while let Some(next) = pending.pop() {
            match self.view(next) {
                _ if !seen.insert(next) => {}
                View::And(a, b) => pending.extend([b, a]),
                _ => conjuncts.push(next),
            }
        }
        conjuncts
    }

    /// Reads `hypotheses -> conclusion` at one world. The hypothesis `here` names that very world,
    /// and is left out.
    fn implication(
        &mut self,
        mut hypotheses: Vec<Formula>,
        conclusion: Formula,
        world: &World,
        here: Option<Formula>,
    ) -> Option<Reading> {
        self.nested(|this| match hypotheses.pop().map(|first| (first, this.view(first))) {
            None => match this.view(conclusion) {
                View::Implies(a, b) if here.is_some() => this.implication(vec![a], b, world, here),
                _ => this.says(conclusion, world),
            },
            Some((_, View::And(a, b))) => {
                hypotheses.extend([b, a]);
                this.implication(hypotheses, conclusion, world, here).map(|reading| this.by("says_curry", reading))
            }
            Some((first, _)) if Some(first) == here => {
                let (denotes, rest) = (this.denotes(first), this.implication(hypotheses, conclusion, world, None)?);
                Some(Reading { link: this.book.say("says_here", &[&denotes, &rest.link]), ..rest })
            }
            Some((first, _)) => {
                let (given, rest) = (this.says(first, world)?, this.implication(hypotheses, conclusion, world, here)?);
                Some(this.joined(["implies", "says_imp"], given, rest))
            }
        })
    }

    /// What a theorem of sort Config says about runs.
    pub fn consequence(&mut self, formula: Formula, machine: Machine) -> Option<Consequence> {
        self.start(false);
        let (kernel, book) = (self.kernel(), self.book);
        let idle_stack = self.idle_stack(formula, machine);
        let mut symbols = free_symbols(kernel, formula);
        // A variable that is given no value stands for the empty stack.
        if let Some(stack) = idle_stack.and_then(|stack| kernel.as_atom(stack)) {
            symbols.retain(|&symbol| symbol != stack);
            self.bound.insert(stack, book.word("op nil ValStack"));
        }
        let mut binders: Vec<Text> = symbols.iter().map(|&symbol| self.bind(symbol)).collect();
        let mut variables: Vec<Text> = symbols.iter().map(|&symbol| self.symbol(symbol)).collect();
        let (model, assignment) = self.valuation(&symbols);

        let here = self.starting_term(formula);
        let start = match here {
            Some(term) => self.value(if idle_stack.is_some() { kernel.args(term)[1] } else { term }),
            None => {
                let (name, sort) = if idle_stack.is_some() { ("start", "sort Mem") } else { ("before", "sort Config") };
                variables.push(self.names.local(name));
                binders.push(book.say("binder", &[variables.last()?, &book.word(sort)]));
                variables.last()?.clone()
            }
        };
        let (read_at, world) = match idle_stack {
            Some(_) => (
                World::Memory(start.clone()),
                self.standard.applied(machine.config, &[book.word("op nil ValStack"), start]),
            ),
            None => (World::Value(start.clone()), start),
        };
        let Reading { statement, link } = self.implication(Vec::new(), formula, &read_at, here)?;
        Some(Consequence {
            statement: book.bind("forall", &binders, statement),
            variables,
            model,
            assignment,
            world,
            link,
        })
    }

    /// A model and an assignment that give each symbol the value of its name.
    fn valuation(&self, symbols: &[Symbol]) -> (Text, Text) {
        let [mut model, mut assignment] =
            ["any_model", "any_assignment"].map(|any| self.book.say(any, &[&self.standard.packed()]));
        for &symbol in symbols {
            let (phrase, extended) = match self.kernel().signature.symbol(symbol).kind {
                Kind::Prop => ("with_prop", &mut model),
                Kind::Nominal => ("with_nominal", &mut model),
                _ => ("with_variable", &mut assignment),
            };
            let [sort, number] = self.address(symbol);
            *extended = self.book.say(phrase, &[extended, &sort, &number, &self.symbol(symbol)]);
        }
        (model, assignment)
    }

    /// The first hypothesis that is a term, and so gives the whole starting configuration.
    fn starting_term(&self, mut formula: Formula) -> Option<Formula> {
        loop {
            let View::Implies(a, b) = self.view(formula) else { return None };
            if let Some(term) = self.conjuncts(a).into_iter().find(|&conjunct| self.kernel().is_term(conjunct)) {
                return Some(term);
            }
            formula = b;
        }
    }

    /// The stack, if the formula only runs statements and all its configurations have one stack,
    /// `nil` or a free variable, of which it says nothing else.
    fn idle_stack(&self, formula: Formula, machine: Machine) -> Option<Formula> {
        let kernel = self.kernel();
        let (mut pending, mut seen) = (vec![formula], FxHashSet::default());
        let (mut stacks, mut others, mut bound) = (FxHashSet::default(), Vec::new(), Vec::new());
        while let Some(next) = pending.pop() {
            match (self.as_box(next), kernel.node(next), kernel.args(next)) {
                _ if !seen.insert(next) => {}
                (Some((program, after)), ..) if kernel.node(program) == Node::App(machine.compile_statement) => {
                    others.push(program);
                    pending.push(after);
                }
                (_, Node::App(op), &[stack, memory]) if op == machine.config => {
                    stacks.insert(stack);
                    others.push(memory);
                }
                (_, Node::App(_) | Node::Atom(_), _) => return None,
                (_, Node::At(..), _) => others.push(next),
                _ => match self.view(next) {
                    View::And(a, b) | View::Implies(a, b) | View::Iff(a, b) => pending.extend([a, b]),
                    View::Forall(x, a) | View::Exists(x, a) => {
                        bound.push(x);
                        pending.push(a);
                    }
                    _ => pending.extend(kernel.parts(next)),
                },
            }
        }
        let stack = stacks.iter().copied().next().filter(|_| stacks.len() == 1)?;
        let is_idle = |x: Symbol| {
            let is_variable = kernel.signature.symbol(x).kind == Kind::Variable;
            is_variable && !bound.contains(&x) && others.iter().all(|&other| !kernel.occurs(x, other))
        };
        (kernel.node(stack) == Node::App(machine.nil) || kernel.as_atom(stack).is_some_and(is_idle)).then_some(stack)
    }
}
