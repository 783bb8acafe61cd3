//! Reads a file, and each of its imports where it stands.
//!
//! A file is checked once, however many import it. What it declared is then kept as its [`Exports`], and copied to
//! each importer. The files that are being read form a stack, and an import of one of those is a cycle.

use std::io;
use std::path::Path;

use super::analysis::{NameDefinition, NameKind};
use super::declaration;
use super::file::OpenFile;
use super::hybrid::{self, HybridLemmas};
use super::import::{self, Exports};
use super::library;
use super::locate::Locator;
use super::models::ModelRequests;
use super::rejection::{Elaborated, Rejection};
use super::scope::Site;
use super::session::Session;
use crate::diagnostic::{Code, Diagnostic};
use crate::prover::Monitor;
use crate::source::{FileSystem, SourceFile, Span};
use crate::syntax::tree::{Import, Item, ParsedDeclaration};
use crate::syntax::{self, NameTable, Parser};
use crate::theory::{Origin, Sight};

/// How long a chain of imports may be.
const MAX_DEPTH: usize = 100;

/// One `import "PATH"`. Files are indexed like [`crate::theory::Theory::files`].
pub struct FileImport {
    pub importer: usize,
    /// Where the path stands, with its quotes.
    pub span: Span,
    pub imported: usize,
}

pub struct LoadedRoot {
    pub imports: Vec<FileImport>,
    /// How many folders above the file's own its imports go.
    pub reach: usize,
    /// There are none unless it was read to its end.
    exports: Option<Exports>,
}

/// Checks the first file of a session.
pub fn check_root(
    path: &Path,
    files: &dyn FileSystem,
    session: &mut Session,
    names: &mut NameTable,
) -> io::Result<LoadedRoot> {
    let bytes = files.read(path)?;
    let (locator, name) = Locator::new(path, files);
    let mut loader = FileLoader { locator, exports: Vec::new(), being_read: Vec::new(), imports: Vec::new() };
    let root = UnreadFile { origin: Origin::File(name), shown_name: path.display().to_string(), bytes };
    let index = loader.load(root, session, names);
    Ok(LoadedRoot { imports: loader.imports, reach: loader.locator.reach, exports: loader.exports.swap_remove(index) })
}

struct FileLoader<'a> {
    locator: Locator<'a>,
    /// What each file declared, once it has been read to its end.
    exports: Vec<Option<Exports>>,
    /// Outermost first.
    being_read: Vec<usize>,
    imports: Vec<FileImport>,
}

struct UnreadFile {
    origin: Origin,
    shown_name: String,
    bytes: Vec<u8>,
}

impl FileLoader<'_> {
    /// Checks one file, and returns its index.
    fn load(&mut self, unread: UnreadFile, session: &mut Session, names: &mut NameTable) -> usize {
        let index = session.sources.len();
        session.theory.files.push(unread.origin);
        session.sources.push(SourceFile::named(unread.shown_name.clone()));
        self.exports.push(None);
        record_file(session, index, &unread.shown_name);

        let (source, flaws) = SourceFile::decode(unread.shown_name, unread.bytes, syntax::looks_like_code);
        let mut is_readable = true;
        for flaw in flaws.into_iter().map(Diagnostic::from) {
            // Messages about a text that is not what it seems would mislead.
            is_readable &= !flaw.is_error();
            session.report(index, flaw);
        }

        self.being_read.push(index);
        let importers_sight = std::mem::replace(&mut session.theory.sight, Sight::of_file(index));
        let mut file = OpenFile::new(session, index, Parser::new(&source.text, std::mem::take(names)));
        let is_finished = is_readable && self.read_to_end(&mut file);
        if !file.session.monitor.is_cancelled()
            && let Some(tree) = file.parser.concrete_tree(&source)
            && let Some(recording) = &mut file.session.recording
        {
            recording.add_tree(index, tree);
        }
        let sight = if file.is_root() {
            file.theory().sight.clone()
        } else {
            std::mem::replace(&mut file.session.theory.sight, importers_sight)
        };
        let OpenFile { parser, scope, needed_logic, .. } = file;
        *names = parser.names;
        if is_finished {
            self.exports[index] = Some(Exports { scope, grammar: parser.grammar, sight, needed_logic });
        }
        self.being_read.pop();
        session.sources[index] = source;
        index
    }

    /// Returns whether it got there. After a failed import, for one, the rest would be noise.
    fn read_to_end(&mut self, file: &mut OpenFile) -> bool {
        let is_built_in = matches!(file.theory().files[file.index], Origin::BuiltIn(_));
        let reported_before = file.session.diagnostics.len();
        let mut models = ModelRequests::default();
        let mut is_first = true;
        while let Some(next) = file.parser.declaration() {
            let may_go_on = match next {
                Ok(ParsedDeclaration { item: Item::Import(import), span, .. }) => {
                    let imported = self.import(file, &import);
                    models.culprits.note_import(span, file.theory());
                    file.reported(imported).is_some()
                }
                Ok(declaration) => {
                    let declared = declaration::declare(file, &mut models, declaration, is_first);
                    file.reported(declared);
                    true
                }
                Err(unreadable) => declaration::recover(file, unreadable),
            };
            let session = &file.session;
            // A built-in theory fails only where it does not suit the file, and once says that.
            let is_unsuited = is_built_in && session.diagnostics[reported_before..].iter().any(Diagnostic::is_error);
            if !may_go_on || is_unsuited || session.expansions.have_overflowed || session.monitor.is_cancelled() {
                return false;
            }
            is_first = false;
            file.parser.may_cite_inconsistent = file.scope.facts.contains_key(&syntax::Name::INCONSISTENT);
        }
        if file.is_root() {
            file.with_fuel(|file| models.decide(file));
        }
        true
    }

    fn import(&mut self, file: &mut OpenFile, import: &Import) -> Elaborated<()> {
        let (origin, span) = match *import {
            Import::BuiltIn(name) => {
                let theory = library::named(file.text(name), name.span)?;
                if theory.name == hybrid::NAME {
                    return import_hybrid(file, theory.text, name.span);
                }
                (Origin::BuiltIn(theory.name), name.span)
            }
            Import::File(ref path, span) => (Origin::File(self.resolve(file, path, span)?), span),
        };
        let index = match file.theory().files.iter().position(|known| *known == origin) {
            Some(index) => index,
            None => {
                let unread = self.fetch(origin, span)?;
                stacker::maybe_grow(1 << 20, 8 << 20, || self.load(unread, file.session, &mut file.parser.names))
            }
        };
        file.record_use(span, start_of(index));
        if let Some(start) = self.being_read.iter().position(|&importer| importer == index) {
            let cycle = self.being_read[start..].iter().chain([&index]);
            let names: Vec<&str> = cycle.map(|&member| file.session.sources[member].name.as_str()).collect();
            let error = Diagnostic::error(Code::ImportCycle, span, "the imports form a cycle");
            return Err(error.note(names.join(" imports ")).into());
        }
        if matches!(import, Import::File(..)) {
            self.imports.push(FileImport { importer: file.index, span, imported: index });
        }
        let exports = self.exports[index].as_ref().ok_or(Rejection::FollowUp)?;
        import::merge(file, exports, span)
    }

    /// The name of the file that a path in this file means.
    fn resolve(&mut self, file: &OpenFile, path: &str, span: Span) -> Elaborated<String> {
        let error = |message: &str| Err(Diagnostic::error(Code::Import, span, message).into());
        let Origin::File(importer) = &file.theory().files[file.index] else {
            return error("a built-in theory imports no files");
        };
        if path.is_empty() || path.starts_with('/') || path.get(1..2) == Some(":") {
            return error("an import's path is relative to the file that imports it");
        } else if path.contains('\\') || path.contains(char::is_control) {
            return error("an import's path has `/` between its parts, and no control characters");
        }
        Ok(self.locator.locate(importer, path))
    }

    fn fetch(&self, origin: Origin, span: Span) -> Result<UnreadFile, Diagnostic> {
        if self.being_read.len() >= MAX_DEPTH {
            return Err(Diagnostic::error(Code::Limit, span, format!("the imports nest more than {MAX_DEPTH} deep")));
        }
        let (shown_name, bytes) = match &origin {
            Origin::BuiltIn(name) => (format!("<{name}>"), library::named(name, span)?.text.into()),
            Origin::File(name) => {
                let path = self.locator.path(name).display().to_string();
                let unreadable = |why| Diagnostic::error(Code::Import, span, format!("cannot read `{path}`: {why}"));
                let bytes = self.locator.read(name).map_err(unreadable)?;
                (path, bytes)
            }
        };
        Ok(UnreadFile { origin, shown_name, bytes })
    }
}

fn start_of(file: usize) -> Site {
    Site { file, span: Span::empty_at(0) }
}

fn record_file(session: &mut Session, file: usize, name: &str) {
    if let Some(recording) = &mut session.recording {
        recording.define(NameDefinition::new(name, NameKind::File, start_of(file)));
    }
}

fn import_hybrid(file: &mut OpenFile, text: &str, span: Span) -> Elaborated<()> {
    if file.session.hybrid.is_none() {
        let broken = || Diagnostic::error(Code::Import, span, "the built-in theory does not check");
        let lemmas = check_hybrid(text).ok_or_else(broken)?;
        record_file(file.session, hybrid::FILE, &lemmas.source.name);
        if let Some(recording) = &mut file.session.recording {
            for (name, site) in lemmas.names() {
                recording.define(NameDefinition::new(name, NameKind::Lemma, site));
            }
        }
        file.session.hybrid = Some(lemmas);
    }
    file.record_use(span, start_of(hybrid::FILE));
    import::merge_hybrid(file);
    Ok(())
}

/// The lemmas get a session of their own, since their sorts and operator are no part of the importer's theory.
fn check_hybrid(text: &str) -> Option<HybridLemmas> {
    let (mut session, mut names) = (Session::new(None, Monitor::default()), NameTable::default());
    let shown_name = format!("<{}>", hybrid::NAME);
    let loaded = check_root(Path::new(&shown_name), &|_: &Path| Ok(text.into()), &mut session, &mut names).ok()?;
    if session.has_errors() {
        return None;
    }
    let facts = loaded.exports?.scope.facts;
    let name_spans = session.theory.facts.iter().map(|fact| facts[&names.intern(&fact.name)].site.span).collect();
    Some(HybridLemmas::new(session.theory, session.sources.pop()?, name_spans))
}
