//! Text to trees with spans.
//!
//! The parser hands over one declaration or step at a time, since a declaration can change the grammar of the next.
//! Those [trees](tree) hold only what checking needs, and are soon overwritten. On request the parser also keeps
//! a [concrete tree](concrete) of the whole file, from which nothing is left out.

pub mod concrete;
mod declaration;
mod formula;
mod grammar;
mod hints;
mod lexer;
mod names;
mod parser;
mod recorder;
mod recovery;
mod repeats;
mod step;
pub mod tree;

pub use grammar::{Associativity, Grammar, Notation, Pattern, Piece};
pub use hints::looks_like_code;
pub use names::{Name, NameTable};
pub use parser::Parser;
pub use recovery::{Meant, Unreadable};
pub use step::UnreadableStep;

/// How deeply a formula may nest.
pub const MAX_NESTING: u32 = 100_000;

/// How tightly the built-in forms bind. Declared notation uses the same scale.
pub mod level {
    pub const IFF: u32 = 10;
    pub const IMPLIES: u32 = 20;
    pub const OR: u32 = 30;
    pub const AND: u32 = 40;
    /// The operand of `~`.
    pub const PREFIX: u32 = 50;
    /// The operand of `@j`; above every level that can be declared.
    pub const TIGHT: u32 = 1000;
}
