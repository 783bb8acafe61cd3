//! Has a kernel print the types of the theorems of `Plain` in full, and looks at every name in them.
//!
//! The file that asks opens no module and uses no notation, so each name of ours is printed with its module.

use std::collections::BTreeSet;

use super::Compiled;
use crate::export::Target;

/// The modules of Coq's own library that have numbers and lists.
const OF_COQ: [&str; 5] = ["BinNums.", "BinNat.N.", "BinNatDef.N.", "List.", "Datatypes."];
/// Lean's names of the library, and of every certificate, start with these.
const OURS_IN_LEAN: [&str; 2] = ["HML.", "Certificate."];
const GUILLEMETS: [char; 2] = ['«', '»'];

/// `transitivity` must be among the certificates.
pub fn name_nothing_of_ours(compiled: &Compiled) {
    let target = compiled.kernel.target;
    let mut theorems = BTreeSet::new();
    for entry in &compiled.bundle.manifest.theories {
        let module = if target == Target::Coq { format!("{}.", entry.module) } else { String::new() };
        let declarations = entry.claims.iter().flat_map(|claim| &claim.declarations[&target]);
        let names = declarations.map(|name| format!("{module}{name}").replace(GUILLEMETS, ""));
        theorems.extend(names.filter(|name| name.contains(".Plain.")));
    }
    assert!(theorems.len() >= compiled.bundle.manifest.theories.len());
    assert_eq!(names_of_ours(compiled, theorems), [""; 0]);

    let modal = match target {
        Target::Lean => "Certificate.transitivity.Proved.four_valid",
        Target::Coq => "transitivity.Proved.four_valid",
    };
    let found = names_of_ours(compiled, [modal.to_owned()].into());
    for name in [".valid_on", ".Spec.four"] {
        assert!(found.iter().any(|each| each.ends_with(name)), "{found:?}");
    }
}

/// Those in the theorems' types, and in the definitions of `Plain` that these lead to.
fn names_of_ours(compiled: &Compiled, theorems: BTreeSet<String>) -> Vec<String> {
    let target = compiled.kernel.target;
    let modules = Vec::from_iter(compiled.bundle.manifest.theories.iter().map(|entry| entry.module.as_str()));
    let is_plain = |name: &String| {
        let name = name.strip_prefix("Certificate.").filter(|_| target == Target::Lean).unwrap_or(name);
        matches!(name.split('.').collect::<Vec<_>>()[..], [module, "Plain" | "PlainDefinitions", _] if modules.contains(&module))
    };
    let is_the_kernels = |name: &String| match target {
        Target::Lean => !OURS_IN_LEAN.iter().any(|prefix| name.starts_with(prefix)),
        Target::Coq => OF_COQ.iter().any(|prefix| name.starts_with(prefix)),
    };

    let mut names = printed_names(compiled, &modules, Question::Type, &theorems);
    let mut asked = theorems;
    loop {
        let definitions = BTreeSet::from_iter(names.difference(&asked).filter(|name| is_plain(name)).cloned());
        if definitions.is_empty() {
            return names.difference(&asked).filter(|name| !is_the_kernels(name)).cloned().collect();
        }
        names.extend(printed_names(compiled, &modules, Question::Body, &definitions));
        asked.extend(definitions);
    }
}

#[derive(Clone, Copy)]
enum Question {
    Type,
    Body,
}

/// The qualified names in the kernel's answers.
fn printed_names(compiled: &Compiled, modules: &[&str], question: Question, of: &BTreeSet<String>) -> BTreeSet<String> {
    let mut text = match compiled.kernel.target {
        Target::Lean => format!("import {}\nset_option pp.all true\n", modules.join("\nimport ")),
        Target::Coq => format!("Require {}.\nSet Printing All.\nSet Printing Depth 100000.\n", modules.join(" ")),
    };
    for name in of {
        text += &match (compiled.kernel.target, question) {
            (Target::Lean, Question::Type) => format!("#check @{name}\n"),
            (Target::Lean, Question::Body) => format!("#print {name}\n"),
            (Target::Coq, Question::Type) => format!("Check @{name}.\n"),
            (Target::Coq, Question::Body) => format!("Print {name}.\n"),
        };
    }
    let answers = compiled.compile("Questions", &text).replace(GUILLEMETS, "");
    assert!(!answers.contains("...") && !answers.contains('⋯'), "a term was cut short:\n{answers}");
    let words = answers.split(|c: char| c.is_whitespace() || "(){}[]@,:%".contains(c));
    words.map(|word| word.trim_end_matches('.')).filter(|word| word.contains('.')).map(str::to_owned).collect()
}
