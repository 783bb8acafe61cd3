//! Places in a text.

use std::ops::Range;

/// A range of bytes in [the text that is checked](super::SourceFile::text).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    /// The place of what has not been given one yet.
    pub const NOWHERE: Span = Span::empty_at(0);

    pub const fn empty_at(offset: u32) -> Self {
        Self { start: offset, end: offset }
    }

    /// Every offset fits, since a file is at most [`super::SIZE_LIMIT`] bytes.
    pub fn of(range: Range<usize>) -> Self {
        Self { start: range.start as u32, end: range.end as u32 }
    }

    /// From the start of this one to the end of a later one.
    pub fn through(self, last: Span) -> Self {
        Self { start: self.start, end: last.end }
    }

    pub fn shifted(self, bytes: u32) -> Self {
        Self { start: self.start + bytes, end: self.end + bytes }
    }

    pub fn contains(self, other: Span) -> bool {
        self.start <= other.start && other.end <= self.end
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}
