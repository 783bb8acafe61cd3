//! What `Spec` calls, and how it numbers, everything that the theory declares.
//!
//! Whoever claims a name first keeps it, and users' files refer to the result. So the order of claims is fixed: sorts,
//! operators, symbols, facts, refutations, obligations, and then whatever the statements need as they are written.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Target;
use super::identifiers::Identifiers;
use crate::kernel::{Kind, Op, Sort, Symbol};
use crate::theory::interpretation::NamedConstants;
use crate::theory::{Claim, Theory};

/// Every name that it gives is spelled for its target.
pub struct SpecNames {
    pub target: Target,
    /// The module that holds this `Spec` and its proofs, unless they are the certificate's own.
    pub module: Option<String>,
    identifiers: Identifiers,
    /// The constructors of `Sorts` and of `Ops`.
    sorts: Vec<String>,
    ops: Vec<String>,
    /// For each operator, the function that applies it.
    functions: Vec<String>,
    /// The symbols that `Spec` declares.
    symbols: FxHashMap<Symbol, String>,
    /// Parameters share a name wherever the user gave them the same one.
    parameters: FxHashMap<String, String>,
    /// These two are unspelled, so that a suffix can be added. A fact that is not stated has the empty name.
    facts: Vec<String>,
    refuted: Vec<String>,
    /// In the order of the kernel's axioms.
    axioms: Vec<String>,
    constants: Vec<NamedConstants>,
    numbers: Vec<usize>,
}

/// An induction principle of Coq for `Sorts` or `Ops`.
pub struct Scheme {
    pub name: String,
    pub family: &'static str,
    pub sort: &'static str,
}

impl SpecNames {
    /// `stated` holds the symbols that statements mention.
    pub fn new(theory: &Theory, target: Target, stated: &FxHashSet<Symbol>) -> Self {
        let signature = &theory.kernel.signature;
        let constants = NamedConstants::of(theory);
        let mut identifiers = Identifiers::new(written_names(theory, stated));

        let mut prefixed = |prefix: &str, name: &str| target.spell(&identifiers.claim(&format!("{prefix}{name}")));
        let sorts = signature.sorts().map(|sort| prefixed("sort_", signature.sort_name(sort))).collect();
        let ops = signature.ops().map(|op| prefixed("op_", &signature.op(op).name)).collect();

        let mut chosen = |name: &str| target.spell_chosen(&identifiers.claim(name));
        let functions = signature.ops().map(|op| chosen(&signature.op(op).name)).collect();
        let mut declared: Vec<Symbol> = constants.iter().flat_map(NamedConstants::all).collect();
        declared.extend(stated);
        declared.sort();
        declared.dedup();
        // The checked file comes after its imports, and has the better claim to a name.
        let symbols =
            declared.into_iter().rev().map(|symbol| (symbol, chosen(&signature.symbol(symbol).name))).collect();

        let mut facts = vec![String::new(); theory.facts.len()];
        for (at, fact) in theory.facts.iter().enumerate().rev() {
            if fact.location.file == 0 || matches!(fact.claim, Claim::Axiom(_)) {
                facts[at] = identifiers.claim(&fact.name);
            }
        }
        let refuted = theory.refuted.iter().map(|refuted| identifiers.claim(&refuted.name)).collect();
        let axioms = axiom_names(theory, target, &facts, &mut identifiers);
        Self {
            target,
            module: None,
            identifiers,
            sorts,
            ops,
            functions,
            symbols,
            parameters: FxHashMap::default(),
            facts,
            refuted,
            axioms,
            numbers: number_symbols(theory, &constants),
            constants,
        }
    }

    /// A new name in `Spec`, of the exporter's making.
    pub fn claim(&mut self, name: &str) -> String {
        self.target.spell(&self.identifiers.claim(name))
    }

    /// A new name in `Spec`, of the user's choosing.
    pub fn claim_chosen(&mut self, name: &str) -> String {
        self.target.spell_chosen(&self.identifiers.claim(name))
    }

    /// The name of a parameter of a rule or an abbreviation.
    pub fn parameter(&mut self, name: &str) -> String {
        if let Some(known) = self.parameters.get(name) {
            return known.clone();
        }
        let claimed = self.claim_chosen(name);
        self.parameters.insert(name.to_owned(), claimed.clone());
        claimed
    }

    pub fn sort(&self, sort: Sort) -> &str {
        &self.sorts[sort.index()]
    }

    pub fn op(&self, op: Op) -> &str {
        &self.ops[op.index()]
    }

    pub fn function(&self, op: Op) -> &str {
        &self.functions[op.index()]
    }

    /// `None` unless `Spec` declares the symbol.
    pub fn symbol(&self, symbol: Symbol) -> Option<&str> {
        self.symbols.get(&symbol).map(String::as_str)
    }

    pub fn axioms(&self) -> &[String] {
        &self.axioms
    }

    /// The statement of one of [`Theory::facts`].
    pub fn fact(&self, fact: usize) -> String {
        self.target.spell_chosen(&self.facts[fact])
    }

    /// The same, not spelled.
    pub fn bare_fact(&self, fact: usize) -> &str {
        &self.facts[fact]
    }

    /// A theorem about that statement, such as `t_valid`.
    pub fn about_fact(&self, fact: usize, property: &str) -> String {
        self.target.spell(&format!("{}_{property}", self.facts[fact]))
    }

    /// The statement of one of [`Theory::refuted`].
    pub fn refuted(&self, refuted: usize) -> String {
        self.target.spell_chosen(&self.refuted[refuted])
    }

    /// The checked file's theorems, rules and refutations, not spelled.
    pub fn claims<'a>(&'a self, theory: &'a Theory) -> impl Iterator<Item = String> {
        super::spec::own_claims(theory).map(|(fact, _)| &self.facts[fact]).chain(&self.refuted).cloned()
    }

    /// The theorem that refutes it.
    pub fn refutation(&self, refuted: usize) -> String {
        self.target.spell(&format!("{}_refuted", self.refuted[refuted]))
    }

    /// A name that stands beside `Spec`, or starts with it, as it is called outside their module.
    pub fn qualified(&self, name: &str) -> String {
        match &self.module {
            Some(module) => format!("{module}.{name}"),
            None => name.to_owned(),
        }
    }

    /// The sort as it is called outside `Spec` and its module.
    pub fn qualified_sort(&self, sort: Sort) -> String {
        self.qualified(&self.sort_in_proofs(sort))
    }

    pub fn qualified_op(&self, op: Op) -> String {
        self.qualified(&self.op_in_proofs(op))
    }

    /// The sort as it is called beside `Spec`.
    pub fn sort_in_proofs(&self, sort: Sort) -> String {
        self.constructor("Sorts", self.sort(sort))
    }

    pub fn op_in_proofs(&self, op: Op) -> String {
        self.constructor("Ops", self.op(op))
    }

    /// The statement of the axiom at this position in Λ.
    pub fn qualified_axiom(&self, position: usize) -> String {
        format!("Spec.{}", self.axioms[position])
    }

    fn constructor(&self, family: &str, name: &str) -> String {
        match self.target {
            Target::Lean => format!("Spec.{family}.{name}"),
            Target::Coq => format!("Spec.{name}"),
        }
    }

    pub fn constants(&self, sort: Sort) -> &NamedConstants {
        &self.constants[sort.index()]
    }

    /// The number of a prop, nominal, variable or named constant, within its sort and kind.
    pub fn number(&self, symbol: Symbol) -> usize {
        self.numbers[symbol.index()]
    }

    /// Coq names what it derives from a type `T` as `T_ind`, `T_rect` and so on. If a user's name has that shape, it
    /// must derive nothing, and this gives the usual schemes whose names are still free.
    pub fn explicit_schemes(&self) -> Option<Vec<Scheme>> {
        let has_shape = |name: &&str| name.starts_with("Sorts_") || name.starts_with("Ops_");
        let taken: Vec<&str> = self.identifiers.claimed().filter(has_shape).collect();
        if taken.is_empty() {
            return None;
        }
        let mut schemes = Vec::new();
        for family in ["Sorts", "Ops"] {
            for (suffix, sort) in [("rect", "Type"), ("ind", "Prop"), ("rec", "Set"), ("sind", "SProp")] {
                let name = format!("{family}_{suffix}");
                if !taken.contains(&name.as_str()) {
                    schemes.push(Scheme { name, family, sort });
                }
            }
        }
        Some(schemes)
    }
}

/// The user's names that `Spec` may declare.
fn written_names<'a>(theory: &'a Theory, stated: &FxHashSet<Symbol>) -> impl Iterator<Item = &'a str> {
    let signature = &theory.kernel.signature;
    let ops = signature.ops().map(|op| &signature.op(op).name);
    let symbols = stated.iter().map(|&symbol| &signature.symbol(symbol).name);
    let facts = theory.facts.iter().map(|fact| &fact.name);
    let abbreviations = theory.sugar.abbreviations.iter().map(|abbreviation| &abbreviation.name);
    ops.chain(symbols).chain(facts).chain(abbreviations).map(String::as_str)
}

/// A member of Λ has the name of the first fact that states it. The others are obligations, and are numbered.
fn axiom_names(theory: &Theory, target: Target, facts: &[String], identifiers: &mut Identifiers) -> Vec<String> {
    let mut stated_by = FxHashMap::default();
    for (fact, name) in theory.facts.iter().zip(facts) {
        if let Claim::Axiom(axiom) = fact.claim {
            stated_by.entry(axiom).or_insert(name);
        }
    }
    let (mut names, mut obligations) = (Vec::new(), 0);
    for axiom in theory.kernel.axioms() {
        if let Some(name) = stated_by.get(axiom) {
            names.push(target.spell_chosen(name));
        } else {
            obligations += 1;
            names.push(identifiers.claim(&format!("obligation_{obligations}")));
        }
    }
    names
}

/// Numbers the symbols within their sort and kind, distinct constants first. Parameters and numerals need no number.
fn number_symbols(theory: &Theory, constants: &[NamedConstants]) -> Vec<usize> {
    let signature = &theory.kernel.signature;
    let mut numbers = vec![0; signature.symbols().len()];
    for (number, constant) in constants.iter().flat_map(|of_sort| of_sort.all().enumerate()) {
        numbers[constant.index()] = number;
    }
    let mut counts: FxHashMap<(Sort, Kind), usize> = FxHashMap::default();
    for symbol in signature.symbols() {
        let info = signature.symbol(symbol);
        if info.kind != Kind::Constant && !info.parameter {
            let count = counts.entry((info.sort, info.kind)).or_default();
            numbers[symbol.index()] = *count;
            *count += 1;
        }
    }
    numbers
}
