//! Looks for a derivation of `bot`: among the steps taken, from the axioms, and from the theorems,
//! whose proofs may have got where no short search does.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::derivation::{self, Derivation, distinctness, extremes};
use crate::kernel::{Formula, Kernel, Kind, Logic, Node, Rule, Sort, Substitution, Theorem};
use crate::prover::budget::{Budget, Monitor};
use crate::prover::modal::{self, Decision, Problem};
use crate::prover::{matching, propositional};
use crate::theory::{BuiltInTheory, Claim, Origin, Theory, Vocabulary};

/// A statement with more subformulas gets no instances, and no search of its own.
const SMALL_STATEMENT: usize = 200;
/// How many statements get a search of their own.
const MOST_SEARCHED: usize = 300;
/// How many pairs of statements are matched against each other.
const MOST_PAIRS: usize = 40_000;
/// The share of the limit that the search from one statement gets.
const SHARE: u64 = 10;

pub fn derive_bot(theory: &mut Theory, limit: u64, monitor: &Monitor) -> Option<Derivation> {
    // After an error, a step or theorem may rest on what was never proved.
    if theory.kernel.has_gaps() {
        return from_axioms(theory, limit, monitor);
    }
    let known = statements(theory);
    if let Some(bot) = step_to_bot(&theory.kernel).or_else(|| clash(&mut theory.kernel, &known)) {
        return Some(Derivation::of(&theory.kernel, bot));
    }
    if let Some(derivation) = from_axioms(theory, limit, monitor) {
        return Some(derivation);
    }
    let bot = from_statements(theory, &known, limit, monitor)?;
    Some(Derivation::of(&theory.kernel, bot))
}

/// The axioms and theorems, and what each rule without premises gives. Of the built-in ones, only
/// those of `nat` say enough about the user's symbols to be worth a search.
fn statements(theory: &mut Theory) -> Vec<Theorem> {
    let mut known = Vec::new();
    for fact in &theory.facts {
        if matches!(theory.files[fact.location.file], Origin::BuiltIn(name) if name != BuiltInTheory::Nat.name()) {
            continue;
        }
        match fact.claim {
            Claim::Axiom(proof) | Claim::Theorem { proof, .. } => known.push(proof),
            Claim::Rule(rule) => {
                let kernel = &mut theory.kernel;
                let parameters = kernel.rule(rule).parameters.clone();
                if kernel.rule(rule).premises.is_empty()
                    && parameters.iter().all(|&symbol| kernel.signature.symbol(symbol).kind == Kind::Prop)
                {
                    let falsum = |symbol| (symbol, kernel.bot(kernel.signature.symbol(symbol).sort));
                    let values: Substitution = parameters.into_iter().map(falsum).collect();
                    known.extend(kernel.derive(Rule::Apply { rule, values, premises: Box::new([]) }));
                }
            }
        }
    }
    known
}

fn step_to_bot(kernel: &Kernel) -> Option<Theorem> {
    kernel.steps().find(|&step| !kernel.step(step).local && kernel.node(kernel.statement(step)) == Node::Bot)
}

/// `bot` from one statement that denies another, or an instance of another.
fn clash(kernel: &mut Kernel, known: &[Theorem]) -> Option<Theorem> {
    let literal = |theorem| kernel.literal(kernel.statement(theorem));
    let by_literal: FxHashMap<_, _> = known.iter().map(|&theorem| (literal(theorem), theorem)).collect();
    let exact = known.iter().find_map(|&theorem| Some([theorem, *by_literal.get(&!literal(theorem))?]));
    let both = exact.or_else(|| {
        let pairs = known.iter().rev().flat_map(|&denial| known.iter().map(move |&general| (denial, general)));
        pairs.take(MOST_PAIRS).find_map(|(denial, premise)| {
            let statement = kernel.statement(denial);
            let denied = kernel.as_not(statement).unwrap_or_else(|| kernel.not(statement));
            let by = matching::instance(kernel, kernel.statement(premise), denied).ok()?;
            Some([denial, kernel.derive(Rule::Subst { premise, by }).ok()?])
        })
    })?;
    let bot = kernel.bot(kernel.sort(kernel.statement(both[0])));
    propositional::derive(kernel, &both, bot, None, &Monitor::default()).ok()
}

fn from_axioms(theory: &mut Theory, limit: u64, monitor: &Monitor) -> Option<Derivation> {
    let kernel = &theory.kernel;
    let sorts: BTreeSet<_> = kernel.axioms().iter().map(|&axiom| kernel.sort(kernel.statement(axiom))).collect();
    // With @, `bot` at one sort gives it at all.
    let is_hybrid = kernel.signature.logic() > Logic::K;
    let sorts = if is_hybrid { sorts.into_iter().take(1).collect() } else { Vec::from_iter(kernel.signature.sorts()) };
    sorts.into_iter().find_map(|sort| {
        let bot = theory.kernel.bot(sort);
        derivation::derive(theory, bot, limit, monitor)
    })
}

/// For each step, whether it rests on a listed axiom. One that does not is no contradiction on its own.
fn rests_on_axioms(kernel: &Kernel) -> Vec<bool> {
    let mut rests = Vec::new();
    for step in kernel.steps() {
        let is_axiom = matches!(kernel.step(step).rule, Rule::Axiom(_));
        rests.push(is_axiom || kernel.grounds(step).any(|ground| rests[ground.index()]));
    }
    rests
}

/// Tries the instances of each of the latest small statements, then those of all, and then every
/// statement as it stands.
fn from_statements(theory: &mut Theory, known: &[Theorem], limit: u64, monitor: &Monitor) -> Option<Theorem> {
    let statements: Vec<_> = known.iter().map(|&theorem| theory.kernel.statement(theorem)).collect();
    let (rests, mut instances) = (rests_on_axioms(&theory.kernel), Vec::new());
    for &theorem in known.iter().rev().filter(|theorem| rests[theorem.index()]).take(MOST_SEARCHED) {
        let statement = theory.kernel.statement(theorem);
        if Vocabulary::of(&theory.kernel, [statement]).formulas.len() > SMALL_STATEMENT {
            continue;
        }
        let own = extremes(theory, theorem);
        if let Some(bot) = refuted(theory, vec![statement], own.clone(), limit / SHARE, monitor) {
            return Some(bot);
        }
        instances.extend(own);
    }
    refuted(theory, statements.clone(), instances, limit, monitor)
        .or_else(|| refuted(theory, statements, known.to_vec(), limit, monitor))
}

/// `bot`, if the premises hold in no model where the distinct constants of the statements differ.
fn refuted(
    theory: &mut Theory,
    statements: Vec<Formula>,
    mut premises: Vec<Theorem>,
    limit: u64,
    monitor: &Monitor,
) -> Option<Theorem> {
    let sort = theory.kernel.sort(*statements.first()?);
    premises.extend(distinctness(&mut theory.kernel, sort, statements));
    let mut decide = |sort: Sort| {
        let problem = Problem { goal: theory.kernel.bot(sort), hypotheses: &[], local: &[], global: &premises };
        modal::decide(theory, problem, &mut Budget::new(Some(limit)).watched_by(monitor)).ok()
    };
    let verdict = match decide(sort)? {
        Decision::Collapsed(other) => decide(other)?,
        verdict => verdict,
    };
    if let Decision::Proved(proof) = verdict { Some(proof.theorem) } else { None }
}
