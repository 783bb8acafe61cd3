//! Turns a refutation into a proof term, with one lemma of `CertCases` for each unit propagation.
//!
//! The proof works in a *case*: a maximal consistent set that denies the goal, of which each formula is a member
//! (`Yes`) or is not (`No`). To prove one of the refutation's lemmas, its literals are assumed false. Each hint is a
//! clause with at most one literal that is not yet known to be false, and gives a proof that this one is true. The last
//! hint has none, and gives a contradiction. A later use of the lemma is a call of that proof.
//!
//! The hints are followed without being judged: a wrong one gives a term that the kernel rejects.

use rustc_hash::FxHashMap;

use super::Encoder;
use super::graph::TermId;
use super::propositional::PropositionalStep;
use crate::kernel::{Clause, Formula, Kernel, Literal};

/// Up to this many hints, a fact used twice is named in place. Beyond it they would nest too deeply, and the layout
/// makes declarations of them.
const LOCALLY_SHARED_HINTS: usize = 200;
/// A proof of at most this size is repeated instead.
const REPEATED_SIZE: u32 = 4;

/// That a formula has a truth value in the case.
#[derive(Clone, Copy)]
struct Signed {
    formula: Formula,
    truth: bool,
}

impl Signed {
    fn yes(formula: Formula) -> Self {
        Self { formula, truth: true }
    }

    fn no(formula: Formula) -> Self {
        Self { formula, truth: false }
    }

    /// That the literal is true.
    fn of(literal: Literal) -> Self {
        Self { formula: literal.formula(), truth: literal.is_positive() }
    }
}

pub struct RefutationReplay<'a, 't> {
    encoder: &'a mut Encoder<'t>,
    kernel: &'t Kernel,
    step: PropositionalStep<'a>,
    /// The proofs of the premises.
    given: &'a [TermId],
    /// The terms to use for formulas, when a schema is being proved.
    skeletons: Option<&'a FxHashMap<Formula, TermId>>,
    /// The variable for the case that is to be refuted.
    case: TermId,
    /// For each lemma so far, the contradiction that follows if its literals are false.
    lemmas: Vec<TermId>,
    /// The proofs that literals are false.
    falsified: FxHashMap<Literal, TermId>,
}

impl<'a, 't> RefutationReplay<'a, 't> {
    /// The proof of the step's goal, from the proofs `given` of its premises.
    pub fn prove(
        encoder: &'a mut Encoder<'t>,
        step: PropositionalStep<'a>,
        given: &'a [TermId],
        skeletons: Option<&'a FxHashMap<Formula, TermId>>,
    ) -> TermId {
        let goal = formula_term(encoder, skeletons, step.goal);
        let cases = encoder.graph.inline("Case", &[encoder.axioms.members, goal]);
        let case = encoder.graph.hypothesis(cases);
        let mut replay = Self {
            kernel: encoder.kernel,
            encoder,
            step,
            given,
            skeletons,
            case,
            lemmas: Vec::new(),
            falsified: FxHashMap::default(),
        };
        for lemma in &step.refutation.lemmas {
            let contradiction = replay.propagate(&lemma.clause, &lemma.hints);
            replay.lemmas.push(contradiction);
        }
        let contradiction = replay.propagate(&[], &step.refutation.hints);
        let refuted = replay.encoder.graph.lambda(case, contradiction);
        let statement = replay.encoder.derivable_term(goal);
        let args = [replay.encoder.axioms.members, replay.encoder.graph.word("signature_countable"), goal, refuted];
        replay.encoder.graph.proof("step_PL", &args, statement)
    }

    /// The contradiction that the hints reach when the clause is false.
    fn propagate(&mut self, clause: &[Literal], hints: &[Clause]) -> TermId {
        self.falsified = clause.iter().map(|&literal| (literal, self.assumed_false(literal))).collect();
        let PropositionalStep { premises, goal, refutation } = self.step;
        let known = &refutation.lemmas[..self.lemmas.len()];
        let with_literals = |&hint| Some((hint, self.kernel.clause(hint, premises, goal, known)?));
        let clauses: Vec<_> = hints.iter().filter_map(with_literals).collect();
        let Some(((last, last_literals), units)) = clauses.split_last() else { return self.denied() };

        let mut uses: FxHashMap<Literal, usize> = FxHashMap::default();
        if hints.len() <= LOCALLY_SHARED_HINTS {
            for &literal in clauses.iter().flat_map(|(_, literals)| literals) {
                *uses.entry(literal).or_default() += 1;
            }
        }
        let mut shared = Vec::new();
        for (hint, literals) in units {
            let Some(position) = self.open_position(literals) else { continue };
            let opposite = !literals[position];
            let proof = self.unit(*hint, literals, position);
            let is_reused = uses.get(&opposite).is_some_and(|&uses| uses > 1);
            if is_reused && self.encoder.graph[proof].size > REPEATED_SIZE {
                let variable = self.assumed_false(opposite);
                shared.push((variable, proof));
                self.falsified.insert(opposite, variable);
            } else {
                self.falsified.insert(opposite, proof);
            }
        }
        let mut contradiction = self.conflict(*last, last_literals);
        for (variable, proof) in shared.into_iter().rev() {
            let rest = self.encoder.graph.lambda(variable, contradiction);
            contradiction = self.contradiction("sharing", &[proof, rest]);
        }
        contradiction
    }

    /// Where the first literal stands that is not known to be false, unless it is known to be true.
    fn open_position(&self, literals: &[Literal]) -> Option<usize> {
        let position = literals.iter().position(|literal| !self.falsified.contains_key(literal))?;
        if self.falsified.contains_key(&!literals[position]) { None } else { Some(position) }
    }

    /// That the literal at `position` is true, the others being false.
    fn unit(&mut self, hint: Clause, literals: &[Literal], position: usize) -> TermId {
        let unit = literals[position];
        if !matches!(hint, Clause::Lemma(_)) && !literals[position + 1..].contains(&unit) {
            return self.forced(hint, position);
        }
        let supposed = self.assumed_false(unit);
        self.falsified.insert(unit, supposed);
        let conflict = self.conflict(hint, literals);
        self.falsified.remove(&unit);
        let args = [self.case, self.formula(unit.formula()), self.encoder.graph.lambda(supposed, conflict)];
        let lemma = if unit.is_positive() { "yes_since" } else { "no_since" };
        self.fact(lemma, &args, Signed::of(unit))
    }

    /// The contradiction from a clause whose literals are all false.
    fn conflict(&mut self, hint: Clause, literals: &[Literal]) -> TermId {
        if let Clause::Lemma(lemma) = hint {
            let values = literals.iter().map(|&literal| (self.assumed_false(literal), self.falsity(literal))).collect();
            let absurd = self.encoder.graph.word("False");
            return self.encoder.graph.call(self.lemmas[lemma as usize], &values, Some(absurd));
        }
        let holds = self.forced(hint, 0);
        let fails = self.falsity(literals[0]);
        let yes_and_no = if literals[0].is_positive() { [holds, fails] } else { [fails, holds] };
        self.contradiction("clash", &yes_and_no)
    }

    /// Like [`Self::unit`], for a clause that is no lemma and has that literal once.
    fn forced(&mut self, hint: Clause, position: usize) -> TermId {
        let case = self.case;
        let (mut proof, mut proved) = match hint {
            Clause::Premise(at) => {
                let premise = Signed::yes(self.kernel.statement(self.step.premises[at as usize]));
                (self.fact("given", &[case, self.given[at as usize]], premise), premise)
            }
            Clause::NegatedGoal | Clause::Lemma(_) => (self.denied(), Signed::no(self.step.goal)),
            Clause::Bot(bot) => (self.fact("no_bot", &[case], Signed::no(bot)), Signed::no(bot)),
            Clause::Split(or) | Clause::Left(or) | Clause::Right(or) => self.through_disjunction(hint, or, position),
        };
        // A literal's formula is no negation.
        while let Some(inner) = self.kernel.as_not(proved.formula) {
            proved = Signed { formula: inner, truth: !proved.truth };
            proof = self.fact(if proved.truth { "yes_under" } else { "no_under" }, &[proof], proved);
        }
        proof
    }

    /// A proof of what one of a disjunction's three clauses forces at this position, and what that is.
    fn through_disjunction(&mut self, hint: Clause, or: Formula, position: usize) -> (TermId, Signed) {
        let (yes, no) = (Signed::yes, Signed::no);
        let sides: Vec<Formula> = self.kernel.parts(or).collect();
        let (a, b) = (sides[0], sides[1]);
        let mut by = |lemma, shown: Option<Formula>, premises: &[Signed], forced| {
            let mut args = Vec::from_iter(shown.map(|formula| self.formula(formula)));
            args.extend(premises.iter().map(|&premise| self.known(premise)));
            (self.fact(lemma, &args, forced), forced)
        };
        match (hint, position) {
            (Clause::Split(_), 0) => by("no_or", None, &[no(a), no(b)], no(or)),
            (Clause::Split(_), 1) => by("yes_left", None, &[yes(or), no(b)], yes(a)),
            (Clause::Split(_), _) => by("yes_right", None, &[yes(or), no(a)], yes(b)),
            (Clause::Left(_), 0) => by("yes_or_left", Some(b), &[yes(a)], yes(or)),
            (Clause::Left(_), _) => by("no_left", None, &[no(or)], no(a)),
            (_, 0) => by("yes_or_right", Some(a), &[yes(b)], yes(or)),
            _ => by("no_right", None, &[no(or)], no(b)),
        }
    }

    /// A proof of the fact, from what is known of the literal under its formula's negations.
    fn known(&mut self, wanted: Signed) -> TermId {
        let literal = self.kernel.literal(wanted.formula);
        let false_literal = if wanted.truth { !literal } else { literal };
        let layers = std::iter::successors(Some(wanted.formula), |&outer| self.kernel.as_not(outer));
        let layers: Vec<Formula> = layers.collect();
        let mut proof = self.falsity(false_literal);
        let mut truth = !false_literal.is_positive();
        for &negation in layers.iter().rev().skip(1) {
            truth = !truth;
            let negated = Signed { formula: negation, truth };
            let statement = self.statement(negated);
            let graph = &self.encoder.graph;
            proof = match *graph[proof].parts() {
                // A negation that was just taken off need not be put on again.
                [inner] if graph[inner].statement == Some(statement) => inner,
                _ => self.fact(if truth { "yes_neg" } else { "no_neg" }, &[proof], negated),
            };
        }
        proof
    }

    fn falsity(&mut self, literal: Literal) -> TermId {
        self.falsified.get(&literal).copied().unwrap_or_else(|| self.denied())
    }

    /// That the goal is false. It also stands in for a proof that the hints fail to give.
    fn denied(&mut self) -> TermId {
        self.fact("denied", &[self.case], Signed::no(self.step.goal))
    }

    fn assumed_false(&mut self, literal: Literal) -> TermId {
        let statement = self.statement(Signed::of(!literal));
        self.encoder.graph.hypothesis(statement)
    }

    fn fact(&mut self, lemma: &str, args: &[TermId], proved: Signed) -> TermId {
        let statement = self.statement(proved);
        self.encoder.graph.proof(lemma, args, statement)
    }

    fn contradiction(&mut self, lemma: &str, args: &[TermId]) -> TermId {
        let absurd = self.encoder.graph.word("False");
        self.encoder.graph.proof(lemma, args, absurd)
    }

    fn statement(&mut self, signed: Signed) -> TermId {
        let args = [self.case, self.formula(signed.formula)];
        self.encoder.graph.inline(if signed.truth { "Yes" } else { "No" }, &args)
    }

    fn formula(&mut self, formula: Formula) -> TermId {
        formula_term(self.encoder, self.skeletons, formula)
    }
}

fn formula_term(encoder: &mut Encoder, skeletons: Option<&FxHashMap<Formula, TermId>>, formula: Formula) -> TermId {
    match skeletons {
        Some(skeletons) => skeletons[&formula],
        None => encoder.formula(formula),
    }
}
