//! What the rest of a certificate gets of a root's proof, which holds for any Λ: its instance at `Spec.Λ`, and its
//! instance at the formulas that are valid on a frame.

use rustc_hash::FxHashMap;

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
    /// root's [`Self::assumptions`], with that type expected. No binder can hide a word that this adds, unless it is
    /// called `Spec` or as the graph's module is.
    pub fn validity(
        &mut self,
        root: Theorem,
        frame: Term,
        functional: Term,
        mut leaf: impl FnMut(Theorem) -> Term,
    ) -> Term {
        let (proof, support) = (self.proof(root), self.contexts.supports.of_root(root));
        let theory = Term::name(self.encoder.names.qualified("Spec.Th"));
        let mut values = FxHashMap::default();
        values.insert(self.encoder.any_axioms, on_frame("valid_formulas", &frame));
        values.insert(self.encoder.term_scheme, on_frame("has_term_scheme", &frame).apply([theory, functional]));
        if let Some(support) = support {
            let hypothesis = self.contexts.hypothesis(&mut self.encoder, support);
            values.insert(hypothesis, self.valid_assumptions(support, &frame, &mut leaf));
        }
        let arguments: Vec<Term> = self.encoder.graph[proof].free.iter().map(|free| values[free].clone()).collect();
        on_frame("derived_valid", &frame).apply([Term::name(self.encoder.declared(proof)).apply(arguments)])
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
        let (proof, values) = (self.proof(root), self.theory_values(root));
        let encoder = &mut self.encoder;
        let mut arguments = Vec::new();
        for variable in encoder.graph[proof].free.clone().iter() {
            let is_axioms = *variable == encoder.any_axioms;
            let name = if is_axioms { encoder.names.qualified("Spec.Λ") } else { encoder.declared(values[variable]) };
            arguments.push(Term::name(name));
        }
        TermPrinter::new(encoder.names.target).argument(&Term::name(encoder.declared(proof)).apply(arguments))
    }

    /// The name of a proof of the rule's statement, which has this name in `Spec`. Its conclusion is a root.
    pub fn declared_rule(&mut self, id: RuleId, name: &str) -> String {
        let rule = self.encoder.kernel.rule(id);
        let (body, mut values) = (self.rule_body(id), self.theory_values(rule.conclusion));
        let encoder = &mut self.encoder;
        let mut variables = rules::variables(encoder, rule);
        for &premise in &rule.premises {
            let statement = encoder.derivable_in_theory(premise);
            let hypothesis = encoder.graph.hypothesis(statement);
            values.insert(rules::premise(encoder, premise), hypothesis);
            variables.push(hypothesis);
        }
        let conclusion = encoder.derivable_in_theory(encoder.kernel.statement(rule.conclusion));
        let body = encoder.graph.call(body, &values, Some(conclusion));
        let statement = encoder.graph.word(&format!("Spec.{name}"));
        let proof = encoder.graph.abstraction(&variables, body, statement);
        encoder.declared(proof)
    }

    /// `Spec.Λ` for Λ, and proofs of what the root's proof assumes of it.
    fn theory_values(&mut self, root: Theorem) -> FxHashMap<TermId, TermId> {
        let (encoder, contexts) = (&mut self.encoder, &mut self.contexts);
        let own_axioms = encoder.own_axioms();
        let statement = encoder.graph.inline("HasTermScheme Spec.Th", &[own_axioms]);
        let term_scheme = encoder.graph.proof("theory_has_term_scheme Spec.Th", &[], statement);
        let mut values = FxHashMap::from_iter([(encoder.any_axioms, own_axioms), (encoder.term_scheme, term_scheme)]);
        if let Some(support) = contexts.supports.of_root(root) {
            values.insert(contexts.hypothesis(encoder, support), contexts.in_theory(encoder, &self.axioms, support));
        }
        values
    }
}

/// A name of the library's `OnFrame`, applied to the frame.
fn on_frame(name: &str, frame: &Term) -> Term {
    let [lean, coq] = ["_root_.HML.OnFrame", "OnFrame"].map(|module| Term::name(format!("{module}.{name}")));
    Term::per_kernel(lean, coq).apply([frame.clone()])
}
