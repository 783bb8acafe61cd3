//! From a checked theory to a certificate for Lean or Coq. Nothing here is trusted.
//!
//! `spec` writes what a person reads. `steps` and its helpers turn the kernel's steps into a graph
//! of terms, `layout` cuts that into declarations, and `page` fills the templates.

mod arguments;
mod axioms;
mod conditions;
mod context;
mod formulas;
mod identifiers;
mod layout;
mod library;
mod machine;
mod models;
mod names;
mod notation;
mod outline;
mod page;
mod propositional;
mod replay;
mod rules;
mod spec;
mod spelling;
mod steps;
mod substitution;
mod term;
#[cfg(test)]
mod tests;

use serde::{Deserialize, Serialize};

pub use axioms::{Completeness, completeness};
pub use context::Context;
pub use identifiers::module_name;
pub use library::{LibraryFile, imports, library, project_files, with_imports};

use crate::kernel::Logic;
use crate::theory::{Claim, Origin, Theory};
use page::{Deducible, Page, Proofs, Proved};
use spec::{Content, Spec};

/// The toolchain that `lean/lean-toolchain` pins, as elan names it.
pub const LEAN_TOOLCHAIN: &str = include_str!("../../lean/lean-toolchain").trim_ascii();

/// What adds sections to the end of a certificate, in order.
const EXTENSIONS: &[fn(&mut Context) -> Vec<Section>] = &[models::sections, machine::sections];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Target {
    Lean,
    Coq,
}

impl Target {
    pub const ALL: [Target; 2] = [Target::Lean, Target::Coq];

    pub fn name(self) -> &'static str {
        match self {
            Target::Lean => "lean",
            Target::Coq => "coq",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Target::Lean => "Lean",
            Target::Coq => "Coq",
        }
    }

    pub fn extension(self) -> &'static str {
        match self {
            Target::Lean => "lean",
            Target::Coq => "v",
        }
    }

    /// The releases of the kernel that the library and the certificates are written for.
    pub fn supported_versions(self) -> &'static str {
        match self {
            Target::Lean => "Lean 4.32.2, and 4.28 for WebAssembly",
            Target::Coq => "Coq 8.16 and Rocq 9",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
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
    /// Soundness and completeness, for this signature and these axioms.
    Metatheory,
    Consistency,
    Inconsistency,
}

/// Text that follows the proofs.
pub struct Section {
    pub subject: Subject,
    /// The library files it needs. Their imports are followed.
    pub library: Vec<&'static str>,
    pub text: String,
    /// The theorems to audit, as the text declares them.
    pub audited: Vec<String>,
}

/// The theorems that certify a subject, as they are called after the end of the certificate.
pub struct Audit {
    pub subject: Subject,
    pub names: Vec<String>,
}

pub struct Certificate {
    pub text: String,
    pub audits: Vec<Audit>,
    /// The lines at which the subject changes.
    starts: Vec<(usize, Option<Subject>)>,
}

impl Certificate {
    /// What a line, counted from 1, is about. None for the library and the signature.
    pub fn subject_at(&self, line: usize) -> Option<Subject> {
        self.starts[..self.starts.partition_point(|start| start.0 <= line)].last()?.1
    }
}

/// `module` comes from [`module_name`].
pub fn certificate(theory: &Theory, target: Target, form: Form, module: &str) -> Certificate {
    let outline = spec::outline(theory);
    let mut context = Context::new(theory, names::Names::new(theory, target, &outline.symbols));
    let spec = Spec::new(&mut context, &outline);
    let (results, mut ends) = prove(&mut context, &spec);

    let completeness = completeness(theory);
    let purity = match completeness {
        Completeness::K => String::new(),
        Completeness::Frames => context.purity(),
        Completeness::Models(impurity) => context.comment(&impurity.describe(theory)),
    };
    let sections: Vec<Section> = EXTENSIONS.iter().flat_map(|extension| extension(&mut context)).collect();
    ends.push((Subject::Metatheory, context.terms.count()));

    let mut imports = match theory.kernel.signature.logic() {
        Logic::K => vec!["CertSteps", "CompletenessK"],
        Logic::Hybrid => vec!["CertSteps", "Completeness"],
        Logic::Binders => vec!["CertBinders", "Completeness"],
    };
    for &name in sections.iter().flat_map(|section| &section.library) {
        if !imports.contains(&name) {
            imports.push(name);
        }
    }
    let (embedded, imports) = match form {
        Form::SelfContained => {
            let declared = sections.iter().flat_map(|section| &section.audited).map(String::as_str).collect();
            (library::embedded(target, &imports, &declared), Vec::new())
        }
        Form::Linked => (Vec::new(), imports),
    };
    let source = match theory.files.first() {
        Some(Origin::File(path)) => context.comment(path),
        _ => module.to_owned(),
    };
    let (audits, proofs) = (audits(target, module, &results, &sections), group(&context, &ends));
    let page = Page { module, source, embedded, imports, spec, proofs, results, completeness, purity, sections };
    let (text, starts) = page.render(target);
    Certificate { text, audits, starts }
}

/// Builds the proofs of the file's own facts. Also gives, for each, how many terms there were after it.
fn prove(context: &mut Context, spec: &Spec) -> (Vec<Proved>, Vec<(Subject, usize)>) {
    let (theory, kernel) = (context.theory, context.kernel);
    let last_step = |claim: &Claim| match *claim {
        Claim::Axiom(proof) | Claim::Theorem { proof, .. } => proof,
        Claim::Rule(rule) => kernel.rule(rule).conclusion,
    };
    context.survey(spec::own_claims(theory).map(|(_, claim)| last_step(claim)).collect());
    let (mut results, mut ends) = (Vec::new(), Vec::new());
    for ((at, claim), stated) in spec::own_claims(theory).zip(&spec.claims) {
        let (proof, valid) = match *claim {
            Claim::Rule(rule) => {
                let theorem = context.rule_theorem(rule, &stated.name);
                (context.terms.pin(theorem), None)
            }
            _ => (context.derivation(last_step(claim)), Some(context.fact_name(at, "_valid"))),
        };
        let deducible = match &stated.content {
            Content::Sequent { hypotheses_name, conclusion_name, .. } => Some(Deducible {
                name: context.fact_name(at, "_deducible"),
                hypotheses: hypotheses_name.clone(),
                conclusion: conclusion_name.clone(),
            }),
            _ => None,
        };
        let (statement, derivable) = (stated.name.clone(), context.fact_name(at, "_derivable"));
        results.push(Proved { subject: stated.subject, statement, proof, derivable, valid, deducible });
        ends.push((stated.subject, context.terms.count()));
    }
    (results, ends)
}

/// Sorts the declarations by the subject that they were built for.
fn group(context: &Context, ends: &[(Subject, usize)]) -> Vec<Proofs> {
    let mut declarations = layout::declarations(&context.terms).into_iter().peekable();
    let proofs = ends.iter().map(|&(subject, end)| {
        let own = std::iter::from_fn(|| declarations.next_if(|declaration| declaration.term.index() < end));
        let title = if let Subject::Fact(at) = subject { &context.theory.facts[at].name } else { "what follows" };
        Proofs { subject, title: context.comment(title), declarations: own.collect() }
    });
    proofs.filter(|proofs| !proofs.declarations.is_empty()).collect()
}

fn audits(target: Target, module: &str, results: &[Proved], sections: &[Section]) -> Vec<Audit> {
    let outer = if target == Target::Lean { format!("Certificate.{module}.") } else { String::new() };
    let audit = |subject, inner: &str, names: Vec<&str>| {
        let names = names.into_iter().map(|name| format!("{outer}{inner}{name}")).collect();
        Audit { subject, names }
    };
    let facts = results.iter().map(|proved| {
        let deducible = proved.deducible.as_ref().map(|deducible| &deducible.name);
        let names = [Some(&proved.derivable), proved.valid.as_ref(), deducible];
        audit(proved.subject, "Proved.", names.into_iter().flatten().map(String::as_str).collect())
    });
    let metatheory = audit(Subject::Metatheory, "Proved.", vec!["soundness", "completeness"]);
    let audited = sections.iter().filter(|section| !section.audited.is_empty());
    let sections =
        audited.map(|section| audit(section.subject, "", section.audited.iter().map(String::as_str).collect()));
    facts.chain([metatheory]).chain(sections).collect()
}
