//! The end of a certificate whose theory imports `nat`.
//!
//! `Standard` defines the standard frame, and proves each obligation and built-in axiom valid on it. `Programs` adds
//! the user's own axioms as hypotheses, and concludes that the frame validates Λ. So every theorem is valid there, and
//! with `smc` each one about a program is read as a theorem about its runs.

mod arithmetic;
mod consequence;
mod meanings;
mod names;
mod parts;
mod pieces;
mod reader;
mod standard;
mod sufficient;
mod tables;
mod terms;
#[cfg(test)]
mod tests;
mod words;

use rustc_hash::FxHashMap;

use super::proofs::{AxiomList, Encoder};
use super::term::Term;
use super::{Section, Subject};
use crate::kernel::{Sort, Theorem};
use crate::theory::machine::{Assumption, Machine, ProvedAxiom, assumptions, programs, proved_axioms};
use crate::theory::{Claim, Theory};
use arithmetic::ObligationProof;
use consequence::PlainConsequence;
use names::PlainNames;
use pieces::{Hypothesis, MachinePiece, Setting};
use reader::PlainReader;
use standard::Standard;
use sufficient::Sufficient;
use tables::FrameTables;
use terms::{Fidelity, TermReader};
use words::*;

pub fn sections(encoder: &mut Encoder, axioms: &AxiomList) -> Vec<Section> {
    let (theory, mut names) = (encoder.theory, PlainNames::new(encoder.names.target));
    let Some(standard) = Standard::new(theory, &mut names) else { return Vec::new() };
    let mut writer = MachineWriter::new(encoder, &standard, names);
    writer.standard();
    let assumptions = assumptions(theory);
    // Without the machine, the user's axioms would be hypotheses of nothing.
    if standard.machine.is_some() || assumptions.is_empty() {
        writer.programs(axioms, &assumptions);
    }
    writer.sections
}

struct MachineWriter<'a, 't> {
    theory: &'t Theory,
    standard: &'a Standard<'t>,
    reader: PlainReader<'a, 't>,
    setting: Setting,
    /// Where each axiom stands in Λ.
    positions: FxHashMap<Theorem, usize>,
    /// By its position, the proof that an axiom is valid on the frame.
    validities: FxHashMap<usize, Term>,
    sections: Vec<Section>,
}

impl<'a, 't> MachineWriter<'a, 't> {
    fn new(encoder: &'a mut Encoder<'t>, standard: &'a Standard<'t>, names: PlainNames) -> Self {
        let axioms = standard.theory.kernel.axioms().iter().enumerate();
        Self {
            theory: standard.theory,
            standard,
            setting: Setting::new(standard, &encoder.names),
            reader: PlainReader::new(TermReader::new(encoder, standard, names)),
            positions: axioms.map(|(position, &axiom)| (axiom, position)).collect(),
            validities: FxHashMap::default(),
            sections: Vec::new(),
        }
    }

    fn encoder(&self) -> &Encoder<'t> {
        self.reader.terms.encoder
    }

    /// Adds a section, which starts with the parts that the piece is the first to use.
    fn push(&mut self, subject: Subject, piece: &MachinePiece, audited: Option<String>) {
        let parts = std::mem::take(&mut self.reader.terms.new_parts);
        let mut texts: Vec<String> = parts.iter().map(|part| self.setting.render(&MachinePiece::Part(part))).collect();
        texts.push(self.setting.render(piece));
        let laws = if self.standard.machine.is_some() { "MachineLaws" } else { "Arithmetic" };
        let library = vec!["Reading", "ReadingConstants", laws];
        self.sections.push(Section { subject, library, text: texts.join("\n\n"), audited: Vec::from_iter(audited) });
    }

    fn standard(&mut self) {
        let tables = FrameTables::new(self.standard, &self.encoder().names);
        let some_own = MAKE_OWN.of(self.standard.witnesses());
        self.push(Subject::Consistency, &MachinePiece::Frame { tables, some_own }, None);
        for ProvedAxiom { fact, axiom } in proved_axioms(self.theory) {
            let reading = Sufficient::of(&mut self.reader, self.theory.kernel.statement(axiom), Fidelity::Readable);
            let reading = reading.expect("the built-in axioms are small");
            self.valid(Subject::Fact(fact), axiom, law(&self.theory.facts[fact].name), reading);
        }
        for at in 0..self.theory.obligations.len() {
            self.obligation(at);
        }
        self.push(Subject::Consistency, &MachinePiece::End { module: "Standard" }, None);
    }

    fn obligation(&mut self, at: usize) {
        let obligation = &self.theory.obligations[at];
        let formula = self.theory.kernel.statement(obligation.axiom);
        let reading = Sufficient::of(&mut self.reader, formula, Fidelity::Literal);
        let reading = reading.expect("a literal reading has no limit");
        let proof = ObligationProof::new(&self.reader.terms, &obligation.evidence);
        let name = format!("obligation_{}", at + 1);
        let piece = MachinePiece::Obligation { name: &name, line: obligation.location.line, reading: &reading, proof };
        self.push(Subject::Obligation(at), &piece, None);
        self.valid(Subject::Obligation(at), obligation.axiom, name, reading);
    }

    /// Proves an axiom valid whatever the parameters are, from the lemma `plain` for its plain statement.
    fn valid(&mut self, subject: Subject, axiom: Theorem, plain: String, reading: Sufficient) {
        let position = self.positions[&axiom];
        let name = format!("axiom_{position}_valid");
        let qualified = format!("Standard.{name}");
        self.validities.insert(position, Term::name(qualified.as_str()).apply([self.standard.packed()]));
        let piece = MachinePiece::Valid {
            name: &name,
            formula: self.encoder().names.qualified_axiom(position),
            proof: Term::name(plain).apply(reading.values),
            link: reading.link,
        };
        // An obligation is a claim of the checked file, which a built-in axiom is not.
        let audited = matches!(subject, Subject::Obligation(_)).then_some(qualified);
        self.push(subject, &piece, audited);
    }

    fn programs(&mut self, axioms: &AxiomList, assumptions: &[Assumption]) {
        let (standard, names) = (self.standard, &self.encoder().names);
        let numbered = |&symbol: &_| (standard.meanings.constant(symbol), Term::index(names.number(symbol)));
        let identifiers = standard.identifiers.iter().map(numbered).collect();
        self.push(Subject::Consistency, &MachinePiece::Programs { identifiers }, None);

        let hypotheses = self.validation(axioms, assumptions);
        if assumptions.is_empty() && self.theory.frame.is_none() {
            let piece = MachinePiece::Consistent { witnesses: standard.witnesses() };
            self.push(Subject::Consistency, &piece, Some("Programs.consistent".to_owned()));
        }
        if let Some(machine) = standard.machine {
            for fact in programs(self.theory, machine) {
                self.runs(fact, machine, &hypotheses);
            }
        }
        self.push(Subject::Consistency, &MachinePiece::End { module: "Programs" }, None);
    }

    /// Proves that the frame validates Λ, and gives the hypotheses that this takes.
    fn validation(&mut self, axioms: &AxiomList, assumptions: &[Assumption]) -> Vec<Hypothesis> {
        let separation = |sort| (self.encoder().names.qualified_sort(sort), self.evident_separation(sort));
        let mut separations: Vec<(String, Term)> = self.theory.kernel.signature.sorts().map(separation).collect();
        let mut hypotheses = Vec::new();
        for &assumption in assumptions {
            // The hypothesis may have a name that the last statement bound.
            self.reader.terms.forget_statement();
            match assumption {
                Assumption::Axiom { fact, axiom } => hypotheses.push(self.own_axiom(fact, axiom)),
                Assumption::Distinct(sort) => {
                    let (hypothesis, separation) = self.assumed_separation(sort);
                    hypotheses.push(hypothesis);
                    separations[sort.index()].1 = separation;
                }
            }
        }
        let listed = axioms.every(LISTED_VALID.of([self.standard.packed()]), &|at| self.validities[&at].clone());
        self.push(
            Subject::Consistency,
            &MachinePiece::Validates { hypotheses: &hypotheses, listed, separations },
            None,
        );
        hypotheses
    }

    /// That the sort's distinct constants differ, if they are identifiers or there is at most one.
    fn evident_separation(&self, sort: Sort) -> Term {
        let Standard { interpretation, meanings, .. } = self.standard;
        if !interpretation.has_identifiers(sort) {
            return SEPARATES_FEW.of([EVIDENT.term()]);
        }
        let constants = interpretation.constants(sort);
        SEPARATES_NUMBERED.of([Term::index(constants.distinct.len()), meanings.constant_list(&constants.others)])
    }

    /// The hypothesis that the sort's distinct constants differ, and the separation that follows from it.
    fn assumed_separation(&mut self, sort: Sort) -> (Hypothesis, Term) {
        let (standard, constants) = (self.standard, self.standard.interpretation.constants(sort));
        let sort_name = self.theory.kernel.signature.sort_name(sort);
        let name = Term::name(self.reader.terms.names.global(&format!("distinct_{sort_name}")));
        let distinct = standard.meanings.constant_list(&constants.distinct);
        let others = standard.meanings.constant_list(&constants.others);
        let some_world = SOME_WORLD.of([standard.packed(), Term::name(self.encoder().names.qualified_sort(sort))]);
        let separation = SEPARATES_LISTED.of([Term::hole(), distinct.clone(), others, some_world, name.clone()]);
        (Hypothesis { name, statement: ALL_DIFFERENT.of([distinct]) }, separation)
    }

    /// The hypothesis for one of the user's axioms. One too large to read is assumed as it stands.
    fn own_axiom(&mut self, fact: usize, axiom: Theorem) -> Hypothesis {
        let (written, position) = (&self.theory.facts[fact].name, self.positions[&axiom]);
        let name = self.reader.terms.names.chosen_global(written);
        let lemma = self.reader.terms.names.global(&format!("{written}_valid"));
        let formula = self.encoder().names.qualified_axiom(position);
        let Some(reading) = Sufficient::of(&mut self.reader, self.theory.kernel.statement(axiom), Fidelity::Readable)
        else {
            self.validities.insert(position, name.clone());
            let statement = VALID_ON.of([FRAME_OF.of([self.standard.term()]), Term::name(formula)]);
            return Hypothesis { name, statement };
        };
        let validity = Term::name(lemma.as_str()).apply(self.standard.arguments()).apply([name.clone()]);
        self.validities.insert(position, validity);
        let proof = name.clone().apply(reading.values);
        let hypothesis = Hypothesis { name, statement: reading.statement };
        let piece = MachinePiece::Assumed { lemma, hypothesis: &hypothesis, formula, proof, link: reading.link };
        self.push(Subject::Fact(fact), &piece, None);
        hypothesis
    }

    fn runs(&mut self, fact: usize, machine: Machine, hypotheses: &[Hypothesis]) {
        let Claim::Theorem { proof, .. } = self.theory.facts[fact].claim else { return };
        let written = &self.theory.facts[fact].name;
        let title = self.encoder().names.target.comment(written);
        self.reader.terms.forget_statement();
        let name = self.reader.terms.names.global(&format!("{written}_runs"));
        let Some(reading) = PlainConsequence::of(&mut self.reader, machine, self.theory.kernel.statement(proof)) else {
            return self.push(Subject::Fact(fact), &MachinePiece::Unread { title }, None);
        };
        let (audited, valid) = (format!("Programs.{name}"), self.encoder().names.about_fact(fact, "valid"));
        self.push(Subject::Runs(fact), &MachinePiece::Runs { name, title, hypotheses, valid, reading }, Some(audited));
    }
}
