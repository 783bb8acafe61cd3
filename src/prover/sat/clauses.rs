//! The clauses that a solver propagates, packed into one array.

use super::{ClauseId, Lit};

/// Where a clause starts. It changes when the store is compacted.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Slot(u32);

/// The words before a clause's literals.
const LENGTH: usize = 0;
const ID: usize = 1;
const GLUE: usize = 2;
const LAST_USE: usize = 3;
const HEADER: usize = 4;

/// A clause that spans this few levels is never forgotten.
const LASTING_GLUE: u32 = 2;

#[derive(Default)]
pub struct Clauses {
    words: Vec<Lit>,
    /// All but the shortcuts, which only serve as reasons.
    watched: Vec<Slot>,
    forgettable: usize,
}

impl Clauses {
    pub fn store(&mut self, id: ClauseId, literals: &[Lit], glue: u32) -> Slot {
        let slot = Slot(self.words.len() as u32);
        self.words.extend([literals.len() as u32, id.0, glue, id.0].map(Lit));
        self.words.extend_from_slice(literals);
        slot
    }

    pub fn mark_watched(&mut self, slot: Slot) {
        self.watched.push(slot);
        if self.header(slot, GLUE) > LASTING_GLUE {
            self.forgettable += 1;
        }
    }

    pub fn forgettable(&self) -> usize {
        self.forgettable
    }

    fn header(&self, slot: Slot, field: usize) -> u32 {
        self.words[slot.0 as usize + field].0
    }

    pub fn id(&self, slot: Slot) -> ClauseId {
        ClauseId(self.header(slot, ID))
    }

    pub fn literals(&self, slot: Slot) -> &[Lit] {
        &self.words[slot.0 as usize + HEADER..][..self.header(slot, LENGTH) as usize]
    }

    pub fn literals_mut(&mut self, slot: Slot) -> &mut [Lit] {
        let length = self.header(slot, LENGTH) as usize;
        &mut self.words[slot.0 as usize + HEADER..][..length]
    }

    /// Notes that the clause took part in a conflict, with the id of the latest clause as a clock.
    pub fn touch(&mut self, slot: Slot, now: ClauseId) {
        self.words[slot.0 as usize + LAST_USE] = Lit(now.0);
    }

    /// Forgets the half of the learned clauses that has been idle longest, and lists those that are left.
    pub fn compact(&mut self) -> Vec<Slot> {
        let old = std::mem::take(self);
        let is_forgettable = |slot: Slot| old.header(slot, GLUE) > LASTING_GLUE;
        let forgettable = old.watched.iter().filter(|&&slot| is_forgettable(slot));
        let mut uses: Vec<u32> = forgettable.map(|&slot| old.header(slot, LAST_USE)).collect();
        uses.sort_unstable();
        let median = uses.get(uses.len() / 2).copied().unwrap_or(0);
        let kept = old.watched.iter().filter(|&&slot| !is_forgettable(slot) || old.header(slot, LAST_USE) > median);
        kept.map(|&slot| {
            let moved = self.store(old.id(slot), old.literals(slot), old.header(slot, GLUE));
            self.touch(moved, ClauseId(old.header(slot, LAST_USE)));
            moved
        })
        .collect()
    }
}
