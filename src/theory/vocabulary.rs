//! What the truth of some formulas depends on.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::{Scope, Theory};
use crate::kernel::{Formula, Kernel, Kind, Node, Op, Sort, Symbol};

#[derive(Default)]
pub struct Vocabulary {
    /// All subformulas, each after its parts.
    pub formulas: Vec<Formula>,
    /// Their sorts, and those of their bound variables.
    pub sorts: BTreeSet<Sort>,
    pub ops: BTreeSet<Op>,
    /// Props, constants, nominals and free variables.
    pub symbols: BTreeSet<Symbol>,
    pub has_quantifier: bool,
}

impl Vocabulary {
    pub fn of(kernel: &Kernel, roots: impl IntoIterator<Item = Formula>) -> Self {
        let roots: Vec<Formula> = roots.into_iter().collect();
        let (mut found, mut pending, mut seen) = (Self::default(), roots.clone(), FxHashSet::default());
        while let Some(formula) = pending.pop() {
            if !seen.insert(formula) {
                continue;
            }
            found.formulas.push(formula);
            found.sorts.insert(kernel.sort(formula));
            pending.extend(kernel.parts(formula));
            match kernel.node(formula) {
                Node::Atom(symbol) | Node::At(symbol, _) => {
                    found.symbols.insert(symbol);
                }
                Node::App(op) => {
                    found.ops.insert(op);
                }
                Node::Forall(x, _) => {
                    found.has_quantifier = true;
                    found.sorts.insert(kernel.signature.symbol(x).sort);
                }
                Node::Bot | Node::Not(_) | Node::Or(..) => {}
            }
        }
        found.formulas.sort_unstable();
        if found.has_quantifier {
            // Some of the variables that were met may be bound.
            let mut scope = Scope::default();
            found.symbols.retain(|&symbol| kernel.signature.symbol(symbol).kind != Kind::Variable);
            for &root in &roots {
                found.symbols.extend(scope.free(kernel, root).iter());
            }
        }
        found
    }
}

impl Theory {
    /// Whether the formula is built from `@`-formulas alone, so that it says the same at every world.
    pub fn is_rigid(&self, formula: Formula) -> bool {
        let (mut pending, mut seen) = (vec![formula], FxHashSet::default());
        while let Some(next) = pending.pop() {
            match self.kernel.node(next) {
                Node::Atom(_) | Node::App(_) => return false,
                Node::Bot | Node::At(..) => {}
                Node::Not(_) | Node::Or(..) | Node::Forall(..) => {
                    pending.extend(self.kernel.parts(next).filter(|&part| seen.insert(part)));
                }
            }
        }
        true
    }
}
