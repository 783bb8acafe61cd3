//! Puts a countermodel into the user's names.

use std::collections::{BTreeMap, BTreeSet};

use super::{Countermodel, Theory, Vocabulary, World};
use crate::diagnostic::{Named, Picture, Rows, WorldSet};
use crate::kernel::{Formula, Kind, Sort, Symbol};

impl Theory {
    /// Shows the formula's own symbols, and whatever else the model relates or the axioms name.
    pub fn picture(&self, countermodel: &Countermodel) -> Picture {
        let kernel = &self.kernel;
        let mut constants =
            Vocabulary::of(kernel, kernel.axioms().iter().map(|&axiom| kernel.statement(axiom))).symbols;
        constants.retain(|&symbol| kernel.signature.symbol(symbol).kind == Kind::Constant);
        self.picture_with(countermodel, &[], &constants)
    }

    /// Shows the symbols of some other formulas and these constants, in place of those of the axioms.
    pub fn picture_with(
        &self,
        countermodel: &Countermodel,
        others: &[Formula],
        constants: &BTreeSet<Symbol>,
    ) -> Picture {
        let Countermodel { model, formula, world } = countermodel;
        let (kernel, signature) = (&self.kernel, &self.kernel.signature);
        let mut used = Vocabulary::of(kernel, others.iter().copied().chain([*formula]));
        used.symbols.extend(constants);
        used.ops.extend(model.ops());
        used.sorts.extend(used.symbols.iter().map(|&symbol| signature.symbol(symbol).sort));
        used.sorts
            .extend(used.ops.iter().flat_map(|&op| signature.op(op).args.iter().chain([&signature.op(op).result])));

        // Numbering runs on across the sorts, so that no two worlds share a name.
        let mut first = BTreeMap::new();
        used.sorts.iter().fold(0, |next, &sort| {
            first.insert(sort, next);
            next + u64::from(model.size(sort))
        });
        let label = |sort: Sort, world: World| format!("w{}", first[&sort] + u64::from(world));
        let sorts = used.sorts.iter().map(|&sort| WorldSet {
            name: signature.sort_name(sort).to_owned(),
            worlds: (0..model.size(sort)).map(|world| label(sort, world)).collect(),
        });
        let relations = used.ops.iter().map(|&op| {
            let info = signature.op(op);
            let row = |(source, targets): (World, &[World])| {
                let targets = info.args.iter().zip(targets).map(|(&sort, &target)| label(sort, target));
                [label(info.result, source)].into_iter().chain(targets).collect()
            };
            let mut rows: Vec<_> = model.rows(op).collect();
            rows.sort_unstable();
            Rows { name: info.name.clone(), rows: rows.into_iter().map(row).collect() }
        });
        let (mut props, mut names) = (Vec::new(), Vec::new());
        for &symbol in &used.symbols {
            let info = signature.symbol(symbol);
            let name = info.name.clone();
            if info.kind == Kind::Prop {
                let worlds = model.truths(symbol).iter().map(|&world| label(info.sort, world)).collect();
                props.push(WorldSet { name, worlds });
            } else {
                names.push(Named { name, world: label(info.sort, model.named(symbol)) });
            }
        }
        let fails_at = label(kernel.sort(*formula), *world);
        Picture { fails_at, sorts: sorts.collect(), relations: relations.collect(), props, names }
    }
}
