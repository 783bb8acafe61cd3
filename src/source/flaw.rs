//! What can be wrong with a file before a word of it is read.

use super::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FlawKind {
    TooLarge,
    /// Bytes that are no character, outside a comment.
    Encoding,
    /// A reader may see other text than is checked.
    Disguise,
    /// Editors disagree on where a line ends, though no code depends on it. It alone does not reject the file.
    LineEnd,
}

pub struct Flaw {
    pub kind: FlawKind,
    pub span: Span,
    pub message: String,
    pub help: Option<&'static str>,
    /// The text that mends it in place of `span`, where that is certain.
    pub replacement: Option<&'static str>,
}

/// Why a file is not text, and where. Lines and columns count from 1, columns in characters.
#[derive(Debug, PartialEq, Eq)]
pub struct Undecodable {
    pub kind: FlawKind,
    pub line: usize,
    pub column: usize,
    pub message: String,
}

impl Undecodable {
    /// At the end of a text with `\n` line ends.
    pub(super) fn after(before: &str, kind: FlawKind, message: String) -> Self {
        let last_line = before.rsplit('\n').next().unwrap_or_default();
        Self { kind, line: before.matches('\n').count() + 1, column: last_line.chars().count() + 1, message }
    }
}
