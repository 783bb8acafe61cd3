//! Formulas as clauses of the SAT solver, and the solver's log as kernel steps.
//!
//! Each formula that is not a negation gets a variable, and the clauses of a disjunction are made when it is first used
//! with that sign. Every input clause remembers why it holds, in terms that a `Pl` step can cite. A solution is partial:
//! `relevance` has the solver give values only to what the roots rest on, which keeps the worlds of a modal search small.
//! A refutation is turned into one step by `writer`.

mod outline;
mod relevance;
mod writer;

use rustc_hash::FxHashMap;

pub use outline::Outline;
use relevance::{Justifier, Need, Needs, Relevance};
pub use writer::{Hint, Supports};

use super::budget::{Budget, Exhausted};
use super::sat::{Answer, ClauseId, ClauseOrigin, Lit, Log, Solver};
use crate::kernel::{Clause, Formula, Kernel, Literal, Node, deep};

/// Why an input clause holds.
#[derive(Clone, Copy)]
enum Justification {
    Hint(Hint),
    /// It lists the options of this disjunction.
    Options(Formula),
    /// The caller gives its [`Supports`] when a proof is written.
    Caller,
}

#[derive(Default)]
pub struct Query<'a> {
    /// Atoms that are assumed, but relevant only if a root rests on them.
    pub background: &'a [Lit],
    /// Assumed too.
    pub roots: &'a [Lit],
    /// Atoms that must get a value, and are tried true.
    pub open: &'a [Lit],
}

/// Guesses at what it costs to make a literal true. A diamond asks for a new world.
const ATOM_COST: u32 = 1;
const BOX_COST: u32 = 4;
const DIAMOND_COST: u32 = 64;

/// A variable stands for a formula that is not a negation. Clauses are made only for the sign with
/// which a formula is used, and nested disjunctions that nothing else uses make a single clause.
pub struct Circuit {
    solver: Solver,
    outline: Outline,
    variables: FxHashMap<Formula, Lit>,
    /// By variable.
    meanings: Vec<Literal>,
    needs: Needs,
    /// By literal.
    costs: Vec<u32>,
    /// By input clause.
    sources: Vec<Justification>,
    asserted: Vec<Lit>,
    relevance: Relevance,
}

impl Circuit {
    pub fn new(outline: Outline) -> Self {
        Self {
            solver: Solver::default(),
            outline,
            variables: FxHashMap::default(),
            meanings: Vec::new(),
            needs: Needs::default(),
            costs: Vec::new(),
            sources: Vec::new(),
            asserted: Vec::new(),
            relevance: Relevance::default(),
        }
    }

    /// The solver's literal, with the clauses that say what follows from it.
    pub fn encode(&mut self, kernel: &Kernel, literal: Literal) -> Lit {
        let formula = literal.formula();
        let positive = *self.variables.entry(formula).or_insert_with(|| {
            self.meanings.push(kernel.literal(formula));
            self.needs.of_literal.extend([Need::Unread; 2]);
            self.costs.extend([0; 2]);
            self.solver.new_var()
        });
        let lit = positive.signed(literal.is_positive());
        if self.needs.of_literal[lit.index()] == Need::Unread {
            (self.needs.of_literal[lit.index()], self.costs[lit.index()]) = deep(|| self.read(kernel, formula, lit));
        }
        lit
    }

    fn read(&mut self, kernel: &Kernel, formula: Formula, lit: Lit) -> (Need, u32) {
        match (kernel.node(formula), lit.is_positive()) {
            (Node::Or(..), _) if !self.outline.is_open(formula) => (Need::Atom, ATOM_COST),
            (Node::Or(..), true) => {
                let leaves = self.spread(kernel, formula).1;
                let mut options: Vec<Lit> = leaves.into_iter().map(|leaf| self.encode(kernel, leaf)).collect();
                options.sort_by_key(|option| self.costs[option.index()]);
                let (start, cost) = (self.needs.options.len() as u32, self.costs[options[0].index()]);
                self.needs.options.extend_from_slice(&options);
                options.push(!lit);
                self.add(&options, Justification::Options(formula));
                (Need::Any(start, self.needs.options.len() as u32), cost)
            }
            (Node::Or(a, b), false) => {
                let [a, b] = [(a, Clause::Left(formula)), (b, Clause::Right(formula))].map(|(side, gate)| {
                    let part = self.encode(kernel, !kernel.literal(side));
                    self.add(&[!lit, part], Justification::Hint(Hint::Gate(gate)));
                    part
                });
                (Need::Both(a, b), self.costs[a.index()].saturating_add(self.costs[b.index()]))
            }
            (Node::Bot, true) => {
                self.add(&[!lit], Justification::Hint(Hint::Gate(Clause::Bot(formula))));
                (Need::Atom, u32::MAX)
            }
            (Node::Bot, false) => (Need::Atom, 0),
            (Node::App(_) | Node::At(..) | Node::Forall(..), true) => (Need::Atom, DIAMOND_COST),
            (Node::App(_), false) => (Need::Atom, BOX_COST),
            (Node::At(..) | Node::Forall(..), false) => (Need::Atom, DIAMOND_COST),
            (Node::Atom(symbol), true) if kernel.signature.symbol(symbol).kind.is_state_symbol() => {
                (Need::Atom, 2 * DIAMOND_COST)
            }
            (Node::Atom(_) | Node::Not(_), _) => (Need::Atom, ATOM_COST),
        }
    }

    /// The disjunctions that make up the clause of this one, outermost first, and its options.
    fn spread(&self, kernel: &Kernel, or: Formula) -> (Vec<Formula>, Vec<Literal>) {
        let (mut inner, mut leaves, mut pending) = (Vec::new(), Vec::new(), vec![kernel.literal(or)]);
        while let Some(literal) = pending.pop() {
            let part = literal.formula();
            match kernel.node(part) {
                Node::Or(a, b) if part == or || (literal.is_positive() && self.outline.is_inner(part)) => {
                    inner.push(part);
                    pending.extend([kernel.literal(b), kernel.literal(a)]);
                }
                _ => leaves.push(literal),
            }
        }
        (inner, leaves)
    }

    fn add(&mut self, literals: &[Lit], source: Justification) -> ClauseId {
        self.sources.push(source);
        self.solver.add_clause(literals)
    }

    /// Makes a literal true for good.
    pub fn assert(&mut self, kernel: &Kernel, literal: Literal, hint: Hint) {
        let lit = self.encode(kernel, literal);
        self.add(&[lit], Justification::Hint(hint));
        self.asserted.push(lit);
    }

    /// Adds a clause that the caller can prove.
    pub fn add_lemma(&mut self, literals: &[Lit]) -> ClauseId {
        self.add(literals, Justification::Caller)
    }

    /// Looks for enough values to make the roots true.
    pub fn solve(&mut self, query: Query, budget: &mut Budget) -> Result<Answer, Exhausted> {
        self.relevance.restart(self.meanings.len(), self.asserted.iter().chain(query.roots).copied());
        let mut guide = Justifier { needs: &self.needs, relevance: &mut self.relevance, wanted: query.open };
        let assumptions = [query.background, query.roots].concat();
        let answer = self.solver.solve_with(&assumptions, query.background.len(), &mut guide, budget)?;
        budget.spend(std::mem::take(&mut self.relevance.work))?;
        Ok(answer)
    }

    /// The true literals that the latest solution rests on.
    pub fn relevant(&self) -> &[Lit] {
        &self.relevance.literals
    }

    /// Those of them that are not taken apart. They alone make the roots true.
    pub fn relevant_atoms(&self) -> impl Iterator<Item = Lit> {
        self.relevant().iter().copied().filter(|lit| self.needs.of_literal[lit.index()] == Need::Atom)
    }

    pub fn value(&self, lit: Lit) -> Option<bool> {
        self.solver.value(lit)
    }

    pub fn meaning(&self, lit: Lit) -> Literal {
        let positive = self.meanings[lit.variable()];
        if lit.is_positive() { positive } else { !positive }
    }

    /// A guess at how much it takes to make an encoded literal true.
    pub fn cost(&self, lit: Lit) -> u32 {
        self.costs[lit.index()]
    }

    pub fn log(&self) -> &Log {
        self.solver.log()
    }

    fn source(&self, id: ClauseId) -> Option<Justification> {
        let ClauseOrigin::Input(at) = self.log().origin(id) else { return None };
        Some(self.sources[at as usize])
    }

    /// Whether the clause only says what a connective means.
    pub fn is_gate(&self, id: ClauseId) -> bool {
        matches!(self.source(id), Some(Justification::Hint(_) | Justification::Options(_)))
    }
}
