//! The parser's state, and its moves over tokens.

use super::concrete::{ConcreteTree, NodeKind};
use super::lexer::{Lexer, Token};
use super::recorder::TreeRecorder;
use super::repeats::Repeats;
use super::tree::{ExprTree, Ident};
use super::{Grammar, Name, NameTable, hints};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::{SourceFile, Span};

pub(super) type Parsed<T> = Result<T, Diagnostic>;

pub struct Parser<'a> {
    pub names: NameTable,
    pub grammar: Grammar,
    pub tree: ExprTree,
    /// Whether a fact is called `inconsistent`. That word after a rule then cites it, on whatever line.
    pub may_cite_inconsistent: bool,
    pub(super) text: &'a str,
    lexer: Lexer<'a>,
    pub(super) repeats: Repeats,
    pub(super) token: Token,
    /// The span of the token before.
    pub(super) previous: Span,
    pub(super) nesting: u32,
    /// The token that closes the hole of a notation being read, and so is no infix there.
    pub(super) closer: Option<Name>,
    /// The first token of the declaration, while its proof has steps left.
    pub(super) open_proof: Option<Span>,
    /// There is one if the concrete tree is wanted.
    pub(super) recorder: Option<Box<TreeRecorder>>,
}

impl<'a> Parser<'a> {
    pub fn new(text: &'a str, mut names: NameTable) -> Self {
        let (mut lexer, grammar) = (Lexer::new(text), Grammar::default());
        let token = lexer.next(&mut names, &grammar);
        Self {
            names,
            grammar,
            tree: ExprTree::default(),
            may_cite_inconsistent: false,
            text,
            lexer,
            repeats: Repeats::default(),
            token,
            previous: Span::default(),
            nesting: 0,
            closer: None,
            open_proof: None,
            recorder: None,
        }
    }

    /// Asks for [`Parser::concrete_tree`], before anything is read. It changes nothing that the parser gives.
    pub fn keep_concrete_tree(&mut self) {
        self.recorder = Some(Box::default());
    }

    /// Reads what is left of the file, whose text this parser has, with the notation declared so far.
    pub fn concrete_tree(&mut self, source: &SourceFile) -> Option<ConcreteTree> {
        self.recorder.as_ref()?;
        while self.declaration().is_some() {}
        Some(self.recorder.take()?.finish(source))
    }

    /// Records the tokens so far. The current one is among them, since it was lexed with the same grammar.
    pub(super) fn record_tokens(&mut self) {
        if let Some(recorder) = &mut self.recorder {
            recorder.lex(&self.text[..self.token.span.end as usize], &mut self.names, &self.grammar);
        }
    }

    /// Records a node that runs from `start` through the last token taken, unless none was.
    #[inline]
    pub(super) fn record_node(&mut self, kind: NodeKind, start: Span) {
        if let Some(recorder) = &mut self.recorder
            && start.start < self.previous.end
        {
            recorder.copy_formulas(&self.tree, &self.names);
            recorder.add_node(kind, start.through(self.previous));
        }
    }

    #[inline(never)]
    pub(super) fn advance(&mut self) {
        self.previous = self.token.span;
        match self.lexer.next_if_plain(&mut self.names, &self.grammar) {
            Some(token) => self.token = token,
            None => self.advance_slowly(),
        }
    }

    #[inline(never)]
    fn advance_slowly(&mut self) {
        self.token = self.lexer.next(&mut self.names, &self.grammar);
    }

    /// Takes all of a bracketed text that starts at the current token and stays on its line.
    pub(super) fn skip_to(&mut self, text: Span) {
        self.lexer.skip_to(text.end);
        self.token.span = Span { start: text.end - 1, end: text.end };
        self.advance();
    }

    /// The token after the current one.
    pub(super) fn peek(&mut self) -> Token {
        let mut lexer = self.lexer;
        lexer.next(&mut self.names, &self.grammar)
    }

    #[inline]
    pub(super) fn at(&self, name: Name) -> bool {
        self.token.name == name
    }

    #[inline]
    pub(super) fn eat(&mut self, name: Name) -> bool {
        let found = self.at(name);
        if found {
            self.advance();
        }
        found
    }

    #[inline]
    pub(super) fn expect(&mut self, name: Name) -> Parsed<()> {
        if self.eat(name) { Ok(()) } else { Err(self.expected_token(name)) }
    }

    /// Takes the current token as a name, whatever it is.
    #[inline]
    pub(super) fn take(&mut self) -> Ident {
        let ident = Ident { name: self.token.name, span: self.token.span };
        self.advance();
        ident
    }

    #[inline]
    pub(super) fn ident(&mut self, what: &str) -> Parsed<Ident> {
        if self.token.is_word { Ok(self.take()) } else { Err(self.expected_name(what)) }
    }

    pub(super) fn idents(&mut self, what: &str) -> Parsed<Vec<Ident>> {
        let mut idents = vec![self.ident(what)?];
        while self.eat(Name::COMMA) {
            idents.push(self.ident(what)?);
        }
        Ok(idents)
    }

    pub(super) fn spelling(&self) -> &'a str {
        &self.text[self.token.span.range()]
    }

    /// From `start` to the end of the last token taken.
    #[inline]
    pub(super) fn since(&self, start: Span) -> Span {
        start.through(self.previous)
    }

    /// Words added after the core language start a declaration only at the start of a line, when
    /// they could also continue this one.
    pub(super) fn at_declaration(&self) -> bool {
        self.token.name.always_starts_declaration()
            || (self.token.starts_line && self.token.name.may_start_declaration())
    }

    #[cold]
    fn expected_token(&self, name: Name) -> Diagnostic {
        self.expected(&format!("`{}`", self.names.text(name)))
    }

    #[cold]
    fn expected_name(&self, what: &str) -> Diagnostic {
        let (error, word) = (self.expected(what), self.spelling());
        let reserved = self.token.name.is_reserved() && word.starts_with(|c: char| c.is_ascii_lowercase());
        if reserved && !self.token.starts_line { error.note(format!("`{word}` is a reserved word")) } else { error }
    }

    #[cold]
    pub(super) fn expected(&self, what: &str) -> Diagnostic {
        if self.at(Name::STRAY) {
            return hints::stray(self.text, self.token.span.start);
        }
        let found = if self.at(Name::END) { "the end of the file".into() } else { format!("`{}`", self.spelling()) };
        // What is missing at the end of a line belongs to that line, not to the next.
        let missing_at_line_end = (self.token.starts_line || self.at(Name::END)) && self.previous.end > 0;
        let (span, label) = if missing_at_line_end { (self.previous, " after this") } else { (self.token.span, "") };
        let error = Diagnostic::error(Code::Syntax, span, format!("expected {what}, found {found}"));
        let error = error.label(format!("expected {what}{label}"));
        match hints::connective_for(self.spelling()) {
            Some(connective) => {
                error.help(format!("for the connective, write `{connective}`")).fix(self.token.span, connective)
            }
            None => error,
        }
    }

    /// Suggests the token that is missing after the last one taken, unless the error has a better explanation.
    #[cold]
    pub(super) fn inserting(&self, missing: &str, error: Diagnostic) -> Diagnostic {
        let is_explained = error.code != Code::Syntax || error.fix.is_some();
        if is_explained { error } else { error.fix(Span::empty_at(self.previous.end), missing) }
    }

    /// Like [`Parser::expected`], where a line of its own should start.
    #[cold]
    pub(super) fn expected_start(&self, what: &str) -> Diagnostic {
        let error = self.expected(what);
        if self.at(Name::STRAY) || self.at(Name::END) {
            error
        } else {
            error.at(self.token.span).label(format!("expected {what}"))
        }
    }
}
