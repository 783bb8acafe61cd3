//! The characters that a reader cannot see, or that move what a reader sees.

use std::borrow::Cow;
use std::fmt::Write;
use std::sync::LazyLock;

use regex_syntax::hir::{Class, ClassUnicode, HirKind};

/// A set of characters, written as a class of a regular expression so that it can name Unicode's properties.
pub(super) struct Characters(ClassUnicode);

impl Characters {
    pub fn new(class: &str) -> Self {
        match regex_syntax::parse(class).map(|parsed| parsed.into_kind()) {
            Ok(HirKind::Class(Class::Unicode(set))) => Self(set),
            _ => unreachable!("`{class}` is a class of characters"),
        }
    }

    pub fn contains(&self, c: char) -> bool {
        let ranges = self.0.ranges();
        ranges.get(ranges.partition_point(|range| range.end() < c)).is_some_and(|range| range.start() <= c)
    }
}

/// No property covers the few signs that are drawn as a blank: those of Braille, ideographs, hieroglyphs, Khitan
/// and music. The prepended marks are the only format characters with a shape of their own.
static HIDDEN: LazyLock<Characters> = LazyLock::new(|| {
    Characters::new(concat!(
        r"[\p{Control}\p{Line_Separator}\p{Paragraph_Separator}\p{Default_Ignorable_Code_Point}",
        r"[\p{Format}--\p{Prepended_Concatenation_Mark}]",
        r"\u{2800}\u{303F}\u{13441}\u{13442}\u{16FE4}\u{1D159}]",
    ))
});

/// Whether it is invisible, changes the direction of text, or is a control other than a newline or a tab.
pub fn is_hidden(c: char) -> bool {
    if c.is_ascii() { c.is_ascii_control() && c != '\n' && c != '\t' } else { HIDDEN.contains(c) }
}

/// The text with each [hidden](is_hidden) character written as `<U+200B>`.
pub fn visible(text: &str) -> Cow<'_, str> {
    if !text.contains(is_hidden) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::with_capacity(text.len());
    for c in text.chars() {
        if is_hidden(c) {
            let _ = write!(shown, "<U+{:04X}>", u32::from(c));
        } else {
            shown.push(c);
        }
    }
    Cow::Owned(shown)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_hidden_characters_are_spelled_out() {
        let plain = "p ∧ é\tשלום 😀\u{a0}\u{600}\n";
        assert_eq!(visible(plain), plain);
        assert_eq!(
            visible("a\u{1b}\r\u{85}\u{ad}\u{200b}\u{2028}\u{202e}\u{2800}\u{3164}\u{fe0f}\u{e0041}b"),
            "a<U+001B><U+000D><U+0085><U+00AD><U+200B><U+2028><U+202E><U+2800><U+3164><U+FE0F><U+E0041>b"
        );
    }
}
