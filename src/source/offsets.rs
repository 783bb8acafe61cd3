//! The way back from the text that is checked to the bytes that were saved.
//!
//! The file is cut into *runs* that normalise independently of one another: a character with the marks that may
//! combine with it, or a line end. Each run gives one or more *pieces*, which have a length in the file and a length
//! in the text. Consecutive pieces with the same two lengths make a stretch, so that a line of ASCII takes one entry
//! in any encoding. An offset inside a piece goes to that piece's start. Hence the map never decreases, and spans
//! that cover the text without overlap go to ranges that cover the file without overlap, after its byte-order mark.

use unicode_normalization::char::{canonical_combining_class, decompose_canonical};
use unicode_normalization::{IsNormalized, is_nfc_quick};

use super::encoding::{BYTE_ORDER_MARK, Encoding, SavedChar};
use super::normal::normalised;

#[derive(Clone, Copy, Default, PartialEq)]
struct Lengths {
    text: usize,
    saved: usize,
}

struct Stretch {
    /// Of all that comes before it.
    before: Lengths,
    /// Of each of its pieces.
    piece: Lengths,
}

#[derive(Default)]
pub struct SavedOffsets {
    stretches: Vec<Stretch>,
    total: Lengths,
}

impl SavedOffsets {
    pub fn of(file: &[u8]) -> Self {
        let mut offsets = Self::default();
        let mut characters = Encoding::of(file).characters(file).peekable();
        while let Some(mark) = characters.next_if(|next| next.value == Some(BYTE_ORDER_MARK)) {
            offsets.total.saved += mark.length;
        }
        let mut run: Vec<SavedChar> = Vec::new();
        for next in characters {
            if run.last().is_some_and(|last| !continues_run(last.or_replacement(), next.or_replacement())) {
                offsets.add_run(&run);
                run.clear();
            }
            run.push(next);
        }
        offsets.add_run(&run);
        offsets
    }

    pub fn saved(&self, text_offset: usize) -> usize {
        if text_offset >= self.total.text {
            return self.total.saved;
        }
        let after = self.stretches.partition_point(|stretch| stretch.before.text <= text_offset);
        let Stretch { before, piece } = self.stretches[after - 1];
        before.saved + (text_offset - before.text) / piece.text * piece.saved
    }

    /// Each character that keeps its identity is a piece, as far as they do. The rest of the run is one more.
    fn add_run(&mut self, run: &[SavedChar]) {
        let is_lone_return = |saved: &SavedChar| saved.value == Some('\r');
        let is_plain = matches!(run, [only] if only.or_replacement().is_ascii());
        if is_plain || run.iter().all(is_lone_return) {
            for saved in run {
                self.add_piece(Lengths { text: 1, saved: saved.length });
            }
            return;
        }
        let text = normalised(run.iter().map(|saved| saved.or_replacement()).collect());
        let (mut text, mut run) = (text.as_str(), run);
        while let Some((first, rest_of_run)) = run.split_first()
            && let Some(rest_of_text) = text.strip_prefix(first.or_replacement())
        {
            self.add_piece(Lengths { text: text.len() - rest_of_text.len(), saved: first.length });
            (text, run) = (rest_of_text, rest_of_run);
        }
        if !text.is_empty() {
            self.add_piece(Lengths { text: text.len(), saved: run.iter().map(|saved| saved.length).sum() });
        }
    }

    fn add_piece(&mut self, piece: Lengths) {
        if self.stretches.last().is_none_or(|last| last.piece != piece) {
            self.stretches.push(Stretch { before: self.total, piece });
        }
        self.total.text += piece.text;
        self.total.saved += piece.saved;
    }
}

fn continues_run(last: char, next: char) -> bool {
    match last {
        '\r' => next == '\r' || next == '\n',
        '\n' => false,
        _ => !next.is_ascii() && may_combine_backwards(next),
    }
}

/// Whether normal form C may join it to what precedes it, or move it there.
fn may_combine_backwards(c: char) -> bool {
    let mut first = None;
    decompose_canonical(c, |part| first = first.or(Some(part)));
    let first = first.unwrap_or(c);
    canonical_combining_class(first) != 0 || is_nfc_quick(std::iter::once(first)) != IsNormalized::Yes
}
