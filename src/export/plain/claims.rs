//! Reads what it says that a formula is valid: that it holds at every world, whatever its symbols stand for.
//!
//! Where a premise is a term, the formula is read at that term's world, and no world is quantified.

use super::reader::{Linked, Premises, Reader, Reading, Step, after, rule};
use super::statement::{Name, Plain, Quantifier, Role, Sign};
use crate::kernel::{Formula, Sort};
use crate::theory::{Theory, View};

pub struct PlainClaim {
    pub sort: Sort,
    /// What stands before the conclusion, in the order of the reading.
    pub steps: Vec<Step>,
    pub conclusion: Plain,
    pub reading: Reading,
}

impl PlainClaim {
    /// What is left once all of its binders are taken out.
    pub fn body(&self) -> Plain {
        let premises = self.steps.iter().filter(|step| matches!(step, Step::Premise(_)));
        after(premises.cloned().collect(), self.conclusion.clone())
    }

    /// Its props, nominals, variables and worlds, as they first occur. With predicates, it is these, the other symbols
    /// and then the worlds.
    pub fn variables(&self, theory: &Theory) -> Vec<Name> {
        let mut names = self.body().names(theory);
        names.retain(|name| !name.is_of_frame(theory));
        if names.iter().any(|name| name.is_predicate(theory)) {
            names.sort_by_key(|&name| (!name.is_predicate(theory), name));
        }
        names
    }

    /// Likewise with the symbols in the order of their declarations, and then the worlds.
    pub fn declared_variables(&self, theory: &Theory) -> Vec<Name> {
        let mut names = self.variables(theory);
        names.sort();
        names
    }

    /// The statement as a hypothesis has it.
    pub fn closed(&self, theory: &Theory) -> Plain {
        Quantifier::Forall.of(self.variables(theory), self.body())
    }

    /// The steps up to the last binder. The rest are the same in the reading and in the statement.
    pub fn leading_steps(&self) -> &[Step] {
        let last = self.steps.iter().rposition(|step| matches!(step, Step::Forall(_)));
        &self.steps[..last.map_or(0, |last| last + 1)]
    }
}

impl Reader<'_> {
    pub fn claim(&mut self, formula: Formula, how: Premises) -> PlainClaim {
        self.without_world(formula, how).unwrap_or_else(|| {
            let world = self.local(self.sort(formula), Role::Here);
            let mut claim = self.at_world(formula, &Plain::name(world), how);
            claim.steps.insert(0, Step::Forall(world));
            PlainClaim { reading: rule("everywhere", [claim.reading]), ..claim }
        })
    }

    /// Its reading is that of a formula, and not yet of a claim.
    fn at_world(&mut self, formula: Formula, world: &Plain, how: Premises) -> PlainClaim {
        if let Some(View::Implies(premise, conclusion)) = self.view(formula) {
            let premise = self.premise(premise, world, how);
            return self.at_world(conclusion, world, how).given("implication", premise, None);
        }
        let Linked { plain, reading } = self.read(formula, world);
        PlainClaim { sort: self.sort(formula), steps: Vec::new(), conclusion: plain, reading }
    }

    fn without_world(&mut self, formula: Formula, how: Premises) -> Option<PlainClaim> {
        match self.view(formula)? {
            View::Iff(a, b) if self.is_term(a) && self.is_term(b) => {
                let (a, b) = (self.term(a), self.term(b));
                let (conclusion, reading) =
                    (Sign::Equal.of(a.plain, b.plain), rule("equation", [a.reading, b.reading]));
                Some(PlainClaim { sort: self.sort(formula), steps: Vec::new(), conclusion, reading })
            }
            View::Implies(premise, conclusion) => {
                if let Some((world, anchor)) = self.anchor(premise, how) {
                    return Some(self.at_world(conclusion, &world, how).given("there", anchor, None));
                }
                let rest = self.without_world(conclusion, how)?;
                let world = self.local(self.sort(formula), Role::Here);
                let premise = self.premise(premise, &Plain::name(world), how);
                let is_rigid = !after(premise.plain.clone(), Plain::Truth(true)).mentions(self.theory, world);
                is_rigid.then(|| rest.given("provided", premise, Some(Reading::Rigid)))
            }
            _ => None,
        }
    }

    /// The world of the first conjunct that is a term, and what the others say of it.
    fn anchor(&mut self, premise: Formula, how: Premises) -> Option<(Plain, Linked<Vec<Step>>)> {
        if self.is_term(premise) {
            let term = self.term(premise);
            return Some((term.plain, Linked { plain: Vec::new(), reading: rule("anchored", [term.reading]) }));
        }
        let View::And(a, b) = self.view(premise)? else { return None };
        if let Some((world, a)) = self.anchor(a, how) {
            let b = self.premise(b, &world, how);
            let reading = rule("anchored_left", [a.reading, b.reading]);
            return Some((world, Linked { plain: [a.plain, b.plain].concat(), reading }));
        }
        let (world, b) = self.anchor(b, how)?;
        let a = self.premise(a, &world, how);
        let reading = rule("anchored_right", [a.reading, b.reading]);
        Some((world, Linked { plain: [b.plain, a.plain].concat(), reading }))
    }
}

impl PlainClaim {
    /// The claim under a premise, by a rule that may ask for a proof between the two.
    fn given(self, lemma: &'static str, premise: Linked<Vec<Step>>, proof: Option<Reading>) -> Self {
        let reading = rule(lemma, [premise.reading].into_iter().chain(proof).chain([self.reading]));
        Self { steps: [premise.plain, self.steps].concat(), reading, ..self }
    }
}
