//! Has Lean and Coq check a bundle's certificates, and audits what the proofs assume.
//!
//! What is [`Stored`] becomes a [`Case`] once it has been compared with its sources. A [`Panel`] of kernels is found
//! for it, [`run`] gives each certificate an [`Outcome`], and a [`Judgement`] says what that means for each claim.
//! Nothing here prints.

mod cache;
mod case;
mod coq;
mod holes;
mod judgement;
mod kernel;
mod lean;
mod library;
mod outcome;
mod panel;
mod schedule;
#[cfg(test)]
mod tests;
mod trials;

use std::borrow::Cow;

pub use cache::Cache;
pub use case::{Case, Provenance, Stored, Warning, WarningKind};
pub use judgement::{Judgement, Verdict};
pub use kernel::InstalledKernel;
pub use outcome::{Acceptance, Complaint, KernelFailure, Outcome};
pub use panel::Panel;
pub use trials::{Observer, run};

/// What a kernel is asked to check.
struct Job<'a> {
    module: &'a str,
    text: Cow<'a, str>,
    /// The declarations of each claim.
    claims: Vec<&'a [String]>,
}
