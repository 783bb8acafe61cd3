//! Errors and warnings, with their places and the changes that would mend them.
//!
//! A diagnostic is data. The text for people and the JSON are two views of it, and neither adds anything.

mod code;
mod json;
mod picture;
mod suggest;
mod text;

use std::ops::{Deref, DerefMut};

pub use code::Code;
pub use json::place_fields;
pub use picture::{Named, Picture, Rows, WorldSet};

use crate::source::{Flaw, FlawKind, Span};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

/// Boxed, so that results stay small on the path without errors.
#[derive(Clone, Debug)]
pub struct Diagnostic(Box<DiagnosticFields>);

#[derive(Clone, Debug)]
pub struct DiagnosticFields {
    pub severity: Severity,
    pub code: Code,
    pub message: String,
    /// An index into the sources. The elaborator fills it in.
    pub file: usize,
    pub span: Span,
    pub label: Option<String>,
    pub related: Vec<RelatedPlace>,
    pub difference: Option<ExpectedAndFound>,
    pub notes: Vec<String>,
    pub help: Option<String>,
    pub fix: Option<Fix>,
    pub countermodel: Option<Box<Picture>>,
    /// Further fields of the JSON form.
    pub data: serde_json::Map<String, serde_json::Value>,
}

/// A further place that bears on a diagnostic.
#[derive(Clone, Debug)]
pub struct RelatedPlace {
    /// `None` for the diagnostic's own file.
    pub file: Option<usize>,
    pub span: Span,
    pub label: String,
}

/// What a rule gives, and what was written instead.
#[derive(Clone, Debug)]
pub struct ExpectedAndFound {
    pub expected: String,
    pub found: String,
}

/// A change to the diagnostic's own file that is likely to be what was meant.
#[derive(Clone, Debug)]
pub struct Fix {
    pub span: Span,
    /// What takes the place of `span`. Either may be empty.
    pub text: String,
}

impl Fix {
    /// Says what it does to this text, as a menu would.
    fn title(&self, source: &str) -> String {
        let old = crate::source::visible(&source[self.span.range()]);
        match (&*old, self.text.trim()) {
            (old, "") if self.text.is_empty() => format!("delete `{old}`"),
            (old, "") => format!("replace `{old}` with a line break"),
            ("", new) => format!("insert `{new}`"),
            (old, new) => format!("replace `{old}` with `{new}`"),
        }
    }
}

impl Deref for Diagnostic {
    type Target = DiagnosticFields;

    fn deref(&self) -> &DiagnosticFields {
        &self.0
    }
}

impl DerefMut for Diagnostic {
    fn deref_mut(&mut self) -> &mut DiagnosticFields {
        &mut self.0
    }
}

impl From<Flaw> for Diagnostic {
    fn from(Flaw { kind, span, message, help, replacement }: Flaw) -> Self {
        let mut diagnostic = match kind {
            FlawKind::TooLarge => Self::error(Code::Limit, span, message),
            FlawKind::Encoding => Self::error(Code::Encoding, span, message),
            FlawKind::Disguise => Self::error(Code::Character, span, message),
            FlawKind::LineEnd => Self::warning(Code::LineEnd, span, message),
        };
        diagnostic.help = help.map(str::to_owned);
        diagnostic.fix = replacement.map(|text| Fix { span, text: text.to_owned() });
        diagnostic
    }
}

impl Diagnostic {
    #[cold]
    pub fn error(code: Code, span: Span, message: impl Into<String>) -> Self {
        Self(Box::new(DiagnosticFields {
            severity: Severity::Error,
            code,
            message: message.into(),
            file: 0,
            span,
            label: None,
            related: Vec::new(),
            difference: None,
            notes: Vec::new(),
            help: None,
            fix: None,
            countermodel: None,
            data: serde_json::Map::new(),
        }))
    }

    /// An error whose place is for the caller to give, with [`Diagnostic::or_at`].
    pub fn new(code: Code, message: impl Into<String>) -> Self {
        Self::error(code, Span::NOWHERE, message)
    }

    pub fn warning(code: Code, span: Span, message: impl Into<String>) -> Self {
        let mut warning = Self::error(code, span, message);
        warning.severity = Severity::Warning;
        warning
    }

    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    pub fn at(mut self, span: Span) -> Self {
        self.span = span;
        self
    }

    pub fn or_at(self, span: Span) -> Self {
        if self.span == Span::NOWHERE { self.at(span) } else { self }
    }

    /// The same diagnostic about a later copy of the text.
    pub fn shifted(mut self, bytes: u32) -> Self {
        self.span = self.span.shifted(bytes);
        for place in self.related.iter_mut().filter(|place| place.file.is_none()) {
            place.span = place.span.shifted(bytes);
        }
        if let Some(fix) = &mut self.fix {
            fix.span = fix.span.shifted(bytes);
        }
        self
    }

    pub fn label(mut self, label: impl Into<String>) -> Self {
        self.label = Some(label.into());
        self
    }

    /// Adds a place in the same file.
    pub fn also(mut self, span: Span, label: impl Into<String>) -> Self {
        self.related.push(RelatedPlace { file: None, span, label: label.into() });
        self
    }

    pub fn also_in(mut self, file: usize, span: Span, label: impl Into<String>) -> Self {
        self.related.push(RelatedPlace { file: Some(file), span, label: label.into() });
        self
    }

    pub fn difference(mut self, expected: String, found: String) -> Self {
        self.difference = Some(ExpectedAndFound { expected, found });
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

    pub fn fix(mut self, span: Span, text: impl Into<String>) -> Self {
        self.fix = Some(Fix { span, text: text.into() });
        self
    }

    /// Suggests this text in place of what the diagnostic points at.
    pub fn replace_with(self, text: impl Into<String>) -> Self {
        let span = self.span;
        self.fix(span, text)
    }
}
