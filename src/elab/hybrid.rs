//! `import hybrid`: lemmas that hold in every signature. They are checked apart, and replayed where they are cited.

use super::scope::Site;
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Formula, Theorem};
use crate::prover::transfer::{self, Replayed, SourceLemma};
use crate::source::{SourceFile, Span};
use crate::theory::{Claim, Theory};

pub const NAME: &str = "hybrid";

/// The file of a lemma's site. It is none of the theory's, so any of those may reuse a lemma's name.
pub const FILE: usize = usize::MAX;

pub struct HybridLemmas {
    /// A lemma is known by its index among this theory's facts.
    theory: Theory,
    pub source: SourceFile,
    /// Where each lemma's name stands.
    name_spans: Vec<Span>,
    replayed: Replayed,
}

impl HybridLemmas {
    pub fn new(theory: Theory, source: SourceFile, name_spans: Vec<Span>) -> Self {
        Self { theory, source, name_spans, replayed: Replayed::default() }
    }

    /// In the order of their indices.
    pub fn names(&self) -> impl Iterator<Item = (&str, Site)> {
        let sites = self.name_spans.iter().map(|&span| Site { file: FILE, span });
        self.theory.facts.iter().map(|fact| fact.name.as_str()).zip(sites)
    }

    pub fn premise_count(&self, index: usize) -> usize {
        lemma(&self.theory, index).premises.len()
    }

    /// Replays a lemma's proof in another theory. The error has no place yet.
    pub fn derive(
        &mut self,
        index: usize,
        into: &mut Theory,
        premises: &[Theorem],
        claim: Formula,
    ) -> Result<Theorem, Diagnostic> {
        let (theory, name) = (&self.theory, &self.theory.facts[index].name);
        let lemma = lemma(theory, index);
        let error = match transfer::derive(into, &mut self.replayed, &lemma, premises, claim) {
            Some(Ok(theorem)) => return Ok(theorem),
            Some(Err(failure)) => failure,
            None => Diagnostic::new(Code::NotAnInstance, format!("this is not an instance of `{name}`")),
        };
        let from: String = lemma.premises.iter().map(|&premise| format!(" from `{}`", theory.show(premise))).collect();
        let gives = theory.show(lemma.source.statement(lemma.conclusion));
        Err(error.note(format!("`{name}` gives `{gives}`{from}, at any sorts")))
    }
}

fn lemma(theory: &Theory, index: usize) -> SourceLemma<'_> {
    let source = &theory.kernel;
    match theory.facts[index].claim {
        Claim::Axiom(proof) | Claim::Theorem { proof, .. } => SourceLemma { source, premises: &[], conclusion: proof },
        Claim::Rule(rule) => {
            let rule = source.rule(rule);
            SourceLemma { source, premises: &rule.premises, conclusion: rule.conclusion }
        }
    }
}
