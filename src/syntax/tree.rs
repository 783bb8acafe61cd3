//! What the parser produces.

use smallvec::SmallVec;

use super::{Associativity, Name};
use crate::kernel::{Kind, Logic};
use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub struct Ident {
    pub name: Name,
    pub span: Span,
}

impl Ident {
    pub fn shifted(self, bytes: u32) -> Self {
        Self { span: self.span.shifted(bytes), ..self }
    }
}

/// A formula as written: an index into the current [`ExprTree`].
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
pub enum ExprForm {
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
        args: ArgumentList,
    },
}

#[derive(Clone, Copy, Debug, Default)]
pub struct ArgumentList {
    start: u32,
    end: u32,
}

impl ArgumentList {
    pub fn is_empty(self) -> bool {
        self.start == self.end
    }
}

/// The formulas of one declaration, or of a stretch of a long proof.
#[derive(Default)]
pub struct ExprTree {
    nodes: Vec<(ExprForm, Span)>,
    args: Vec<Expr>,
    generation: u32,
}

impl ExprTree {
    pub fn form(&self, expr: Expr) -> ExprForm {
        self.nodes[expr.index()].0
    }

    pub fn span(&self, expr: Expr) -> Span {
        self.nodes[expr.index()].1
    }

    pub fn args(&self, args: ArgumentList) -> &[Expr] {
        &self.args[args.start as usize..args.end as usize]
    }

    pub fn occurrence(&self, mut expr: Expr, mut shift: u32) -> Occurrence<'_> {
        while let ExprForm::Repeat { first, shift: further } = self.form(expr) {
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

    /// Each after its parts.
    pub(super) fn nodes(&self) -> impl Iterator<Item = (ExprForm, Span)> {
        self.nodes.iter().copied()
    }

    #[inline]
    pub(super) fn push(&mut self, form: ExprForm, span: Span) -> Expr {
        self.nodes.push((form, span));
        Expr(self.nodes.len() as u32 - 1)
    }

    pub(super) fn push_args(&mut self, args: &[Expr]) -> ArgumentList {
        let start = self.args.len() as u32;
        self.args.extend_from_slice(args);
        ArgumentList { start, end: self.args.len() as u32 }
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
    tree: &'a ExprTree,
    pub expr: Expr,
    /// How far it stands after `expr`'s own text.
    pub shift: u32,
}

impl Occurrence<'_> {
    pub fn form(self) -> ExprForm {
        self.tree.form(self.expr)
    }

    pub fn span(self) -> Span {
        self.tree.span(self.expr).shifted(self.shift)
    }

    pub fn children(self) -> Vec<Self> {
        let children = match self.form() {
            ExprForm::Top | ExprForm::Bot | ExprForm::Repeat { .. } => &[][..],
            ExprForm::Not(a) | ExprForm::At(_, a) | ExprForm::Forall(_, a) | ExprForm::Exists(_, a) => &[a],
            ExprForm::Binary(_, a, b) => &[a, b],
            ExprForm::Apply { args, .. } => self.tree.args(args),
        };
        children.iter().map(|&child| self.tree.occurrence(child, self.shift)).collect()
    }
}

/// `h1, h2 |-[S] conclusion`
pub struct WrittenStatement {
    pub hypotheses: Vec<Expr>,
    pub sort: Option<Ident>,
    pub conclusion: Expr,
    /// Where a sort could be given. An abbreviation's body and an invariant have no such place.
    pub sort_slot: Option<SortSlot>,
}

impl WrittenStatement {
    /// A formula that is not written as a statement, but is read like one.
    pub fn of(conclusion: Expr, sort: Option<Ident>) -> Self {
        Self { hypotheses: Vec::new(), sort, conclusion, sort_slot: None }
    }
}

#[derive(Clone, Copy)]
pub enum SortSlot {
    AfterTurnstile(u32),
    /// There is no `|-` yet.
    BeforeFormula(u32),
}

/// `by rule 1, 2 invariant I`
pub struct ByClause {
    pub rule: Ident,
    pub citations: SmallVec<[Ident; 4]>,
    pub invariants: Vec<Expr>,
    pub line: u32,
}

pub struct ProofStep {
    pub label: Ident,
    pub statement: WrittenStatement,
    pub by: ByClause,
}

pub enum WrittenProof {
    OneStep(ByClause),
    /// The steps follow, from [`super::Parser::step`].
    Steps,
}

/// `(term a, b : S)`
pub struct Parameters {
    pub kind: Kind,
    pub names: Vec<Ident>,
    pub sort: Ident,
}

/// `(fresh symbol in within)`
#[derive(Clone, Copy)]
pub struct FreshIn {
    pub symbol: Ident,
    pub within: Ident,
}

/// `premise label : statement`
pub struct LabelledPremise {
    pub label: Ident,
    pub statement: WrittenStatement,
}

pub struct RuleHead {
    pub parameters: Vec<Parameters>,
    pub fresh: Vec<FreshIn>,
    pub premises: Vec<LabelledPremise>,
    pub conclusion: WrittenStatement,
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

/// `notation target "pattern" left 80`
pub struct NotationClause {
    pub target: Ident,
    pub pattern: String,
    /// Of the pattern, with its quotes.
    pub span: Span,
    pub associativity: Associativity,
    pub level: Option<u32>,
}

pub enum Item {
    Logic(Logic, Span),
    Import(Import),
    Sorts(Vec<Ident>),
    Ops { kind: OpKind, names: Vec<Ident>, args: Vec<Ident>, result: Ident },
    Symbols { kind: Kind, distinct: bool, names: Vec<Ident>, sort: Ident },
    Numerals(Ident),
    Abbreviation { name: Ident, parameters: Vec<Parameters>, body: WrittenStatement },
    Notation(NotationClause),
    Budget(u64),
    Consistent,
    Inconsistent,
    Axiom(Ident, WrittenStatement),
    Refute(Ident, WrittenStatement),
    Theorem(Ident, WrittenStatement, WrittenProof),
    Rule(Ident, RuleHead, WrittenProof),
}

impl Item {
    /// The sorts that it names outside its statements, without declaring them.
    pub fn sorts_used(&self) -> Vec<Ident> {
        match self {
            Item::Ops { args, result, .. } => args.iter().chain([result]).copied().collect(),
            Item::Symbols { sort, .. } | Item::Numerals(sort) => vec![*sort],
            Item::Abbreviation { parameters, .. } | Item::Rule(_, RuleHead { parameters, .. }, _) => {
                parameters.iter().map(|group| group.sort).collect()
            }
            _ => Vec::new(),
        }
    }
}

pub struct ParsedDeclaration {
    pub item: Item,
    pub private: bool,
    /// Its first word.
    pub span: Span,
    pub line: u32,
}
