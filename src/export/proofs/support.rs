//! What each step rests on, and what its proof may assume.
//!
//! An *assumption* is a step that proofs do not look behind: a listed axiom, that two constants differ, or a step that
//! the caller gives. A step's *support* is the set of assumptions that it reaches. Its *context* is the set that it is
//! derived from. That is its support if it is a root, or if steps of different contexts cite it. Otherwise it is the
//! context of those steps, so that its proof can stand inside theirs as it is.

use rustc_hash::{FxHashMap, FxHashSet};

use super::sets::{StepSet, StepSets};
use crate::kernel::{Kernel, Rule, Theorem};

/// The steps that a certificate may ask for proofs of.
#[derive(Default)]
pub struct Roots {
    /// Theorems, and the conclusions of derived rules.
    pub proved: Vec<Theorem>,
    /// Steps to take as assumptions. What rests on one has a proof of validity, but no derivation from `Spec.Λ`.
    pub given: Vec<Theorem>,
}

pub struct Supports {
    pub sets: StepSets,
    roots: FxHashSet<Theorem>,
    assumptions: FxHashSet<Theorem>,
    /// `None` is the empty set.
    contexts: FxHashMap<Theorem, Option<StepSet>>,
}

impl Supports {
    /// Also gives the steps that the roots reach, assumptions apart.
    pub fn of(kernel: &Kernel, roots: &Roots) -> (Self, Vec<Theorem>) {
        let given: FxHashSet<Theorem> = roots.given.iter().copied().collect();
        let is_assumption =
            |step| matches!(kernel.step(step).rule, Rule::Axiom(_) | Rule::Distinct { .. }) || given.contains(&step);
        let mut reached = kernel.dependencies_until(roots.proved.iter().copied(), is_assumption);
        reached.sort();
        let (assumptions, derived): (Vec<_>, Vec<_>) = reached.into_iter().partition(|&step| is_assumption(step));

        let mut sets = StepSets::default();
        let supports = supports(kernel, &mut sets, &assumptions, &derived);
        let own_support = |step: &Theorem| (*step, supports.get(step).copied());
        let mut contexts: FxHashMap<_, _> = roots.proved.iter().chain(&assumptions).map(own_support).collect();
        for step in derived.iter().rev() {
            let context = contexts[step];
            for (ground, support) in kernel.grounds(*step).map(|ground| own_support(&ground)) {
                if *contexts.entry(ground).or_insert(context) != context {
                    contexts.insert(ground, support);
                }
            }
        }
        let (roots, assumptions) = (roots.proved.iter().copied().collect(), assumptions.into_iter().collect());
        (Self { sets, roots, assumptions, contexts }, derived)
    }

    pub fn is_assumption(&self, step: Theorem) -> bool {
        self.assumptions.contains(&step)
    }

    pub fn context(&self, step: Theorem) -> Option<StepSet> {
        self.contexts[&step]
    }

    pub fn of_root(&self, root: Theorem) -> Option<StepSet> {
        assert!(self.roots.contains(&root), "only a root has a proof of its own");
        self.context(root)
    }
}

/// Both lists are in the order of the log. A step with an empty support has no entry.
fn supports(
    kernel: &Kernel,
    sets: &mut StepSets,
    assumptions: &[Theorem],
    derived: &[Theorem],
) -> FxHashMap<Theorem, StepSet> {
    let (mut supports, mut first_to_state) = (FxHashMap::default(), FxHashMap::default());
    for &step in assumptions {
        // The log has a step for each time that two constants were told apart.
        let representative = match kernel.step(step).rule {
            Rule::Distinct { .. } => *first_to_state.entry(kernel.statement(step)).or_insert(step),
            _ => step,
        };
        supports.insert(step, sets.singleton(representative));
    }
    for &step in derived {
        let of_grounds = kernel.grounds(step).filter_map(|ground| supports.get(&ground).copied());
        if let Some(support) = of_grounds.reduce(|a, b| sets.union(a, b)) {
            supports.insert(step, support);
        }
    }
    supports
}
