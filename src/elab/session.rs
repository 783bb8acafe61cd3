//! What a file shares with its imports.

use super::analysis::{Recording, SourceAnalysis};
use super::hybrid::{self, HybridLemmas};
use super::limits::Expansions;
use crate::diagnostic::Diagnostic;
use crate::kernel::Logic;
use crate::prover::Monitor;
use crate::prover::models::Effort;
use crate::source::SourceFile;
use crate::theory::Theory;

pub struct Session {
    pub theory: Theory,
    /// Indexed like [`Theory::files`]. One that is being read has only its name yet.
    pub sources: Vec<SourceFile>,
    pub diagnostics: Vec<Diagnostic>,
    /// The budget of each file until it sets its own.
    pub default_budget: Option<u64>,
    pub monitor: Monitor,
    pub expansions: Expansions,
    /// Once a file has imported them.
    pub hybrid: Option<HybridLemmas>,
    /// It is raised by `inconsistent` in any of the files.
    pub contradiction_effort: Effort,
    /// There is one if an analysis is wanted.
    pub recording: Option<Recording>,
}

impl Session {
    pub fn new(default_budget: Option<u64>, monitor: Monitor) -> Self {
        Self {
            theory: Theory::new(Logic::Binders),
            sources: Vec::new(),
            diagnostics: Vec::new(),
            default_budget,
            monitor,
            expansions: Expansions::default(),
            hybrid: None,
            contradiction_effort: Effort::default(),
            recording: None,
        }
    }

    /// A cancelled search fails as if by its budget, so nothing is reported once the flag is set.
    pub fn report(&mut self, file: usize, mut diagnostic: Diagnostic) {
        if !self.monitor.is_cancelled() {
            diagnostic.file = file;
            self.diagnostics.push(diagnostic);
        }
    }

    pub fn has_errors(&self) -> bool {
        self.theory.kernel.has_gaps() || self.diagnostics.iter().any(Diagnostic::is_error)
    }

    pub fn finish_analysis(&mut self) -> Option<SourceAnalysis> {
        let mut recording = self.recording.take()?;
        if let Some(lemmas) = self.hybrid.take() {
            recording.move_definitions(hybrid::FILE, self.sources.len());
            self.sources.push(lemmas.source);
        }
        Some(recording.finish(&self.theory.kernel))
    }
}
