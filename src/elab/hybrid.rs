//! `import hybrid`: lemmas that hold in every signature. They are checked apart, and replayed where they are cited.

use std::path::Path;

use super::proof::Cited;
use super::scope::{Citable, Declared, Place};
use super::step::Claimed;
use super::{Elaborated, File, Options};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::Theorem;
use crate::prover::transfer::{self, Lemma, Replayed};
use crate::syntax::tree::Ident;
use crate::theory::{Claim, Theory};

pub const NAME: &str = "hybrid";

pub struct Lemmas {
    theory: Theory,
    replayed: Replayed,
}

fn lemma(theory: &Theory, index: usize) -> Option<Lemma<'_>> {
    let source = &theory.kernel;
    match theory.facts[index].claim {
        Claim::Theorem { proof, .. } => Some(Lemma { source, premises: &[], conclusion: proof }),
        Claim::Rule(rule) => {
            Some(Lemma { source, premises: &source.rule(rule).premises, conclusion: source.rule(rule).conclusion })
        }
        _ => None,
    }
}

impl File<'_, '_> {
    /// Any other fact of the same name hides a lemma.
    pub(super) fn import_hybrid(&mut self, text: &str, span: Span) -> Elaborated<()> {
        if self.shared.hybrid.is_none() {
            let checked = super::check(Path::new(NAME), &|_: &Path| Ok(text.into()), &Options::default()).ok();
            let broken = || Diagnostic::error(Code::Import, span, "the built-in theory does not check");
            let theory = checked.and_then(|checked| checked.theory).ok_or_else(broken)?;
            self.shared.hybrid = Some(Lemmas { theory, replayed: Replayed::default() });
        }
        for (index, fact) in self.shared.hybrid.iter().flat_map(|lemmas| lemmas.theory.facts.iter().enumerate()) {
            // It belongs to no file, so any may reuse its name.
            let lemma =
                Declared { value: Citable::Hybrid(index), place: Place { file: usize::MAX, span, private: false } };
            self.scope.facts.entry(self.parser.names.intern(&fact.name)).or_insert(lemma);
        }
        Ok(())
    }

    pub(super) fn hybrid_premises(&self, index: usize) -> usize {
        self.shared
            .hybrid
            .as_ref()
            .and_then(|lemmas| lemma(&lemmas.theory, index))
            .map_or(0, |lemma| lemma.premises.len())
    }

    pub(super) fn hybrid_step(
        &mut self,
        index: usize,
        claimed: Claimed,
        name: Ident,
        cited: &[Cited],
    ) -> Elaborated<Theorem> {
        let Lemmas { theory, replayed } = self.shared.hybrid.as_mut().ok_or(None)?;
        let lemma = lemma(theory, index).ok_or(None)?;
        let premises: Vec<Theorem> = cited.iter().map(|cited| cited.line.theorem).collect();
        let name = self.parser.names.text(name.name);
        let error = match transfer::derive(&mut self.shared.theory, replayed, &lemma, &premises, claimed.formula) {
            Some(Ok(theorem)) => return self.expect_formula(theorem, claimed),
            Some(Err(failure)) => failure.at(claimed.span),
            None => {
                Diagnostic::error(Code::NotAnInstance, claimed.span, format!("this is not an instance of `{name}`"))
            }
        };
        let from: String = lemma.premises.iter().map(|&premise| format!(" from `{}`", theory.show(premise))).collect();
        let gives = theory.show(lemma.source.statement(lemma.conclusion));
        Err(error.note(format!("`{name}` gives `{gives}`{from}, at any sorts")).into())
    }
}
