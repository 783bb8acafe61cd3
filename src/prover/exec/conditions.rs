//! Decides facts from the facts that are given: by propositional logic, or else by arithmetic.

use rustc_hash::FxHashSet;

use super::Executor;
use crate::diagnostic::Code;
use crate::kernel::{Formula, Node};
use crate::prover::Failure;
use crate::prover::arith::{self, Refusal};
use crate::prover::build::{Built, Given, Proved};

impl Executor<'_> {
    /// `given -> claim`. It may leave an obligation.
    pub(super) fn establish(&mut self, given: Given, claim: Formula) -> Built {
        if let Some(proved) = self.by_logic(given, claim) {
            return Ok(proved);
        }
        let question = self.question(given, claim)?;
        let theorem = arith::prove(self.b.theory, question, self.location);
        let theorem = theorem.map_err(|refusal| self.doubt(given, claim, question, refusal))?;
        if question == self.b.under(given, claim) {
            return Ok(Proved { given, claim, theorem });
        }
        let sort = self.b.sort(claim);
        let mut lemmas = self.b.unpack(given, sort)?;
        lemmas.push(self.b.known(theorem));
        self.b.pl_given(given, &lemmas, claim)
    }

    /// Whether [`Executor::establish`] would succeed.
    pub(super) fn test(&mut self, given: Given, claim: Formula) -> Built<()> {
        if self.by_logic(given, claim).is_some() {
            return Ok(());
        }
        let question = self.question(given, claim)?;
        arith::test(self.b.theory, question).map_err(|refusal| self.doubt(given, claim, question, refusal))
    }

    /// `~fact`, for one among the parts that is false and holds no unknown.
    pub(super) fn refute_by_evaluation(&mut self, parts: &[Formula]) -> Built<Option<Proved>> {
        for &part in parts {
            if self.b.as_fact(part).is_some() && self.is_closed(part) {
                let denied = self.b.opposite(part);
                if self.test(None, denied).is_ok() {
                    return self.establish(None, denied).map(Some);
                }
            }
        }
        Ok(None)
    }

    fn is_closed(&self, formula: Formula) -> bool {
        let Some(numbers) = &self.numbers else { return false };
        let (mut pending, mut seen) = (vec![formula], FxHashSet::default());
        while let Some(next) = pending.pop() {
            match self.b.node(next) {
                Node::Atom(name) | Node::At(name, _) if !numbers.is_value(self.b.theory, name) => return false,
                Node::App(op) if !numbers.has_op(op) => return false,
                _ => pending.extend(self.b.parts(next).filter(|&part| seen.insert(part))),
            }
        }
        true
    }

    fn by_logic(&mut self, given: Given, claim: Formula) -> Option<Proved> {
        if !self.b.is_rigid(claim) {
            return None;
        }
        let sort = self.b.sort(claim);
        if let Some(Node::At(c, other)) = self.b.as_not(claim).map(|same| self.b.node(same))
            && let Some(d) = self.b.as_atom(other).filter(|&d| self.b.signature.distinct(c, d))
        {
            return self.b.distinct(sort, c, d).ok();
        }
        let lemmas = self.b.unpack(given, sort).ok()?;
        self.b.pl_given(given, &lemmas, claim).ok()
    }

    /// What to ask of arithmetic: that the claim follows from those given facts that speak of numbers.
    fn question(&mut self, given: Given, claim: Formula) -> Built<Formula> {
        if self.numbers.is_none() || !arith::is_arithmetic(self.b.theory, claim) {
            return Err(Failure::new(Code::NotEstablished, format!("`{}` is not known", self.show(claim))));
        }
        let whole = self.b.under(given, claim);
        if arith::is_arithmetic(self.b.theory, whole) {
            return Ok(whole);
        }
        let (sort, mut question) = (self.b.sort(claim), claim);
        for fact in self.b.facts(given) {
            let fact = self.b.state(fact, sort);
            if arith::is_arithmetic(self.b.theory, fact) {
                question = self.b.implies(fact, question);
            }
        }
        Ok(question)
    }

    fn doubt(&mut self, given: Given, claim: Formula, question: Formula, refusal: Refusal) -> Failure {
        let Refusal::Falsified(candidate) = refusal else {
            return refusal.failure(self.b.theory, question, &self.background);
        };
        let (sort, mut background) = (self.b.sort(claim), self.background.clone());
        if question != self.b.under(given, claim) {
            for fact in self.b.facts(given) {
                let fact = self.b.state(fact, sort);
                background.dropped.extend((!arith::is_arithmetic(self.b.theory, fact)).then_some(fact));
            }
        }
        let values = match candidate.examine(self.b.theory, &background, claim) {
            Ok(counterexample) => counterexample.values,
            Err(gave_up) => return gave_up,
        };
        let failure = Failure::new(Code::NotEstablished, format!("`{}` can be false", self.show(claim)));
        if values.is_empty() { failure } else { failure.note(format!("counterexample: {values}")) }
    }
}
