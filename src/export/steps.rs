//! The kernel's steps as proof terms: one lemma of the library for each rule.

use rustc_hash::FxHashSet;

use super::Context;
use super::arguments::LACKS;
use super::substitution::Value;
use super::term::Term;
use crate::kernel::{Formula, Node, Place, Rule, Symbol, Theorem};

impl Context<'_> {
    /// Counts what the steps behind these theorems have in common, so that it is proved only once.
    pub(super) fn survey(&mut self, mut pending: Vec<Theorem>) {
        let (kernel, mut seen) = (self.kernel, FxHashSet::default());
        while let Some(theorem) = pending.pop() {
            if !seen.insert(theorem) {
                continue;
            }
            let rule = &kernel.step(theorem).rule;
            pending.extend(rule.premises());
            match *rule {
                Rule::Apply { rule, .. } => pending.push(kernel.rule(rule).conclusion),
                Rule::Subst { premise, .. } => *self.known.citations.entry(premise).or_default() += 1,
                Rule::Pl { ref premises, goal, ref refutation } => self.count_schema(premises, goal, refutation),
                _ => {}
            }
        }
    }

    /// The proof of a step. Those it rests on are built first, in order, so nothing recurses deeply.
    pub(super) fn step_term(&mut self, theorem: Theorem) -> Term {
        let (mut pending, mut missing) = (vec![theorem], std::collections::BTreeSet::new());
        while let Some(next) = pending.pop() {
            if !self.known.steps.contains_key(&next) && missing.insert(next) {
                pending.extend(self.kernel.step(next).rule.premises());
            }
        }
        for step in missing {
            let proof = self.step(step);
            self.known.steps.insert(step, proof);
        }
        self.known.steps[&theorem]
    }

    fn step(&mut self, theorem: Theorem) -> Term {
        let (kernel, conclusion) = (self.kernel, self.kernel.statement(theorem));
        let hole = self.terms.word("_");
        let (lemma, args) = match kernel.step(theorem).rule {
            Rule::Axiom(position) => return self.listed(position, conclusion),
            Rule::Premise(_) => return self.premise(conclusion),
            Rule::Apply { rule, ref values, ref premises } => return self.applied(rule, values, premises, conclusion),
            Rule::Pl { ref premises, goal, ref refutation } => return self.propositional(premises, goal, refutation),
            Rule::Subst { premise, ref by } => return self.substituted(premise, by, conclusion),
            Rule::Distinct { sort, c, d } => {
                let (sorts, evident) = ([sort, kernel.signature.symbol(c).sort], self.terms.evident());
                let [sort, own] = sorts.map(|sort| self.sort_term(sort));
                let [c, d] = [c, d].map(|constant| {
                    let number = self.number_term(constant);
                    self.terms.inline("Declared", &[number, evident])
                });
                ("step_Distinct Spec.Th", vec![sort, own, evident, c, d, evident])
            }

            Rule::K { ref place, a, b } => {
                let [op, place] = self.place_terms(place);
                ("@by_K Spec.Sg Spec.Λ _ _ _", vec![op, place, self.formula_term(a), self.formula_term(b)])
            }
            Rule::Dual { op, ref args } => {
                ("@by_Dual Spec.Sg Spec.Λ _ _", vec![self.terms.word(&self.op(op)), self.args_term(args)])
            }
            Rule::Mp { minor, major } => ("step_MP", vec![self.step_term(major), self.step_term(minor)]),
            Rule::Ug { ref place, premise } => {
                let [op, place] = self.place_terms(place);
                ("step_UG Spec.Λ", vec![op, place, self.step_term(premise)])
            }

            Rule::KAt { sort, j, a, b } => {
                let (sort, j) = (self.sort_term(sort), self.name_term(j));
                ("@by_KAt Spec.Sg Spec.Λ", vec![sort, hole, j, self.formula_term(a), self.formula_term(b)])
            }
            Rule::Agree { sort, k, j, a } => {
                let (sort, k, j) = (self.sort_term(sort), self.name_term(k), self.name_term(j));
                ("@by_Agree Spec.Sg Spec.Λ", vec![sort, hole, hole, k, j, self.formula_term(a)])
            }
            Rule::SelfDual { sort, j, a } => (
                "@by_SelfDual Spec.Sg Spec.Λ",
                vec![self.sort_term(sort), hole, self.name_term(j), self.formula_term(a)],
            ),
            Rule::Intro { j, a } => ("@by_Intro Spec.Sg Spec.Λ _", vec![self.name_term(j), self.formula_term(a)]),
            Rule::Back { ref place, j, a } => {
                let [op, place] = self.place_terms(place);
                ("@by_Back Spec.Sg Spec.Λ _ _ _ _", vec![op, place, self.name_term(j), self.formula_term(a)])
            }
            Rule::Ref { sort, j } => ("@by_Ref Spec.Sg Spec.Λ", vec![self.sort_term(sort), hole, self.name_term(j)]),
            Rule::Broadcast { sort, premise } => {
                ("step_Broadcast Spec.Λ", vec![self.sort_term(sort), self.step_term(premise)])
            }
            Rule::GenAt { sort, j, premise } => {
                ("step_GenAt Spec.Λ", vec![self.sort_term(sort), self.name_term(j), self.step_term(premise)])
            }
            Rule::NameAt { premise } => {
                let at = kernel.statement(premise);
                let (j, _) = self.under_at(at);
                let (sort, nominal, a) =
                    (self.sort_term(kernel.sort(at)), self.symbol_term(j), self.formula_term(conclusion));
                ("step_NameAt Spec.Λ", vec![sort, nominal, a, self.lacks(conclusion, Some(j)), self.step_term(premise)])
            }
            Rule::Paste { premise, index } => ("step_Paste Spec.Λ", self.paste(premise, index, conclusion)),

            Rule::Q1 { x, a, b } => {
                let lacks = self.lacks(a, Some(x));
                ("step_Q1 Spec.Λ", vec![self.symbol_term(x), self.formula_term(a), self.formula_term(b), lacks])
            }
            Rule::Q2 { x, a, term } => ("step_Q2 Spec.Th", self.instance(x, a, term, conclusion)),
            Rule::Name { x } => ("@by_Name Spec.Sg Spec.Λ _", vec![self.symbol_term(x)]),
            Rule::Barcan { x, ref place, a } => {
                let others = place.args.iter().enumerate().map(|(at, &arg)| match at == place.index {
                    true => self.bot_lacks(kernel.sort(a), Some(x)),
                    false => self.lacks(arg, Some(x)),
                });
                let others: Vec<Term> = others.collect();
                let ([op, place], lack) = (self.place_terms(place), self.all_arguments(&LACKS, &others));
                ("step_Barcan Spec.Λ", vec![self.symbol_term(x), op, place, self.formula_term(a), lack])
            }
            Rule::BarcanAt { sort, x, j, a } => {
                let (sort, x, j) = (self.sort_term(sort), self.symbol_term(x), self.name_term(j));
                ("@by_BarcanAt Spec.Sg Spec.Λ", vec![sort, hole, hole, x, j, self.formula_term(a)])
            }
            Rule::NomX { sort, k, j, x } => {
                let (sort, x) = (self.sort_term(sort), self.symbol_term(x));
                ("@by_NomX Spec.Sg Spec.Λ", vec![sort, hole, x, self.name_term(k), self.name_term(j)])
            }
            Rule::Gen { x, premise } => ("step_Gen Spec.Λ", vec![self.symbol_term(x), self.step_term(premise)]),
            Rule::GenNom { x, a, j, premise } => {
                let named = kernel.statement(premise);
                let mut args = vec![self.symbol_term(x), self.symbol_term(j), self.formula_term(a)];
                args.extend([self.formula_term(named), self.lacks(a, Some(j))]);
                args.extend([self.one_variable(x, Value::Symbol(j), a, named), self.step_term(premise)]);
                ("step_GenNom Spec.Λ", args)
            }
        };
        let statement = self.derivable(conclusion);
        self.terms.proof(lemma, &args, statement)
    }

    fn under_at(&self, formula: Formula) -> (Symbol, Formula) {
        let Node::At(j, a) = self.kernel.node(formula) else { unreachable!("the kernel checks the shape of a step") };
        (j, a)
    }

    fn sides(&self, implication: Formula) -> (Formula, Formula) {
        self.kernel.as_implies(implication).expect("the kernel checks the shape of a step")
    }

    fn paste(&mut self, premise: Theorem, index: usize, conclusion: Formula) -> Vec<Term> {
        let kernel = self.kernel;
        let (both, b) = self.sides(kernel.statement(premise));
        let (reached, holds) = kernel.as_and(both).expect("the kernel checks the shape of a step");
        let ((j, app), (k, a)) = (self.under_at(reached), self.under_at(holds));
        let Node::App(op) = kernel.node(app) else { unreachable!("the kernel checks the shape of a step") };
        let [op, place] = self.place_terms(&Place { op, args: kernel.args(app).into(), index });
        let mut args = vec![self.name_term(j), op, place, self.symbol_term(k), self.formula_term(a)];
        args.extend([self.formula_term(b), self.lacks(conclusion, Some(k)), self.step_term(premise)]);
        args
    }

    fn instance(&mut self, x: Symbol, a: Formula, term: Formula, conclusion: Formula) -> Vec<Term> {
        let (_, instance) = self.sides(conclusion);
        // A term that is put nowhere could bring in parameters that the step is free of.
        let value = if instance == a && self.kernel.is_term(term) { Value::Symbol(x) } else { Value::Formula(term) };
        let mut args = vec![self.symbol_term(x), value.term(self), self.formula_term(a), self.formula_term(instance)];
        args.extend([value.is_term(self), self.one_variable(x, value, a, instance)]);
        args
    }
}
