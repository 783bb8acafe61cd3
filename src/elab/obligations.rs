//! Warns of the facts about numbers that a step leaves unproved.

use super::File;
use crate::diagnostic::{Code, Diagnostic, Span};

impl File<'_, '_> {
    /// The step at `span` has added all but the `earlier` obligations.
    pub(super) fn warn_of_open_obligations(&mut self, earlier: usize, span: Span) {
        for at in earlier..self.theory().obligations.len() {
            let (theory, obligation) = (self.theory(), &self.theory().obligations[at]);
            if obligation.evidence.is_open() {
                let statement = theory.show(theory.kernel.statement(obligation.axiom));
                let message = format!("open obligation: `{statement}` was neither proved nor refuted");
                self.report(
                    Diagnostic::warning(Code::OpenObligation, span, message)
                        .note("it may be false; the step stands only if Lean and Coq prove it")
                        .help("run `hml2lean verify` to find out, or prove it in smaller steps"),
                );
            }
        }
    }
}
