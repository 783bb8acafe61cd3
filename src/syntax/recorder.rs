//! Builds the [concrete tree](super::concrete) beside the parser, so that a check without one pays next to nothing.
//!
//! *Tokens* are not taken from the parser, which skips much. Each stretch is lexed a second time, before the next
//! declaration can change the grammar that it was read with.
//!
//! *Nodes* are listed in the order in which they end. Those of formulas are copied from the parser's own tree
//! whenever the parser adds one that this tree lacks, and before it is cleared. Where the parser skipped a
//! [repeat](super::repeats), the nodes of the earlier text are copied. One sweep at the end finds all parents.

use std::cmp::Reverse;

use super::concrete::{ConcreteNode, ConcreteToken, ConcreteTree, NodeKind, TokenKind};
use super::lexer::{Lexer, Token};
use super::tree::{ExprForm, ExprTree};
use super::{Grammar, Name, NameTable};
use crate::source::{COMMENT_MARK, SourceFile, Span};

#[derive(Default)]
pub(super) struct TreeRecorder {
    tokens: Vec<(TokenKind, Span)>,
    nodes: Vec<ConcreteNode>,
    /// How many nodes of the parser's tree have been copied.
    copied: usize,
}

impl TreeRecorder {
    /// Adds the tokens that `text` has beyond those recorded.
    pub fn lex(&mut self, text: &str, names: &mut NameTable, grammar: &Grammar) {
        let mut lexer = Lexer::new(text);
        lexer.skip_to(self.lexed());
        loop {
            let token = lexer.next(names, grammar);
            self.add_trivia(&text[..token.span.start as usize]);
            if token.name == Name::END {
                return;
            }
            self.tokens.push((token_kind(token), token.span));
        }
    }

    fn lexed(&self) -> u32 {
        self.tokens.last().map_or(0, |(_, span)| span.end)
    }

    /// The rest of `text` is what the lexer passed over.
    fn add_trivia(&mut self, text: &str) {
        while (self.lexed() as usize) < text.len() {
            let start = self.lexed() as usize;
            let rest = &text[start..];
            let line = rest.split('\n').next().unwrap_or_default();
            let (kind, length) = if line.is_empty() {
                (TokenKind::LineEnd, 1)
            } else if line.starts_with(COMMENT_MARK) {
                (TokenKind::Comment, line.len())
            } else {
                (TokenKind::Space, line.find(COMMENT_MARK).unwrap_or(line.len()))
            };
            self.tokens.push((kind, Span::of(start..start + length)));
        }
    }

    pub fn copy_formulas(&mut self, tree: &ExprTree, names: &NameTable) {
        for (form, span) in tree.nodes().skip(self.copied) {
            let kind = match form {
                ExprForm::Repeat { .. } => continue,
                ExprForm::Top | ExprForm::Bot => NodeKind::Truth,
                ExprForm::Not(_) => NodeKind::Not,
                ExprForm::Binary(..) => NodeKind::Binary,
                ExprForm::At(..) => NodeKind::At,
                ExprForm::Forall(..) | ExprForm::Exists(..) => NodeKind::Binder,
                ExprForm::Apply { head, .. } if names.is_pattern(head.name) => NodeKind::Notation,
                ExprForm::Apply { .. } => NodeKind::Application,
            };
            // `forall x, y. A` is two formulas, written as one.
            if self.nodes.last().is_none_or(|last| last.span != span) {
                self.add_node(kind, span);
            }
        }
        self.copied = tree.size();
    }

    pub fn note_cleared_tree(&mut self) {
        self.copied = 0;
    }

    pub fn add_node(&mut self, kind: NodeKind, span: Span) {
        self.nodes.push(ConcreteNode { kind, span, parent: None });
    }

    /// The text at `earlier` stands again, this many bytes further on.
    pub fn add_repeat(&mut self, earlier: Span, shift: u32) {
        let first = self.nodes.partition_point(|node| node.span.end <= earlier.start);
        let end = self.nodes.partition_point(|node| node.span.end <= earlier.end);
        for at in first..end {
            let ConcreteNode { kind, span, .. } = self.nodes[at];
            if earlier.contains(span) {
                self.add_node(kind, span.shifted(shift));
            }
        }
    }

    pub fn finish(self, source: &SourceFile) -> ConcreteTree {
        let outside_the_text = |kind, saved| ConcreteToken { kind, span: Span::NOWHERE, saved, parent: None };
        if !source.is_text() {
            let tokens = vec![outside_the_text(TokenKind::Undecodable, 0..source.saved_bytes().len())];
            return ConcreteTree { tokens, nodes: Vec::new() };
        }
        let mut tokens = Vec::with_capacity(self.tokens.len() + 1);
        let text_start = source.saved_range(Span::empty_at(0)).start;
        if text_start > 0 {
            tokens.push(outside_the_text(TokenKind::ByteOrderMark, 0..text_start));
        }

        let mut nodes = self.nodes;
        nodes.sort_by_key(|node| (node.span.start, Reverse(node.span.end)));
        // The nodes around the current token, outermost first.
        let mut open: Vec<usize> = Vec::new();
        let mut next_node = 0;
        for (kind, span) in self.tokens {
            while open.last().is_some_and(|&node| nodes[node].span.end <= span.start) {
                open.pop();
            }
            while let Some(node) = nodes.get_mut(next_node).filter(|node| node.span.start <= span.start) {
                node.parent = open.last().copied();
                open.push(next_node);
                next_node += 1;
            }
            tokens.push(ConcreteToken { kind, span, saved: source.saved_range(span), parent: open.last().copied() });
        }
        ConcreteTree { tokens, nodes }
    }
}

fn token_kind(token: Token) -> TokenKind {
    match token.name {
        Name::STRAY => TokenKind::Stray,
        Name::STRING => TokenKind::String,
        _ if token.is_word => TokenKind::Word,
        name if name.is_reserved_word() => TokenKind::Keyword,
        _ => TokenKind::Symbol,
    }
}
