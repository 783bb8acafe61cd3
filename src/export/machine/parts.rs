//! Chooses where to cut long terms.
//!
//! A term is measured from its leaves up, with each part inside it counted as one node, and becomes a part itself once
//! it is too large or too tall. So no declaration is deep, and a long term that occurs twice is written once.

use rustc_hash::FxHashMap;

use super::standard::Standard;
use crate::kernel::{Formula, Kernel, Node, Op, deep};

/// A term becomes a part at this many nodes or this height.
const PART_NODES: usize = 200;
const PART_HEIGHT: usize = 24;
/// The height for one that holds a part. Its lemma nests as deep, which Coq elaborates in more than linear time.
const OUTER_PART_HEIGHT: usize = 5;

#[derive(Clone, Copy, Default)]
pub struct TermMeasure {
    nodes: usize,
    height: usize,
    pub is_part: bool,
    pub holds_part: bool,
}

pub struct PartChooser<'t> {
    kernel: &'t Kernel,
    /// A statement looks inside an application of one of these, so that is never a part.
    transparent: Vec<Op>,
    measures: FxHashMap<Formula, TermMeasure>,
}

impl<'t> PartChooser<'t> {
    pub fn new(standard: &Standard<'t>) -> Self {
        let mut transparent = vec![standard.numbers.le, standard.numbers.eq];
        if let Some(machine) = standard.machine {
            transparent.extend([machine.config, machine.compile_statement]);
        }
        Self { kernel: &standard.theory.kernel, transparent, measures: FxHashMap::default() }
    }

    pub fn measure(&mut self, term: Formula) -> TermMeasure {
        let Node::App(op) = self.kernel.node(term) else { return TermMeasure::default() };
        if let Some(&known) = self.measures.get(&term) {
            return known;
        }
        let mut measure = TermMeasure::default();
        for &arg in self.kernel.args(term) {
            let inner = deep(|| self.measure(arg));
            let (nodes, height) = if inner.is_part { (0, 0) } else { (inner.nodes, inner.height) };
            measure.nodes += nodes + 1;
            measure.height = measure.height.max(height + 1);
            measure.holds_part |= inner.is_part || inner.holds_part;
        }
        let tallest = if measure.holds_part { OUTER_PART_HEIGHT } else { PART_HEIGHT };
        let is_large = measure.nodes >= PART_NODES || measure.height >= tallest;
        measure.is_part = is_large && !self.transparent.contains(&op);
        self.measures.insert(term, measure);
        measure
    }
}
