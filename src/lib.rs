//! Checks proofs in many-sorted hybrid modal logic and exports Lean 4 and Coq certificates.
#![allow(dead_code, unused_imports)]

mod cli;
mod diagnostic;
mod elab;
mod export;
mod kernel;
mod prover;
mod source;
mod syntax;
mod theory;

pub use cli::run;
