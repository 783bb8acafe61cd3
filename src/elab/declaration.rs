//! Hands each declaration, other than an import, to the code for its kind.

use super::analysis::NameKind;
use super::facts;
use super::file::OpenFile;
use super::models::ModelRequests;
use super::notation;
use super::rejection::Elaborated;
use super::signature::Declarer;
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Kernel, Logic};
use crate::source::Span;
use crate::syntax::tree::{Item, ParsedDeclaration};
use crate::syntax::{Meant, Unreadable};

pub fn declare(
    file: &mut OpenFile,
    models: &mut ModelRequests,
    ParsedDeclaration { item, private, span, line }: ParsedDeclaration,
    is_first: bool,
) -> Elaborated<()> {
    if file.is_recording() {
        record_sorts(file, &item);
    }
    match item {
        Item::Import(_) => unreachable!("the loader keeps imports for itself"),
        Item::Logic(..) if !is_first => {
            return Err(Diagnostic::error(Code::Syntax, span, "`logic` must be the first declaration").into());
        }
        Item::Logic(logic, written) => set_logic(file, logic, written),
        Item::Sorts(names) => Declarer::new(file, private).sorts(&names),
        Item::Ops { kind, names, args, result } => Declarer::new(file, private).ops(kind, &names, &args, result),
        Item::Symbols { kind, distinct, names, sort } => {
            Declarer::new(file, private).symbols(kind, distinct, &names, sort);
        }
        Item::Numerals(sort) => Declarer::new(file, private).numerals(span, sort),
        Item::Abbreviation { name, parameters, body } => {
            Declarer::new(file, private).abbreviation(name, &parameters, &body);
        }
        Item::Notation(clause) => notation::declare(file, &clause),
        Item::Budget(budget) => file.budget = Some(budget),
        Item::Consistent => models.request_consistency(file, span),
        Item::Inconsistent => models.request_contradiction(file, span, line),
        Item::Axiom(name, statement) => {
            if let Some(axiom) = facts::axiom(file, name, &statement, line) {
                models.culprits.note_axiom(axiom, name.span);
            }
        }
        Item::Refute(name, statement) => {
            if let Some(refuted) = facts::refutation(file, name, &statement) {
                models.request_refutation(file, name, refuted, line);
            }
        }
        Item::Theorem(name, statement, proof) => facts::theorem(file, name, &statement, &proof, line),
        Item::Rule(name, head, proof) => facts::derived_rule(file, name, &head, &proof, line),
    }
    Ok(())
}

fn set_logic(file: &mut OpenFile, logic: Logic, written: Span) {
    file.logic_span = Some(written);
    file.session.theory.sight.logic = logic;
    if file.is_root() {
        file.session.theory.kernel = Kernel::new(logic);
    }
}

/// This is apart from the check, which stops at the first sort that is unknown.
fn record_sorts(file: &mut OpenFile, item: &Item) {
    for name in item.sorts_used() {
        if let Some(sort) = file.scope.sorts.get(&name.name) {
            file.record_use(name.span, sort.site);
        }
    }
}

/// Reports a declaration with a syntax error. Returns whether the rest of the file is worth checking.
pub fn recover(file: &mut OpenFile, Unreadable { error, fact, meant }: Unreadable) -> bool {
    if let Some(error) = error {
        file.report(error);
    }
    if let Some(name) = fact {
        facts::add_broken(file, name, NameKind::Unreadable);
    }
    for meant in meant {
        let lost = &mut file.scope.lost;
        match meant {
            Meant::Sort(name) => lost.sorts.extend([name]),
            Meant::Symbol(name) => lost.symbols.extend([name]),
            Meant::Fact(name) => lost.facts.extend([name]),
            Meant::Pattern(text) => notation::lose_pattern(file, &text),
            Meant::Axiom => lost.axiom = true,
            Meant::Theorem => lost.theorem = true,
            Meant::Injection => lost.injection = true,
            Meant::Numerals => lost.numerals = true,
            Meant::Import => return false,
        }
    }
    true
}
