//! Diagnostics as text for people, and as JSON.

use std::sync::OnceLock;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use serde_json::json;
use similar::{Algorithm, DiffOp, capture_diff_slices};

use super::{Diagnostic, Severity, Span};
use crate::source::visible;

/// A file as it was checked, after decoding.
pub struct Source {
    /// The name that messages show.
    pub name: String,
    pub text: String,
    line_starts: OnceLock<Vec<usize>>,
}

impl Source {
    pub fn new(name: String, text: String) -> Self {
        Self { name, text, line_starts: OnceLock::new() }
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts
            .get_or_init(|| [0].into_iter().chain(self.text.match_indices('\n').map(|(at, _)| at + 1)).collect())
    }

    /// The line and column of a byte, both from 1. Columns count characters.
    pub fn position(&self, byte: u32) -> (usize, usize) {
        let line = self.line_starts().partition_point(|&start| start <= byte as usize);
        (line, self.text[self.line_starts()[line - 1]..byte as usize].chars().count() + 1)
    }

    /// The lines that hold all the spans, with the first one's number and offset.
    fn excerpt(&self, spans: impl Iterator<Item = Span> + Clone) -> (&str, usize, usize) {
        let (first, _) = self.position(spans.clone().map(|span| span.start).min().unwrap_or(0));
        let (last, _) = self.position(spans.map(|span| span.end).max().unwrap_or(0));
        let start = self.line_starts()[first - 1];
        (&self.text[start..self.line_starts().get(last).map_or(self.text.len(), |&next| next - 1)], first, start)
    }
}

impl Diagnostic {
    pub fn render(&self, sources: &[Source], colour: bool) -> String {
        // Places further apart get an excerpt each, so that the text between is not scanned.
        const NEAR: u32 = 10_000;
        let source = &sources[self.file];
        let level = if self.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
        let mut group = Group::with_title(level.primary_title(visible(&self.message)).id(self.code.as_str()));

        let others = self.others.iter().map(|(span, label)| (AnnotationKind::Context, *span, Some(label)));
        let places = [(AnnotationKind::Primary, self.span, self.label.as_ref())].into_iter().chain(others);
        let (near, far): (Vec<_>, Vec<_>) = places.partition(|place| place.1.start.abs_diff(self.span.start) < NEAR);
        for places in [&near[..]].into_iter().chain(far.chunks(1)) {
            let (text, line, offset) = source.excerpt(places.iter().map(|place| place.1));
            let shown_at = |byte: u32| visible(&text[..byte as usize - offset]).len();
            let annotations = places.iter().map(|&(kind, span, label)| {
                kind.span(shown_at(span.start)..shown_at(span.end)).label(label.map(|label| visible(label)))
            });
            let snippet = Snippet::source(visible(text)).path(visible(&source.name));
            group = group.element(snippet.line_start(line).annotations(annotations));
        }

        let difference = self.difference.as_ref().map(|(expected, found)| marked_difference(expected, found));
        let notes = difference.iter().chain(&self.notes).map(|note| Level::NOTE.message(visible(note)));
        let help = self.help.iter().map(|help| Level::HELP.message(visible(help)));
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&[group.elements(notes.chain(help))])
    }

    /// One line, with no newline at its end.
    pub fn to_json(&self, sources: &[Source]) -> String {
        let source = &sources[self.file];
        let ((line, column), (end_line, end_column)) =
            (source.position(self.span.start), source.position(self.span.end));
        let mut object = json!({
            "file": source.name,
            "line": line,
            "column": column,
            "end_line": end_line,
            "end_column": end_column,
            "severity": if self.severity == Severity::Error { "error" } else { "warning" },
            "code": self.code.as_str(),
            "message": self.message,
            "label": self.label,
            "notes": self.notes,
            "help": self.help,
        });
        if let Some((expected, found)) = &self.difference {
            (object["expected"], object["found"]) = (json!(expected), json!(found));
        }
        if let Some(picture) = &self.countermodel {
            object["countermodel"] = json!(picture);
        }
        for (key, value) in &self.data {
            object[key] = value.clone();
        }
        object.to_string()
    }
}

/// Two formulas one above the other, with a mark under the words where they differ.
fn marked_difference(expected: &str, found: &str) -> String {
    fn words(text: &str) -> Vec<&str> {
        let is_word = |c: char| c.is_alphanumeric() || "_'-<>/\\".contains(c);
        let starts = text.char_indices().filter(|&(at, c)| !(is_word(c) && text[..at].ends_with(is_word)));
        let bounds: Vec<usize> = starts.map(|(at, _)| at).chain([text.len()]).collect();
        bounds.windows(2).map(|pair| &text[pair[0]..pair[1]]).collect()
    }
    let (old, new) = (words(expected), words(found));
    let (mut under_old, mut under_new) = (String::new(), String::new());
    for change in capture_diff_slices(Algorithm::Myers, &old, &new) {
        let mark = if matches!(change, DiffOp::Equal { .. }) { ' ' } else { '^' };
        under_old.extend(old[change.old_range()].concat().chars().map(|_| mark));
        under_new.extend(new[change.new_range()].concat().chars().map(|_| mark));
    }
    let line =
        |title: &str, text: &str, marks: &str| format!("{title:>8}: {text}\n          {marks}").trim_end().to_owned();
    format!("{}\n{}", line("expected", expected, &under_old), line("found", found, &under_new))
}
