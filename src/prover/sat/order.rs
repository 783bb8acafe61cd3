//! Ranks the variables of the current search by their part in recent conflicts.

const ABSENT: u32 = u32::MAX;
const DECAY: f64 = 0.95;
const RESCALE_ABOVE: f64 = 1e100;

struct Rank {
    activity: f64,
    /// Its place in the heap.
    slot: u32,
    /// The last search in which it met a conflict.
    search: u64,
}

/// A binary heap whose keys can be raised in place.
pub struct Order {
    ranks: Vec<Rank>,
    heap: Vec<u32>,
    increment: f64,
    search: u64,
}

impl Default for Order {
    fn default() -> Self {
        Self { ranks: Vec::new(), heap: Vec::new(), increment: 1.0, search: 1 }
    }
}

impl Order {
    pub fn add_variable(&mut self) {
        self.ranks.push(Rank { activity: 0.0, slot: ABSENT, search: 0 });
    }

    /// Most variables play no part in any one search, so each starts with none ranked.
    pub fn start_search(&mut self) {
        self.search += 1;
        for variable in self.heap.drain(..) {
            self.ranks[variable as usize].slot = ABSENT;
        }
    }

    pub fn bump(&mut self, variable: usize) {
        let rank = &mut self.ranks[variable];
        rank.activity += self.increment;
        rank.search = self.search;
        if rank.slot != ABSENT {
            let slot = rank.slot as usize;
            self.raise(slot, variable as u32);
        }
    }

    pub fn decay(&mut self) {
        self.increment /= DECAY;
        if self.increment > RESCALE_ABOVE {
            self.ranks.iter_mut().for_each(|rank| rank.activity /= RESCALE_ABOVE);
            self.increment /= RESCALE_ABOVE;
        }
    }

    /// Notes that the variable has lost its value.
    pub fn release(&mut self, variable: usize) {
        let rank = &self.ranks[variable];
        if rank.search == self.search && rank.slot == ABSENT {
            self.heap.push(variable as u32);
            self.raise(self.heap.len() - 1, variable as u32);
        }
    }

    pub fn pop(&mut self) -> Option<usize> {
        let best = *self.heap.first()? as usize;
        let last = self.heap.pop()?;
        self.ranks[best].slot = ABSENT;
        if !self.heap.is_empty() {
            self.lower(last);
        }
        Some(best)
    }

    fn outranks(&self, a: u32, b: u32) -> bool {
        self.ranks[a as usize].activity > self.ranks[b as usize].activity
    }

    fn place(&mut self, slot: usize, variable: u32) {
        self.heap[slot] = variable;
        self.ranks[variable as usize].slot = slot as u32;
    }

    fn raise(&mut self, mut slot: usize, variable: u32) {
        while slot > 0 && self.outranks(variable, self.heap[(slot - 1) / 2]) {
            self.place(slot, self.heap[(slot - 1) / 2]);
            slot = (slot - 1) / 2;
        }
        self.place(slot, variable);
    }

    fn lower(&mut self, variable: u32) {
        let mut slot = 0;
        while 2 * slot + 1 < self.heap.len() {
            let mut child = 2 * slot + 1;
            if child + 1 < self.heap.len() && self.outranks(self.heap[child + 1], self.heap[child]) {
                child += 1;
            }
            if !self.outranks(self.heap[child], variable) {
                break;
            }
            self.place(slot, self.heap[child]);
            slot = child;
        }
        self.place(slot, variable);
    }
}
