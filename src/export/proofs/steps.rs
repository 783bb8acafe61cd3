//! The kernel's steps as proof terms: one lemma of the library for each rule.

use std::collections::BTreeSet;

use rustc_hash::FxHashMap;

use super::conditions::{Replacement, SideConditions, Sought, bot_lacks};
use super::contexts::{Contexts, Setting};
use super::graph::TermId;
use super::instantiation::VariableSubstitution;
use super::judgements::LACKS;
use super::propositional::{PropositionalStep, StepSchemas};
use super::rules::{self, RuleApplication};
use super::substitution::{SubstitutionStep, Substitutions};
use super::support::{Roots, Supports};
use super::{AxiomList, Encoder};
use crate::export::names::SpecNames;
use crate::export::term::Term;
use crate::kernel::{Formula, Kernel, Node, Place, Rule, RuleId, Symbol, Theorem, deep};
use crate::theory::Theory;

const CHECKED_SHAPE: &str = "the kernel checks the shape of a step";

/// The proofs that a certificate has so far. Each step is proved once, and only if something asks for it.
pub struct Derivations<'t> {
    pub encoder: Encoder<'t>,
    pub axioms: AxiomList,
    pub(super) contexts: Contexts,
    conditions: SideConditions,
    schemas: StepSchemas,
    substitutions: Substitutions,
    proofs: FxHashMap<Theorem, TermId>,
}

impl<'t> Derivations<'t> {
    /// Only the roots can be asked for, since what a proof may assume depends on every root that reaches it.
    pub fn new(theory: &'t Theory, mut names: SpecNames, roots: &Roots) -> Self {
        let (supports, steps) = Supports::of(&theory.kernel, roots);
        let mut derivations = Self {
            axioms: AxiomList::new(&mut names),
            encoder: Encoder::new(theory, names),
            contexts: Contexts::new(supports),
            conditions: SideConditions::default(),
            schemas: StepSchemas::default(),
            substitutions: Substitutions::default(),
            proofs: FxHashMap::default(),
        };
        derivations.survey(&steps);
        derivations
    }

    /// Counts what the steps have in common, so that it is proved only once.
    fn survey(&mut self, steps: &[Theorem]) {
        let kernel = self.encoder.kernel;
        for &step in steps {
            match kernel.step(step).rule {
                Rule::Subst { premise, .. } => self.substitutions.count(premise),
                Rule::Pl { ref premises, goal, ref refutation } => {
                    self.schemas.count(&mut self.encoder, PropositionalStep { premises, goal, refutation });
                }
                _ => {}
            }
        }
    }

    /// The name of a proof that the listed axioms are pure.
    pub fn declared_purity(&mut self) -> String {
        let proof = self.axioms.purity(&mut self.encoder, &mut self.conditions);
        self.encoder.declared(proof)
    }

    /// A proof, by its name, that the formula has no prop.
    pub fn declared_lack_of_props(&mut self, formula: Formula) -> Term {
        let proof = self.conditions.lacks(&mut self.encoder, formula, Sought::AnyProp);
        Term::name(self.encoder.declared(proof))
    }

    /// The steps that it cites are proved first, in order, so nothing recurses deeply. The steps inside a derived rule
    /// are not among them: those need the rule's conditions in scope.
    pub(super) fn proof(&mut self, theorem: Theorem) -> TermId {
        let (mut pending, mut missing) = (vec![theorem], BTreeSet::new());
        while let Some(next) = pending.pop() {
            let supports = &self.contexts.supports;
            if !self.proofs.contains_key(&next) && missing.insert(next) && !supports.is_assumption(next) {
                let cited = self.encoder.kernel.step(next).rule.premises();
                pending.extend(cited.filter(|&premise| !supports.is_assumption(premise)));
            }
        }
        for step in missing {
            let proof = self.step(step);
            self.proofs.insert(step, proof);
        }
        self.proofs[&theorem]
    }

    /// The proof of a derived rule's conclusion, over its variables and for any Λ.
    pub(super) fn rule_body(&mut self, rule: RuleId) -> TermId {
        let conclusion = self.encoder.kernel.rule(rule).conclusion;
        let (outer, axioms) = (self.conditions.scope.replace(rule), self.encoder.axioms);
        if !self.contexts.supports.is_assumption(conclusion) {
            deep(|| self.proof(conclusion));
        }
        let setting = Setting { is_open: true, ..self.contexts.setting(&self.encoder, conclusion) };
        self.contexts.enter(&mut self.encoder, setting);
        let body = self.cite(conclusion, setting);
        (self.conditions.scope, self.encoder.axioms) = (outer, axioms);
        body
    }

    /// The proof of an assumption, or of a step that has one already, in the setting that was entered last.
    fn cite(&mut self, cited: Theorem, setting: Setting) -> TermId {
        if self.contexts.supports.is_assumption(cited) {
            self.contexts.assumption(&mut self.encoder, cited, setting)
        } else {
            self.contexts.carried_over(&mut self.encoder, cited, self.proofs[&cited], setting)
        }
    }

    /// The steps that it cites have their proofs.
    fn step(&mut self, theorem: Theorem) -> TermId {
        let (kernel, setting) = (self.encoder.kernel, self.contexts.setting(&self.encoder, theorem));
        self.contexts.enter(&mut self.encoder, setting);
        if self.contexts.supports.is_assumption(theorem) {
            return self.cite(theorem, setting);
        }
        let (rule, conclusion) = (&kernel.step(theorem).rule, kernel.statement(theorem));
        let (axioms, hole) = (self.encoder.axioms.members, self.encoder.graph.word("_"));
        let cited: Vec<TermId> = rule.premises().map(|premise| self.cite(premise, setting)).collect();
        let (encoder, conditions) = (&mut self.encoder, &mut self.conditions);
        let (lemma, args) = match *rule {
            Rule::Axiom(_) | Rule::Distinct { .. } => unreachable!("a member of Λ is an assumption"),
            Rule::Premise(_) => return rules::premise(encoder, conclusion),
            Rule::Apply { rule, ref values, ref premises } => {
                let (body, rule) = (self.rule_body(rule), kernel.rule(rule));
                let crossing = self.contexts.crossing(&mut self.encoder, rule.conclusion, setting);
                let application = RuleApplication { rule, body, crossing, values, premises, conclusion };
                return application.prove(&mut self.encoder, &mut self.conditions, &cited);
            }
            Rule::Pl { ref premises, goal, ref refutation } => {
                return self.schemas.prove(encoder, PropositionalStep { premises, goal, refutation }, &cited);
            }
            Rule::Subst { premise, ref by } => {
                let step = SubstitutionStep { premise, premise_proof: cited[0], by, conclusion };
                return self.substitutions.prove(encoder, conditions, &step);
            }

            Rule::K { ref place, a, b } => {
                let [op, place] = encoder.place(place);
                ("@by_K Spec.Sg", vec![axioms, hole, hole, hole, op, place, encoder.formula(a), encoder.formula(b)])
            }
            Rule::Dual { op, ref args } => {
                ("@by_Dual Spec.Sg", vec![axioms, hole, hole, encoder.op(op), encoder.arguments(args)])
            }
            Rule::Mp { .. } => ("step_MP", vec![cited[1], cited[0]]),
            Rule::Ug { ref place, .. } => {
                let [op, place] = encoder.place(place);
                ("step_UG", vec![axioms, op, place, cited[0]])
            }

            Rule::KAt { sort, j, a, b } => {
                let args =
                    vec![axioms, encoder.sort(sort), hole, encoder.name(j), encoder.formula(a), encoder.formula(b)];
                ("@by_KAt Spec.Sg", args)
            }
            Rule::Agree { sort, k, j, a } => {
                let args =
                    vec![axioms, encoder.sort(sort), hole, hole, encoder.name(k), encoder.name(j), encoder.formula(a)];
                ("@by_Agree Spec.Sg", args)
            }
            Rule::SelfDual { sort, j, a } => {
                ("@by_SelfDual Spec.Sg", vec![axioms, encoder.sort(sort), hole, encoder.name(j), encoder.formula(a)])
            }
            Rule::Intro { j, a } => ("@by_Intro Spec.Sg", vec![axioms, hole, encoder.name(j), encoder.formula(a)]),
            Rule::Back { ref place, j, a } => {
                let [op, place] = encoder.place(place);
                (
                    "@by_Back Spec.Sg",
                    vec![axioms, hole, hole, hole, hole, op, place, encoder.name(j), encoder.formula(a)],
                )
            }
            Rule::Ref { sort, j } => ("@by_Ref Spec.Sg", vec![axioms, encoder.sort(sort), hole, encoder.name(j)]),
            Rule::Broadcast { sort, .. } => ("step_Broadcast", vec![axioms, encoder.sort(sort), cited[0]]),
            Rule::GenAt { sort, j, .. } => ("step_GenAt", vec![axioms, encoder.sort(sort), encoder.name(j), cited[0]]),
            Rule::NameAt { premise } => {
                let named = kernel.statement(premise);
                let (j, _) = under_at(kernel, named);
                let mut args =
                    vec![axioms, encoder.sort(kernel.sort(named)), encoder.symbol(j), encoder.formula(conclusion)];
                args.extend([conditions.lacks(encoder, conclusion, Sought::Symbol(j)), cited[0]]);
                ("step_NameAt", args)
            }
            Rule::Paste { premise, index } => {
                let Pasted { j, place, k, a, b } = Pasted::of(kernel, kernel.statement(premise), index);
                let [op, place] = encoder.place(&place);
                let mut args =
                    vec![axioms, encoder.name(j), op, place, encoder.symbol(k), encoder.formula(a), encoder.formula(b)];
                args.extend([conditions.lacks(encoder, conclusion, Sought::Symbol(k)), cited[0]]);
                ("step_Paste", args)
            }

            Rule::Q1 { x, a, b } => {
                let lacks = conditions.lacks(encoder, a, Sought::Symbol(x));
                ("step_Q1", vec![axioms, encoder.symbol(x), encoder.formula(a), encoder.formula(b), lacks])
            }
            Rule::Q2 { x, a, term } => {
                let (_, instance) = kernel.as_implies(conclusion).expect(CHECKED_SHAPE);
                // A term that is put nowhere could bring in parameters that the step is free of.
                let is_unused = instance == a && kernel.is_term(term);
                let value = if is_unused { Replacement::Symbol(x) } else { Replacement::Formula(term) };
                let mut args = vec![
                    encoder.axioms.term_scheme,
                    encoder.symbol(x),
                    value.term(encoder),
                    encoder.formula(a),
                    encoder.formula(instance),
                ];
                args.push(conditions.replacement_is_term(encoder, value));
                args.push(VariableSubstitution::new(encoder, conditions, x, value).becomes(a, instance));
                ("generic_Q2", args)
            }
            Rule::Name { x } => ("@by_Name Spec.Sg", vec![axioms, hole, encoder.symbol(x)]),
            Rule::Barcan { x, ref place, a } => {
                let mut each_lacks = Vec::new();
                for (at, &arg) in place.args.iter().enumerate() {
                    each_lacks.push(if at == place.index {
                        bot_lacks(encoder, kernel.sort(a), Sought::Symbol(x))
                    } else {
                        conditions.lacks(encoder, arg, Sought::Symbol(x))
                    });
                }
                let [op, place] = encoder.place(place);
                let all_lack = LACKS.of_list(&mut encoder.graph, &each_lacks);
                ("step_Barcan", vec![axioms, encoder.symbol(x), op, place, encoder.formula(a), all_lack])
            }
            Rule::BarcanAt { sort, x, j, a } => {
                let args = vec![
                    axioms,
                    encoder.sort(sort),
                    hole,
                    hole,
                    encoder.symbol(x),
                    encoder.name(j),
                    encoder.formula(a),
                ];
                ("@by_BarcanAt Spec.Sg", args)
            }
            Rule::NomX { sort, k, j, x } => {
                let args = vec![axioms, encoder.sort(sort), hole, encoder.symbol(x), encoder.name(k), encoder.name(j)];
                ("@by_NomX Spec.Sg", args)
            }
            Rule::Gen { x, .. } => ("step_Gen", vec![axioms, encoder.symbol(x), cited[0]]),
            Rule::GenNom { x, a, j, premise } => {
                let named = kernel.statement(premise);
                let mut args =
                    vec![axioms, encoder.symbol(x), encoder.symbol(j), encoder.formula(a), encoder.formula(named)];
                args.push(conditions.lacks(encoder, a, Sought::Symbol(j)));
                args.push(VariableSubstitution::new(encoder, conditions, x, Replacement::Symbol(j)).becomes(a, named));
                args.push(cited[0]);
                ("step_GenNom", args)
            }
        };
        let statement = encoder.derivable(conclusion);
        encoder.graph.proof(lemma, &args, statement)
    }
}

/// The premise of Paste: `@j f(..k..) /\ @k a -> b`.
struct Pasted {
    j: Symbol,
    place: Place,
    k: Symbol,
    a: Formula,
    b: Formula,
}

impl Pasted {
    fn of(kernel: &Kernel, premise: Formula, index: usize) -> Self {
        let (both, b) = kernel.as_implies(premise).expect(CHECKED_SHAPE);
        let (reaches, holds) = kernel.as_and(both).expect(CHECKED_SHAPE);
        let (j, application) = under_at(kernel, reaches);
        let (k, a) = under_at(kernel, holds);
        let Node::App(op) = kernel.node(application) else { unreachable!("{CHECKED_SHAPE}") };
        Self { j, place: Place { op, args: kernel.args(application).into(), index }, k, a, b }
    }
}

fn under_at(kernel: &Kernel, formula: Formula) -> (Symbol, Formula) {
    let Node::At(j, a) = kernel.node(formula) else { unreachable!("{CHECKED_SHAPE}") };
    (j, a)
}
