//! Hands a step to a tactic.

use super::{StepChecker, propositional};
use crate::diagnostic::{Code, Diagnostic};
use crate::elab::formula::OpenSort;
use crate::elab::line::Hypotheses;
use crate::elab::rejection::{Elaborated, Rejection};
use crate::elab::rules::Tactic;
use crate::kernel::Theorem;
use crate::prover::Goal;
use crate::syntax::tree::WrittenStatement;

impl StepChecker<'_, '_> {
    pub(super) fn run_tactic(&mut self, tactic: Tactic) -> Elaborated<Theorem> {
        let goal = self.goal()?;
        let earlier_obligations = self.file.theory().obligations.len();
        let proved = match tactic(&mut self.file.session.theory, &goal) {
            Ok(proved) => proved,
            Err(failure) if self.file.scope.lost.explains_failure(failure.code) => return Err(Rejection::FollowUp),
            Err(failure) => return Err(failure.or_at(self.claimed.span).into()),
        };
        self.warn_of_open_obligations(earlier_obligations);
        self.require_statement(proved, goal.formula)?;
        self.discharge(proved)
    }

    fn goal(&mut self) -> Elaborated<Goal> {
        let (file, claimed) = (&mut *self.file, self.claimed);
        let open = OpenSort::Take(file.kernel().sort(claimed.formula));
        let mut invariants = Vec::new();
        for &invariant in &self.by.invariants {
            invariants.push(file.reader().statement(&WrittenStatement::of(invariant, None), open)?.conclusion);
        }

        // The tactic sees the cited steps that rest on hypotheses, and not the hypotheses themselves.
        let assumed = Hypotheses::among(file.kernel_mut(), self.cited);
        let mut local = Vec::new();
        for &one in &assumed.each {
            let projection = assumed.imply(file.kernel_mut(), one);
            local.push(propositional(file, &[], projection, claimed.span, &[])?);
        }
        let (mut steps, mut facts) = (Vec::new(), Vec::new());
        for cited in self.cited.iter().filter(|cited| !cited.line.is_local) {
            if cited.is_fact {
                facts.push(cited.line.theorem);
            } else {
                steps.push(cited.line.theorem);
            }
        }
        Ok(Goal {
            formula: assumed.imply(file.kernel_mut(), claimed.formula),
            hypothesis: assumed.conjunction,
            local,
            steps,
            facts,
            invariants,
            invariant_spans: self.by.invariants.iter().map(|&invariant| file.parser.tree.span(invariant)).collect(),
            budget: file.budget,
            monitor: file.session.monitor.clone(),
            location: file.location(self.by.line),
        })
    }

    /// The step has added all but the `earlier` obligations.
    fn warn_of_open_obligations(&mut self, earlier: usize) {
        let theory = self.file.theory();
        let open = theory.obligations[earlier..].iter().filter(|obligation| obligation.evidence.is_open());
        let statements: Vec<String> =
            open.map(|obligation| theory.show(theory.kernel.statement(obligation.axiom))).collect();
        for statement in statements {
            let message = format!("open obligation: `{statement}` was neither proved nor refuted");
            self.file.report(
                Diagnostic::warning(Code::OpenObligation, self.claimed.span, message)
                    .note("it may be false; the step stands only if Lean and Coq prove it")
                    .help("run `hml2lean verify` to find out, or prove it in smaller steps"),
            );
        }
    }
}
