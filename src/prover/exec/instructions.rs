//! Executes a program by a transition `pre -> [program] post`.

use super::align::{Bridges, Difference};
use super::language::{Transition, matches};
use super::{Context, Executor};
use crate::kernel::{Formula, Kernel, Kind, Op, Substitution, Symbol};
use crate::prover::build::{Built, Modal, Proved};

impl Executor<'_> {
    /// `config -> [program] post`, by the first transition that needs no more than a reordering of memory.
    pub(super) fn exact_transition(
        &mut self,
        config: Formula,
        op: Op,
        program: Formula,
        cited: bool,
    ) -> Built<Option<Proved>> {
        for at in 0..self.language.transitions.len() {
            let Some((transition, values)) = self.fit(at, config, (op, program), cited) else { continue };
            let Ok(pre) = self.b.substitute(transition.pre, &values) else { continue };
            if self.differences(config, pre, &Substitution::default()).is_empty() {
                let reordered = self.reshape(config, pre, &mut Bridges::default())?;
                let step = self.b.instance(transition.theorem, &values)?;
                return self.b.join(reordered, Some(step));
            }
        }
        Ok(None)
    }

    /// `config -> goal`, where `goal` is the box `modal` and its program has no definition.
    pub(super) fn instruction(
        &mut self,
        context: Context,
        config: Formula,
        goal: Formula,
        modal: Modal,
        cited: bool,
    ) -> Built {
        if let Some(step) = self.exact_transition(config, modal.op, modal.program, cited)? {
            return self.continue_after(context, step, modal.post);
        }
        let (mut reason, mut guards) = (None, Vec::new());
        for at in 0..self.language.transitions.len() {
            let Some((transition, values)) = self.fit(at, config, (modal.op, modal.program), cited) else { continue };
            let pre = self.b.substituted(transition.pre, &values)?;
            match self.holds(context.given, config, pre) {
                Ok(()) => {
                    let (met, step) =
                        (self.prove(context, config, pre)?, self.b.instance(transition.theorem, &values)?);
                    let step = self.b.chain(met, step)?;
                    return self.continue_after(context, step, modal.post);
                }
                Err(failure) => {
                    guards.extend(self.open_guard(context, config, pre));
                    reason = reason.or(Some((transition.theorem, failure)));
                }
            }
        }
        match guards[..] {
            [guard, _, ..] => self.split_on(context, config, guard, goal),
            _ => Err(self.stuck(context, config, goal, modal, reason)),
        }
    }

    fn continue_after(&mut self, context: Context, step: Proved, post: Formula) -> Built {
        let rest = self.assume(context, self.effect(step)?.post, post)?;
        self.b.consequence(step, rest)
    }

    /// The transition at this index if it speaks of the program, with the values that bring it nearest to `config`.
    fn fit(
        &mut self,
        at: usize,
        config: Formula,
        (op, program): (Op, Formula),
        cited: bool,
    ) -> Option<(Transition, Substitution)> {
        let transition = Some(self.language.transitions[at]).filter(|t| t.cited == cited && t.effect.op == op)?;
        let mut values = matches(&mut self.b, transition.theorem, transition.effect.program, program)?;
        let parts = self.b.plain_conjuncts(transition.pre);
        if let Some(pattern) = self.configuration_among(&parts).filter(|_| !self.b.step(transition.theorem).local) {
            let is_open = |kernel: &Kernel, symbol: Symbol| kernel.signature.symbol(symbol).kind != Kind::Constant;
            let differences: Vec<Difference> = self.differences(config, pattern, &values);
            self.bind(&differences, is_open, &mut values);
        }
        Some((transition, values))
    }

    /// The facts that `pre` asks for, if they may hold and the rest of it then does.
    pub(super) fn open_guard(&mut self, context: Context, config: Formula, pre: Formula) -> Option<Formula> {
        let (facts, rest): (Vec<_>, Vec<_>) =
            self.b.plain_conjuncts(pre).into_iter().partition(|&part| self.b.is_rigid(part));
        let supposed = self.b.suppose(context.given, &facts);
        rest.iter().try_for_each(|&part| self.holds(supposed, config, part)).ok()?;
        let sort = self.b.sort(pre);
        let guard = self.b.conjunction(&facts, sort);
        let denied = self.b.not(guard);
        (!self.splits.contains(&guard) && self.test(context.given, denied).is_err()).then_some(guard)
    }

    /// Goes on once where the guard holds, and once where it fails.
    pub(super) fn split_on(&mut self, context: Context, config: Formula, guard: Formula, goal: Formula) -> Built {
        self.splits.push(guard);
        let cases = [guard, self.b.not(guard)].into_iter().map(|case| {
            let known = self.b.and(config, case);
            self.assume(context, known, goal)
        });
        let cases: Built<Vec<Proved>> = cases.collect();
        self.splits.pop();
        self.b.pl_implies(&cases?, config, goal)
    }
}
