//! The part of a theory that one file may draw on.
//!
//! All files add to one theory, so it also holds whatever an importer loaded earlier. A tactic that looks beyond what
//! is cited goes through here, which keeps a file's verdict the same whoever imports it.

use super::{BuiltInTheory, Fact, Theory};
use crate::kernel::{Logic, Symbol};

/// What a file has declared and imported so far. In a checked theory, that is everything.
#[derive(Clone)]
pub struct Sight {
    /// Indices into [`Theory::files`].
    files: Vec<usize>,
    /// Indices into [`Theory::facts`], in the order they have when the file is checked alone.
    facts: Vec<usize>,
    /// The `distinct const`s in that order, each with its file.
    distinct: Vec<(Symbol, usize)>,
    /// The file's own bound on the logic.
    pub logic: Logic,
}

impl Sight {
    pub fn of_file(index: usize) -> Self {
        Self { files: vec![index], facts: Vec::new(), distinct: Vec::new(), logic: Logic::Binders }
    }
}

impl Theory {
    pub fn add_fact(&mut self, fact: Fact) {
        self.sight.facts.push(self.facts.len());
        self.facts.push(fact);
    }

    pub fn add_distinct(&mut self, constant: Symbol, file: usize) {
        self.sight.distinct.push((constant, file));
    }

    /// Brings into sight what an imported file saw at its end.
    pub fn see(&mut self, imported: &Sight) {
        let mut is_new = vec![true; self.files.len()];
        self.sight.files.iter().for_each(|&file| is_new[file] = false);
        self.sight.files.extend(imported.files.iter().filter(|&&file| is_new[file]));
        self.sight.facts.extend(imported.facts.iter().filter(|&&fact| is_new[self.facts[fact].location.file]));
        self.sight.distinct.extend(imported.distinct.iter().filter(|&&(_, file)| is_new[file]));
    }

    pub fn facts_in_sight(&self) -> impl Iterator<Item = &Fact> {
        self.sight.facts.iter().map(|&at| &self.facts[at])
    }

    pub fn distinct_in_sight(&self) -> impl Iterator<Item = Symbol> {
        self.sight.distinct.iter().map(|&(constant, _)| constant)
    }

    pub fn imports(&self, built_in: BuiltInTheory) -> bool {
        self.sight.files.iter().any(|&file| self.files.get(file) == Some(&built_in.origin()))
    }

    /// The logic whose rules a search may use.
    pub fn logic_in_sight(&self) -> Logic {
        self.sight.logic.min(self.kernel.signature.logic())
    }
}
