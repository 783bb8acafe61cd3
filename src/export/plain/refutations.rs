//! The plain statement of a refutation: there are types and relations that meet all the axioms and falsify the claim.
//!
//! They are those of the countermodel. That is finite, so the sorts of `nat` are types like any others here.

use super::conditions::Condition;
use super::hypotheses::{Hypothesis, all_different, is_too_large, premises_of_axiom};
use super::inhabitants::with_elements;
use super::links::{introduced, numbered, read, setting, values, witness};
use super::naming::Naming;
use super::pieces::PlainTheorem;
use super::reader::{Premises, Reading, Step};
use super::settings::{Home, Shared};
use super::statement::{Name, with_sorts};
use super::theorems::Background;
use crate::export::models::countermodel_module;
use crate::export::term::notation::{AND, EXISTS, LAMBDA, NOT};
use crate::export::term::{Evidence, Term};
use crate::kernel::{Sort, Symbol};
use crate::theory::Vocabulary;
use crate::theory::arithmetic::Numbers;

impl Home<'_, '_> {
    /// `None` if it is too large.
    pub fn refutation(&mut self, shared: &mut Shared, background: &Background, refuted: usize) -> Option<PlainTheorem> {
        let (theory, kernel) = (self.theory, &self.theory.kernel);
        let formula = theory.refuted[refuted].countermodel.formula;
        let names = &self.links.encoder().names;
        let mut distinct: Vec<(Sort, Vec<Symbol>)> =
            kernel.signature.sorts().map(|sort| (sort, names.constants(sort).distinct.clone())).collect();
        distinct.retain(|(_, constants)| constants.len() > 1);
        let constants: Vec<Symbol> = distinct.iter().flat_map(|(_, constants)| constants.clone()).collect();
        let formulas = kernel.axioms().iter().map(|&axiom| kernel.statement(axiom)).chain([formula]);
        if is_too_large(theory, formulas, kernel.axioms().len() + constants.len()) {
            return None;
        }

        let hypotheses = self.all_axioms(shared, background);
        let claim = self.reader.claim(formula, Premises::Whole);
        shared.wording.define_all(theory, None, &claim.body());
        let mut shown = claim.closed(theory).names(theory);
        shown.extend(hypotheses.iter().flat_map(|hypothesis| hypothesis.shown(theory)));
        shown.extend(constants.into_iter().map(Name::Symbol));
        let variables = claim.declared_variables(theory);
        let parameters = with_elements(theory, None, &with_sorts(theory, shown), &variables);

        let mut naming = Naming::new(&shared.wording, theory, None);
        let binders = naming.binders(&parameters);
        let mut conjuncts: Vec<Term> = distinct.iter().map(|(_, each)| naming.term(&all_different(each))).collect();
        conjuncts.extend(hypotheses.iter().map(|hypothesis| hypothesis.written(&mut naming, theory)));
        let falsified = EXISTS.of(naming.binders(&variables), NOT.of(naming.term(&claim.body())));
        let statement =
            EXISTS.of(binders, conjuncts.into_iter().rev().fold(falsified, |rest, each| AND.of(each, rest)));

        let module = countermodel_module(refuted);
        let of_model = |name: &str| Term::name(format!("{module}.{name}"));
        // Coq copies the rest of the statement for each witness, so there they get short names.
        let (mut lets, mut evidence) = (Vec::new(), Vec::new());
        for (at, name) in parameters.into_iter().enumerate() {
            lets.push((numbered("v", at), self.witness(name)));
            evidence.push(Evidence::Witness(Term::per_kernel(self.witness(name), numbered("v", at))));
        }
        evidence.extend(distinct.iter().map(|(sort, each)| Evidence::Conjunct(self.apart(&of_model, *sort, each))));
        for (position, hypothesis) in hypotheses.iter().enumerate() {
            evidence.push(Evidence::Conjunct(self.met(hypothesis, of_model(&format!("valid_{}", position + 1)))));
        }
        let (world, falsity) = (Term::name("_w"), Term::name("_h"));
        let value = |name| if let Name::Symbol(symbol) = name { self.links.value(symbol) } else { world.clone() };
        evidence.extend(variables.into_iter().map(value).map(Evidence::Witness));
        let proof = Term::by_evidence(evidence, falsity.clone());

        // A claim about every world fails at one of them.
        let (lemma, reading, binders) = match (claim.steps.first(), &claim.reading) {
            (Some(Step::Forall(_)), Reading::Rule(_, inner)) => (
                "counterexample_at",
                self.links.reading("reading", claim.sort, &inner[0]),
                vec![values(), world, falsity],
            ),
            _ => ("counterexample", self.links.reading("claim", claim.sort, &claim.reading), vec![values(), falsity]),
        };
        let arguments = [setting(), self.links.sort(claim.sort), reading, of_model("not_valid")];
        let proof = witness(lemma, arguments).apply([LAMBDA.of(binders, proof)]);
        let proof = Term::per_kernel(proof.clone(), Term::with_lets(lets, proof));
        let proof = self.enclose_in(shared, [of_model("F"), of_model("has_functions")], proof);
        let name = self.links.encoder().names.refuted(refuted);
        Some(PlainTheorem { name, comment: None, binders: Vec::new(), statement, proof })
    }

    /// In the order of Λ.
    fn all_axioms<'b, 't>(&mut self, shared: &mut Shared, background: &Background<'b, 't>) -> Vec<Hypothesis<'b, 't>> {
        let (theory, mut hypotheses) = (self.theory, Vec::new());
        for &axiom in theory.kernel.axioms() {
            let formula = theory.kernel.statement(axiom);
            let claim = self.reader.claim(formula, premises_of_axiom(theory, formula));
            shared.wording.define_all(theory, None, &claim.body());
            // The theorem about a condition has the true numbers.
            let sorts = Vocabulary::of(&theory.kernel, [formula]).sorts;
            let has_numbers =
                Numbers::of(theory).is_some_and(|numbers| sorts.iter().any(|&sort| numbers.has_sort(sort)));
            let condition = background.conditions.get(&axiom).filter(|_| !has_numbers);
            hypotheses.push(Hypothesis { axiom, claim, condition });
        }
        hypotheses
    }

    /// That the countermodel meets the hypothesis, from a proof that its axiom is valid there.
    pub fn met(&mut self, hypothesis: &Hypothesis, validity: Term) -> Term {
        let (binders, variables) = introduced(hypothesis.claim.variables(self.theory));
        let proof = LAMBDA.of(binders, self.links.instance(&hypothesis.claim, validity, &variables));
        let Some(condition) = hypothesis.condition else { return proof };
        read("forth", [self.defines_in_setting("", condition), proof])
    }

    /// That the axiom defines its condition, of the setting's own types and relations. `module` is where that is proved.
    pub fn defines_in_setting(&mut self, module: &str, condition: &Condition) -> Term {
        let arguments: Vec<Term> = condition.parameters.iter().map(|&name| self.witness(name)).collect();
        Term::name(format!("{module}{}", condition.theorem)).apply(arguments)
    }

    fn apart(&mut self, of_model: &impl Fn(&str) -> Term, sort: Sort, constants: &[Symbol]) -> Term {
        let list = Term::list(Vec::from_iter(constants.iter().map(|&constant| self.links.symbol(constant))));
        let evident = read("by_computation", []);
        let in_the_kernel =
            Term::per_kernel(Term::name("(by decide +kernel)"), Term::name("ltac:(vm_compute; reflexivity)"));
        let all = witness("all_apart", [setting(), of_model("validates"), self.links.sort(sort), list, in_the_kernel]);
        match constants {
            &[first, _] => {
                read("listed_apart", [all, Term::index(0), Term::index(1), self.witness(Name::Symbol(first)), evident])
            }
            _ => all,
        }
    }
}
