//! One kernel's word on one theory, claim by claim.

use crate::bundle::{Bundle, Entry};
use crate::error::Status;
use crate::export::Target;
use crate::verify::{Failure, Outcome};

pub const ACCEPTED: &str = "accepted";
pub const NOT_RUN: &str = "not-run";

pub struct Column {
    pub target: Target,
    pub outcome: Outcome,
    pub problems: Vec<Problem>,
}

pub struct Problem {
    /// The position of the claim at fault.
    pub claim: Option<usize>,
    pub detail: String,
}

impl Column {
    pub fn new(bundle: &Bundle, entry: &Entry, target: Target, outcome: Outcome) -> Self {
        let path = entry.certificates.get(&target).map_or("", String::as_str);
        let problems = match &outcome {
            Ok(acceptance) => {
                let forbidden = acceptance.forbidden.iter().map(|(&claim, axioms)| {
                    let axioms: Vec<_> = axioms.iter().map(String::as_str).collect();
                    Problem {
                        claim: Some(claim),
                        detail: format!("{path} assumes what it may not: {}", axioms.join(", ")),
                    }
                });
                forbidden.collect()
            }
            // That is said once for the kernel, and is no problem of this theory.
            Err(failure) if failure.is_unfit_kernel() => Vec::new(),
            Err(Failure::Rejected(complaints)) => {
                let lines: Vec<_> = complaints.iter().map(|complaint| complaint.line).collect();
                let claims = bundle.claims_at(entry, target, &lines).into_iter().zip(complaints);
                claims.map(|(claim, complaint)| Problem { claim, detail: format!("{path}, {complaint}") }).collect()
            }
            Err(failure) => vec![Problem { claim: None, detail: failure.to_string() }],
        };
        Self { target, outcome, problems }
    }

    pub fn verdict(&self, claim: usize) -> &'static str {
        match &self.outcome {
            _ if self.problems.iter().any(|problem| problem.claim == Some(claim)) => "rejected",
            Ok(_) => ACCEPTED,
            Err(Failure::Rejected(_)) if self.problems.iter().all(|problem| problem.claim.is_none()) => "rejected",
            Err(Failure::Rejected(_)) => "unchecked",
            Err(failure) => failure.verdict(),
        }
    }

    /// The verdict on the certificate as a whole.
    pub fn overall(&self) -> &'static str {
        match &self.outcome {
            Ok(_) if self.problems.is_empty() => ACCEPTED,
            Ok(_) => "rejected",
            Err(failure) => failure.verdict(),
        }
    }

    pub fn status(&self) -> Status {
        match &self.outcome {
            Ok(_) if self.problems.is_empty() => Status::Fine,
            Ok(_) => Status::Rejected,
            Err(failure) => failure.status(),
        }
    }

    pub fn is_cached(&self) -> bool {
        self.outcome.as_ref().is_ok_and(|acceptance| acceptance.is_cached)
    }
}
