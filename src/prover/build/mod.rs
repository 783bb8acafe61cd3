//! Builds derivations for tactics, out of rules that are derived once and then applied.
//!
//! A tactic takes the same few steps again and again, such as carrying an implication under a box. [`Builder::by_rule`]
//! runs the code for such a step once on parameters, which makes it a derived rule, and from then on each use is one step
//! of the kernel and one application in a certificate. A [`Proved`] may rest on facts that are *given*. They are packed
//! into one formula, so a rule passes them on whatever their number.

mod facts;
mod monotone;

use std::ops::{Deref, DerefMut};

use rustc_hash::FxHashMap;

pub use facts::{AtFact, Given};
pub use monotone::Modal;

use super::propositional::{self, Unproved};
use super::{Failure, Monitor};
use crate::diagnostic::Code;
use crate::kernel::{Formula, Kernel, Kind, Rule, RuleId, Sort, Substitution, Symbol, SymbolInfo, Theorem, Violation};
use crate::theory::Theory;

/// A derivation of `given -> claim`, or of `claim` where nothing is given.
#[derive(Clone, Copy, Debug)]
pub struct Proved {
    pub given: Given,
    pub claim: Formula,
    pub theorem: Theorem,
}

pub type Built<T = Proved> = Result<T, Failure>;

pub struct Builder<'a> {
    pub theory: &'a mut Theory,
    distinct: FxHashMap<(Sort, Symbol, Symbol), Proved>,
    monitor: Monitor,
}

/// One use of a rule that [`Builder::by_rule`] derives on demand.
pub struct RuleUse<'a> {
    pub name: &'static str,
    /// What else tells this rule from others of its name, such as an operator.
    pub variant: &'a [usize],
    /// The value of each parameter, with the parameter's kind.
    pub arguments: &'a [(Kind, Formula)],
    pub premises: &'a [Proved],
}

impl<'a> Builder<'a> {
    pub fn new(theory: &'a mut Theory) -> Self {
        Self { theory, distinct: FxHashMap::default(), monitor: Monitor::default() }
    }

    pub fn watched_by(self, monitor: &Monitor) -> Self {
        Self { monitor: monitor.clone(), ..self }
    }

    pub fn known(&self, theorem: Theorem) -> Proved {
        Proved { given: None, claim: self.statement(theorem), theorem }
    }

    pub fn by(&mut self, rule: Rule) -> Built {
        let theorem = self.derive(rule).map_err(|violation| self.refused(violation))?;
        Ok(self.known(theorem))
    }

    /// An instance of an axiom or theorem.
    pub fn instance(&mut self, premise: Theorem, values: &Substitution) -> Built {
        let changes = values.pairs().iter().filter(|&&(symbol, value)| self.as_atom(value) != Some(symbol));
        let by: Substitution = changes.copied().collect();
        if by.pairs().is_empty() { Ok(self.known(premise)) } else { self.by(Rule::Subst { premise, by }) }
    }

    pub fn substituted(&mut self, formula: Formula, values: &Substitution) -> Built<Formula> {
        self.substitute(formula, values).map_err(|violation| self.refused(violation))
    }

    /// A propositional consequence, under what the premises are given.
    pub fn pl(&mut self, premises: &[Proved], claim: Formula) -> Built {
        match premises.iter().find(|premise| premise.claim == claim) {
            Some(&premise) => Ok(premise),
            None => self.pl_given(common_given(premises), premises, claim),
        }
    }

    /// `given -> claim`, as a propositional consequence of the premises' theorems.
    pub fn pl_given(&mut self, given: Given, premises: &[Proved], claim: Formula) -> Built {
        let theorems: Vec<Theorem> = premises.iter().map(|premise| premise.theorem).collect();
        let goal = self.under(given, claim);
        match propositional::derive(&mut self.theory.kernel, &theorems, goal, None, &self.monitor) {
            Ok(theorem) => Ok(Proved { given, claim, theorem }),
            Err(Unproved::Refused(violation)) => Err(self.refused(violation)),
            Err(_) => Err(Failure::new(Code::Stuck, format!("cannot derive `{}`", self.theory.show(goal)))),
        }
    }

    /// `from -> to`, as a propositional consequence.
    pub fn pl_implies(&mut self, premises: &[Proved], from: Formula, to: Formula) -> Built {
        let claim = self.implies(from, to);
        self.pl(premises, claim)
    }

    /// The two sides of a claim that is an implication.
    pub fn sides(&self, proved: Proved) -> Built<(Formula, Formula)> {
        self.as_implies(proved.claim).ok_or_else(|| self.refused(Violation::Shape))
    }

    /// Applies a rule, deriving it on first use. From the arguments, `claims` gives what the premises claim, and
    /// `prove` the conclusion. Neither may look inside an argument, as they also run on the rule's parameters.
    pub fn by_rule(
        &mut self,
        call: RuleUse,
        claims: impl Fn(&mut Builder, &[Formula]) -> Built<Vec<Formula>>,
        prove: impl Fn(&mut Builder, &[Formula], &[Proved]) -> Built,
    ) -> Built {
        let given = common_given(call.premises);
        let mut arguments = call.arguments.to_vec();
        if let Some(fact) = given {
            arguments.extend([(Kind::Constant, self.atom(fact.name)), (Kind::Prop, fact.formula)]);
        }
        let mut variant = call.variant.to_vec();
        variant.extend(arguments.iter().map(|&(_, value)| self.sort(value).index()));
        variant.extend(call.premises.iter().map(|premise| usize::from(premise.given.is_some())));
        let key = (call.name, variant);
        let rule = match self.theory.lemmas.get(&key) {
            Some(&rule) => rule,
            None => {
                // Rules do not nest: this direct run derives the rules that this one applies.
                let values: Vec<Formula> = call.arguments.iter().map(|argument| argument.1).collect();
                let direct = prove(self, &values, call.premises)?;
                if self.is_in_rule() {
                    return Ok(direct);
                }
                let rule = self.derive_on_parameters(&call, &arguments, direct.theorem, claims, prove)?;
                *self.theory.lemmas.entry(key).or_insert(rule)
            }
        };
        let parameters = self.rule(rule).parameters.iter().copied();
        let values = parameters.zip(arguments.iter().map(|argument| argument.1)).collect();
        let premises = call.premises.iter().map(|premise| premise.theorem).collect();
        let applied = self.by(Rule::Apply { rule, values, premises })?;
        let claim = if given.is_some() { self.sides(applied)?.1 } else { applied.claim };
        Ok(Proved { given, claim, theorem: applied.theorem })
    }

    fn derive_on_parameters(
        &mut self,
        call: &RuleUse,
        arguments: &[(Kind, Formula)],
        stand_in: Theorem,
        claims: impl Fn(&mut Builder, &[Formula]) -> Built<Vec<Formula>>,
        prove: impl Fn(&mut Builder, &[Formula], &[Proved]) -> Built,
    ) -> Built<RuleId> {
        let declare = |(at, &(kind, value)): (usize, &(Kind, Formula))| {
            let info = SymbolInfo { parameter: true, ..SymbolInfo::new(format!("a{at}"), kind, self.sort(value)) };
            self.signature.add_symbol(info)
        };
        let parameters: Vec<Symbol> = arguments.iter().enumerate().map(declare).collect();
        let atoms: Vec<Formula> = parameters.iter().map(|&parameter| self.atom(parameter)).collect();
        let (own, hypothesis) = atoms.split_at(call.arguments.len());
        let given = hypothesis.last().map(|&formula| AtFact { name: parameters[own.len()], formula });
        let givens = call.premises.iter().map(|premise| premise.given.and(given));
        let shapes: Vec<(Given, Formula)> = givens.zip(claims(self, own)?).collect();
        let premises = shapes.iter().map(|&(given, claim)| self.under(given, claim)).collect();

        let mut failure = None;
        let rule = Kernel::derive_rule(self, parameters, Vec::new(), premises, |builder, theorems| {
            let premises = shapes.iter().zip(theorems);
            let premises: Vec<_> =
                premises.map(|(&(given, claim), &theorem)| Proved { given, claim, theorem }).collect();
            match prove(builder, own, &premises) {
                Ok(conclusion) => conclusion.theorem,
                // The kernel must be given some conclusion to close the rule, which is then never applied.
                Err(error) => {
                    failure = Some(error);
                    stand_in
                }
            }
        });
        match failure {
            Some(failure) => Err(failure),
            None => rule.map_err(|violation| self.refused(violation)),
        }
    }

    /// The symbol of an argument that is a name.
    pub fn name(&self, argument: Formula) -> Built<Symbol> {
        self.as_atom(argument).ok_or_else(|| self.refused(Violation::Shape))
    }

    pub fn show(&self, formula: Formula) -> String {
        self.theory.show(formula)
    }

    pub fn symbol_name(&self, symbol: Symbol) -> &str {
        &self.signature.symbol(symbol).name
    }

    /// Explains why the kernel would not take a step that a tactic needs.
    pub fn refused(&self, violation: Violation) -> Failure {
        let show = |formula| self.theory.show(formula);
        let failure = |message: String| Failure::new(Code::SideCondition, message);
        match violation {
            Violation::Captured { binder, value, .. } => {
                let binder = self.symbol_name(binder);
                failure(format!("`{}` would be captured by the binder of `{binder}`", show(value)))
                    .help(format!("rename the bound variable `{binder}`"))
            }
            Violation::Occurs { symbol, formula } => {
                failure(format!("`{}` must not be free in `{}`", self.symbol_name(symbol), show(formula)))
            }
            Violation::Unfit { value, .. } => failure(format!("`{}` is not a term", show(value)))
                .note("a term is a state symbol, or a functional operator applied to terms"),
            Violation::Undecided(fresh) => {
                let (symbol, within) = (self.symbol_name(fresh.symbol), self.symbol_name(fresh.within));
                failure(format!("`{symbol}` may occur in `{within}`"))
                    .help(format!("give the rule the condition `(fresh {symbol} in {within})`"))
            }
            Violation::Parameters => failure("a formula that holds a rule's parameters has no instances".into()),
            other => failure(format!("the kernel refused a step of this tactic: {other:?}")),
        }
    }
}

/// Premises that are given something are all given the same.
fn common_given(premises: &[Proved]) -> Given {
    premises.iter().find_map(|premise| premise.given)
}

impl Deref for Builder<'_> {
    type Target = Kernel;

    fn deref(&self) -> &Kernel {
        &self.theory.kernel
    }
}

impl DerefMut for Builder<'_> {
    fn deref_mut(&mut self) -> &mut Kernel {
        &mut self.theory.kernel
    }
}

impl AsMut<Kernel> for Builder<'_> {
    fn as_mut(&mut self) -> &mut Kernel {
        self
    }
}
