//! A countermodel in the user's names, as text, JSON or Graphviz.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::{Countermodel, Theory, Vocabulary, World};
use crate::kernel::{Formula, Kind, Sort, Symbol};

/// How many entries of one list a message shows. JSON and Graphviz have them all.
const SHOWN: usize = 24;

/// Its fields are the JSON format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Picture {
    /// The world where the formula is false.
    pub fails_at: String,
    pub sorts: Vec<Worlds>,
    pub relations: Vec<Rows>,
    /// The worlds where each prop is true.
    pub props: Vec<Worlds>,
    /// The world of each constant, nominal and free variable.
    pub names: Vec<Named>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Worlds {
    pub name: String,
    pub worlds: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Rows {
    pub name: String,
    /// A world of the result sort, then one for each argument.
    pub rows: Vec<Vec<String>>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Named {
    pub name: String,
    pub world: String,
}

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
        let sorts = used.sorts.iter().map(|&sort| Worlds {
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
                props.push(Worlds { name, worlds });
            } else {
                names.push(Named { name, world: label(info.sort, model.named(symbol)) });
            }
        }
        let fails_at = label(kernel.sort(*formula), *world);
        Picture { fails_at, sorts: sorts.collect(), relations: relations.collect(), props, names }
    }
}

impl Picture {
    /// For a message: one line for each sort, operator and symbol.
    pub fn text(&self) -> String {
        let sorts = self.sorts.iter().map(|sort| format!("worlds of {}: {}", sort.name, listed(&sort.worlds, "")));
        let relations = self.relations.iter().map(|relation| {
            let arrows: Vec<String> = relation.rows.iter().take(SHOWN + 1).map(|row| arrow(row)).collect();
            format!("{}: {}", relation.name, listed_of(&arrows, relation.rows.len(), "empty"))
        });
        let props = self.props.iter().map(|prop| match prop.worlds.len() {
            0 => format!("{} is true nowhere", prop.name),
            _ => format!("{} is true at {}", prop.name, listed(&prop.worlds, "")),
        });
        let names = self.names.iter().map(|named| format!("{} names {}", named.name, named.world));
        let mut text = format!("it is false at {} in this model:", self.fails_at);
        for lines in [sorts.collect::<Vec<_>>(), relations.collect(), props.collect(), names.collect()] {
            lines.iter().take(SHOWN).for_each(|line| text.extend(["\n  ", line]));
            if lines.len() > SHOWN {
                let _ = write!(text, "\n  … and {} more", lines.len() - SHOWN);
            }
        }
        text
    }

    /// A cluster for each sort, and a double ring round the failing world. A row with several
    /// targets passes through a dot, from which numbered edges lead to them.
    pub fn graphviz(&self) -> String {
        let mut marks: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        let props = self.props.iter().flat_map(|prop| prop.worlds.iter().map(|world| (world, &prop.name)));
        let nullary = self.relations.iter().flat_map(|relation| {
            relation.rows.iter().filter(|row| row.len() == 1).map(|row| (&row[0], &relation.name))
        });
        for (world, mark) in self.names.iter().map(|named| (&named.world, &named.name)).chain(props).chain(nullary) {
            marks.entry(world).or_default().push(mark);
        }
        let mut lines = vec!["digraph countermodel {".to_owned()];
        for (at, sort) in self.sorts.iter().enumerate() {
            lines.push(format!("  subgraph cluster_{at} {{\n    label=\"{}\";", escaped(&sort.name)));
            for world in &sort.worlds {
                let marks = marks.get(world.as_str()).map(|marks| format!("\\n{}", escaped(&marks.join(", "))));
                let ring = if *world == self.fails_at { ", peripheries=2" } else { "" };
                lines.push(format!("    {world} [label=\"{world}{}\"{ring}];", marks.unwrap_or_default()));
            }
            lines.push("  }".to_owned());
        }
        let rows = self.relations.iter().flat_map(|relation| relation.rows.iter().map(|row| (&relation.name, row)));
        for (at, (name, row)) in rows.enumerate() {
            let Some((source, targets)) = row.split_first() else { continue };
            let name = escaped(name);
            match targets {
                [] => {}
                [target] => lines.push(format!("  {source} -> {target} [label=\"{name}\"];")),
                targets => {
                    lines.push(format!("  r{at} [shape=point];\n  {source} -> r{at} [label=\"{name}\", dir=none];"));
                    lines.extend(targets.iter().zip(1..).map(|(to, n)| format!("  r{at} -> {to} [label=\"{n}\"];")));
                }
            }
        }
        lines.join("\n") + "\n}\n"
    }
}

fn arrow(row: &[String]) -> String {
    match row {
        [source, target] => format!("{source} -> {target}"),
        [source, targets @ ..] if !targets.is_empty() => format!("{source} -> ({})", targets.join(", ")),
        _ => row.concat(),
    }
}

fn listed(items: &[String], if_none: &str) -> String {
    listed_of(items, items.len(), if_none)
}

fn listed_of(items: &[String], total: usize, if_none: &str) -> String {
    match total {
        0 => if_none.to_owned(),
        1..=SHOWN => items.join(", "),
        _ => format!("{}, … and {} more", items[..SHOWN].join(", "), total - SHOWN),
    }
}

fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"")
}
