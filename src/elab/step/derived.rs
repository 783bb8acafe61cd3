//! Applies a rule that was itself proved: one of the user's, or a lemma of `hybrid`.

use super::StepChecker;
use crate::elab::rejection::{Elaborated, Rejection};
use crate::kernel::{DerivedRule, Formula, Kernel, Kind, Rule, RuleId, Substitution, Symbol, SymbolInfo, Theorem};
use crate::prover::matching::{Holes, Matcher};

impl StepChecker<'_, '_> {
    pub(super) fn apply_derived_rule(&mut self, id: RuleId) -> Elaborated<Theorem> {
        let rule = self.file.kernel().rule(id).clone();
        self.require_global_citations(rule.premises.len())?;
        let derived = self.values_of_parameters(&rule).and_then(|values| {
            let premises = self.cited.iter().map(|cited| cited.line.theorem).collect();
            let name = self.file.text(self.by.rule).to_owned();
            self.derive(Rule::Apply { rule: id, values, premises }, &name)
        });
        derived.map_err(|rejection| {
            rejection.amended(|error| error.note(self.file.explainer().rule_form(self.by.rule, &rule)))
        })
    }

    /// Matches the rule's conclusion with the claim, and then each premise with its cited step.
    fn values_of_parameters(&mut self, rule: &DerivedRule) -> Elaborated<Substitution> {
        let (name, claimed) = (self.by.rule, self.claimed);
        let conclusion = self.file.kernel().statement(rule.conclusion);
        let mut matcher = Matcher::new(Holes::Parameters);
        if let Err(mismatch) = matcher.unify(self.file.kernel_mut(), conclusion, claimed.formula) {
            return Err(self.file.explainer().not_an_instance(mismatch, conclusion, name, claimed).into());
        }
        for (&premise, &cited) in rule.premises.iter().zip(self.cited) {
            if let Err(mismatch) = matcher.unify(self.file.kernel_mut(), premise, cited.line.formula) {
                return Err(self.file.explainer().not_the_premise(mismatch, premise, name, cited).into());
            }
        }
        let mut values = matcher.into_values();
        for &parameter in &rule.parameters {
            if values.get(parameter).is_none() {
                let value = self.free_choice(parameter, &values);
                values.set(parameter, value);
            }
        }
        Ok(values)
    }

    /// A value for a parameter that only the rule's proof uses, as fresh as can be had.
    fn free_choice(&mut self, parameter: Symbol, values: &Substitution) -> Formula {
        let theory = &mut self.file.session.theory;
        let &SymbolInfo { kind, sort, .. } = theory.kernel.signature.symbol(parameter);
        let kind = match kind {
            Kind::Prop => return theory.kernel.bot(sort),
            Kind::Nominal | Kind::Constant => Kind::Nominal,
            Kind::Variable | Kind::Term => Kind::Variable,
        };
        let is_fresh = |kernel: &Kernel, symbol| values.pairs().iter().all(|&(_, value)| !kernel.occurs(symbol, value));
        // Inside another rule, only that rule's own parameters are known to be fresh.
        for &own in &self.setting.parameters {
            let info = theory.kernel.signature.symbol(own);
            if (info.kind, info.sort) == (kind, sort) && is_fresh(&theory.kernel, own) {
                return theory.kernel.atom(own);
            }
        }
        for n in 0..=values.pairs().len() {
            let spare = theory.spare(kind, sort, n);
            if is_fresh(&theory.kernel, spare) {
                return theory.kernel.atom(spare);
            }
        }
        // The kernel will say which condition this breaks.
        let any = theory.spare(kind, sort, 0);
        theory.kernel.atom(any)
    }

    pub(super) fn apply_hybrid_lemma(&mut self, index: usize) -> Elaborated<Theorem> {
        let lemmas = self.file.session.hybrid.as_ref().ok_or(Rejection::FollowUp)?;
        self.require_global_citations(lemmas.premise_count(index))?;

        let (session, claimed) = (&mut *self.file.session, self.claimed);
        let lemmas = session.hybrid.as_mut().ok_or(Rejection::FollowUp)?;
        let premises: Vec<Theorem> = self.cited.iter().map(|cited| cited.line.theorem).collect();
        let derived = lemmas.derive(index, &mut session.theory, &premises, claimed.formula);
        let theorem = derived.map_err(|error| error.at(claimed.span))?;
        self.require_statement(theorem, claimed.formula)?;
        Ok(theorem)
    }
}
