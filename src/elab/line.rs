//! The lines of a proof.
//!
//! The kernel knows no hypotheses. A step `A` that rests on them is *local*, and is kept as `H -> A`, where `H` is
//! their conjunction.

use smallvec::SmallVec;

use crate::kernel::{Formula, Kernel, Theorem};
use crate::source::Span;
use crate::syntax::tree::{Expr, ExprTree, WrittenStatement};

/// The formula that a step or a whole proof claims, and where it is written.
#[derive(Clone, Copy)]
pub struct Claimed {
    pub formula: Formula,
    pub expr: Expr,
    pub span: Span,
}

impl Claimed {
    /// The statement's conclusion, which has been read as this formula.
    pub fn new(formula: Formula, statement: &WrittenStatement, tree: &ExprTree) -> Self {
        Self { formula, expr: statement.conclusion, span: tree.span(statement.conclusion) }
    }
}

/// A checked step, or a fact that is cited like one.
#[derive(Clone, Copy)]
pub struct Line {
    /// As written.
    pub formula: Formula,
    pub theorem: Theorem,
    pub is_local: bool,
    /// Where its formula stands, if in this proof.
    pub span: Option<Span>,
}

#[derive(Clone, Copy)]
pub struct Cited {
    pub line: Line,
    /// Where it is cited.
    pub span: Span,
    pub is_fact: bool,
}

pub type Citations = SmallVec<[Cited; 4]>;

/// Formulas that are assumed at one world.
#[derive(Default)]
pub struct Hypotheses {
    pub each: Vec<Formula>,
    /// `h1 /\ ... /\ hn`, unless there are none.
    pub conjunction: Option<Formula>,
}

impl Hypotheses {
    pub fn new(kernel: &mut Kernel, each: Vec<Formula>) -> Self {
        let conjunction = each.iter().copied().reduce(|all, next| kernel.and(all, next));
        Self { each, conjunction }
    }

    /// What the local ones among the cited steps say.
    pub fn among(kernel: &mut Kernel, cited: &[Cited]) -> Self {
        let local = cited.iter().filter(|cited| cited.line.is_local);
        Self::new(kernel, local.map(|cited| cited.line.formula).collect())
    }

    /// `h1 /\ ... /\ hn -> conclusion`, or the conclusion if there are none.
    pub fn imply(&self, kernel: &mut Kernel, conclusion: Formula) -> Formula {
        self.conjunction.map_or(conclusion, |all| kernel.implies(all, conclusion))
    }
}
