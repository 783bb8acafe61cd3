//! Recognises bracketed text that the proof has held before, which then is not read again.
//!
//! Each step of a derivation restates much of the steps above it, so this is most of a long proof. A small
//! table holds the latest bracketed texts by a hash of their first bytes. At each opening bracket the parser compares
//! the text ahead with two of them, and on a match skips it and refers to the earlier tree. A miss costs only time.

use super::Parser;
use super::tree::{Expr, ExprForm};
use crate::source::Span;

const BUCKET_BITS: u32 = 10;

/// A repeat is not counted towards the limit on nesting, so it has to be short.
const LONGEST: usize = 2000;

/// `(..)` or `f(..)` on one line. What it is parsed to does not depend on what surrounds it.
#[derive(Clone, Copy)]
struct Bracketed {
    text: Span,
    expr: Expr,
}

/// The two latest groups for each hash of a group's first eight bytes.
pub(super) struct Repeats {
    buckets: Box<[[Option<Bracketed>; 2]; 1 << BUCKET_BITS]>,
    /// Groups before this place are no longer in the tree.
    floor: u32,
}

impl Default for Repeats {
    fn default() -> Self {
        Self { buckets: Box::new([[None; 2]; 1 << BUCKET_BITS]), floor: 0 }
    }
}

fn bucket(text: &[u8]) -> Option<usize> {
    let hash = u64::from_le_bytes(*text.first_chunk()?).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    Some((hash >> (64 - BUCKET_BITS)) as usize)
}

impl Parser<'_> {
    pub(super) fn clear_tree(&mut self) {
        if let Some(recorder) = &mut self.recorder {
            recorder.copy_formulas(&self.tree, &self.names);
            recorder.note_cleared_tree();
        }
        self.tree.clear();
        self.repeats.floor = self.token.span.start;
    }

    /// Takes the group that starts at the current token, if its text is known.
    #[inline]
    pub(super) fn repeat(&mut self) -> Option<Expr> {
        let (text, start) = (self.text.as_bytes(), self.token.span.start);
        let ahead = &text[start as usize..];
        let is_it =
            |group: &Bracketed| group.text.start >= self.repeats.floor && ahead.starts_with(&text[group.text.range()]);
        let group = self.repeats.buckets[bucket(ahead)?].into_iter().flatten().find(is_it)?;
        let shift = start - group.text.start;
        if let Some(recorder) = &mut self.recorder {
            recorder.copy_formulas(&self.tree, &self.names);
            recorder.add_repeat(group.text, shift);
        }
        self.skip_to(group.text.shifted(shift));
        Some(self.tree.push(ExprForm::Repeat { first: group.expr, shift }, self.tree.span(group.expr).shifted(shift)))
    }

    /// Notes the group that began at `start` on `line`, and has just ended.
    #[inline]
    pub(super) fn remember(&mut self, start: Span, line: u32, expr: Expr) {
        let span = self.since(start);
        let text = &self.text.as_bytes()[span.range()];
        let is_on_one_line = || self.token.line == line || !text.contains(&b'\n');
        if let Some(at) = bucket(text)
            && text.len() <= LONGEST
            && text.ends_with(b")")
            && is_on_one_line()
        {
            let bucket = &mut self.repeats.buckets[at];
            *bucket = [Some(Bracketed { text: span, expr }), bucket[0]];
        }
    }
}
