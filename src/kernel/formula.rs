//! Hash-consed formulas: two are equal exactly when their handles are.
//!
//! A negation is remembered by the formula that it negates. Another compound is looked for first among the few that have
//! its newest part as their own, and goes into a hash table only when those slots are full. So a formula is stored in one
//! place. What the rules ask of a whole formula, such as whether it is well formed or a term, is worked out from its
//! parts once, when it is stored.

use std::hash::BuildHasher;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::{Kernel, Kind, Logic, Op, Sort, Symbol, handle};

handle!(
    /// A formula's parts always have smaller handles than the formula.
    Formula
);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Node {
    Bot,
    Atom(Symbol),
    Not(Formula),
    Or(Formula, Formula),
    /// Its arguments are [`Kernel::args`].
    App(Op),
    At(Symbol, Formula),
    Forall(Symbol, Formula),
}

/// Marks a formula that breaks the sorts or leaves the logic's language. No theorem has one.
const ILL_FORMED: u8 = 1;
const HAS_PARAMETER: u8 = 2;
const NOT_A_TERM: u8 = 4;

/// No formula has formula 0 as a parent, so it can mean "none".
const NONE: Formula = Formula(0);
const PARENTS: usize = 3;

#[derive(Clone)]
struct StoredFormula {
    node: Node,
    sort: Sort,
    flags: u8,
    /// A Bloom filter of the props, nominals and variables inside.
    symbols: u32,
    /// Where its arguments start in `Store::args`; they end where the next entry's start.
    args: u32,
    negation: Formula,
    /// The first formulas whose newest part this is. Most are found here, without hashing.
    parents: [Formula; PARENTS],
}

#[derive(Clone, Default)]
pub(super) struct Store {
    entries: Vec<StoredFormula>,
    args: Vec<Formula>,
    table: HashTable<(u32, Formula)>,
}

impl Store {
    fn args(&self, formula: Formula) -> &[Formula] {
        let next = self.entries.get(formula.index() + 1);
        let end = next.map_or(self.args.len(), |next| next.args as usize);
        &self.args[self.entries[formula.index()].args as usize..end]
    }

    #[inline(always)]
    fn is(&self, formula: Formula, node: Node, sort: Sort, args: &[Formula]) -> bool {
        let entry = &self.entries[formula.index()];
        entry.node == node && entry.sort == sort && (args.is_empty() || self.args(formula).iter().eq(args))
    }

    /// Finds the formula, or records that it is about to be pushed as `new`.
    #[inline(always)]
    fn claim(&mut self, node: Node, sort: Sort, args: &[Formula], new: Formula) -> Formula {
        let newest = match node {
            Node::Or(a, b) => Some(a.max(b)),
            Node::At(_, a) | Node::Forall(_, a) => Some(a),
            _ => args.iter().copied().max(),
        };
        if let Some(part) = newest {
            for slot in 0..PARENTS {
                let parent = self.entries[part.index()].parents[slot];
                if parent == NONE {
                    self.entries[part.index()].parents[slot] = new;
                    return new;
                } else if self.is(parent, node, sort, args) {
                    return parent;
                }
            }
        }
        self.claim_by_hash(node, sort, args, new)
    }

    fn claim_by_hash(&mut self, node: Node, sort: Sort, args: &[Formula], new: Formula) -> Formula {
        let hash = FxBuildHasher.hash_one((node, sort, args)) as u32;
        let spread = |hash: u32| u64::from(hash) << 32 | u64::from(hash);
        match self.table.find(spread(hash), |&(h, other)| h == hash && self.is(other, node, sort, args)) {
            Some(&(_, found)) => found,
            None => self.table.insert_unique(spread(hash), (hash, new), |e| spread(e.0)).get().1,
        }
    }
}

impl Kernel {
    pub fn node(&self, formula: Formula) -> Node {
        self.entry(formula).node
    }

    pub fn sort(&self, formula: Formula) -> Sort {
        self.entry(formula).sort
    }

    /// The arguments of an operator; empty for any other formula.
    pub fn args(&self, formula: Formula) -> &[Formula] {
        self.store.args(formula)
    }

    /// The immediate subformulas, from left to right.
    pub fn parts(&self, formula: Formula) -> impl Iterator<Item = Formula> {
        direct_parts(self.node(formula)).chain(self.args(formula).iter().copied())
    }

    /// Whether two formulas are alike but for their [parts](Kernel::parts) and their sorts.
    pub fn have_same_top(&self, one: Formula, other: Formula) -> bool {
        match (self.node(one), self.node(other)) {
            (Node::Not(_), Node::Not(_)) | (Node::Or(..), Node::Or(..)) => true,
            (Node::At(a, _), Node::At(b, _)) | (Node::Forall(a, _), Node::Forall(b, _)) => a == b,
            (a, b) => a == b,
        }
    }

    /// One more than the largest [`Formula::index`].
    pub fn formula_count(&self) -> usize {
        self.store.entries.len()
    }

    pub fn is_well_formed(&self, formula: Formula) -> bool {
        self.entry(formula).flags & ILL_FORMED == 0
    }

    pub fn has_parameter(&self, formula: Formula) -> bool {
        self.entry(formula).flags & HAS_PARAMETER != 0
    }

    /// A term is a state symbol, or a functional operator applied to terms.
    pub fn is_term(&self, formula: Formula) -> bool {
        self.entry(formula).flags & NOT_A_TERM == 0
    }

    /// False only if the symbol is certainly not written in the formula.
    pub(super) fn may_mention(&self, formula: Formula, symbol: Symbol) -> bool {
        let bit = self.filter_bit(symbol);
        self.entry(formula).symbols & bit == bit
    }

    fn filter_bit(&self, symbol: Symbol) -> u32 {
        match self.signature.symbol(symbol).kind {
            Kind::Constant => 0,
            Kind::Variable => 1 << (symbol.0 % 12),
            _ => 1 << (12 + symbol.0 % 20),
        }
    }

    fn entry(&self, formula: Formula) -> &StoredFormula {
        &self.store.entries[formula.index()]
    }

    #[inline(always)]
    fn intern(&mut self, node: Node, sort: Sort, args: &[Formula]) -> Formula {
        let new = Formula(self.formula_count() as u32);
        let found = self.store.claim(node, sort, args, new);
        if found == new { self.push(node, sort, args) } else { found }
    }

    #[inline(never)]
    fn push(&mut self, node: Node, sort: Sort, args: &[Formula]) -> Formula {
        let info = |symbol: Symbol| self.signature.symbol(symbol);
        let (well_formed, term) = match node {
            Node::Bot | Node::Not(_) => (true, false),
            Node::Atom(a) => (true, info(a).kind != Kind::Prop),
            Node::Or(a, b) => (self.sort(a) == self.sort(b), false),
            Node::App(op) => {
                let op = self.signature.op(op);
                let sorts = args.iter().map(|&arg| self.sort(arg));
                (sorts.eq(op.args.iter().copied()), op.functional && self.signature.logic() == Logic::Binders)
            }
            Node::At(j, a) => (info(j).kind.is_name() && info(j).sort == self.sort(a), false),
            Node::Forall(x, _) => (info(x).kind == Kind::Variable, false),
        };
        let flag = |set: bool, flag: u8| if set { flag } else { 0 };
        let mut flags = flag(!well_formed, ILL_FORMED) | flag(!term, NOT_A_TERM);
        let mut symbols = 0;
        if let Node::Atom(symbol) | Node::At(symbol, _) | Node::Forall(symbol, _) = node {
            flags |= flag(info(symbol).kind.logic() > self.signature.logic(), ILL_FORMED);
            flags |= flag(info(symbol).parameter, HAS_PARAMETER);
            symbols = self.filter_bit(symbol);
        }
        for part in direct_parts(node).chain(args.iter().copied()) {
            flags |= self.entry(part).flags;
            symbols |= self.entry(part).symbols;
        }
        let start = self.store.args.len() as u32;
        self.store.args.extend_from_slice(args);
        self.store.entries.push(StoredFormula {
            node,
            sort,
            flags,
            symbols,
            args: start,
            negation: NONE,
            parents: [NONE; PARENTS],
        });
        Formula(self.formula_count() as u32 - 1)
    }

    pub fn bot(&mut self, sort: Sort) -> Formula {
        self.intern(Node::Bot, sort, &[])
    }

    pub fn atom(&mut self, symbol: Symbol) -> Formula {
        self.intern(Node::Atom(symbol), self.signature.symbol(symbol).sort, &[])
    }

    #[inline]
    pub fn not(&mut self, a: Formula) -> Formula {
        if self.entry(a).negation == NONE {
            let negation = self.push(Node::Not(a), self.sort(a), &[]);
            self.store.entries[a.index()].negation = negation;
        }
        self.entry(a).negation
    }

    pub fn or(&mut self, a: Formula, b: Formula) -> Formula {
        self.intern(Node::Or(a, b), self.sort(a), &[])
    }

    pub fn app(&mut self, op: Op, args: &[Formula]) -> Formula {
        self.intern(Node::App(op), self.signature.op(op).result, args)
    }

    /// `@j a`, as a formula of the given sort.
    pub fn at(&mut self, sort: Sort, j: Symbol, a: Formula) -> Formula {
        self.intern(Node::At(j, a), sort, &[])
    }

    pub fn forall(&mut self, x: Symbol, a: Formula) -> Formula {
        self.intern(Node::Forall(x, a), self.sort(a), &[])
    }
}

fn direct_parts(node: Node) -> impl Iterator<Item = Formula> {
    let parts = match node {
        Node::Or(a, b) => [Some(a), Some(b)],
        Node::Not(a) | Node::At(_, a) | Node::Forall(_, a) => [Some(a), None],
        Node::Bot | Node::Atom(_) | Node::App(_) => [None, None],
    };
    parts.into_iter().flatten()
}

/// The paper's abbreviations, and their inverses.
impl Kernel {
    pub fn top(&mut self, sort: Sort) -> Formula {
        let bot = self.bot(sort);
        self.not(bot)
    }

    pub fn implies(&mut self, a: Formula, b: Formula) -> Formula {
        let not_a = self.not(a);
        self.or(not_a, b)
    }

    pub fn and(&mut self, a: Formula, b: Formula) -> Formula {
        let not_b = self.not(b);
        let not_both = self.implies(a, not_b);
        self.not(not_both)
    }

    pub fn iff(&mut self, a: Formula, b: Formula) -> Formula {
        let (forth, back) = (self.implies(a, b), self.implies(b, a));
        self.and(forth, back)
    }

    pub fn exists(&mut self, x: Symbol, a: Formula) -> Formula {
        let not_a = self.not(a);
        let never = self.forall(x, not_a);
        self.not(never)
    }

    pub fn dual(&mut self, op: Op, args: &[Formula]) -> Formula {
        let mut negated = smallvec::SmallVec::<[Formula; 4]>::from_slice(args);
        negated.iter_mut().for_each(|arg| *arg = self.not(*arg));
        let app = self.app(op, &negated);
        self.not(app)
    }

    pub fn as_not(&self, formula: Formula) -> Option<Formula> {
        let Node::Not(a) = self.node(formula) else { return None };
        Some(a)
    }

    pub fn as_at(&self, formula: Formula) -> Option<(Symbol, Formula)> {
        let Node::At(j, a) = self.node(formula) else { return None };
        Some((j, a))
    }

    pub fn as_implies(&self, formula: Formula) -> Option<(Formula, Formula)> {
        let Node::Or(not_a, b) = self.node(formula) else { return None };
        Some((self.as_not(not_a)?, b))
    }

    pub fn as_and(&self, formula: Formula) -> Option<(Formula, Formula)> {
        let (a, not_b) = self.as_implies(self.as_not(formula)?)?;
        Some((a, self.as_not(not_b)?))
    }

    pub fn as_iff(&self, formula: Formula) -> Option<(Formula, Formula)> {
        let (forth, back) = self.as_and(formula)?;
        let (a, b) = self.as_implies(forth)?;
        (self.as_implies(back)? == (b, a)).then_some((a, b))
    }

    pub fn as_exists(&self, formula: Formula) -> Option<(Symbol, Formula)> {
        let Node::Forall(x, not_a) = self.node(self.as_not(formula)?) else { return None };
        Some((x, self.as_not(not_a)?))
    }

    pub fn as_dual(&self, formula: Formula) -> Option<(Op, Vec<Formula>)> {
        let app = self.as_not(formula)?;
        let Node::App(op) = self.node(app) else { return None };
        Some((op, self.args(app).iter().map(|&a| self.as_not(a)).collect::<Option<_>>()?))
    }

    pub fn as_atom(&self, formula: Formula) -> Option<Symbol> {
        let Node::Atom(symbol) = self.node(formula) else { return None };
        Some(symbol)
    }
}
