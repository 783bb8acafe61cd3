//! Cuts the graph of terms into declarations that are shallow, small and few.
//!
//! A declaration costs Lean as much as several nested applications, so a term is named only where it is shared enough
//! to pay for that, or where it would lie too deep. A first pass goes down from the pinned terms, counts how often and
//! how deep each term would be written out, and chooses names. A second goes back up, and drops the names that do not
//! pay now that the parts of their terms are mere names. A named term is abstracted over its free variables, and is
//! declared after all that it uses.

use super::graph::{NodeRole, NodeShape, TermGraph, TermId, TermNode};
use crate::export::term::notation::LAMBDA;
use crate::export::term::{Term, TermPrinter};
use crate::kernel::deep;

/// The cost of a declaration, in nodes of a term. A proof also has to spell out its statement.
const DATA_COST: u32 = 8;
const PROOF_COST: u32 = 14;
const MAX_DEPTH: u32 = 48;
const MAX_NODES: u32 = 400;

/// A named term. It is printed at once, since a large certificate's terms would take far more room as trees.
pub struct NamedTerm {
    /// How many terms the graph had before this one.
    pub position: usize,
    pub name: String,
    pub is_proof: bool,
    /// Each after a space.
    pub binders: String,
    pub statement: Option<String>,
    pub body: String,
}

/// How a term is used by the declarations after it.
#[derive(Clone, Copy, Default)]
struct Usage {
    count: u32,
    depth: u32,
    /// The last declaration that would hold it.
    owner: u32,
    named: bool,
    /// Whether only its repetition asks for the name.
    optional: bool,
}

/// The declarations that the pinned terms need, each after those it uses.
pub fn declarations(graph: &TermGraph, print: TermPrinter) -> Vec<NamedTerm> {
    let mut usages = choose_names(graph);
    drop_needless_names(graph, &mut usages);
    let declared = graph.all().filter(|&term| usages[term.index()].named && graph[term].alias.is_none());
    let mut unfolder = Unfolder { graph, usages: &usages, shared: vec![None; graph.count()] };
    declared.map(|term| unfolder.declaration(term, print)).collect()
}

fn cost(node: &TermNode) -> u32 {
    if node.role == NodeRole::Proof { PROOF_COST } else { DATA_COST }
}

fn pays_to_name(node: &TermNode, count: u32, size: u32) -> bool {
    size > 1 && count.saturating_sub(1).saturating_mul(size) > cost(node)
}

/// Goes from the top down, and so has to take each term for as large as its whole tree.
fn choose_names(graph: &TermGraph) -> Vec<Usage> {
    let mut usages = vec![Usage::default(); graph.count()];
    let mut nodes_in = vec![0; graph.count()];
    for term in graph.all().rev() {
        let (node, mut own) = (&graph[term], usages[term.index()]);
        let is_used = own.count > 0 || own.named || node.pinned;
        if !is_used || matches!(node.shape, NodeShape::Variable(_)) {
            continue;
        }
        let can_be_named = node.role != NodeRole::Inline;
        let is_crowded = node.size > cost(node) && (own.depth > MAX_DEPTH || nodes_in[own.owner as usize] > MAX_NODES);
        let is_required = own.named || node.pinned || node.alias.is_some() || (can_be_named && is_crowded);
        own.optional = !is_required && can_be_named && pays_to_name(node, own.count, node.size);
        own.named = is_required || own.optional;
        usages[term.index()] = own;
        if node.alias.is_some() {
            continue;
        }

        // A declaration is written once, with its statement and the types of its binders.
        let mut header = Vec::new();
        if own.named {
            own = Usage { count: 1, depth: 0, owner: term.index() as u32, ..own };
            header.extend(node.free.iter().filter_map(|&variable| graph[variable].statement));
            header.extend(node.statement);
        }
        nodes_in[own.owner as usize] += 1;
        for part in node.parts().iter().chain(&header) {
            let part = &mut usages[part.index()];
            part.count = part.count.saturating_add(own.count);
            part.depth = part.depth.max(own.depth + 1);
            part.owner = own.owner;
        }
        if let NodeShape::Call(callee, _) = node.shape {
            usages[callee.index()].named = true;
        }
    }
    usages
}

/// Goes back up, now that it is known which parts of a term are mere names.
fn drop_needless_names(graph: &TermGraph, usages: &mut [Usage]) {
    let mut sizes = vec![0; graph.count()];
    for term in graph.all() {
        let (node, own) = (&graph[term], &mut usages[term.index()]);
        let parts = node.parts().iter().map(|part| sizes[part.index()]);
        let size = if node.parts().is_empty() { node.size } else { parts.fold(1, u32::saturating_add) };
        if own.optional && !pays_to_name(node, own.count, size) {
            own.named = false;
        }
        sizes[term.index()] = if own.named { 1 + node.free.len() as u32 } else { size };
    }
}

/// Unfolds nodes of the graph into trees, down to those that have names.
struct Unfolder<'a> {
    graph: &'a TermGraph,
    usages: &'a [Usage],
    /// The trees of the nodes that are written more than once.
    shared: Vec<Option<Term>>,
}

impl Unfolder<'_> {
    fn declaration(&mut self, term: TermId, print: TermPrinter) -> NamedTerm {
        let node = &self.graph[term];
        let binders: Vec<Term> = node.free.iter().map(|&variable| self.binder(variable)).collect();
        NamedTerm {
            position: term.index(),
            name: self.graph.name(term),
            is_proof: node.role == NodeRole::Proof,
            binders: print.arguments(&binders),
            statement: node.statement.map(|statement| print.term(&self.reference(statement))),
            body: print.term(&self.body(term)),
        }
    }

    fn binder(&mut self, variable: TermId) -> Term {
        let name = self.reference(variable);
        match self.graph[variable].statement {
            Some(statement) => name.typed(self.reference(statement)),
            None => name,
        }
    }

    /// The term's name if it has one, and otherwise the term.
    fn reference(&mut self, term: TermId) -> Term {
        if let Some(known) = &self.shared[term.index()] {
            return known.clone();
        }
        let usage = self.usages[term.index()];
        let tree = if usage.named { self.call(term, &self.graph[term].free) } else { deep(|| self.body(term)) };
        if usage.count != 1 {
            self.shared[term.index()] = Some(tree.clone());
        }
        tree
    }

    fn body(&mut self, term: TermId) -> Term {
        let graph = self.graph;
        match &graph[term].shape {
            NodeShape::Apply(head, args) => Term::head(head.clone()).apply(args.iter().map(|&arg| self.reference(arg))),
            NodeShape::Call(callee, values) => self.call(*callee, values),
            NodeShape::Variable(_) => Term::name(graph.name(term)),
            &NodeShape::Lambda([variable, body]) => LAMBDA.of([self.reference(variable)], self.reference(body)),
            &NodeShape::Restated([inner]) => self.reference(inner),
        }
    }

    fn call(&mut self, declared: TermId, values: &[TermId]) -> Term {
        Term::name(self.graph.name(declared)).apply(values.iter().map(|&value| self.reference(value)))
    }
}
