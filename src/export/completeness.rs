//! Which completeness theorem a theory's axioms allow.

use rustc_hash::FxHashSet;

use crate::kernel::{Kernel, Kind, Logic, Op, Symbol, Theorem};
use crate::theory::{Claim, Theory};

/// The completeness theorem that a theory's certificate ends with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CompletenessTheorem {
    /// The logic K with no axioms, for all frames.
    K,
    /// Λ is pure: for the frames that validate it.
    Frames,
    /// For the models in which all theorems are valid.
    Models(Impurity),
}

/// Why Λ is not pure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Impurity {
    Axiom {
        axiom: Theorem,
        prop: Symbol,
    },
    /// A functional operator brings in the scheme for terms, which has impure instances.
    TermScheme(Op),
}

impl Impurity {
    pub fn describe(&self, theory: &Theory) -> String {
        let signature = &theory.kernel.signature;
        match *self {
            Impurity::Axiom { axiom, prop } => {
                let fact = theory.facts.iter().find(|fact| matches!(fact.claim, Claim::Axiom(own) if own == axiom));
                let name = fact.map_or_else(|| theory.show(theory.kernel.statement(axiom)), |fact| fact.name.clone());
                format!("axiom `{name}` is impure: it has the propositional variable `{}`", signature.symbol(prop).name)
            }
            Impurity::TermScheme(op) => {
                format!("`{}` is functional, and the axiom scheme for its terms is impure", signature.op(op).name)
            }
        }
    }
}

pub fn completeness(theory: &Theory) -> CompletenessTheorem {
    let (kernel, signature) = (&theory.kernel, &theory.kernel.signature);
    if let Some(impurity) = first_impure_axiom(kernel) {
        return CompletenessTheorem::Models(impurity);
    }
    let functional = signature.ops().find(|&op| signature.op(op).functional);
    match (signature.logic(), functional) {
        (Logic::Binders, Some(op)) => CompletenessTheorem::Models(Impurity::TermScheme(op)),
        (Logic::K, _) if kernel.axioms().is_empty() => CompletenessTheorem::K,
        _ => CompletenessTheorem::Frames,
    }
}

/// A part that an earlier axiom has is pure, and so is not looked at again.
fn first_impure_axiom(kernel: &Kernel) -> Option<Impurity> {
    let mut seen = FxHashSet::default();
    for &axiom in kernel.axioms() {
        let mut pending = vec![kernel.statement(axiom)];
        while let Some(next) = pending.pop() {
            if let Some(prop) = kernel.as_atom(next)
                && kernel.signature.symbol(prop).kind == Kind::Prop
            {
                return Some(Impurity::Axiom { axiom, prop });
            }
            pending.extend(kernel.parts(next).filter(|&part| seen.insert(part)));
        }
    }
    None
}
