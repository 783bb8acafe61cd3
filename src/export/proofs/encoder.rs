//! Formulas as terms of the graph, in the primitive connectives and `fImp`, so that equal formulas are equal terms.

use rustc_hash::FxHashMap;

use super::graph::{NodeShape, TermGraph, TermId};
use crate::export::names::SpecNames;
use crate::export::term::{Term, TermPrinter};
use crate::kernel::{Formula, Kernel, Kind, Node, Op, Place, Sort, Symbol, deep};
use crate::theory::Theory;

/// The library's type for the symbols of a kind.
pub fn library_type(kind: Kind) -> &'static str {
    match kind {
        Kind::Prop | Kind::Term => "form",
        Kind::Nominal => "nominal",
        Kind::Constant => "name",
        Kind::Variable => "svar",
    }
}

/// A Λ, and a proof that it has Q2 for terms.
#[derive(Clone, Copy)]
pub struct AxiomSet {
    pub members: TermId,
    pub term_scheme: TermId,
}

/// The graph of one certificate, with the names that its terms are written in.
pub struct Encoder<'t> {
    pub theory: &'t Theory,
    pub kernel: &'t Kernel,
    pub names: SpecNames,
    pub graph: TermGraph,
    /// The Λ of the proof that is being built.
    pub(super) axioms: AxiomSet,
    /// Variables in its place, for a proof that steps with any Λ can call.
    pub(super) any_axioms: AxiomSet,
    /// The variable that stands for each parameter of a derived rule.
    parameters: FxHashMap<Symbol, TermId>,
    formulas: FxHashMap<Formula, TermId>,
}

impl<'t> Encoder<'t> {
    pub fn new(theory: &'t Theory, names: SpecNames) -> Self {
        let mut graph = TermGraph::default();
        let sets = graph.word("sorted_set Spec.Sg");
        let members = graph.variable(sets);
        let having_scheme = graph.inline("HasTermScheme Spec.Th", &[members]);
        let any_axioms = AxiomSet { members, term_scheme: graph.variable(having_scheme) };
        let mut encoder = Self {
            theory,
            kernel: &theory.kernel,
            names,
            graph,
            axioms: any_axioms,
            any_axioms,
            parameters: FxHashMap::default(),
            formulas: FxHashMap::default(),
        };
        let signature = &theory.kernel.signature;
        for symbol in signature.symbols() {
            let info = signature.symbol(symbol);
            if info.parameter {
                let variable = encoder.variable_for(info.kind, info.sort);
                encoder.parameters.insert(symbol, variable);
            }
        }
        encoder
    }

    /// The name of a definition of the formula, over the definitions of its parts.
    pub fn declared_formula(&mut self, formula: Formula) -> String {
        let term = self.formula(formula);
        self.declared(term)
    }

    /// The name of a definition of the symbol: as a name if it is one, and otherwise at the type of its kind.
    pub fn declared_name(&mut self, symbol: Symbol) -> String {
        let term = self.name(symbol);
        self.declared(term)
    }

    /// The name of a definition of the symbol, at the type of its kind.
    pub fn declared_symbol(&mut self, symbol: Symbol) -> String {
        let term = self.symbol(symbol);
        self.declared(term)
    }

    /// Makes the term a declaration, and gives its name outside the graph's module.
    pub(super) fn declared(&mut self, term: TermId) -> String {
        self.names.qualified(&self.graph.pin(term))
    }

    /// The parameters of derived rules that the term mentions, in the order that a declaration of it takes them.
    pub fn parameters_in(&self, term: TermId) -> Vec<Symbol> {
        let free = &self.graph[term].free;
        let mentioned = self.parameters.iter().filter(|(_, variable)| free.contains(variable));
        let mut parameters: Vec<Symbol> = mentioned.map(|(&symbol, _)| symbol).collect();
        parameters.sort();
        parameters
    }

    pub fn formula(&mut self, formula: Formula) -> TermId {
        if let Some(&known) = self.formulas.get(&formula) {
            return known;
        }
        let parts: Vec<TermId> = self.kernel.parts(formula).map(|part| deep(|| self.formula(part))).collect();
        let term = self.rebuild(formula, &parts);
        self.formulas.insert(formula, term);
        term
    }

    /// The top of the formula over other parts.
    pub(super) fn rebuild(&mut self, formula: Formula, parts: &[TermId]) -> TermId {
        self.rebuild_renaming(formula, parts, &FxHashMap::default())
    }

    /// Likewise, with another name after an `@` if `renamed` has one.
    pub(super) fn rebuild_renaming(
        &mut self,
        formula: Formula,
        parts: &[TermId],
        renamed: &FxHashMap<Symbol, TermId>,
    ) -> TermId {
        match self.kernel.node(formula) {
            Node::Bot => self.bot(self.kernel.sort(formula)),
            Node::Atom(symbol) => self.atom(symbol),
            // A negation is cheaper to repeat than to name, but a long run of them must be cut.
            Node::Not(a) if self.kernel.as_not(a).is_none() => self.graph.inline("fNeg", parts),
            Node::Not(_) => self.graph.data("fNeg", parts),
            Node::Or(..) => match self.under_negation(parts[0]) {
                Some(antecedent) => self.graph.data("fImp", &[antecedent, parts[1]]),
                None => self.graph.data("fOr", parts),
            },
            Node::App(op) => self.graph.data(&format!("Spec.{}", self.names.function(op)), parts),
            Node::At(j, _) => {
                let sort = self.sort(self.kernel.sort(formula));
                let hole = self.graph.word("_");
                let name = renamed.get(&j).copied().unwrap_or_else(|| self.name(j));
                self.graph.data("@fAt Spec.Sg", &[sort, hole, name, parts[0]])
            }
            Node::Forall(x, _) => {
                let x = self.symbol(x);
                self.graph.data("fAll", &[x, parts[0]])
            }
        }
    }

    /// What the term negates, unless a definition among the statements stands for it.
    fn under_negation(&self, term: TermId) -> Option<TermId> {
        let node = &self.graph[term];
        match &node.shape {
            NodeShape::Apply(head, negated) if **head == *"fNeg" && node.alias.is_none() => Some(negated[0]),
            _ => None,
        }
    }

    pub(super) fn bot(&mut self, sort: Sort) -> TermId {
        let sort = self.sort(sort);
        self.graph.data("@fBot Spec.Sg", &[sort])
    }

    /// The symbol at the type of its kind. That is a variable if it is a parameter.
    pub(super) fn symbol(&mut self, symbol: Symbol) -> TermId {
        if let Some(&variable) = self.parameters.get(&symbol) {
            return variable;
        }
        if let Some(name) = self.names.symbol(symbol) {
            return self.graph.word(&format!("Spec.{name}"));
        }
        if let Some(value) = self.theory.numeral_value(symbol) {
            return self.graph.word(&format!("Spec.numeral {value}"));
        }
        let info = self.kernel.signature.symbol(symbol);
        let sort = self.sort(info.sort);
        let number = self.number(symbol);
        let evident = self.graph.evident();
        match info.kind {
            Kind::Nominal => self.graph.data("@Symbol Spec.Sg (hybrid Spec.Sg)", &[sort, evident, number]),
            Kind::Variable => self.graph.data("@Symbol Spec.Sg (binders Spec.Sg)", &[sort, evident, number]),
            _ => self.graph.data("@fProp Spec.Sg", &[sort, number]),
        }
    }

    /// The nominal or constant, as what may follow an `@`.
    pub(super) fn name(&mut self, symbol: Symbol) -> TermId {
        let term = self.symbol(symbol);
        match self.kind(symbol) {
            Kind::Nominal => self.graph.inline("nNominal", &[term]),
            _ => term,
        }
    }

    /// The symbol as a formula.
    pub(super) fn atom(&mut self, symbol: Symbol) -> TermId {
        let term = self.name(symbol);
        match self.kind(symbol) {
            Kind::Prop | Kind::Term => term,
            Kind::Nominal | Kind::Constant => self.graph.data("fName", &[term]),
            Kind::Variable => self.graph.data("fVar", &[term]),
        }
    }

    /// A formula that stands for a symbol of this kind, at the type of that kind.
    pub(super) fn value(&mut self, kind: Kind, value: Formula) -> TermId {
        match (kind, self.kernel.as_atom(value)) {
            (Kind::Constant, Some(symbol)) => self.name(symbol),
            (Kind::Nominal | Kind::Variable, Some(symbol)) => self.symbol(symbol),
            _ => self.formula(value),
        }
    }

    /// A new variable of the type of this kind.
    pub(super) fn variable_for(&mut self, kind: Kind, sort: Sort) -> TermId {
        let args = [self.graph.word("Spec.Sg"), self.sort(sort)];
        let statement = self.graph.inline(library_type(kind), &args);
        self.graph.variable(statement)
    }

    pub(super) fn kind(&self, symbol: Symbol) -> Kind {
        self.kernel.signature.symbol(symbol).kind
    }

    pub(super) fn sort(&mut self, sort: Sort) -> TermId {
        self.graph.word(&self.names.sort_in_proofs(sort))
    }

    pub(super) fn op(&mut self, op: Op) -> TermId {
        self.graph.word(&self.names.op_in_proofs(op))
    }

    pub(super) fn number(&mut self, symbol: Symbol) -> TermId {
        self.natural(self.names.number(symbol))
    }

    pub(super) fn natural(&mut self, n: usize) -> TermId {
        self.graph.word(&TermPrinter::new(self.names.target).term(&Term::natural(n)))
    }

    pub(super) fn arguments(&mut self, args: &[Formula]) -> TermId {
        let args: Vec<TermId> = args.iter().map(|&arg| self.formula(arg)).collect();
        self.graph.list("aCons", "aNil", &args)
    }

    /// The operator, and its arguments with a hole.
    pub(super) fn place(&mut self, place: &Place) -> [TermId; 2] {
        let after = self.arguments(&place.args[place.index + 1..]);
        let mut with_hole = self.graph.inline("pHere", &[after]);
        for &before in place.args[..place.index].iter().rev() {
            let before = self.formula(before);
            with_hole = self.graph.inline("pThere", &[before, with_hole]);
        }
        [self.op(place.op), with_hole]
    }

    /// The statement that the formula is derivable from the Λ at hand.
    pub(super) fn derivable(&mut self, formula: Formula) -> TermId {
        let formula = self.formula(formula);
        self.derivable_term(formula)
    }

    pub(super) fn derivable_term(&mut self, formula: TermId) -> TermId {
        let args = [self.axioms.members, self.graph.word("_"), formula];
        self.graph.inline("Derivable", &args)
    }

    /// Builds terms for any Λ, and then goes on with the one at hand.
    pub(super) fn for_any_axioms<T>(&mut self, build: impl FnOnce(&mut Self) -> T) -> T {
        let at_hand = std::mem::replace(&mut self.axioms, self.any_axioms);
        let built = build(self);
        self.axioms = at_hand;
        built
    }

    /// The values with which the proof at hand calls one that holds for any Λ.
    pub(super) fn axioms_at_hand(&self) -> FxHashMap<TermId, TermId> {
        let (variables, values) = (self.any_axioms, self.axioms);
        FxHashMap::from_iter([(variables.members, values.members), (variables.term_scheme, values.term_scheme)])
    }
}
