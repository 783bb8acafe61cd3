//! Writes the part of the solver's log that one clause rests on as a `Pl` step.
//!
//! A first pass goes back from that clause, counts the users of each clause that it meets, and decides whether it is
//! worth a lemma or is spliced into its one user. A second pass, earliest first, replays the hints of each lemma on the
//! formulas themselves, and keeps those that the conflict needs. So every lemma is checked here as the kernel will check
//! it, and rests only on earlier ones.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Circuit, Justification};
use crate::kernel::{Clause, Formula, Kernel, Lemma, Literal, Rule, Theorem, Violation, deep};
use crate::prover::sat::{ClauseId, ClauseOrigin};
use crate::prover::trail::{Conflict, Trail};

/// A clause that the kernel knows, before the step has numbered its premises.
#[derive(Clone, Copy)]
pub enum Hint {
    Gate(Clause),
    Theorem(Theorem),
}

/// For clauses of the log that other steps prove: hints that propagate what the clause does.
pub type Supports = FxHashMap<ClauseId, Vec<Hint>>;

impl Circuit {
    /// Derives a goal from `clause`. With the goal false, the `opening` hints make all its literals false.
    pub fn prove(
        &self,
        kernel: &mut Kernel,
        clause: ClauseId,
        goal: Formula,
        opening: &[Hint],
        supports: &Supports,
    ) -> Result<Theorem, Violation> {
        let step = Trail::with(kernel, |trail| {
            let (premises, nodes) = (Premises::default(), FxHashMap::default());
            StepWriter { kernel, circuit: self, supports, goal, trail, premises, nodes }.step(clause, opening)
        });
        kernel.derive(step.ok_or(Violation::NotRefuted)?)
    }
}

#[derive(Default)]
struct Premises {
    list: Vec<Theorem>,
    positions: FxHashMap<Theorem, u32>,
}

impl Premises {
    fn clause(&mut self, hint: Hint) -> Clause {
        match hint {
            Hint::Gate(clause) => clause,
            Hint::Theorem(theorem) => Clause::Premise(*self.positions.entry(theorem).or_insert_with(|| {
                self.list.push(theorem);
                self.list.len() as u32 - 1
            })),
        }
    }
}

/// How a clause of the log is written where it is used.
enum Written {
    /// As these clauses, in whatever order they propagate.
    Group(Box<[Clause]>),
    /// As its own hints.
    Spliced,
    Single(Clause),
}

/// The lemmas whose hints use a clause.
#[derive(Clone, Copy)]
struct Users {
    latest: ClauseId,
    count: usize,
    /// Whether its only use is as a conflict, where all its literals are false.
    ends_chain: bool,
}

struct StepWriter<'a> {
    kernel: &'a Kernel,
    circuit: &'a Circuit,
    supports: &'a Supports,
    goal: Formula,
    trail: &'a mut Trail,
    premises: Premises,
    nodes: FxHashMap<ClauseId, Written>,
}

impl StepWriter<'_> {
    fn step(mut self, root: ClauseId, opening: &[Hint]) -> Option<Rule> {
        for id in self.plan(root).into_iter().rev() {
            self.write_lemma(id)?;
        }
        let opening = [Hint::Gate(Clause::NegatedGoal)].into_iter().chain(opening.iter().copied());
        let opening: Vec<Clause> = opening.map(|hint| self.premises.clause(hint)).collect();
        let last = self.chain(&[], &opening, root)?;
        Some(self.trail.conclude(&self.premises.list, self.goal, last.hints))
    }

    /// The kernel's clauses for one that the solver did not derive within this step.
    fn group(&mut self, id: ClauseId) -> Option<Box<[Clause]>> {
        Some(match (self.supports.get(&id), self.circuit.source(id)) {
            (Some(hints), _) => hints.iter().map(|&hint| self.premises.clause(hint)).collect(),
            (None, Some(Justification::Hint(hint))) => [self.premises.clause(hint)].into(),
            (None, Some(Justification::Options(or))) => {
                self.circuit.spread(self.kernel, or).0.into_iter().map(Clause::Split).collect()
            }
            (None, Some(Justification::Caller) | None) => return None,
        })
    }

    /// Decides how each clause is written, and lists those that get a lemma, latest first.
    fn plan(&mut self, root: ClauseId) -> Vec<ClauseId> {
        let log = self.circuit.log();
        let mut lemmas = Vec::new();
        let mut pending = BTreeMap::from([(root, Users { latest: root, count: 1, ends_chain: true })]);
        while let Some((id, users)) = pending.pop_last() {
            if let Some(group) = self.group(id) {
                if users.count * group.len() > users.count + group.len() + log.literals(id).len() {
                    lemmas.push(id);
                }
                self.nodes.insert(id, Written::Group(group));
                continue;
            }
            let is_spliced = users.ends_chain || (users.count == 1 && log.origin(id) == ClauseOrigin::Shortcut);
            let latest = if is_spliced { users.latest } else { id };
            if !is_spliced {
                lemmas.push(id);
            }
            self.nodes.insert(id, Written::Spliced);
            let conflict = log.hints(id).last().filter(|_| users.ends_chain || !is_spliced);
            for hint in log.hints(id) {
                let Some(users) = pending.get_mut(hint) else {
                    pending.insert(*hint, Users { latest, count: 1, ends_chain: conflict == Some(hint) });
                    continue;
                };
                users.ends_chain = false;
                if users.latest != latest {
                    users.latest = latest;
                    users.count += 1;
                }
            }
        }
        lemmas
    }

    fn literals(&self, id: ClauseId) -> impl Iterator<Item = Literal> {
        self.circuit.log().literals(id).iter().map(|&lit| self.circuit.meaning(lit))
    }

    fn write_lemma(&mut self, id: ClauseId) -> Option<()> {
        let clause: Vec<Literal> = self.literals(id).collect();
        let lemma = self.chain(&clause, &[], id)?;
        self.nodes.insert(id, Written::Single(Clause::Lemma(self.trail.lemmas.len() as u32)));
        self.trail.lemmas.push(lemma);
        Some(())
    }

    /// Replays `opening` and the reasons for `id` with `clause` false, and keeps what the conflict needs.
    fn chain(&mut self, clause: &[Literal], opening: &[Clause], id: ClauseId) -> Option<Lemma> {
        let mut leaves = Vec::new();
        self.gather(id, &mut leaves, &mut FxHashSet::default());
        self.replay(clause, opening, &leaves).or_else(|| {
            // A group that mentions its one open literal twice does not propagate it. Its lemma does.
            for &leaf in leaves.iter().filter(|&&leaf| leaf != id) {
                if matches!(self.nodes[&leaf], Written::Group(_)) {
                    self.write_lemma(leaf)?;
                }
            }
            self.replay(clause, opening, &leaves)
        })
    }

    fn gather(&self, id: ClauseId, leaves: &mut Vec<ClauseId>, spliced: &mut FxHashSet<ClauseId>) {
        match self.nodes[&id] {
            Written::Spliced if spliced.insert(id) => {
                deep(|| self.circuit.log().hints(id).iter().for_each(|&hint| self.gather(hint, leaves, spliced)));
            }
            Written::Spliced => {}
            Written::Group(_) | Written::Single(_) => leaves.push(id),
        }
    }

    fn replay(&mut self, clause: &[Literal], opening: &[Clause], leaves: &[ClauseId]) -> Option<Lemma> {
        self.trail.truncate(0);
        clause.iter().for_each(|&literal| self.trail.push(!literal, None));
        let clauses = StepClauses { kernel: self.kernel, premises: &self.premises.list, goal: self.goal };
        let outcome = opening.iter().try_for_each(|&hint| clauses.propagate(self.trail, hint)).and_then(|()| {
            leaves.iter().try_for_each(|leaf| match &self.nodes[leaf] {
                Written::Single(hint) => clauses.propagate(self.trail, *hint),
                Written::Group(group) => clauses.saturate(self.trail, group),
                Written::Spliced => Ok(()),
            })
        });
        Some(self.trail.explain(self.kernel, outcome.err()?))
    }
}

/// What gives the clauses of a step their literals.
struct StepClauses<'a> {
    kernel: &'a Kernel,
    premises: &'a [Theorem],
    goal: Formula,
}

impl StepClauses<'_> {
    fn propagate(&self, trail: &mut Trail, hint: Clause) -> Result<(), Conflict> {
        let built;
        let literals: &[Literal] = if let Clause::Lemma(at) = hint {
            &trail.lemmas[at as usize].clause
        } else {
            built = self.kernel.clause(hint, self.premises, self.goal, &[]).unwrap_or_default();
            &built
        };
        let mut open = literals.iter().copied().filter(|&literal| trail.value(literal) != Some(false));
        let unit = open.next().ok_or(Conflict(hint, literals.first().copied()))?;
        if open.all(|other| other == unit) { trail.assign(unit, hint) } else { Ok(()) }
    }

    /// A group is a chain or a tree, so a few sweeps down and up draw all its consequences.
    fn saturate(&self, trail: &mut Trail, group: &[Clause]) -> Result<(), Conflict> {
        loop {
            let before = trail.len();
            group.iter().chain(group.iter().rev().skip(1)).try_for_each(|&hint| self.propagate(trail, hint))?;
            if trail.len() == before || group.len() == 1 {
                return Ok(());
            }
        }
    }
}
