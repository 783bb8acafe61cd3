//! Hypotheses that give a fresh name to some world, and the rules that remove them from a proof.

use crate::kernel::{Formula, Kernel, Kind, Node, Rule, Sort, Symbol, Theorem, Violation};
use crate::prover::budget::Budget;
use crate::prover::modal::{self, Decision, Problem, Stopped};
use crate::prover::propositional;
use crate::theory::Theory;

/// In each, `k` is fresh for the goal and for all earlier witnesses.
#[derive(Clone, Copy)]
pub enum Witness {
    /// `k`
    Here { k: Symbol },
    /// `@k x`
    Variable { k: Symbol, x: Symbol },
    /// `@j f(..a..) -> @j f(..k..) /\ @k a`, with `a` at `index`.
    Argument { k: Symbol, j: Symbol, application: Formula, index: usize },
    /// `@j a[k/x] -> @j forall x. a`
    Counterexample { k: Symbol, j: Symbol, x: Symbol, a: Formula },
    /// `a -> forall x. a`, where `x` itself is fresh.
    Arbitrary { x: Symbol, a: Formula },
}

/// The application with `k` for its argument at `index`.
pub fn with_name(kernel: &mut Kernel, application: Formula, index: usize, k: Symbol) -> Formula {
    let Node::App(op) = kernel.node(application) else { return application };
    let mut args = kernel.args(application).to_vec();
    args[index] = kernel.atom(k);
    kernel.app(op, &args)
}

/// A nominal or variable that can be in none of the formulas. Where they have parameters, only
/// another parameter can be known to be.
pub fn fresh(theory: &mut Theory, kind: Kind, sort: Sort, formulas: &[Formula]) -> Option<Symbol> {
    let is_fresh = |kernel: &Kernel, symbol| formulas.iter().all(|&formula| !kernel.occurs(symbol, formula));
    let spare = |n| Some(theory.spare(kind, sort, n)).filter(|&spare| is_fresh(&theory.kernel, spare));
    (0..=formulas.len()).find_map(spare).or_else(|| {
        theory.kernel.signature.symbols().find(|&symbol| {
            let info = theory.kernel.signature.symbol(symbol);
            info.parameter && (info.kind, info.sort) == (kind, sort) && is_fresh(&theory.kernel, symbol)
        })
    })
}

impl Witness {
    /// The hypothesis, as a formula of the goal's sort.
    pub fn formula(self, kernel: &mut Kernel, sort: Sort) -> Result<Formula, Violation> {
        let (premise, conclusion) = match self {
            Self::Here { k } => return Ok(kernel.atom(k)),
            Self::Variable { k, x } => {
                let x = kernel.atom(x);
                return Ok(kernel.at(sort, k, x));
            }
            Self::Argument { k, j, application, index } => {
                let named = with_name(kernel, application, index, k);
                let (reached, holds) = (kernel.at(sort, j, named), kernel.at(sort, k, kernel.args(application)[index]));
                (kernel.at(sort, j, application), kernel.and(reached, holds))
            }
            Self::Counterexample { k, j, x, a } => {
                let k = kernel.atom(k);
                let (instance, all) = (kernel.substitute_one(a, x, k)?, kernel.forall(x, a));
                (kernel.at(sort, j, instance), kernel.at(sort, j, all))
            }
            Self::Arbitrary { x, a } => (a, kernel.forall(x, a)),
        };
        Ok(kernel.implies(premise, conclusion))
    }
}

/// Writes the steps around the rules for fresh symbols, and leaves the rest to the decision procedure.
pub struct Discharger<'a> {
    pub theory: &'a mut Theory,
    pub budget: &'a mut Budget,
}

type Discharged = Result<Theorem, Stopped>;

struct Renaming {
    y: Symbol,
    /// `a[y/x]`
    renamed: Formula,
    /// `(forall y. a[y/x]) -> forall x. a`, unless `y` is `x`.
    back: Option<Theorem>,
}

impl Discharger<'_> {
    fn kernel(&mut self) -> &mut Kernel {
        &mut self.theory.kernel
    }

    fn derive(&mut self, rule: Rule) -> Discharged {
        Ok(self.kernel().derive(rule)?)
    }

    fn modally(&mut self, global: &[Theorem], goal: Formula) -> Discharged {
        match modal::decide(self.theory, Problem { goal, hypotheses: &[], local: &[], global }, self.budget)? {
            Decision::Proved(proof) => Ok(proof.theorem),
            Decision::Open(_) | Decision::Collapsed(_) => Err(Violation::NotRefuted.into()),
        }
    }

    fn propositionally(&mut self, premises: &[Theorem], goal: Formula) -> Discharged {
        let at_once = propositional::derive_at_once(self.kernel(), premises, goal);
        at_once.map_or_else(|| self.modally(premises, goal), Ok)
    }

    fn sides(&self, theorem: Theorem) -> Result<(Formula, Formula), Violation> {
        self.theory.kernel.as_implies(self.theory.kernel.statement(theorem)).ok_or(Violation::Shape)
    }

    /// From `witness -> rest`, `rest`.
    pub fn discharge(&mut self, witness: Witness, theorem: Theorem) -> Discharged {
        let (hypothesis, rest) = self.sides(theorem)?;
        let sort = self.kernel().sort(rest);
        let fails = self.kernel().not(rest);
        let lemma = match witness {
            Witness::Here { k } => return self.name_here(k, theorem),
            Witness::Variable { k, x } => return self.name_variable(k, x, theorem),
            Witness::Argument { index, .. } => {
                let (_, named) = self.kernel().as_implies(hypothesis).ok_or(Violation::Shape)?;
                let goal = self.kernel().implies(named, rest);
                let premise = self.propositionally(&[theorem], goal)?;
                self.derive(Rule::Paste { premise, index })?
            }
            Witness::Arbitrary { x, a } => {
                let goal = self.kernel().implies(fails, a);
                let premise = self.propositionally(&[theorem], goal)?;
                let all = self.derive(Rule::Gen { x, premise })?;
                self.move_quantifier(x, fails, a, all)?
            }
            Witness::Counterexample { k, j, x, a } => {
                let (instance, all) = self.kernel().as_implies(hypothesis).ok_or(Violation::Shape)?;
                let goal = self.kernel().implies(fails, instance);
                let premise = self.propositionally(&[theorem], goal)?;
                let Renaming { y, renamed, back } = self.rename_bound(x, a, rest)?;
                let at = self.kernel().at(sort, j, renamed);
                let body = self.kernel().implies(fails, at);
                let general = self.derive(Rule::GenNom { x: y, a: body, j: k, premise })?;
                let mut global = vec![self.move_quantifier(y, fails, at, general)?];
                global.push(self.derive(Rule::BarcanAt { sort, x: y, j, a: renamed })?);
                let goal = self.kernel().implies(fails, all);
                match back {
                    None => self.propositionally(&global, goal)?,
                    Some(back) => self.modally(&[global[0], global[1], back], goal)?,
                }
            }
        };
        self.propositionally(&[lemma, theorem], rest)
    }

    /// From `forall x. a -> b`, `a -> forall x. b`.
    fn move_quantifier(&mut self, x: Symbol, a: Formula, b: Formula, minor: Theorem) -> Discharged {
        let major = self.derive(Rule::Q1 { x, a, b })?;
        self.derive(Rule::Mp { minor, major })
    }

    /// Gives `forall x. a` a bound variable that is not free in `context`.
    fn rename_bound(&mut self, x: Symbol, a: Formula, context: Formula) -> Result<Renaming, Stopped> {
        if !self.kernel().occurs(x, context) {
            return Ok(Renaming { y: x, renamed: a, back: None });
        }
        let sort = self.kernel().signature.symbol(x).sort;
        let y = fresh(self.theory, Kind::Variable, sort, &[a, context]);
        let y = y.ok_or(Violation::Occurs { symbol: x, formula: context })?;
        let [old, new] = [x, y].map(|variable| self.kernel().atom(variable));
        let renamed = self.kernel().substitute_one(a, x, new)?;
        let premise = self.derive(Rule::Q2 { x: y, a: renamed, term: old })?;
        let (all, general) = (self.kernel().forall(y, renamed), self.derive(Rule::Gen { x, premise })?);
        Ok(Renaming { y, renamed, back: Some(self.move_quantifier(x, all, a, general)?) })
    }

    /// From `k -> rest`, `rest`.
    fn name_here(&mut self, k: Symbol, theorem: Theorem) -> Discharged {
        let (a, b) = self.sides(theorem)?;
        let sort = self.kernel().sort(b);
        let mut major = self.derive(Rule::KAt { sort, j: k, a, b })?;
        for rule in [Rule::GenAt { sort, j: k, premise: theorem }, Rule::Ref { sort, j: k }] {
            let minor = self.derive(rule)?;
            major = self.derive(Rule::Mp { minor, major })?;
        }
        self.derive(Rule::NameAt { premise: major })
    }

    /// From `@k x -> rest`, `rest`: it holds of `k`, so of everything, so of `x`.
    fn name_variable(&mut self, k: Symbol, x: Symbol, theorem: Theorem) -> Discharged {
        let (a, rest) = (self.kernel().statement(theorem), self.sides(theorem)?.1);
        let sort = self.kernel().sort(rest);
        let [name, variable] = [k, x].map(|symbol| self.kernel().atom(symbol));
        let minor = self.derive(Rule::Gen { x, premise: theorem })?;
        let major = self.derive(Rule::Q2 { x, a, term: name })?;
        let major = self.derive(Rule::Mp { minor, major })?;
        let minor = self.derive(Rule::Ref { sort, j: k })?;
        let premise = self.derive(Rule::Mp { minor, major })?;
        let minor = self.derive(Rule::GenNom { x, a: rest, j: k, premise })?;
        let major = self.derive(Rule::Q2 { x, a: rest, term: variable })?;
        self.derive(Rule::Mp { minor, major })
    }

    /// `@k x -> x -> k`, which makes a variable true at one world only. It is proved of spare symbols,
    /// since no nominal is known to differ from a parameter.
    pub fn uniqueness(&mut self, name: Symbol, variable: Symbol) -> Discharged {
        let sort = self.kernel().signature.symbol(name).sort;
        let [j, k] = [0, 1].map(|n| self.theory.spare(Kind::Nominal, sort, n));
        let x = self.theory.spare(Kind::Variable, sort, 0);
        let kernel = self.kernel();
        let [is_j, is_k, is_x] = [j, k, x].map(|symbol| kernel.atom(symbol));
        let at = kernel.at(sort, k, is_x);
        let goal = [is_x, at, is_j].into_iter().fold(is_k, |rest, premise| kernel.implies(premise, rest));
        let by = [(k, kernel.atom(name)), (x, kernel.atom(variable))].into_iter().collect();
        let axiom = self.derive(Rule::NomX { sort, k: j, j: k, x })?;
        let named = self.modally(&[axiom], goal)?;
        let premise = self.name_here(j, named)?;
        self.derive(Rule::Subst { premise, by })
    }
}
