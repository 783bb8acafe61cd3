//! What a certificate calls, and how it numbers, everything that the theory declares.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Target;
use super::identifiers::Identifiers;
use crate::kernel::{Kind, Op, Sort, Symbol};
use crate::theory::{Claim, Theory};

/// Larger numbers are written in two parts, since Coq's are unary.
const PLAIN_NUMBERS: usize = 100;

pub(super) struct Names {
    pub target: Target,
    identifiers: Identifiers,
    pub sorts: Vec<String>,
    /// The constructors of `Ops`.
    pub ops: Vec<String>,
    /// For each operator, the function that applies it.
    pub functions: Vec<String>,
    /// The symbols that `Spec` declares.
    pub symbols: FxHashMap<Symbol, String>,
    /// Parameters share a name wherever the user gave them the same one.
    parameters: FxHashMap<String, String>,
    /// Unspelled, so that a suffix can be added. Empty for a fact that is not stated.
    pub facts: Vec<String>,
    pub refuted: Vec<String>,
    /// In the order of the kernel's axioms.
    pub axioms: Vec<String>,
    numbers: Vec<usize>,
    /// For each sort, how many named constants it has, and how many of those are distinct.
    pub constants: Vec<(usize, usize)>,
}

/// An induction principle of Coq for `Sorts` or `Ops`.
pub(super) struct Scheme {
    pub name: String,
    pub family: &'static str,
    pub sort: &'static str,
}

impl Names {
    /// `stated` holds the symbols that statements mention.
    pub fn new(theory: &Theory, target: Target, stated: &FxHashSet<Symbol>) -> Self {
        let signature = &theory.kernel.signature;
        let written = (signature.ops().map(|op| &signature.op(op).name))
            .chain(stated.iter().map(|&symbol| &signature.symbol(symbol).name))
            .chain(theory.facts.iter().map(|fact| &fact.name))
            .chain(theory.sugar.abbreviations.iter().map(|abbreviation| &abbreviation.name));
        let mut identifiers = Identifiers::new(written.map(String::as_str));

        let mut prefixed = |prefix: &str, name: &str| target.spell(&identifiers.claim(&format!("{prefix}{name}")));
        let sorts = signature.sorts().map(|sort| prefixed("sort_", signature.sort_name(sort))).collect();
        let ops = signature.ops().map(|op| prefixed("op_", &signature.op(op).name)).collect();
        let mut claim = |name: &str| target.spell_chosen(&identifiers.claim(name));
        let functions = signature.ops().map(|op| claim(&signature.op(op).name)).collect();
        let mut declared: Vec<Symbol> = signature.symbols().collect();
        declared.retain(|&symbol| is_named_constant(theory, symbol) || stated.contains(&symbol));
        // The checked file comes after its imports, and has the better claim to a name.
        let symbols =
            declared.into_iter().rev().map(|symbol| (symbol, claim(&signature.symbol(symbol).name))).collect();

        let mut facts = vec![String::new(); theory.facts.len()];
        let mut by_proof = FxHashMap::default();
        for (at, fact) in theory.facts.iter().enumerate().rev() {
            if fact.location.file == 0 || matches!(fact.claim, Claim::Axiom(_)) {
                facts[at] = identifiers.claim(&fact.name);
            }
            if let Claim::Axiom(axiom) = fact.claim {
                by_proof.insert(axiom, at);
            }
        }
        let refuted = theory.refuted.iter().map(|refuted| identifiers.claim(&refuted.name)).collect();
        let mut obligations = 1..;
        let axioms = theory.kernel.axioms().iter().map(|axiom| match by_proof.get(axiom) {
            Some(&at) => target.spell_chosen(&facts[at]),
            None => identifiers.claim(&format!("obligation_{}", obligations.next().unwrap_or(0))),
        });
        let axioms = axioms.collect();
        let (numbers, constants) = number(theory);
        let parameters = FxHashMap::default();
        Self {
            target,
            identifiers,
            sorts,
            ops,
            functions,
            symbols,
            parameters,
            facts,
            refuted,
            axioms,
            numbers,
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

    /// A claimed name, with a suffix such as `_valid` or with none.
    pub fn with_suffix(&self, name: &str, suffix: &str) -> String {
        if suffix.is_empty() { self.target.spell_chosen(name) } else { self.target.spell(&format!("{name}{suffix}")) }
    }

    /// Coq names what it derives from a type `T` as `T_ind`, `T_rect` and so on. If a user's name has
    /// that shape, it must derive nothing, and this gives the usual schemes whose names are still free.
    pub fn explicit_schemes(&self) -> Option<Vec<Scheme>> {
        let has_shape = |name: &&str| name.starts_with("Sorts_") || name.starts_with("Ops_");
        let taken: Vec<&str> = self.identifiers.claimed().filter(has_shape).collect();
        let sorts = [("rect", "Type"), ("ind", "Prop"), ("rec", "Set"), ("sind", "SProp")];
        let schemes = ["Sorts", "Ops"]
            .into_iter()
            .flat_map(|family| sorts.map(|(suffix, sort)| Scheme { name: format!("{family}_{suffix}"), family, sort }));
        (!taken.is_empty()).then(|| schemes.filter(|scheme| !taken.contains(&scheme.name.as_str())).collect())
    }

    pub fn parameter(&mut self, name: &str) -> String {
        if !self.parameters.contains_key(name) {
            let claimed = self.claim_chosen(name);
            self.parameters.insert(name.to_owned(), claimed);
        }
        self.parameters[name].clone()
    }

    pub fn number(&self, symbol: Symbol) -> usize {
        self.numbers[symbol.index()]
    }

    pub fn qualified_sort(&self, sort: Sort) -> String {
        self.constructor("Sorts", &self.sorts[sort.index()])
    }

    pub fn qualified_op(&self, op: Op) -> String {
        self.constructor("Ops", &self.ops[op.index()])
    }

    fn constructor(&self, family: &str, name: &str) -> String {
        match self.target {
            Target::Lean => format!("Spec.{family}.{name}"),
            Target::Coq => format!("Spec.{name}"),
        }
    }
}

/// A natural number, as an argument.
pub fn natural(n: usize) -> String {
    match n {
        ..PLAIN_NUMBERS => n.to_string(),
        _ => format!("(hundreds {} {})", natural(n / PLAIN_NUMBERS), n % PLAIN_NUMBERS),
    }
}

fn is_named_constant(theory: &Theory, symbol: Symbol) -> bool {
    let info = theory.kernel.signature.symbol(symbol);
    info.kind == Kind::Constant && !info.parameter && theory.numeral_value(symbol).is_none()
}

/// Numbers the symbols within their sort and kind, distinct constants first, and counts the constants.
fn number(theory: &Theory) -> (Vec<usize>, Vec<(usize, usize)>) {
    let signature = &theory.kernel.signature;
    let mut order: Vec<Symbol> = signature.symbols().collect();
    order.retain(|&symbol| !signature.symbol(symbol).parameter && theory.numeral_value(symbol).is_none());
    order.sort_by_key(|&symbol| signature.symbol(symbol).distinct_group.is_none());
    let mut numbers = vec![0; signature.symbols().len()];
    let mut constants = vec![(0, 0); signature.sorts().len()];
    let mut counts: FxHashMap<(Sort, Kind), usize> = FxHashMap::default();
    for symbol in order {
        let info = signature.symbol(symbol);
        let count = counts.entry((info.sort, info.kind)).or_default();
        numbers[symbol.index()] = *count;
        *count += 1;
        if info.kind == Kind::Constant {
            let (named, distinct) = &mut constants[info.sort.index()];
            *named += 1;
            *distinct += usize::from(info.distinct_group.is_some());
        }
    }
    (numbers, constants)
}
