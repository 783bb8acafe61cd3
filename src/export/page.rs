//! Everything that the templates print, and the record of which lines are about what.

use std::cell::RefCell;
use std::fmt;

use askama::Template;

use super::layout::Declaration;
use super::spec::{Content, Spec};
use super::{Completeness, Section, Subject, Target};
use crate::kernel::{Kind, Logic};

/// With more declarations than this, Lean is given them in batches.
const LONG_DECLARATIONS: usize = 1000;

pub(super) struct Page<'a> {
    pub module: &'a str,
    /// The name of the checked file, fit for a comment.
    pub source: String,
    /// The texts of the library files, in a self-contained certificate.
    pub embedded: Vec<String>,
    /// Their names, in a linked one.
    pub imports: Vec<&'a str>,
    pub spec: Spec,
    pub proofs: Vec<Proofs>,
    pub results: Vec<Proved>,
    pub completeness: Completeness,
    /// The name of the proof that the listed axioms are pure, or else why Λ is not.
    pub purity: String,
    pub sections: Vec<Section>,
}

/// The declarations that one subject is the first to need.
pub(super) struct Proofs {
    pub subject: Subject,
    pub title: String,
    pub declarations: Vec<Declaration>,
}

/// The theorems about one fact.
pub(super) struct Proved {
    pub subject: Subject,
    pub statement: String,
    pub proof: String,
    pub derivable: String,
    /// A derived rule has none.
    pub valid: Option<String>,
    pub deducible: Option<Deducible>,
}

pub(super) struct Deducible {
    pub name: String,
    pub hypotheses: String,
    pub conclusion: String,
}

/// The text so far. Templates mark in it where each subject begins.
#[derive(Default)]
struct Output {
    text: RefCell<String>,
    starts: RefCell<Vec<(usize, Option<Subject>)>>,
}

impl Output {
    fn about(&self, subject: &Subject) -> &'static str {
        self.starts.borrow_mut().push((self.text.borrow().len(), Some(*subject)));
        ""
    }

    fn about_nothing(&self) -> &'static str {
        self.starts.borrow_mut().push((self.text.borrow().len(), None));
        ""
    }

    fn about_metatheory(&self) -> &'static str {
        self.about(&Subject::Metatheory)
    }
}

impl fmt::Write for &Output {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.text.borrow_mut().push_str(text);
        Ok(())
    }
}

#[derive(Template)]
#[template(path = "coq/certificate.v", escape = "none")]
struct Coq<'a> {
    page: &'a Page<'a>,
    spec: &'a Spec,
    lines: &'a Output,
}

#[derive(Template)]
#[template(path = "lean/certificate.lean", escape = "none")]
struct Lean<'a> {
    page: &'a Page<'a>,
    spec: &'a Spec,
    lines: &'a Output,
}

impl Page<'_> {
    fn is_long(&self) -> bool {
        self.proofs.iter().map(|proofs| proofs.declarations.len()).sum::<usize>() > LONG_DECLARATIONS
    }

    /// The text, and the line at which each subject begins.
    pub fn render(&self, target: Target) -> (String, Vec<(usize, Option<Subject>)>) {
        let (page, spec, lines) = (self, &self.spec, &Output::default());
        let rendered = match target {
            Target::Lean => Lean { page, spec, lines }.render_into(&mut &*lines),
            Target::Coq => Coq { page, spec, lines }.render_into(&mut &*lines),
        };
        rendered.expect("writing to a string cannot fail");
        let (text, mut starts) = (lines.text.take() + "\n", lines.starts.take());
        let (mut line, mut counted) = (1, 0);
        for (start, _) in &mut starts {
            line += text[counted..*start].matches('\n').count();
            (counted, *start) = (*start, line);
        }
        (text, starts)
    }
}
