//! `refute` and `consistent`, which are decided at the end of the checked file, against all of Λ.

use super::File;
use super::tactics::failure_at;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::{Formula, Theorem};
use crate::prover::models::{self, Contradiction};
use crate::syntax::tree::Ident;
use crate::theory::{Location, Refuted, machine};

#[derive(Default)]
pub struct Requests {
    refutations: Vec<Refute>,
    /// Where `consistent` stands, and the budget there.
    consistency: Option<(Span, Option<u64>)>,
    /// The file's own axioms, with their names' places.
    pub axioms: Vec<(Theorem, Span)>,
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

    pub(super) fn decide_models(&mut self) {
        let Requests { refutations, consistency, axioms } = std::mem::take(&mut self.models);
        for Refute { name, formula, span, location, budget } in refutations {
            match models::refute(&mut self.shared.theory, formula, budget) {
                Ok(countermodel) => self.shared.theory.refuted.push(Refuted { name, location, countermodel }),
                Err(failure) => self.report(failure_at(failure, span)),
            }
        }
        let theory = &mut self.shared.theory;
        theory.frame = models::frame_without_axioms(theory);
        match consistency {
            _ if theory.frame.is_some() || machine::has_standard_frame(theory) => {}
            Some((span, budget)) => match models::frame(theory, budget) {
                Ok(frame) => theory.frame = Some(frame),
                Err(failure) => self.report(failure_at(failure, span)),
            },
            // A countermodel stands on a frame of the axioms.
            None if axioms.is_empty() || !theory.refuted.is_empty() => {}
            None => {
                let warning = models::contradiction(theory).and_then(|found| warn(found, &axioms));
                self.report(warning);
            }
        }
    }
}

/// It points at the last of the file's own axioms that the contradiction needs.
fn warn(Contradiction { message, axioms: used }: Contradiction, own: &[(Theorem, Span)]) -> Option<Diagnostic> {
    let mut blamed: Vec<Span> = own.iter().filter(|(axiom, _)| used.contains(axiom)).map(|pair| pair.1).collect();
    let last = blamed.pop().or(own.first().map(|pair| pair.1))?;
    let warning = Diagnostic::warning(Code::DerivesBot, last, message)
        .note("no frame validates the axioms, so a certificate from them says nothing")
        .help("an axiom must hold whatever its props, nominals and variables stand for");
    Some(blamed.into_iter().fold(warning, |warning, span| warning.also(span, "together with this one")))
}
