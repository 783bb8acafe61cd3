//! Runs programs that lead from one configuration to one other, in one step for each phrase.
//!
//! It goes forward, so no proof mentions the rest of the program, and the proof of a phrase is as large as its parts'
//! together. What branches, loops or needs a fact is left to the executor.

use rustc_hash::FxHashMap;

use super::definitions::{compose, parts};
use super::language::{DefinitionForm, Language, Meaning};
use super::memory::Memories;
use super::state::Visits;
use super::transitions::{Instruction, effect};
use crate::kernel::{Formula, Op, Substitution, deep};
use crate::prover::build::{Builder, Built, Proved};

/// By configuration and program. `None` where the program does not run straight through.
pub type Runs = FxHashMap<(Formula, Formula), Option<Proved>>;

pub struct Runner<'e, 'a> {
    pub b: &'e mut Builder<'a>,
    pub language: &'e Language,
    pub visits: &'e mut Visits,
    pub memories: &'e mut Memories,
    pub runs: &'e mut Runs,
}

impl Runner<'_, '_> {
    /// `config -> [program] after` for a term `after`. `None` if the program branches, loops or gets stuck.
    pub fn run(&mut self, config: Formula, op: Op, program: Formula) -> Built<Option<Proved>> {
        if let Some(&run) = self.runs.get(&(config, program))
            && run.is_none_or(|run| effect(self.b, run).is_ok_and(|effect| effect.op == op))
        {
            return Ok(run);
        }
        self.visits.count()?;
        // Marked first, since a definition that leads back here never ends.
        self.runs.insert((config, program), None);
        let run = match self.language.meaning(self.b, op, program) {
            Meaning::Loop { .. } => None,
            Meaning::Defined(definition, values) => deep(|| self.run_parts(config, op, definition, &values))?,
            Meaning::Instruction { cited } => self.run_instruction(Instruction { config, op, program, cited })?,
        };
        self.runs.insert((config, program), run);
        Ok(run)
    }

    fn run_instruction(&mut self, instruction: Instruction) -> Built<Option<Proved>> {
        let Some(step) = instruction.exact_step(self.b, self.language, self.memories)? else { return Ok(None) };
        let after = effect(self.b, step)?.post;
        if !self.b.is_term(after) {
            return Ok(None);
        }
        match self.memories.tidy(self.b, after)? {
            Some(tidied) => self.b.consequence(step, tidied).map(Some),
            None => Ok(Some(step)),
        }
    }

    fn run_parts(
        &mut self,
        config: Formula,
        op: Op,
        definition: usize,
        values: &Substitution,
    ) -> Built<Option<Proved>> {
        if matches!(self.language.definitions[definition].form, DefinitionForm::Law { sequential: false, .. }) {
            return Ok(None);
        }
        let (mut configs, mut runs) = (vec![config], Vec::new());
        for part in parts(self.b, self.language, definition, values)? {
            let Some(run) = self.run(configs[runs.len()], op, part)? else { return Ok(None) };
            configs.push(effect(self.b, run)?.post);
            runs.push(run);
        }
        compose(self.b, self.language, op, (definition, values), &configs, &runs).map(Some)
    }
}
