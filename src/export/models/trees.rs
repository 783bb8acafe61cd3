//! Large trees of data, cut into small definitions.

use crate::export::term::Term;

const MOST_NODES: usize = 64;

/// A term, with its size down to the definitions that it uses.
pub struct DataTree {
    term: Term,
    nodes: usize,
}

impl DataTree {
    pub fn leaf(term: Term) -> Self {
        Self { term, nodes: 1 }
    }
}

/// Builds trees from their leaves up, and makes a definition of each branch that has grown too large.
pub struct TreeCutter {
    prefix: &'static str,
    /// Each is called by the prefix and its position, counted from 1.
    pub definitions: Vec<Term>,
}

impl TreeCutter {
    pub fn new(prefix: &'static str) -> Self {
        Self { prefix, definitions: Vec::new() }
    }

    pub fn branch(&mut self, head: Term, left: DataTree, right: DataTree) -> DataTree {
        let nodes = 1 + left.nodes + right.nodes;
        let term = head.apply([left.term, right.term]);
        if nodes <= MOST_NODES {
            return DataTree { term, nodes };
        }
        self.definitions.push(term);
        DataTree::leaf(Term::name(format!("{}{}", self.prefix, self.definitions.len())))
    }

    /// Joins them in a balanced tree with `head` at each branch, or gives `empty` if there are none.
    pub fn join(&mut self, head: &'static str, empty: &'static str, trees: Vec<DataTree>) -> Term {
        match self.balanced(head, trees) {
            Some(tree) => tree.term,
            None => Term::name(empty),
        }
    }

    fn balanced(&mut self, head: &'static str, mut trees: Vec<DataTree>) -> Option<DataTree> {
        if trees.len() <= 1 {
            return trees.pop();
        }
        let later = trees.split_off(trees.len() / 2);
        let left = self.balanced(head, trees)?;
        let right = self.balanced(head, later)?;
        Some(self.branch(Term::name(head), left, right))
    }
}
