//! How the user writes formulas: abbreviations, notation and implicit injections.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Theory;
use crate::kernel::{Formula, Kernel, Node, Op, Substitution, Symbol, deep};
use crate::syntax::Notation;

#[derive(Clone, Default)]
pub struct Sugar {
    pub abbreviations: Vec<Abbreviation>,
    /// The latest abbreviation without parameters for each body, and all the others. Both are indices.
    by_body: FxHashMap<Formula, usize>,
    with_parameters: Vec<usize>,
    pub notations: FxHashMap<Head, Notation>,
    /// Unary operators that are inserted where the sorts need them, and not shown.
    pub injections: Vec<Op>,
    /// By formula: whether it was last written with `~` or `\/` on top, and so is not to be folded.
    spelled_out: Vec<bool>,
}

impl Sugar {
    pub fn abbreviate(&mut self, abbreviation: Abbreviation) {
        if abbreviation.parameters.is_empty() {
            self.by_body.insert(abbreviation.body, self.abbreviations.len());
        } else {
            self.with_parameters.push(self.abbreviations.len());
        }
        self.abbreviations.push(abbreviation);
    }

    pub fn is_spelled_out(&self, formula: Formula) -> bool {
        self.spelled_out.get(formula.index()) == Some(&true)
    }

    #[inline]
    pub fn note_spelling(&mut self, formula: Formula, spelled_out: bool) {
        if formula.index() >= self.spelled_out.len() {
            self.spelled_out.resize(2 * formula.index() + 1, false);
        }
        self.spelled_out[formula.index()] = spelled_out;
    }
}

#[derive(Clone)]
pub struct Abbreviation {
    pub name: String,
    /// Props of its own, which `body` is written over.
    pub parameters: Vec<Symbol>,
    pub body: Formula,
}

/// What a name or a notation applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Head {
    Op(Op),
    /// An index into [`Sugar::abbreviations`].
    Abbreviation(usize),
}

/// The top of a formula, as the user would write it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum View {
    Top,
    Bot,
    Atom(Symbol),
    Not(Formula),
    And(Formula, Formula),
    Or(Formula, Formula),
    Implies(Formula, Formula),
    Iff(Formula, Formula),
    Apply(Head, Vec<Formula>),
    Dual(Op, Vec<Formula>),
    At(Symbol, Formula),
    Forall(Symbol, Formula),
    Exists(Symbol, Formula),
}

impl Theory {
    pub fn view(&self, formula: Formula) -> View {
        self.view_folding(formula, &self.sugar.with_parameters)
    }

    /// The view that folds, of the abbreviations with parameters, only those at these ascending indices. Trying one
    /// takes time in proportion to its body.
    pub fn view_folding(&self, formula: Formula, with_parameters: &[usize]) -> View {
        let named = self.sugar.by_body.get(&formula).copied();
        let later = with_parameters.iter().copied().rev().take_while(|&at| Some(at) > named);
        let arguments = |at: usize| Some((at, self.sugar.abbreviations[at].arguments(&self.kernel, formula)?));
        match later.chain(named).find_map(arguments) {
            Some((at, args)) => View::Apply(Head::Abbreviation(at), args),
            None => self.logical_view(formula),
        }
    }

    /// The view that folds only the logic's own abbreviations.
    pub fn logical_view(&self, formula: Formula) -> View {
        let kernel = &self.kernel;
        let folded = || {
            let dual = || kernel.as_dual(formula).filter(|(_, args)| !args.is_empty());
            (kernel.as_implies(formula).map(|(a, b)| View::Implies(a, b)))
                .or_else(|| kernel.as_iff(formula).map(|(a, b)| View::Iff(a, b)))
                .or_else(|| kernel.as_and(formula).map(|(a, b)| View::And(a, b)))
                .or_else(|| kernel.as_exists(formula).map(|(x, a)| View::Exists(x, a)))
                .or_else(|| dual().map(|(op, args)| View::Dual(op, args)))
                .or_else(|| kernel.as_not(formula).filter(|&a| kernel.node(a) == Node::Bot).map(|_| View::Top))
        };
        let plain = || match kernel.node(formula) {
            Node::Bot => View::Bot,
            Node::Atom(symbol) => View::Atom(symbol),
            Node::Not(a) => View::Not(a),
            Node::Or(a, b) => View::Or(a, b),
            Node::App(op) => View::Apply(Head::Op(op), kernel.args(formula).to_vec()),
            Node::At(j, a) => View::At(j, a),
            Node::Forall(x, a) => View::Forall(x, a),
        };
        folded().filter(|_| !self.sugar.is_spelled_out(formula)).unwrap_or_else(plain)
    }

    pub fn head_name(&self, head: Head) -> &str {
        match head {
            Head::Op(op) => &self.kernel.signature.op(op).name,
            Head::Abbreviation(at) => &self.sugar.abbreviations[at].name,
        }
    }
}

impl Abbreviation {
    /// The arguments for which this stands for the formula. Another name for an atom is not folded.
    fn arguments(&self, kernel: &Kernel, formula: Formula) -> Option<Vec<Formula>> {
        kernel.parts(self.body).next()?;
        if self.parameters.is_empty() {
            return (self.body == formula).then(Vec::new);
        }
        let mut values = Substitution::default();
        self.matches(kernel, self.body, formula, &mut values, &mut FxHashSet::default()).then_some(())?;
        self.parameters.iter().map(|&parameter| values.get(parameter)).collect()
    }

    fn matches(
        &self,
        kernel: &Kernel,
        pattern: Formula,
        formula: Formula,
        values: &mut Substitution,
        seen: &mut FxHashSet<(Formula, Formula)>,
    ) -> bool {
        if kernel.sort(pattern) != kernel.sort(formula) {
            return false;
        }
        if let Some(parameter) = kernel.as_atom(pattern).filter(|atom| self.parameters.contains(atom)) {
            let earlier = values.get(parameter);
            values.set(parameter, formula);
            return earlier.is_none_or(|earlier| earlier == formula);
        }
        let mut pairs = kernel.parts(pattern).zip(kernel.parts(formula));
        kernel.have_same_top(pattern, formula)
            && (!seen.insert((pattern, formula))
                || pairs.all(|(a, b)| deep(|| self.matches(kernel, a, b, values, seen))))
    }
}
