//! What Λ demands of a frame.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::kernel::{Formula, Kernel, Op, Sort, Symbol};
use crate::theory::validity::valid_on;
use crate::theory::{Countermodel, Model, Vocabulary, World};

/// The default demands nothing.
#[derive(Clone, Default)]
pub struct Demands {
    /// Valid under every valuation.
    pub axioms: Vec<Formula>,
    /// Total functions from the worlds of their arguments.
    pub functions: Vec<Op>,
    /// Nothing is lost by letting the `n`th distinct constant of a sort name world `n`, and
    /// certificates rely on it.
    pub distinct: BTreeMap<Sort, Vec<Symbol>>,
}

impl Demands {
    pub fn of(kernel: &Kernel) -> Self {
        let signature = &kernel.signature;
        let mut distinct = BTreeMap::<_, Vec<_>>::new();
        for symbol in signature.symbols().filter(|&symbol| signature.symbol(symbol).distinct_group.is_some()) {
            distinct.entry(signature.symbol(symbol).sort).or_default().push(symbol);
        }
        Self {
            axioms: kernel.axioms().iter().map(|&axiom| kernel.statement(axiom)).collect(),
            functions: signature.ops().filter(|&op| signature.op(op).functional).collect(),
            distinct,
        }
    }

    /// The frame with nothing but the worlds of the distinct constants.
    pub fn bare_frame(&self) -> Model {
        let mut frame = Model::default();
        for (&sort, constants) in &self.distinct {
            frame.grow(sort, constants.len() as u32);
            constants.iter().zip(0..).for_each(|(&constant, world)| frame.name(constant, world));
        }
        frame
    }

    /// The formula, on condition that the distinct constants in it name different worlds.
    pub fn given_distinctness(&self, kernel: &mut Kernel, formula: Formula) -> Formula {
        if self.distinct.is_empty() {
            return formula;
        }
        let (used, sort) = (Vocabulary::of(kernel, [formula]).symbols, kernel.sort(formula));
        let mut weakened = formula;
        for constants in self.distinct.values() {
            let mut earlier = None;
            for &constant in constants.iter().filter(|constant| used.contains(constant)) {
                let atom = kernel.atom(constant);
                if let Some(others) = earlier {
                    let clash = kernel.at(sort, constant, others);
                    weakened = kernel.or(clash, weakened);
                }
                earlier = Some(earlier.map_or(atom, |others| kernel.or(others, atom)));
            }
        }
        weakened
    }

    /// Turns a countermodel of [`Demands::given_distinctness`] into one of `formula` on a frame of
    /// Λ, if that takes no more than adding and renumbering worlds.
    pub fn adopt(&self, kernel: &Kernel, found: Countermodel, formula: Formula, mut fuel: u64) -> Option<Countermodel> {
        let used = Vocabulary::of(kernel, self.axioms.iter().copied().chain([formula]));
        let found = Countermodel { formula, ..found };
        let found = if self.distinct.is_empty() { found } else { self.renumber(kernel, &found)? };
        let mut functions = self.functions.iter().filter(|op| used.ops.contains(op));
        let fits = functions.all(|&op| is_function(kernel, &found.model, op))
            && self.axioms.iter().all(|&axiom| valid_on(kernel, &found.model, axiom, &mut fuel).is_ok())
            && found.is_genuine(kernel);
        fits.then_some(found)
    }

    fn renumber(&self, kernel: &Kernel, found: &Countermodel) -> Option<Countermodel> {
        let Countermodel { model: old, formula, world } = found;
        let (used, signature) = (Vocabulary::of(kernel, [*formula]), &kernel.signature);
        let mut numbers = FxHashMap::default();
        for (&sort, constants) in &self.distinct {
            let mut taken = FxHashSet::default();
            for (&constant, number) in constants.iter().zip(0..).filter(|pair| used.symbols.contains(pair.0)) {
                let is_shared = numbers.insert((sort, old.named(constant)), number).is_some();
                if is_shared {
                    return None;
                }
                taken.insert(number);
            }
            let others: Vec<_> = (0..old.size(sort)).filter(|&world| !numbers.contains_key(&(sort, world))).collect();
            numbers.extend(others.into_iter().map(|world| (sort, world)).zip((0..).filter(|n| !taken.contains(n))));
        }
        let number = |sort: Sort, world: World| numbers.get(&(sort, world)).copied().unwrap_or(world);
        let mut model = self.bare_frame();
        signature.sorts().for_each(|sort| model.grow(sort, old.size(sort)));
        for op in old.ops() {
            let info = signature.op(op);
            for (source, targets) in old.rows(op) {
                let targets: Vec<_> = info.args.iter().zip(targets).map(|(&sort, &to)| number(sort, to)).collect();
                model.relate(op, number(info.result, source), &targets);
            }
        }
        for &symbol in &used.symbols {
            let sort = signature.symbol(symbol).sort;
            old.truths(symbol).iter().for_each(|&world| model.make_true(symbol, number(sort, world)));
            model.name(symbol, number(sort, old.named(symbol)));
        }
        Some(Countermodel { model, formula: *formula, world: number(kernel.sort(*formula), *world) })
    }
}

pub fn is_function(kernel: &Kernel, frame: &Model, op: Op) -> bool {
    let sizes = kernel.signature.op(op).args.iter().map(|&sort| frame.size(sort) as usize);
    let mut defined = FxHashSet::default();
    frame.rows(op).all(|(_, targets)| defined.insert(targets)) && defined.len() == sizes.fold(1, usize::saturating_mul)
}
