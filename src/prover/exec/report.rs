//! Says where execution stopped, and why.

use super::align::Difference;
use super::memory::Hidden;
use super::{Aim, Context, Executor};
use crate::diagnostic::{Code, Span};
use crate::kernel::{Formula, Substitution, Theorem};
use crate::prover::Failure;
use crate::prover::build::Modal;
use crate::theory::Claim;

/// How many facts, or pieces of the remaining program, a message lists.
const LISTED: usize = 12;

impl Executor<'_> {
    /// Reports that the postcondition or an invariant fails, for this reason.
    pub(super) fn blame(&mut self, context: Context, config: Formula, reason: Failure) -> Failure {
        let (what, aim, invariant) = match context.aim {
            Aim::Postcondition => ("the postcondition does not follow", "the postcondition", None),
            Aim::Entry(number) => (
                "the invariant does not hold when the loop is entered",
                "the invariant at the loop's entry",
                Some(number),
            ),
            Aim::Preservation(number) => {
                ("the loop's body does not preserve the invariant", "the invariant after the loop's body", Some(number))
            }
        };
        let mut failure = reason.at(invariant.map_or(Span::NOWHERE, |number| self.invariant_spans[number]));
        if failure.code == Code::GaveUp {
            return self.with_state(failure.note(format!("it is needed for {aim}")), context, config);
        }
        failure.message = format!("{what}: {}", failure.message);
        if let Some(number) = context.last_loop.filter(|&number| failure.help.is_none() && Some(number) != invariant) {
            failure = failure.help(format!("if the claim is right, invariant {} says too little", number + 1));
        }
        self.with_state(failure, context, config)
    }

    /// Reports that no transition applies. `nearest` is the first that speaks of the program, and what it lacks.
    pub(super) fn stuck(
        &mut self,
        context: Context,
        config: Formula,
        goal: Formula,
        modal: Modal,
        nearest: Option<(Theorem, Failure)>,
    ) -> Failure {
        let program = self.show(modal.program);
        let (reason, details) = match nearest {
            Some((theorem, lack)) if lack.code == Code::GaveUp => {
                let failure = lack.note(format!("it is needed to run `{program}` by {}", self.cite(theorem)));
                return self.with_state(failure, context, config).note(self.remaining(goal));
            }
            _ if !self.b.is_term(modal.program) => ("it is not a term, so no axiom speaks of it".into(), None),
            None => ("no axiom says what it does".into(), None),
            Some(_) if self.b.is_rigid(config) => ("nothing describes the configuration".into(), None),
            Some(_) if !self.b.is_term(config) => ("the configuration is not a term".into(), None),
            Some((theorem, lack)) => (format!("{} does not apply: {}", self.cite(theorem), lack.message), Some(lack)),
        };
        let mut failure = Failure::new(Code::Stuck, format!("stuck at `{program}`: {reason}"));
        if let Some(details) = details {
            (failure.notes, failure.help) = (details.notes.clone(), details.help.clone());
        }
        self.with_state(failure, context, config).note(self.remaining(goal))
    }

    pub(super) fn without_invariant(&mut self, context: Context, config: Formula, goal: Formula) -> Failure {
        let failure = Failure::new(Code::Invariants, "execution has reached a loop that has no invariant")
            .help("give `Exec` a clause `invariant ...` for each loop, in the order they are written");
        self.with_state(failure, context, config).note(self.remaining(goal))
    }

    /// The reason for a difference that arithmetic cannot bridge.
    pub(super) fn mismatch(&self, difference: Difference) -> Failure {
        let failure = |message: String| Failure::new(Code::NotEstablished, message);
        match difference {
            Difference::Key { key, why: Hidden::Unset } => {
                failure(format!("the memory gives no value to `{}`", self.show(key)))
            }
            Difference::Key { key, why: Hidden::Behind(other) } => {
                failure(format!("`{}` and `{}` may be the same", self.show(key), self.show(other)))
                    .help("declare them with `distinct const`")
            }
            Difference::Terms { found, wanted, key } => {
                let (shown, wanted_shown) = (self.show(found), self.show(wanted));
                failure(match (self.entry(found).filter(|_| self.entry(wanted).is_none()), key) {
                    (Some(entry), _) => {
                        format!("it leaves out `{}`, which holds `{}`", self.show(entry.key), self.show(entry.value))
                    }
                    (_, Some(key)) => format!("`{}` holds `{shown}`, not `{wanted_shown}`", self.show(key)),
                    _ => format!("there is `{shown}` where `{wanted_shown}` is needed"),
                })
            }
        }
    }

    /// The reason why two numbers were not shown equal.
    pub(super) fn unequal(&self, difference: Difference, mut reason: Failure) -> Failure {
        if reason.code == Code::NotEstablished {
            reason.message.clone_from(&self.mismatch(difference).message);
        }
        reason
    }

    pub(super) fn with_witnesses(&self, mut failure: Failure, goal: Formula, witnesses: &Substitution) -> Failure {
        let (variables, body) = self.prefix(goal);
        let is_unfixed = |&x: &_| witnesses.get(x).is_none() && self.b.occurs(x, body);
        if let Some(x) = variables.into_iter().find(is_unfixed).map(|x| self.b.symbol_name(x)) {
            failure = failure
                .note(format!("matching found no witness for `{x}`: it should stand alone in the configuration"));
        }
        let shown = witnesses.pairs().iter().filter(|&&(x, term)| self.b.as_atom(term) != Some(x));
        let shown: Vec<_> =
            shown.map(|&(x, term)| format!("`{}` for `{}`", self.show(term), self.b.symbol_name(x))).collect();
        if shown.is_empty() { failure } else { failure.note(format!("witnesses: {}", listed(shown, ", "))) }
    }

    fn with_state(&mut self, failure: Failure, context: Context, config: Formula) -> Failure {
        let failure = failure.note(format!("configuration: {}", self.show(config)));
        let (sort, mut facts) = (self.b.sort(config), Vec::new());
        for fact in self.b.facts(context.given) {
            let fact = self.b.state(fact, sort);
            facts.push(self.show(fact));
        }
        if facts.is_empty() { failure } else { failure.note(format!("known: {}", listed(facts, " /\\ "))) }
    }

    fn remaining(&self, goal: Formula) -> String {
        let boxes = std::iter::successors(Modal::of(&self.b, goal), |modal| Modal::of(&self.b, modal.post));
        let programs = boxes.take(LISTED + 1).map(|modal| format!("[{}]", self.show(modal.program)));
        format!("still to run: {}", listed(programs.collect(), " "))
    }

    fn cite(&self, theorem: Theorem) -> String {
        let states =
            |claim: &Claim| matches!(*claim, Claim::Axiom(proof) | Claim::Theorem { proof, .. } if proof == theorem);
        let fact = self.b.theory.facts_in_sight().find(|fact| states(&fact.claim));
        fact.map_or_else(|| "the cited step".into(), |fact| format!("`{}`", fact.name))
    }
}

fn listed(mut items: Vec<String>, separator: &str) -> String {
    if items.len() > LISTED {
        items.truncate(LISTED);
        items.push("…".into());
    }
    items.join(separator)
}
