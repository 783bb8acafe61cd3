//! Contexts as terms: the hypothesis that Λ provides a set of assumptions, and the same of a subset.

use rustc_hash::FxHashMap;

use super::graph::TermId;
use super::sets::{SetShape, StepSet};
use super::support::Supports;
use super::{AxiomList, Encoder};
use crate::kernel::{Rule, Theorem};

pub struct Contexts {
    pub supports: Supports,
    /// Each set as the library's `assumed`.
    trees: FxHashMap<StepSet, TermId>,
    /// By the proof that is narrowed, and the subset.
    narrowed: FxHashMap<(TermId, StepSet), TermId>,
    in_theory: FxHashMap<StepSet, TermId>,
}

impl Contexts {
    pub fn new(supports: Supports) -> Self {
        Self { supports, trees: FxHashMap::default(), narrowed: FxHashMap::default(), in_theory: FxHashMap::default() }
    }

    /// The variable that the proofs of this context are written over.
    pub fn hypothesis(&mut self, encoder: &mut Encoder, context: StepSet) -> TermId {
        let statement = self.providing(encoder, encoder.any_axioms, context);
        encoder.graph.hypothesis(statement)
    }

    /// The proof of an assumption, in the context of a step that rests on it.
    pub fn assumption(&mut self, encoder: &mut Encoder, assumption: Theorem, user: Theorem) -> TermId {
        let (_, provided) = self.crossing(encoder, assumption, user).expect("an assumption rests on itself");
        let statement = encoder.derivable(encoder.kernel.statement(assumption));
        encoder.graph.proof("provided", &[provided], statement)
    }

    /// The hypothesis of a step, and its value in the context of a step that rests on it. `None` if it has none.
    pub fn crossing(&mut self, encoder: &mut Encoder, ground: Theorem, user: Theorem) -> Option<(TermId, TermId)> {
        let (part, whole) = self.supports.context(ground).zip(self.supports.context(user))?;
        let available = self.hypothesis(encoder, whole);
        Some((self.hypothesis(encoder, part), self.narrow(encoder, available, whole, part)))
    }

    /// That `Spec.Λ` provides the set, which has no given step.
    pub fn in_theory(&mut self, encoder: &mut Encoder, axioms: &AxiomList, set: StepSet) -> TermId {
        if let Some(&known) = self.in_theory.get(&set) {
            return known;
        }
        let (lemma, args) = match self.supports.sets.shape(set) {
            SetShape::One(step) => ("provides_one", vec![member_of_theory(encoder, axioms, step)]),
            SetShape::Both(halves) => {
                ("provides_both", halves.map(|half| self.in_theory(encoder, axioms, half)).into())
            }
        };
        let own_axioms = encoder.own_axioms();
        let statement = self.providing(encoder, own_axioms, set);
        let proof = encoder.graph.proof(lemma, &args, statement);
        self.in_theory.insert(set, proof);
        proof
    }

    /// That Λ provides `part`, from the proof that it provides `whole`.
    fn narrow(&mut self, encoder: &mut Encoder, proof: TermId, whole: StepSet, part: StepSet) -> TermId {
        if let Some(&known) = self.narrowed.get(&(proof, part)) {
            return known;
        }
        let sets = &self.supports.sets;
        let narrowed = match (sets.shape(whole), sets.side_for(whole, part), sets.shape(part)) {
            (SetShape::Both(halves), Some(side), _) => self.narrow_half(encoder, proof, halves, side, part),
            (SetShape::Both(halves), None, SetShape::Both(wanted)) if whole != part => {
                let both = [0, 1].map(|side| self.narrow_half(encoder, proof, halves, side, wanted[side]));
                let statement = self.providing(encoder, encoder.any_axioms, part);
                encoder.graph.proof("provides_both", &both, statement)
            }
            _ => return proof,
        };
        self.narrowed.insert((proof, part), narrowed);
        narrowed
    }

    /// Likewise, for a part of one of the whole's halves.
    fn narrow_half(
        &mut self,
        encoder: &mut Encoder,
        proof: TermId,
        halves: [StepSet; 2],
        side: usize,
        part: StepSet,
    ) -> TermId {
        let statement = self.providing(encoder, encoder.any_axioms, halves[side]);
        let half = encoder.graph.proof(["provides_left", "provides_right"][side], &[proof], statement);
        self.narrow(encoder, half, halves[side], part)
    }

    /// The statement that this Λ provides the set.
    fn providing(&mut self, encoder: &mut Encoder, axioms: TermId, set: StepSet) -> TermId {
        let tree = self.tree(encoder, set);
        encoder.graph.inline("Provides", &[axioms, tree])
    }

    fn tree(&mut self, encoder: &mut Encoder, set: StepSet) -> TermId {
        if let Some(&known) = self.trees.get(&set) {
            return known;
        }
        let (constructor, args) = match self.supports.sets.shape(set) {
            SetShape::One(step) => ("assume_one", vec![encoder.formula(encoder.kernel.statement(step))]),
            SetShape::Both(halves) => ("assume_both", halves.map(|half| self.tree(encoder, half)).into()),
        };
        let tree = encoder.graph.data(constructor, &args);
        self.trees.insert(set, tree);
        tree
    }
}

/// That the assumption is derivable from `Spec.Λ`.
fn member_of_theory(encoder: &mut Encoder, axioms: &AxiomList, assumption: Theorem) -> TermId {
    let kernel = encoder.kernel;
    let formula = kernel.statement(assumption);
    match kernel.step(assumption).rule {
        Rule::Axiom(position) => axioms.derivation(encoder, position, formula),
        Rule::Distinct { sort, c, d } => {
            let evident = encoder.graph.evident();
            let (sort, own_sort) = (encoder.sort(sort), encoder.sort(kernel.signature.symbol(c).sort));
            let [c, d] = [c, d].map(|constant| {
                let number = encoder.number(constant);
                encoder.graph.inline("Declared", &[number, evident])
            });
            let statement = encoder.derivable_in_theory(formula);
            encoder.graph.proof("step_Distinct Spec.Th", &[sort, own_sort, evident, c, d, evident], statement)
        }
        _ => unreachable!("what rests on a given step is not derived from the theory"),
    }
}
