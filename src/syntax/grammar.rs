//! Declared mixfix notation.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::lexer::{is_name_char, punctuation};
use super::{Name, NameTable, level};
use crate::source::is_hidden;

/// A notation as it is printed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notation {
    pub pieces: Vec<Piece>,
    /// How tightly the whole binds.
    pub level: u32,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Piece {
    Token(String),
    Space,
    /// The next argument, which must bind at least this tightly.
    Hole(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    Neither,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PatternPart {
    Token(Name),
    /// An argument that binds at least this tightly.
    Hole(u32),
}

/// A notation as the parser reads it. Operators of several sorts may share one.
#[derive(Clone, Debug)]
pub struct Pattern {
    /// Its parts with a space between them, which identifies it.
    pub key: Name,
    pub notation: Notation,
    pub(super) parts: Vec<PatternPart>,
    has_hidden: bool,
}

impl Pattern {
    /// Reads a pattern such as `while _ do _`.
    pub fn new(
        text: &str,
        associativity: Associativity,
        level: Option<u32>,
        names: &mut NameTable,
    ) -> Result<Self, String> {
        let mut pieces = split(text.trim());
        let is_hole = |piece: Option<&Piece>| matches!(piece, Some(Piece::Hole(_)));
        let open_ended = is_hole(pieces.first()) || is_hole(pieces.last());
        let level = match level {
            Some(level @ 1..level::TIGHT) => level,
            None if !open_ended => level::TIGHT,
            _ => return Err("a pattern that starts or ends with `_` needs a level from 1 to 999".into()),
        };
        if let Some(Piece::Hole(least)) = pieces.last_mut() {
            *least = if associativity == Associativity::Right { level } else { level + 1 };
        }
        if let Some(Piece::Hole(least)) = pieces.first_mut() {
            *least = if associativity == Associativity::Left { level } else { level + 1 };
        }

        let mut parts = Vec::new();
        for piece in &pieces {
            match piece {
                Piece::Space => {}
                Piece::Hole(_) if matches!(parts.last(), Some(PatternPart::Hole(_))) => {
                    return Err("two `_` need a token between them".into());
                }
                Piece::Hole(least) => parts.push(PatternPart::Hole(*least)),
                Piece::Token(token) if token.contains("--") => return Err("`--` would start a comment".into()),
                Piece::Token(token) => parts.push(PatternPart::Token(token_name(token, names))),
            }
        }
        let key = key(&pieces, names);
        let pattern = Self { key, parts, notation: Notation { pieces, level }, has_hidden: text.contains(is_hidden) };
        match pattern.first_token() {
            None => Err("a pattern needs a token besides `_`".into()),
            Some(first) if first.is_reserved() => Err(format!("`{}` belongs to the core language", names.text(first))),
            Some(_) => Ok(pattern),
        }
    }

    pub fn arity(&self) -> usize {
        self.parts.iter().filter(|part| matches!(part, PatternPart::Hole(_))).count()
    }

    /// What a reader sees of its holes and tokens.
    fn look(&self) -> impl Iterator<Item = char> {
        spellings(&self.notation.pieces).flat_map(str::chars).filter(|&c| !is_hidden(c))
    }

    fn first_token(&self) -> Option<Name> {
        self.parts.iter().find_map(|part| if let PatternPart::Token(name) = part { Some(*name) } else { None })
    }

    fn fixity(&self) -> Fixity {
        match self.parts[0] {
            PatternPart::Hole(_) => Fixity::Infix,
            PatternPart::Token(_) => Fixity::Prefix,
        }
    }
}

/// Whether a pattern starts with a token or with a hole.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Fixity {
    Prefix,
    Infix,
}

fn tokens(pieces: &[Piece]) -> impl Iterator<Item = &str> {
    spellings(pieces).filter(|&spelling| spelling != "_")
}

fn spellings(pieces: &[Piece]) -> impl Iterator<Item = &str> {
    pieces.iter().filter_map(|piece| match piece {
        Piece::Token(token) => Some(token.as_str()),
        Piece::Hole(_) => Some("_"),
        Piece::Space => None,
    })
}

fn key(pieces: &[Piece], names: &mut NameTable) -> Name {
    names.intern(&format!("\"{}\"", spellings(pieces).collect::<Vec<_>>().join(" ")))
}

fn token_name(token: &str, names: &mut NameTable) -> Name {
    match punctuation(token) {
        (name, length) if name != Name::STRAY && length == token.len() => name,
        _ => names.intern(token),
    }
}

/// A token is a word, a bracket, a comma, or a run of other symbols.
fn split(text: &str) -> Vec<Piece> {
    let stands_alone = |c: char| "()[],".contains(c);
    let mut pieces = Vec::new();
    for c in text.chars() {
        let continues =
            |token: &str| token.ends_with(|last| !stands_alone(last) && is_name_char(last) == is_name_char(c));
        match pieces.last_mut() {
            _ if c == '_' => pieces.push(Piece::Hole(0)),
            _ if c.is_whitespace() => pieces.push(Piece::Space),
            Some(Piece::Token(token)) if !stands_alone(c) && continues(token) => token.push(c),
            _ => pieces.push(Piece::Token(c.into())),
        }
    }
    pieces
}

/// The notation in force in one file.
#[derive(Clone, Default)]
pub struct Grammar {
    patterns: Vec<Pattern>,
    /// Indices into `patterns`, by the first token.
    by_token: FxHashMap<(Fixity, Name), Vec<usize>>,
    /// The tokens that are not words, longest first.
    symbols: Vec<(String, Name)>,
    /// The tokens of the patterns whose declarations had an error.
    pub(super) lost: FxHashSet<Name>,
}

impl Grammar {
    /// An earlier pattern that differs from this one only in a joiner or a variation selector.
    pub fn twin(&self, pattern: &Pattern) -> Option<&Pattern> {
        self.patterns.iter().find(|earlier| {
            (earlier.has_hidden || pattern.has_hidden)
                && earlier.key != pattern.key
                && earlier.look().eq(pattern.look())
        })
    }

    /// Fails with the earlier pattern if that is the same one at another level.
    pub fn add(&mut self, pattern: Pattern, names: &mut NameTable) -> Result<(), &Pattern> {
        if let Some(at) = self.patterns.iter().position(|earlier| earlier.key == pattern.key) {
            let earlier = &self.patterns[at];
            return if earlier.parts == pattern.parts { Ok(()) } else { Err(earlier) };
        }
        self.add_symbols(&pattern.notation.pieces, names);
        if let Some(first) = pattern.first_token() {
            self.by_token.entry((pattern.fixity(), first)).or_default().push(self.patterns.len());
        }
        self.patterns.push(pattern);
        Ok(())
    }

    fn add_symbols(&mut self, pieces: &[Piece], names: &mut NameTable) {
        for token in tokens(pieces).filter(|token| !token.starts_with(is_name_char)) {
            self.symbols.push((token.to_owned(), token_name(token, names)));
        }
        self.symbols.sort_by_key(|(token, name)| (Reverse(token.len()), *name));
        self.symbols.dedup();
    }

    /// Notes a pattern that could not be declared. Returns the names under which its uses may turn up.
    pub fn lose(&mut self, text: &str, names: &mut NameTable) -> Vec<Name> {
        let pieces = split(text.trim());
        self.add_symbols(&pieces, names);
        let mut own: Vec<Name> = tokens(&pieces).map(|token| token_name(token, names)).collect();
        own.retain(|name| !name.is_reserved());
        self.lost.extend(&own);
        own.push(key(&pieces, names));
        own
    }

    /// Takes over the patterns that an imported file could not declare.
    pub fn inherit_lost(&mut self, imported: &Grammar, names: &mut NameTable) {
        for &name in &imported.lost {
            self.add_symbols(&[Piece::Token(names.text(name).to_owned())], names);
            self.lost.insert(name);
        }
    }

    pub fn patterns(&self) -> &[Pattern] {
        &self.patterns
    }

    /// The patterns that start with this token.
    #[inline]
    pub fn prefix(&self, token: Name) -> &[usize] {
        self.starting(Fixity::Prefix, token)
    }

    /// The patterns that start with a hole and then this token.
    #[inline]
    pub(super) fn infix(&self, token: Name) -> &[usize] {
        self.starting(Fixity::Infix, token)
    }

    #[inline]
    fn starting(&self, fixity: Fixity, token: Name) -> &[usize] {
        if self.patterns.is_empty() { &[] } else { self.by_token.get(&(fixity, token)).map_or(&[], Vec::as_slice) }
    }

    /// The declared token that the text starts with, if it beats the built-in one.
    #[inline]
    pub(super) fn symbol_at(&self, text: &str, (built_in, length): (Name, usize)) -> Option<(Name, usize)> {
        let (token, name) = self.symbols.iter().find(|(token, _)| text.starts_with(token.as_str()))?;
        (token.len() > length || built_in == Name::STRAY).then_some((*name, token.len()))
    }
}
