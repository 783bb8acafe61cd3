//! Turns the lemmas and learned clauses that a refutation rests on into kernel steps.
//!
//! Each lemma rests on *cores*, the solver's refutations of what a successor or a named world was asked to be. A core
//! becomes a propositional step, which `UG` and `K`, or `GenAt` and `KAt`, carry out to the world of the lemma. Clauses are
//! taken earliest first, so all that one needs is proved before it. One that several steps use may get a step of its own.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::Problem;
use super::laws::{Derived, Hole, Laws, denial, implication};
use super::lemma::{Demand, ModalLemma, ModalObstacle};
use super::search::WorldSearch;
use crate::kernel::{Clause, Formula, Kernel, Literal, Node, Rule, Sort, Symbol, Theorem, Violation, deep};
use crate::prover::circuit::{Circuit, Hint, Supports};
use crate::prover::sat::ClauseId;
use crate::prover::{Monitor, propositional};

pub struct Proof {
    /// It states `h1 -> ... -> hn -> goal`.
    pub theorem: Theorem,
    /// The hypotheses that were needed, in their order.
    pub hypotheses: Vec<Formula>,
}

/// What a step costs a certificate besides its hints, counted in hints.
const STEP_COST: usize = 8;

impl WorldSearch<'_> {
    pub fn prove(&mut self, problem: Problem, core: ClauseId) -> Derived<Proof> {
        let kernel = &mut *self.kernel;
        let by_literal = |&theorem: &Theorem| (kernel.literal(kernel.statement(theorem)), theorem);
        let given = problem.local.iter().chain(problem.global).map(by_literal).collect();
        let (laws, supports) = Default::default();
        let mut prover = Prover { kernel, circuit: &self.circuit, sort: self.sort, given, laws, supports };
        for (id, steps) in needed(&self.circuit, &self.lemmas, core) {
            if let Some(lemma) = self.lemmas.get(&id) {
                prover.lemma(lemma)?;
                prover.supports.insert(id, std::mem::take(&mut prover.laws.hints));
            }
            if steps > 1 && prover.supports.get(&id).is_none_or(|hints| pays(&self.circuit, id, hints.len(), steps)) {
                prover.share(id)?;
            }
        }
        let blamed: Vec<Literal> = prover.literals(core).map(|literal| !literal).collect();
        let is_needed = |formula: &Formula| blamed.contains(&prover.kernel.literal(*formula));
        let hypotheses: Vec<Formula> = problem.hypotheses.iter().copied().filter(is_needed).collect();
        Ok(Proof { theorem: prover.step(core, &hypotheses, problem.goal, &[])?, hypotheses })
    }
}

/// Whether a clause that takes this many hints is cheaper as a theorem than repeated in each step.
fn pays(circuit: &Circuit, id: ClauseId, hints: usize, steps: usize) -> bool {
    let length = circuit.log().literals(id).len();
    hints * steps > hints + STEP_COST + length * (2 + steps)
}

/// The lemmas that `root` rests on and the learned clauses that are worth a step of their own,
/// earliest first, each with the number of steps that use it.
fn needed(circuit: &Circuit, lemmas: &FxHashMap<ClauseId, ModalLemma>, root: ClauseId) -> Vec<(ClauseId, usize)> {
    let mut needed = Vec::new();
    // For each clause: the latest step that uses it, named by the clause it proves, and their count.
    let mut pending = BTreeMap::from([(root, (root, 1))]);
    while let Some((id, (mut step, steps))) = pending.pop_last() {
        let hints = circuit.log().hints(id);
        if let Some(lemma) = lemmas.get(&id) {
            needed.push((id, steps));
            pending.extend(lemma.cores().into_iter().map(|core| (core, (core, 1))));
        } else if steps > 1
            && (hints.iter().any(|&hint| !circuit.is_gate(hint)) || pays(circuit, id, hints.len(), steps))
        {
            needed.push((id, steps));
            step = id;
        }
        for &hint in hints.iter().filter(|&&hint| !circuit.is_gate(hint)) {
            let users = pending.entry(hint).or_insert((step, 1));
            if users.0 != step {
                *users = (step, users.1 + 1);
            }
        }
    }
    needed.reverse();
    needed
}

struct Prover<'a> {
    kernel: &'a mut Kernel,
    circuit: &'a Circuit,
    /// The sort of the goal, at which the lemmas about named worlds are stated.
    sort: Sort,
    given: FxHashMap<Literal, Theorem>,
    laws: Laws,
    supports: Supports,
}

impl Prover<'_> {
    fn literals(&self, id: ClauseId) -> impl Iterator<Item = Literal> {
        self.circuit.log().literals(id).iter().map(|&lit| self.circuit.meaning(lit))
    }

    /// Derives the implication from a clause that it makes false, with the help of `more` hints and
    /// the given theorems.
    fn step(&mut self, core: ClauseId, premises: &[Formula], conclusion: Formula, more: &[Hint]) -> Derived<Theorem> {
        let goal = implication(self.kernel, premises, conclusion);
        let mut opening: Vec<Hint> = denial(self.kernel, goal, premises.len()).chain(more.iter().copied()).collect();
        opening.extend(self.literals(core).filter_map(|literal| Some(Hint::Theorem(*self.given.get(&!literal)?))));
        self.circuit.prove(self.kernel, core, goal, &opening, &self.supports)
    }

    /// Proves a clause once, for the steps that use it to cite.
    fn share(&mut self, id: ClauseId) -> Derived {
        let literals: Vec<Literal> = self.literals(id).collect();
        let mut disjunction = None;
        for literal in literals.iter().rev() {
            let disjunct = if literal.is_positive() { literal.formula() } else { self.kernel.not(literal.formula()) };
            disjunction = Some(disjunction.map_or(disjunct, |rest| self.kernel.or(disjunct, rest)));
        }
        let Some(goal) = disjunction else { return Ok(()) };
        let opening: Vec<Hint> = denial(self.kernel, goal, literals.len() - 1).collect();
        let theorem = self.circuit.prove(self.kernel, id, goal, &opening, &self.supports)?;
        self.laws.clause(self.kernel, theorem, literals.len() - 1);
        self.supports.insert(id, std::mem::take(&mut self.laws.hints));
        Ok(())
    }

    /// Leaves the hints for a lemma in `laws`.
    fn lemma(&mut self, lemma: &ModalLemma) -> Derived {
        match *lemma {
            ModalLemma::Modal(diamond, ref obstacle) => {
                self.obstacle(diamond, self.kernel.args(diamond).to_vec(), obstacle)
            }
            ModalLemma::Named { name, core, ref demands } => self.named(name, core, demands),
            ModalLemma::Intro { name, formula, upward } => self.laws.intro(self.kernel, name, formula, upward),
            ModalLemma::Distinct(c, d) => {
                let other = self.kernel.atom(d);
                let apart = self.kernel.derive(Rule::Distinct { sort: self.kernel.sort(other), c, d })?;
                self.laws.clause(self.kernel, apart, 0);
                self.laws.intro(self.kernel, c, other, true)
            }
        }
    }

    fn named(&mut self, name: Symbol, core: ClauseId, demands: &[Demand]) -> Derived {
        let (kernel, laws, sort) = (&mut *self.kernel, &mut self.laws, self.sort);
        let mut values = Vec::new();
        for &demand in if demands.is_empty() { &[Demand::Name] } else { demands } {
            values.push(match demand {
                Demand::Name => laws.reflexive(kernel, sort, name).map(|()| (kernel.atom(name), true))?,
                Demand::At(formula, value) => (formula, value),
                Demand::Rigid(literal) => {
                    laws.agree(kernel, sort, name, literal.formula(), !literal.is_positive())?;
                    (literal.formula(), literal.is_positive())
                }
            });
        }
        // A false formula serves as the conclusion as it stands. Any other change of sign takes `SelfDual`.
        values.sort_by_key(|&(_, value)| !value);
        let last = values.len() - 1;
        let mut parts = Vec::new();
        for (at, (formula, value)) in values.into_iter().enumerate() {
            let is_negated = value == (at == last);
            if is_negated {
                laws.self_dual(kernel, sort, name, formula, value)?;
            }
            parts.push(if is_negated { kernel.not(formula) } else { formula });
        }
        let theorem = self.step(core, &parts[..last], parts[last], &[])?;
        self.laws.distribute_at(self.kernel, sort, name, theorem, last)
    }

    /// Shows that the operator of `diamond` is false of `args`: its own arguments, each strengthened
    /// by a conjunct for each case that is assumed.
    fn obstacle(&mut self, diamond: Formula, mut args: Vec<Formula>, obstacle: &ModalObstacle) -> Derived {
        let (denied, cases) = match *obstacle {
            ModalObstacle::Argument { place, core, ref boxes, ref rigid } => {
                let boxes = if args.len() == 1 { &boxes[..] } else { &[] };
                let alternatives = boxes.iter().map(|&denied| self.kernel.args(denied)[place]).collect();
                return self.argument(diamond, &args, place, alternatives, core, rigid);
            }
            ModalObstacle::Cases(denied, ref cases) => (self.kernel.args(denied).to_vec(), cases),
        };
        // One place after another becomes that of the false application. Those with further cases go
        // first, while the other places still have all their conjuncts.
        let is_nested = |&(_, case): &(usize, &ModalObstacle)| matches!(case, ModalObstacle::Cases(..));
        for (place, case) in cases.iter().enumerate().filter(is_nested) {
            let opposite = self.kernel.not(denied[place]);
            let [holds, fails] = [denied[place], opposite].map(|conjunct| self.kernel.and(args[place], conjunct));
            self.weaken(diamond, &args, place, &[holds, fails])?;
            args[place] = fails;
            deep(|| self.obstacle(diamond, args.clone(), case))?;
            args[place] = holds;
        }
        for (place, case) in cases.iter().enumerate() {
            match case {
                _ if args[place] == denied[place] => {}
                ModalObstacle::Cases(..) => self.weaken(diamond, &args, place, &[denied[place]])?,
                ModalObstacle::Argument { core, rigid, .. } => {
                    self.argument(diamond, &args, place, vec![denied[place]], *core, rigid)?;
                }
            }
            args[place] = denied[place];
        }
        Ok(())
    }

    fn hole<'a>(&self, diamond: Formula, args: &'a [Formula], index: usize, fillers: &[Formula]) -> Derived<Hole<'a>> {
        let Node::App(op) = self.kernel.node(diamond) else { return Err(Violation::Shape) };
        let only_negations = fillers.iter().all(|&filler| self.kernel.as_not(filler).is_some());
        Ok(Hole { op, args, index, only_negations })
    }

    /// The premises and conclusion of what [`Laws::distribute_over`] asks for.
    fn contrapositive(&mut self, hole: &Hole, alternatives: &[Formula]) -> (Vec<Formula>, Formula) {
        let premises = alternatives.iter().map(|&alternative| hole.opposite(self.kernel, alternative)).collect();
        (premises, hole.opposite(self.kernel, hole.args[hole.index]))
    }

    /// Replaces an argument by alternatives that follow from it at a glance.
    fn weaken(&mut self, diamond: Formula, args: &[Formula], place: usize, alternatives: &[Formula]) -> Derived {
        let hole = self.hole(diamond, args, place, alternatives)?;
        let (premises, conclusion) = self.contrapositive(&hole, alternatives);
        let goal = implication(self.kernel, &premises, conclusion);
        let theorem = propositional::derive(self.kernel, &[], goal, None, &Monitor::default())
            .map_err(|_| Violation::NotRefuted)?;
        self.laws.distribute_over(self.kernel, &hole, alternatives, theorem)
    }

    /// Replaces an argument by alternatives that follow from it by `core`, where `rigid` holds.
    fn argument(
        &mut self,
        diamond: Formula,
        args: &[Formula],
        place: usize,
        mut alternatives: Vec<Formula>,
        core: ClauseId,
        rigid: &[Literal],
    ) -> Derived {
        let (outer, inner) = (self.kernel.sort(diamond), self.kernel.sort(args[place]));
        let (first_rigid, outer_hints) = (alternatives.len(), std::mem::take(&mut self.laws.hints));
        // `Back` carries only a true `@`-formula outward, so that of the opposite value is the alternative.
        let mut flipped = Vec::new();
        for literal in rigid {
            let Node::At(j, a) = self.kernel.node(literal.formula()) else { return Err(Violation::Shape) };
            if literal.is_positive() {
                self.laws.self_dual(self.kernel, inner, j, a, false)?;
                flipped.push((j, a));
            }
            let opposite = if literal.is_positive() { self.kernel.not(a) } else { a };
            alternatives.push(self.kernel.at(inner, j, opposite));
        }
        let mut opening = std::mem::replace(&mut self.laws.hints, outer_hints);
        let mut conjunction = args[place];
        while conjunction != self.kernel.args(diamond)[place] {
            let or = self.kernel.as_not(conjunction).ok_or(Violation::Shape)?;
            opening.extend([Clause::Left(or), Clause::Right(or)].map(Hint::Gate));
            conjunction = self.kernel.as_and(conjunction).ok_or(Violation::Shape)?.0;
        }

        let hole = self.hole(diamond, args, place, &alternatives)?;
        let (premises, conclusion) = self.contrapositive(&hole, &alternatives);
        let theorem = self.step(core, &premises, conclusion, &opening)?;
        flipped.into_iter().try_for_each(|(j, a)| self.laws.self_dual(self.kernel, outer, j, a, true))?;
        alternatives[first_rigid..].iter().try_for_each(|&at| self.laws.back(self.kernel, &hole, at))?;
        self.laws.distribute_over(self.kernel, &hole, &alternatives, theorem)
    }
}
