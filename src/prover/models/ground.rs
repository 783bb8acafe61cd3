//! An unknown frame of bounded size as the inputs of a circuit, and truth on it as gates.
//!
//! There is an input for each world that may be there, each row that a relation may have, and each symbol at each world.
//! Rows and symbols keep to the worlds that are there, so every solution is a model. A formula gets one gate for each
//! world and each value of its bound variables.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::gates::Gates;
use crate::kernel::{Formula, Kernel, Kind, Node, Op, Sort, Symbol, deep};
use crate::prover::budget::{Budget, Exhausted};
use crate::prover::sat::Lit;
use crate::theory::{Model, Scope, World, tuples};

/// The most worlds that each sort may have.
pub type Bounds = BTreeMap<Sort, u32>;

/// For each symbol, whether it is true at each world of its sort.
pub type SymbolWorlds = BTreeMap<Symbol, Vec<Lit>>;

pub struct Ground<'a> {
    kernel: &'a Kernel,
    pub gates: Gates,
    /// Whether each world is there. Those that are come first.
    pub present: BTreeMap<Sort, Vec<Lit>>,
    pub relations: BTreeMap<Op, UnknownRelation>,
    pub constants: SymbolWorlds,
}

pub struct UnknownRelation {
    tuples: Vec<Vec<World>>,
    /// By source, then by tuple.
    pub rows: Vec<Vec<Lit>>,
}

/// A valuation and an assignment, with the gates made so far for them.
pub struct Valuation {
    pub atoms: SymbolWorlds,
    scope: Scope,
    known: FxHashMap<(Formula, World, u32), Lit>,
}

impl Valuation {
    pub fn new(atoms: SymbolWorlds) -> Self {
        Self { atoms, scope: Scope::default(), known: FxHashMap::default() }
    }
}

impl<'a> Ground<'a> {
    pub fn new(kernel: &'a Kernel, budget: Budget) -> Self {
        let (present, relations, constants) = Default::default();
        Self { kernel, gates: Gates::new(budget), present, relations, constants }
    }

    pub fn add_sort(&mut self, sort: Sort, least: u32, most: u32) -> Result<(), Exhausted> {
        let mut present = vec![self.gates.constant(true); least as usize];
        present.extend(self.gates.inputs((most - least) as usize)?);
        present.windows(2).try_for_each(|pair| self.gates.require(&[pair[0], !pair[1]]))?;
        self.present.insert(sort, present);
        Ok(())
    }

    pub fn worlds(&self, sort: Sort) -> std::ops::Range<World> {
        0..self.present[&sort].len() as World
    }

    pub fn is_present(&self, sort: Sort, world: World) -> Lit {
        self.present[&sort][world as usize]
    }

    pub fn add_op(&mut self, op: Op, is_function: bool) -> Result<(), Exhausted> {
        let info = self.kernel.signature.op(op);
        let tuples = tuples(info.args.iter().map(|&sort| self.worlds(sort).end));
        let rows = self.worlds(info.result).map(|_| self.gates.inputs(tuples.len())).collect::<Result<Vec<_>, _>>()?;
        for (at, tuple) in tuples.iter().enumerate() {
            let targets = info.args.iter().zip(tuple).map(|(&sort, &world)| self.is_present(sort, world));
            let targets = self.gates.and(targets.collect())?;
            let sources: Vec<Lit> = rows.iter().map(|rows| rows[at]).collect();
            for (&row, &source) in sources.iter().zip(&self.present[&info.result]) {
                self.gates.require(&[!row, source])?;
                self.gates.require(&[!row, targets])?;
            }
            if is_function {
                let defined = self.gates.at_most_one(&sources)?;
                self.gates.require(&[!targets, defined])?;
            }
        }
        self.relations.insert(op, UnknownRelation { tuples, rows });
        Ok(())
    }

    /// An unknown set of worlds for a prop, and one unknown world for any other symbol.
    pub fn unknown(&mut self, symbol: Symbol) -> Result<Vec<Lit>, Exhausted> {
        let info = self.kernel.signature.symbol(symbol);
        if info.kind == Kind::Prop { self.subset(info.sort) } else { self.one_world(info.sort) }
    }

    pub fn one_world(&mut self, sort: Sort) -> Result<Vec<Lit>, Exhausted> {
        let worlds = self.subset(sort)?;
        let some = self.gates.at_most_one(&worlds)?;
        self.gates.require(&[some])?;
        Ok(worlds)
    }

    fn subset(&mut self, sort: Sort) -> Result<Vec<Lit>, Exhausted> {
        let worlds = self.gates.inputs(self.present[&sort].len())?;
        worlds
            .iter()
            .zip(&self.present[&sort])
            .try_for_each(|(&world, &present)| self.gates.require(&[!world, present]))?;
        Ok(worlds)
    }

    pub fn known(&self, sort: Sort, is_member: impl Fn(World) -> bool) -> Vec<Lit> {
        self.worlds(sort).map(|world| self.gates.constant(is_member(world))).collect()
    }

    /// The gate that says that the formula is true at every world that is there.
    pub fn everywhere(&mut self, valuation: &mut Valuation, formula: Formula) -> Result<Lit, Exhausted> {
        let present = self.present[&self.kernel.sort(formula)].clone();
        self.throughout(&present, valuation, formula)
    }

    /// The gate that says that the formula is true at each of a set of worlds.
    pub fn throughout(&mut self, set: &[Lit], valuation: &mut Valuation, formula: Formula) -> Result<Lit, Exhausted> {
        let mut parts = Vec::new();
        for (&member, world) in set.iter().zip(0..) {
            if member != self.gates.constant(false) {
                let truth = self.truth(valuation, formula, world)?;
                parts.push(self.gates.or(vec![!member, truth])?);
            }
        }
        self.gates.and(parts)
    }

    fn atom<'b>(&'b self, valuation: &'b Valuation, symbol: Symbol) -> &'b [Lit] {
        self.constants.get(&symbol).unwrap_or_else(|| &valuation.atoms[&symbol])
    }

    pub fn truth(&mut self, valuation: &mut Valuation, formula: Formula, world: World) -> Result<Lit, Exhausted> {
        let literal = self.kernel.literal(formula);
        let formula = literal.formula();
        let world = if matches!(self.kernel.node(formula), Node::At(..)) { 0 } else { world };
        let key = (formula, world, valuation.scope.key(self.kernel, formula));
        let gate = match valuation.known.get(&key) {
            Some(&gate) => gate,
            None => {
                self.gates.budget.spend(8)?;
                let gate = deep(|| self.gate(valuation, formula, world))?;
                *valuation.known.entry(key).or_insert(gate)
            }
        };
        Ok(gate.signed(literal.is_positive()))
    }

    fn gate(&mut self, valuation: &mut Valuation, formula: Formula, world: World) -> Result<Lit, Exhausted> {
        match self.kernel.node(formula) {
            Node::Bot => Ok(self.gates.constant(false)),
            Node::Atom(symbol) => Ok(match valuation.scope.value(symbol) {
                Some(value) => self.gates.constant(value == world),
                None => self.atom(valuation, symbol)[world as usize],
            }),
            Node::Not(a) => Ok(!self.truth(valuation, a, world)?),
            Node::Or(a, b) => {
                let first = self.truth(valuation, a, world)?;
                let second = if first == self.gates.constant(true) { first } else { self.truth(valuation, b, world)? };
                self.gates.or(vec![first, second])
            }
            Node::App(op) => {
                let mut ways = Vec::new();
                for at in 0..self.relations[&op].tuples.len() {
                    let mut parts = vec![self.relations[&op].rows[world as usize][at]];
                    for (place, &arg) in self.kernel.args(formula).iter().enumerate() {
                        parts.push(self.truth(valuation, arg, self.relations[&op].tuples[at][place])?);
                    }
                    ways.push(self.gates.and(parts)?);
                }
                self.gates.or(ways)
            }
            Node::At(j, a) => {
                let named = self.atom(valuation, j).to_vec();
                self.throughout(&named, valuation, a)
            }
            Node::Forall(x, a) => {
                let sort = self.kernel.signature.symbol(x).sort;
                let instances = self.worlds(sort).map(|value| {
                    valuation.scope.bind(x, value);
                    let truth = self.truth(valuation, a, world);
                    valuation.scope.unbind();
                    self.gates.or(vec![!self.is_present(sort, value), truth?])
                });
                let instances = instances.collect::<Result<_, _>>()?;
                self.gates.and(instances)
            }
        }
    }

    /// The worlds of a set, in the latest solution.
    pub fn members<'b>(&'b self, set: &'b [Lit]) -> impl Iterator<Item = World> + 'b {
        set.iter().zip(0..).filter(|&(&member, _)| self.gates.is_true(member)).map(|(_, world)| world)
    }

    /// Writes the latest solution into a model.
    pub fn read(&self, atoms: &SymbolWorlds, model: &mut Model) {
        self.present.iter().for_each(|(&sort, present)| model.grow(sort, self.members(present).count() as u32));
        for (&op, relation) in &self.relations {
            for (rows, source) in relation.rows.iter().zip(0..) {
                self.members(rows).for_each(|at| model.relate(op, source, &relation.tuples[at as usize]));
            }
        }
        for (&symbol, set) in self.constants.iter().chain(atoms) {
            let is_prop = self.kernel.signature.symbol(symbol).kind == Kind::Prop;
            for world in self.members(set) {
                if is_prop { model.make_true(symbol, world) } else { model.name(symbol, world) }
            }
        }
    }
}
