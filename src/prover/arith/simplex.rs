//! Exact linear programming, with each monomial as a non-negative rational unknown of its own.
//!
//! Each inequality starts as a row that gives its slack. While some row is negative with the other unknowns at 0, it is
//! solved for an unknown that can raise it. A negative row that has none is itself the proof that there is no solution:
//! its entries for the slacks are the weights of an absurd sum. Rows have integer entries, without a common factor.

use std::collections::{BTreeMap, BTreeSet};

use crate::theory::arithmetic::{Monomial, Polynomial};
use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{One, Signed, Zero};

type Rational = Ratio<BigInt>;

pub enum Feasibility {
    Solved(Point),
    /// Positive weights for some of the inequalities. Their sum has a negative constant and no
    /// positive coefficient.
    Impossible(Vec<(usize, BigInt)>),
}

/// A value for each monomial; 0 where none is listed.
pub struct Point(BTreeMap<Monomial, Rational>);

impl Point {
    pub fn value(&self, monomial: &[usize]) -> Rational {
        if monomial.is_empty() { Rational::one() } else { self.0.get(monomial).cloned().unwrap_or_default() }
    }

    pub fn is_nonnegative(&self, polynomial: &Polynomial) -> bool {
        !polynomial.terms().map(|(monomial, c)| self.value(monomial) * c).sum::<Rational>().is_negative()
    }

    /// A monomial that is not an integer here, as a bound that excludes the values up to it.
    pub fn fractional_bound(&self) -> Option<Polynomial> {
        let (monomial, _) = self.0.iter().find(|(_, value)| !value.is_integer())?;
        Some(self.bound_above(monomial))
    }

    /// What is at least 0 when the monomial is larger than it is here.
    pub fn bound_above(&self, monomial: &[usize]) -> Polynomial {
        Polynomial::monomial(monomial.to_vec()).minus(&Polynomial::constant(self.value(monomial).to_integer() + 1))
    }
}

/// `scale * basic = constant + the sum of the entries`, where the other unknowns are 0.
struct Row {
    basic: usize,
    scale: BigInt,
    constant: BigInt,
    entries: BTreeMap<usize, BigInt>,
}

impl Row {
    fn solve_for(&mut self, entering: usize) {
        let scale = self.entries.remove(&entering).unwrap_or_default();
        self.entries.values_mut().chain([&mut self.constant]).for_each(|c| *c = -std::mem::take(c));
        self.entries.insert(self.basic, std::mem::replace(&mut self.scale, scale));
        self.basic = entering;
    }

    /// Replaces the pivot's basic unknown, and says how many entries that touched.
    fn substitute(&mut self, pivot: &Row) -> usize {
        let Some(factor) = self.entries.remove(&pivot.basic) else { return 0 };
        self.numbers().for_each(|c| *c *= &pivot.scale);
        self.constant += &factor * &pivot.constant;
        for (&unknown, c) in &pivot.entries {
            *self.entries.entry(unknown).or_default() += &factor * c;
        }
        self.entries.retain(|_, c| !c.is_zero());
        let common = self.numbers().fold(BigInt::zero(), |gcd, c| if gcd.is_one() { gcd } else { gcd.gcd(c) });
        if !common.is_one() {
            self.numbers().for_each(|c| *c /= &common);
        }
        self.entries.len()
    }

    fn numbers(&mut self) -> impl Iterator<Item = &mut BigInt> {
        [&mut self.scale, &mut self.constant].into_iter().chain(self.entries.values_mut())
    }
}

/// Looks for a point where all the polynomials are at least 0. `None` if the work runs out.
pub fn solve(inequalities: &[&Polynomial], work: &mut usize) -> Option<Feasibility> {
    let monomials: BTreeSet<&Monomial> = inequalities.iter().flat_map(|p| p.terms().map(|term| term.0)).collect();
    let monomials: Vec<&Monomial> = monomials.into_iter().collect();
    // The unknowns are the monomials, then one slack for each inequality.
    let row = |(at, polynomial): (usize, &&Polynomial)| {
        let entries = polynomial.terms().filter(|(monomial, _)| !monomial.is_empty());
        Row {
            basic: monomials.len() + at,
            scale: BigInt::one(),
            constant: polynomial.constant_term(),
            entries: entries.map(|(m, c)| (monomials.partition_point(|other| *other < m), c.clone())).collect(),
        }
    };
    let mut rows: Vec<Row> = inequalities.iter().enumerate().map(row).collect();
    *work = work.checked_sub(1 + rows.iter().map(|row| 1 + row.entries.len()).sum::<usize>())?;
    // Bland's rule, always the least unknown, cannot cycle.
    while let Some(at) = (0..rows.len()).filter(|&at| rows[at].constant.is_negative()).min_by_key(|&at| rows[at].basic)
    {
        let mut pivot = rows.swap_remove(at);
        let Some((&entering, _)) = pivot.entries.iter().find(|(_, c)| c.is_positive()) else {
            let weights = pivot.entries.into_iter().map(|(unknown, c)| (unknown, -c));
            let weights = weights.chain([(pivot.basic, pivot.scale)]);
            let slacks = weights.filter_map(|(unknown, c)| Some((unknown.checked_sub(monomials.len())?, c)));
            return Some(Feasibility::Impossible(slacks.collect()));
        };
        pivot.solve_for(entering);
        *work = work.checked_sub(1 + rows.iter_mut().map(|row| row.substitute(&pivot)).sum::<usize>())?;
        rows.push(pivot);
    }
    let value = |row: Row| Some(((*monomials.get(row.basic)?).clone(), Rational::new(row.constant, row.scale)));
    Some(Feasibility::Solved(Point(rows.into_iter().filter_map(value).collect())))
}
