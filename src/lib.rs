//! Checks proofs in many-sorted hybrid modal logic and exports Lean 4 and Coq certificates.
//!
//! [`run`] is the whole command line. A program that wants results as values calls [`check`], [`export`](fn@export)
//! and [`verify`](fn@verify). These print nothing, leave signals alone, and read no `hml.toml`.
//!
//! ```no_run
//! use hml2lean::{Error, Options, Target};
//!
//! fn main() -> Result<(), Error> {
//!     let mut options = Options::default();
//!     options.targets = vec![Target::Coq];
//!
//!     let proofs = hml2lean::check("examples/transitivity.hml", &options)?;
//!     for warning in proofs.warnings() {
//!         eprintln!("{warning}");
//!     }
//!     hml2lean::export(proofs, "certs", &options)?;
//!
//!     // This fails unless Coq accepts every claim.
//!     let verification = hml2lean::verify("certs", &options)?;
//!     for accepted in verification.verdicts {
//!         println!("{}: {}", accepted.claim, accepted.verdict);
//!     }
//!     for warning in verification.warnings {
//!         eprintln!("{}", warning.message);
//!     }
//!     Ok(())
//! }
//! ```

mod api;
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

pub use api::{ClaimVerdict, Error, Exported, Message, Options, Proofs, Verification, check, export, verify};
pub use cli::run;
pub use export::Target;
pub use verify::{Verdict, Warning, WarningKind};
