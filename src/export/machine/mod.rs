//! The end of a certificate whose theory imports `nat`: the standard frame, the proofs of the
//! obligations and built-in axioms on it, and with `smc` a theorem about the runs of each program.

mod arithmetic;
mod names;
mod phrases;
mod pieces;
mod reader;
mod standard;
mod terms;
#[cfg(test)]
mod tests;
mod validity;

use rustc_hash::FxHashMap;

use super::{Context, Section, Subject};
use crate::kernel::{Sort, Theorem};
use crate::theory::Claim;
use crate::theory::machine::{Assumption, Machine, ProvedAxiom, assumptions, programs, proved_axioms};
use names::Names;
use phrases::Text;
use pieces::{Piece, Setting};
use reader::Reader;
use standard::Standard;

pub fn sections(cx: &mut Context) -> Vec<Section> {
    let (theory, mut names) = (cx.theory, Names::new(cx.target));
    let Some(standard) = Standard::new(theory, cx.target, &mut names) else { return Vec::new() };
    let setting = Setting::new(&standard, cx);
    let reader = Reader::new(cx, &standard, names);
    let mut writer = Writer { reader, setting, sections: Vec::new(), valid: FxHashMap::default() };
    writer.frame();
    writer.obligations();
    // Without the machine, the user's axioms would be hypotheses of nothing.
    let assumptions = assumptions(theory);
    if standard.machine.is_some() || assumptions.is_empty() {
        writer.push(Subject::Consistency, &Piece::Programs { identifiers: writer.identifiers() }, []);
        let hypotheses = writer.validation(&assumptions);
        if let Some(machine) = standard.machine {
            programs(theory, machine).into_iter().for_each(|fact| writer.runs(fact, machine, &hypotheses));
        }
        writer.push(Subject::Consistency, &Piece::End { module: "Programs" }, []);
    }
    writer.sections
}

struct Writer<'a, 'cx> {
    reader: Reader<'a, 'cx>,
    setting: Setting,
    sections: Vec<Section>,
    /// By its position in Λ, the proof that an axiom is valid on the frame.
    valid: FxHashMap<usize, Text>,
}

impl Writer<'_, '_> {
    /// Adds a section, after the parts that it is the first to use.
    fn push<const N: usize>(&mut self, subject: Subject, piece: &Piece, audited: [String; N]) {
        let parts = std::mem::take(&mut self.reader.parts.new);
        let pieces = parts.iter().map(|part| self.setting.render(&Piece::Part(part)));
        let text = pieces.chain([self.setting.render(piece)]).collect::<Vec<_>>().join("\n\n");
        let machine = self.reader.standard.machine.map_or("Arithmetic", |_| "MachineLaws");
        let library = vec!["Reading", "ReadingConstants", machine];
        self.sections.push(Section { subject, library, text, audited: audited.into() });
    }

    fn positions(&self) -> FxHashMap<Theorem, usize> {
        self.reader.kernel().axioms().iter().enumerate().map(|(position, &axiom)| (axiom, position)).collect()
    }

    /// Records the lemma that shows an axiom valid whatever the parameters are.
    fn lemma_for(&mut self, position: usize) -> String {
        let (name, standard) = (format!("axiom_{position}_valid"), self.reader.standard);
        self.valid.insert(position, standard.book.apply(Text::atom(format!("Standard.{name}")), [&standard.packed()]));
        name
    }

    fn frame(&mut self) {
        let (standard, positions) = (self.reader.standard, self.positions());
        let (sorts, ops) = standard.tables(self.reader.cx);
        self.push(Subject::Consistency, &Piece::Frame { fields: standard.fields(), sorts, ops }, []);
        for ProvedAxiom { fact: at, axiom } in proved_axioms(standard.theory) {
            let fact = &standard.theory.facts[at];
            let Some(reading) = self.reader.sufficient(self.reader.kernel().statement(axiom), false) else { continue };
            let proof = standard.book.apply(standard.book.say("law", &[&Text::atom(&fact.name)]), &reading.values);
            let (name, formula) = (self.lemma_for(positions[&axiom]), self.reader.cx.axiom(positions[&axiom]));
            self.push(Subject::Fact(at), &Piece::Valid { name, formula, proof, link: reading.link }, []);
        }
    }

    fn obligations(&mut self) {
        let (theory, positions) = (self.reader.standard.theory, self.positions());
        for (at, obligation) in theory.obligations.iter().enumerate() {
            let statement = theory.kernel.statement(obligation.axiom);
            let reading = self.reader.sufficient(statement, true).expect("a literal reading has no limit");
            let (plain, method) =
                (format!("obligation_{}", at + 1), arithmetic::method(&self.reader, &obligation.evidence));
            let piece = Piece::Obligation { name: &plain, line: obligation.location.line, reading: &reading, method };
            self.push(Subject::Obligation(at), &piece, []);

            let position = positions[&obligation.axiom];
            let (name, formula) = (self.lemma_for(position), self.reader.cx.axiom(position));
            let audited = [format!("Standard.{name}")];
            let proof = self.reader.book.apply(Text::atom(plain), &reading.values);
            self.push(Subject::Obligation(at), &Piece::Valid { name, formula, proof, link: reading.link }, audited);
        }
        self.push(Subject::Consistency, &Piece::End { module: "Standard" }, []);
    }

    fn identifiers(&self) -> Vec<(Text, Text)> {
        let standard = self.reader.standard;
        let variables =
            standard.theory.kernel.signature.symbols().filter(|&symbol| standard.is_program_variable(symbol));
        let numbered = |symbol| (standard.constant(symbol), standard.book.index(self.reader.cx.number(symbol)));
        variables.map(numbered).collect()
    }

    /// Proves that the frame validates Λ, and gives the named hypotheses that this takes.
    fn validation(&mut self, assumptions: &[Assumption]) -> Vec<(Text, Text)> {
        let (standard, book, positions) = (self.reader.standard, self.reader.book, self.positions());
        let (theory, interpretation) = (standard.theory, &standard.interpretation);
        let worlds = |sort: Sort| {
            let constants = interpretation.constants(sort);
            [&constants.distinct, &constants.others]
                .map(|symbols| book.list(symbols.iter().map(|&c| standard.constant(c))))
        };
        let separation = |sort: Sort| {
            if interpretation.has_identifiers(sort) {
                book.say(
                    "separates_numbered",
                    &[&book.index(interpretation.constants(sort).distinct.len()), &worlds(sort)[1]],
                )
            } else {
                book.word("separates_few")
            }
        };
        let mut separations: Vec<Text> = theory.kernel.signature.sorts().map(separation).collect();
        let mut hypotheses = Vec::new();
        for &assumption in assumptions {
            self.reader.start(false);
            hypotheses.push(match assumption {
                Assumption::Axiom { fact, axiom } => self.own_axiom(fact, positions[&axiom]),
                Assumption::Distinct(sort) => {
                    let name =
                        self.reader.names.global(&format!("distinct_{}", theory.kernel.signature.sort_name(sort)));
                    let ([apart, others], constructor) = (worlds(sort), Text::atom(self.reader.cx.sort(sort)));
                    separations[sort.index()] =
                        book.say("separates_listed", &[&apart, &others, &standard.packed(), &constructor, &name]);
                    (name, book.say("all_different", &[&apart]))
                }
            });
        }
        let property = book.say("validated", &[&standard.packed()]).to_string();
        let listed = self.reader.cx.every_axiom(&property, |position| self.valid[&position].to_string());
        let sorts = theory.kernel.signature.sorts().map(|sort| self.reader.cx.sort(sort));
        let piece = Piece::Validates { hypotheses: &hypotheses, listed, separations: sorts.zip(separations).collect() };
        self.push(Subject::Consistency, &piece, []);
        if assumptions.is_empty() && theory.frame.is_none() {
            let piece = Piece::Consistent { witnesses: standard.witnesses().iter().map(Text::argument).collect() };
            self.push(Subject::Consistency, &piece, ["Programs.consistent".to_owned()]);
        }
        hypotheses
    }

    /// The hypothesis for one of the user's axioms. One too large to read is assumed as it stands.
    fn own_axiom(&mut self, fact: usize, position: usize) -> (Text, Text) {
        let (standard, book, kernel) = (self.reader.standard, self.reader.book, self.reader.kernel());
        let written = &standard.theory.facts[fact].name;
        let name = self.reader.names.chosen_global(written);
        let lemma = self.reader.names.global(&format!("{written}_valid"));
        let formula = self.reader.cx.axiom(position);
        let Some(reading) = self.reader.sufficient(kernel.statement(kernel.axioms()[position]), false) else {
            self.valid.insert(position, name.clone());
            return (name, book.say("valid", &[&standard.packed(), &Text::atom(formula)]));
        };
        self.valid.insert(position, book.apply(lemma.clone(), standard.arguments().iter().chain([&name])));
        let proof = book.apply(name.clone(), &reading.values);
        self.push(Subject::Fact(fact), &Piece::Assumed { lemma, name: &name, formula, reading: &reading, proof }, []);
        (name, reading.statement)
    }

    fn runs(&mut self, fact: usize, machine: Machine, hypotheses: &[(Text, Text)]) {
        let theory = self.reader.standard.theory;
        let Claim::Theorem { proof, .. } = theory.facts[fact].claim else { return };
        let (formula, title) = (theory.kernel.statement(proof), self.reader.cx.comment(&theory.facts[fact].name));
        self.reader.start(false);
        let name = self.reader.names.global(&format!("{}_runs", theory.facts[fact].name));
        let Some(reading) = self.reader.consequence(formula, machine) else {
            return self.push(Subject::Fact(fact), &Piece::Unread { title }, []);
        };
        let (audited, valid) = ([format!("Programs.{name}")], self.reader.cx.fact_name(fact, "_valid"));
        self.push(Subject::Runs(fact), &Piece::Runs { name, title, hypotheses, valid, reading }, audited);
    }
}
