//! The plain statement of a theorem or a derived rule, under the hypotheses that its proof uses.
//!
//! The hypotheses make those members of Λ valid on a frame of the statement's own types and relations. The derivation
//! holds for any Λ that has them, so by soundness its conclusion is valid there, and is read.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::conditions::Condition;
use super::hypotheses::{Axioms, Hypothesis, all_different, distinct_constants, is_too_large, premises_of_axiom};
use super::inhabitants::with_elements;
use super::links::{introduced, read, setting};
use super::naming::Naming;
use super::pieces::{LEMMAS_MODULE, Piece, PlainTheorem};
use super::reader::{Premises, Reader};
use super::settings::{Home, Shared};
use super::statement::{Name, Plain, with_sorts};
use super::tables::of_numbers;
use crate::export::spec::own_claims;
use crate::export::term::Term;
use crate::export::term::notation::LAMBDA;
use crate::kernel::{Rule, Sort, Symbol, Theorem};
use crate::theory::Claim;

/// What to state.
pub struct Goal<'g> {
    pub name: String,
    pub proof: Theorem,
    /// How many hypotheses stand before its `|-`.
    pub antecedents: usize,
    /// Those of a rule, which are axioms of its instance.
    pub premises: &'g [Theorem],
}

/// What a theorem may draw on besides its hypotheses.
pub struct Background<'b, 't> {
    pub axioms: &'b Axioms<'t>,
    pub conditions: &'b FxHashMap<Theorem, Condition<'t>>,
    /// In an auxiliary theory, which has no standard frame, the lemma for each fact about numbers.
    pub number_facts: &'b FxHashMap<Theorem, Term>,
}

/// The hypotheses of a statement, once they have names.
struct Assumed<'c, 't> {
    axioms: FxHashMap<Theorem, (Hypothesis<'c, 't>, Term)>,
    distinct: BTreeMap<Sort, (Vec<Symbol>, Term)>,
    scope: Vec<(Name, Term)>,
}

impl<'t> Home<'_, 't> {
    /// That a step is valid in the setting, from the same of each of its assumptions.
    pub fn derived(&mut self, step: Theorem, mut leaf: impl FnMut(&mut Self, Theorem) -> Term) -> Term {
        let assumptions = self.links.derivations.assumptions(step);
        let proofs: FxHashMap<Theorem, Term> = assumptions.into_iter().map(|each| (each, leaf(self, each))).collect();
        let (frame, functional) = (read("frame_in", [setting()]), read("functional_in", [setting()]));
        self.links.derivations.validity(step, frame, functional, |each| proofs[&each].clone().on_new_line(6))
    }

    /// Lets the theory's own theorems share settings.
    pub fn expect_theorems(&mut self) {
        for (_, claim) in own_claims(self.theory) {
            if let &Claim::Theorem { proof, .. } = claim {
                let steps = self.links.derivations.assumptions(proof).into_iter().chain([proof]);
                self.parameters.expect(steps.map(|step| self.theory.kernel.statement(step)));
            }
        }
    }

    /// `None` if it is too large.
    pub fn theorem(&mut self, shared: &mut Shared, background: &Background, goal: Goal) -> Option<PlainTheorem> {
        let (theory, kernel) = (self.theory, &self.theory.kernel);
        let assumptions = self.links.derivations.assumptions(goal.proof);
        let is_hypothesis = |step: &Theorem| {
            let is_listed = matches!(kernel.step(*step).rule, Rule::Axiom(_));
            is_listed && background.axioms.numeric(*step).is_none() && !goal.premises.contains(step)
        };
        let axioms: Vec<Theorem> = assumptions.iter().copied().filter(is_hypothesis).collect();
        let distinct = distinct_constants(theory, &assumptions);
        let formulas = axioms.iter().chain(goal.premises).chain([&goal.proof]).map(|&step| kernel.statement(step));
        let more =
            axioms.len() + goal.premises.len() + goal.antecedents + distinct.values().map(Vec::len).sum::<usize>();
        if is_too_large(theory, formulas, more) {
            return None;
        }

        let mut hypotheses = Vec::new();
        for &axiom in axioms.iter().chain(goal.premises) {
            let formula = kernel.statement(axiom);
            let how = if goal.premises.contains(&axiom) { Premises::Whole } else { premises_of_axiom(theory, formula) };
            let (claim, condition) = (self.reader.claim(formula, how), background.conditions.get(&axiom));
            shared.wording.define_all(theory, self.numbers, &claim.body());
            hypotheses.push(Hypothesis { axiom, claim, condition });
        }
        let how = if goal.antecedents > 1 { Premises::Curried } else { Premises::Whole };
        let claim = self.reader.claim(kernel.statement(goal.proof), how);
        shared.wording.define_all(theory, self.numbers, &claim.body());

        let mut shown = claim.closed(theory).names(theory);
        shown.extend(hypotheses.iter().flat_map(|hypothesis| hypothesis.shown(theory)));
        shown.extend(distinct.values().flatten().map(|&constant| Name::Symbol(constant)));
        let variables = claim.declared_variables(theory);
        let parameters = with_elements(theory, self.numbers, &with_sorts(theory, shown), &variables);
        let mut vocabulary = parameters.clone();
        vocabulary.extend(hypotheses.iter().flat_map(|hypothesis| hypothesis.needed(theory)));

        let mut naming = Naming::new(&shared.wording, theory, self.numbers);
        let mut binders = naming.binders(&parameters);
        let mut assumed = Assumed { axioms: FxHashMap::default(), distinct: BTreeMap::new(), scope: Vec::new() };
        for (sort, constants) in distinct {
            let name = naming.hypothesis(&format!("distinct_{}", kernel.signature.sort_name(sort)));
            binders.push(name.clone().typed(naming.term(&all_different(&constants))));
            assumed.distinct.insert(sort, (constants, name));
        }
        for hypothesis in hypotheses {
            let statement = hypothesis.written(&mut naming, theory);
            let name = naming.hypothesis(background.axioms.name(hypothesis.axiom));
            binders.push(name.clone().typed(statement));
            assumed.axioms.insert(hypothesis.axiom, (hypothesis, name));
        }
        binders.extend(naming.binders(&variables));
        let statement = naming.term(&claim.body());
        let in_scope =
            |names: &[Name]| Vec::from_iter(names.iter().filter_map(|&name| Some((name, naming.get(name)?))));
        let variables = in_scope(&variables);
        assumed.scope = [in_scope(&parameters), variables.clone()].concat();

        let validity = self.derived(goal.proof, |home, leaf| home.assumption(shared, background, &assumed, leaf));
        let proof = self.links.instance(&claim, validity, &variables);
        let proof = self.enclose(shared, &vocabulary, &assumed.scope, proof);
        Some(PlainTheorem { name: goal.name, comment: None, binders, statement, proof })
    }

    /// That one of a proof's assumptions is valid in the setting.
    fn assumption(&mut self, shared: &Shared, background: &Background, assumed: &Assumed, step: Theorem) -> Term {
        let formula = self.theory.kernel.statement(step);
        if let Some((hypothesis, name)) = assumed.axioms.get(&step) {
            let proof = match hypothesis.condition {
                Some(condition) => {
                    let arguments = self.arguments(&shared.wording, &condition.parameters, &assumed.scope);
                    read("back", [Term::name(condition.theorem.as_str()).apply(arguments), name.clone()])
                }
                None => name.clone(),
            };
            return self.links.validity(&hypothesis.claim, proof);
        }
        if let Rule::Distinct { c, d, .. } = self.theory.kernel.step(step).rule {
            let (constants, name) = &assumed.distinct[&self.theory.kernel.signature.symbol(c).sort];
            let all_different = if constants.len() == 2 { read("two_apart", [name.clone()]) } else { name.clone() };
            let [m, n] = [c, d].map(|constant| Term::index(constants.partition_point(|&other| other < constant)));
            let some = self.arguments(&shared.wording, &[Name::Symbol(c)], &assumed.scope).remove(0);
            let proof = read("listed_apart", [all_different, m, n, some, read("by_computation", [])]);
            let claim = Reader::new(self.theory, None, self.numbers).claim(formula, Premises::Whole);
            return self.links.validity(&claim, proof);
        }
        match background.number_facts.get(&step) {
            Some(lemma) => {
                let claim = self.reader.claim(formula, Premises::Whole);
                self.links.validity(&claim, lemma.clone())
            }
            None => self.carried(background.axioms, step),
        }
    }

    /// That a fact about numbers is valid in the setting, since it is on the standard frame.
    fn carried(&mut self, axioms: &Axioms, fact: Theorem) -> Term {
        let position = axioms.numeric(fact).expect("any other assumption is a hypothesis");
        let valid = Term::name(format!("Standard.axiom_{position}_valid")).apply([Term::name("Standard._some_own")]);
        let formula = self.links.formula(self.theory.kernel.statement(fact));
        of_numbers("across").apply([self.bridge(), formula, read("by_computation", []), valid])
    }

    /// Declares the plain statement of a fact about numbers, for another home to use.
    pub fn number_fact(&mut self, shared: &mut Shared, axioms: &Axioms, fact: Theorem) -> Term {
        let claim = self.reader.claim(self.theory.kernel.statement(fact), Premises::Whole);
        let closed: Plain = claim.closed(self.theory);
        shared.wording.define_all(self.theory, self.numbers, &closed);
        let mut naming = Naming::new(&shared.wording, self.theory, self.numbers);
        naming.module = shared.wording.definitions_module();
        let statement = naming.term(&closed);

        let (binders, variables) = introduced(claim.variables(self.theory));
        let validity = self.carried(axioms, fact);
        let proof = self.links.instance(&claim, validity, &variables);
        let proof = LAMBDA.of(binders, self.enclose(shared, &[], &variables, proof));
        let name = format!("_fact_{}", shared.lemmas.len() + 1);
        let lemma = PlainTheorem { name: name.clone(), comment: None, binders: Vec::new(), statement, proof };
        shared.lemmas.push((shared.subject, Piece::Theorem(lemma)));
        Term::name(format!("{LEMMAS_MODULE}.{name}"))
    }
}
