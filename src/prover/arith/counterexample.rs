//! Looks for values that make a claim false. Whatever it reports, it has evaluated.
//!
//! It tries small values, then scattered ones from a fixed sequence, and then solves the claim's negation as a linear
//! problem, case by case, splitting where a solution is fractional. That last search takes each product for an unknown of
//! its own, which only adds solutions. So if it rules out every case, the claim is true.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use num_bigint::BigInt;

use super::constraint::{Constraint, NegatedClaim};
use super::simplex::{self, Feasibility, Point};
use crate::kernel::deep;
use crate::theory::arithmetic::{Comparator, NatClaim, NatTerm, Polynomial, Unknown};

pub type Values = BTreeMap<Unknown, BigInt>;

/// The nodes to evaluate in each of the two rounds of trials, and the most trials in a round.
const EVALUATIONS: usize = 60_000;
const TRIALS: usize = 400;
const SIMPLEX_WORK: usize = 30_000;
/// How often a fractional solution is split further.
const ROUNDINGS: usize = 10;

pub enum Tested {
    False(Values),
    /// Every case was ruled out.
    True,
    Nothing,
}

pub fn search(claim: &NatClaim) -> Tested {
    let mut trials = Trials::new(claim);
    let tried = trials.small().or_else(|| trials.scattered());
    match tried.map_or_else(|| solved(claim, &trials.unknowns), Tested::False) {
        Tested::False(values) => Tested::False(shrunk(claim, values)),
        other => other,
    }
}

pub fn find(claim: &NatClaim) -> Option<Values> {
    if let Tested::False(values) = search(claim) { Some(values) } else { None }
}

pub fn falsifies(claim: &NatClaim, values: &Values) -> bool {
    !claim.holds(&|unknown| values.get(&unknown).cloned().unwrap_or_default())
}

/// Small values are easier to read.
fn shrunk(claim: &NatClaim, mut values: Values) -> Values {
    for (unknown, value) in values.clone() {
        let mut smaller = (0..4).map(BigInt::from).filter(|small| *small < value);
        let still_false = |small: &BigInt| {
            values.insert(unknown, small.clone());
            falsifies(claim, &values)
        };
        let best = smaller.find(still_false).unwrap_or(value);
        values.insert(unknown, best);
    }
    values
}

struct Trials<'a> {
    claim: &'a NatClaim,
    unknowns: Vec<Unknown>,
    numerals: Vec<u64>,
    /// Equations that blind trials would seldom satisfy.
    equations: Vec<(Unknown, &'a NatTerm)>,
    count: usize,
    seed: u64,
}

impl<'a> Trials<'a> {
    fn new(claim: &'a NatClaim) -> Self {
        let (mut unknowns, mut numerals, mut size) = (BTreeSet::new(), BTreeSet::from([0]), 1);
        claim.walk_terms(&mut |term| {
            size += 1;
            match term {
                NatTerm::Unknown(unknown) => drop(unknowns.insert(*unknown)),
                NatTerm::Number(number) => drop(numerals.insert(*number)),
                NatTerm::Apply(..) => {}
            }
        });
        let equations = claim.leaves().into_iter().filter_map(|leaf| match leaf {
            NatClaim::Compare(Comparator::Eq, NatTerm::Unknown(x), term)
            | NatClaim::Compare(Comparator::Eq, term, NatTerm::Unknown(x)) => Some((*x, term)),
            _ => None,
        });
        let count = if unknowns.is_empty() { 1 } else { (EVALUATIONS / size).clamp(1, TRIALS) };
        let (unknowns, numerals) = (unknowns.into_iter().collect(), numerals.into_iter().collect());
        Self { claim, unknowns, numerals, equations: equations.collect(), count, seed: 1 }
    }

    /// Every tuple below a growing bound.
    fn small(&self) -> Option<Values> {
        let tuples = (1..=self.count).flat_map(|bound| {
            let digits = move |code: usize| {
                let rests = std::iter::successors(Some(code), move |rest| Some(rest / bound));
                rests.map(|rest| rest % bound).take(self.unknowns.len()).collect::<Vec<usize>>()
            };
            let codes = 0..bound.saturating_pow(self.unknowns.len() as u32);
            codes.map(digits).filter(move |tuple| tuple.iter().copied().max().unwrap_or(0) + 1 == bound)
        });
        let assign = |tuple: Vec<usize>| self.unknowns.iter().copied().zip(tuple.into_iter().map(BigInt::from));
        tuples.take(self.count).map(|tuple| assign(tuple).collect()).find(|values| falsifies(self.claim, values))
    }

    /// Values of mixed sizes, some next to the claim's own numerals.
    fn scattered(&mut self) -> Option<Values> {
        (0..self.count).find_map(|_| {
            let mut values: Values = self.unknowns.clone().into_iter().map(|unknown| (unknown, self.draw())).collect();
            for at in 0..self.equations.len() {
                let (unknown, term) = self.equations[at];
                let value = term.evaluate(&|other| values[&other].clone());
                // The bound stops a chain of squarings.
                if self.below(4) > 0 && value.bits() <= 128 {
                    values.insert(unknown, value);
                }
            }
            falsifies(self.claim, &values).then_some(values)
        })
    }

    fn draw(&mut self) -> BigInt {
        let near = self.below(self.numerals.len() as u64) as usize;
        BigInt::from(match self.below(8) {
            0 | 1 => self.numerals[near].saturating_add(self.below(3)).saturating_sub(1),
            2 => self.below(1 << 20),
            3 | 4 => self.below(64),
            _ => self.below(8),
        })
    }

    /// A fixed sequence, so that a message never changes between runs.
    fn below(&mut self, bound: u64) -> u64 {
        self.seed = self.seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.seed >> 33) % bound
    }
}

/// Solves the claim's negation case by case as a linear problem, which finds isolated values.
fn solved(claim: &NatClaim, unknowns: &[Unknown]) -> Tested {
    // Its one trial has evaluated it.
    if unknowns.is_empty() {
        return Tested::True;
    }
    let Some(mut problem) = NegatedClaim::new(claim, &[]) else { return Tested::Nothing };
    let atoms = unknowns.iter().map(|&unknown| (unknown, problem.atoms.index(&NatTerm::Unknown(unknown)))).collect();
    CaseSolver { claim, atoms, work: SIMPLEX_WORK }.search(problem.negation.conjuncts(), ROUNDINGS)
}

struct CaseSolver<'a> {
    claim: &'a NatClaim,
    atoms: Vec<(Unknown, usize)>,
    work: usize,
}

impl CaseSolver<'_> {
    fn search(&mut self, mut known: Vec<Rc<Constraint>>, roundings: usize) -> Tested {
        let inequalities = known.iter().filter_map(|constraint| match &**constraint {
            Constraint::NonNegative(polynomial) => Some(polynomial),
            _ => None,
        });
        let point = match simplex::solve(&inequalities.collect::<Vec<_>>(), &mut self.work) {
            Some(Feasibility::Solved(point)) => point,
            Some(Feasibility::Impossible(_)) => return Tested::True,
            None => return Tested::Nothing,
        };
        let values = self.atoms.iter().map(|&(unknown, atom)| (unknown, point.value(&[atom]).to_integer())).collect();
        if falsifies(self.claim, &values) {
            return Tested::False(values);
        }
        let Some((cases, roundings)) = self.split(&mut known, &point, roundings) else { return Tested::Nothing };
        let mut finding = Tested::True;
        for case in cases {
            match deep(|| self.search([known.clone(), case.conjuncts()].concat(), roundings)) {
                Tested::False(values) => return Tested::False(values),
                Tested::True => {}
                Tested::Nothing => finding = Tested::Nothing,
            }
        }
        finding
    }

    /// Two cases that cover every solution and exclude the point, and the roundings left after them.
    fn split(
        &mut self,
        known: &mut Vec<Rc<Constraint>>,
        point: &Point,
        roundings: usize,
    ) -> Option<([Rc<Constraint>; 2], usize)> {
        self.work = self.work.checked_sub(known.len())?;
        let unmet = known.iter().position(|constraint| !constraint.holds(&|p| point.is_nonnegative(p)));
        if let Some(Constraint::Either(a, b)) = unmet.map(|at| known.remove(at)).as_deref() {
            return Some(([Rc::clone(a), Rc::clone(b)], roundings));
        }
        let above: Polynomial = point.fractional_bound()?;
        Some(([above.complement(), above].map(|p| Rc::new(Constraint::NonNegative(p))), roundings.checked_sub(1)?))
    }
}
