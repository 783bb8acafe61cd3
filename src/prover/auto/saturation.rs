//! Runs the decision procedure, adds to the problem what its model gets wrong, and runs it again.
//!
//! The procedure takes a quantified formula for an atom, and sees only those instances of a cited fact that it is given.
//! So its model is evaluated. A true quantifier or a fact that fails there gives an *instance*, which is a theorem. A false
//! quantifier, or a world that needs a name, gives a *witness*, which is a hypothesis about a fresh nominal. Witnesses are
//! discharged newest first, and each is fresh for the goal and all earlier ones, so the rules' side conditions hold.

use rustc_hash::FxHashSet;

use super::declared::Declared;
use super::judge::Judge;
use super::schema::{Pool, Schema};
use super::witness::{Discharger, Witness, fresh, with_name};
use crate::kernel::{Formula, Kind, Logic, Node, Rule, Sort, Symbol, Theorem};
use crate::prover::Goal;
use crate::prover::budget::Budget;
use crate::prover::modal::{self, Decision, Existential, Problem, Proof, Stopped, Structure};
use crate::theory::{Countermodel, Model, Theory, Vocabulary, World};

const MOST_ROUNDS: usize = 48;
const MOST_INSTANCES: usize = 500;
const MOST_WITNESSES: usize = 24;
/// Of each fact, and of all quantified formulas together.
const INSTANCES_A_ROUND: usize = 24;
/// Instances can breed instances for ever, so witnesses get a turn at least this often.
const WITNESS_PERIOD: usize = 4;
/// How often instances may be added that the model does not call for.
const MOST_BLIND_ROUNDS: usize = 2;

pub enum SaturationEnd {
    Proved(Theorem),
    /// It may yet break a declaration.
    Falsified(Countermodel),
    Collapsed(Sort),
    GaveUp {
        instances: usize,
        witnesses: usize,
    },
}

/// How widely to look for instances.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reach {
    /// Those that match as a whole, and are false in the model.
    Narrow,
    /// Any that are false in the model.
    Wide,
    /// Any that match, for the sake of their subformulas.
    Blind,
}

/// An instance that is worth adding if `claim` fails at this world, or at any if none is given.
struct ProposedInstance {
    rule: Rule,
    statement: Formula,
    claim: Formula,
    world: Option<World>,
}

pub struct Saturation<'a> {
    theory: &'a mut Theory,
    goal: &'a Goal,
    budget: &'a mut Budget,
    schemas: Vec<Schema>,
    /// What is cited and has no holes, and then the instances.
    global: Vec<Theorem>,
    cited: usize,
    known: FxHashSet<Formula>,
    /// Oldest first, with their formulas.
    witnesses: Vec<(Witness, Formula)>,
    /// What has a witness: a formula at a named world, or one at the first world, or a variable.
    witnessed: FxHashSet<(Option<Symbol>, Formula)>,
    pool: Pool,
}

impl<'a> Saturation<'a> {
    pub fn new(
        theory: &'a mut Theory,
        goal: &'a Goal,
        declared: Declared,
        budget: &'a mut Budget,
    ) -> Result<Self, Stopped> {
        let (mut global, mut schemas) = ([&goal.steps[..], &declared.steps].concat(), Vec::new());
        for &fact in goal.facts.iter().chain(&declared.facts) {
            match Schema::new(&mut theory.kernel, fact)? {
                schema if schema.has_holes() => schemas.push(schema),
                schema => global.push(schema.theorem),
            }
        }
        let known = global.iter().map(|&theorem| theory.kernel.statement(theorem)).collect();
        let (witnesses, witnessed, pool) = Default::default();
        Ok(Self { theory, goal, budget, schemas, cited: global.len(), global, known, witnesses, witnessed, pool })
    }

    pub fn run(mut self) -> Result<SaturationEnd, Stopped> {
        let mut blind_rounds = 0;
        for round in 1..=MOST_ROUNDS {
            let hypotheses: Vec<Formula> = self.witnesses.iter().rev().map(|witness| witness.1).collect();
            let Goal { formula: goal, ref local, .. } = *self.goal;
            let problem = Problem { goal, hypotheses: &hypotheses, local, global: &self.global };
            let structure = match modal::decide(self.theory, problem, self.budget)? {
                Decision::Proved(proof) => return self.discharge(proof).map(SaturationEnd::Proved),
                Decision::Collapsed(sort) => return Ok(SaturationEnd::Collapsed(sort)),
                Decision::Open(structure) => structure,
            };
            if self.is_countermodel(&structure.model, structure.world) {
                let Structure { model, world, .. } = structure;
                return Ok(SaturationEnd::Falsified(Countermodel { model, formula: goal, world }));
            }
            if round == 1 {
                self.given().into_iter().for_each(|formula| self.pool.add(&mut self.theory.kernel, formula));
            }
            let mut has_grown = self.add_arbitrary(&structure);
            has_grown |= self.add_instances(&structure, Reach::Narrow)?;
            if !has_grown || round % WITNESS_PERIOD == 0 {
                has_grown |= self.add_names(&structure)?;
            }
            if !(has_grown || self.add_instances(&structure, Reach::Wide)?) {
                blind_rounds += 1;
                if blind_rounds > MOST_BLIND_ROUNDS || !self.add_instances(&structure, Reach::Blind)? {
                    break;
                }
            }
        }
        self.give_up()
    }

    /// A model can give variables their worlds even where a proof has no fresh names for them.
    fn give_up(self) -> Result<SaturationEnd, Stopped> {
        let statement = |&theorem: &Theorem| self.theory.kernel.statement(theorem);
        let global: Vec<Formula> = self.global.iter().map(statement).collect();
        if self.schemas.is_empty()
            && let Some(found) = modal::countermodel(self.theory, self.goal.formula, &global, self.budget)?
            && self.is_countermodel(&found.model, found.world)
        {
            return Ok(SaturationEnd::Falsified(found));
        }
        Ok(SaturationEnd::GaveUp { instances: self.global.len() - self.cited, witnesses: self.witnesses.len() })
    }

    /// The goal, and what is cited and has no holes.
    fn given(&self) -> Vec<Formula> {
        let cited = self.goal.local.iter().chain(&self.global[..self.cited]);
        [self.goal.formula].into_iter().chain(cited.map(|&given| self.theory.kernel.statement(given))).collect()
    }

    /// One model cannot show that no instance of a fact helps.
    fn is_countermodel(&self, model: &Model, world: World) -> bool {
        let kernel = &self.theory.kernel;
        let mut judge = Judge::new(kernel, model);
        self.schemas.is_empty()
            && judge.value(self.goal.formula, world) == Some(false)
            && self.goal.local.iter().all(|&local| judge.value(kernel.statement(local), world) == Some(true))
            && self.global[..self.cited].iter().all(|&cited| judge.holds_everywhere(kernel.statement(cited)))
    }

    fn discharge(&mut self, proof: Proof) -> Result<Theorem, Stopped> {
        let mut discharger = Discharger { theory: self.theory, budget: self.budget };
        let mut needed = self.witnesses.iter().rev().filter(|(_, formula)| proof.hypotheses.contains(formula));
        needed.try_fold(proof.theorem, |theorem, &(witness, _)| discharger.discharge(witness, theorem))
    }

    fn add_global(&mut self, theorem: Theorem) {
        let statement = self.theory.kernel.statement(theorem);
        self.global.push(theorem);
        self.known.insert(statement);
        self.pool.add(&mut self.theory.kernel, statement);
    }

    fn add_instances(&mut self, structure: &Structure, reach: Reach) -> Result<bool, Stopped> {
        let mut groups = vec![self.universal_instances(structure)?];
        for schema in &self.schemas {
            let (instances, work) = schema.instances(&mut self.theory.kernel, &self.pool, reach == Reach::Wide);
            self.budget.spend(work)?;
            let candidate = |(by, statement)| ProposedInstance {
                rule: Rule::Subst { premise: schema.theorem, by },
                statement,
                claim: statement,
                world: None,
            };
            groups.push(instances.into_iter().map(candidate).collect());
        }
        let mut judge = Judge::new(&self.theory.kernel, &structure.model);
        let mut chosen = Vec::new();
        for group in groups {
            let room = MOST_INSTANCES.saturating_sub(self.global.len() - self.cited + chosen.len());
            let end = chosen.len() + room.min(INSTANCES_A_ROUND);
            for ProposedInstance { rule, statement, claim, world } in group {
                if chosen.len() == end || self.known.contains(&statement) {
                    continue;
                }
                let holds = match world {
                    _ if reach == Reach::Blind => false,
                    Some(world) => judge.value(claim, world) == Some(true),
                    None => judge.holds_everywhere(claim),
                };
                self.budget.spend(std::mem::take(&mut judge.work))?;
                if !holds {
                    self.known.insert(statement);
                    chosen.push(rule);
                }
            }
        }
        let has_grown = !chosen.is_empty();
        for rule in chosen {
            let theorem = match rule {
                Rule::Subst { premise, by } if by.pairs().is_empty() => premise,
                rule => self.theory.kernel.derive(rule)?,
            };
            self.add_global(theorem);
        }
        Ok(has_grown)
    }

    /// `Q2` for each true quantified formula, with its own variable and with every term.
    fn universal_instances(&mut self, structure: &Structure) -> Result<Vec<ProposedInstance>, Stopped> {
        let kernel = &mut self.theory.kernel;
        let mut candidates = Vec::new();
        for &(all, world) in &structure.universal {
            let Node::Forall(x, a) = kernel.node(all) else { continue };
            let terms = self.pool.terms(kernel, kernel.signature.symbol(x).sort);
            self.budget.spend(200 * terms.len())?;
            for term in [kernel.atom(x)].into_iter().chain(terms) {
                if let Ok(claim) = kernel.substitute_one(a, x, term) {
                    let statement = kernel.implies(all, claim);
                    candidates.push(ProposedInstance {
                        rule: Rule::Q2 { x, a, term },
                        statement,
                        claim,
                        world: Some(world),
                    });
                }
            }
        }
        Ok(candidates)
    }

    /// What a new witness must be fresh for.
    fn context(&self) -> Vec<Formula> {
        [self.goal.formula].into_iter().chain(self.witnesses.iter().map(|witness| witness.1)).collect()
    }

    /// It is left out if parameters leave its substitution undecided.
    fn add_witness(&mut self, witness: Witness) {
        let kernel = &mut self.theory.kernel;
        let Ok(formula) = witness.formula(kernel, kernel.sort(self.goal.formula)) else { return };
        if self.witnesses.len() < MOST_WITNESSES {
            self.witnesses.push((witness, formula));
            self.pool.add(kernel, formula);
        }
    }

    /// Lets the variable of a quantifier that fails at the first world be its own counterexample.
    /// That needs no fresh nominal, so it also works among parameters.
    fn add_arbitrary(&mut self, structure: &Structure) -> bool {
        let before = self.witnesses.len();
        for &Existential { formula, world, .. } in &structure.existential {
            let kernel = &self.theory.kernel;
            if let Node::Forall(x, a) = kernel.node(formula)
                && (kernel.sort(formula), world) == (kernel.sort(self.goal.formula), structure.world)
                && self.context().into_iter().all(|earlier| !kernel.occurs(x, earlier))
                && self.witnessed.insert((None, formula))
            {
                self.add_witness(Witness::Arbitrary { x, a });
            }
        }
        self.witnesses.len() > before
    }

    fn fresh_nominal(&mut self, sort: Sort, also: &[Formula]) -> Option<Symbol> {
        let context = [&self.context(), also].concat();
        fresh(self.theory, Kind::Nominal, sort, &context).filter(|_| self.witnesses.len() < MOST_WITNESSES)
    }

    /// Names the free variables, or else the first world and one more layer of worlds.
    fn add_names(&mut self, structure: &Structure) -> Result<bool, Stopped> {
        let before = self.witnesses.len();
        let kernel = &self.theory.kernel;
        let stated = self.global.iter().map(|&theorem| kernel.statement(theorem));
        let vocabulary = Vocabulary::of(kernel, stated.chain(self.context()));
        let is_needed = vocabulary.has_quantifier || self.schemas.iter().any(|schema| schema.needs_names(kernel));
        let is_variable = |&symbol: &Symbol| kernel.signature.symbol(symbol).kind == Kind::Variable;
        let variables: Vec<Symbol> = vocabulary.symbols.iter().copied().filter(is_variable).collect();
        variables.into_iter().try_for_each(|x| self.name_variable(x))?;
        if is_needed && self.witnesses.len() == before && self.theory.logic_in_sight() > Logic::K {
            if self.is_unnamed()
                && let Some(k) = self.fresh_nominal(self.theory.kernel.sort(self.goal.formula), &[])
            {
                self.add_witness(Witness::Here { k });
            }
            for &Existential { formula, name, .. } in &structure.existential {
                if let Some(j) = name
                    && self.witnessed.insert((name, formula))
                {
                    self.name_witnesses_of(j, formula);
                }
            }
        }
        Ok(self.witnesses.len() > before)
    }

    fn is_unnamed(&self) -> bool {
        !self.witnesses.iter().any(|(witness, _)| matches!(witness, Witness::Here { .. }))
    }

    fn name_variable(&mut self, x: Symbol) -> Result<(), Stopped> {
        let variable = self.theory.kernel.atom(x);
        if self.witnessed.insert((None, variable))
            && let Some(k) = self.fresh_nominal(self.theory.kernel.sort(variable), &[variable])
            && let name = self.theory.kernel.atom(k)
            && self.context().into_iter().all(|earlier| self.theory.kernel.substitute_one(earlier, x, name).is_ok())
        {
            let uniqueness = Discharger { theory: self.theory, budget: self.budget }.uniqueness(k, x)?;
            self.add_witness(Witness::Variable { k, x });
            self.add_global(uniqueness);
        }
        Ok(())
    }

    fn name_witnesses_of(&mut self, j: Symbol, mut formula: Formula) -> Option<()> {
        let source = self.theory.kernel.atom(j);
        if let Node::Forall(x, a) = self.theory.kernel.node(formula) {
            let sort = self.theory.kernel.signature.symbol(x).sort;
            let (k, context) = (self.fresh_nominal(sort, &[formula, source])?, [&self.context()[..], &[a]].concat());
            if self.context().into_iter().any(|earlier| self.theory.kernel.occurs(x, earlier)) {
                fresh(self.theory, Kind::Variable, sort, &context)?;
            }
            self.add_witness(Witness::Counterexample { k, j, x, a });
        }
        for index in 0..self.theory.kernel.args(formula).len() {
            let kernel = &self.theory.kernel;
            let argument = kernel.args(formula)[index];
            if !kernel.as_atom(argument).is_some_and(|atom| kernel.signature.symbol(atom).kind.is_name()) {
                let k = self.fresh_nominal(kernel.sort(argument), &[formula, source])?;
                self.add_witness(Witness::Argument { k, j, application: formula, index });
                formula = with_name(&mut self.theory.kernel, formula, index, k);
                self.witnessed.insert((Some(j), formula));
            }
        }
        Some(())
    }
}
