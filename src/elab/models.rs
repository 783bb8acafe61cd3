//! `refute`, `consistent` and `inconsistent`, which are decided at the end of the checked file, against all of Λ.

use super::contradiction::{self, Culprits, InconsistencyClaim};
use super::file::OpenFile;
use super::line::Claimed;
use crate::diagnostic::{Code, Diagnostic};
use crate::prover::models::{self, Effort};
use crate::source::Span;
use crate::syntax::tree::Ident;
use crate::theory::{BuiltInTheory, Location, Refuted, machine};

/// What one file has asked for so far.
#[derive(Default)]
pub struct ModelRequests {
    refutations: Vec<RefutationRequest>,
    consistency: Option<ConsistencyRequest>,
    inconsistency: Option<InconsistencyClaim>,
    pub culprits: Culprits,
}

struct RefutationRequest {
    name: String,
    refuted: Claimed,
    location: Location,
    budget: Option<u64>,
}

#[derive(Clone, Copy)]
struct ConsistencyRequest {
    span: Span,
    budget: Option<u64>,
}

impl ModelRequests {
    pub fn request_refutation(&mut self, file: &OpenFile, name: Ident, refuted: Claimed, line: u32) {
        let name = file.text(name).to_owned();
        self.refutations.push(RefutationRequest { name, refuted, location: file.location(line), budget: file.budget });
    }

    pub fn request_consistency(&mut self, file: &OpenFile, span: Span) {
        self.consistency = Some(ConsistencyRequest { span, budget: file.budget });
    }

    pub fn request_contradiction(&mut self, file: &mut OpenFile, span: Span, line: u32) {
        self.inconsistency = Some(InconsistencyClaim { span, location: file.location(line) });
        file.session.contradiction_effort = Effort::Asked(file.budget);
    }

    pub fn decide(self, file: &mut OpenFile) {
        for RefutationRequest { name, refuted, location, budget } in self.refutations {
            let session = &mut *file.session;
            match models::refute(&mut session.theory, refuted.formula, budget, &session.monitor) {
                Ok(countermodel) => session.theory.refuted.push(Refuted { name, location, countermodel }),
                Err(failure) => file.report(failure.at(refuted.span)),
            }
            if file.session.monitor.is_cancelled() {
                return;
            }
        }
        let theory = &mut file.session.theory;
        theory.frame = models::frame_without_axioms(theory);
        let has_frame = theory.frame.is_some() || machine::has_standard_frame(theory);
        match (self.consistency, self.inconsistency) {
            (Some(consistent), Some(inconsistent)) => {
                let message = "the file says both `consistent` and `inconsistent`";
                let error = Diagnostic::error(Code::NoContradiction, inconsistent.span, message);
                file.report(error.also(consistent.span, "it says so here"));
            }
            (Some(request), None) if !has_frame => find_frame(file, request),
            (_, claim) => contradiction::seek(file, claim, &self.culprits),
        }
    }
}

fn find_frame(file: &mut OpenFile, ConsistencyRequest { span, budget }: ConsistencyRequest) {
    let session = &mut *file.session;
    match models::frame(&mut session.theory, budget, &session.monitor) {
        Ok(frame) => session.theory.frame = Some(frame),
        Err(failure) => return file.report(failure.at(span)),
    }
    if file.theory().imports(BuiltInTheory::Nat) {
        let message = "the axioms are not shown consistent with the natural numbers";
        file.report(
            Diagnostic::warning(Code::OtherNumbers, span, message)
                .note("the frame that was found is finite, so its numbers are not the natural numbers")
                .note("an axiom that no function on the natural numbers meets may still hold there")
                .help("remove `consistent`, unless such a frame is all that you want"),
        );
    }
}
