//! Puts the kernel's refusals into words.

use super::scope::describe;
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Fresh, Kind, Symbol, Violation};
use crate::source::Span;
use crate::theory::Theory;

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
            if theory.kernel.has_parameter(formula) || info(symbol).parameter {
                condition(format!("`{name}` {how} in `{shown}`, or may do so for some values of the parameters"))
                    .help(format!("a parameter `A` is kept clear of it by `(fresh {name} in A)` in the rule's head"))
            } else {
                condition(format!("`{name}` {how} in `{shown}`"))
            }
        }
        Violation::Captured { binder, symbol, value } => {
            let (binder, symbol, value) = (&info(binder).name, &info(symbol).name, theory.show(value));
            condition(format!("putting `{value}` for `{symbol}` would capture `{binder}`"))
                .note(format!("`{symbol}` stands under a binder of `{binder}`, which is free in `{value}`"))
        }
        Violation::NotANominal(symbol) => {
            let (name, kind) = (&info(symbol).name, info(symbol).kind);
            if info(symbol).parameter && kind == Kind::Constant {
                condition(format!("`{name}` may stand for a constant"))
                    .help(format!("add `(fresh {name} in ...)` to the rule's head"))
            } else {
                let kind = describe(kind);
                condition(format!("`{name}` is {kind}, where a nominal that can name any world is needed"))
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
