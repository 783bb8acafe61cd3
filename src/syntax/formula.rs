//! Parses formulas by precedence climbing, with the declared notation.
//!
//! `binding(least)` reads an operand, and then each infix whose level is at least `least`, with a right side that is
//! read at that infix's own level or one above. Patterns of notation that start alike are followed together, and
//! dropped as the tokens tell them apart. Nothing is ever read twice, and one token of lookahead decides. The depth
//! is counted, so that whatever recurses over a tree meets at most [`MAX_NESTING`] levels.

use smallvec::SmallVec;

use super::concrete::NodeKind;
use super::grammar::PatternPart;
use super::lexer::Token;
use super::parser::Parsed;
use super::tree::{ArgumentList, Connective, Expr, ExprForm, Ident, SortSlot, WrittenStatement};
use super::{MAX_NESTING, Name, Parser, level};
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::deep;
use crate::source::Span;

/// Indices of the grammar's patterns.
type Candidates = SmallVec<[usize; 4]>;

/// How the next part of a pattern suits the next token, from worst to best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum PatternFit {
    OtherToken,
    HoleEmpty,
    Ended,
    HoleFilled,
    SameToken,
}

impl Parser<'_> {
    pub(super) fn statement(&mut self, may_have_hypotheses: bool) -> Parsed<WrittenStatement> {
        let mut hypotheses = Vec::new();
        if !self.at(Name::TURNSTILE) {
            let sort_slot = Some(SortSlot::BeforeFormula(self.token.span.start));
            let first = self.formula()?;
            if !may_have_hypotheses || !(self.at(Name::COMMA) || self.at(Name::TURNSTILE)) {
                return Ok(WrittenStatement { hypotheses, sort: None, conclusion: first, sort_slot });
            }
            hypotheses.push(first);
            while self.eat(Name::COMMA) {
                hypotheses.push(self.formula()?);
            }
        }
        self.expect(Name::TURNSTILE)?;
        let sort_slot = Some(SortSlot::AfterTurnstile(self.previous.end));
        // `|- [a] p` is a formula where `[` starts a notation.
        let gives_sort =
            self.previous.end == self.token.span.start || self.grammar.prefix(Name::OPEN_SQUARE).is_empty();
        let mut sort = None;
        if gives_sort && self.eat(Name::OPEN_SQUARE) {
            sort = Some(self.ident("a sort")?);
            self.expect(Name::CLOSE_SQUARE)?;
        }
        Ok(WrittenStatement { hypotheses, sort, conclusion: self.formula()?, sort_slot })
    }

    pub(super) fn formula(&mut self) -> Parsed<Expr> {
        self.enclosed(None)
    }

    fn enclosed(&mut self, closer: Option<Name>) -> Parsed<Expr> {
        let outer = std::mem::replace(&mut self.closer, closer);
        let formula = self.binding(0);
        self.closer = outer;
        formula
    }

    /// A formula whose outermost infix binds at least this tightly.
    #[inline]
    fn binding(&mut self, least: u32) -> Parsed<Expr> {
        let outer = self.nesting;
        self.nest()?;
        // Looking at the stack takes time, and sixteen levels fit in what it keeps free.
        let formula = if outer % 16 == 15 { deep(|| self.climb(least)) } else { self.climb(least) };
        self.nesting = outer;
        formula
    }

    #[inline]
    fn nest(&mut self) -> Parsed<()> {
        if self.nesting == MAX_NESTING {
            return Err(self.too_deep());
        }
        self.nesting += 1;
        Ok(())
    }

    #[cold]
    fn too_deep(&self) -> Diagnostic {
        Diagnostic::error(Code::Limit, self.token.span, format!("the formula nests more than {MAX_NESTING} deep"))
    }

    fn climb(&mut self, least: u32) -> Parsed<Expr> {
        let (start, nesting) = (self.token.span, self.nesting);
        let mut left = self.operand()?;
        // A chain to the left nests too, but is read without recursion.
        for chained in 0.. {
            if nesting + chained > MAX_NESTING {
                return Err(self.too_deep());
            }
            let (connective, own, right) = match self.token.name {
                Name::IFF => (Connective::Iff, level::IFF, level::IFF),
                Name::IMPLIES => (Connective::Implies, level::IMPLIES, level::IMPLIES),
                Name::OR => (Connective::Or, level::OR, level::OR + 1),
                Name::AND => (Connective::And, level::AND, level::AND + 1),
                name if self.grammar.infix(name).is_empty() => break,
                _ => match self.infix_notation(left, start, least)? {
                    Some(applied) => {
                        left = applied;
                        continue;
                    }
                    None => break,
                },
            };
            if own < least || self.closer == Some(self.token.name) {
                break;
            }
            self.advance();
            let right = self.binding(right)?;
            left = self.tree.push(ExprForm::Binary(connective, left, right), self.since(start));
        }
        Ok(left)
    }

    #[inline]
    fn operand(&mut self) -> Parsed<Expr> {
        let start = self.token.span;
        let form = match self.token.name {
            name if !self.grammar.prefix(name).is_empty() => {
                return self.notation(self.grammar.prefix(name).into(), None, start);
            }
            Name::OPEN => return self.group(),
            _ if self.token.is_word => match self.text.as_bytes().get(start.end as usize) {
                Some(b'(' | b'#') => return self.group(),
                _ => self.application()?,
            },
            Name::NOT => {
                self.advance();
                ExprForm::Not(self.binding(level::PREFIX)?)
            }
            Name::AT => {
                self.advance();
                ExprForm::At(self.ident("a nominal")?, self.binding(level::TIGHT)?)
            }
            Name::FORALL | Name::EXISTS => return self.quantified(),
            Name::TOP => {
                self.advance();
                ExprForm::Top
            }
            Name::BOT => {
                self.advance();
                ExprForm::Bot
            }
            Name::DUAL => return Err(self.expected("a formula").help("a dual follows its operator's name: `f#(A)`")),
            _ => return Err(self.expected("a formula")),
        };
        Ok(self.tree.push(form, self.since(start)))
    }

    /// `(a)` or `f(a, b)`, which may have been read before.
    #[inline(never)]
    fn group(&mut self) -> Parsed<Expr> {
        if let Some(repeat) = self.repeat() {
            return Ok(repeat);
        }
        let Token { span: start, line, .. } = self.token;
        let expr = if self.eat(Name::OPEN) {
            let inner = self.formula()?;
            self.close(start)?;
            self.record_node(NodeKind::Brackets, start);
            inner
        } else {
            let form = self.application()?;
            self.tree.push(form, self.since(start))
        };
        self.remember(start, line, expr);
        Ok(expr)
    }

    #[inline]
    fn application(&mut self) -> Parsed<ExprForm> {
        let head = self.take();
        if self.at(Name::OPEN) || self.at(Name::DUAL) {
            return self.call(head);
        }
        Ok(ExprForm::Apply { head, dual: false, args: ArgumentList::default() })
    }

    /// The rest of `f(a, b)`, `f#(a, b)` or `f#`.
    #[inline(never)]
    fn call(&mut self, head: Ident) -> Parsed<ExprForm> {
        let dual = self.eat(Name::DUAL);
        let open = self.token.span;
        if !self.eat(Name::OPEN) {
            return Ok(ExprForm::Apply { head, dual, args: ArgumentList::default() });
        }
        let mut args = SmallVec::<[Expr; 4]>::new();
        while (args.is_empty() && !self.at(Name::CLOSE)) || self.eat(Name::COMMA) {
            args.push(self.formula()?);
        }
        self.close(open)?;
        Ok(ExprForm::Apply { head, dual, args: self.tree.push_args(&args) })
    }

    #[inline]
    fn close(&mut self, open: Span) -> Parsed<()> {
        self.expect(Name::CLOSE).map_err(|error| self.unclosed(open, error))
    }

    #[cold]
    fn unclosed(&self, open: Span, error: Diagnostic) -> Diagnostic {
        if error.code != Code::Syntax {
            return error;
        }
        let error = error.also(open, "opened here");
        let formula_has_ended = matches!(self.token.name, Name::BY | Name::PROOF | Name::END) || self.at_declaration();
        if formula_has_ended { self.inserting(")", error) } else { error }
    }

    #[inline(never)]
    fn quantified(&mut self) -> Parsed<Expr> {
        let quantifier = self.take();
        let mut variables: SmallVec<[Ident; 2]> = smallvec::smallvec![self.ident("a state variable")?];
        // Each variable is a binder of its own.
        let outer = self.nesting;
        while self.eat(Name::COMMA) {
            self.nest()?;
            variables.push(self.ident("a state variable")?);
        }
        self.expect(Name::DOT)?;
        let body = self.binding(0)?;
        self.nesting = outer;
        let bind = if quantifier.name == Name::FORALL { ExprForm::Forall } else { ExprForm::Exists };
        let span = self.since(quantifier.span);
        Ok(variables.into_iter().rev().fold(body, |body, variable| self.tree.push(bind(variable, body), span)))
    }

    /// Continues `left` with the notation at the current token, if that binds tightly enough.
    #[inline(never)]
    fn infix_notation(&mut self, left: Expr, start: Span, least: u32) -> Parsed<Option<Expr>> {
        if self.closer == Some(self.token.name) {
            return Ok(None);
        }
        let mut candidates: Candidates = self.grammar.infix(self.token.name).into();
        if candidates.len() > 1 {
            let after = self.peek();
            self.narrow(&mut candidates, 2, after);
        }
        candidates.retain(|at| self.grammar.patterns()[*at].notation.level >= least);
        let Some(&first) = candidates.first() else { return Ok(None) };
        let pattern = &self.grammar.patterns()[first];
        if let ExprForm::Apply { head, .. } = self.tree.form(left)
            && head.name == pattern.key
            && self.tree.span(left).start == start.start
            && pattern.parts[0] == PatternPart::Hole(pattern.notation.level + 1)
            && matches!(pattern.parts.last(), Some(PatternPart::Hole(_)))
        {
            let message = format!("`{}` does not chain", self.spelling());
            return Err(Diagnostic::error(Code::Syntax, self.token.span, message).help("add brackets"));
        }
        self.notation(candidates, Some(left), start).map(Some)
    }

    /// Reads whichever of the patterns the text follows. They agree up to the current token.
    #[inline(never)]
    fn notation(&mut self, mut candidates: Candidates, left: Option<Expr>, start: Span) -> Parsed<Expr> {
        let first_token = self.token.span;
        let mut args: SmallVec<[Expr; 4]> = left.into_iter().collect();
        for position in args.len().. {
            self.narrow(&mut candidates, position, self.token);
            let parts = candidates.iter().map(|&at| &self.grammar.patterns()[at].parts);
            let shortest = parts.min_by_key(|parts| parts.len()).map_or(&[][..], Vec::as_slice);
            match (shortest.get(position).copied(), shortest.get(position + 1).copied()) {
                (None, _) => break,
                (Some(PatternPart::Token(name)), _) => self.expect(name)?,
                (Some(PatternPart::Hole(_)), Some(PatternPart::Token(closer))) => {
                    args.push(self.enclosed(Some(closer))?)
                }
                (Some(PatternPart::Hole(least)), _) => args.push(self.binding(least)?),
            }
        }
        let head = Ident { name: self.grammar.patterns()[candidates[0]].key, span: first_token };
        let args = self.tree.push_args(&args);
        Ok(self.tree.push(ExprForm::Apply { head, dual: false, args }, self.since(start)))
    }

    /// Keeps the patterns whose part at `position` suits the token best.
    fn narrow(&self, candidates: &mut Candidates, position: usize, token: Token) {
        let fit = |at: usize| match self.grammar.patterns()[at].parts.get(position) {
            Some(&PatternPart::Token(name)) if name == token.name => PatternFit::SameToken,
            Some(PatternPart::Hole(_)) if self.starts_formula(token) => PatternFit::HoleFilled,
            None => PatternFit::Ended,
            Some(PatternPart::Hole(_)) => PatternFit::HoleEmpty,
            Some(PatternPart::Token(_)) => PatternFit::OtherToken,
        };
        if candidates.len() > 1 {
            let best = candidates.iter().map(|&at| fit(at)).max();
            candidates.retain(|at| Some(fit(*at)) == best);
        }
    }

    fn starts_formula(&self, token: Token) -> bool {
        // Files may use `inconsistent` as a name even here, so it never cuts a formula short.
        let ends_formula = (token.name.may_start_declaration() && token.name != Name::INCONSISTENT)
            || matches!(token.name, Name::PREMISE | Name::CONCLUSION);
        (token.is_word && !(token.starts_line && ends_formula))
            || matches!(
                token.name,
                Name::OPEN | Name::NOT | Name::AT | Name::FORALL | Name::EXISTS | Name::TOP | Name::BOT
            )
            || !self.grammar.prefix(token.name).is_empty()
    }
}
