//! Cuts text into tokens.
//!
//! A token is a word, or else the longest built-in or declared symbol that fits. Anything else is one stray
//! character, so lexing never fails. [`Lexer::next_if_plain`] is a short cut for the usual tokens, and must give
//! just what [`Lexer::next`] would.

use unicode_normalization::char::is_combining_mark;

use super::{Grammar, Name, NameTable};
use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub name: Name,
    pub span: Span,
    pub line: u32,
    /// Whether it can name something: a word that is not reserved.
    pub is_word: bool,
    pub starts_line: bool,
}

#[derive(Clone, Copy)]
pub(super) struct Lexer<'a> {
    text: &'a str,
    at: usize,
    line: u32,
}

pub(super) fn is_name_char(c: char) -> bool {
    c.is_alphanumeric() || matches!(c, '_' | '\'' | '₊'..='₎') || is_combining_mark(c)
}

const ASCII_NAME: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0u8;
    while byte < 128 {
        table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'\'';
        byte += 1;
    }
    table
};

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, at: 0, line: 1 }
    }

    /// Goes on from a later place on the same line.
    pub fn skip_to(&mut self, at: u32) {
        self.at = at as usize;
    }

    /// The next token, if it is plain ASCII, short, and after at most one space. Most are.
    #[inline(always)]
    pub fn next_if_plain(&mut self, names: &mut NameTable, grammar: &Grammar) -> Option<Token> {
        let ahead: &[u8; 9] = self.text.as_bytes().get(self.at..)?.first_chunk()?;
        let space = if ahead[0] == b' ' { 1 } else { 0 };
        let window: &[u8; 8] = ahead[space..].first_chunk()?;
        let (name, length, is_word) = if ASCII_NAME[usize::from(window[0])] {
            let length = window.iter().position(|&byte| !ASCII_NAME[usize::from(byte)])?;
            if !window[length].is_ascii() {
                return None;
            }
            let name = names.intern_short(u64::from_le_bytes(*window) & ((1 << (8 * length)) - 1));
            (name, length, !name.is_reserved())
        } else {
            let (name, length) = ascii_punctuation(window).filter(|_| grammar.patterns().is_empty())?;
            (name, length, false)
        };
        let start = self.at + space;
        self.at = start + length;
        let span = Span::of(start..self.at);
        Some(Token { name, span, line: self.line, is_word, starts_line: false })
    }

    pub fn next(&mut self, names: &mut NameTable, grammar: &Grammar) -> Token {
        let line_before = if self.at == 0 { 0 } else { self.line };
        self.skip_blanks();
        let start = self.at;
        self.skip_name();
        let (name, is_word) = if self.at > start {
            let name = names.intern(&self.text[start..self.at]);
            (name, !name.is_reserved())
        } else {
            let rest = &self.text[start..];
            let built_in = punctuation(rest);
            let (name, length) = grammar.symbol_at(rest, built_in).unwrap_or(built_in);
            self.at += length;
            (name, false)
        };
        let span = Span::of(start..self.at);
        Token { name, span, line: self.line, is_word, starts_line: self.line != line_before }
    }

    #[inline]
    fn skip_blanks(&mut self) {
        let bytes = self.text.as_bytes();
        while let Some(&byte) = bytes.get(self.at) {
            match byte {
                b' ' | b'\t' | b'\r' | 0x0b | 0x0c => self.at += 1,
                b'\n' => (self.at, self.line) = (self.at + 1, self.line + 1),
                b'-' if bytes.get(self.at + 1) == Some(&b'-') => {
                    self.at = self.text[self.at..].find('\n').map_or(bytes.len(), |length| self.at + length);
                }
                0x80.. => {
                    if !self.skip_char(|c| c.is_whitespace() || c == '\u{feff}') {
                        break;
                    }
                }
                _ => break,
            }
        }
    }

    #[inline]
    fn skip_name(&mut self) {
        while let Some(&byte) = self.text.as_bytes().get(self.at) {
            if ASCII_NAME[usize::from(byte)] {
                self.at += 1;
            } else if byte.is_ascii() || !self.skip_char(is_name_char) {
                break;
            }
        }
    }

    #[cold]
    fn skip_char(&mut self, wanted: fn(char) -> bool) -> bool {
        let found = self.text[self.at..].chars().next().filter(|&c| wanted(c));
        self.at += found.map_or(0, char::len_utf8);
        found.is_some()
    }
}

#[inline(always)]
fn ascii_punctuation(bytes: &[u8]) -> Option<(Name, usize)> {
    Some(match bytes {
        [b'(', ..] => (Name::OPEN, 1),
        [b')', ..] => (Name::CLOSE, 1),
        [b',', ..] => (Name::COMMA, 1),
        [b'.', ..] => (Name::DOT, 1),
        [b'~', ..] => (Name::NOT, 1),
        [b'@', ..] => (Name::AT, 1),
        [b'#', ..] => (Name::DUAL, 1),
        [b'[', ..] => (Name::OPEN_SQUARE, 1),
        [b']', ..] => (Name::CLOSE_SQUARE, 1),
        [b'-', b'>', ..] => (Name::IMPLIES, 2),
        [b'/', b'\\', ..] => (Name::AND, 2),
        [b'\\', b'/', ..] => (Name::OR, 2),
        [b'|', b'-', ..] => (Name::TURNSTILE, 2),
        [b'<', b'-', b'>', ..] => (Name::IFF, 3),
        [b':', b'=', ..] => (Name::DEFINE, 2),
        [b':', ..] => (Name::COLON, 1),
        _ => return None,
    })
}

/// With its quotes, if the one that the text starts with is closed on the same line.
fn string_length(text: &str) -> Option<usize> {
    let end = 1 + text[1..].find(['"', '\n'])?;
    text[end..].starts_with('"').then_some(end + 1)
}

/// The built-in token that the text starts with, and its length.
pub(super) fn punctuation(text: &str) -> (Name, usize) {
    if let Some(token) = ascii_punctuation(text.as_bytes()) {
        return token;
    }
    let Some(first) = text.chars().next() else { return (Name::END, 0) };
    let name = match first {
        '"' if let Some(length) = string_length(text) => return (Name::STRING, length),
        '¬' => Name::NOT,
        '∧' => Name::AND,
        '∨' => Name::OR,
        '→' => Name::IMPLIES,
        '↔' => Name::IFF,
        '∀' => Name::FORALL,
        '∃' => Name::EXISTS,
        '⊤' => Name::TOP,
        '⊥' => Name::BOT,
        '⊢' => Name::TURNSTILE,
        '□' => Name::DUAL,
        _ => Name::STRAY,
    };
    (name, first.len_utf8())
}
