//! What the templates `machine.v` and `machine.lean` print.

use askama::Template;

use super::arithmetic::ObligationProof;
use super::consequence::PlainConsequence;
use super::standard::Standard;
use super::sufficient::Sufficient;
use super::tables::FrameTables;
use super::terms::TermPart;
use crate::export::Target;
use crate::export::names::SpecNames;
use crate::export::term::{Term, TermPrinter};

/// Something that the theorems about runs assume.
pub struct Hypothesis {
    pub name: Term,
    pub statement: Term,
}

pub enum MachinePiece<'a> {
    /// Opens `Standard`. `some_own` has a value for each parameter.
    Frame {
        tables: FrameTables,
        some_own: Term,
    },
    /// An obligation as a statement about numbers.
    Obligation {
        name: &'a str,
        line: usize,
        reading: &'a Sufficient,
        proof: ObligationProof,
    },
    /// A built-in axiom or an obligation is valid on the frame.
    Valid {
        name: &'a str,
        formula: String,
        proof: Term,
        link: Term,
    },
    /// Opens `Programs`, and defines each identifier as its number.
    Programs {
        identifiers: Vec<(Term, Term)>,
    },
    Part(&'a TermPart),
    /// A user's axiom is valid on the frame, if its plain statement holds.
    Assumed {
        lemma: String,
        hypothesis: &'a Hypothesis,
        formula: String,
        proof: Term,
        link: Term,
    },
    /// The frame validates Λ: its listed members, and for each sort that its distinct constants differ.
    Validates {
        hypotheses: &'a [Hypothesis],
        listed: Term,
        separations: Vec<(String, Term)>,
    },
    Consistent {
        witnesses: Vec<Term>,
    },
    Runs {
        name: String,
        title: String,
        hypotheses: &'a [Hypothesis],
        valid: String,
        reading: PlainConsequence,
    },
    /// A theorem too large to be written out as a statement about runs.
    Unread {
        title: String,
    },
    End {
        module: &'static str,
    },
}

/// What all the pieces of one certificate share.
pub struct Setting {
    target: Target,
    machine: Option<MachineConstructors>,
    /// The parameters, printed: as binders and as arguments, each after a space, and packed in their record.
    binders: String,
    arguments: String,
    packed: String,
}

/// What `Spec` calls the operator that runs a program, and its two sorts.
struct MachineConstructors {
    exec: String,
    controls: String,
    configurations: String,
}

#[derive(Template)]
#[template(path = "coq/machine.v", escape = "none")]
struct CoqMachinePiece<'a> {
    setting: &'a Setting,
    piece: &'a MachinePiece<'a>,
    print: TermPrinter,
}

#[derive(Template)]
#[template(path = "lean/machine.lean", escape = "none")]
struct LeanMachinePiece<'a> {
    setting: &'a Setting,
    piece: &'a MachinePiece<'a>,
    print: TermPrinter,
}

impl Setting {
    pub fn new(standard: &Standard, names: &SpecNames) -> Self {
        let print = TermPrinter::new(names.target);
        Self {
            target: names.target,
            machine: standard.machine.map(|machine| MachineConstructors {
                exec: names.qualified_op(machine.exec),
                controls: names.qualified_sort(machine.controls),
                configurations: names.qualified_sort(machine.configurations),
            }),
            binders: print.arguments(&standard.binders()),
            arguments: print.arguments(&standard.arguments()),
            packed: print.argument(&standard.packed()),
        }
    }

    pub fn render(&self, piece: &MachinePiece) -> String {
        let print = TermPrinter::new(self.target);
        let rendered = match self.target {
            Target::Coq => CoqMachinePiece { setting: self, piece, print }.render(),
            Target::Lean => LeanMachinePiece { setting: self, piece, print }.render(),
        };
        rendered.expect("writing to a string cannot fail").trim().to_owned()
    }
}
