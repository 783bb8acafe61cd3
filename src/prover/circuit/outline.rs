//! The subformulas that a search looks at, and how often each is used.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::kernel::{Formula, Kernel, Node};

#[derive(Clone, Copy, Default)]
struct Subformula {
    is_root: bool,
    uses: u8,
    is_open: bool,
}

/// It grows breadth first. A formula that is not open counts as an atom.
#[derive(Clone, Default)]
pub struct Outline {
    parts: FxHashMap<Formula, Subformula>,
    waiting: VecDeque<Formula>,
}

impl Outline {
    /// Adds a formula that needs a variable of its own.
    pub fn add_root(&mut self, kernel: &Kernel, formula: Formula) {
        self.meet(kernel, formula, true);
    }

    fn meet(&mut self, kernel: &Kernel, formula: Formula, is_root: bool) {
        let formula = kernel.literal(formula).formula();
        let part = self.parts.entry(formula).or_default();
        if part.uses == 0 {
            self.waiting.push_back(formula);
        }
        part.uses = part.uses.saturating_add(1);
        part.is_root |= is_root;
    }

    fn open(&mut self, kernel: &Kernel, formula: Formula) {
        self.parts.entry(formula).or_default().is_open = true;
        let is_modal = !matches!(kernel.node(formula), Node::Or(..));
        kernel.parts(formula).for_each(|part| self.meet(kernel, part, is_modal));
    }

    /// Opens up to `count` more disjunctions, leaving those used twice for later if they `may_wait`.
    pub fn open_disjunctions(&mut self, kernel: &Kernel, mut count: usize, may_wait: bool) {
        let mut later = Vec::new();
        while count > 0
            && let Some(formula) = self.waiting.pop_front()
        {
            match kernel.node(formula) {
                Node::Or(..) if may_wait && self.parts[&formula].uses > 1 => later.push(formula),
                Node::Or(..) => {
                    count -= 1;
                    self.open(kernel, formula);
                }
                _ => {}
            }
        }
        later.into_iter().rev().for_each(|formula| self.waiting.push_front(formula));
    }

    /// Opens all but quantifiers, and returns the formulas that it met.
    pub fn open_all(&mut self, kernel: &Kernel) -> Vec<Formula> {
        let mut met = Vec::new();
        while let Some(formula) = self.waiting.pop_front() {
            met.push(formula);
            if !matches!(kernel.node(formula), Node::Forall(..)) {
                self.open(kernel, formula);
            }
        }
        met
    }

    pub fn len(&self) -> usize {
        self.parts.len()
    }

    pub fn is_open(&self, formula: Formula) -> bool {
        self.parts.get(&formula).is_some_and(|part| part.is_open)
    }

    /// Whether it is open, and used only as a side of one disjunction.
    pub fn is_inner(&self, formula: Formula) -> bool {
        self.parts.get(&formula).is_some_and(|part| part.is_open && part.uses == 1 && !part.is_root)
    }
}
