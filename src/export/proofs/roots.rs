//! What the rest of a certificate gets of a root's proof: that it is derivable from `Spec.Λ`, and that it is valid on a
//! frame that validates its assumptions.

use super::encoder::AxiomSet;
use super::graph::TermId;
use super::sets::{SetShape, StepSet};
use super::{Derivations, rules};
use crate::export::term::{Term, TermPrinter};
use crate::kernel::{Rule, RuleId, Theorem};

impl Derivations<'_> {
    /// The assumptions that the root reaches: listed axioms in the order of Λ, and then the others in that of the log.
    /// Of the steps that state one formula about distinct constants, all roots have the same one.
    pub fn assumptions(&self, root: Theorem) -> Vec<Theorem> {
        let supports = &self.contexts.supports;
        let mut steps = supports.of_root(root).map_or_else(Vec::new, |support| supports.sets.members(support));
        steps.sort_by_key(|&step| !matches!(self.encoder.kernel.step(step).rule, Rule::Axiom(_)));
        steps
    }

    /// A proof of `valid_on frame f`, where `f` is the root's [`super::Encoder::declared_formula`].
    ///
    /// `functional` proves `functional_on Spec.Th frame`, and `leaf` proves the same as this does for each of the
    /// root's [`Self::assumptions`], with that type expected. No user's name can hide a word that this adds.
    pub fn validity(
        &mut self,
        root: Theorem,
        frame: Term,
        functional: Term,
        mut leaf: impl FnMut(Theorem) -> Term,
    ) -> Term {
        let (proof, support) = (self.proof(root), self.contexts.supports.of_root(root));
        let provided = match support {
            Some(support) => self.valid_assumptions(support, &frame, &mut leaf),
            None => on_frame("has_none", &frame),
        };
        on_frame("derived_valid", &frame).apply([Term::name(self.encoder.declared(proof)), functional, provided])
    }

    fn valid_assumptions(&mut self, set: StepSet, frame: &Term, leaf: &mut impl FnMut(Theorem) -> Term) -> Term {
        match self.contexts.supports.sets.shape(set) {
            SetShape::One(step) => {
                let formula = self.encoder.declared_formula(self.encoder.kernel.statement(step));
                on_frame("has_one", frame).apply([Term::name(formula), leaf(step)])
            }
            SetShape::Both(halves) => {
                on_frame("has_both", frame).apply(halves.map(|half| self.valid_assumptions(half, frame, leaf)))
            }
        }
    }

    /// A proof that the root is derivable from `Spec.Λ`, in parentheses. It must rest on no given step.
    pub fn declared_theorem(&mut self, root: Theorem) -> String {
        let (proof, provided) = (self.proof(root), self.enter_theory(root));
        let provided = provided.map_or_else(|| "provides_none".to_owned(), |proof| self.encoder.declared(proof));
        let [term_scheme, proof] = [self.encoder.axioms.term_scheme, proof].map(|term| self.encoder.declared(term));
        let carried = Term::call("carry_over", [term_scheme, provided, proof].map(Term::name));
        TermPrinter::new(self.encoder.names.target).argument(&carried)
    }

    /// The name of a proof of the rule's statement, which has this name in `Spec`. Its conclusion is a root.
    pub fn declared_rule(&mut self, id: RuleId, name: &str) -> String {
        let rule = self.encoder.kernel.rule(id);
        let (body, provided) = (self.rule_body(id), self.enter_theory(rule.conclusion));
        let encoder = &mut self.encoder;
        let mut values = encoder.axioms_at_hand();
        let context = self.contexts.supports.of_root(rule.conclusion);
        values.extend(context.map(|set| self.contexts.hypothesis(encoder, set)).zip(provided));
        let mut variables = rules::variables(encoder, rule);
        for &premise in &rule.premises {
            let statement = encoder.derivable(premise);
            let hypothesis = encoder.graph.hypothesis(statement);
            values.insert(rules::premise(encoder, premise), hypothesis);
            variables.push(hypothesis);
        }
        let conclusion = encoder.derivable(encoder.kernel.statement(rule.conclusion));
        let body = encoder.graph.call(body, &values, Some(conclusion));
        let statement = encoder.graph.word(&format!("Spec.{name}"));
        let proof = encoder.graph.abstraction(&variables, body, statement);
        encoder.declared(proof)
    }

    /// Makes `Spec.Λ` the Λ at hand, and proves that it provides the root's assumptions, if there are any.
    fn enter_theory(&mut self, root: Theorem) -> Option<TermId> {
        let graph = &mut self.encoder.graph;
        let members = graph.word("Spec.Λ");
        let statement = graph.inline("HasTermScheme Spec.Th", &[members]);
        let term_scheme = graph.proof("theory_has_term_scheme Spec.Th", &[], statement);
        self.encoder.axioms = AxiomSet { members, term_scheme };
        let support = self.contexts.supports.of_root(root)?;
        Some(self.contexts.in_theory(&mut self.encoder, &self.axioms, support))
    }
}

/// A name of the library's `OnFrame`, applied to the frame.
fn on_frame(name: &str, frame: &Term) -> Term {
    let [lean, coq] = ["_root_.HML.OnFrame", "OnFrame"].map(|module| Term::name(format!("{module}.{name}")));
    Term::per_kernel(lean, coq).apply([frame.clone()])
}
