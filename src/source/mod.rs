//! Turns files, however an editor saved them, into UTF-8 text in normal form C with `\n` line ends.
//!
//! All later stages see only that text. A [`SourceFile`] keeps the way back to the bytes that were saved.

mod disguise;
mod disk;
mod encoding;
mod file;
mod flaw;
mod hidden;
mod normal;
mod offsets;
mod paths;
mod span;

pub use disk::{Disk, FileSystem, read};
use encoding::{BadBytes, Decoded};
pub use file::SourceFile;
pub use flaw::{Flaw, FlawKind, Undecodable};
pub use hidden::{is_hidden, visible};
use normal::normalised;
pub use paths::{folder_of, tidy, way};
pub use span::Span;

/// The largest source file, in bytes.
pub const SIZE_LIMIT: usize = 256 << 20;

/// It starts a comment in an `.hml` file, which runs to the end of the line.
pub const COMMENT_MARK: &str = "--";
const TOML_COMMENT_MARK: &str = "#";

/// Decodes an `.hml` file.
pub fn decode(bytes: &[u8]) -> Result<String, Undecodable> {
    let decoded = as_saved(bytes, COMMENT_MARK).map_err(|bad| bad.reason)?;
    Ok(normalised(decoded.text))
}

/// Decodes a TOML file, and refuses one that could look other than it is.
pub fn decode_toml(bytes: &[u8]) -> Result<String, Undecodable> {
    let text = as_saved(bytes, TOML_COMMENT_MARK).map_err(|bad| bad.reason)?.text;
    match disguise::in_lines(&text, TOML_COMMENT_MARK).first() {
        None => Ok(normalised(text)),
        Some(first) => {
            let before = normalised(text[..first.at].to_owned());
            Err(Undecodable::after(&before, first.kind, format!("{}; {}", first.message, first.help)))
        }
    }
}

fn as_saved(bytes: &[u8], comment_mark: &str) -> Result<Decoded, BadBytes> {
    if bytes.len() > SIZE_LIMIT {
        let message = format!("the file is over the limit of {} MiB; split it and use `import`", SIZE_LIMIT >> 20);
        return Err(BadBytes { offset: 0, reason: Undecodable::after("", FlawKind::TooLarge, message) });
    }
    encoding::decode(bytes, comment_mark)
}

#[cfg(test)]
mod tests {
    use super::*;

    const CLEAN: &str = "sort S -- café\nprop é : S\n\naxiom a : é → é\n";

    #[test]
    fn every_marked_encoding_gives_the_same_text() {
        let marked = format!("\u{feff}{CLEAN}");
        for text in [CLEAN, &marked] {
            let saved: [Vec<u8>; 5] = [
                text.bytes().collect(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
                text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            ];
            for bytes in saved {
                assert_eq!(decode(&bytes).unwrap(), CLEAN, "{bytes:?}");
            }
        }
    }

    #[test]
    fn line_ends_and_accents_are_normalised() {
        for line_end in ["\r\n", "\r", "\r\r\n"] {
            assert_eq!(decode(CLEAN.replace('\n', line_end).as_bytes()).unwrap(), CLEAN);
        }
        assert_eq!(decode(CLEAN.replace('é', "e\u{301}").as_bytes()).unwrap(), CLEAN);
    }

    #[test]
    fn legacy_bytes_pass_only_in_comments() {
        assert_eq!(decode(b"sort S -- \"caf\xe9\rsort T").unwrap(), "sort S -- \"caf\u{fffd}\nsort T");
        assert_eq!(decode_toml(b"link = true # caf\xe9").unwrap(), "link = true # caf\u{fffd}");
        for (bytes, place) in [
            (&b"-- caf\xe9\r\nsort S\r\nprop \xc3\xa9, \xe9 : S"[..], (3, 9)),
            (b"-- fine\rsort \xe9", (2, 6)),
            (b"import \"a--\xe9.hml\"", (1, 12)),
        ] {
            let error = decode(bytes).unwrap_err();
            assert_eq!((error.kind, error.line, error.column), (FlawKind::Encoding, place.0, place.1));
            assert!(error.message.contains("0xE9") && error.message.contains("UTF-8"), "{}", error.message);
        }
    }

    #[test]
    fn broken_utf16_is_refused_at_its_place() {
        let half_a_character = decode(b"\xff\xfea\0\n\0b\0c").unwrap_err();
        assert_eq!((half_a_character.line, half_a_character.column), (2, 2));
        let lone_surrogate = decode(b"\xff\xfea\0\x00\xd8b\0").unwrap_err();
        assert_eq!((lone_surrogate.line, lone_surrogate.column), (1, 2));
    }
}
