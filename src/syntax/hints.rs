//! What to write in place of pasted LaTeX, another tool's syntax or a look-alike character.

use super::lexer::is_name_char;
use super::names::declaration_words;
use crate::diagnostic::{Code, Diagnostic};
use crate::source::{COMMENT_MARK, Span};

/// These two show a form. Only the user knows the operator, so they make no fix.
const BOX: &str = "f#(A)";
const DIAMOND: &str = "f(A)";

/// Each spelling of this language, with what people write instead.
const FIXES: &[(&str, &[&str])] = &[
    (
        "<->",
        &[
            "\\leftrightarrow",
            "\\Leftrightarrow",
            "\\longleftrightarrow",
            "\\iff",
            "\\lra",
            "\\equiv",
            "<=>",
            "⇔",
            "⟷",
            "⟺",
            "≡",
            "<–>",
            "<−>",
        ],
    ),
    (
        "->",
        &[
            "\\to",
            "\\rightarrow",
            "\\Rightarrow",
            "\\longrightarrow",
            "\\implies",
            "\\supset",
            "=>",
            "⇒",
            "⟶",
            "⟹",
            "⊃",
            "➔",
            "➝",
            "–>",
            "−>",
            "—>",
            "‐>",
            "‑>",
        ],
    ),
    ("/\\", &["\\wedge", "\\land", "&&", "&", "^", "⋀", "˄", "∩", "⊓"]),
    ("|-", &["\\vdash", "\\vds", "\\models", "|=", "⊦", "⊨", "├", "|–", "|−"]),
    ("\\/", &["\\vee", "\\lor", "||", "|", "⋁", "˅", "∪", "⊔"]),
    ("~", &["\\neg", "\\lnot", "\\sim", "!", "∼", "˜", "～", "￢", "⌐"]),
    ("forall", &["\\forall"]),
    ("exists", &["\\exists"]),
    ("top", &["\\top", "⟙", "┬"]),
    ("bot", &["\\bot", "\\perp", "⟂", "⟘", "┴"]),
    (BOX, &["\\Box", "\\square", "\\mb", "◻", "☐", "▢", "⬜", "♯", "＃", "[]"]),
    (DIAMOND, &["\\Diamond", "\\diamond", "\\lozenge", "◇", "◊", "⋄", "♢", "<>"]),
    ("(", &["\\left", "{", "（"]),
    (")", &["\\right", "}", "）"]),
    ("'", &["’", "‘", "′", "´", "`"]),
    ("\"", &["“", "”", "„"]),
    (COMMENT_MARK, &["//", "/*", "%", "–", "—", "−"]),
    ("@", &["＠"]),
    (",", &["，", "‚"]),
    (":", &["：", "∶"]),
    (".", &["．", "。"]),
];

/// Words that look like connectives, where a connective could stand.
pub(super) fn connective_for(word: &str) -> Option<&'static str> {
    match word {
        "v" | "V" | "or" | "ν" | "ᴠ" => Some("\\/"),
        "and" | "Λ" | "ʌ" | "ᴧ" => Some("/\\"),
        "implies" => Some("->"),
        "iff" => Some("<->"),
        _ => None,
    }
}

/// Whether the text starts as a declaration, a step or the rest of a formula does.
pub fn looks_like_code(text: &str) -> bool {
    let rest = text.trim_start_matches(is_name_char);
    let word = &text[..text.len() - rest.len()];
    let is_step = rest.starts_with('.') && word.starts_with(|c: char| c.is_ascii_digit());
    let goes_on = ["/\\", "\\/", "->", "<->"].iter().any(|connective| text.starts_with(connective));
    is_step || goes_on || declaration_words().any(|keyword| keyword == word)
}

/// Explains the characters at `start`, which make no token.
pub(super) fn stray(text: &str, start: u32) -> Diagnostic {
    let rest = &text[start as usize..];
    let error = |found: &str, message: String| {
        Diagnostic::error(Code::Character, Span { start, end: start + found.len() as u32 }, message)
    };
    if let Some(command) = latex_command(rest) {
        let error = error(command, format!("`{command}` is LaTeX"));
        return match corrections().find(|correction| correction.wrong == command) {
            Some(correction) => write_instead(error, correction.right, text),
            None => error.help(format!("write the character itself, or a plain name such as `{}`", &command[1..])),
        };
    }

    let first = rest.chars().next().unwrap_or(' ');
    let fitting = corrections().filter(|correction| rest.starts_with(correction.wrong));
    let correction = fitting.max_by_key(|correction| correction.wrong.len());
    let found = correction.map_or(&rest[..first.len_utf8().min(rest.len())], |correction| correction.wrong);
    let is_visible = first.escape_debug().count() == 1 || first.is_ascii_graphic();
    let point = u32::from(first);
    let message = if !is_visible {
        format!("unexpected invisible character U+{point:04X}")
    } else if first.is_ascii() {
        format!("unexpected `{found}`")
    } else {
        format!("unexpected `{found}` (U+{point:04X})")
    };
    let error = error(found, message);
    let twin: String = unicode_security::skeleton(found).collect();
    match correction {
        Some(correction) => write_instead(error, correction.right, text),
        None if first == '"' => error.help("close the string on the same line"),
        None if first == '$' => error.help("formulas are written without LaTeX's `$`").replace_with(""),
        None if !is_visible => error.help("delete it").replace_with(""),
        None if !first.is_ascii() && twin.is_ascii() && !twin.chars().all(is_name_char) => {
            write_instead(error, &twin, text)
        }
        None => error.help("a symbol of your own needs a `notation` declaration, or the `import` that has one"),
    }
}

#[derive(Clone, Copy)]
struct Correction {
    wrong: &'static str,
    right: &'static str,
}

fn corrections() -> impl Iterator<Item = Correction> {
    FIXES.iter().flat_map(|&(right, wrongs)| wrongs.iter().map(move |&wrong| Correction { wrong, right }))
}

/// The backslash and letters that the text starts with.
fn latex_command(text: &str) -> Option<&str> {
    let letters = text.strip_prefix('\\')?.bytes().take_while(u8::is_ascii_alphabetic).count();
    if letters == 0 { None } else { Some(&text[..=letters]) }
}

/// The help always shows the right spelling. It is a fix too, where putting it in cannot do harm.
fn write_instead(error: Diagnostic, right: &str, text: &str) -> Diagnostic {
    let error = error.help(format!("write `{right}`"));
    let (before, after) = (&text[..error.span.start as usize], &text[error.span.end as usize..]);
    let is_latex = text[error.span.range()].starts_with('\\');
    match right {
        BOX | DIAMOND => error,
        // After code, a dash is more likely a minus, and a comment would drop the rest of the line without a word.
        COMMENT_MARK if !starts_line(before) => error,
        // `\left(` has its bracket already.
        "(" | ")" if is_latex && after.starts_with(right) => error.replace_with(""),
        "\"" if let Some((inside, closer)) = curly_string(after) => {
            let span = Span { end: error.span.end + (inside.len() + closer.len_utf8()) as u32, ..error.span };
            error.fix(span, format!("\"{inside}\""))
        }
        // A word must not run into its neighbours.
        _ if right.starts_with(char::is_alphabetic) => {
            let space_before = if before.ends_with(is_name_char) { " " } else { "" };
            let space_after = if after.starts_with(is_name_char) { " " } else { "" };
            error.replace_with(format!("{space_before}{right}{space_after}"))
        }
        _ => error.replace_with(right),
    }
}

fn starts_line(before: &str) -> bool {
    let before = before.trim_end_matches([' ', '\t']);
    before.is_empty() || before.ends_with('\n')
}

/// The text up to a curly quote on the same line, and that quote.
fn curly_string(text: &str) -> Option<(&str, char)> {
    let (end, closer) = text.char_indices().find(|&(_, c)| "“”\"\n".contains(c))?;
    if "“”".contains(closer) { Some((&text[..end], closer)) } else { None }
}
