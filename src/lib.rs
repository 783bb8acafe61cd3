//! Checks proofs in many-sorted hybrid modal logic and exports Lean 4 and Coq certificates.

mod bundle;
mod cli;
mod diagnostic;
mod elab;
mod error;
mod export;
#[cfg(any(test, fuzzing))]
mod fuzz;
mod kernel;
mod project;
mod prover;
mod source;
mod syntax;
mod system;
mod theory;
mod verify;

pub use cli::run;
