//! The rule `Arith`.

use super::{Background, Refusal, is_arithmetic, prove};
use crate::diagnostic::Code;
use crate::kernel::{Formula, Node, Rule, Theorem, Violation, deep};
use crate::prover::{Failure, Goal, propositional};
use crate::theory::Theory;

/// Derives a fact about numbers. What the step cites are its hypotheses.
pub fn tactic(theory: &mut Theory, goal: &Goal) -> Result<Theorem, Failure> {
    let cited: Vec<Theorem> = [&goal.local, &goal.steps, &goal.facts].into_iter().flatten().copied().collect();
    if cited.is_empty() {
        return universal(theory, goal.formula, goal);
    }
    let kernel = &theory.kernel;
    let written = |formula| kernel.as_implies(formula).filter(|&(a, _)| Some(a) == goal.hypothesis).map(|(_, b)| b);
    let conclusion = written(goal.formula).unwrap_or(goal.formula);
    let (mut hypotheses, mut background) = (Vec::new(), Background::default());
    for (at, &theorem) in cited.iter().enumerate() {
        let (statement, is_local) = (kernel.statement(theorem), at < goal.local.len());
        let hypothesis = written(statement).filter(|_| is_local).unwrap_or(statement);
        if kernel.sort(hypothesis) != kernel.sort(conclusion) {
            let [theirs, ours] = [hypothesis, conclusion].map(|each| kernel.signature.sort_name(kernel.sort(each)));
            let message = format!("`{}` has sort {theirs}, and this step has sort {ours}", theory.show(hypothesis));
            return Err(Failure::new(Code::SortMismatch, message));
        }
        // A step such as `<vs, mem> /\ @true B` still says something about numbers.
        let (useful, others) = arithmetic_conjuncts(theory, hypothesis);
        if useful.is_empty() {
            return Err(Refusal::NotArithmetic(hypothesis).failure(theory, hypothesis, &background));
        }
        hypotheses.extend(useful);
        if is_local { background.dropped.extend(others) } else { background.cited.push(hypothesis) }
    }
    // One term only says where the current world is.
    if let Some(&here) = background.dropped.iter().find(|&&part| kernel.is_term(part)) {
        background.dropped.retain(|&part| part != here);
    }
    let fact = hypotheses.into_iter().rev().fold(conclusion, |rest, given| theory.kernel.implies(given, rest));
    let premises = [cited, vec![established(theory, fact, goal, &background)?]].concat();
    let derived = propositional::derive(&mut theory.kernel, &premises, goal.formula, None, &goal.monitor);
    derived.map_err(|_| Failure::new(Code::Limit, "the cited steps are too large to combine"))
}

fn established(theory: &mut Theory, fact: Formula, goal: &Goal, background: &Background) -> Result<Theorem, Failure> {
    prove(theory, fact, goal.location).map_err(|refusal| refusal.failure(theory, fact, background))
}

fn universal(theory: &mut Theory, formula: Formula, goal: &Goal) -> Result<Theorem, Failure> {
    let Node::Forall(x, body) = theory.kernel.node(formula) else {
        return established(theory, formula, goal, &Background::default());
    };
    let premise = deep(|| universal(theory, body, goal))?;
    let refused = |_: Violation| Failure::new(Code::RuleForm, "the kernel refuses this quantifier");
    theory.kernel.derive(Rule::Gen { x, premise }).map_err(refused)
}

/// The conjuncts that are about numbers, and the others.
fn arithmetic_conjuncts(theory: &Theory, formula: Formula) -> (Vec<Formula>, Vec<Formula>) {
    if is_arithmetic(theory, formula) {
        return (vec![formula], Vec::new());
    }
    theory.kernel.conjuncts(formula).into_iter().partition(|&conjunct| is_arithmetic(theory, conjunct))
}
