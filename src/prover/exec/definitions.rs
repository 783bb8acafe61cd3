//! Derived rules that unfold a program by its definition. Each is derived once for a definition, and then applied.

use super::language::{DefinitionForm, Language};
use crate::kernel::{Formula, Kind, Op, Substitution, deep};
use crate::prover::build::{Builder, Built, Proved, RuleUse};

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
pub fn compose(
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
        RuleUse { name: "compose", variant: &variant, arguments: &arguments, premises: runs },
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
        RuleUse {
            name: "open",
            variant: &[op.index(), definition.theorem.index()],
            arguments: &arguments,
            premises: &[],
        },
        |_, _| Ok(Vec::new()),
        |b, arguments, _| {
            let (mut values, post) = (separate(values, arguments).0, arguments[arguments.len() - 1]);
            let program = b.substituted(definition.program, &values)?;
            let goal = b.boxed(op, &[program], post);
            match definition.form {
                DefinitionForm::Law { post: prop, meaning, .. } => {
                    values.set(prop, post);
                    let (law, meaning) = (b.instance(definition.theorem, &values)?, b.substituted(meaning, &values)?);
                    b.pl_implies(&[law], meaning, goal)
                }
                DefinitionForm::Unfolding { expansion } => {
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
