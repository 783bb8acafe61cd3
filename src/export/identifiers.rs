//! Turns users' names into ones that both kernels accept and keep apart.
//!
//! None of them starts with `_`, so the exporter can use such names wherever the user's are in scope.

use std::fmt::Write;
use std::sync::LazyLock;

use rustc_hash::FxHashSet;

use crate::system::is_device;

/// The words that get a `_`: keywords, and the names that stand beside the user's in `Spec`.
static RESERVED: LazyLock<FxHashSet<&str>> = LazyLock::new(|| {
    let lists = [include_str!("../../templates/lean/reserved.txt"), include_str!("../../templates/coq/reserved.txt")];
    let lines = lists.into_iter().flat_map(str::lines).filter(|line| !line.starts_with('#'));
    lines.flat_map(str::split_whitespace).collect()
});

/// File names that a kernel or a build tool has a use for, in lower case.
const RESERVED_MODULES: [&str; 10] =
    ["hml", "init", "lean", "std", "lake", "lakefile", "coq", "stdlib", "corelib", "top"];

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
        let (mut candidate, mut number) = (legal.clone(), 1);
        while self.taken.contains(&candidate) || (candidate != name && self.written.contains(&candidate)) {
            number += 1;
            candidate = format!("{legal}_{number}");
        }
        self.taken.insert(candidate.clone());
        candidate
    }

    pub fn claimed(&self) -> impl Iterator<Item = &str> {
        self.taken.iter().map(String::as_str)
    }
}

/// The first of `x`, `x'`, `x_2`, `x_3` and so on that is not taken, where `x` is the name made legal.
pub(super) fn primed(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let legal = Identifiers::default().claim(name);
    let (mut candidate, mut attempts) = (legal.clone(), 0);
    while is_taken(&candidate) {
        attempts += 1;
        candidate = if attempts == 1 { format!("{legal}'") } else { format!("{legal}_{attempts}") };
    }
    candidate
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
    if RESERVED_MODULES.contains(&name.to_ascii_lowercase().as_str()) || is_device(&name) {
        name.push('_');
    }
    name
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
    fn no_module_is_a_device_of_windows() {
        let devices = ["CON", "prn", "Aux", "NUL", "COM0", "com1", "Com9", "LPT0", "lpt9"];
        assert_eq!(devices.map(module_name), devices.map(|device| format!("{device}_")));
        let others = ["COM¹", "CONIN$", "nul.txt", "com", "com10", "lptx"].map(module_name);
        assert_eq!(others, ["COMu00B9", "CONIN_", "nul_txt", "com", "com10", "lptx"]);
    }
}
