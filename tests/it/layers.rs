//! The modules point one way, as the table in `docs/architecture.md` says.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use syn::visit::Visit;
use syn::{Attribute, Item, ItemUse, UseTree};

use crate::support::repository;

/// A path from the crate's root, or from another crate's name.
type Names = Vec<String>;
type Graph = BTreeMap<String, BTreeSet<String>>;

/// The paths that the code of each module names, apart from its tests.
#[derive(Default)]
struct Mentions {
    module: Names,
    found: Vec<(Names, Names)>,
}

fn without_spaces(tokens: &impl ToString) -> String {
    tokens.to_string().replace(' ', "")
}

fn is_for_tests(attributes: &[Attribute]) -> bool {
    let conditions = attributes.iter().filter_map(|attribute| attribute.meta.require_list().ok());
    conditions
        .filter(|list| list.path.is_ident("cfg"))
        .any(|list| ["test", "any(test,fuzzing)"].contains(&without_spaces(&list.tokens).as_str()))
}

impl Mentions {
    fn of_crate() -> Vec<(Names, Names)> {
        let mut mentions = Self { module: vec!["crate".into()], found: Vec::new() };
        mentions.read(&fs::read_to_string(repository("src/lib.rs")).unwrap());
        mentions.found
    }

    fn read(&mut self, code: &str) {
        self.visit_file(&syn::parse_file(code).unwrap());
    }

    fn note(&mut self, path: &[String]) {
        let ups = path.iter().take_while(|name| *name == "super").count();
        let start = if ups > 0 { &self.module[..self.module.len() - ups] } else { &[] };
        self.found.push((self.module.clone(), [start, &path[ups..]].concat()));
    }

    fn note_tree(&mut self, prefix: &[String], tree: &UseTree) {
        let extended = |name: &syn::Ident| [prefix, &[name.to_string()]].concat();
        match tree {
            UseTree::Path(path) => self.note_tree(&extended(&path.ident), &path.tree),
            UseTree::Name(name) => self.note(&extended(&name.ident)),
            UseTree::Rename(rename) => self.note(&extended(&rename.ident)),
            UseTree::Glob(_) => self.note(prefix),
            UseTree::Group(group) => group.items.iter().for_each(|item| self.note_tree(prefix, item)),
        }
    }
}

impl Visit<'_> for Mentions {
    fn visit_item(&mut self, item: &Item) {
        match item {
            Item::Fn(function) if is_for_tests(&function.attrs) => {}
            Item::Use(ItemUse { attrs, .. }) if is_for_tests(attrs) => {}
            Item::Use(import) => self.note_tree(&[], &import.tree),
            Item::Mod(module) if is_for_tests(&module.attrs) => {}
            Item::Mod(module) => {
                self.module.push(module.ident.to_string());
                syn::visit::visit_item_mod(self, module);
                if module.content.is_none() {
                    let stem = repository("src").join(self.module[1..].join("/"));
                    let code =
                        fs::read_to_string(stem.with_extension("rs")).or(fs::read_to_string(stem.join("mod.rs")));
                    self.read(&code.unwrap());
                }
                self.module.pop();
            }
            _ => syn::visit::visit_item(self, item),
        }
    }

    /// A macro's arguments are not parsed, so their paths are taken from their text.
    fn visit_macro(&mut self, call: &syn::Macro) {
        self.visit_path(&call.path);
        if let Some(name) = call.path.segments.last() {
            self.note(&[format!("{}!", name.ident)]);
        }
        let text = call.tokens.to_string().replace(" :: ", "::");
        for path in text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == ':')) {
            if path.contains("::") {
                self.note(&path.split("::").map(str::to_owned).collect::<Names>());
            }
        }
    }

    /// `pub(super)` uses nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}

    fn visit_path(&mut self, path: &syn::Path) {
        self.note(&path.segments.iter().map(|segment| segment.ident.to_string()).collect::<Names>());
        syn::visit::visit_path(self, path);
    }
}

/// For each module directly inside `parent`, the other names in `parent` that it uses.
fn uses_within(mentions: &[(Names, Names)], parent: &[&str]) -> Graph {
    let child = |path: &Names| path.get(parent.len()).filter(|_| path[..parent.len()] == *parent).cloned();
    let mut graph = Graph::new();
    for (module, path) in mentions {
        if let Some(user) = child(module) {
            let used = child(path).filter(|used| *used != user);
            graph.entry(user).or_default().extend(used);
        }
    }
    graph
}

/// What is left when the modules that use no other are taken away, again and again.
fn in_circles(mut graph: Graph) -> Vec<String> {
    loop {
        let left: BTreeSet<String> = graph.keys().cloned().collect();
        graph.retain(|_, used| !used.is_disjoint(&left));
        if graph.len() == left.len() {
            return left.into_iter().collect();
        }
    }
}

/// The rows of the table of layers: a module, and those that it uses.
fn documented() -> Vec<(String, BTreeSet<String>)> {
    let page = fs::read_to_string(repository("docs/architecture.md")).unwrap();
    let rows = page.lines().skip_while(|line| !line.starts_with("| Module | Uses |")).skip(2);
    let quoted = |cell: &str| cell.split('`').skip(1).step_by(2).map(str::to_owned).collect::<Vec<_>>();
    let row = |line: &str| {
        let cells: Vec<&str> = line.split('|').collect();
        (quoted(cells[1]).remove(0), quoted(cells[2]).into_iter().collect())
    };
    rows.take_while(|line| line.starts_with('|')).map(row).collect()
}

#[test]
fn the_manual_says_what_each_module_uses() {
    assert_eq!(uses_within(&Mentions::of_crate(), &["crate"]), documented().into_iter().collect());
}

#[test]
fn each_module_uses_only_those_before_it() {
    let (graph, mut earlier) = (uses_within(&Mentions::of_crate(), &["crate"]), BTreeSet::new());
    for (module, _) in documented() {
        let later: Vec<_> = graph[&module].difference(&earlier).collect();
        assert!(later.is_empty(), "`{module}` uses {later:?}");
        earlier.insert(module);
    }
    assert!(graph["kernel"].is_empty());
    assert!(!graph["export"].contains("prover") && !graph["export"].contains("elab"), "the exporter does not search");
}

#[test]
fn the_parts_of_the_elaborator_form_no_circle() {
    let graph = uses_within(&Mentions::of_crate(), &["crate", "elab"]);
    let from_the_parent: BTreeSet<_> = graph.values().flatten().filter(|name| !graph.contains_key(*name)).collect();
    assert!(graph.len() > 10 && from_the_parent.is_empty(), "{from_the_parent:?} come from mod.rs");
    assert_eq!(in_circles(graph), [""; 0]);
}

#[test]
fn only_the_command_line_knows_of_options_and_terminals() {
    let names = "clap clap_complete clap_mangen indicatif print! println! eprint! eprintln! dbg!";
    let is_for_terminals = |path: &Names| {
        let is_a_stream =
            matches!(&path[..], [.., io, stream] if io == "io" && ["stdout", "stderr"].contains(&&**stream));
        is_a_stream || names.split(' ').any(|name| name == path[0])
    };
    let users = Mentions::of_crate().into_iter().filter(|(_, path)| is_for_terminals(path));
    assert_eq!(users.map(|(module, _)| module[1].clone()).collect::<BTreeSet<_>>(), ["cli".to_owned()].into());
}

#[test]
fn a_circle_is_found_however_it_is_written() {
    let mut mentions = Mentions { module: vec!["crate".into()], found: Vec::new() };
    mentions.read(
        "mod a { use crate::{b::X, d}; }
         mod b { mod inner { fn f(_: Vec<super::super::c::Y>) {} } }
         mod c { #[cfg(not(test))] fn g() { vec![super::e::Z]; } }
         mod e { use super::a::*; }
         mod d { pub(super) struct Z(u8); #[cfg(test)] mod tests { use crate::a; } }",
    );
    assert_eq!(in_circles(uses_within(&mentions.found, &["crate"])), ["a", "b", "c", "e"]);
}
