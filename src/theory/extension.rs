//! Evaluates a formula at all worlds at once, 64 to a word. In a large model that is far quicker
//! than asking world by world.

use rustc_hash::FxHashMap;

use super::{Model, Vocabulary, World};
use crate::kernel::{Formula, Kernel, Kind, Node};

/// Past this many subformulas times worlds, evaluating only what is asked for takes less memory.
const MOST_BITS: u64 = 1 << 31;

/// The worlds where a formula is true. The bits past the last world mean nothing.
pub struct Extension(Vec<u64>);

impl Extension {
    /// `None` if the formula has a quantifier, or it and the model are both huge.
    pub fn of(kernel: &Kernel, model: &Model, formula: Formula) -> Option<Self> {
        let vocabulary = Vocabulary::of(kernel, [formula]);
        let size = |part: Formula| model.size(kernel.sort(part));
        if vocabulary.formulas.iter().map(|&part| u64::from(size(part))).sum::<u64>() > MOST_BITS {
            return None;
        }
        let mut known: FxHashMap<Formula, Self> = FxHashMap::default();
        for part in vocabulary.formulas {
            let mut set = Self(vec![0; size(part).div_ceil(64) as usize]);
            match kernel.node(part) {
                Node::Bot => {}
                Node::Atom(prop) if kernel.signature.symbol(prop).kind == Kind::Prop => {
                    set.extend(model.truths(prop).iter().copied());
                }
                Node::Atom(name) => set.extend([model.named(name)]),
                Node::Not(a) => set.0 = known[&a].0.iter().map(|word| !word).collect(),
                Node::Or(a, b) => set.0 = known[&a].0.iter().zip(&known[&b].0).map(|(a, b)| a | b).collect(),
                Node::At(j, a) => set.0.fill(if known[&a].contains(model.named(j)) { u64::MAX } else { 0 }),
                Node::App(op) => {
                    let args: Vec<&Self> = kernel.args(part).iter().map(|arg| &known[arg]).collect();
                    let fits = |targets: &[World]| args.iter().zip(targets).all(|(arg, &target)| arg.contains(target));
                    set.extend(model.rows(op).filter(|(_, targets)| fits(targets)).map(|(source, _)| source));
                }
                Node::Forall(..) => return None,
            }
            known.insert(part, set);
        }
        known.remove(&formula)
    }

    pub fn contains(&self, world: World) -> bool {
        self.0[world as usize / 64] >> (world % 64) & 1 == 1
    }

    fn extend(&mut self, worlds: impl IntoIterator<Item = World>) {
        worlds.into_iter().for_each(|world| self.0[world as usize / 64] |= 1 << (world % 64));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::Logic;
    use crate::theory::Evaluator;
    use crate::theory::random::Random;

    #[test]
    fn it_agrees_with_evaluation_world_by_world() {
        for seed in 0..200 {
            let mut random = Random::new(seed, Logic::Hybrid, false);
            let (sort, mut model) = (random.sort(), random.frame(4));
            let formula = random.formula(sort, 5);
            model.grow(sort, 70);
            for symbol in random.symbols.clone() {
                let size = model.size(random.sort_of(symbol));
                match random.kernel.signature.symbol(symbol).kind {
                    Kind::Prop => (0..size).filter(|_| random.rng.bool()).for_each(|at| model.make_true(symbol, at)),
                    _ => model.name(symbol, random.rng.u32(..size)),
                }
            }
            let extension = Extension::of(&random.kernel, &model, formula).unwrap();
            let mut evaluator = Evaluator::new(&random.kernel, &model);
            assert!((0..70).all(|world| extension.contains(world) == evaluator.holds(formula, world)), "seed {seed}");
        }
    }
}
