//! Takes apart what is known: a path for each case, with one configuration and any number of facts.

use super::language::Meaning;
use super::shape::configuration_among;
use super::state::PathState;
use super::transitions::effect;
use super::{Executor, definitions};
use crate::kernel::{Formula, Kind, Node, Symbol, SymbolInfo, deep};
use crate::prover::build::{Built, Modal, Proved};

impl Executor<'_> {
    /// `known -> goal`
    pub(super) fn assume(&mut self, state: PathState, known: Formula, goal: Formula) -> Built {
        self.visits.count()?;
        let (claim, mut parts) = (self.b.implies(known, goal), self.b.plain_conjuncts(known));
        if parts.iter().any(|&part| part == goal || self.b.node(part) == Node::Bot) {
            return self.b.pl(&[], claim);
        }
        let is_compound = |part| {
            let denied = self.b.as_not(part).map(|denied| self.b.node(denied));
            matches!(self.b.node(part), Node::Or(..)) || matches!(denied, Some(Node::Forall(..)))
        };
        let Some(at) = parts.iter().position(|&part| is_compound(part)) else {
            return deep(|| self.follow(state, &parts, goal, claim));
        };
        let (part, sort) = (parts.remove(at), self.b.sort(known));
        let Node::Or(left, right) = self.b.node(part) else {
            let opened = deep(|| self.open_exists(state, part, &parts, goal))?;
            return self.b.pl(&opened, claim);
        };
        let mut cases = Vec::new();
        for case in [left, right] {
            let known = self.b.conjunction(&[&[case], &parts[..]].concat(), sort);
            cases.push(deep(|| self.assume(state, known, goal))?);
        }
        self.b.pl(&cases, claim)
    }

    /// Lemmas by which `goal` follows from `others` and `exists`, which is `~forall x. none`.
    fn open_exists(
        &mut self,
        state: PathState,
        exists: Formula,
        others: &[Formula],
        goal: Formula,
    ) -> Built<Vec<Proved>> {
        let (all, sort) = (self.b.opposite(exists), self.b.sort(goal));
        let Node::Forall(x, none) = self.b.node(all) else { return Ok(Vec::new()) };
        let failure = self.b.not(goal);
        let failure = self.b.conjunction(&[others, &[failure]].concat(), sort);
        let surroundings = self.b.under(state.given, failure);
        let taken = self.language.bound.contains(&x) || self.b.occurs(x, surroundings);
        let y = if taken { self.variant_of(x) } else { x };

        let name = self.b.atom(y);
        let none = if taken { self.b.substituted(none, &[(x, name)].into_iter().collect())? } else { none };
        let body = self.b.opposite(none);
        let known = self.b.conjunction(&[&[body], others].concat(), sort);
        let outer = self.renamed.clone();
        self.renamed.set(x, name);
        let inner = self.assume(state, known, goal);
        self.renamed = outer;

        let mut lemmas = vec![self.b.generalise(y, &[inner?], failure, none)?];
        if taken {
            let back = self.b.specialise(y, none, x)?;
            let (renamed, original) = self.b.sides(back)?;
            lemmas.push(self.b.generalise(x, &[back], renamed, original)?);
        }
        Ok(lemmas)
    }

    /// A new variable, named after `x` so that messages stay readable.
    fn variant_of(&mut self, x: Symbol) -> Symbol {
        let latest = self.renamed.get(x).and_then(|name| self.b.as_atom(name)).unwrap_or(x);
        let name = self.b.symbol_name(latest);
        let name = match name.split_once('\'').map(|(stem, count)| (stem, count.parse().unwrap_or(1_u32))) {
            Some((stem, count)) => format!("{stem}'{}", count.saturating_add(1)),
            None => format!("{name}'"),
        };
        let info = SymbolInfo::new(name, Kind::Variable, self.b.signature.symbol(x).sort);
        self.b.signature.add_symbol(info)
    }

    /// Proves `claim` by following the one path that `parts` describe.
    fn follow(&mut self, state: PathState, parts: &[Formula], goal: Formula, claim: Formula) -> Built {
        if let Some(refuted) = self.conditions.refute_by_evaluation(&mut self.b, parts)? {
            return self.b.pl(&[refuted], claim);
        }
        let (given, sort) = (self.b.suppose(state.given, parts), self.b.sort(goal));
        let config = configuration_among(&self.b, parts).unwrap_or_else(|| self.b.top(sort));
        let tidied = self.memories.tidy(&mut self.b, config)?;
        let start = self.b.result(tidied, config)?;
        let known = self.conditions.background.dropped.len();
        let forgotten: Vec<_> = parts.iter().filter(|&&part| self.b.as_fact(part).is_none()).copied().collect();
        let is_followed = |part: Formula| part == config && self.b.is_term(part);
        self.conditions.background.dropped.extend(forgotten.into_iter().filter(|&part| !is_followed(part)));
        let followed = self.prove(PathState { given, ..state }, start, goal);
        self.conditions.background.dropped.truncate(known);
        let proved = match followed {
            Ok(proved) => match tidied {
                Some(tidied) => self.b.chain(tidied, proved)?,
                None => proved,
            },
            // What goes wrong on a path that no run takes does not matter.
            Err(failure) if given != state.given => {
                let absurd = self.b.bot(sort);
                self.conditions.establish(&mut self.b, given, absurd).map_err(|_| failure)?
            }
            Err(failure) => return Err(failure),
        };
        self.b.discharge(state.given, parts, proved, claim)
    }

    /// `config -> goal`, where `goal` is the box `modal`.
    pub(super) fn execute(&mut self, state: PathState, config: Formula, goal: Formula, modal: Modal) -> Built {
        if let Some(proved) = self.loop_from_its_test(state, config, goal, modal)? {
            return Ok(proved);
        }
        if let Some(run) = self.runner().run(config, modal.op, modal.program)? {
            let after = effect(&self.b, run)?.post;
            if after == modal.post {
                return Ok(run);
            }
            let rest = self.prove(state, after, modal.post)?;
            return self.b.consequence(run, rest);
        }
        match self.language.meaning(&mut self.b, modal.op, modal.program) {
            Meaning::Loop { induction, body } => self.iterate(state, config, goal, modal, (induction, body)),
            Meaning::Instruction { cited } => self.instruction(state, config, goal, modal, cited),
            Meaning::Defined(definition, values) => {
                let opened =
                    definitions::open(&mut self.b, &self.language, modal.op, (definition, &values), modal.post)?;
                let meaning = self.b.sides(opened)?.0;
                // The box passes the numbers of its loops on to what it means. Its `post` keeps its own.
                if let Some(first) = self.invariants.first_loop_of(goal) {
                    let Self { b, language, visits, invariants, .. } = self;
                    invariants.number(b, language, visits, meaning, first, Some(modal.post))?;
                }
                let proved = self.prove(state, config, meaning)?;
                self.b.chain(proved, opened)
            }
        }
    }
}
