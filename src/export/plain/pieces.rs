//! The commands around plain statements, as the templates write them.

use askama::Template;

use super::tables::{Bridge, FrameTables};
use super::wording::WrittenDefinition;
use crate::export::Target;
use crate::export::term::{Term, TermPrinter};

/// No user's name starts with `_`.
pub const READINGS_MODULE: &str = "_Readings";
pub const SETTINGS_MODULE: &str = "_Settings";
pub const LEMMAS_MODULE: &str = "_Numbers";

pub enum Piece {
    Definitions(Vec<WrittenDefinition>),
    /// The start of a module that needs no reading.
    Start {
        module: &'static str,
    },
    Setting {
        name: String,
        tables: FrameTables,
    },
    Bridge {
        name: String,
        binders: Vec<Term>,
        setting: Term,
        bridge: Bridge,
    },
    Reading {
        name: String,
        binders: Vec<Term>,
        kind: Term,
        body: Term,
    },
    /// The start of `Plain`.
    Plain,
    Theorem(PlainTheorem),
    TooLarge {
        title: String,
    },
    End {
        module: &'static str,
    },
}

pub struct PlainTheorem {
    pub name: String,
    /// Fit for a comment.
    pub comment: Option<String>,
    pub binders: Vec<Term>,
    pub statement: Term,
    pub proof: Term,
}

/// What all the pieces of one certificate share.
pub struct PieceWriter {
    pub target: Target,
    pub has_numerals: bool,
    pub has_definitions: bool,
}

#[derive(Template)]
#[template(path = "coq/plain.v", escape = "none")]
struct CoqPlainPiece<'a> {
    writer: &'a PieceWriter,
    piece: &'a Piece,
    print: TermPrinter,
}

#[derive(Template)]
#[template(path = "lean/plain.lean", escape = "none")]
struct LeanPlainPiece<'a> {
    piece: &'a Piece,
    print: TermPrinter,
}

impl PieceWriter {
    pub fn render(&self, piece: &Piece) -> String {
        let print = TermPrinter::new(self.target);
        let rendered = match self.target {
            Target::Coq => CoqPlainPiece { writer: self, piece, print }.render(),
            Target::Lean => LeanPlainPiece { piece, print }.render(),
        };
        rendered.expect("writing to a string cannot fail").trim().to_owned()
    }
}
