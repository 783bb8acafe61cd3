//! `Plain`: each claim as a statement of ordinary mathematics, which mentions no definition of modal logic.
//!
//! - [`reader`], with [`operators`], [`definitions`] and [`claims`], is the standard translation. It gives a
//!   [`statement`], and the reading by which a kernel gets the same.
//! - [`naming`] and [`wording`] write statements under the user's names.
//! - [`settings`], [`parameters`] and [`tables`] make frames of a statement's own types and relations, and [`links`]
//!   proves on them.
//! - [`theorems`], [`conditions`], [`refutations`] and [`frames`] put each kind of theorem together.
//!
//! A derived rule, and a frame condition that the file's logic cannot express, are proved in an auxiliary theory. Each
//! theory has a [`Home`], and the statements of all go into the one module.

mod claims;
mod conditions;
mod definitions;
mod frames;
mod hypotheses;
mod inhabitants;
mod links;
mod naming;
mod operators;
mod parameters;
mod pieces;
mod reader;
mod refutations;
mod settings;
mod statement;
mod tables;
#[cfg(test)]
mod tests;
mod theorems;
mod wording;

pub use conditions::condition_text;

use rustc_hash::FxHashMap;

use super::auxiliary::Auxiliary;
use super::proofs::Derivations;
use super::results::roots;
use super::spec::{SpecOutline, own_claims};
use super::term::Term;
use super::{CompletenessTheorem, Section, Subject, Target};
use crate::kernel::Theorem;
use crate::theory::arithmetic::Numbers;
use crate::theory::{Claim, RuleInstances, Theory};
use conditions::Condition;
use hypotheses::Axioms;
use pieces::{FramesTheorem, LEMMAS_MODULE, Piece, PieceWriter, PlainTheorem, READINGS_MODULE, SETTINGS_MODULE};
use settings::{Home, Shared};
use theorems::{Background, Goal};
use wording::Wording;

pub struct PlainSections {
    pub sections: Vec<Section>,
    /// The claims that are too large for a plain statement.
    pub unstated: Vec<Subject>,
}

struct PlainWriter<'t> {
    theory: &'t Theory,
    target: Target,
    shared: Shared,
    /// What `Spec` calls the axiom of each of [`Theory::frame_conditions`].
    titles: Vec<String>,
    conditions: FxHashMap<Theorem, Condition<'t>>,
    /// The auxiliary modules.
    sections: Vec<Section>,
    /// `None` for a statement that is too large.
    theorems: Vec<(Subject, Option<PlainTheorem>)>,
    frames: Vec<(Subject, FramesTheorem)>,
}

pub fn sections<'t>(
    derivations: &mut Derivations<'t>,
    outline: &SpecOutline<'t>,
    completeness: CompletenessTheorem,
) -> PlainSections {
    let (theory, names) = (derivations.encoder.theory, &derivations.encoder.names);
    let wording = Wording::new(theory, names.target, names.claims(theory).collect());
    let mut writer = PlainWriter {
        theory,
        target: names.target,
        shared: Shared {
            wording,
            subject: Subject::Metatheory,
            readings: Vec::new(),
            supports: Vec::new(),
            lemmas: Vec::new(),
        },
        titles: theory.frame_conditions.iter().map(|condition| names.bare_fact(condition.fact).to_owned()).collect(),
        conditions: FxHashMap::default(),
        sections: Vec::new(),
        theorems: Vec::new(),
        frames: Vec::new(),
    };
    let mut home = Home::new("theorems", derivations, outline, Numbers::of(theory));
    home.expect_theorems();
    writer.conditions(&mut home);
    if let Some(stronger) = &theory.with_binders {
        let mut auxiliary = Auxiliary::new("Binders", stronger, writer.target, &roots(theory, stronger));
        writer.conditions(&mut Home::new("conditions", &mut auxiliary.derivations, &auxiliary.outline, None));
        writer.sections.push(auxiliary.finish(Subject::Metatheory));
    }
    let axioms = Axioms::of(theory);
    writer.theorems(&mut home, &axioms);
    if let Some(instances) = RuleInstances::of(theory) {
        writer.rules(&mut home, &axioms, &instances);
    }
    let mut on_frames = Home::new("frames", derivations, outline, None);
    writer.refutations(&mut on_frames, &axioms);
    if completeness == CompletenessTheorem::Sahlqvist {
        writer.frames(&mut on_frames);
    }
    writer.finish()
}

impl<'t> PlainWriter<'t> {
    /// Those that are derived in this home.
    fn conditions(&mut self, home: &mut Home<'_, 't>) {
        for (at, condition) in self.theory.frame_conditions.iter().enumerate() {
            if let (Ok(found), &Claim::Axiom(axiom)) = (&condition.outcome, &self.theory.facts[condition.fact].claim)
                && std::ptr::eq(found.home(self.theory), home.theory)
            {
                self.shared.subject = Subject::Condition(at);
                let (theorem, condition) = home.defines(&mut self.shared, &self.titles[at], found);
                self.theorems.push((Subject::Condition(at), Some(theorem)));
                self.conditions.insert(axiom, condition);
            }
        }
    }

    fn theorems(&mut self, home: &mut Home, axioms: &Axioms<'t>) {
        let background = Background { axioms, conditions: &self.conditions, number_facts: &FxHashMap::default() };
        for (fact, claim) in own_claims(self.theory) {
            if let Claim::Theorem { hypotheses, proof, .. } = claim {
                self.shared.subject = Subject::Fact(fact);
                let name = home.links.encoder().names.fact(fact);
                let goal = Goal { name, proof: *proof, antecedents: hypotheses.len(), premises: &[] };
                self.theorems.push((Subject::Fact(fact), home.theorem(&mut self.shared, &background, goal)));
            }
        }
    }

    fn rules(&mut self, checked: &mut Home, checked_axioms: &Axioms, instances: &RuleInstances) {
        let theory = &instances.theory;
        let mut auxiliary = Auxiliary::new("Rules", theory, self.target, &roots(self.theory, theory));
        let (axioms, mut number_facts) = (Axioms::of(theory), FxHashMap::<Theorem, Term>::default());
        let mut home = Home::new("rules", &mut auxiliary.derivations, &auxiliary.outline, checked.numbers);
        home.expect_theorems();
        for instance in &instances.instances {
            let Claim::Theorem { proof, .. } = theory.facts[instance.fact].claim else { continue };
            self.shared.subject = Subject::Fact(instance.rule);
            for step in home.links.derivations.assumptions(proof) {
                if axioms.numeric(step).is_some() && !number_facts.contains_key(&step) {
                    number_facts.insert(step, checked.number_fact(&mut self.shared, checked_axioms, step));
                }
            }
            let background = Background { axioms: &axioms, conditions: &self.conditions, number_facts: &number_facts };
            let name = checked.links.encoder().names.fact(instance.rule);
            let goal = Goal { name, proof, antecedents: 0, premises: &instance.premises };
            self.theorems.push((Subject::Fact(instance.rule), home.theorem(&mut self.shared, &background, goal)));
        }
        self.theorems.extend(instances.refused.iter().map(|&rule| (Subject::Fact(rule), None)));
        self.sections.push(auxiliary.finish(Subject::Metatheory));
    }

    fn refutations(&mut self, home: &mut Home, axioms: &Axioms<'t>) {
        let background = Background { axioms, conditions: &self.conditions, number_facts: &FxHashMap::default() };
        for refuted in 0..self.theory.refuted.len() {
            self.shared.subject = Subject::Refuted(refuted);
            self.theorems.push((Subject::Refuted(refuted), home.refutation(&mut self.shared, &background, refuted)));
        }
    }

    fn frames(&mut self, home: &mut Home) {
        for (at, condition) in self.theory.frame_conditions.iter().enumerate() {
            if let Claim::Axiom(axiom) = self.theory.facts[condition.fact].claim {
                self.shared.subject = Subject::Condition(at);
                let theorem = home.frames_of(&mut self.shared, axiom, &self.conditions[&axiom]);
                self.frames.push((Subject::Condition(at), theorem));
            }
        }
    }

    fn finish(self) -> PlainSections {
        let Self { theory, target, shared, sections, mut theorems, frames, .. } = self;
        if theorems.is_empty() {
            return PlainSections { sections, unstated: Vec::new() };
        }
        let mut library = vec!["Translation"];
        library.extend(Numbers::of(theory).map(|_| "TranslationNumbers"));
        library.extend((!theory.refuted.is_empty() || !frames.is_empty()).then_some("TranslationRefutation"));
        let has_definitions = !shared.wording.definitions.is_empty();
        let has_numerals = theory.numeral_sort.is_some();
        let mut writer = PieceWriter { target, has_numerals, has_definitions, library, sections };

        if has_definitions {
            writer.push(Piece::Definitions(shared.wording.definitions));
        }
        writer.module(READINGS_MODULE, shared.readings);
        writer.module(SETTINGS_MODULE, shared.supports);
        writer.module(LEMMAS_MODULE, shared.lemmas);

        // Rules take their places among the theorems.
        theorems.sort_by_key(|(subject, _)| match *subject {
            Subject::Condition(at) => (0, at),
            Subject::Fact(at) => (1, at),
            _ => (2, 0),
        });
        let unstated = theorems.iter().filter(|(_, theorem)| theorem.is_none()).map(|(subject, _)| *subject).collect();
        writer.push(Piece::Plain);
        for (subject, theorem) in theorems {
            match theorem {
                Some(theorem) => writer.theorem(subject, theorem),
                None => writer.push(Piece::TooLarge { title: target.comment(title(theory, subject)) }),
            }
        }
        writer.push(Piece::End { module: "Plain" });
        if !frames.is_empty() {
            writer.push(Piece::Frames);
            frames.into_iter().for_each(|(subject, theorem)| writer.frames_of(subject, theorem));
            writer.push(Piece::End { module: "Frames" });
        }
        PlainSections { sections: writer.sections, unstated }
    }
}

fn title(theory: &Theory, claim: Subject) -> &str {
    match claim {
        Subject::Refuted(at) => &theory.refuted[at].name,
        Subject::Fact(at) => &theory.facts[at].name,
        _ => unreachable!("a frame condition is small"),
    }
}
