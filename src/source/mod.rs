//! Turns files, however an editor saved them, into UTF-8 text in normal form C with `\n` line ends.

mod disguise;
mod disk;
mod encoding;
mod hidden;
mod paths;

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

pub use disk::{Disk, FileSystem, read};
pub use hidden::{is_hidden, visible};
pub use paths::{folder_of, tidy, way};

use crate::diagnostic::{Code, Diagnostic, Severity, Span};

/// The largest source file, in bytes.
pub const SIZE_LIMIT: usize = 256 << 20;

/// Why a file is not text, and where. Lines and columns count from 1, columns in characters.
#[derive(Debug, PartialEq, Eq)]
pub struct Undecodable {
    pub code: Code,
    pub line: usize,
    pub column: usize,
    pub message: String,
}

/// Decodes an `.hml` file.
pub fn decode(bytes: &[u8]) -> Result<String, Undecodable> {
    Ok(normalised(as_saved(bytes, "--")?.0))
}

/// Decodes an `.hml` file, and reports where it could look other than it is.
pub fn decode_and_inspect(
    bytes: &[u8],
    looks_like_code: fn(&str) -> bool,
) -> Result<(String, Vec<Diagnostic>), Undecodable> {
    // Each takes a pass over the text to place.
    const MOST_FINDINGS: usize = 10;
    let (saved, legacy_breaks) = as_saved(bytes, "--")?;
    let mut findings = disguise::in_lines(&saved, "--");
    findings.truncate(MOST_FINDINGS);
    findings.extend(disguise::legacy_break(&saved, &legacy_breaks, looks_like_code));
    findings.extend(disguise::stray_return(&saved));
    findings.sort_by_key(|finding| finding.at);
    let diagnostics = findings.into_iter().map(|disguise::Finding { severity, at, message, help }| {
        let start = normalised(saved[..at].to_owned()).len();
        // Normal form C changes no hidden character.
        let length = saved[at..].chars().next().filter(|&c| c != '\r').map_or(0, char::len_utf8);
        let span = Span { start: start as u32, end: start as u32 + length as u32 };
        match severity {
            Severity::Error => Diagnostic::error(Code::Character, span, message).help(help),
            Severity::Warning => Diagnostic::warning(Code::LineEnd, span, message).help(help),
        }
    });
    let diagnostics: Vec<Diagnostic> = diagnostics.collect();
    Ok((normalised(saved), diagnostics))
}

/// Decodes a TOML file.
pub fn decode_toml(bytes: &[u8]) -> Result<String, Undecodable> {
    let (saved, _) = as_saved(bytes, "#")?;
    let Some(finding) = disguise::in_lines(&saved, "#").into_iter().next() else { return Ok(normalised(saved)) };
    let before = normalised(saved[..finding.at].to_owned());
    Err(Undecodable {
        code: Code::Character,
        line: before.matches('\n').count() + 1,
        column: before.chars().rev().take_while(|&c| c != '\n').count() + 1,
        message: format!("{}; {}", finding.message, finding.help),
    })
}

fn as_saved(bytes: &[u8], comment: &str) -> Result<(String, Vec<usize>), Undecodable> {
    if bytes.len() > SIZE_LIMIT {
        let message = format!("the file is over the limit of {} MiB; split it and use `import`", SIZE_LIMIT >> 20);
        return Err(Undecodable { code: Code::Limit, line: 1, column: 1, message });
    }
    encoding::to_text(bytes, comment)
}

fn normalised(text: String) -> String {
    compose_accents(unify_line_ends(text))
}

fn unify_line_ends(text: String) -> String {
    if !text.contains('\r') {
        return text;
    }
    let mut unified = String::with_capacity(text.len());
    for line in text.split_inclusive('\n') {
        // Converting a file twice leaves `\r\r\n`, which is still one line end.
        let body = line.strip_suffix('\n').map_or(line, |body| body.trim_end_matches('\r'));
        unified.extend(body.chars().map(|c| if c == '\r' { '\n' } else { c }));
        if line.ends_with('\n') {
            unified.push('\n');
        }
    }
    unified
}

fn compose_accents(text: String) -> String {
    let composed = |line: &str| line.is_ascii() || is_nfc_quick(line.chars()) == IsNormalized::Yes;
    if text.is_ascii() || text.split('\n').all(composed) { text } else { text.nfc().collect() }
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
            assert_eq!((error.code, error.line, error.column), (Code::Encoding, place.0, place.1));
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
