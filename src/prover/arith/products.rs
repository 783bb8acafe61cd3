//! Products of known inequalities, which let linear programming see through multiplication.

use crate::theory::arithmetic::{Monomial, Polynomial, quotient};
use std::collections::{BTreeMap, BTreeSet};

const MOST_PRODUCTS: usize = 600;

/// A monomial times some of the inequalities, named by their positions.
#[derive(Clone)]
pub struct Product {
    pub multiplier: Monomial,
    pub factors: Vec<usize>,
}

/// The inequalities, their products in pairs if asked, and the multiples of these that share a
/// monomial with the rest. None goes above the degree.
pub fn products(inequalities: &[&Polynomial], degree: usize, in_pairs: bool) -> Vec<(Polynomial, Product)> {
    let plain = |factors| Product { multiplier: Monomial::new(), factors };
    let mut bases: Vec<_> = inequalities.iter().enumerate().map(|(at, &p)| (p.clone(), plain(vec![at]))).collect();
    if in_pairs {
        let pairs = (0..inequalities.len()).flat_map(|i| (0..=i).map(move |j| (i, j)));
        let low = pairs.filter(|&(i, j)| inequalities[i].degree() + inequalities[j].degree() <= degree);
        let multiplied = low.filter_map(|(i, j)| Some((inequalities[i].times(inequalities[j])?, plain(vec![i, j]))));
        bases.extend(multiplied.take(MOST_PRODUCTS / 2));
    }
    let mut found: BTreeMap<Polynomial, Product> = bases.iter().cloned().collect();
    let mut seen = BTreeSet::new();
    let mut fresh: Vec<Monomial> = bases.iter().flat_map(|(p, _)| unseen(p, &mut seen)).collect();
    while !fresh.is_empty() {
        for target in std::mem::take(&mut fresh) {
            for (base, Product { factors, .. }) in &bases {
                let multipliers = base.terms().filter_map(|(monomial, _)| quotient(&target, monomial));
                for multiplier in multipliers.filter(|m| !m.is_empty() && m.len() + base.degree() <= degree) {
                    let Some(multiple) = base.times(&Polynomial::monomial(multiplier.clone())) else { continue };
                    if found.len() < MOST_PRODUCTS {
                        fresh.extend(unseen(&multiple, &mut seen));
                        found.entry(multiple).or_insert(Product { multiplier, factors: factors.clone() });
                    }
                }
            }
        }
    }
    found.into_iter().collect()
}

fn unseen(polynomial: &Polynomial, seen: &mut BTreeSet<Monomial>) -> Vec<Monomial> {
    polynomial.terms().map(|term| term.0.clone()).filter(|monomial| seen.insert(monomial.clone())).collect()
}
