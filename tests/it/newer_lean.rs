//! What a newer Lean rejects or warns of, though the WebAssembly build that the tests run takes it.

use std::fs;

use walkdir::WalkDir;

use crate::support::repository;

/// Each with the release that changed or deprecated it.
const AVOIDED: [(&str, &str); 13] = [
    ("if_pos", "4.34"),
    ("if_neg", "4.34"),
    ("if_true", "4.34"),
    ("if_false", "4.34"),
    ("dif_pos", "4.34"),
    ("dif_neg", "4.34"),
    ("cond_true", "4.34"),
    ("cond_false", "4.34"),
    ("Nat.div_eq", "4.34"),
    ("Nat.mod_eq", "4.34"),
    ("rwa", "4.35"),
    ("constructor", "4.35"),
    ("Decidable.casesOn", "4.35"),
];

/// The name and the lines of each file of the library and each template, without comments and template tags.
fn lean_files() -> Vec<(String, String)> {
    let entries = ["lean/HML", "templates/lean"].into_iter().flat_map(|folder| WalkDir::new(repository(folder)));
    let paths =
        entries.map(|entry| entry.unwrap().into_path()).filter(|path| path.extension() == Some("lean".as_ref()));
    let files: Vec<_> =
        paths.map(|path| (path.display().to_string(), code(&fs::read_to_string(path).unwrap()))).collect();
    assert!(files.len() > 40);
    files
}

fn code(mut text: &str) -> String {
    let skipped = [("/-", "-/", ""), ("--", "\n", "\n"), ("{%", "%}", ""), ("{#", "#}", ""), ("{{", "}}", "x")];
    let mut code = String::new();
    while let Some(first) = text.chars().next() {
        if let Some((_, closing, instead)) = skipped.iter().find(|(opening, ..)| text.starts_with(opening)) {
            code.push_str(instead);
            text = text.split_once(closing).map_or("", |(_, rest)| rest);
        } else {
            code.push(first);
            text = &text[first.len_utf8()..];
        }
    }
    code
}

/// The binders without a type of the constructors and fields that the code declares.
fn untyped_binders(code: &str) -> Vec<String> {
    let mut declarations = vec![String::new()];
    for line in code.lines().filter(|line| !line.trim().is_empty()) {
        if !line.starts_with([' ', '|']) {
            declarations.push(String::new());
        }
        declarations.last_mut().unwrap().extend([line, "\n"]);
    }
    let members = declarations.iter().flat_map(|declaration| {
        let declares = |keyword| declaration.split_whitespace().take(3).any(|word| word == keyword);
        let members: Vec<&str> = match () {
            _ if declares("inductive") => declaration.split("| ").collect(),
            _ if declares("structure") || declares("class") => declaration.lines().collect(),
            _ => Vec::new(),
        };
        members.into_iter().skip(1)
    });
    members.flat_map(untyped_in_member).collect()
}

/// Looks at the brackets between a member's name and its colon.
fn untyped_in_member(member: &str) -> Vec<String> {
    let (mut depth, mut start, mut found) = (0, 0, Vec::new());
    for (at, c) in member.char_indices() {
        match c {
            ':' if depth == 0 => break,
            '(' | '{' | '⦃' => (start, depth) = (if depth == 0 { at } else { start }, depth + 1),
            ')' | '}' | '⦄' => {
                depth -= 1;
                let binder = &member[start..at + c.len_utf8()];
                if depth == 0 && !binder.contains(':') {
                    found.push(binder.to_owned());
                }
            }
            _ => {}
        }
    }
    found
}

#[test]
fn untyped_binders_are_found() {
    let text = "inductive t (n : Nat) : Nat → Prop where\n  | a (s) {t u} (h : f (g s)) :\n    t n (id s)
  -- a remark\n\n  | b (x : Nat)\n    {y} : t n y | c ⦃z⦄\nstructure r where\n  f {v} : P (id v)\ndef d (w) := w";
    assert_eq!(untyped_binders(&code(text)), ["(s)", "{t u}", "{y}", "⦃z⦄", "{v}"]);
}

/// Since 4.30, Lean reads such a binder as an override of a parameter or variable of that name.
#[test]
fn every_binder_of_a_constructor_has_a_type() {
    for (file, code) in lean_files() {
        assert_eq!(untyped_binders(&code), [""; 0], "in {file}");
    }
}

#[test]
fn nothing_is_used_that_a_later_release_changes() {
    for (file, code) in lean_files() {
        for word in code.split(|c: char| !(c.is_alphanumeric() || matches!(c, '_' | '.'))) {
            let release = AVOIDED.iter().find(|(avoided, _)| *avoided == word).map(|(_, release)| release);
            assert_eq!(release, None, "{file} uses `{word}`, which this release of Lean changes");
        }
    }
}

#[test]
fn headers_name_the_pinned_toolchain() {
    let toolchain = fs::read_to_string(repository("lean/lean-toolchain")).unwrap();
    let version = toolchain.trim().strip_prefix("leanprover/lean4:v").unwrap();
    let sandbox = crate::support::Sandbox::new().with("a.hml", "sort S");
    sandbox.run(["a.hml"]).exits(0);
    let header = |path| sandbox.read(path).lines().take(2).collect::<String>();
    assert!(header("certs/lean/a.lean").contains(&format!("for Lean {version},")));
    assert!(header("certs/coq/a.v").contains("for Coq 8.16 and Rocq 9."));
}
