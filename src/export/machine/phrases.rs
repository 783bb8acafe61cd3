//! Statements and proofs are put together from the phrases in `templates/**/machine.toml`.

use std::fmt;
use std::sync::LazyLock;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::export::Target;

const ATOM: u8 = 100;
const LINE: usize = 100;

/// A piece of Lean or Coq, with how tightly it binds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Text {
    text: String,
    level: u8,
}

impl Text {
    pub fn atom(text: impl ToString) -> Self {
        Self { text: text.to_string(), level: ATOM }
    }

    /// Text of unknown shape, which gets parentheses wherever it might need them.
    pub fn loose(text: impl ToString) -> Self {
        Self { text: text.to_string(), level: 0 }
    }

    /// Side by side, as binders stand.
    pub fn row<'a>(texts: impl IntoIterator<Item = &'a Text>) -> Self {
        Self::loose(texts.into_iter().map(Text::argument).collect::<Vec<_>>().join(" "))
    }

    /// As it is written after a function.
    pub fn argument(&self) -> String {
        self.at_least(ATOM)
    }

    /// For a reader: on indented lines, broken after the outermost commas and arrows where they
    /// would not fit, and elsewhere only if need be.
    pub fn wrapped(&self) -> String {
        let (mut clauses, mut depth) = (vec![Vec::new()], 0);
        for word in self.text.split(' ') {
            clauses.last_mut().expect("there is always a clause").push(word);
            depth = depth + word.matches('(').count() - word.matches(')').count();
            if depth == 0 && (word.ends_with(',') || matches!(word, "->" | "→")) {
                clauses.push(Vec::new());
            }
        }
        let mut lines: Vec<String> = Vec::new();
        let fits = |line: &String, more: &str| line.chars().count() + more.chars().count() < LINE;
        for clause in clauses {
            if !lines.last().is_some_and(|line| fits(line, &clause.join(" "))) {
                lines.push(" ".repeat(3));
            }
            for word in clause {
                match lines.last_mut().filter(|line| fits(line, word) || line.trim().is_empty()) {
                    Some(line) => line.extend([" ", word]),
                    None => lines.push(format!("      {word}")),
                }
            }
        }
        lines.join("\n")
    }

    fn at_least(&self, level: u8) -> String {
        if self.level < level { format!("({})", self.text) } else { self.text.clone() }
    }
}

impl fmt::Display for Text {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

pub struct Phrasebook {
    phrases: FxHashMap<String, String>,
}

impl Phrasebook {
    pub fn of(target: Target) -> &'static Self {
        static COQ: LazyLock<Phrasebook> = LazyLock::new(|| read(include_str!("../../../templates/coq/machine.toml")));
        static LEAN: LazyLock<Phrasebook> =
            LazyLock::new(|| read(include_str!("../../../templates/lean/machine.toml")));
        match target {
            Target::Coq => &COQ,
            Target::Lean => &LEAN,
        }
    }

    /// Every word of the phrases.
    pub fn words(&self) -> FxHashSet<String> {
        let words = self.phrases.values().flat_map(|phrase| phrase.split(|c: char| !(c.is_alphanumeric() || c == '_')));
        words.map(str::to_owned).collect()
    }

    pub fn word(&self, key: &str) -> Text {
        self.say(key, &[])
    }

    pub fn say(&self, key: &str, arguments: &[&Text]) -> Text {
        let (level, pattern) = self.phrases[key].split_once(' ').expect("a phrase starts with its level");
        let number = |digits: &str| digits.parse::<u8>().expect("a phrase's numbers are small");
        let mut pieces = pattern.split(['{', '}']);
        let mut text = pieces.next().unwrap_or_default().to_owned();
        while let (Some(hole), Some(literal)) = (pieces.next(), pieces.next()) {
            let (position, least) = hole.split_once(':').map_or((hole, ATOM), |(at, least)| (at, number(least)));
            text += &arguments[usize::from(number(position))].at_least(least);
            text += literal;
        }
        Text { text, level: number(level) }
    }

    pub fn apply<'a>(&self, function: Text, arguments: impl IntoIterator<Item = &'a Text>) -> Text {
        arguments.into_iter().fold(function, |function, argument| self.say("apply", &[&function, argument]))
    }

    pub fn list(&self, items: impl IntoIterator<Item = Text>) -> Text {
        let items = items.into_iter().reduce(|earlier, item| self.say("separator", &[&earlier, &item]));
        self.say("list", &[&items.unwrap_or(Text::loose(""))])
    }

    /// A number that counts or names something, where a bare numeral would be a value.
    pub fn index(&self, index: usize) -> Text {
        self.say("index", &[&Text::atom(index)])
    }

    /// The body under the binders of a `forall` or `lambda`, of which there may be none.
    pub fn bind(&self, key: &str, binders: &[Text], body: Text) -> Text {
        if binders.is_empty() { body } else { self.say(key, &[&Text::row(binders), &body]) }
    }
}

fn read(own: &str) -> Phrasebook {
    let table = |text| toml::from_str::<FxHashMap<String, String>>(text).expect("the phrases are TOML");
    Phrasebook {
        phrases: table(include_str!("../../../templates/machine.toml")).into_iter().chain(table(own)).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_targets_have_the_same_phrases() {
        let keys = |target| Phrasebook::of(target).phrases.keys().collect::<std::collections::BTreeSet<_>>();
        assert_eq!(keys(Target::Lean), keys(Target::Coq));
    }

    #[test]
    fn parentheses_stand_only_where_needed() {
        let (book, x) = (Phrasebook::of(Target::Coq), Text::atom("x"));
        let difference = book.say("op sub Nat Nat Nat", &[&x, &x]);
        assert_eq!(book.say("op sub Nat Nat Nat", &[&difference, &difference]).to_string(), "x - x - (x - x)");
    }
}
