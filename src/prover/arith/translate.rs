//! What a formula says about numbers, when it is valid.

use rustc_hash::FxHashMap;

use super::Refusal;
use crate::kernel::{Formula, Node, Symbol, deep};
use crate::theory::arithmetic::{Comparator, Junction, NatClaim, NatTerm, Numbers, Unknown, simplified};
use crate::theory::{Theory, View};

/// A term of this many nodes is replaced by a shorter one, if there is one.
const LONG_TERM: usize = 64;
/// Limits on a claim as a tree, beyond which Lean and Coq cannot be expected to read it.
pub const MOST_NODES: usize = 20_000;
pub const MOST_DEPTH: usize = 1_000;

/// Where a formula is read.
#[derive(Clone)]
enum ReadingPoint {
    /// At a sort that is not arithmetic, or where the world does not matter.
    Any,
    Number(NatTerm),
    Boolean(NatClaim),
}

#[derive(Clone)]
struct Measured {
    term: NatTerm,
    size: usize,
    depth: usize,
}

pub struct Translation<'a> {
    theory: &'a Theory,
    numbers: Numbers,
    shorten: bool,
    terms: FxHashMap<Formula, Measured>,
    /// The long terms that were replaced, and by what. Inner ones come first.
    pub shortened: Vec<(Formula, NatTerm)>,
    nodes: usize,
    depth: usize,
}

impl<'a> Translation<'a> {
    pub fn new(theory: &'a Theory, numbers: Numbers, shorten: bool) -> Self {
        Self { theory, numbers, shorten, terms: FxHashMap::default(), shortened: Vec::new(), nodes: 0, depth: 0 }
    }

    /// The claim that the formula holds at every world. The exporter reads an obligation into the
    /// very same shape, which its certificate relies on.
    pub fn validity(&mut self, formula: Formula) -> Result<NatClaim, Refusal> {
        let kernel = &self.theory.kernel;
        let sort = kernel.sort(formula);
        match self.theory.logical_view(formula) {
            View::Implies(a, b) if self.theory.is_rigid(a) => {
                let hypothesis = self.at(a, &ReadingPoint::Any)?;
                Ok(Junction::Implies.of(hypothesis, self.nested(|this| this.validity(b))?))
            }
            View::Implies(a, b) | View::Iff(a, b) if kernel.is_term(a) && kernel.is_term(b) => self.equality(a, b),
            _ if self.theory.is_rigid(formula) => self.at(formula, &ReadingPoint::Any),
            _ if sort == self.numbers.nat => self.at(formula, &ReadingPoint::Number(NatTerm::Unknown(Unknown::World))),
            _ if sort == self.numbers.bool => {
                let [yes, no] =
                    [true, false].map(|value| self.at(formula, &ReadingPoint::Boolean(NatClaim::Constant(value))));
                Ok(Junction::And.of(yes?, no?))
            }
            _ => self.at(formula, &ReadingPoint::Any),
        }
    }

    /// The claim that two terms of one sort have the same value.
    pub fn equality(&mut self, a: Formula, b: Formula) -> Result<NatClaim, Refusal> {
        match self.theory.kernel.sort(a) {
            sort if sort == self.numbers.nat => Ok(Comparator::Eq.of(self.term(a)?, self.term(b)?)),
            sort if sort == self.numbers.bool => Ok(Junction::Iff.of(self.boolean(a, true)?, self.boolean(b, true)?)),
            _ => Err(Refusal::NotArithmetic(a)),
        }
    }

    fn spend(&mut self, nodes: usize, depth: usize) -> Result<(), Refusal> {
        self.nodes += nodes;
        if self.nodes > MOST_NODES || self.depth + depth > MOST_DEPTH { Err(Refusal::TooLarge) } else { Ok(()) }
    }

    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Result<NatClaim, Refusal>) -> Result<NatClaim, Refusal> {
        self.spend(1, 1)?;
        self.depth += 1;
        let claim = deep(|| read(self));
        self.depth -= 1;
        claim
    }

    fn at(&mut self, formula: Formula, world: &ReadingPoint) -> Result<NatClaim, Refusal> {
        if self.theory.kernel.is_term(formula) {
            return match world {
                ReadingPoint::Any => Err(Refusal::NotArithmetic(formula)),
                ReadingPoint::Number(number) => Ok(Comparator::Eq.of(number.clone(), self.term(formula)?)),
                ReadingPoint::Boolean(NatClaim::Constant(value)) => self.boolean(formula, *value),
                ReadingPoint::Boolean(flag) => Ok(Junction::Iff.of(flag.clone(), self.boolean(formula, true)?)),
            };
        }
        let view = self.theory.logical_view(formula);
        self.nested(|this| match view {
            View::Top => Ok(NatClaim::Constant(true)),
            View::Bot => Ok(NatClaim::Constant(false)),
            View::Not(a) => Ok(this.at(a, world)?.negated()),
            View::And(a, b) => Ok(Junction::And.of(this.at(a, world)?, this.at(b, world)?)),
            View::Or(a, b) => Ok(Junction::Or.of(this.at(a, world)?, this.at(b, world)?)),
            View::Implies(a, b) => Ok(Junction::Implies.of(this.at(a, world)?, this.at(b, world)?)),
            View::Iff(a, b) => Ok(Junction::Iff.of(this.at(a, world)?, this.at(b, world)?)),
            View::At(j, a) if this.numbers.has_sort(this.theory.kernel.sort(a)) => this.at(a, &this.world(j)),
            _ => Err(Refusal::NotArithmetic(formula)),
        })
    }

    fn world(&self, name: Symbol) -> ReadingPoint {
        if self.theory.kernel.signature.symbol(name).sort == self.numbers.nat {
            return ReadingPoint::Number(self.named(name));
        }
        ReadingPoint::Boolean(
            self.numbers.boolean(name).map_or(NatClaim::Flag(Unknown::Symbol(name)), NatClaim::Constant),
        )
    }

    fn named(&self, symbol: Symbol) -> NatTerm {
        self.theory.numeral_value(symbol).map_or(NatTerm::Unknown(Unknown::Symbol(symbol)), NatTerm::Number)
    }

    /// The claim that a term of sort Bool has this value.
    fn boolean(&mut self, term: Formula, value: bool) -> Result<NatClaim, Refusal> {
        let kernel = &self.theory.kernel;
        let signed = |claim: NatClaim| if value { claim } else { claim.negated() };
        Ok(match (kernel.node(term), kernel.args(term)) {
            (Node::App(op), &[a, b]) if op == self.numbers.le && value => {
                Comparator::Le.of(self.term(a)?, self.term(b)?)
            }
            (Node::App(op), &[a, b]) if op == self.numbers.le => Comparator::Lt.of(self.term(b)?, self.term(a)?),
            (Node::App(op), &[a, b]) if op == self.numbers.eq => {
                signed(Comparator::Eq.of(self.term(a)?, self.term(b)?))
            }
            (Node::Atom(symbol), _) => match self.numbers.boolean(symbol) {
                Some(constant) => NatClaim::Constant(constant == value),
                None => signed(NatClaim::Flag(Unknown::Symbol(symbol))),
            },
            _ => signed(NatClaim::Flag(Unknown::Foreign(term))),
        })
    }

    fn term(&mut self, term: Formula) -> Result<NatTerm, Refusal> {
        let measured = self.measured(term)?;
        self.spend(measured.size, measured.depth)?;
        Ok(measured.term)
    }

    fn measured(&mut self, formula: Formula) -> Result<Measured, Refusal> {
        let kernel = &self.theory.kernel;
        let leaf = |term| Ok(Measured { term, size: 1, depth: 0 });
        let operator = match kernel.node(formula) {
            Node::Atom(symbol) => return leaf(self.named(symbol)),
            Node::App(op) => self.numbers.operator(op),
            _ => None,
        };
        let (Some(operator), &[a, b]) = (operator, kernel.args(formula)) else {
            return leaf(NatTerm::Unknown(Unknown::Foreign(formula)));
        };
        if let Some(known) = self.terms.get(&formula) {
            return Ok(known.clone());
        }
        let (a, b) = (deep(|| self.measured(a))?, deep(|| self.measured(b))?);
        let (size, depth) = (a.size + b.size + 1, a.depth.max(b.depth) + 1);
        let mut measured = Measured { term: operator.of(a.term, b.term), size, depth };
        // Trying only where the size doubles keeps a term that will not shorten cheap.
        let worth_trying = size >= LONG_TERM && size.ilog2() > a.size.max(b.size).ilog2();
        if self.shorten
            && worth_trying
            && let Some(short) = simplified(&measured.term).filter(|short| short.size() <= size / 2)
        {
            self.shortened.push((formula, short.clone()));
            measured = Measured { size: short.size(), depth: short.size() / 2, term: short };
        }
        if measured.size > MOST_NODES || measured.depth > MOST_DEPTH {
            return Err(Refusal::TooLarge);
        }
        self.terms.insert(formula, measured.clone());
        Ok(measured)
    }
}
