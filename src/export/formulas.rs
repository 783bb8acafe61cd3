//! Formulas as terms, in the primitive connectives and `fImp`, so that equal formulas are equal terms.

use super::Context;
use super::names::natural;
use super::term::{Shape, Term};
use crate::kernel::{Formula, Kernel, Kind, Node, Place, Sort, Symbol, deep};

/// The library's type for the symbols of a kind.
pub(super) fn type_of(kind: Kind) -> &'static str {
    match kind {
        Kind::Prop | Kind::Term => "form",
        Kind::Nominal => "nominal",
        Kind::Constant => "name",
        Kind::Variable => "svar",
    }
}

/// Whether the formula, as a tree, has at most `limit` nodes that count. Nothing below one that
/// does not count is looked at.
pub(super) fn is_small(kernel: &Kernel, formula: Formula, limit: usize, counts: impl Fn(Formula) -> bool) -> bool {
    let (mut pending, mut size) = (vec![formula], 0);
    while let Some(next) = pending.pop().filter(|_| size <= limit) {
        if counts(next) {
            size += 1;
            pending.extend(kernel.parts(next));
        }
    }
    size <= limit
}

impl Context<'_> {
    pub(super) fn formula_term(&mut self, formula: Formula) -> Term {
        if let Some(&known) = self.known.formulas.get(&formula) {
            return known;
        }
        let parts: Vec<Term> = self.kernel.parts(formula).map(|part| deep(|| self.formula_term(part))).collect();
        let term = self.rebuild(formula, &parts, Self::name_term);
        self.known.formulas.insert(formula, term);
        term
    }

    /// The top of the formula over other parts, with `name` giving what follows an `@`.
    pub(super) fn rebuild(
        &mut self,
        formula: Formula,
        parts: &[Term],
        name: impl FnOnce(&mut Self, Symbol) -> Term,
    ) -> Term {
        match self.kernel.node(formula) {
            Node::Bot => self.bot_term(self.kernel.sort(formula)),
            Node::Atom(symbol) => self.atom_term(symbol),
            // A negation is cheaper to repeat than to name, but a long run of them must be cut.
            Node::Not(a) if self.kernel.as_not(a).is_none() => self.terms.inline("fNeg", parts),
            Node::Not(_) => self.terms.data("fNeg", parts),
            Node::Or(..) => match &self.terms[parts[0]].shape {
                Shape::Apply(head, negated) if **head == *"fNeg" && self.terms[parts[0]].alias.is_none() => {
                    self.terms.data("fImp", &[negated[0], parts[1]])
                }
                _ => self.terms.data("fOr", parts),
            },
            Node::App(op) => self.terms.data(&format!("Spec.{}", self.names.functions[op.index()]), parts),
            Node::At(j, _) => {
                let args = [self.sort_term(self.kernel.sort(formula)), self.terms.word("_"), name(self, j), parts[0]];
                self.terms.data("@fAt Spec.Sg", &args)
            }
            Node::Forall(x, _) => {
                let x = self.symbol_term(x);
                self.terms.data("fAll", &[x, parts[0]])
            }
        }
    }

    pub(super) fn bot_term(&mut self, sort: Sort) -> Term {
        let sort = self.sort_term(sort);
        self.terms.data("@fBot Spec.Sg", &[sort])
    }

    /// The symbol at the type of its kind.
    pub(super) fn symbol_term(&mut self, symbol: Symbol) -> Term {
        if let Some(&variable) = self.parameters.get(&symbol) {
            return variable;
        } else if let Some(name) = self.names.symbols.get(&symbol) {
            return self.terms.word(&format!("Spec.{name}"));
        } else if let Some(value) = self.theory.numeral_value(symbol) {
            return self.terms.word(&format!("Spec.numeral {value}"));
        }
        let info = self.kernel.signature.symbol(symbol);
        let (sort, number, evident) = (self.sort_term(info.sort), self.number_term(symbol), self.terms.evident());
        match info.kind {
            Kind::Nominal => self.terms.data("@Symbol Spec.Sg (hybrid Spec.Sg)", &[sort, evident, number]),
            Kind::Variable => self.terms.data("@Symbol Spec.Sg (binders Spec.Sg)", &[sort, evident, number]),
            _ => self.terms.data("@fProp Spec.Sg", &[sort, number]),
        }
    }

    /// The nominal or constant, as what may follow an `@`.
    pub(super) fn name_term(&mut self, symbol: Symbol) -> Term {
        let term = self.symbol_term(symbol);
        match self.kernel.signature.symbol(symbol).kind {
            Kind::Nominal => self.terms.inline("nNominal", &[term]),
            _ => term,
        }
    }

    /// The symbol as a formula.
    pub(super) fn atom_term(&mut self, symbol: Symbol) -> Term {
        let term = self.name_term(symbol);
        match self.kernel.signature.symbol(symbol).kind {
            Kind::Prop | Kind::Term => term,
            Kind::Nominal | Kind::Constant => self.terms.data("fName", &[term]),
            Kind::Variable => self.terms.data("fVar", &[term]),
        }
    }

    /// A formula that stands for a symbol of this kind, at the type of that kind.
    pub(super) fn value_term(&mut self, kind: Kind, value: Formula) -> Term {
        match (kind, self.kernel.as_atom(value)) {
            (Kind::Constant, Some(symbol)) => self.name_term(symbol),
            (Kind::Nominal | Kind::Variable, Some(symbol)) => self.symbol_term(symbol),
            _ => self.formula_term(value),
        }
    }

    /// A new variable of the type of this kind.
    pub(super) fn variable_for(&mut self, kind: Kind, sort: Sort) -> Term {
        let args = [self.terms.word("Spec.Sg"), self.sort_term(sort)];
        let statement = self.terms.inline(type_of(kind), &args);
        self.terms.variable(statement)
    }

    pub(super) fn sort_term(&mut self, sort: Sort) -> Term {
        self.terms.word(&self.names.qualified_sort(sort))
    }

    pub(super) fn number_term(&mut self, symbol: Symbol) -> Term {
        self.natural_term(self.number(symbol))
    }

    pub(super) fn natural_term(&mut self, n: usize) -> Term {
        let text = natural(n);
        self.terms.word(text.strip_prefix('(').and_then(|text| text.strip_suffix(')')).unwrap_or(&text))
    }

    pub(super) fn args_term(&mut self, args: &[Formula]) -> Term {
        let args: Vec<Term> = args.iter().map(|&arg| self.formula_term(arg)).collect();
        self.list("aCons", "aNil", &args)
    }

    pub(super) fn list(&mut self, cons: &str, nil: &str, items: &[Term]) -> Term {
        let nil = self.terms.word(nil);
        items.iter().rev().fold(nil, |rest, &item| self.terms.inline(cons, &[item, rest]))
    }

    /// The operator, and its arguments with a hole.
    pub(super) fn place_terms(&mut self, place: &Place) -> [Term; 2] {
        let after = self.args_term(&place.args[place.index + 1..]);
        let here = self.terms.inline("pHere", &[after]);
        let hole = place.args[..place.index].iter().rev().fold(here, |rest, &arg| {
            let arg = self.formula_term(arg);
            self.terms.inline("pThere", &[arg, rest])
        });
        [self.terms.word(&self.op(place.op)), hole]
    }

    /// The statement that the formula is derivable.
    pub(super) fn derivable(&mut self, formula: Formula) -> Term {
        let formula = self.formula_term(formula);
        self.derivable_term(formula)
    }

    pub(super) fn derivable_term(&mut self, formula: Term) -> Term {
        self.terms.inline("Derivable Spec.Λ _", &[formula])
    }
}
