//! Takes apart what is known: a path for each case, with one configuration and any number of facts.

use super::language::Meaning;
use super::{Context, Executor, straight};
use crate::kernel::{Formula, Kind, Node, Symbol, SymbolInfo, deep};
use crate::prover::build::{Built, Modal, Proved};

impl Executor<'_> {
    /// `known -> goal`
    pub(super) fn assume(&mut self, context: Context, known: Formula, goal: Formula) -> Built {
        self.spend()?;
        let (claim, mut parts) = (self.b.implies(known, goal), self.b.plain_conjuncts(known));
        if parts.iter().any(|&part| part == goal || self.b.node(part) == Node::Bot) {
            return self.b.pl(&[], claim);
        }
        let is_compound = |part| {
            let denied = self.b.as_not(part).map(|denied| self.b.node(denied));
            matches!(self.b.node(part), Node::Or(..)) || matches!(denied, Some(Node::Forall(..)))
        };
        let Some(at) = parts.iter().position(|&part| is_compound(part)) else {
            return deep(|| self.follow(context, &parts, goal, claim));
        };
        let (part, sort) = (parts.remove(at), self.b.sort(known));
        let Node::Or(left, right) = self.b.node(part) else {
            let opened = deep(|| self.open_exists(context, part, &parts, goal))?;
            return self.b.pl(&opened, claim);
        };
        let mut cases = Vec::new();
        for case in [left, right] {
            let known = self.b.conjunction(&[&[case], &parts[..]].concat(), sort);
            cases.push(deep(|| self.assume(context, known, goal))?);
        }
        self.b.pl(&cases, claim)
    }

    /// Lemmas by which `goal` follows from `others` and `exists`, which is `~forall x. none`.
    fn open_exists(
        &mut self,
        context: Context,
        exists: Formula,
        others: &[Formula],
        goal: Formula,
    ) -> Built<Vec<Proved>> {
        let (all, sort) = (self.b.opposite(exists), self.b.sort(goal));
        let Node::Forall(x, none) = self.b.node(all) else { return Ok(Vec::new()) };
        let failure = self.b.not(goal);
        let failure = self.b.conjunction(&[others, &[failure]].concat(), sort);
        let surroundings = self.b.under(context.given, failure);
        let taken = self.language.bound.contains(&x) || self.b.occurs(x, surroundings);
        let y = if taken { self.variant_of(x) } else { x };

        let name = self.b.atom(y);
        let none = self.b.substituted(none, &[(x, name)].into_iter().filter(|_| taken).collect())?;
        let body = self.b.opposite(none);
        let known = self.b.conjunction(&[&[body], others].concat(), sort);
        let outer = self.renamed.clone();
        self.renamed.set(x, name);
        let inner = self.assume(context, known, goal);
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

    /// The part that describes the configuration. Other parts that are not facts are forgotten.
    pub(super) fn configuration_among(&self, parts: &[Formula]) -> Option<Formula> {
        let term = parts.iter().find(|&&part| self.b.is_term(part));
        term.or_else(|| parts.iter().find(|&&part| !self.b.is_rigid(part))).copied()
    }

    /// Proves `claim` by following the one path that `parts` describe.
    fn follow(&mut self, context: Context, parts: &[Formula], goal: Formula, claim: Formula) -> Built {
        if let Some(refuted) = self.refute_by_evaluation(parts)? {
            return self.b.pl(&[refuted], claim);
        }
        let (given, sort) = (self.b.suppose(context.given, parts), self.b.sort(goal));
        let config = self.configuration_among(parts).unwrap_or_else(|| self.b.top(sort));
        let tidied = self.tidy(config)?;
        let start = self.b.result(tidied, config)?;
        let known = self.background.dropped.len();
        let forgotten: Vec<_> = parts.iter().filter(|&&part| self.b.as_fact(part).is_none()).copied().collect();
        let is_followed = |part: Formula| part == config && self.b.is_term(part);
        self.background.dropped.extend(forgotten.into_iter().filter(|&part| !is_followed(part)));
        let followed = self.prove(Context { given, ..context }, start, goal);
        self.background.dropped.truncate(known);
        let proved = match followed {
            Ok(proved) => tidied.map_or(Ok(proved), |tidied| self.b.chain(tidied, proved))?,
            // What goes wrong on a path that no run takes does not matter.
            Err(failure) if given != context.given => {
                let absurd = self.b.bot(sort);
                self.establish(given, absurd).map_err(|_| failure)?
            }
            Err(failure) => return Err(failure),
        };
        self.b.discharge(context.given, parts, proved, claim)
    }

    /// `config -> goal`, where `goal` is the box `modal`.
    pub(super) fn execute(&mut self, context: Context, config: Formula, goal: Formula, modal: Modal) -> Built {
        if let Some(proved) = self.loop_from_its_test(context, config, goal, modal)? {
            return Ok(proved);
        }
        if let Some(run) = self.run(config, modal.op, modal.program)? {
            let after = self.effect(run)?.post;
            if after == modal.post {
                return Ok(run);
            }
            let rest = self.prove(context, after, modal.post)?;
            return self.b.consequence(run, rest);
        }
        match self.language.meaning(&mut self.b, modal.op, modal.program) {
            Meaning::Loop { induction, body } => self.iterate(context, config, goal, modal, (induction, body)),
            Meaning::Instruction { cited } => self.instruction(context, config, goal, modal, cited),
            Meaning::Defined(definition, values) => {
                let opened = straight::open(&mut self.b, &self.language, modal.op, (definition, &values), modal.post)?;
                let meaning = self.b.sides(opened)?.0;
                self.renumber(goal, meaning, modal.post)?;
                let proved = self.prove(context, config, meaning)?;
                self.b.chain(proved, opened)
            }
        }
    }
}
