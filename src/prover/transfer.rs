//! Replays a derivation from one theory in another, with other sorts, formulas for its symbols, and one argument
//! of any operator for its unary operator.
//!
//! The lemma's statement is matched against the goal, which gives a *reading* of the source's signature. Each step of its
//! proof is then made again under that reading. The other arguments of a wider operator are negated by the kernel's dual
//! and not by the source's, so `K`, `Dual` and `UG` take a few steps each.

use rustc_hash::FxHashMap;

use super::build::{Builder, Built, Proved};
use crate::kernel::{Formula, Kernel, Kind, Node, Place, Rule, Sort, Substitution, Symbol, Theorem, Violation};
use crate::theory::Theory;

/// A theorem or rule of the `source` theory.
pub struct SourceLemma<'a> {
    pub source: &'a Kernel,
    pub premises: &'a [Formula],
    pub conclusion: Theorem,
}

/// The proofs that have been replayed, by their statements.
pub type Replayed = FxHashMap<Formula, Theorem>;

/// What the source's sorts, symbols and operator stand for.
#[derive(Clone, Default)]
struct SignatureReading {
    sorts: FxHashMap<Sort, Sort>,
    symbols: Substitution,
    place: Option<Place>,
}

/// Derives `goal` from `premises` as the lemma does. `None` if they do not have its form.
pub fn derive(
    theory: &mut Theory,
    replayed: &mut Replayed,
    lemma: &SourceLemma,
    premises: &[Theorem],
    goal: Formula,
) -> Option<Built<Theorem>> {
    let (source, kernel) = (lemma.source, &mut theory.kernel);
    let mut pairs = vec![(source.statement(lemma.conclusion), goal)];
    pairs.extend(lemma.premises.iter().zip(premises).map(|(&pattern, &premise)| (pattern, kernel.statement(premise))));
    let arity = kernel.signature.ops().map(|op| kernel.signature.op(op).args.len()).max().unwrap_or(0);
    let reading = (0..arity.max(1)).find_map(|index| {
        let mut reading = SignatureReading::default();
        pairs.iter().try_for_each(|&(pattern, found)| reading.unify(source, kernel, (pattern, found), index))?;
        Some(reading)
    })?;
    let mut transfer = Transfer { b: Builder::new(theory), source, reading, premises, done: FxHashMap::default() };
    Some(transfer.conclude(lemma.conclusion, replayed).map(|proved| proved.theorem))
}

impl SignatureReading {
    /// `index` is the argument that stands for that of the source's operator.
    fn unify(
        &mut self,
        source: &Kernel,
        target: &mut Kernel,
        (pattern, found): (Formula, Formula),
        index: usize,
    ) -> Option<()> {
        let sort = *self.sorts.entry(source.sort(pattern)).or_insert(target.sort(found));
        if sort != target.sort(found) {
            return None;
        }
        let mut found_parts: Vec<Formula> = target.parts(found).collect();
        match (source.node(pattern), target.node(found)) {
            (Node::Atom(symbol), _) => {
                let is_name = target.as_atom(found).is_some_and(|name| target.signature.symbol(name).kind.is_name());
                if !is_name && source.signature.symbol(symbol).kind != Kind::Prop {
                    return None;
                }
                self.assign(symbol, found)?;
            }
            (Node::At(own, _), Node::At(other, _)) | (Node::Forall(own, _), Node::Forall(other, _)) => {
                self.sorts.entry(source.signature.symbol(own).sort).or_insert(target.signature.symbol(other).sort);
                self.assign(own, target.atom(other))?;
            }
            (Node::App(_), Node::App(op)) => {
                let argument = *found_parts.get(index)?;
                let place = self.place.get_or_insert_with(|| Place { op, args: found_parts.as_slice().into(), index });
                if place.op != op || plugged(place, argument) != found_parts {
                    return None;
                }
                found_parts = vec![argument];
            }
            (Node::Bot, Node::Bot) | (Node::Not(_), Node::Not(_)) | (Node::Or(..), Node::Or(..)) => {}
            _ => return None,
        }
        source.parts(pattern).zip(found_parts).try_for_each(|pair| self.unify(source, target, pair, index))
    }

    fn assign(&mut self, symbol: Symbol, value: Formula) -> Option<()> {
        self.symbols.get(symbol).is_none_or(|earlier| earlier == value).then(|| self.symbols.set(symbol, value))
    }
}

fn plugged(place: &Place, argument: Formula) -> Vec<Formula> {
    place.args.iter().enumerate().map(|(at, &other)| if at == place.index { argument } else { other }).collect()
}

struct Transfer<'a> {
    b: Builder<'a>,
    source: &'a Kernel,
    reading: SignatureReading,
    premises: &'a [Theorem],
    done: FxHashMap<Theorem, Proved>,
}

impl Transfer<'_> {
    /// Where `Subst` can give the instance, the proof is replayed once, on symbols of its own.
    fn conclude(&mut self, conclusion: Theorem, replayed: &mut Replayed) -> Built {
        let kind = |symbol| self.source.signature.symbol(symbol).kind;
        if !self.premises.is_empty() || self.reading.symbols.pairs().iter().any(|pair| kind(pair.0) == Kind::Variable) {
            return self.step(conclusion);
        }
        let (mut values, mut general) = (Substitution::default(), self.reading.clone());
        let mut spare = |kind, value| {
            let symbol = self.b.theory.spare(kind, self.b.sort(value), values.pairs().len());
            values.set(symbol, value);
            self.b.atom(symbol)
        };
        general.symbols = general.symbols.pairs().iter().map(|&(own, value)| (own, spare(kind(own), value))).collect();
        if let Some(place) = &mut general.place {
            let others = place.args.iter_mut().enumerate().filter(|(at, _)| *at != place.index);
            others.for_each(|(_, other)| *other = spare(Kind::Prop, *other));
        }
        self.reading = general;
        let statement = self.formula(self.source.statement(conclusion))?;
        let theorem = match replayed.get(&statement) {
            Some(&theorem) => theorem,
            None => self.step(conclusion)?.theorem,
        };
        replayed.insert(statement, theorem);
        self.b.instance(theorem, &values)
    }

    /// The library's proofs use only what their statements mention.
    fn known<T>(&self, value: Option<T>) -> Built<T> {
        value.ok_or_else(|| self.b.refused(Violation::Shape))
    }

    fn sort(&self, formula: Formula) -> Built<Sort> {
        self.known(self.reading.sorts.get(&self.source.sort(formula)).copied())
    }

    fn symbol(&self, symbol: Symbol) -> Built<Symbol> {
        self.b.name(self.known(self.reading.symbols.get(symbol))?)
    }

    fn place(&self) -> Built<Place> {
        self.known(self.reading.place.clone())
    }

    fn formula(&mut self, formula: Formula) -> Built<Formula> {
        let parts: Vec<Formula> = self.source.parts(formula).map(|part| self.formula(part)).collect::<Built<_>>()?;
        let sort = self.sort(formula)?;
        Ok(match self.source.node(formula) {
            Node::Bot => self.b.bot(sort),
            Node::Atom(symbol) => self.known(self.reading.symbols.get(symbol))?,
            Node::Not(_) => self.b.not(parts[0]),
            Node::Or(..) => self.b.or(parts[0], parts[1]),
            Node::App(_) => self.place().map(|place| self.b.app(place.op, &plugged(&place, parts[0])))?,
            Node::At(j, _) => self.symbol(j).map(|j| self.b.at(sort, j, parts[0]))?,
            Node::Forall(x, _) => self.symbol(x).map(|x| self.b.forall(x, parts[0]))?,
        })
    }

    fn step(&mut self, theorem: Theorem) -> Built {
        if let Some(&done) = self.done.get(&theorem) {
            return Ok(done);
        }
        let step = self.source.step(theorem);
        let cited: Vec<Proved> = step.rule.premises().map(|premise| self.step(premise)).collect::<Built<_>>()?;
        let (claim, sort) = (self.formula(step.formula)?, self.sort(step.formula)?);
        let lemmas = match step.rule {
            Rule::Premise(at) => vec![self.b.known(self.premises[at])],
            Rule::Pl { .. } | Rule::Mp { .. } => cited,
            Rule::Ug { .. } => self.under_dual(&cited, &[], cited[0].claim)?,
            Rule::K { a, b, .. } => {
                let (a, b) = (self.formula(a)?, self.formula(b)?);
                let both = self.b.implies(a, b);
                self.under_dual(&[], &[both, a], b)?
            }
            Rule::Dual { ref args, .. } => {
                let (place, once) = (self.place()?, self.formula(args[0])?);
                let denied = self.b.not(once);
                let twice = self.b.not(denied);
                let mut lift = |(from, to)| {
                    let inner = self.b.pl_implies(&[], from, to)?;
                    self.b.under_op(place.op, &place.args, place.index, inner)
                };
                vec![lift((once, twice))?, lift((twice, once))?]
            }
            ref rule => {
                let rule = self.primitive(rule, sort, &cited)?;
                vec![self.b.by(rule)?]
            }
        };
        let proved = self.b.pl(&lemmas, claim)?;
        self.done.insert(theorem, proved);
        Ok(proved)
    }

    fn primitive(&mut self, rule: &Rule, sort: Sort, cited: &[Proved]) -> Built<Rule> {
        Ok(match *rule {
            Rule::KAt { j, a, b, .. } => {
                Rule::KAt { sort, j: self.symbol(j)?, a: self.formula(a)?, b: self.formula(b)? }
            }
            Rule::Agree { k, j, a, .. } => {
                Rule::Agree { sort, k: self.symbol(k)?, j: self.symbol(j)?, a: self.formula(a)? }
            }
            Rule::SelfDual { j, a, .. } => Rule::SelfDual { sort, j: self.symbol(j)?, a: self.formula(a)? },
            Rule::Intro { j, a } => Rule::Intro { j: self.symbol(j)?, a: self.formula(a)? },
            Rule::Back { j, a, .. } => Rule::Back { place: self.place()?, j: self.symbol(j)?, a: self.formula(a)? },
            Rule::Ref { j, .. } => Rule::Ref { sort, j: self.symbol(j)? },
            Rule::GenAt { j, .. } => Rule::GenAt { sort, j: self.symbol(j)?, premise: cited[0].theorem },
            Rule::Q1 { x, a, b } => Rule::Q1 { x: self.symbol(x)?, a: self.formula(a)?, b: self.formula(b)? },
            Rule::Q2 { x, a, term } => Rule::Q2 { x: self.symbol(x)?, a: self.formula(a)?, term: self.formula(term)? },
            Rule::Gen { x, .. } => Rule::Gen { x: self.symbol(x)?, premise: cited[0].theorem },
            _ => return Err(self.b.refused(Violation::Shape)),
        })
    }

    /// Lemmas that carry `premises -> conclusion` under the source's dual, which unlike the kernel's negates only
    /// its own argument. That implication follows propositionally from `cited`.
    fn under_dual(&mut self, cited: &[Proved], premises: &[Formula], conclusion: Formula) -> Built<Vec<Proved>> {
        let own = self.place()?;
        let place = Place { args: own.args.iter().map(|&arg| self.b.not(arg)).collect(), ..own };
        let (mut lemmas, mut rest) = (Vec::new(), None);
        for &formula in premises.iter().chain([&conclusion]).rev() {
            let denied = self.b.not(formula);
            let a = self.b.not(denied);
            lemmas.push(self.b.by(Rule::Dual { op: own.op, args: plugged(&own, denied).into() })?);
            if let Some(b) = rest {
                lemmas.push(self.b.by(Rule::K { place: place.clone(), a, b })?);
            }
            rest = Some(rest.map_or(a, |b| self.b.implies(a, b)));
        }
        let whole = self.known(rest)?;
        let premise = self.b.pl(cited, whole)?.theorem;
        lemmas.push(self.b.by(Rule::Ug { place, premise })?);
        Ok(lemmas)
    }
}
