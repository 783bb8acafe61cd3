//! Reorders memories, and drops the entries that newer ones hide.
//!
//! An entry rises past each newer one in a single step, if their keys are distinct constants, so a key that was just
//! used is cheap. A memory is *tidy* if it sets no key twice. Execution tidies after every step. Given such
//! keys and a law for overwriting, a configuration then has one entry for each variable, however long the program is.

use rustc_hash::{FxHashMap, FxHashSet};

use super::language::Memory;
pub use super::memory_rules::MemoryEntry;
use super::memory_rules::{on_both, overwrite, pass};
use crate::kernel::{Formula, Kernel, Node, Op, Violation, deep};
use crate::prover::build::{Builder, Built, Proved};
use crate::theory::arithmetic::Numbers;

pub struct Memories {
    laws: FxHashMap<Op, Memory>,
    numbers: Option<Numbers>,
    /// Formulas in which no memory sets a key twice.
    tidy: FxHashSet<Formula>,
    /// Every key that those memories set.
    keys: FxHashSet<Formula>,
}

/// Why a key cannot be brought to the top of a memory.
#[derive(Clone, Copy)]
pub enum Hidden {
    Unset,
    /// This newer key may be the same.
    Behind(Formula),
}

impl Memories {
    pub fn new(laws: FxHashMap<Op, Memory>, numbers: Option<Numbers>) -> Self {
        Self { laws, numbers, tidy: FxHashSet::default(), keys: FxHashSet::default() }
    }

    /// A number or a Boolean is left to arithmetic, and never looked into.
    pub fn is_number(&self, kernel: &Kernel, formula: Formula) -> bool {
        self.numbers.is_some_and(|numbers| numbers.has_sort(kernel.sort(formula)))
    }

    /// The newest entry of a memory.
    pub fn entry(&self, b: &Builder, memory: Formula) -> Option<MemoryEntry> {
        let (Node::App(op), &[rest, key, value]) = (b.node(memory), b.args(memory)) else { return None };
        self.laws.contains_key(&op).then_some(MemoryEntry { op, rest, key, value })
    }

    /// The newest entry for a key, and those above it from the top.
    fn find(
        &self,
        b: &Builder,
        op: Op,
        mut memory: Formula,
        key: Formula,
    ) -> Result<(MemoryEntry, Vec<MemoryEntry>), Hidden> {
        let mut above: Vec<MemoryEntry> = Vec::new();
        let found = loop {
            let entry = self.entry(b, memory).filter(|entry| entry.op == op).ok_or(Hidden::Unset)?;
            if entry.key == key {
                break entry;
            }
            above.push(entry);
            memory = entry.rest;
        };
        let distinct = |other| b.as_atom(key).zip(b.as_atom(other)).is_some_and(|(c, d)| b.signature.distinct(c, d));
        match above.iter().find(|entry| !distinct(entry.key)) {
            Some(entry) => Err(Hidden::Behind(entry.key)),
            None => Ok((found, above)),
        }
    }

    /// The top entry of the memory that [`Self::raise`] would give.
    pub fn take(&self, b: &mut Builder, op: Op, memory: Formula, key: Formula) -> Result<MemoryEntry, Hidden> {
        let (found, above) = self.find(b, op, memory, key)?;
        Ok(MemoryEntry { rest: above.iter().rfold(found.rest, |rest, entry| entry.over(b, rest)), ..found })
    }

    /// `memory -> op(rest, key, value)`, or `None` if the key is on top already.
    pub fn raise(&mut self, b: &mut Builder, op: Op, memory: Formula, key: Formula) -> Built<Option<Proved>> {
        let (mut rising, above) = self.find(b, op, memory, key).map_err(|_| b.refused(Violation::Shape))?;
        let (laws, mut raised) = (self.laws[&op], None);
        for &newer in above.iter().rev() {
            raised = Some(pass(b, laws, rising, newer, raised)?);
            rising.rest = newer.over(b, rising.rest);
        }
        if self.tidy.contains(&memory) {
            self.tidy.extend([rising.rest, rising.over(b, rising.rest)]);
        }
        Ok(raised)
    }

    /// `held`, over the entry for its key that `wanted` hides, if there is one and the axioms allow it.
    pub fn padded(&mut self, b: &mut Builder, held: MemoryEntry, wanted: MemoryEntry) -> Option<MemoryEntry> {
        if held.rest == wanted.rest {
            return None;
        }
        let (law, _) = self.laws[&held.op].overwrite?;
        let pattern = wanted.over(b, wanted.rest);
        if self.has_no_hidden_entry(b, pattern) {
            return None;
        }
        // An entry can be put back only by a law that is an equivalence.
        b.as_iff(b.statement(law))?;
        let hidden = self.find(b, held.op, wanted.rest, held.key).ok()?.0;
        Some(MemoryEntry { rest: hidden.over(b, held.rest), ..held })
    }

    /// `memory -> padded`, for what [`Self::padded`] gives.
    pub fn pad(&mut self, b: &mut Builder, memory: Formula, wanted: MemoryEntry) -> Built<Option<Proved>> {
        let Some(newer) = self.entry(b, memory).and_then(|held| self.padded(b, held, wanted)) else { return Ok(None) };
        let Some((older, law)) = self.entry(b, newer.rest).zip(self.laws[&newer.op].overwrite) else {
            return Ok(None);
        };
        let (law, both) = on_both(b, law, older, newer)?;
        b.pl_implies(&[law], memory, both).map(Some)
    }

    /// `formula -> tidied`, in which no memory holds an entry that a newer one hides; `None` if none does now.
    pub fn tidy(&mut self, b: &mut Builder, formula: Formula) -> Built<Option<Proved>> {
        let Node::App(op) = b.node(formula) else { return Ok(None) };
        let is_memory = self.entry(b, formula).is_some();
        if self.is_number(b, formula)
            || self.tidy.contains(&formula)
            || (is_memory && self.has_no_hidden_entry(b, formula))
        {
            return Ok(None);
        }
        let args = b.args(formula).to_vec();
        let changes: Built<Vec<_>> = args.iter().map(|&arg| deep(|| self.tidy(b, arg))).collect();
        let mut tidied = b.under_args(op, &args, &changes?)?;
        if let Some(top) = self.entry(b, b.result(tidied, formula)?) {
            self.keys.insert(top.key);
            let dropped = self.drop_hidden(b, top)?;
            tidied = b.join(tidied, dropped)?;
        }
        self.tidy.insert(b.result(tidied, formula)?);
        Ok(tidied)
    }

    /// Notes its answers, so that a memory which grows by one entry is not read again.
    fn has_no_hidden_entry(&mut self, b: &Builder, memory: Formula) -> bool {
        let Some(top) = self.entry(b, memory) else { return true };
        if self.tidy.contains(&memory) {
            return true;
        }
        if self.tidy.contains(&top.rest) {
            let is_new =
                self.keys.insert(top.key) || matches!(self.find(b, top.op, top.rest, top.key), Err(Hidden::Unset));
            if is_new {
                self.tidy.insert(memory);
            }
            return is_new;
        }
        let older = |&(_, entry): &(Formula, MemoryEntry)| Some((entry.rest, self.entry(b, entry.rest)?));
        let entries: Vec<_> = std::iter::successors(Some((memory, top)), older).collect();
        let mut keys = FxHashSet::default();
        for (memory, entry) in entries.into_iter().rev() {
            self.keys.insert(entry.key);
            if !keys.insert(entry.key) {
                return false;
            }
            self.tidy.insert(memory);
        }
        true
    }

    /// Removes the older entry for this one's key, if the axioms allow it.
    fn drop_hidden(&mut self, b: &mut Builder, newer: MemoryEntry) -> Built<Option<Proved>> {
        let law = self.laws[&newer.op].overwrite;
        let (Some(law), Ok(older)) = (law, self.take(b, newer.op, newer.rest, newer.key)) else { return Ok(None) };
        let raised = self.raise(b, newer.op, newer.rest, newer.key)?;
        overwrite(b, law, older, newer, raised).map(Some)
    }
}
