//! Decides whether a counterexample may be shown.
//!
//! Arithmetic takes a constant or an application of the user's for an unknown number, and knows
//! nothing more of it. Values that falsify a claim may then be impossible: they may give a function
//! two results for one argument, identify distinct constants, or break what the step cites. Here all
//! of that becomes *conditions* on the values, which are evaluated before any message holds them.
//! Where something bears on the values and cannot be made a condition, none are shown.

use std::collections::BTreeSet;

use super::counterexample::{self, Values};
use super::is_arithmetic;
use super::translate::Translation;
use crate::kernel::{Formula, Kind, Node, Op, Substitution, Symbol};
use crate::theory::arithmetic::{Junction, NatClaim, Numbers, Unknown};
use crate::theory::{Theory, Vocabulary};

/// Each two applications of a function give a condition, so their number is bounded.
const MOST_CONDITIONS: usize = 2_000;

/// What a step may assume besides the claim's own hypotheses.
#[derive(Clone, Default)]
pub struct Background {
    /// The cited facts and steps. They hold whatever their variables and nominals stand for.
    pub cited: Vec<Formula>,
    /// The hypotheses that arithmetic was not given. They hold of the very values in the claim.
    pub dropped: Vec<Formula>,
}

/// Why no values are shown.
#[derive(Clone, Copy, Debug)]
pub enum Doubt {
    /// All that were found break a condition.
    Impossible,
    /// This bears on them, and cannot be evaluated.
    Unevaluated(Formula),
    TooManyConditions,
}

/// Values that falsify the claim and meet every condition: `found` if those do, and otherwise others.
pub fn genuine(
    theory: &mut Theory,
    numbers: Numbers,
    claim: &NatClaim,
    found: &Values,
    background: &Background,
) -> Result<Values, Doubt> {
    let mut scrutiny = Scrutiny::new(theory, numbers);
    scrutiny.notice(claim)?;
    scrutiny.respect(background)?;
    scrutiny.keep_constants_apart()?;
    scrutiny.keep_functions_congruent()?;
    let Some(conditions) = all(scrutiny.conditions) else { return Ok(found.clone()) };
    let claim = Junction::Implies.of(conditions, claim.clone());
    let value = |unknown| (unknown, found.get(&unknown).cloned().unwrap_or_default());
    let extended = claim.unknowns().into_iter().map(value).collect();
    if counterexample::falsifies(&claim, &extended) {
        return Ok(extended);
    }
    counterexample::find(&claim).ok_or(Doubt::Impossible)
}

/// The conjunction, as a balanced tree.
fn all(mut claims: Vec<NatClaim>) -> Option<NatClaim> {
    if claims.len() <= 1 {
        return claims.pop();
    }
    let later = claims.split_off(claims.len() / 2);
    Some(Junction::And.of(all(claims)?, all(later)?))
}

/// A part of the background.
struct Premise {
    formula: Formula,
    /// Whether it holds for all values of its variables and nominals.
    is_schematic: bool,
    vocabulary: Vocabulary,
}

/// A premise such as `h(k) <-> 2 * k`, which speaks of a function at one argument at a time. Values
/// meet it if they meet its instances at their own applications of that function.
struct Pointwise {
    formula: Formula,
    op: Op,
    variables: Vec<Symbol>,
    /// How many of [`Scrutiny::applications`] it has been put to.
    done: usize,
}

struct Scrutiny<'a> {
    theory: &'a mut Theory,
    numbers: Numbers,
    /// The applications of the user's operators that get a value, those in arguments too.
    applications: Vec<Formula>,
    /// The symbols and the user's operators that the values depend on.
    symbols: BTreeSet<Symbol>,
    ops: BTreeSet<Op>,
    /// Whether a premise that is not arithmetic might identify worlds of other sorts.
    has_other_premises: bool,
    conditions: Vec<NatClaim>,
}

impl<'a> Scrutiny<'a> {
    fn new(theory: &'a mut Theory, numbers: Numbers) -> Self {
        let (applications, symbols, ops, conditions) = Default::default();
        Self { theory, numbers, applications, symbols, ops, has_other_premises: false, conditions }
    }

    /// Records what the claim's unknowns are made of.
    fn notice(&mut self, claim: &NatClaim) -> Result<(), Doubt> {
        let mut terms = Vec::new();
        for unknown in claim.unknowns() {
            match unknown {
                Unknown::World => {}
                Unknown::Symbol(symbol) => drop(self.symbols.insert(symbol)),
                Unknown::Foreign(term) => terms.push(term),
            }
        }
        let (kernel, used) = (&self.theory.kernel, Vocabulary::of(&self.theory.kernel, terms));
        self.symbols.extend(used.symbols.iter().filter(|&&symbol| !self.numbers.is_value(self.theory, symbol)));
        self.ops.extend(used.ops.iter().filter(|&&op| !self.numbers.has_op(op)));
        for term in used.formulas {
            if self.is_application(term)
                && self.numbers.has_sort(kernel.sort(term))
                && !self.applications.contains(&term)
            {
                self.applications.push(term);
            }
            if self.applications.len() > MOST_CONDITIONS {
                return Err(Doubt::TooManyConditions);
            }
        }
        Ok(())
    }

    fn is_application(&self, term: Formula) -> bool {
        matches!(self.theory.kernel.node(term), Node::App(op) if !self.numbers.has_op(op))
    }

    /// Whether an instance of a cited fact may put something else for the symbol.
    fn is_hole(&self, symbol: Symbol) -> bool {
        let info = self.theory.kernel.signature.symbol(symbol);
        info.kind != Kind::Constant && !info.parameter
    }

    fn require(&mut self, condition: NatClaim) -> Result<(), Doubt> {
        self.conditions.push(condition);
        if self.conditions.len() > MOST_CONDITIONS { Err(Doubt::TooManyConditions) } else { Ok(()) }
    }

    fn validity(&self, formula: Formula) -> Result<NatClaim, Doubt> {
        Translation::new(self.theory, self.numbers, false).validity(formula).map_err(|_| Doubt::Unevaluated(formula))
    }

    fn require_formula(&mut self, formula: Formula) -> Result<(), Doubt> {
        let claim = self.validity(formula)?;
        // One value of the current world would not show that it holds at all of them.
        if claim.unknowns().contains(&Unknown::World) {
            return Err(Doubt::Unevaluated(formula));
        }
        self.notice(&claim)?;
        self.require(claim)
    }

    /// Makes conditions of the premises that bear on the values, which may bring in more of them.
    fn respect(&mut self, background: &Background) -> Result<(), Doubt> {
        let (mut waiting, mut laws) = (self.premises(background), Vec::<Pointwise>::new());
        loop {
            let before = (self.conditions.len(), laws.len());
            let (bearing, others) = waiting.into_iter().partition::<Vec<_>, _>(|premise| self.bears_on_values(premise));
            waiting = others;
            for premise in bearing {
                if premise.is_schematic && premise.vocabulary.symbols.iter().any(|&symbol| self.is_hole(symbol)) {
                    laws.push(self.pointwise(&premise).ok_or(Doubt::Unevaluated(premise.formula))?);
                } else {
                    self.require_formula(premise.formula)?;
                }
            }
            laws.iter_mut().try_for_each(|law| self.instantiate(law))?;
            if before == (self.conditions.len(), laws.len()) {
                return waiting.iter().try_for_each(|premise| self.set_aside(premise));
            }
        }
    }

    /// The background's conjuncts, without their outer `forall`s.
    fn premises(&self, background: &Background) -> Vec<Premise> {
        let kernel = &self.theory.kernel;
        let cited = background.cited.iter().map(|&formula| (formula, true));
        let mut pending: Vec<_> = cited.chain(background.dropped.iter().map(|&formula| (formula, false))).collect();
        let (mut seen, mut premises) = (BTreeSet::new(), Vec::new());
        while let Some((formula, is_schematic)) = pending.pop() {
            if !seen.insert((formula, is_schematic)) {
                continue;
            }
            let vocabulary = Vocabulary::of(kernel, [formula]);
            let is_closed = || !vocabulary.symbols.iter().any(|&symbol| self.is_hole(symbol));
            match (kernel.node(formula), kernel.as_and(formula).filter(|_| kernel.as_iff(formula).is_none())) {
                (Node::Forall(_, body), _) if is_schematic || is_closed() && self.theory.is_rigid(body) => {
                    pending.push((body, true));
                }
                (_, Some((a, b))) => pending.extend([(a, is_schematic), (b, is_schematic)]),
                _ => premises.push(Premise { formula, is_schematic, vocabulary }),
            }
        }
        premises
    }

    fn bears_on_values(&self, Premise { is_schematic, vocabulary, .. }: &Premise) -> bool {
        let is_shared = |symbol: &Symbol| self.symbols.contains(symbol) && !(*is_schematic && self.is_hole(*symbol));
        !vocabulary.ops.is_disjoint(&self.ops) || vocabulary.symbols.iter().any(is_shared)
    }

    /// A premise that shares nothing with the values can still deny them all, as `@true (k <= 5)` does.
    fn set_aside(&mut self, Premise { formula, is_schematic, vocabulary }: &Premise) -> Result<(), Doubt> {
        let (theory, numbers) = (&*self.theory, self.numbers);
        let is_own = |&symbol: &Symbol| !(numbers.is_value(theory, symbol) || *is_schematic && self.is_hole(symbol));
        let is_about_all_numbers = vocabulary.ops.iter().all(|&op| numbers.has_op(op))
            && !vocabulary.symbols.iter().any(is_own)
            && vocabulary.sorts.iter().any(|&sort| numbers.has_sort(sort));
        if is_about_all_numbers && super::test(theory, *formula).is_err() {
            return Err(Doubt::Unevaluated(*formula));
        }
        self.has_other_premises |= !is_arithmetic(theory, *formula);
        Ok(())
    }

    fn pointwise(&self, Premise { formula, vocabulary, .. }: &Premise) -> Option<Pointwise> {
        let kernel = &self.theory.kernel;
        let applications: Vec<_> = vocabulary.formulas.iter().filter(|&&part| self.is_application(part)).collect();
        let [&application] = applications[..] else { return None };
        let Node::App(op) = kernel.node(application) else { return None };
        let hole = |&argument: &Formula| kernel.as_atom(argument).filter(|&symbol| self.is_hole(symbol));
        let variables: Vec<Symbol> = kernel.args(application).iter().map(hole).collect::<Option<_>>()?;
        let unknowns = vocabulary.symbols.iter().filter(|&&symbol| !self.numbers.is_value(self.theory, symbol));
        // Its unknowns are the arguments, no two of which are the same.
        let fits = unknowns.count() == variables.len() && BTreeSet::from_iter(&variables).len() == variables.len();
        (fits && is_arithmetic(self.theory, *formula)).then_some(Pointwise {
            formula: *formula,
            op,
            variables,
            done: 0,
        })
    }

    fn instantiate(&mut self, law: &mut Pointwise) -> Result<(), Doubt> {
        while let Some(&application) = self.applications.get(law.done) {
            law.done += 1;
            let kernel = &mut self.theory.kernel;
            if kernel.node(application) == Node::App(law.op) {
                let by: Substitution = law.variables.iter().copied().zip(kernel.args(application).to_vec()).collect();
                let instance = kernel.substitute(law.formula, &by).map_err(|_| Doubt::Unevaluated(law.formula))?;
                self.require_formula(instance)?;
            }
        }
        Ok(())
    }

    fn keep_constants_apart(&mut self) -> Result<(), Doubt> {
        let signature = &self.theory.kernel.signature;
        let is_distinct_number = |symbol: &Symbol| {
            let info = signature.symbol(*symbol);
            info.distinct_group.is_some() && self.numbers.has_sort(info.sort)
        };
        let constants: Vec<Symbol> = self.symbols.iter().copied().filter(is_distinct_number).collect();
        for (at, &c) in constants.iter().enumerate() {
            for &d in &constants[..at] {
                if self.theory.kernel.signature.distinct(c, d) {
                    let [c, d] = [c, d].map(|constant| self.theory.kernel.atom(constant));
                    self.require(self.equality(c, d)?.negated())?;
                }
            }
        }
        Ok(())
    }

    fn keep_functions_congruent(&mut self) -> Result<(), Doubt> {
        let applications = self.applications.clone();
        if applications.len() < 2 {
            return Ok(());
        }
        let kernel = &self.theory.kernel;
        let governed = Vocabulary::of(kernel, kernel.axioms().iter().map(|&axiom| kernel.statement(axiom))).ops;
        for (at, &a) in applications.iter().enumerate() {
            for &b in &applications[..at] {
                if self.theory.kernel.node(a) != self.theory.kernel.node(b) {
                    continue;
                }
                let Some(pairs) = self.deciding_pairs(a, b, &governed) else { continue };
                let equal = pairs.into_iter().map(|(x, y)| self.equality(x, y)).collect::<Result<_, _>>()?;
                let same_arguments = all(equal).unwrap_or(NatClaim::Constant(true));
                self.require(Junction::Implies.of(same_arguments, self.equality(a, b)?))?;
            }
        }
        Ok(())
    }

    /// The pairs of numbers in which the arguments of two applications of one operator can differ, or
    /// `None` if they can differ anyway. Terms of other sorts can if they are built differently, unless
    /// a premise, or an axiom about one of the `governed` operators, might make them equal.
    fn deciding_pairs(&self, a: Formula, b: Formula, governed: &BTreeSet<Op>) -> Option<Vec<(Formula, Formula)>> {
        let kernel = &self.theory.kernel;
        let is_free = |term| !matches!(kernel.node(term), Node::App(op) if governed.contains(&op));
        let mut pending: Vec<_> = kernel.parts(a).zip(kernel.parts(b)).collect();
        let (mut seen, mut pairs) = (BTreeSet::new(), Vec::new());
        while let Some((x, y)) = pending.pop() {
            if x == y || !seen.insert((x, y)) {
                continue;
            }
            if self.numbers.has_sort(kernel.sort(x)) {
                pairs.push((x, y));
            } else if is_free(x) && is_free(y) && !self.has_other_premises {
                if kernel.node(x) != kernel.node(y) {
                    return None;
                }
                pending.extend(kernel.parts(x).zip(kernel.parts(y)));
            }
        }
        Some(pairs)
    }

    fn equality(&self, a: Formula, b: Formula) -> Result<NatClaim, Doubt> {
        Translation::new(self.theory, self.numbers, false).equality(a, b).map_err(|_| Doubt::TooManyConditions)
    }
}
