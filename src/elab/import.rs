//! `import`: each file is checked once, and its names are then copied to its importers.

use rustc_hash::FxHashMap;

use super::library::THEORIES;
use super::scope::{Citable, Declared, Scope};
use super::{Elaborated, File, hybrid};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::{Kind, Logic};
use crate::syntax::tree::Import;
use crate::syntax::{Grammar, Name};
use crate::theory::{Origin, Sight};

/// How long a chain of imports may be.
const MAX_DEPTH: usize = 100;

#[derive(Clone)]
pub struct Module {
    pub scope: Scope,
    pub grammar: Grammar,
    pub sight: Sight,
    pub needed_logic: Logic,
}

/// One `import "PATH"`. Files are indexed like [`crate::theory::Theory::files`].
pub struct FileImport {
    pub importer: usize,
    /// Where the path stands, with its quotes.
    pub span: Span,
    pub imported: usize,
}

impl File<'_, '_> {
    pub(super) fn import(&mut self, import: &Import) -> Elaborated<()> {
        let (origin, span) = match *import {
            Import::BuiltIn(name) if self.text(name) == hybrid::NAME => {
                return self.import_hybrid(built_in(hybrid::NAME, name.span)?.1, name.span);
            }
            Import::BuiltIn(name) => (Origin::BuiltIn(built_in(self.text(name), name.span)?.0), name.span),
            Import::File(ref path, span) => (Origin::File(self.resolve(path, span)?), span),
        };
        let index = match self.theory().files.iter().position(|known| *known == origin) {
            Some(index) => index,
            None => self.load(origin, span)?,
        };
        if let Some(start) = self.shared.importers.iter().position(|&importer| importer == index) {
            let cycle = self.shared.importers[start..].iter().chain([&index]);
            let names: Vec<&str> = cycle.map(|&file| self.shared.sources[file].name.as_str()).collect();
            return Err(Diagnostic::error(Code::ImportCycle, span, "the imports form a cycle")
                .note(names.join(" imports "))
                .into());
        }
        if matches!(import, Import::File(..)) {
            self.shared.imports.push(FileImport { importer: self.index, span, imported: index });
        }
        let module = self.shared.modules[index].clone().ok_or(None)?;
        self.merge(module, span)
    }

    /// The name of the file that a path in this file means.
    fn resolve(&mut self, path: &str, span: Span) -> Elaborated<String> {
        let error = |message: &str| Err(Diagnostic::error(Code::Import, span, message).into());
        let Origin::File(importer) = &self.shared.theory.files[self.index] else {
            return error("a built-in theory imports no files");
        };
        if path.is_empty() || path.starts_with('/') || path.get(1..2) == Some(":") {
            return error("an import's path is relative to the file that imports it");
        } else if path.contains('\\') || path.contains(char::is_control) {
            return error("an import's path has `/` between its parts, and no control characters");
        }
        Ok(self.shared.locator.locate(importer, path))
    }

    fn load(&mut self, origin: Origin, span: Span) -> Elaborated<usize> {
        if self.shared.importers.len() >= MAX_DEPTH {
            return Err(
                Diagnostic::error(Code::Limit, span, format!("the imports nest more than {MAX_DEPTH} deep")).into()
            );
        }
        let (name, bytes) = match &origin {
            Origin::BuiltIn(name) => (format!("<{name}>"), built_in(name, span)?.1.into()),
            Origin::File(name) => {
                let path = self.shared.locator.path(name);
                let unreadable =
                    |why| Diagnostic::error(Code::Import, span, format!("cannot read `{}`: {why}", path.display()));
                (path.display().to_string(), self.shared.locator.read(name).map_err(unreadable)?)
            }
        };
        let shared = &mut *self.shared;
        Ok(stacker::maybe_grow(1 << 20, 8 << 20, || shared.load(origin, name, bytes, &mut self.parser.names)))
    }

    fn merge(&mut self, Module { scope, grammar, sight, needed_logic }: Module, span: Span) -> Elaborated<()> {
        self.require_logic(needed_logic, span, "what this file declares")?;
        self.shared.theory.see(&sight);
        let own = self.index;
        let clashes = [
            merge_names(&mut self.scope.sorts, scope.sorts, |_, _| Clash::Error),
            merge_names(&mut self.scope.atoms, scope.atoms, |old, new| match () {
                () if old.value.kind == Kind::Constant || new.value.kind == Kind::Constant => Clash::Error,
                () if old.place.file == own => Clash::KeepOld,
                () => Clash::TakeNew,
            }),
            merge_names(&mut self.scope.facts, scope.facts, |old, new| {
                match (old.value, new.value) {
                    (Citable::Hybrid(_), _) => return Clash::TakeNew,
                    (_, Citable::Hybrid(_)) => return Clash::KeepOld,
                    _ => {}
                }
                let is_built_in = |file: usize| matches!(self.shared.theory.files[file], Origin::BuiltIn(_));
                match (is_built_in(old.place.file), is_built_in(new.place.file)) {
                    (true, _) => Clash::TakeNew,
                    (false, false) if old.place.file != own => Clash::Error,
                    (false, _) => Clash::KeepOld,
                }
            }),
        ];
        if let Some((name, old, new)) = clashes.into_iter().flatten().next() {
            let (name, sources) = (self.parser.names.text(name), &self.shared.sources);
            let error =
                Diagnostic::error(Code::Duplicate, span, format!("this import declares `{name}` a second time"));
            return Err(error
                .note(format!("both `{}` and `{}` declare it", sources[old].name, sources[new].name))
                .into());
        }
        for (name, overloads) in scope.overloads {
            overloads
                .into_iter()
                .filter(|overload| !overload.place.private)
                .for_each(|overload| self.scope.overload(name, overload));
        }
        for op in scope.injections {
            self.scope.inject(op, &self.shared.theory.kernel.signature, span)?;
        }
        self.scope.numerals = self.scope.numerals.or(scope.numerals);
        self.scope.lost.inherit(scope.lost);
        self.parser.grammar.inherit_lost(&grammar, &mut self.parser.names);
        for pattern in grammar.patterns() {
            if self.scope.overloads.contains_key(&pattern.key) {
                self.add_pattern(pattern.clone(), span)?;
            }
        }
        Ok(())
    }
}

enum Clash {
    KeepOld,
    TakeNew,
    Error,
}

/// Copies the public names, and returns the first that clashes, with its two files.
fn merge_names<T>(
    into: &mut FxHashMap<Name, Declared<T>>,
    from: FxHashMap<Name, Declared<T>>,
    settle: impl Fn(&Declared<T>, &Declared<T>) -> Clash,
) -> Option<(Name, usize, usize)> {
    let mut clashes = Vec::new();
    for (name, new) in from.into_iter().filter(|(_, new)| !new.place.private) {
        match into.get(&name).filter(|old| old.place != new.place).map(|old| (settle(old, &new), old.place.file)) {
            None | Some((Clash::TakeNew, _)) => drop(into.insert(name, new)),
            Some((Clash::KeepOld, _)) => {}
            Some((Clash::Error, old)) => clashes.push((name, old, new.place.file)),
        }
    }
    clashes.into_iter().min()
}

fn built_in(name: &str, span: Span) -> Elaborated<(&'static str, &'static str)> {
    let known = || THEORIES.iter().map(|theory| theory.0);
    THEORIES.iter().copied().find(|theory| theory.0 == name).ok_or_else(|| {
        let error = Diagnostic::error(Code::Import, span, format!("there is no built-in theory `{name}`"))
            .note(format!("the built-in theories are {}", known().collect::<Vec<_>>().join(", ")))
            .help(format!("a file is imported in quotes: `import \"{name}.hml\"`"));
        Some(error.suggest(name, known()))
    })
}
