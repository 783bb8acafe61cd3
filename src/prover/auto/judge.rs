//! Evaluates formulas in a candidate model, unless their quantifiers make that too costly.

use rustc_hash::FxHashMap;

use crate::kernel::{Formula, Kernel, Node, deep};
use crate::theory::{Evaluator, Extension, Model, World};

/// The most values that the bound variables around a subformula may take together.
const MOST_ASSIGNMENTS: u64 = 20_000;
/// With more worlds than this, a formula is evaluated at all of them at once.
const LARGE_MODEL: u32 = 200;

pub struct Judge<'a> {
    kernel: &'a Kernel,
    model: &'a Model,
    evaluator: Evaluator<'a>,
    assignments: FxHashMap<Formula, u64>,
    latest: Option<(Formula, Option<Extension>)>,
    /// An estimate, for the budget.
    pub work: usize,
}

impl<'a> Judge<'a> {
    pub fn new(kernel: &'a Kernel, model: &'a Model) -> Self {
        Self {
            kernel,
            model,
            evaluator: Evaluator::new(kernel, model),
            assignments: FxHashMap::default(),
            latest: None,
            work: 0,
        }
    }

    /// `None` where it was not worked out.
    pub fn value(&mut self, formula: Formula, world: World) -> Option<bool> {
        if self.model.size(self.kernel.sort(formula)) > LARGE_MODEL
            && let Some(extension) = self.extension(formula)
        {
            return Some(extension.contains(world));
        }
        let assignments = self.assignments(formula);
        self.work += 32 * assignments.min(MOST_ASSIGNMENTS) as usize;
        (assignments <= MOST_ASSIGNMENTS).then(|| self.evaluator.holds(formula, world))
    }

    pub fn holds_everywhere(&mut self, formula: Formula) -> bool {
        (0..self.model.size(self.kernel.sort(formula))).all(|world| self.value(formula, world) == Some(true))
    }

    fn extension(&mut self, formula: Formula) -> Option<&Extension> {
        if self.latest.as_ref().is_none_or(|(latest, _)| *latest != formula) {
            self.work += 32 * self.model.size(self.kernel.sort(formula)) as usize;
            self.latest = Some((formula, Extension::of(self.kernel, self.model, formula)));
        }
        self.latest.as_ref()?.1.as_ref()
    }

    fn assignments(&mut self, formula: Formula) -> u64 {
        if let Some(&known) = self.assignments.get(&formula) {
            return known;
        }
        let kernel = self.kernel;
        let mut count = kernel.parts(formula).map(|part| deep(|| self.assignments(part))).max().unwrap_or(1);
        if let Node::Forall(x, _) = kernel.node(formula) {
            count = count.saturating_mul(self.model.size(kernel.signature.symbol(x).sort).into());
        }
        self.assignments.insert(formula, count);
        count
    }
}
