//! One kernel's word on one theory, claim by claim.

use std::fmt;

use super::{InstalledKernel, KernelFailure, Outcome};
use crate::bundle::{self, Bundle, Entry};
use crate::error::Status;
use crate::export::Target;

/// What a kernel made of a claim. Only the first is a pass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// The kernel checked the whole certificate, and the claim passed the audit of its axioms.
    Accepted,
    /// The kernel or the audit found fault.
    Rejected,
    /// Another claim of the same certificate was rejected.
    Unchecked,
    /// The kernel did not finish in time.
    TimedOut,
    /// A signal ended the kernel.
    Killed,
    /// There is no certificate for the kernel, or the kernel cannot be used.
    NotRun,
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Accepted => "accepted",
            Self::Rejected => "rejected",
            Self::Unchecked => "unchecked",
            Self::TimedOut => "timed-out",
            Self::Killed => "killed",
            Self::NotRun => "not-run",
        })
    }
}

pub struct Judgement {
    pub target: Target,
    pub outcome: Outcome,
    pub objections: Vec<Objection>,
}

pub struct Objection {
    /// The position of the claim at fault.
    pub claim: Option<usize>,
    pub detail: String,
}

impl Judgement {
    pub fn new(bundle: &Bundle, entry: &Entry, target: Target, outcome: Outcome) -> Self {
        let path = entry.certificates.get(&target).map_or("", String::as_str);
        let mut objections = Vec::new();
        match &outcome {
            Ok(acceptance) => {
                for (&claim, axioms) in &acceptance.forbidden {
                    let axioms: Vec<_> = axioms.iter().map(String::as_str).collect();
                    let detail = format!("{path} assumes what it may not: {}", axioms.join(", "));
                    objections.push(Objection { claim: Some(claim), detail });
                }
            }
            // That is said once for the kernel, and is no fault of this theory.
            Err(failure) if failure.is_unfit_kernel() => {}
            Err(KernelFailure::Rejected(complaints)) => {
                let lines: Vec<_> = complaints.iter().map(|complaint| complaint.line).collect();
                for (claim, complaint) in bundle.claims_at(entry, target, &lines).into_iter().zip(complaints) {
                    objections.push(Objection { claim, detail: format!("{path}, {complaint}") });
                }
            }
            Err(failure) => objections.push(Objection { claim: None, detail: failure.to_string() }),
        }
        Self { target, outcome, objections }
    }

    fn objection_to(&self, claim: usize) -> Option<&Objection> {
        self.objections.iter().find(|objection| objection.claim == Some(claim))
    }

    /// The verdict on the claim at this position.
    pub fn verdict(&self, claim: usize) -> Verdict {
        if self.objection_to(claim).is_some() {
            return Verdict::Rejected;
        }
        let blames_a_claim = self.objections.iter().any(|objection| objection.claim.is_some());
        match &self.outcome {
            Ok(_) => Verdict::Accepted,
            Err(KernelFailure::Rejected(_)) if blames_a_claim => Verdict::Unchecked,
            Err(failure) => failure.verdict(),
        }
    }

    /// Why that claim was not accepted.
    pub fn reason(&self, claim: usize) -> Option<&str> {
        let objection = match (self.objection_to(claim), &self.outcome) {
            (None, Err(_)) => self.objections.first(),
            (own, _) => own,
        };
        Some(&objection?.detail)
    }

    /// The verdict on the certificate as a whole.
    pub fn overall(&self) -> Verdict {
        match &self.outcome {
            Ok(_) if self.objections.is_empty() => Verdict::Accepted,
            Ok(_) => Verdict::Rejected,
            Err(failure) => failure.verdict(),
        }
    }

    pub fn status(&self) -> Status {
        match &self.outcome {
            Ok(_) if self.objections.is_empty() => Status::Fine,
            Ok(_) => Status::Rejected,
            Err(failure) => failure.status(),
        }
    }

    pub fn is_cached(&self) -> bool {
        self.outcome.as_ref().is_ok_and(|acceptance| acceptance.is_cached)
    }

    /// What the kernel warned of.
    pub fn warnings(&self) -> &[String] {
        self.outcome.as_ref().map_or(&[], |acceptance| &acceptance.warnings)
    }

    /// What an archive keeps of an acceptance.
    pub fn record(&self, entry: &Entry, kernel: &InstalledKernel) -> Option<bundle::Record> {
        let acceptance = self.outcome.as_ref().ok()?;
        Some(bundle::Record {
            certificate: entry.certificates[&self.target].clone(),
            kernel: kernel.version.clone(),
            audit: kernel.audit().name().into(),
            axioms: acceptance.axioms.clone(),
            accepted: entry.claims.iter().map(|claim| claim.name.clone()).collect(),
        })
    }
}
