//! Proofs that one formula becomes another when a term is put for one variable.
//!
//! The two formulas are walked side by side, with one lemma for each node. Where they agree, the proof is that the
//! variable is absent, which other steps share. Under a quantifier it shows that nothing is captured.

use rustc_hash::FxHashMap;

use super::Encoder;
use super::conditions::{Replacement, SideConditions, Sought};
use super::graph::TermId;
use super::judgements::becomes_by_parts;
use crate::kernel::{Formula, Node, Symbol, deep};

pub struct VariableSubstitution<'a, 't> {
    encoder: &'a mut Encoder<'t>,
    conditions: &'a mut SideConditions,
    variable: Symbol,
    value: Replacement,
    /// By the formula before.
    done: FxHashMap<Formula, TermId>,
}

impl<'a, 't> VariableSubstitution<'a, 't> {
    pub fn new(
        encoder: &'a mut Encoder<'t>,
        conditions: &'a mut SideConditions,
        variable: Symbol,
        value: Replacement,
    ) -> Self {
        Self { encoder, conditions, variable, value, done: FxHashMap::default() }
    }

    /// That `after` is `before` with the value for the variable, and that nothing is captured.
    pub fn becomes(&mut self, before: Formula, after: Formula) -> TermId {
        if let Some(&done) = self.done.get(&before) {
            return done;
        }
        let (kernel, sought) = (self.encoder.kernel, Sought::Symbol(self.variable));
        let statement = self.statement(before, after);
        let pairs: Vec<(Formula, Formula)> = kernel.parts(before).zip(kernel.parts(after)).collect();
        let proof = if self.value == Replacement::Symbol(self.variable) {
            self.encoder.graph.proof("one_variable_itself", &[], statement)
        } else if before == after {
            let lacks = self.conditions.lacks(self.encoder, before, sought);
            self.encoder.graph.proof("one_variable_absent", &[lacks], statement)
        } else if pairs.is_empty() {
            self.encoder.graph.proof("one_variable_here", &[], statement)
        } else {
            let parts: Vec<TermId> = pairs.into_iter().map(|(a, b)| deep(|| self.becomes(a, b))).collect();
            match kernel.node(before) {
                Node::Forall(binder, _) => {
                    let is_other = self.conditions.atom_lacks(self.encoder, binder, sought);
                    let is_not_captured = self.conditions.replacement_lacks(self.encoder, self.value, binder);
                    self.encoder.graph.proof("one_variable_all", &[is_other, is_not_captured, parts[0]], statement)
                }
                top => becomes_by_parts(&mut self.encoder.graph, top, &parts, statement),
            }
        };
        self.done.insert(before, proof);
        proof
    }

    fn statement(&mut self, before: Formula, after: Formula) -> TermId {
        let encoder = &mut *self.encoder;
        let pair = [encoder.symbol(self.variable), self.value.term(encoder)];
        let args = [encoder.graph.inline("one_variable", &pair), encoder.formula(before), encoder.formula(after)];
        encoder.graph.inline("Becomes", &args)
    }
}
