//! Makes users' text safe: names that both kernels accept and keep apart, and comments that stay comments.

use std::fmt::Write;
use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use super::Target;

/// The keywords of both kernels, and the names that stand beside the user's in `Spec`.
static RESERVED: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
    let lists = [include_str!("../../templates/lean/reserved.txt"), include_str!("../../templates/coq/reserved.txt")];
    let lines = lists.into_iter().flat_map(str::lines).filter(|line| !line.starts_with('#'));
    lines.flat_map(str::split_whitespace).collect()
});

/// File names that a kernel, a build tool or an operating system has a use for, in lower case.
const RESERVED_MODULES: [&str; 14] =
    ["hml", "init", "lean", "std", "lake", "lakefile", "coq", "stdlib", "corelib", "top", "con", "prn", "aux", "nul"];

/// Leaves room for a suffix and an extension in a file name.
const MODULE_BYTES: usize = 120;

/// Hands out names, each once. They are the same for both kernels.
#[derive(Default)]
pub(super) struct Identifiers {
    taken: FxHashSet<String>,
    /// Names that the user wrote, which no renamed one may take.
    written: FxHashSet<String>,
}

impl Identifiers {
    pub fn new<'a>(written: impl Iterator<Item = &'a str>) -> Self {
        Self { taken: FxHashSet::default(), written: written.map(str::to_owned).collect() }
    }

    /// The name itself where that is legal and free, and otherwise one close to it.
    pub fn claim(&mut self, name: &str) -> String {
        let legal = legalise(name, is_letter, |c| matches!(c, '\'' | '₀'..='₉'));
        let is_free = |candidate: &String| {
            !self.taken.contains(candidate) && (candidate == name || !self.written.contains(candidate))
        };
        let numbered = (2..).map(|n: u64| format!("{legal}_{n}"));
        let found = std::iter::once(legal.clone()).chain(numbered).find(is_free).unwrap_or_default();
        self.taken.insert(found.clone());
        found
    }
}

/// The letters that Coq 8.16 knows as such. Lean takes any in `«»`.
fn is_letter(c: char) -> bool {
    let known = matches!(c, 'A'..='z' | 'À'..='ȟ' | 'Α'..='Ρ' | 'Σ'..='Ω' | 'ά'..='ώ' | 'Ѐ'..='џ')
        || matches!(c, 'ぁ'..='ん' | 'ァ'..='ン' | '一'..='龥' | '가'..='힣');
    known && c.is_alphabetic()
}

fn legalise(name: &str, is_letter: fn(char) -> bool, may_follow: fn(char) -> bool) -> String {
    let mut legal = String::new();
    for c in name.chars() {
        let follows = c.is_ascii_digit() || c == '_' || may_follow(c);
        if legal.is_empty() && (follows || c.is_ascii() && !is_letter(c)) {
            legal.push('x');
        }
        if follows || is_letter(c) {
            legal.push(c);
        } else if c.is_ascii() {
            legal.push('_');
        } else {
            let _ = write!(legal, "u{:04X}", u32::from(c));
        }
    }
    if legal.is_empty() {
        legal.push('x');
    } else if RESERVED.contains(legal.as_str()) {
        legal.push('_');
    }
    legal
}

/// The name of the certificate for a file stem. It is legal in both kernels, also with a suffix.
pub fn module_name(stem: &str) -> String {
    let mut name = legalise(stem, |c| c.is_ascii_alphabetic(), |_| false);
    name.truncate(MODULE_BYTES);
    if RESERVED_MODULES.contains(&name.to_ascii_lowercase().as_str()) {
        name.push('_');
    }
    name
}

impl Target {
    /// How the kernel spells a claimed name.
    pub(super) fn spell(self, name: &str) -> String {
        let is_plain =
            |c: char| c.is_ascii() || matches!(c, 'α'..='ω' | 'Α'..='Ω' | '₀'..='₉') && !matches!(c, 'λ' | 'Π' | 'Σ');
        if self == Target::Lean && !name.chars().all(is_plain) { format!("«{name}»") } else { name.to_owned() }
    }

    /// The text on one line, with nothing in it that opens or closes a comment or a string.
    pub(super) fn comment(self, text: &str) -> String {
        let line = text.replace(|c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}'), " ");
        match self {
            Target::Lean => line.replace("/-", "/ -").replace("-/", "- /"),
            Target::Coq => line.replace("(*", "( *").replace("*)", "* )").replace('"', "''"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_renamed_name_never_takes_one_that_the_user_wrote() {
        let written = ["fun", "fun_", "c", "c", "c_2", "_", "x_", "4", "ℵ", "u2135", "φ'"];
        let mut identifiers = Identifiers::new(written.into_iter());
        let claimed = written.map(|name| identifiers.claim(name));
        assert_eq!(claimed, ["fun__2", "fun_", "c", "c_3", "c_2", "x__2", "x_", "x4", "u2135_2", "u2135", "φ'"]);
    }

    #[test]
    fn module_names_are_legal() {
        let names = ["my-names.v2", "2 fast", "HML", "end", "é", "", ".x"].map(module_name);
        assert_eq!(names, ["my_names_v2", "x2_fast", "HML_", "end_", "u00E9", "x", "x_x"]);
    }

    #[test]
    fn comments_cannot_be_left() {
        assert_eq!(Target::Coq.comment("(*) \" *)\n"), "( * ) '' * ) ");
        assert_eq!(Target::Lean.comment("/-/ -/-\r"), "/ - / - / - ");
    }
}
