//! Chooses among the readings that overloading and injections allow: the one with the fewest injections, placed
//! innermost.
//!
//! The *cost* of a subformula at a sort is the least number of injections that reading it there needs. It depends
//! only on the costs of its arguments, and is remembered, so the search is linear in the formula for each sort. An
//! unknown name costs nothing at any sort, which leaves its error to the building of the formula.

use smallvec::SmallVec;

use super::{FormulaReader, OpenSort};
use crate::diagnostic::{Code, Diagnostic};
use crate::elab::rejection::{Elaborated, Rejection};
use crate::elab::scope::{Binding, Overload};
use crate::kernel::{Sort, deep};
use crate::source::Span;
use crate::syntax::tree::{Expr, ExprForm, Ident, WrittenStatement};

/// It is `None` if the reading is ill-sorted.
pub type Cost = Option<u32>;

/// An overload that fits its place.
#[derive(Clone, Copy)]
struct FittingOverload<'a> {
    price: OverloadPrice,
    overload: &'a Binding<Overload>,
}

/// The lower is the better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct OverloadPrice {
    injections_around: usize,
    injections_in_all: u32,
}

impl<'a> FormulaReader<'a> {
    /// The best sort for all the statement's formulas, unless none fits. `span` is the place to blame if two do.
    pub(super) fn cheapest_sort(
        &mut self,
        statement: &WrittenStatement,
        exprs: &[Expr],
        open: OpenSort,
        span: Span,
    ) -> Elaborated<Option<Sort>> {
        let mut sorts: Vec<Sort> = self.scope.sorts.values().map(|sort| sort.value).collect();
        sorts.sort_unstable();
        let (mut cheapest, mut least) = (Vec::new(), u32::MAX);
        for sort in sorts {
            let Some(cost) = exprs.iter().map(|&expr| self.cost(expr, sort)).sum::<Cost>() else { continue };
            if cost < least {
                least = cost;
                cheapest.clear();
            }
            if cost == least {
                cheapest.push(sort);
            }
        }
        match (&cheapest[..], open) {
            ([], _) => Ok(None),
            (&[only], _) => Ok(Some(only)),
            (_, OpenSort::Take(sort)) if cheapest.contains(&sort) => Ok(Some(sort)),
            (&[one, other, ..], _) => {
                self.find_better_error(exprs, one)?;
                let message = format!("this may have sort `{}` or `{}`", self.sort_name(one), self.sort_name(other));
                Err(self.asking_for_sort(Diagnostic::error(Code::Ambiguous, span, message), statement, one).into())
            }
        }
    }

    #[inline(never)]
    pub(super) fn choose(
        &mut self,
        overloads: &'a [Binding<Overload>],
        name: Ident,
        args: &[Expr],
        sort: Sort,
    ) -> Elaborated<&'a Overload> {
        match self.fitting(overloads, args, sort)[..] {
            [one, other, ..] if one.price == other.price => {
                let (one, other) = (&one.overload.value, &other.overload.value);
                for (&arg, &sort) in args.iter().zip(&one.args) {
                    self.find_better_error(&[arg], sort)?;
                }
                let note = |overload: &Overload| {
                    format!("`{}` is {}", self.theory.head_name(overload.head), self.rank(overload))
                };
                let error = Diagnostic::error(Code::Ambiguous, name.span, "this has two readings");
                let error = error.note(note(one)).note(note(other));
                Err(error.help("write an operator or an injection by its name").into())
            }
            [best, ..] => Ok(&best.overload.value),
            [] => Ok(&self.likeliest_at(overloads, args, sort).ok_or(Rejection::FollowUp)?.value),
        }
    }

    /// What [`FormulaReader::choose`] takes, or the first of the readings that it cannot tell apart.
    pub(super) fn best_guess(
        &mut self,
        overloads: &'a [Binding<Overload>],
        args: &[Expr],
        sort: Option<Sort>,
    ) -> Option<&'a Binding<Overload>> {
        match sort {
            Some(sort) if overloads.len() > 1 => {
                let best = self.fitting(overloads, args, sort).first().map(|best| best.overload);
                best.or_else(|| self.likeliest_at(overloads, args, sort))
            }
            _ => self.likeliest(overloads.iter(), args),
        }
    }

    /// The best first.
    fn fitting(
        &mut self,
        overloads: &'a [Binding<Overload>],
        args: &[Expr],
        sort: Sort,
    ) -> SmallVec<[FittingOverload<'a>; 4]> {
        let mut fitting = SmallVec::<[FittingOverload; 4]>::new();
        for overload in overloads {
            if let Some(chain) = self.scope.chain(overload.value.result, sort)
                && let Some(injections_in_all) = self.reading_cost(&overload.value, args, sort)
            {
                let price = OverloadPrice { injections_around: chain.len(), injections_in_all };
                fitting.push(FittingOverload { price, overload });
            }
        }
        fitting.sort_by_key(|fitting| fitting.price);
        fitting
    }

    /// The [likeliest](FormulaReader::likeliest) of those that can have the sort, or else of all.
    fn likeliest_at(
        &mut self,
        overloads: &'a [Binding<Overload>],
        args: &[Expr],
        sort: Sort,
    ) -> Option<&'a Binding<Overload>> {
        let scope = self.scope;
        let right_sort = overloads.iter().filter(|overload| scope.chain(overload.value.result, sort).is_some());
        self.likeliest(right_sort, args).or_else(|| self.likeliest(overloads.iter(), args))
    }

    /// Where no reading fits, the one that the user most likely meant, so that its error is shown.
    pub(super) fn likeliest(
        &mut self,
        overloads: impl Iterator<Item = &'a Binding<Overload>>,
        args: &[Expr],
    ) -> Option<&'a Binding<Overload>> {
        let overloads: SmallVec<[_; 4]> = overloads.collect();
        if let [only] = overloads[..] {
            return Some(only);
        }
        overloads.into_iter().min_by_key(|overload| {
            let wanted = &overload.value.args;
            let has_other_arity = wanted.len() != args.len();
            let faults: usize = args.iter().zip(wanted).map(|(&arg, &sort)| self.faults(arg, sort)).sum();
            (has_other_arity, faults)
        })
    }

    /// How badly an argument fits a sort. It counts for less if its outermost operator fits, whatever is wrong below.
    fn faults(&mut self, arg: Expr, sort: Sort) -> usize {
        if self.cost(arg, sort).is_some() {
            return 0;
        }
        let overloads = self.leading_name(arg).map_or(&[][..], |leading| self.scope.overloads_of(leading.head.name));
        let top_fits = overloads.iter().any(|overload| self.scope.chain(overload.value.result, sort).is_some());
        if top_fits { 1 } else { 2 }
    }

    fn reading_cost(&mut self, overload: &Overload, args: &[Expr], sort: Sort) -> Cost {
        if overload.args.len() != args.len() {
            return None;
        }
        let around = self.scope.chain(overload.result, sort)?.len() as u32;
        let inside = args.iter().zip(&overload.args).map(|(&arg, &sort)| self.cost(arg, sort)).sum::<Cost>()?;
        Some(around + inside)
    }

    fn cost(&mut self, expr: Expr, sort: Sort) -> Cost {
        if let Some(&known) = self.costs.get(&(expr, sort)) {
            return known;
        }
        let cost = deep(|| match self.tree.form(expr) {
            ExprForm::Top | ExprForm::Bot | ExprForm::At(..) => Some(0),
            ExprForm::Not(a) | ExprForm::Forall(_, a) | ExprForm::Exists(_, a) | ExprForm::Repeat { first: a, .. } => {
                self.cost(a, sort)
            }
            ExprForm::Binary(_, a, b) => Some(self.cost(a, sort)? + self.cost(b, sort)?),
            ExprForm::Apply { head, args, .. } => self.application_cost(head, self.tree.args(args), sort),
        });
        self.costs.insert((expr, sort), cost);
        cost
    }

    fn application_cost(&mut self, head: Ident, args: &[Expr], sort: Sort) -> Cost {
        if args.is_empty()
            && let Some(atom) = self.atom(head)
        {
            return Some(self.scope.chain(atom.sort, sort)?.len() as u32);
        }
        match self.scope.overloads_of(head.name) {
            [] => Some(0),
            all => all.iter().filter_map(|overload| self.reading_cost(&overload.value, args, sort)).min(),
        }
    }
}
