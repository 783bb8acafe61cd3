//! Derived rules. Each is proved once, over variables for its parameters, conditions and premises, and a step that
//! applies it is a call of that proof with a value for each variable.
//!
//! The kernel must then see that an instance of one of the rule's formulas is the step's formula. It compares them as
//! trees, which may be far larger than their graphs. So for a large one the call comes with a proof, node by node,
//! that the two are the same.

use rustc_hash::FxHashMap;

use super::conditions::{Replacement, SideConditions, Sought, atom_is_term, lacking};
use super::graph::TermId;
use super::judgements::becomes_by_parts;
use super::{COMPARED_NODES, Encoder};
use crate::kernel::{DerivedRule, Formula, Fresh, Kind, Node, Substitution, Theorem, deep, is_small};

/// A pattern this small is compared in one piece even inside a large one.
const LEAF_NODES: usize = 20;

/// The variables for a rule's parameters and conditions, in the order that its statement in `Spec` has them.
pub fn variables(encoder: &mut Encoder, rule: &DerivedRule) -> Vec<TermId> {
    let mut variables: Vec<TermId> = rule.parameters.iter().map(|&parameter| encoder.symbol(parameter)).collect();
    for &parameter in &rule.parameters {
        if encoder.kind(parameter) == Kind::Term {
            variables.push(atom_is_term(encoder, parameter));
        }
    }
    variables.extend(rule.conditions.iter().map(|&fresh| condition(encoder, fresh)));
    variables
}

fn condition(encoder: &mut Encoder, fresh: Fresh) -> TermId {
    let within = encoder.atom(fresh.within);
    let statement = lacking(encoder, within, Sought::Symbol(fresh.symbol));
    encoder.graph.hypothesis(statement)
}

pub fn premise(encoder: &mut Encoder, formula: Formula) -> TermId {
    let statement = encoder.for_any_axioms(|encoder| encoder.derivable(formula));
    encoder.graph.hypothesis(statement)
}

/// A step that applies a derived rule.
pub struct RuleApplication<'a> {
    pub rule: &'a DerivedRule,
    /// The proof of the rule's conclusion, over its [`variables`] and premises.
    pub body: TermId,
    /// The hypothesis for the context of that proof, and its value here.
    pub crossing: Option<(TermId, TermId)>,
    pub values: &'a Substitution,
    pub premises: &'a [Theorem],
    pub conclusion: Formula,
}

impl RuleApplication<'_> {
    /// `cited` holds the proofs of the premises.
    pub fn prove(&self, encoder: &mut Encoder, conditions: &mut SideConditions, cited: &[TermId]) -> TermId {
        let kernel = encoder.kernel;
        let mut values = self.parameters_and_conditions(encoder, conditions);
        values.extend(self.crossing);
        for ((&pattern, &step), &proof) in self.rule.premises.iter().zip(self.premises).zip(cited) {
            let proof = match Conversion::if_large(encoder, pattern, kernel.statement(step), &values) {
                Some(Conversion { instance, formula, same }) => {
                    let statement = encoder.derivable_term(instance);
                    encoder.graph.proof("step_convert_back", &[instance, formula, same, proof], statement)
                }
                None => proof,
            };
            values.insert(premise(encoder, pattern), proof);
        }
        let statement = encoder.derivable(self.conclusion);
        match Conversion::if_large(encoder, kernel.statement(self.rule.conclusion), self.conclusion, &values) {
            Some(Conversion { instance, formula, same }) => {
                let as_instance = encoder.derivable_term(instance);
                let proof = encoder.graph.call(self.body, &values, Some(as_instance));
                encoder.graph.proof("step_convert", &[instance, formula, same, proof], statement)
            }
            None => encoder.graph.call(self.body, &values, Some(statement)),
        }
    }

    /// The values of the rule's variables, but for its premises and its context.
    fn parameters_and_conditions(
        &self,
        encoder: &mut Encoder,
        conditions: &mut SideConditions,
    ) -> FxHashMap<TermId, TermId> {
        let mut values = encoder.axioms_at_hand();
        for &(parameter, value) in self.values.pairs() {
            let kind = encoder.kind(parameter);
            values.insert(encoder.symbol(parameter), encoder.value(kind, value));
            if kind == Kind::Term {
                values.insert(atom_is_term(encoder, parameter), conditions.is_term(encoder, value));
            }
        }
        for &fresh in &self.rule.conditions {
            let replaced = self.values.get(fresh.symbol).and_then(|value| encoder.kernel.as_atom(value));
            let within = Replacement::of(fresh.within, self.values);
            let lacks = conditions.replacement_lacks(encoder, within, replaced.unwrap_or(fresh.symbol));
            values.insert(condition(encoder, fresh), lacks);
        }
        values
    }
}

/// The instance of a pattern, a formula, and a proof that they are the same.
#[derive(Clone, Copy)]
struct Conversion {
    instance: TermId,
    formula: TermId,
    same: TermId,
}

impl Conversion {
    /// `None` if the pattern is a small enough tree for the kernel to see that by itself.
    fn if_large(
        encoder: &mut Encoder,
        pattern: Formula,
        formula: Formula,
        values: &FxHashMap<TermId, TermId>,
    ) -> Option<Self> {
        let kernel = encoder.kernel;
        if is_small(kernel, pattern, COMPARED_NODES, |part| kernel.has_parameter(part)) {
            return None;
        }
        Some(Converter { encoder, values, done: FxHashMap::default() }.convert(pattern, formula))
    }
}

struct Converter<'a, 't> {
    encoder: &'a mut Encoder<'t>,
    values: &'a FxHashMap<TermId, TermId>,
    /// By the part of the pattern.
    done: FxHashMap<Formula, Conversion>,
}

impl Converter<'_, '_> {
    fn convert(&mut self, pattern: Formula, concrete: Formula) -> Conversion {
        if let Some(&done) = self.done.get(&pattern) {
            return done;
        }
        let kernel = self.encoder.kernel;
        let generic = self.encoder.formula(pattern);
        let instance = self.encoder.graph.call(generic, self.values, None);
        let formula = self.encoder.formula(concrete);
        let unchanged = self.encoder.graph.word("unchanged");
        let statement = self.encoder.graph.inline("Becomes", &[unchanged, instance, formula]);
        let pairs: Vec<(Formula, Formula)> = kernel.parts(pattern).zip(kernel.parts(concrete)).collect();
        let same = if pairs.is_empty() || is_small(kernel, pattern, LEAF_NODES, |part| kernel.has_parameter(part)) {
            self.encoder.graph.proof("unchanged_leaf", &[], statement)
        } else {
            let parts: Vec<TermId> = pairs.into_iter().map(|(a, b)| deep(|| self.convert(a, b)).same).collect();
            match kernel.node(pattern) {
                Node::Forall(..) => self.encoder.graph.proof("unchanged_all", &parts, statement),
                top => becomes_by_parts(&mut self.encoder.graph, top, &parts, statement),
            }
        };
        let conversion = Conversion { instance, formula, same };
        self.done.insert(pattern, conversion);
        conversion
    }
}
