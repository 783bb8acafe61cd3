//! Theorems and their proofs: labels, hypotheses and the last step.
//!
//! The kernel knows no hypotheses. A step `A` that rests on them is kept as `H -> A`, where `H` is
//! their conjunction.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::formula::OpenSort;
use super::scope::Citable;
use super::step::Claimed;
use super::{Elaborated, File};
use crate::diagnostic::{Code, Diagnostic, Span};
use crate::kernel::{Formula, Theorem};
use crate::syntax::Name;
use crate::syntax::tree::{Expr, Ident, Justification, Proof, Statement};
use crate::theory::Claim;

/// A checked step.
#[derive(Clone, Copy)]
pub struct Line {
    /// As written.
    pub formula: Formula,
    pub theorem: Theorem,
    /// Whether it rests on `Hyp`.
    pub local: bool,
    /// Where its formula stands, if in this proof.
    pub span: Option<Span>,
}

#[derive(Clone, Copy)]
pub struct Cited {
    pub line: Line,
    /// Where it is cited.
    pub span: Span,
    pub is_fact: bool,
}

pub type Citations = SmallVec<[Cited; 4]>;

/// What the steps of one proof share.
#[derive(Default)]
pub struct Context {
    pub hypotheses: Vec<Formula>,
    /// Their conjunction.
    pub hypothesis: Option<Formula>,
    /// Each label's place, and its step unless that could not be read.
    labels: FxHashMap<Name, (Span, Option<Line>)>,
    /// Citations of labels not yet seen, with the index of each one's error.
    unknown: Vec<(Name, usize)>,
}

/// The conclusion that a proof must reach, and where it is stated.
#[derive(Clone, Copy)]
pub struct Target {
    pub formula: Formula,
    pub expr: Expr,
    pub span: Span,
}

impl File<'_, '_> {
    pub(super) fn theorem(&mut self, name: Ident, statement: &Statement, proof: &Proof, line: u32) {
        self.check_new_fact(name);
        let read = self.reader().statement(statement, OpenSort::Only);
        let Some((hypotheses, conclusion)) = self.reported(read) else {
            self.skip_proof(proof);
            self.scope.lost.theorem = true;
            return self.add_fact(name, None, line);
        };
        let mut context = Context { hypothesis: self.conjunction(&hypotheses), hypotheses, ..Context::default() };
        let proof = self.prove(self.target(statement, conclusion), proof, &mut context);
        self.add_fact(name, Some(Claim::Theorem { hypotheses: context.hypotheses, conclusion, proof }), line);
    }

    pub(super) fn target(&self, statement: &Statement, formula: Formula) -> Target {
        Target { formula, expr: statement.conclusion, span: self.parser.tree.span(statement.conclusion) }
    }

    /// Checks what it can of a proof whose statement had an error.
    pub(super) fn skip_proof(&mut self, proof: &Proof) {
        if let Proof::Steps = proof {
            self.steps(None, &mut Context::default());
        }
    }

    /// Derives the target from the hypotheses. After an error, a gap stands in for it.
    pub(super) fn prove(&mut self, target: Target, proof: &Proof, context: &mut Context) -> Theorem {
        let stated = self.under(&context.hypotheses, target.formula);
        let proved = match proof {
            Proof::Steps => self.steps(Some(target), context),
            Proof::OneStep(by) => {
                let claimed = Claimed { formula: target.formula, expr: target.expr, span: target.span };
                let line = self
                    .citations(by, context)
                    .and_then(|cited| self.metered(claimed.span, |file| file.only_step(claimed, by, cited, context)));
                self.reported(line)
            }
        };
        let weakened = proved.and_then(|line| match self.kernel().statement(line.theorem) == stated {
            true => Some(line.theorem),
            false => {
                let weakened = self.propositional(
                    &[line.theorem],
                    stated,
                    Claimed { formula: stated, expr: target.expr, span: target.span },
                );
                self.reported(weakened)
            }
        });
        weakened.unwrap_or_else(|| self.as_mut().leave_gap(stated))
    }

    /// Checks the steps up to `qed`, and returns the last if it is the target.
    fn steps(&mut self, target: Option<Target>, context: &mut Context) -> Option<Line> {
        let open = target.map_or(OpenSort::Lost, |target| OpenSort::Take(self.kernel().sort(target.formula)));
        let (mut last, mut empty) = (None, true);
        while !self.shared.monitor.is_cancelled() {
            let label = match self.parser.label() {
                Ok(None) => break,
                Ok(Some(label)) => Ok(label),
                Err(error) => Err((Some(error), None)),
            };
            let step = label.and_then(|label| Ok((label, self.parser.step().map_err(|error| (error, Some(label)))?)));
            empty = false;
            match step {
                Ok((label, step)) => {
                    let formula = self.reader().statement(&step.statement, open);
                    let claimed = self.reported(formula).map(|(_, formula)| {
                        let expr = step.statement.conclusion;
                        Claimed { formula, expr, span: self.parser.tree.span(expr) }
                    });
                    last = claimed.map(|claimed| self.line(claimed, &step.by, context, target.is_some()));
                    self.label(label, last, context);
                }
                Err((error, label)) => {
                    self.report(error);
                    last = None;
                    label.into_iter().for_each(|label| self.label(label, None, context));
                    if !self.parser.skip_step() {
                        break;
                    }
                }
            }
        }
        self.point_out_later_labels(context);
        let target = target?;
        if empty {
            self.report(
                Diagnostic::error(Code::WrongConclusion, target.span, "the proof has no steps")
                    .label("this is never derived"),
            );
        }
        let last = last?;
        if last.formula != target.formula {
            let error = Diagnostic::error(Code::WrongConclusion, last.span?, "the last step is not the statement")
                .also(target.span, "the statement");
            self.report(self.with_difference(error, target.formula, last.formula));
            return None;
        }
        Some(last)
    }

    /// Checks one step. After an error, a gap stands in for it, so that later steps are checked too.
    fn line(&mut self, claimed: Claimed, by: &Justification, context: &mut Context, has_statement: bool) -> Line {
        let cited = self.citations(by, context);
        let is_hyp = |file: &Self| file.text(by.rule).eq_ignore_ascii_case("hyp");
        let checked = match &cited {
            Ok(_) if !has_statement && is_hyp(self) => Err(None),
            Ok(cited) => self.metered(claimed.span, |file| file.step(claimed, by, cited, context)),
            Err(error) => Err(error.clone()),
        };
        self.reported(checked).unwrap_or_else(|| {
            let local =
                context.hypothesis.is_some() && cited.is_ok_and(|cited| cited.iter().any(|cited| cited.line.local));
            let kept = self.under(if local { &context.hypotheses } else { &[] }, claimed.formula);
            Line { formula: claimed.formula, theorem: self.as_mut().leave_gap(kept), local, span: Some(claimed.span) }
        })
    }

    pub(super) fn label(&mut self, label: Ident, line: Option<Line>, context: &mut Context) {
        if let Some((earlier, _)) = context.labels.insert(label.name, (label.span, line)) {
            // A citation may mean either step.
            context.labels.insert(label.name, (label.span, None));
            let error = Diagnostic::error(
                Code::Duplicate,
                label.span,
                format!("the label `{}` is used twice", self.text(label)),
            );
            self.report(error.also(earlier, "first used here"));
        }
    }

    fn citations(&mut self, by: &Justification, context: &mut Context) -> Elaborated<Citations> {
        let mut citations = Citations::new();
        for &ident in &by.citations {
            let (line, is_fact) = match context.labels.get(&ident.name) {
                Some(&(_, line)) => (line.ok_or(None)?, false),
                None => (self.cited_fact(ident, context)?, true),
            };
            citations.push(Cited { line, span: ident.span, is_fact });
        }
        Ok(citations)
    }

    fn cited_fact(&mut self, ident: Ident, context: &mut Context) -> Elaborated<Line> {
        let text = self.text(ident);
        let error = |message: String| Diagnostic::error(Code::UnknownLabel, ident.span, message);
        Err(Some(match self.scope.facts.get(&ident.name).map(|fact| fact.value) {
            Some(Citable::Theorem(theorem)) => {
                return Ok(Line { formula: self.kernel().statement(theorem), theorem, local: false, span: None });
            }
            Some(Citable::Broken) => return Err(None),
            Some(Citable::Rule(_)) => {
                error(format!("`{text}` is a rule")).help(format!("apply it in a step of its own, with `by {text}`"))
            }
            Some(Citable::Hybrid(_)) => error(format!("`{text}` holds at every sort, so it is not one fact"))
                .help(format!("state its instance in a step of its own, with `by {text}`")),
            Some(Citable::Refuted) => error(format!("`{text}` is refuted, not proved")),
            None if self.scope.lost.facts.contains(&ident.name) => return Err(None),
            None => {
                context.unknown.push((ident.name, self.shared.diagnostics.len()));
                let error = error(format!("no earlier step or fact is called `{text}`"));
                let known =
                    context.labels.keys().chain(self.scope.facts.keys()).map(|&name| self.parser.names.text(name));
                if text.bytes().all(|byte| byte.is_ascii_digit()) { error } else { error.suggest(text, known) }
            }
        }))
    }

    fn point_out_later_labels(&mut self, context: &Context) {
        for (name, error) in &context.unknown {
            if let (Some((span, _)), Some(error)) = (context.labels.get(name), self.shared.diagnostics.get_mut(*error))
            {
                error.others.push((*span, "this step does not come earlier".into()));
                error.help = Some("a step may cite only the steps above it".into());
            }
        }
    }

    /// `a /\ b /\ ...`, unless there are none.
    pub(super) fn conjunction(&mut self, formulas: &[Formula]) -> Option<Formula> {
        formulas.iter().copied().reduce(|all, next| self.as_mut().and(all, next))
    }

    /// `h1 /\ ... /\ hn -> conclusion`, or the conclusion if there are no hypotheses.
    pub(super) fn under(&mut self, hypotheses: &[Formula], conclusion: Formula) -> Formula {
        self.conjunction(hypotheses).map_or(conclusion, |all| self.as_mut().implies(all, conclusion))
    }
}
