//! Polynomials with integer coefficients, over atoms that stand for natural numbers.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};
use rustc_hash::FxHashMap;

use super::claim::{NatTerm, Operator};
use crate::kernel::deep;

/// A product of atoms, by their indices in ascending order.
pub type Monomial = Vec<usize>;

/// Multiplying out is given up beyond this many products, or this degree.
const MOST_PRODUCTS: usize = 2_000;
const MOST_DEGREE: usize = 64;

/// No coefficient is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Polynomial(BTreeMap<Monomial, BigInt>);

impl Polynomial {
    pub fn constant(value: impl Into<BigInt>) -> Self {
        Self::from_iter([(Monomial::new(), value.into())])
    }

    pub fn monomial(monomial: Monomial) -> Self {
        Self::from_iter([(monomial, BigInt::one())])
    }

    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&Monomial, &BigInt)> {
        self.0.iter()
    }

    pub fn degree(&self) -> usize {
        self.0.keys().map(Vec::len).max().unwrap_or(0)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn constant_term(&self) -> BigInt {
        self.0.get(&Monomial::new()).cloned().unwrap_or_default()
    }

    pub fn without_constant(&self) -> Self {
        self.plus(&Self::constant(-self.constant_term()))
    }

    /// Whether it is at least 0 for the plain reason that its coefficients are.
    pub fn is_plainly_nonnegative(&self) -> bool {
        self.0.values().all(Signed::is_positive)
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.terms().chain(other.terms()).map(|(monomial, c)| (monomial.clone(), c.clone())).collect()
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.plus(&other.negated())
    }

    pub fn negated(&self) -> Self {
        Self(self.terms().map(|(monomial, c)| (monomial.clone(), -c)).collect())
    }

    /// What is at least 0 exactly when this is not.
    pub fn complement(&self) -> Self {
        Self::constant(-1).minus(self)
    }

    pub fn times(&self, other: &Self) -> Option<Self> {
        (self.0.len() * other.0.len() <= MOST_PRODUCTS && self.degree() + other.degree() <= MOST_DEGREE).then(|| {
            let pairs = self.terms().flat_map(|left| other.terms().map(move |right| (left, right)));
            pairs.map(|((m, c), (n, d))| (product(m, n), c * d)).collect()
        })
    }

    /// Two polynomials with positive coefficients, the first minus the second of which is this.
    pub fn signed_parts(&self) -> (Self, Self) {
        let positive =
            |all: &Self| all.terms().filter(|(_, c)| c.is_positive()).map(|(m, c)| (m.clone(), c.clone())).collect();
        (positive(self), positive(&self.negated()))
    }

    /// The terms that the atom divides, divided by it.
    pub fn quotient_by(&self, atom: usize) -> Self {
        self.terms().filter_map(|(monomial, c)| Some((quotient(monomial, &[atom])?, c.clone()))).collect()
    }

    /// The common factor of its atoms' coefficients, if they have one, and the result of dividing
    /// by it and rounding down.
    pub fn rounded(&self) -> Option<(BigInt, Self)> {
        let factor = self.terms().filter(|(m, _)| !m.is_empty()).fold(BigInt::zero(), |gcd, (_, c)| gcd.gcd(c));
        let divided = || self.terms().map(|(monomial, c)| (monomial.clone(), c.div_floor(&factor))).collect();
        (factor > BigInt::one()).then(|| (factor.clone(), divided()))
    }
}

impl FromIterator<(Monomial, BigInt)> for Polynomial {
    fn from_iter<I: IntoIterator<Item = (Monomial, BigInt)>>(terms: I) -> Self {
        let mut sum = BTreeMap::<Monomial, BigInt>::new();
        for (monomial, coefficient) in terms {
            match sum.entry(monomial) {
                Entry::Vacant(entry) => drop(entry.insert(coefficient)),
                Entry::Occupied(mut entry) => *entry.get_mut() += coefficient,
            }
        }
        sum.retain(|_, coefficient| !coefficient.is_zero());
        Self(sum)
    }
}

fn product(a: &[usize], b: &[usize]) -> Monomial {
    let mut product = [a, b].concat();
    product.sort_unstable();
    product
}

pub fn quotient(dividend: &[usize], divisor: &[usize]) -> Option<Monomial> {
    let mut rest = dividend.to_vec();
    for atom in divisor {
        rest.remove(rest.binary_search(atom).ok()?);
    }
    Some(rest)
}

/// The unknowns, differences and quotients met so far.
#[derive(Clone, Default)]
pub struct AtomTable {
    pub terms: Vec<NatTerm>,
    indices: FxHashMap<NatTerm, usize>,
}

impl AtomTable {
    pub fn index(&mut self, atom: &NatTerm) -> usize {
        *self.indices.entry(atom.clone()).or_insert_with(|| {
            self.terms.push(atom.clone());
            self.terms.len() - 1
        })
    }

    /// The term multiplied out, or `None` if that is too large.
    pub fn expand(&mut self, term: &NatTerm) -> Option<Polynomial> {
        deep(|| match term {
            NatTerm::Number(number) => Some(Polynomial::constant(*number)),
            NatTerm::Apply(Operator::Add, a, b) => Some(self.expand(a)?.plus(&self.expand(b)?)),
            NatTerm::Apply(Operator::Mul, a, b) => self.expand(a)?.times(&self.expand(b)?),
            _ => Some(Polynomial::monomial(vec![self.index(term)])),
        })
    }

    /// A term for a polynomial, if each coefficient can be written as a numeral.
    fn term(&self, polynomial: &Polynomial) -> Option<NatTerm> {
        let summands = polynomial.0.iter().rev().map(|(monomial, coefficient)| {
            let coefficient =
                Some(coefficient.to_u64()?).filter(|&c| c != 1 || monomial.is_empty()).map(NatTerm::Number);
            let factors = coefficient.into_iter().chain(monomial.iter().map(|&atom| self.terms[atom].clone()));
            factors.reduce(|a, b| Operator::Mul.of(a, b))
        });
        let summands: Vec<NatTerm> = summands.collect::<Option<_>>()?;
        Some(summands.into_iter().reduce(|a, b| Operator::Add.of(a, b)).unwrap_or(NatTerm::Number(0)))
    }
}

/// An equal term, with like terms collected and runs of subtractions merged.
pub fn simplified(term: &NatTerm) -> Option<NatTerm> {
    let NatTerm::Apply(operator, a, b) = term else { return Some(term.clone()) };
    let (a, b) = deep(|| Some((simplified(a)?, simplified(b)?)))?;
    let mut atoms = AtomTable::default();
    match (*operator, &a, &b) {
        (_, &NatTerm::Number(a), &NatTerm::Number(b)) => {
            operator.evaluate(a.into(), b.into()).to_u64().map(NatTerm::Number)
        }
        (Operator::Sub, NatTerm::Apply(Operator::Sub, first, second), _) => {
            Some(Operator::Sub.of((**first).clone(), simplified(&Operator::Add.of((**second).clone(), b))?))
        }
        (Operator::Sub, ..) => {
            let difference = atoms.expand(&a)?.minus(&atoms.expand(&b)?);
            if difference.is_plainly_nonnegative() { atoms.term(&difference) } else { Some(Operator::Sub.of(a, b)) }
        }
        (Operator::Div, ..) => Some(Operator::Div.of(a, b)),
        (Operator::Add | Operator::Mul, ..) => {
            let polynomial = atoms.expand(&operator.of(a, b))?;
            atoms.term(&polynomial)
        }
    }
}
