//! The proofs of a certificate.
//!
//! Formulas and proofs are built in one hash-consed [`graph`]. The [`Encoder`] puts formulas there, and [`Derivations`]
//! puts there a proof for each of the kernel's steps, which it hands to a helper where one lemma of the library will
//! not do. At the end, [`layout`] cuts the graph into declarations.
//!
//! A step is derived from a Λ that has only what [`support`] allows it. [`contexts`] carries such a proof over to a
//! step that may assume more, and [`roots`] to `Spec.Λ` or to a frame.
//!
//! Formulas share their parts, so every walk over one remembers what it has built, and the graph grows with the
//! kernel's log. Nothing here decides whether a step is sound: a bad one gives a proof that Lean and Coq reject.

mod axioms;
mod conditions;
mod contexts;
mod encoder;
mod graph;
mod instantiation;
mod judgements;
pub mod layout;
mod propositional;
mod replay;
mod roots;
mod rules;
mod sets;
mod steps;
mod substitution;
mod support;

pub use axioms::AxiomList;
pub use encoder::{Encoder, library_type};
pub use steps::Derivations;
pub use support::Roots;

use crate::kernel::Logic;

/// The largest tree that a kernel is left to compare with an instance of it.
const COMPARED_NODES: usize = 300;

/// The library file that has the lemmas for the steps of a logic.
pub fn library_of_steps(logic: Logic) -> &'static str {
    if logic == Logic::Binders { "CertBinders" } else { "CertSteps" }
}
