//! What each rule concludes, and on what conditions.

use rustc_hash::FxHashSet;

use super::{
    DerivedRule, Formula, Fresh, Kernel, Kind, Node, Place, Rule, RuleId, Step, Substitution, Symbol, Theorem,
    Violation,
};

type Allowed<T> = Result<T, Violation>;

impl Kernel {
    /// Checks one step.
    pub fn derive(&mut self, rule: Rule) -> Allowed<Theorem> {
        let mut local = false;
        for premise in rule.premises().filter(|&premise| self.step(premise).local) {
            local = true;
            self.require(self.scope.is_some_and(|start| premise.index() >= start), Violation::Parameters)?;
        }
        let formula = self.conclusion(&rule)?;
        self.require(self.is_well_formed(formula), Violation::IllFormed)?;
        Ok(self.log(formula, rule, local))
    }

    /// Adds a formula to Λ.
    pub fn assume(&mut self, formula: Formula) -> Allowed<Theorem> {
        self.require(self.is_well_formed(formula), Violation::IllFormed)?;
        self.require(!self.has_parameter(formula), Violation::Parameters)?;
        let axiom = self.log(formula, Rule::Axiom(self.axioms.len()), false);
        self.axioms.push(axiom);
        Ok(axiom)
    }

    /// Stands in for a rejected step, so that later ones can be checked. The theory is then void.
    pub fn leave_gap(&mut self, formula: Formula) -> Theorem {
        self.has_gaps = true;
        self.log(formula, Rule::Axiom(usize::MAX), false)
    }

    pub fn is_gap(&self, theorem: Theorem) -> bool {
        matches!(self.step(theorem).rule, Rule::Axiom(usize::MAX))
    }

    /// Proves a derived rule. `prove` gets its premises as theorems, and returns its conclusion.
    pub fn derive_rule<C: AsMut<Kernel>>(
        context: &mut C,
        parameters: Vec<Symbol>,
        conditions: Vec<Fresh>,
        premises: Vec<Formula>,
        prove: impl FnOnce(&mut C, &[Theorem]) -> Theorem,
    ) -> Allowed<RuleId> {
        let kernel = context.as_mut();
        let kind = |symbol| kernel.signature.symbol(symbol).kind;
        let sensible = conditions.iter().all(|fresh| matches!(kind(fresh.symbol), Kind::Nominal | Kind::Variable));
        let mut listed = FxHashSet::default();
        let declared =
            parameters.iter().all(|&symbol| kernel.signature.symbol(symbol).parameter && listed.insert(symbol));
        kernel.require(sensible && declared && kernel.scope.is_none(), Violation::Parameters)?;
        kernel.require(premises.iter().all(|&premise| kernel.is_well_formed(premise)), Violation::IllFormed)?;
        let start = kernel.steps.len();
        (kernel.scope, kernel.conditions) = (Some(start), conditions);
        let given = premises.iter().enumerate().map(|(at, &premise)| kernel.log(premise, Rule::Premise(at), true));
        let given: Vec<Theorem> = given.collect();

        let conclusion = prove(context, &given);

        let kernel = context.as_mut();
        kernel.scope = None;
        let conditions = std::mem::take(&mut kernel.conditions);
        kernel.require(conclusion.index() >= start || !kernel.step(conclusion).local, Violation::Parameters)?;
        kernel.rules.push(DerivedRule { parameters, conditions, premises, conclusion });
        Ok(RuleId(kernel.rules.len() as u32 - 1))
    }

    fn log(&mut self, formula: Formula, rule: Rule, local: bool) -> Theorem {
        let local = local || self.has_parameter(formula);
        self.steps.push(Step { formula, rule, local });
        Theorem(self.steps.len() as u32 - 1)
    }

    fn conclusion(&mut self, rule: &Rule) -> Allowed<Formula> {
        Ok(match *rule {
            Rule::Axiom(_) | Rule::Premise(_) => return Err(Violation::Shape),
            Rule::Distinct { sort, c, d } => {
                self.require(self.signature.distinct(c, d), Violation::NotDistinct)?;
                let d = self.atom(d);
                let same = self.at(sort, c, d);
                self.not(same)
            }
            Rule::Apply { rule, ref values, ref premises } => self.apply(rule, values, premises)?,

            Rule::Pl { ref premises, goal, ref refutation } => {
                let one_sort = premises.iter().all(|&premise| self.sort(self.statement(premise)) == self.sort(goal));
                self.require(one_sort, Violation::IllFormed)?;
                let refuted = self.refutes(premises, goal, refutation);
                self.require(refuted, Violation::NotRefuted)?;
                goal
            }
            Rule::K { ref place, a, b } => {
                let a_to_b = self.implies(a, b);
                let (both, a, b) = (self.dual_at(place, a_to_b)?, self.dual_at(place, a)?, self.dual_at(place, b)?);
                self.distribution(both, a, b)
            }
            Rule::Dual { op, ref args } => {
                let negated: Vec<Formula> = args.iter().map(|&arg| self.not(arg)).collect();
                let (app, dual) = (self.app(op, args), self.dual(op, &negated));
                let not_dual = self.not(dual);
                self.iff(app, not_dual)
            }
            Rule::Mp { minor, major } => {
                let (a, b) = self.as_implies(self.statement(major)).ok_or(Violation::Shape)?;
                self.expect(0, minor, a)?;
                b
            }
            Rule::Ug { ref place, premise } => self.dual_at(place, self.statement(premise))?,
            Rule::Subst { premise, ref by } => {
                let formula = self.statement(premise);
                self.require(!self.has_parameter(formula), Violation::Parameters)?;
                for &(symbol, value) in by.pairs() {
                    self.require(!self.signature.symbol(symbol).parameter, Violation::Parameters)?;
                    self.require_fit(symbol, value)?;
                }
                self.substitute(formula, by)?
            }

            Rule::KAt { sort, j, a, b } => {
                let a_to_b = self.implies(a, b);
                let [both, a, b] = [a_to_b, a, b].map(|part| self.at(sort, j, part));
                self.distribution(both, a, b)
            }
            Rule::Agree { sort, k, j, a } => {
                let inner = self.at(self.signature.symbol(k).sort, j, a);
                let (twice, once) = (self.at(sort, k, inner), self.at(sort, j, a));
                self.iff(twice, once)
            }
            Rule::SelfDual { sort, j, a } => {
                let not_a = self.not(a);
                let (holds, fails) = (self.at(sort, j, a), self.at(sort, j, not_a));
                let never_fails = self.not(fails);
                self.iff(holds, never_fails)
            }
            Rule::Intro { j, a } => {
                let (here, at) = (self.atom(j), self.at(self.sort(a), j, a));
                let agree = self.iff(a, at);
                self.implies(here, agree)
            }
            Rule::Back { ref place, j, a } => {
                let op = self.signature.op(place.op);
                let (result, &argument) = (op.result, op.args.get(place.index).ok_or(Violation::Shape)?);
                let (inner, outer) = (self.at(argument, j, a), self.at(result, j, a));
                let app = self.app(place.op, &plug(place, inner)?);
                self.implies(app, outer)
            }
            Rule::Ref { sort, j } => {
                let here = self.atom(j);
                self.at(sort, j, here)
            }
            Rule::Broadcast { sort, premise } => {
                let (j, a) = self.as_at(self.statement(premise)).ok_or(Violation::Shape)?;
                self.at(sort, j, a)
            }
            Rule::GenAt { sort, j, premise } => self.at(sort, j, self.statement(premise)),
            Rule::NameAt { premise } => {
                let (j, a) = self.as_at(self.statement(premise)).ok_or(Violation::Shape)?;
                self.require_fresh_nominal(j, a)?;
                a
            }
            Rule::Paste { premise, index } => self.paste(self.statement(premise), index)?,

            Rule::Q1 { x, a, b } => {
                self.require_absent(x, a)?;
                let a_to_b = self.implies(a, b);
                let (both, b) = (self.forall(x, a_to_b), self.forall(x, b));
                self.distribution(both, a, b)
            }
            Rule::Q2 { x, a, term } => {
                self.require_term(x, term)?;
                let (all, instance) = (self.forall(x, a), self.substitute_one(a, x, term)?);
                self.implies(all, instance)
            }
            Rule::Name { x } => {
                let here = self.atom(x);
                self.exists(x, here)
            }
            Rule::Barcan { x, ref place, a } => {
                for (_, &other) in place.args.iter().enumerate().filter(|(at, _)| *at != place.index) {
                    self.require_absent(x, other)?;
                }
                let (dual, all) = (self.dual_at(place, a)?, self.forall(x, a));
                let (outside, inside) = (self.forall(x, dual), self.dual_at(place, all)?);
                self.implies(outside, inside)
            }
            Rule::BarcanAt { sort, x, j, a } => {
                let (at, all) = (self.at(sort, j, a), self.forall(x, a));
                let (outside, inside) = (self.forall(x, at), self.at(sort, j, all));
                self.implies(outside, inside)
            }
            Rule::NomX { sort, k, j, x } => {
                self.require(self.signature.symbol(x).kind == Kind::Variable, Violation::Shape)?;
                let (x, named) = (self.atom(x), self.atom(j));
                let [kx, jx, kj] = [(k, x), (j, x), (k, named)].map(|(name, a)| self.at(sort, name, a));
                let both = self.and(kx, jx);
                self.implies(both, kj)
            }
            Rule::Gen { x, premise } => self.forall(x, self.statement(premise)),
            Rule::GenNom { x, a, j, premise } => {
                self.require_fresh_nominal(j, a)?;
                let named = self.atom(j);
                self.require_term(x, named)?;
                let instance = self.substitute_one(a, x, named)?;
                self.expect(0, premise, instance)?;
                self.forall(x, a)
            }
        })
    }

    fn paste(&mut self, premise: Formula, index: usize) -> Allowed<Formula> {
        let (both, b) = self.as_implies(premise).ok_or(Violation::Shape)?;
        let (reached, holds) = self.as_and(both).ok_or(Violation::Shape)?;
        let ((j, app), (k, a)) = self.as_at(reached).zip(self.as_at(holds)).ok_or(Violation::Shape)?;
        let Node::App(op) = self.node(app) else { return Err(Violation::Shape) };
        let mut args = self.args(app).to_vec();
        let slot = args.get_mut(index).filter(|slot| self.as_atom(**slot) == Some(k));
        *slot.ok_or(Violation::Shape)? = a;
        let pasted = self.app(op, &args);
        let at = self.at(self.sort(b), j, pasted);
        let conclusion = self.implies(at, b);
        self.require_fresh_nominal(k, conclusion)?;
        Ok(conclusion)
    }

    fn apply(&mut self, rule: RuleId, values: &Substitution, premises: &[Theorem]) -> Allowed<Formula> {
        let rule = self.rule(rule).clone();
        if values.pairs().len() != rule.parameters.len() || premises.len() != rule.premises.len() {
            return Err(Violation::Shape);
        }
        for &parameter in &rule.parameters {
            self.require_fit(parameter, values.get(parameter).ok_or(Violation::Shape)?)?;
        }
        for fresh in rule.conditions {
            let within = values.get(fresh.within).unwrap_or_else(|| self.atom(fresh.within));
            self.require_absent(self.renamed(fresh.symbol, values)?, within)?;
        }
        for (position, (&given, wanted)) in premises.iter().zip(rule.premises).enumerate() {
            let expected = self.instantiate(wanted, values)?;
            self.expect(position, given, expected)?;
        }
        self.instantiate(self.statement(rule.conclusion), values)
    }

    /// Whether `value` may stand for the symbol, in a substitution or as a parameter's value.
    pub fn fits(&self, symbol: Symbol, value: Formula) -> bool {
        let info = self.signature.symbol(symbol);
        let kind = self.as_atom(value).map(|atom| self.signature.symbol(atom).kind);
        let right_kind = match (info.kind, info.parameter) {
            (Kind::Prop, _) => true,
            (Kind::Term, _) | (Kind::Variable, false) => self.is_term(value),
            (Kind::Nominal, false) | (Kind::Constant, true) => kind.is_some_and(Kind::is_name),
            (Kind::Nominal | Kind::Variable, true) => kind == Some(info.kind),
            (Kind::Constant, false) => false,
        };
        right_kind && info.sort == self.sort(value) && self.is_well_formed(value)
    }

    fn require_fit(&self, symbol: Symbol, value: Formula) -> Allowed<()> {
        self.require(self.fits(symbol, value), Violation::Unfit { symbol, value })
    }

    fn require_term(&self, symbol: Symbol, value: Formula) -> Allowed<()> {
        let fits =
            self.is_term(value) && self.is_well_formed(value) && self.sort(value) == self.signature.symbol(symbol).sort;
        self.require(fits, Violation::Unfit { symbol, value })
    }

    fn require_absent(&self, symbol: Symbol, formula: Formula) -> Allowed<()> {
        self.require(!self.occurs(symbol, formula), Violation::Occurs { symbol, formula })
    }

    fn require_fresh_nominal(&self, j: Symbol, formula: Formula) -> Allowed<()> {
        self.require(self.signature.symbol(j).kind == Kind::Nominal, Violation::NotANominal(j))?;
        self.require_absent(j, formula)
    }

    fn expect(&self, position: usize, premise: Theorem, expected: Formula) -> Allowed<()> {
        self.require(self.statement(premise) == expected, Violation::Premise { position, expected })
    }

    fn dual_at(&mut self, place: &Place, a: Formula) -> Allowed<Formula> {
        Ok(self.dual(place.op, &plug(place, a)?))
    }

    /// `both -> a -> b`
    fn distribution(&mut self, both: Formula, a: Formula, b: Formula) -> Formula {
        let rest = self.implies(a, b);
        self.implies(both, rest)
    }
}

fn plug(place: &Place, a: Formula) -> Allowed<smallvec::SmallVec<[Formula; 4]>> {
    let mut args = smallvec::SmallVec::from_slice(&place.args);
    *args.get_mut(place.index).ok_or(Violation::Shape)? = a;
    Ok(args)
}
