//! Decides facts from the facts that are given: by propositional logic, or else by arithmetic.

use rustc_hash::FxHashSet;

use crate::diagnostic::Code;
use crate::kernel::{Formula, Node};
use crate::prover::arith::{self, Background, Refusal};
use crate::prover::build::{Builder, Built, Given, Proved};
use crate::prover::{Failure, Goal};
use crate::theory::Location;
use crate::theory::arithmetic::Numbers;

pub struct Conditions {
    pub numbers: Option<Numbers>,
    /// What is cited, and what the current path has forgotten. A counterexample must respect both.
    pub background: Background,
    /// Where obligations are said to arise.
    location: Location,
}

impl Conditions {
    pub fn new(b: &Builder, goal: &Goal, numbers: Option<Numbers>) -> Self {
        let cited = goal.steps.iter().chain(&goal.facts).map(|&theorem| b.statement(theorem)).collect();
        Self { numbers, background: Background { cited, dropped: Vec::new() }, location: goal.location }
    }

    /// `given -> claim`. It may leave an obligation.
    pub fn establish(&self, b: &mut Builder, given: Given, claim: Formula) -> Built {
        if let Some(proved) = by_logic(b, given, claim) {
            return Ok(proved);
        }
        let question = self.question(b, given, claim)?;
        let theorem = arith::prove(b.theory, question, self.location);
        let theorem = theorem.map_err(|refusal| self.doubt(b, given, claim, question, refusal))?;
        if question == b.under(given, claim) {
            return Ok(Proved { given, claim, theorem });
        }
        let sort = b.sort(claim);
        let mut lemmas = b.unpack(given, sort)?;
        lemmas.push(b.known(theorem));
        b.pl_given(given, &lemmas, claim)
    }

    /// Whether [`Self::establish`] would succeed.
    pub fn test(&self, b: &mut Builder, given: Given, claim: Formula) -> Built<()> {
        if by_logic(b, given, claim).is_some() {
            return Ok(());
        }
        let question = self.question(b, given, claim)?;
        arith::test(b.theory, question).map_err(|refusal| self.doubt(b, given, claim, question, refusal))
    }

    /// `~fact`, for one among the parts that is false and holds no unknown.
    pub fn refute_by_evaluation(&self, b: &mut Builder, parts: &[Formula]) -> Built<Option<Proved>> {
        for &part in parts {
            if b.as_fact(part).is_some() && self.is_closed(b, part) {
                let denied = b.opposite(part);
                if self.test(b, None, denied).is_ok() {
                    return self.establish(b, None, denied).map(Some);
                }
            }
        }
        Ok(None)
    }

    fn is_closed(&self, b: &Builder, formula: Formula) -> bool {
        let Some(numbers) = &self.numbers else { return false };
        let (mut pending, mut seen) = (vec![formula], FxHashSet::default());
        while let Some(next) = pending.pop() {
            match b.node(next) {
                Node::Atom(name) | Node::At(name, _) if !numbers.is_value(b.theory, name) => return false,
                Node::App(op) if !numbers.has_op(op) => return false,
                _ => pending.extend(b.parts(next).filter(|&part| seen.insert(part))),
            }
        }
        true
    }

    /// What to ask of arithmetic: that the claim follows from those given facts that speak of numbers.
    fn question(&self, b: &mut Builder, given: Given, claim: Formula) -> Built<Formula> {
        if self.numbers.is_none() || !arith::is_arithmetic(b.theory, claim) {
            return Err(Failure::new(Code::NotEstablished, format!("`{}` is not known", b.show(claim))));
        }
        let whole = b.under(given, claim);
        if arith::is_arithmetic(b.theory, whole) {
            return Ok(whole);
        }
        let (sort, mut question) = (b.sort(claim), claim);
        for fact in b.facts(given) {
            let fact = b.state(fact, sort);
            if arith::is_arithmetic(b.theory, fact) {
                question = b.implies(fact, question);
            }
        }
        Ok(question)
    }

    fn doubt(&self, b: &mut Builder, given: Given, claim: Formula, question: Formula, refusal: Refusal) -> Failure {
        let Refusal::Falsified(candidate) = refusal else {
            return refusal.failure(b.theory, question, &self.background);
        };
        let (sort, mut background) = (b.sort(claim), self.background.clone());
        if question != b.under(given, claim) {
            for fact in b.facts(given) {
                let fact = b.state(fact, sort);
                if !arith::is_arithmetic(b.theory, fact) {
                    background.dropped.push(fact);
                }
            }
        }
        let values = match candidate.examine(b.theory, &background, claim) {
            Ok(counterexample) => counterexample.values,
            Err(gave_up) => return gave_up,
        };
        let failure = Failure::new(Code::NotEstablished, format!("`{}` can be false", b.show(claim)));
        if values.is_empty() { failure } else { failure.note(format!("counterexample: {values}")) }
    }
}

fn by_logic(b: &mut Builder, given: Given, claim: Formula) -> Option<Proved> {
    if !b.is_rigid(claim) {
        return None;
    }
    let sort = b.sort(claim);
    if let Some(Node::At(c, other)) = b.as_not(claim).map(|same| b.node(same))
        && let Some(d) = b.as_atom(other).filter(|&d| b.signature.distinct(c, d))
    {
        return b.distinct(sort, c, d).ok();
    }
    let lemmas = b.unpack(given, sort).ok()?;
    b.pl_given(given, &lemmas, claim).ok()
}
