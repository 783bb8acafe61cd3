//! The metatheory, built into the binary, and the project files that go with linked certificates.
//!
//! The repository groups the files in folders. An export has them side by side in `HML/`, so a file goes by its
//! name alone, as in `HML.Syntax`, and may change folders without breaking a client.

use std::sync::LazyLock;

use askama::Template;
use rustc_hash::FxHashSet;

use super::{LEAN_TOOLCHAIN, Target};

include!(concat!(env!("OUT_DIR"), "/library.rs"));

pub struct LibraryFile {
    pub name: &'static str,
    /// From the folder of its target's certificates.
    pub path: String,
    pub text: String,
    pub imports: Vec<&'static str>,
}

/// Every file of a target's library.
pub fn library(target: Target) -> &'static [LibraryFile] {
    static LEAN_FILES: LazyLock<Vec<LibraryFile>> = LazyLock::new(|| read(Target::Lean, LEAN));
    static COQ_FILES: LazyLock<Vec<LibraryFile>> = LazyLock::new(|| read(Target::Coq, COQ));
    match target {
        Target::Lean => &LEAN_FILES,
        Target::Coq => &COQ_FILES,
    }
}

fn read(target: Target, table: &[(&'static str, &'static str)]) -> Vec<LibraryFile> {
    let file = |&(name, source): &(&'static str, &'static str)| LibraryFile {
        name,
        path: format!("HML/{name}.{}", target.extension()),
        text: source.lines().map(|line| flattened(target, line) + "\n").collect(),
        imports: imports(target, source),
    };
    table.iter().map(file).collect()
}

/// A line as an export has it. Coq's imports name no folder, so only Lean's change.
fn flattened(target: Target, line: &str) -> String {
    match (target, imported_by(target, line)) {
        (Target::Lean, Some(name)) => format!("public import HML.{name}"),
        _ => line.to_owned(),
    }
}

/// The names of the library files that a certificate, or another library file, imports.
pub fn imports(target: Target, text: &str) -> Vec<&str> {
    text.lines().filter_map(|line| imported_by(target, line)).flat_map(str::split_whitespace).collect()
}

/// The names, without keywords or a folder, if the line imports library files.
fn imported_by(target: Target, line: &str) -> Option<&str> {
    match target {
        Target::Lean => line.trim_start_matches("public ").strip_prefix("import HML.")?.rsplit('.').next(),
        Target::Coq => {
            let (_import_or_export, names) = line.strip_prefix("From HML Require ")?.split_once(' ')?;
            Some(names.trim_end().trim_end_matches('.'))
        }
    }
}

impl LibraryFile {
    /// The text without the lines that make it a file of its own, and without those that `is_repeated`.
    fn body<'a>(&'a self, target: Target, mut is_repeated: impl FnMut(&'a str) -> bool) -> String {
        let is_header =
            |line: &str| imported_by(target, line).is_some() || matches!(line, "module" | "@[expose] public section");
        let mut lines: Vec<&str> = self.text.lines().filter(|line| !is_header(line) && !is_repeated(line)).collect();
        lines.dedup_by(|line, previous| line.is_empty() && previous.is_empty());
        lines.join("\n").trim().to_owned()
    }
}

/// The texts that stand for these imports in a self-contained certificate, which itself declares `declared`.
pub(super) fn embedded(target: Target, imports: &[&str], declared: &FxHashSet<&str>) -> Vec<String> {
    let files = with_imports(target, imports);
    match target {
        Target::Lean => in_one_section(&files),
        Target::Coq => files.iter().map(|file| giving_way(&in_own_scope(file), declared)).collect(),
    }
}

/// Lean's files each declare their notation, outside their namespace. Here each is declared once, since a second
/// would make it ambiguous, and a section keeps it from the certificate.
fn in_one_section(files: &[&LibraryFile]) -> Vec<String> {
    let mut notations = FxHashSet::default();
    let mut texts = vec!["section Library".to_owned()];
    for file in files {
        texts.push(file.body(Target::Lean, |line| line.starts_with("local ") && !notations.insert(line)));
    }
    texts.push("end Library".to_owned());
    texts
}

/// `Reading` declares a module `Plain`, and so does the certificate. In one file, Coq needs another module around one.
fn in_own_scope(file: &LibraryFile) -> String {
    let (name, body) = (file.name, file.body(Target::Coq, |_| false));
    if name == "Reading" { format!("Module {name}.\n\n{body}\n\nEnd {name}.\nExport {name}.") } else { body }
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
