//! A checked theory: the kernel's steps, with the names, places and notation that the user gave them.

pub mod arithmetic;
pub mod built_in;
mod correspondence;
mod evaluate;
mod extension;
mod instances;
pub mod interpretation;
pub mod machine;
mod model;
mod picture;
mod print;
#[cfg(test)]
pub mod random;
#[cfg(test)]
mod random_axioms;
mod sight;
mod sugar;
#[cfg(test)]
pub mod tests;
pub mod validity;
mod vocabulary;
mod with_binders;

use rustc_hash::FxHashMap;

pub use built_in::BuiltInTheory;
pub use correspondence::{Blocker, Correspondence, FrameCondition, Obstacle};
pub use evaluate::{Evaluator, Scope};
pub use extension::Extension;
pub use instances::RuleInstances;
pub use model::{Countermodel, Model, World, tuples};
pub use sight::Sight;
pub use sugar::{Abbreviation, Head, Sugar, View};
pub use vocabulary::Vocabulary;

pub use crate::syntax::Piece;

use crate::kernel::{Formula, Kernel, Kind, Logic, RuleId, Sort, Symbol, SymbolInfo, Theorem};
use arithmetic::Evidence;

pub struct Theory {
    pub kernel: Kernel,
    pub sugar: Sugar,
    /// The checked file, then its imports.
    pub files: Vec<Origin>,
    /// In the order they were declared.
    pub facts: Vec<Fact>,
    /// That of the file being read.
    pub sight: Sight,
    /// The members of Λ that are not axioms, but facts about numbers for Lean and Coq to prove.
    pub obligations: Vec<Obligation>,
    /// The checked file's `refute` declarations, in order.
    pub refuted: Vec<Refuted>,
    /// A finite frame that validates Λ, if one was found. The certificate then proves Λ consistent.
    pub frame: Option<Model>,
    /// If one was found, the certificate proves Λ inconsistent.
    pub contradiction: Option<Contradiction>,
    /// One for each axiom with a prop, in the order of `facts`. A built-in theory's have one only if it is the
    /// checked file.
    pub frame_conditions: Vec<FrameCondition>,
    /// A theory in H(@,∀) over the same signature, for the correspondences that this one's logic is too weak for.
    /// Its only facts are their axioms.
    pub with_binders: Option<Box<Theory>>,
    /// The sort whose constants are written as numerals.
    pub numeral_sort: Option<Sort>,
    /// The rules that tactics have derived for their own use, each by a name and what it was derived for.
    pub lemmas: FxHashMap<(&'static str, Vec<usize>), RuleId>,
    /// What the user called the premises of each rule.
    pub premise_names: FxHashMap<RuleId, Vec<String>>,
    numerals: FxHashMap<u64, Symbol>,
    /// Nominals and variables that no user wrote.
    spares: FxHashMap<(Kind, Sort), Vec<Symbol>>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The path from the checked file's folder, with `/` between its parts.
    File(String),
    /// A theory of the library, such as `smc`.
    BuiltIn(&'static str),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Location {
    /// An index into [`Theory::files`].
    pub file: usize,
    pub line: usize,
}

#[derive(Clone)]
pub struct Fact {
    pub name: String,
    pub location: Location,
    pub claim: Claim,
}

#[derive(Clone)]
pub enum Claim {
    Axiom(Theorem),
    /// `proof` derives `h1 /\ ... /\ hn -> conclusion`, or just `conclusion` without hypotheses.
    Theorem {
        hypotheses: Vec<Formula>,
        conclusion: Formula,
        proof: Theorem,
    },
    Rule(RuleId),
}

pub struct Refuted {
    pub name: String,
    pub location: Location,
    /// Its frame validates Λ.
    pub countermodel: Countermodel,
}

#[derive(Clone)]
pub struct Obligation {
    pub axiom: Theorem,
    pub location: Location,
    pub evidence: Evidence,
}

/// A derivation of `bot` from Λ. In the logic K it may be at one sort only.
pub struct Contradiction {
    pub bot: Theorem,
    /// The listed members of Λ that it rests on.
    pub axioms: Vec<Theorem>,
    /// Where the checked file says `inconsistent`, if it does.
    pub declared: Option<Location>,
}

impl Theory {
    pub fn new(logic: Logic) -> Self {
        Self {
            kernel: Kernel::new(logic),
            sugar: Sugar::default(),
            files: Vec::new(),
            facts: Vec::new(),
            sight: Sight::of_file(0),
            obligations: Vec::new(),
            refuted: Vec::new(),
            frame: None,
            contradiction: None,
            frame_conditions: Vec::new(),
            with_binders: None,
            numeral_sort: None,
            lemmas: FxHashMap::default(),
            premise_names: FxHashMap::default(),
            numerals: FxHashMap::default(),
            spares: FxHashMap::default(),
        }
    }

    pub fn open_obligations(&self) -> impl Iterator<Item = &Obligation> {
        self.obligations.iter().filter(|obligation| obligation.evidence.is_open())
    }

    /// The constant for a number, if the theory has numerals.
    pub fn numeral(&mut self, value: u64) -> Option<Symbol> {
        let (sort, signature) = (self.numeral_sort?, &mut self.kernel.signature);
        let declare = || signature.add_symbol(SymbolInfo::new(value.to_string(), Kind::Constant, sort));
        Some(*self.numerals.entry(value).or_insert_with(declare))
    }

    pub fn numeral_value(&self, symbol: Symbol) -> Option<u64> {
        let value = self.kernel.signature.symbol(symbol).name.parse().ok()?;
        (self.numerals.get(&value) == Some(&symbol)).then_some(value)
    }

    /// The `n`th nominal or variable of a sort among those that no user can write.
    pub fn spare(&mut self, kind: Kind, sort: Sort, n: usize) -> Symbol {
        let spares = self.spares.entry((kind, sort)).or_default();
        while spares.len() <= n {
            let letter = if kind == Kind::Variable { 'x' } else { 'i' };
            let name = format!("?{letter}{}", spares.len());
            spares.push(self.kernel.signature.add_symbol(SymbolInfo::new(name, kind, sort)));
        }
        spares[n]
    }
}
