//! One `.hml` file, both as it was saved and as it is checked.

use std::ops::Range;
use std::sync::OnceLock;

use super::encoding::{BadBytes, Decoded, Encoding, SavedChar};
use super::flaw::Flaw;
use super::normal::normalised;
use super::offsets::SavedOffsets;
use super::{COMMENT_MARK, Span, as_saved, disguise};

/// Each takes a pass over the text to place.
const MOST_DISGUISES: usize = 10;

pub struct SourceFile {
    /// The name that messages show.
    pub name: String,
    /// UTF-8 in normal form C, with `\n` line ends and no byte-order mark. Every [`Span`] is a range of it.
    pub text: String,
    saved: SavedForm,
    line_starts: OnceLock<Vec<usize>>,
}

enum SavedForm {
    /// The bytes are the text, as they mostly are.
    Plain,
    Other {
        bytes: Vec<u8>,
        offsets: OnceLock<SavedOffsets>,
    },
    /// There is no text to quote, so blanks stand in for it up to the place of the fault.
    Undecodable {
        bytes: Vec<u8>,
        fault: usize,
    },
}

/// Both count from 1. Columns count characters.
#[derive(Clone, Copy)]
pub struct LineAndColumn {
    pub line: usize,
    pub column: usize,
}

impl SourceFile {
    /// A file of which only the name is known yet.
    pub fn named(name: String) -> Self {
        Self { name, text: String::new(), saved: SavedForm::Plain, line_starts: OnceLock::new() }
    }

    /// Also tells why the bytes are no text, or where the text could look other than it is.
    pub fn decode(name: String, bytes: Vec<u8>, looks_like_code: fn(&str) -> bool) -> (Self, Vec<Flaw>) {
        let decoded = match as_saved(&bytes, COMMENT_MARK) {
            Ok(decoded) => decoded,
            Err(bad) => return Self::undecodable(name, bytes, bad),
        };
        let flaws = disguises(&decoded, looks_like_code);
        let text = normalised(decoded.text);
        let saved = if bytes == text.as_bytes() {
            SavedForm::Plain
        } else {
            SavedForm::Other { bytes, offsets: OnceLock::new() }
        };
        (Self { text, saved, ..Self::named(name) }, flaws)
    }

    fn undecodable(name: String, bytes: Vec<u8>, BadBytes { offset, reason }: BadBytes) -> (Self, Vec<Flaw>) {
        let text = "\n".repeat(reason.line - 1) + &" ".repeat(reason.column - 1);
        let span = Span::empty_at(text.len() as u32);
        let flaw = Flaw { kind: reason.kind, span, message: reason.message, help: None, replacement: None };
        (Self { text, saved: SavedForm::Undecodable { bytes, fault: offset }, ..Self::named(name) }, vec![flaw])
    }

    pub fn is_text(&self) -> bool {
        !matches!(self.saved, SavedForm::Undecodable { .. })
    }

    pub fn saved_bytes(&self) -> &[u8] {
        match &self.saved {
            SavedForm::Plain => self.text.as_bytes(),
            SavedForm::Other { bytes, .. } | SavedForm::Undecodable { bytes, .. } => bytes,
        }
    }

    pub fn encoding(&self) -> Encoding {
        Encoding::of(self.saved_bytes())
    }

    /// The saved bytes that became this part of the text.
    pub fn saved_range(&self, span: Span) -> Range<usize> {
        match &self.saved {
            SavedForm::Plain => span.range(),
            SavedForm::Other { bytes, offsets } => {
                let offsets = offsets.get_or_init(|| SavedOffsets::of(bytes));
                offsets.saved(span.start as usize)..offsets.saved(span.end as usize)
            }
            SavedForm::Undecodable { fault, .. } => *fault..*fault,
        }
    }

    /// The characters of some saved bytes, not normalised. U+FFFD stands for what is no character.
    pub fn saved_text(&self, range: Range<usize>) -> String {
        self.encoding().characters(&self.saved_bytes()[range]).map(SavedChar::or_replacement).collect()
    }

    fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| {
            let after_line_ends = self.text.match_indices('\n').map(|(at, _)| at + 1);
            std::iter::once(0).chain(after_line_ends).collect()
        })
    }

    /// The number of the line that holds a byte of the text.
    pub fn line(&self, offset: u32) -> usize {
        self.line_starts().partition_point(|&start| start <= offset as usize)
    }

    pub fn position(&self, offset: u32) -> LineAndColumn {
        let line = self.line(offset);
        let before = &self.text[self.line_starts()[line - 1]..offset as usize];
        LineAndColumn { line, column: before.chars().count() + 1 }
    }

    /// The whole lines that hold the span, without the last one's line end.
    pub fn lines_around(&self, span: Span) -> Span {
        let start = self.line_starts()[self.line(span.start) - 1];
        let next_line = self.line_starts().get(self.line(span.end));
        Span::of(start..next_line.map_or(self.text.len(), |&next| next - 1))
    }
}

fn disguises(Decoded { text, legacy_breaks }: &Decoded, looks_like_code: fn(&str) -> bool) -> Vec<Flaw> {
    let mut found = disguise::in_lines(text, COMMENT_MARK);
    found.truncate(MOST_DISGUISES);
    found.extend(disguise::legacy_break(text, legacy_breaks, looks_like_code));
    found.extend(disguise::stray_return(text));
    found.sort_by_key(|disguise| disguise.at);
    let place = |disguise::Disguise { kind, at, message, help, replacement }| {
        let start = normalised(text[..at].to_owned()).len();
        // Normal form C changes no hidden character.
        let length = text[at..].chars().next().filter(|&c| c != '\r').map_or(0, char::len_utf8);
        Flaw { kind, span: Span::of(start..start + length), message, help: Some(help), replacement }
    };
    found.into_iter().map(place).collect()
}
