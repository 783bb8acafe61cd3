//! What all the plain statements of a certificate share: the kernels' own words, and the definitions.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::naming::Naming;
use super::statement::{Definition, Plain};
use crate::export::Target;
use crate::export::identifiers::primed;
use crate::export::term::{Term, TermPrinter, Word};
use crate::kernel::deep;
use crate::theory::Theory;
use crate::theory::arithmetic::Numbers;

/// The modules that proofs name. In Lean a binder would hide them.
const MODULES: [&str; 9] =
    ["Read", "ReadNumbers", "Witness", "OnFrame", "Spec", "Standard", "Plain", "PlainDefinitions", "HML"];

/// A word of the kernels themselves, and its full name.
#[derive(Clone, Copy)]
pub struct KernelWord {
    short: Word,
    full: Word,
}

const fn word(short: [&'static str; 2], full: [&'static str; 2]) -> KernelWord {
    KernelWord { short: Word { lean: short[0], coq: short[1] }, full: Word { lean: full[0], coq: full[1] } }
}

pub const TRUTH: KernelWord = word(["True", "True"], ["_root_.True", "Logic.True"]);
pub const FALSITY: KernelWord = word(["False", "False"], ["_root_.False", "Logic.False"]);
pub const ALL_DIFFERENT: KernelWord = word(["List.Nodup", "NoDup"], ["_root_.List.Nodup", "List.NoDup"]);
pub const NUMBER: KernelWord = word(["Nat", "N"], ["_root_.Nat", "BinNums.N"]);
pub const BOOLEAN: KernelWord = word(["Bool", "bool"], ["_root_.Bool", "Datatypes.bool"]);
pub const TRUE: KernelWord = word(["true", "true"], ["_root_.Bool.true", "Datatypes.true"]);
pub const FALSE: KernelWord = word(["false", "false"], ["_root_.Bool.false", "Datatypes.false"]);
pub const DECIDE: KernelWord = word(["decide", "decide"], ["_root_.Decidable.decide", "decide"]);

const LOGICAL_WORDS: [KernelWord; 3] = [TRUTH, FALSITY, ALL_DIFFERENT];
/// Only a theory with numerals has a use for these.
const NUMERIC_WORDS: [KernelWord; 5] = [NUMBER, BOOLEAN, TRUE, FALSE, DECIDE];

pub struct WrittenDefinition {
    pub name: String,
    pub binders: Vec<Term>,
    pub result: Term,
    pub body: Term,
}

pub struct Wording {
    pub target: Target,
    /// What no binder may be called.
    globals: FxHashSet<String>,
    /// The user's theorems. They keep their names, so a word that one of them hides is written in full.
    theorems: FxHashSet<String>,
    /// Each after those it uses.
    pub definitions: Vec<WrittenDefinition>,
    parts: usize,
    /// Two readers give one definition if they give one text.
    by_text: FxHashMap<String, String>,
    /// The definition is kept, so that no other gets its address.
    by_address: FxHashMap<*const Definition, (Rc<Definition>, String)>,
}

/// The first identifier in each kernel's spelling.
fn heads(word: KernelWord) -> impl Iterator<Item = &'static str> {
    [word.short.lean, word.short.coq].into_iter().filter_map(|spelling| spelling.split('.').next())
}

impl Wording {
    /// `theorems` are not spelled.
    pub fn new(theory: &Theory, target: Target, theorems: FxHashSet<String>) -> Self {
        let numeric: &[KernelWord] = if theory.numeral_sort.is_some() { &NUMERIC_WORDS } else { &[] };
        let words = LOGICAL_WORDS.iter().chain(numeric).copied().flat_map(heads);
        let globals = words.chain(MODULES).map(str::to_owned).collect();
        let (by_text, by_address) = Default::default();
        Self { target, globals, theorems, definitions: Vec::new(), parts: 0, by_text, by_address }
    }

    pub fn word(&self, word: KernelWord) -> Term {
        let is_hidden = heads(word).any(|head| self.theorems.contains(head));
        if is_hidden { word.full.term() } else { word.short.term() }
    }

    /// What stands before the name of a definition outside `Plain`, which Coq cannot open twice.
    pub fn definitions_module(&self) -> &'static str {
        match self.target {
            Target::Lean => "Plain.",
            Target::Coq => "PlainDefinitions.",
        }
    }

    pub fn is_global(&self, name: &str) -> bool {
        self.globals.contains(name)
    }

    /// A new name in `Plain`, spelled.
    pub fn claim(&mut self, name: &str) -> String {
        let claimed = primed(name, |candidate| self.globals.contains(candidate) || self.theorems.contains(candidate));
        self.globals.insert(claimed.clone());
        self.target.spell_chosen(&claimed)
    }

    /// Writes the definitions that the statement uses. That must come before its binders are named.
    pub fn define_all(&mut self, theory: &Theory, numbers: Option<Numbers>, plain: &Plain) {
        if let Plain::Defined(definition, _) = plain {
            self.define(theory, numbers, definition);
        }
        plain.parts().iter().for_each(|part| deep(|| self.define_all(theory, numbers, part)));
    }

    /// Of a definition that is written.
    pub fn name_of(&self, definition: &Rc<Definition>) -> &str {
        &self.by_address[&Rc::as_ptr(definition)].1
    }

    fn define(&mut self, theory: &Theory, numbers: Option<Numbers>, definition: &Rc<Definition>) {
        if self.by_address.contains_key(&Rc::as_ptr(definition)) {
            return;
        }
        deep(|| self.define_all(theory, numbers, &definition.body));
        let mut written = Naming::new(self, theory, numbers).definition(definition);
        let print = TermPrinter::new(self.target);
        let text = format!(
            "{:?}{} := {}",
            definition.abbreviation,
            print.arguments(&written.binders),
            print.term(&written.body)
        );
        if !self.by_text.contains_key(&text) {
            written.name = match &definition.abbreviation {
                Some(name) => self.claim(name),
                None => {
                    self.parts += 1;
                    self.claim(&format!("part_{}", self.parts))
                }
            };
            self.by_text.insert(text.clone(), written.name.clone());
            self.definitions.push(written);
        }
        self.by_address.insert(Rc::as_ptr(definition), (definition.clone(), self.by_text[&text].clone()));
    }
}
