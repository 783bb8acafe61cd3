//! Proposes instances of a cited fact, by matching its parts against the formulas of a problem.
//!
//! The *holes* of a fact are filled one at a time, by matching a *trigger*, a modal or quantified part that holds the
//! hole, against each formula of the pool with the same head. A hole that no trigger fills is guessed from the pool's
//! atoms. These are proposals only: the kernel makes the instances that the search takes up.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::kernel::{Formula, Kernel, Kind, Node, Op, Rule, Sort, Substitution, Symbol, Theorem, Violation, deep};
use crate::theory::Vocabulary;

/// The matching steps that one fact may take in one round.
const FUEL: usize = 100_000;
/// What a proposal costs of that.
const PROPOSAL_FUEL: usize = 25;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum TriggerHead {
    Op(Op),
    At(Sort),
    Forall(Symbol),
}

fn head(kernel: &Kernel, formula: Formula) -> Option<TriggerHead> {
    match kernel.node(formula) {
        Node::App(op) => Some(TriggerHead::Op(op)),
        Node::At(j, _) => Some(TriggerHead::At(kernel.signature.symbol(j).sort)),
        Node::Forall(x, _) => Some(TriggerHead::Forall(x)),
        _ => None,
    }
}

/// The subformulas of a problem, in the order they came into it.
#[derive(Default)]
pub struct Pool {
    seen: FxHashSet<Formula>,
    by_head: FxHashMap<TriggerHead, Vec<Formula>>,
    terms: Vec<Formula>,
    props: Vec<Formula>,
}

impl Pool {
    pub fn add(&mut self, kernel: &mut Kernel, formula: Formula) {
        let mut pending = vec![formula];
        while let Some(next) = pending.pop() {
            if !self.seen.insert(next) {
                continue;
            }
            if let Node::At(j, _) = kernel.node(next) {
                pending.push(kernel.atom(j));
            }
            pending.extend(kernel.parts(next));
            if let Some(head) = head(kernel, next) {
                self.by_head.entry(head).or_default().push(next);
            }
            if kernel.is_term(next) {
                self.terms.push(next);
            } else if kernel.as_atom(next).is_some() {
                self.props.push(next);
            }
        }
    }

    /// The state symbols and other terms of a sort.
    pub fn terms(&self, kernel: &Kernel, sort: Sort) -> Vec<Formula> {
        self.terms.iter().copied().filter(|&term| kernel.sort(term) == sort).collect()
    }
}

/// A modal or quantified part of a fact, and the holes in it.
struct Trigger {
    pattern: Formula,
    head: TriggerHead,
    holes: Vec<Symbol>,
    /// Whether it has all the holes that are not nominals.
    is_complete: bool,
}

pub struct Schema {
    pub theorem: Theorem,
    /// Its props, free variables and nominals, in that order.
    holes: Vec<Symbol>,
    triggers: Vec<Trigger>,
}

/// A fact's parts beyond this many, from the outside in, do not serve as triggers.
const MOST_TRIGGERS: usize = 32;

impl Schema {
    /// The variables of leading quantifiers become holes too.
    pub fn new(kernel: &mut Kernel, mut theorem: Theorem) -> Result<Self, Violation> {
        while let Node::Forall(x, a) = kernel.node(kernel.statement(theorem)) {
            let term = kernel.atom(x);
            let major = kernel.derive(Rule::Q2 { x, a, term })?;
            theorem = kernel.derive(Rule::Mp { minor: theorem, major })?;
        }
        let kernel = &*kernel;
        let kind = |symbol: &Symbol| kernel.signature.symbol(*symbol).kind;
        let vocabulary = Vocabulary::of(kernel, [kernel.statement(theorem)]);
        let mut holes: Vec<Symbol> =
            vocabulary.symbols.into_iter().filter(|symbol| kind(symbol) != Kind::Constant).collect();
        holes.sort_by_key(|hole| (kind(hole) == Kind::Nominal, kind(hole) == Kind::Variable));
        let trigger = |&pattern: &Formula| {
            let head = head(kernel, pattern)?;
            let inside: Vec<Symbol> = holes.iter().copied().filter(|&hole| kernel.occurs(hole, pattern)).collect();
            let is_complete = holes.iter().all(|hole| kind(hole) == Kind::Nominal || inside.contains(hole));
            (!inside.is_empty()).then_some(Trigger { pattern, head, holes: inside, is_complete })
        };
        let triggers = vocabulary.formulas.iter().rev().filter_map(trigger).take(MOST_TRIGGERS).collect();
        Ok(Self { theorem, holes, triggers })
    }

    pub fn has_holes(&self) -> bool {
        !self.holes.is_empty()
    }

    /// Whether it says something of single worlds, which must have names before it applies to them.
    pub fn needs_names(&self, kernel: &Kernel) -> bool {
        self.holes.iter().any(|&hole| kernel.signature.symbol(hole).kind != Kind::Prop)
    }

    /// Substitutions with the instances they give, and the work it took to find them. A `wide` search
    /// also joins partial matches, and guesses.
    pub fn instances(&self, kernel: &mut Kernel, pool: &Pool, wide: bool) -> (Vec<(Substitution, Formula)>, usize) {
        let mut search = Instances { kernel, schema: self, pool, wide, found: Vec::new(), fuel: FUEL };
        search.extend(&Substitution::default());
        if wide {
            search.propose(&Substitution::default());
        }
        (search.found, 4 * (FUEL - search.fuel))
    }
}

struct Instances<'a> {
    kernel: &'a mut Kernel,
    schema: &'a Schema,
    pool: &'a Pool,
    wide: bool,
    found: Vec<(Substitution, Formula)>,
    fuel: usize,
}

impl Instances<'_> {
    fn burn(&mut self, fuel: usize) -> bool {
        self.fuel = self.fuel.saturating_sub(fuel);
        self.fuel > 0
    }

    fn propose(&mut self, values: &Substitution) {
        self.burn(PROPOSAL_FUEL);
        let changes = values.pairs().iter().copied().filter(|&(hole, value)| self.kernel.as_atom(value) != Some(hole));
        let changes: Substitution = changes.collect();
        if let Ok(instance) = self.kernel.substitute(self.kernel.statement(self.schema.theorem), &changes) {
            self.found.push((changes, instance));
        }
    }

    fn extend(&mut self, values: &Substitution) {
        let (schema, pool) = (self.schema, self.pool);
        let Some(&hole) = schema.holes.iter().find(|&&hole| values.get(hole).is_none()) else {
            return self.propose(values);
        };
        let is_nominal = self.kernel.signature.symbol(hole).kind == Kind::Nominal;
        let complete_only = !self.wide && schema.triggers.iter().any(|trigger| trigger.is_complete);
        let is_useful = |trigger: &&Trigger| trigger.holes.contains(&hole) && (trigger.is_complete || !complete_only);
        let triggers: Vec<&Trigger> = schema.triggers.iter().filter(is_useful).filter(|_| !is_nominal).collect();
        for trigger in &triggers {
            for &target in pool.by_head.get(&trigger.head).into_iter().flatten() {
                let mut more = values.clone();
                if self.matches(trigger.pattern, target, &mut more) {
                    deep(|| self.extend(&more));
                } else if self.fuel == 0 {
                    return;
                }
            }
        }
        if triggers.is_empty() || self.wide {
            for value in self.guesses(hole) {
                let mut more = values.clone();
                if self.burn(1) && self.assign(hole, value, &mut more) {
                    deep(|| self.extend(&more));
                }
            }
        }
    }

    fn guesses(&mut self, hole: Symbol) -> Vec<Formula> {
        let info = self.kernel.signature.symbol(hole);
        let sort = info.sort;
        if info.kind != Kind::Prop {
            return self.pool.terms(self.kernel, sort);
        }
        let mut guesses = vec![self.kernel.bot(sort)];
        guesses.extend(self.pool.props.iter().chain(&self.pool.terms).filter(|&&atom| self.kernel.sort(atom) == sort));
        guesses.into_iter().flat_map(|guess| [guess, self.kernel.not(guess)]).collect()
    }

    fn assign(&self, hole: Symbol, value: Formula, values: &mut Substitution) -> bool {
        if let Some(earlier) = values.get(hole) {
            return self.kernel.literal(earlier) == self.kernel.literal(value);
        }
        values.set(hole, value);
        self.kernel.fits(hole, value)
    }

    fn matches_symbol(&self, symbol: Symbol, target: Formula, values: &mut Substitution) -> bool {
        if self.schema.holes.contains(&symbol) {
            return self.assign(symbol, target, values);
        }
        self.kernel.as_atom(target) == Some(symbol)
    }

    /// Matches up to double negations, and the sorts of `@`-formulas. The search bridges those.
    fn matches(&mut self, pattern: Formula, target: Formula, values: &mut Substitution) -> bool {
        if !self.burn(1) {
            return false;
        }
        let pairs: Vec<(Formula, Formula)> = match (self.kernel.node(pattern), self.kernel.node(target)) {
            (Node::Not(a), Node::Not(b)) => vec![(a, b)],
            (Node::Not(a), _) => vec![(a, self.kernel.not(target))],
            (Node::Atom(symbol), _) if self.kernel.signature.symbol(symbol).kind == Kind::Prop => {
                return self.assign(symbol, target, values);
            }
            (_, Node::Not(_)) if self.kernel.literal(target).is_positive() => {
                vec![(pattern, self.kernel.literal(target).formula())]
            }
            (Node::Atom(symbol), _) => return self.matches_symbol(symbol, target, values),
            (Node::At(j, a), Node::At(k, b)) => vec![(self.kernel.atom(j), self.kernel.atom(k)), (a, b)],
            (Node::Or(a, b), Node::Or(c, d)) => vec![(a, c), (b, d)],
            (Node::Forall(x, a), Node::Forall(y, b)) if x == y => vec![(a, b)],
            (own, other) if own == other => self.kernel.parts(pattern).zip(self.kernel.parts(target)).collect(),
            _ => return false,
        };
        pairs.into_iter().all(|(pattern, target)| deep(|| self.matches(pattern, target, values)))
    }
}
