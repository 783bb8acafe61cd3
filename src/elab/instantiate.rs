//! Reads a rule's instantiation off the formula that a step claims.
//!
//! A finder looks at as little as it can. The kernel then computes the conclusion, so a near miss
//! is reported as "expected against found".

use crate::kernel::{Formula, Kernel, Kind, Node, Op, Place, Rule, Symbol, Theorem};
use crate::prover::matching::{Holes, Matcher};

/// What does not have the rule's form.
#[derive(Clone, Copy)]
pub enum Unfit {
    Conclusion,
    Premise,
    /// `Q2` was given this in place of a state symbol.
    NotAStateSymbol(Formula),
}

type Instantiation = Result<Rule, Unfit>;

/// Takes the claimed formula, and the cited step if the rule cites one.
pub type Finder = fn(&mut Kernel, Formula, Option<Theorem>) -> Instantiation;

fn conclusion(find: impl FnOnce() -> Option<Rule>) -> Instantiation {
    find().ok_or(Unfit::Conclusion)
}

fn forall(kernel: &Kernel, formula: Formula) -> Option<(Symbol, Formula)> {
    let Node::Forall(x, a) = kernel.node(formula) else { return None };
    Some((x, a))
}

fn app(kernel: &Kernel, formula: Formula) -> Option<(Op, &[Formula])> {
    let Node::App(op) = kernel.node(formula) else { return None };
    Some((op, kernel.args(formula)))
}

/// The left side of `<->`, even if the right one is wrong.
fn left_side(kernel: &Kernel, formula: Formula) -> Option<Formula> {
    Some(kernel.as_iff(formula)?.0)
}

/// The place where `wanted` first holds.
fn place(op: Op, args: Vec<Formula>, wanted: impl Fn(usize, Formula) -> bool) -> Option<Place> {
    let index = (0..args.len()).find(|&index| wanted(index, args[index]))?;
    Some(Place { op, args: args.into(), index })
}

pub fn k(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (both, rest) = kernel.as_implies(claim)?;
        let (op, args) = kernel.as_dual(both)?;
        let second =
            kernel.as_implies(rest).and_then(|(second, _)| kernel.as_dual(second)).map_or(Vec::new(), |dual| dual.1);
        let is_implication = |arg| kernel.as_implies(arg).is_some();
        let changes =
            (0..args.len()).find(|&index| is_implication(args[index]) && second.get(index) != Some(&args[index]));
        let place = place(op, args, |index, arg| changes.map_or(is_implication(arg), |changes| changes == index))?;
        let (a, b) = kernel.as_implies(place.args[place.index])?;
        Some(Rule::K { place, a, b })
    })
}

pub fn dual(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| app(kernel, left_side(kernel, claim)?).map(|(op, args)| Rule::Dual { op, args: args.into() }))
}

pub fn ug(kernel: &mut Kernel, claim: Formula, premise: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (premise, (op, args)) = (premise?, kernel.as_dual(claim)?);
        let a = kernel.statement(premise);
        let is_there = args.contains(&a);
        let place = place(op, args, |_, arg| if is_there { arg == a } else { kernel.sort(arg) == kernel.sort(a) })?;
        Some(Rule::Ug { place, premise })
    })
}

pub fn k_at(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (j, both) = kernel.as_at(kernel.as_implies(claim)?.0)?;
        kernel.as_implies(both).map(|(a, b)| Rule::KAt { sort: kernel.sort(claim), j, a, b })
    })
}

pub fn agree(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (k, inner) = kernel.as_at(left_side(kernel, claim)?)?;
        kernel.as_at(inner).map(|(j, a)| Rule::Agree { sort: kernel.sort(claim), k, j, a })
    })
}

pub fn self_dual(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        kernel.as_at(left_side(kernel, claim)?).map(|(j, a)| Rule::SelfDual { sort: kernel.sort(claim), j, a })
    })
}

pub fn intro(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (here, agree) = kernel.as_implies(claim)?;
        let j = kernel.as_atom(here).filter(|&j| kernel.signature.symbol(j).kind.is_name())?;
        Some(Rule::Intro { j, a: left_side(kernel, agree)? })
    })
}

pub fn back(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (inside, outside) = kernel.as_implies(claim)?;
        let (op, args) = app(kernel, inside)?;
        let candidates = args.iter().enumerate().filter_map(|(index, &arg)| Some((index, kernel.as_at(arg)?)));
        let (index, (j, a)) = candidates.min_by_key(|&(_, inner)| Some(inner) != kernel.as_at(outside))?;
        Some(Rule::Back { place: Place { op, args: args.into(), index }, j, a })
    })
}

pub fn reflexivity(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| kernel.as_at(claim).map(|(j, _)| Rule::Ref { sort: kernel.sort(claim), j }))
}

pub fn distinct(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (c, d) = kernel.as_at(kernel.as_not(claim)?)?;
        Some(Rule::Distinct { sort: kernel.sort(claim), c, d: kernel.as_atom(d)? })
    })
}

pub fn broadcast(kernel: &mut Kernel, claim: Formula, premise: Option<Theorem>) -> Instantiation {
    premise.map(|premise| Rule::Broadcast { sort: kernel.sort(claim), premise }).ok_or(Unfit::Premise)
}

pub fn gen_at(kernel: &mut Kernel, claim: Formula, premise: Option<Theorem>) -> Instantiation {
    conclusion(|| Some(Rule::GenAt { sort: kernel.sort(claim), j: kernel.as_at(claim)?.0, premise: premise? }))
}

pub fn name_at(_: &mut Kernel, _: Formula, premise: Option<Theorem>) -> Instantiation {
    premise.map(|premise| Rule::NameAt { premise }).ok_or(Unfit::Premise)
}

pub fn paste(kernel: &mut Kernel, claim: Formula, premise: Option<Theorem>) -> Instantiation {
    let find = || {
        let (reached, holds) = kernel.as_and(kernel.as_implies(kernel.statement(premise?))?.0)?;
        let ((_, args), (k, _)) = (app(kernel, kernel.as_at(reached)?.1)?, kernel.as_at(holds)?);
        let pasted = kernel
            .as_implies(claim)
            .and_then(|(left, _)| app(kernel, kernel.as_at(left)?.1))
            .map_or(&[][..], |app| app.1);
        let candidates = (0..args.len()).filter(|&index| kernel.as_atom(args[index]) == Some(k));
        Some(Rule::Paste {
            premise: premise?,
            index: candidates.min_by_key(|&index| pasted.get(index) == Some(&args[index]))?,
        })
    };
    find().ok_or(Unfit::Premise)
}

pub fn q1(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (x, both) = forall(kernel, kernel.as_implies(claim)?.0)?;
        kernel.as_implies(both).map(|(a, b)| Rule::Q1 { x, a, b })
    })
}

/// What stands in `instance` where `x` is first free in `a`.
fn replacement(kernel: &mut Kernel, a: Formula, x: Symbol, instance: Formula) -> Option<Formula> {
    let mut matcher = Matcher::new(Holes::Only(x));
    // A mismatch further on shows up when the kernel's result is compared.
    let _ = matcher.unify(kernel, a, instance);
    matcher.into_values().get(x)
}

pub fn inst(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (all, instance) = kernel.as_implies(claim)?;
        let (x, a) = forall(kernel, all)?;
        Some(Rule::Q2 { x, a, term: replacement(kernel, a, x, instance).unwrap_or_else(|| kernel.atom(x)) })
    })
}

pub fn q2(kernel: &mut Kernel, claim: Formula, premise: Option<Theorem>) -> Instantiation {
    let rule = inst(kernel, claim, premise)?;
    let is_state_symbol =
        |term| kernel.as_atom(term).is_some_and(|z| kernel.signature.symbol(z).kind.is_state_symbol());
    match rule {
        Rule::Q2 { term, .. } if !is_state_symbol(term) => Err(Unfit::NotAStateSymbol(term)),
        rule => Ok(rule),
    }
}

pub fn name(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (x, _) = kernel.as_exists(claim)?;
        Some(Rule::Name { x })
    })
}

pub fn barcan(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (outside, inside) = kernel.as_implies(claim)?;
        let (x, dual) = forall(kernel, outside)?;
        let ((op, args), (_, bound)) = (kernel.as_dual(dual)?, kernel.as_dual(inside)?);
        let index = (0..args.len())
            .min_by_key(|&index| bound.get(index).and_then(|&arg| forall(kernel, arg)) != Some((x, args[index])))?;
        Some(Rule::Barcan { x, a: args[index], place: Place { op, args: args.into(), index } })
    })
}

pub fn barcan_at(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (x, inner) = forall(kernel, kernel.as_implies(claim)?.0)?;
        kernel.as_at(inner).map(|(j, a)| Rule::BarcanAt { sort: kernel.sort(claim), x, j, a })
    })
}

pub fn nom_x(kernel: &mut Kernel, claim: Formula, _: Option<Theorem>) -> Instantiation {
    conclusion(|| {
        let (first, second) = kernel.as_and(kernel.as_implies(claim)?.0)?;
        let ((k, x), (j, _)) = (kernel.as_at(first)?, kernel.as_at(second)?);
        let x = kernel.as_atom(x).filter(|&x| kernel.signature.symbol(x).kind == Kind::Variable)?;
        Some(Rule::NomX { sort: kernel.sort(claim), k, j, x })
    })
}

pub fn generalise(kernel: &mut Kernel, claim: Formula, premise: Option<Theorem>) -> Instantiation {
    conclusion(|| Some(Rule::Gen { x: forall(kernel, claim)?.0, premise: premise? }))
}

pub fn gen_nom(kernel: &mut Kernel, claim: Formula, premise: Option<Theorem>) -> Instantiation {
    let ((x, a), premise) = forall(kernel, claim).zip(premise).ok_or(Unfit::Conclusion)?;
    match replacement(kernel, a, x, kernel.statement(premise)) {
        Some(value) => Ok(Rule::GenNom { x, a, j: kernel.as_atom(value).ok_or(Unfit::Premise)?, premise }),
        // Where `x` is not free, any fresh nominal will do, and the rule is `Gen`.
        None if !kernel.occurs(x, a) => Ok(Rule::Gen { x, premise }),
        None => Err(Unfit::Premise),
    }
}
