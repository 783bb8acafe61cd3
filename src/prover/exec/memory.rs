//! Reorders memories. An entry rises past each newer one in a single step, so a key that was just used is cheap.

use rustc_hash::FxHashSet;

use super::Executor;
use super::language::{Memory, matches};
use crate::kernel::{Formula, Kernel, Kind, Node, Op, Theorem, Violation, deep};
use crate::prover::build::{Builder, Built, Proved, Use};

/// `op(rest, key, value)`
#[derive(Clone, Copy)]
pub struct Entry {
    pub op: Op,
    pub rest: Formula,
    pub key: Formula,
    pub value: Formula,
}

impl Entry {
    fn over(self, kernel: &mut Kernel, rest: Formula) -> Formula {
        kernel.app(self.op, &[rest, self.key, self.value])
    }
}

/// Why a key cannot be brought to the top of a memory.
#[derive(Clone, Copy)]
pub enum Hidden {
    Unset,
    /// This newer key may be the same.
    Behind(Formula),
}

impl Executor<'_> {
    /// The newest entry of a memory.
    pub(super) fn entry(&self, memory: Formula) -> Option<Entry> {
        let (Node::App(op), &[rest, key, value]) = (self.b.node(memory), self.b.args(memory)) else { return None };
        self.language.memories.contains_key(&op).then_some(Entry { op, rest, key, value })
    }

    /// The newest entry for a key, and those above it from the top.
    fn find(&self, op: Op, mut memory: Formula, key: Formula) -> Result<(Entry, Vec<Entry>), Hidden> {
        let mut above: Vec<Entry> = Vec::new();
        let found = loop {
            let entry = self.entry(memory).filter(|entry| entry.op == op).ok_or(Hidden::Unset)?;
            if entry.key == key {
                break entry;
            }
            above.push(entry);
            memory = entry.rest;
        };
        let distinct = |other| {
            self.b.as_atom(key).zip(self.b.as_atom(other)).is_some_and(|(c, d)| self.b.signature.distinct(c, d))
        };
        match above.iter().find(|entry| !distinct(entry.key)) {
            Some(entry) => Err(Hidden::Behind(entry.key)),
            None => Ok((found, above)),
        }
    }

    /// The top entry of the memory that [`Executor::raise`] would give.
    pub(super) fn take(&mut self, op: Op, memory: Formula, key: Formula) -> Result<Entry, Hidden> {
        let (found, above) = self.find(op, memory, key)?;
        Ok(Entry { rest: above.iter().rfold(found.rest, |rest, entry| entry.over(&mut self.b, rest)), ..found })
    }

    /// `memory -> op(rest, key, value)`, or `None` if the key is on top already.
    pub(super) fn raise(&mut self, op: Op, memory: Formula, key: Formula) -> Built<Option<Proved>> {
        let (mut rising, above) = self.find(op, memory, key).map_err(|_| self.b.refused(Violation::Shape))?;
        let (laws, mut raised) = (self.language.memories[&op], None);
        for &newer in above.iter().rev() {
            raised = Some(pass(&mut self.b, laws, rising, newer, raised)?);
            rising.rest = newer.over(&mut self.b, rising.rest);
        }
        if self.tidy.contains(&memory) {
            self.tidy.extend([rising.rest, rising.over(&mut self.b, rising.rest)]);
        }
        Ok(raised)
    }

    /// `held`, over the entry for its key that `wanted` hides, if there is one and the axioms allow it.
    pub(super) fn padded(&mut self, held: Entry, wanted: Entry) -> Option<Entry> {
        let (law, _) = self.language.memories[&held.op].overwrite.filter(|_| held.rest != wanted.rest)?;
        let pattern = wanted.over(&mut self.b, wanted.rest);
        if self.has_no_hidden_entry(pattern) {
            return None;
        }
        self.b.as_iff(self.b.statement(law))?;
        let hidden = self.find(held.op, wanted.rest, held.key).ok()?.0;
        Some(Entry { rest: hidden.over(&mut self.b, held.rest), ..held })
    }

    /// `memory -> padded`, for what [`Executor::padded`] gives.
    pub(super) fn pad(&mut self, memory: Formula, wanted: Entry) -> Built<Option<Proved>> {
        let Some(newer) = self.entry(memory).and_then(|held| self.padded(held, wanted)) else { return Ok(None) };
        let Some((older, law)) = self.entry(newer.rest).zip(self.language.memories[&newer.op].overwrite) else {
            return Ok(None);
        };
        let (law, both) = on_both(&mut self.b, law, older, newer)?;
        self.b.pl_implies(&[law], memory, both).map(Some)
    }

    /// `formula -> tidied`, in which no memory holds an entry that a newer one hides; `None` if none does now.
    pub(super) fn tidy(&mut self, formula: Formula) -> Built<Option<Proved>> {
        let Node::App(op) = self.b.node(formula) else { return Ok(None) };
        let is_memory = self.entry(formula).is_some();
        if self.is_number(formula) || self.tidy.contains(&formula) || (is_memory && self.has_no_hidden_entry(formula)) {
            return Ok(None);
        }
        let args = self.b.args(formula).to_vec();
        let changes: Built<Vec<_>> = args.iter().map(|&arg| deep(|| self.tidy(arg))).collect();
        let mut tidied = self.b.under_args(op, &args, &changes?)?;
        if let Some(top) = self.entry(self.b.result(tidied, formula)?) {
            self.keys.insert(top.key);
            let dropped = self.drop_hidden(top)?;
            tidied = self.b.join(tidied, dropped)?;
        }
        self.tidy.insert(self.b.result(tidied, formula)?);
        Ok(tidied)
    }

    /// Notes its answers, so that a memory which grows by one entry is not read again.
    fn has_no_hidden_entry(&mut self, memory: Formula) -> bool {
        let Some(top) = self.entry(memory).filter(|_| !self.tidy.contains(&memory)) else { return true };
        if self.tidy.contains(&top.rest) {
            let is_new =
                self.keys.insert(top.key) || matches!(self.find(top.op, top.rest, top.key), Err(Hidden::Unset));
            self.tidy.extend(is_new.then_some(memory));
            return is_new;
        }
        let older = |&(_, entry): &(Formula, Entry)| Some((entry.rest, self.entry(entry.rest)?));
        let (entries, mut keys): (Vec<_>, _) =
            (std::iter::successors(Some((memory, top)), older).collect(), FxHashSet::default());
        entries.into_iter().rev().all(|(memory, entry)| {
            let is_new = keys.insert(entry.key);
            self.tidy.extend(is_new.then_some(memory));
            self.keys.insert(entry.key);
            is_new
        })
    }

    /// Removes the older entry for this one's key, if the axioms allow it.
    fn drop_hidden(&mut self, newer: Entry) -> Built<Option<Proved>> {
        let law = self.language.memories[&newer.op].overwrite;
        let (Some(law), Ok(older)) = (law, self.take(newer.op, newer.rest, newer.key)) else { return Ok(None) };
        let raised = self.raise(newer.op, newer.rest, newer.key)?;
        overwrite(&mut self.b, law, older, newer, raised).map(Some)
    }
}

/// The instance of a law whose left side is `newer` over `older`, and that side.
fn on_both(b: &mut Builder, (law, left): (Theorem, Formula), older: Entry, newer: Entry) -> Built<(Proved, Formula)> {
    let inner = older.over(b, older.rest);
    let both = newer.over(b, inner);
    let values = matches(b, law, left, both).ok_or_else(|| b.refused(Violation::Shape))?;
    Ok((b.instance(law, &values)?, both))
}

/// The parameters of a rule about two entries. The last is the memory below `newer`, if `older` had to be raised.
fn arguments(b: &Builder, older: Entry, newer: Entry, raised: Option<Proved>) -> Vec<(Kind, Formula)> {
    let key = |key| {
        (
            if b.as_atom(key).is_some_and(|key| b.signature.symbol(key).kind.is_name()) {
                Kind::Constant
            } else {
                Kind::Term
            },
            key,
        )
    };
    let term = |term| (Kind::Term, term);
    let both = [term(older.rest), key(older.key), term(older.value), key(newer.key), term(newer.value)];
    both.into_iter().chain(raised.map(|_| term(newer.rest))).collect()
}

fn entries(op: Op, values: &[Formula]) -> (Entry, Entry) {
    let older = Entry { op, rest: values[0], key: values[1], value: values[2] };
    (older, Entry { op, rest: values[values.len() - 1], key: values[3], value: values[4] })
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
    newer: Entry,
    both: Formula,
    raised: Option<Proved>,
    lemmas: &[Proved],
    result: Formula,
) -> Built {
    let lifted = b.under_args(newer.op, &[newer.rest, newer.key, newer.value], &[raised])?;
    let start = lifted.map_or(Ok(both), |lifted| b.sides(lifted).map(|sides| sides.0))?;
    let lemmas: Vec<Proved> = lemmas.iter().copied().chain(lifted).collect();
    b.pl_implies(&lemmas, start, result)
}

/// From `m -> set(r, x, a)`, `set(m, y, b) -> set(set(r, y, b), x, a)`.
fn pass(b: &mut Builder, laws: Memory, older: Entry, newer: Entry, raised: Option<Proved>) -> Built {
    let (op, sort) = (older.op, b.sort(older.rest));
    let distinct = b.distinct(sort, b.name(older.key)?, b.name(newer.key)?)?;
    let premises: Vec<Proved> = [distinct].into_iter().chain(raised).collect();
    let arguments = arguments(b, older, newer, raised);
    b.by_rule(
        Use { name: "swap", variant: &[op.index()], arguments: &arguments, premises: &premises },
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
fn overwrite(b: &mut Builder, law: (Theorem, Formula), older: Entry, newer: Entry, raised: Option<Proved>) -> Built {
    let (op, arguments) = (older.op, arguments(b, older, newer, raised));
    // The key is given twice, so the rule reads only the first.
    let same_key = |values: &[Formula]| {
        let (older, newer) = entries(op, values);
        (older, Entry { key: older.key, ..newer })
    };
    let variant = [op.index(), arguments[1].0 as usize];
    b.by_rule(
        Use { name: "overwrite", variant: &variant, arguments: &arguments, premises: raised.as_slice() },
        |b, values| Ok(raised_claim(b, op, values).into_iter().collect()),
        |b, values, premises| {
            let (older, newer) = same_key(values);
            let (law, both) = on_both(b, law, older, newer)?;
            let result = newer.over(b, older.rest);
            conclude(b, newer, both, premises.first().copied(), &[law], result)
        },
    )
}
