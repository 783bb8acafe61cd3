//! Instances of the axioms, with the hints that make a `Pl` step use each as a clause.

use rustc_hash::FxHashMap;

use crate::kernel::{Clause, Formula, Kernel, Node, Op, Place, Rule, Sort, Symbol, Theorem, Violation};
use crate::prover::circuit::Hint;

pub type Derived<T = ()> = Result<T, Violation>;

/// Tells apart the instances that are asked for again and again.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Instance {
    Dual(Formula),
    SelfDual(Formula),
    Agree(Formula),
    Intro(Formula),
    Back(Formula, usize),
    Ref(Formula),
}

/// Each method adds hints to `hints`, and derives what they cite.
#[derive(Default)]
pub struct Laws {
    pub hints: Vec<Hint>,
    derived: FxHashMap<Instance, Theorem>,
}

/// `premises[0] -> premises[1] -> ... -> conclusion`
pub fn implication(kernel: &mut Kernel, premises: &[Formula], conclusion: Formula) -> Formula {
    premises.iter().rev().fold(conclusion, |rest, &premise| kernel.implies(premise, rest))
}

/// The first `length` disjunctions along the right edge of a formula.
fn spine(kernel: &Kernel, formula: Formula, length: usize) -> impl Iterator<Item = Formula> {
    let right = |&or: &Formula| if let Node::Or(_, right) = kernel.node(or) { Some(right) } else { None };
    std::iter::successors(Some(formula), right).take(length)
}

/// The hints that draw `length + 1` false disjuncts from a false formula.
pub fn denial(kernel: &Kernel, formula: Formula, length: usize) -> impl Iterator<Item = Hint> {
    spine(kernel, formula, length).flat_map(|or| [Clause::Left(or), Clause::Right(or)].map(Hint::Gate))
}

/// The arguments of an operator, with one place whose formula varies.
pub struct Hole<'a> {
    pub op: Op,
    pub args: &'a [Formula],
    pub index: usize,
    /// Whether every formula that is put there is a negation.
    pub only_negations: bool,
}

impl Hole<'_> {
    fn filled(&self, formula: Formula) -> Box<[Formula]> {
        let mut args: Box<[Formula]> = self.args.into();
        args[self.index] = formula;
        args
    }

    /// Whether `f(..formula..)` already is the negation of a dual, so that `Dual` is not needed.
    fn is_dual(&self, kernel: &Kernel, formula: Formula) -> bool {
        let is_negation = |&formula: &Formula| kernel.as_not(formula).is_some();
        if self.args.len() == 1 {
            is_negation(&formula)
        } else {
            self.only_negations && self.args.iter().all(is_negation)
        }
    }

    /// The argument of the dual that says `f(..formula..)` is false.
    pub fn opposite(&self, kernel: &mut Kernel, formula: Formula) -> Formula {
        kernel.as_not(formula).filter(|_| self.is_dual(kernel, formula)).unwrap_or_else(|| kernel.not(formula))
    }
}

impl Laws {
    fn once(&mut self, kernel: &mut Kernel, instance: Instance, rule: impl FnOnce() -> Rule) -> Derived<Theorem> {
        if let Some(&theorem) = self.derived.get(&instance) {
            return Ok(theorem);
        }
        let theorem = kernel.derive(rule())?;
        self.derived.insert(instance, theorem);
        Ok(theorem)
    }

    /// Uses a theorem as a clause of `length + 1` disjuncts.
    pub fn clause(&mut self, kernel: &Kernel, theorem: Theorem, length: usize) {
        self.hints.push(Hint::Theorem(theorem));
        self.hints.extend(spine(kernel, kernel.statement(theorem), length).map(|or| Hint::Gate(Clause::Split(or))));
    }

    /// Uses a true `a <-> b` from left to right, or from right to left.
    fn direction(&mut self, kernel: &Kernel, iff: Formula, rightward: bool) -> Derived {
        let (both, (forth, back)) = kernel.as_not(iff).zip(kernel.as_and(iff)).ok_or(Violation::Shape)?;
        let gates = if rightward {
            [Clause::Left(both), Clause::Split(forth)]
        } else {
            [Clause::Right(both), Clause::Split(back)]
        };
        self.hints.extend(gates.map(Hint::Gate));
        Ok(())
    }

    fn equivalence(&mut self, kernel: &Kernel, theorem: Theorem, rightward: bool) -> Derived {
        self.hints.push(Hint::Theorem(theorem));
        self.direction(kernel, kernel.statement(theorem), rightward)
    }

    /// `@j a <-> ~@j ~a`
    pub fn self_dual(&mut self, kernel: &mut Kernel, sort: Sort, j: Symbol, a: Formula, rightward: bool) -> Derived {
        let instance = Instance::SelfDual(kernel.at(sort, j, a));
        let theorem = self.once(kernel, instance, || Rule::SelfDual { sort, j, a })?;
        self.equivalence(kernel, theorem, rightward)
    }

    /// `@k at <-> at`, for an `@`-formula `at` of the sort of `k`.
    pub fn agree(&mut self, kernel: &mut Kernel, sort: Sort, k: Symbol, at: Formula, rightward: bool) -> Derived {
        let Node::At(j, a) = kernel.node(at) else { return Err(Violation::Shape) };
        let instance = Instance::Agree(kernel.at(sort, k, at));
        let theorem = self.once(kernel, instance, || Rule::Agree { sort, k, j, a })?;
        self.equivalence(kernel, theorem, rightward)
    }

    /// `j -> (a <-> @j a)`
    pub fn intro(&mut self, kernel: &mut Kernel, j: Symbol, a: Formula, rightward: bool) -> Derived {
        let at = kernel.at(kernel.sort(a), j, a);
        let theorem = self.once(kernel, Instance::Intro(at), || Rule::Intro { j, a })?;
        self.clause(kernel, theorem, 1);
        let iff = kernel.iff(a, at);
        self.direction(kernel, iff, rightward)
    }

    /// `@j j`
    pub fn reflexive(&mut self, kernel: &mut Kernel, sort: Sort, j: Symbol) -> Derived {
        let here = kernel.atom(j);
        let instance = Instance::Ref(kernel.at(sort, j, here));
        let theorem = self.once(kernel, instance, || Rule::Ref { sort, j })?;
        self.clause(kernel, theorem, 0);
        Ok(())
    }

    /// `f(..at..) -> at`, for an `@`-formula `at`.
    pub fn back(&mut self, kernel: &mut Kernel, hole: &Hole, at: Formula) -> Derived {
        let Node::At(j, a) = kernel.node(at) else { return Err(Violation::Shape) };
        let place = Place { op: hole.op, args: hole.filled(at), index: hole.index };
        let instance = Instance::Back(kernel.app(place.op, &place.args), place.index);
        let theorem = self.once(kernel, instance, || Rule::Back { place, j, a })?;
        self.clause(kernel, theorem, 1);
        Ok(())
    }

    /// From `a1 -> ... -> an -> b`, with `n` premises, `@j a1 -> ... -> @j an -> @j b`.
    pub fn distribute_at(&mut self, kernel: &mut Kernel, sort: Sort, j: Symbol, premise: Theorem, n: usize) -> Derived {
        let boxed = kernel.derive(Rule::GenAt { sort, j, premise })?;
        self.distribute(kernel, boxed, kernel.statement(premise), n, |a, b| Rule::KAt { sort, j, a, b })
    }

    /// `f(..a..) -> f(..b1..) \/ ... \/ f(..bn..)`, where `a` is in the hole and the `b`s are the
    /// `alternatives`. The premise says that the opposites of the `b`s imply that of `a`.
    pub fn distribute_over(
        &mut self,
        kernel: &mut Kernel,
        hole: &Hole,
        alternatives: &[Formula],
        premise: Theorem,
    ) -> Derived {
        let args = hole.args.iter().map(|&arg| hole.opposite(kernel, arg)).collect();
        let place = Place { op: hole.op, args, index: hole.index };
        for &alternative in alternatives {
            self.dual(kernel, hole, alternative, false)?;
        }
        let boxed = kernel.derive(Rule::Ug { place: place.clone(), premise })?;
        let axiom = |a, b| Rule::K { place: place.clone(), a, b };
        self.distribute(kernel, boxed, kernel.statement(premise), alternatives.len(), axiom)?;
        self.dual(kernel, hole, hole.args[hole.index], true)
    }

    fn distribute(
        &mut self,
        kernel: &mut Kernel,
        boxed: Theorem,
        mut rest: Formula,
        premises: usize,
        axiom: impl Fn(Formula, Formula) -> Rule,
    ) -> Derived {
        self.clause(kernel, boxed, 0);
        for _ in 0..premises {
            let (a, b) = kernel.as_implies(rest).ok_or(Violation::Shape)?;
            let theorem = kernel.derive(axiom(a, b))?;
            self.clause(kernel, theorem, 2);
            rest = b;
        }
        Ok(())
    }

    fn dual(&mut self, kernel: &mut Kernel, hole: &Hole, formula: Formula, rightward: bool) -> Derived {
        if hole.is_dual(kernel, formula) {
            return Ok(());
        }
        let (op, args) = (hole.op, hole.filled(formula));
        let instance = Instance::Dual(kernel.app(op, &args));
        let theorem = self.once(kernel, instance, || Rule::Dual { op, args })?;
        self.equivalence(kernel, theorem, rightward)
    }
}
