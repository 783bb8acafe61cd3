//! What the templates `machine.v` and `machine.lean` print.

use askama::Template;

use super::arithmetic::Method;
use super::phrases::Text;
use super::standard::{OpRow, SortRow, Standard};
use super::terms::Part;
use super::validity::{Consequence, Sufficient};
use crate::export::{Context, Target};

pub enum Piece<'a> {
    /// Opens `Standard`.
    Frame {
        fields: Vec<(Text, Text)>,
        sorts: Vec<SortRow>,
        ops: Vec<OpRow>,
    },
    /// An obligation as a statement about numbers.
    Obligation {
        name: &'a str,
        line: usize,
        reading: &'a Sufficient,
        method: Method,
    },
    /// A built-in axiom or an obligation is valid on the frame.
    Valid {
        name: String,
        formula: String,
        proof: Text,
        link: Text,
    },
    /// Opens `Programs`.
    Programs {
        identifiers: Vec<(Text, Text)>,
    },
    Part(&'a Part),
    /// A user's axiom is valid on the frame, if its plain statement holds.
    Assumed {
        lemma: Text,
        name: &'a Text,
        formula: String,
        reading: &'a Sufficient,
        proof: Text,
    },
    Validates {
        hypotheses: &'a [(Text, Text)],
        listed: String,
        separations: Vec<(String, Text)>,
    },
    Consistent {
        witnesses: Vec<String>,
    },
    Runs {
        name: Text,
        title: String,
        hypotheses: &'a [(Text, Text)],
        valid: String,
        reading: Consequence,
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
    /// The constructors of the operator `exec` and of its two sorts, if there is a machine.
    machine: Option<[String; 3]>,
    /// The parameters: as binders, as arguments, and packed in their record.
    binders: Vec<Text>,
    arguments: Vec<Text>,
    packed: String,
}

#[derive(Template)]
#[template(path = "coq/machine.v", escape = "none")]
struct Coq<'a> {
    setting: &'a Setting,
    piece: &'a Piece<'a>,
}

#[derive(Template)]
#[template(path = "lean/machine.lean", escape = "none")]
struct Lean<'a> {
    setting: &'a Setting,
    piece: &'a Piece<'a>,
}

impl Setting {
    pub fn new(standard: &Standard, cx: &Context) -> Self {
        let machine = standard
            .machine
            .map(|machine| [cx.op(machine.exec), cx.sort(machine.controls), cx.sort(machine.configurations)]);
        let (binders, arguments, packed) = (standard.binders(), standard.arguments(), standard.packed().argument());
        Self { target: cx.target, machine, binders, arguments, packed }
    }

    pub fn render(&self, piece: &Piece) -> String {
        let rendered = match self.target {
            Target::Coq => Coq { setting: self, piece }.render(),
            Target::Lean => Lean { setting: self, piece }.render(),
        };
        rendered.expect("writing to a string cannot fail").trim().to_owned()
    }
}
