//! The two derived rules by which memories are reordered, each about one entry over another.

use super::language::{Memory, matches};
use crate::kernel::{Formula, Kernel, Kind, Op, Theorem, Violation};
use crate::prover::build::{Builder, Built, Proved, RuleUse};

/// `op(rest, key, value)`
#[derive(Clone, Copy)]
pub struct MemoryEntry {
    pub op: Op,
    pub rest: Formula,
    pub key: Formula,
    pub value: Formula,
}

impl MemoryEntry {
    pub fn over(self, kernel: &mut Kernel, rest: Formula) -> Formula {
        kernel.app(self.op, &[rest, self.key, self.value])
    }
}

/// The instance of a law whose left side is `newer` over `older`, and that side.
pub fn on_both(
    b: &mut Builder,
    (law, left): (Theorem, Formula),
    older: MemoryEntry,
    newer: MemoryEntry,
) -> Built<(Proved, Formula)> {
    let inner = older.over(b, older.rest);
    let both = newer.over(b, inner);
    let values = matches(b, law, left, both).ok_or_else(|| b.refused(Violation::Shape))?;
    Ok((b.instance(law, &values)?, both))
}

/// The parameters of a rule about two entries. The last is the memory below `newer`, if `older` had to be raised.
fn arguments(b: &Builder, older: MemoryEntry, newer: MemoryEntry, raised: Option<Proved>) -> Vec<(Kind, Formula)> {
    let is_name = |key| b.as_atom(key).is_some_and(|key| b.signature.symbol(key).kind.is_name());
    let key = |key| if is_name(key) { (Kind::Constant, key) } else { (Kind::Term, key) };
    let term = |term| (Kind::Term, term);
    let both = [term(older.rest), key(older.key), term(older.value), key(newer.key), term(newer.value)];
    both.into_iter().chain(raised.map(|_| term(newer.rest))).collect()
}

fn entries(op: Op, values: &[Formula]) -> (MemoryEntry, MemoryEntry) {
    let older = MemoryEntry { op, rest: values[0], key: values[1], value: values[2] };
    (older, MemoryEntry { op, rest: values[values.len() - 1], key: values[3], value: values[4] })
}

/// What `raised` claims, if there is one.
fn raised_claim(b: &mut Builder, op: Op, values: &[Formula]) -> Option<Formula> {
    let (&below, (older, _)) = (values.get(5)?, entries(op, values));
    let top = older.over(b, older.rest);
    Some(b.implies(below, top))
}

/// From a law on `both`, `newer -> result`.
fn conclude(
    b: &mut Builder,
    newer: MemoryEntry,
    both: Formula,
    raised: Option<Proved>,
    lemmas: &[Proved],
    result: Formula,
) -> Built {
    let lifted = b.under_args(newer.op, &[newer.rest, newer.key, newer.value], &[raised])?;
    let start = match lifted {
        Some(lifted) => b.sides(lifted)?.0,
        None => both,
    };
    let lemmas: Vec<Proved> = lemmas.iter().copied().chain(lifted).collect();
    b.pl_implies(&lemmas, start, result)
}

/// From `m -> set(r, x, a)`, `set(m, y, b) -> set(set(r, y, b), x, a)`.
pub fn pass(b: &mut Builder, laws: Memory, older: MemoryEntry, newer: MemoryEntry, raised: Option<Proved>) -> Built {
    let (op, sort) = (older.op, b.sort(older.rest));
    let distinct = b.distinct(sort, b.name(older.key)?, b.name(newer.key)?)?;
    let premises: Vec<Proved> = [distinct].into_iter().chain(raised).collect();
    let arguments = arguments(b, older, newer, raised);
    b.by_rule(
        RuleUse { name: "swap", variant: &[op.index()], arguments: &arguments, premises: &premises },
        |b, values| {
            let name = b.name(values[1])?;
            let same = b.at(sort, name, values[3]);
            Ok([b.not(same)].into_iter().chain(raised_claim(b, op, values)).collect())
        },
        |b, values, premises| {
            let (older, newer) = entries(op, values);
            let (law, both) = on_both(b, laws.swap, older, newer)?;
            let inner = newer.over(b, older.rest);
            let result = older.over(b, inner);
            conclude(b, newer, both, premises.get(1).copied(), &[law, premises[0]], result)
        },
    )
}

/// From `m -> set(r, x, a)`, `set(m, x, b) -> set(r, x, b)`.
pub fn overwrite(
    b: &mut Builder,
    law: (Theorem, Formula),
    older: MemoryEntry,
    newer: MemoryEntry,
    raised: Option<Proved>,
) -> Built {
    let (op, arguments) = (older.op, arguments(b, older, newer, raised));
    // The key is given twice, so the rule reads only the first.
    let same_key = |values: &[Formula]| {
        let (older, newer) = entries(op, values);
        (older, MemoryEntry { key: older.key, ..newer })
    };
    let variant = [op.index(), arguments[1].0 as usize];
    b.by_rule(
        RuleUse { name: "overwrite", variant: &variant, arguments: &arguments, premises: raised.as_slice() },
        |b, values| Ok(raised_claim(b, op, values).into_iter().collect()),
        |b, values, premises| {
            let (older, newer) = same_key(values);
            let (law, both) = on_both(b, law, older, newer)?;
            let result = newer.over(b, older.rest);
            conclude(b, newer, both, premises.first().copied(), &[law], result)
        },
    )
}
