//! Runs programs that lead from one configuration to one other, in one step for each phrase.

use super::Executor;
use super::language::{Form, Language, Meaning};
use crate::kernel::{Formula, Kind, Op, Substitution, Violation, deep};
use crate::prover::build::{Builder, Built, Modal, Proved, Use};

impl Executor<'_> {
    /// `config -> [program] after` for a term `after`. `None` if the program branches, loops or gets stuck.
    pub(super) fn run(&mut self, config: Formula, op: Op, program: Formula) -> Built<Option<Proved>> {
        if let Some(&run) = self.runs.get(&(config, program))
            && run.is_none_or(|run| self.effect(run).is_ok_and(|effect| effect.op == op))
        {
            return Ok(run);
        }
        self.spend()?;
        // Marked first, since a definition that leads back here never ends.
        self.runs.insert((config, program), None);
        let run = match self.language.meaning(&mut self.b, op, program) {
            Meaning::Loop { .. } => None,
            Meaning::Defined(definition, values) => deep(|| self.run_parts(config, op, definition, &values))?,
            Meaning::Instruction { cited } => match self.exact_transition(config, op, program, cited)? {
                Some(step) if self.b.is_term(self.effect(step)?.post) => {
                    let tidied = self.tidy(self.effect(step)?.post)?;
                    Some(tidied.map_or(Ok(step), |tidied| self.b.consequence(step, tidied))?)
                }
                _ => None,
            },
        };
        self.runs.insert((config, program), run);
        Ok(run)
    }

    /// The `[program] post` of a claim `pre -> [program] post`.
    pub(super) fn effect(&self, step: Proved) -> Built<Modal> {
        Modal::of(&self.b, self.b.sides(step)?.1).ok_or_else(|| self.b.refused(Violation::Shape))
    }

    fn run_parts(
        &mut self,
        config: Formula,
        op: Op,
        definition: usize,
        values: &Substitution,
    ) -> Built<Option<Proved>> {
        if matches!(self.language.definitions[definition].form, Form::Law { sequential: false, .. }) {
            return Ok(None);
        }
        let (mut configs, mut runs) = (vec![config], Vec::new());
        for part in parts(&mut self.b, &self.language, definition, values)? {
            let Some(run) = self.run(configs[runs.len()], op, part)? else { return Ok(None) };
            configs.push(self.effect(run)?.post);
            runs.push(run);
        }
        compose(&mut self.b, &self.language, op, (definition, values), &configs, &runs).map(Some)
    }
}

/// The programs by which a definition explains this instance.
pub fn parts(b: &mut Builder, language: &Language, definition: usize, values: &Substitution) -> Built<Vec<Formula>> {
    language.definitions[definition].parts.iter().map(|&part| b.substituted(part, values)).collect()
}

/// The arguments of a rule about a definition: its values, then some formulas.
fn arguments(b: &Builder, values: &Substitution, formulas: &[Formula]) -> Vec<(Kind, Formula)> {
    let kind = |symbol| match b.signature.symbol(symbol).kind {
        Kind::Variable => Kind::Term,
        Kind::Nominal => Kind::Constant,
        kind => kind,
    };
    let values = values.pairs().iter().map(|&(symbol, value)| (kind(symbol), value));
    values.chain(formulas.iter().map(|&formula| (Kind::Prop, formula))).collect()
}

/// Undoes [`arguments`].
fn separate<'f>(values: &Substitution, arguments: &'f [Formula]) -> (Substitution, &'f [Formula]) {
    let (own, formulas) = arguments.split_at(values.pairs().len());
    (values.pairs().iter().map(|pair| pair.0).zip(own.iter().copied()).collect(), formulas)
}

/// From `A0 -> [p1] A1`, ..., `An-1 -> [pn] An` for the parts of a program, `A0 -> [program] An`.
fn compose(
    b: &mut Builder,
    language: &Language,
    op: Op,
    (definition, values): (usize, &Substitution),
    configs: &[Formula],
    runs: &[Proved],
) -> Built {
    let variant = [op.index(), language.definitions[definition].theorem.index()];
    let arguments = arguments(b, values, configs);
    b.by_rule(
        Use { name: "compose", variant: &variant, arguments: &arguments, premises: runs },
        |b, arguments| {
            let (values, configs) = separate(values, arguments);
            let steps = parts(b, language, definition, &values)?.into_iter().zip(configs.windows(2));
            let claim = |(part, ends): (Formula, &[Formula])| {
                let after = b.boxed(op, &[part], ends[1]);
                b.implies(ends[0], after)
            };
            Ok(steps.map(claim).collect())
        },
        |b, arguments, runs| {
            let (values, configs) = separate(values, arguments);
            let opened = open(b, language, op, (definition, &values), configs[runs.len()])?;
            let Some((&last, earlier)) = runs.split_last() else { return Ok(opened) };
            let all = earlier.iter().try_rfold(last, |rest, &run| b.consequence(run, rest))?;
            b.chain(all, opened)
        },
    )
}

/// `meaning -> [program] post`, where `meaning` is what the definition makes of that box.
pub fn open(
    b: &mut Builder,
    language: &Language,
    op: Op,
    (index, values): (usize, &Substitution),
    post: Formula,
) -> Built {
    let definition = &language.definitions[index];
    let arguments = arguments(b, values, &[post]);
    b.by_rule(
        Use { name: "open", variant: &[op.index(), definition.theorem.index()], arguments: &arguments, premises: &[] },
        |_, _| Ok(Vec::new()),
        |b, arguments, _| {
            let (mut values, post) = (separate(values, arguments).0, arguments[arguments.len() - 1]);
            let program = b.substituted(definition.program, &values)?;
            let goal = b.boxed(op, &[program], post);
            match definition.form {
                Form::Law { post: prop, meaning, .. } => {
                    values.set(prop, post);
                    let (law, meaning) = (b.instance(definition.theorem, &values)?, b.substituted(meaning, &values)?);
                    b.pl_implies(&[law], meaning, goal)
                }
                Form::Unfolding { expansion } => {
                    let (law, expansion) =
                        (b.instance(definition.theorem, &values)?, b.substituted(expansion, &values)?);
                    let (unfolded, denied) = (b.pl_implies(&[law], program, expansion)?, b.not(post));
                    let mut lemmas = vec![b.under_op(op, &[program, denied], 0, unfolded)?];
                    let parts = parts(b, language, index, &values)?;
                    lemmas.extend(open_sequence(b, language, op, expansion, parts.len(), post)?);
                    let meaning = b.boxed(op, &parts, post);
                    b.pl_implies(&lemmas, meaning, goal)
                }
            }
        },
    )
}

/// Lemmas from which `[p1] ... [pn] post -> [p1; ...; pn] post` follows propositionally.
pub fn open_sequence(
    b: &mut Builder,
    language: &Language,
    op: Op,
    sequence: Formula,
    length: usize,
    post: Formula,
) -> Built<Vec<Proved>> {
    let split = language.as_sequence(b, sequence).filter(|_| length > 1);
    let Some((law, values, [first, rest])) = split else { return Ok(Vec::new()) };
    let mut lemmas = vec![open(b, language, op, (law, &values), post)?];
    for inner in deep(|| open_sequence(b, language, op, rest, length - 1, post))? {
        lemmas.push(b.under_box(op, first, inner)?);
    }
    Ok(lemmas)
}
