//! Executes a program that has no definition, by a transition `pre -> [program] post`.
//!
//! A transition whose `pre` matches exactly is taken, and otherwise the first whose `pre` can be proved. If there is
//! none, but several have guards that may hold, the path is split on the first of those, and each case tries again with
//! one more fact. No path is split twice on one guard.

use super::state::PathState;
use super::transitions::{Instruction, effect};
use super::{Executor, report};
use crate::kernel::Formula;
use crate::prover::build::{Built, Modal, Proved};

impl Executor<'_> {
    /// `config -> goal`, where `goal` is the box `modal` and its program has no definition.
    pub(super) fn instruction(
        &mut self,
        state: PathState,
        config: Formula,
        goal: Formula,
        modal: Modal,
        cited: bool,
    ) -> Built {
        let instruction = Instruction { config, op: modal.op, program: modal.program, cited };
        if let Some(step) = instruction.exact_step(&mut self.b, &self.language, &mut self.memories)? {
            return self.continue_after(state, step, modal.post);
        }
        let (mut reason, mut guards) = (None, Vec::new());
        for at in 0..self.language.transitions.len() {
            let transition = self.language.transitions[at];
            let Some(values) = instruction.fit(&mut self.b, &mut self.memories, &transition) else { continue };
            let pre = self.b.substituted(transition.pre, &values)?;
            match self.forecast().holds(state.given, config, pre) {
                Ok(()) => {
                    let met = self.prove(state, config, pre)?;
                    let step = self.b.instance(transition.theorem, &values)?;
                    let step = self.b.chain(met, step)?;
                    return self.continue_after(state, step, modal.post);
                }
                Err(failure) => {
                    guards.extend(self.open_guard(state, config, pre));
                    reason = reason.or(Some((transition.theorem, failure)));
                }
            }
        }
        match guards[..] {
            [guard, _, ..] => self.split_on(state, config, guard, goal),
            _ => Err(report::stuck(&mut self.b, state, config, goal, modal, reason)),
        }
    }

    fn continue_after(&mut self, state: PathState, step: Proved, post: Formula) -> Built {
        let rest = self.assume(state, effect(&self.b, step)?.post, post)?;
        self.b.consequence(step, rest)
    }

    /// The facts that `pre` asks for, if they may hold and the rest of it then does.
    pub(super) fn open_guard(&mut self, state: PathState, config: Formula, pre: Formula) -> Option<Formula> {
        let (facts, rest): (Vec<_>, Vec<_>) =
            self.b.plain_conjuncts(pre).into_iter().partition(|&part| self.b.is_rigid(part));
        let supposed = self.b.suppose(state.given, &facts);
        rest.iter().try_for_each(|&part| self.forecast().holds(supposed, config, part)).ok()?;
        let sort = self.b.sort(pre);
        let guard = self.b.conjunction(&facts, sort);
        let denied = self.b.not(guard);
        let is_undecided =
            !self.splits.contains(&guard) && self.conditions.test(&mut self.b, state.given, denied).is_err();
        is_undecided.then_some(guard)
    }

    /// Goes on once where the guard holds, and once where it fails.
    pub(super) fn split_on(&mut self, state: PathState, config: Formula, guard: Formula, goal: Formula) -> Built {
        self.splits.push(guard);
        let cases = [guard, self.b.not(guard)].into_iter().map(|case| {
            let known = self.b.and(config, case);
            self.assume(state, known, goal)
        });
        let cases: Built<Vec<Proved>> = cases.collect();
        self.splits.pop();
        self.b.pl_implies(&cases?, config, goal)
    }
}
