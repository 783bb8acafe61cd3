//! Reads the two libraries: their files, their imports, and the names that they declare.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use walkdir::WalkDir;

use crate::support::repository;

pub fn read(path: &str) -> String {
    fs::read_to_string(repository(path)).unwrap_or_else(|error| panic!("{path}: {error}"))
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !(c.is_alphanumeric() || c == '_' || c == '\'')).filter(|word| !word.is_empty())
}

pub struct File {
    pub folder: String,
    pub text: String,
    pub names: BTreeSet<String>,
}

/// Files by name, such as `Syntax`.
pub type Library = BTreeMap<String, File>;

pub fn coq() -> Library {
    library("coq", "v", coq_names)
}

pub fn lean() -> Library {
    library("lean/HML", "lean", lean_names)
}

fn library(root: &str, extension: &str, names: fn(&str) -> BTreeSet<String>) -> Library {
    let (root, mut files) = (repository(root), Library::new());
    for entry in WalkDir::new(&root) {
        let path = entry.unwrap().into_path();
        if path.extension() == Some(extension.as_ref()) {
            let name = path.file_stem().unwrap().to_str().unwrap().to_owned();
            let folder = path.parent().unwrap().strip_prefix(&root).unwrap().display().to_string();
            assert!(!folder.is_empty() && !folder.contains('/'), "{} is not in a subject's folder", path.display());
            let text = fs::read_to_string(&path).unwrap();
            let twin = files.insert(name, File { folder, names: names(&text), text });
            assert!(twin.is_none(), "{} has the name of another file", path.display());
        }
    }
    files
}

/// The paths in a `_CoqProject`, whose order is one to build them in.
pub fn coq_project_files(project: &str) -> Vec<&str> {
    project.lines().filter(|line| line.ends_with(".v")).collect()
}

/// The modules that `lean/HML.lean` imports, whose order is one to build them in.
pub fn lean_modules() -> Vec<String> {
    read("lean/HML.lean").lines().filter_map(|line| line.strip_prefix("public import ")).map(str::to_owned).collect()
}

/// Every declaration, constructor and field, without its module.
pub fn coq_names(text: &str) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    let mut is_in_inductive = false;
    for command in commands(&without(text, "(*", "*)")) {
        let mut words = words(&command).skip_while(|word| matches!(*word, "Local" | "Global" | "Combined"));
        let (Some(keyword), Some(name)) = (words.next(), words.next()) else { continue };
        is_in_inductive = keyword == "Inductive" || is_in_inductive && keyword == "with";
        let body = command.split_once(":=").map_or("", |(_, body)| body);
        let members = match keyword {
            _ if is_in_inductive => first_words(body.split('|')),
            "Record" => first_words(body.splitn(2, '{').flat_map(|part| part.split(';'))),
            "Definition" | "Fixpoint" | "with" | "Lemma" | "Theorem" | "Corollary" | "Scheme" => Vec::new(),
            // What is left names no term, or none that outlasts its section.
            "Proof" | "Qed" | "Defined" | "From" | "Import" | "Export" | "Section" | "Module" | "End" | "Context"
            | "Variable" | "Variables" | "Hypothesis" | "Let" | "Implicit" | "Arguments" | "Strategy" | "Set"
            | "Open" | "Notation" | "Reserved" | "where" | "Coercion" | "Ltac" | "Tactic" => continue,
            _ => panic!("tell this test whether `{keyword}` declares a name:\n{command}"),
        };
        names.extend(members.into_iter().chain([name.to_owned()]));
    }
    names
}

/// Every declaration, constructor and field, without its namespace.
pub fn lean_names(text: &str) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for command in commands(&without(&without(text, "/-", "-/"), "--", "\n")) {
        let is_modifier = |word: &&str| word.starts_with("@[") || matches!(*word, "noncomputable" | "private");
        let command = command.replace("(priority := ", "@[");
        let mut tokens = command.split_whitespace().filter(|token| !is_modifier(token));
        let (Some(keyword), Some(name)) = (tokens.next(), tokens.next()) else { continue };
        let body = command.split_once(" where").map_or("", |(_, body)| body);
        let members = match keyword {
            "inductive" => first_words(body.split("| ").skip(1)),
            "structure" | "class" => {
                let lines = body.split("\n  ").filter(|line| !line.starts_with(' '));
                first_words(lines.flat_map(|line| line.splitn(2, " :: ")))
            }
            "def" | "abbrev" | "theorem" | "instance" => Vec::new(),
            "public" | "namespace" | "section" | "end" | "open" | "export" | "variable" | "include" | "omit"
            | "local" | "attribute" | "set_option" | "termination_by" => continue,
            _ => panic!("tell this test whether `{keyword}` declares a name:\n{command}"),
        };
        names.extend(members.into_iter().chain(words(name).last().map(str::to_owned)));
    }
    names
}

/// A command starts at the margin, where only a constructor or a closing brace continues one.
fn commands(code: &str) -> Vec<String> {
    let mut commands = vec![String::new()];
    for line in code.lines().filter(|line| !line.trim().is_empty()) {
        if !line.starts_with([' ', '|', '}']) {
            commands.push(String::new());
        }
        commands.last_mut().unwrap().extend([line, "\n"]);
    }
    commands
}

fn first_words<'a>(pieces: impl Iterator<Item = &'a str>) -> Vec<String> {
    pieces.filter_map(|piece| words(piece).next()).map(str::to_owned).collect()
}

/// The text with a line end in place of each comment.
fn without(text: &str, opening: &str, closing: &str) -> String {
    let mut pieces = text.split(opening);
    let first = pieces.next().unwrap_or_default();
    let rest = pieces.map(|piece| piece.split_once(closing).map_or("", |(_, code)| code));
    [first].into_iter().chain(rest).collect::<Vec<_>>().join("\n")
}

#[test]
fn declarations_constructors_and_fields_are_found() {
    let coq = "(* Lemma no *)\nInductive a := b | c (x : nat)\nwith d :=\n| e.\nRecord f := F { g : nat;\n  h : nat\n}.
Fixpoint i n := match n with O => 0 | S m => 1 end\nwith j := 0.\nLocal Lemma k' : True.\nProof. easy. Qed.";
    let lean = "/-- def no -/\ninductive a where\n  | b | c (x : Nat) -- | no\ninductive d where\n  | e
structure f where\n  F :: g :\n    Nat\n  h : Nat\n@[reducible] noncomputable def i : Nat → Nat\n  | n => 0
instance (priority := low) j : T := t\ntheorem N.k' : True := trivial";
    let expected: BTreeSet<_> = words("a b c d e f F g h i j k'").map(str::to_owned).collect();
    assert_eq!((coq_names(coq), lean_names(lean)), (expected.clone(), expected));
}
