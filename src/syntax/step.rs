//! Parses the steps of a proof.

use smallvec::SmallVec;

use super::parser::Parsed;
use super::tree::{Ident, Justification, Proof, Step};
use super::{Name, Parser};
use crate::diagnostic::Diagnostic;

/// A long proof starts its tree anew past this size, so that it stays in the processor's cache.
const NODES_KEPT: usize = 4096;

impl Parser<'_> {
    /// The label of the next step, or `None` once `qed` is taken. After an error, the proof is over
    /// unless [`Parser::skip_step`] says otherwise.
    pub fn label(&mut self) -> Parsed<Option<Ident>> {
        if self.tree.size() > NODES_KEPT {
            self.clear_tree();
        }
        if self.eat(Name::QED) {
            return Ok(None);
        }
        if !self.token.is_word || (self.at_declaration() && !self.at_label()) {
            return Err(self.expected_start("a step's label or `qed`"));
        }
        let label = self.take();
        self.expect(Name::DOT).map_err(|error| error.note("a step is `label. formula by rule labels`"))?;
        Ok(Some(label))
    }

    /// The rest of a step, after its label. There is no error to report if it uses a notation that had one.
    pub fn step(&mut self) -> Result<Step, Option<Diagnostic>> {
        let start = self.token.span;
        self.justified_statement().map_err(|error| self.unless_by_lost_notation(start, error))
    }

    fn justified_statement(&mut self) -> Parsed<Step> {
        let statement = self.statement(false)?;
        self.expect(Name::BY)?;
        let by = self.justification(true)?;
        let is_whole = self.token.starts_line || self.token.is_word || self.at(Name::QED) || self.at(Name::END);
        if !is_whole && !self.at_declaration() {
            return Err(self.expected_start("a step's label or `qed`"));
        }
        Ok(Step { statement, by })
    }

    /// Moves on after a syntax error, and tells whether the proof goes on.
    pub fn skip_step(&mut self) -> bool {
        loop {
            if self.at(Name::QED) || (self.token.starts_line && self.at_label()) {
                return true;
            } else if self.at(Name::END) || (self.token.starts_line && self.at_declaration()) {
                return false;
            }
            self.advance();
        }
    }

    /// Passes over a proof that cannot be checked.
    pub fn skip_proof(&mut self, proof: &Proof) {
        while matches!(proof, Proof::Steps) && self.skip_step() && !self.eat(Name::QED) {
            self.advance();
        }
    }

    fn at_label(&mut self) -> bool {
        // The usual layouts are told apart without a second run of the lexer.
        match self.text.as_bytes().get(self.token.span.end as usize) {
            _ if !self.token.is_word => false,
            Some(b',') => false,
            Some(b'.') => true,
            _ => self.peek().name == Name::DOT,
        }
    }

    pub(super) fn justification(&mut self, in_proof: bool) -> Parsed<Justification> {
        let line = self.token.line;
        let rule = self.ident("a rule")?;
        let takes_invariants = self.names.text(rule.name).eq_ignore_ascii_case("exec");
        let mut citations = SmallVec::new();
        let is_fact = self.may_cite_inconsistent && self.at(Name::INCONSISTENT);
        let ended = if in_proof { self.at_label() } else { self.at_declaration() && !is_fact };
        if self.token.is_word && !ended && !(takes_invariants && self.at(Name::INVARIANT)) {
            citations.push(self.take());
            while self.eat(Name::COMMA) {
                citations.push(self.ident("a label")?);
            }
        }
        let mut invariants = Vec::new();
        while takes_invariants && self.at(Name::INVARIANT) && !self.at_label() {
            self.advance();
            invariants.push(self.formula()?);
        }
        if !self.token.starts_line && !citations.is_empty() && self.token.is_word && !self.at_label() {
            return Err(self.expected("`,`"));
        }
        Ok(Justification { rule, citations, invariants, line })
    }
}
