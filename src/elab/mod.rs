//! Trees to kernel steps: names, sorts, notation, imports and derived rules.

mod contradiction;
mod declaration;
mod derived;
mod explain;
mod formula;
mod hybrid;
mod import;
mod instantiate;
mod library;
mod limits;
mod locate;
mod lost;
mod models;
mod obligations;
mod proof;
mod rules;
mod scope;
mod step;
mod tactics;

use std::io;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use rustc_hash::FxHashMap;

pub use import::FileImport;
pub use rules::logic_name;

pub use crate::prover::budget::SearchObserver;

use crate::diagnostic::{Diagnostic, Source, Span};
use crate::kernel::{Formula, Kernel, Logic, Symbol};
use crate::prover::Monitor;
use crate::prover::models::Effort;
use crate::source::{self, FileSystem};
use crate::syntax::tree::Ident;
use crate::syntax::{self, Name, Names, Parser};
use crate::theory::{Location, Origin, Sight, Theory};

#[derive(Clone, Default)]
pub struct Options {
    /// The work that one search may do, unless the file sets its own.
    pub budget: Option<u64>,
    /// Ends the check soon after any thread sets it. It must then stay set.
    pub cancel: Option<Arc<AtomicBool>>,
    /// Is told how far each long search has come.
    pub observer: Option<Arc<dyn SearchObserver>>,
}

impl Options {
    pub fn with_budget(budget: Option<u64>) -> Self {
        Self { budget, ..Self::default() }
    }
}

pub struct Checked {
    /// There is one exactly when no diagnostic is an error, and the check was not cancelled.
    pub theory: Option<Theory>,
    /// If so, the diagnostics are those found until then.
    pub was_cancelled: bool,
    pub diagnostics: Vec<Diagnostic>,
    /// Indexed like [`Theory::files`].
    pub sources: Vec<Source>,
    pub imports: Vec<FileImport>,
    /// How many folders above the checked file's own its imports go.
    pub reach: usize,
}

/// Checks a file and its imports, all of which come from `files`.
pub fn check(path: &Path, files: &dyn FileSystem, options: &Options) -> io::Result<Checked> {
    let bytes = files.read(path)?;
    let (locator, name) = locate::Locator::new(path, files);
    let mut shared = Shared {
        theory: Theory::new(Logic::Binders),
        sources: Vec::new(),
        diagnostics: Vec::new(),
        locator,
        options,
        monitor: Monitor { cancel: options.cancel.clone(), observer: options.observer.clone() },
        modules: Vec::new(),
        importers: Vec::new(),
        hybrid: None,
        contradiction_effort: Effort::default(),
        expansions: limits::Expansions::default(),
        imports: Vec::new(),
    };
    shared.load(Origin::File(name), path.display().to_string(), bytes, &mut Names::default());

    let Shared { theory, sources, diagnostics, imports, locator, monitor, .. } = shared;
    let was_cancelled = monitor.is_cancelled();
    let accepted = !was_cancelled && !theory.kernel.has_gaps() && !diagnostics.iter().any(Diagnostic::is_error);
    Ok(Checked {
        theory: accepted.then_some(theory),
        was_cancelled,
        diagnostics,
        sources,
        imports,
        reach: locator.reach,
    })
}

#[cfg(test)]
pub fn check_text(text: &str) -> Checked {
    let read = |path: &Path| if path == "test.hml" { Ok(text.into()) } else { Err(io::ErrorKind::NotFound.into()) };
    check(Path::new("test.hml"), &read, &Options::default()).expect("the text is there to read")
}

/// `Err(None)` follows from an error that has been reported already.
type Elaborated<T> = Result<T, Option<Diagnostic>>;

/// What a file shares with its imports.
struct Shared<'a> {
    theory: Theory,
    sources: Vec<Source>,
    diagnostics: Vec<Diagnostic>,
    locator: locate::Locator<'a>,
    options: &'a Options,
    monitor: Monitor,
    /// What each file declared, once it has been read to its end.
    modules: Vec<Option<import::Module>>,
    /// The files being read, outermost first.
    importers: Vec<usize>,
    /// Once a file has imported them.
    hybrid: Option<hybrid::Lemmas>,
    /// It is raised by `inconsistent` in any of the files.
    contradiction_effort: Effort,
    expansions: limits::Expansions,
    imports: Vec<FileImport>,
}

/// One file being checked.
struct File<'s, 'a> {
    shared: &'s mut Shared<'a>,
    index: usize,
    parser: Parser<'s>,
    scope: scope::Scope,
    /// The weakest logic that has all that the file and its imports have used.
    needed_logic: Logic,
    budget: Option<u64>,
    /// What each node of the parser's tree stands for, once it has been read.
    meanings: Vec<Option<Formula>>,
    /// The generation of the tree that `meanings` is about.
    generation: u32,
    /// The parameters of the derived rule being proved.
    parameters: Vec<Symbol>,
    /// The built-in rule, if any, that each name after `by` spells.
    built_ins: FxHashMap<Name, Option<&'static rules::BuiltIn>>,
    models: models::Requests,
}

impl Shared<'_> {
    /// Checks one file, and returns its index.
    fn load(&mut self, origin: Origin, name: String, bytes: Vec<u8>, names: &mut Names) -> usize {
        let index = self.sources.len();
        self.theory.files.push(origin);
        self.sources.push(Source::new(name, String::new()));
        self.modules.push(None);
        let (text, disguises) = match source::decode_and_inspect(&bytes, syntax::looks_like_code) {
            Ok(decoded) => decoded,
            Err(fault) => {
                // There is no text to quote, so blanks stand in up to the place.
                let blanks = "\n".repeat(fault.line.saturating_sub(1)) + &" ".repeat(fault.column.saturating_sub(1));
                let mut error = Diagnostic::error(
                    fault.code,
                    Span { start: blanks.len() as u32, end: blanks.len() as u32 },
                    fault.message,
                );
                (error.file, self.sources[index].text) = (index, blanks);
                self.diagnostics.push(error);
                return index;
            }
        };
        drop(bytes);

        self.importers.push(index);
        let importers_sight = std::mem::replace(&mut self.theory.sight, Sight::of_file(index));
        let mut file = File {
            index,
            parser: Parser::new(&text, std::mem::take(names)),
            scope: scope::Scope::default(),
            needed_logic: Logic::K,
            budget: self.options.budget,
            meanings: Vec::new(),
            generation: 0,
            parameters: Vec::new(),
            built_ins: FxHashMap::default(),
            models: models::Requests::default(),
            shared: self,
        };
        // Messages about a text that is not what it seems would mislead.
        let is_readable = !disguises.iter().any(Diagnostic::is_error);
        disguises.into_iter().for_each(|found| file.report(found));
        let finished = is_readable && file.declarations();
        if finished && index == 0 {
            file.with_fuel(File::decide_models);
        }
        let File { parser: Parser { names: used, grammar, .. }, scope, needed_logic, .. } = file;
        if index > 0 {
            let sight = std::mem::replace(&mut self.theory.sight, importers_sight);
            self.modules[index] = finished.then_some(import::Module { scope, grammar, sight, needed_logic });
        }
        *names = used;
        self.importers.pop();
        self.sources[index].text = text;
        index
    }
}

impl File<'_, '_> {
    fn kernel(&self) -> &Kernel {
        &self.shared.theory.kernel
    }

    fn theory(&self) -> &Theory {
        &self.shared.theory
    }

    fn text(&self, ident: Ident) -> &str {
        self.parser.names.text(ident.name)
    }

    fn location(&self, line: u32) -> Location {
        Location { file: self.index, line: line as usize }
    }

    fn report(&mut self, diagnostic: impl Into<Option<Diagnostic>>) {
        if let Some(mut diagnostic) = diagnostic.into()
            && !self.shared.monitor.is_cancelled()
        {
            diagnostic.file = self.index;
            self.shared.diagnostics.push(diagnostic);
        }
    }

    /// Reports the error, if there is one.
    fn reported<T>(&mut self, result: Elaborated<T>) -> Option<T> {
        result.map_err(|error| self.report(error)).ok()
    }
}

impl AsMut<Kernel> for File<'_, '_> {
    fn as_mut(&mut self) -> &mut Kernel {
        &mut self.shared.theory.kernel
    }
}
