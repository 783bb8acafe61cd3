//! One proof: its labels, its citations and its last step.
//!
//! Steps are parsed and checked one at a time. A step that fails is still assumed, as a gap in the kernel, so that the
//! steps after it are checked too. A kernel with a gap is never accepted.

use rustc_hash::FxHashMap;

use super::analysis::NameKind;
use super::file::OpenFile;
use super::formula::OpenSort;
use super::line::{Citations, Cited, Claimed, Line};
use super::rejection::{Elaborated, Rejection};
use super::scope::Citable;
use super::step::{self, ProofSetting, StepChecker};
use crate::diagnostic::{Code, Diagnostic, RelatedPlace};
use crate::kernel::Theorem;
use crate::source::Span;
use crate::syntax::tree::{ByClause, Ident, LabelledPremise, ProofStep, WrittenProof};
use crate::syntax::{Name, UnreadableStep};

/// Room for this many labels spares most proofs the growing of their table.
const USUAL_STEPS: usize = 24;

pub struct ProofChecker<'a, 's> {
    file: &'a mut OpenFile<'s>,
    setting: &'a ProofSetting,
    labels: FxHashMap<Name, LabelledLine>,
    unknown_labels: Vec<UnknownLabel>,
}

struct LabelledLine {
    label: Span,
    /// There is none if the step could not be read, or the label is used twice.
    line: Option<Line>,
}

/// A citation of a label that had not been seen, though it may come later.
struct UnknownLabel {
    name: Name,
    /// The index of its error among the diagnostics.
    error: usize,
}

impl<'a, 's> ProofChecker<'a, 's> {
    pub fn new(file: &'a mut OpenFile<'s>, setting: &'a ProofSetting) -> Self {
        Self { file, setting, labels: FxHashMap::default(), unknown_labels: Vec::new() }
    }

    pub fn add_premise(&mut self, premise: &LabelledPremise, theorem: Theorem) {
        let span = Some(self.file.parser.tree.span(premise.statement.conclusion));
        let line = Line { formula: self.file.kernel().statement(theorem), theorem, is_local: false, span };
        self.add_label(premise.label, NameKind::Premise, Some(line));
    }

    /// Derives the target from the hypotheses. After an error, a gap stands in for it.
    pub fn prove(mut self, target: Claimed, proof: &WrittenProof) -> Theorem {
        let stated = self.setting.hypotheses.imply(self.file.kernel_mut(), target.formula);
        let last = match proof {
            WrittenProof::Steps => self.steps(Some(target)),
            WrittenProof::OneStep(by) => {
                self.record_uses(by);
                let line = self.only_step(target, by);
                self.file.reported(line)
            }
        };
        let proved = match last {
            Some(last) if self.file.kernel().statement(last.theorem) == stated => Some(last.theorem),
            // The last step does not rest on the hypotheses.
            Some(last) => {
                let weakened = step::propositional(self.file, &[last.theorem], stated, target.span, &[]);
                self.file.reported(weakened)
            }
            None => None,
        };
        proved.unwrap_or_else(|| self.file.kernel_mut().leave_gap(stated))
    }

    /// Checks what it can of a proof whose statement had an error.
    pub fn check_without_statement(mut self, proof: &WrittenProof) {
        match proof {
            WrittenProof::Steps => {
                self.steps(None);
            }
            WrittenProof::OneStep(by) => self.record_uses(by),
        }
    }

    fn only_step(&mut self, target: Claimed, by: &ByClause) -> Elaborated<Line> {
        let cited = self.citations(by)?;
        self.file.metered(target.span, |file| step::check_only_step(file, self.setting, target, by, cited))
    }

    /// Checks the steps up to `qed`, and returns the last if it is the target.
    fn steps(&mut self, target: Option<Claimed>) -> Option<Line> {
        let open = target.map_or(OpenSort::Lost, |target| OpenSort::Take(self.file.kernel().sort(target.formula)));
        self.labels.reserve(USUAL_STEPS);
        let (mut last, mut has_steps) = (None, false);
        while let Some(next) = self.file.parser.step() {
            if self.file.session.monitor.is_cancelled() {
                return None;
            }
            has_steps = true;
            last = match next {
                Ok(step) => self.step(&step, open),
                Err(unreadable) => {
                    self.pass_over(unreadable);
                    None
                }
            };
        }
        self.point_out_later_labels();

        let target = target?;
        if !has_steps {
            let error = Diagnostic::error(Code::WrongConclusion, target.span, "the proof has no steps");
            self.file.report(error.label("this is never derived"));
        }
        let last = last?;
        if last.formula != target.formula {
            let error = Diagnostic::error(Code::WrongConclusion, last.span?, "the last step is not the statement")
                .also(target.span, "the statement");
            self.file.report(self.file.explainer().with_difference(error, target.formula, last.formula));
            return None;
        }
        Some(last)
    }

    fn pass_over(&mut self, UnreadableStep { label, error }: UnreadableStep) {
        if let Some(error) = error {
            self.file.report(error);
        }
        if let Some(label) = label {
            self.add_label(label, NameKind::Step, None);
        }
    }

    /// There is a line unless the step's formula has an error.
    fn step(&mut self, step: &ProofStep, open: OpenSort) -> Option<Line> {
        self.record_uses(&step.by);
        let read = self.file.reader().statement(&step.statement, open);
        let line = self.file.reported(read).map(|read| {
            let claimed = Claimed::new(read.conclusion, &step.statement, &self.file.parser.tree);
            // Without the theorem's statement, nobody knows its hypotheses.
            let cannot_be_judged =
                matches!(open, OpenSort::Lost) && self.file.text(step.by.rule).eq_ignore_ascii_case("hyp");
            match self.citations(&step.by) {
                Ok(cited) if cannot_be_judged => self.gap(claimed, &cited, Rejection::FollowUp),
                Ok(cited) => self.justified(claimed, &step.by, &cited),
                Err(rejection) => self.gap(claimed, &[], rejection),
            }
        });
        self.add_label(step.label, NameKind::Step, line);
        line
    }

    fn justified(&mut self, claimed: Claimed, by: &ByClause, cited: &[Cited]) -> Line {
        let setting = self.setting;
        let checked = self.file.metered(claimed.span, |file| StepChecker { file, setting, claimed, by, cited }.check());
        checked.unwrap_or_else(|rejection| self.gap(claimed, cited, rejection))
    }

    /// Reports why the step fails, and assumes it.
    #[cold]
    fn gap(&mut self, claimed: Claimed, cited: &[Cited], why: Rejection) -> Line {
        self.file.report(why);
        let (hypotheses, kernel) = (&self.setting.hypotheses, self.file.kernel_mut());
        let is_local = hypotheses.conjunction.is_some() && cited.iter().any(|cited| cited.line.is_local);
        let kept = if is_local { hypotheses.imply(kernel, claimed.formula) } else { claimed.formula };
        Line { formula: claimed.formula, theorem: kernel.leave_gap(kept), is_local, span: Some(claimed.span) }
    }

    fn add_label(&mut self, label: Ident, kind: NameKind, line: Option<Line>) {
        self.file.record_definition(label, kind, |definition, kernel| match line {
            Some(line) => definition.stating(kernel, &[], line.formula).proved_by(line.theorem),
            None => definition,
        });
        if let Some(earlier) = self.labels.insert(label.name, LabelledLine { label: label.span, line }) {
            // A citation may mean either step.
            self.labels.insert(label.name, LabelledLine { label: label.span, line: None });
            let message = format!("the label `{}` is used twice", self.file.text(label));
            let error = Diagnostic::error(Code::Duplicate, label.span, message);
            self.file.report(error.also(earlier.label, "first used here"));
        }
    }

    fn citations(&mut self, by: &ByClause) -> Elaborated<Citations> {
        let mut citations = Citations::new();
        for &name in &by.citations {
            citations.push(match self.labels.get(&name.name) {
                Some(step) => Cited { line: step.line.ok_or(Rejection::FollowUp)?, span: name.span, is_fact: false },
                None => Cited { line: self.cited_fact(name)?, span: name.span, is_fact: true },
            });
        }
        Ok(citations)
    }

    fn cited_fact(&mut self, name: Ident) -> Elaborated<Line> {
        let (file, text) = (&*self.file, self.file.text(name));
        let error = |message: String| Diagnostic::error(Code::UnknownLabel, name.span, message);
        Err(Rejection::Error(match file.scope.fact(name.name) {
            Some(Citable::Theorem(theorem)) => {
                return Ok(Line { formula: file.kernel().statement(theorem), theorem, is_local: false, span: None });
            }
            Some(Citable::Broken) => return Err(Rejection::FollowUp),
            Some(Citable::Rule(_)) => {
                error(format!("`{text}` is a rule")).help(format!("apply it in a step of its own, with `by {text}`"))
            }
            Some(Citable::Hybrid(_)) => error(format!("`{text}` holds at every sort, so it is not one fact"))
                .help(format!("state its instance in a step of its own, with `by {text}`")),
            Some(Citable::Refuted) => error(format!("`{text}` is refuted, not proved")),
            None if file.scope.lost.facts.contains(&name.name) => return Err(Rejection::FollowUp),
            None => {
                self.unknown_labels.push(UnknownLabel { name: name.name, error: file.session.diagnostics.len() });
                let error = error(format!("no earlier step or fact is called `{text}`"));
                let known = self.labels.keys().chain(file.scope.facts.keys()).map(|&name| file.parser.names.text(name));
                if text.bytes().all(|byte| byte.is_ascii_digit()) { error } else { error.suggest(text, known) }
            }
        }))
    }

    fn point_out_later_labels(&mut self) {
        for unknown in &self.unknown_labels {
            if let Some(later) = self.labels.get(&unknown.name)
                && let Some(error) = self.file.session.diagnostics.get_mut(unknown.error)
            {
                let label = "this step does not come earlier".into();
                error.related.push(RelatedPlace { file: None, span: later.label, label });
                error.help = Some("a step may cite only the steps above it".into());
                // The name was not misspelt after all.
                error.fix = None;
            }
        }
    }

    /// This is apart from the check, which stops at the first name that is unknown.
    #[inline]
    fn record_uses(&mut self, by: &ByClause) {
        if self.file.is_recording() {
            self.record_rule_and_citations(by);
        }
    }

    fn record_rule_and_citations(&mut self, by: &ByClause) {
        let file = &mut *self.file;
        let built_in = match file.scope.fact(by.rule.name) {
            Some(Citable::Refuted) | None => file.built_in_rule(by.rule),
            Some(_) => None,
        };
        let site = file.site(by.rule.span);
        if let (Some(rule), Some(recording)) = (built_in, &mut file.session.recording) {
            recording.add_use_of_built_in(site, rule.name);
        } else if let Some(fact) = file.scope.facts.get(&by.rule.name) {
            file.record_use(by.rule.span, fact.site);
        }
        for name in &by.citations {
            if let Some(step) = self.labels.get(&name.name) {
                file.record_use(name.span, file.site(step.label));
            } else if let Some(fact) = file.scope.facts.get(&name.name) {
                file.record_use(name.span, fact.site);
            }
        }
    }
}
