//! Compares a configuration with a pattern, up to the order of its memory.
//!
//! The two are walked side by side, led by the pattern. Where it has a memory entry, the configuration's entry for
//! that key is brought to the top. What is left are the [`differences`]. Once each has a proof, [`reshape`] goes the
//! same way again, and derives the pattern from the configuration.

use rustc_hash::{FxHashMap, FxHashSet};

use super::memory::{Hidden, Memories, MemoryEntry};
use crate::kernel::{Formula, Kernel, Node, Substitution, Symbol, Violation, deep};
use crate::prover::build::{Builder, Built, Proved};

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

/// The outermost places where the two differ, newest entry first. Keys in `wanted` are read through `values`.
pub fn differences(
    b: &mut Builder,
    memories: &mut Memories,
    found: Formula,
    wanted: Formula,
    values: &Substitution,
) -> Vec<Difference> {
    let (mut pending, mut seen, mut differences) = (vec![(found, wanted, None)], FxHashSet::default(), Vec::new());
    while let Some((found, wanted, within)) = pending.pop() {
        if found == wanted || is_top(b, wanted) || !seen.insert((found, wanted)) {
            continue;
        }
        if let Some(entry) = named_entry(b, memories, wanted, values) {
            match memories.take(b, entry.op, found, entry.key) {
                Ok(held) => {
                    let held = memories.padded(b, held, entry).unwrap_or(held);
                    pending.extend([(held.rest, entry.rest, within), (held.value, entry.value, Some(entry.key))]);
                }
                Err(why) => {
                    differences.push(Difference::Key { key: entry.key, why });
                    pending.push((found, entry.rest, within));
                }
            }
        } else if same_operator(b, found, wanted) && !memories.is_number(b, found) {
            let pairs = b.args(found).iter().zip(b.args(wanted)).rev();
            pending.extend(pairs.map(|(&found, &wanted)| (found, wanted, within)));
        } else {
            differences.push(Difference::Terms { found, wanted, key: within });
        }
    }
    differences
}

/// Gives each open variable the term that it faces: first those that stand alone, then those inside sums and the like.
pub fn bind(
    b: &Builder,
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
            if let Some(symbol) = b.as_atom(wanted) {
                if is_open(b, symbol) && values.get(symbol).is_none() && b.fits(symbol, found) {
                    values.set(symbol, found);
                }
            } else if same_operator(b, found, wanted) && seen.insert((found, wanted)) {
                level.extend(b.parts(found).zip(b.parts(wanted)));
            }
        }
    }
}

/// `found -> wanted`, given a bridge for each of their [`differences`].
pub fn reshape(
    b: &mut Builder,
    memories: &mut Memories,
    found: Formula,
    wanted: Formula,
    bridges: &mut Bridges,
) -> Built<Option<Proved>> {
    if found == wanted {
        return Ok(None);
    }
    if let Some(&bridge) = bridges.get(&(found, wanted)) {
        return Ok(bridge);
    }
    if is_top(b, wanted) {
        return b.pl_implies(&[], found, wanted).map(Some);
    }
    let mut raised = None;
    if let Some(entry) = named_entry(b, memories, wanted, &Substitution::default()) {
        raised = memories.raise(b, entry.op, found, entry.key)?;
        let on_top = b.result(raised, found)?;
        let padded = memories.pad(b, on_top, entry)?;
        raised = b.join(raised, padded)?;
    }
    let ordered = b.result(raised, found)?;
    let Node::App(op) = b.node(ordered) else { return Err(b.refused(Violation::Shape)) };
    let (args, targets) = (b.args(ordered).to_vec(), b.args(wanted).to_vec());
    let changes: Built<Vec<_>> =
        args.iter().zip(targets).map(|(&arg, target)| deep(|| reshape(b, memories, arg, target, bridges))).collect();
    let changed = b.under_args(op, &args, &changes?)?;
    let whole = b.join(raised, changed)?;
    bridges.insert((found, wanted), whole);
    Ok(whole)
}

/// The top entry of a pattern, if its key is known.
fn named_entry(b: &Builder, memories: &Memories, pattern: Formula, values: &Substitution) -> Option<MemoryEntry> {
    let entry = memories.entry(b, pattern)?;
    let key = values.get(b.as_atom(entry.key)?).unwrap_or(entry.key);
    b.signature.symbol(b.as_atom(key)?).kind.is_name().then_some(MemoryEntry { key, ..entry })
}

fn same_operator(kernel: &Kernel, one: Formula, other: Formula) -> bool {
    matches!(kernel.node(one), Node::App(_)) && kernel.node(one) == kernel.node(other)
}

fn is_top(b: &Builder, formula: Formula) -> bool {
    b.as_not(formula).is_some_and(|denied| b.node(denied) == Node::Bot)
}
