//! Hands a step to a tactic.

use super::formula::OpenSort;
use super::proof::{Cited, Context};
use super::rules::{BuiltIn, Method};
use super::step::Claimed;
use super::{Elaborated, File};
use crate::kernel::{Formula, Logic, Theorem};
use crate::prover::{self, Failure, Goal};
use crate::syntax::tree::{Justification, Statement};
use crate::theory::Theory;

pub type Tactic = fn(&mut Theory, &Goal) -> Result<Theorem, Failure>;

const fn tactic(name: &'static str, logic: Logic, tactic: Tactic, form: &'static str) -> BuiltIn {
    BuiltIn { name, logic, form, method: Method::Tactic(tactic) }
}

#[rustfmt::skip]
pub const TACTICS: &[BuiltIn] = &[
    tactic("auto", Logic::K, prover::auto::auto, "what follows in H(@) from the cited steps and facts"),
    tactic("ML", Logic::K, prover::auto::auto, "another name for auto"),
    tactic("Replace", Logic::K, prover::replace::tactic, "replacement of equivalents, by what it cites"),
    tactic("Exec", Logic::Binders, prover::exec::tactic, "`A -> [p] B`, by running the program `p`"),
    tactic("Arith", Logic::Binders, prover::arith::tactic, "a fact about numbers, which the certificate proves"),
];

impl File<'_, '_> {
    pub(super) fn run_tactic(
        &mut self,
        tactic: Tactic,
        claimed: Claimed,
        by: &Justification,
        cited: &[Cited],
        context: &Context,
    ) -> Elaborated<Theorem> {
        let open = OpenSort::Take(self.kernel().sort(claimed.formula));
        let mut invariants = Vec::new();
        for &conclusion in &by.invariants {
            invariants
                .push(self.reader().statement(&Statement { hypotheses: Vec::new(), sort: None, conclusion }, open)?.1);
        }
        // The tactic sees the cited steps that rest on hypotheses, and not the hypotheses themselves.
        let assumed: Vec<Formula> =
            cited.iter().filter(|cited| cited.line.local).map(|cited| cited.line.formula).collect();
        let mut local = Vec::new();
        for &one in &assumed {
            let projection = self.under(&assumed, one);
            local.push(self.propositional(&[], projection, claimed)?);
        }
        let global = |is_fact| {
            cited
                .iter()
                .filter(|cited| !cited.line.local && cited.is_fact == is_fact)
                .map(|cited| cited.line.theorem)
                .collect()
        };
        let goal = Goal {
            formula: self.under(&assumed, claimed.formula),
            hypothesis: self.conjunction(&assumed),
            local,
            steps: global(false),
            facts: global(true),
            invariants,
            invariant_spans: by.invariants.iter().map(|&expr| self.parser.tree.span(expr)).collect(),
            budget: self.budget,
            monitor: self.shared.monitor.clone(),
            location: self.location(by.line),
        };
        let earlier = self.theory().obligations.len();
        let proved = tactic(&mut self.shared.theory, &goal).map_err(|failure| {
            (!self.scope.lost.explains_failure(failure.code)).then(|| failure.or_at(claimed.span))
        })?;
        self.warn_of_open_obligations(earlier, claimed.span);
        let proved = self.expect_formula(proved, Claimed { formula: goal.formula, ..claimed })?;
        self.discharge(proved, cited, claimed, context)
    }
}
