//! Theorems by which the search can use `functional op` and `distinct const` in full.

use std::collections::BTreeSet;

use super::witness::Discharger;
use crate::kernel::{Kind, Logic, Rule, Symbol, Theorem};
use crate::prover::Goal;
use crate::prover::budget::Budget;
use crate::prover::modal::Stopped;
use crate::theory::{Theory, Vocabulary};

/// Of each sort.
const MOST_CONSTANTS: usize = 6;

#[derive(Default)]
pub struct Declared {
    /// For the result sort of each functional operator, that a term names at most one world.
    pub facts: Vec<Theorem>,
    /// That constants differ. A quantifier can reach those that nothing mentions.
    pub steps: Vec<Theorem>,
}

impl Declared {
    /// `None` if the declarations have nothing to add.
    pub fn bearing_on(theory: &mut Theory, goal: &Goal, budget: &mut Budget) -> Result<Option<Self>, Stopped> {
        if theory.logic_in_sight() < Logic::Binders {
            return Ok(None);
        }
        let (kernel, mut declared) = (&theory.kernel, Self::default());
        let cited = goal.steps.iter().chain(&goal.facts).map(|&given| kernel.statement(given));
        let vocabulary = Vocabulary::of(kernel, cited.chain([goal.formula]));
        let ops = vocabulary.ops.iter().map(|&op| kernel.signature.op(op));
        for sort in ops.filter(|op| op.functional).map(|op| op.result).collect::<BTreeSet<_>>() {
            // The proof is made with the spares before these.
            let (name, variable) = (theory.spare(Kind::Nominal, sort, 2), theory.spare(Kind::Variable, sort, 1));
            declared.facts.push(Discharger { theory, budget }.uniqueness(name, variable)?);
        }
        for &sort in vocabulary.sorts.iter().filter(|_| vocabulary.has_quantifier) {
            let is_of_sort = |&constant: &Symbol| theory.kernel.signature.symbol(constant).sort == sort;
            let constants: Vec<Symbol> = theory.distinct_in_sight().filter(is_of_sort).take(MOST_CONSTANTS).collect();
            for (at, &c) in constants.iter().enumerate() {
                for &d in &constants[..at] {
                    declared.steps.push(theory.kernel.derive(Rule::Distinct { sort, c, d })?);
                }
            }
        }
        let adds_nothing = declared.facts.is_empty() && declared.steps.is_empty();
        Ok(if adds_nothing { None } else { Some(declared) })
    }
}
