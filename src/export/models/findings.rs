//! What evaluating a countermodel in Rust found of each subformula.

use rustc_hash::FxHashMap;

use super::masks::mask;
use crate::export::term::Term;
use crate::kernel::{Formula, Kernel, Node};
use crate::theory::{Countermodel, Evaluator, Model, World};

/// The masks of the worlds where a formula is known to be true, and of those where it is known to be false.
pub struct KnownTruths {
    pub yes: Term,
    pub no: Term,
}

/// Each finding follows from findings about the parts, so a kernel can check them one formula at a time.
pub struct CountermodelFindings<'a> {
    kernel: &'a Kernel,
    pub model: &'a Model,
    evaluator: Evaluator<'a>,
    truths: FxHashMap<Formula, Vec<(World, bool)>>,
}

impl<'a> CountermodelFindings<'a> {
    pub fn new(kernel: &'a Kernel, countermodel: &'a Countermodel) -> Self {
        let mut evaluator = Evaluator::new(kernel, &countermodel.model);
        evaluator.holds(countermodel.formula, countermodel.world);
        let mut truths = FxHashMap::<_, Vec<_>>::default();
        for (formula, world, truth) in evaluator.findings() {
            truths.entry(formula).or_default().push((world, truth));
        }
        Self { kernel, model: &countermodel.model, evaluator, truths }
    }

    pub fn about(&mut self, formula: Formula) -> KnownTruths {
        let literal = self.kernel.literal(formula);
        let (mut yes, mut no) = (Vec::new(), Vec::new());
        for (world, truth) in self.by_world(literal.formula()) {
            if truth == literal.is_positive() {
                yes.push(world);
            } else {
                no.push(world);
            }
        }
        KnownTruths { yes: mask(&yes), no: mask(&no) }
    }

    /// The known truth values of a formula that is no negation, in the order of their worlds.
    fn by_world(&mut self, formula: Formula) -> Vec<(World, bool)> {
        let worlds = 0..self.model.size(self.kernel.sort(formula));
        let mut found = self.truths.get(&formula).cloned().unwrap_or_default();
        match (self.kernel.node(formula), found.first()) {
            // The evaluator keeps no record of atoms, and of `@` only one for all worlds.
            (Node::Bot | Node::Atom(_), _) => {
                worlds.map(|world| (world, self.evaluator.holds(formula, world))).collect()
            }
            (Node::At(..), Some(&(_, truth))) => worlds.map(|world| (world, truth)).collect(),
            _ => {
                found.sort_unstable();
                found
            }
        }
    }
}
