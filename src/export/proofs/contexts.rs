//! The Λ that each step is derived from, and how a proof passes from one to another.
//!
//! Each context has a Λ of its own, which is a constant, since Coq takes far longer over a term that stands under
//! binders. Only the steps of a derived rule hold for any Λ, under the hypothesis that it provides their context.

use rustc_hash::FxHashMap;

use super::encoder::AxiomSet;
use super::graph::TermId;
use super::sets::{SetShape, StepSet};
use super::support::Supports;
use super::{AxiomList, Encoder};
use crate::kernel::{Rule, Theorem};

/// What a proof is written for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Setting {
    /// `None` is the empty set.
    pub context: Option<StepSet>,
    /// Whether Λ is a variable.
    pub is_open: bool,
}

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

    pub fn setting(&self, encoder: &Encoder, step: Theorem) -> Setting {
        Setting { context: self.supports.context(step), is_open: encoder.kernel.step(step).local }
    }

    /// Makes the setting's Λ the one at hand. What takes a setting below expects that.
    pub fn enter(&mut self, encoder: &mut Encoder, setting: Setting) {
        if setting.is_open {
            encoder.axioms = encoder.any_axioms;
            return;
        }
        let tree = match setting.context {
            Some(set) => self.tree(encoder, set),
            None => encoder.graph.word("assume_none"),
        };
        let members = encoder.graph.data("Assuming Spec.Th", &[tree]);
        encoder.graph.pin_as_word(members);
        let statement = encoder.graph.inline("HasTermScheme Spec.Th", &[members]);
        let term_scheme = encoder.graph.proof("assuming_has_term_scheme Spec.Th", &[tree], statement);
        encoder.axioms = AxiomSet { members, term_scheme };
    }

    /// The variable for the proof that any Λ provides the set.
    pub fn hypothesis(&mut self, encoder: &mut Encoder, set: StepSet) -> TermId {
        let statement = encoder.for_any_axioms(|encoder| self.providing(encoder, set));
        encoder.graph.hypothesis(statement)
    }

    pub fn assumption(&mut self, encoder: &mut Encoder, assumption: Theorem, setting: Setting) -> TermId {
        let provided = self.provided(encoder, assumption, setting);
        let statement = encoder.derivable(encoder.kernel.statement(assumption));
        encoder.graph.proof("provided", &[provided], statement)
    }

    /// The proof of a step, in the setting of one that cites it.
    pub fn carried_over(&mut self, encoder: &mut Encoder, step: Theorem, proof: TermId, setting: Setting) -> TermId {
        let own = self.setting(encoder, step);
        if own == setting {
            return proof;
        }
        let statement = encoder.derivable(encoder.kernel.statement(step));
        if own.is_open {
            let values = self.crossing(encoder, step, setting).into_iter().collect();
            return encoder.graph.call(proof, &values, Some(statement));
        }
        let args = [encoder.axioms.term_scheme, self.provided(encoder, step, setting), proof];
        encoder.graph.proof("carry_over", &args, statement)
    }

    /// The hypothesis for a step's context unless that is empty, and its value in the setting.
    pub fn crossing(&mut self, encoder: &mut Encoder, step: Theorem, setting: Setting) -> Option<(TermId, TermId)> {
        let context = self.supports.context(step)?;
        Some((self.hypothesis(encoder, context), self.provided(encoder, step, setting)))
    }

    /// That `Spec.Λ`, which is at hand, provides the set. It has no given step.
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
        let statement = self.providing(encoder, set);
        let proof = encoder.graph.proof(lemma, &args, statement);
        self.in_theory.insert(set, proof);
        proof
    }

    /// That the setting's Λ provides the context of the step.
    fn provided(&mut self, encoder: &mut Encoder, step: Theorem, setting: Setting) -> TermId {
        let Some((part, whole)) = self.supports.context(step).zip(setting.context) else {
            return encoder.graph.word("provides_none");
        };
        let of_whole = if setting.is_open {
            self.hypothesis(encoder, whole)
        } else {
            let (tree, statement) = (self.tree(encoder, whole), self.providing(encoder, whole));
            encoder.graph.proof("assuming_provides Spec.Th", &[tree], statement)
        };
        self.narrow(encoder, of_whole, whole, part)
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
                let statement = self.providing(encoder, part);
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
        let statement = self.providing(encoder, halves[side]);
        let half = encoder.graph.proof(["provides_left", "provides_right"][side], &[proof], statement);
        self.narrow(encoder, half, halves[side], part)
    }

    /// The statement that the Λ at hand provides the set.
    fn providing(&mut self, encoder: &mut Encoder, set: StepSet) -> TermId {
        let tree = self.tree(encoder, set);
        encoder.graph.inline("Provides", &[encoder.axioms.members, tree])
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

/// That the assumption is derivable from `Spec.Λ`, which is at hand.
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
            let statement = encoder.derivable(formula);
            encoder.graph.proof("step_Distinct Spec.Th", &[sort, own_sort, evident, c, d, evident], statement)
        }
        _ => unreachable!("what rests on a given step is not derived from the theory"),
    }
}
