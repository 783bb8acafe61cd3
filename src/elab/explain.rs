//! Says why a step fails, in the user's terms and at the subformula to blame.
//!
//! The kernel speaks of formulas, which have no places. But the reader has left the meaning of each written
//! subformula in [`Meanings`], so a search of the step's tree finds where a formula stands.

use super::instantiate::Unfit;
use super::line::{Cited, Claimed};
use super::meanings::Meanings;
use super::scope::FileScope;
use super::violation::violated;
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{DerivedRule, Formula, Kernel, Symbol, Violation};
use crate::prover::matching::Mismatch;
use crate::source::Span;
use crate::syntax::NameTable;
use crate::syntax::tree::{ExprForm, ExprTree, Ident, Occurrence};
use crate::theory::Theory;

/// An assignment is listed up to this many atoms.
const ATOMS_SHOWN: usize = 24;

/// A view of one file, which changes nothing.
#[derive(Clone, Copy)]
pub struct Explainer<'a> {
    pub theory: &'a Theory,
    pub scope: &'a FileScope,
    pub tree: &'a ExprTree,
    pub names: &'a NameTable,
    pub meanings: &'a Meanings,
}

/// The subformulas of `found` from the top down to the first place where it is not `expected`.
fn path_to_difference(kernel: &Kernel, mut expected: Formula, mut found: Formula) -> Vec<Formula> {
    let mut path = vec![found];
    loop {
        let same_top = kernel.have_same_top(expected, found);
        let Some(parts) = kernel.parts(expected).zip(kernel.parts(found)).find(|(a, b)| same_top && a != b) else {
            return path;
        };
        (expected, found) = parts;
        path.push(found);
    }
}

/// The first written subformula, from the left and from the top, that is `wanted`.
fn find<'a>(
    within: Occurrence<'a>,
    wanted: impl Fn(Occurrence) -> bool,
    enter: impl Fn(Occurrence) -> bool,
) -> Option<Occurrence<'a>> {
    let mut pending = vec![within];
    while let Some(next) = pending.pop() {
        if wanted(next) {
            return Some(next);
        } else if enter(next) {
            pending.extend(next.children().into_iter().rev());
        }
    }
    None
}

/// Points at the cited step too, if it stands in this proof.
fn pointing_at(error: Diagnostic, cited: Cited) -> Diagnostic {
    match cited.line.span {
        Some(span) => error.also(span, "the cited step"),
        None => error,
    }
}

impl Explainer<'_> {
    fn kernel(&self) -> &Kernel {
        &self.theory.kernel
    }

    fn text(&self, ident: Ident) -> &str {
        self.names.text(ident.name)
    }

    fn written(&self, claimed: Claimed) -> Occurrence<'_> {
        self.tree.occurrence(claimed.expr, 0)
    }

    fn meaning(&self, part: Occurrence) -> Option<Formula> {
        self.meanings.get(part.expr)
    }

    fn find_formula<'a>(&self, within: Occurrence<'a>, formula: Formula) -> Option<Occurrence<'a>> {
        find(within, |part| self.meaning(part) == Some(formula), |_| true)
    }

    /// Where the symbol first stands; free, if it is a variable.
    fn find_symbol(&self, within: Occurrence, symbol: Symbol) -> Option<Span> {
        let names = |ident: Ident| self.scope.atoms.get(&ident.name).is_some_and(|atom| atom.value.symbol == symbol);
        let place = |part: Occurrence| match part.form() {
            ExprForm::At(name, _) | ExprForm::Apply { head: name, .. } => {
                names(name).then(|| name.span.shifted(part.shift))
            }
            _ => None,
        };
        let is_open =
            |part: Occurrence| !matches!(part.form(), ExprForm::Forall(x, _) | ExprForm::Exists(x, _) if names(x));
        place(find(within, |part| place(part).is_some(), is_open)?)
    }

    #[cold]
    pub fn refused_step(&self, violation: Violation, rule: &str, claimed: Claimed, cited: &[Cited]) -> Diagnostic {
        let error = violated(self.theory, violation, rule, claimed.span);
        let whole = self.written(claimed);
        let written = |formula| self.find_formula(whole, formula);
        let blame = match violation {
            Violation::Shape if !cited.is_empty() => return self.unfit(Unfit::Premise, rule, claimed, cited),
            Violation::Premise { position, expected } if position < cited.len() => {
                return self.other_premise(expected, cited[position], rule);
            }
            Violation::Occurs { symbol, formula } => {
                self.find_symbol(written(formula).unwrap_or(whole), symbol).map(|span| (span, "it is here"))
            }
            Violation::Captured { binder, value, .. } => {
                let binder = &self.kernel().signature.symbol(binder).name;
                let binds = |part: Occurrence| {
                    matches!(part.form(), ExprForm::Forall(x, _) | ExprForm::Exists(x, _) if self.text(x) == binder)
                        && self.find_formula(part, value).is_some()
                };
                // The instance stands to the right of the formula it comes from.
                let mut sides = whole.children().into_iter().rev().chain([whole]);
                sides.find_map(|side| find(side, binds, |_| true)).map(|part| (part.span(), "this binder captures it"))
            }
            Violation::Unfit { value, .. } => written(value).map(|part| (part.span(), "this cannot stand here")),
            Violation::NotANominal(_) | Violation::IllFormed => cited.first().map(|cited| (cited.span, "in this step")),
            _ => None,
        };
        let error = match blame {
            Some((span, label)) => error.at(span).label(label),
            None => error,
        };
        cited.iter().take(2).fold(error, |error, &cited| self.with_cited(error, cited))
    }

    fn with_cited(&self, error: Diagnostic, cited: Cited) -> Diagnostic {
        match cited.line.span {
            Some(_) => pointing_at(error, cited),
            None => error.note(format!("it cites `{}`", self.theory.show(cited.line.formula))),
        }
    }

    #[cold]
    pub fn unfit(&self, unfit: Unfit, rule: &str, claimed: Claimed, cited: &[Cited]) -> Diagnostic {
        let error = |span, message: String| Diagnostic::error(Code::RuleForm, span, message);
        match (unfit, cited) {
            (Unfit::NotAStateSymbol(value), _) => {
                let instance = self.written(claimed).children().last().and_then(|&side| self.find_formula(side, value));
                let span = instance.map_or(claimed.span, Occurrence::span);
                let message =
                    format!("a side condition of `{rule}` fails: `{}` is not a state symbol", self.theory.show(value));
                let error = Diagnostic::error(Code::SideCondition, span, message);
                if self.kernel().is_term(value) { error.help("a term takes the rule `Inst`") } else { error }
            }
            (Unfit::Premise, &[one]) => {
                self.with_cited(error(one.span, format!("`{rule}` does not apply to the cited step")), one)
            }
            (Unfit::Premise, &[one, other]) => {
                let error = error(one.span.through(other.span), "neither cited step is an implication".into());
                self.with_cited(self.with_cited(error, one), other)
            }
            _ => error(claimed.span, format!("this does not have the form of `{rule}`")),
        }
    }

    pub fn with_difference(&self, error: Diagnostic, expected: Formula, found: Formula) -> Diagnostic {
        let (theory, kernel) = (self.theory, self.kernel());
        let sort = |formula| kernel.signature.sort_name(kernel.sort(formula));
        if kernel.sort(expected) != kernel.sort(found) {
            let sorted = |formula| format!("|-[{}] {}", sort(formula), theory.show(formula));
            return error
                .difference(sorted(expected), sorted(found))
                .help(format!("a step whose sort is open takes one from `|-[{}]`", sort(expected)));
        }
        // Formulas too long to show whole are narrowed to where they differ.
        let pairs =
            path_to_difference(kernel, found, expected).into_iter().zip(path_to_difference(kernel, expected, found));
        let pairs: Vec<(Formula, Formula)> = pairs.collect();
        let too_long = |&(a, b): &(Formula, Formula)| theory.show(a).ends_with('…') || theory.show(b).ends_with('…');
        let depth = pairs.partition_point(too_long).min(pairs.len() - 1);
        let error = error.difference(theory.show(pairs[depth].0), theory.show(pairs[depth].1));
        if depth == 0 { error } else { error.note("only the part where they first differ is shown") }
    }

    /// The rule gives `derived`, which is not what the step claims.
    #[cold]
    pub fn other_formula(&self, derived: Formula, claimed: Claimed) -> Diagnostic {
        let mut path = path_to_difference(self.kernel(), derived, claimed.formula);
        path.sort_unstable();
        let on_path =
            |part: &Occurrence| self.meaning(*part).is_some_and(|formula| path.binary_search(&formula).is_ok());
        let descent =
            std::iter::successors(Some(self.written(claimed)), |part| part.children().into_iter().rfind(on_path));
        let span = descent.last().map_or(claimed.span, Occurrence::span);
        self.with_difference(
            Diagnostic::error(Code::RuleForm, span, "the step is not what its rule gives"),
            derived,
            claimed.formula,
        )
    }

    #[cold]
    pub fn other_premise(&self, expected: Formula, cited: Cited, rule: &str) -> Diagnostic {
        let error =
            Diagnostic::error(Code::RuleForm, cited.span, format!("the cited step is not the one that `{rule}` needs"));
        self.with_difference(pointing_at(error, cited), expected, cited.line.formula)
    }

    #[cold]
    pub fn other_sort(&self, cited: Cited, claimed: Claimed) -> Diagnostic {
        let sort = |formula| self.kernel().signature.sort_name(self.kernel().sort(formula));
        let (found, expected) = (sort(cited.line.formula), sort(claimed.formula));
        let error = Diagnostic::error(
            Code::SortMismatch,
            cited.span,
            format!("a step of sort `{expected}` cites one of sort `{found}`"),
        );
        self.with_cited(error, cited)
            .help("`|-[S]` gives a step its sort where that is open, and `Broadcast` moves `@j A` to another")
    }

    /// The assignment makes the cited steps true, if there are any, and the step false.
    #[cold]
    pub fn falsified(&self, assignment: &[(Formula, bool)], span: Span, cited: &[Cited]) -> Diagnostic {
        let (message, verdict) = match cited {
            [] => ("this is not a propositional tautology", "it is false"),
            _ => {
                ("this does not follow from the cited steps by propositional logic", "they are true, and it is false,")
            }
        };
        let mut error = Diagnostic::error(Code::NotPropositional, span, message);
        if !assignment.is_empty() {
            let mut note = format!("{verdict} when");
            for &(atom, value) in assignment.iter().take(ATOMS_SHOWN) {
                note += &format!("\n  {} = {value}", self.theory.show_within(atom, 100));
            }
            if assignment.len() > ATOMS_SHOWN {
                note += &format!("\n  and so on, for {} more", assignment.len() - ATOMS_SHOWN);
            }
            error = error.note(note);
        }
        let values = assignment.iter().map(|&(atom, value)| (self.theory.show(atom), value.into()));
        error.data.insert("assignment".into(), values.collect::<serde_json::Map<_, _>>().into());
        if assignment.iter().any(|&(atom, _)| self.kernel().parts(atom).next().is_some()) {
            error.help("a subformula under an operator, `@` or a binder counts as an atom here; `auto` looks inside")
        } else {
            error
        }
    }

    fn with_mismatch(&self, error: Diagnostic, mismatch: Mismatch) -> Diagnostic {
        let (kernel, show) = (self.kernel(), |formula| self.theory.show(formula));
        let sort = |formula| kernel.signature.sort_name(kernel.sort(formula));
        match mismatch.clash {
            Some((symbol, earlier)) => error.label(format!(
                "`{}` stands for `{}` already",
                kernel.signature.symbol(symbol).name,
                show(earlier)
            )),
            None if kernel.sort(mismatch.pattern) != kernel.sort(mismatch.found) => {
                error.label(format!("this has sort `{}`, not `{}`", sort(mismatch.found), sort(mismatch.pattern)))
            }
            None => error.label(format!(
                "expected an instance of `{}`, found `{}`",
                show(mismatch.pattern),
                show(mismatch.found)
            )),
        }
    }

    #[cold]
    pub fn not_an_instance(&self, mismatch: Mismatch, pattern: Formula, name: Ident, claimed: Claimed) -> Diagnostic {
        let span = self.find_formula(self.written(claimed), mismatch.found).map_or(claimed.span, Occurrence::span);
        let error =
            Diagnostic::error(Code::NotAnInstance, span, format!("this is not an instance of `{}`", self.text(name)));
        self.with_mismatch(error, mismatch).difference(self.theory.show(pattern), self.theory.show(claimed.formula))
    }

    #[cold]
    pub fn not_the_premise(&self, mismatch: Mismatch, premise: Formula, name: Ident, cited: Cited) -> Diagnostic {
        let error = Diagnostic::error(
            Code::NotAnInstance,
            cited.span,
            format!("the cited step does not fit this premise of `{}`", self.text(name)),
        );
        let error = self
            .with_mismatch(error, mismatch)
            .difference(self.theory.show(premise), self.theory.show(cited.line.formula));
        pointing_at(error, cited)
    }

    pub fn rule_form(&self, name: Ident, rule: &DerivedRule) -> String {
        let (theory, symbol) = (self.theory, |symbol| &self.kernel().signature.symbol(symbol).name);
        let premises = rule.premises.iter().map(|&premise| format!("\n  premise {}", theory.show(premise)));
        let conclusion = format!("\n  conclusion {}", theory.show(self.kernel().statement(rule.conclusion)));
        let conditions = rule
            .conditions
            .iter()
            .map(|fresh| format!(" (fresh {} in {})", symbol(fresh.symbol), symbol(fresh.within)));
        format!("rule {}{}", self.text(name), conditions.chain(premises).chain([conclusion]).collect::<String>())
    }
}
