//! Finds the places where an editor or a terminal could show other text than the checker reads.
//!
//! Code may hold a [hidden](is_hidden) character only where it shapes the visible ones beside it. A comment is
//! prose, and may hold any that can neither end it, nor move or overwrite text, nor spell a text of its own.

use std::ops::Range;
use std::sync::LazyLock;

use super::flaw::FlawKind;
use super::hidden::{Characters, is_hidden};
use super::normal::has_carriage_return;

/// No script needs more invisible characters in a row, while a longer run can encode a text.
const LONGEST_RUN: usize = 8;

const BLACK_FLAG: char = '\u{1f3f4}';
const CANCEL_TAG: char = '\u{e007f}';
const POP_EMBEDDING: char = '\u{202c}';
const POP_ISOLATE: char = '\u{2069}';
const BLANK_BRAILLE: char = '\u{2800}';

/// Digits and a few letters have the property too, but they can be part of a name.
static EMOJI: LazyLock<Characters> = LazyLock::new(|| Characters::new(r"[\p{Emoji}--[\p{ASCII}\p{Alphabetic}]]"));
/// The letters of the scripts whose spelling uses U+200C and U+200D.
static JOINING: LazyLock<Characters> = LazyLock::new(|| {
    Characters::new(concat!(
        r"[[\p{Arabic}\p{Syriac}\p{Devanagari}\p{Bengali}\p{Gurmukhi}\p{Gujarati}\p{Oriya}\p{Tamil}\p{Telugu}",
        r"\p{Kannada}\p{Malayalam}\p{Sinhala}]&&[\p{Letter}\p{Mark}]]",
    ))
});

/// A character at a byte of the text as it was saved.
pub(super) struct Disguise {
    pub kind: FlawKind,
    pub at: usize,
    pub message: String,
    pub help: &'static str,
    /// What to write for the character, where that is certain.
    pub replacement: Option<&'static str>,
}

#[derive(Clone, Copy)]
enum Fault {
    Invisible,
    Control,
    LineBreak,
    Override,
    Unbalanced,
    Encodes,
}

impl Fault {
    fn disguise(self, c: char, at: usize) -> Disguise {
        let point = format!("U+{:04X}", u32::from(c));
        let (message, help) = match self {
            Fault::Invisible => (format!("unexpected invisible character {point}"), "delete it"),
            Fault::Control => (format!("the control character {point} can overwrite text in a terminal"), "delete it"),
            Fault::LineBreak => {
                (format!("{point} ends the line in some editors and not in others"), "write an ordinary line break")
            }
            Fault::Override => (format!("{point} can show text in another order than it is written"), "delete it"),
            Fault::Unbalanced => (
                format!("the change of direction {point} has no counterpart in this comment"),
                "delete it, or open and close the change on one line",
            ),
            Fault::Encodes => (format!("invisible characters from {point} on can spell a text"), "delete them"),
        };
        let replacement = match self {
            Fault::LineBreak => Some("\n"),
            Fault::Encodes => None,
            Fault::Invisible | Fault::Control | Fault::Override | Fault::Unbalanced => Some(""),
        };
        Disguise { kind: FlawKind::Disguise, at, message, help, replacement }
    }
}

/// The first fault of each character, since one that was pasted is usually there many times.
pub(super) fn in_lines(text: &str, comment_mark: &str) -> Vec<Disguise> {
    if !has_hidden(text) {
        return Vec::new();
    }
    let (mut found, mut reported, mut start) = (Vec::new(), Vec::new(), 0);
    for line in text.split(['\n', '\r']) {
        if has_hidden(line)
            && let Some((at, fault)) = line_fault(line, comment_mark)
            && let Some(c) = line[at..].chars().next()
            && !reported.contains(&c)
        {
            reported.push(c);
            found.push(fault.disguise(c, start + at));
        }
        start += line.len() + 1;
    }
    found
}

fn line_fault(line: &str, comment_mark: &str) -> Option<(usize, Fault)> {
    let (code_end, comment_start) = code_and_comment(line, comment_mark);
    code_fault(&line[..code_end]).or_else(|| {
        let (at, fault) = comment_fault(&line[comment_start..], comment_mark)?;
        Some((comment_start + at, fault))
    })
}

/// Whether the text has a hidden character other than a carriage return. Every file passes through here, and nearly
/// all of it is printable ASCII, which takes no branch for each byte to tell.
fn has_hidden(text: &str) -> bool {
    const BLOCK: usize = 32;
    let is_plain = |byte: u8| (byte.wrapping_sub(b' ') <= b'~' - b' ') | (byte == b'\n') | (byte == b'\r');
    text.as_bytes().chunks(BLOCK).enumerate().any(|(index, block)| {
        let starts_hidden = |at: usize| text.get(index * BLOCK + at..).is_some_and(|rest| rest.starts_with(is_hidden));
        !block.iter().fold(true, |all, &byte| all & is_plain(byte))
            && (0..block.len()).any(|at| !is_plain(block[at]) && starts_hidden(at))
    })
}

/// Where the line's code may end, and where its comment may start. The two differ in `a +-- b`, which has no
/// comment if `+-` is a notation.
fn code_and_comment(line: &str, comment_mark: &str) -> (usize, usize) {
    let (mut in_string, mut earliest, mut after_symbol) = (false, None, false);
    for (at, c) in line.char_indices() {
        if !in_string && line[at..].starts_with(comment_mark) {
            let comment = *earliest.get_or_insert(at);
            if !after_symbol {
                return (at, comment);
            }
        }
        in_string ^= c == '"';
        after_symbol = !(c.is_alphanumeric() || c.is_whitespace() || "()[],\"'\u{feff}".contains(c));
    }
    (line.len(), earliest.unwrap_or(line.len()))
}

fn is_line_break(c: char) -> bool {
    c.is_whitespace() && is_hidden(c)
}

fn code_fault(code: &str) -> Option<(usize, Fault)> {
    let mut in_string = false;
    for (at, c) in code.char_indices() {
        in_string ^= c == '"';
        if is_line_break(c) && in_string {
            return Some((at, Fault::LineBreak));
        } else if is_hidden(c) && !is_line_break(c) && !is_harmless(code, at..at + c.len_utf8(), in_string) {
            return Some((at, Fault::Invisible));
        }
    }
    None
}

/// Whether the hidden character in `place` shapes its neighbours, or parts no tokens.
fn is_harmless(code: &str, place: Range<usize>, in_string: bool) -> bool {
    let (before, after) = (&code[..place.start], &code[place.end..]);
    let (is_emoji, joins) = (|c| EMOJI.contains(c), |c| JOINING.contains(c));
    let joins_letters = before.ends_with(joins) && after.starts_with(joins);
    let joins_emoji = before.trim_end_matches('\u{fe0f}').ends_with(is_emoji) && after.starts_with(is_emoji);
    let is_blank = |next: Option<char>| next.is_none_or(char::is_whitespace);
    match &code[place] {
        "\u{fe0e}" | "\u{fe0f}" => before.ends_with(is_emoji),
        "\u{200c}" => joins_letters,
        "\u{200d}" => joins_letters || joins_emoji,
        // Joining two files leaves the second one's byte-order mark in the middle.
        "\u{feff}" => !in_string && (is_blank(before.chars().next_back()) || is_blank(after.chars().next())),
        _ => false,
    }
}

/// Whether a reader who starts a new line before this text finds no code there.
fn is_no_code(rest: &str, comment_mark: &str) -> bool {
    let rest = rest.trim_start();
    rest.is_empty() || rest.starts_with(comment_mark)
}

fn comment_fault(comment: &str, comment_mark: &str) -> Option<(usize, Fault)> {
    // Each change of direction that is open, with the character that closes it.
    let mut open: Vec<(usize, char)> = Vec::new();
    // Tags may stand only in a region's flag, which ends here.
    let mut flag_end = 0;
    // The latest invisible characters in a row.
    let (mut run_start, mut run) = (0, 0);
    let mut previous = ' ';
    for (at, c) in comment.char_indices() {
        let rest = &comment[at + c.len_utf8()..];
        let follows_break = is_line_break(previous);
        previous = c;
        match c {
            _ if is_line_break(c) && !follows_break && !is_no_code(rest, comment_mark) => {
                return Some((at, Fault::LineBreak));
            }
            _ if c.is_control() && !c.is_whitespace() => return Some((at, Fault::Control)),
            '\u{202d}' | '\u{202e}' => return Some((at, Fault::Override)),
            '\u{202a}' | '\u{202b}' => open.push((at, POP_EMBEDDING)),
            '\u{2066}'..='\u{2068}' => open.push((at, POP_ISOLATE)),
            POP_EMBEDDING | POP_ISOLATE => {
                let innermost = open.pop();
                if innermost.is_none_or(|(_, closer)| closer != c) {
                    return Some((at, Fault::Unbalanced));
                }
            }
            BLACK_FLAG => flag_end = at + c.len_utf8() + region_length(rest),
            '\u{e0000}'..=CANCEL_TAG if at >= flag_end => return Some((at, Fault::Encodes)),
            _ => {}
        }
        if !is_hidden(c) || c.is_whitespace() || c == BLANK_BRAILLE {
            (run_start, run) = (at + c.len_utf8(), 0);
        } else if run == LONGEST_RUN {
            return Some((run_start, Fault::Encodes));
        } else {
            run += 1;
        }
    }
    open.first().map(|&(at, _)| (at, Fault::Unbalanced))
}

/// The bytes of the tags that make a black flag that of a region such as Wales, if the text starts with some.
fn region_length(text: &str) -> usize {
    let is_letter_or_digit = |c: char| matches!(c, '\u{e0030}'..='\u{e0039}' | '\u{e0061}'..='\u{e007a}');
    text.trim_start_matches(is_letter_or_digit).strip_prefix(CANCEL_TAG).map_or(0, |rest| text.len() - rest.len())
}

/// A carriage return ends a line. Where other lines end in a line feed, though, many editors run its two sides
/// together, and a terminal prints the second over the first.
pub(super) fn stray_return(text: &str) -> Option<Disguise> {
    if !(has_carriage_return(text) && text.contains('\n')) {
        return None;
    }
    let mut start = 0;
    for line in text.split('\n') {
        if let Some(at) = line.trim().find('\r') {
            return Some(Disguise {
                kind: FlawKind::LineEnd,
                at: start + (line.len() - line.trim_start().len()) + at,
                message: "a lone carriage return ends this line, which some editors and terminals do not show".into(),
                help: "save the file with one kind of line end",
                replacement: None,
            });
        }
        start += line.len() + 1;
    }
    None
}

/// The byte 0x85 is a line break in Latin-1, but `…` or a letter in other code pages. So it is an error only
/// where the rest of the comment reads as code. `places` are those of its replacement character.
pub(super) fn legacy_break(text: &str, places: &[usize], looks_like_code: fn(&str) -> bool) -> Option<Disguise> {
    let rest = |at: usize| {
        let after = &text[at + char::REPLACEMENT_CHARACTER.len_utf8()..];
        after.trim_start_matches(|c: char| c.is_whitespace() && c != '\n' && c != '\r')
    };
    let before_code = places.iter().find(|&&at| looks_like_code(rest(at)));
    let before_text = || places.iter().find(|&&at| rest(at).starts_with(|c| c != '\n' && c != '\r'));
    Some(Disguise {
        kind: if before_code.is_some() { FlawKind::Disguise } else { FlawKind::LineEnd },
        at: *before_code.or_else(before_text)?,
        message: "byte 0x85 ends the comment in some editors and not in others".into(),
        help: "save the file as UTF-8",
        replacement: None,
    })
}
