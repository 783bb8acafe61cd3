//! The formulas and proofs of a certificate, as one hash-consed graph of applications.
//!
//! Building a term that the graph has already gives the same [`TermId`], so equal terms are stored once, however large
//! they would be as trees. Each node knows its free variables, and so any node can become a declaration that abstracts
//! over them. The two libraries share their names, so one graph would serve either kernel.

use std::hash::BuildHasher;
use std::rc::Rc;

use hashbrown::HashTable;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

/// What [`TermGraph::evident`] counts as, in nodes.
const EVIDENT_SIZE: u32 = 8;

/// The parts and the type of a term have smaller handles than the term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TermId(u32);

impl TermId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(PartialEq, Eq, Hash)]
pub enum NodeShape {
    /// The head is a name, perhaps with first arguments that are the same wherever it is used.
    Apply(Rc<str>, Box<[TermId]>),
    Variable(usize),
    /// A variable, and the body that it is bound in.
    Lambda([TermId; 2]),
    /// A term with these values for its free variables. That term becomes a declaration.
    Call(TermId, Box<[TermId]>),
    /// The term itself, as a proof of this node's statement.
    Restated([TermId; 1]),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum NodeRole {
    /// Not worth a name, or of a type that only its place can tell.
    Inline,
    /// The kernel infers its type.
    Data,
    Proof,
}

pub struct TermNode {
    pub shape: NodeShape,
    pub role: NodeRole,
    pub statement: Option<TermId>,
    /// In increasing order, so that a variable follows those in its type.
    pub free: Rc<[TermId]>,
    /// Its size as a tree, saturating.
    pub size: u32,
    /// Whether text outside the graph refers to it by name.
    pub pinned: bool,
    /// A definition among the statements that stands for it, applied to its free variables.
    pub alias: Option<Rc<str>>,
}

impl TermNode {
    pub fn parts(&self) -> &[TermId] {
        match &self.shape {
            NodeShape::Apply(_, parts) | NodeShape::Call(_, parts) => parts,
            NodeShape::Lambda(parts) => parts,
            NodeShape::Restated(parts) => parts,
            NodeShape::Variable(_) => &[],
        }
    }
}

#[derive(Default)]
pub struct TermGraph {
    nodes: Vec<TermNode>,
    table: HashTable<TermId>,
    heads: FxHashSet<Rc<str>>,
    /// The variable for each statement that is assumed somewhere.
    hypotheses: FxHashMap<TermId, TermId>,
    /// The one empty set of free variables.
    closed: Rc<[TermId]>,
}

impl std::ops::Index<TermId> for TermGraph {
    type Output = TermNode;

    fn index(&self, term: TermId) -> &TermNode {
        &self.nodes[term.index()]
    }
}

impl TermGraph {
    pub fn count(&self) -> usize {
        self.nodes.len()
    }

    pub fn all(&self) -> impl DoubleEndedIterator<Item = TermId> + use<> {
        (0..self.nodes.len() as u32).map(TermId)
    }

    pub fn word(&mut self, text: &str) -> TermId {
        self.inline(text, &[])
    }

    /// The proof of an equation that the kernel must compute, which costs it several words' time.
    pub fn evident(&mut self) -> TermId {
        let evident = self.word("evident");
        self.nodes[evident.index()].size = EVIDENT_SIZE;
        evident
    }

    pub fn inline(&mut self, head: &str, args: &[TermId]) -> TermId {
        self.apply(head, args, NodeRole::Inline, None)
    }

    pub fn data(&mut self, head: &str, args: &[TermId]) -> TermId {
        self.apply(head, args, NodeRole::Data, None)
    }

    pub fn proof(&mut self, head: &str, args: &[TermId], statement: TermId) -> TermId {
        self.apply(head, args, NodeRole::Proof, Some(statement))
    }

    /// A lemma whose one premise is an equation that the kernel computes.
    pub fn by_computation(&mut self, lemma: &str, statement: TermId) -> TermId {
        let evident = self.evident();
        self.proof(lemma, &[evident], statement)
    }

    pub fn list(&mut self, cons: &str, nil: &str, items: &[TermId]) -> TermId {
        let nil = self.word(nil);
        items.iter().rev().fold(nil, |rest, &item| self.inline(cons, &[item, rest]))
    }

    /// A new variable of this type.
    pub fn variable(&mut self, statement: TermId) -> TermId {
        self.intern(NodeShape::Variable(self.count()), NodeRole::Inline, Some(statement))
    }

    /// The one variable that stands for any proof of the statement.
    pub fn hypothesis(&mut self, statement: TermId) -> TermId {
        if let Some(&known) = self.hypotheses.get(&statement) {
            return known;
        }
        let variable = self.variable(statement);
        self.hypotheses.insert(statement, variable);
        variable
    }

    pub fn lambda(&mut self, variable: TermId, body: TermId) -> TermId {
        self.intern(NodeShape::Lambda([variable, body]), NodeRole::Inline, None)
    }

    /// `body` as a function of the variables, and so a proof of `statement`.
    pub fn abstraction(&mut self, variables: &[TermId], body: TermId, statement: TermId) -> TermId {
        let function = variables.iter().rev().fold(body, |body, &variable| self.lambda(variable, body));
        self.intern(NodeShape::Restated([function]), NodeRole::Proof, Some(statement))
    }

    /// `callee` with some of its free variables replaced. A proof is given its new statement.
    pub fn call(&mut self, callee: TermId, values: &FxHashMap<TermId, TermId>, statement: Option<TermId>) -> TermId {
        let value = |variable: &TermId| *values.get(variable).unwrap_or(variable);
        if matches!(self[callee].shape, NodeShape::Variable(_)) {
            return value(&callee);
        }
        let values: Box<[TermId]> = self[callee].free.iter().map(value).collect();
        if *values == *self[callee].free {
            return callee;
        }
        let role = if statement.is_some() { NodeRole::Proof } else { NodeRole::Inline };
        self.intern(NodeShape::Call(callee, values), role, statement)
    }

    /// Makes the term a declaration, and gives its name.
    pub fn pin(&mut self, term: TermId) -> String {
        self.nodes[term.index()].pinned = true;
        self.name(term)
    }

    /// Makes the term a declaration, which then counts as one word wherever it stands.
    pub fn pin_as_word(&mut self, term: TermId) {
        let node = &mut self.nodes[term.index()];
        (node.pinned, node.size) = (true, 1);
    }

    pub fn alias(&mut self, term: TermId, name: &str) {
        let node = &mut self.nodes[term.index()];
        node.alias = Some(name.into());
        node.size = 1;
    }

    pub fn name(&self, term: TermId) -> String {
        let node = &self[term];
        if let Some(alias) = &node.alias {
            return alias.to_string();
        }
        let prefix = match (&node.shape, node.role, node.pinned) {
            (NodeShape::Variable(_), ..) => "v",
            // Sections mention a pinned term where the user's names are in scope.
            (_, NodeRole::Proof, true) => "_d",
            (_, NodeRole::Proof, false) => "d",
            (_, _, true) => "_f",
            (_, _, false) => "f",
        };
        format!("{prefix}{}", term.0)
    }

    fn apply(&mut self, head: &str, args: &[TermId], role: NodeRole, statement: Option<TermId>) -> TermId {
        let head = match self.heads.get(head) {
            Some(known) => known.clone(),
            None => {
                let new: Rc<str> = head.into();
                self.heads.insert(new.clone());
                new
            }
        };
        self.intern(NodeShape::Apply(head, args.into()), role, statement)
    }

    fn intern(&mut self, shape: NodeShape, role: NodeRole, statement: Option<TermId>) -> TermId {
        let hash_of = |shape: &NodeShape, statement: Option<TermId>| FxBuildHasher.hash_one((shape, statement));
        let hash = hash_of(&shape, statement);
        let is_it = |&other: &TermId| self[other].shape == shape && self[other].statement == statement;
        if let Some(&found) = self.table.find(hash, is_it) {
            return found;
        }
        let term = TermId(self.count() as u32);
        let free = self.closed.clone();
        let mut node = TermNode { shape, role, statement, free, size: 1, pinned: false, alias: None };
        node.size = node.parts().iter().fold(1, |size: u32, &part| size.saturating_add(self[part].size));
        node.free = self.free_in(term, &node);
        self.nodes.push(node);
        let nodes = &self.nodes;
        self.table.insert_unique(hash, term, |term| hash_of(&nodes[term.index()].shape, nodes[term.index()].statement));
        term
    }

    /// The free variables of a new node. Most nodes have just those of one of their parts, and then share its set.
    fn free_in(&self, term: TermId, node: &TermNode) -> Rc<[TermId]> {
        let sets = node.parts().iter().chain(&node.statement).map(|&part| &self[part].free);
        let largest = sets.clone().max_by_key(|set| set.len()).unwrap_or(&self.closed);
        let others = sets.filter(|set| !Rc::ptr_eq(set, largest)).flat_map(|set| set.iter().copied());
        let mut free: Vec<TermId> = others.filter(|variable| largest.binary_search(variable).is_err()).collect();
        if free.is_empty() && !matches!(node.shape, NodeShape::Variable(_) | NodeShape::Lambda(_)) {
            return largest.clone();
        }
        free.extend(largest.iter());
        match node.shape {
            NodeShape::Variable(_) => free.push(term),
            NodeShape::Lambda([bound, _]) => free.retain(|&variable| variable != bound),
            _ => {}
        }
        free.sort();
        free.dedup();
        free.into()
    }
}
