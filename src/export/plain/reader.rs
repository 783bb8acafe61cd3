//! The standard translation: what a formula says of a world, in ordinary logic.
//!
//! Each statement comes with a [`Reading`], which names the rule of the library file `Translation` for each step that
//! led to it. The kernel computes a formula and a statement from the reading, and compares both with those written. So
//! the two must be built alike, down to the grouping of conjunctions, and a wrong statement cannot pass.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::definitions::{Argument, Definitions};
use super::statement::{Local, Name, Plain, Quantifier, Role, Sign};
use crate::export::spec::SpecOutline;
use crate::kernel::{Formula, Kind, Node, Op, Sort, Symbol, deep};
use crate::theory::arithmetic::Numbers;
use crate::theory::{Head, Theory, View};

/// A term of the library's module `Read`, still without the names of any one certificate.
#[derive(Clone)]
pub enum Reading {
    Rule(&'static str, Rc<[Reading]>),
    Op(Op),
    /// A prop by its number, a nominal or constant as a name, and a variable as such.
    Symbol(Symbol),
    /// One that has a definition of its own, as its formula has in `Spec`.
    Part(Formula),
    /// The proof that an operator is functional.
    Computed,
    /// The proof that a premise says the same at every world.
    Rigid,
}

pub fn rule(name: &'static str, operands: impl IntoIterator<Item = Reading>) -> Reading {
    Reading::Rule(name, operands.into_iter().collect())
}

#[derive(Clone)]
pub struct Linked<T = Plain> {
    pub plain: T,
    pub reading: Reading,
}

/// What stands before the conclusion of an implication.
#[derive(Clone)]
pub enum Step {
    Forall(Name),
    Premise(Plain),
}

/// How a premise is taken apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Premises {
    Whole,
    /// An arrow for each conjunct.
    Curried,
    /// Likewise, and the worlds of its diamonds are bound by `forall`.
    Flattened,
}

pub struct Reader<'a> {
    pub theory: &'a Theory,
    /// Says which abbreviations and parts get definitions. Without it none does.
    pub outline: Option<&'a SpecOutline<'a>>,
    /// `None` if the sorts of `nat` are read like any others.
    pub numbers: Option<Numbers>,
    /// The values of the state variables that are bound here, innermost last.
    pub(super) bound: Vec<(Symbol, Plain)>,
    /// What stands for the parameters, in the body of an abbreviation.
    pub(super) arguments: FxHashMap<Symbol, Argument>,
    pub(super) definitions: Definitions,
    locals: usize,
}

/// `steps`, and then the conclusion.
pub fn after(steps: Vec<Step>, conclusion: Plain) -> Plain {
    let (mut statement, mut binders) = (conclusion, Vec::new());
    for step in steps.into_iter().rev() {
        match step {
            Step::Forall(name) => binders.insert(0, name),
            Step::Premise(premise) => {
                statement = Sign::Implies.of(premise, Quantifier::Forall.of(std::mem::take(&mut binders), statement));
            }
        }
    }
    Quantifier::Forall.of(binders, statement)
}

impl<'a> Reader<'a> {
    pub fn new(theory: &'a Theory, outline: Option<&'a SpecOutline<'a>>, numbers: Option<Numbers>) -> Self {
        let (bound, arguments, definitions) = Default::default();
        Self { theory, outline, numbers, bound, arguments, definitions, locals: 0 }
    }

    pub fn local(&mut self, sort: Sort, role: Role) -> Name {
        self.locals += 1;
        Name::Local(Local { number: self.locals, sort, role })
    }

    pub fn sort(&self, formula: Formula) -> Sort {
        self.theory.kernel.sort(formula)
    }

    /// The top of the formula. `None` for a part, which is not looked into.
    pub fn view(&mut self, formula: Formula) -> Option<View> {
        if self.is_part(formula) { None } else { Some(self.unfolded(formula)) }
    }

    pub fn is_term(&self, formula: Formula) -> bool {
        let kernel = &self.theory.kernel;
        kernel.is_term(formula)
            || !self.arguments.is_empty()
                && match kernel.node(formula) {
                    Node::Atom(symbol) => self.arguments.get(&symbol).is_some_and(|argument| argument.is_term),
                    Node::App(op) => {
                        kernel.signature.op(op).functional && kernel.args(formula).iter().all(|&arg| self.is_term(arg))
                    }
                    _ => false,
                }
    }

    /// The one world where a term holds.
    pub fn term(&mut self, term: Formula) -> Linked {
        deep(|| match self.view(term) {
            None => self.part(term, None),
            Some(view) => self.term_as(view),
        })
    }

    pub(super) fn term_as(&mut self, view: View) -> Linked {
        match view {
            View::Atom(symbol) => match self.arguments.get(&symbol) {
                Some(argument) => Linked { plain: Plain::name(argument.name), reading: argument.reading.clone() },
                None => {
                    let is_variable = self.theory.kernel.signature.symbol(symbol).kind == Kind::Variable;
                    let reading = rule(if is_variable { "state_variable" } else { "named" }, [Reading::Symbol(symbol)]);
                    Linked { plain: self.symbol(symbol), reading }
                }
            },
            View::Apply(Head::Abbreviation(at), args) => self.abbreviation(at, &args, None),
            View::Apply(Head::Op(op), args) => {
                let args: Vec<Linked> = args.iter().map(|&arg| self.term(arg)).collect();
                let next = |rest, arg: &Linked| rule("next_term", [arg.reading.clone(), rest]);
                let all = args.iter().rev().fold(rule("no_terms", []), next);
                let reading = rule("applied", [Reading::Op(op), Reading::Computed, all]);
                Linked { plain: self.function(op, args.into_iter().map(|arg| arg.plain).collect()), reading }
            }
            _ => unreachable!("a term is a symbol or an application"),
        }
    }

    /// The predicate or the world that a symbol stands for here.
    pub(super) fn symbol(&self, symbol: Symbol) -> Plain {
        if let Some((_, value)) = self.bound.iter().rev().find(|(variable, _)| *variable == symbol) {
            return value.clone();
        }
        if let Some(value) = self.numbers.and_then(|numbers| numbers.boolean(symbol)) {
            return Plain::Boolean(value);
        }
        match self.theory.numeral_value(symbol).map(Plain::Number) {
            Some(number) if self.numbers.is_some() => number,
            Some(number) => {
                Plain::Apply(Name::Numerals(self.theory.kernel.signature.symbol(symbol).sort), Rc::new([number]))
            }
            None => Plain::name(Name::Symbol(symbol)),
        }
    }

    /// What the formula says of the world.
    pub fn read(&mut self, formula: Formula, world: &Plain) -> Linked {
        deep(|| match self.view(formula) {
            None if self.is_term(formula) => is_at(self.part(formula, None), world),
            None => self.part(formula, Some(world)),
            Some(view) => self.read_as(formula, view, world),
        })
    }

    pub(super) fn read_as(&mut self, formula: Formula, view: View, world: &Plain) -> Linked {
        if self.is_term(formula) && !self.is_decided_comparison(&view, world) {
            return is_at(self.term_as(view), world);
        }
        match view {
            View::Top => Linked { plain: Plain::Truth(true), reading: rule("always", []) },
            View::Bot => Linked { plain: Plain::Truth(false), reading: rule("never", []) },
            View::Atom(prop) => {
                let (name, reading) = match self.arguments.get(&prop) {
                    Some(argument) => (argument.name, argument.reading.clone()),
                    None => (Name::Symbol(prop), rule("prop", [Reading::Symbol(prop)])),
                };
                Linked { plain: Plain::Apply(name, Rc::new([world.clone()])), reading }
            }
            View::Not(a) => self.as_box(a, world).unwrap_or_else(|| {
                let a = self.read(a, world);
                Linked { plain: a.plain.negated(), reading: rule("negation", [a.reading]) }
            }),
            View::And(a, b) => self.chain(&CONJUNCTION, a, b, world),
            View::Or(a, b) => self.chain(&DISJUNCTION, a, b, world),
            View::Implies(a, b) => self.implication(a, b, world, Premises::Whole),
            View::Iff(a, b) => {
                let (a, b) = (self.read(a, world), self.read(b, world));
                Linked { plain: Sign::Iff.of(a.plain, b.plain), reading: rule("equivalence", [a.reading, b.reading]) }
            }
            View::At(j, a) => {
                let a = self.read(a, &self.symbol(j));
                Linked { plain: a.plain, reading: rule("at_name", [Reading::Symbol(j), a.reading]) }
            }
            View::Forall(x, a) => self.quantified(Quantifier::Forall, x, a, world),
            View::Exists(x, a) => self.quantified(Quantifier::Exists, x, a, world),
            View::Apply(Head::Op(op), args) => self.diamond(op, &args, world),
            View::Apply(Head::Abbreviation(at), args) => self.abbreviation(at, &args, Some(world)),
            View::Dual(op, args) => self.dual(op, &args, world),
        }
    }

    /// `@true (a <= b)` says `a <= b`, and not that a Boolean is true.
    fn is_decided_comparison(&self, view: &View, world: &Plain) -> bool {
        let is_comparison = |op| self.numbers.is_some_and(|numbers| op == numbers.le || op == numbers.eq);
        matches!((view, world), (&View::Apply(Head::Op(op), _), Plain::Boolean(_)) if is_comparison(op))
    }

    /// Formulas group to the left, and statements to the right.
    fn chain(&mut self, chain: &Chain, mut first: Formula, last: Formula, world: &Plain) -> Linked {
        let mut later = vec![last];
        while let Some((a, b)) = self.view(first).and_then(chain.split) {
            later.push(b);
            first = a;
        }
        let first = self.read(first, world);
        let (mut items, mut reading) = (vec![first.plain], rule(chain.first, [first.reading]));
        while let Some(next) = later.pop() {
            let next = self.read(next, world);
            reading = rule(if later.is_empty() { chain.last } else { chain.next }, [reading, next.reading]);
            items.push(next.plain);
        }
        Linked { plain: Plain::joined(chain.sign, items, Plain::Truth(true)), reading }
    }

    fn implication(&mut self, premise: Formula, conclusion: Formula, world: &Plain, how: Premises) -> Linked {
        let (premise, conclusion) = (self.premise(premise, world, how), self.read(conclusion, world));
        let reading = rule("implication", [premise.reading, conclusion.reading]);
        Linked { plain: after(premise.plain, conclusion.plain), reading }
    }

    pub fn premise(&mut self, formula: Formula, world: &Plain, how: Premises) -> Linked<Vec<Step>> {
        match self.view(formula) {
            Some(View::And(a, b)) if how != Premises::Whole => {
                let (a, b) = (self.premise(a, world, how), self.premise(b, world, how));
                Linked { plain: [a.plain, b.plain].concat(), reading: rule("premises", [a.reading, b.reading]) }
            }
            Some(View::At(j, a)) if how == Premises::Flattened => {
                let a = self.premise(a, &self.symbol(j), how);
                Linked { plain: a.plain, reading: rule("premise_at", [Reading::Symbol(j), a.reading]) }
            }
            Some(View::Apply(Head::Op(op), args)) if how == Premises::Flattened && !self.is_term(formula) => {
                self.diamond_as_premise(op, &args, world)
            }
            _ => {
                let whole = self.read(formula, world);
                Linked { plain: vec![Step::Premise(whole.plain)], reading: rule("premise", [whole.reading]) }
            }
        }
    }

    /// `exists x. x /\ A` and `forall x. x -> A` bind nothing: they put the world for `x`.
    fn quantified(&mut self, quantifier: Quantifier, x: Symbol, body: Formula, world: &Plain) -> Linked {
        let is_x = |first| self.theory.kernel.as_atom(first) == Some(x);
        let (lemma, binder, body) = match (quantifier, self.theory.logical_view(body)) {
            (Quantifier::Exists, View::And(first, rest)) if is_x(first) && !self.is_part(body) => {
                ("for_some_here", None, rest)
            }
            (Quantifier::Forall, View::Implies(first, rest)) if is_x(first) && !self.is_part(body) => {
                ("for_all_here", None, rest)
            }
            _ => {
                let binder = self.local(self.theory.kernel.signature.symbol(x).sort, Role::Value(x));
                (if quantifier == Quantifier::Exists { "for_some" } else { "for_all" }, Some(binder), body)
            }
        };
        self.bound.push((x, binder.map_or_else(|| world.clone(), Plain::name)));
        let body = self.read(body, world);
        self.bound.pop();
        let reading = rule(lemma, [Reading::Symbol(x), body.reading]);
        Linked { plain: quantifier.of(Vec::from_iter(binder), body.plain), reading }
    }
}

/// A term says that the world is its value.
fn is_at(term: Linked, world: &Plain) -> Linked {
    if let Plain::Boolean(_) = world {
        return Linked {
            plain: Sign::Equal.of(term.plain, world.clone()),
            reading: rule("equals_flipped", [term.reading]),
        };
    }
    Linked { plain: Sign::Equal.of(world.clone(), term.plain), reading: rule("equals", [term.reading]) }
}

/// A connective that is chained, with the library's rules for the first, each next and the last of its operands.
struct Chain {
    sign: Sign,
    split: fn(View) -> Option<(Formula, Formula)>,
    first: &'static str,
    next: &'static str,
    last: &'static str,
}

const CONJUNCTION: Chain = Chain {
    sign: Sign::And,
    split: |view| if let View::And(a, b) = view { Some((a, b)) } else { None },
    first: "conjunct",
    next: "conjuncts",
    last: "conjunction",
};

const DISJUNCTION: Chain = Chain {
    sign: Sign::Or,
    split: |view| if let View::Or(a, b) = view { Some((a, b)) } else { None },
    first: "disjunct",
    next: "disjuncts",
    last: "disjunction",
};
