//! The worlds built so far, indexed so that one can be used again wherever it fits.
//!
//! An unnamed world is offered as soon as its own solution is known, so a descendant can loop back to it; that is what
//! ends the search under global assumptions. A usable world rests on no withdrawn one. So a world that fails takes with
//! it all that may have looped back, and new guesses about names withdraw every world that rested on the old ones.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::kernel::{Formula, Sort, Symbol};
use crate::prover::sat::Lit;

pub type WorldId = u32;

pub struct BuiltWorld {
    pub sort: Sort,
    /// The name of the world that stands in for this one.
    pub alias: Option<Symbol>,
    /// The atoms that must be true here.
    pub symbols: SmallVec<[Symbol; 4]>,
    /// The quantified formulas that must be true or false here.
    pub quantified: Vec<(Formula, bool)>,
    /// Each application that must be true here, with a world for each argument.
    pub edges: Vec<(Formula, SmallVec<[WorldId; 4]>)>,
    /// Whether it rests on what is guessed about named worlds.
    pub is_hybrid: bool,
    state: State,
}

impl BuiltWorld {
    pub fn new(sort: Sort) -> Self {
        let (symbols, quantified, edges) = Default::default();
        Self { sort, alias: None, symbols, quantified, edges, is_hybrid: false, state: State::Unfinished }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Unfinished,
    /// Unfinished, and already the successor of a world below it.
    Looped,
    Finished,
}

/// A set of worlds among the 64 from `64 * block` on.
#[derive(Clone, Copy)]
struct Members {
    block: u32,
    bits: u64,
}

/// How far back a search for a fitting world goes. Older ones are found only by an equal request.
const RECENT_BLOCKS: usize = 16;

#[derive(Default)]
pub struct WorldStore {
    worlds: Vec<BuiltWorld>,
    /// A bit for each world that may still be used.
    usable: Vec<u64>,
    /// By literal, where it is known to be true.
    true_at: Vec<Vec<Members>>,
    by_request: FxHashMap<(Sort, Box<[Lit]>), WorldId>,
    /// The worlds before this one that are still usable are not hybrid.
    first_hybrid: WorldId,
}

impl std::ops::Index<WorldId> for WorldStore {
    type Output = BuiltWorld;

    fn index(&self, id: WorldId) -> &BuiltWorld {
        &self.worlds[id as usize]
    }
}

impl WorldStore {
    pub fn len(&self) -> usize {
        self.worlds.len()
    }

    pub fn add(&mut self, world: BuiltWorld) -> WorldId {
        self.worlds.push(world);
        self.usable.resize(self.worlds.len().div_ceil(64), 0);
        self.worlds.len() as WorldId - 1
    }

    /// Offers the newest world, made for `request`, to all who ask for some of its `truths`.
    pub fn offer(&mut self, id: WorldId, request: &[Lit], truths: &[Lit]) {
        let (block, bit) = (id / 64, 1 << (id % 64));
        self.usable[block as usize] |= bit;
        for truth in truths {
            if self.true_at.len() <= truth.index() {
                self.true_at.resize(truth.index() + 1, Vec::new());
            }
            match self.true_at[truth.index()].last_mut() {
                Some(members) if members.block == block => members.bits |= bit,
                _ => self.true_at[truth.index()].push(Members { block, bits: bit }),
            }
        }
        self.by_request.insert(key(self[id].sort, request), id);
    }

    /// A world where all these literals are true. It may be unfinished, which closes a loop.
    pub fn find(&mut self, sort: Sort, request: &[Lit]) -> Option<WorldId> {
        let equal = || self.by_request.get(&key(sort, request)).copied();
        let is_usable = |&id: &WorldId| self.usable[id as usize / 64] >> (id % 64) & 1 == 1;
        let id = self.find_recent(request).or_else(|| equal().filter(is_usable))?;
        let world = &mut self.worlds[id as usize];
        if world.state == State::Unfinished {
            world.state = State::Looped;
        }
        Some(id)
    }

    fn find_recent(&self, request: &[Lit]) -> Option<WorldId> {
        let recent = |lit: &Lit| {
            let all = self.true_at.get(lit.index()).map_or(&[][..], Vec::as_slice);
            &all[all.len().saturating_sub(RECENT_BLOCKS)..]
        };
        let rarest = request.iter().map(recent).min_by_key(|members| members.len())?;
        rarest.iter().rev().find_map(|&Members { block, bits }| {
            let fitting = request.iter().rev().try_fold(bits & self.usable[block as usize], |bits, lit| {
                let members = recent(lit).iter().rev().find(|members| members.block <= block)?;
                Some(bits & members.bits).filter(|&bits| members.block == block && bits != 0)
            })?;
            Some(64 * block + fitting.trailing_zeros())
        })
    }

    pub fn connect(&mut self, id: WorldId, application: Formula, targets: SmallVec<[WorldId; 4]>) {
        let may_be_hybrid = |&target: &WorldId| self[target].is_hybrid || self[target].state != State::Finished;
        let is_hybrid = targets.iter().any(may_be_hybrid);
        let world = &mut self.worlds[id as usize];
        world.is_hybrid |= is_hybrid;
        world.edges.push((application, targets));
    }

    pub fn finish(&mut self, id: WorldId) {
        self.worlds[id as usize].state = State::Finished;
    }

    /// Withdraws an unfinished world, and the later ones if any of them may lead back to it.
    pub fn abandon(&mut self, id: WorldId) {
        let last = if self[id].state == State::Looped { self.len() as WorldId - 1 } else { id };
        (id..=last).for_each(|id| self.withdraw(id));
    }

    pub fn withdraw_hybrid(&mut self) {
        let end = self.len() as WorldId;
        for id in std::mem::replace(&mut self.first_hybrid, end)..end {
            if self[id].is_hybrid {
                self.withdraw(id);
            }
        }
    }

    fn withdraw(&mut self, id: WorldId) {
        self.usable[id as usize / 64] &= !(1 << (id % 64));
        self.worlds[id as usize].edges = Vec::new();
    }
}

fn key(sort: Sort, request: &[Lit]) -> (Sort, Box<[Lit]>) {
    let mut sorted: Box<[Lit]> = request.into();
    sorted.sort_unstable();
    (sort, sorted)
}
