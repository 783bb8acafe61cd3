//! What to write in place of pasted LaTeX, another tool's syntax or a look-alike character.

use super::lexer::is_name_char;
use super::names::declaration_words;
use crate::diagnostic::{Code, Diagnostic, Span};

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
    ("f#(A)", &["\\Box", "\\square", "\\mb", "◻", "☐", "▢", "⬜", "♯", "＃", "[]"]),
    ("f(A)", &["\\Diamond", "\\diamond", "\\lozenge", "◇", "◊", "⋄", "♢", "<>"]),
    ("(", &["\\left", "{", "（"]),
    (")", &["\\right", "}", "）"]),
    ("'", &["’", "‘", "′", "´", "`"]),
    ("\"", &["“", "”", "„"]),
    ("--", &["//", "/*", "%", "–", "—", "−"]),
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
    let span = |length: usize| Span { start, end: start + length as u32 };
    let command =
        rest.strip_prefix('\\').map(|tail| &rest[..=tail.bytes().take_while(u8::is_ascii_alphabetic).count()]);
    let command = command.filter(|command| command.len() > 1);
    let written = |wrong: &str| command.map_or(rest.starts_with(wrong), |command| command == wrong);
    let pairs = FIXES.iter().flat_map(|(right, wrongs)| wrongs.iter().map(move |wrong| (*wrong, *right)));
    let fix = pairs.filter(|(wrong, _)| written(wrong)).max_by_key(|(wrong, _)| wrong.len());

    if let Some(command) = command {
        let error = Diagnostic::error(Code::Character, span(command.len()), format!("`{command}` is LaTeX"));
        return error.help(match fix {
            Some((_, right)) => format!("write `{right}`"),
            None => format!("write the character itself, or a plain name such as `{}`", &command[1..]),
        });
    }
    let first = rest.chars().next().unwrap_or(' ');
    let found = fix.map_or(&rest[..first.len_utf8().min(rest.len())], |(wrong, _)| wrong);
    let visible = first.escape_debug().count() == 1 || first.is_ascii_graphic();
    let point = u32::from(first);
    let message = match (visible, first.is_ascii()) {
        (true, true) => format!("unexpected `{found}`"),
        (true, false) => format!("unexpected `{found}` (U+{point:04X})"),
        (false, _) => format!("unexpected invisible character U+{point:04X}"),
    };
    let error = Diagnostic::error(Code::Character, span(found.len()), message);
    let twin: String = unicode_security::skeleton(found).collect();
    match fix {
        Some((_, right)) => error.help(format!("write `{right}`")),
        None if first == '"' => error.help("close the string on the same line"),
        None if first == '$' => error.help("formulas are written without LaTeX's `$`"),
        None if !visible => error.help("delete it"),
        None if !first.is_ascii() && twin.is_ascii() && !twin.chars().all(is_name_char) => {
            error.help(format!("write `{twin}`"))
        }
        None => error.help("a symbol of your own needs a `notation` declaration, or the `import` that has one"),
    }
}
