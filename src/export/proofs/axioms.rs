//! The list of axioms, and proofs about its members.
//!
//! A long list is halved until each chunk is short. So no definition of it is deep, and a proof reaches any axiom in a
//! number of steps that grows with the logarithm of the list's length.

use std::ops::Range;

use super::Encoder;
use super::conditions::{SideConditions, Sought};
use super::graph::TermId;
use crate::export::names::SpecNames;
use crate::export::term::Term;
use crate::kernel::Formula;

const CHUNK_AXIOMS: usize = 32;

/// A named run of the axioms: listed, or joined from two halves.
pub struct AxiomList {
    pub name: String,
    pub positions: Range<usize>,
    pub halves: Option<Box<[AxiomList; 2]>>,
}

impl AxiomList {
    /// All of them.
    pub fn new(names: &mut SpecNames) -> Self {
        Self::named("axioms".into(), 0..names.axioms().len(), names)
    }

    fn named(name: String, positions: Range<usize>, names: &mut SpecNames) -> Self {
        if positions.len() <= CHUNK_AXIOMS {
            return Self { name, positions, halves: None };
        }
        let middle = positions.start + positions.len() / 2;
        let halves = [positions.start..middle, middle..positions.end].map(|half| {
            let name = names.claim(&format!("axioms_{}_{}", half.start + 1, half.end));
            Self::named(name, half, names)
        });
        Self { name, positions, halves: Some(Box::new(halves)) }
    }

    /// Itself and the chunks inside it, each after its halves.
    pub fn chunks(&self) -> Vec<&Self> {
        let mut chunks = match self.halves.as_deref() {
            Some([left, right]) => [left.chunks(), right.chunks()].concat(),
            None => Vec::new(),
        };
        chunks.push(self);
        chunks
    }

    /// A proof that every axiom has the property, from a proof for the axiom at each position.
    pub fn every(&self, property: Term, proof: &impl Fn(usize) -> Term) -> Term {
        let statement = Term::call("Every", [property, Term::name(format!("Spec.{}", self.name))]);
        self.every_in_chunk(proof).enclosed().typed(statement)
    }

    fn every_in_chunk(&self, proof: &impl Fn(usize) -> Term) -> Term {
        match self.halves.as_deref() {
            Some([left, right]) => {
                Term::call("every_app", [left.every_in_chunk(proof), right.every_in_chunk(proof).on_new_line(4)])
            }
            None => {
                let proofs = self.positions.clone().map(|at| proof(at).bracketed()).collect();
                Term::chain("every_cons", proofs, Term::name("every_nil"))
            }
        }
    }

    /// That the axiom at this position is derivable from `Spec.Λ`, which is at hand.
    pub(super) fn derivation(&self, encoder: &mut Encoder, position: usize, formula: Formula) -> TermId {
        const DERIVABLE: &str = "Derivable Spec.Λ";
        let mut chunk = self;
        let statement = chunk.all_having(encoder, DERIVABLE);
        let mut all_derivable = encoder.graph.proof("every_listed Spec.Th", &[], statement);
        while let Some([left, right]) = chunk.halves.as_deref() {
            let (lemma, half) =
                if left.positions.contains(&position) { ("every_left", left) } else { ("every_right", right) };
            let args = [left.term(encoder), right.term(encoder), all_derivable];
            let statement = half.all_having(encoder, DERIVABLE);
            all_derivable = encoder.graph.proof(lemma, &args, statement);
            chunk = half;
        }
        let list = chunk.term(encoder);
        let offset = encoder.natural(position - chunk.positions.start);
        let stated = encoder.graph.word(&encoder.names.qualified_axiom(position));
        let args = [list, offset, stated, encoder.graph.evident(), all_derivable];
        let statement = encoder.derivable(formula);
        let proof = encoder.graph.proof("every_nth", &args, statement);
        // Here the readable statement is compared with the formula that proofs use: once is enough.
        encoder.graph.pin(proof);
        proof
    }

    /// That no axiom has a prop.
    pub(super) fn purity(&self, encoder: &mut Encoder, conditions: &mut SideConditions) -> TermId {
        let kernel = encoder.kernel;
        let proof = match self.halves.as_deref() {
            Some([left, right]) => {
                let halves = [left.purity(encoder, conditions), right.purity(encoder, conditions)];
                encoder.graph.inline("every_app", &halves)
            }
            None => {
                let mut proofs = Vec::new();
                for &axiom in &kernel.axioms()[self.positions.clone()] {
                    let is_pure = conditions.lacks(encoder, kernel.statement(axiom), Sought::AnyProp);
                    encoder.graph.pin(is_pure);
                    proofs.push(is_pure);
                }
                encoder.graph.list("every_cons", "every_nil", &proofs)
            }
        };
        let statement = self.all_having(encoder, "pure_formulas Spec.Sg");
        encoder.graph.abstraction(&[], proof, statement)
    }

    fn term(&self, encoder: &mut Encoder) -> TermId {
        encoder.graph.word(&format!("Spec.{}", self.name))
    }

    /// The statement that each of its axioms has the property.
    fn all_having(&self, encoder: &mut Encoder, property: &str) -> TermId {
        let args = [encoder.graph.word(property), self.term(encoder)];
        encoder.graph.inline("Every", &args)
    }
}
