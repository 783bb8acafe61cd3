//! What each name means in one file.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::lost::Lost;
use super::rejection::{Elaborated, Rejection};
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Formula, Kind, Op, RuleId, Signature, Sort, Symbol, Theorem};
use crate::source::Span;
use crate::syntax::tree::Ident;
use crate::syntax::{Name, NameTable};
use crate::theory::Head;

/// There is a chain for each pair of sorts, so `n` injections in a row make about `n³ / 6` links.
const MOST_CHAIN_LINKS: usize = 10_000_000;

/// What a name means, with the place that declares it.
#[derive(Clone, Copy)]
pub struct Binding<T> {
    pub value: T,
    pub site: Site,
    /// Whether importers do not see it.
    pub is_private: bool,
}

/// A place in one of the files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Site {
    pub file: usize,
    pub span: Span,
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
pub struct FileScope {
    pub sorts: FxHashMap<Name, Binding<Sort>>,
    pub atoms: FxHashMap<Name, Binding<Atom>>,
    /// By name or by the key of a pattern, oldest first.
    pub overloads: FxHashMap<Name, Vec<Binding<Overload>>>,
    pub facts: FxHashMap<Name, Binding<Citable>>,
    /// The shortest chain of injections from one sort to another, innermost first.
    pub chains: FxHashMap<(Sort, Sort), Vec<Op>>,
    chain_links: usize,
    pub injections: Vec<Op>,
    pub numerals: Option<Binding<Sort>>,
    /// Whether the text alone may leave open which operator is meant, or at which sort.
    pub needs_search: bool,
    pub lost: Lost,
}

impl FileScope {
    pub fn sort(&self, ident: Ident, names: &NameTable) -> Elaborated<Sort> {
        if let Some(sort) = self.sorts.get(&ident.name) {
            return Ok(sort.value);
        }
        if self.lost.sorts.contains(&ident.name) {
            return Err(Rejection::FollowUp);
        }
        let text = names.text(ident.name);
        let error = Diagnostic::error(Code::UnknownName, ident.span, format!("unknown sort `{text}`"));
        let known = self.sorts.keys().map(|&name| names.text(name));
        Err(error.help(format!("declare it first: `sort {text}`")).suggest(text, known).into())
    }

    pub fn overloads_of(&self, name: Name) -> &[Binding<Overload>] {
        self.overloads.get(&name).map_or(&[], Vec::as_slice)
    }

    pub fn fact(&self, name: Name) -> Option<Citable> {
        self.facts.get(&name).map(|fact| fact.value)
    }

    pub fn unknown_name(&self, ident: Ident, names: &NameTable) -> Rejection {
        let text = names.text(ident.name);
        let is_numeral = text.bytes().all(|byte| byte.is_ascii_digit());
        if self.lost.symbols.contains(&ident.name) || (is_numeral && self.lost.numerals) {
            return Rejection::FollowUp;
        }
        let error =
            Diagnostic::error(Code::UnknownName, ident.span, format!("unknown name `{text}`")).label("not declared");
        let known = self.atoms.keys().chain(self.overloads.keys()).filter(|&&name| !names.is_pattern(name));
        Rejection::Error(match text {
            "true" | "True" => error.help("the formula that always holds is `top`").replace_with("top"),
            "false" | "False" => error.help("the formula that never holds is `bot`").replace_with("bot"),
            "not" => error.help("negation is `~`").replace_with("~"),
            _ if self.sorts.contains_key(&ident.name) => error.note(format!("`{text}` is a sort, not a formula")),
            _ if self.facts.contains_key(&ident.name) => {
                error.note(format!("`{text}` is a fact, which is cited after `by`"))
            }
            _ if is_numeral => error.help("numerals need `import nat`, or a `numerals` declaration"),
            _ => error.suggest(text, known.map(|&name| names.text(name))),
        })
    }

    /// Adds a meaning, unless the very same one is there.
    pub fn overload(&mut self, name: Name, overload: Binding<Overload>) {
        let overloads = self.overloads.entry(name).or_default();
        if overloads.iter().all(|earlier| earlier.value.head != overload.value.head) {
            overloads.push(overload);
        }
        self.needs_search |= overloads.len() > 1;
    }

    /// Adds an injection, and keeps a shortest chain for each pair of sorts. A new shortest chain uses the new
    /// injection once, between two old chains, so only those pairs are looked at. Of two as short, the older stays.
    pub fn inject(&mut self, op: Op, signature: &Signature, span: Span) -> Elaborated<()> {
        if self.injections.contains(&op) {
            return Ok(());
        }
        self.injections.push(op);
        self.needs_search = true;

        let (from, to) = (signature.op(op).args[0], signature.op(op).result);
        // The chains that end where it starts, by their starts, and those that start where it ends, by their ends.
        let (mut before, mut after) = (Vec::new(), Vec::new());
        for (&(start, end), chain) in &self.chains {
            if end == from {
                before.push((start, chain.clone()));
            }
            if start == to {
                after.push((end, chain.clone()));
            }
        }
        before.push((from, Vec::new()));
        after.push((to, Vec::new()));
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
