//! Reads a formula at a world of the standard frame.
//!
//! A reading is an ordinary statement, and a *link*: the proof that the formula holds at that world exactly if the
//! statement does. Both are built along the formula, the link by one rule of the library file `Reading` for each step,
//! and the kernel checks that they meet. So a wrong statement cannot pass. A statement is a tree, where the formula may
//! share its parts, and so a reading gives up once it has grown too large.

use super::meanings::boolean;
use super::standard::Standard;
use super::terms::{Fidelity, TermReader, for_any};
use super::words::*;
use crate::export::term::notation::{AND, AT_MOST, EQUAL, EXISTS, FORALL, IFF, IMPLIES, Infix, LESS, NOT, OR};
use crate::export::term::{Term, Word};
use crate::kernel::{Formula, Kernel, Node, Op, Symbol, deep, leaves};
use crate::theory::View;
use crate::theory::machine::Machine;

const MOST_CONNECTIVES: usize = 20_000;
const MOST_DEPTH: usize = 1_100;

pub struct LinkedStatement {
    pub statement: Term,
    pub link: Term,
}

impl LinkedStatement {
    /// The same statement, by one more rule, which takes `first` and then the link so far.
    pub fn by(self, rule: Word, first: impl IntoIterator<Item = Term>) -> Self {
        Self { statement: self.statement, link: rule.of(first).apply([self.link]) }
    }

    /// The same statement, for a rule that asks for the link at every value or world.
    pub fn for_any(self) -> Self {
        Self { statement: self.statement, link: for_any(self.link) }
    }

    pub fn joined(self, connective: &'static Infix, rule: Word, other: Self) -> Self {
        Self { statement: connective.of(self.statement, other.statement), link: rule.of([self.link, other.link]) }
    }

    /// The link is the caller's to mend.
    pub fn map_statement(self, change: impl FnOnce(Term) -> Term) -> Self {
        Self { statement: change(self.statement), link: self.link }
    }
}

/// The world that a formula is read at.
#[derive(Clone)]
pub enum Viewpoint {
    Value(Term),
    Boolean(bool),
    /// A configuration with this memory and an empty stack, which the statement leaves out.
    Memory(Term),
}

impl Viewpoint {
    fn term(&self) -> Term {
        match self {
            Viewpoint::Value(term) | Viewpoint::Memory(term) => term.clone(),
            Viewpoint::Boolean(value) => boolean(*value),
        }
    }
}

/// `[program] after`, for a program that is a term.
pub struct ProgramBox {
    pub program: Formula,
    pub after: Formula,
}

impl ProgramBox {
    pub fn of(kernel: &Kernel, machine: Machine, formula: Formula) -> Option<Self> {
        let some_run = kernel.as_not(formula)?;
        let &[program, not_after] = kernel.args(some_run) else { return None };
        if kernel.node(some_run) != Node::App(machine.exec) || !kernel.is_term(program) {
            return None;
        }
        Some(Self { program, after: kernel.as_not(not_after)? })
    }
}

/// What one argument of an operator adds to a reading.
enum ReadArgument {
    /// A term, with the proof that it denotes its value.
    Term(Term),
    /// `top`, as this binder.
    Anything(Term),
    /// This binder, of which the statement holds.
    Such(Term, LinkedStatement),
    /// The next arguments, up to `Resume`, are those of an inner function.
    Inside,
    Resume,
}

impl ReadArgument {
    /// `rest` is the reading of the later arguments and the operator.
    fn before(self, rest: LinkedStatement) -> LinkedStatement {
        match self {
            ReadArgument::Term(denotes) => rest.by(REACHES_TERM, [denotes]),
            ReadArgument::Inside => rest.by(REACHES_INSIDE, [EVIDENT.term()]),
            ReadArgument::Resume => rest.by(REACHES_RESUME, []),
            ReadArgument::Anything(binder) => {
                rest.for_any().by(REACHES_TOP, []).map_statement(|rest| EXISTS.of([binder], rest))
            }
            ReadArgument::Such(binder, such) => {
                let both = such.for_any().joined(&AND, REACHES_ANY, rest.for_any());
                both.map_statement(|both| EXISTS.of([binder], both))
            }
        }
    }
}

/// A method that reads gives `None` if the statement would be too large.
pub struct PlainReader<'a, 't> {
    pub terms: TermReader<'a, 't>,
    pub standard: &'a Standard<'t>,
    pub kernel: &'t Kernel,
    /// The size of the current statement so far, and how far into it the reading is.
    connectives: usize,
    depth: usize,
}

impl<'a, 't> PlainReader<'a, 't> {
    pub fn new(terms: TermReader<'a, 't>) -> Self {
        Self { standard: terms.standard, kernel: terms.encoder.kernel, terms, connectives: 0, depth: 0 }
    }

    /// Begins a new statement.
    pub fn start(&mut self, fidelity: Fidelity) {
        self.terms.forget_statement();
        self.terms.fidelity = fidelity;
        self.connectives = 0;
        self.depth = 0;
    }

    pub fn is_literal(&self) -> bool {
        self.terms.fidelity == Fidelity::Literal
    }

    pub fn view(&self, formula: Formula) -> View {
        self.standard.theory.logical_view(formula)
    }

    /// Those that the user would see, and so not those of a `<->`.
    pub fn conjuncts(&self, formula: Formula) -> Vec<Formula> {
        leaves(formula, |part| match self.view(part) {
            View::And(a, b) => Some([a, b]),
            _ => None,
        })
    }

    /// Reads one level further in. An obligation's size was limited when it joined Λ, so a literal reading goes on.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.connectives += 1;
        let is_too_large = self.connectives > MOST_CONNECTIVES || self.depth > MOST_DEPTH;
        if is_too_large && !self.is_literal() {
            return None;
        }
        self.depth += 1;
        let result = deep(|| read(self));
        self.depth -= 1;
        result
    }

    /// Reads with the variable bound. Gives its binder, and the reading with its link for any value.
    pub fn under_binder(
        &mut self,
        x: Symbol,
        read: impl FnOnce(&mut Self) -> Option<LinkedStatement>,
    ) -> Option<(Term, LinkedStatement)> {
        let (scope, outer) = (self.terms.names.scope(), self.terms.bound.get(&x).cloned());
        let binder = self.terms.bind(x);
        let body = read(self)?;
        self.terms.names.leave(scope);
        if let Some(outer) = outer {
            self.terms.bound.insert(x, outer);
        }
        Some((binder, body.for_any()))
    }

    pub fn says(&mut self, formula: Formula, world: &Viewpoint) -> Option<LinkedStatement> {
        self.nested(|this| this.read(formula, world))
    }

    fn read(&mut self, formula: Formula, world: &Viewpoint) -> Option<LinkedStatement> {
        let kernel = self.kernel;
        if kernel.is_term(formula) {
            return Some(self.term(formula, world));
        }
        if let Some(machine) = self.standard.machine
            && let Some(program_box) = ProgramBox::of(kernel, machine, formula)
        {
            return self.every_run(machine, program_box, world);
        }
        Some(match (self.view(formula), kernel.node(formula)) {
            (View::Or(a, b), _) => self.says(a, world)?.joined(&OR, SAYS_OR, self.says(b, world)?),
            (View::Implies(a, b), _) => self.says(a, world)?.joined(&IMPLIES, SAYS_IMP, self.says(b, world)?),
            (View::Iff(a, b), _) => self.says(a, world)?.joined(&IFF, SAYS_IFF, self.says(b, world)?),
            (View::And(a, b), _) => self.conjunction(vec![b, a], world)?,
            (View::Top, _) => LinkedStatement { statement: TOP.term(), link: SAYS_TOP.term() },
            (View::Forall(x, a), _) => {
                let (binder, body) = self.under_binder(x, |this| this.says(a, world))?;
                body.by(SAYS_ALL, []).map_statement(|body| FORALL.of([binder], body))
            }
            (View::Exists(x, a), _) => {
                let (binder, body) = self.under_binder(x, |this| this.says(a, world))?;
                body.by(SAYS_EX, []).map_statement(|body| EXISTS.of([binder], body))
            }
            (_, Node::Not(a)) => self.says(a, world)?.by(SAYS_NOT, []).map_statement(|a| NOT.of(a)),
            (_, Node::At(j, a)) => {
                let there = match self.standard.numbers.boolean(j) {
                    Some(value) => Viewpoint::Boolean(value),
                    None => Viewpoint::Value(self.terms.symbol(j)),
                };
                self.says(a, &there)?.by(SAYS_AT, [])
            }
            (_, Node::Atom(prop)) => {
                LinkedStatement { statement: self.terms.symbol(prop).apply([world.term()]), link: SAYS_PROP.term() }
            }
            (_, Node::App(op)) => self.application(op, kernel.args(formula), world)?,
            _ => LinkedStatement { statement: BOT.term(), link: SAYS_BOT.term() },
        })
    }

    /// Formulas group to the left, and both kernels' statements to the right. The first conjunct is last.
    fn conjunction(&mut self, mut conjuncts: Vec<Formula>, world: &Viewpoint) -> Option<LinkedStatement> {
        let first = conjuncts.pop()?;
        if conjuncts.is_empty() {
            return self.says(first, world);
        }
        if let View::And(a, b) = self.view(first)
            && !self.is_literal()
        {
            conjuncts.extend([b, a]);
            return Some(self.nested(|this| this.conjunction(conjuncts, world))?.by(SAYS_REGROUPED, []));
        }
        let first = self.says(first, world)?;
        let rest = self.nested(|this| this.conjunction(conjuncts, world))?;
        Some(first.joined(&AND, SAYS_AND, rest))
    }

    /// Reads `hypotheses -> conclusion`, with an arrow for each conjunct of a hypothesis. The first hypothesis is last.
    /// The hypothesis `here`, which may still be inside the conclusion, names this very world, and is left out.
    pub fn implication(
        &mut self,
        mut hypotheses: Vec<Formula>,
        conclusion: Formula,
        world: &Viewpoint,
        here: Option<Formula>,
    ) -> Option<LinkedStatement> {
        self.nested(|this| {
            let Some(first) = hypotheses.pop() else {
                return match this.view(conclusion) {
                    View::Implies(a, b) if here.is_some() => this.implication(vec![a], b, world, here),
                    _ => this.says(conclusion, world),
                };
            };
            if let View::And(a, b) = this.view(first) {
                hypotheses.extend([b, a]);
                Some(this.implication(hypotheses, conclusion, world, here)?.by(SAYS_CURRY, []))
            } else if Some(first) == here {
                let denotes = this.terms.denotes(first);
                Some(this.implication(hypotheses, conclusion, world, None)?.by(SAYS_HERE, [denotes]))
            } else {
                let given = this.says(first, world)?;
                Some(given.joined(&IMPLIES, SAYS_IMP, this.implication(hypotheses, conclusion, world, here)?))
            }
        })
    }

    /// A term says that the world is its value.
    fn term(&mut self, term: Formula, world: &Viewpoint) -> LinkedStatement {
        let denotes = self.terms.denotes(term);
        match world {
            Viewpoint::Value(value) => {
                let statement = EQUAL.of(value.clone(), self.terms.value(term));
                LinkedStatement { statement, link: SAYS_TERM.of([denotes]) }
            }
            Viewpoint::Boolean(value) => self.truth_of(term, *value).by(SAYS_TERM_AS, [denotes]),
            Viewpoint::Memory(memory) => {
                let statement = EQUAL.of(memory.clone(), self.terms.value(self.kernel.args(term)[1]));
                LinkedStatement { statement, link: SAYS_TERM_AS.of([denotes, SAME_STACK.term()]) }
            }
        }
    }

    /// That a term of sort Bool has this value. The link is the lemma that lets the equation be put so.
    pub fn truth_of(&mut self, term: Formula, value: bool) -> LinkedStatement {
        let (kernel, numbers) = (self.kernel, self.standard.numbers);
        let constant = kernel.as_atom(term).and_then(|symbol| numbers.boolean(symbol));
        let (statement, lemma) = match (kernel.node(term), kernel.args(term), constant) {
            (Node::App(op), &[a, b], _) if op == numbers.le => {
                let (a, b) = (self.terms.value(a), self.terms.value(b));
                if value { (AT_MOST.of(a, b), LE_TRUE) } else { (LESS.of(b, a), LE_FALSE) }
            }
            (Node::App(op), &[a, b], _) if op == numbers.eq => {
                let equation = EQUAL.of(self.terms.value(a), self.terms.value(b));
                if value { (equation, EQUAL_TRUE) } else { (NOT.of(equation), EQUAL_FALSE) }
            }
            (.., Some(constant)) if constant == value => (TOP.term(), SAME_FLAG),
            (.., Some(_)) => (BOT.term(), if value { TRUE_FALSE } else { FALSE_TRUE }),
            _ => (EQUAL.of(self.terms.value(term), boolean(value)), FLAG_IS),
        };
        LinkedStatement { statement, link: lemma.term() }
    }

    /// `forall final, Runs p start final -> ..` where the stack is left out, and otherwise the same with `Exec`.
    fn every_run(&mut self, machine: Machine, program_box: ProgramBox, world: &Viewpoint) -> Option<LinkedStatement> {
        let ProgramBox { program, after } = program_box;
        let (meanings, scope) = (&self.standard.meanings, self.terms.names.scope());
        let (binder, run, end, rule);
        if let Viewpoint::Memory(start) = world {
            let name = self.terms.names.local("final");
            let statement = self.kernel.args(program)[0];
            binder = name.clone().typed(meanings.carrier(machine.memories));
            run = RUNS.of([self.terms.value(statement), start.clone(), name.clone()]);
            end = Viewpoint::Memory(name);
            rule = SAYS_RUN;
        } else {
            let name = self.terms.names.local("after");
            binder = name.clone().typed(meanings.carrier(machine.configurations));
            run = meanings.applied(machine.exec, vec![self.terms.value(program), name.clone(), world.term()]);
            end = Viewpoint::Value(name);
            rule = SAYS_BOX;
        }
        let denotes = self.terms.denotes(program);
        let then = self.says(after, &end)?;
        self.terms.names.leave(scope);
        Some(then.for_any().by(rule, [denotes]).map_statement(|then| FORALL.of([binder], IMPLIES.of(run, then))))
    }

    /// An operator that is a relation, or whose arguments are not all terms. An argument that is none gets an `exists`.
    fn application(&mut self, op: Op, args: &[Formula], world: &Viewpoint) -> Option<LinkedStatement> {
        let (meanings, scope) = (&self.standard.meanings, self.terms.names.scope());
        let mut arguments = Vec::new();
        let mut values = self.arguments(args, &mut arguments)?;
        self.terms.names.leave(scope);

        let is_function = self.kernel.signature.op(op).functional;
        let (statement, link) = if let Viewpoint::Memory(memory) = world {
            (EQUAL.of(memory.clone(), values[1].clone()), REACHES_AS.of([SAME_STACK.term()]))
        } else if is_function {
            (EQUAL.of(world.term(), meanings.applied(op, values)), REACHES_NIL.term())
        } else {
            values.push(world.term());
            (meanings.applied(op, values), REACHES_NIL.term())
        };
        let mut reading = LinkedStatement { statement, link };
        for argument in arguments.into_iter().rev() {
            reading = argument.before(reading);
        }
        Some(reading.by(if is_function { SAYS_FUNCTION } else { SAYS_RELATION }, [EVIDENT.term()]))
    }

    /// Gives the arguments' values, and adds to `read` what must be said of them.
    fn arguments(&mut self, args: &[Formula], read: &mut Vec<ReadArgument>) -> Option<Vec<Term>> {
        args.iter().map(|&arg| self.nested(|this| this.argument(arg, read))).collect()
    }

    fn argument(&mut self, arg: Formula, read: &mut Vec<ReadArgument>) -> Option<Term> {
        let (kernel, meanings) = (self.kernel, &self.standard.meanings);
        if kernel.is_term(arg) {
            read.push(ReadArgument::Term(self.terms.denotes(arg)));
            return Some(self.terms.value(arg));
        }
        if let Node::App(op) = kernel.node(arg)
            && kernel.signature.op(op).functional
        {
            read.push(ReadArgument::Inside);
            let values = self.arguments(kernel.args(arg), read)?;
            read.push(ReadArgument::Resume);
            return Some(meanings.applied(op, values));
        }
        let name = self.terms.names.local("value");
        let binder = name.clone().typed(meanings.carrier(kernel.sort(arg)));
        read.push(match self.view(arg) {
            View::Top => ReadArgument::Anything(binder),
            _ => ReadArgument::Such(binder, self.says(arg, &Viewpoint::Value(name.clone()))?),
        });
        Some(name)
    }
}
