//! Parses the steps of a proof.

use smallvec::SmallVec;

use super::concrete::NodeKind;
use super::parser::Parsed;
use super::tree::{ByClause, Ident, ProofStep};
use super::{Name, Parser};
use crate::diagnostic::Diagnostic;
use crate::source::Span;

/// A long proof starts its tree anew past this size, so that it stays in the processor's cache.
const NODES_KEPT: usize = 4096;

/// A step that could not be read, and has been skipped.
pub struct UnreadableStep {
    /// There is one if the parser got that far.
    pub label: Option<Ident>,
    /// There is none if the step uses a notation whose own declaration had one.
    pub error: Option<Diagnostic>,
}

impl Parser<'_> {
    /// The next step of the latest declaration's proof, if there is one. The formulas of earlier steps, and of the
    /// declaration itself, may then be gone from the tree.
    pub fn step(&mut self) -> Option<Result<ProofStep, UnreadableStep>> {
        self.open_proof?;
        if self.tree.size() > NODES_KEPT {
            self.clear_tree();
        }
        if self.eat(Name::QED) {
            self.end_proof();
            return None;
        }
        let start = self.token.span;
        let label = match self.label() {
            Ok(label) => label,
            Err(error) => return Some(Err(self.skip_step(start, None, Some(error)))),
        };
        let after_label = self.token.span;
        match self.rest_of_step(label) {
            Ok(step) => {
                self.record_node(NodeKind::Step, start);
                Some(Ok(step))
            }
            Err(error) => {
                let error = self.unless_by_lost_notation(after_label, error);
                Some(Err(self.skip_step(start, Some(label), error)))
            }
        }
    }

    fn end_proof(&mut self) {
        if let Some(start) = self.open_proof.take() {
            self.record_node(NodeKind::Declaration, start);
        }
    }

    fn label(&mut self) -> Parsed<Ident> {
        if !self.token.is_word || (self.at_declaration() && !self.at_label()) {
            return Err(self.expected_start("a step's label or `qed`"));
        }
        let label = self.take();
        self.expect(Name::DOT).map_err(|error| error.note("a step is `label. formula by rule labels`"))?;
        Ok(label)
    }

    fn rest_of_step(&mut self, label: Ident) -> Parsed<ProofStep> {
        let statement = self.statement(false)?;
        self.expect(Name::BY)?;
        let by = self.justification(true)?;
        let is_whole = self.token.starts_line || self.token.is_word || self.at(Name::QED) || self.at(Name::END);
        if !is_whole && !self.at_declaration() {
            return Err(self.expected_start("a step's label or `qed`"));
        }
        Ok(ProofStep { label, statement, by })
    }

    /// Moves on to the next step or `qed`. If a declaration or the file's end comes first, the proof is over.
    #[cold]
    fn skip_step(&mut self, start: Span, label: Option<Ident>, error: Option<Diagnostic>) -> UnreadableStep {
        let proof_goes_on = loop {
            if self.at(Name::QED) || (self.token.starts_line && self.at_label()) {
                break true;
            } else if self.at(Name::END) || (self.token.starts_line && self.at_declaration()) {
                break false;
            }
            self.advance();
        };
        self.record_node(NodeKind::Unreadable, start);
        if !proof_goes_on {
            self.end_proof();
        }
        UnreadableStep { label, error }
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

    /// What follows `by`, which has been taken.
    pub(super) fn justification(&mut self, in_proof: bool) -> Parsed<ByClause> {
        let (by, line) = (self.previous, self.token.line);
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
            let error = self.expected("`,`");
            return Err(if invariants.is_empty() { self.inserting(",", error) } else { error });
        }
        self.record_node(NodeKind::Justification, by);
        Ok(ByClause { rule, citations, invariants, line })
    }
}
