//! One instance of each derived rule, as general as the rule itself, in a larger signature.
//!
//! A parameter cannot become a prop: `Subst` would turn a premise about it into one about every formula. So it becomes
//! a new operator, which is applied to the bound variables that the parameter may depend on.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Claim, Fact, Location, Theory};
use crate::kernel::{
    DerivedRule, Formula, Fresh, Kernel, Kind, Node, OpInfo, Rule, RuleId, Substitution, Symbol, SymbolInfo, Theorem,
    Violation, deep,
};

pub struct RuleInstances {
    /// The checked theory, with the same handles and indices, and then the instances. Its own facts are the checked
    /// file's axioms, the premises as further axioms, and the conclusions as theorems.
    pub theory: Theory,
    /// In the order of the checked file's rules.
    pub instances: Vec<RuleInstance>,
    /// The rules whose instance the kernel refused, as indices into [`Theory::facts`].
    pub refused: Vec<usize>,
}

pub struct RuleInstance {
    /// The rule and its instance, as indices into [`Theory::facts`].
    pub rule: usize,
    pub fact: usize,
    /// An axiom for each premise, in order, whether or not the proof uses it.
    pub premises: Vec<Theorem>,
}

impl RuleInstances {
    /// `None` if the checked file has no rule.
    pub fn of(checked: &Theory) -> Option<Self> {
        let own_rule = |(at, fact): (usize, &Fact)| match fact.claim {
            Claim::Rule(rule) if fact.location.file == 0 => Some((at, rule)),
            _ => None,
        };
        let rules: Vec<(usize, RuleId)> = checked.facts.iter().enumerate().filter_map(own_rule).collect();
        if rules.is_empty() {
            return None;
        }
        let mut theory = checked.importer();
        let (mut instances, mut refused) = (Vec::new(), Vec::new());
        for (at, rule) in rules {
            match theory.instantiate(at, rule, checked.facts[at].location) {
                Ok(instance) => instances.push(instance),
                Err(_) => refused.push(at),
            }
        }
        Some(Self { theory, instances, refused })
    }
}

impl Theory {
    /// A copy that has the checked file's theorems and rules as if from an import, and none of its findings.
    fn importer(&self) -> Self {
        let mut copy = Self {
            kernel: self.kernel.clone(),
            sugar: self.sugar.clone(),
            files: self.files.clone(),
            facts: self.facts.clone(),
            sight: self.sight.clone(),
            obligations: self.obligations.clone(),
            numeral_sort: self.numeral_sort,
            numerals: self.numerals.clone(),
            spares: self.spares.clone(),
            premise_names: self.premise_names.clone(),
            ..Self::new(self.kernel.signature.logic())
        };
        // An instance is no larger than its rule.
        copy.kernel.refuel(u64::MAX);
        copy.files.push(self.files[0].clone());
        for fact in &mut copy.facts {
            if fact.location.file == 0 && !matches!(fact.claim, Claim::Axiom(_)) {
                fact.location.file = self.files.len();
            }
        }
        copy
    }

    /// Adds the instance of the rule that is the fact at `at`.
    fn instantiate(&mut self, at: usize, id: RuleId, location: Location) -> Result<RuleInstance, Violation> {
        let rule = self.kernel.rule(id).clone();
        let binders = binders_over_parameters(&self.kernel, &rule);
        let values = values(&mut self.kernel, &rule, &binders);
        let mut premises = Vec::new();
        for (position, &pattern) in rule.premises.iter().enumerate() {
            let formula = self.kernel.instantiate(pattern, &values)?;
            self.spell_alike(pattern, formula);
            let premise = self.kernel.assume(formula)?;
            let name = self.premise_names.get(&id).map_or("premise", |names| &names[position]).to_owned();
            self.add_fact(Fact { name, location, claim: Claim::Axiom(premise) });
            premises.push(premise);
        }
        let application = Rule::Apply { rule: id, values, premises: premises.as_slice().into() };
        let proof = self.kernel.derive(application)?;
        let conclusion = self.kernel.statement(proof);
        self.spell_alike(self.kernel.statement(rule.conclusion), conclusion);
        let claim = Claim::Theorem { hypotheses: Vec::new(), conclusion, proof };
        self.add_fact(Fact { name: self.facts[at].name.clone(), location, claim });
        Ok(RuleInstance { rule: at, fact: self.facts.len() - 1, premises })
    }

    /// So that the instance shows `~A \/ B` where the rule does, and not `A -> B`.
    fn spell_alike(&mut self, pattern: Formula, instance: Formula) {
        let (mut pending, mut seen) = (vec![(pattern, instance)], FxHashSet::default());
        while let Some((pattern, instance)) = pending.pop() {
            if pattern != instance && seen.insert(pattern) {
                self.sugar.note_spelling(instance, self.sugar.is_spelled_out(pattern));
                pending.extend(self.kernel.parts(pattern).zip(self.kernel.parts(instance)));
            }
        }
    }
}

/// A new symbol for each parameter that is a state symbol, and a new operator's application for each other one.
fn values(kernel: &mut Kernel, rule: &DerivedRule, binders: &BTreeSet<(Symbol, Symbol)>) -> Substitution {
    let is_state_symbol = |&&parameter: &&Symbol| kernel.signature.symbol(parameter).kind.is_state_symbol();
    let (state_symbols, others): (Vec<Symbol>, Vec<Symbol>) = rule.parameters.iter().partition(is_state_symbol);
    let mut values = Substitution::default();
    for parameter in state_symbols {
        let SymbolInfo { name, kind, sort, .. } = kernel.signature.symbol(parameter).clone();
        let symbol = kernel.signature.add_symbol(SymbolInfo::new(name, kind, sort));
        values.set(parameter, kernel.atom(symbol));
    }
    for parameter in others {
        let mut args = Vec::new();
        for &(within, symbol) in binders {
            if within == parameter && !rule.conditions.contains(&Fresh { symbol, within }) {
                args.push(values.get(symbol).unwrap_or_else(|| kernel.atom(symbol)));
            }
        }
        let SymbolInfo { name, kind, sort, .. } = kernel.signature.symbol(parameter).clone();
        let sorts = args.iter().map(|&arg| kernel.sort(arg)).collect();
        let op = kernel.signature.add_op(OpInfo { name, args: sorts, result: sort, functional: kind == Kind::Term });
        values.set(parameter, kernel.app(op, &args));
    }
    values
}

/// Each parameter, with each variable that the rule's statement binds over it, in the order of their declarations.
fn binders_over_parameters(kernel: &Kernel, rule: &DerivedRule) -> BTreeSet<(Symbol, Symbol)> {
    let mut walk = ParameterWalk { kernel, inside: FxHashMap::default(), binders: BTreeSet::new() };
    for &formula in rule.premises.iter().chain([&kernel.statement(rule.conclusion)]) {
        walk.parameters(formula);
    }
    walk.binders
}

struct ParameterWalk<'k> {
    kernel: &'k Kernel,
    inside: FxHashMap<Formula, BTreeSet<Symbol>>,
    binders: BTreeSet<(Symbol, Symbol)>,
}

impl ParameterWalk<'_> {
    /// Those that stand as atoms in the formula.
    fn parameters(&mut self, formula: Formula) -> BTreeSet<Symbol> {
        let kernel = self.kernel;
        if !kernel.has_parameter(formula) {
            return BTreeSet::new();
        }
        if let Some(known) = self.inside.get(&formula) {
            return known.clone();
        }
        let mut found = BTreeSet::from_iter(kernel.as_atom(formula));
        for part in kernel.parts(formula) {
            found.extend(deep(|| self.parameters(part)));
        }
        if let Node::Forall(variable, _) = kernel.node(formula) {
            self.binders.extend(found.iter().map(|&parameter| (parameter, variable)));
        }
        self.inside.insert(formula, found.clone());
        found
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::elab::check_text;

    const RULES: &str = "sort S  prop p : S  var x, y : S
        theorem plain : p -> p by Taut
        rule first (A, B : S) (var v : S) (fresh v in A)
          premise h : A -> B
          premise idle : ~A \\/ forall y. B
          conclusion A -> forall v. B
        proof
          1. forall v. A -> B by Gen h
          2. (forall v. A -> B) -> A -> forall v. B by Q1
          3. A -> forall v. B by MP 1, 2
        qed
        rule second (term t : S) (nominal i, k : S) (fresh k in t)
          conclusion forall x. @i t -> @i t \\/ k
        proof
          1. @i t -> @i t \\/ k by Taut
          2. forall x. @i t -> @i t \\/ k by Gen 1
        qed";

    fn instances(text: &str) -> Option<RuleInstances> {
        RuleInstances::of(check_text(text).theory.as_ref().unwrap())
    }

    #[test]
    fn a_parameter_depends_on_the_variables_that_are_bound_over_it_and_not_fresh_in_it() {
        let RuleInstances { theory, instances, .. } = instances(RULES).unwrap();
        let shown = |fact: &Fact| match fact.claim {
            Claim::Axiom(proof) | Claim::Theorem { proof, .. } => {
                format!("{}: {}", fact.name, theory.show(theory.kernel.statement(proof)))
            }
            Claim::Rule(_) => panic!("{} is still the theory's own rule", fact.name),
        };
        let own: Vec<String> = theory.facts.iter().filter(|fact| fact.location.file == 0).map(shown).collect();
        let expected = [
            "h: A -> B(y, v)",
            "idle: ~A \\/ forall y. B(y, v)",
            "first: A -> forall v. B(y, v)",
            "second: forall x. @i t(x) -> @i t(x) \\/ k",
        ];
        assert_eq!(own, expected);
        let places: Vec<_> = instances.iter().map(|instance| (instance.rule, instance.fact)).collect();
        assert_eq!(places, [(1, 5), (2, 6)]);
        assert_eq!(instances[0].premises, theory.kernel.axioms());
    }

    #[test]
    fn a_value_is_as_general_as_its_parameter() {
        let RuleInstances { theory: Theory { kernel, facts, .. }, instances, .. } = instances(RULES).unwrap();
        let functional: Vec<bool> = kernel.signature.ops().map(|op| kernel.signature.op(op).functional).collect();
        assert_eq!(functional, [false, false, true]);
        let Claim::Theorem { proof, .. } = facts[instances[1].fact].claim else { panic!("an instance is a theorem") };
        let Rule::Apply { values, .. } = &kernel.step(proof).rule else { panic!("it applies the rule") };
        let atoms = values.pairs().iter().filter_map(|&(_, value)| kernel.as_atom(value));
        let kinds = atoms.map(|atom| kernel.signature.symbol(atom)).map(|info| (info.kind, info.distinct_group));
        assert_eq!(kinds.collect::<Vec<_>>(), [(Kind::Constant, None), (Kind::Nominal, None)]);
    }

    #[test]
    fn an_imported_rule_has_no_instance() {
        assert!(instances("import hybrid  sort S  prop p : S  theorem plain : p -> p by Taut").is_none());
    }
}
