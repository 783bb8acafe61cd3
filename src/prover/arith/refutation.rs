//! Searches for a proof that a claim's negation has no solution. Lean and Coq check it by
//! computation, which spares them the nonlinear reasoning that their tactics do unreliably.
//!
//! A branch knows some inequalities and disjunctions. It is closed when linear programming finds a sum of the inequalities
//! that is absurd. Until then it does the first of these that applies: split a disjunction, round an inequality to the
//! integers, eliminate an atom by an equation, multiply inequalities, or guess a split. Each thing that a branch learns
//! follows over the natural numbers from what it knew, and a split that its refutation does not use is left out.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use num_bigint::BigInt;
use num_traits::{One, Signed};

use super::constraint::{Constraint, NegatedClaim};
use super::products::products;
use super::simplex::{self, Feasibility, Point};
use crate::kernel::deep;
use crate::theory::arithmetic::{
    Branch, ConstraintId, Inference, Monomial, NatClaim, NatRefutation, NatTerm, Operator, Polynomial, Summand,
    quotient,
};

/// Simplex entries to touch in one attempt.
const WORK: usize = 3_000_000;
/// A polynomial known to lie between 0 and this is tried at each value.
const SMALL_RANGE: u32 = 5;
/// Splits on a branch that are mere guesses.
const GUESSES: usize = 12;
const MOST_DEPTH: usize = 200;

/// A branch that has been refuted, with what the search must know to drop the cases that it can do without.
struct Closed {
    branch: Branch,
    /// The constraints that it needs, of those learnt before it.
    needs: BTreeSet<ConstraintId>,
    /// Whether it needs its own assumption.
    relevant: bool,
}

/// A proof of the claim, if one is found.
pub fn refute(claim: &NatClaim) -> Option<NatRefutation> {
    let attempt = |extra: &[NatTerm], work| {
        let NegatedClaim { atoms, defined, claim, negation } = NegatedClaim::new(claim, extra)?;
        let root = Refuter { next: 0, work }.assuming(&Known::default(), &negation)?.branch;
        Some(NatRefutation { atoms, defined, claim, root })
    };
    let residues = residues(claim);
    if residues.is_empty() {
        return attempt(&[], WORK);
    }
    attempt(&[], WORK / 10).or_else(|| attempt(&residues, WORK)).or_else(|| attempt(&[], WORK))
}

/// `x / m` for each unknown `x` under a division by a small `m`: what makes `x * (x + 1)` even is
/// seen only in the cases of `x` modulo 2.
fn residues(claim: &NatClaim) -> Vec<NatTerm> {
    let mut quotients = Vec::new();
    claim.walk_terms(&mut |term| {
        let NatTerm::Apply(Operator::Div, dividend, divisor) = term else { return };
        let NatTerm::Number(modulus @ 2..=6) = **divisor else { return };
        dividend.walk(&mut |part| {
            if matches!(part, NatTerm::Unknown(_)) {
                quotients.push(Operator::Div.of(part.clone(), NatTerm::Number(modulus)));
            }
        });
    });
    quotients
}

/// `x - y` for the atoms whose order is likely to matter: `x * m` and `y * m` both occur, or both squares do.
fn orders(monomials: &BTreeSet<&Monomial>) -> Vec<Polynomial> {
    let atoms: BTreeSet<usize> = monomials.iter().filter(|m| m.len() > 1).flat_map(|m| m.iter().copied()).collect();
    let cofactors = |x| monomials.iter().filter_map(move |m| quotient(m, &[x])).filter(|rest| !rest.is_empty());
    let is_squared = |x| cofactors(x).any(|rest| rest.contains(&x));
    let related =
        |x, y| is_squared(x) && is_squared(y) || cofactors(x).any(|rest| cofactors(y).any(|other| other == rest));
    let pairs = atoms.iter().flat_map(|&x| atoms.range(..x).map(move |&y| (x, y))).filter(|&(x, y)| related(x, y));
    let difference = |x, y| Polynomial::monomial(vec![x]).minus(&Polynomial::monomial(vec![y]));
    pairs.flat_map(|(x, y)| [difference(x, y), difference(y, x)]).take(GUESSES / 2).collect()
}

#[derive(Clone, Default)]
struct Known {
    /// The strongest inequality for each polynomial without its constant.
    bounds: BTreeMap<Polynomial, (Polynomial, ConstraintId)>,
    disjunctions: Vec<(ConstraintId, Rc<Constraint>)>,
    /// Pairs of atoms whose order has been guessed.
    ordered: Vec<Polynomial>,
    guesses: usize,
    depth: usize,
}

impl Known {
    fn learn(&mut self, inequality: Polynomial, id: ConstraintId) {
        let key = inequality.without_constant();
        let weaker = |(known, _): &(Polynomial, ConstraintId)| known.constant_term() > inequality.constant_term();
        if !inequality.is_plainly_nonnegative() && self.bounds.get(&key).is_none_or(weaker) {
            self.bounds.insert(key, (inequality, id));
        }
    }

    /// An inequality that bounds this one from above, and the room that it leaves.
    fn opposite(&self, inequality: &Polynomial) -> Option<(ConstraintId, BigInt)> {
        let (opposite, id) = self.bounds.get(&inequality.without_constant().negated())?;
        Some((*id, opposite.constant_term() + inequality.constant_term()))
    }

    /// The equation that this bound makes, if its negation is known to be at least 0 too.
    fn equation(&self, (bound, id): &(Polynomial, ConstraintId)) -> Option<Equation> {
        let zero = bound.negated();
        let above = match self.opposite(bound) {
            Some((opposite, room)) if room == BigInt::ZERO => (one(), vec![opposite]),
            // `-x >= 0` needs no partner.
            _ if zero.is_plainly_nonnegative() => (zero.clone(), Vec::new()),
            _ => return None,
        };
        Some(Equation { zero, above, below: (one(), vec![*id]) })
    }
}

/// A polynomial that is 0, with the reasons why it is at least 0 and at most 0.
struct Equation {
    zero: Polynomial,
    above: Summand,
    below: Summand,
}

impl Equation {
    /// The atoms that it can be solved for: they occur once, alone and with coefficient 1.
    fn lone_atoms(&self) -> impl Iterator<Item = usize> {
        let alone = self.zero.terms().filter(|(monomial, _)| monomial.len() == 1).map(|(monomial, _)| monomial[0]);
        alone.filter(|&atom| self.zero.quotient_by(atom) == one())
    }
}

/// An inequality that follows from a sum, which with `weight` times its complement is absurd.
struct Consequence {
    inequality: Polynomial,
    id: ConstraintId,
    sum: Vec<Summand>,
    weight: BigInt,
}

struct Refuter {
    next: ConstraintId,
    work: usize,
}

fn one() -> Polynomial {
    Polynomial::constant(1)
}

impl Closed {
    fn new(inference: Inference, needs: BTreeSet<ConstraintId>) -> Self {
        Self { branch: Branch { learnt: Vec::new(), inference }, needs, relevant: false }
    }

    fn by_sum(summands: Vec<Summand>) -> Self {
        let needs = summands.iter().flat_map(|summand| &summand.1).copied().collect();
        Self::new(Inference::Sum(summands), needs)
    }

    fn by_cases(id: ConstraintId, [left, right]: [Closed; 2]) -> Self {
        let mut needs = &left.needs | &right.needs;
        needs.insert(id);
        Self::new(Inference::Cases(id, Box::new([left.branch, right.branch])), needs)
    }

    fn by_split(on: Polynomial, [yes, no]: [Closed; 2]) -> Self {
        let needs = &yes.needs | &no.needs;
        Self::new(Inference::Split(on, Box::new([yes.branch, no.branch])), needs)
    }

    fn after(mut self, learnt: Vec<ConstraintId>) -> Self {
        self.relevant = learnt.iter().filter(|id| self.needs.remove(id)).count() > 0;
        self.branch.learnt = learnt;
        self
    }
}

impl Refuter {
    fn id(&mut self) -> ConstraintId {
        self.next += 1;
        self.next
    }

    fn assuming(&mut self, known: &Known, assumption: &Rc<Constraint>) -> Option<Closed> {
        let mut known = Known { depth: known.depth + 1, ..known.clone() };
        let mut learnt = Vec::new();
        for conjunct in assumption.conjuncts() {
            let id = self.id();
            learnt.push(id);
            match &*conjunct {
                Constraint::NonNegative(inequality) => known.learn(inequality.clone(), id),
                _ => known.disjunctions.push((id, conjunct)),
            }
        }
        if known.depth >= MOST_DEPTH {
            return None;
        }
        Some(deep(|| self.refute(known))?.after(learnt))
    }

    /// A case that is refuted without its assumption refutes both.
    fn both(
        &mut self,
        known: &Known,
        [a, b]: [&Rc<Constraint>; 2],
        join: impl FnOnce([Closed; 2]) -> Closed,
    ) -> Option<Closed> {
        let first = self.assuming(known, a)?;
        if !first.relevant {
            return Some(first);
        }
        let second = self.assuming(known, b)?;
        Some(if second.relevant { join([first, second]) } else { second })
    }

    fn split(&mut self, known: &Known, on: Polynomial) -> Option<Closed> {
        let [yes, no] = [on.clone(), on.complement()].map(|side| Rc::new(Constraint::NonNegative(side)));
        self.both(known, [&yes, &no], |branches| Closed::by_split(on, branches))
    }

    fn refute(&mut self, mut known: Known) -> Option<Closed> {
        let bounds: Vec<&(Polynomial, ConstraintId)> = known.bounds.values().collect();
        let point = match simplex::solve(&bounds.iter().map(|bound| &bound.0).collect::<Vec<_>>(), &mut self.work)? {
            Feasibility::Solved(point) => point,
            Feasibility::Impossible(weights) => {
                let summands = weights.into_iter().map(|(at, c)| (Polynomial::constant(c), vec![bounds[at].1]));
                return Some(Closed::by_sum(summands.collect()));
            }
        };
        if !known.disjunctions.is_empty() {
            let unmet = known.disjunctions.iter().position(|(_, either)| !either.holds(&|p| point.is_nonnegative(p)));
            let (id, either) = known.disjunctions.remove(unmet.unwrap_or(0));
            let Constraint::Either(a, b) = &*either else { return None };
            return self.both(&known, [a, b], |branches| Closed::by_cases(id, branches));
        }
        let rounded = self.round(&mut known);
        if !rounded.is_empty() {
            return self.with_lemmas(known, rounded);
        }
        match self.eliminate(&mut known) {
            Some(lemmas) => self.with_lemmas(known, lemmas),
            None => self.multiply(known, &point),
        }
    }

    fn with_lemmas(&mut self, mut known: Known, lemmas: Vec<Consequence>) -> Option<Closed> {
        lemmas.iter().for_each(|lemma| known.learn(lemma.inequality.clone(), lemma.id));
        let mut rest = deep(|| self.refute(known))?;
        for Consequence { inequality, id, mut sum, weight } in lemmas {
            if rest.needs.contains(&id) {
                let denied = self.id();
                sum.retain(|summand| !summand.0.is_zero());
                sum.push((Polynomial::constant(weight), vec![denied]));
                let branches = [rest.after(vec![id]), Closed::by_sum(sum).after(vec![denied])];
                rest = Closed::by_split(inequality, branches);
            }
        }
        Some(rest)
    }

    /// Replaces each inequality whose coefficients have a common factor.
    fn round(&mut self, known: &mut Known) -> Vec<Consequence> {
        let mut lemmas = Vec::new();
        known.bounds.retain(|_, (bound, source)| {
            let Some((weight, inequality)) = bound.rounded() else { return true };
            lemmas.push(Consequence { inequality, id: self.id(), sum: vec![(one(), vec![*source])], weight });
            false
        });
        lemmas
    }

    /// Solves an equation for an atom, and replaces the inequalities that hold that atom.
    fn eliminate(&mut self, known: &mut Known) -> Option<Vec<Consequence>> {
        let equations: Vec<Equation> = known.bounds.values().filter_map(|bound| known.equation(bound)).collect();
        let solutions = equations.iter().flat_map(|equation| equation.lone_atoms().map(move |atom| (atom, equation)));
        // A value with no minus sign loses nothing: the atom's being at least 0 stays plain.
        let (atom, Equation { zero, above, below }) = solutions.min_by_key(|(atom, equation)| {
            let value = Polynomial::monomial(vec![*atom]).minus(&equation.zero);
            (!value.is_plainly_nonnegative(), value.degree())
        })?;
        let itself = Polynomial::monomial(vec![atom]);
        let holding = known.bounds.values().filter(|(bound, _)| !bound.quotient_by(atom).is_zero());
        let sources = holding.map(|(bound, id)| (bound.clone(), (one(), vec![*id])));
        let mut lemmas = Vec::new();
        for (mut inequality, source) in sources.chain([(itself.clone(), (itself, Vec::new()))]) {
            let mut taken = Polynomial::default();
            let mut factor = inequality.quotient_by(atom);
            while !factor.is_zero() {
                inequality = inequality.minus(&zero.times(&factor)?);
                taken = taken.plus(&factor);
                factor = inequality.quotient_by(atom);
            }
            let (positive, negative) = taken.signed_parts();
            let times = |factor: Polynomial, (weight, ids): &Summand| Some((factor.times(weight)?, ids.clone()));
            let sum = vec![source, times(positive, below)?, times(negative, above)?];
            lemmas.push(Consequence { inequality, id: self.id(), sum, weight: BigInt::one() });
        }
        known.bounds.retain(|bound, _| bound.quotient_by(atom).is_zero());
        Some(lemmas)
    }

    fn multiply(&mut self, known: Known, point: &Point) -> Option<Closed> {
        let (inequalities, ids): (Vec<&Polynomial>, Vec<ConstraintId>) =
            known.bounds.values().map(|(p, id)| (p, *id)).unzip();
        let degree = inequalities.iter().map(|inequality| inequality.degree()).max().unwrap_or(0);
        for in_pairs in [false, true] {
            let highest = if in_pairs && known.guesses > 0 { degree + 1 } else { degree };
            let products = products(&inequalities, highest, in_pairs);
            // One hard linear program must not use up what splitting could do with.
            let allowance = self.work.min(WORK / 10);
            let mut left = allowance;
            let outcome = simplex::solve(&products.iter().map(|product| &product.0).collect::<Vec<_>>(), &mut left);
            self.work -= if outcome.is_some() { allowance - left } else { allowance };
            if let Some(Feasibility::Impossible(weights)) = outcome {
                let summands = weights.into_iter().map(|(at, weight)| {
                    let product = &products[at].1;
                    let multiplier = Polynomial::from_iter([(product.multiplier.clone(), weight)]);
                    (multiplier, product.factors.iter().map(|&factor| ids[factor]).collect())
                });
                return Some(Closed::by_sum(summands.collect()));
            }
        }
        self.guess(known, point)
    }

    fn guess(&mut self, mut known: Known, point: &Point) -> Option<Closed> {
        let range = |bound: &Polynomial| {
            let alone = || bound.without_constant().negated().is_plainly_nonnegative().then(|| bound.constant_term());
            known.opposite(bound).map(|(_, room)| room).or_else(alone)
        };
        let small =
            |bound: &&Polynomial| range(bound).is_some_and(|room| room.is_positive() && room <= SMALL_RANGE.into());
        let bounds = known.bounds.values().map(|bound| &bound.0);
        if let Some(bound) = bounds.filter(small).min_by_key(|bound| (bound.degree(), bound.terms().len())) {
            return self.split(&known, bound.minus(&one()));
        }
        if known.guesses == GUESSES {
            return None;
        }
        known.guesses += 1;
        let monomials: BTreeSet<&Monomial> =
            known.bounds.keys().flat_map(Polynomial::terms).map(|term| term.0).collect();
        if let Some(order) = orders(&monomials).into_iter().find(|order| !known.ordered.contains(order)) {
            known.ordered.push(order.clone());
            return self.split(&known, order);
        }
        // The point is no solution: some monomial is not an integer, or not the product of its atoms.
        let wrong = monomials.iter().find(|m| point.value(m) != m.iter().map(|&x| point.value(&[x])).product());
        let least = wrong.and_then(|monomial| monomial.iter().min_by_key(|&&x| point.value(&[x])));
        let bound = least.map(|&x| point.bound_above(&[x])).or_else(|| point.fractional_bound())?;
        self.split(&known, bound)
    }
}
