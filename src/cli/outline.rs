//! `outline`: what a file defines, and as JSON all that the front end learns of it.

use std::collections::BTreeSet;
use std::sync::Arc;

use serde_json::{Value, json};

use super::arguments::{Format, OutlineArguments};
use super::check::WARNINGS_DENIED;
use super::console::Console;
use super::progress::SearchBars;
use crate::diagnostic::place_fields;
use crate::elab::{self, Checked, NameDefinition, NameKind, SourceAnalysis};
use crate::error::{Attempt, Error, Result, Status};
use crate::kernel::Sort;
use crate::project::Project;
use crate::source::{Disk, SourceFile, visible};
use crate::theory::Theory;

/// The index of the file that was asked about.
const OWN_FILE: usize = 0;

pub fn run(arguments: &OutlineArguments, project: &Project, console: &Console) -> Result<Status> {
    let options = elab::CheckOptions {
        observer: Some(Arc::new(SearchBars)),
        analyse: true,
        ..elab::CheckOptions::with_budget(project.config.budget)
    };
    let checked = elab::check(&arguments.file, &Disk, &options).to("read", &arguments.file)?;
    let outliner = Outliner::of(&checked);
    console.print(match arguments.format {
        Format::Text => outliner.text(),
        Format::Json => outliner.json(),
    })?;
    for diagnostic in &checked.diagnostics {
        console.tell(&format!("{}\n", diagnostic.render(&checked.sources, console.err.0).trim_end()));
    }
    if checked.theory.is_none() {
        return Err(Error::rejected("the file did not check, so its outline may be incomplete"));
    }
    if project.config.deny_warnings && !checked.diagnostics.is_empty() {
        return Err(Error::rejected(WARNINGS_DENIED));
    }
    Ok(Status::Fine)
}

struct Outliner<'a> {
    analysis: &'a SourceAnalysis,
    sources: &'a [SourceFile],
    theory: &'a Theory,
}

impl<'a> Outliner<'a> {
    fn of(checked: &'a Checked) -> Self {
        let analysis = checked.analysis.as_ref().expect("it was asked for, and nothing cancels the check");
        Self { analysis, sources: &checked.sources, theory: checked.theory_so_far() }
    }

    /// One line for each declared name.
    fn text(&self) -> String {
        let mut text = String::new();
        for definition in &self.analysis.definitions {
            let is_local = matches!(definition.kind, NameKind::Parameter | NameKind::Premise | NameKind::Step);
            let Some(site) = definition.site.filter(|site| site.file == OWN_FILE) else { continue };
            if is_local || definition.kind == NameKind::File {
                continue;
            }
            let number = self.sources[OWN_FILE].line(site.span.start);
            let mut line = format!("{number:>4}  {}", definition.kind.as_str());
            if definition.kind != NameKind::Numerals {
                line += &format!(" {}", definition.name);
            }
            if let Some(description) = self.description(definition) {
                line += &format!(" : {description}");
            }
            if definition.is_derived == Some(false) {
                line += "  (not derived)";
            }
            text += &visible(&line);
            text.push('\n');
        }
        text
    }

    /// Its statement, or else its sorts.
    fn description(&self, definition: &NameDefinition) -> Option<String> {
        if let Some(statement) = definition.statement {
            let statement = self.theory.show(statement);
            let given = self.given(definition).join(", ");
            return Some(match definition.kind {
                _ if given.is_empty() => statement,
                NameKind::Rule => format!("from {given} to {statement}"),
                _ => format!("{given} |- {statement}"),
            });
        }
        let sort = self.sort_name(definition.sort?);
        match &self.arguments(definition)[..] {
            _ if definition.kind == NameKind::Sort => None,
            [] => Some(sort.to_owned()),
            arguments => Some(format!("{} -> {sort}", arguments.join(", "))),
        }
    }

    fn json(&self) -> String {
        let (source, tree) = (&self.sources[OWN_FILE], &self.analysis.trees[OWN_FILE]);
        let mut lines = String::new();
        let mut add = |object: Value| lines += &format!("{object}\n");

        add(json!({ "type": "file", "file": source.name, "encoding": source.encoding().name() }));
        for (id, node) in tree.nodes.iter().enumerate() {
            let saved = source.saved_range(node.span);
            add(json!({
                "type": "node", "id": id, "kind": node.kind, "parent": node.parent,
                "start_byte": saved.start, "end_byte": saved.end,
            }));
        }
        for token in &tree.tokens {
            add(json!({
                "type": "token", "kind": token.kind, "text": source.saved_text(token.saved.clone()),
                "parent": token.parent, "start_byte": token.saved.start, "end_byte": token.saved.end,
            }));
        }
        for id in self.definitions_of_interest() {
            add(self.definition_object(id));
        }
        for one in self.analysis.uses.iter().filter(|one| one.site.file == OWN_FILE) {
            let saved = source.saved_range(one.site.span);
            add(
                json!({ "type": "use", "definition": one.definition, "start_byte": saved.start, "end_byte": saved.end }),
            );
        }
        lines
    }

    /// Those that the file makes or uses, and what their notations stand for.
    fn definitions_of_interest(&self) -> BTreeSet<usize> {
        let definitions = &self.analysis.definitions;
        let is_own = |id: &usize| definitions[*id].site.is_some_and(|site| site.file == OWN_FILE);
        let mut ids: BTreeSet<usize> = (0..definitions.len()).filter(is_own).collect();
        ids.extend(self.analysis.uses.iter().filter(|one| one.site.file == OWN_FILE).map(|one| one.definition));
        let meant: Vec<usize> = ids.iter().filter_map(|&id| definitions[id].stands_for).collect();
        ids.extend(meant);
        ids
    }

    fn definition_object(&self, id: usize) -> Value {
        let definition = &self.analysis.definitions[id];
        let object = json!({
            "type": "definition",
            "id": id,
            "kind": definition.kind.as_str(),
            "name": definition.name,
            "sort": definition.sort.map(|sort| self.sort_name(sort)),
            "arguments": self.arguments(definition),
            "stands_for": definition.stands_for,
            "given": self.given(definition),
            "statement": definition.statement.map(|statement| self.theory.show(statement)),
            "derived": definition.is_derived,
        });
        match definition.site {
            Some(site) => place_fields(object, &self.sources[site.file], site.span),
            None => object,
        }
    }

    fn sort_name(&self, sort: Sort) -> &'a str {
        self.theory.kernel.signature.sort_name(sort)
    }

    fn arguments(&self, definition: &NameDefinition) -> Vec<&'a str> {
        definition.arguments.iter().map(|&sort| self.sort_name(sort)).collect()
    }

    fn given(&self, definition: &NameDefinition) -> Vec<String> {
        definition.given.iter().map(|&formula| self.theory.show(formula)).collect()
    }
}
