//! Propositional steps. A small one is abstracted to its schema, which is proved once for all the
//! steps that have it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Context;
use super::formulas::is_small;
use super::replay::Replay;
use super::substitution::COMPARED_NODES;
use super::term::Term;
use crate::kernel::{Clause, Formula, Node, Refutation, Theorem};

/// A step with a variable for each subformula that its refutation does not look into.
#[derive(Default)]
struct Schema {
    /// The premises, then the goal.
    statement: Vec<Term>,
    skeletons: FxHashMap<Formula, Term>,
    /// What its formula variables stand for, in order.
    atoms: Vec<Formula>,
}

impl Context<'_> {
    pub(super) fn count_schema(&mut self, premises: &[Theorem], goal: Formula, refutation: &Refutation) {
        if let Some(schema) = self.schema(premises, goal, refutation) {
            self.known.schemas.entry(schema.statement).or_default().0 += 1;
        }
    }

    pub(super) fn propositional(&mut self, premises: &[Theorem], goal: Formula, refutation: &Refutation) -> Term {
        let given: Vec<Term> = premises.iter().map(|&premise| self.step_term(premise)).collect();
        let schema = self.schema(premises, goal, refutation);
        let known = schema.as_ref().and_then(|schema| self.known.schemas.get(&schema.statement).copied());
        let (Some(schema), Some((count @ 2.., proof))) = (schema, known) else {
            return Replay::prove(self, None, premises, &given, goal, refutation);
        };
        let assumed = schema.statement[..premises.len()].iter().map(|&premise| {
            let statement = self.derivable_term(premise);
            self.terms.hypothesis(statement)
        });
        let assumed: Vec<Term> = assumed.collect();
        let proof =
            proof.unwrap_or_else(|| Replay::prove(self, Some(&schema.skeletons), premises, &assumed, goal, refutation));
        self.known.schemas.insert(schema.statement, (count, Some(proof)));

        let mut values: FxHashMap<Term, Term> = assumed.into_iter().zip(given).collect();
        values.insert(self.schema_variable(0), self.sort_term(self.kernel.sort(goal)));
        for (at, &atom) in schema.atoms.iter().enumerate() {
            values.insert(self.schema_variable(at + 1), self.formula_term(atom));
        }
        let statement = self.derivable(goal);
        self.terms.call(proof, &values, Some(statement))
    }

    /// None if it is too large a tree, or if the refutation strays outside the step's formulas.
    fn schema(&mut self, premises: &[Theorem], goal: Formula, refutation: &Refutation) -> Option<Schema> {
        let kernel = self.kernel;
        let hints = refutation.lemmas.iter().flat_map(|lemma| &lemma.hints).chain(&refutation.hints);
        let opened = hints.filter_map(|hint| match *hint {
            Clause::Bot(gate) | Clause::Split(gate) | Clause::Left(gate) | Clause::Right(gate) => Some(gate),
            _ => None,
        });
        let opened: FxHashSet<Formula> = opened.collect();
        if opened.len() > COMPARED_NODES {
            return None;
        }
        let is_open = |formula| opened.contains(&formula) || kernel.as_not(formula).is_some();
        let mut schema = Schema::default();
        for formula in premises.iter().map(|&premise| kernel.statement(premise)).chain([goal]) {
            is_small(kernel, formula, COMPARED_NODES, is_open).then_some(())?;
            let skeleton = self.skeleton(formula, &is_open, &mut schema);
            schema.statement.push(skeleton);
        }
        let literals = refutation.lemmas.iter().flat_map(|lemma| &lemma.clause).map(|literal| literal.formula());
        opened.iter().copied().chain(literals).all(|formula| schema.skeletons.contains_key(&formula)).then_some(schema)
    }

    fn skeleton(&mut self, formula: Formula, is_open: &impl Fn(Formula) -> bool, schema: &mut Schema) -> Term {
        if let Some(&known) = schema.skeletons.get(&formula) {
            return known;
        }
        let skeleton = match self.kernel.node(formula) {
            Node::Bot => {
                let sort = self.schema_variable(0);
                self.terms.inline("@fBot Spec.Sg", &[sort])
            }
            Node::Not(_) | Node::Or(..) if is_open(formula) => {
                let parts: Vec<Term> =
                    self.kernel.parts(formula).map(|part| self.skeleton(part, is_open, schema)).collect();
                self.rebuild(formula, &parts, Self::name_term)
            }
            _ => {
                schema.atoms.push(formula);
                self.schema_variable(schema.atoms.len())
            }
        };
        schema.skeletons.insert(formula, skeleton);
        skeleton
    }

    fn schema_variable(&mut self, position: usize) -> Term {
        while self.known.schema_variables.len() <= position {
            let statement = match self.known.schema_variables.first() {
                None => self.terms.word("sort_of Spec.Sg"),
                Some(&sort) => self.terms.inline("form Spec.Sg", &[sort]),
            };
            let variable = self.terms.variable(statement);
            self.known.schema_variables.push(variable);
        }
        self.known.schema_variables[position]
    }
}
