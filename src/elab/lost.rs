//! What declarations with errors would have provided. The file is rejected for those errors, so whatever fails
//! for want of it needs none of its own.

use rustc_hash::FxHashSet;

use crate::diagnostic::{Code, Diagnostic};
use crate::syntax::Name;
use crate::syntax::tree::{Expr, ExprForm, ExprTree};

#[derive(Clone, Default)]
pub struct Lost {
    pub sorts: FxHashSet<Name>,
    /// Operators, abbreviations and atoms, and the keys and words of patterns. One may have another meaning too.
    pub symbols: FxHashSet<Name>,
    /// Facts whose names are only a guess. The others are in the scope, as broken.
    pub facts: FxHashSet<Name>,
    pub axiom: bool,
    pub theorem: bool,
    pub injection: bool,
    pub numerals: bool,
}

impl Lost {
    pub fn inherit(&mut self, imported: &Lost) {
        self.sorts.extend(&imported.sorts);
        self.symbols.extend(&imported.symbols);
        self.facts.extend(&imported.facts);
        self.axiom |= imported.axiom;
        self.theorem |= imported.theorem;
        self.injection |= imported.injection;
        self.numerals |= imported.numerals;
    }

    /// Whether these formulas may have been read without this error, had nothing been lost.
    pub fn explains_misreading(&self, error: &Diagnostic, tree: &ExprTree, exprs: &[Expr]) -> bool {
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

    fn is_mentioned(&self, tree: &ExprTree, exprs: &[Expr]) -> bool {
        if self.symbols.is_empty() {
            return false;
        }
        let mut pending: Vec<_> = exprs.iter().map(|&expr| tree.occurrence(expr, 0)).collect();
        while let Some(next) = pending.pop() {
            if let ExprForm::Apply { head: name, .. }
            | ExprForm::At(name, _)
            | ExprForm::Forall(name, _)
            | ExprForm::Exists(name, _) = next.form()
                && self.symbols.contains(&name.name)
            {
                return true;
            }
            pending.extend(next.children());
        }
        false
    }
}
