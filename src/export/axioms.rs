//! The list of axioms, cut into a shallow tree, and which completeness theorem they allow.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::Context;
use super::names::Names;
use super::term::Term;
use crate::kernel::{Formula, Kind, Logic, Op, Symbol, Theorem};
use crate::theory::{Claim, Theory};

const CHUNK_AXIOMS: usize = 32;

/// A named run of the axioms: listed, or joined from two halves.
#[derive(Clone)]
pub(super) struct Chunk {
    pub name: String,
    pub positions: Range<usize>,
    pub halves: Option<std::rc::Rc<[Chunk; 2]>>,
}

impl Chunk {
    pub fn of(names: &mut Names) -> Self {
        Self::new("axioms".into(), 0..names.axioms.len(), names)
    }

    fn new(name: String, positions: Range<usize>, names: &mut Names) -> Self {
        let middle = positions.start + positions.len() / 2;
        let half = |half: Range<usize>| {
            Self::new(names.claim(&format!("axioms_{}_{}", half.start + 1, half.end)), half, names)
        };
        let halves =
            (positions.len() > CHUNK_AXIOMS).then(|| [positions.start..middle, middle..positions.end].map(half).into());
        Self { name, positions, halves }
    }

    /// Itself and the chunks inside it, each after its halves.
    pub fn all(&self) -> Vec<&Chunk> {
        self.halves.iter().flat_map(|halves| halves.iter()).flat_map(Chunk::all).chain([self]).collect()
    }
}

impl Context<'_> {
    fn chunk_term(&mut self, chunk: &Chunk) -> Term {
        self.terms.word(&format!("Spec.{}", chunk.name))
    }

    fn every(&mut self, property: &str, chunk: &Chunk) -> Term {
        let args = [self.terms.word(property), self.chunk_term(chunk)];
        self.terms.inline("Every", &args)
    }

    /// That the axiom at this position is derivable.
    pub(super) fn listed(&mut self, position: usize, formula: Formula) -> Term {
        let mut chunk = self.axioms.clone();
        let statement = self.every("Derivable Spec.Λ", &chunk);
        let mut proof = self.terms.proof("every_listed Spec.Th", &[], statement);
        while let Some(halves) = chunk.halves.clone() {
            let side = usize::from(halves[1].positions.contains(&position));
            chunk = halves[side].clone();
            let args = [self.chunk_term(&halves[0]), self.chunk_term(&halves[1]), proof];
            let statement = self.every("Derivable Spec.Λ", &chunk);
            proof = self.terms.proof(["every_left", "every_right"][side], &args, statement);
        }
        let (list, offset) = (self.chunk_term(&chunk), self.natural_term(position - chunk.positions.start));
        let args = [list, offset, self.terms.word(&self.axiom(position)), self.terms.evident(), proof];
        let statement = self.derivable(formula);
        let proof = self.terms.proof("every_nth", &args, statement);
        // Here the readable statement is compared with the formula that proofs use: once is enough.
        self.terms.pin(proof);
        proof
    }

    /// A proof of `Every property Spec.axioms`, from a proof for the axiom at each position.
    pub fn every_axiom(&self, property: &str, mut proof: impl FnMut(usize) -> String) -> String {
        fn every(chunk: &Chunk, proof: &mut dyn FnMut(usize) -> String) -> String {
            let Some([left, right]) = chunk.halves.as_deref() else {
                let opened: String =
                    chunk.positions.clone().map(|at| format!("(every_cons ({}) ", proof(at))).collect();
                return format!("{opened}every_nil{}", ")".repeat(chunk.positions.len()));
            };
            format!("(every_app {}\n    {})", every(left, proof), every(right, proof))
        }
        format!("({} : Every ({property}) Spec.axioms)", every(&self.axioms, &mut proof))
    }

    /// The name of a proof that the listed axioms are pure.
    pub(super) fn purity(&mut self) -> String {
        let proof = self.chunk_purity(&self.axioms.clone());
        self.terms.pin(proof)
    }

    fn chunk_purity(&mut self, chunk: &Chunk) -> Term {
        let proof = match chunk.halves.as_deref() {
            Some(halves) => {
                let halves = halves.each_ref().map(|half| self.chunk_purity(half));
                self.terms.inline("every_app", &halves)
            }
            None => {
                let axioms = &self.kernel.axioms()[chunk.positions.clone()];
                let proofs: Vec<Term> =
                    axioms.iter().map(|&axiom| self.lacks(self.kernel.statement(axiom), None)).collect();
                proofs.iter().for_each(|&proof| drop(self.terms.pin(proof)));
                self.list("every_cons", "every_nil", &proofs)
            }
        };
        let statement = self.every("pure_formulas Spec.Sg", chunk);
        self.terms.abstraction(&[], proof, statement)
    }
}

/// The completeness theorem that a theory's certificate ends with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Completeness {
    /// The logic K with no axioms, for all frames.
    K,
    /// Λ is pure: for the frames that validate it.
    Frames,
    /// For the models in which all theorems are valid.
    Models(Impurity),
}

/// Why Λ is not pure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Impurity {
    Axiom {
        axiom: Theorem,
        prop: Symbol,
    },
    /// A functional operator brings in the scheme for terms, which has impure instances.
    TermScheme(Op),
}

impl Impurity {
    pub fn describe(&self, theory: &Theory) -> String {
        let signature = &theory.kernel.signature;
        match *self {
            Impurity::Axiom { axiom, prop } => {
                let fact = theory.facts.iter().find(|fact| matches!(fact.claim, Claim::Axiom(own) if own == axiom));
                let name = fact.map_or_else(|| theory.show(theory.kernel.statement(axiom)), |fact| fact.name.clone());
                format!("axiom `{name}` is impure: it has the propositional variable `{}`", signature.symbol(prop).name)
            }
            Impurity::TermScheme(op) => {
                format!("`{}` is functional, and the axiom scheme for its terms is impure", signature.op(op).name)
            }
        }
    }
}

pub fn completeness(theory: &Theory) -> Completeness {
    let (kernel, signature) = (&theory.kernel, &theory.kernel.signature);
    let mut seen = FxHashSet::default();
    for &axiom in kernel.axioms() {
        let mut pending = vec![kernel.statement(axiom)];
        while let Some(next) = pending.pop() {
            if let Some(prop) = kernel.as_atom(next).filter(|&atom| signature.symbol(atom).kind == Kind::Prop) {
                return Completeness::Models(Impurity::Axiom { axiom, prop });
            }
            pending.extend(kernel.parts(next).filter(|&part| seen.insert(part)));
        }
    }
    match (signature.logic(), signature.ops().find(|&op| signature.op(op).functional)) {
        (Logic::Binders, Some(op)) => Completeness::Models(Impurity::TermScheme(op)),
        (Logic::K, _) if kernel.axioms().is_empty() => Completeness::K,
        _ => Completeness::Frames,
    }
}
