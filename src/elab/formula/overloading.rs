//! Chooses among the readings that overloading and injections allow: the one with the fewest
//! injections, placed innermost.

use smallvec::SmallVec;

use super::{OpenSort, Reader};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::elab::Elaborated;
use crate::elab::scope::{Declared, Overload};
use crate::kernel::{Sort, deep};
use crate::syntax::tree::{Expr, Form, Ident};

/// The number of injections that a reading needs, or `None` if it is ill-sorted.
pub type Cost = Option<u32>;

impl<'a> Reader<'a> {
    /// The best sort for all the formulas, unless none fits.
    pub(super) fn cheapest_sort(&mut self, exprs: &[Expr], open: OpenSort, span: Span) -> Elaborated<Option<Sort>> {
        let mut sorts: Vec<Sort> = self.scope.sorts.values().map(|sort| sort.value).collect();
        sorts.sort_unstable();
        let total = |sort| Some((exprs.iter().map(|&expr| self.cost(expr, sort)).sum::<Cost>()?, sort));
        let mut fitting: Vec<(u32, Sort)> = sorts.into_iter().filter_map(total).collect();
        let least = fitting.iter().map(|reading| reading.0).min();
        fitting.retain(|reading| Some(reading.0) == least);
        match (&fitting[..], open) {
            ([], _) => Ok(None),
            (&[(_, sort)], _) => Ok(Some(sort)),
            (_, OpenSort::Take(sort)) if fitting.iter().any(|reading| reading.1 == sort) => Ok(Some(sort)),
            (&[(_, one), (_, other), ..], _) => {
                // An unknown name fits every sort, and is the better error.
                exprs.iter().try_for_each(|&expr| self.formula(expr, one).map(drop))?;
                let (one, other) = (self.sort_name(one), self.sort_name(other));
                let error =
                    Diagnostic::error(Code::Ambiguous, span, format!("this may have sort `{one}` or `{other}`"));
                Err(error.help(format!("give the sort before the formula, as in `|-[{one}]`")).into())
            }
        }
    }

    #[inline(never)]
    pub(super) fn choose(
        &mut self,
        overloads: &'a [Declared<Overload>],
        name: Ident,
        args: &[Expr],
        sort: Sort,
    ) -> Elaborated<&'a Overload> {
        let overloads = overloads.iter().map(|overload| &overload.value);
        let ranked = |overload: &'a Overload| {
            let outermost = self.scope.chain(overload.result, sort)?.len();
            Some(((outermost, self.reading_cost(overload, args, sort)?), overload))
        };
        let mut fitting: SmallVec<[_; 4]> = overloads.clone().filter_map(ranked).collect();
        fitting.sort_by_key(|reading| reading.0);
        match fitting[..] {
            [(best, one), (next, other), ..] if best == next => {
                args.iter().zip(&one.args).try_for_each(|(&arg, &sort)| self.formula(arg, sort).map(drop))?;
                let error = Diagnostic::error(Code::Ambiguous, name.span, "this has two readings");
                let note = |overload: &Overload| {
                    format!("`{}` is {}", self.theory.head_name(overload.head), self.rank(overload))
                };
                Err(error
                    .note(note(one))
                    .note(note(other))
                    .help("write an operator or an injection by its name")
                    .into())
            }
            [(_, best), ..] => Ok(best),
            [] => {
                let scope = self.scope;
                let right_sort = overloads.clone().filter(|overload| scope.chain(overload.result, sort).is_some());
                self.likeliest(right_sort, args).or_else(|| self.likeliest(overloads, args)).ok_or(None)
            }
        }
    }

    /// Where no reading fits, the one that the user most likely meant, so that its error is shown.
    pub(super) fn likeliest(
        &mut self,
        overloads: impl Iterator<Item = &'a Overload>,
        args: &[Expr],
    ) -> Option<&'a Overload> {
        let overloads: SmallVec<[_; 4]> = overloads.collect();
        if let [only] = overloads[..] {
            return Some(only);
        }
        overloads.into_iter().min_by_key(|overload| {
            let pairs = args.iter().zip(&overload.args);
            let faults = pairs
                .map(|(&arg, &sort)| self.cost(arg, sort).map_or(2 - usize::from(self.head_fits(arg, sort)), |_| 0));
            (overload.args.len() != args.len(), faults.sum::<usize>())
        })
    }

    /// Whether the outermost operator can have the sort, whatever is wrong below it.
    fn head_fits(&self, expr: Expr, sort: Sort) -> bool {
        let overloads = self.first_leaf(expr).and_then(|(_, head, _)| self.scope.overloads.get(&head.name));
        overloads.is_some_and(|all| all.iter().any(|overload| self.scope.chain(overload.value.result, sort).is_some()))
    }

    fn reading_cost(&mut self, overload: &Overload, args: &[Expr], sort: Sort) -> Cost {
        let injections =
            self.scope.chain(overload.result, sort).filter(|_| overload.args.len() == args.len())?.len() as u32;
        Some(injections + args.iter().zip(&overload.args).map(|(&arg, &sort)| self.cost(arg, sort)).sum::<Cost>()?)
    }

    fn cost(&mut self, expr: Expr, sort: Sort) -> Cost {
        if let Some(&known) = self.costs.get(&(expr, sort)) {
            return known;
        }
        let cost = deep(|| match self.tree.form(expr) {
            Form::Top | Form::Bot | Form::At(..) => Some(0),
            Form::Not(a) | Form::Forall(_, a) | Form::Exists(_, a) | Form::Repeat { first: a, .. } => {
                self.cost(a, sort)
            }
            Form::Binary(_, a, b) => Some(self.cost(a, sort)? + self.cost(b, sort)?),
            Form::Apply { head, args, .. } => match (self.tree.args(args), self.scope.overloads.get(&head.name)) {
                ([], _) if let Some(atom) = self.atom(head) => Some(self.scope.chain(atom.sort, sort)?.len() as u32),
                (args, Some(all)) => {
                    all.iter().filter_map(|overload| self.reading_cost(&overload.value, args, sort)).min()
                }
                (_, None) => Some(0),
            },
        });
        self.costs.insert((expr, sort), cost);
        cost
    }
}
