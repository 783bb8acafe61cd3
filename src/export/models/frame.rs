//! A finite frame as data, with the cases that show each axiom valid on it.
//!
//! A relation is written as a union of *blocks*, each a product of one set of sources and one set of targets for each
//! argument. An axiom is valid if it is true under every valuation, which the kernel checks by a tree of questions
//! about the valuation: at each leaf, the answers so far are enough to evaluate it.

use std::collections::BTreeMap;

use super::masks::mask;
use super::trees::{DataTree, TreeCutter};
use super::valuation::table;
use crate::export::proofs::{AxiomList, Encoder};
use crate::export::term::Term;
use crate::export::term::notation::LAMBDA;
use crate::kernel::{Formula, Kernel, Kind, Op, Symbol, deep};
use crate::theory::validity::{Cases, valid_on};
use crate::theory::{Model, World};

pub struct FiniteFrame {
    /// For each sort.
    pub last_worlds: Vec<World>,
    /// The definitions `blocks_1`, `blocks_2` and so on.
    pub blocks: Vec<Term>,
    /// Each operator, with its blocks.
    pub relations: Vec<(String, Term)>,
    /// For each sort, a list of the worlds of the named constants that are not distinct.
    pub constants: Vec<Term>,
    /// A list of the numerals that name another world than 0, each with that world.
    pub numerals: Term,
    /// The definitions `cases_1`, `cases_2` and so on.
    pub cases: Vec<Term>,
    /// Each axiom, with its cases.
    pub axioms: Vec<(String, Term)>,
    /// That all the axioms are valid, from the lemma for each.
    pub every_axiom: Term,
}

impl FiniteFrame {
    pub fn new(encoder: &mut Encoder, axiom_list: &AxiomList, model: &Model) -> Self {
        let (theory, kernel, signature) = (encoder.theory, encoder.kernel, &encoder.kernel.signature);
        let mut blocks = TreeCutter::new("blocks_");
        let mut relations = Vec::new();
        for op in signature.ops() {
            let products = products(kernel, model, op);
            let all = products.iter().map(|(targets, sources)| block(sources, targets)).collect();
            relations.push((encoder.names.qualified_op(op), blocks.join("Blocks", "NoBlock", all)));
        }

        let is_placed = |&symbol: &Symbol| {
            let info = signature.symbol(symbol);
            info.kind == Kind::Constant && info.distinct_group.is_none() && model.named(symbol) != 0
        };
        let (mut named, mut numerals) = (Vec::new(), Vec::new());
        for constant in signature.symbols().filter(is_placed) {
            match theory.numeral_value(constant) {
                Some(value) => numerals.push(Term::tuple([Term::number(value), Term::number(model.named(constant))])),
                None => named.push(constant),
            }
        }

        let mut cases = TreeCutter::new("cases_");
        let mut axioms = Vec::new();
        for (position, &axiom) in kernel.axioms().iter().enumerate() {
            let tree = validity(encoder, model, kernel.statement(axiom), &mut cases);
            axioms.push((encoder.names.qualified_axiom(position), tree));
        }
        Self {
            last_worlds: signature.sorts().map(|sort| model.size(sort) - 1).collect(),
            blocks: blocks.definitions,
            relations,
            constants: table(encoder, model, named.into_iter()),
            numerals: Term::list(numerals),
            cases: cases.definitions,
            axioms,
            every_axiom: axiom_list.every(being_valid(), &|position| Term::name(format!("valid_{}", position + 1))),
        }
    }
}

/// The property of a formula that it is valid on the frame `D`.
fn being_valid() -> Term {
    let frame = Term::call("finite_frame", [Term::name("D")]);
    LAMBDA.of([Term::name("s"), Term::name("φ")], Term::call("valid_on", [frame, Term::name("φ")]))
}

/// The relation as a union of products: the sources for each list of sets of targets. Rows that differ only in their
/// last target are gathered, and then the sources that have the same sets.
fn products(kernel: &Kernel, model: &Model, op: Op) -> BTreeMap<Vec<Vec<World>>, Vec<World>> {
    let info = kernel.signature.op(op);
    let mut rows: Vec<(World, &[World])> = model.rows(op).collect();
    if info.functional && rows.is_empty() {
        // No formula mentions it, so a constant function will do.
        let everything = info.args.iter().map(|&sort| (0..model.size(sort)).collect()).collect();
        return BTreeMap::from([(everything, vec![0])]);
    }
    rows.sort_unstable();
    rows.dedup();
    let leading = info.args.len().saturating_sub(1);
    let mut products = BTreeMap::<_, Vec<_>>::new();
    for run in rows.chunk_by(|a, b| a.0 == b.0 && a.1[..leading] == b.1[..leading]) {
        let (source, targets) = run[0];
        let mut sets: Vec<Vec<World>> = targets[..leading].iter().map(|&target| vec![target]).collect();
        if !targets.is_empty() {
            sets.push(run.iter().map(|(_, targets)| targets[leading]).collect());
        }
        products.entry(sets).or_default().push(source);
    }
    products
}

fn block(sources: &[World], targets: &[Vec<World>]) -> DataTree {
    let targets = Term::chain("target", targets.iter().map(|set| mask(set)).collect(), Term::name("no_target"));
    DataTree::leaf(Term::call("Block", [mask(sources), targets]))
}

/// If the axiom is not valid there are no cases to give, and the kernel rejects the frame.
fn validity(encoder: &mut Encoder, model: &Model, axiom: Formula, cutter: &mut TreeCutter) -> Term {
    let mut unlimited_work = u64::MAX;
    let mut by_world = valid_on(encoder.kernel, model, axiom, &mut unlimited_work).unwrap_or_default();
    by_world.dedup();
    let by_world = by_world.iter().map(|cases| questions(encoder, cases, cutter)).collect();
    cutter.join("Either", "Evaluate", by_world)
}

fn questions(encoder: &mut Encoder, cases: &Cases, cutter: &mut TreeCutter) -> DataTree {
    let Cases::Split { question: (symbol, world), yes, no } = cases else {
        return DataTree::leaf(Term::name("Evaluate"));
    };
    let info = encoder.kernel.signature.symbol(*symbol);
    let about_symbol = match info.kind {
        Kind::Prop => {
            let sort = Term::name(encoder.names.qualified_sort(info.sort));
            Term::call("@OnProp", [Term::name("Spec.Sg"), sort, Term::natural(encoder.names.number(*symbol))])
        }
        Kind::Nominal => Term::call("OnNominal", [Term::name(encoder.declared_symbol(*symbol))]),
        _ => Term::call("OnVariable", [Term::name(encoder.declared_symbol(*symbol))]),
    };
    let [yes, no] = [yes, no].map(|cases| deep(|| questions(encoder, cases, cutter)));
    cutter.branch(about_symbol.apply([Term::number(world)]), yes, no)
}
