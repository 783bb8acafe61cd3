//! What each name means in one file.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::Elaborated;
use super::lost::Lost;
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::{Formula, Kind, Op, RuleId, Signature, Sort, Symbol, Theorem};
use crate::syntax::tree::Ident;
use crate::syntax::{Name, Names};
use crate::theory::Head;

/// There is a chain for each pair of sorts, so `n` injections in a row make about `n³ / 6` links.
const MOST_CHAIN_LINKS: usize = 10_000_000;

/// Something with the place that declares it.
#[derive(Clone, Copy)]
pub struct Declared<T> {
    pub value: T,
    pub place: Place,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Place {
    pub file: usize,
    pub span: Span,
    pub private: bool,
}

#[derive(Clone, Copy)]
pub struct Atom {
    pub symbol: Symbol,
    pub kind: Kind,
    pub sort: Sort,
    pub formula: Formula,
}

/// One meaning of an operator's name or of a notation.
#[derive(Clone)]
pub struct Overload {
    pub head: Head,
    pub args: Vec<Sort>,
    pub result: Sort,
}

#[derive(Clone, Copy)]
pub enum Citable {
    Theorem(Theorem),
    Rule(RuleId),
    /// The lemma of `import hybrid` at this index.
    Hybrid(usize),
    /// A name taken by `refute`.
    Refuted,
    /// Its declaration had an error.
    Broken,
}

#[derive(Clone, Default)]
pub struct Scope {
    pub sorts: FxHashMap<Name, Declared<Sort>>,
    pub atoms: FxHashMap<Name, Declared<Atom>>,
    /// By name or by the key of a pattern, oldest first.
    pub overloads: FxHashMap<Name, Vec<Declared<Overload>>>,
    pub facts: FxHashMap<Name, Declared<Citable>>,
    /// The shortest chain of injections from one sort to another, innermost first.
    pub chains: FxHashMap<(Sort, Sort), Vec<Op>>,
    chain_links: usize,
    pub injections: Vec<Op>,
    pub numerals: Option<Sort>,
    /// Whether the text alone may leave open which operator is meant, or at which sort.
    pub needs_search: bool,
    pub lost: Lost,
}

impl Scope {
    pub fn sort(&self, ident: Ident, names: &Names) -> Elaborated<Sort> {
        self.sorts.get(&ident.name).map(|sort| sort.value).ok_or_else(|| {
            if self.lost.sorts.contains(&ident.name) {
                return None;
            }
            let text = names.text(ident.name);
            let error = Diagnostic::error(Code::UnknownName, ident.span, format!("unknown sort `{text}`"));
            let known = self.sorts.keys().map(|&name| names.text(name));
            Some(error.help(format!("declare it first: `sort {text}`")).suggest(text, known))
        })
    }

    pub fn unknown_name(&self, ident: Ident, names: &Names) -> Option<Diagnostic> {
        let text = names.text(ident.name);
        let is_numeral = text.bytes().all(|byte| byte.is_ascii_digit());
        if self.lost.symbols.contains(&ident.name) || (is_numeral && self.lost.numerals) {
            return None;
        }
        let error =
            Diagnostic::error(Code::UnknownName, ident.span, format!("unknown name `{text}`")).label("not declared");
        let known = self.atoms.keys().chain(self.overloads.keys()).map(|&name| names.text(name));
        Some(match text {
            "true" | "True" => error.help("the formula that always holds is `top`"),
            "false" | "False" => error.help("the formula that never holds is `bot`"),
            "not" => error.help("negation is `~`"),
            _ if self.sorts.contains_key(&ident.name) => error.note(format!("`{text}` is a sort, not a formula")),
            _ if self.facts.contains_key(&ident.name) => {
                error.note(format!("`{text}` is a fact, which is cited after `by`"))
            }
            _ if is_numeral => error.help("numerals need `import nat`, or a `numerals` declaration"),
            _ => error.suggest(text, known.filter(|name| !name.starts_with('"'))),
        })
    }

    /// Adds a meaning, unless the very same one is there.
    pub fn overload(&mut self, name: Name, overload: Declared<Overload>) {
        let overloads = self.overloads.entry(name).or_default();
        if overloads.iter().all(|earlier| earlier.value.head != overload.value.head) {
            overloads.push(overload);
        }
        self.needs_search |= overloads.len() > 1;
    }

    pub fn inject(&mut self, op: Op, signature: &Signature, span: Span) -> Elaborated<()> {
        if self.injections.contains(&op) {
            return Ok(());
        }
        self.injections.push(op);
        self.needs_search = true;

        // A new shortest chain uses the new injection once, between two old chains.
        let (from, to) = (signature.op(op).args[0], signature.op(op).result);
        let before = self.chains.iter().filter(|(ends, _)| ends.1 == from).map(|(ends, chain)| (ends.0, chain.clone()));
        let after = self.chains.iter().filter(|(ends, _)| ends.0 == to).map(|(ends, chain)| (ends.1, chain.clone()));
        let (before, after): (Vec<_>, Vec<_>) =
            (before.chain([(from, vec![])]).collect(), after.chain([(to, vec![])]).collect());
        for (start, inner) in &before {
            for (end, outer) in after.iter().filter(|(end, _)| end != start) {
                let chain = [inner, &[op][..], outer].concat();
                match self.chains.entry((*start, *end)) {
                    Entry::Occupied(old) if old.get().len() <= chain.len() => {}
                    entry => {
                        self.chain_links += chain.len();
                        entry.insert_entry(chain);
                    }
                }
                if self.chain_links > MOST_CHAIN_LINKS {
                    let message = format!("the chains of injections have more than {MOST_CHAIN_LINKS} links in all");
                    return Err(Diagnostic::error(Code::Limit, span, message).into());
                }
            }
        }
        Ok(())
    }

    /// The injections that take a formula from one sort to another; none if they are the same.
    pub fn chain(&self, from: Sort, to: Sort) -> Option<&[Op]> {
        if from == to { Some(&[]) } else { self.chains.get(&(from, to)).map(Vec::as_slice) }
    }
}

/// With its article.
pub fn describe(kind: Kind) -> &'static str {
    match kind {
        Kind::Prop => "a prop",
        Kind::Nominal => "a nominal",
        Kind::Constant => "a constant",
        Kind::Variable => "a state variable",
        Kind::Term => "a term",
    }
}
