//! Carries an implication under operators, `@` and binders.

use super::{Builder, Built, Proved, RuleUse};
use crate::kernel::{Formula, Kernel, Kind, Node, Op, Place, Rule, Sort, Symbol, Violation};

/// `[program] post`, which is `~op(program, ~post)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Modal {
    pub op: Op,
    pub program: Formula,
    pub post: Formula,
}

impl Modal {
    pub fn of(kernel: &Kernel, formula: Formula) -> Option<Self> {
        let app = kernel.as_not(formula)?;
        let (Node::App(op), &[program, denied]) = (kernel.node(app), kernel.args(app)) else { return None };
        let is_box = kernel.sort(denied) == kernel.sort(app) && kernel.as_not(program).is_none();
        is_box.then_some(Self { op, program, post: kernel.as_not(denied)? })
    }
}

impl Builder<'_> {
    /// `[p1] ... [pn] post`
    pub fn boxed(&mut self, op: Op, programs: &[Formula], post: Formula) -> Formula {
        programs.iter().rfold(post, |post, &program| {
            let denied = self.not(post);
            let reached = self.app(op, &[program, denied]);
            self.not(reached)
        })
    }

    /// From `a -> b` and `b -> c`, `a -> c`.
    pub fn chain(&mut self, first: Proved, second: Proved) -> Built {
        let ((a, b), (_, c)) = (self.sides(first)?, self.sides(second)?);
        let arguments = [a, b, c].map(|value| (Kind::Prop, value));
        self.by_rule(
            RuleUse { name: "chain", variant: &[], arguments: &arguments, premises: &[first, second] },
            |builder, values| Ok(vec![builder.implies(values[0], values[1]), builder.implies(values[1], values[2])]),
            |builder, values, premises| builder.pl_implies(premises, values[0], values[2]),
        )
    }

    /// [`Builder::chain`], where `None` stands for `a -> a`.
    pub fn join(&mut self, first: Option<Proved>, second: Option<Proved>) -> Built<Option<Proved>> {
        match (first, second) {
            (Some(first), Some(second)) => self.chain(first, second).map(Some),
            _ => Ok(first.or(second)),
        }
    }

    /// The `b` of a claim `a -> b`, where `None` stands for `a -> a`.
    pub fn result(&self, change: Option<Proved>, a: Formula) -> Built<Formula> {
        change.map_or(Ok(a), |change| self.sides(change).map(|sides| sides.1))
    }

    /// From `a -> b`, `op(..a..) -> op(..b..)`. The argument at `index` is ignored.
    pub fn under_op(&mut self, op: Op, args: &[Formula], index: usize, inner: Proved) -> Built {
        let (from, to) = self.sides(inner)?;
        let mut arguments: Vec<_> = args.iter().chain([&to]).map(|&value| (Kind::Prop, value)).collect();
        arguments[index].1 = from;
        let arity = args.len();
        self.by_rule(
            RuleUse { name: "monotone", variant: &[op.index(), index], arguments: &arguments, premises: &[inner] },
            |builder, values| Ok(vec![builder.implies(values[index], values[arity])]),
            |builder, values, premises| {
                builder.derive_under_op(op, &values[..arity], index, values[arity], premises[0])
            },
        )
    }

    /// `op(args) -> op(others)`, from an implication for each argument that changes.
    pub fn under_args(&mut self, op: Op, args: &[Formula], changes: &[Option<Proved>]) -> Built<Option<Proved>> {
        let (mut args, mut whole) = (args.to_vec(), None);
        for (index, change) in changes.iter().enumerate() {
            let Some(change) = *change else { continue };
            let lifted = self.under_op(op, &args, index, change)?;
            args[index] = self.sides(change)?.1;
            whole = self.join(whole, Some(lifted))?;
        }
        Ok(whole)
    }

    /// K speaks of the dual, so this proves the contrapositive there. Back brings out what is given.
    fn derive_under_op(&mut self, op: Op, args: &[Formula], index: usize, to: Formula, inner: Proved) -> Built {
        let from = args[index];
        let place = Place { op, args: args.iter().map(|&arg| self.not(arg)).collect(), index };
        let with = |argument| -> Box<[Formula]> {
            args.iter().enumerate().map(|(at, &arg)| if at == index { argument } else { arg }).collect()
        };
        let (mut lemmas, mut premises, mut outcomes) = (Vec::new(), vec![inner], vec![to]);
        if let Some(fact) = inner.given {
            let (j, a, denied) = (fact.name, fact.formula, self.not(fact.formula));
            let sort = self.sort(from);
            outcomes.push(self.at(sort, j, denied));
            premises.push(self.by(Rule::SelfDual { sort, j, a })?);
            lemmas.push(self.by(Rule::SelfDual { sort: self.signature.op(op).result, j, a })?);
            lemmas.push(self.by(Rule::Back { place: Place { op, args: args.into(), index }, j, a: denied })?);
        }
        let mut contrapositive = self.not(from);
        for &outcome in &outcomes {
            let a = self.not(outcome);
            lemmas.push(self.by(Rule::K { place: place.clone(), a, b: contrapositive })?);
            lemmas.push(self.by(Rule::Dual { op, args: with(outcome) })?);
            contrapositive = self.implies(a, contrapositive);
        }
        let premise = self.pl_given(None, &premises, contrapositive)?.theorem;
        lemmas.push(self.by(Rule::Ug { place, premise })?);
        lemmas.push(self.by(Rule::Dual { op, args: args.into() })?);
        let (before, after) = (self.app(op, args), self.app(op, &with(to)));
        let claim = self.implies(before, after);
        self.pl_given(inner.given, &lemmas, claim)
    }

    /// From `a -> b`, `[program] a -> [program] b`.
    pub fn under_box(&mut self, op: Op, program: Formula, inner: Proved) -> Built {
        let (from, to) = self.sides(inner)?;
        let arguments = [program, from, to].map(|value| (Kind::Prop, value));
        self.by_rule(
            RuleUse { name: "box", variant: &[op.index()], arguments: &arguments, premises: &[inner] },
            |builder, values| Ok(vec![builder.implies(values[1], values[2])]),
            |builder, values, premises| {
                let [not_from, not_to] = [values[1], values[2]].map(|post| builder.not(post));
                let contrapositive = builder.pl_implies(premises, not_to, not_from)?;
                let lifted = builder.under_op(op, &[values[0], not_to], 1, contrapositive)?;
                let [from, to] = [values[1], values[2]].map(|post| builder.boxed(op, &values[..1], post));
                builder.pl_implies(&[lifted], from, to)
            },
        )
    }

    /// From `a -> [p] b` and `b -> c`, `a -> [p] c`.
    pub fn consequence(&mut self, step: Proved, rest: Proved) -> Built {
        let ((a, after), (b, c)) = (self.sides(step)?, self.sides(rest)?);
        let Modal { op, program, .. } = Modal::of(self, after).ok_or_else(|| self.refused(Violation::Shape))?;
        let arguments = [program, a, b, c].map(|value| (Kind::Prop, value));
        self.by_rule(
            RuleUse { name: "consequence", variant: &[op.index()], arguments: &arguments, premises: &[step, rest] },
            |builder, values| {
                let after = builder.boxed(op, &values[..1], values[2]);
                Ok(vec![builder.implies(values[1], after), builder.implies(values[2], values[3])])
            },
            |builder, values, premises| {
                let weakened = builder.under_box(op, values[0], premises[1])?;
                let after = builder.sides(weakened)?.1;
                builder.pl_implies(&[premises[0], weakened], values[1], after)
            },
        )
    }

    /// From `a`, `[program] a`.
    pub fn necessitate(&mut self, op: Op, program: Formula, inner: Proved) -> Built {
        let (sort, goal) = (self.sort(inner.claim), self.boxed(op, &[program], inner.claim));
        let denied = self.not(inner.claim);
        let Some(fact) = inner.given else {
            let premise = self.not(denied);
            let premise = self.pl(&[inner], premise)?.theorem;
            let place = Place { op, args: [self.not(program), denied].into(), index: 1 };
            let always = self.by(Rule::Ug { place, premise })?;
            let dual = self.by(Rule::Dual { op, args: [program, denied].into() })?;
            return self.pl(&[always, dual], goal);
        };
        // Where `a` fails, so does what is given, and Back brings that out.
        let (j, a) = (fact.name, self.not(fact.formula));
        let self_dual = self.by(Rule::SelfDual { sort, j, a: fact.formula })?;
        let fails = self.at(sort, j, a);
        let inside = self.pl_implies(&[self.known(inner.theorem), self_dual], denied, fails)?;
        let outside = self.under_op(op, &[program, denied], 1, inside)?;
        let back = self.by(Rule::Back { place: Place { op, args: [program, denied].into(), index: 1 }, j, a })?;
        self.pl_given(inner.given, &[outside, back, self_dual], goal)
    }

    /// From `a -> b`, `@j a -> @j b` at the given sort.
    pub fn under_at(&mut self, sort: Sort, j: Symbol, inner: Proved) -> Built {
        let (a, b) = self.sides(inner)?;
        let mut lemmas = vec![self.by(Rule::GenAt { sort, j, premise: inner.theorem })?];
        lemmas.push(self.by(Rule::KAt { sort, j, a, b })?);
        if let Some(fact) = inner.given {
            let hypothesis = self.state(fact, self.sort(a));
            lemmas.push(self.by(Rule::KAt { sort, j, a: hypothesis, b: inner.claim })?);
            lemmas.push(self.by(Rule::Agree { sort, k: j, j: fact.name, a: fact.formula })?);
        }
        let (a, b) = (self.at(sort, j, a), self.at(sort, j, b));
        let claim = self.implies(a, b);
        self.pl_given(inner.given, &lemmas, claim)
    }

    /// `(forall x. a) -> a[term/x]`
    pub fn specialise(&mut self, x: Symbol, a: Formula, term: Symbol) -> Built {
        let term = self.atom(term);
        self.by(Rule::Q2 { x, a, term })
    }

    /// Given lemmas from which `a -> b` follows propositionally, `a -> forall x. b`.
    /// `x` is free neither in `a` nor in what is given.
    pub fn generalise(&mut self, x: Symbol, lemmas: &[Proved], a: Formula, b: Formula) -> Built {
        let given = super::common_given(lemmas);
        let context = given.map_or(a, |fact| {
            let hypothesis = self.state(fact, self.sort(a));
            self.and(hypothesis, a)
        });
        let lemmas: Vec<Proved> = lemmas.iter().map(|lemma| self.known(lemma.theorem)).collect();
        let premise = self.pl_implies(&lemmas, context, b)?.theorem;
        let minor = self.by(Rule::Gen { x, premise })?.theorem;
        let major = self.by(Rule::Q1 { x, a: context, b })?.theorem;
        let all = self.forall(x, b);
        let claim = self.implies(a, all);
        match given {
            None => self.by(Rule::Mp { minor, major }),
            Some(_) => self.pl_given(given, &[self.known(minor), self.known(major)], claim),
        }
    }
}
