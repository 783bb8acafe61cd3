//! Diagnostics as text for people. All that comes from a source passes through [`visible`].

use annotate_snippets::{Annotation, AnnotationKind, Group, Level, Patch, Renderer, Snippet};
use similar::{Algorithm, DiffOp, capture_diff_slices};

use super::{Diagnostic, ExpectedAndFound, Fix};
use crate::source::{SourceFile, Span, visible};

/// Places further apart get an excerpt each, so that the text between is not scanned.
const NEAR: u32 = 10_000;

/// A fix shows its lines whole, before and after. With more bytes than this, its title must do.
const LONGEST_PATCHED: usize = 160;

/// A place to underline.
struct Underline<'a> {
    kind: AnnotationKind,
    file: usize,
    span: Span,
    label: Option<&'a str>,
}

impl Diagnostic {
    pub fn render(&self, sources: &[SourceFile], colour: bool) -> String {
        let level = if self.is_error() { Level::ERROR } else { Level::WARNING };
        let mut group = Group::with_title(level.primary_title(visible(&self.message)).id(self.code.as_str()));

        let is_near = |place: &Underline| place.file == self.file && place.span.start.abs_diff(self.span.start) < NEAR;
        let (near, far): (Vec<_>, Vec<_>) = self.underlines().partition(is_near);
        group = group.element(excerpt(&sources[self.file], &near));
        for place in &far {
            group = group.element(excerpt(&sources[place.file], std::slice::from_ref(place)));
        }

        if let Some(ExpectedAndFound { expected, found }) = &self.difference {
            group = group.element(Level::NOTE.message(visible(&marked_difference(expected, found)).into_owned()));
        }
        group = group.elements(self.notes.iter().map(|note| Level::NOTE.message(visible(note))));
        group = group.elements(self.help.iter().map(|help| Level::HELP.message(visible(help))));

        let mut groups = vec![group];
        groups.extend(self.fix.iter().map(|fix| patch(&sources[self.file], fix)));
        let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
        renderer.render(&groups)
    }

    fn underlines(&self) -> impl Iterator<Item = Underline<'_>> {
        let primary =
            Underline { kind: AnnotationKind::Primary, file: self.file, span: self.span, label: self.label.as_deref() };
        let related = self.related.iter().map(|place| Underline {
            kind: AnnotationKind::Context,
            file: place.file.unwrap_or(self.file),
            span: place.span,
            label: Some(&place.label),
        });
        std::iter::once(primary).chain(related)
    }
}

/// Where a span is in these lines, once their hidden characters are spelled out.
fn shown_range(source: &SourceFile, lines: Span, span: Span) -> std::ops::Range<usize> {
    let shown_at = |offset: u32| visible(&source.text[lines.start as usize..offset as usize]).len();
    shown_at(span.start)..shown_at(span.end)
}

fn shown_lines<T: Clone>(source: &SourceFile, lines: Span) -> Snippet<'_, T> {
    let snippet = Snippet::source(visible(&source.text[lines.range()]));
    snippet.path(visible(&source.name)).line_start(source.line(lines.start))
}

/// The lines that hold all the places, which are in one file.
fn excerpt<'a>(source: &'a SourceFile, places: &[Underline<'a>]) -> Snippet<'a, Annotation<'a>> {
    let start = places.iter().map(|place| place.span.start).min().unwrap_or(0);
    let end = places.iter().map(|place| place.span.end).max().unwrap_or(0);
    let lines = source.lines_around(Span { start, end });
    let annotation =
        |place: &Underline<'a>| place.kind.span(shown_range(source, lines, place.span)).label(place.label.map(visible));
    shown_lines(source, lines).annotations(places.iter().map(annotation))
}

fn patch<'a>(source: &'a SourceFile, fix: &'a Fix) -> Group<'a> {
    let title = visible(&fix.title(&source.text)).into_owned();
    let group = Group::with_title(Level::HELP.with_name("fix").secondary_title(title));
    let lines = source.lines_around(fix.span);
    if lines.range().len() > LONGEST_PATCHED {
        return group;
    }
    group
        .element(shown_lines(source, lines).patch(Patch::new(shown_range(source, lines, fix.span), visible(&fix.text))))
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
