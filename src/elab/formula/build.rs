//! Builds the kernel's formula for a written one, at a sort that is known.

use smallvec::SmallVec;

use super::FormulaReader;
use crate::diagnostic::{Code, Diagnostic};
use crate::elab::limits::SUBFORMULA;
use crate::elab::rejection::Elaborated;
use crate::elab::scope::Overload;
use crate::elab::violation::violated;
use crate::kernel::{Formula, Kernel, Kind, Sort, Substitution, Symbol, Violation, deep};
use crate::syntax::tree::{Connective, Expr, ExprForm, Ident};
use crate::theory::Head;

/// A formula's length bounds its depth, so those with fewer bytes need no look at the stack.
const SHALLOW: usize = 128;

/// A smaller expansion of an abbreviation is as quick to make again as to look up.
const COSTLY: u64 = 20 * SUBFORMULA;

type Binder = fn(&mut Kernel, Symbol, Formula) -> Formula;

impl FormulaReader<'_> {
    #[inline(always)]
    pub(super) fn formula(&mut self, expr: Expr, sort: Sort) -> Elaborated<Formula> {
        let formula = match self.tree.form(expr) {
            // Half of all nodes are atoms of the right sort, which are not worth a call.
            ExprForm::Apply { head, dual: false, args }
                if args.is_empty()
                    && let Some(atom) = self.scope.atoms.get(&head.name)
                    && atom.value.sort == sort =>
            {
                atom.value.formula
            }
            _ if self.tree.span(expr).range().len() < SHALLOW => self.build(expr, sort)?,
            _ => self.build_deep(expr, sort)?,
        };
        self.meanings.set(expr, formula);
        Ok(formula)
    }

    #[inline(never)]
    fn build_deep(&mut self, expr: Expr, sort: Sort) -> Elaborated<Formula> {
        deep(|| self.build(expr, sort))
    }

    fn build(&mut self, expr: Expr, sort: Sort) -> Elaborated<Formula> {
        // Whether it has `~` or `\/` on top, which messages then do not fold into other connectives.
        let mut is_spelled_out = false;
        let formula = match self.tree.form(expr) {
            ExprForm::Top => self.theory.kernel.top(sort),
            ExprForm::Bot => self.theory.kernel.bot(sort),
            ExprForm::Not(a) => {
                is_spelled_out = true;
                let a = self.formula(a, sort)?;
                self.theory.kernel.not(a)
            }
            ExprForm::Binary(connective, a, b) => {
                is_spelled_out = connective == Connective::Or;
                let (a, b) = (self.formula(a, sort)?, self.formula(b, sort)?);
                let kernel = &mut self.theory.kernel;
                match connective {
                    Connective::And => kernel.and(a, b),
                    Connective::Or => kernel.or(a, b),
                    Connective::Implies => kernel.implies(a, b),
                    Connective::Iff => kernel.iff(a, b),
                }
            }
            ExprForm::Repeat { first, shift } => return self.repeat(first, shift, sort),
            ExprForm::At(name, a) => return self.at(name, a, sort),
            ExprForm::Forall(x, a) => self.quantified(Kernel::forall, x, a, sort)?,
            ExprForm::Exists(x, a) => self.quantified(Kernel::exists, x, a, sort)?,
            ExprForm::Apply { head, dual, args } => self.application(expr, head, dual, self.tree.args(args), sort)?,
        };
        self.theory.sugar.note_spelling(formula, is_spelled_out);
        Ok(formula)
    }

    /// One text at one sort has one meaning, since no declaration comes between the two places.
    #[inline(always)]
    fn repeat(&mut self, first: Expr, shift: u32, sort: Sort) -> Elaborated<Formula> {
        match self.meanings.get(first) {
            Some(known) if self.theory.kernel.sort(known) == sort => Ok(known),
            _ => self.formula(first, sort).map_err(|rejection| rejection.amended(|error| error.shifted(shift))),
        }
    }

    #[inline(never)]
    fn at(&mut self, name: Ident, body: Expr, sort: Sort) -> Elaborated<Formula> {
        let j = self.state_symbol(name, Kind::is_name, "`@` takes a nominal or a constant")?;
        let inner = self.theory.kernel.signature.symbol(j).sort;
        let body = self
            .formula(body, inner)
            .map_err(|rejection| self.because(rejection, name.span, "this names a world of sort", inner))?;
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
        if args.is_empty()
            && !dual
            && let Some(atom) = self.atom(name)
        {
            return self.injected(atom.formula, atom.sort, sort, expr);
        }
        let overload = match self.overloads(name)? {
            [only] => &only.value,
            several => self.choose(several, name, args, sort)?,
        };
        if overload.args.len() != args.len() {
            return Err(self.wrong_arity(expr, name, overload, args.len()).into());
        }
        let mut values = SmallVec::<[Formula; 4]>::new();
        for (at, (&arg, &wanted)) in args.iter().zip(&overload.args).enumerate() {
            values.push(self.formula(arg, wanted).map_err(|rejection| {
                self.because(rejection, name.span, &format!("argument {} of this has sort", at + 1), wanted)
            })?);
        }
        let formula = match overload.head {
            Head::Op(op) if dual => self.theory.kernel.dual(op, &values),
            Head::Op(op) => self.theory.kernel.app(op, &values),
            Head::Abbreviation(at) => {
                let (span, text) = (self.tree.span(expr), self.names.text(name.name));
                if dual {
                    let message = format!("`{text}` is an abbreviation, and has no dual");
                    return Err(Diagnostic::error(Code::WrongKind, span, message).into());
                }
                self.expand(at, &values).map_err(|violation| violated(self.theory, violation, text, span))?
            }
        };
        self.injected(formula, overload.result, sort, expr)
    }

    #[cold]
    fn wrong_arity(&self, expr: Expr, name: Ident, overload: &Overload, found: usize) -> Diagnostic {
        let (text, wanted) = (self.names.text(name.name), overload.args.len());
        let plural = if wanted == 1 { "" } else { "s" };
        let message = format!("`{text}` takes {wanted} argument{plural}, not {found}");
        Diagnostic::error(Code::Arity, self.tree.span(expr), message)
            .note(format!("`{text}` is {}", self.rank(overload)))
    }

    fn expand(&mut self, at: usize, args: &[Formula]) -> Result<Formula, Violation> {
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
        let message = format!("expected sort `{expected}`, found `{found}`");
        Diagnostic::error(Code::SortMismatch, self.tree.span(expr), message).label(format!("this has sort `{found}`"))
    }
}
