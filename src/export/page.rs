//! Everything that the templates of a certificate print, and the record of which lines are about what.

use std::cell::RefCell;
use std::fmt;

use askama::Template;

use super::results::{ProofGroup, ProvedFact};
use super::spec::{Content, Sign, Spec};
use super::term::TermPrinter;
use super::{CompletenessTheorem, Section, Subject, Target};
use crate::kernel::{Kind, Logic};

/// With more declarations than this, Lean is given them in batches.
const LONG_DECLARATIONS: usize = 1000;

pub struct Page<'a> {
    pub module: &'a str,
    /// The name of the checked file, fit for a comment.
    pub source: String,
    /// The texts of the library files, in a self-contained certificate.
    pub embedded: Vec<String>,
    /// Their names, in a linked one.
    pub imports: Vec<&'a str>,
    pub spec: Spec,
    pub proofs: Vec<ProofGroup>,
    pub results: Vec<ProvedFact>,
    pub completeness: CompletenessTheorem,
    /// The proof of what completeness for frames needs of the listed axioms, or else why there is none.
    pub purity: String,
    pub sections: Vec<Section>,
}

/// A line, counted from 1, at which the subject changes.
pub struct SubjectStart {
    pub line: usize,
    pub subject: Option<Subject>,
}

/// The text so far. A template marks in it where a subject begins, by a call that prints nothing.
#[derive(Default)]
struct MarkedText {
    text: RefCell<String>,
    /// Each by its offset in the text.
    marks: RefCell<Vec<(usize, Option<Subject>)>>,
}

impl MarkedText {
    fn mark(&self, subject: Option<Subject>) -> &'static str {
        self.marks.borrow_mut().push((self.text.borrow().len(), subject));
        ""
    }

    fn about(&self, subject: &Subject) -> &'static str {
        self.mark(Some(*subject))
    }

    fn about_fact(&self, proved: &ProvedFact) -> &'static str {
        self.mark(Some(proved.subject()))
    }

    fn about_metatheory(&self) -> &'static str {
        self.mark(Some(Subject::Metatheory))
    }

    fn about_nothing(&self) -> &'static str {
        self.mark(None)
    }

    fn finish(self) -> (String, Vec<SubjectStart>) {
        let text = self.text.into_inner() + "\n";
        let mut starts = Vec::new();
        let (mut line, mut counted) = (1, 0);
        for (offset, subject) in self.marks.into_inner() {
            line += text[counted..offset].matches('\n').count();
            counted = offset;
            starts.push(SubjectStart { line, subject });
        }
        (text, starts)
    }
}

impl fmt::Write for &MarkedText {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.text.borrow_mut().push_str(text);
        Ok(())
    }
}

#[derive(Template)]
#[template(path = "coq/certificate.v", escape = "none")]
struct CoqPage<'a> {
    page: &'a Page<'a>,
    spec: &'a Spec,
    lines: &'a MarkedText,
    print: TermPrinter,
}

#[derive(Template)]
#[template(path = "lean/certificate.lean", escape = "none")]
struct LeanPage<'a> {
    page: &'a Page<'a>,
    spec: &'a Spec,
    lines: &'a MarkedText,
    print: TermPrinter,
}

/// A module with a `Spec` and proofs of its own.
pub struct AuxiliaryPage<'a> {
    pub module: &'a str,
    pub spec: Spec,
    pub proofs: Vec<ProofGroup>,
}

#[derive(Template)]
#[template(path = "coq/auxiliary.v", escape = "none")]
struct CoqAuxiliary<'a> {
    page: &'a AuxiliaryPage<'a>,
    spec: &'a Spec,
    lines: &'a MarkedText,
    print: TermPrinter,
}

#[derive(Template)]
#[template(path = "lean/auxiliary.lean", escape = "none")]
struct LeanAuxiliary<'a> {
    page: &'a AuxiliaryPage<'a>,
    spec: &'a Spec,
    lines: &'a MarkedText,
    print: TermPrinter,
}

fn is_long(proofs: &[ProofGroup]) -> bool {
    proofs.iter().map(|proofs| proofs.declarations.len()).sum::<usize>() > LONG_DECLARATIONS
}

impl AuxiliaryPage<'_> {
    /// All its lines are about the subject of its section, so their marks are dropped.
    pub fn render(&self, target: Target) -> String {
        let (lines, print) = (&MarkedText::default(), TermPrinter::new(target));
        let rendered = match target {
            Target::Lean => LeanAuxiliary { page: self, spec: &self.spec, lines, print }.render(),
            Target::Coq => CoqAuxiliary { page: self, spec: &self.spec, lines, print }.render(),
        };
        rendered.expect("writing to a string cannot fail")
    }
}

impl Page<'_> {
    /// The text, and the line at which each subject begins.
    pub fn render(&self, target: Target) -> (String, Vec<SubjectStart>) {
        let (lines, print) = (MarkedText::default(), TermPrinter::new(target));
        let rendered = match target {
            Target::Lean => LeanPage { page: self, spec: &self.spec, lines: &lines, print }.render_into(&mut &lines),
            Target::Coq => CoqPage { page: self, spec: &self.spec, lines: &lines, print }.render_into(&mut &lines),
        };
        rendered.expect("writing to a string cannot fail");
        lines.finish()
    }
}
