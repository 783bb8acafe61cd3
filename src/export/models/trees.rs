//! Large trees of data, cut into small definitions.

const MOST_NODES: usize = 64;

/// The definitions so far. Each is called by its prefix and its position.
pub struct Trees {
    prefix: &'static str,
    pub definitions: Vec<String>,
}

/// A term, as an argument.
pub struct Tree {
    pub text: String,
    nodes: usize,
}

impl Tree {
    pub fn leaf(text: impl Into<String>) -> Self {
        Self { text: text.into(), nodes: 1 }
    }
}

impl Trees {
    pub fn new(prefix: &'static str) -> Self {
        Self { prefix, definitions: Vec::new() }
    }

    pub fn branch(&mut self, head: &str, left: Tree, right: Tree) -> Tree {
        let (text, nodes) = (format!("({head} {} {})", left.text, right.text), 1 + left.nodes + right.nodes);
        if nodes <= MOST_NODES {
            return Tree { text, nodes };
        }
        self.definitions.push(text);
        Tree::leaf(format!("{}{}", self.prefix, self.definitions.len()))
    }

    /// Joins them in a balanced tree; `None` if there are none.
    pub fn join(&mut self, head: &str, mut trees: Vec<Tree>) -> Option<Tree> {
        if trees.len() <= 1 {
            return trees.pop();
        }
        let right = trees.split_off(trees.len() / 2);
        let (left, right) = (self.join(head, trees)?, self.join(head, right)?);
        Some(self.branch(head, left, right))
    }
}
