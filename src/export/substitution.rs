//! Proofs that one formula becomes another by a substitution, with one lemma for each node.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Context;
use super::arguments::BECOMES;
use super::formulas::is_small;
use super::term::Term;
use crate::kernel::{Formula, Kind, Logic, Node, Substitution, Symbol, Theorem, deep};

/// The largest tree that a kernel is left to compare with an instance of it.
pub(super) const COMPARED_NODES: usize = 300;

/// A formula, or a symbol that the kernel may never have made a formula of.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Value {
    Formula(Formula),
    Symbol(Symbol),
}

impl Value {
    /// What the substitution makes of the symbol.
    pub fn of(symbol: Symbol, by: &Substitution) -> Self {
        by.get(symbol).map_or(Value::Symbol(symbol), Value::Formula)
    }

    pub fn term(self, context: &mut Context) -> Term {
        match self {
            Value::Formula(formula) => context.formula_term(formula),
            Value::Symbol(symbol) => context.atom_term(symbol),
        }
    }

    pub fn lacks(self, context: &mut Context, sought: Symbol) -> Term {
        match self {
            Value::Formula(formula) => context.lacks(formula, Some(sought)),
            Value::Symbol(symbol) => context.atom_lacks(symbol, Some(sought)),
        }
    }

    pub fn is_term(self, context: &mut Context) -> Term {
        match self {
            Value::Formula(formula) => context.is_term(formula),
            Value::Symbol(symbol) => context.atom_is_term(symbol),
        }
    }
}

/// What a substitution must show of the value of a symbol.
#[derive(Clone, Copy)]
enum Need {
    Term(Symbol),
    NotCaptured { symbol: Symbol, binder: Symbol },
}

/// A theorem with a variable for each of its symbols. Citing it is then just an application.
pub(super) struct GenericFact {
    proof: Term,
    variables: Vec<(Symbol, Term)>,
    hypotheses: Vec<(Term, Need)>,
}

/// One uniform substitution, on its way through a formula.
struct Uniform<'a> {
    values: FxHashMap<Symbol, Term>,
    /// The formulas behind the values. Without them, every need becomes a hypothesis.
    by: Option<&'a Substitution>,
    hypotheses: Vec<(Term, Need)>,
    /// The innermost binder of each scope, and the scope around it.
    scopes: FxHashMap<Term, (Symbol, Term)>,
    /// The result and the proof, for each formula and scope.
    done: FxHashMap<(Formula, Term), (Term, Term)>,
}

impl<'a> Uniform<'a> {
    fn new(values: &[(Symbol, Term)], by: Option<&'a Substitution>) -> Self {
        let values = values.iter().copied().collect();
        Self { values, by, hypotheses: Vec::new(), scopes: FxHashMap::default(), done: FxHashMap::default() }
    }

    /// From the inside out, each with the scope that it opens.
    fn binders(&self, scope: Term) -> Vec<(Symbol, Term)> {
        let scopes = std::iter::successors(Some(scope), |scope| Some(self.scopes.get(scope)?.1));
        scopes.filter_map(|scope| Some((self.scopes.get(&scope)?.0, scope))).collect()
    }
}

impl Context<'_> {
    /// The rule Subst.
    pub(super) fn substituted(&mut self, premise: Theorem, by: &Substitution, conclusion: Formula) -> Term {
        let (kernel, formula) = (self.kernel, self.kernel.statement(premise));
        let is_popular = self.known.citations.get(&premise).is_some_and(|&count| count > 1);
        if is_popular && is_small(kernel, formula, COMPARED_NODES, |_| true) {
            let fact = self.generic_fact(premise);
            let mut values = FxHashMap::default();
            for &(symbol, variable) in &fact.variables {
                values.insert(variable, self.replacing(symbol, by.get(symbol)));
            }
            for &(hypothesis, need) in &fact.hypotheses {
                values.insert(hypothesis, self.need_proof(need, by));
            }
            let statement = self.derivable(conclusion);
            return self.terms.call(fact.proof, &values, Some(statement));
        }
        let is_changed = |&&(symbol, value): &&(Symbol, Formula)| {
            kernel.as_atom(value) != Some(symbol) && kernel.occurs(symbol, formula)
        };
        let changed = by.pairs().iter().filter(is_changed);
        let values: Vec<_> = changed.map(|&(symbol, value)| (symbol, self.replacing(symbol, Some(value)))).collect();
        self.substitute(premise, &values, &mut Uniform::new(&values, Some(by)))
    }

    /// The kind of term that a substitution puts for the symbol: a name or a formula.
    fn replacement_kind(&self, symbol: Symbol) -> Kind {
        if self.kernel.signature.symbol(symbol).kind.is_name() { Kind::Constant } else { Kind::Prop }
    }

    fn replacing(&mut self, symbol: Symbol, value: Option<Formula>) -> Term {
        match (self.replacement_kind(symbol), value) {
            (kind, Some(value)) => self.value_term(kind, value),
            (Kind::Constant, None) => self.name_term(symbol),
            (_, None) => self.atom_term(symbol),
        }
    }

    fn generic_fact(&mut self, theorem: Theorem) -> Rc<GenericFact> {
        if let Some(known) = self.known.generic_facts.get(&theorem) {
            return known.clone();
        }
        let (kernel, formula) = (self.kernel, self.kernel.statement(theorem));
        let (mut pending, mut seen, mut variables) = (vec![formula], FxHashSet::default(), Vec::new());
        while let Some(next) = pending.pop() {
            pending.extend(kernel.parts(next));
            if let Node::Atom(symbol) | Node::At(symbol, _) = kernel.node(next)
                && let info = kernel.signature.symbol(symbol)
                && info.kind != Kind::Constant
                && seen.insert(symbol)
                && kernel.occurs(symbol, formula)
            {
                variables.push((symbol, self.variable_for(self.replacement_kind(symbol), info.sort)));
            }
        }
        let mut uniform = Uniform::new(&variables, None);
        let proof = self.substitute(theorem, &variables, &mut uniform);
        let fact = Rc::new(GenericFact { proof, variables, hypotheses: uniform.hypotheses });
        self.known.generic_facts.insert(theorem, fact.clone());
        fact
    }

    fn substitute(&mut self, premise: Theorem, values: &[(Symbol, Term)], uniform: &mut Uniform) -> Term {
        let mut sends = self.terms.word("send_nothing Spec.Th");
        for &(symbol, value) in values {
            let (head, args) = match self.kernel.signature.symbol(symbol).kind {
                Kind::Prop => ("send_prop", vec![self.number_term(symbol), value, sends]),
                Kind::Variable => {
                    let is_term = self.meet(Need::Term(symbol), uniform);
                    ("send_variable", vec![self.symbol_term(symbol), value, sends, is_term])
                }
                _ => ("send_nominal", vec![self.symbol_term(symbol), value, sends]),
            };
            sends = self.terms.data(head, &args);
        }
        let (formula, outermost) = (self.kernel.statement(premise), self.terms.word("sNil"));
        let substitution = self.terms.inline("sends", &[sends]);
        let (result, becomes) = self.uniformly(formula, substitution, outermost, uniform);
        let (formula, premise, statement) =
            (self.formula_term(formula), self.step_term(premise), self.derivable_term(result));
        if self.kernel.signature.logic() == Logic::Binders {
            return self.terms.proof("step_SubstTerms", &[sends, formula, result, becomes, premise], statement);
        }
        let no_binders = self.terms.evident();
        self.terms.proof("step_Subst", &[sends, formula, result, no_binders, becomes, premise], statement)
    }

    /// What the formula becomes, and the proof of that.
    fn uniformly(&mut self, formula: Formula, substitution: Term, scope: Term, uniform: &mut Uniform) -> (Term, Term) {
        if let Some(&done) = uniform.done.get(&(formula, scope)) {
            return done;
        }
        let (node, mut inner) = (self.kernel.node(formula), scope);
        if let Node::Forall(x, _) = node {
            let binder = self.symbol_term(x);
            inner = self.terms.data("sCons", &[binder, scope]);
            uniform.scopes.insert(inner, (x, scope));
        }
        let parts = self.kernel.parts(formula).map(|part| deep(|| self.uniformly(part, substitution, inner, uniform)));
        let (results, proofs): (Vec<Term>, Vec<Term>) = parts.unzip();
        let is_free = |symbol: &Symbol| uniform.binders(scope).iter().all(|binder| binder.0 != *symbol);
        let replaced = self.kernel.as_atom(formula).filter(is_free).and_then(|x| Some((x, *uniform.values.get(&x)?)));
        let result = match replaced {
            Some((symbol, name)) if self.replacement_kind(symbol) == Kind::Constant => {
                self.terms.data("fName", &[name])
            }
            Some((_, value)) => value,
            None => self.rebuild(formula, &results, |context, j| {
                uniform.values.get(&j).copied().unwrap_or_else(|| context.name_term(j))
            }),
        };
        let (replacement, before) =
            (self.terms.inline("uniformly", &[substitution, scope]), self.formula_term(formula));
        let statement = self.terms.inline("Becomes", &[replacement, before, result]);
        let proof = match (node, replaced) {
            (_, Some((symbol, value))) if self.replacement_kind(symbol) == Kind::Prop => {
                let args = [self.terms.evident(), self.avoids(symbol, value, scope, uniform)];
                self.terms.proof("uniformly_value", &args, statement)
            }
            (Node::Bot | Node::Atom(_), _) => self.by_computation("becomes_leaf", statement),
            (Node::Forall(..), _) => self.terms.proof("uniformly_all", &proofs, statement),
            _ => self.becomes(node, &proofs, statement),
        };
        uniform.done.insert((formula, scope), (result, proof));
        (result, proof)
    }

    /// That no binder of the scope captures a variable of the symbol's value.
    fn avoids(&mut self, symbol: Symbol, value: Term, scope: Term, uniform: &mut Uniform) -> Term {
        let mut proof = self.terms.word("avoids_nil");
        for (binder, scope) in uniform.binders(scope).into_iter().rev() {
            let lacks = self.meet(Need::NotCaptured { symbol, binder }, uniform);
            let statement = self.terms.inline("Avoids", &[scope, value]);
            proof = self.terms.proof("avoids_cons", &[lacks, proof], statement);
        }
        proof
    }

    fn meet(&mut self, need: Need, uniform: &mut Uniform) -> Term {
        if let Some(by) = uniform.by {
            return self.need_proof(need, by);
        }
        let statement = match need {
            Need::Term(symbol) => self.being_term(uniform.values[&symbol]),
            Need::NotCaptured { symbol, binder } => self.lacking(uniform.values[&symbol], Some(binder)),
        };
        let hypothesis = self.terms.hypothesis(statement);
        uniform.hypotheses.push((hypothesis, need));
        hypothesis
    }

    fn need_proof(&mut self, need: Need, by: &Substitution) -> Term {
        match need {
            Need::Term(symbol) => Value::of(symbol, by).is_term(self),
            Need::NotCaptured { symbol, binder } => Value::of(symbol, by).lacks(self, binder),
        }
    }

    /// The step through a connective that every replacement passes alike.
    pub(super) fn becomes(&mut self, node: Node, parts: &[Term], statement: Term) -> Term {
        match node {
            Node::Not(_) => self.terms.proof("becomes_neg", parts, statement),
            Node::Or(..) => self.terms.proof("becomes_or", parts, statement),
            Node::At(..) => {
                let name = self.terms.evident();
                self.terms.proof("becomes_at", &[name, parts[0]], statement)
            }
            _ => self.by_arguments(&BECOMES, &[], parts, statement),
        }
    }

    /// That `after` is `before[value/x]`, and that nothing is captured.
    pub(super) fn one_variable(&mut self, x: Symbol, value: Value, before: Formula, after: Formula) -> Term {
        self.one_variable_in(x, value, (before, after), &mut FxHashMap::default())
    }

    fn one_variable_in(
        &mut self,
        x: Symbol,
        value: Value,
        (before, after): (Formula, Formula),
        done: &mut FxHashMap<Formula, Term>,
    ) -> Term {
        if let Some(&done) = done.get(&before) {
            return done;
        }
        let (kernel, pair) = (self.kernel, [self.symbol_term(x), value.term(self)]);
        let args = [self.terms.inline("one_variable", &pair), self.formula_term(before), self.formula_term(after)];
        let statement = self.terms.inline("Becomes", &args);
        let pairs: Vec<_> = kernel.parts(before).zip(kernel.parts(after)).collect();
        let proof = if value == Value::Symbol(x) {
            self.terms.proof("one_variable_itself", &[], statement)
        } else if before == after {
            let lacks = self.lacks(before, Some(x));
            self.terms.proof("one_variable_absent", &[lacks], statement)
        } else if pairs.is_empty() {
            self.terms.proof("one_variable_here", &[], statement)
        } else {
            let parts = pairs.into_iter().map(|pair| deep(|| self.one_variable_in(x, value, pair, done)));
            let parts: Vec<Term> = parts.collect();
            match kernel.node(before) {
                Node::Forall(y, _) => {
                    let args = [self.atom_lacks(y, Some(x)), value.lacks(self, y), parts[0]];
                    self.terms.proof("one_variable_all", &args, statement)
                }
                node => self.becomes(node, &parts, statement),
            }
        };
        done.insert(before, proof);
        proof
    }
}
