//! Guides the solver to give values only to what the truth of the roots depends on.
//!
//! The *relevant* literals begin with the roots, and are justified in order: a conjunction makes both its parts relevant,
//! and a disjunction one option that is true. Where no option is true yet, the cheapest open one is the next choice. All
//! relevant literals are true, and once all are justified, the atoms among them make the roots true whatever the rest is.
//! A checkpoint at each choice lets this go on from where the solver has gone back to.

use crate::prover::sat::{Guide, Lit, Solver};

/// What it takes for a literal to be true.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Need {
    /// Its clauses have not been made.
    Unread,
    Atom,
    Both(Lit, Lit),
    /// One of these `Needs::options`.
    Any(u32, u32),
}

#[derive(Default)]
pub struct Needs {
    pub of_literal: Vec<Need>,
    /// The cheapest option of a disjunction comes first.
    pub options: Vec<Lit>,
}

/// How far the work had come when the solver was at `level`.
#[derive(Clone, Copy, Default)]
struct Checkpoint {
    level: usize,
    found: usize,
    justified: usize,
    settled: usize,
}

#[derive(Default)]
pub struct Relevance {
    /// The true literals that the roots rest on.
    pub literals: Vec<Lit>,
    /// By variable.
    is_relevant: Vec<bool>,
    history: Vec<Checkpoint>,
    /// Literals looked at, and not yet charged to the budget.
    pub work: usize,
}

impl Relevance {
    pub fn restart(&mut self, variables: usize, roots: impl Iterator<Item = Lit>) {
        self.truncate(0);
        self.is_relevant.resize(variables, false);
        roots.for_each(|root| self.add(root));
        self.history.clear();
        self.history.push(Checkpoint { found: self.literals.len(), ..Checkpoint::default() });
    }

    fn add(&mut self, lit: Lit) {
        if !self.is_relevant[lit.variable()] {
            self.is_relevant[lit.variable()] = true;
            self.literals.push(lit);
        }
    }

    fn truncate(&mut self, length: usize) {
        self.literals.drain(length..).for_each(|lit| self.is_relevant[lit.variable()] = false);
    }
}

pub struct Justifier<'a> {
    pub needs: &'a Needs,
    pub relevance: &'a mut Relevance,
    /// Literals that get a value even if nothing rests on them, and are tried true.
    pub wanted: &'a [Lit],
}

impl Justifier<'_> {
    /// Adds what a true literal rests on, or returns the option to try for it.
    fn justify(&mut self, solver: &Solver, lit: Lit) -> Option<Lit> {
        self.relevance.work += 2;
        match self.needs.of_literal[lit.index()] {
            Need::Unread | Need::Atom => {}
            Need::Both(a, b) => [a, b].into_iter().for_each(|part| self.relevance.add(part)),
            Need::Any(start, end) => {
                let options = &self.needs.options[start as usize..end as usize];
                self.relevance.work += options.len();
                let with_value = |value| options.iter().copied().filter(move |&option| solver.value(option) == value);
                if !with_value(Some(true)).any(|option| self.relevance.is_relevant[option.variable()]) {
                    let Some(option) = with_value(Some(true)).next() else { return with_value(None).next() };
                    self.relevance.add(option);
                }
            }
        }
        None
    }
}

impl Guide for Justifier<'_> {
    fn choose(&mut self, solver: &Solver, intact: usize) -> Option<Lit> {
        let history = &mut self.relevance.history;
        while history.pop_if(|checkpoint| checkpoint.level > intact).is_some() {}
        let Checkpoint { found, mut justified, mut settled, .. } = history.last().copied().unwrap_or_default();
        self.relevance.truncate(found);
        let mut choice = None;
        while let Some(&lit) = self.relevance.literals.get(justified) {
            choice = self.justify(solver, lit);
            if choice.is_some() {
                break;
            }
            justified += 1;
        }
        if choice.is_none() {
            settled += self.wanted[settled..].iter().take_while(|&&lit| solver.value(lit).is_some()).count();
            choice = self.wanted.get(settled).copied();
        }
        let found = self.relevance.literals.len();
        self.relevance.history.push(Checkpoint { level: solver.level(), found, justified, settled });
        choice
    }
}
