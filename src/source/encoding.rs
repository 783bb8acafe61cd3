//! Recognises UTF-8, UTF-16 and UTF-32. No code page is guessed: its bytes pass only where they mean nothing.

use super::flaw::{FlawKind, Undecodable};
use super::normal::unify_line_ends;

pub const BYTE_ORDER_MARK: char = '\u{feff}';

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
    Utf32Le,
    Utf32Be,
}

/// One character of a file, or one stretch of bytes that is none.
#[derive(Clone, Copy)]
pub struct SavedChar {
    pub value: Option<char>,
    /// The number of its bytes.
    pub length: usize,
}

impl SavedChar {
    pub fn or_replacement(self) -> char {
        self.value.unwrap_or(char::REPLACEMENT_CHARACTER)
    }
}

impl Encoding {
    /// Without a mark, the zero bytes of a first character in ASCII tell the width and the order.
    pub fn of(file: &[u8]) -> Self {
        match file {
            [0xFF, 0xFE, 0, 0, ..] | [(1..), 0, 0, 0, ..] => Self::Utf32Le,
            [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, (1..), ..] => Self::Utf32Be,
            [0xFF, 0xFE, ..] | [(1..), 0, ..] => Self::Utf16Le,
            [0xFE, 0xFF, ..] | [0, (1..), ..] => Self::Utf16Be,
            _ => Self::Utf8,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16Le => "UTF-16LE",
            Self::Utf16Be => "UTF-16BE",
            Self::Utf32Le => "UTF-32LE",
            Self::Utf32Be => "UTF-32BE",
        }
    }

    /// Every byte is in exactly one of them.
    pub(super) fn characters(self, mut bytes: &[u8]) -> impl Iterator<Item = SavedChar> {
        std::iter::from_fn(move || {
            let first = self.first_character(bytes)?;
            bytes = &bytes[first.length..];
            Some(first)
        })
    }

    fn first_character(self, bytes: &[u8]) -> Option<SavedChar> {
        // No character takes more, in any of the encodings.
        let bytes = &bytes[..bytes.len().min(4)];
        let whole = match self {
            Self::Utf8 => first_of_utf8(bytes),
            Self::Utf16Le => first_of_utf16(bytes, u16::from_le_bytes),
            Self::Utf16Be => first_of_utf16(bytes, u16::from_be_bytes),
            Self::Utf32Le => first_of_utf32(bytes, u32::from_le_bytes),
            Self::Utf32Be => first_of_utf32(bytes, u32::from_be_bytes),
        };
        if whole.is_none() && !bytes.is_empty() { Some(SavedChar { value: None, length: bytes.len() }) } else { whole }
    }
}

fn first_of_utf8(bytes: &[u8]) -> Option<SavedChar> {
    let chunk = bytes.utf8_chunks().next()?;
    let value = chunk.valid().chars().next();
    Some(SavedChar { value, length: value.map_or(chunk.invalid().len(), char::len_utf8) })
}

fn first_of_utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Option<SavedChar> {
    let units = bytes.as_chunks().0.iter().copied().map(unit);
    let value = char::decode_utf16(units).next()?.ok();
    Some(SavedChar { value, length: 2 * value.map_or(1, char::len_utf16) })
}

fn first_of_utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Option<SavedChar> {
    Some(SavedChar { value: char::from_u32(unit(*bytes.first_chunk()?)), length: 4 })
}

/// A file's characters, without the marks at its start, and not yet normalised.
pub struct Decoded {
    pub text: String,
    /// The places in it where a comment had the byte 0x85.
    pub legacy_breaks: Vec<usize>,
}

/// Where decoding stopped.
pub struct BadBytes {
    pub offset: usize,
    pub reason: Undecodable,
}

/// What is no character becomes U+FFFD in a comment, and is refused anywhere else.
pub fn decode(bytes: &[u8], comment_mark: &str) -> Result<Decoded, BadBytes> {
    let mut decoder = Decoder {
        text: String::with_capacity(bytes.len()),
        comment_mark,
        scanned: 0,
        surroundings: Surroundings::Code,
        legacy_breaks: Vec::new(),
    };
    match Encoding::of(bytes) {
        Encoding::Utf8 => decoder.utf8(bytes)?,
        wide @ (Encoding::Utf16Le | Encoding::Utf16Be) => decoder.wide(bytes, wide, "UTF-16")?,
        wide @ (Encoding::Utf32Le | Encoding::Utf32Be) => decoder.wide(bytes, wide, "UTF-32")?,
    }
    let mut text = decoder.text;
    let marks = text.len() - text.trim_start_matches(BYTE_ORDER_MARK).len();
    text.drain(..marks);
    Ok(Decoded { text, legacy_breaks: decoder.legacy_breaks.into_iter().map(|at| at - marks).collect() })
}

#[derive(Clone, Copy, PartialEq)]
enum Surroundings {
    Code,
    String,
    Comment,
}

struct Decoder<'a> {
    text: String,
    comment_mark: &'a str,
    /// `surroundings` are those of this offset. Both advance only when something cannot be decoded.
    scanned: usize,
    surroundings: Surroundings,
    legacy_breaks: Vec<usize>,
}

impl Decoder<'_> {
    fn utf8(&mut self, bytes: &[u8]) -> Result<(), BadBytes> {
        if let Ok(whole) = str::from_utf8(bytes) {
            self.text.push_str(whole);
            return Ok(());
        }
        let mut offset = 0;
        for chunk in bytes.utf8_chunks() {
            self.text.push_str(chunk.valid());
            offset += chunk.valid().len();
            if chunk.invalid().contains(&0x85) {
                self.legacy_breaks.push(self.text.len());
            }
            if let Some(byte) = chunk.invalid().first() {
                self.no_character(offset, || format!("byte 0x{byte:02X} is from a legacy code page"))?;
            }
            offset += chunk.invalid().len();
        }
        Ok(())
    }

    fn wide(&mut self, bytes: &[u8], encoding: Encoding, family: &str) -> Result<(), BadBytes> {
        let cause = || format!("the file begins as {family}, but this is not a {family} character");
        let mut offset = 0;
        for next in encoding.characters(bytes) {
            match next.value {
                Some(c) => self.text.push(c),
                None => self.no_character(offset, cause)?,
            }
            offset += next.length;
        }
        Ok(())
    }

    fn no_character(&mut self, offset: usize, cause: impl FnOnce() -> String) -> Result<(), BadBytes> {
        if self.is_in_comment() {
            self.text.push(char::REPLACEMENT_CHARACTER);
            return Ok(());
        }
        let before = unify_line_ends(std::mem::take(&mut self.text));
        let message = format!("{}; save the file as UTF-8", cause());
        let reason = Undecodable::after(before.trim_start_matches(BYTE_ORDER_MARK), FlawKind::Encoding, message);
        Err(BadBytes { offset, reason })
    }

    fn is_in_comment(&mut self) -> bool {
        let unscanned = &self.text[self.scanned..];
        for (at, c) in unscanned.char_indices() {
            self.surroundings = match (self.surroundings, c) {
                (_, '\n' | '\r') | (Surroundings::String, '"') => Surroundings::Code,
                (Surroundings::Code, '"') => Surroundings::String,
                (Surroundings::Code, _) if unscanned[at..].starts_with(self.comment_mark) => Surroundings::Comment,
                (unchanged, _) => unchanged,
            };
        }
        self.scanned = self.text.len();
        self.surroundings == Surroundings::Comment
    }
}
