//! Reads a formula at a world of the standard frame: an ordinary statement, and a link, which is
//! the proof that the formula holds there exactly if the statement does.

use rustc_hash::FxHashMap;

use super::names::Names;
use super::phrases::{Phrasebook, Text};
use super::standard::Standard;
use super::terms::Parts;
use crate::export::Context;
use crate::kernel::{Formula, Kernel, Kind, Node, Op, Symbol, deep};
use crate::theory::View;

/// A statement is a tree, so one whose formula hides more than this by sharing is not written out.
const MOST_CONNECTIVES: usize = 20_000;
const MOST_DEPTH: usize = 1_100;

pub struct Reading {
    pub statement: Text,
    pub link: Text,
}

#[derive(Clone)]
pub enum World {
    Value(Text),
    Boolean(bool),
    /// A configuration with this memory and an empty stack, which the statement leaves out.
    Memory(Text),
}

pub struct Reader<'a, 'cx> {
    pub cx: &'a mut Context<'cx>,
    pub standard: &'a Standard<'cx>,
    pub book: &'static Phrasebook,
    pub names: Names,
    pub parts: Parts,
    pub bound: FxHashMap<Symbol, Text>,
    /// Whether the statement must keep the formula's shape, with no regrouping and no parts.
    pub literal: bool,
    connectives: usize,
    depth: usize,
}

/// What one argument of an operator adds to a reading.
enum Argument {
    Term(Text),
    /// `top`, as this binder.
    Anything(Text),
    /// This binder, of which the reading holds.
    Such(Text, Reading),
    /// The next arguments, up to `Resume`, are those of an inner function.
    Inside,
    Resume,
}

impl<'a, 'cx> Reader<'a, 'cx> {
    pub fn new(cx: &'a mut Context<'cx>, standard: &'a Standard<'cx>, names: Names) -> Self {
        let (parts, bound) = Default::default();
        Self { cx, standard, book: standard.book, names, parts, bound, literal: false, connectives: 0, depth: 0 }
    }

    pub fn kernel(&self) -> &'cx Kernel {
        &self.standard.theory.kernel
    }

    pub fn view(&self, formula: Formula) -> View {
        self.standard.theory.logical_view(formula)
    }

    /// Forgets the last statement's names.
    pub fn start(&mut self, literal: bool) {
        self.names.leave(0);
        self.bound.clear();
        (self.literal, self.connectives, self.depth) = (literal, 0, 0);
    }

    /// Reads one level further in, unless the statement has grown too large.
    pub fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.connectives += 1;
        (self.literal || self.connectives <= MOST_CONNECTIVES && self.depth <= MOST_DEPTH).then_some(())?;
        self.depth += 1;
        let result = deep(|| read(self));
        self.depth -= 1;
        result
    }

    pub fn symbol(&self, symbol: Symbol) -> Text {
        self.bound.get(&symbol).cloned().unwrap_or_else(|| self.standard.constant(symbol))
    }

    pub fn type_of(&self, symbol: Symbol) -> Text {
        let info = self.kernel().signature.symbol(symbol);
        let carrier = self.standard.carrier(info.sort);
        if info.kind == Kind::Prop { self.book.say("implies", &[&carrier, &self.book.word("prop")]) } else { carrier }
    }

    /// Names the symbol, and gives its binder.
    pub fn bind(&mut self, symbol: Symbol) -> Text {
        let name = self.names.chosen_local(self.kernel().signature.symbol(symbol).name.trim_start_matches('?'));
        let binder = self.book.say("binder", &[&name, &self.type_of(symbol)]);
        self.bound.insert(symbol, name);
        binder
    }

    /// The symbol's sort and number.
    pub fn address(&self, symbol: Symbol) -> [Text; 2] {
        let sort = self.kernel().signature.symbol(symbol).sort;
        [Text::atom(self.cx.sort(sort)), self.book.index(self.cx.number(symbol))]
    }

    /// The value that an arbitrary model and assignment give the symbol.
    pub fn in_model(&self, symbol: Symbol) -> Text {
        let phrase = match self.kernel().signature.symbol(symbol).kind {
            Kind::Prop => "prop_value",
            Kind::Nominal => "nominal_value",
            _ => "variable_value",
        };
        self.book.say(phrase, &self.address(symbol).each_ref())
    }

    /// Reads under a quantifier.
    pub fn quantified(
        &mut self,
        x: Symbol,
        [quantifier, rule]: [&str; 2],
        read: impl FnOnce(&mut Self) -> Option<Reading>,
    ) -> Option<Reading> {
        let (scope, outer) = (self.names.scope(), self.bound.get(&x).cloned());
        let binder = self.bind(x);
        let body = read(self)?;
        self.names.leave(scope);
        self.bound.extend(outer.map(|name| (x, name)));
        let statement = self.book.say(quantifier, &[&binder, &body.statement]);
        Some(Reading { statement, link: self.book.say(rule, &[&body.link]) })
    }

    pub fn joined(&self, [connective, rule]: [&str; 2], a: Reading, b: Reading) -> Reading {
        let statement = self.book.say(connective, &[&a.statement, &b.statement]);
        Reading { statement, link: self.book.say(rule, &[&a.link, &b.link]) }
    }

    /// The same statement, by one more rule.
    pub fn by(&self, rule: &str, reading: Reading) -> Reading {
        Reading { link: self.book.say(rule, &[&reading.link]), ..reading }
    }

    fn text(&self, world: &World) -> Text {
        match world {
            World::Value(text) | World::Memory(text) => text.clone(),
            World::Boolean(value) => self.book.word(&value.to_string()),
        }
    }

    pub fn says(&mut self, formula: Formula, world: &World) -> Option<Reading> {
        self.nested(|this| this.read(formula, world))
    }

    fn read(&mut self, formula: Formula, world: &World) -> Option<Reading> {
        let (kernel, book) = (self.kernel(), self.book);
        if kernel.is_term(formula) {
            return Some(self.term(formula, world));
        }
        if let Some((program, after)) = self.as_box(formula) {
            return self.every_run(program, after, world);
        }
        let view = self.view(formula);
        let mut join = |words, a, b| {
            let (a, b) = (self.says(a, world)?, self.says(b, world)?);
            Some(self.joined(words, a, b))
        };
        match (view, kernel.node(formula)) {
            (View::Or(a, b), _) => join(["or", "says_or"], a, b),
            (View::Implies(a, b), _) => join(["implies", "says_imp"], a, b),
            (View::Iff(a, b), _) => join(["iff", "says_iff"], a, b),
            (View::And(a, b), _) => self.conjunction(vec![b, a], world),
            (View::Top, _) => Some(Reading { statement: book.word("top"), link: book.word("says_top") }),
            (View::Forall(x, a), _) => self.quantified(x, ["forall", "says_all"], |this| this.says(a, world)),
            (View::Exists(x, a), _) => self.quantified(x, ["exists", "says_ex"], |this| this.says(a, world)),
            (_, Node::Not(a)) => {
                let Reading { statement, link } = self.says(a, world)?;
                Some(Reading { statement: book.say("not", &[&statement]), link: book.say("says_not", &[&link]) })
            }
            (_, Node::At(j, a)) => {
                let there =
                    self.standard.numbers.boolean(j).map_or_else(|| World::Value(self.symbol(j)), World::Boolean);
                self.says(a, &there).map(|reading| self.by("says_at", reading))
            }
            (_, Node::Atom(prop)) => Some(Reading {
                statement: book.apply(self.symbol(prop), [&self.text(world)]),
                link: book.word("says_prop"),
            }),
            (_, Node::App(op)) => self.application(op, kernel.args(formula), world),
            _ => Some(Reading { statement: book.word("bot"), link: book.word("says_bot") }),
        }
    }

    /// Formulas group to the left, and both kernels' statements to the right. The first conjunct is last.
    fn conjunction(&mut self, mut conjuncts: Vec<Formula>, world: &World) -> Option<Reading> {
        let first = conjuncts.pop()?;
        match self.view(first) {
            _ if conjuncts.is_empty() => self.says(first, world),
            View::And(a, b) if !self.literal => {
                conjuncts.extend([b, a]);
                self.nested(|this| this.conjunction(conjuncts, world)).map(|all| self.by("says_regrouped", all))
            }
            _ => {
                let (first, rest) = (self.says(first, world)?, self.nested(|this| this.conjunction(conjuncts, world))?);
                Some(self.joined(["and", "says_and"], first, rest))
            }
        }
    }

    pub fn term(&mut self, term: Formula, world: &World) -> Reading {
        let (book, denotes) = (self.book, self.denotes(term));
        let (statement, rule) = match world {
            World::Boolean(value) => self.comparison(term, *value),
            World::Memory(memory) => {
                let stored = self.value(self.kernel().args(term)[1]);
                (book.say("equal", &[memory, &stored]), "same_stack")
            }
            World::Value(value) => {
                let statement = book.say("equal", &[value, &self.value(term)]);
                return Reading { statement, link: book.say("says_term", &[&denotes]) };
            }
        };
        Reading { statement, link: book.say("says_term_as", &[&denotes, &book.word(rule)]) }
    }

    /// That a term of sort Bool has this value, and the lemma that lets it be put so.
    pub fn comparison(&mut self, term: Formula, value: bool) -> (Text, &'static str) {
        let (kernel, book, numbers) = (self.kernel(), self.book, self.standard.numbers);
        let constant = kernel.as_atom(term).and_then(|symbol| numbers.boolean(symbol));
        match (kernel.node(term), kernel.args(term), constant) {
            (Node::App(op), &[a, b], _) if op == numbers.le || op == numbers.eq => {
                let (a, b) = (self.value(a), self.value(b));
                match (op == numbers.le, value) {
                    (true, true) => (book.say("at_most", &[&a, &b]), "le_true"),
                    (true, false) => (book.say("less", &[&b, &a]), "le_false"),
                    (false, true) => (book.say("equal", &[&a, &b]), "equal_true"),
                    (false, false) => (book.say("not", &[&book.say("equal", &[&a, &b])]), "equal_false"),
                }
            }
            (.., Some(constant)) if constant == value => (book.word("top"), "same_flag"),
            (.., Some(_)) => (book.word("bot"), if value { "true_false" } else { "false_true" }),
            _ => (book.say("equal", &[&self.value(term), &book.word(&value.to_string())]), "flag_is"),
        }
    }

    /// `[program] after`, for a program that is a term.
    pub fn as_box(&self, formula: Formula) -> Option<(Formula, Formula)> {
        let (kernel, machine) = (self.kernel(), self.standard.machine?);
        let some_run = kernel.as_not(formula).filter(|&inner| kernel.node(inner) == Node::App(machine.exec))?;
        let &[program, not_after] = kernel.args(some_run) else { return None };
        Some((program, kernel.as_not(not_after)?)).filter(|_| kernel.is_term(program))
    }

    fn every_run(&mut self, program: Formula, after: Formula, world: &World) -> Option<Reading> {
        let (kernel, book, scope) = (self.kernel(), self.book, self.names.scope());
        let (name, carrier, run, end, rule);
        if let World::Memory(start) = world {
            (name, carrier) = (self.names.local("final"), book.word("sort Mem"));
            run = book.say("runs", &[&self.value(kernel.args(program)[0]), start, &name]);
            (end, rule) = (World::Memory(name.clone()), "says_run");
        } else {
            (name, carrier) = (self.names.local("after"), book.word("sort Config"));
            let program = self.value(program);
            run = self.standard.applied(self.standard.machine?.exec, &[program, name.clone(), self.text(world)]);
            (end, rule) = (World::Value(name.clone()), "says_box");
        }
        let (denotes, then) = (self.denotes(program), self.says(after, &end)?);
        self.names.leave(scope);
        let binder = book.say("binder", &[&name, &carrier]);
        let statement = book.say("forall", &[&binder, &book.say("implies", &[&run, &then.statement])]);
        Some(Reading { statement, link: book.say(rule, &[&denotes, &then.link]) })
    }

    /// An operator that is a relation, or whose arguments are not all terms.
    fn application(&mut self, op: Op, args: &[Formula], world: &World) -> Option<Reading> {
        let (book, scope, mut arguments) = (self.book, self.names.scope(), Vec::new());
        let mut values = self.arguments(args, &mut arguments)?;
        self.names.leave(scope);
        let functional = self.kernel().signature.op(op).functional;
        let (statement, rule) = match world {
            World::Memory(memory) => (book.say("equal", &[memory, &values[1]]), "reaches_memory"),
            _ if functional => {
                (book.say("equal", &[&self.text(world), &self.standard.applied(op, &values)]), "reaches_nil")
            }
            _ => {
                values.push(self.text(world));
                (self.standard.applied(op, &values), "reaches_nil")
            }
        };
        let around = |Reading { statement, link }, argument| match argument {
            Argument::Term(denotes) => Reading { statement, link: book.say("reaches_term", &[&denotes, &link]) },
            Argument::Inside => Reading { statement, link: book.say("reaches_inside", &[&link]) },
            Argument::Resume => Reading { statement, link: book.say("reaches_resume", &[&link]) },
            Argument::Anything(binder) => Reading {
                statement: book.say("exists", &[&binder, &statement]),
                link: book.say("reaches_top", &[&link]),
            },
            Argument::Such(binder, such) => {
                let both = self.joined(["and", "reaches_any"], such, Reading { statement, link });
                Reading { statement: book.say("exists", &[&binder, &both.statement]), ..both }
            }
        };
        let reading = arguments.into_iter().rev().fold(Reading { statement, link: book.word(rule) }, around);
        Some(self.by(if functional { "says_function" } else { "says_relation" }, reading))
    }

    fn arguments(&mut self, args: &[Formula], read: &mut Vec<Argument>) -> Option<Vec<Text>> {
        args.iter().map(|&arg| self.nested(|this| this.argument(arg, read))).collect()
    }

    fn argument(&mut self, arg: Formula, read: &mut Vec<Argument>) -> Option<Text> {
        let kernel = self.kernel();
        if kernel.is_term(arg) {
            read.push(Argument::Term(self.denotes(arg)));
            return Some(self.value(arg));
        }
        if let Node::App(op) = kernel.node(arg)
            && kernel.signature.op(op).functional
        {
            read.push(Argument::Inside);
            let values = self.arguments(kernel.args(arg), read)?;
            read.push(Argument::Resume);
            return Some(self.standard.applied(op, &values));
        }
        let name = self.names.local("value");
        let binder = self.book.say("binder", &[&name, &self.standard.carrier(kernel.sort(arg))]);
        read.push(match self.view(arg) {
            View::Top => Argument::Anything(binder),
            _ => Argument::Such(binder, self.says(arg, &World::Value(name.clone()))?),
        });
        Some(name)
    }
}
