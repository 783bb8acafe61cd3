//! Sets of steps, as hash-consed tries over the bits of the steps' handles.
//!
//! A set has just one shape, so equal sets have equal handles, and two sets that differ in one member share all but
//! one path. No trie is deeper than a handle has bits.

use rustc_hash::FxHashMap;

use crate::kernel::Theorem;

/// A set that is not empty.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct StepSet(u32);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum SetShape {
    One(Theorem),
    /// The earlier members, and the later ones.
    Both([StepSet; 2]),
}

struct SetNode {
    shape: SetShape,
    /// The index of its first member.
    first: usize,
    /// Its members' indices agree but for this many low bits.
    level: u32,
}

#[derive(Default)]
pub struct StepSets {
    nodes: Vec<SetNode>,
    table: FxHashMap<SetShape, StepSet>,
    unions: FxHashMap<[StepSet; 2], StepSet>,
}

impl StepSets {
    pub fn shape(&self, set: StepSet) -> SetShape {
        self.node(set).shape
    }

    pub fn singleton(&mut self, step: Theorem) -> StepSet {
        self.intern(SetNode { shape: SetShape::One(step), first: step.index(), level: 0 })
    }

    pub fn union(&mut self, a: StepSet, b: StepSet) -> StepSet {
        if a == b {
            return a;
        }
        let (wide, narrow) = if self.node(a).level < self.node(b).level { (b, a) } else { (a, b) };
        if let Some(&known) = self.unions.get(&[wide, narrow]) {
            return known;
        }
        let (outer, inner) = (self.node(wide), self.node(narrow));
        let overlap = outer.first >> outer.level == inner.first >> outer.level;
        let halves = match (outer.shape, self.side_for(wide, narrow), inner.shape) {
            (SetShape::Both(mut halves), Some(side), _) if overlap => {
                halves[side] = self.union(halves[side], narrow);
                halves
            }
            (SetShape::Both(ours), None, SetShape::Both(theirs)) if overlap => {
                [0, 1].map(|side| self.union(ours[side], theirs[side]))
            }
            _ if outer.first < inner.first => [wide, narrow],
            _ => [narrow, wide],
        };
        let [first, later] = halves.map(|half| self.node(half).first);
        let union = self.intern(SetNode { shape: SetShape::Both(halves), first, level: (first ^ later).ilog2() + 1 });
        self.unions.insert([wide, narrow], union);
        union
    }

    /// Which half of `whole` has all of its subset `part`. `None` if neither has.
    pub fn side_for(&self, whole: StepSet, part: StepSet) -> Option<usize> {
        let (whole, part) = (self.node(whole), self.node(part));
        (part.level < whole.level).then(|| (part.first >> (whole.level - 1)) & 1)
    }

    /// In increasing order.
    pub fn members(&self, set: StepSet) -> Vec<Theorem> {
        let (mut pending, mut members) = (vec![set], Vec::new());
        while let Some(next) = pending.pop() {
            match self.shape(next) {
                SetShape::One(step) => members.push(step),
                SetShape::Both([earlier, later]) => pending.extend([later, earlier]),
            }
        }
        members
    }

    fn node(&self, set: StepSet) -> &SetNode {
        &self.nodes[set.0 as usize]
    }

    fn intern(&mut self, node: SetNode) -> StepSet {
        *self.table.entry(node.shape).or_insert_with(|| {
            self.nodes.push(node);
            StepSet(self.nodes.len() as u32 - 1)
        })
    }
}
