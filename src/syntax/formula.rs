//! Parses formulas by precedence climbing, with the declared notation.

use smallvec::SmallVec;

use super::grammar::Part;
use super::lexer::Token;
use super::parser::Parsed;
use super::tree::{Arguments, Connective, Expr, Form, Ident, Statement};
use super::{MAX_NESTING, Name, Parser, level};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::deep;

type Candidates = SmallVec<[usize; 4]>;

impl Parser<'_> {
    pub(super) fn statement(&mut self, may_have_hypotheses: bool) -> Parsed<Statement> {
        let mut hypotheses = Vec::new();
        if !self.at(Name::TURNSTILE) {
            let first = self.formula()?;
            if !may_have_hypotheses || !(self.at(Name::COMMA) || self.at(Name::TURNSTILE)) {
                return Ok(Statement { hypotheses, sort: None, conclusion: first });
            }
            hypotheses.push(first);
            while self.eat(Name::COMMA) {
                hypotheses.push(self.formula()?);
            }
        }
        self.expect(Name::TURNSTILE)?;
        // `|- [a] p` is a formula where `[` starts a notation.
        let gives_sort =
            self.previous.end == self.token.span.start || self.grammar.prefix(Name::OPEN_SQUARE).is_empty();
        let mut sort = None;
        if gives_sort && self.eat(Name::OPEN_SQUARE) {
            sort = Some(self.ident("a sort")?);
            self.expect(Name::CLOSE_SQUARE)?;
        }
        Ok(Statement { hypotheses, sort, conclusion: self.formula()? })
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
            left = self.tree.push(Form::Binary(connective, left, right), self.since(start));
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
                Form::Not(self.binding(level::PREFIX)?)
            }
            Name::AT => {
                self.advance();
                Form::At(self.ident("a nominal")?, self.binding(level::TIGHT)?)
            }
            Name::FORALL | Name::EXISTS => return self.quantified(),
            Name::TOP | Name::BOT => match self.take().name {
                Name::TOP => Form::Top,
                _ => Form::Bot,
            },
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
            self.close(start).map(|()| inner)?
        } else {
            let form = self.application()?;
            self.tree.push(form, self.since(start))
        };
        self.remember(start, line, expr);
        Ok(expr)
    }

    #[inline]
    fn application(&mut self) -> Parsed<Form> {
        match (self.take(), self.token.name) {
            (head, Name::OPEN | Name::DUAL) => self.call(head),
            (head, _) => Ok(Form::Apply { head, dual: false, args: Arguments::default() }),
        }
    }

    /// The rest of `f(a, b)`, `f#(a, b)` or `f#`.
    #[inline(never)]
    fn call(&mut self, head: Ident) -> Parsed<Form> {
        let dual = self.eat(Name::DUAL);
        let open = self.token.span;
        if !self.eat(Name::OPEN) {
            return Ok(Form::Apply { head, dual, args: Arguments::default() });
        }
        let mut args = SmallVec::<[Expr; 4]>::new();
        while (args.is_empty() && !self.at(Name::CLOSE)) || self.eat(Name::COMMA) {
            args.push(self.formula()?);
        }
        self.close(open)?;
        Ok(Form::Apply { head, dual, args: self.tree.push_args(&args) })
    }

    #[inline]
    fn close(&mut self, open: Span) -> Parsed<()> {
        self.expect(Name::CLOSE)
            .map_err(|error| if error.code == Code::Syntax { error.also(open, "opened here") } else { error })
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
        let (bind, span) =
            (if quantifier.name == Name::FORALL { Form::Forall } else { Form::Exists }, self.since(quantifier.span));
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
        if let Form::Apply { head, .. } = self.tree.form(left)
            && head.name == pattern.key
            && self.tree.span(left).start == start.start
            && pattern.parts[0] == Part::Hole(pattern.notation.level + 1)
            && matches!(pattern.parts.last(), Some(Part::Hole(_)))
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
                (Some(Part::Token(name)), _) => self.expect(name)?,
                (Some(Part::Hole(_)), Some(Part::Token(closer))) => args.push(self.enclosed(Some(closer))?),
                (Some(Part::Hole(least)), _) => args.push(self.binding(least)?),
            }
        }
        let head = Ident { name: self.grammar.patterns()[candidates[0]].key, span: first_token };
        let args = self.tree.push_args(&args);
        Ok(self.tree.push(Form::Apply { head, dual: false, args }, self.since(start)))
    }

    /// Keeps the patterns whose part at `position` suits the token best.
    fn narrow(&self, candidates: &mut Candidates, position: usize, token: Token) {
        let fit = |at: usize| match self.grammar.patterns()[at].parts.get(position) {
            Some(&Part::Token(name)) if name == token.name => 4,
            Some(Part::Hole(_)) if self.starts_formula(token) => 3,
            None => 2,
            Some(Part::Hole(_)) => 1,
            Some(Part::Token(_)) => 0,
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
