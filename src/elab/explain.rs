//! Says why a step fails, in the user's terms and at the subformula to blame.

use super::File;
use super::instantiate::Unfit;
use super::proof::Cited;
use super::scope::describe;
use super::step::Claimed;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::{DerivedRule, Formula, Fresh, Kernel, Kind, Symbol, Violation};
use crate::prover::matching::Mismatch;
use crate::syntax::tree::{Form, Ident, Occurrence};
use crate::theory::Theory;

/// An assignment is listed up to this many atoms.
const ATOMS_SHOWN: usize = 24;

/// What the kernel's refusal of a step by `rule` means.
pub fn violated(theory: &Theory, violation: Violation, rule: &str, span: Span) -> Diagnostic {
    let info = |symbol: Symbol| theory.kernel.signature.symbol(symbol);
    let condition = |why: String| {
        Diagnostic::error(Code::SideCondition, span, format!("a side condition of `{rule}` fails: {why}"))
    };
    let form = |why: &str| Diagnostic::error(Code::RuleForm, span, format!("`{rule}` does not apply: {why}"));
    match violation {
        Violation::IllFormed => form("the sorts do not fit"),
        Violation::Shape | Violation::Premise { .. } => form("the cited step does not have the form it needs"),
        Violation::NotRefuted => form("the kernel refused the propositional proof"),
        Violation::Occurs { symbol, formula } => {
            let (name, shown) = (&info(symbol).name, theory.show(formula));
            let how = if info(symbol).kind == Kind::Variable { "is free" } else { "occurs" };
            match theory.kernel.has_parameter(formula) || info(symbol).parameter {
                true => {
                    condition(format!("`{name}` {how} in `{shown}`, or may do so for some values of the parameters"))
                        .help(format!(
                            "a parameter `A` is kept clear of it by `(fresh {name} in A)` in the rule's head"
                        ))
                }
                false => condition(format!("`{name}` {how} in `{shown}`")),
            }
        }
        Violation::Captured { binder, symbol, value } => {
            let (binder, symbol, value) = (&info(binder).name, &info(symbol).name, theory.show(value));
            condition(format!("putting `{value}` for `{symbol}` would capture `{binder}`"))
                .note(format!("`{symbol}` stands under a binder of `{binder}`, which is free in `{value}`"))
        }
        Violation::NotANominal(symbol) => {
            let (name, kind) = (&info(symbol).name, info(symbol).kind);
            match info(symbol).parameter && kind == Kind::Constant {
                true => condition(format!("`{name}` may stand for a constant"))
                    .help(format!("add `(fresh {name} in ...)` to the rule's head")),
                false => condition(format!(
                    "`{name}` is {}, where a nominal that can name any world is needed",
                    describe(kind)
                )),
            }
        }
        Violation::Unfit { symbol, value } => {
            let has_terms = theory.kernel.signature.ops().any(|op| theory.kernel.signature.op(op).functional);
            let allowed = match (info(symbol).kind, info(symbol).parameter) {
                (Kind::Nominal, false) | (Kind::Constant, true) => "a nominal or a constant",
                (Kind::Variable, false) | (Kind::Term, _) if has_terms => {
                    "a term: a state symbol, or a functional operator applied to terms"
                }
                (Kind::Variable, false) | (Kind::Term, _) => "a state symbol",
                (kind, _) => describe(kind),
            };
            let (name, sort) = (&info(symbol).name, theory.kernel.signature.sort_name(info(symbol).sort));
            condition(format!("`{}` cannot stand for `{name}`", theory.show(value)))
                .note(format!("`{name}` has sort `{sort}`, and can only become {allowed}"))
        }
        Violation::NotDistinct => {
            condition("these are not two different constants declared by `distinct const`".into())
        }
        Violation::Undecided(Fresh { symbol, within }) => {
            let (symbol, within) = (&info(symbol).name, &info(within).name);
            condition(format!("the result depends on whether `{symbol}` is in `{within}`"))
                .help(format!("add `(fresh {symbol} in {within})` to the rule's head"))
        }
        Violation::OutOfFuel => Diagnostic::error(Code::Limit, span, format!("`{rule}` gives too large a formula")),
        Violation::Parameters => condition("it cannot be used on a formula with a rule's parameters".into()),
    }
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

impl File<'_, '_> {
    fn written(&self, claimed: Claimed) -> Occurrence<'_> {
        self.parser.tree.occurrence(claimed.expr, 0)
    }

    fn meaning(&self, part: Occurrence) -> Option<Formula> {
        self.meanings.get(part.expr.index()).copied().flatten()
    }

    fn find_formula<'a>(&self, within: Occurrence<'a>, formula: Formula) -> Option<Occurrence<'a>> {
        find(within, |part| self.meaning(part) == Some(formula), |_| true)
    }

    /// Where the symbol first stands; free, if it is a variable.
    fn find_symbol(&self, within: Occurrence, symbol: Symbol) -> Option<Span> {
        let names = |ident: Ident| self.scope.atoms.get(&ident.name).is_some_and(|atom| atom.value.symbol == symbol);
        let place = |part: Occurrence| match part.form() {
            Form::At(name, _) | Form::Apply { head: name, .. } => names(name).then(|| name.span.shifted(part.shift)),
            _ => None,
        };
        let is_open = |part: Occurrence| !matches!(part.form(), Form::Forall(x, _) | Form::Exists(x, _) if names(x));
        place(find(within, |part| place(part).is_some(), is_open)?)
    }

    pub(super) fn refused(&self, violation: Violation, rule: &str, span: Span) -> Diagnostic {
        violated(self.theory(), violation, rule, span)
    }

    #[cold]
    pub(super) fn refused_step(
        &self,
        violation: Violation,
        rule: &str,
        claimed: Claimed,
        cited: &[Cited],
    ) -> Diagnostic {
        let error = self.refused(violation, rule, claimed.span);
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
                    matches!(part.form(), Form::Forall(x, _) | Form::Exists(x, _) if self.text(x) == binder)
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
            Some(span) => error.also(span, "the cited step"),
            None => error.note(format!("it cites `{}`", self.theory().show(cited.line.formula))),
        }
    }

    #[cold]
    pub(super) fn unfit(&self, unfit: Unfit, rule: &str, claimed: Claimed, cited: &[Cited]) -> Diagnostic {
        let error = |span, message: String| Diagnostic::error(Code::RuleForm, span, message);
        match (unfit, cited) {
            (Unfit::NotAStateSymbol(value), _) => {
                let instance = self.written(claimed).children().last().and_then(|&side| self.find_formula(side, value));
                let span = instance.map_or(claimed.span, Occurrence::span);
                let message = format!(
                    "a side condition of `{rule}` fails: `{}` is not a state symbol",
                    self.theory().show(value)
                );
                let error = Diagnostic::error(Code::SideCondition, span, message);
                if self.kernel().is_term(value) { error.help("a term takes the rule `Inst`") } else { error }
            }
            (Unfit::Premise, &[one]) => {
                self.with_cited(error(one.span, format!("`{rule}` does not apply to the cited step")), one)
            }
            (Unfit::Premise, &[one, other]) => {
                let error =
                    error(Span { end: other.span.end, ..one.span }, "neither cited step is an implication".into());
                self.with_cited(self.with_cited(error, one), other)
            }
            _ => error(claimed.span, format!("this does not have the form of `{rule}`")),
        }
    }

    pub(super) fn with_difference(&self, error: Diagnostic, expected: Formula, found: Formula) -> Diagnostic {
        let (theory, kernel) = (self.theory(), self.kernel());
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
    pub(super) fn other_formula(&self, derived: Formula, claimed: Claimed) -> Diagnostic {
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
    pub(super) fn other_premise(&self, expected: Formula, cited: Cited, rule: &str) -> Diagnostic {
        let error =
            Diagnostic::error(Code::RuleForm, cited.span, format!("the cited step is not the one that `{rule}` needs"));
        let error = cited.line.span.into_iter().fold(error, |error, span| error.also(span, "the cited step"));
        self.with_difference(error, expected, cited.line.formula)
    }

    #[cold]
    pub(super) fn other_sort(&self, cited: Cited, claimed: Claimed) -> Diagnostic {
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

    #[cold]
    pub(super) fn falsified(&self, assignment: &[(Formula, bool)], span: Span) -> Diagnostic {
        let mut error = Diagnostic::error(Code::NotPropositional, span, "this is not a propositional tautology");
        let shown = assignment
            .iter()
            .take(ATOMS_SHOWN)
            .map(|&(atom, value)| format!("\n  {} = {value}", self.theory().show_within(atom, 100)));
        let more = assignment
            .len()
            .checked_sub(ATOMS_SHOWN)
            .filter(|&more| more > 0)
            .map(|more| format!("\n  and so on, for {more} more"));
        if !assignment.is_empty() {
            error = error.note(format!("it is false when{}", shown.chain(more).collect::<String>()));
        }
        let values = assignment.iter().map(|&(atom, value)| (self.theory().show(atom), value.into()));
        error.data.insert("assignment".into(), values.collect::<serde_json::Map<_, _>>().into());
        match assignment.iter().any(|&(atom, _)| self.kernel().parts(atom).next().is_some()) {
            true => error
                .help("a subformula under an operator, `@` or a binder counts as an atom here; `auto` looks inside"),
            false => error,
        }
    }

    /// Rewords the failure of a tautology for a step that cites others.
    #[cold]
    pub(super) fn not_a_consequence(&self, mut error: Diagnostic, cited: &[Cited]) -> Diagnostic {
        if error.code == Code::NotPropositional && !cited.is_empty() {
            error.message = "this does not follow from the cited steps by propositional logic".into();
            error
                .notes
                .iter_mut()
                .for_each(|note| *note = note.replacen("it is false", "they are true, and it is false,", 1));
        }
        error
    }

    fn with_mismatch(&self, error: Diagnostic, mismatch: Mismatch) -> Diagnostic {
        let (kernel, show) = (self.kernel(), |formula| self.theory().show(formula));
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
    pub(super) fn not_an_instance(
        &self,
        mismatch: Mismatch,
        pattern: Formula,
        name: Ident,
        claimed: Claimed,
    ) -> Diagnostic {
        let span = self.find_formula(self.written(claimed), mismatch.found).map_or(claimed.span, Occurrence::span);
        let error =
            Diagnostic::error(Code::NotAnInstance, span, format!("this is not an instance of `{}`", self.text(name)));
        self.with_mismatch(error, mismatch).difference(self.theory().show(pattern), self.theory().show(claimed.formula))
    }

    #[cold]
    pub(super) fn not_the_premise(
        &self,
        mismatch: Mismatch,
        premise: Formula,
        name: Ident,
        cited: Cited,
    ) -> Diagnostic {
        let error = Diagnostic::error(
            Code::NotAnInstance,
            cited.span,
            format!("the cited step does not fit this premise of `{}`", self.text(name)),
        );
        let error = self
            .with_mismatch(error, mismatch)
            .difference(self.theory().show(premise), self.theory().show(cited.line.formula));
        cited.line.span.into_iter().fold(error, |error, span| error.also(span, "the cited step"))
    }

    pub(super) fn rule_form(&self, name: Ident, rule: &DerivedRule) -> String {
        let (theory, symbol) = (self.theory(), |symbol| &self.kernel().signature.symbol(symbol).name);
        let premises = rule.premises.iter().map(|&premise| format!("\n  premise {}", theory.show(premise)));
        let conclusion = format!("\n  conclusion {}", theory.show(self.kernel().statement(rule.conclusion)));
        let conditions = rule
            .conditions
            .iter()
            .map(|fresh| format!(" (fresh {} in {})", symbol(fresh.symbol), symbol(fresh.within)));
        format!("rule {}{}", self.text(name), conditions.chain(premises).chain([conclusion]).collect::<String>())
    }
}
