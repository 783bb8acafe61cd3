//! Resolves the names in a written formula, and infers its sorts.
//!
//! The sort of the whole is found first and then passed down.

mod overloading;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::explain::violated;
use super::limits::{Expansions, SUBFORMULA};
use super::scope::{Atom, Declared, Overload, Scope, describe};
use super::{Elaborated, File};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::{Formula, Kernel, Kind, Sort, Substitution, Symbol, Violation, deep};
use crate::syntax::tree::{Connective, Expr, Form, Ident, Statement, Tree};
use crate::syntax::{Name, Names};
use crate::theory::{Head, Theory};

type Binder = fn(&mut Kernel, Symbol, Formula) -> Formula;

pub struct Reader<'a> {
    theory: &'a mut Theory,
    scope: &'a Scope,
    tree: &'a Tree,
    names: &'a Names,
    meanings: &'a mut Vec<Option<Formula>>,
    costs: FxHashMap<(Expr, Sort), overloading::Cost>,
    expansions: &'a mut Expansions,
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

impl File<'_, '_> {
    pub(super) fn reader(&mut self) -> Reader<'_> {
        if std::mem::replace(&mut self.generation, self.parser.tree.generation()) != self.generation {
            self.meanings.clear();
        }
        self.meanings.resize(self.parser.tree.size(), None);
        Reader {
            theory: &mut self.shared.theory,
            scope: &self.scope,
            tree: &self.parser.tree,
            names: &self.parser.names,
            meanings: &mut self.meanings,
            costs: FxHashMap::default(),
            expansions: &mut self.shared.expansions,
        }
    }
}

impl<'a> Reader<'a> {
    /// The hypotheses and the conclusion, all of one sort.
    pub fn statement(&mut self, statement: &Statement, open: OpenSort) -> Elaborated<(Vec<Formula>, Formula)> {
        let exprs: SmallVec<[Expr; 2]> = statement.hypotheses.iter().copied().chain([statement.conclusion]).collect();
        if self.expansions.have_overflowed {
            return Err(None);
        }
        let written = Span { start: self.tree.span(exprs[0]).start, end: self.tree.span(statement.conclusion).end };
        let allowance = self.expansions.allow(&mut self.theory.kernel, written);
        let read = self.at_one_sort(statement, &exprs, open);
        self.expansions.settle(&mut self.theory.kernel, allowance, written)?;
        let (hypotheses, conclusion) =
            read.map_err(|error| error.filter(|error| !self.scope.lost.explains_misreading(error, self.tree, &exprs)))?;
        // Without abbreviations, the parser has seen all the nesting there is.
        if !self.theory.sugar.abbreviations.is_empty() {
            for (&formula, &expr) in hypotheses.iter().chain([&conclusion]).zip(&exprs) {
                self.expansions.check_nesting(&self.theory.kernel, formula, self.tree.span(expr))?;
            }
        }
        Ok((hypotheses, conclusion))
    }

    fn at_one_sort(
        &mut self,
        statement: &Statement,
        exprs: &[Expr],
        open: OpenSort,
    ) -> Elaborated<(Vec<Formula>, Formula)> {
        let (sort, reason) = match statement.sort {
            Some(given) => (self.scope.sort(given, self.names)?, Some(given.span)),
            None => self.infer(exprs, open)?,
        };
        let mut read = |expr| {
            self.formula(expr, sort)
                .map_err(|error| self.because(error, reason, |name| format!("this makes the sort `{}`", name(sort))))
        };
        Ok((
            statement.hypotheses.iter().map(|&expr| read(expr)).collect::<Result<_, _>>()?,
            read(statement.conclusion)?,
        ))
    }

    /// The sort of the formulas, and the place that decides it.
    fn infer(&mut self, exprs: &[Expr], open: OpenSort) -> Elaborated<(Sort, Option<Span>)> {
        let Some((span, head, args)) = exprs.iter().find_map(|&expr| self.first_leaf(expr)) else {
            return self.open_sort(exprs, open).map(|sort| (sort, None));
        };
        if self.scope.needs_search
            && let Some(sort) = self.cheapest_sort(exprs, open, span)?
        {
            return Ok((sort, Some(span)));
        }
        let sort = match self.atom(head).filter(|_| args.is_empty()) {
            Some(atom) => atom.sort,
            None => {
                let overloads = self.overloads(head)?.iter().map(|overload| &overload.value);
                self.likeliest(overloads, args).ok_or(None)?.result
            }
        };
        Ok((sort, Some(span)))
    }

    /// The first name that stands under connectives and binders alone.
    fn first_leaf(&self, expr: Expr) -> Option<(Span, Ident, &'a [Expr])> {
        match self.tree.form(expr) {
            Form::Apply { head, args, .. } => Some((self.tree.span(expr), head, self.tree.args(args))),
            Form::Repeat { first, shift } => self.first_leaf(first).map(|(span, head, args)| {
                (span.shifted(shift), Ident { span: head.span.shifted(shift), ..head }, args)
            }),
            Form::Top | Form::Bot | Form::At(..) => None,
            Form::Not(a) | Form::Forall(_, a) | Form::Exists(_, a) => deep(|| self.first_leaf(a)),
            Form::Binary(_, a, b) => deep(|| self.first_leaf(a).or_else(|| self.first_leaf(b))),
        }
    }

    fn open_sort(&mut self, exprs: &[Expr], open: OpenSort) -> Elaborated<Sort> {
        let first = || self.scope.sorts.values().map(|sort| sort.value).min();
        let span = self.tree.span(exprs[exprs.len() - 1]);
        match open {
            OpenSort::Take(sort) => Ok(sort),
            OpenSort::Lost => Err(None),
            OpenSort::Only => match first() {
                Some(only) if self.scope.sorts.len() == 1 => Ok(only),
                Some(some) => {
                    exprs.iter().try_for_each(|&expr| self.formula(expr, some).map(drop))?;
                    let error = Diagnostic::error(Code::OpenSort, span, "the sort of this formula is open")
                        .label("this fits every sort");
                    Err(error
                        .help(format!("give the sort before the formula, as in `|-[{}]`", self.sort_name(some)))
                        .into())
                }
                None => Err(Diagnostic::error(Code::OpenSort, span, "there is no sort yet")
                    .help("declare one first: `sort S`")
                    .into()),
            },
        }
    }

    #[inline(always)]
    pub fn formula(&mut self, expr: Expr, sort: Sort) -> Elaborated<Formula> {
        let formula = match self.tree.form(expr) {
            // Half of all nodes are atoms of the right sort, which are not worth a call.
            Form::Apply { head, dual: false, args }
                if args.is_empty()
                    && let Some(atom) = self.scope.atoms.get(&head.name)
                    && atom.value.sort == sort =>
            {
                atom.value.formula
            }
            // A formula's length bounds its depth, so short ones need no look at the stack.
            _ if self.tree.span(expr).range().len() < 128 => self.build(expr, sort)?,
            _ => self.build_deep(expr, sort)?,
        };
        self.meanings[expr.index()] = Some(formula);
        Ok(formula)
    }

    #[inline(never)]
    fn build_deep(&mut self, expr: Expr, sort: Sort) -> Elaborated<Formula> {
        deep(|| self.build(expr, sort))
    }

    fn build(&mut self, expr: Expr, sort: Sort) -> Elaborated<Formula> {
        let (formula, spelled_out) = match self.tree.form(expr) {
            Form::Top => (self.theory.kernel.top(sort), false),
            Form::Bot => (self.theory.kernel.bot(sort), false),
            Form::Not(a) => {
                let a = self.formula(a, sort)?;
                (self.theory.kernel.not(a), true)
            }
            Form::Binary(connective, a, b) => {
                let (a, b) = (self.formula(a, sort)?, self.formula(b, sort)?);
                let kernel = &mut self.theory.kernel;
                match connective {
                    Connective::And => (kernel.and(a, b), false),
                    Connective::Or => (kernel.or(a, b), true),
                    Connective::Implies => (kernel.implies(a, b), false),
                    Connective::Iff => (kernel.iff(a, b), false),
                }
            }
            Form::Repeat { first, shift } => {
                let known = self.meanings[first.index()].filter(|&known| self.theory.kernel.sort(known) == sort);
                return known
                    .map_or_else(|| self.formula(first, sort).map_err(|error| Some(error?.shifted(shift))), Ok);
            }
            Form::At(name, a) => return self.at(name, a, sort),
            Form::Forall(x, a) => (self.quantified(Kernel::forall, x, a, sort)?, false),
            Form::Exists(x, a) => (self.quantified(Kernel::exists, x, a, sort)?, false),
            Form::Apply { head, dual, args } => {
                (self.application(expr, head, dual, self.tree.args(args), sort)?, false)
            }
        };
        self.theory.sugar.note_spelling(formula, spelled_out);
        Ok(formula)
    }

    #[inline(never)]
    fn at(&mut self, name: Ident, body: Expr, sort: Sort) -> Elaborated<Formula> {
        let j = self.state_symbol(name, Kind::is_name, "`@` takes a nominal or a constant")?;
        let inner = self.theory.kernel.signature.symbol(j).sort;
        let reason = |name: &dyn Fn(Sort) -> String| format!("this names a world of sort `{}`", name(inner));
        let body = self.formula(body, inner).map_err(|error| self.because(error, Some(name.span), reason))?;
        Ok(self.theory.kernel.at(sort, j, body))
    }

    #[inline(never)]
    fn quantified(&mut self, bind: Binder, x: Ident, body: Expr, sort: Sort) -> Elaborated<Formula> {
        let x = self.state_symbol(x, |kind| kind == Kind::Variable, "a binder takes a state variable")?;
        let body = self.formula(body, sort)?;
        Ok(bind(&mut self.theory.kernel, x, body))
    }

    #[inline(never)]
    fn application(&mut self, expr: Expr, name: Ident, dual: bool, args: &[Expr], sort: Sort) -> Elaborated<Formula> {
        if let ([], false) = (args, dual)
            && let Some(atom) = self.atom(name)
        {
            return self.injected(atom.formula, atom.sort, sort, expr);
        }
        let overload = match self.overloads(name)? {
            [only] => &only.value,
            several => self.choose(several, name, args, sort)?,
        };
        let (span, text) = (self.tree.span(expr), self.names.text(name.name));
        if overload.args.len() != args.len() {
            let (wanted, plural) = (overload.args.len(), if overload.args.len() == 1 { "" } else { "s" });
            let error = Diagnostic::error(
                Code::Arity,
                span,
                format!("`{text}` takes {wanted} argument{plural}, not {}", args.len()),
            );
            return Err(error.note(format!("`{text}` is {}", self.rank(overload))).into());
        }
        let mut values = SmallVec::<[Formula; 4]>::new();
        for (at, (&arg, &wanted)) in args.iter().zip(&overload.args).enumerate() {
            let reason =
                |name: &dyn Fn(Sort) -> String| format!("argument {} of this has sort `{}`", at + 1, name(wanted));
            values.push(self.formula(arg, wanted).map_err(|error| self.because(error, Some(name.span), reason))?);
        }
        let formula = match (overload.head, dual) {
            (Head::Op(op), false) => self.theory.kernel.app(op, &values),
            (Head::Op(op), true) => self.theory.kernel.dual(op, &values),
            (Head::Abbreviation(_), true) => {
                return Err(Diagnostic::error(
                    Code::WrongKind,
                    span,
                    format!("`{text}` is an abbreviation, and has no dual"),
                )
                .into());
            }
            (Head::Abbreviation(at), false) => {
                self.expand(at, &values).map_err(|violation| violated(self.theory, violation, text, span))?
            }
        };
        self.injected(formula, overload.result, sort, expr)
    }

    fn expand(&mut self, at: usize, args: &[Formula]) -> Result<Formula, Violation> {
        /// A smaller expansion is as quick to make again as to look up.
        const COSTLY: u64 = 20 * SUBFORMULA;
        let (abbreviation, kernel) = (&self.theory.sugar.abbreviations[at], &mut self.theory.kernel);
        if args.is_empty() {
            return Ok(abbreviation.body);
        }
        let key = (at, args.into());
        if let Some(&known) = self.expansions.known.get(&key) {
            return Ok(known);
        }
        let by: Substitution = abbreviation.parameters.iter().copied().zip(args.iter().copied()).collect();
        let fuel = kernel.fuel();
        let expanded = kernel.expand(abbreviation.body, &by)?;
        if fuel - kernel.fuel() > COSTLY {
            self.expansions.known.insert(key, expanded);
        }
        Ok(expanded)
    }

    #[inline(always)]
    fn injected(&mut self, formula: Formula, from: Sort, to: Sort, expr: Expr) -> Elaborated<Formula> {
        if from == to {
            return Ok(formula);
        }
        let chain = self.scope.chain(from, to).ok_or_else(|| self.mismatch(from, to, expr))?;
        let inject = |kernel: &mut Kernel| Ok(chain.iter().fold(formula, |formula, &op| kernel.app(op, &[formula])));
        let injected = self.theory.kernel.paid_for(inject);
        Ok(injected.map_err(|violation| violated(self.theory, violation, "injection", self.tree.span(expr)))?)
    }

    #[cold]
    fn mismatch(&self, found: Sort, expected: Sort, expr: Expr) -> Diagnostic {
        let (found, expected) = (self.sort_name(found), self.sort_name(expected));
        Diagnostic::error(
            Code::SortMismatch,
            self.tree.span(expr),
            format!("expected sort `{expected}`, found `{found}`"),
        )
        .label(format!("this has sort `{found}`"))
    }

    /// Adds to a sort mismatch the nearest place that asks for the sort.
    #[cold]
    fn because(
        &self,
        error: Option<Diagnostic>,
        place: Option<Span>,
        reason: impl Fn(&dyn Fn(Sort) -> String) -> String,
    ) -> Option<Diagnostic> {
        match (error?, place) {
            (error, Some(place)) if error.code == Code::SortMismatch && error.others.is_empty() => {
                Some(error.also(place, reason(&|sort| self.sort_name(sort).to_owned())))
            }
            (error, _) => Some(error),
        }
    }

    #[inline]
    fn atom(&mut self, ident: Ident) -> Option<Atom> {
        self.scope.atoms.get(&ident.name).map(|atom| atom.value).or_else(|| self.numeral(ident.name))
    }

    fn numeral(&mut self, name: Name) -> Option<Atom> {
        let sort = self.scope.numerals?;
        let symbol = self.theory.numeral(self.names.text(name).parse().ok()?)?;
        Some(Atom { symbol, kind: Kind::Constant, sort, formula: self.theory.kernel.atom(symbol) })
    }

    #[inline]
    fn overloads(&mut self, ident: Ident) -> Elaborated<&'a [Declared<Overload>]> {
        self.scope.overloads.get(&ident.name).map(Vec::as_slice).ok_or_else(|| self.not_an_operator(ident))
    }

    #[cold]
    fn not_an_operator(&mut self, ident: Ident) -> Option<Diagnostic> {
        let text = self.names.text(ident.name);
        match self.atom(ident) {
            Some(atom) => Some(Diagnostic::error(
                Code::WrongKind,
                ident.span,
                format!("`{text}` is {}, not an operator", describe(atom.kind)),
            )),
            None if self.scope.numerals.is_some() && text.bytes().all(|byte| byte.is_ascii_digit()) => {
                Some(Diagnostic::error(Code::Limit, ident.span, format!("a numeral may be at most {}", u64::MAX)))
            }
            None => self.scope.unknown_name(ident, self.names),
        }
    }

    pub fn state_symbol(&mut self, ident: Ident, fits: fn(Kind) -> bool, demand: &str) -> Elaborated<Symbol> {
        let found = match self.atom(ident) {
            Some(atom) if fits(atom.kind) => return Ok(atom.symbol),
            Some(atom) => describe(atom.kind),
            None if self.scope.overloads.contains_key(&ident.name) => "an operator",
            None => return Err(self.scope.unknown_name(ident, self.names)),
        };
        Err(Diagnostic::error(Code::WrongKind, ident.span, demand)
            .label(format!("`{}` is {found}", self.names.text(ident.name)))
            .into())
    }

    fn sort_name(&self, sort: Sort) -> &str {
        self.theory.kernel.signature.sort_name(sort)
    }

    fn rank(&self, overload: &Overload) -> String {
        let args: Vec<&str> = overload.args.iter().map(|&sort| self.sort_name(sort)).collect();
        format!("`{}`", format!("{} -> {}", args.join(", "), self.sort_name(overload.result)).trim_start())
    }
}
