//! Turns a refutation into a proof term, with one lemma of `CertCases` for each unit propagation.
//!
//! It follows the hints without judging them: a wrong one gives a term that the kernel rejects.

use rustc_hash::FxHashMap;

use super::Context;
use super::term::Term;
use crate::kernel::{Clause, Formula, Kernel, Literal, Refutation, Theorem};

/// Up to this many hints, a fact used twice is named in place. Beyond it they would nest too deeply,
/// and the layout makes declarations of them.
const LOCALLY_SHARED_HINTS: usize = 200;

pub(super) struct Replay<'a, 'b> {
    context: &'a mut Context<'b>,
    kernel: &'b Kernel,
    /// The terms to use for formulas, when a schema is being proved.
    skeletons: Option<&'a FxHashMap<Formula, Term>>,
    premises: &'a [Theorem],
    given: &'a [Term],
    goal: Formula,
    refutation: &'a Refutation,
    /// The variable for the case that is to be refuted.
    case: Term,
    /// For each lemma so far, the contradiction that follows if its literals are false.
    lemmas: Vec<Term>,
    /// The proofs that literals are false.
    falsified: FxHashMap<Literal, Term>,
}

impl<'a, 'b> Replay<'a, 'b> {
    /// The proof of `goal` from the proofs `given` of the premises.
    pub fn prove(
        context: &'a mut Context<'b>,
        skeletons: Option<&'a FxHashMap<Formula, Term>>,
        premises: &'a [Theorem],
        given: &'a [Term],
        goal: Formula,
        refutation: &'a Refutation,
    ) -> Term {
        let formula = skeletons.map_or_else(|| context.formula_term(goal), |skeletons| skeletons[&goal]);
        let cases = context.terms.inline("Case Spec.Λ", &[formula]);
        let (kernel, case) = (context.kernel, context.terms.hypothesis(cases));
        let (lemmas, falsified) = (Vec::new(), FxHashMap::default());
        let mut replay =
            Self { context, kernel, skeletons, premises, given, goal, refutation, case, lemmas, falsified };
        for lemma in &refutation.lemmas {
            let contradiction = replay.propagate(&lemma.clause, &lemma.hints);
            replay.lemmas.push(contradiction);
        }
        let contradiction = replay.propagate(&[], &refutation.hints);
        let (refuted, statement) =
            (replay.context.terms.lambda(case, contradiction), replay.context.derivable_term(formula));
        replay.context.terms.proof("step_PL Spec.Λ signature_countable", &[formula, refuted], statement)
    }

    /// The contradiction that the hints reach when the clause is false.
    fn propagate(&mut self, clause: &[Literal], hints: &[Clause]) -> Term {
        self.falsified = clause.iter().map(|&literal| (literal, self.assumed_false(literal))).collect();
        let known = &self.refutation.lemmas[..self.lemmas.len()];
        let clause_of = |&hint| Some((hint, self.kernel.clause(hint, self.premises, self.goal, known)?));
        let clauses: Vec<_> = hints.iter().filter_map(clause_of).collect();
        let Some(((last, last_literals), units)) = clauses.split_last() else { return self.denied() };
        let mut uses: FxHashMap<Literal, usize> = FxHashMap::default();
        if hints.len() <= LOCALLY_SHARED_HINTS {
            clauses.iter().flat_map(|clause| &clause.1).for_each(|&literal| *uses.entry(literal).or_default() += 1);
        }
        let mut shared = Vec::new();
        for (hint, literals) in units {
            let open = literals.iter().position(|literal| !self.falsified.contains_key(literal));
            let Some(position) = open.filter(|&at| !self.falsified.contains_key(&!literals[at])) else { continue };
            let (opposite, mut proof) = (!literals[position], self.unit(*hint, literals, position));
            if uses.get(&opposite).is_some_and(|&uses| uses > 1) && self.context.terms[proof].size > 4 {
                let variable = self.assumed_false(opposite);
                shared.push((variable, std::mem::replace(&mut proof, variable)));
            }
            self.falsified.insert(opposite, proof);
        }
        let conflict = self.conflict(*last, last_literals);
        shared.into_iter().rev().fold(conflict, |rest, (variable, proof)| {
            let rest = self.context.terms.lambda(variable, rest);
            self.contradiction("sharing", &[proof, rest])
        })
    }

    /// That the literal at `position` is true, the others being false.
    fn unit(&mut self, hint: Clause, literals: &[Literal], position: usize) -> Term {
        let unit = literals[position];
        if !matches!(hint, Clause::Lemma(_)) && !literals[position + 1..].contains(&unit) {
            return self.forced(hint, position);
        }
        let supposed = self.assumed_false(unit);
        self.falsified.insert(unit, supposed);
        let conflict = self.conflict(hint, literals);
        self.falsified.remove(&unit);
        let args = [self.case, self.formula(unit.formula()), self.context.terms.lambda(supposed, conflict)];
        self.fact(["no_since", "yes_since"][usize::from(unit.is_positive())], &args, unit.formula(), unit.is_positive())
    }

    /// The contradiction from a clause whose literals are all false.
    fn conflict(&mut self, hint: Clause, literals: &[Literal]) -> Term {
        if let Clause::Lemma(lemma) = hint {
            let values = literals.iter().map(|&literal| (self.assumed_false(literal), self.falsity(literal))).collect();
            let absurd = self.context.terms.word("False");
            return self.context.terms.call(self.lemmas[lemma as usize], &values, Some(absurd));
        }
        let (holds, fails) = (self.forced(hint, 0), self.falsity(literals[0]));
        self.contradiction("clash", &if literals[0].is_positive() { [holds, fails] } else { [fails, holds] })
    }

    /// Like [`Self::unit`], for a clause that is no lemma and has that literal once.
    fn forced(&mut self, hint: Clause, position: usize) -> Term {
        let case = self.case;
        let (lemma, args, formula, truth) = match hint {
            Clause::Premise(at) => {
                ("given", vec![case, self.given[at as usize]], self.kernel.statement(self.premises[at as usize]), true)
            }
            Clause::NegatedGoal | Clause::Lemma(_) => ("denied", vec![case], self.goal, false),
            Clause::Bot(bot) => ("no_bot", vec![case], bot, false),
            Clause::Split(or) | Clause::Left(or) | Clause::Right(or) => {
                let sides: Vec<Formula> = self.kernel.parts(or).collect();
                let (a, b) = (sides[0], sides[1]);
                match (hint, position) {
                    (Clause::Split(_), 0) => ("no_or", vec![self.value(a, false), self.value(b, false)], or, false),
                    (Clause::Split(_), 1) => ("yes_left", vec![self.value(or, true), self.value(b, false)], a, true),
                    (Clause::Split(_), _) => ("yes_right", vec![self.value(or, true), self.value(a, false)], b, true),
                    (Clause::Left(_), 0) => ("yes_or_left", vec![self.formula(b), self.value(a, true)], or, true),
                    (Clause::Left(_), _) => ("no_left", vec![self.value(or, false)], a, false),
                    (_, 0) => ("yes_or_right", vec![self.formula(a), self.value(b, true)], or, true),
                    _ => ("no_right", vec![self.value(or, false)], b, false),
                }
            }
        };
        let (mut proof, mut formula, mut truth) = (self.fact(lemma, &args, formula, truth), formula, truth);
        while let Some(inner) = self.kernel.as_not(formula) {
            (formula, truth) = (inner, !truth);
            proof = self.fact(if truth { "yes_under" } else { "no_under" }, &[proof], formula, truth);
        }
        proof
    }

    /// That the formula has this truth value, from what is known of the literal under its negations.
    fn value(&mut self, formula: Formula, truth: bool) -> Term {
        let literal = if truth { !self.kernel.literal(formula) } else { self.kernel.literal(formula) };
        let layers: Vec<Formula> = std::iter::successors(Some(formula), |&outer| self.kernel.as_not(outer)).collect();
        let (mut proof, mut truth) = (self.falsity(literal), !literal.is_positive());
        for &negation in layers.iter().rev().skip(1) {
            truth = !truth;
            let (statement, terms) = (self.statement(negation, truth), &self.context.terms);
            // A negation that was just taken off need not be put on again.
            proof = match *terms[proof].parts() {
                [inner] if terms[inner].statement == Some(statement) => inner,
                _ => self.fact(if truth { "yes_neg" } else { "no_neg" }, &[proof], negation, truth),
            };
        }
        proof
    }

    fn falsity(&mut self, literal: Literal) -> Term {
        self.falsified.get(&literal).copied().unwrap_or_else(|| self.denied())
    }

    /// Also what stands in for a proof that the hints fail to give.
    fn denied(&mut self) -> Term {
        self.fact("denied", &[self.case], self.goal, false)
    }

    fn assumed_false(&mut self, literal: Literal) -> Term {
        let statement = self.statement(literal.formula(), !literal.is_positive());
        self.context.terms.hypothesis(statement)
    }

    fn fact(&mut self, lemma: &str, args: &[Term], formula: Formula, truth: bool) -> Term {
        let statement = self.statement(formula, truth);
        self.context.terms.proof(lemma, args, statement)
    }

    fn contradiction(&mut self, lemma: &str, args: &[Term]) -> Term {
        let absurd = self.context.terms.word("False");
        self.context.terms.proof(lemma, args, absurd)
    }

    fn statement(&mut self, formula: Formula, truth: bool) -> Term {
        let args = [self.case, self.formula(formula)];
        self.context.terms.inline(if truth { "Yes" } else { "No" }, &args)
    }

    fn formula(&mut self, formula: Formula) -> Term {
        self.skeletons.map_or_else(|| self.context.formula_term(formula), |skeletons| skeletons[&formula])
    }
}
