//! The least valuation that makes the boxed atoms of a branch true, written as formulas.
//!
//! An atom `@j p` asks for the world `j`. A boxed atom `@j d#(p)` asks for the *reach* `exists x. x /\ @j d(x)`.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::shape::{signed, signed_parts, spell};
use super::steps::{Derived, Deriver, Premises, Witness};
use super::tableau::{Branch, Labelled};
use crate::kernel::{Formula, Kind, Literal, Node, Sort, Substitution, Symbol, Theorem, Violation, deep};
use crate::prover::build::{Given, Proved};

/// What stands for the worlds that a boxed atom asks for, if it has a box.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnderBox {
    /// `top`. It needs no binder, and serves where the other facts look at no other worlds, as in `d#(p) -> d(p)`.
    Everywhere,
    Reach,
}

pub struct Valuation {
    pub values: Substitution,
    /// For each reach, the local lemma that it makes its boxed atom true, and the global one that it is the least such.
    pub lemmas: Premises,
}

#[derive(Clone, Copy)]
struct Reach {
    formula: Formula,
    suffices: Theorem,
    is_least: Theorem,
}

/// Makes the valuations for the branches of one tableau.
pub struct Valuations<'a> {
    signs: &'a BTreeMap<Symbol, bool>,
    under_box: UnderBox,
    /// That of the axiom.
    sort: Sort,
    reaches: FxHashMap<Labelled, Reach>,
}

impl<'a> Valuations<'a> {
    pub fn new(signs: &'a BTreeMap<Symbol, bool>, under_box: UnderBox, sort: Sort) -> Self {
        Self { signs, under_box, sort, reaches: FxHashMap::default() }
    }

    pub fn of(&mut self, deriver: &mut Deriver, branch: &Branch) -> Derived<Valuation> {
        let (mut asked, mut lemmas) = (FxHashMap::<Formula, Formula>::default(), Premises::default());
        for &fact in &branch.boxed_atoms {
            let atom = BoxedAtom::read(deriver, fact);
            let prop = atom.prop.formula();
            let worlds = if atom.boxes.is_empty() {
                deriver.atom(fact.name)
            } else if self.under_box == UnderBox::Everywhere {
                let sort = deriver.sort(prop);
                deriver.top(sort)
            } else {
                let reach = self.reach(deriver, &atom)?;
                lemmas.local.push(reach.suffices);
                lemmas.global.push(reach.is_least);
                reach.formula
            };
            asked.entry(prop).and_modify(|so_far| *so_far = deriver.or(*so_far, worlds)).or_insert(worlds);
        }
        let mut values = Substitution::default();
        for (&prop, &sign) in self.signs {
            let (atom, sort) = (deriver.atom(prop), deriver.signature.symbol(prop).sort);
            let least = asked.get(&atom).copied().unwrap_or_else(|| deriver.bot(sort));
            values.set(prop, if sign { least } else { deriver.not(least) });
        }
        Ok(Valuation { values, lemmas })
    }

    fn reach(&mut self, deriver: &mut Deriver, atom: &BoxedAtom) -> Derived<Reach> {
        if let Some(&known) = self.reaches.get(&atom.fact) {
            return Ok(known);
        }
        let sort = deriver.sort(atom.prop.formula());
        let x = deriver.builder.theory.spare(Kind::Variable, sort, 0);
        let here = deriver.atom(x);
        let path = atom.diamonds(deriver, 0, here);
        let reached = deriver.at(sort, atom.fact.name, path);
        let body = deriver.and(here, reached);
        let (formula, outside) = (deriver.exists(x, body), deriver.not(body));
        let suffices = atom.holds_of_reach(deriver, x, outside, self.sort)?;
        let is_least = atom.covers_reach(deriver, x, outside)?;
        Ok(*self.reaches.entry(atom.fact).or_insert(Reach { formula, suffices, is_least }))
    }
}

struct BoxedAtom {
    fact: Labelled,
    /// Outermost first: each application that is false, with the position of the argument that leads on.
    boxes: Vec<(Formula, usize)>,
    prop: Literal,
}

/// In the lemmas, the reach is `~forall x. outside`.
impl BoxedAtom {
    fn read(deriver: &mut Deriver, fact: Labelled) -> Self {
        let (mut boxes, mut literal) = (Vec::new(), fact.literal);
        while let Some(&index) = deriver.impure_places(literal.formula()).first() {
            boxes.push((literal.formula(), index));
            literal = signed(deriver, deriver.args(literal.formula())[index], false);
        }
        Self { fact, boxes, prop: literal }
    }

    /// The formula under the diamonds that are dual to the boxes, from the one at `depth` on.
    fn diamonds(&self, deriver: &mut Deriver, depth: usize, formula: Formula) -> Formula {
        self.boxes[depth..].iter().rfold(formula, |inner, &(app, index)| deriver.with_argument(app, index, inner))
    }

    /// `@j ~d(~reach)`, at the given sort.
    fn holds_of_reach(&self, deriver: &mut Deriver, x: Symbol, outside: Formula, sort: Sort) -> Derived {
        let unreached = deriver.forall(x, outside);
        let (mut name, mut witnesses) = (self.fact.name, Vec::new());
        for (depth, &(_, index)) in self.boxes.iter().enumerate() {
            let app = self.diamonds(deriver, depth, unreached);
            let fresh = deriver.fresh_nominal(deriver.sort(deriver.args(app)[index]));
            witnesses.push(Witness::Successor { name, app, index, fresh });
            name = fresh;
        }
        let at_the_end = deriver.builder.specialise(x, outside, name)?.theorem;
        let escape = self.diamonds(deriver, 0, unreached);
        let escapes = deriver.at(sort, self.fact.name, escape);
        let goal = deriver.not(escapes);
        deriver.prove(goal, &Premises { local: Vec::new(), global: vec![at_the_end] }, &witnesses)
    }

    /// `@j d#(p) /\ ~p -> ~reach`
    fn covers_reach(&self, deriver: &mut Deriver, x: Symbol, outside: Formula) -> Derived {
        let sort = deriver.sort(outside);
        let (holds, fails_here) = (state(deriver, self.fact, sort), spell(deriver, !self.prop));
        let (context, fresh) = (deriver.and(holds, fails_here), deriver.fresh_nominal(sort));
        let instance = deriver.with_value(outside, x, fresh)?;
        let goal = deriver.implies(context, instance);
        let premise = deriver.prove(goal, &Premises::default(), &[])?;
        deriver.generalise(premise, fresh, x, outside)
    }
}

fn state(deriver: &mut Deriver, fact: Labelled, sort: Sort) -> Formula {
    let formula = spell(deriver, fact.literal);
    deriver.at(sort, fact.name, formula)
}

impl Valuation {
    /// For each quantified part of the branch's negative facts: given the boxed atoms, it stays true when the props get
    /// their least values. The decision procedure sees that for the other parts itself.
    pub fn under_quantifiers(&self, deriver: &mut Deriver, branch: &Branch, sort: Sort) -> Derived<Vec<Theorem>> {
        let atoms: Vec<Formula> = branch.boxed_atoms.iter().map(|&fact| state(deriver, fact, sort)).collect();
        let given = deriver.builder.suppose(None, &atoms);
        let mut pending: Vec<Literal> = branch.others.iter().map(|fact| fact.literal).collect();
        let mut lemmas = Vec::new();
        while let Some(literal) = pending.pop() {
            if matches!(deriver.node(literal.formula()), Node::Forall(..)) {
                let lemma = self.monotone(deriver, given, literal.formula(), literal.is_positive())?;
                lemmas.extend(lemma.map(|lemma| lemma.theorem));
            } else {
                pending.extend(signed_parts(deriver, literal));
            }
        }
        Ok(lemmas)
    }

    /// `formula -> instance` if `is_forward`, and else the converse. `None` if the two are the same.
    fn monotone(
        &self,
        deriver: &mut Deriver,
        given: Given,
        formula: Formula,
        is_forward: bool,
    ) -> Derived<Option<Proved>> {
        if deriver.is_pure(formula) {
            return Ok(None);
        }
        let (node, instance) = (deriver.node(formula), deriver.substitute(formula, &self.values)?);
        let (from, to) = if is_forward { (formula, instance) } else { (instance, formula) };
        let claim = deriver.implies(from, to);
        let mut changes = Vec::new();
        for part in deriver.parts(formula).collect::<Vec<_>>() {
            changes.push(deep(|| self.monotone(deriver, given, part, is_forward != matches!(node, Node::Not(_))))?);
        }
        let mut inner: Vec<Proved> = changes.iter().flatten().copied().collect();
        let builder = &mut deriver.builder;
        Ok(Some(match node {
            Node::Bot | Node::Atom(_) => {
                let goal = builder.under(given, claim);
                let premises = Premises { local: Vec::new(), global: self.lemmas.global.clone() };
                Proved { given, claim, theorem: deriver.prove(goal, &premises, &[])? }
            }
            Node::Not(_) | Node::Or(..) => builder.pl(&inner, claim)?,
            Node::App(op) => {
                let args = builder.args(from).to_vec();
                builder.under_args(op, &args, &changes)?.ok_or(Violation::Shape)?
            }
            Node::At(j, _) => builder.under_at(builder.sort(formula), j, inner[0])?,
            Node::Forall(x, _) => {
                let (before, after) = builder.sides(inner[0])?;
                inner.push(builder.specialise(x, before, x)?);
                builder.generalise(x, &inner, from, after)?
            }
        }))
    }
}
