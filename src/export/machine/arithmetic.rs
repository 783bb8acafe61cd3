//! Chooses how a certificate proves an obligation, and writes out a refutation where it takes one.
//!
//! The library's checker takes the claim as data over a list of atoms, and the refutation as a tree of cases. It keeps
//! the constraints that it has learnt in a list, the latest first, and a refutation cites them by their positions.

use num_traits::One;

use super::terms::TermReader;
use super::words::*;
use crate::export::term::Term;
use crate::kernel::deep;
use crate::theory::arithmetic::{
    AtomTable, Branch, Comparator, ConstraintId, Evidence, Inference, Junction, NatClaim, NatRefutation, NatTerm,
    Operator, Polynomial, Unknown,
};

pub enum ObligationProof {
    /// `lia` and `omega` decide it.
    Linear,
    /// The library's checker proves it. `definitions` prove what the claim assumes of differences and quotients.
    Refuted { atoms: Term, claim: Term, refutation: Term, definitions: Vec<Term> },
    /// `nia` and `grind` may succeed.
    Unknown,
}

impl ObligationProof {
    /// The obligation's symbols must be bound in `reader`.
    pub fn new(reader: &TermReader, evidence: &Evidence) -> Self {
        match evidence {
            Evidence::Linear | Evidence::Open { is_linear: true } => Self::Linear,
            Evidence::Nonlinear | Evidence::Open { is_linear: false } => Self::Unknown,
            Evidence::Refuted(refutation) => Self::refuted(reader, refutation),
        }
    }

    fn refuted(reader: &TermReader, refutation: &NatRefutation) -> Self {
        // Writing the claim may add atoms, so they are listed after it.
        let mut atoms = refutation.atoms.clone();
        let claim = claim(&mut atoms, &refutation.claim);
        Self::Refuted {
            atoms: Term::list(atoms.terms.iter().map(|atom| value(reader, atom))),
            claim,
            refutation: cases(&refutation.root, &mut Vec::new()),
            definitions: refutation.defined.iter().filter_map(|term| definition(reader, term)).collect(),
        }
    }
}

/// The term as a number.
fn value(reader: &TermReader, term: &NatTerm) -> Term {
    match term {
        NatTerm::Number(number) => Term::number(number),
        NatTerm::Unknown(Unknown::Symbol(symbol)) => reader.symbol(*symbol),
        NatTerm::Unknown(_) => unreachable!("an obligation holds no foreign term, and this one no world"),
        NatTerm::Apply(operator, a, b) => {
            let operands = deep(|| vec![value(reader, a), value(reader, b)]);
            reader.standard.meanings.applied(reader.standard.numbers.op(*operator), operands)
        }
    }
}

/// The proof of what defines a difference or a quotient.
fn definition(reader: &TermReader, term: &NatTerm) -> Option<Term> {
    let NatTerm::Apply(operator, a, b) = term else { return None };
    let lemma = if *operator == Operator::Sub { DIFFERENCE_CASES } else { QUOTIENT_CASES };
    Some(lemma.of([value(reader, a), value(reader, b)]))
}

/// The term as data.
fn expression(atoms: &mut AtomTable, term: &NatTerm) -> Term {
    deep(|| match term {
        NatTerm::Number(number) => E_NUMBER.of([Term::number(number)]),
        NatTerm::Apply(Operator::Add, a, b) => E_ADD.of([expression(atoms, a), expression(atoms, b)]),
        NatTerm::Apply(Operator::Mul, a, b) => E_MUL.of([expression(atoms, a), expression(atoms, b)]),
        _ => E_ATOM.of([Term::number(atoms.index(term))]),
    })
}

fn claim(atoms: &mut AtomTable, whole: &NatClaim) -> Term {
    deep(|| match whole {
        NatClaim::Constant(true) => C_TRUE.term(),
        // The checker has no flags, and is given no claim with one.
        NatClaim::Constant(false) | NatClaim::Flag(_) => C_FALSE.term(),
        NatClaim::Not(a) => C_NOT.of([claim(atoms, a)]),
        NatClaim::Compare(comparator, a, b) => {
            let constructor = match comparator {
                Comparator::Le => C_LE,
                Comparator::Lt => C_LT,
                Comparator::Eq => C_EQ,
            };
            constructor.of([expression(atoms, a), expression(atoms, b)])
        }
        NatClaim::Join(junction, a, b) => {
            let constructor = match junction {
                Junction::And => C_AND,
                Junction::Or => C_OR,
                Junction::Implies => C_IMP,
                Junction::Iff => C_IFF,
            };
            constructor.of([claim(atoms, a), claim(atoms, b)])
        }
    })
}

/// A polynomial with positive coefficients, as data.
fn polynomial(polynomial: &Polynomial) -> Term {
    let mut summands = Vec::new();
    for (monomial, coefficient) in polynomial.terms() {
        let mut factors = Vec::new();
        if !coefficient.is_one() || monomial.is_empty() {
            factors.push(E_NUMBER.of([Term::number(coefficient)]));
        }
        factors.extend(monomial.iter().map(|atom| E_ATOM.of([Term::number(atom)])));
        summands.extend(factors.into_iter().reduce(|a, b| E_MUL.of([a, b])));
    }
    summands.into_iter().reduce(|a, b| E_ADD.of([a, b])).unwrap_or_else(|| E_NUMBER.of([Term::number(0)]))
}

/// `known` holds the constraints that the checker has learnt above this branch, the latest last.
fn cases(branch: &Branch, known: &mut Vec<ConstraintId>) -> Term {
    let above = known.len();
    known.extend(&branch.learnt);
    let term = deep(|| match &branch.inference {
        Inference::Sum(summands) => {
            let summands = summands.iter().map(|(weight, factors)| {
                Term::tuple([polynomial(weight), Term::list(factors.iter().map(|&id| position(known, id)))])
            });
            R_SUM.of([Term::list(summands)])
        }
        Inference::Cases(id, sides) => {
            R_CASES.of([position(known, *id), cases(&sides[0], known), cases(&sides[1], known)])
        }
        Inference::Split(on, sides) => {
            let (positive, negative) = on.signed_parts();
            R_SPLIT.of([polynomial(&negative), polynomial(&positive), cases(&sides[0], known), cases(&sides[1], known)])
        }
    });
    known.truncate(above);
    term
}

fn position(known: &[ConstraintId], id: ConstraintId) -> Term {
    let back = known.iter().rev().position(|&known| known == id);
    Term::index(back.expect("a refutation uses only what its branch has learnt"))
}
