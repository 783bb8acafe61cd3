//! Which parameters a setting has.
//!
//! A setting has a row for every operator of the signature, and a theorem has an argument for every parameter of its
//! setting. So theorems share settings, but only while those stay small.

use std::collections::BTreeSet;

use super::statement::{Name, with_sorts};
use crate::kernel::Formula;
use crate::theory::arithmetic::Numbers;
use crate::theory::interpretation::NamedConstants;
use crate::theory::{Theory, Vocabulary};

/// A signature with no more parameters than this has one setting for all its theorems.
const WHOLE_SIGNATURE: usize = 120;
/// In a larger one, neighbouring theorems share a setting with up to this many.
const BATCH: usize = 40;

pub struct ParameterSets<'t> {
    theory: &'t Theory,
    numbers: Option<Numbers>,
    sets: Vec<BTreeSet<Name>>,
    has_whole_signature: bool,
}

impl<'t> ParameterSets<'t> {
    pub fn new(theory: &'t Theory, numbers: Option<Numbers>) -> Self {
        let signature = &theory.kernel.signature;
        let mut names: Vec<Name> = signature.sorts().map(Name::Sort).chain(signature.ops().map(Name::Op)).collect();
        names.extend(NamedConstants::of(theory).iter().flat_map(NamedConstants::all).map(Name::Symbol));
        let mut sets = Self { theory, numbers, sets: Vec::new(), has_whole_signature: false };
        let all = sets.parameters_for(names);
        sets.has_whole_signature = all.len() <= WHOLE_SIGNATURE;
        sets.sets.extend(sets.has_whole_signature.then_some(all));
        sets
    }

    /// Says that a statement will be about these formulas, before any setting is asked for.
    pub fn expect(&mut self, formulas: impl IntoIterator<Item = Formula>) {
        if self.has_whole_signature {
            return;
        }
        let Vocabulary { sorts, ops, symbols, .. } = Vocabulary::of(&self.theory.kernel, formulas);
        let names = sorts.into_iter().map(Name::Sort).chain(ops.into_iter().map(Name::Op));
        let needed = self.parameters_for(names.chain(symbols.into_iter().map(Name::Symbol)));
        match self.sets.last_mut() {
            Some(last) if last.union(&needed).count() <= BATCH => last.extend(needed),
            _ => self.sets.push(needed),
        }
    }

    /// Those of a setting that has at least this vocabulary, in the order of their binders.
    pub fn covering(&self, vocabulary: &[Name]) -> Vec<Name> {
        let needed = self.parameters_for(vocabulary.iter().copied());
        let is_shareable = |set: &&BTreeSet<Name>| self.has_whole_signature || set.len() <= BATCH;
        let shared = self.sets.iter().filter(is_shareable).find(|set| needed.is_subset(set));
        shared.unwrap_or(&needed).iter().copied().collect()
    }

    /// The names that a frame may choose freely, with a world of each sort and the worlds of its numerals.
    fn parameters_for(&self, names: impl IntoIterator<Item = Name>) -> BTreeSet<Name> {
        let mut parameters = BTreeSet::new();
        for name in with_sorts(self.theory, names).into_iter().filter(|&name| self.is_open(name)) {
            parameters.insert(name);
            if let Name::Sort(sort) = name {
                parameters.insert(Name::Element(sort));
                parameters.extend((self.theory.numeral_sort == Some(sort)).then_some(Name::Numerals(sort)));
            }
        }
        parameters
    }

    fn is_open(&self, name: Name) -> bool {
        match (name, self.numbers) {
            (Name::Sort(sort), Some(numbers)) => !numbers.has_sort(sort),
            (Name::Op(op), Some(numbers)) => !numbers.has_op(op),
            (Name::Symbol(symbol), Some(numbers)) if numbers.boolean(symbol).is_some() => false,
            (Name::Symbol(symbol), _) if self.theory.numeral_value(symbol).is_some() => false,
            _ => name.is_of_frame(self.theory),
        }
    }
}
