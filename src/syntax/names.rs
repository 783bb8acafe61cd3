//! Interned spellings. Keywords and punctuation are names too, so a token is one number.

use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name(u32);

macro_rules! built_in {
    ($($constant:ident = $text:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position {
            $($constant,)*
        }

        impl Name {
            $(pub const $constant: Name = Name(Position::$constant as u32);)*
        }

        const BUILT_IN: &[&str] = &[$($text,)*];
    };
}

built_in! {
    END = "the end of the file",
    STRAY = "a stray character",
    STRING = "a string",
    OPEN = "(",
    CLOSE = ")",
    COMMA = ",",
    COLON = ":",
    NOT = "~",
    AT = "@",
    DUAL = "#",
    AND = "/\\",
    OR = "\\/",
    IMPLIES = "->",
    IFF = "<->",
    TURNSTILE = "|-",
    TOP = "top",
    BOT = "bot",
    FORALL = "forall",
    EXISTS = "exists",
    PROOF = "proof",
    QED = "qed",
    BY = "by",
    // The reserved words that start a declaration.
    LOGIC = "logic",
    SORT = "sort",
    OP = "op",
    CONST = "const",
    PROP = "prop",
    NOMINAL = "nominal",
    VAR = "var",
    AXIOM = "axiom",
    THEOREM = "theorem",
    REFUTE = "refute",
    // Punctuation that notation may start with.
    DOT = ".",
    OPEN_SQUARE = "[",
    CLOSE_SQUARE = "]",
    DEFINE = ":=",
    // Ordinary names, except where a declaration starts.
    IMPORT = "import",
    PRIVATE = "private",
    FUNCTIONAL = "functional",
    INJECTION = "injection",
    NUMERALS = "numerals",
    DISTINCT = "distinct",
    ABBREV = "abbrev",
    NOTATION = "notation",
    BUDGET = "budget",
    CONSISTENT = "consistent",
    RULE = "rule",
    // Ordinary names, except inside certain declarations.
    PREMISE = "premise",
    CONCLUSION = "conclusion",
    TERM = "term",
    FRESH = "fresh",
    IN = "in",
    LEFT = "left",
    RIGHT = "right",
    INVARIANT = "invariant",
}

impl Name {
    /// Whether the core language keeps it for itself.
    pub(super) fn is_reserved(self) -> bool {
        self <= Name::REFUTE
    }

    pub(super) fn always_starts_declaration(self) -> bool {
        (Name::LOGIC..=Name::REFUTE).contains(&self)
    }

    pub(super) fn may_start_declaration(self) -> bool {
        self.always_starts_declaration() || (Name::IMPORT..=Name::RULE).contains(&self)
    }
}

pub struct Names {
    texts: Vec<Box<str>>,
    by_text: FxHashMap<Box<str>, Name>,
    /// The names of one byte, which are most of a formula.
    by_byte: [Option<Name>; 128],
}

impl Default for Names {
    fn default() -> Self {
        let mut names = Self { texts: Vec::new(), by_text: FxHashMap::default(), by_byte: [None; 128] };
        for text in BUILT_IN {
            names.intern(text);
        }
        names
    }
}

impl Names {
    #[inline]
    pub fn intern(&mut self, text: &str) -> Name {
        let known = match *text.as_bytes() {
            [byte] => self.by_byte[usize::from(byte & 127)],
            _ => self.by_text.get(text).copied(),
        };
        known.unwrap_or_else(|| self.add(text))
    }

    #[cold]
    fn add(&mut self, text: &str) -> Name {
        let name = Name(self.texts.len() as u32);
        self.texts.push(text.into());
        match *text.as_bytes() {
            [byte] => self.by_byte[usize::from(byte & 127)] = Some(name),
            _ => drop(self.by_text.insert(text.into(), name)),
        }
        name
    }

    pub fn text(&self, name: Name) -> &str {
        &self.texts[name.0 as usize]
    }
}

pub(super) fn declaration_words() -> impl Iterator<Item = &'static str> {
    (0..).zip(BUILT_IN).filter(|&(at, _)| Name(at).may_start_declaration()).map(|(_, text)| *text)
}
