//! The test for Sahlqvist form.
//!
//! Formulas are read with a sign, as [`Literal`]s, so a box is a false application and a conjunction is a false
//! disjunction. An occurrence of a prop in the negated conjunct is *solvable* if the way down to it passes only `/\`,
//! `\/`, diamonds, `@` and `exists`, and after those only boxes whose other arguments are pure. That does not depend on
//! how any prop is read. So each prop can choose for itself a sign with which all its occurrences are solvable.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{MAX_NAMES, MAX_NODES};
use crate::kernel::{Formula, Kernel, Kind, Literal, Node, Symbol, deep, is_small};
use crate::theory::{Blocker, Obstacle, Vocabulary};

/// A conjunct of an axiom, whose negation is a Sahlqvist antecedent.
pub struct Conjunct {
    pub literal: Literal,
    /// For each of its props, the sign that it has in the boxed atoms of that antecedent.
    pub signs: BTreeMap<Symbol, bool>,
}

/// Remembers which formulas have no prop.
#[derive(Default)]
pub struct Purity(FxHashMap<Formula, bool>);

impl Purity {
    pub fn is_pure(&mut self, kernel: &Kernel, formula: Formula) -> bool {
        if let Some(symbol) = kernel.as_atom(formula) {
            return kernel.signature.symbol(symbol).kind != Kind::Prop;
        }
        if let Some(&known) = self.0.get(&formula) {
            return known;
        }
        let is_pure = kernel.parts(formula).all(|part| deep(|| self.is_pure(kernel, part)));
        self.0.insert(formula, is_pure);
        is_pure
    }

    /// The positions of the arguments that have a prop.
    pub fn impure_places(&mut self, kernel: &Kernel, app: Formula) -> Vec<usize> {
        let args = kernel.args(app);
        (0..args.len()).filter(|&index| !self.is_pure(kernel, args[index])).collect()
    }
}

/// The formula if `is_true`, and else its negation.
pub fn signed(kernel: &Kernel, formula: Formula, is_true: bool) -> Literal {
    let literal = kernel.literal(formula);
    if is_true { literal } else { !literal }
}

/// The immediate subformulas, each with the sign that it has in the whole.
pub fn signed_parts(kernel: &Kernel, literal: Literal) -> Vec<Literal> {
    kernel.parts(literal.formula()).map(|part| signed(kernel, part, literal.is_positive())).collect()
}

pub fn spell(kernel: &mut Kernel, literal: Literal) -> Formula {
    if literal.is_positive() { literal.formula() } else { kernel.not(literal.formula()) }
}

/// From left to right.
pub fn conjuncts(kernel: &mut Kernel, axiom: Formula) -> Result<Vec<Conjunct>, Obstacle> {
    // The axiom is counted as a tree, because that is how the rest walks it.
    if !is_small(kernel, axiom, MAX_NODES, |_| true) || names_in(kernel, axiom) > MAX_NAMES {
        return Err(Obstacle::TooLarge);
    }
    let (mut pending, mut found) = (vec![kernel.literal(axiom)], Vec::new());
    while let Some(literal) = pending.pop() {
        if is_conjunction(kernel, literal) {
            pending.extend(signed_parts(kernel, literal).into_iter().rev());
        } else {
            found.push(Conjunct { literal, signs: choose_signs(kernel, !literal)? });
        }
    }
    Ok(found)
}

fn is_conjunction(kernel: &Kernel, literal: Literal) -> bool {
    !literal.is_positive() && matches!(kernel.node(literal.formula()), Node::Or(..))
}

impl Conjunct {
    /// `A -> B` and `A -> C` for `A -> B /\ C`. Each may choose its own signs.
    pub fn halves(&self, kernel: &mut Kernel) -> Option<Vec<Conjunct>> {
        let (mut pending, mut disjuncts) = (vec![self.literal], Vec::new());
        while let Some(literal) = pending.pop() {
            if is_conjunction(kernel, !literal) {
                pending.extend(signed_parts(kernel, literal).into_iter().rev());
            } else {
                disjuncts.push(literal);
            }
        }
        let mut purity = Purity::default();
        let can_split = |&part: &Literal| is_conjunction(kernel, part) && !purity.is_pure(kernel, part.formula());
        let index = disjuncts.iter().position(can_split)?;
        let parts = signed_parts(kernel, disjuncts[index]);
        let half = |part| {
            disjuncts[index] = part;
            let spelled: Vec<Formula> = disjuncts.iter().map(|&disjunct| spell(kernel, disjunct)).collect();
            let formula = spelled.into_iter().reduce(|all, next| kernel.or(all, next))?;
            let literal = kernel.literal(formula);
            Some(Conjunct { literal, signs: choose_signs(kernel, !literal).ok()? })
        };
        parts.into_iter().map(half).collect()
    }
}

fn names_in(kernel: &Kernel, formula: Formula) -> usize {
    let Vocabulary { sorts, ops, symbols, .. } = Vocabulary::of(kernel, [formula]);
    sorts.len() + ops.len() + symbols.len()
}

/// What lies on the way down to a subformula. `within` is the outermost box or universal quantifier.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Position {
    Outside,
    Boxed { within: Literal },
    Blocked { within: Literal, by: Blocker },
}

struct Occurrence {
    is_positive: bool,
    position: Position,
}

fn choose_signs(kernel: &mut Kernel, antecedent: Literal) -> Result<BTreeMap<Symbol, bool>, Obstacle> {
    let mut signs = BTreeMap::new();
    for (prop, occurrences) in occurrences(kernel, antecedent) {
        // A box makes the least valuation need a binder, and each further occurrence makes it longer.
        let cost = |sign: bool| {
            let positions = occurrences.iter().filter(|found| found.is_positive == sign).map(|found| found.position);
            let is_solvable = !positions.clone().any(|position| matches!(position, Position::Blocked { .. }));
            is_solvable.then(|| (positions.clone().any(|position| position != Position::Outside), positions.count()))
        };
        match [true, false].into_iter().filter_map(|sign| Some((cost(sign)?, sign))).min_by_key(|choice| choice.0) {
            Some((_, sign)) => signs.insert(prop, sign),
            None => return Err(blame(kernel, prop, &occurrences)),
        };
    }
    Ok(signs)
}

/// Names the leftmost occurrence that is not solvable.
fn blame(kernel: &mut Kernel, prop: Symbol, occurrences: &[Occurrence]) -> Obstacle {
    let blocked = occurrences.iter().filter_map(|found| match found.position {
        Position::Blocked { within, by } => Some((within, by, found.is_positive)),
        _ => None,
    });
    let Some((within, by, sign)) = blocked.clone().next() else { return Obstacle::NotDerived };
    let has_both_signs = blocked.into_iter().any(|other| other.0 == within && other.2 != sign);
    let by = if has_both_signs && by != Blocker::Forall { Blocker::BothSigns } else { by };
    Obstacle::NotSahlqvist { within: spell(kernel, within), prop, by }
}

fn occurrences(kernel: &Kernel, antecedent: Literal) -> BTreeMap<Symbol, Vec<Occurrence>> {
    let (mut found, mut purity) = (BTreeMap::<_, Vec<_>>::new(), Purity::default());
    let mut pending = vec![(antecedent, Position::Outside)];
    while let Some((literal, position)) = pending.pop() {
        if purity.is_pure(kernel, literal.formula()) {
            continue;
        }
        if let Some(prop) = kernel.as_atom(literal.formula()) {
            found.entry(prop).or_default().push(Occurrence { is_positive: literal.is_positive(), position });
        }
        let below = position_below(kernel, &mut purity, literal, position);
        pending.extend(signed_parts(kernel, literal).into_iter().rev().map(|part| (part, below)));
    }
    found
}

fn position_below(kernel: &Kernel, purity: &mut Purity, literal: Literal, position: Position) -> Position {
    let within = match position {
        Position::Outside => literal,
        Position::Boxed { within } => within,
        Position::Blocked { .. } => return position,
    };
    let by = match (kernel.node(literal.formula()), literal.is_positive()) {
        (Node::App(_), false) if purity.impure_places(kernel, literal.formula()).len() == 1 => {
            return Position::Boxed { within };
        }
        (Node::App(_), false) => Blocker::SeveralArguments,
        (Node::Forall(..), true) => Blocker::Forall,
        _ if position == Position::Outside => return position,
        (Node::App(_), true) => Blocker::Diamond,
        (Node::Forall(..), false) => Blocker::Exists,
        (Node::At(..), _) => Blocker::At,
        (_, true) => Blocker::Disjunction,
        (_, false) => Blocker::Conjunction,
    };
    Position::Blocked { within, by }
}
