//! What `Proved.frame_completeness` needs of each axiom: that it is pure, or else why it does no harm.
//!
//! In K the library tests an impure axiom for Sahlqvist form, and is told which props to flip. In the hybrid logics the
//! axiom is valid wherever its pure equivalents are, and those are theorems.

use std::collections::BTreeSet;

use super::completeness::frame_conditions;
use super::names::SpecNames;
use super::proofs::Derivations;
use super::term::Term;
use super::term::notation::LAMBDA;
use crate::kernel::{Logic, Signature, Symbol};
use crate::theory::Correspondence;

/// A proof that every listed axiom is pure, or else is `Sahlqvist` in K and `FollowsFromPure` in a hybrid logic.
pub fn every_axiom(derivations: &mut Derivations) -> Term {
    let (theory, kernel) = (derivations.encoder.theory, derivations.encoder.kernel);
    let is_k = kernel.signature.logic() == Logic::K;
    let property = Term::head(if is_k { "Sahlqvist Spec.Sg" } else { "FollowsFromPure Spec.Λ" }.into());
    let outcomes = frame_conditions(theory);
    let mut proofs = Vec::new();
    for (position, &axiom) in kernel.axioms().iter().enumerate() {
        let Some(Ok(correspondence)) = outcomes.get(&axiom) else {
            proofs.push(Term::call("pure_axiom", [derivations.declared_lack_of_props(kernel.statement(axiom))]));
            continue;
        };
        let stated = Term::name(derivations.encoder.names.qualified_axiom(position));
        let proof = if is_k {
            passes_test(&derivations.encoder.names, &kernel.signature, stated, correspondence)
        } else {
            let statement = property.clone().apply([Term::hole(), stated]);
            follows_from_pure(derivations, correspondence).enclosed().typed(statement)
        };
        proofs.push(Term::call("impure_axiom", [proof]));
    }
    let on_own_line = |position: usize| proofs[position].clone().on_new_line(4);
    derivations.axioms.every(Term::call("pure_or", [property]), &on_own_line)
}

/// The test tries each polarity on each conjunct, so their order does not matter. It walks the axiom as a tree, which
/// is small if it has a correspondence.
fn passes_test(names: &SpecNames, signature: &Signature, stated: Term, correspondence: &Correspondence) -> Term {
    let flip = |rest: Term, &prop: &Symbol| {
        let sort = Term::name(names.qualified_sort(signature.symbol(prop).sort));
        Term::head("@flipping Spec.Sg".into()).apply([sort, Term::natural(names.number(prop)), rest])
    };
    let choices: BTreeSet<&Vec<Symbol>> = correspondence.flipped.iter().collect();
    let polarities = choices.into_iter().map(|props| props.iter().fold(Term::name("unflipped"), flip));
    let computation = Term::per_kernel(Term::name("(by decide +kernel)"), Term::name("evident"));
    Term::call("sahlqvist_by", [stated, Term::list(polarities), computation])
}

/// A function of a frame, and of the fact that the pure theorems are valid on it.
fn follows_from_pure(derivations: &mut Derivations, correspondence: &Correspondence) -> Term {
    let (frame, pure_theorems_hold) = (Term::name("_frame"), Term::name("_holds"));
    let mut equivalents = Vec::new();
    for &theorem in &correspondence.pure {
        let derivable = Term::name(derivations.declared_theorem(theorem));
        let lacks_props = derivations.declared_lack_of_props(derivations.encoder.kernel.statement(theorem));
        let arguments = [Term::hole(), Term::hole(), derivable, Term::call("without_props", [lacks_props])];
        equivalents.push(pure_theorems_hold.clone().apply(arguments));
    }
    // Only a proof with binders asks for this, and then the theory has no functional operator.
    let none_is_functional = LAMBDA.of([Term::hole(), Term::hole(), Term::hole()], Term::name("evident"));
    let functional = Term::call("without_functions", [Term::name("Spec.Th"), frame.clone(), none_is_functional]);
    let validity = derivations.validity(correspondence.converse, frame.clone(), functional, |leaf| {
        let position = correspondence.given.iter().position(|&given| given == leaf);
        equivalents[position.expect("the converse rests on the given steps alone")].clone()
    });
    LAMBDA.of([frame, pure_theorems_hold], validity)
}
