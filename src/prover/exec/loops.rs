//! Loops: which invariant belongs to which, and induction on it.

use rustc_hash::FxHashMap;

use super::align::Difference;
use super::language::{Induction, Meaning, boxes, matches};
use super::{Aim, Context, Executor, straight};
use crate::diagnostic::Code;
use crate::kernel::{Formula, Kind, Op, Substitution, Violation, deep};
use crate::prover::Failure;
use crate::prover::build::{Builder, Built, Modal, Proved, Use};

/// Loops are numbered from 0 as they stand in the text, so an outer one comes before those inside it.
pub struct Loops {
    invariants: Vec<Formula>,
    /// For a box, the number of the first loop in its program.
    first: FxHashMap<Formula, usize>,
    /// How many loops a program holds.
    counts: FxHashMap<Formula, usize>,
    /// The invariants of the loops that the current path is in, each with its number.
    open: Vec<(Formula, usize)>,
}

impl Loops {
    pub fn new(invariants: Vec<Formula>) -> Self {
        Self { invariants, first: FxHashMap::default(), counts: FxHashMap::default(), open: Vec::new() }
    }
}

impl Executor<'_> {
    pub(super) fn number_loops(&mut self, goal: Formula) -> Built<()> {
        let count = self.number(goal, 0, None)?;
        if self.loops.invariants.len() <= count {
            return Ok(());
        }
        let loops = if count == 1 { "1 loop that needs one".into() } else { format!("{count} loops that need one") };
        let failure = Failure::new(Code::Invariants, format!("this invariant has no loop: the program has {loops}"));
        Err(failure.at(self.invariant_spans[count]))
    }

    /// Passes the numbers of a box's loops on to what it means. `post` keeps its own.
    pub(super) fn renumber(&mut self, goal: Formula, meaning: Formula, post: Formula) -> Built<()> {
        match self.loops.first.get(&goal) {
            Some(&first) => self.number(meaning, first, Some(post)).map(drop),
            None => Ok(()),
        }
    }

    /// Numbers the loops of a formula from `next`, and returns the number after them.
    fn number(&mut self, formula: Formula, mut next: usize, skip: Option<Formula>) -> Built<usize> {
        if self.loops.invariants.is_empty() {
            return Ok(next);
        }
        for (boxed, modal) in boxes(&self.b, formula, skip) {
            self.loops.first.insert(boxed, next);
            next = next.saturating_add(self.count(modal.op, modal.program)?);
        }
        Ok(next)
    }

    fn count(&mut self, op: Op, program: Formula) -> Built<usize> {
        if let Some(&count) = self.loops.counts.get(&program) {
            return Ok(count);
        }
        self.spend()?;
        // A definition that leads back here adds none.
        self.loops.counts.insert(program, 0);
        let (mut count, parts) = match self.language.meaning(&mut self.b, op, program) {
            Meaning::Loop { body, .. } => (1_usize, vec![body]),
            Meaning::Defined(at, values) => (0, straight::parts(&mut self.b, &self.language, at, &values)?),
            Meaning::Instruction { .. } => (0, Vec::new()),
        };
        for part in parts {
            count = count.saturating_add(deep(|| self.count(op, part))?);
        }
        self.loops.counts.insert(program, count);
        Ok(count)
    }

    /// The number and the invariant of the loop that this box begins with.
    fn invariant(&mut self, goal: Formula) -> Built<Option<(usize, Formula)>> {
        let number = self.loops.first.get(&goal).copied();
        let Some((number, &written)) = number.and_then(|at| Some((at, self.loops.invariants.get(at)?))) else {
            return Ok(None);
        };
        let changed = self.renamed.pairs().iter().filter(|&&(x, name)| self.b.as_atom(name) != Some(x));
        let renamed = changed.copied().collect();
        Ok(Some((number, self.b.substituted(written, &renamed)?)))
    }

    /// The context for proving `goal`, which may be an invariant that a loop's body has to restore.
    pub(super) fn aiming_at(&self, context: Context, goal: Formula) -> Context {
        let restored =
            self.loops.open.iter().rfind(|open| open.0 == goal).filter(|_| !matches!(context.aim, Aim::Entry(_)));
        restored.map_or(context, |&(_, number)| Context { aim: Aim::Preservation(number), ..context })
    }

    /// `config -> [body^*] post`, by an invariant that holds each time `body` may start.
    pub(super) fn iterate(
        &mut self,
        context: Context,
        config: Formula,
        goal: Formula,
        modal: Modal,
        (induction, body): (Induction, Formula),
    ) -> Built {
        let Some((number, invariant)) = self.invariant(goal)? else {
            return Err(self.without_invariant(context, config, goal));
        };
        let entry = self.prove(Context { aim: Aim::Entry(number), ..context }, config, invariant)?;
        let again = self.b.boxed(modal.op, &[body], invariant);
        let kept = self.round(context, (number, invariant), again, again)?;
        let exit = self.assume(Context { last_loop: Some(number), ..context }, invariant, modal.post)?;
        let always = induct(&mut self.b, induction, modal.program, body, kept)?;
        let whole = self.b.consequence(always, exit)?;
        self.b.chain(entry, whole)
    }

    /// `invariant -> goal`, where `goal` holds `again`: the body, and then the invariant.
    fn round(
        &mut self,
        context: Context,
        (number, invariant): (usize, Formula),
        again: Formula,
        goal: Formula,
    ) -> Built {
        self.number(again, number + 1, Some(invariant))?;
        self.loops.open.push((invariant, number));
        let proved = self.assume(Context { last_loop: Some(number), ..context }, invariant, goal);
        self.loops.open.pop();
        proved
    }

    /// `config -> [test] [(body; test)^*] post`, by an invariant that holds before each `test`, as in Hoare logic.
    /// `None` if the goal has another form, or the invariant looks more like what `test` leaves.
    pub(super) fn loop_from_its_test(
        &mut self,
        context: Context,
        config: Formula,
        goal: Formula,
        test: Modal,
    ) -> Built<Option<Proved>> {
        let op = test.op;
        let Some(star) = Modal::of(&self.b, test.post).filter(|star| star.op == op) else { return Ok(None) };
        if self.loops.first.get(&goal) != self.loops.first.get(&test.post) {
            return Ok(None);
        }
        let Some((number, invariant)) = self.invariant(test.post)? else { return Ok(None) };
        let Meaning::Loop { induction, body } = self.language.meaning(&mut self.b, op, star.program) else {
            return Ok(None);
        };
        let mut parts = self.language.sequence(&mut self.b, body);
        let Some(run) = self.run(config, op, test.program)?.filter(|_| parts.pop() == Some(test.program)) else {
            return Ok(None);
        };
        if self.distance(config, invariant)? >= self.distance(self.effect(run)?.post, invariant)? {
            return Ok(None);
        }

        let entry = self.prove(Context { aim: Aim::Entry(number), ..context }, config, invariant)?;
        let again = self.b.boxed(op, &parts, invariant);
        let tested = self.b.and(again, star.post);
        let after_test = self.b.boxed(op, &[test.program], tested);
        let round = self.round(context, (number, invariant), again, after_test)?;

        // What holds after each test is the invariant that induction needs.
        let mut lemmas = straight::open_sequence(&mut self.b, &self.language, op, body, parts.len() + 1, tested)?;
        lemmas.push(parts.iter().try_rfold(round, |inner, &part| self.b.under_box(op, part, inner))?);
        let once = self.b.boxed(op, &[body], tested);
        let kept = self.b.pl_implies(&lemmas, tested, once)?;
        let always = induct(&mut self.b, induction, star.program, body, kept)?;
        let exit = self.b.pl_implies(&[], tested, star.post)?;
        let rest = self.b.consequence(always, exit)?;
        let whole = self.b.consequence(round, rest)?;
        self.b.chain(entry, whole).map(Some)
    }

    /// In how many places, numbers aside, the configuration differs from the nearest that the invariant describes.
    fn distance(&mut self, config: Formula, invariant: Formula) -> Built<usize> {
        let (instance, mut least) = (self.witnesses(None, config, invariant)?.1, usize::MAX);
        for pattern in self.leaves(instance).configurations {
            let differences = self.differences(config, pattern, &Substitution::default());
            let is_number = |difference: &&Difference| matches!(**difference, Difference::Terms { found, .. } if self.is_number(found));
            least = least.min(differences.len() - differences.iter().filter(is_number).count());
        }
        Ok(least)
    }
}

/// From `I -> [body] I`, `I -> [body^*] I`.
fn induct(b: &mut Builder, induction: Induction, program: Formula, body: Formula, kept: Proved) -> Built {
    let Induction { theorem, op, .. } = induction;
    let values = matches(b, theorem, induction.program, program).ok_or_else(|| b.refused(Violation::Shape))?;
    let mut arguments = vec![(Kind::Prop, b.sides(kept)?.0), (Kind::Term, body)];
    let others = values.pairs().iter().filter(|pair| pair.0 != induction.body);
    arguments.extend(others.clone().map(|pair| (Kind::Term, pair.1)));
    b.by_rule(
        Use { name: "induct", variant: &[theorem.index()], arguments: &arguments, premises: &[kept] },
        |b, arguments| {
            let once = b.boxed(op, &arguments[1..2], arguments[0]);
            Ok(vec![b.implies(arguments[0], once)])
        },
        |b, arguments, premises| {
            let symbols = [induction.post, induction.body].into_iter().chain(others.clone().map(|pair| pair.0));
            let axiom = b.instance(theorem, &symbols.zip(arguments.iter().copied()).collect())?;
            let always = b.sides(axiom)?.1;
            let program = Modal::of(b, always).ok_or_else(|| b.refused(Violation::Shape))?.program;
            let everywhere = b.necessitate(op, program, premises[0])?;
            b.pl_implies(&[axiom, everywhere], arguments[0], always)
        },
    )
}
