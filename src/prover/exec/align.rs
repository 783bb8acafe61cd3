//! Compares a configuration with a pattern, up to the order of its memory.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Executor;
use super::memory::{Entry, Hidden};
use crate::kernel::{Formula, Kernel, Node, Substitution, Symbol, Violation, deep};
use crate::prover::build::{Built, Proved};

#[derive(Clone, Copy)]
pub enum Difference {
    /// `key` is that of the entry they stand in.
    Terms {
        found: Formula,
        wanted: Formula,
        key: Option<Formula>,
    },
    Key {
        key: Formula,
        why: Hidden,
    },
}

/// Proofs of `found -> wanted`; `None` where they are the same.
pub type Bridges = FxHashMap<(Formula, Formula), Option<Proved>>;

impl Executor<'_> {
    /// The outermost places where the two differ, newest entry first. Keys in `wanted` are read through `values`.
    pub(super) fn differences(&mut self, found: Formula, wanted: Formula, values: &Substitution) -> Vec<Difference> {
        let (mut pending, mut seen, mut differences) = (vec![(found, wanted, None)], FxHashSet::default(), Vec::new());
        while let Some((found, wanted, within)) = pending.pop() {
            if found == wanted || self.is_top(wanted) || !seen.insert((found, wanted)) {
                continue;
            }
            if let Some(entry) = self.named_entry(wanted, values) {
                match self.take(entry.op, found, entry.key) {
                    Ok(held) => {
                        let held = self.padded(held, entry).unwrap_or(held);
                        pending.extend([(held.rest, entry.rest, within), (held.value, entry.value, Some(entry.key))]);
                    }
                    Err(why) => {
                        differences.push(Difference::Key { key: entry.key, why });
                        pending.push((found, entry.rest, within));
                    }
                }
            } else if self.same_operator(found, wanted) && !self.is_number(found) {
                let pairs = self.b.args(found).iter().zip(self.b.args(wanted)).rev();
                pending.extend(pairs.map(|(&found, &wanted)| (found, wanted, within)));
            } else {
                differences.push(Difference::Terms { found, wanted, key: within });
            }
        }
        differences
    }

    /// Gives each open variable the term that it faces: first those that stand alone, then those inside sums and the like.
    pub(super) fn bind(
        &self,
        differences: &[Difference],
        is_open: impl Fn(&Kernel, Symbol) -> bool,
        values: &mut Substitution,
    ) {
        let pairs = differences.iter().filter_map(|difference| match *difference {
            Difference::Terms { found, wanted, .. } => Some((found, wanted)),
            Difference::Key { .. } => None,
        });
        let (mut level, mut seen): (Vec<_>, _) = (pairs.collect(), FxHashSet::default());
        while !level.is_empty() {
            for (found, wanted) in std::mem::take(&mut level) {
                if let Some(symbol) = self.b.as_atom(wanted) {
                    if is_open(&self.b, symbol) && values.get(symbol).is_none() && self.b.fits(symbol, found) {
                        values.set(symbol, found);
                    }
                } else if self.same_operator(found, wanted) && seen.insert((found, wanted)) {
                    level.extend(self.b.parts(found).zip(self.b.parts(wanted)));
                }
            }
        }
    }

    /// `found -> wanted`, given a bridge for each of their [`Executor::differences`].
    pub(super) fn reshape(&mut self, found: Formula, wanted: Formula, bridges: &mut Bridges) -> Built<Option<Proved>> {
        if found == wanted {
            return Ok(None);
        }
        if let Some(&bridge) = bridges.get(&(found, wanted)) {
            return Ok(bridge);
        }
        if self.is_top(wanted) {
            return self.b.pl_implies(&[], found, wanted).map(Some);
        }
        let mut raised = None;
        if let Some(entry) = self.named_entry(wanted, &Substitution::default()) {
            raised = self.raise(entry.op, found, entry.key)?;
            let padded = self.pad(self.b.result(raised, found)?, entry)?;
            raised = self.b.join(raised, padded)?;
        }
        let ordered = self.b.result(raised, found)?;
        let Node::App(op) = self.b.node(ordered) else { return Err(self.b.refused(Violation::Shape)) };
        let (args, targets) = (self.b.args(ordered).to_vec(), self.b.args(wanted).to_vec());
        let changes: Built<Vec<_>> =
            args.iter().zip(targets).map(|(&arg, target)| deep(|| self.reshape(arg, target, bridges))).collect();
        let changed = self.b.under_args(op, &args, &changes?)?;
        let whole = self.b.join(raised, changed)?;
        bridges.insert((found, wanted), whole);
        Ok(whole)
    }

    /// The top entry of a pattern, if its key is known.
    fn named_entry(&self, pattern: Formula, values: &Substitution) -> Option<Entry> {
        let entry = self.entry(pattern)?;
        let key = values.get(self.b.as_atom(entry.key)?).unwrap_or(entry.key);
        self.b.signature.symbol(self.b.as_atom(key)?).kind.is_name().then_some(Entry { key, ..entry })
    }

    fn same_operator(&self, a: Formula, b: Formula) -> bool {
        matches!(self.b.node(a), Node::App(_)) && self.b.node(a) == self.b.node(b)
    }

    fn is_top(&self, formula: Formula) -> bool {
        self.b.as_not(formula).is_some_and(|denied| self.b.node(denied) == Node::Bot)
    }
}
