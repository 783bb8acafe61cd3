//! The form in which all text is checked: `\n` line ends, and Unicode's normal form C.

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

pub fn normalised(text: String) -> String {
    compose_accents(unify_line_ends(text))
}

/// Every file is searched twice, and `str::contains` takes ten times the instructions.
pub fn has_carriage_return(text: &str) -> bool {
    memchr::memchr(b'\r', text.as_bytes()).is_some()
}

pub fn unify_line_ends(text: String) -> String {
    if !has_carriage_return(&text) {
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
