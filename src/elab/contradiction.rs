//! Looks for a contradiction in the checked file's axioms, and reports the outcome at the right place.

use super::File;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::prover::models::{self, Derivation};
use crate::theory::{Claim, Contradiction, Fact, Location, machine};

impl File<'_, '_> {
    /// `declared` is where the file says `inconsistent`.
    pub(super) fn seek_contradiction(&mut self, declared: Option<(Span, Location)>) {
        let theory = &mut self.shared.theory;
        // A countermodel stands on a frame of Λ too. The standard frame is one only if the obligations are true.
        let has_frame = theory.frame.is_some()
            || !theory.refuted.is_empty()
            || machine::has_standard_frame(theory) && theory.open_obligations().next().is_none();
        let found = if has_frame {
            None
        } else {
            models::contradiction(theory, self.shared.contradiction_effort, &self.shared.monitor)
        };
        match (found, declared) {
            (Some(derivation), _) => {
                if declared.is_none() {
                    self.report(self.warning(&derivation));
                }
                let (Derivation { theorem, axioms, .. }, declared) = (derivation, declared.map(|place| place.1));
                self.shared.theory.contradiction = Some(Contradiction { bot: theorem, axioms, declared });
            }
            // What had an error may have been the axiom to blame, or the proof of `bot`.
            (None, Some(_)) if self.kernel().has_gaps() || self.scope.lost.axiom || self.scope.lost.theorem => {}
            (None, Some((span, _))) if has_frame => {
                self.report(Diagnostic::error(
                    Code::NoContradiction,
                    span,
                    "the axioms have a frame, so they are consistent",
                ));
            }
            (None, Some((span, _))) => self.report(
                Diagnostic::error(Code::NoContradiction, span, "found no contradiction in the axioms")
                    .help("if there is one, prove `bot` as a theorem; `consistent` searches for a frame instead"),
            ),
            (None, None) => {}
        }
    }

    /// It points at the last of the file's own axioms that the contradiction needs. Without one it
    /// points at a distinct constant, and failing that at an import.
    fn warning(&self, derivation: &Derivation) -> Diagnostic {
        let is_used = |pair: &&(_, Span)| derivation.axioms.contains(&pair.0);
        let axioms = self.models.axioms.iter().filter(is_used).map(|pair| pair.1);
        let mut blamed = self.own_constants(derivation);
        blamed.extend(axioms);
        let last = blamed.pop().or_else(|| self.importing(derivation)).unwrap_or_default();
        let warning = Diagnostic::warning(Code::DerivesBot, last, derivation.describe_contradiction(self.theory()))
            .note("no frame validates the axioms, so a certificate from them says nothing")
            .note("an axiom must hold whatever its props, nominals and variables stand for")
            .help("if that is the point of this file, say so with the declaration `inconsistent`");
        blamed.into_iter().fold(warning, |warning, span| warning.also(span, "together with this one"))
    }

    /// The places of the file's constants whose distinctness the contradiction needs.
    fn own_constants(&self, derivation: &Derivation) -> Vec<Span> {
        let own = self.scope.atoms.values().filter(|atom| atom.place.file == self.index);
        let used = own.filter(|atom| derivation.constants.contains(&atom.value.symbol));
        let mut spans: Vec<Span> = used.map(|atom| atom.place.span).collect();
        spans.sort_by_key(|span| span.start);
        spans
    }

    /// The import that brought in the last of the contradiction's axioms.
    fn importing(&self, derivation: &Derivation) -> Option<Span> {
        let is_used = |fact: &&Fact| matches!(fact.claim, Claim::Axiom(axiom) if derivation.axioms.contains(&axiom));
        let file = self.theory().facts.iter().rfind(is_used).map_or(0, |fact| fact.location.file);
        self.models.imports.iter().find(|&&(_, files_read)| file < files_read).map(|import| import.0)
    }
}
