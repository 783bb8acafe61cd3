//! `notation`: a pattern joins the parser's grammar, and its key becomes one more name of the operator.

use super::analysis::{NameDefinition, NameKind};
use super::file::OpenFile;
use super::rejection::{Elaborated, Rejection};
use super::scope::{Binding, Overload};
use crate::diagnostic::{Code, Diagnostic};
use crate::source::Span;
use crate::syntax::Pattern;
use crate::syntax::tree::{Ident, NotationClause};

pub fn declare(file: &mut OpenFile, clause: &NotationClause) {
    if let Err(rejection) = try_to_declare(file, clause) {
        lose_pattern(file, &clause.pattern);
        file.report(rejection);
    }
}

fn try_to_declare(file: &mut OpenFile, clause: &NotationClause) -> Elaborated<()> {
    let NotationClause { target, span, .. } = *clause;
    let pattern = Pattern::new(&clause.pattern, clause.associativity, clause.level, &mut file.parser.names)
        .map_err(|why| Diagnostic::error(Code::Notation, span, why))?;
    let meant = latest_overload(file, target)?;
    file.record_use(target.span, meant.site);
    let Overload { head, ref args, result } = meant.value;
    if pattern.arity() != args.len() {
        let message =
            format!("the pattern has {} `_`, but `{}` takes {}", pattern.arity(), file.text(target), args.len());
        return Err(Diagnostic::error(Code::Notation, span, message).into());
    }

    let (key, notation) = (pattern.key, pattern.notation.clone());
    add_pattern(file, pattern, span)?;
    file.session.theory.sugar.notations.entry(head).or_insert(notation);
    let stands_for = file.session.recording.as_ref().and_then(|recording| recording.definition_at(meant.site));
    file.record_definition(Ident { name: key, span }, NameKind::Notation, |definition, _| NameDefinition {
        stands_for,
        ..definition.of_sort(args, result)
    });
    file.scope.overload(key, Binding { site: file.site(span), ..meant });
    Ok(())
}

fn latest_overload(file: &OpenFile, target: Ident) -> Elaborated<Binding<Overload>> {
    if file.scope.lost.symbols.contains(&target.name) {
        Err(Rejection::FollowUp)
    } else if let Some(latest) = file.scope.overloads_of(target.name).last() {
        Ok(latest.clone())
    } else if file.scope.atoms.contains_key(&target.name) {
        let message = "only an operator or an abbreviation takes a notation";
        Err(Diagnostic::error(Code::WrongKind, target.span, message).into())
    } else {
        Err(file.scope.unknown_name(target, &file.parser.names))
    }
}

/// `span` is the place to blame: the pattern's own, or that of the import that brings it.
pub fn add_pattern(file: &mut OpenFile, pattern: Pattern, span: Span) -> Elaborated<()> {
    let (grammar, names) = (&mut file.parser.grammar, &mut file.parser.names);
    let text = names.text(pattern.key).to_owned();
    if let Some(twin) = grammar.twin(&pattern) {
        let message = format!("{text} differs from {} only invisibly", names.text(twin.key));
        return Err(Diagnostic::error(Code::Notation, span, message).into());
    }
    let Err(earlier) = grammar.add(pattern, names) else { return Ok(()) };
    let error =
        Diagnostic::error(Code::Notation, span, format!("{text} is in use with another level or associativity"))
            .note(format!("its level is {}", earlier.notation.level));
    match file.scope.overloads_of(earlier.key).first() {
        Some(first) => Err(error.also_in(first.site.file, first.site.span, "first declared here").into()),
        None => Err(error.into()),
    }
}

/// Notes a pattern that could not be declared, so that its uses need no errors of their own.
pub fn lose_pattern(file: &mut OpenFile, text: &str) {
    file.scope.lost.symbols.extend(file.parser.grammar.lose(text, &mut file.parser.names));
}
