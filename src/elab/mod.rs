//! Trees to kernel steps: names, sorts, notation, imports and derived rules.
//!
//! Each module uses only those below it in this list.
//!
//! | Modules | Job |
//! | --- | --- |
//! | `load` | Reads a file and, in the middle of it, each of its imports. |
//! | `declaration`, `import` | Does what one declaration says. |
//! | `facts`, `signature`, `notation`, `parameters`, `models`, `contradiction` | The kinds of declaration. |
//! | `proof`, `step` | The labels and hypotheses of a proof, and the rule of one step. |
//! | `file`, `session` | The state of one file, and that which all files share. |
//! | `formula`, `explain` | From a written formula to the kernel's, and from a failure back to its place. |
//! | the rest | Tables and plain data. |
//!
//! An error never ends a check, unless the rest would be noise. A gap in the kernel stands in for a failed step, and
//! `lost` remembers what a failed declaration would have given, so that each fault is reported once.

mod analysis;
mod contradiction;
mod declaration;
mod explain;
mod facts;
mod file;
mod formula;
mod hybrid;
mod import;
mod instantiate;
mod library;
mod limits;
mod line;
mod load;
mod locate;
mod lost;
mod meanings;
mod models;
mod notation;
mod parameters;
mod proof;
mod rejection;
mod rules;
mod scope;
mod session;
mod signature;
mod step;
#[cfg(test)]
mod tests;
mod violation;

use std::io;
use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

pub use analysis::{NameDefinition, NameKind, SourceAnalysis};
pub use load::FileImport;
pub use rules::logic_name;

use crate::diagnostic::Diagnostic;
use crate::prover::Monitor;
pub use crate::prover::budget::SearchObserver;
use crate::prover::correspondence::find_frame_conditions;
use crate::source::{FileSystem, SourceFile};
use crate::syntax::NameTable;
use crate::theory::Theory;

#[derive(Clone, Default)]
pub struct CheckOptions {
    /// The work that one search may do, unless the file sets its own.
    pub budget: Option<u64>,
    /// Ends the check soon after any thread sets it. It must then stay set.
    pub cancel: Option<Arc<AtomicBool>>,
    /// Is told how far each long search has come.
    pub observer: Option<Arc<dyn SearchObserver>>,
    /// Asks for [`Checked::analysis`], which takes time and memory, and changes nothing else.
    pub analyse: bool,
}

impl CheckOptions {
    pub fn with_budget(budget: Option<u64>) -> Self {
        Self { budget, ..Self::default() }
    }
}

pub struct Checked {
    /// There is one exactly when no diagnostic is an error, and the check was not cancelled.
    pub theory: Option<Theory>,
    /// There is one exactly when the other is missing.
    unfinished_theory: Option<Theory>,
    /// If so, the diagnostics are those found until then.
    pub was_cancelled: bool,
    pub diagnostics: Vec<Diagnostic>,
    /// Indexed like [`Theory::files`]. An analysis may add the text of `hybrid` after those.
    pub sources: Vec<SourceFile>,
    pub imports: Vec<FileImport>,
    /// How many folders above the checked file's own its imports go.
    pub reach: usize,
    /// There is one if it was asked for, whatever errors there are, unless the check was cancelled.
    pub analysis: Option<SourceAnalysis>,
}

impl Checked {
    /// All that could be declared, in which to look up what the analysis names. After an error its theorems may rest
    /// on steps that failed, so it is not fit to export.
    pub fn theory_so_far(&self) -> &Theory {
        self.theory.as_ref().or(self.unfinished_theory.as_ref()).expect("a check keeps its theory as one or the other")
    }
}

/// Checks a file and its imports, all of which come from `files`. It fails only if that file cannot be read.
pub fn check(path: &Path, files: &dyn FileSystem, options: &CheckOptions) -> io::Result<Checked> {
    let monitor = Monitor { cancel: options.cancel.clone(), observer: options.observer.clone() };
    let mut session = session::Session::new(options.budget, monitor);
    if options.analyse {
        session.recording = Some(analysis::Recording::default());
    }
    let loaded = load::check_root(path, files, &mut session, &mut NameTable::default())?;
    if !session.has_errors() {
        find_frame_conditions(&mut session.theory, &session.monitor);
    }

    let was_cancelled = session.monitor.is_cancelled();
    let analysis = if was_cancelled { None } else { session.finish_analysis() };
    let (theory, unfinished_theory) =
        if was_cancelled || session.has_errors() { (None, Some(session.theory)) } else { (Some(session.theory), None) };
    Ok(Checked {
        theory,
        unfinished_theory,
        was_cancelled,
        diagnostics: session.diagnostics,
        sources: session.sources,
        imports: loaded.imports,
        reach: loaded.reach,
        analysis,
    })
}

#[cfg(test)]
pub fn check_text(text: &str) -> Checked {
    check_bytes(text.as_bytes(), &CheckOptions::default())
}

#[cfg(test)]
fn check_bytes(bytes: &[u8], options: &CheckOptions) -> Checked {
    let read = |path: &Path| if path == "test.hml" { Ok(bytes.to_vec()) } else { Err(io::ErrorKind::NotFound.into()) };
    check(Path::new("test.hml"), &read, options).expect("the text is there to read")
}
