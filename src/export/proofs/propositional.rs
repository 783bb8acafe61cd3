//! Propositional steps.
//!
//! The *schema* of a small step has a variable for each subformula that its refutation does not look into. Variables
//! are taken in order from one supply, so steps of the same form have the very same terms for a schema. A schema that
//! several steps have is proved once, and each of them is then a call of that proof.

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{TermGraph, TermId};
use super::replay::RefutationReplay;
use super::{COMPARED_NODES, Encoder};
use crate::kernel::{Clause, Formula, Kernel, Node, Refutation, Theorem, is_small};

#[derive(Clone, Copy)]
pub struct PropositionalStep<'a> {
    pub premises: &'a [Theorem],
    pub goal: Formula,
    pub refutation: &'a Refutation,
}

#[derive(Default)]
pub struct StepSchemas {
    /// By [`StepSchema::statement`].
    uses: FxHashMap<Vec<TermId>, SchemaUses>,
    variables: SchemaVariables,
}

#[derive(Default)]
struct SchemaUses {
    steps: u32,
    proof: Option<TermId>,
}

impl StepSchemas {
    /// Notes one more step that will be proved.
    pub fn count(&mut self, encoder: &mut Encoder, step: PropositionalStep) {
        if let Some(schema) = StepSchema::of(encoder, &mut self.variables, step) {
            self.uses.entry(schema.statement).or_default().steps += 1;
        }
    }

    /// `cited` holds the proofs of the premises.
    pub fn prove(&mut self, encoder: &mut Encoder, step: PropositionalStep, cited: &[TermId]) -> TermId {
        if let Some(schema) = StepSchema::of(encoder, &mut self.variables, step)
            && let Some(uses) = self.uses.get_mut(&schema.statement)
            && uses.steps > 1
        {
            let assumed = encoder.for_any_axioms(|encoder| schema.assumed_premises(encoder));
            let replay =
                |encoder: &mut Encoder| RefutationReplay::prove(encoder, step, &assumed, Some(&schema.skeletons));
            let proof = *uses.proof.get_or_insert_with(|| encoder.for_any_axioms(replay));

            let mut values = encoder.axioms_at_hand();
            values.extend(assumed.into_iter().zip(cited.iter().copied()));
            values.insert(self.variables.sort(&mut encoder.graph), encoder.sort(encoder.kernel.sort(step.goal)));
            for (at, &atom) in schema.atoms.iter().enumerate() {
                values.insert(self.variables.formula(&mut encoder.graph, at), encoder.formula(atom));
            }
            let statement = encoder.derivable(step.goal);
            return encoder.graph.call(proof, &values, Some(statement));
        }
        RefutationReplay::prove(encoder, step, cited, None)
    }
}

/// The variables that schemas are written over: a sort, and formulas of that sort. Each is made when first asked for.
#[derive(Default)]
struct SchemaVariables {
    sort: Option<TermId>,
    formulas: Vec<TermId>,
}

impl SchemaVariables {
    fn sort(&mut self, graph: &mut TermGraph) -> TermId {
        *self.sort.get_or_insert_with(|| {
            let sorts = graph.word("sort_of Spec.Sg");
            graph.variable(sorts)
        })
    }

    fn formula(&mut self, graph: &mut TermGraph, position: usize) -> TermId {
        while self.formulas.len() <= position {
            let sort = self.sort(graph);
            let formulas = graph.inline("form Spec.Sg", &[sort]);
            self.formulas.push(graph.variable(formulas));
        }
        self.formulas[position]
    }
}

struct StepSchema {
    /// The disjunctions that the refutation looks into, and its `bot`.
    opened: FxHashSet<Formula>,
    /// The premises, then the goal.
    statement: Vec<TermId>,
    /// What stands for each subformula that the refutation can see.
    skeletons: FxHashMap<Formula, TermId>,
    /// What its formula variables stand for, in order.
    atoms: Vec<Formula>,
}

impl StepSchema {
    /// `None` if it is too large a tree, or if the refutation strays outside the step's formulas.
    fn of(encoder: &mut Encoder, variables: &mut SchemaVariables, step: PropositionalStep) -> Option<Self> {
        let (kernel, lemmas) = (encoder.kernel, &step.refutation.lemmas);
        let mut opened = FxHashSet::default();
        for hint in lemmas.iter().flat_map(|lemma| &lemma.hints).chain(&step.refutation.hints) {
            if let Clause::Bot(gate) | Clause::Split(gate) | Clause::Left(gate) | Clause::Right(gate) = *hint {
                opened.insert(gate);
            }
        }
        if opened.len() > COMPARED_NODES {
            return None;
        }
        let mut schema = Self { opened, statement: Vec::new(), skeletons: FxHashMap::default(), atoms: Vec::new() };
        for formula in step.premises.iter().map(|&premise| kernel.statement(premise)).chain([step.goal]) {
            if !is_small(kernel, formula, COMPARED_NODES, |part| schema.is_open(kernel, part)) {
                return None;
            }
            let skeleton = schema.skeleton(encoder, variables, formula);
            schema.statement.push(skeleton);
        }
        let literals = lemmas.iter().flat_map(|lemma| &lemma.clause).map(|literal| literal.formula());
        let mut mentioned = schema.opened.iter().copied().chain(literals);
        if mentioned.all(|formula| schema.skeletons.contains_key(&formula)) { Some(schema) } else { None }
    }

    fn is_open(&self, kernel: &Kernel, formula: Formula) -> bool {
        self.opened.contains(&formula) || kernel.as_not(formula).is_some()
    }

    fn skeleton(&mut self, encoder: &mut Encoder, variables: &mut SchemaVariables, formula: Formula) -> TermId {
        if let Some(&known) = self.skeletons.get(&formula) {
            return known;
        }
        let kernel = encoder.kernel;
        let skeleton = match kernel.node(formula) {
            Node::Bot => {
                let sort = variables.sort(&mut encoder.graph);
                encoder.graph.inline("@fBot Spec.Sg", &[sort])
            }
            Node::Not(_) | Node::Or(..) if self.is_open(kernel, formula) => {
                let parts = kernel.parts(formula).map(|part| self.skeleton(encoder, variables, part));
                let parts: Vec<TermId> = parts.collect();
                encoder.rebuild(formula, &parts)
            }
            _ => {
                let variable = variables.formula(&mut encoder.graph, self.atoms.len());
                self.atoms.push(formula);
                variable
            }
        };
        self.skeletons.insert(formula, skeleton);
        skeleton
    }

    /// A hypothesis for each premise.
    fn assumed_premises(&self, encoder: &mut Encoder) -> Vec<TermId> {
        let assume = |&premise: &TermId| {
            let statement = encoder.derivable_term(premise);
            encoder.graph.hypothesis(statement)
        };
        self.statement[..self.statement.len() - 1].iter().map(assume).collect()
    }
}
