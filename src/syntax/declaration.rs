//! Parses declarations.

use std::str::FromStr;

use super::concrete::NodeKind;
use super::names::declaration_words;
use super::parser::Parsed;
use super::recovery::Unreadable;
use super::tree::{
    FreshIn, Ident, Import, Item, LabelledPremise, NotationClause, OpKind, Parameters, ParsedDeclaration, RuleHead,
    WrittenProof, WrittenStatement,
};
use super::{Associativity, Name, Parser};
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Kind, Logic};
use crate::source::Span;

/// A `fresh` clause stands for one condition for each pair of its names.
const MOST_CONDITIONS: usize = 100_000;

impl Parser<'_> {
    /// The next declaration, if there is one. An unreadable one is skipped, and so are the steps of the last proof
    /// that were not asked for.
    pub fn declaration(&mut self) -> Option<Result<ParsedDeclaration, Unreadable>> {
        while self.step().is_some() {}
        self.record_tokens();
        if self.at(Name::END) {
            return None;
        }
        self.clear_tree();
        let (span, line) = (self.token.span, self.token.line);
        let private = self.eat(Name::PRIVATE);
        let mut fact = None;
        let read = match self.whole_item(private, &mut fact) {
            Ok(item) => {
                if let Item::Theorem(_, _, WrittenProof::Steps) | Item::Rule(_, _, WrittenProof::Steps) = item {
                    self.open_proof = Some(span);
                } else {
                    self.record_node(NodeKind::Declaration, span);
                }
                Ok(ParsedDeclaration { item, private, span, line })
            }
            Err(error) => {
                let unreadable = self.skip_declaration(span, error, fact);
                self.record_node(NodeKind::Unreadable, span);
                Err(unreadable)
            }
        };
        // The caller may now change the grammar.
        self.record_tokens();
        Some(read)
    }

    /// Sets `fact` as soon as the name of an axiom, theorem, rule or refutation is read.
    fn whole_item(&mut self, private: bool, fact: &mut Option<Ident>) -> Parsed<Item> {
        if private && !matches!(self.token.name, Name::PROP | Name::NOMINAL | Name::VAR | Name::ABBREV) {
            return Err(self.expected("`prop`, `nominal`, `var` or `abbrev`"));
        }
        let item = self.item(fact)?;
        self.end_of(&item)?;
        Ok(item)
    }

    /// What was read of `axiom a : p & q` or `op f : S -> S -> S` is not what was meant, so none of it counts.
    fn end_of(&self, item: &Item) -> Parsed<()> {
        let may_be_cut_short = match item {
            Item::Import(_) | Item::Ops { .. } | Item::Abbreviation { .. } | Item::Notation(_) => true,
            Item::Axiom(..) | Item::Refute(..) => true,
            Item::Theorem(_, _, proof) | Item::Rule(_, _, proof) => matches!(proof, WrittenProof::OneStep(_)),
            _ => false,
        };
        let starts_anew = self.token.name.may_start_declaration() || (self.token.starts_line && self.token.is_word);
        if may_be_cut_short && !starts_anew && !self.at(Name::END) { Err(self.no_declaration()) } else { Ok(()) }
    }

    fn no_declaration(&self) -> Diagnostic {
        self.expected_start("a declaration").suggest(self.spelling(), declaration_words())
    }

    fn item(&mut self, fact: &mut Option<Ident>) -> Parsed<Item> {
        if !self.token.name.may_start_declaration() {
            return Err(self.no_declaration());
        }
        let keyword = self.take().name;
        Ok(match keyword {
            Name::LOGIC => {
                let start = self.token.span;
                Item::Logic(self.logic()?, self.since(start))
            }
            Name::IMPORT if self.token.is_word => Item::Import(Import::BuiltIn(self.take())),
            Name::IMPORT => {
                let (path, span) = self.string("a built-in theory, or a path in quotes")?;
                Item::Import(Import::File(path, span))
            }
            Name::SORT => Item::Sorts(self.idents("a sort's name")?),
            Name::OP => self.ops(OpKind::Modal)?,
            Name::FUNCTIONAL | Name::INJECTION => {
                self.expect(Name::OP)?;
                self.ops(if keyword == Name::INJECTION { OpKind::Injection } else { OpKind::Functional })?
            }
            Name::DISTINCT => {
                self.expect(Name::CONST)?;
                self.symbols(Kind::Constant, true)?
            }
            Name::CONST => self.symbols(Kind::Constant, false)?,
            Name::PROP => self.symbols(Kind::Prop, false)?,
            Name::NOMINAL => self.symbols(Kind::Nominal, false)?,
            Name::VAR => self.symbols(Kind::Variable, false)?,
            Name::NUMERALS => Item::Numerals(self.ident("a sort")?),
            Name::ABBREV => self.abbreviation()?,
            Name::NOTATION => self.notation_declaration()?,
            Name::BUDGET => Item::Budget(self.number()?),
            Name::CONSISTENT => Item::Consistent,
            Name::INCONSISTENT => Item::Inconsistent,
            Name::AXIOM | Name::REFUTE | Name::THEOREM | Name::RULE => {
                let name = *fact.insert(self.ident("a name")?);
                if keyword == Name::RULE {
                    return Ok(Item::Rule(name, self.rule_head()?, self.proof()?));
                }
                self.expect(Name::COLON)?;
                match keyword {
                    Name::AXIOM => Item::Axiom(name, self.statement(false)?),
                    Name::REFUTE => Item::Refute(name, self.statement(true)?),
                    _ => Item::Theorem(name, self.statement(true)?, self.proof()?),
                }
            }
            _ => return Err(self.expected("a declaration")),
        })
    }

    fn logic(&mut self) -> Parsed<Logic> {
        match self.spelling() {
            "K" => {
                self.advance();
                Ok(Logic::K)
            }
            "H" => {
                self.advance();
                self.expect(Name::OPEN)?;
                self.expect(Name::AT)?;
                let has_binders = self.eat(Name::COMMA);
                if has_binders {
                    self.expect(Name::FORALL)?;
                }
                self.expect(Name::CLOSE)?;
                Ok(if has_binders { Logic::Binders } else { Logic::Hybrid })
            }
            _ => Err(self.expected("`K`, `H(@)` or `H(@,forall)`")),
        }
    }

    fn ops(&mut self, kind: OpKind) -> Parsed<Item> {
        let names = self.idents("an operator's name")?;
        self.expect(Name::COLON)?;
        let args = if self.at(Name::IMPLIES) { Vec::new() } else { self.idents("a sort")? };
        self.expect(Name::IMPLIES).map_err(|error| error.note("write `op f : S, T -> S`, or `op nil : -> S`"))?;
        Ok(Item::Ops { kind, names, args, result: self.ident("a sort")? })
    }

    fn symbols(&mut self, kind: Kind, distinct: bool) -> Parsed<Item> {
        let Parameters { names, sort, .. } = self.sorted_names(kind)?;
        Ok(Item::Symbols { kind, distinct, names, sort })
    }

    fn sorted_names(&mut self, kind: Kind) -> Parsed<Parameters> {
        let names = self.idents("a name")?;
        self.expect(Name::COLON)?;
        Ok(Parameters { kind, names, sort: self.ident("a sort")? })
    }

    fn abbreviation(&mut self) -> Parsed<Item> {
        let (name, mut parameters) = (self.ident("a name")?, Vec::new());
        if self.eat(Name::OPEN) {
            while parameters.is_empty() || self.eat(Name::COMMA) {
                parameters.push(self.sorted_names(Kind::Prop)?);
            }
            self.expect(Name::CLOSE)?;
        }
        let sort = if self.eat(Name::COLON) { Some(self.ident("a sort")?) } else { None };
        self.expect(Name::DEFINE)?;
        Ok(Item::Abbreviation { name, parameters, body: WrittenStatement::of(self.formula()?, sort) })
    }

    fn notation_declaration(&mut self) -> Parsed<Item> {
        let target = self.ident("an operator or abbreviation")?;
        let (pattern, span) = self.string("a pattern in quotes, such as \"_ + _\"")?;
        let associativity = if self.eat(Name::LEFT) {
            Associativity::Left
        } else if self.eat(Name::RIGHT) {
            Associativity::Right
        } else {
            Associativity::Neither
        };
        let level = if self.spelling().starts_with(|c: char| c.is_ascii_digit()) { Some(self.number()?) } else { None };
        Ok(Item::Notation(NotationClause { target, pattern, span, associativity, level }))
    }

    fn rule_head(&mut self) -> Parsed<RuleHead> {
        let (mut parameters, mut fresh, mut premises) = (Vec::new(), Vec::new(), Vec::new());
        while self.eat(Name::OPEN) {
            // In `(term : S)` the word is a parameter's name.
            let starts_with_keyword = self.peek().is_word;
            if starts_with_keyword && self.eat(Name::FRESH) {
                self.freshness(&mut fresh)?;
            } else {
                let kind = if starts_with_keyword { self.parameter_kind() } else { None };
                parameters.push(self.sorted_names(kind.unwrap_or(Kind::Prop))?);
            }
            self.expect(Name::CLOSE)?;
        }
        while self.eat(Name::PREMISE) {
            let label = self.ident("a label")?;
            self.expect(Name::COLON)?;
            premises.push(LabelledPremise { label, statement: self.statement(false)? });
        }
        if !self.eat(Name::CONCLUSION) {
            return Err(self.expected_start("`premise` or `conclusion`"));
        }
        Ok(RuleHead { parameters, fresh, premises, conclusion: self.statement(false)? })
    }

    /// Takes the current token if it names a kind.
    fn parameter_kind(&mut self) -> Option<Kind> {
        let kind = match self.token.name {
            Name::PROP => Kind::Prop,
            Name::TERM => Kind::Term,
            Name::NOMINAL => Kind::Nominal,
            Name::VAR => Kind::Variable,
            _ => return None,
        };
        self.advance();
        Some(kind)
    }

    /// Adds the conditions of `j, k in A, B`.
    fn freshness(&mut self, conditions: &mut Vec<FreshIn>) -> Parsed<()> {
        let symbols = self.idents("a nominal or state variable")?;
        self.expect(Name::IN)?;
        let places = self.idents("a parameter")?;
        if conditions.len() + symbols.len() * places.len() > MOST_CONDITIONS {
            let message = format!("the rule has more than {MOST_CONDITIONS} conditions of freshness");
            return Err(Diagnostic::error(Code::Limit, self.previous, message));
        }
        for symbol in symbols {
            conditions.extend(places.iter().map(|&within| FreshIn { symbol, within }));
        }
        Ok(())
    }

    fn proof(&mut self) -> Parsed<WrittenProof> {
        if self.eat(Name::PROOF) {
            Ok(WrittenProof::Steps)
        } else if self.eat(Name::BY) {
            self.justification(false).map(WrittenProof::OneStep)
        } else {
            Err(self.expected("`proof` or `by`"))
        }
    }

    fn string(&mut self, what: &str) -> Parsed<(String, Span)> {
        if !self.at(Name::STRING) {
            return Err(self.expected(what));
        }
        Ok((self.spelling().trim_matches('"').to_owned(), self.take().span))
    }

    fn number<N: FromStr>(&mut self) -> Parsed<N> {
        let digits = self.spelling().replace('_', "");
        if digits.is_empty() || !digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(self.expected("a number"));
        }
        let span = self.take().span;
        digits.parse().map_err(|_| Diagnostic::error(Code::Limit, span, "the number is too large"))
    }
}
