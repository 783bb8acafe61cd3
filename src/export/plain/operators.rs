//! Reads an operator's application. An argument that is a term stands for its world, and any other gets a binder.

use std::rc::Rc;

use super::reader::{Linked, Premises, Reader, Reading, Step, after, rule};
use super::statement::{Name, Plain, Quantifier, Role, Sign};
use crate::kernel::{Formula, Op};
use crate::theory::arithmetic::Numbers;
use crate::theory::{Head, View};

/// What the arguments of one operator add to a statement.
#[derive(Default)]
struct Arguments {
    binders: Vec<Name>,
    worlds: Vec<Plain>,
    /// The rule for each argument, with its operands but for the later arguments.
    rules: Vec<(&'static str, Vec<Reading>)>,
}

impl Arguments {
    fn bind(&mut self, reader: &mut Reader, arg: Formula) -> Plain {
        let binder = reader.local(reader.sort(arg), Role::Reached);
        self.binders.push(binder);
        self.worlds.push(Plain::name(binder));
        Plain::name(binder)
    }

    fn reading(&self, lemma: &'static str, op: Op, end: &'static str) -> Reading {
        let mut all = rule(end, []);
        for (next, operands) in self.rules.iter().rev() {
            all = rule(next, operands.iter().cloned().chain([all]));
        }
        rule(lemma, [Reading::Op(op), all])
    }
}

/// An argument of an operator under a negation.
#[derive(Clone, Copy)]
enum BoxArgument {
    Premise(Formula),
    /// The argument is the negation of this.
    Alternative(Formula),
}

/// The sign for one of the operators of `nat`.
pub fn number_sign(numbers: Numbers, op: Op) -> Option<Sign> {
    let Numbers { add, sub, mul, div, le, eq, .. } = numbers;
    let signs = [
        (add, Sign::Plus),
        (sub, Sign::Minus),
        (mul, Sign::Times),
        (div, Sign::DividedBy),
        (le, Sign::TestAtMost),
        (eq, Sign::TestEqual),
    ];
    signs.into_iter().find(|&(each, _)| each == op).map(|(_, sign)| sign)
}

impl Reader<'_> {
    pub(super) fn function(&self, op: Op, args: Vec<Plain>) -> Plain {
        match self.numbers.and_then(|numbers| number_sign(numbers, op)) {
            Some(sign) => sign.of(args[0].clone(), args[1].clone()),
            None => Plain::Apply(Name::Op(op), args.into()),
        }
    }

    /// That the operator relates the world to those of its arguments.
    fn relation(&self, op: Op, world: &Plain, args: &[Plain]) -> Plain {
        let (if_true, if_false) = match self.numbers.and_then(|numbers| number_sign(numbers, op)) {
            Some(Sign::TestAtMost) => {
                (Sign::AtMost.of(args[0].clone(), args[1].clone()), Sign::Less.of(args[1].clone(), args[0].clone()))
            }
            Some(Sign::TestEqual) => {
                let equation = Sign::Equal.of(args[0].clone(), args[1].clone());
                (equation.clone(), equation.negated())
            }
            _ if self.theory.kernel.signature.op(op).functional => {
                return Sign::Equal.of(world.clone(), self.function(op, args.to_vec()));
            }
            _ => return Plain::Apply(Name::Op(op), [world].into_iter().chain(args).cloned().collect()),
        };
        match world {
            Plain::Boolean(true) => if_true,
            Plain::Boolean(false) => if_false,
            _ => Plain::Cases(Rc::new([world.clone(), if_true, if_false])),
        }
    }

    pub(super) fn diamond(&mut self, op: Op, args: &[Formula], world: &Plain) -> Linked {
        let (mut arguments, mut conjuncts) = (Arguments::default(), Vec::new());
        for &arg in args {
            let applied = match self.view(arg) {
                _ if self.is_term(arg) => {
                    let term = self.term(arg);
                    arguments.worlds.push(term.plain);
                    ("some_term", vec![term.reading])
                }
                Some(View::And(first, rest)) if self.is_term(first) => {
                    let term = self.term(first);
                    let such = self.read(rest, &term.plain);
                    arguments.worlds.push(term.plain);
                    conjuncts.push(such.plain);
                    ("some_term_such", vec![term.reading, such.reading])
                }
                Some(View::Top) => {
                    arguments.bind(self, arg);
                    ("some_any", Vec::new())
                }
                _ => {
                    let there = arguments.bind(self, arg);
                    let such = self.read(arg, &there);
                    conjuncts.push(such.plain);
                    ("some_such", vec![such.reading])
                }
            };
            arguments.rules.push(applied);
        }
        conjuncts.insert(0, self.relation(op, world, &arguments.worlds));
        let reading = arguments.reading("diamond", op, "some_end");
        let body = Plain::joined(Sign::And, conjuncts, Plain::Truth(true));
        Linked { plain: Quantifier::Exists.of(arguments.binders, body), reading }
    }

    pub(super) fn dual(&mut self, op: Op, args: &[Formula], world: &Plain) -> Linked {
        self.boxed(op, args.iter().map(|&arg| BoxArgument::Alternative(arg)).collect(), world)
    }

    /// The negation of `negated` as a box, if that is an application with a negated argument, as in `~exec(p, ~A)`.
    pub(super) fn as_box(&mut self, negated: Formula, world: &Plain) -> Option<Linked> {
        let View::Apply(Head::Op(op), args) = self.view(negated)? else { return None };
        let sorted = |arg| match self.view(arg) {
            Some(View::Not(alternative)) => BoxArgument::Alternative(alternative),
            _ => BoxArgument::Premise(arg),
        };
        let args: Vec<BoxArgument> = args.into_iter().map(sorted).collect();
        args.iter().any(|arg| matches!(arg, BoxArgument::Alternative(_))).then(|| self.boxed(op, args, world))
    }

    fn boxed(&mut self, op: Op, args: Vec<BoxArgument>, world: &Plain) -> Linked {
        let (steps, alternatives) = self.for_every("box", op, args, world, Premises::Whole);
        let conclusion = Plain::joined(Sign::Or, alternatives, Plain::Truth(false));
        Linked { plain: after(steps.plain, conclusion), reading: steps.reading }
    }

    pub(super) fn diamond_as_premise(&mut self, op: Op, args: &[Formula], world: &Plain) -> Linked<Vec<Step>> {
        let args = args.iter().map(|&arg| BoxArgument::Premise(arg)).collect();
        self.for_every("premise_diamond", op, args, world, Premises::Flattened).0
    }

    /// Binds the arguments' worlds by `forall`, and assumes the relation and the premises. Also gives the alternatives.
    fn for_every(
        &mut self,
        lemma: &'static str,
        op: Op,
        args: Vec<BoxArgument>,
        world: &Plain,
        how: Premises,
    ) -> (Linked<Vec<Step>>, Vec<Plain>) {
        let (mut arguments, mut premises, mut alternatives) = (Arguments::default(), Vec::new(), Vec::new());
        for arg in args {
            let applied = match arg {
                BoxArgument::Alternative(arg) => {
                    let there = arguments.bind(self, arg);
                    let alternative = self.read(arg, &there);
                    alternatives.push(alternative.plain);
                    ("every_negated", vec![alternative.reading])
                }
                BoxArgument::Premise(arg) if self.is_term(arg) => {
                    let term = self.term(arg);
                    arguments.worlds.push(term.plain);
                    ("every_term", vec![term.reading])
                }
                BoxArgument::Premise(arg) if self.view(arg) == Some(View::Top) => {
                    arguments.bind(self, arg);
                    ("every_any", Vec::new())
                }
                BoxArgument::Premise(arg) => {
                    let there = arguments.bind(self, arg);
                    let premise = self.premise(arg, &there, how);
                    premises.extend(premise.plain);
                    ("every_such", vec![premise.reading])
                }
            };
            arguments.rules.push(applied);
        }
        let mut steps: Vec<Step> = arguments.binders.iter().copied().map(Step::Forall).collect();
        steps.push(Step::Premise(self.relation(op, world, &arguments.worlds)));
        steps.extend(premises);
        (Linked { plain: steps, reading: arguments.reading(lemma, op, "every_end") }, alternatives)
    }
}
