//! The formula that each node of the parser's tree was last read as.

use crate::kernel::Formula;
use crate::syntax::tree::{Expr, ExprTree};

#[derive(Default)]
pub struct Meanings {
    by_node: Vec<Option<Formula>>,
    /// The generation of the tree that they are about.
    generation: u32,
}

impl Meanings {
    /// Makes room for the tree's new nodes, and forgets all if it has started anew.
    pub fn keep_up_with(&mut self, tree: &ExprTree) {
        if self.generation != tree.generation() {
            self.generation = tree.generation();
            self.by_node.clear();
        }
        self.by_node.resize(tree.size(), None);
    }

    #[inline]
    pub fn get(&self, expr: Expr) -> Option<Formula> {
        self.by_node.get(expr.index()).copied().flatten()
    }

    #[inline]
    pub fn set(&mut self, expr: Expr, formula: Formula) {
        self.by_node[expr.index()] = Some(formula);
    }
}
