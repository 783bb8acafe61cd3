//! Gets one bad step past the Rust kernel for each side condition. Lean and Coq must reject it, and
//! accept a twin that differs only in meeting the condition.

use std::collections::BTreeSet;

use super::{Made, complaints, theorem};
use crate::export::Target;
use crate::kernel::{
    Clause, Formula, Fresh, Kernel, Kind, Logic, Op, OpInfo, Place, Refutation, Rule, RuleId, Sort, Symbol, SymbolInfo,
    Theorem, Violation,
};
use crate::theory::Claim;

type ForgedStep = Result<Theorem, Violation>;
type Forgery = (&'static str, fn(&mut Forge) -> ForgedStep);

/// Each claim is a single step from axioms, over symbols of its own. So no two share a proof, and an
/// error in a claim's lines is an error at that step.
struct Forge {
    kernel: Kernel,
    is_bad: bool,
    sort: Sort,
    other_sort: Sort,
    /// A binary operator.
    f: Op,
}

impl AsMut<Kernel> for Forge {
    fn as_mut(&mut self) -> &mut Kernel {
        &mut self.kernel
    }
}

impl Forge {
    fn new(logic: Logic, is_bad: bool, lenient: bool) -> Self {
        let mut kernel = Kernel::new(logic);
        kernel.lenient = lenient;
        let (sort, other_sort) = (kernel.signature.add_sort("S"), kernel.signature.add_sort("T"));
        let f = OpInfo { name: "f".into(), args: vec![sort, sort], result: sort, functional: false };
        let f = kernel.signature.add_op(f);
        Self { kernel, is_bad, sort, other_sort, f }
    }

    fn pick<T>(&self, good: T, bad: T) -> T {
        if self.is_bad { bad } else { good }
    }

    fn declare(&mut self, info: SymbolInfo) -> (Symbol, Formula) {
        let symbol = self.kernel.signature.add_symbol(info);
        (symbol, self.kernel.atom(symbol))
    }

    fn new_symbol(&mut self, kind: Kind) -> (Symbol, Formula) {
        self.declare(SymbolInfo::new("a", kind, self.sort))
    }

    fn parameter(&mut self, kind: Kind) -> (Symbol, Formula) {
        self.declare(SymbolInfo { parameter: true, ..SymbolInfo::new("A", kind, self.sort) })
    }

    fn prop(&mut self) -> Formula {
        self.new_symbol(Kind::Prop).1
    }

    /// A symbol, and an atom that is that symbol only in the bad twin.
    fn clashing(&mut self, kind: Kind) -> (Symbol, Formula) {
        let ((symbol, same), (_, other)) = (self.new_symbol(kind), self.new_symbol(kind));
        (symbol, self.pick(other, same))
    }

    fn nominal_unless_bad(&mut self) -> Symbol {
        self.new_symbol(self.pick(Kind::Nominal, Kind::Constant)).0
    }

    fn term_unless_bad(&mut self) -> Formula {
        let (_, c) = self.new_symbol(Kind::Constant);
        let op = OpInfo { name: "g".into(), args: vec![self.sort], result: self.sort, functional: !self.is_bad };
        let op = self.kernel.signature.add_op(op);
        self.kernel.app(op, &[c])
    }

    fn given(&mut self, formula: Formula) -> Theorem {
        self.kernel.assume(formula).unwrap()
    }

    fn subst(&mut self, formula: Formula, symbol: Symbol, value: Formula) -> ForgedStep {
        let premise = self.given(formula);
        self.kernel.derive(Rule::Subst { premise, by: [(symbol, value)].into_iter().collect() })
    }

    fn name_at(&mut self, j: Symbol, a: Formula) -> ForgedStep {
        let at = self.kernel.at(self.sort, j, a);
        let premise = self.given(at);
        self.kernel.derive(Rule::NameAt { premise })
    }

    /// From `@j f(sibling, k) /\ @k a -> b`. The part at `clash` is the atom given, and the rest are new.
    fn paste(&mut self, k: Symbol, clash: usize, atom: Formula) -> ForgedStep {
        let mut parts = [self.new_symbol(Kind::Nominal).1, self.prop(), self.prop(), self.prop()];
        parts[clash] = atom;
        let ([j, sibling, a, b], kernel) = (parts, &mut self.kernel);
        let named = kernel.atom(k);
        let app = kernel.app(self.f, &[sibling, named]);
        let (reached, holds) = (kernel.at(self.sort, kernel.as_atom(j).unwrap(), app), kernel.at(self.sort, k, a));
        let both = kernel.and(reached, holds);
        let premise = kernel.implies(both, b);
        let premise = self.given(premise);
        self.kernel.derive(Rule::Paste { premise, index: 1 })
    }

    fn clashing_paste(&mut self, clash: usize) -> ForgedStep {
        let (k, atom) = self.clashing(Kind::Nominal);
        self.paste(k, clash, atom)
    }

    /// From `named \/ rest`, `forall x. x \/ rest`, said to be by the nominal `j`.
    fn gen_nom(&mut self, j: Symbol, named: Formula, rest: Formula) -> ForgedStep {
        let (x, variable) = self.new_symbol(Kind::Variable);
        let (a, instance) = (self.kernel.or(variable, rest), self.kernel.or(named, rest));
        let premise = self.given(instance);
        self.kernel.derive(Rule::GenNom { x, a, j, premise })
    }

    /// `a -> b`, by a refutation that suits `a -> a`.
    fn identity(&mut self, a: Formula, b: Formula) -> ForgedStep {
        let goal = self.kernel.implies(a, b);
        let hints = [Clause::NegatedGoal, Clause::Left(goal), Clause::Right(goal)].into();
        self.kernel.derive(Rule::Pl { premises: [].into(), goal, refutation: Refutation { lemmas: [].into(), hints } })
    }

    /// `p -> p`, by modus ponens from `a -> a`.
    fn detour(&mut self, a: Formula) -> ForgedStep {
        let (minor, p) = (self.identity(a, a)?, self.prop());
        let conclusion = self.kernel.implies(p, p);
        let goal = self.kernel.implies(self.kernel.statement(minor), conclusion);
        let hints = [Clause::NegatedGoal, Clause::Right(goal), Clause::Left(conclusion), Clause::Right(conclusion)];
        let refutation = Refutation { lemmas: [].into(), hints: hints.into() };
        let major = self.kernel.derive(Rule::Pl { premises: [].into(), goal, refutation })?;
        self.kernel.derive(Rule::Mp { minor, major })
    }

    fn rule(
        &mut self,
        parameters: &[Symbol],
        conditions: &[Fresh],
        premises: &[Formula],
        step: impl FnOnce(&[Theorem]) -> Rule,
    ) -> Result<RuleId, Violation> {
        let (mut refusal, fallback) = (None, self.prop());
        let fallback = self.given(fallback);
        let rule = Kernel::derive_rule(self, parameters.into(), conditions.into(), premises.into(), |forge, given| {
            forge.kernel.derive(step(given)).inspect_err(|&violation| refusal = Some(violation)).unwrap_or(fallback)
        });
        refusal.map_or(rule, Err)
    }

    fn apply(&mut self, rule: RuleId, values: &[(Symbol, Formula)], premises: &[Formula]) -> ForgedStep {
        let premises = premises.iter().map(|&premise| self.given(premise)).collect();
        self.kernel.derive(Rule::Apply { rule, values: values.iter().copied().collect(), premises })
    }

    /// Q1 as a derived rule, applied to `value` for its formula and `variable` for its variable.
    fn derived_q1(&mut self, is_conditional: bool, variable: Symbol, value: Formula) -> ForgedStep {
        let ((x, _), (within, a), b) = (self.parameter(Kind::Variable), self.parameter(Kind::Prop), self.prop());
        let conditions = &[Fresh { symbol: x, within }][..usize::from(is_conditional)];
        let rule = self.rule(&[x, within], conditions, &[], |_| Rule::Q1 { x, a, b })?;
        let variable = self.kernel.atom(variable);
        self.apply(rule, &[(x, variable), (within, value)], &[])
    }

    /// NameAt as a derived rule, applied to `@nominal value`, but citing `@nominal cited`.
    fn derived_name_at(&mut self, nominal: Symbol, value: Formula, cited: Formula) -> ForgedStep {
        let ((j, _), (within, a)) = (self.parameter(Kind::Nominal), self.parameter(Kind::Prop));
        let (at, premise) = (self.kernel.at(self.sort, j, a), self.kernel.at(self.sort, nominal, cited));
        let rule =
            self.rule(&[j, within], &[Fresh { symbol: j, within }], &[at], |given| Rule::NameAt { premise: given[0] })?;
        let nominal = self.kernel.atom(nominal);
        self.apply(rule, &[(j, nominal), (within, value)], &[premise])
    }
}

const FORGERIES: &[Forgery] = &[
    ("false_tautology", |forge| {
        let (p, q) = (forge.prop(), forge.prop());
        forge.identity(p, forge.pick(p, q))
    }),
    ("ill_sorted_formula", |forge| {
        let (p, (_, q)) =
            (forge.prop(), forge.declare(SymbolInfo::new("q", Kind::Prop, forge.pick(forge.sort, forge.other_sort))));
        forge.kernel.derive(Rule::Dual { op: forge.f, args: [p, q].into() })
    }),
    ("at_a_variable", |forge| {
        let (j, _) = forge.new_symbol(forge.pick(Kind::Nominal, Kind::Variable));
        forge.kernel.derive(Rule::Ref { sort: forge.sort, j })
    }),
    ("mp_with_another_premise", |forge| {
        let (a, b, other) = (forge.prop(), forge.prop(), forge.prop());
        let major = forge.kernel.implies(a, b);
        let (minor, major) = (forge.given(forge.pick(a, other)), forge.given(major));
        forge.kernel.derive(Rule::Mp { minor, major })
    }),
    ("constants_not_distinct", |forge| {
        let constant = SymbolInfo { distinct_group: Some(0), ..SymbolInfo::new("c", Kind::Constant, forge.sort) };
        let (c, _) = forge.declare(constant.clone());
        let (d, _) = forge.declare(SymbolInfo { distinct_group: forge.pick(Some(0), None), ..constant });
        forge.kernel.derive(Rule::Distinct { sort: forge.sort, c, d })
    }),
    ("subst_captures_in_a_prop", |forge| {
        let ((x, value), (p, body)) = (forge.clashing(Kind::Variable), forge.new_symbol(Kind::Prop));
        let all = forge.kernel.forall(x, body);
        forge.subst(all, p, value)
    }),
    ("subst_captures_in_a_variable", |forge| {
        let ((x, value), (y, body)) = (forge.clashing(Kind::Variable), forge.new_symbol(Kind::Variable));
        let all = forge.kernel.forall(x, body);
        forge.subst(all, y, value)
    }),
    ("subst_of_no_term", |forge| {
        let ((x, formula), value) = (forge.new_symbol(Kind::Variable), forge.term_unless_bad());
        forge.subst(formula, x, value)
    }),
    ("subst_of_a_formula_for_a_nominal", |forge| {
        let (j, formula) = forge.new_symbol(Kind::Nominal);
        let (_, value) = forge.new_symbol(forge.pick(Kind::Constant, Kind::Prop));
        forge.subst(formula, j, value)
    }),
    ("subst_for_a_constant", |forge| {
        let (j, (_, value)) = (forge.nominal_unless_bad(), forge.new_symbol(Kind::Nominal));
        let formula = forge.kernel.atom(j);
        forge.subst(formula, j, value)
    }),
    ("name_at_not_fresh", |forge| {
        let (j, a) = forge.clashing(Kind::Nominal);
        forge.name_at(j, a)
    }),
    ("name_at_a_constant", |forge| {
        let (j, a) = (forge.nominal_unless_bad(), forge.prop());
        forge.name_at(j, a)
    }),
    ("paste_at_its_own_nominal", |forge| forge.clashing_paste(0)),
    ("paste_in_a_sibling", |forge| forge.clashing_paste(1)),
    ("paste_in_the_argument", |forge| forge.clashing_paste(2)),
    ("paste_in_the_consequent", |forge| forge.clashing_paste(3)),
    ("paste_a_constant", |forge| {
        let (k, p) = (forge.nominal_unless_bad(), forge.prop());
        forge.paste(k, 1, p)
    }),
    ("q1_with_a_free_variable", |forge| {
        let ((x, a), b) = (forge.clashing(Kind::Variable), forge.prop());
        forge.kernel.derive(Rule::Q1 { x, a, b })
    }),
    ("q2_captures", |forge| {
        let ((y, term), (x, body)) = (forge.clashing(Kind::Variable), forge.new_symbol(Kind::Variable));
        let a = forge.kernel.exists(y, body);
        forge.kernel.derive(Rule::Q2 { x, a, term })
    }),
    ("q2_of_no_term", |forge| {
        let ((x, a), term) = (forge.new_symbol(Kind::Variable), forge.term_unless_bad());
        forge.kernel.derive(Rule::Q2 { x, a, term })
    }),
    ("q2_of_a_prop", |forge| {
        let ((x, a), (_, term)) =
            (forge.new_symbol(Kind::Variable), forge.new_symbol(forge.pick(Kind::Nominal, Kind::Prop)));
        forge.kernel.derive(Rule::Q2 { x, a, term })
    }),
    ("barcan_with_a_free_sibling", |forge| {
        let ((x, sibling), a) = (forge.clashing(Kind::Variable), forge.prop());
        forge.kernel.derive(Rule::Barcan { x, place: Place { op: forge.f, args: [a, sibling].into(), index: 0 }, a })
    }),
    ("gen_nom_not_fresh", |forge| {
        let (j, rest) = forge.clashing(Kind::Nominal);
        let named = forge.kernel.atom(j);
        forge.gen_nom(j, named, rest)
    }),
    ("gen_nom_of_a_constant", |forge| {
        let (j, rest) = (forge.nominal_unless_bad(), forge.prop());
        let named = forge.kernel.atom(j);
        forge.gen_nom(j, named, rest)
    }),
    ("gen_nom_with_another_premise", |forge| {
        let ((j, named), (_, other), rest) =
            (forge.new_symbol(Kind::Nominal), forge.new_symbol(Kind::Constant), forge.prop());
        forge.gen_nom(j, forge.pick(named, other), rest)
    }),
    ("rule_with_a_variable_not_fresh", |forge| {
        let (x, value) = forge.clashing(Kind::Variable);
        forge.derived_q1(true, x, value)
    }),
    ("rule_proved_without_its_condition", |forge| {
        let ((x, _), value) = (forge.new_symbol(Kind::Variable), forge.prop());
        forge.derived_q1(!forge.is_bad, x, value)
    }),
    ("rule_with_a_nominal_not_fresh", |forge| {
        let (j, value) = forge.clashing(Kind::Nominal);
        forge.derived_name_at(j, value, value)
    }),
    ("rule_with_a_constant_for_a_nominal", |forge| {
        let (j, value) = (forge.nominal_unless_bad(), forge.prop());
        forge.derived_name_at(j, value, value)
    }),
    ("rule_with_another_premise", |forge| {
        let ((j, _), value, other) = (forge.new_symbol(Kind::Nominal), forge.prop(), forge.prop());
        forge.derived_name_at(j, value, forge.pick(value, other))
    }),
    ("rule_with_no_term", |forge| {
        let ((x, a), (t, term), value) =
            (forge.new_symbol(Kind::Variable), forge.parameter(Kind::Term), forge.term_unless_bad());
        let rule = forge.rule(&[t], &[], &[], |_| Rule::Q2 { x, a, term })?;
        forge.apply(rule, &[(t, value)], &[])
    }),
    ("rule_that_substitutes_for_a_parameter", |forge| {
        let ((parameter, a), (p, concrete), value) =
            (forge.parameter(Kind::Prop), forge.new_symbol(Kind::Prop), forge.prop());
        let (symbol, premise) = forge.pick((p, concrete), (parameter, a));
        let by = [(symbol, value)].into_iter().collect();
        let rule = forge.rule(&[parameter], &[], &[premise], |given| Rule::Subst { premise: given[0], by })?;
        forge.apply(rule, &[(parameter, concrete)], &[concrete])
    }),
];

/// These are tried in the logic K. The symbol is met inside the proof, and not in the statement.
const FOREIGN_SYMBOLS: &[Forgery] = &[
    ("nominal_in_k", |forge| {
        let (_, a) = forge.new_symbol(forge.pick(Kind::Prop, Kind::Nominal));
        forge.detour(a)
    }),
    ("variable_in_k", |forge| {
        let (_, a) = forge.new_symbol(forge.pick(Kind::Prop, Kind::Variable));
        forge.detour(a)
    }),
];

const FAMILIES: [(Logic, &[Forgery]); 2] = [(Logic::Binders, FORGERIES), (Logic::K, FOREIGN_SYMBOLS)];

fn make(logic: Logic, forgeries: &[Forgery], is_bad: bool) -> Made {
    let mut forge = Forge::new(logic, is_bad, is_bad);
    let claim = |&(name, attempt): &Forgery| -> (String, Claim) {
        let proof = attempt(&mut forge).unwrap_or_else(|violation| panic!("{name}: {violation:?}"));
        (name.into(), theorem(&forge.kernel, proof))
    };
    let claims = forgeries.iter().map(claim).collect();
    Made { kernel: forge.kernel, claims }
}

#[test]
fn the_strict_kernel_refuses_each_bad_step_and_takes_its_twin() {
    for (logic, forgeries) in FAMILIES {
        for (name, attempt) in forgeries {
            assert!(attempt(&mut Forge::new(logic, true, false)).is_err(), "{name}");
            assert!(attempt(&mut Forge::new(logic, false, false)).is_ok(), "{name}");
        }
    }
}

mod kernels {
    use super::*;

    #[test]
    fn both_accept_the_twins() {
        for target in Target::ALL {
            let twins = FAMILIES.map(|(logic, forgeries)| make(logic, forgeries, false));
            assert_eq!(complaints(target, twins.into()).concat(), []);
        }
    }

    /// Coq stops at its first error, so each bad step has a certificate to itself.
    #[test]
    fn coq_rejects_each_bad_step() {
        let singly = FAMILIES.iter().flat_map(|&(logic, all)| all.chunks(1).map(move |one| (logic, one)));
        let complaints = complaints(Target::Coq, singly.clone().map(|(logic, one)| make(logic, one, true)).collect());
        for ((_, one), complaints) in singly.zip(complaints) {
            let places: Vec<&str> = complaints.iter().map(|complaint| complaint.0.as_str()).collect();
            assert_eq!(places, [one[0].0], "{complaints:?}");
        }
    }

    #[test]
    fn lean_rejects_each_bad_step() {
        for (logic, forgeries) in FAMILIES {
            let complaints = complaints(Target::Lean, vec![make(logic, forgeries, true)]).concat();
            let places: BTreeSet<&str> = complaints.iter().map(|complaint| complaint.0.as_str()).collect();
            assert_eq!(places, forgeries.iter().map(|forgery| forgery.0).collect(), "{complaints:#?}");
        }
    }
}
