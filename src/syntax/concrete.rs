//! A file with nothing left out: every token, blank and comment, and how they nest.
//!
//! The tokens' saved ranges follow one another from the file's first byte to its last, whatever is in it. The tree
//! is two flat lists with links to parents, so that no use of it needs recursion, however deep a formula is.

use std::ops::Range;

use crate::source::Span;

pub struct ConcreteTree {
    /// In the order of the text.
    pub tokens: Vec<ConcreteToken>,
    /// In the order of their starts, each before those inside it.
    pub nodes: Vec<ConcreteNode>,
}

impl ConcreteTree {
    /// The token that holds this byte of the text.
    pub fn token_at(&self, offset: u32) -> Option<&ConcreteToken> {
        self.tokens.get(self.tokens.partition_point(|token| token.span.end <= offset))
    }
}

pub struct ConcreteToken {
    pub kind: TokenKind,
    pub span: Span,
    /// Its bytes in the file as it was saved.
    pub saved: Range<usize>,
    /// The innermost node around it.
    pub parent: Option<usize>,
}

/// It starts and ends with a token that is no blank or comment.
#[derive(Clone, Copy)]
pub struct ConcreteNode {
    pub kind: NodeKind,
    pub span: Span,
    pub parent: Option<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum TokenKind {
    /// It has no part in the text that is checked, so its span is empty.
    ByteOrderMark,
    Space,
    LineEnd,
    Comment,
    /// A reserved word, or a sign that stands for one.
    Keyword,
    /// Any other word, even where it starts a declaration.
    Word,
    /// Punctuation, built in or of a declared notation.
    Symbol,
    String,
    /// A character that is no part of the language.
    Stray,
    /// The whole of a file that is not text.
    Undecodable,
}

impl TokenKind {
    /// Whether the parser passes over it.
    pub fn is_trivia(self) -> bool {
        matches!(self, Self::ByteOrderMark | Self::Space | Self::LineEnd | Self::Comment)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum NodeKind {
    /// With its proof, if it has one.
    Declaration,
    Step,
    /// From `by` on.
    Justification,
    /// A declaration or step with a syntax error. It holds the formulas that were read before that.
    Unreadable,
    /// `(A)`. The brackets of a call or a notation are tokens of that node.
    Brackets,
    /// `top` or `bot`.
    Truth,
    Not,
    Binary,
    At,
    Binder,
    /// A name, with its arguments if it has any.
    Application,
    Notation,
}
