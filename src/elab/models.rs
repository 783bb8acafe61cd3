//! `refute`, `consistent` and `inconsistent`, which are decided at the end of the checked file, against all of Λ.

use super::File;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::{Formula, Theorem};
use crate::prover::models::{self, Effort};
use crate::syntax::tree::Ident;
use crate::theory::{BuiltInTheory, Location, Refuted, machine};

#[derive(Default)]
pub struct Requests {
    refutations: Vec<Refute>,
    /// Where `consistent` stands, and the budget there.
    consistency: Option<(Span, Option<u64>)>,
    /// Where `inconsistent` stands.
    inconsistency: Option<(Span, Location)>,
    /// The file's own axioms, with their names' places.
    pub axioms: Vec<(Theorem, Span)>,
    /// The place of each import, and how many files had been read after it.
    pub imports: Vec<(Span, usize)>,
}

struct Refute {
    name: String,
    formula: Formula,
    span: Span,
    location: Location,
    budget: Option<u64>,
}

impl File<'_, '_> {
    pub(super) fn request_refutation(&mut self, name: Ident, formula: Formula, span: Span, line: u32) {
        let refute = Refute {
            name: self.text(name).to_owned(),
            formula,
            span,
            location: self.location(line),
            budget: self.budget,
        };
        self.models.refutations.push(refute);
    }

    pub(super) fn request_consistency(&mut self, span: Span) {
        self.models.consistency = Some((span, self.budget));
    }

    pub(super) fn request_contradiction(&mut self, span: Span, line: u32) {
        self.models.inconsistency = Some((span, self.location(line)));
        self.shared.contradiction_effort = Effort::Asked(self.budget);
    }

    pub(super) fn note_import(&mut self, span: Span) {
        self.models.imports.push((span, self.shared.theory.files.len()));
    }

    pub(super) fn decide_models(&mut self) {
        for Refute { name, formula, span, location, budget } in std::mem::take(&mut self.models.refutations) {
            match models::refute(&mut self.shared.theory, formula, budget, &self.shared.monitor) {
                Ok(countermodel) => self.shared.theory.refuted.push(Refuted { name, location, countermodel }),
                Err(failure) => self.report(failure.at(span)),
            }
        }
        let theory = &mut self.shared.theory;
        theory.frame = models::frame_without_axioms(theory);
        let has_frame = theory.frame.is_some() || machine::has_standard_frame(theory);
        match (self.models.consistency, self.models.inconsistency) {
            (Some((other, _)), Some((span, _))) => {
                let message = "the file says both `consistent` and `inconsistent`";
                self.report(Diagnostic::error(Code::NoContradiction, span, message).also(other, "it says so here"));
            }
            (Some((span, budget)), None) if !has_frame => self.find_frame(span, budget),
            (_, declared) => self.seek_contradiction(declared),
        }
    }

    fn find_frame(&mut self, span: Span, budget: Option<u64>) {
        match models::frame(&mut self.shared.theory, budget, &self.shared.monitor) {
            Ok(frame) => self.shared.theory.frame = Some(frame),
            Err(failure) => return self.report(failure.at(span)),
        }
        if self.theory().imports(BuiltInTheory::Nat) {
            let message = "the axioms are not shown consistent with the natural numbers";
            self.report(
                Diagnostic::warning(Code::OtherNumbers, span, message)
                    .note("the frame that was found is finite, so its numbers are not the natural numbers")
                    .note("an axiom that no function on the natural numbers meets may still hold there")
                    .help("remove `consistent`, unless such a frame is all that you want"),
            );
        }
    }
}
