//! What declarations with errors would have provided. The file is rejected for those errors, so whatever fails
//! for want of it needs none of its own.

use rustc_hash::FxHashSet;

use super::File;
use super::scope::Citable;
use crate::diagnostic::{Code, Diagnostic};
use crate::syntax::tree::{Expr, Form, Tree};
use crate::syntax::{Meant, Name, Unreadable};

#[derive(Clone, Default)]
pub struct Lost {
    pub sorts: FxHashSet<Name>,
    /// Operators, abbreviations and atoms, and the keys and words of patterns. One may have another meaning too.
    pub symbols: FxHashSet<Name>,
    /// Facts whose names are only a guess. The others are [`Citable::Broken`].
    pub facts: FxHashSet<Name>,
    pub axiom: bool,
    pub theorem: bool,
    pub injection: bool,
    pub numerals: bool,
}

impl Lost {
    pub fn inherit(&mut self, imported: Lost) {
        self.sorts.extend(imported.sorts);
        self.symbols.extend(imported.symbols);
        self.facts.extend(imported.facts);
        self.axiom |= imported.axiom;
        self.theorem |= imported.theorem;
        self.injection |= imported.injection;
        self.numerals |= imported.numerals;
    }

    /// Whether these formulas may have been read without this error, had nothing been lost.
    pub fn explains_misreading(&self, error: &Diagnostic, tree: &Tree, exprs: &[Expr]) -> bool {
        match error.code {
            Code::SortMismatch | Code::Ambiguous if self.injection => true,
            Code::SortMismatch | Code::Ambiguous | Code::WrongKind | Code::Arity => self.is_mentioned(tree, exprs),
            Code::OpenSort => !self.sorts.is_empty(),
            _ => false,
        }
    }

    /// Whether `Exec`, which uses facts that are not cited, may have failed for want of one.
    pub fn explains_failure(&self, code: Code) -> bool {
        match code {
            Code::Stuck => self.axiom || self.theorem,
            Code::NotEstablished | Code::Invariants => self.axiom,
            _ => false,
        }
    }

    fn is_mentioned(&self, tree: &Tree, exprs: &[Expr]) -> bool {
        let mut pending: Vec<_> = exprs.iter().map(|&expr| tree.occurrence(expr, 0)).collect();
        while let Some(next) = pending.pop().filter(|_| !self.symbols.is_empty()) {
            if let Form::Apply { head: name, .. } | Form::At(name, _) | Form::Forall(name, _) | Form::Exists(name, _) =
                next.form()
                && self.symbols.contains(&name.name)
            {
                return true;
            }
            pending.extend(next.children());
        }
        false
    }
}

impl File<'_, '_> {
    /// Reports a declaration with a syntax error. Returns whether the rest of the file is worth checking.
    pub(super) fn recover(&mut self, Unreadable { error, fact, meant }: Unreadable) -> bool {
        self.report(error);
        if let Some(name) = fact {
            self.name_fact(name, Citable::Broken);
        }
        for meant in meant {
            let lost = &mut self.scope.lost;
            match meant {
                Meant::Sort(name) => drop(lost.sorts.insert(name)),
                Meant::Symbol(name) => drop(lost.symbols.insert(name)),
                Meant::Fact(name) => drop(lost.facts.insert(name)),
                Meant::Pattern(text) => self.lose_pattern(&text),
                Meant::Axiom => lost.axiom = true,
                Meant::Theorem => lost.theorem = true,
                Meant::Injection => lost.injection = true,
                Meant::Numerals => lost.numerals = true,
                Meant::Import => return false,
            }
        }
        true
    }

    pub(super) fn lose_pattern(&mut self, text: &str) {
        self.scope.lost.symbols.extend(self.parser.grammar.lose(text, &mut self.parser.names));
    }
}
