//! Reads a model off a finished search.

use rustc_hash::FxHashMap;

use super::search::WorldSearch;
use super::worlds::WorldId;
use crate::kernel::{Formula, Kind, Node, Symbol};
use crate::theory::{Model, World};

/// A model, with what it leaves to a search beyond H(@).
pub struct Structure {
    pub model: Model,
    /// Where the goal is false.
    pub world: World,
    /// The quantified formulas that are taken to be true, and where.
    pub universal: Vec<(Formula, World)>,
    pub existential: Vec<Existential>,
}

/// A quantified formula that is taken to be false, or a true application that leads from a named
/// world to one without a name.
#[derive(Clone, Copy)]
pub struct Existential {
    pub formula: Formula,
    pub world: World,
    pub name: Option<Symbol>,
}

/// Numbers the worlds within their sorts as they are reached.
struct Numbering {
    numbers: Vec<Option<World>>,
    counts: Vec<World>,
    reached: Vec<WorldId>,
    /// Names that are true together share the world of the least of them.
    named: FxHashMap<Symbol, WorldId>,
}

impl Numbering {
    fn number(&mut self, search: &WorldSearch, id: WorldId) -> World {
        let id = search.worlds[id].alias.map_or(id, |name| self.named[&name]);
        *self.numbers[id as usize].get_or_insert_with(|| {
            self.reached.push(id);
            let count = &mut self.counts[search.worlds[id].sort.index()];
            *count += 1;
            *count - 1
        })
    }
}

impl WorldSearch<'_> {
    pub fn structure(&self, root: WorldId) -> Structure {
        let own: FxHashMap<Symbol, WorldId> = self.names.worlds().collect();
        let leader = |id: WorldId| self.worlds[id].symbols.iter().copied().filter(|name| own.contains_key(name)).min();
        let mut numbering = Numbering {
            numbers: vec![None; self.worlds.len()],
            counts: vec![0; self.kernel.signature.sorts().len()],
            reached: Vec::new(),
            named: self.names.worlds().map(|(name, id)| (name, own[&leader(id).unwrap_or(name)])).collect(),
        };
        let (mut model, mut universal, mut existential) = (Model::default(), Vec::new(), Vec::new());
        let world = numbering.number(self, root);
        for name in self.names.all() {
            model.name(name, numbering.number(self, numbering.named[&name]));
        }
        for &inhabitant in &self.inhabitants {
            numbering.number(self, inhabitant);
        }
        let mut done = 0;
        while let Some(&id) = numbering.reached.get(done) {
            done += 1;
            let (here, name) = (numbering.number(self, id), leader(id));
            for &symbol in &self.worlds[id].symbols {
                match self.kernel.signature.symbol(symbol).kind {
                    Kind::Prop => model.make_true(symbol, here),
                    _ => model.name(symbol, here),
                }
            }
            for (application, targets) in &self.worlds[id].edges {
                let Node::App(op) = self.kernel.node(*application) else { continue };
                let numbers: Vec<World> = targets.iter().map(|&target| numbering.number(self, target)).collect();
                model.relate(op, here, &numbers);
                if name.is_some() && targets.iter().any(|&target| self.worlds[target].alias.is_none()) {
                    existential.push(Existential { formula: *application, world: here, name });
                }
            }
            for &(formula, value) in &self.worlds[id].quantified {
                if value {
                    universal.push((formula, here));
                } else {
                    existential.push(Existential { formula, world: here, name });
                }
            }
        }
        self.kernel.signature.sorts().for_each(|sort| model.grow(sort, numbering.counts[sort.index()]));
        Structure { model, world, universal, existential }
    }
}
