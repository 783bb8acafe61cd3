//! The two kernels, and how each is given a name as a name, and a comment as a comment.

use serde::{Deserialize, Serialize};

use crate::source::visible;

/// A proof assistant whose kernel checks certificates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Target {
    Lean,
    Coq,
}

impl Target {
    pub(crate) const ALL: [Target; 2] = [Target::Lean, Target::Coq];

    /// As the command and a manifest spell it: `lean` or `coq`.
    pub fn name(self) -> &'static str {
        match self {
            Target::Lean => "lean",
            Target::Coq => "coq",
        }
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Target::Lean => "Lean",
            Target::Coq => "Coq",
        }
    }

    pub(crate) fn extension(self) -> &'static str {
        match self {
            Target::Lean => "lean",
            Target::Coq => "v",
        }
    }

    /// The releases of the kernel that the library and the certificates are written for.
    pub(crate) fn supported_versions(self) -> &'static str {
        match self {
            Target::Lean => "Lean 4.32.2, and 4.28 for WebAssembly",
            Target::Coq => "Coq 8.16 and Rocq 9",
        }
    }

    /// Spells a name that cannot be a keyword, since the exporter put it together, as `t_valid`.
    pub(super) fn spell(self, name: &str) -> String {
        if self == Target::Lean && !name.chars().all(is_bare_in_lean) { format!("«{name}»") } else { name.to_owned() }
    }

    /// Spells a name that the user chose. Lean gains keywords with most releases, so every word is
    /// quoted there, which leaves it the same name. One letter with digits or primes is no word.
    pub(super) fn spell_chosen(self, name: &str) -> String {
        let is_word = name.chars().filter(|c| c.is_alphabetic()).count() > 1;
        if self == Target::Lean && is_word { format!("«{name}»") } else { self.spell(name) }
    }

    /// The text on one line, with nothing in it that is hidden, or opens or closes a comment or a string.
    pub(super) fn comment(self, text: &str) -> String {
        let line = visible(text).replace(['\n', '\t'], " ");
        match self {
            Target::Lean => line.replace("/-", "/ -").replace("-/", "- /"),
            Target::Coq => line.replace("(*", "( *").replace("*)", "* )").replace('"', "''"),
        }
    }
}

/// Whether Lean takes the character in a name without guillemets.
fn is_bare_in_lean(c: char) -> bool {
    let is_greek = matches!(c, 'α'..='ω' | 'Α'..='Ω') && !matches!(c, 'λ' | 'Π' | 'Σ');
    c.is_ascii() || is_greek || matches!(c, '₀'..='₉')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn lean_quotes_words_and_not_letters() {
        let names = ["p", "x1", "φ'", "ψ₁", "c_2", "é", "λ", "vs", "recall", "idbg2", "cbv_eval"];
        assert_eq!(
            names.map(|name| Target::Lean.spell_chosen(name)),
            ["p", "x1", "φ'", "ψ₁", "c_2", "«é»", "«λ»", "«vs»", "«recall»", "«idbg2»", "«cbv_eval»"]
        );
        assert_eq!(names.map(|name| Target::Coq.spell_chosen(name)), names);
    }

    #[test]
    fn comments_cannot_be_left() {
        assert_eq!(Target::Coq.comment("(*) \" *)\n"), "( * ) '' * ) ");
        assert_eq!(Target::Lean.comment("/-/ -/-\n"), "/ - / - / - ");
    }

    #[test]
    fn comments_hide_nothing() {
        for target in Target::ALL {
            let comment = target.comment("a\r\u{1b}\u{85}\u{200b}\u{2028}\u{202e}\u{2066}\u{3164}b");
            assert_eq!(comment, "a<U+000D><U+001B><U+0085><U+200B><U+2028><U+202E><U+2066><U+3164>b");
        }
    }
}
