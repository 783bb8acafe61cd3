//! A countermodel in the user's names, as text, JSON or Graphviz.

use std::collections::BTreeMap;
use std::fmt::Write;

use serde::{Deserialize, Serialize};

/// How many entries of one list a message shows. JSON and Graphviz have them all.
const SHOWN: usize = 24;

/// Its fields are the JSON format.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Picture {
    /// The world where the formula is false.
    pub fails_at: String,
    pub sorts: Vec<WorldSet>,
    pub relations: Vec<Rows>,
    /// The worlds where each prop is true.
    pub props: Vec<WorldSet>,
    /// The world of each constant, nominal and free variable.
    pub names: Vec<Named>,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct WorldSet {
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
