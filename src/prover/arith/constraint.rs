//! A claim's negation as polynomial inequalities. `Arithmetic.v` and `Arithmetic.lean` do the same.

use std::rc::Rc;

use crate::kernel::deep;
use crate::theory::arithmetic::{AtomTable, Comparator, Junction, NatClaim, NatTerm, Operator, Polynomial};

/// `<->` doubles its sides, so nested ones are cut off.
const MOST_CONSTRAINTS: usize = 5_000;

pub enum Constraint {
    NonNegative(Polynomial),
    Both(Rc<Constraint>, Rc<Constraint>),
    Either(Rc<Constraint>, Rc<Constraint>),
}

pub struct NegatedClaim {
    pub atoms: AtomTable,
    /// The differences and quotients among the atoms. Each adds its [`definition`] as a hypothesis.
    pub defined: Vec<NatTerm>,
    /// The claim under those hypotheses.
    pub claim: NatClaim,
    /// It has no solution if the claim holds.
    pub negation: Rc<Constraint>,
}

impl NegatedClaim {
    /// `extra` are further quotients to define.
    pub fn new(claim: &NatClaim, extra: &[NatTerm]) -> Option<Self> {
        let mut defined = Vec::new();
        let mut define = |term: &NatTerm| {
            if matches!(term, NatTerm::Apply(Operator::Sub | Operator::Div, ..)) && !defined.contains(term) {
                defined.push(term.clone());
            }
        };
        claim.walk_terms(&mut define);
        extra.iter().for_each(define);
        let hypotheses = defined.iter().rev().filter_map(definition);
        let claim = hypotheses.fold(claim.clone(), |rest, hypothesis| Junction::Implies.of(hypothesis, rest));
        let mut builder = ConstraintBuilder { atoms: AtomTable::default(), left: MOST_CONSTRAINTS };
        let negation = builder.constraint(&claim, false)?;
        Some(Self { atoms: builder.atoms, defined, claim, negation })
    }
}

/// The library's `difference_cases` or `quotient_cases`.
fn definition(term: &NatTerm) -> Option<NatClaim> {
    use Comparator::{Eq, Le, Lt};
    use Junction::{And, Or};
    let NatTerm::Apply(operator, a, b) = term else { return None };
    let (a, b) = (|| (**a).clone(), || (**b).clone());
    let vanishes = Eq.of(term.clone(), NatTerm::Number(0));
    Some(if *operator == Operator::Sub {
        let exact = Eq.of(Operator::Add.of(term.clone(), b()), a());
        Or.of(And.of(Le.of(b(), a()), exact), And.of(Lt.of(a(), b()), vanishes))
    } else {
        let multiple = Operator::Mul.of(b(), term.clone());
        let between = And.of(Le.of(multiple.clone(), a()), Lt.of(a(), Operator::Add.of(multiple, b())));
        Or.of(And.of(Eq.of(b(), NatTerm::Number(0)), vanishes), And.of(Lt.of(NatTerm::Number(0), b()), between))
    })
}

struct ConstraintBuilder {
    atoms: AtomTable,
    left: usize,
}

impl ConstraintBuilder {
    /// What it takes for the claim to have this truth value.
    fn constraint(&mut self, claim: &NatClaim, value: bool) -> Option<Rc<Constraint>> {
        self.left = self.left.checked_sub(1)?;
        let bound = |p: Polynomial| Rc::new(Constraint::NonNegative(if value { p } else { p.complement() }));
        let all = |value, a, b| Rc::new(if value { Constraint::Both(a, b) } else { Constraint::Either(a, b) });
        deep(|| {
            Some(match claim {
                NatClaim::Constant(constant) => bound(Polynomial::constant(i32::from(*constant) - 1)),
                NatClaim::Flag(flag) => bound(self.atoms.expand(&NatTerm::Unknown(*flag))?.negated().complement()),
                NatClaim::Compare(relation, a, b) => {
                    let excess = self.atoms.expand(a)?.minus(&self.atoms.expand(b)?);
                    match relation {
                        Comparator::Le => bound(excess.negated()),
                        Comparator::Lt => bound(excess.complement()),
                        Comparator::Eq => all(value, bound(excess.negated()), bound(excess)),
                    }
                }
                NatClaim::Not(a) => self.constraint(a, !value)?,
                NatClaim::Join(Junction::And, a, b) => {
                    all(value, self.constraint(a, value)?, self.constraint(b, value)?)
                }
                NatClaim::Join(Junction::Or, a, b) => {
                    all(!value, self.constraint(a, value)?, self.constraint(b, value)?)
                }
                NatClaim::Join(Junction::Implies, a, b) => {
                    all(!value, self.constraint(a, !value)?, self.constraint(b, value)?)
                }
                NatClaim::Join(Junction::Iff, a, b) => {
                    let holds = all(true, self.constraint(a, true)?, self.constraint(b, value)?);
                    all(false, holds, all(true, self.constraint(a, false)?, self.constraint(b, !value)?))
                }
            })
        })
    }
}

impl Constraint {
    /// Its parts that are not themselves conjunctions, from left to right.
    pub fn conjuncts(self: &Rc<Self>) -> Vec<Rc<Self>> {
        let (mut pending, mut conjuncts) = (vec![self], Vec::new());
        while let Some(next) = pending.pop() {
            match &**next {
                Constraint::Both(a, b) => pending.extend([b, a]),
                _ => conjuncts.push(Rc::clone(next)),
            }
        }
        conjuncts
    }

    pub fn holds(&self, nonnegative: &impl Fn(&Polynomial) -> bool) -> bool {
        deep(|| match self {
            Constraint::NonNegative(polynomial) => nonnegative(polynomial),
            Constraint::Both(a, b) => a.holds(nonnegative) && b.holds(nonnegative),
            Constraint::Either(a, b) => a.holds(nonnegative) || b.holds(nonnegative),
        })
    }
}
