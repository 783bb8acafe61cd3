//! Plain statements about natural numbers, with no modal logic left in them.

use std::collections::BTreeSet;
use std::sync::Arc;

use num_bigint::BigInt;
use num_traits::Zero;

use crate::kernel::{Formula, Symbol, deep};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Unknown {
    /// The world at which a formula of sort Nat is read.
    World,
    Symbol(Symbol),
    /// A term whose operator is not arithmetic.
    Foreign(Formula),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum NatTerm {
    Unknown(Unknown),
    Number(u64),
    Apply(Operator, Arc<NatTerm>, Arc<NatTerm>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparator {
    Le,
    Lt,
    Eq,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Junction {
    And,
    Or,
    Implies,
    Iff,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NatClaim {
    Constant(bool),
    /// An unknown of sort Bool is true. As a number, it is then above 0.
    Flag(Unknown),
    Compare(Comparator, NatTerm, NatTerm),
    Not(Box<NatClaim>),
    Join(Junction, Box<NatClaim>, Box<NatClaim>),
}

impl Operator {
    pub fn of(self, a: NatTerm, b: NatTerm) -> NatTerm {
        NatTerm::Apply(self, Arc::new(a), Arc::new(b))
    }

    pub fn evaluate(self, a: BigInt, b: BigInt) -> BigInt {
        match self {
            Operator::Add => a + b,
            Operator::Sub => (a - b).max(BigInt::zero()),
            Operator::Mul => a * b,
            Operator::Div if b.is_zero() => b,
            Operator::Div => a / b,
        }
    }
}

impl Comparator {
    pub fn of(self, a: NatTerm, b: NatTerm) -> NatClaim {
        NatClaim::Compare(self, a, b)
    }
}

impl Junction {
    pub fn of(self, a: NatClaim, b: NatClaim) -> NatClaim {
        NatClaim::Join(self, Box::new(a), Box::new(b))
    }
}

impl NatTerm {
    pub fn evaluate(&self, values: &impl Fn(Unknown) -> BigInt) -> BigInt {
        match self {
            NatTerm::Unknown(unknown) => values(*unknown),
            NatTerm::Number(number) => BigInt::from(*number),
            NatTerm::Apply(operator, a, b) => deep(|| operator.evaluate(a.evaluate(values), b.evaluate(values))),
        }
    }

    /// Visits the term and all that it is made of.
    pub fn walk(&self, visit: &mut impl FnMut(&NatTerm)) {
        visit(self);
        if let NatTerm::Apply(_, a, b) = self {
            deep(|| a.walk(visit));
            deep(|| b.walk(visit));
        }
    }

    pub fn size(&self) -> usize {
        let mut size = 0;
        self.walk(&mut |_| size += 1);
        size
    }
}

impl NatClaim {
    pub fn negated(self) -> NatClaim {
        NatClaim::Not(Box::new(self))
    }

    pub fn holds(&self, values: &impl Fn(Unknown) -> BigInt) -> bool {
        deep(|| match self {
            NatClaim::Constant(value) => *value,
            NatClaim::Flag(unknown) => !values(*unknown).is_zero(),
            NatClaim::Compare(Comparator::Le, a, b) => a.evaluate(values) <= b.evaluate(values),
            NatClaim::Compare(Comparator::Lt, a, b) => a.evaluate(values) < b.evaluate(values),
            NatClaim::Compare(Comparator::Eq, a, b) => a.evaluate(values) == b.evaluate(values),
            NatClaim::Not(a) => !a.holds(values),
            NatClaim::Join(Junction::And, a, b) => a.holds(values) && b.holds(values),
            NatClaim::Join(Junction::Or, a, b) => a.holds(values) || b.holds(values),
            NatClaim::Join(Junction::Implies, a, b) => !a.holds(values) || b.holds(values),
            NatClaim::Join(Junction::Iff, a, b) => a.holds(values) == b.holds(values),
        })
    }

    /// Its constants, flags and comparisons, from left to right.
    pub fn leaves(&self) -> Vec<&NatClaim> {
        let (mut pending, mut leaves) = (vec![self], Vec::new());
        while let Some(claim) = pending.pop() {
            match claim {
                NatClaim::Not(a) => pending.push(a),
                NatClaim::Join(_, a, b) => pending.extend([&**b, a]),
                _ => leaves.push(claim),
            }
        }
        leaves
    }

    pub fn walk_terms(&self, visit: &mut impl FnMut(&NatTerm)) {
        for leaf in self.leaves() {
            match leaf {
                NatClaim::Flag(unknown) => visit(&NatTerm::Unknown(*unknown)),
                NatClaim::Compare(_, a, b) => [a, b].into_iter().for_each(|side| side.walk(visit)),
                _ => {}
            }
        }
    }

    pub fn unknowns(&self) -> BTreeSet<Unknown> {
        let mut unknowns = BTreeSet::new();
        self.walk_terms(&mut |term| {
            if let NatTerm::Unknown(unknown) = term {
                unknowns.insert(*unknown);
            }
        });
        unknowns
    }

    /// Whether it multiplies and divides by numerals only, so that `lia` and `omega` apply.
    pub fn is_linear(&self) -> bool {
        let mut linear = true;
        self.walk_terms(&mut |term| {
            let NatTerm::Apply(operator, a, b) = term else { return };
            linear &= matches!(
                (operator, &**a, &**b),
                (Operator::Add | Operator::Sub, ..)
                    | (Operator::Mul, NatTerm::Number(_), _)
                    | (Operator::Mul, _, NatTerm::Number(_))
                    | (Operator::Div, _, NatTerm::Number(1..))
            );
        });
        linear
    }
}
