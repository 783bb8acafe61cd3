//! Walks that many callers need. Formulas and steps are shared, so each walk visits one only once, or stops
//! at a limit. No rule uses them.

use rustc_hash::FxHashSet;

use super::{Formula, Kernel, Rule, Theorem};

impl Kernel {
    /// The steps that this one rests on directly: those it cites, and the proof of a derived rule that it applies.
    pub fn grounds(&self, theorem: Theorem) -> impl Iterator<Item = Theorem> {
        let rule = &self.step(theorem).rule;
        let applied = match *rule {
            Rule::Apply { rule, .. } => Some(self.rule(rule).conclusion),
            _ => None,
        };
        rule.premises().chain(applied)
    }

    /// These steps and all that they rest on.
    pub fn dependencies(&self, roots: impl IntoIterator<Item = Theorem>) -> Vec<Theorem> {
        self.dependencies_until(roots, |_| false)
    }

    /// Likewise, but without looking behind a step for which `is_boundary` holds. Such a step is itself listed.
    pub fn dependencies_until(
        &self,
        roots: impl IntoIterator<Item = Theorem>,
        is_boundary: impl Fn(Theorem) -> bool,
    ) -> Vec<Theorem> {
        let mut pending: Vec<Theorem> = roots.into_iter().collect();
        let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
        while let Some(step) = pending.pop() {
            if !seen.insert(step) {
                continue;
            }
            found.push(step);
            if !is_boundary(step) {
                pending.extend(self.grounds(step));
            }
        }
        found
    }

    /// The parts of a conjunction, however it is bracketed, from left to right.
    pub fn conjuncts(&self, formula: Formula) -> Vec<Formula> {
        leaves(formula, |part| self.as_and(part).map(|(a, b)| [a, b]))
    }
}

/// Takes a formula apart for as long as `split` gives parts, and lists what is left from left to right.
pub fn leaves<Parts>(root: Formula, mut split: impl FnMut(Formula) -> Option<Parts>) -> Vec<Formula>
where
    Parts: IntoIterator<Item = Formula, IntoIter: DoubleEndedIterator>,
{
    let mut pending = vec![root];
    let (mut found, mut seen) = (Vec::new(), FxHashSet::default());
    while let Some(formula) = pending.pop() {
        if !seen.insert(formula) {
            continue;
        }
        match split(formula) {
            Some(parts) => pending.extend(parts.into_iter().rev()),
            None => found.push(formula),
        }
    }
    found
}

/// Whether the formula, as a tree, has at most `limit` nodes that count. Nothing below one that does not count is
/// looked at.
pub fn is_small(kernel: &Kernel, formula: Formula, limit: usize, mut counts: impl FnMut(Formula) -> bool) -> bool {
    let (mut pending, mut size) = (vec![formula], 0);
    while let Some(next) = pending.pop() {
        if !counts(next) {
            continue;
        }
        size += 1;
        if size > limit {
            return false;
        }
        pending.extend(kernel.parts(next));
    }
    true
}
