//! Recognises UTF-8, UTF-16 and UTF-32. No code page is guessed: its bytes pass only where they mean nothing.

use super::{Undecodable, unify_line_ends};
use crate::diagnostic::Code;

const BYTE_ORDER_MARK: char = '\u{feff}';

/// The text, and the places in it where a comment had the byte 0x85.
pub fn to_text(bytes: &[u8], comment: &str) -> Result<(String, Vec<usize>), Undecodable> {
    let decoded = String::with_capacity(bytes.len());
    let mut text = Text { decoded, comment, scanned: 0, context: Context::Code, legacy_breaks: Vec::new() };
    // Without a mark, the zero bytes of a first character in ASCII tell the width and the order.
    match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [(1..), 0, 0, 0, ..] => text.utf32(bytes, u32::from_le_bytes)?,
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, (1..), ..] => text.utf32(bytes, u32::from_be_bytes)?,
        [0xFF, 0xFE, ..] | [(1..), 0, ..] => text.utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, (1..), ..] => text.utf16(bytes, u16::from_be_bytes)?,
        _ => text.utf8(bytes)?,
    }
    let mut decoded = text.decoded;
    let marks = decoded.len() - decoded.trim_start_matches(BYTE_ORDER_MARK).len();
    decoded.drain(..marks);
    Ok((decoded, text.legacy_breaks.into_iter().map(|at| at - marks).collect()))
}

#[derive(Clone, Copy, PartialEq)]
enum Context {
    Code,
    String,
    Comment,
}

struct Text<'a> {
    decoded: String,
    comment: &'a str,
    /// `context` is the one at this offset; both advance only when something cannot be decoded.
    scanned: usize,
    context: Context,
    legacy_breaks: Vec<usize>,
}

impl Text<'_> {
    fn utf8(&mut self, bytes: &[u8]) -> Result<(), Undecodable> {
        if let Ok(whole) = str::from_utf8(bytes) {
            self.decoded.push_str(whole);
            return Ok(());
        }
        for chunk in bytes.utf8_chunks() {
            self.decoded.push_str(chunk.valid());
            if chunk.invalid().contains(&0x85) {
                self.legacy_breaks.push(self.decoded.len());
            }
            if let Some(byte) = chunk.invalid().first() {
                self.undecodable(|| format!("byte 0x{byte:02X} is from a legacy code page"))?;
            }
        }
        Ok(())
    }

    fn utf16(&mut self, bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<(), Undecodable> {
        let (units, rest) = bytes.as_chunks();
        self.wide(char::decode_utf16(units.iter().copied().map(unit)).map(Result::ok), rest, "UTF-16")
    }

    fn utf32(&mut self, bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<(), Undecodable> {
        let (units, rest) = bytes.as_chunks();
        self.wide(units.iter().copied().map(unit).map(char::from_u32), rest, "UTF-32")
    }

    fn wide(&mut self, chars: impl Iterator<Item = Option<char>>, rest: &[u8], name: &str) -> Result<(), Undecodable> {
        for next in chars.chain(rest.first().map(|_| None)) {
            match next {
                Some(c) => self.decoded.push(c),
                None => {
                    self.undecodable(|| format!("the file begins as {name}, but this is not a {name} character"))?
                }
            }
        }
        Ok(())
    }

    fn undecodable(&mut self, cause: impl FnOnce() -> String) -> Result<(), Undecodable> {
        for (offset, c) in self.decoded[self.scanned..].char_indices() {
            self.context = match (self.context, c) {
                (_, '\n' | '\r') | (Context::String, '"') => Context::Code,
                (Context::Code, '"') => Context::String,
                (Context::Code, _) if self.decoded[self.scanned + offset..].starts_with(self.comment) => {
                    Context::Comment
                }
                (context, _) => context,
            };
        }
        self.scanned = self.decoded.len();
        if self.context == Context::Comment {
            self.decoded.push(char::REPLACEMENT_CHARACTER);
            return Ok(());
        }
        let before = unify_line_ends(std::mem::take(&mut self.decoded));
        let last_line = before.rsplit('\n').next().unwrap_or_default().trim_start_matches(BYTE_ORDER_MARK);
        Err(Undecodable {
            code: Code::Encoding,
            line: before.matches('\n').count() + 1,
            column: last_line.chars().count() + 1,
            message: format!("{}; save the file as UTF-8", cause()),
        })
    }
}
