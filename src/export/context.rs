//! The state of one export, and what the sections of a certificate may ask of it.

use rustc_hash::FxHashMap;

use super::Target;
use super::axioms::Chunk;
use super::names::Names;
use super::substitution::GenericFact;
use super::term::{Term, Terms};
use crate::kernel::{Formula, Kernel, Op, RuleId, Sort, Symbol, Theorem};
use crate::theory::Theory;

pub struct Context<'a> {
    pub theory: &'a Theory,
    pub target: Target,
    pub(super) kernel: &'a Kernel,
    pub(super) names: Names,
    pub(super) terms: Terms,
    pub(super) axioms: Chunk,
    /// The variable that stands for each parameter of a derived rule.
    pub(super) parameters: FxHashMap<Symbol, Term>,
    /// The derived rule whose steps are being exported.
    pub(super) scope: Option<RuleId>,
    pub(super) known: Known,
}

/// What has been built already. Formulas share their parts, so every walk over them is memoised.
#[derive(Default)]
pub(super) struct Known {
    pub formulas: FxHashMap<Formula, Term>,
    pub steps: FxHashMap<Theorem, Term>,
    pub terms: FxHashMap<Formula, Term>,
    /// By the symbol sought, or none for any prop, and by the rule whose conditions may be used.
    pub lacks: FxHashMap<(Formula, Option<Symbol>, Option<RuleId>), Term>,
    /// How many steps substitute in each theorem.
    pub citations: FxHashMap<Theorem, u32>,
    pub generic_facts: FxHashMap<Theorem, std::rc::Rc<GenericFact>>,
    /// How many propositional steps have each schema, and its proof once it has one.
    pub schemas: FxHashMap<Vec<Term>, (u32, Option<Term>)>,
    /// The variables that schemas are written over: a sort, then formulas of that sort.
    pub schema_variables: Vec<Term>,
}

impl<'a> Context<'a> {
    pub(super) fn new(theory: &'a Theory, mut names: Names) -> Self {
        let mut context = Self {
            theory,
            target: names.target,
            kernel: &theory.kernel,
            axioms: Chunk::of(&mut names),
            names,
            terms: Terms::default(),
            parameters: FxHashMap::default(),
            scope: None,
            known: Known::default(),
        };
        let signature = &theory.kernel.signature;
        for symbol in signature.symbols().filter(|&symbol| signature.symbol(symbol).parameter) {
            let variable = context.variable_for(signature.symbol(symbol).kind, signature.symbol(symbol).sort);
            context.parameters.insert(symbol, variable);
        }
        context
    }

    /// The constructor of `Spec.Sorts`.
    pub fn sort(&self, sort: Sort) -> String {
        self.names.qualified_sort(sort)
    }

    /// The constructor of `Spec.Ops`.
    pub fn op(&self, op: Op) -> String {
        self.names.qualified_op(op)
    }

    /// The number of a prop, nominal, variable or named constant, within its sort and kind.
    pub fn number(&self, symbol: Symbol) -> usize {
        self.names.number(symbol)
    }

    /// The name of a definition of the formula, over the definitions of its parts.
    pub fn formula(&mut self, formula: Formula) -> String {
        let term = self.formula_term(formula);
        self.terms.pin(term)
    }

    /// The name of a proof that the theorem is derivable from `Spec.Λ`.
    pub fn derivation(&mut self, theorem: Theorem) -> String {
        let term = self.step_term(theorem);
        self.terms.pin(term)
    }

    /// The name of a stated fact, with a suffix such as `_valid`, as it stands in `Spec` or `Proved`.
    pub fn fact_name(&self, fact: usize, suffix: &str) -> String {
        self.names.with_suffix(&self.names.facts[fact], suffix)
    }

    /// Likewise for one of [`Theory::refuted`].
    pub fn refuted_name(&self, refuted: usize, suffix: &str) -> String {
        self.names.with_suffix(&self.names.refuted[refuted], suffix)
    }

    /// The statement of the axiom at this position of [`Kernel::axioms`].
    pub fn axiom(&self, position: usize) -> String {
        format!("Spec.{}", self.names.axioms[position])
    }

    /// The text, made safe to stand inside a comment.
    pub fn comment(&self, text: &str) -> String {
        self.target.comment(text)
    }
}
