//! After a syntax error: skips the declaration, and guesses what it was meant to declare, so that the uses of
//! those names need no errors of their own.

use super::lexer::{Lexer, Token};
use super::names::declaration_words;
use super::tree::Ident;
use super::{Name, Parser};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Span;

/// A declaration that could not be read.
pub struct Unreadable {
    /// There is none if it uses a notation whose own declaration had one.
    pub error: Option<Diagnostic>,
    /// The name of the axiom, theorem or rule, if the parser got that far.
    pub fact: Option<Ident>,
    pub meant: Vec<Meant>,
}

/// Something that the skipped text may have declared.
pub enum Meant {
    Sort(Name),
    /// An operator, an abbreviation or an atom.
    Symbol(Name),
    Fact(Name),
    Pattern(String),
    Axiom,
    Theorem,
    Injection,
    Numerals,
    Import,
}

impl Parser<'_> {
    /// Moves on to the next line that starts a declaration, from an error in the one at `start`.
    pub(super) fn skip_declaration(&mut self, start: Span, error: Diagnostic, fact: Option<Ident>) -> Unreadable {
        let error = self.unless_by_lost_notation(start, error);
        if self.token.span == start {
            self.advance();
        }
        while !(self.at(Name::END) || (self.token.starts_line && self.at_declaration())) {
            self.advance();
        }
        let tokens = self.tokens(start.start, self.previous.end);
        let mut meant = Vec::new();
        let mut first = 0;
        for at in 1..tokens.len() {
            if self.starts_another(tokens[at - 1], tokens[at]) {
                self.guess(&tokens[first..at], &mut meant);
                first = at;
            }
        }
        self.guess(&tokens[first..], &mut meant);
        Unreadable { error, fact, meant }
    }

    /// The error, unless the text from `start` up to it has a token of a notation that could not be declared.
    pub(super) fn unless_by_lost_notation(&mut self, start: Span, error: Diagnostic) -> Option<Diagnostic> {
        if self.grammar.lost.is_empty() || error.code == Code::Limit {
            return Some(error);
        }
        let end = if self.token.starts_line && self.at_declaration() { self.previous.end } else { self.token.span.end };
        let read = self.tokens(start.start, end.max(start.start));
        let uses_lost_notation = read.iter().any(|token| self.grammar.lost.contains(&token.name));
        if uses_lost_notation { None } else { Some(error) }
    }

    /// Reads a stretch of the text once more.
    fn tokens(&mut self, start: u32, end: u32) -> Vec<Token> {
        let mut lexer = Lexer::new(&self.text[..end as usize]);
        lexer.skip_to(start);
        let next = || Some(lexer.next(&mut self.names, &self.grammar)).filter(|token| token.name != Name::END);
        std::iter::from_fn(next).collect()
    }

    /// A line may hold several declarations, and the next line's may be misspelt or have been read as a name.
    fn starts_another(&mut self, previous: Token, token: Token) -> bool {
        match previous.name {
            // A rule's parameter, and the second word of `injection op`.
            Name::OPEN | Name::INJECTION => false,
            _ => token.name.always_starts_declaration() || (token.starts_line && self.keyword(token).is_some()),
        }
    }

    /// The word that starts a declaration, if the token is one or is one slip of the hand from it.
    fn keyword(&mut self, token: Token) -> Option<Name> {
        if token.name.may_start_declaration() {
            return Some(token.name);
        }
        let written = self.text[token.span.range()].to_lowercase();
        let is_near = |word: &&str| {
            (3..=word.len() + 1).contains(&written.len()) && strsim::damerau_levenshtein(word, &written) <= 1
        };
        declaration_words().find(is_near).map(|word| self.names.intern(word))
    }

    /// Adds what the tokens of one declaration may declare: mostly, the words before its `:`.
    fn guess(&mut self, tokens: &[Token], meant: &mut Vec<Meant>) {
        let Some((&first, rest)) = tokens.split_first() else { return };
        let keyword = self.keyword(first);
        let head = if keyword.is_some() { rest } else { tokens };
        let head = head.iter().take_while(|token| !matches!(token.name, Name::COLON | Name::DEFINE | Name::OPEN));
        let words = head.filter(|token| token.is_word).map(|token| token.name);
        match keyword {
            Some(Name::SORT) => meant.extend(words.map(Meant::Sort)),
            Some(Name::AXIOM) => meant.extend(words.take(1).map(Meant::Fact).chain([Meant::Axiom])),
            Some(Name::THEOREM) => meant.extend(words.take(1).map(Meant::Fact).chain([Meant::Theorem])),
            Some(Name::RULE | Name::REFUTE) => meant.extend(words.take(1).map(Meant::Fact)),
            Some(Name::INJECTION) => meant.extend(words.map(Meant::Symbol).chain([Meant::Injection])),
            Some(Name::NUMERALS) => meant.push(Meant::Numerals),
            Some(Name::IMPORT) => meant.push(Meant::Import),
            Some(Name::NOTATION) => meant.extend(self.pattern_among(rest).map(Meant::Pattern)),
            Some(Name::LOGIC | Name::BUDGET) => {}
            Some(_) => meant.extend(words.map(Meant::Symbol)),
            None => meant.extend(words.flat_map(|word| [Meant::Sort(word), Meant::Symbol(word), Meant::Fact(word)])),
        }
    }

    /// The pattern of a notation, even if a quote is missing.
    fn pattern_among(&self, tokens: &[Token]) -> Option<String> {
        if let Some(string) = tokens.iter().find(|token| token.name == Name::STRING) {
            return Some(self.text[string.span.range()].trim_matches('"').to_owned());
        }
        let is_level = |token: &Token| self.text[token.span.range()].starts_with(|c: char| c.is_ascii_digit());
        let ends = |token: &Token| matches!(token.name, Name::LEFT | Name::RIGHT) || is_level(token);
        let (target, rest) = tokens.split_first()?;
        let last = rest.iter().take_while(|token| !ends(token)).last()?;
        Some(self.text[target.span.end as usize..last.span.end as usize].replace(['"', '“', '”'], ""))
    }
}
