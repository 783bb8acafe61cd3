//! `refute` and `consistent`, which are decided at the end of the checked file, against all of Λ.

use super::File;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::{Formula, Theorem};
use crate::syntax::tree::Ident;
use crate::theory::Location;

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
        let requests = std::mem::take(&mut self.models);
        for span in requests.refutations.iter().map(|refute| refute.span).chain(requests.consistency.map(|at| at.0)) {
            self.report(Diagnostic::error(Code::NotRefuted, span, "no model was found"));
        }
    }
}
