//! From a checked theory to a certificate for Lean or Coq. Nothing here is trusted.
//!
//! A certificate has four parts, which are built in this order:
//!
//! - [`spec`], the signature and the statements, which a person reads;
//! - [`proofs`], the kernel's steps as a graph of terms, cut into declarations;
//! - [`results`], the theorems that tie those proofs to the statements;
//! - the sections of [`models`], [`machine`] and [`plain`].
//!
//! Each writes its terms with [`term`], and [`page`] fills the templates, which hold the commands around them. The
//! exporter searches for nothing: the theory has every step, model and refutation. The same theory always gives the
//! same text.

mod auxiliary;
mod completeness;
mod identifiers;
mod library;
mod machine;
mod models;
mod names;
mod page;
mod plain;
mod proofs;
mod results;
mod sahlqvist;
mod spec;
mod target;
mod term;
#[cfg(test)]
mod tests;

pub use completeness::{CompletenessTheorem, completeness};
pub use identifiers::module_name;
pub use library::{LibraryFile, imports, library, project_files, with_imports};
pub use plain::condition_text;
pub use target::Target;

use rustc_hash::FxHashMap;

use crate::kernel::Logic;
use crate::theory::{Origin, Theory};
use names::SpecNames;
use page::{Page, SubjectStart};
use plain::PlainSections;
use proofs::Derivations;
use results::{ProvedFact, prove_facts};
use spec::{Spec, SpecOutline};
use term::TermPrinter;

/// The toolchain that `lean/lean-toolchain` pins, as elan names it.
pub const LEAN_TOOLCHAIN: &str = include_str!("../../lean/lean-toolchain").trim_ascii();

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CertificateForm {
    /// The library stands at the top of the certificate.
    SelfContained,
    /// The library is imported.
    Linked,
}

/// What a part of a certificate is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Subject {
    /// An index into [`Theory::facts`].
    Fact(usize),
    /// An index into [`Theory::obligations`].
    Obligation(usize),
    /// What the fact at this index says of the machine's runs.
    Runs(usize),
    /// An index into [`Theory::refuted`].
    Refuted(usize),
    /// An index into [`Theory::frame_conditions`]: that the axiom defines its condition.
    Condition(usize),
    /// Soundness and completeness, for this signature and these axioms.
    Metatheory,
    Consistency,
    Inconsistency,
}

/// Text that follows the proofs.
struct Section {
    subject: Subject,
    /// The library files it needs. Their imports are followed.
    library: Vec<&'static str>,
    text: String,
    /// The theorems to audit, as the text declares them.
    audited: Vec<String>,
}

/// The theorems that certify a subject, as they are called after the end of the certificate.
pub struct AuditedTheorems {
    pub subject: Subject,
    pub names: Vec<String>,
}

pub struct Certificate {
    pub text: String,
    pub audits: Vec<AuditedTheorems>,
    /// The claims that are too large for a plain statement.
    pub unstated: Vec<Subject>,
    /// In the order of their lines.
    starts: Vec<SubjectStart>,
}

impl Certificate {
    /// What a line, counted from 1, is about. None for the library and the signature.
    pub fn subject_at(&self, line: usize) -> Option<Subject> {
        let started = self.starts.partition_point(|start| start.line <= line);
        self.starts[..started].last()?.subject
    }
}

/// `module` comes from [`module_name`].
pub fn certificate(theory: &Theory, target: Target, form: CertificateForm, module: &str) -> Certificate {
    let outline = SpecOutline::of(theory);
    let names = SpecNames::new(theory, target, &outline.symbols);
    let mut derivations = Derivations::new(theory, names, &results::roots(theory, theory));
    let spec = Spec::new(&mut derivations.encoder, &derivations.axioms, &outline);
    let results = prove_facts(&mut derivations, &spec);

    let completeness = completeness(theory);
    let purity = match completeness {
        CompletenessTheorem::K => String::new(),
        CompletenessTheorem::Frames => derivations.declared_purity(),
        CompletenessTheorem::Sahlqvist => TermPrinter::new(target).argument(&sahlqvist::every_axiom(&mut derivations)),
        CompletenessTheorem::Models(impurity) => target.comment(&impurity.describe(theory)),
    };
    let mut sections = models::sections(&mut derivations);
    sections.extend(machine::sections(&mut derivations.encoder, &derivations.axioms));
    let PlainSections { sections: plain, unstated } = plain::sections(&mut derivations, &outline, completeness);
    sections.extend(plain);
    // Sections name terms of the graph, so it is cut only now.
    let proofs = results::group_declarations(&derivations.encoder, &results);

    let needed = library_files(theory, completeness, &sections);
    let (embedded, imports) = match form {
        CertificateForm::SelfContained => {
            let declared = sections.iter().flat_map(|section| &section.audited).map(String::as_str).collect();
            (library::embedded(target, &needed, &declared), Vec::new())
        }
        CertificateForm::Linked => (Vec::new(), needed),
    };
    let source = match theory.files.first() {
        Some(Origin::File(path)) => target.comment(path),
        _ => module.to_owned(),
    };
    let audits = audits(target, module, &results, completeness, &sections);
    let page = Page { module, source, embedded, imports, spec, proofs, results, completeness, purity, sections };
    let (text, starts) = page.render(target);
    Certificate { text, audits, unstated, starts }
}

/// Those that the certificate itself imports, each once.
fn library_files(theory: &Theory, completeness: CompletenessTheorem, sections: &[Section]) -> Vec<&'static str> {
    let logic = theory.kernel.signature.logic();
    let mut files =
        vec![proofs::library_of_steps(logic), if logic == Logic::K { "CompletenessK" } else { "Completeness" }];
    if completeness == CompletenessTheorem::Sahlqvist {
        files.extend(["CertFrames", if logic == Logic::K { "Canonicity" } else { "PureEquivalents" }]);
    }
    for &name in sections.iter().flat_map(|section| &section.library) {
        if !files.contains(&name) {
            files.push(name);
        }
    }
    files
}

fn audits(
    target: Target,
    module: &str,
    results: &[ProvedFact],
    completeness: CompletenessTheorem,
    sections: &[Section],
) -> Vec<AuditedTheorems> {
    let outer = match target {
        Target::Lean => format!("Certificate.{module}."),
        Target::Coq => String::new(),
    };
    let in_proved = |name: &str| format!("{outer}Proved.{name}");
    let mut audits = Vec::new();
    for proved in results {
        let names = proved.theorems().into_iter().map(in_proved).collect();
        audits.push(AuditedTheorems { subject: Subject::Fact(proved.fact), names });
    }
    let mut metatheory = vec![in_proved("soundness"), in_proved("completeness")];
    if completeness == CompletenessTheorem::Sahlqvist {
        metatheory.push(in_proved("frame_completeness"));
    }
    audits.push(AuditedTheorems { subject: Subject::Metatheory, names: metatheory });
    // A plain statement is one more theorem of its claim.
    let mut positions: FxHashMap<Subject, usize> =
        audits.iter().enumerate().map(|(at, audit)| (audit.subject, at)).collect();
    for section in sections.iter().filter(|section| !section.audited.is_empty()) {
        let position = *positions.entry(section.subject).or_insert_with(|| {
            audits.push(AuditedTheorems { subject: section.subject, names: Vec::new() });
            audits.len() - 1
        });
        audits[position].names.extend(section.audited.iter().map(|name| format!("{outer}{name}")));
    }
    audits
}
