//! Nominals and `@`. The values of `@`-formulas are guessed once for all worlds. Each name gets one
//! world, built to fit the guesses, and it stands in for every other where the name is true.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::lemma::{Demand, Lemma};
use super::search::{Role, Search};
use super::worlds::WorldId;
use crate::kernel::{Formula, Literal, Node, Sort, Symbol};
use crate::prover::budget::Exhausted;
use crate::prover::sat::{ClauseId, Lit};

/// That `@name formula` has this value.
#[derive(Clone, Copy)]
struct Guess {
    name: Symbol,
    formula: Formula,
    value: bool,
}

#[derive(Default)]
struct Name {
    /// Positions in `Names::guesses`.
    guesses: Vec<usize>,
    /// Its world, and how many of those guesses it was built for.
    world: Option<(WorldId, usize)>,
}

#[derive(Default)]
pub struct Names {
    names: BTreeMap<Symbol, Name>,
    guesses: Vec<Guess>,
    positions: FxHashMap<(Symbol, Formula), usize>,
    /// The first guess about each formula, leading negations aside.
    about: FxHashMap<(Symbol, Formula), usize>,
    /// For each sort, the variables of the first so many guesses as formulas of that sort.
    variables: FxHashMap<Sort, Vec<Lit>>,
}

impl Names {
    pub fn add(&mut self, name: Symbol) {
        self.names.entry(name).or_default();
    }

    pub fn all(&self) -> impl Iterator<Item = Symbol> {
        self.names.keys().copied()
    }

    pub fn worlds(&self) -> impl Iterator<Item = (Symbol, WorldId)> {
        self.names.iter().filter_map(|(&symbol, name)| Some((symbol, name.world?.0)))
    }
}

impl Search<'_> {
    /// The solver's literal for an `@`-literal of any sort, as one of this sort.
    pub fn rigid_literal(&mut self, sort: Sort, literal: Literal) -> Lit {
        let formula = match self.kernel.node(literal.formula()) {
            Node::At(name, formula) => self.kernel.at(sort, name, formula),
            _ => literal.formula(),
        };
        self.encode(formula, literal.is_positive())
    }

    fn at_literal(&mut self, sort: Sort, Guess { name, formula, value }: Guess) -> Lit {
        let at = self.kernel.at(sort, name, formula);
        self.encode(at, value)
    }

    /// All the guesses, as literals of a sort.
    pub fn guessed_literals(&mut self, sort: Sort) -> Vec<Lit> {
        if self.names.guesses.is_empty() {
            return Vec::new();
        }
        let mut variables = self.names.variables.remove(&sort).unwrap_or_default();
        for at in variables.len()..self.names.guesses.len() {
            variables.push(self.at_literal(sort, Guess { value: true, ..self.names.guesses[at] }));
        }
        let literals = variables.iter().zip(&self.names.guesses).map(|(lit, guess)| lit.signed(guess.value)).collect();
        self.names.variables.insert(sort, variables);
        literals
    }

    /// Takes over the values that the solver gave the literals of the guesses.
    pub fn revise_guesses(&mut self, literals: &[Lit]) {
        let mut changed = false;
        for (guess, &lit) in self.names.guesses.iter_mut().zip(literals) {
            if self.circuit.value(lit) == Some(false) {
                (guess.value, changed) = (!guess.value, true);
            }
        }
        if changed {
            self.worlds.withdraw_hybrid();
            self.names.names.values_mut().for_each(|name| name.world = None);
        }
    }

    fn guess(&mut self, guess: Guess) {
        let (next, names) = (self.names.guesses.len(), &mut self.names);
        if *names.positions.entry((guess.name, guess.formula)).or_insert(next) == next {
            names.about.entry((guess.name, self.kernel.literal(guess.formula).formula())).or_insert(next);
            names.names.entry(guess.name).or_default().guesses.push(next);
            names.guesses.push(guess);
        }
    }

    /// Makes guesses of the `@`-literals that a world relies on.
    pub fn adopt(&mut self, rigid: &[Literal]) {
        for literal in rigid {
            if let Node::At(name, formula) = self.kernel.node(literal.formula()) {
                self.guess(Guess { name, formula, value: literal.is_positive() });
            }
        }
    }

    /// Guesses that the request holds at the named world. If a guess already denies it, adds a lemma
    /// that keeps the name false under this request, and returns false.
    pub fn demand_of(&mut self, name: Symbol, request: &[Lit]) -> bool {
        let mut new = Vec::new();
        for &lit in request {
            let literal = self.circuit.meaning(lit);
            let Some(&at) = self.names.about.get(&(name, literal.formula())) else {
                new.push(Guess { name, formula: literal.formula(), value: literal.is_positive() });
                continue;
            };
            let Guess { formula, value, .. } = self.names.guesses[at];
            let upward = self.kernel.literal(formula) == literal;
            if upward != value {
                let here = self.kernel.atom(name);
                let agrees = self.at_literal(self.kernel.sort(here), Guess { name, formula, value: upward });
                let clause = [self.encode(here, false), !lit, agrees];
                self.add_lemma(&clause, Lemma::Intro { name, formula, upward });
                return false;
            }
        }
        new.into_iter().for_each(|guess| self.guess(guess));
        true
    }

    /// Whether two of these names are distinct constants. A lemma then keeps them apart.
    pub fn separate_constants(&mut self, names: &[Symbol]) -> bool {
        let mut pairs = names.iter().enumerate().flat_map(|(at, &c)| names[..at].iter().map(move |&d| (c, d)));
        let Some((c, d)) = pairs.find(|&(c, d)| self.kernel.signature.distinct(c, d)) else { return false };
        let clause = [c, d].map(|constant| self.kernel.atom(constant)).map(|atom| self.encode(atom, false));
        self.add_lemma(&clause, Lemma::Distinct(c, d));
        true
    }

    /// Whether every name has a world that fits the guesses. If not, a lemma rules the guesses out.
    pub fn build_named_worlds(&mut self) -> Result<bool, Exhausted> {
        let is_stale = |name: &Name| name.world.is_none_or(|(_, built_for)| built_for < name.guesses.len());
        loop {
            self.budget.spend(self.names.names.len())?;
            let stale = self.names.names.iter().filter(|(_, name)| is_stale(name));
            let stale: Vec<Symbol> = stale.map(|(&symbol, _)| symbol).collect();
            if stale.is_empty() {
                return Ok(true);
            }
            for name in stale {
                if !self.build_named_world(name)? {
                    return Ok(false);
                }
            }
        }
    }

    fn build_named_world(&mut self, name: Symbol) -> Result<bool, Exhausted> {
        let guesses: Vec<Guess> = self.names.names[&name].guesses.iter().map(|&at| self.names.guesses[at]).collect();
        let here = self.kernel.atom(name);
        let mut request: Vec<Lit> = guesses.iter().map(|guess| self.encode(guess.formula, guess.value)).collect();
        request.push(self.encode(here, true));
        let attempt = self.world(self.kernel.sort(here), &request, Role::Named(name))?;
        match attempt {
            Ok(world) => self.names.names.entry(name).or_default().world = Some((world, guesses.len())),
            Err(core) => self.rule_out_guesses(name, &guesses, &request, core),
        }
        Ok(attempt.is_ok())
    }

    /// `request` has a literal for each of `guesses`, and then the name.
    fn rule_out_guesses(&mut self, name: Symbol, guesses: &[Guess], request: &[Lit], core: ClauseId) {
        let (mut clause, mut demands) = (Vec::new(), Vec::new());
        for lit in self.blamed(core) {
            if request.last() == Some(&lit) {
                demands.push(Demand::Name);
            } else if let Some(at) = request.iter().position(|&asked| asked == lit) {
                clause.push(!self.at_literal(self.sort, guesses[at]));
                demands.push(Demand::At(guesses[at].formula, guesses[at].value));
            } else {
                let literal = self.circuit.meaning(lit);
                clause.push(self.rigid_literal(self.sort, !literal));
                demands.push(Demand::Rigid(literal));
            }
        }
        self.add_lemma(&clause, Lemma::Named { name, core, demands });
    }
}
