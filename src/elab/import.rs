//! Copies what an imported file declared into its importer's scope.
//!
//! A name that arrives twice from one declaration is no clash, so imports may overlap. Of two declarations, a
//! placeholder or a fact gives way to the importer's own, which lets a library grow without breaking its users.

use rustc_hash::FxHashMap;

use super::file::OpenFile;
use super::notation;
use super::rejection::Elaborated;
use super::scope::{Atom, Binding, Citable, FileScope, Site};
use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Kind, Logic};
use crate::source::Span;
use crate::syntax::{Grammar, Name};
use crate::theory::{Origin, Sight};

/// The state of a file at its end.
pub struct Exports {
    pub scope: FileScope,
    pub grammar: Grammar,
    pub sight: Sight,
    pub needed_logic: Logic,
}

/// `span` is where the import names the file.
pub fn merge(file: &mut OpenFile, exports: &Exports, span: Span) -> Elaborated<()> {
    let Exports { scope, grammar, sight, needed_logic } = exports;
    file.require_logic(*needed_logic, span, "what this file declares")?;
    file.session.theory.see(sight);

    let (importer, origins) = (file.index, &file.session.theory.files);
    let clashes = [
        merge_names(&mut file.scope.sorts, &scope.sorts, |_, _| Precedence::Neither),
        merge_names(&mut file.scope.atoms, &scope.atoms, |old, new| between_atoms(old, new, importer)),
        merge_names(&mut file.scope.facts, &scope.facts, |old, new| between_facts(old, new, importer, origins)),
    ];
    if let Some(clash) = clashes.into_iter().flatten().next() {
        return Err(clash.explain(file, span).into());
    }

    for (&name, overloads) in &scope.overloads {
        for overload in overloads.iter().filter(|overload| !overload.is_private) {
            file.scope.overload(name, overload.clone());
        }
    }
    for &op in &scope.injections {
        file.scope.inject(op, &file.session.theory.kernel.signature, span)?;
    }
    file.scope.numerals = file.scope.numerals.or(scope.numerals);
    file.scope.lost.inherit(&scope.lost);
    file.parser.grammar.inherit_lost(grammar, &mut file.parser.names);
    for pattern in grammar.patterns() {
        if file.scope.overloads.contains_key(&pattern.key) {
            notation::add_pattern(file, pattern.clone(), span)?;
        }
    }
    Ok(())
}

/// Any other fact of the same name hides a lemma.
pub fn merge_hybrid(file: &mut OpenFile) {
    let Some(lemmas) = &file.session.hybrid else { return };
    for (index, (name, site)) in lemmas.names().enumerate() {
        let lemma = Binding { value: Citable::Hybrid(index), site, is_private: false };
        file.scope.facts.entry(file.parser.names.intern(name)).or_insert(lemma);
    }
}

/// Which of two declarations keeps the name.
enum Precedence {
    Old,
    New,
    Neither,
}

fn between_atoms(old: &Binding<Atom>, new: &Binding<Atom>, importer: usize) -> Precedence {
    if old.value.kind == Kind::Constant || new.value.kind == Kind::Constant {
        Precedence::Neither
    } else if old.site.file == importer {
        Precedence::Old
    } else {
        Precedence::New
    }
}

/// The lemmas of `hybrid` give way to all, and a built-in theory's facts to a user's.
fn between_facts(old: &Binding<Citable>, new: &Binding<Citable>, importer: usize, origins: &[Origin]) -> Precedence {
    let is_built_in = |site: Site| matches!(origins[site.file], Origin::BuiltIn(_));
    match (old.value, new.value) {
        (Citable::Hybrid(_), _) => Precedence::New,
        (_, Citable::Hybrid(_)) => Precedence::Old,
        _ if is_built_in(old.site) => Precedence::New,
        _ if is_built_in(new.site) || old.site.file == importer => Precedence::Old,
        _ => Precedence::Neither,
    }
}

struct NameClash {
    name: Name,
    old: Site,
    new: Site,
}

impl NameClash {
    fn explain(&self, file: &OpenFile, import: Span) -> Diagnostic {
        let (name, sources) = (file.parser.names.text(self.name), &file.session.sources);
        Diagnostic::error(Code::Duplicate, import, format!("this import declares `{name}` a second time"))
            .note(format!("both `{}` and `{}` declare it", sources[self.old.file].name, sources[self.new.file].name))
            .also_in(self.old.file, self.old.span, "first declared here")
            .also_in(self.new.file, self.new.span, "declared again here")
    }
}

/// Copies the public names, and returns the first that clashes.
fn merge_names<T: Copy>(
    into: &mut FxHashMap<Name, Binding<T>>,
    from: &FxHashMap<Name, Binding<T>>,
    precedence: impl Fn(&Binding<T>, &Binding<T>) -> Precedence,
) -> Option<NameClash> {
    let mut clashes = Vec::new();
    for (&name, new) in from.iter().filter(|(_, new)| !new.is_private) {
        let old = into.entry(name).or_insert(*new);
        if old.site == new.site {
            continue;
        }
        match precedence(old, new) {
            Precedence::Old => {}
            Precedence::New => *old = *new,
            Precedence::Neither => clashes.push(NameClash { name, old: old.site, new: new.site }),
        }
    }
    clashes.into_iter().min_by_key(|clash| clash.name)
}
