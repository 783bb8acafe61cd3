//! Hypotheses of the form `@j A`. They hold at every world or at none, so they pass under any operator.

use rustc_hash::FxHashSet;

use super::{Builder, Built, Proved, RuleUse};
use crate::kernel::{Formula, Kind, Node, Rule, Sort, Symbol, leaves};

/// `@name formula`, at whichever sort it is needed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AtFact {
    pub name: Symbol,
    pub formula: Formula,
}

/// Any number of facts, packed into one as `@j (A /\ @k B /\ ...)`, so that a rule carries them in one step.
pub type Given = Option<AtFact>;

impl Builder<'_> {
    pub fn state(&mut self, fact: AtFact, sort: Sort) -> Formula {
        self.at(sort, fact.name, fact.formula)
    }

    pub fn under(&mut self, given: Given, claim: Formula) -> Formula {
        let Some(fact) = given else { return claim };
        let hypothesis = self.state(fact, self.sort(claim));
        self.implies(hypothesis, claim)
    }

    /// Reads `@j A`, and `~@j A` as `@j ~A`.
    pub fn as_fact(&mut self, formula: Formula) -> Option<AtFact> {
        let denied = self.as_not(formula);
        let Node::At(name, inner) = self.node(denied.unwrap_or(formula)) else { return None };
        Some(AtFact { name, formula: if denied.is_some() { self.not(inner) } else { inner } })
    }

    /// `~@c d`, for constants declared distinct. Each pair is derived once.
    pub fn distinct(&mut self, sort: Sort, c: Symbol, d: Symbol) -> Built {
        if let Some(&proved) = self.distinct.get(&(sort, c, d)) {
            return Ok(proved);
        }
        let proved = self.by(Rule::Distinct { sort, c, d })?;
        self.distinct.insert((sort, c, d), proved);
        Ok(proved)
    }

    /// Whether the formula is a propositional combination of facts.
    pub fn is_rigid(&self, formula: Formula) -> bool {
        let (mut pending, mut seen) = (vec![formula], FxHashSet::default());
        while let Some(next) = pending.pop() {
            match self.node(next) {
                Node::Bot | Node::At(..) => {}
                Node::Not(_) | Node::Or(..) => pending.extend(self.parts(next).filter(|&part| seen.insert(part))),
                _ => return false,
            }
        }
        true
    }

    /// The conjuncts from left to right, without `top` and double negations. A denied disjunction has them too.
    pub fn plain_conjuncts(&mut self, formula: Formula) -> Vec<Formula> {
        leaves(formula, |part| match self.node(self.as_not(part)?) {
            Node::Bot => Some(Vec::new()),
            Node::Not(inner) => Some(vec![inner]),
            Node::Or(a, b) => {
                let second = self.opposite(b);
                Some(vec![self.opposite(a), second])
            }
            _ => None,
        })
    }

    pub fn opposite(&mut self, formula: Formula) -> Formula {
        self.as_not(formula).unwrap_or_else(|| self.not(formula))
    }

    pub fn conjunction(&mut self, parts: &[Formula], sort: Sort) -> Formula {
        parts.iter().copied().reduce(|all, part| self.and(all, part)).unwrap_or_else(|| self.top(sort))
    }

    /// Adds those of the formulas that are facts to what is given.
    pub fn suppose(&mut self, mut given: Given, formulas: &[Formula]) -> Given {
        for &formula in formulas {
            if let Some(fact) = self.as_fact(formula) {
                given = Some(given.map_or(fact, |earlier| self.packed(earlier, fact)));
            }
        }
        given
    }

    /// Undoes [`Builder::suppose`]. `claim` follows propositionally from "the formulas imply what `inner` claims".
    pub fn discharge(&mut self, given: Given, formulas: &[Formula], inner: Proved, claim: Formula) -> Built {
        if inner.given.is_none() {
            return self.pl(&[inner], claim);
        }
        let (sort, mut lemmas, mut so_far) = (self.sort(claim), vec![inner], given);
        for &formula in formulas {
            let Some(fact) = self.as_fact(formula) else { continue };
            if self.as_not(formula).is_some() {
                lemmas.extend(self.denial(fact, sort)?);
            }
            if let Some(earlier) = so_far {
                lemmas.push(self.pack(earlier, fact, sort)?);
            }
            so_far = self.suppose(so_far, &[formula]);
        }
        self.pl_given(given, &lemmas, claim)
    }

    /// The facts that were supposed, oldest first.
    pub fn facts(&self, given: Given) -> Vec<AtFact> {
        let (mut rest, mut facts) = (given, Vec::new());
        while let Some(packed) = rest {
            let split = self.unpacked(packed);
            facts.push(split.map_or(packed, |(_, last)| last));
            rest = split.map(|(earlier, _)| earlier);
        }
        facts.reverse();
        facts
    }

    /// Lemmas by which each of [`Builder::facts`] follows propositionally from what is given.
    pub fn unpack(&mut self, given: Given, sort: Sort) -> Built<Vec<Proved>> {
        let (mut rest, mut lemmas) = (given, Vec::new());
        while let Some((earlier, last)) = rest.and_then(|packed| self.unpacked(packed)) {
            lemmas.push(self.split(earlier, last, sort)?);
            rest = Some(earlier);
        }
        for fact in self.facts(given) {
            lemmas.extend(self.denial(fact, sort)?);
        }
        Ok(lemmas)
    }

    /// For a fact `@j ~A`, the axiom that ties it to `~@j A`.
    fn denial(&mut self, fact: AtFact, sort: Sort) -> Built<Option<Proved>> {
        self.as_not(fact.formula).map(|a| self.by(Rule::SelfDual { sort, j: fact.name, a })).transpose()
    }

    fn packed(&mut self, earlier: AtFact, last: AtFact) -> AtFact {
        let last = self.state(last, self.sort(earlier.formula));
        AtFact { name: earlier.name, formula: self.and(earlier.formula, last) }
    }

    fn unpacked(&self, packed: AtFact) -> Option<(AtFact, AtFact)> {
        let (earlier, last) = self.as_and(packed.formula)?;
        let Node::At(name, formula) = self.node(last) else { return None };
        Some((AtFact { name: packed.name, formula: earlier }, AtFact { name, formula }))
    }

    /// `@k B -> @j A -> @j (A /\ @k B)`
    fn pack(&mut self, earlier: AtFact, last: AtFact, sort: Sort) -> Built {
        self.by_rule_on_facts("pack", earlier, last, sort, |builder, earlier, last| {
            let both = builder.packed(earlier, last).formula;
            let claim = builder.implies(earlier.formula, both);
            let inside = builder.pl_given(Some(last), &[], claim)?;
            let outside = builder.under_at(sort, earlier.name, inside)?;
            Ok(builder.known(outside.theorem))
        })
    }

    /// `@j (A /\ @k B) -> @j A /\ @k B`
    fn split(&mut self, earlier: AtFact, last: AtFact, sort: Sort) -> Built {
        self.by_rule_on_facts("split", earlier, last, sort, |builder, earlier, last| {
            let both = builder.packed(earlier, last);
            let mut lemmas = vec![builder.by(Rule::Agree { sort, k: earlier.name, j: last.name, a: last.formula })?];
            for part in [earlier.formula, builder.state(last, builder.sort(earlier.formula))] {
                let inside = builder.pl_implies(&[], both.formula, part)?;
                lemmas.push(builder.under_at(sort, earlier.name, inside)?);
            }
            let [both, earlier, last] = [both, earlier, last].map(|fact| builder.state(fact, sort));
            let each = builder.and(earlier, last);
            builder.pl_implies(&lemmas, both, each)
        })
    }

    fn by_rule_on_facts(
        &mut self,
        name: &'static str,
        first: AtFact,
        second: AtFact,
        sort: Sort,
        prove: impl Fn(&mut Builder, AtFact, AtFact) -> Built,
    ) -> Built {
        let [j, k] = [first, second].map(|fact| (Kind::Constant, self.atom(fact.name)));
        let arguments = [j, (Kind::Prop, first.formula), k, (Kind::Prop, second.formula)];
        self.by_rule(
            RuleUse { name, variant: &[sort.index()], arguments: &arguments, premises: &[] },
            |_, _| Ok(Vec::new()),
            |builder, values, _| {
                let first = AtFact { name: builder.name(values[0])?, formula: values[1] };
                let second = AtFact { name: builder.name(values[2])?, formula: values[3] };
                prove(builder, first, second)
            },
        )
    }
}
