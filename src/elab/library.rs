//! The theories built into the program, for `import name`.

use crate::diagnostic::{Code, Diagnostic};
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct EmbeddedTheory {
    pub name: &'static str,
    pub text: &'static str,
}

macro_rules! theories {
    ($($name:literal),*) => {
        &[$(EmbeddedTheory { name: $name, text: include_str!(concat!("../../theories/", $name, ".hml")) }),*]
    };
}

const THEORIES: &[EmbeddedTheory] = theories!("hybrid", "nat", "pdl", "smc");

/// The theory whose name is written at `span`.
pub fn named(name: &str, span: Span) -> Result<EmbeddedTheory, Diagnostic> {
    THEORIES.iter().copied().find(|theory| theory.name == name).ok_or_else(|| {
        let known: Vec<&str> = THEORIES.iter().map(|theory| theory.name).collect();
        Diagnostic::error(Code::Import, span, format!("there is no built-in theory `{name}`"))
            .note(format!("the built-in theories are {}", known.join(", ")))
            .help(format!("a file is imported in quotes: `import \"{name}.hml\"`"))
            .suggest(name, known)
    })
}
