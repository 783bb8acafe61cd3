//! Derived rules: each is proved once, over variables for its parameters, conditions and premises.

use rustc_hash::FxHashMap;

use super::Context;
use super::formulas::is_small;
use super::substitution::{COMPARED_NODES, Value};
use super::term::Term;
use crate::kernel::{Formula, Fresh, Kind, Node, RuleId, Substitution, Theorem, deep};

/// A pattern this small is compared in one piece even inside a large one.
const LEAF_NODES: usize = 20;

impl Context<'_> {
    /// The rule as a proof of its statement in `Spec`, whose hypotheses come in this order.
    pub(super) fn rule_theorem(&mut self, id: RuleId, name: &str) -> Term {
        let (kernel, rule) = (self.kernel, self.kernel.rule(id));
        let mut variables: Vec<Term> = rule.parameters.iter().map(|parameter| self.parameters[parameter]).collect();
        let terms = rule.parameters.iter().filter(|&&symbol| kernel.signature.symbol(symbol).kind == Kind::Term);
        variables.extend(terms.map(|&symbol| self.atom_is_term(symbol)));
        variables.extend(rule.conditions.iter().map(|&fresh| self.condition(fresh)));
        variables.extend(rule.premises.iter().map(|&premise| self.premise(premise)));
        let (body, statement) = (self.rule_body(id), self.terms.word(&format!("Spec.{name}")));
        self.terms.abstraction(&variables, body, statement)
    }

    fn rule_body(&mut self, rule: RuleId) -> Term {
        let outer = self.scope.replace(rule);
        let body = deep(|| self.step_term(self.kernel.rule(rule).conclusion));
        self.scope = outer;
        body
    }

    fn condition(&mut self, fresh: Fresh) -> Term {
        let within = self.atom_term(fresh.within);
        let statement = self.lacking(within, Some(fresh.symbol));
        self.terms.hypothesis(statement)
    }

    pub(super) fn premise(&mut self, formula: Formula) -> Term {
        let statement = self.derivable(formula);
        self.terms.hypothesis(statement)
    }

    pub(super) fn applied(&mut self, id: RuleId, by: &Substitution, premises: &[Theorem], conclusion: Formula) -> Term {
        let (kernel, rule, body) = (self.kernel, self.kernel.rule(id), self.rule_body(id));
        let mut values = FxHashMap::default();
        for &(parameter, value) in by.pairs() {
            let kind = kernel.signature.symbol(parameter).kind;
            values.insert(self.parameters[&parameter], self.value_term(kind, value));
            if kind == Kind::Term {
                values.insert(self.atom_is_term(parameter), self.is_term(value));
            }
        }
        for &fresh in &rule.conditions {
            let sought = by.get(fresh.symbol).and_then(|value| kernel.as_atom(value)).unwrap_or(fresh.symbol);
            let lacks = Value::of(fresh.within, by).lacks(self, sought);
            values.insert(self.condition(fresh), lacks);
        }
        for (&pattern, &premise) in rule.premises.iter().zip(premises) {
            let mut proof = self.step_term(premise);
            if let Some([instance, formula, same]) = self.conversion(pattern, kernel.statement(premise), &values) {
                let statement = self.derivable_term(instance);
                proof = self.terms.proof("step_convert_back", &[instance, formula, same, proof], statement);
            }
            values.insert(self.premise(pattern), proof);
        }
        let statement = self.derivable(conclusion);
        let Some([instance, formula, same]) = self.conversion(kernel.statement(rule.conclusion), conclusion, &values)
        else {
            return self.terms.call(body, &values, Some(statement));
        };
        let as_instance = self.derivable_term(instance);
        let proof = self.terms.call(body, &values, Some(as_instance));
        self.terms.proof("step_convert", &[instance, formula, same, proof], statement)
    }

    /// The instance of a pattern, the formula, and a proof that they are the same, where the pattern
    /// is too large a tree for the kernel to see that by itself.
    fn conversion(&mut self, pattern: Formula, formula: Formula, values: &FxHashMap<Term, Term>) -> Option<[Term; 3]> {
        let kernel = self.kernel;
        let is_large = !is_small(kernel, pattern, COMPARED_NODES, |part| kernel.has_parameter(part));
        is_large.then(|| self.unchanged(pattern, formula, values, &mut FxHashMap::default()))
    }

    fn unchanged(
        &mut self,
        pattern: Formula,
        formula: Formula,
        values: &FxHashMap<Term, Term>,
        done: &mut FxHashMap<Formula, [Term; 3]>,
    ) -> [Term; 3] {
        if let Some(&done) = done.get(&pattern) {
            return done;
        }
        let (kernel, generic) = (self.kernel, self.formula_term(pattern));
        let (instance, concrete) = (self.terms.call(generic, values, None), self.formula_term(formula));
        let unchanged = self.terms.word("unchanged");
        let statement = self.terms.inline("Becomes", &[unchanged, instance, concrete]);
        let pairs: Vec<_> = kernel.parts(pattern).zip(kernel.parts(formula)).collect();
        let proof = if pairs.is_empty() || is_small(kernel, pattern, LEAF_NODES, |part| kernel.has_parameter(part)) {
            self.terms.proof("unchanged_leaf", &[], statement)
        } else {
            let parts: Vec<Term> =
                pairs.into_iter().map(|(a, b)| deep(|| self.unchanged(a, b, values, done))[2]).collect();
            match kernel.node(pattern) {
                Node::Forall(..) => self.terms.proof("unchanged_all", &parts, statement),
                node => self.becomes(node, &parts, statement),
            }
        };
        done.insert(pattern, [instance, concrete, proof]);
        [instance, concrete, proof]
    }
}
