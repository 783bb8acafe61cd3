//! Records what each name in a statement means.
//!
//! This is a walk of its own, after the building of the formula. That one skips repeated text and stops at the first
//! error, while this one visits every name, and goes on without a sort where it knows none.

use super::FormulaReader;
use crate::elab::scope::Site;
use crate::kernel::Sort;
use crate::source::Span;
use crate::syntax::tree::{Expr, ExprForm, Ident, Occurrence, WrittenStatement};

impl<'a> FormulaReader<'a> {
    pub(super) fn record_uses(&mut self, statement: &WrittenStatement, exprs: &[Expr], sort: Option<Sort>) {
        if let Some(given) = statement.sort
            && let Some(declared) = self.scope.sorts.get(&given.name)
        {
            self.record_use(given.span, declared.site);
        }
        let mut pending: Vec<(Occurrence, Option<Sort>)> =
            exprs.iter().map(|&expr| (self.tree.occurrence(expr, 0), sort)).collect();
        while let Some((part, sort)) = pending.pop() {
            let children = part.children().into_iter();
            match part.form() {
                ExprForm::At(name, _) => {
                    let inner = self.record_atom(name.shifted(part.shift));
                    pending.extend(children.map(|body| (body, inner)));
                }
                ExprForm::Forall(x, _) | ExprForm::Exists(x, _) => {
                    self.record_atom(x.shifted(part.shift));
                    pending.extend(children.map(|body| (body, sort)));
                }
                ExprForm::Apply { head, dual, args } => {
                    let wanted = self.record_application(head.shifted(part.shift), dual, self.tree.args(args), sort);
                    pending.extend(children.enumerate().map(|(at, arg)| (arg, wanted.get(at).copied())));
                }
                _ => pending.extend(children.map(|child| (child, sort))),
            }
        }
    }

    /// Returns the sorts of the arguments, as far as they are known.
    fn record_application(&mut self, name: Ident, dual: bool, args: &[Expr], sort: Option<Sort>) -> &'a [Sort] {
        if args.is_empty() && !dual && self.record_atom(name).is_some() {
            return &[];
        }
        match self.best_guess(self.scope.overloads_of(name.name), args, sort) {
            Some(overload) => {
                self.record_use(name.span, overload.site);
                &overload.value.args
            }
            None => {
                // It may be a symbol that was taken for an operator.
                self.record_atom(name);
                &[]
            }
        }
    }

    /// Records a use of a symbol or a numeral, and returns its sort, if the name is one.
    pub fn record_atom(&mut self, name: Ident) -> Option<Sort> {
        if let Some(atom) = self.scope.atoms.get(&name.name) {
            self.record_use(name.span, atom.site);
            return Some(atom.value.sort);
        }
        let numerals = self.scope.numerals.filter(|_| self.names.text(name.name).parse::<u64>().is_ok())?;
        self.record_use(name.span, numerals.site);
        Some(numerals.value)
    }

    fn record_use(&mut self, span: Span, defined_at: Site) {
        if let Some(recording) = &mut self.recording {
            recording.add_use(Site { file: self.file, span }, defined_at);
        }
    }
}
