//! Nominals and `@`. The values of `@`-formulas are guessed once for all worlds. Each name gets one
//! world, built to fit the guesses, and it stands in for every other where the name is true.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::lemma::{Demand, ModalLemma};
use super::search::{WorldRole, WorldSearch};
use super::worlds::WorldId;
use crate::kernel::{Formula, Kernel, Literal, Node, Sort, Symbol};
use crate::prover::budget::Exhausted;
use crate::prover::sat::{ClauseId, Lit};

/// That `@name formula` has this value.
#[derive(Clone, Copy)]
struct Guess {
    name: Symbol,
    formula: Formula,
    value: bool,
}

struct GuessState {
    guess: Guess,
    /// Whether a world rests on it. Only then must the named world bear it out.
    is_binding: bool,
    /// Whether a lemma or a clash has involved it. From then on the first world's solution gives it
    /// its value. Until then it has one only while it is binding.
    is_contested: bool,
}

#[derive(Default)]
struct NamedWorld {
    /// Its binding guesses, as positions in `NamedWorlds::entries`.
    binding: Vec<usize>,
    /// Its world, and how many of those guesses it was built for.
    world: Option<(WorldId, usize)>,
}

#[derive(Default)]
pub struct NamedWorlds {
    names: BTreeMap<Symbol, NamedWorld>,
    entries: Vec<GuessState>,
    positions: FxHashMap<(Symbol, Formula), usize>,
    /// The first entry about each formula, leading negations aside.
    about: FxHashMap<(Symbol, Formula), usize>,
    contested: Vec<usize>,
    /// For each sort, the variables of the first so many contested guesses as formulas of that sort.
    variables: FxHashMap<Sort, Vec<Lit>>,
}

impl NamedWorlds {
    pub fn add(&mut self, name: Symbol) {
        self.names.entry(name).or_default();
    }

    pub fn all(&self) -> impl Iterator<Item = Symbol> {
        self.names.keys().copied()
    }

    pub fn worlds(&self) -> impl Iterator<Item = (Symbol, WorldId)> {
        self.names.iter().filter_map(|(&symbol, name)| Some((symbol, name.world?.0)))
    }

    fn position(&mut self, kernel: &Kernel, name: Symbol, formula: Formula) -> usize {
        *self.positions.entry((name, formula)).or_insert_with(|| {
            let (at, guess) = (self.entries.len(), Guess { name, formula, value: true });
            self.about.entry((name, kernel.literal(formula).formula())).or_insert(at);
            self.entries.push(GuessState { guess, is_binding: false, is_contested: false });
            at
        })
    }

    fn contest(&mut self, at: usize) {
        if !self.entries[at].is_contested {
            self.entries[at].is_contested = true;
            self.contested.push(at);
        }
    }

    /// Makes all these values binding, unless a guess already has the other. That one is returned.
    fn bind(&mut self, values: &[(usize, bool)]) -> Result<(), (usize, bool)> {
        for &(at, value) in values {
            let entry = &self.entries[at];
            if (entry.is_binding || entry.is_contested) && entry.guess.value != value {
                self.contest(at);
                return Err((at, value));
            }
        }
        for &(at, value) in values {
            let entry = &mut self.entries[at];
            entry.guess.value = value;
            if !entry.is_binding {
                entry.is_binding = true;
                self.names.entry(entry.guess.name).or_default().binding.push(at);
            }
        }
        Ok(())
    }
}

impl WorldSearch<'_> {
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

    /// The contested guesses, as literals of a sort.
    pub fn guessed_literals(&mut self, sort: Sort) -> Vec<Lit> {
        if self.names.contested.is_empty() {
            return Vec::new();
        }
        let mut variables = self.names.variables.remove(&sort).unwrap_or_default();
        for next in variables.len()..self.names.contested.len() {
            let guess = self.names.entries[self.names.contested[next]].guess;
            variables.push(self.at_literal(sort, Guess { value: true, ..guess }));
        }
        let values = self.names.contested.iter().map(|&at| self.names.entries[at].guess.value);
        let literals = variables.iter().zip(values).map(|(lit, value)| lit.signed(value)).collect();
        self.names.variables.insert(sort, variables);
        literals
    }

    /// Starts afresh from the values that the solver gave these literals of the contested guesses.
    pub fn revise_guesses(&mut self, literals: &[Lit]) {
        let NamedWorlds { names, entries, contested, .. } = &mut self.names;
        for (&at, &lit) in contested.iter().zip(literals) {
            if self.circuit.value(lit) == Some(false) {
                entries[at].guess.value = !entries[at].guess.value;
            }
        }
        if names.values().any(|name| !name.binding.is_empty()) {
            self.worlds.withdraw_hybrid();
            for name in names.values_mut() {
                std::mem::take(name).binding.into_iter().for_each(|at| entries[at].is_binding = false);
            }
        }
    }

    /// Makes the `@`-literals of a solution binding. If one clashes with a guess, returns false, and
    /// from then on the solver is told that guess.
    pub fn adopt(&mut self, rigid: &[Literal]) -> bool {
        let value = |literal: &Literal| {
            let Node::At(name, formula) = self.kernel.node(literal.formula()) else { return None };
            Some((self.names.position(self.kernel, name, formula), literal.is_positive()))
        };
        let values: Vec<_> = rigid.iter().filter_map(value).collect();
        self.names.bind(&values).is_ok()
    }

    /// Guesses that the request holds at the named world. If a guess already denies it, adds a lemma
    /// that keeps the name false under this request, and returns false.
    pub fn demand_of(&mut self, name: Symbol, request: &[Lit]) -> bool {
        let value = |&lit: &Lit| {
            let literal = self.circuit.meaning(lit);
            let known = self.names.about.get(&(name, literal.formula())).copied();
            let at = known.unwrap_or_else(|| self.names.position(self.kernel, name, literal.formula()));
            (at, self.kernel.literal(self.names.entries[at].guess.formula) == literal)
        };
        let values: Vec<_> = request.iter().map(value).collect();
        let Err((at, upward)) = self.names.bind(&values) else { return true };
        let (formula, here) = (self.names.entries[at].guess.formula, self.kernel.atom(name));
        let agrees = self.at_literal(self.kernel.sort(here), Guess { name, formula, value: upward });
        let clause = [self.encode(here, false), self.encode(formula, !upward), agrees];
        self.add_lemma(&clause, ModalLemma::Intro { name, formula, upward });
        false
    }

    /// Whether two of these names are distinct constants. A lemma then keeps them apart.
    pub fn separate_constants(&mut self, names: &[Symbol]) -> bool {
        let mut pairs = names.iter().enumerate().flat_map(|(at, &c)| names[..at].iter().map(move |&d| (c, d)));
        let Some((c, d)) = pairs.find(|&(c, d)| self.uses_distinct && self.kernel.signature.distinct(c, d)) else {
            return false;
        };
        let clause = [c, d].map(|constant| self.kernel.atom(constant)).map(|atom| self.encode(atom, false));
        self.add_lemma(&clause, ModalLemma::Distinct(c, d));
        true
    }

    /// Whether every name has a world that fits the guesses. If not, a lemma rules the guesses out.
    pub fn build_named_worlds(&mut self) -> Result<bool, Exhausted> {
        let is_stale = |name: &NamedWorld| name.world.is_none_or(|(_, built_for)| built_for < name.binding.len());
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
        let binding = self.names.names[&name].binding.iter();
        let guesses: Vec<Guess> = binding.map(|&at| self.names.entries[at].guess).collect();
        let here = self.kernel.atom(name);
        let mut request: Vec<Lit> = guesses.iter().map(|guess| self.encode(guess.formula, guess.value)).collect();
        request.push(self.encode(here, true));
        let attempt = self.world(self.kernel.sort(here), &request, WorldRole::Named(name))?;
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
                self.names.contest(self.names.names[&name].binding[at]);
                clause.push(!self.at_literal(self.sort, guesses[at]));
                demands.push(Demand::At(guesses[at].formula, guesses[at].value));
            } else {
                let literal = self.circuit.meaning(lit);
                clause.push(self.rigid_literal(self.sort, !literal));
                demands.push(Demand::Rigid(literal));
            }
        }
        self.add_lemma(&clause, ModalLemma::Named { name, core, demands });
    }
}
