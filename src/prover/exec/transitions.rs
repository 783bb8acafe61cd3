//! Matches a transition `pre -> [program] post` with a program and a configuration.

use super::align::{self, Bridges};
use super::language::{Language, Transition, matches};
use super::memory::Memories;
use super::shape::configuration_among;
use crate::kernel::{Formula, Kernel, Kind, Op, Substitution, Symbol, Violation};
use crate::prover::build::{Builder, Built, Modal, Proved};

/// A program that has no definition, at the configuration where it is to run.
#[derive(Clone, Copy)]
pub struct Instruction {
    pub config: Formula,
    pub op: Op,
    pub program: Formula,
    /// Whether the cited transitions are meant, or the others.
    pub cited: bool,
}

impl Instruction {
    /// `config -> [program] post`, by the first transition that needs no more than a reordering of memory.
    pub fn exact_step(self, b: &mut Builder, language: &Language, memories: &mut Memories) -> Built<Option<Proved>> {
        for transition in &language.transitions {
            let Some(values) = self.fit(b, memories, transition) else { continue };
            let Ok(pre) = b.substitute(transition.pre, &values) else { continue };
            if align::differences(b, memories, self.config, pre, &Substitution::default()).is_empty() {
                let reordered = align::reshape(b, memories, self.config, pre, &mut Bridges::default())?;
                let step = b.instance(transition.theorem, &values)?;
                return b.join(reordered, Some(step));
            }
        }
        Ok(None)
    }

    /// If the transition speaks of the program, the values that bring it nearest to the configuration.
    pub fn fit(self, b: &mut Builder, memories: &mut Memories, transition: &Transition) -> Option<Substitution> {
        if transition.cited != self.cited || transition.effect.op != self.op {
            return None;
        }
        let mut values = matches(b, transition.theorem, transition.effect.program, self.program)?;
        let parts = b.plain_conjuncts(transition.pre);
        if let Some(pattern) = configuration_among(b, &parts)
            && !b.step(transition.theorem).local
        {
            let is_open = |kernel: &Kernel, symbol: Symbol| kernel.signature.symbol(symbol).kind != Kind::Constant;
            let differences = align::differences(b, memories, self.config, pattern, &values);
            align::bind(b, &differences, is_open, &mut values);
        }
        Some(values)
    }
}

/// The `[program] post` of a claim `pre -> [program] post`.
pub fn effect(b: &Builder, step: Proved) -> Built<Modal> {
    Modal::of(b, b.sides(step)?.1).ok_or_else(|| b.refused(Violation::Shape))
}
