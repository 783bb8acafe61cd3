//! Replays a propositional refutation by unit propagation. Finding one is the prover's job.
//!
//! Every formula that is neither a negation, a disjunction nor `bot` counts as an atom. Each [`Clause`] is true under any
//! valuation of the atoms that makes the premises true and the goal false, and so is each lemma that follows from earlier
//! ones. If the empty clause follows, there is no such valuation.

use smallvec::{SmallVec, smallvec};

use super::{Formula, Kernel, Node, Theorem};

/// A formula that is not a negation, said to be true or false.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal(u32);

impl Literal {
    pub fn formula(self) -> Formula {
        Formula(self.0 >> 1)
    }

    pub fn is_positive(self) -> bool {
        self.0 & 1 == 0
    }

    /// Below twice [`Kernel::formula_count`].
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl std::ops::Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// A clause that holds if the premises are true and the goal is false.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Clause {
    /// The premise at this position.
    Premise(u32),
    NegatedGoal,
    /// `~bot`, for this `bot`.
    Bot(Formula),
    /// For this `a \/ b`: it is false, or `a`, or `b`.
    Split(Formula),
    /// For this `a \/ b`: it is true, or `a` is false.
    Left(Formula),
    /// For this `a \/ b`: it is true, or `b` is false.
    Right(Formula),
    /// An earlier lemma of the refutation.
    Lemma(u32),
}

/// With every literal of `clause` false, each hint in turn has at most one literal that is not
/// false, which becomes true. The last hint has none.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Lemma {
    pub clause: Box<[Literal]>,
    pub hints: Box<[Clause]>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Refutation {
    pub lemmas: Box<[Lemma]>,
    /// The hints for the empty clause.
    pub hints: Box<[Clause]>,
}

/// The literals now false. It is kept between steps, so that a step costs only its own size.
#[derive(Clone, Default)]
pub(super) struct Assignment {
    is_false: Vec<bool>,
    trail: Vec<Literal>,
}

impl Assignment {
    fn falsify(&mut self, literal: Literal) {
        self.is_false[literal.index()] = true;
        self.trail.push(literal);
    }
}

impl Kernel {
    /// The literal that says this formula is true.
    pub fn literal(&self, mut formula: Formula) -> Literal {
        let mut negated = 0;
        while let Node::Not(inner) = self.node(formula) {
            (formula, negated) = (inner, negated ^ 1);
        }
        Literal(formula.0 << 1 | negated)
    }

    /// The literals of a clause, or `None` if there is no such clause.
    pub fn clause(
        &self,
        clause: Clause,
        premises: &[Theorem],
        goal: Formula,
        lemmas: &[Lemma],
    ) -> Option<SmallVec<[Literal; 4]>> {
        let literal = |formula| self.literal(formula);
        let sides = |or| match self.node(or) {
            Node::Or(a, b) => Some((a, b)),
            _ => None,
        };
        Some(match clause {
            Clause::Premise(at) => smallvec![literal(self.statement(*premises.get(at as usize)?))],
            Clause::NegatedGoal => smallvec![!literal(goal)],
            Clause::Bot(bot) => (self.node(bot) == Node::Bot).then(|| smallvec![!literal(bot)])?,
            Clause::Split(or) => sides(or).map(|(a, b)| smallvec![!literal(or), literal(a), literal(b)])?,
            Clause::Left(or) => smallvec![literal(or), !literal(sides(or)?.0)],
            Clause::Right(or) => smallvec![literal(or), !literal(sides(or)?.1)],
            Clause::Lemma(at) => SmallVec::from_slice(&lemmas.get(at as usize)?.clause),
        })
    }

    pub(super) fn refutes(&mut self, premises: &[Theorem], goal: Formula, refutation: &Refutation) -> bool {
        let mut assignment = std::mem::take(&mut self.assignment);
        assignment.is_false.resize(2 * self.formula_count(), false);
        let lemmas = refutation.lemmas.iter().map(|lemma| (&*lemma.clause, &*lemma.hints));
        let mut claims = lemmas.chain([(&[][..], &*refutation.hints)]).enumerate();
        let refuted = claims.all(|(proved, (clause, hints))| {
            clause.iter().for_each(|&literal| assignment.falsify(literal));
            let known = &refutation.lemmas[..proved];
            let clauses = hints.iter().map(|&hint| self.clause(hint, premises, goal, known));
            let conflict = propagate(&mut assignment, clauses);
            for literal in assignment.trail.drain(..) {
                assignment.is_false[literal.index()] = false;
            }
            conflict
        });
        self.assignment = assignment;
        refuted
    }
}

/// Whether the clauses are units up to a conflict at the last one.
fn propagate(assignment: &mut Assignment, mut clauses: impl Iterator<Item = Option<SmallVec<[Literal; 4]>>>) -> bool {
    while let Some(Some(clause)) = clauses.next() {
        let mut open = clause.iter().filter(|literal| !assignment.is_false[literal.index()]);
        let Some(&unit) = open.next() else { return clauses.next().is_none() };
        if open.any(|&other| other != unit) {
            return false;
        }
        assignment.falsify(!unit);
    }
    false
}
