//! What the truth of some formulas depends on.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::Scope;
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
                Node::Atom(symbol) | Node::At(symbol, _) => drop(found.symbols.insert(symbol)),
                Node::App(op) => drop(found.ops.insert(op)),
                Node::Forall(x, _) => {
                    found.has_quantifier = true;
                    found.sorts.insert(kernel.signature.symbol(x).sort);
                }
                Node::Bot | Node::Not(_) | Node::Or(..) => {}
            }
        }
        found.formulas.sort_unstable();
        if found.has_quantifier {
            let mut scope = Scope::default();
            found.symbols.retain(|&symbol| kernel.signature.symbol(symbol).kind != Kind::Variable);
            roots.iter().for_each(|&root| found.symbols.extend(scope.free(kernel, root).iter()));
        }
        found
    }
}
