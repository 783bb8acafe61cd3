//! The rule Subst: proofs that a formula becomes another by a uniform substitution.
//!
//! The proof walks the formula with one lemma for each node, and carries along the binders that it has passed. At a
//! replaced atom it shows that none of them captures a variable of the value. A small theorem that several steps
//! substitute in is walked only once, with variables for the values, and each of those steps is then a mere call.

use rustc_hash::{FxHashMap, FxHashSet};

use super::conditions::{Replacement, SideConditions, Sought, being_term, lacking};
use super::graph::TermId;
use super::judgements::becomes_by_parts;
use super::{COMPARED_NODES, Encoder, rules};
use crate::kernel::{Formula, Kind, Logic, Node, Substitution, Symbol, Theorem, deep, is_small};

pub struct SubstitutionStep<'a> {
    pub premise: Theorem,
    pub premise_proof: TermId,
    pub by: &'a Substitution,
    pub conclusion: Formula,
}

#[derive(Default)]
pub struct Substitutions {
    /// How many steps substitute in each theorem.
    citations: FxHashMap<Theorem, u32>,
    generic_facts: FxHashMap<Theorem, GenericFact>,
}

impl Substitutions {
    /// Notes one more step that substitutes in the theorem.
    pub fn count(&mut self, premise: Theorem) {
        *self.citations.entry(premise).or_default() += 1;
    }

    pub fn prove(&mut self, encoder: &mut Encoder, conditions: &mut SideConditions, step: &SubstitutionStep) -> TermId {
        let kernel = encoder.kernel;
        let formula = kernel.statement(step.premise);
        let is_popular = self.citations.get(&step.premise).is_some_and(|&count| count > 1);
        if is_popular && is_small(kernel, formula, COMPARED_NODES, |_| true) {
            let fact = self.generic_facts.entry(step.premise);
            let fact = fact
                .or_insert_with(|| encoder.for_any_axioms(|encoder| GenericFact::new(encoder, conditions, formula)));
            return fact.instance(encoder, conditions, step);
        }
        let mut values = Vec::new();
        for &(symbol, value) in step.by.pairs() {
            if kernel.as_atom(value) != Some(symbol) && kernel.occurs(symbol, formula) {
                values.push((symbol, replacing(encoder, symbol, Some(value))));
            }
        }
        UniformWalk::new(encoder, conditions, &values, Some(step.by)).derive(&values, formula, step.premise_proof)
    }
}

/// What a substitution must show of the value of a symbol.
#[derive(Clone, Copy)]
enum ValueNeed {
    Term(Symbol),
    NotCaptured { symbol: Symbol, binder: Symbol },
}

impl ValueNeed {
    fn prove(self, encoder: &mut Encoder, conditions: &mut SideConditions, by: &Substitution) -> TermId {
        match self {
            ValueNeed::Term(symbol) => conditions.replacement_is_term(encoder, Replacement::of(symbol, by)),
            ValueNeed::NotCaptured { symbol, binder } => {
                conditions.replacement_lacks(encoder, Replacement::of(symbol, by), binder)
            }
        }
    }
}

/// The kind of term that a substitution puts for the symbol: a name or a formula.
fn replacement_kind(encoder: &Encoder, symbol: Symbol) -> Kind {
    if encoder.kind(symbol).is_name() { Kind::Constant } else { Kind::Prop }
}

/// The value as a term of that kind, or else the symbol itself.
fn replacing(encoder: &mut Encoder, symbol: Symbol, value: Option<Formula>) -> TermId {
    match (replacement_kind(encoder, symbol), value) {
        (kind, Some(value)) => encoder.value(kind, value),
        (Kind::Constant, None) => encoder.name(symbol),
        (_, None) => encoder.atom(symbol),
    }
}

/// A theorem with a variable for each of its symbols, and a hypothesis for each need.
struct GenericFact {
    /// The hypothesis for the theorem itself, whose proof depends on the context.
    premise: TermId,
    proof: TermId,
    variables: Vec<(Symbol, TermId)>,
    hypotheses: Vec<(TermId, ValueNeed)>,
}

impl GenericFact {
    /// The formula is small as a tree.
    fn new(encoder: &mut Encoder, conditions: &mut SideConditions, formula: Formula) -> Self {
        let kernel = encoder.kernel;
        let mut variables = Vec::new();
        let (mut pending, mut seen) = (vec![formula], FxHashSet::default());
        while let Some(next) = pending.pop() {
            pending.extend(kernel.parts(next));
            let (Node::Atom(symbol) | Node::At(symbol, _)) = kernel.node(next) else { continue };
            let info = kernel.signature.symbol(symbol);
            if info.kind != Kind::Constant && seen.insert(symbol) && kernel.occurs(symbol, formula) {
                let kind = replacement_kind(encoder, symbol);
                variables.push((symbol, encoder.variable_for(kind, info.sort)));
            }
        }
        let premise = rules::premise(encoder, formula);
        let mut walk = UniformWalk::new(encoder, conditions, &variables, None);
        let proof = walk.derive(&variables, formula, premise);
        Self { premise, proof, variables, hypotheses: walk.hypotheses }
    }

    fn instance(&self, encoder: &mut Encoder, conditions: &mut SideConditions, step: &SubstitutionStep) -> TermId {
        let mut values = encoder.axioms_at_hand();
        values.insert(self.premise, step.premise_proof);
        for &(symbol, variable) in &self.variables {
            values.insert(variable, replacing(encoder, symbol, step.by.get(symbol)));
        }
        for &(hypothesis, need) in &self.hypotheses {
            values.insert(hypothesis, need.prove(encoder, conditions, step.by));
        }
        let statement = encoder.derivable(step.conclusion);
        encoder.graph.call(self.proof, &values, Some(statement))
    }
}

/// What a formula becomes, and the proof of that.
#[derive(Clone, Copy)]
struct Substituted {
    result: TermId,
    proof: TermId,
}

/// A quantifier that the walk is under.
#[derive(Clone, Copy)]
struct PassedBinder {
    variable: Symbol,
    /// The list of it and the binders around it.
    scope: TermId,
}

/// One uniform substitution, on its way through a formula.
struct UniformWalk<'a, 't> {
    encoder: &'a mut Encoder<'t>,
    conditions: &'a mut SideConditions,
    values: FxHashMap<Symbol, TermId>,
    /// The formulas behind the values. Without them, every need becomes a hypothesis.
    by: Option<&'a Substitution>,
    hypotheses: Vec<(TermId, ValueNeed)>,
    /// From the outside in.
    binders: Vec<PassedBinder>,
    /// By formula and scope.
    done: FxHashMap<(Formula, TermId), Substituted>,
}

impl<'a, 't> UniformWalk<'a, 't> {
    fn new(
        encoder: &'a mut Encoder<'t>,
        conditions: &'a mut SideConditions,
        values: &[(Symbol, TermId)],
        by: Option<&'a Substitution>,
    ) -> Self {
        Self {
            encoder,
            conditions,
            values: values.iter().copied().collect(),
            by,
            hypotheses: Vec::new(),
            binders: Vec::new(),
            done: FxHashMap::default(),
        }
    }

    /// That what the formula becomes is derivable, from a proof that the formula is.
    fn derive(&mut self, values: &[(Symbol, TermId)], formula: Formula, proof: TermId) -> TermId {
        let sends = self.sends(values);
        let outermost = self.encoder.graph.word("sNil");
        let substitution = self.encoder.graph.inline("sends", &[sends]);
        let Substituted { result, proof: becomes } = self.walk(formula, substitution, outermost);
        let formula = self.encoder.formula(formula);
        let statement = self.encoder.derivable_term(result);
        let graph = &mut self.encoder.graph;
        if self.encoder.kernel.signature.logic() == Logic::Binders {
            return graph.proof(
                "generic_SubstTerms",
                &[self.encoder.axioms.term_scheme, sends, formula, result, becomes, proof],
                statement,
            );
        }
        let no_binders = graph.evident();
        graph.proof("generic_Subst", &[sends, formula, result, no_binders, becomes, proof], statement)
    }

    /// The substitution as data.
    fn sends(&mut self, values: &[(Symbol, TermId)]) -> TermId {
        let mut sends = self.encoder.graph.word("send_nothing Spec.Th");
        for &(symbol, value) in values {
            let (head, args) = match self.encoder.kind(symbol) {
                Kind::Prop => ("send_prop", vec![self.encoder.number(symbol), value, sends]),
                Kind::Variable => {
                    let is_term = self.meet(ValueNeed::Term(symbol));
                    ("send_variable", vec![self.encoder.symbol(symbol), value, sends, is_term])
                }
                _ => ("send_nominal", vec![self.encoder.symbol(symbol), value, sends]),
            };
            sends = self.encoder.graph.data(head, &args);
        }
        sends
    }

    fn walk(&mut self, formula: Formula, substitution: TermId, scope: TermId) -> Substituted {
        if let Some(&done) = self.done.get(&(formula, scope)) {
            return done;
        }
        let parts = self.walk_parts(formula, substitution, scope);
        let results: Vec<TermId> = parts.iter().map(|part| part.result).collect();
        let proofs: Vec<TermId> = parts.iter().map(|part| part.proof).collect();

        let replaced = self.replaced(formula);
        let result = match replaced {
            Some((symbol, name)) if self.encoder.kind(symbol).is_name() => self.encoder.graph.data("fName", &[name]),
            Some((_, value)) => value,
            None => self.encoder.rebuild_renaming(formula, &results, &self.values),
        };
        let replacement = self.encoder.graph.inline("uniformly", &[substitution, scope]);
        let before = self.encoder.formula(formula);
        let statement = self.encoder.graph.inline("Becomes", &[replacement, before, result]);
        let proof = match (self.encoder.kernel.node(formula), replaced) {
            (_, Some((symbol, value))) if !self.encoder.kind(symbol).is_name() => {
                let args = [self.encoder.graph.evident(), self.avoids(symbol, value)];
                self.encoder.graph.proof("uniformly_value", &args, statement)
            }
            (Node::Bot | Node::Atom(_), _) => self.encoder.graph.by_computation("becomes_leaf", statement),
            (Node::Forall(..), _) => self.encoder.graph.proof("uniformly_all", &proofs, statement),
            (top, _) => becomes_by_parts(&mut self.encoder.graph, top, &proofs, statement),
        };
        let substituted = Substituted { result, proof };
        self.done.insert((formula, scope), substituted);
        substituted
    }

    fn walk_parts(&mut self, formula: Formula, substitution: TermId, scope: TermId) -> Vec<Substituted> {
        let kernel = self.encoder.kernel;
        let Node::Forall(variable, body) = kernel.node(formula) else {
            return kernel.parts(formula).map(|part| deep(|| self.walk(part, substitution, scope))).collect();
        };
        let binder = self.encoder.symbol(variable);
        let inner = self.encoder.graph.data("sCons", &[binder, scope]);
        self.binders.push(PassedBinder { variable, scope: inner });
        let body = deep(|| self.walk(body, substitution, inner));
        self.binders.pop();
        vec![body]
    }

    /// The symbol and its value, if the formula is a symbol that has one and is free here.
    fn replaced(&self, formula: Formula) -> Option<(Symbol, TermId)> {
        let symbol = self.encoder.kernel.as_atom(formula)?;
        if self.binders.iter().any(|binder| binder.variable == symbol) {
            return None;
        }
        Some((symbol, *self.values.get(&symbol)?))
    }

    /// That no binder around captures a variable of the symbol's value.
    fn avoids(&mut self, symbol: Symbol, value: TermId) -> TermId {
        let mut proof = self.encoder.graph.word("avoids_nil");
        for PassedBinder { variable, scope } in self.binders.clone() {
            let lacks = self.meet(ValueNeed::NotCaptured { symbol, binder: variable });
            let statement = self.encoder.graph.inline("Avoids", &[scope, value]);
            proof = self.encoder.graph.proof("avoids_cons", &[lacks, proof], statement);
        }
        proof
    }

    fn meet(&mut self, need: ValueNeed) -> TermId {
        if let Some(by) = self.by {
            return need.prove(self.encoder, self.conditions, by);
        }
        let statement = match need {
            ValueNeed::Term(symbol) => being_term(self.encoder, self.values[&symbol]),
            ValueNeed::NotCaptured { symbol, binder } => {
                lacking(self.encoder, self.values[&symbol], Sought::Symbol(binder))
            }
        };
        let hypothesis = self.encoder.graph.hypothesis(statement);
        self.hypotheses.push((hypothesis, need));
        hypothesis
    }
}
