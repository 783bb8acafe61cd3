//! Proves a box whose program is a loop, by induction on its invariant.

use super::language::{Induction, Meaning, matches};
use super::state::{Invariant, PathState};
use super::transitions::effect;
use super::{Executor, definitions, report};
use crate::kernel::{Formula, Kind, Violation};
use crate::prover::build::{Builder, Built, Modal, Proved, RuleUse};

impl Executor<'_> {
    /// `config -> [body^*] post`, by an invariant that holds each time `body` may start.
    pub(super) fn iterate(
        &mut self,
        state: PathState,
        config: Formula,
        goal: Formula,
        modal: Modal,
        (induction, body): (Induction, Formula),
    ) -> Built {
        let Some(invariant) = self.invariants.of(&mut self.b, goal, &self.renamed)? else {
            return Err(report::without_invariant(&mut self.b, state, config, goal));
        };
        let entry = self.prove(state.entering(invariant), config, invariant.formula)?;
        let again = self.b.boxed(modal.op, &[body], invariant.formula);
        let kept = self.round(state, invariant, again, again)?;
        let exit = self.assume(state.after(invariant), invariant.formula, modal.post)?;
        let always = induct(&mut self.b, induction, modal.program, body, kept)?;
        let whole = self.b.consequence(always, exit)?;
        self.b.chain(entry, whole)
    }

    /// `invariant -> goal`, where `goal` holds `again`: the body, and then the invariant.
    fn round(&mut self, state: PathState, invariant: Invariant, again: Formula, goal: Formula) -> Built {
        let Self { b, language, visits, invariants, .. } = self;
        invariants.number(b, language, visits, again, invariant.number + 1, Some(invariant.formula))?;
        self.invariants.open.push(invariant);
        let proved = self.assume(state.after(invariant), invariant.formula, goal);
        self.invariants.open.pop();
        proved
    }

    /// `config -> [test] [(body; test)^*] post`, by an invariant that holds before each `test`, as in Hoare logic.
    /// `None` if the goal has another form, or the invariant looks more like what `test` leaves.
    pub(super) fn loop_from_its_test(
        &mut self,
        state: PathState,
        config: Formula,
        goal: Formula,
        test: Modal,
    ) -> Built<Option<Proved>> {
        let op = test.op;
        let Some(star) = Modal::of(&self.b, test.post).filter(|star| star.op == op) else { return Ok(None) };
        if self.invariants.first_loop_of(goal) != self.invariants.first_loop_of(test.post) {
            return Ok(None);
        }
        let Some(invariant) = self.invariants.of(&mut self.b, test.post, &self.renamed)? else { return Ok(None) };
        let Meaning::Loop { induction, body } = self.language.meaning(&mut self.b, op, star.program) else {
            return Ok(None);
        };
        let mut parts = self.language.sequence(&mut self.b, body);
        let Some(run) = self.runner().run(config, op, test.program)? else { return Ok(None) };
        if parts.pop() != Some(test.program) {
            return Ok(None);
        }
        let after = effect(&self.b, run)?.post;
        if self.forecast().distance(config, invariant.formula)? >= self.forecast().distance(after, invariant.formula)? {
            return Ok(None);
        }

        let entry = self.prove(state.entering(invariant), config, invariant.formula)?;
        let again = self.b.boxed(op, &parts, invariant.formula);
        let tested = self.b.and(again, star.post);
        let after_test = self.b.boxed(op, &[test.program], tested);
        let round = self.round(state, invariant, again, after_test)?;

        // What holds after each test is the invariant that induction needs.
        let mut lemmas = definitions::open_sequence(&mut self.b, &self.language, op, body, parts.len() + 1, tested)?;
        lemmas.push(parts.iter().try_rfold(round, |inner, &part| self.b.under_box(op, part, inner))?);
        let once = self.b.boxed(op, &[body], tested);
        let kept = self.b.pl_implies(&lemmas, tested, once)?;
        let always = induct(&mut self.b, induction, star.program, body, kept)?;
        let exit = self.b.pl_implies(&[], tested, star.post)?;
        let rest = self.b.consequence(always, exit)?;
        let whole = self.b.consequence(round, rest)?;
        self.b.chain(entry, whole).map(Some)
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
        RuleUse { name: "induct", variant: &[theorem.index()], arguments: &arguments, premises: &[kept] },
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
