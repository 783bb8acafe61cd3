//! The sections for `refute` and `consistent`, which are finite models for the kernel to evaluate, and for
//! contradictory axioms.

mod findings;
mod frame;
mod masks;
mod trees;
mod valuation;
mod values;

use askama::Template;

use super::proofs::{Derivations, Encoder};
use super::term::{Term, TermPrinter};
use super::{Section, Subject, Target};
use crate::theory::{BuiltInTheory, Model};
use frame::FiniteFrame;
use valuation::FiniteValuation;

/// What one section proves.
enum ModelPiece {
    /// How to evaluate each axiom, on any finite frame.
    Axioms(Vec<AxiomValue>),
    Refutation {
        module: String,
        frame: FiniteFrame,
        valuation: FiniteValuation,
        statement: String,
        theorem: String,
    },
    Consistency {
        frame: FiniteFrame,
    },
    /// Λ has no member that a frame with one world in each sort could break.
    TrivialConsistency,
    /// `proof` is a derivation of `bot` at this sort.
    Inconsistency {
        sort: String,
        proof: String,
    },
}

struct AxiomValue {
    statement: String,
    body: Term,
}

#[derive(Template)]
#[template(path = "coq/models.v", escape = "none")]
struct CoqModelPiece<'a> {
    piece: &'a ModelPiece,
    sorts: &'a [String],
    imports_nat: bool,
    print: TermPrinter,
}

#[derive(Template)]
#[template(path = "lean/models.lean", escape = "none")]
struct LeanModelPiece<'a> {
    piece: &'a ModelPiece,
    sorts: &'a [String],
    imports_nat: bool,
    print: TermPrinter,
}

/// Where the model for one of [`crate::theory::Theory::refuted`] is.
pub fn countermodel_module(refuted: usize) -> String {
    format!("Countermodel_{}", refuted + 1)
}

pub fn sections(derivations: &mut Derivations) -> Vec<Section> {
    let (theory, kernel) = (derivations.encoder.theory, derivations.encoder.kernel);
    let mut pieces = Vec::new();
    if let Some(model) = &theory.frame {
        pieces.push((Subject::Consistency, ModelPiece::consistency(derivations, model)));
    }
    for at in 0..theory.refuted.len() {
        pieces.push((Subject::Refuted(at), ModelPiece::refutation(derivations, at)));
    }
    if let Some(&(first_subject, _)) = pieces.first()
        && !kernel.axioms().is_empty()
    {
        pieces.insert(0, (first_subject, ModelPiece::axioms(&mut derivations.encoder)));
    }
    if let Some(contradiction) = &theory.contradiction {
        let sort = derivations.encoder.names.qualified_sort(kernel.sort(kernel.statement(contradiction.bot)));
        let proof = derivations.declared_theorem(contradiction.bot);
        pieces.push((Subject::Inconsistency, ModelPiece::Inconsistency { sort, proof }));
    }
    pieces.iter().map(|(subject, piece)| piece.section(*subject, &derivations.encoder)).collect()
}

impl ModelPiece {
    fn axioms(encoder: &mut Encoder) -> Self {
        let kernel = encoder.kernel;
        let mut values = Vec::new();
        for (position, &axiom) in kernel.axioms().iter().enumerate() {
            let body = values::in_any_model(encoder, kernel.statement(axiom));
            values.push(AxiomValue { statement: encoder.names.qualified_axiom(position), body });
        }
        Self::Axioms(values)
    }

    fn consistency(Derivations { encoder, axioms, .. }: &mut Derivations, model: &Model) -> Self {
        let mut sorts = encoder.kernel.signature.sorts();
        if encoder.kernel.axioms().is_empty() && sorts.all(|sort| encoder.names.constants(sort).distinct.is_empty()) {
            return Self::TrivialConsistency;
        }
        Self::Consistency { frame: FiniteFrame::new(encoder, axioms, model) }
    }

    fn refutation(Derivations { encoder, axioms, .. }: &mut Derivations, refuted: usize) -> Self {
        let countermodel = &encoder.theory.refuted[refuted].countermodel;
        Self::Refutation {
            module: countermodel_module(refuted),
            frame: FiniteFrame::new(encoder, axioms, &countermodel.model),
            valuation: FiniteValuation::new(encoder, countermodel),
            statement: encoder.names.refuted(refuted),
            theorem: encoder.names.refutation(refuted),
        }
    }

    fn section(&self, subject: Subject, encoder: &Encoder) -> Section {
        let names = &encoder.names;
        let sorts: Vec<String> = encoder.kernel.signature.sorts().map(|sort| names.qualified_sort(sort)).collect();
        let (imports_nat, print) = (encoder.theory.imports(BuiltInTheory::Nat), TermPrinter::new(names.target));
        let text = match names.target {
            Target::Coq => CoqModelPiece { piece: self, sorts: &sorts, imports_nat, print }.render(),
            Target::Lean => LeanModelPiece { piece: self, sorts: &sorts, imports_nat, print }.render(),
        };
        let audited = match self {
            Self::Axioms(_) => Vec::new(),
            Self::Refutation { theorem, .. } => vec![theorem.clone()],
            Self::Consistency { .. } | Self::TrivialConsistency => vec!["axioms_consistent".to_owned()],
            Self::Inconsistency { .. } => vec!["axioms_inconsistent".to_owned()],
        };
        let library = match self {
            Self::Axioms(_) | Self::Refutation { .. } | Self::Consistency { .. } => vec!["FiniteTheories"],
            Self::TrivialConsistency | Self::Inconsistency { .. } => vec!["Underivable"],
        };
        Section { subject, library, text: text.expect("writing to a string cannot fail").trim().to_owned(), audited }
    }
}
