//! What the parser produces.

use smallvec::SmallVec;

use super::{Associativity, Name};
use crate::diagnostic::Span;
use crate::kernel::{Kind, Logic};

#[derive(Clone, Copy, Debug)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

/// A formula as written: an index into the current [`Tree`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Expr(u32);

impl Expr {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Connective {
    And,
    Or,
    Implies,
    Iff,
}

#[derive(Clone, Copy, Debug)]
pub enum Form {
    Top,
    Bot,
    Not(Expr),
    Binary(Connective, Expr, Expr),
    At(Ident, Expr),
    Forall(Ident, Expr),
    Exists(Ident, Expr),
    /// The text of `first` again, this many bytes further on.
    Repeat {
        first: Expr,
        shift: u32,
    },
    /// A bare name, a call or a use of notation, whose head is then the pattern's key.
    Apply {
        head: Ident,
        dual: bool,
        args: Arguments,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Arguments {
    start: u32,
    end: u32,
}

impl Arguments {
    pub fn is_empty(self) -> bool {
        self.start == self.end
    }
}

/// The formulas of one declaration, or of a stretch of a long proof.
#[derive(Default)]
pub struct Tree {
    nodes: Vec<(Form, Span)>,
    args: Vec<Expr>,
    generation: u32,
}

impl Tree {
    pub fn form(&self, expr: Expr) -> Form {
        self.nodes[expr.index()].0
    }

    pub fn span(&self, expr: Expr) -> Span {
        self.nodes[expr.index()].1
    }

    pub fn args(&self, args: Arguments) -> &[Expr] {
        &self.args[args.start as usize..args.end as usize]
    }

    pub fn occurrence(&self, mut expr: Expr, mut shift: u32) -> Occurrence<'_> {
        while let Form::Repeat { first, shift: further } = self.form(expr) {
            (expr, shift) = (first, shift + further);
        }
        Occurrence { tree: self, expr, shift }
    }

    /// It changes whenever the tree starts anew.
    pub fn generation(&self) -> u32 {
        self.generation
    }

    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    #[inline]
    pub(super) fn push(&mut self, form: Form, span: Span) -> Expr {
        self.nodes.push((form, span));
        Expr(self.nodes.len() as u32 - 1)
    }

    pub(super) fn push_args(&mut self, args: &[Expr]) -> Arguments {
        let start = self.args.len() as u32;
        self.args.extend_from_slice(args);
        Arguments { start, end: self.args.len() as u32 }
    }

    pub(super) fn clear(&mut self) {
        self.nodes.clear();
        self.args.clear();
        self.generation += 1;
    }
}

/// A subformula at its own place in the text, even where the tree has it only as a repeat.
#[derive(Clone, Copy)]
pub struct Occurrence<'a> {
    tree: &'a Tree,
    pub expr: Expr,
    /// How far it stands after `expr`'s own text.
    pub shift: u32,
}

impl Occurrence<'_> {
    pub fn form(self) -> Form {
        self.tree.form(self.expr)
    }

    pub fn span(self) -> Span {
        self.tree.span(self.expr).shifted(self.shift)
    }

    pub fn children(self) -> Vec<Self> {
        let children = match self.form() {
            Form::Top | Form::Bot | Form::Repeat { .. } => &[][..],
            Form::Not(a) | Form::At(_, a) | Form::Forall(_, a) | Form::Exists(_, a) => &[a],
            Form::Binary(_, a, b) => &[a, b],
            Form::Apply { args, .. } => self.tree.args(args),
        };
        children.iter().map(|&child| self.tree.occurrence(child, self.shift)).collect()
    }
}

/// `h1, h2 |-[S] conclusion`
pub struct Statement {
    pub hypotheses: Vec<Expr>,
    pub sort: Option<Ident>,
    pub conclusion: Expr,
}

/// `by rule 1, 2 invariant I`
pub struct Justification {
    pub rule: Ident,
    pub citations: SmallVec<[Ident; 4]>,
    pub invariants: Vec<Expr>,
    pub line: u32,
}

pub struct Step {
    pub statement: Statement,
    pub by: Justification,
}

pub enum Proof {
    OneStep(Justification),
    /// The steps follow, from [`super::Parser::step`].
    Steps,
}

/// `(term a, b : S)`
pub struct Parameters {
    pub kind: Kind,
    pub names: Vec<Ident>,
    pub sort: Ident,
}

pub struct RuleHead {
    pub parameters: Vec<Parameters>,
    /// Pairs of a symbol and what it is fresh in.
    pub fresh: Vec<(Ident, Ident)>,
    pub premises: Vec<(Ident, Statement)>,
    pub conclusion: Statement,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OpKind {
    Modal,
    Functional,
    Injection,
}

pub enum Import {
    BuiltIn(Ident),
    File(String, Span),
}

pub enum Item {
    Logic(Logic),
    Import(Import),
    Sorts(Vec<Ident>),
    Ops { kind: OpKind, names: Vec<Ident>, args: Vec<Ident>, result: Ident },
    Symbols { kind: Kind, distinct: bool, names: Vec<Ident>, sort: Ident },
    Numerals(Ident),
    Abbreviation { name: Ident, parameters: Vec<Parameters>, sort: Option<Ident>, body: Expr },
    Notation { target: Ident, pattern: String, span: Span, associativity: Associativity, level: Option<u32> },
    Budget(u64),
    Consistent,
    Inconsistent,
    Axiom(Ident, Statement),
    Refute(Ident, Statement),
    Theorem(Ident, Statement, Proof),
    Rule(Ident, RuleHead, Proof),
}

pub struct Declaration {
    pub item: Item,
    pub private: bool,
    /// Its first word.
    pub span: Span,
    pub line: u32,
}
