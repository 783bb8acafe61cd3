//! Resolves the names in a written formula, and infers its sorts.
//!
//! The sort of the whole is found first, from the first name that has one, and is then passed down. Only a scope with
//! overloading or injections needs a search for it. Each subformula is built from left to right, and is left in
//! [`Meanings`] for the messages and for any repeat of its text.

mod build;
mod overloading;
mod uses;

use rustc_hash::FxHashMap;

use super::analysis::Recording;
use super::limits::Expansions;
use super::meanings::Meanings;
use super::rejection::{Elaborated, Rejection};
use super::scope::{Atom, Binding, FileScope, Overload, describe};
use super::session::Session;
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Formula, Kind, Sort, Symbol, deep};
use crate::source::Span;
use crate::syntax::tree::{Expr, ExprForm, ExprTree, Ident, SortSlot, WrittenStatement};
use crate::syntax::{Name, NameTable, Parser};
use crate::theory::Theory;

pub struct FormulaReader<'a> {
    theory: &'a mut Theory,
    expansions: &'a mut Expansions,
    recording: Option<&'a mut Recording>,
    file: usize,
    scope: &'a FileScope,
    tree: &'a ExprTree,
    names: &'a NameTable,
    meanings: &'a mut Meanings,
    costs: FxHashMap<(Expr, Sort), overloading::Cost>,
}

/// What to do with a formula that leaves its own sort open.
#[derive(Clone, Copy)]
pub enum OpenSort {
    Take(Sort),
    /// Take the only sort there is.
    Only,
    /// The sort to take is lost to an earlier error.
    Lost,
}

/// Its formulas are all of one sort.
pub struct ReadStatement {
    pub hypotheses: Vec<Formula>,
    pub conclusion: Formula,
}

#[derive(Clone, Copy)]
struct InferredSort {
    sort: Sort,
    /// The place that decides it, if one does.
    reason: Option<Span>,
}

/// A name that stands under connectives and binders alone, and so has the sort of the whole.
struct LeadingName<'a> {
    /// With its arguments.
    span: Span,
    head: Ident,
    args: &'a [Expr],
}

impl<'a> FormulaReader<'a> {
    pub fn new(
        session: &'a mut Session,
        file: usize,
        scope: &'a FileScope,
        parser: &'a Parser,
        meanings: &'a mut Meanings,
    ) -> Self {
        meanings.keep_up_with(&parser.tree);
        Self {
            theory: &mut session.theory,
            expansions: &mut session.expansions,
            recording: session.recording.as_mut(),
            file,
            scope,
            tree: &parser.tree,
            names: &parser.names,
            meanings,
            costs: FxHashMap::default(),
        }
    }

    pub fn statement(&mut self, statement: &WrittenStatement, open: OpenSort) -> Elaborated<ReadStatement> {
        if self.expansions.have_overflowed {
            return Err(Rejection::FollowUp);
        }
        let with_hypotheses;
        let exprs = if statement.hypotheses.is_empty() {
            std::slice::from_ref(&statement.conclusion)
        } else {
            with_hypotheses = [&statement.hypotheses[..], &[statement.conclusion]].concat();
            &with_hypotheses
        };
        let written = self.tree.span(exprs[0]).through(self.tree.span(statement.conclusion));

        let allowance = self.expansions.allow(&mut self.theory.kernel, written);
        let inferred = self.sort_of(statement, exprs, open);
        let sort = inferred.as_ref().ok().map(|inferred| inferred.sort);
        let read = inferred.and_then(|inferred| self.at_sort(statement, inferred));
        let settled = self.expansions.settle(&mut self.theory.kernel, allowance, written);
        if self.recording.is_some() {
            self.record_uses(statement, exprs, sort);
        }
        settled?;

        let read = match read {
            Err(Rejection::Error(error)) if self.scope.lost.explains_misreading(&error, self.tree, exprs) => {
                return Err(Rejection::FollowUp);
            }
            read => read?,
        };
        // Without abbreviations, the parser has seen all the nesting there is.
        if !self.theory.sugar.abbreviations.is_empty() {
            for (&formula, &expr) in read.hypotheses.iter().chain([&read.conclusion]).zip(exprs) {
                self.expansions.check_nesting(&self.theory.kernel, formula, self.tree.span(expr))?;
            }
        }
        Ok(read)
    }

    fn at_sort(
        &mut self,
        statement: &WrittenStatement,
        InferredSort { sort, reason }: InferredSort,
    ) -> Elaborated<ReadStatement> {
        let mut read = |expr| match (self.formula(expr, sort), reason) {
            (Err(rejection), Some(reason)) => Err(self.because(rejection, reason, "this makes the sort", sort)),
            (read, _) => read,
        };
        let mut hypotheses = Vec::new();
        for &hypothesis in &statement.hypotheses {
            hypotheses.push(read(hypothesis)?);
        }
        Ok(ReadStatement { hypotheses, conclusion: read(statement.conclusion)? })
    }

    /// `exprs` are all the statement's formulas.
    fn sort_of(&mut self, statement: &WrittenStatement, exprs: &[Expr], open: OpenSort) -> Elaborated<InferredSort> {
        if let Some(given) = statement.sort {
            return Ok(InferredSort { sort: self.scope.sort(given, self.names)?, reason: Some(given.span) });
        }
        let Some(LeadingName { span, head, args }) = exprs.iter().find_map(|&expr| self.leading_name(expr)) else {
            return Ok(InferredSort { sort: self.open_sort(statement, exprs, open)?, reason: None });
        };
        let sort = if self.scope.needs_search
            && let Some(sort) = self.cheapest_sort(statement, exprs, open, span)?
        {
            sort
        } else if let Some(atom) = self.atom(head)
            && args.is_empty()
        {
            atom.sort
        } else {
            match self.overloads(head)? {
                [only] => only.value.result,
                several => self.likeliest(several.iter(), args).ok_or(Rejection::FollowUp)?.value.result,
            }
        };
        Ok(InferredSort { sort, reason: Some(span) })
    }

    /// The first one from the left.
    fn leading_name(&self, expr: Expr) -> Option<LeadingName<'a>> {
        match self.tree.form(expr) {
            ExprForm::Apply { head, args, .. } => {
                Some(LeadingName { span: self.tree.span(expr), head, args: self.tree.args(args) })
            }
            ExprForm::Repeat { first, shift } => {
                let LeadingName { span, head, args } = self.leading_name(first)?;
                Some(LeadingName { span: span.shifted(shift), head: head.shifted(shift), args })
            }
            ExprForm::Top | ExprForm::Bot | ExprForm::At(..) => None,
            ExprForm::Not(a) | ExprForm::Forall(_, a) | ExprForm::Exists(_, a) => deep(|| self.leading_name(a)),
            ExprForm::Binary(_, a, b) => deep(|| self.leading_name(a).or_else(|| self.leading_name(b))),
        }
    }

    fn open_sort(&mut self, statement: &WrittenStatement, exprs: &[Expr], open: OpenSort) -> Elaborated<Sort> {
        match open {
            OpenSort::Take(sort) => return Ok(sort),
            OpenSort::Lost => return Err(Rejection::FollowUp),
            OpenSort::Only => {}
        }
        let span = self.tree.span(statement.conclusion);
        let Some(first) = self.scope.sorts.values().map(|sort| sort.value).min() else {
            let error = Diagnostic::error(Code::OpenSort, span, "there is no sort yet");
            return Err(error.help("declare one first: `sort S`").into());
        };
        if self.scope.sorts.len() == 1 {
            return Ok(first);
        }
        self.find_better_error(exprs, first)?;
        let error = Diagnostic::error(Code::OpenSort, span, "the sort of this formula is open");
        Err(self.asking_for_sort(error.label("this fits every sort"), statement, first).into())
    }

    /// An unknown name fits every sort, and is a better error than that the sort is not clear.
    fn find_better_error(&mut self, exprs: &[Expr], sort: Sort) -> Elaborated<()> {
        for &expr in exprs {
            self.formula(expr, sort)?;
        }
        Ok(())
    }

    fn asking_for_sort(&self, error: Diagnostic, statement: &WrittenStatement, example: Sort) -> Diagnostic {
        let sort = self.sort_name(example);
        let error = error.help(format!("give the sort before the formula, as in `|-[{sort}]`"));
        match statement.sort_slot {
            Some(SortSlot::AfterTurnstile(at)) => error.fix(Span::empty_at(at), format!("[{sort}]")),
            Some(SortSlot::BeforeFormula(at)) => error.fix(Span::empty_at(at), format!("|-[{sort}] ")),
            None => error,
        }
    }

    /// Adds to a sort mismatch the nearest place that asks for the sort.
    #[cold]
    fn because(&self, rejection: Rejection, place: Span, reason: &str, sort: Sort) -> Rejection {
        rejection.amended(|error| {
            if error.code == Code::SortMismatch && error.related.is_empty() {
                error.also(place, format!("{reason} `{}`", self.sort_name(sort)))
            } else {
                error
            }
        })
    }

    #[inline]
    fn atom(&mut self, ident: Ident) -> Option<Atom> {
        self.scope.atoms.get(&ident.name).map(|atom| atom.value).or_else(|| self.numeral(ident.name))
    }

    fn numeral(&mut self, name: Name) -> Option<Atom> {
        let sort = self.scope.numerals?.value;
        let symbol = self.theory.numeral(self.names.text(name).parse().ok()?)?;
        Some(Atom { symbol, kind: Kind::Constant, sort, formula: self.theory.kernel.atom(symbol) })
    }

    #[inline]
    fn overloads(&mut self, ident: Ident) -> Elaborated<&'a [Binding<Overload>]> {
        self.scope.overloads.get(&ident.name).map(Vec::as_slice).ok_or_else(|| self.not_an_operator(ident))
    }

    #[cold]
    fn not_an_operator(&mut self, ident: Ident) -> Rejection {
        let text = self.names.text(ident.name);
        if let Some(atom) = self.atom(ident) {
            let message = format!("`{text}` is {}, not an operator", describe(atom.kind));
            Diagnostic::error(Code::WrongKind, ident.span, message).into()
        } else if self.scope.numerals.is_some() && text.bytes().all(|byte| byte.is_ascii_digit()) {
            Diagnostic::error(Code::Limit, ident.span, format!("a numeral may be at most {}", u64::MAX)).into()
        } else {
            self.scope.unknown_name(ident, self.names)
        }
    }

    /// `demand` is the message if the symbol's kind does not fit.
    pub fn state_symbol(&mut self, ident: Ident, fits: fn(Kind) -> bool, demand: &str) -> Elaborated<Symbol> {
        let found = match self.atom(ident) {
            Some(atom) if fits(atom.kind) => return Ok(atom.symbol),
            Some(atom) => describe(atom.kind),
            None if self.scope.overloads.contains_key(&ident.name) => "an operator",
            None => return Err(self.scope.unknown_name(ident, self.names)),
        };
        let label = format!("`{}` is {found}", self.names.text(ident.name));
        Err(Diagnostic::error(Code::WrongKind, ident.span, demand).label(label).into())
    }

    fn sort_name(&self, sort: Sort) -> &str {
        self.theory.kernel.signature.sort_name(sort)
    }

    fn rank(&self, overload: &Overload) -> String {
        let args: Vec<&str> = overload.args.iter().map(|&sort| self.sort_name(sort)).collect();
        format!("`{}`", format!("{} -> {}", args.join(", "), self.sort_name(overload.result)).trim_start())
    }
}
