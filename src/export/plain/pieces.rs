//! The commands around plain statements, as the templates write them.

use askama::Template;

use super::tables::{Bridge, FrameTables};
use super::wording::WrittenDefinition;
use crate::export::term::{Term, TermPrinter};
use crate::export::{Section, Subject, Target};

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
    /// The start of `Frames`.
    Frames,
    Theorem(PlainTheorem),
    FramesOf(FramesTheorem),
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

/// That an axiom is valid on a frame exactly if the condition holds of what `lets` names there.
pub struct FramesTheorem {
    pub name: String,
    pub axiom: String,
    pub lets: Vec<(Term, Term)>,
    pub condition: Term,
    pub proof: Term,
}

/// Makes sections of the pieces of one certificate.
pub struct PieceWriter {
    pub target: Target,
    pub has_numerals: bool,
    pub has_definitions: bool,
    pub library: Vec<&'static str>,
    pub sections: Vec<Section>,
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
    /// A piece that is about no one claim.
    pub fn push(&mut self, piece: Piece) {
        self.section(Subject::Metatheory, &piece, Vec::new());
    }

    /// Left out if it would be empty.
    pub fn module(&mut self, module: &'static str, inside: Vec<(Subject, Piece)>) {
        if !inside.is_empty() {
            self.push(Piece::Start { module });
            inside.into_iter().for_each(|(subject, piece)| self.section(subject, &piece, Vec::new()));
            self.push(Piece::End { module });
        }
    }

    pub fn theorem(&mut self, subject: Subject, theorem: PlainTheorem) {
        let audited = vec![format!("Plain.{}", theorem.name)];
        self.section(subject, &Piece::Theorem(theorem), audited);
    }

    pub fn frames_of(&mut self, subject: Subject, theorem: FramesTheorem) {
        let audited = vec![format!("Frames.{}", theorem.name)];
        self.section(subject, &Piece::FramesOf(theorem), audited);
    }

    fn section(&mut self, subject: Subject, piece: &Piece, audited: Vec<String>) {
        self.sections.push(Section { subject, library: self.library.clone(), text: self.render(piece), audited });
    }

    fn render(&self, piece: &Piece) -> String {
        let print = TermPrinter::new(self.target);
        let rendered = match self.target {
            Target::Coq => CoqPlainPiece { writer: self, piece, print }.render(),
            Target::Lean => LeanPlainPiece { piece, print }.render(),
        };
        rendered.expect("writing to a string cannot fail").trim().to_owned()
    }
}
