//! What the members of Λ are to a plain statement.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::claims::PlainClaim;
use super::conditions::Condition;
use super::naming::Naming;
use super::reader::Premises;
use super::statement::{Name, Plain, Sign};
use crate::export::term::Term;
use crate::kernel::{Formula, Kind, Rule, Sort, Symbol, Theorem};
use crate::theory::machine::proved_axioms;
use crate::theory::{BuiltInTheory, Claim, Theory, Vocabulary};

/// Past this many binders, a kernel's stack may overflow.
const MOST_BINDERS: usize = 300;

/// What is known of the axioms of a theory, whichever statement assumes them.
pub struct Axioms<'t> {
    /// The name of the first fact that states each.
    names: FxHashMap<Theorem, &'t str>,
    /// Those that are true of the numbers, each with its position in Λ.
    numeric: FxHashMap<Theorem, usize>,
}

impl<'t> Axioms<'t> {
    pub fn of(theory: &'t Theory) -> Self {
        let mut names = FxHashMap::default();
        for fact in &theory.facts {
            if let Claim::Axiom(axiom) = fact.claim {
                names.entry(axiom).or_insert(fact.name.as_str());
            }
        }
        let is_of_nat = |fact: usize| theory.files[theory.facts[fact].location.file] == BuiltInTheory::Nat.origin();
        let of_nat = proved_axioms(theory).into_iter().filter(|proved| is_of_nat(proved.fact));
        let numeric = of_nat.map(|proved| proved.axiom).chain(theory.obligations.iter().map(|each| each.axiom));
        let with_position = |axiom| match theory.kernel.step(axiom).rule {
            Rule::Axiom(position) => Some((axiom, position)),
            _ => None,
        };
        Self { names, numeric: numeric.filter_map(with_position).collect() }
    }

    pub fn name(&self, axiom: Theorem) -> &'t str {
        self.names[&axiom]
    }

    /// Its position in Λ, if the certificate proves it of the numbers.
    pub fn numeric(&self, axiom: Theorem) -> Option<usize> {
        self.numeric.get(&axiom).copied()
    }
}

/// An axiom as a hypothesis: its frame condition if it has one, and otherwise its reading.
pub struct Hypothesis<'c, 't> {
    pub axiom: Theorem,
    pub claim: PlainClaim,
    pub condition: Option<&'c Condition<'t>>,
}

impl<'t> Hypothesis<'_, 't> {
    pub fn written<'n>(&self, naming: &mut Naming<'n>, theory: &Theory) -> Term
    where
        't: 'n,
    {
        match self.condition {
            Some(condition) => naming.condition(condition.home, &condition.statement),
            None => naming.term(&self.claim.closed(theory)),
        }
    }

    /// The names of a frame that its statement mentions.
    pub fn shown(&self, theory: &Theory) -> Vec<Name> {
        match self.condition {
            Some(condition) => condition.statement.names(condition.home),
            None => self.claim.closed(theory).names(theory),
        }
    }

    /// Those that its proof does.
    pub fn needed(&self, theory: &Theory) -> Vec<Name> {
        self.condition.map_or_else(|| self.shown(theory), |condition| condition.parameters.clone())
    }
}

/// A pure axiom is a condition on frames, and reads best with all its worlds quantified in front.
pub fn premises_of_axiom(theory: &Theory, axiom: Formula) -> Premises {
    let symbols = Vocabulary::of(&theory.kernel, [axiom]).symbols;
    let is_pure = symbols.iter().all(|&symbol| theory.kernel.signature.symbol(symbol).kind != Kind::Prop);
    if is_pure { Premises::Flattened } else { Premises::Curried }
}

/// For each sort, the constants that these steps say differ.
pub fn distinct_constants(theory: &Theory, steps: &[Theorem]) -> BTreeMap<Sort, Vec<Symbol>> {
    let mut constants: BTreeMap<Sort, BTreeSet<Symbol>> = BTreeMap::new();
    for &step in steps {
        if let Rule::Distinct { c, d, .. } = theory.kernel.step(step).rule {
            constants.entry(theory.kernel.signature.symbol(c).sort).or_default().extend([c, d]);
        }
    }
    constants.into_iter().map(|(sort, constants)| (sort, Vec::from_iter(constants))).collect()
}

pub fn all_different(constants: &[Symbol]) -> Plain {
    let worlds: Vec<Plain> = constants.iter().map(|&constant| Plain::name(Name::Symbol(constant))).collect();
    match &worlds[..] {
        [one, other] => Sign::Equal.of(one.clone(), other.clone()).negated(),
        _ => Plain::AllDifferent(worlds.into()),
    }
}

/// Whether a statement with these formulas, and this many more binders or hypotheses, is too large to write.
pub fn is_too_large(theory: &Theory, formulas: impl IntoIterator<Item = Formula>, more: usize) -> bool {
    let Vocabulary { sorts, ops, symbols, .. } = Vocabulary::of(&theory.kernel, formulas);
    let named = symbols.into_iter().filter(|&symbol| theory.numeral_value(symbol).is_none()).count();
    let widest = ops.iter().map(|&op| theory.kernel.signature.op(op).args.len()).max().unwrap_or(0);
    sorts.len() + ops.len() + named + widest + more > MOST_BINDERS
}
