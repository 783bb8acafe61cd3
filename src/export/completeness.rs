//! Which completeness theorem a theory's axioms allow.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::kernel::{Formula, Kernel, Kind, Logic, Op, Symbol, Theorem};
use crate::theory::{Claim, Correspondence, Obstacle, Origin, Theory};

/// The strongest completeness theorem that a theory's certificate has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CompletenessTheorem {
    /// The logic K with no axioms, for all frames.
    K,
    /// Λ is pure: for the frames that validate it.
    Frames,
    /// Each axiom is pure or of Sahlqvist form: for the frames that validate Λ, beside the theorem for models.
    Sahlqvist,
    /// For the models in which all theorems are valid.
    Models(Impurity),
}

/// Why completeness is not proved for frames.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Impurity {
    /// No frame condition was sought, as for the axioms of a built-in theory.
    Unexamined {
        axiom: Theorem,
        prop: Symbol,
    },
    NoCondition {
        axiom: Theorem,
        obstacle: Obstacle,
    },
    /// The logic is H(@), and no pure equivalent of the axiom was found in it.
    NeedsBinders(Theorem),
    /// A functional operator brings in the scheme for terms, which has impure instances.
    TermScheme(Op),
}

impl Impurity {
    pub fn describe(&self, theory: &Theory) -> String {
        let signature = &theory.kernel.signature;
        let named = |axiom| mention(theory, axiom);
        match *self {
            Impurity::Unexamined { axiom, prop } => {
                let prop = &signature.symbol(prop).name;
                format!("{} is impure: it has the propositional variable `{prop}`", named(axiom))
            }
            Impurity::NoCondition { axiom, obstacle } => format!("{} {}", named(axiom), obstacle.describe(theory)),
            Impurity::NeedsBinders(axiom) => {
                format!(
                    "a pure equivalent of {} was found only with binders, which `logic H(@,forall)` has",
                    named(axiom)
                )
            }
            Impurity::TermScheme(op) => {
                format!("`{}` is functional, and the axiom scheme for its terms is impure", signature.op(op).name)
            }
        }
    }
}

/// The axiom by its name, and by its theory if that is built in.
fn mention(theory: &Theory, axiom: Theorem) -> String {
    let Some(fact) = theory.facts.iter().find(|fact| matches!(fact.claim, Claim::Axiom(own) if own == axiom)) else {
        return format!("axiom `{}`", theory.show(theory.kernel.statement(axiom)));
    };
    match theory.files[fact.location.file] {
        Origin::BuiltIn(name) => format!("axiom `{}` of the built-in theory `{name}`", fact.name),
        Origin::File(_) => format!("axiom `{}`", fact.name),
    }
}

pub fn completeness(theory: &Theory) -> CompletenessTheorem {
    let (kernel, signature) = (&theory.kernel, &theory.kernel.signature);
    let outcomes = frame_conditions(theory);
    let mut pure_parts = FxHashSet::default();
    let impurity = kernel.axioms().iter().find_map(|&axiom| match outcomes.get(&axiom) {
        // K needs no pure equivalent, since a Sahlqvist axiom is canonical.
        Some(Ok(_)) if signature.logic() == Logic::K => None,
        Some(Ok(found)) => found.needs_stronger_logic.then_some(Impurity::NeedsBinders(axiom)),
        Some(&&Err(obstacle)) => Some(Impurity::NoCondition { axiom, obstacle }),
        None => {
            let prop = first_prop(kernel, kernel.statement(axiom), &mut pure_parts)?;
            Some(Impurity::Unexamined { axiom, prop })
        }
    });
    if let Some(impurity) = impurity {
        return CompletenessTheorem::Models(impurity);
    }
    let functional = signature.ops().find(|&op| signature.op(op).functional);
    match (signature.logic(), functional) {
        (Logic::Binders, Some(op)) => CompletenessTheorem::Models(Impurity::TermScheme(op)),
        (Logic::K, _) if kernel.axioms().is_empty() => CompletenessTheorem::K,
        _ if outcomes.is_empty() => CompletenessTheorem::Frames,
        _ => CompletenessTheorem::Sahlqvist,
    }
}

/// What came of the search for a frame condition, by member of Λ.
pub(super) fn frame_conditions(theory: &Theory) -> FxHashMap<Theorem, &Result<Correspondence, Obstacle>> {
    let mut outcomes = FxHashMap::default();
    for condition in &theory.frame_conditions {
        if let Claim::Axiom(axiom) = theory.facts[condition.fact].claim {
            outcomes.insert(axiom, &condition.outcome);
        }
    }
    outcomes
}

/// Parts that were `seen` in earlier, pure axioms are not looked at again.
fn first_prop(kernel: &Kernel, formula: Formula, seen: &mut FxHashSet<Formula>) -> Option<Symbol> {
    let mut pending = vec![formula];
    while let Some(next) = pending.pop() {
        if let Some(prop) = kernel.as_atom(next)
            && kernel.signature.symbol(prop).kind == Kind::Prop
        {
            return Some(prop);
        }
        pending.extend(kernel.parts(next).filter(|&part| seen.insert(part)));
    }
    None
}
