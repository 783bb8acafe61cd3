//! Errors and warnings, with their places.

mod code;
mod picture;
mod render;

use std::ops::{Deref, DerefMut, Range};

pub use code::Code;
pub use picture::{Named, Picture, Rows, WorldSet};
pub use render::Source;

/// A range of bytes in a source's decoded text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The place of what has not been given one yet.
    pub const NOWHERE: Span = Span { start: 0, end: 0 };

    pub fn shifted(self, bytes: u32) -> Self {
        Self { start: self.start + bytes, end: self.end + bytes }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

/// Boxed, so that results stay small on the path without errors.
#[derive(Clone, Debug)]
pub struct Diagnostic(Box<Report>);

#[derive(Clone, Debug)]
pub struct Report {
    pub severity: Severity,
    pub code: Code,
    pub message: String,
    /// An index into the sources. The elaborator fills it in.
    pub file: usize,
    pub span: Span,
    pub label: Option<String>,
    /// Further places in the same file.
    pub others: Vec<(Span, String)>,
    /// What a rule gives, and what was written instead.
    pub difference: Option<(String, String)>,
    pub notes: Vec<String>,
    pub help: Option<String>,
    pub countermodel: Option<Box<Picture>>,
    /// Further fields of the JSON form.
    pub data: serde_json::Map<String, serde_json::Value>,
}

impl Deref for Diagnostic {
    type Target = Report;

    fn deref(&self) -> &Report {
        &self.0
    }
}

impl DerefMut for Diagnostic {
    fn deref_mut(&mut self) -> &mut Report {
        &mut self.0
    }
}

impl Diagnostic {
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    #[cold]
    pub fn error(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self(Box::new(Report {
            severity: Severity::Error,
            code,
            message: message.into(),
            file: 0,
            span,
            label: None,
            others: Vec::new(),
            difference: None,
            notes: Vec::new(),
            help: None,
            countermodel: None,
            data: serde_json::Map::new(),
        }))
    }

    /// An error whose place is for the caller to give, with [`Diagnostic::or_at`].
    pub fn new(code: Code, message: impl Into<String>) -> Self {
        Self::error(code, Span::NOWHERE, message)
    }

    pub fn or_at(self, span: Span) -> Self {
        if self.span == Span::NOWHERE { self.at(span) } else { self }
    }

    pub fn warning(code: Code, span: Span, message: impl Into<String>) -> Self {
        let mut warning = Self::error(code, span, message);
        warning.severity = Severity::Warning;
        warning
    }

    pub fn at(mut self, span: Span) -> Self {
        self.span = span;
        self
    }

    /// The same report about a later copy of the text.
    pub fn shifted(mut self, bytes: u32) -> Self {
        self.span = self.span.shifted(bytes);
        self.others.iter_mut().for_each(|(span, _)| *span = span.shifted(bytes));
        self
    }

    pub fn label(mut self, label: impl Into<String>) -> Self {
        self.label = Some(label.into());
        self
    }

    pub fn also(mut self, span: Span, label: impl Into<String>) -> Self {
        self.others.push((span, label.into()));
        self
    }

    pub fn difference(mut self, expected: String, found: String) -> Self {
        self.difference = Some((expected, found));
        self
    }

    pub fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// Adds "did you mean", if one of the names is close to what was written.
    pub fn suggest<'a>(self, written: &str, names: impl IntoIterator<Item = &'a str>) -> Self {
        // Comparing costs the product of two lengths, and nobody mistypes a longer name.
        const LONGEST: usize = 64;
        if written.len() > LONGEST {
            return self;
        }
        let skeleton = |name: &str| unicode_security::skeleton(name).collect::<String>();
        let (folded, look, length) = (written.to_lowercase(), skeleton(written), written.chars().count());
        let distance = |name: &str| match () {
            () if !(written.is_ascii() && name.is_ascii()) && skeleton(name) == look => 0,
            () => 1 + strsim::damerau_levenshtein(&folded, &name.to_lowercase()),
        };
        let near = names.into_iter().filter(|name| *name != written && name.chars().count().abs_diff(length) <= 3);
        match near.map(|name| (distance(name), name)).min() {
            Some((0, name)) => self.help(format!("did you mean `{name}`? It looks alike, but has other characters")),
            Some((distance, name)) if distance <= 1 + (length + 1) / 3 => self.help(format!("did you mean `{name}`?")),
            _ => self,
        }
    }
}
