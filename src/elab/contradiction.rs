//! Looks for a contradiction in the checked file's axioms, and reports the outcome at the right place.

use super::file::OpenFile;
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::Theorem;
use crate::prover::models::{self, Derivation};
use crate::source::Span;
use crate::theory::{Claim, Contradiction, Fact, Location, Theory, machine};

/// Where the file says `inconsistent`.
#[derive(Clone, Copy)]
pub struct InconsistencyClaim {
    pub span: Span,
    pub location: Location,
}

/// The places in one file that add axioms.
#[derive(Default)]
pub struct Culprits {
    axioms: Vec<OwnAxiom>,
    imports: Vec<OwnImport>,
}

struct OwnAxiom {
    axiom: Theorem,
    name: Span,
}

struct OwnImport {
    keyword: Span,
    /// How many files had been read after it.
    files_read: usize,
}

pub fn seek(file: &mut OpenFile, claim: Option<InconsistencyClaim>, culprits: &Culprits) {
    let session = &mut *file.session;
    let theory = &mut session.theory;
    // A countermodel stands on a frame of Λ too. The standard frame is one only if the obligations are true.
    let has_frame = theory.frame.is_some()
        || !theory.refuted.is_empty()
        || machine::has_standard_frame(theory) && theory.open_obligations().next().is_none();
    if !has_frame
        && let Some(derivation) = models::contradiction(theory, session.contradiction_effort, &session.monitor)
    {
        if claim.is_none() {
            file.report(culprits.warning(file, &derivation));
        }
        let declared = claim.map(|claim| claim.location);
        file.session.theory.contradiction =
            Some(Contradiction { bot: derivation.theorem, axioms: derivation.axioms, declared });
        return;
    }

    let Some(InconsistencyClaim { span, .. }) = claim else { return };
    // What had an error may have been the axiom to blame, or the proof of `bot`.
    if file.kernel().has_gaps() || file.scope.lost.axiom || file.scope.lost.theorem {
        return;
    }
    file.report(if has_frame {
        Diagnostic::error(Code::NoContradiction, span, "the axioms have a frame, so they are consistent")
    } else {
        Diagnostic::error(Code::NoContradiction, span, "found no contradiction in the axioms")
            .help("if there is one, prove `bot` as a theorem; `consistent` searches for a frame instead")
    });
}

impl Culprits {
    pub fn note_axiom(&mut self, axiom: Theorem, name: Span) {
        self.axioms.push(OwnAxiom { axiom, name });
    }

    /// The theory has just taken the import in.
    pub fn note_import(&mut self, keyword: Span, theory: &Theory) {
        self.imports.push(OwnImport { keyword, files_read: theory.files.len() });
    }

    /// It points at the last of the file's own axioms that the contradiction needs. Without one it
    /// points at a distinct constant, and failing that at an import.
    fn warning(&self, file: &OpenFile, derivation: &Derivation) -> Diagnostic {
        let mut blamed = own_constants(file, derivation);
        blamed.extend(self.axioms.iter().filter(|own| derivation.axioms.contains(&own.axiom)).map(|own| own.name));
        let last = blamed.pop().or_else(|| self.importing(file.theory(), derivation)).unwrap_or_default();
        let mut warning = Diagnostic::warning(Code::DerivesBot, last, derivation.describe_contradiction(file.theory()))
            .note("no frame validates the axioms, so a certificate from them says nothing")
            .note("an axiom must hold whatever its props, nominals and variables stand for")
            .help("if that is the point of this file, say so with the declaration `inconsistent`");
        for span in blamed {
            warning = warning.also(span, "together with this one");
        }
        warning
    }

    /// The import that brought in the last of the contradiction's axioms.
    fn importing(&self, theory: &Theory, derivation: &Derivation) -> Option<Span> {
        let is_used = |fact: &&Fact| matches!(fact.claim, Claim::Axiom(axiom) if derivation.axioms.contains(&axiom));
        let file = theory.facts.iter().rfind(is_used).map_or(0, |fact| fact.location.file);
        self.imports.iter().find(|import| file < import.files_read).map(|import| import.keyword)
    }
}

/// The places of the file's constants whose distinctness the contradiction needs.
fn own_constants(file: &OpenFile, derivation: &Derivation) -> Vec<Span> {
    let own = file.scope.atoms.values().filter(|atom| file.declares(atom));
    let used = own.filter(|atom| derivation.constants.contains(&atom.value.symbol));
    let mut spans: Vec<Span> = used.map(|atom| atom.site.span).collect();
    spans.sort_unstable();
    spans
}
