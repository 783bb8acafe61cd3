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
pub enum Term {
    Unknown(Unknown),
    Number(u64),
    Apply(Operator, Arc<Term>, Arc<Term>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Le,
    Lt,
    Eq,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    And,
    Or,
    Implies,
    Iff,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Claim {
    Constant(bool),
    /// An unknown of sort Bool is true. As a number, it is then above 0.
    Flag(Unknown),
    Compare(Relation, Term, Term),
    Not(Box<Claim>),
    Join(Connective, Box<Claim>, Box<Claim>),
}

impl Operator {
    pub fn of(self, a: Term, b: Term) -> Term {
        Term::Apply(self, Arc::new(a), Arc::new(b))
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

impl Relation {
    pub fn of(self, a: Term, b: Term) -> Claim {
        Claim::Compare(self, a, b)
    }
}

impl Connective {
    pub fn of(self, a: Claim, b: Claim) -> Claim {
        Claim::Join(self, Box::new(a), Box::new(b))
    }
}

impl Term {
    pub fn evaluate(&self, values: &impl Fn(Unknown) -> BigInt) -> BigInt {
        match self {
            Term::Unknown(unknown) => values(*unknown),
            Term::Number(number) => BigInt::from(*number),
            Term::Apply(operator, a, b) => deep(|| operator.evaluate(a.evaluate(values), b.evaluate(values))),
        }
    }

    /// Visits the term and all that it is made of.
    pub fn walk(&self, visit: &mut impl FnMut(&Term)) {
        visit(self);
        if let Term::Apply(_, a, b) = self {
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

impl Claim {
    pub fn negated(self) -> Claim {
        Claim::Not(Box::new(self))
    }

    pub fn holds(&self, values: &impl Fn(Unknown) -> BigInt) -> bool {
        deep(|| match self {
            Claim::Constant(value) => *value,
            Claim::Flag(unknown) => !values(*unknown).is_zero(),
            Claim::Compare(Relation::Le, a, b) => a.evaluate(values) <= b.evaluate(values),
            Claim::Compare(Relation::Lt, a, b) => a.evaluate(values) < b.evaluate(values),
            Claim::Compare(Relation::Eq, a, b) => a.evaluate(values) == b.evaluate(values),
            Claim::Not(a) => !a.holds(values),
            Claim::Join(Connective::And, a, b) => a.holds(values) && b.holds(values),
            Claim::Join(Connective::Or, a, b) => a.holds(values) || b.holds(values),
            Claim::Join(Connective::Implies, a, b) => !a.holds(values) || b.holds(values),
            Claim::Join(Connective::Iff, a, b) => a.holds(values) == b.holds(values),
        })
    }

    /// Its constants, flags and comparisons, from left to right.
    pub fn leaves(&self) -> Vec<&Claim> {
        let (mut pending, mut leaves) = (vec![self], Vec::new());
        while let Some(claim) = pending.pop() {
            match claim {
                Claim::Not(a) => pending.push(a),
                Claim::Join(_, a, b) => pending.extend([&**b, a]),
                _ => leaves.push(claim),
            }
        }
        leaves
    }

    pub fn walk_terms(&self, visit: &mut impl FnMut(&Term)) {
        for leaf in self.leaves() {
            match leaf {
                Claim::Flag(unknown) => visit(&Term::Unknown(*unknown)),
                Claim::Compare(_, a, b) => [a, b].into_iter().for_each(|side| side.walk(visit)),
                _ => {}
            }
        }
    }

    pub fn unknowns(&self) -> BTreeSet<Unknown> {
        let mut unknowns = BTreeSet::new();
        self.walk_terms(&mut |term| {
            if let Term::Unknown(unknown) = term {
                unknowns.insert(*unknown);
            }
        });
        unknowns
    }

    /// Whether it multiplies and divides by numerals only, so that `lia` and `omega` apply.
    pub fn is_linear(&self) -> bool {
        let mut linear = true;
        self.walk_terms(&mut |term| {
            let Term::Apply(operator, a, b) = term else { return };
            linear &= matches!(
                (operator, &**a, &**b),
                (Operator::Add | Operator::Sub, ..)
                    | (Operator::Mul, Term::Number(_), _)
                    | (Operator::Mul, _, Term::Number(_))
                    | (Operator::Div, _, Term::Number(1..))
            );
        });
        linear
    }
}
