//! Interned spellings. Keywords and punctuation are names too, so a token is one number.

use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name(u32);

macro_rules! built_in {
    ($($constant:ident = $text:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum BuiltInName {
            $($constant,)*
        }

        impl Name {
            $(pub const $constant: Name = Name(BuiltInName::$constant as u32);)*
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
    INCONSISTENT = "inconsistent",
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

    pub(super) fn is_reserved_word(self) -> bool {
        (Name::TOP..=Name::REFUTE).contains(&self)
    }

    pub(super) fn always_starts_declaration(self) -> bool {
        (Name::LOGIC..=Name::REFUTE).contains(&self)
    }

    pub(super) fn may_start_declaration(self) -> bool {
        self.always_starts_declaration() || (Name::IMPORT..=Name::RULE).contains(&self)
    }
}

pub struct NameTable {
    texts: Vec<Box<str>>,
    by_text: FxHashMap<Box<str>, Name>,
    /// A cache of short names by their bytes, since those are most of a formula.
    short: Box<[(u64, Name); 1 << SHORT_BITS]>,
}

const SHORT_BITS: u32 = 11;

impl Default for NameTable {
    fn default() -> Self {
        let short = Box::new([(0, Name::END); 1 << SHORT_BITS]);
        let mut names = Self { texts: Vec::new(), by_text: FxHashMap::default(), short };
        for text in BUILT_IN {
            names.intern(text);
        }
        names
    }
}

impl NameTable {
    pub fn intern(&mut self, text: &str) -> Name {
        self.by_text.get(text).copied().unwrap_or_else(|| {
            let name = Name(self.texts.len() as u32);
            self.texts.push(text.into());
            self.by_text.insert(text.into(), name);
            name
        })
    }

    /// The name of one to eight ASCII characters, packed with the first in the lowest byte.
    #[inline]
    pub(super) fn intern_short(&mut self, packed: u64) -> Name {
        let slot = (packed.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> (64 - SHORT_BITS)) as usize;
        if self.short[slot].0 != packed {
            self.remember(slot, packed);
        }
        self.short[slot].1
    }

    #[cold]
    fn remember(&mut self, slot: usize, packed: u64) {
        let bytes = packed.to_le_bytes();
        let name = self.intern(String::from_utf8_lossy(&bytes).trim_end_matches('\0'));
        self.short[slot] = (packed, name);
    }

    pub fn text(&self, name: Name) -> &str {
        &self.texts[name.0 as usize]
    }

    /// Whether it is the [key](super::Pattern::key) of a notation. Those are quoted, so no word is one.
    pub fn is_pattern(&self, name: Name) -> bool {
        self.text(name).starts_with('"')
    }
}

pub(super) fn declaration_words() -> impl Iterator<Item = &'static str> {
    (0..).zip(BUILT_IN).filter(|&(at, _)| Name(at).may_start_declaration()).map(|(_, text)| *text)
}
