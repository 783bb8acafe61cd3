//! A finite frame as data, with the cases that show each axiom valid on it.

use std::collections::BTreeMap;

use super::masks::mask;
use super::table;
use super::trees::{Tree, Trees};
use crate::export::Context;
use crate::export::names::natural;
use crate::kernel::{Formula, Kind, Op, Sort, Symbol, deep};
use crate::theory::validity::{Cases, valid_on};
use crate::theory::{Model, World};

pub struct Frame {
    /// For each sort.
    pub last_worlds: Vec<World>,
    pub blocks: Trees,
    /// Each operator, with its blocks.
    pub relations: Vec<(String, String)>,
    /// For each sort, the worlds of the named constants that are not distinct.
    pub constants: Vec<Vec<String>>,
    /// Those that name another world than 0.
    pub numerals: Vec<(u64, World)>,
    pub cases: Trees,
    /// Each axiom, with its cases.
    pub axioms: Vec<(String, String)>,
    /// That all the axioms are valid, from the lemma for each.
    pub every_axiom: String,
}

impl Frame {
    pub fn new(cx: &mut Context, model: &Model) -> Self {
        let (kernel, signature) = (cx.kernel, &cx.kernel.signature);
        let (mut blocks, mut cases) = (Trees::new("blocks_"), Trees::new("cases_"));
        let relations = signature.ops().map(|op| {
            let all = products(cx, model, op).into_iter().map(block).collect();
            (cx.op(op), blocks.join("Blocks", all).map_or_else(|| "NoBlock".to_owned(), |tree| tree.text))
        });
        let relations = relations.collect();

        let is_placed = |&symbol: &Symbol| {
            let info = signature.symbol(symbol);
            info.kind == Kind::Constant && info.distinct_group.is_none() && model.named(symbol) != 0
        };
        let placed = || signature.symbols().filter(is_placed);
        let named = placed().filter(|&symbol| cx.theory.numeral_value(symbol).is_none());
        let constants = table(cx, model, named, |sort| cx.names.constants[sort.index()].1);
        let numerals =
            placed().filter_map(|symbol| Some((cx.theory.numeral_value(symbol)?, model.named(symbol)))).collect();

        let axioms = kernel.axioms().iter().enumerate();
        let axioms = axioms
            .map(|(at, &axiom)| (cx.axiom(at), validity(cx, model, kernel.statement(axiom), &mut cases)))
            .collect();
        let every_axiom = cx.every_axiom("fun s φ => valid_on (finite_frame D) φ", |at| format!("valid_{}", at + 1));
        let last_worlds = signature.sorts().map(|sort| model.size(sort) - 1).collect();
        Self { last_worlds, blocks, relations, constants, numerals, cases, axioms, every_axiom }
    }
}

/// The relation as a union of products: the sources for each list of sets of targets.
fn products(cx: &Context, model: &Model, op: Op) -> BTreeMap<Vec<Vec<World>>, Vec<World>> {
    let info = cx.kernel.signature.op(op);
    let mut rows: Vec<_> = model.rows(op).collect();
    if info.functional && rows.is_empty() {
        // No formula mentions it, so a constant function will do.
        let everything = info.args.iter().map(|&sort: &Sort| (0..model.size(sort)).collect()).collect();
        return BTreeMap::from([(everything, vec![0])]);
    }
    rows.sort_unstable();
    rows.dedup();
    let leading = info.args.len().saturating_sub(1);
    let mut products = BTreeMap::<_, Vec<_>>::new();
    for run in rows.chunk_by(|a, b| a.0 == b.0 && a.1[..leading] == b.1[..leading]) {
        let (source, targets) = run[0];
        let last = targets.last().map(|_| run.iter().map(|row| row.1[leading]).collect());
        let sets = targets[..leading].iter().map(|&target| vec![target]).chain(last);
        products.entry(sets.collect()).or_default().push(source);
    }
    products
}

fn block((targets, sources): (Vec<Vec<World>>, Vec<World>)) -> Tree {
    let opened: String = targets.iter().map(|set| format!("(target {} ", mask(set))).collect();
    Tree::leaf(format!("(Block {} {opened}no_target{})", mask(&sources), ")".repeat(targets.len())))
}

/// If the axiom is not valid there are no cases to give, and the kernel rejects the frame.
fn validity(cx: &mut Context, model: &Model, axiom: Formula, trees: &mut Trees) -> String {
    let mut by_world = valid_on(cx.kernel, model, axiom, &mut { u64::MAX }).unwrap_or_default();
    by_world.dedup();
    let by_world = by_world.iter().map(|cases| tree(cx, cases, trees)).collect();
    trees.join("Either", by_world).map_or_else(|| "Evaluate".to_owned(), |tree| tree.text)
}

fn tree(cx: &mut Context, cases: &Cases, trees: &mut Trees) -> Tree {
    let Cases::Split { question: (symbol, world), yes, no } = cases else { return Tree::leaf("Evaluate") };
    let info = cx.kernel.signature.symbol(*symbol);
    let head = match info.kind {
        Kind::Prop => format!("@OnProp Spec.Sg {} {} {world}", cx.sort(info.sort), natural(cx.number(*symbol))),
        kind => {
            let (split, term) =
                (if kind == Kind::Nominal { "OnNominal" } else { "OnVariable" }, cx.symbol_term(*symbol));
            format!("{split} {} {world}", cx.terms.pin(term))
        }
    };
    let [yes, no] = [yes, no].map(|cases| deep(|| tree(cx, cases, trees)));
    trees.branch(&head, yes, no)
}
