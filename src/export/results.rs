//! `Proved`: the theorems about each of the checked file's facts, and the declarations that their proofs need.

use super::Subject;
use super::proofs::layout::{self, NamedTerm};
use super::proofs::{Derivations, Encoder, Roots};
use super::spec::{Content, Spec, own_claims};
use super::term::TermPrinter;
use crate::kernel::{Kernel, Theorem};
use crate::theory::{Claim, Theory};

/// The names of the theorems about one fact, and of what they mention.
pub struct ProvedFact {
    /// An index into the theory's facts.
    pub fact: usize,
    pub statement: String,
    pub proof: String,
    pub derivable: String,
    /// A derived rule has none.
    pub valid: Option<String>,
    pub deducible: Option<Deducible>,
    /// How many terms the graph had once this fact was proved.
    graph_size: usize,
}

/// That a theorem's conclusion follows from its hypotheses.
pub struct Deducible {
    pub name: String,
    pub hypotheses: String,
    pub conclusion: String,
}

impl ProvedFact {
    pub fn subject(&self) -> Subject {
        Subject::Fact(self.fact)
    }

    pub fn theorems(&self) -> Vec<&str> {
        let mut theorems = vec![self.derivable.as_str()];
        theorems.extend(self.valid.as_deref());
        theorems.extend(self.deducible.as_ref().map(|deducible| deducible.name.as_str()));
        theorems
    }
}

fn last_step(kernel: &Kernel, claim: &Claim) -> Theorem {
    match *claim {
        Claim::Axiom(proof) | Claim::Theorem { proof, .. } => proof,
        Claim::Rule(rule) => kernel.rule(rule).conclusion,
    }
}

/// All that a certificate may prove in the steps of `home`, which is the theory or its twin with binders.
pub fn roots(theory: &Theory, home: &Theory) -> Roots {
    let mut roots = Roots::default();
    roots.proved.extend(own_claims(home).map(|(_, claim)| last_step(&home.kernel, claim)));
    roots.proved.extend(home.contradiction.as_ref().map(|contradiction| contradiction.bot));
    let correspondences = theory.frame_conditions.iter().filter_map(|condition| condition.outcome.as_ref().ok());
    for correspondence in correspondences.filter(|found| std::ptr::eq(found.home(theory), home)) {
        roots.proved.extend(&correspondence.pure);
        roots.proved.push(correspondence.converse);
        roots.given.extend(&correspondence.given);
    }
    roots
}

/// Builds the proofs of the file's own facts, in order.
pub fn prove_facts(derivations: &mut Derivations, spec: &Spec) -> Vec<ProvedFact> {
    let (theory, kernel) = (derivations.encoder.theory, derivations.encoder.kernel);
    let mut results = Vec::new();
    for ((fact, claim), stated) in own_claims(theory).zip(&spec.claims) {
        let proof = match *claim {
            Claim::Rule(rule) => derivations.declared_rule(rule, &stated.name),
            _ => derivations.declared_theorem(last_step(kernel, claim)),
        };
        let names = &derivations.encoder.names;
        let valid = match claim {
            Claim::Rule(_) => None,
            _ => Some(names.about_fact(fact, "valid")),
        };
        let deducible = match &stated.content {
            Content::Sequent { hypotheses_name, conclusion_name, .. } => Some(Deducible {
                name: names.about_fact(fact, "deducible"),
                hypotheses: hypotheses_name.clone(),
                conclusion: conclusion_name.clone(),
            }),
            _ => None,
        };
        results.push(ProvedFact {
            fact,
            statement: stated.name.clone(),
            proof,
            derivable: names.about_fact(fact, "derivable"),
            valid,
            deducible,
            graph_size: derivations.encoder.graph.count(),
        });
    }
    results
}

/// The declarations that one subject is the first to need.
pub struct ProofGroup {
    pub subject: Subject,
    pub title: String,
    pub declarations: Vec<NamedTerm>,
}

/// Cuts the graph into declarations, and sorts them by the fact that they were built for.
pub fn group_declarations(encoder: &Encoder, results: &[ProvedFact]) -> Vec<ProofGroup> {
    let target = encoder.names.target;
    let mut remaining = layout::declarations(&encoder.graph, TermPrinter::new(target)).into_iter().peekable();
    let mut groups = Vec::new();
    for proved in results {
        let mut declarations = Vec::new();
        while let Some(declaration) = remaining.next_if(|next| next.position < proved.graph_size) {
            declarations.push(declaration);
        }
        let title = target.comment(&encoder.theory.facts[proved.fact].name);
        groups.push(ProofGroup { subject: proved.subject(), title, declarations });
    }
    groups.push(ProofGroup {
        subject: Subject::Metatheory,
        title: "what follows".into(),
        declarations: remaining.collect(),
    });
    groups.retain(|group| !group.declarations.is_empty());
    groups
}
