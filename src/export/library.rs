//! The metatheory, built into the binary, and the project files that go with linked certificates.

use std::sync::LazyLock;

use askama::Template;
use rustc_hash::FxHashSet;

use super::{LEAN_TOOLCHAIN, Target};

include!(concat!(env!("OUT_DIR"), "/library.rs"));

pub struct LibraryFile {
    pub name: &'static str,
    /// From the folder of its target's certificates.
    pub path: String,
    pub text: &'static str,
    pub imports: Vec<&'static str>,
}

/// Every file of a target's library, by name.
pub fn library(target: Target) -> &'static [LibraryFile] {
    static LEAN_FILES: LazyLock<Vec<LibraryFile>> = LazyLock::new(|| read(Target::Lean, LEAN));
    static COQ_FILES: LazyLock<Vec<LibraryFile>> = LazyLock::new(|| read(Target::Coq, COQ));
    match target {
        Target::Lean => &LEAN_FILES,
        Target::Coq => &COQ_FILES,
    }
}

fn read(target: Target, table: &[(&'static str, &'static str)]) -> Vec<LibraryFile> {
    let file = |&(name, text): &(&'static str, &'static str)| {
        let imports = imports(target, text);
        LibraryFile { name, path: format!("HML/{name}.{}", target.extension()), text, imports }
    };
    table.iter().map(file).collect()
}

/// The names of the library files that a certificate, or another library file, imports.
pub fn imports(target: Target, text: &str) -> Vec<&str> {
    let lines = text.lines().filter_map(|line| imported_by(target, line));
    lines.flat_map(|names| names.trim_end().trim_end_matches('.').split_whitespace()).collect()
}

/// The names after the keywords, if the line imports library files.
fn imported_by(target: Target, line: &str) -> Option<&str> {
    match target {
        Target::Lean => line.trim_start_matches("public ").strip_prefix("import HML."),
        Target::Coq => Some(line.strip_prefix("From HML Require ")?.split_once(' ')?.1),
    }
}

impl LibraryFile {
    /// The text without the lines that make it a file of its own.
    fn body(&self, target: Target) -> String {
        let is_header =
            |line: &str| imported_by(target, line).is_some() || matches!(line, "module" | "@[expose] public section");
        let lines: Vec<&str> = self.text.lines().filter(|line| !is_header(line)).collect();
        lines.join("\n").trim().to_owned()
    }
}

/// The texts that stand for these imports in a self-contained certificate, which itself declares `declared`.
pub(super) fn embedded(target: Target, imports: &[&str], declared: &FxHashSet<&str>) -> Vec<String> {
    let bodies = with_imports(target, imports).into_iter().map(|file| file.body(target));
    match target {
        Target::Lean => bodies.collect(),
        Target::Coq => bodies.map(|body| giving_way(&body, declared)).collect(),
    }
}

/// Coq has one scope for the library and the certificate, so a lemma such as `app_refuted` gives up
/// its name to the user's `refute app`.
fn giving_way(text: &str, declared: &FxHashSet<&str>) -> String {
    let ends_word = |c: char| !(c.is_alphanumeric() || matches!(c, '_' | '\''));
    let mut renamed = String::with_capacity(text.len());
    for piece in text.split_inclusive(ends_word) {
        let word = piece.trim_end_matches(ends_word);
        let suffix = if declared.contains(word) { "_in_library" } else { "" };
        renamed.extend([word, suffix, &piece[word.len()..]]);
    }
    renamed
}

/// The named files and all they import, each after its imports.
pub fn with_imports(target: Target, names: &[&str]) -> Vec<&'static LibraryFile> {
    fn visit(target: Target, name: &str, found: &mut Vec<&'static LibraryFile>) {
        if found.iter().all(|file| file.name != name) {
            let file = library(target).iter().find(|file| file.name == name);
            let file = file.unwrap_or_else(|| panic!("the built-in {} library lacks {name}", target.name()));
            file.imports.iter().for_each(|import| visit(target, import, found));
            found.push(file);
        }
    }
    let mut found = Vec::new();
    names.iter().for_each(|name| visit(target, name, &mut found));
    found
}

#[derive(Template)]
#[template(path = "coq/_CoqProject", escape = "none")]
struct CoqProject<'a> {
    modules: &'a [&'a str],
    library: &'a [&'a LibraryFile],
}

#[derive(Template)]
#[template(path = "lean/lakefile.toml", escape = "none")]
struct Lakefile<'a> {
    modules: &'a [&'a str],
    library: &'a [&'a LibraryFile],
}

/// The paths and texts that make a folder of linked certificates an ordinary Coq or Lake project.
pub fn project_files(target: Target, modules: &[&str], library: &[&LibraryFile]) -> Vec<(String, String)> {
    match target {
        Target::Coq => vec![("_CoqProject".into(), format!("{}\n", CoqProject { modules, library }))],
        Target::Lean => vec![
            ("lakefile.toml".into(), format!("{}\n", Lakefile { modules, library })),
            ("lean-toolchain".into(), format!("{LEAN_TOOLCHAIN}\n")),
        ],
    }
}
