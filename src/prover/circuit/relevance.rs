//! Guides the solver to give values only to what the truth of the roots depends on.

use crate::prover::sat::{Guide, Lit, Solver};

/// What it takes for a literal to be true.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Shape {
    /// Its clauses have not been made.
    Unread,
    Atom,
    Both(Lit, Lit),
    /// One of these `Shapes::options`.
    Any(u32, u32),
}

#[derive(Default)]
pub struct Shapes {
    /// By literal.
    pub shapes: Vec<Shape>,
    /// The cheapest option of a disjunction comes first.
    pub options: Vec<Lit>,
}

/// How far the work had come when the solver was at `level`.
#[derive(Clone, Copy, Default)]
struct Progress {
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
    history: Vec<Progress>,
    /// Literals looked at, and not yet charged to the budget.
    pub work: usize,
}

impl Relevance {
    pub fn restart(&mut self, variables: usize, roots: impl Iterator<Item = Lit>) {
        self.truncate(0);
        self.is_relevant.resize(variables, false);
        roots.for_each(|root| self.add(root));
        self.history.clear();
        self.history.push(Progress { found: self.literals.len(), ..Progress::default() });
    }

    fn add(&mut self, lit: Lit) {
        if !std::mem::replace(&mut self.is_relevant[lit.variable()], true) {
            self.literals.push(lit);
        }
    }

    fn truncate(&mut self, length: usize) {
        self.literals.drain(length..).for_each(|lit| self.is_relevant[lit.variable()] = false);
    }
}

pub struct Justifier<'a> {
    pub shapes: &'a Shapes,
    pub relevance: &'a mut Relevance,
    /// Literals that get a value even if nothing rests on them, and are tried true.
    pub wanted: &'a [Lit],
}

impl Justifier<'_> {
    /// Adds what a true literal rests on, or returns the option to try for it.
    fn justify(&mut self, solver: &Solver, lit: Lit) -> Option<Lit> {
        self.relevance.work += 2;
        match self.shapes.shapes[lit.index()] {
            Shape::Unread | Shape::Atom => {}
            Shape::Both(a, b) => [a, b].into_iter().for_each(|part| self.relevance.add(part)),
            Shape::Any(start, end) => {
                let options = &self.shapes.options[start as usize..end as usize];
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
        while history.pop_if(|progress| progress.level > intact).is_some() {}
        let Progress { found, mut justified, mut settled, .. } = history.last().copied().unwrap_or_default();
        self.relevance.truncate(found);
        let mut choice = None;
        while let (None, Some(&lit)) = (choice, self.relevance.literals.get(justified)) {
            choice = self.justify(solver, lit);
            justified += usize::from(choice.is_none());
        }
        while let (None, Some(&lit)) = (choice, self.wanted.get(settled)) {
            choice = solver.value(lit).is_none().then_some(lit);
            settled += usize::from(choice.is_none());
        }
        let found = self.relevance.literals.len();
        self.relevance.history.push(Progress { level: solver.level(), found, justified, settled });
        choice
    }
}
