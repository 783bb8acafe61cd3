//! Builds worlds one by one, until there is a model or the first world is shown impossible.
//!
//! A world is asked for by a *request*, a list of literals. The solver proposes a solution, whose true applications are
//! its *diamonds* and whose false ones its *boxes*. Each diamond gets its successors, depth first. If one cannot, a lemma
//! says why, and the solver is asked again. Every lemma is true at every world of its sort, so all worlds share one
//! solver; and each failure adds a lemma or contests a guess, so the search ends.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::lemma::ModalLemma;
use super::names::NamedWorlds;
use super::worlds::{BuiltWorld, WorldId, WorldStore};
use crate::kernel::{Formula, Kernel, Kind, Literal, Logic, Node, Sort, Symbol, deep};
use crate::prover::budget::{Budget, Exhausted};
use crate::prover::circuit::{Circuit, Outline, Query};
use crate::prover::sat::{Answer, ClauseId, Lit};
use crate::theory::Theory;

/// The calculus has no `@x`, so a proof can use a variable only as it would a prop.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Variables {
    AsProps,
    AsNames,
}

pub enum SearchEnd {
    /// The clause negates some of what was asked of the first world.
    Refuted(ClauseId),
    Satisfied(WorldId),
    Collapsed(Sort),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum WorldRole {
    /// The world where the goal is false. Its solution also guesses the values of `@`-formulas.
    Root,
    Named(Symbol),
    Anonymous,
}

/// A world, or the clause that negates some of what was asked and assumed of it.
pub type WorldOrCore = Result<WorldId, ClauseId>;

/// The work of keeping a world, in the budget's units. It bounds the memory that a budget can fill.
const WORLD_COST: usize = 300;

pub struct WorldSearch<'a> {
    pub kernel: &'a mut Kernel,
    pub budget: &'a mut Budget,
    pub circuit: Circuit,
    pub worlds: WorldStore,
    pub names: NamedWorlds,
    pub lemmas: FxHashMap<ClauseId, ModalLemma>,
    /// The sort of the goal.
    pub sort: Sort,
    /// A world for each sort that has global assumptions and no other reason to have one.
    pub inhabitants: Vec<WorldId>,
    pub is_global: FxHashSet<Lit>,
    /// Whether constants that are declared distinct must name different worlds.
    pub uses_distinct: bool,
    /// By sort.
    global: Vec<Vec<Lit>>,
    root_request: Vec<Lit>,
    variables: Variables,
    logic: Logic,
    /// For each application that could not be made true, the number of lemmas at that time.
    last_failures: FxHashMap<Formula, usize>,
}

/// The atoms that a solution rests on, by kind.
struct Proposal {
    world: BuiltWorld,
    names: Vec<Symbol>,
    rigid: Vec<Literal>,
    diamonds: Vec<Formula>,
    boxes: Vec<Formula>,
}

impl<'a> WorldSearch<'a> {
    /// Prepares to look for a world where `here` holds and `goal` fails.
    pub fn new(
        theory: &'a mut Theory,
        goal: Formula,
        here: &[Formula],
        global: &[Formula],
        variables: Variables,
        budget: &'a mut Budget,
    ) -> Self {
        let kernel = &theory.kernel;
        let (sort, mut outline) = (kernel.sort(goal), Outline::default());
        global.iter().chain(here).chain([&goal]).for_each(|&formula| outline.add_root(kernel, formula));
        let mut names = NamedWorlds::default();
        for formula in outline.open_all(kernel) {
            match kernel.node(formula) {
                Node::Atom(symbol) | Node::At(symbol, _) if is_name(kernel, symbol, variables) => names.add(symbol),
                _ => {}
            }
        }
        let logic = theory.logic_in_sight();
        if logic > Logic::K {
            for &formula in global {
                let other = theory.kernel.sort(formula);
                if other != sort && !names.all().any(|name| theory.kernel.signature.symbol(name).sort == other) {
                    names.add(theory.spare(Kind::Nominal, other, 0));
                }
            }
        }

        let kernel = &mut theory.kernel;
        let mut circuit = Circuit::new(outline);
        let (mut by_sort, mut is_global) = (vec![Vec::new(); kernel.signature.sorts().len()], FxHashSet::default());
        for &formula in global {
            let lit = circuit.encode(kernel, kernel.literal(formula));
            if is_global.insert(lit) {
                by_sort[kernel.sort(formula).index()].push(lit);
            }
        }
        let asked = [!kernel.literal(goal)].into_iter().chain(here.iter().map(|&formula| kernel.literal(formula)));
        let root_request = asked.map(|literal| circuit.encode(kernel, literal)).collect();
        let (worlds, lemmas, inhabitants, last_failures) = Default::default();
        let global = by_sort;
        Self {
            kernel,
            budget,
            circuit,
            worlds,
            names,
            lemmas,
            sort,
            inhabitants,
            is_global,
            global,
            root_request,
            last_failures,
            variables,
            uses_distinct: true,
            logic,
        }
    }

    pub fn run(&mut self) -> Result<SearchEnd, Exhausted> {
        let request = self.root_request.clone();
        let root = loop {
            match self.world(self.sort, &request, WorldRole::Root)? {
                Err(core) => return Ok(SearchEnd::Refuted(core)),
                Ok(root) if self.build_named_worlds()? => break root,
                Ok(_) => {}
            }
        };
        for sort in self.kernel.signature.sorts() {
            if self.logic == Logic::K && sort != self.sort && !self.global[sort.index()].is_empty() {
                let Ok(world) = self.world(sort, &[], WorldRole::Anonymous)? else {
                    return Ok(SearchEnd::Collapsed(sort));
                };
                self.inhabitants.push(world);
            }
        }
        Ok(SearchEnd::Satisfied(root))
    }

    /// Finds a world where the requested literals are true.
    pub fn world(&mut self, sort: Sort, request: &[Lit], role: WorldRole) -> Result<WorldOrCore, Exhausted> {
        self.budget.spend(16 + 4 * request.len())?;
        if role == WorldRole::Anonymous
            && let Some(known) = self.worlds.find(sort, request)
        {
            return Ok(Ok(known));
        }
        loop {
            if let Answer::Unsatisfiable(core) = self.propose(sort, request, role)? {
                return Ok(Err(core));
            }
            self.budget.spend(WORLD_COST + 2 * self.circuit.relevant().len())?;
            if let Some(world) = deep(|| self.realise(sort, request, role))? {
                return Ok(Ok(world));
            }
        }
    }

    fn propose(&mut self, sort: Sort, request: &[Lit], role: WorldRole) -> Result<Answer, Exhausted> {
        let guessed = self.guessed_literals(sort);
        let (assumed, open) = if role == WorldRole::Root { (&[][..], &guessed[..]) } else { (&guessed[..], &[][..]) };
        let roots = [&self.global[sort.index()], request].concat();
        let answer = self.circuit.solve(Query { background: assumed, roots: &roots, open }, self.budget)?;
        if role == WorldRole::Root && answer == Answer::Satisfiable {
            self.revise_guesses(&guessed);
        }
        Ok(answer)
    }

    /// Makes a world of the solver's solution, or else sees to it that the solution does not come again.
    fn realise(&mut self, sort: Sort, request: &[Lit], role: WorldRole) -> Result<Option<WorldId>, Exhausted> {
        let Proposal { mut world, names, rigid, mut diamonds, boxes } = self.read_proposal(sort);
        if self.separate_constants(&names) {
            return Ok(None);
        }
        world.is_hybrid = !(names.is_empty() && rigid.is_empty());
        let own = if let WorldRole::Named(own) = role { Some(own) } else { None };
        if own.is_none()
            && let Some(&name) = names.first()
        {
            world.alias = Some(name);
            return Ok(self.demand_of(name, request).then(|| self.worlds.add(world)));
        }
        if !(self.adopt(&rigid) && names.iter().all(|&name| Some(name) == own || self.demand_of(name, request))) {
            return Ok(None);
        }
        let id = self.worlds.add(world);
        if own.is_none() {
            self.worlds.offer(id, request, self.circuit.relevant());
        }
        // What failed last is the likeliest to fail again, and then the rest need not be built.
        diamonds.sort_by_key(|diamond| Reverse(self.last_failures.get(diamond)));
        for diamond in diamonds {
            let Some(targets) = self.successors(diamond, &boxes)? else {
                self.last_failures.insert(diamond, self.lemmas.len());
                self.worlds.abandon(id);
                return Ok(None);
            };
            self.worlds.connect(id, diamond, targets);
        }
        self.worlds.finish(id);
        Ok(Some(id))
    }

    fn read_proposal(&self, sort: Sort) -> Proposal {
        let (names, rigid, diamonds, boxes) = Default::default();
        let mut proposal = Proposal { world: BuiltWorld::new(sort), names, rigid, diamonds, boxes };
        for literal in self.circuit.relevant_atoms().map(|lit| self.circuit.meaning(lit)) {
            let formula = literal.formula();
            match (self.kernel.node(formula), literal.is_positive()) {
                (Node::Atom(symbol), true) => {
                    proposal.world.symbols.push(symbol);
                    if is_name(self.kernel, symbol, self.variables) {
                        proposal.names.push(symbol);
                    }
                }
                (Node::App(_), true) => proposal.diamonds.push(formula),
                (Node::App(_), false) => proposal.boxes.push(formula),
                (Node::At(..), _) => proposal.rigid.push(literal),
                (Node::Forall(..), value) => proposal.world.quantified.push((formula, value)),
                _ => {}
            }
        }
        proposal
    }

    pub fn encode(&mut self, formula: Formula, value: bool) -> Lit {
        let literal = self.kernel.literal(formula);
        self.circuit.encode(self.kernel, if value { literal } else { !literal })
    }

    pub fn add_lemma(&mut self, clause: &[Lit], lemma: ModalLemma) {
        self.lemmas.insert(self.circuit.add_lemma(clause), lemma);
    }

    /// The assumptions that a core blames, other than the global ones.
    pub fn blamed(&self, core: ClauseId) -> Vec<Lit> {
        self.circuit.log().literals(core).iter().map(|&lit| !lit).filter(|lit| !self.is_global.contains(lit)).collect()
    }
}

fn is_name(kernel: &Kernel, symbol: Symbol, variables: Variables) -> bool {
    let kind = kernel.signature.symbol(symbol).kind;
    kind.is_name() || (kind == Kind::Variable && variables == Variables::AsNames)
}
