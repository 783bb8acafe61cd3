//! Says where execution stopped, and why.

use super::align::Difference;
use super::memory::{Hidden, Memories};
use super::shape::existential_prefix;
use super::state::{Aim, PathState};
use crate::diagnostic::Code;
use crate::kernel::{Formula, Substitution, Theorem};
use crate::prover::Failure;
use crate::prover::build::{Builder, Modal};
use crate::source::Span;
use crate::theory::Claim;

/// How many facts, or pieces of the remaining program, a message lists.
const LISTED: usize = 12;

/// Reports that the postcondition or an invariant fails, for this reason.
pub fn blame(b: &mut Builder, state: PathState, config: Formula, reason: Failure) -> Failure {
    let (what, aim) = match state.aim {
        Aim::Postcondition => ("the postcondition does not follow", "the postcondition"),
        Aim::Entry(_) => ("the invariant does not hold when the loop is entered", "the invariant at the loop's entry"),
        Aim::Preservation(_) => {
            ("the loop's body does not preserve the invariant", "the invariant after the loop's body")
        }
    };
    let invariant = match state.aim {
        Aim::Postcondition => None,
        Aim::Entry(invariant) | Aim::Preservation(invariant) => Some(invariant),
    };
    let mut failure = reason.at(invariant.map_or(Span::NOWHERE, |invariant| invariant.span));
    if failure.code == Code::GaveUp {
        return with_state(b, failure.note(format!("it is needed for {aim}")), state, config);
    }
    failure.message = format!("{what}: {}", failure.message);
    if let Some(number) = state.last_loop
        && failure.help.is_none()
        && invariant.is_none_or(|blamed| blamed.number != number)
    {
        failure = failure.help(format!("if the claim is right, invariant {} says too little", number + 1));
    }
    with_state(b, failure, state, config)
}

/// Reports that no transition applies. `nearest` is the first that speaks of the program, and what it lacks.
pub fn stuck(
    b: &mut Builder,
    state: PathState,
    config: Formula,
    goal: Formula,
    modal: Modal,
    nearest: Option<(Theorem, Failure)>,
) -> Failure {
    let program = b.show(modal.program);
    let (reason, details) = match nearest {
        Some((theorem, lack)) if lack.code == Code::GaveUp => {
            let failure = lack.note(format!("it is needed to run `{program}` by {}", cite(b, theorem)));
            return with_state(b, failure, state, config).note(remaining(b, goal));
        }
        _ if !b.is_term(modal.program) => ("it is not a term, so no axiom speaks of it".into(), None),
        None => ("no axiom says what it does".into(), None),
        Some(_) if b.is_rigid(config) => ("nothing describes the configuration".into(), None),
        Some(_) if !b.is_term(config) => ("the configuration is not a term".into(), None),
        Some((theorem, lack)) => (format!("{} does not apply: {}", cite(b, theorem), lack.message), Some(lack)),
    };
    let mut failure = Failure::new(Code::Stuck, format!("stuck at `{program}`: {reason}"));
    if let Some(details) = details {
        (failure.notes, failure.help) = (details.notes.clone(), details.help.clone());
    }
    with_state(b, failure, state, config).note(remaining(b, goal))
}

pub fn without_invariant(b: &mut Builder, state: PathState, config: Formula, goal: Formula) -> Failure {
    let failure = Failure::new(Code::Invariants, "execution has reached a loop that has no invariant")
        .help("give `Exec` a clause `invariant ...` for each loop, in the order they are written");
    with_state(b, failure, state, config).note(remaining(b, goal))
}

/// The reason for a difference that arithmetic cannot bridge.
pub fn mismatch(b: &Builder, memories: &Memories, difference: Difference) -> Failure {
    let failure = |message: String| Failure::new(Code::NotEstablished, message);
    match difference {
        Difference::Key { key, why: Hidden::Unset } => {
            failure(format!("the memory gives no value to `{}`", b.show(key)))
        }
        Difference::Key { key, why: Hidden::Behind(other) } => {
            failure(format!("`{}` and `{}` may be the same", b.show(key), b.show(other)))
                .help("declare them with `distinct const`")
        }
        Difference::Terms { found, wanted, key } => {
            let (shown, wanted_shown) = (b.show(found), b.show(wanted));
            if let Some(extra) = memories.entry(b, found)
                && memories.entry(b, wanted).is_none()
            {
                failure(format!("it leaves out `{}`, which holds `{}`", b.show(extra.key), b.show(extra.value)))
            } else if let Some(key) = key {
                failure(format!("`{}` holds `{shown}`, not `{wanted_shown}`", b.show(key)))
            } else {
                failure(format!("there is `{shown}` where `{wanted_shown}` is needed"))
            }
        }
    }
}

/// The reason why two numbers were not shown equal.
pub fn unequal(b: &Builder, memories: &Memories, difference: Difference, mut reason: Failure) -> Failure {
    if reason.code == Code::NotEstablished {
        reason.message.clone_from(&mismatch(b, memories, difference).message);
    }
    reason
}

pub fn with_witnesses(b: &Builder, mut failure: Failure, goal: Formula, witnesses: &Substitution) -> Failure {
    let (variables, body) = existential_prefix(b, goal);
    let is_unfixed = |&x: &_| witnesses.get(x).is_none() && b.occurs(x, body);
    if let Some(x) = variables.into_iter().find(is_unfixed).map(|x| b.symbol_name(x)) {
        failure =
            failure.note(format!("matching found no witness for `{x}`: it should stand alone in the configuration"));
    }
    let shown = witnesses.pairs().iter().filter(|&&(x, term)| b.as_atom(term) != Some(x));
    let shown: Vec<_> = shown.map(|&(x, term)| format!("`{}` for `{}`", b.show(term), b.symbol_name(x))).collect();
    if shown.is_empty() { failure } else { failure.note(format!("witnesses: {}", listed(shown, ", "))) }
}

fn with_state(b: &mut Builder, failure: Failure, state: PathState, config: Formula) -> Failure {
    let failure = failure.note(format!("configuration: {}", b.show(config)));
    let (sort, mut facts) = (b.sort(config), Vec::new());
    for fact in b.facts(state.given) {
        let fact = b.state(fact, sort);
        facts.push(b.show(fact));
    }
    if facts.is_empty() { failure } else { failure.note(format!("known: {}", listed(facts, " /\\ "))) }
}

fn remaining(b: &Builder, goal: Formula) -> String {
    let boxes = std::iter::successors(Modal::of(b, goal), |modal| Modal::of(b, modal.post));
    let programs = boxes.take(LISTED + 1).map(|modal| format!("[{}]", b.show(modal.program)));
    format!("still to run: {}", listed(programs.collect(), " "))
}

fn cite(b: &Builder, theorem: Theorem) -> String {
    let states =
        |claim: &Claim| matches!(*claim, Claim::Axiom(proof) | Claim::Theorem { proof, .. } if proof == theorem);
    let fact = b.theory.facts_in_sight().find(|fact| states(&fact.claim));
    fact.map_or_else(|| "the cited step".into(), |fact| format!("`{}`", fact.name))
}

fn listed(mut items: Vec<String>, separator: &str) -> String {
    if items.len() > LISTED {
        items.truncate(LISTED);
        items.push("…".into());
    }
    items.join(separator)
}
