//! `Replace`: replacement of equivalents under connectives, operators, `@` and binders.
//!
//! The search compares two formulas from the top. It proves one implication at a time, a *link*, so a cited implication
//! also serves wherever its direction is right. Two formulas are linked by a cited *rewrite*, or part by part, or through
//! a third that a rewrite makes of one of them. Only the last can go on for ever, so the search runs with longer and
//! longer *chains* of it, and remembers for each pair the length of chain under which it failed.

use rustc_hash::FxHashMap;

use super::budget::Budget;
use super::build::{AtFact, Builder, Built, Given, Proved};
use super::matching::{Holes, Matcher};
use super::{Failure, Goal};
use crate::diagnostic::Code;
use crate::kernel::{Formula, Kind, Node, Rule, Substitution, Theorem, deep};
use crate::theory::Theory;

/// How many replacements may follow one another on a path from the top of a formula. Each is tried in turn.
const CHAINS: [u32; 7] = [0, 1, 2, 4, 8, 16, 64];
/// What each replacement that is tried in a chain takes from the budget.
const REWRITE_COST: usize = 20_000;

pub fn tactic(theory: &mut Theory, goal: &Goal) -> Result<Theorem, Failure> {
    let mut search = Rewriter::new(Builder::new(theory).watched_by(&goal.monitor), goal);
    let (mut lemmas, target) = search.with_cited_facts(goal)?;
    let mut gap = None;
    for chain in CHAINS {
        search.cut_short = false;
        if let Some(proved) = search.prove(None, target, chain)? {
            lemmas.push(proved);
            return Ok(search.b.pl(&lemmas, goal.formula)?.theorem);
        }
        gap = gap.or(search.gap);
        if !search.cut_short || search.exhausted {
            break;
        }
    }
    Err(search.failure(gap, goal))
}

/// `condition -> from -> to`: one direction of something cited.
#[derive(Clone, Copy)]
struct Rewrite {
    theorem: Theorem,
    /// Whether its instances may be used too.
    schematic: bool,
    condition: Option<Formula>,
    from: Formula,
    to: Formula,
}

impl Rewrite {
    /// A theorem that begins with facts is read both with them as its condition, and as a whole.
    fn all_of(b: &Builder, theorem: Theorem, schematic: bool) -> Vec<Self> {
        let mut rewrites = Vec::new();
        let mut read = |condition, body| {
            let mut add = |from, to| rewrites.push(Self { theorem, schematic, condition, from, to });
            if let Some((left, right)) = b.as_iff(body) {
                add(left, right);
                add(right, left);
            } else if let Some((from, to)) = b.as_implies(body) {
                add(from, to);
            }
        };
        let whole = b.statement(theorem);
        if let Some((condition, body)) = b.as_implies(whole)
            && b.is_rigid(condition)
        {
            read(Some(condition), body);
        }
        read(None, whole);
        rewrites
    }
}

#[derive(Clone, Copy)]
enum Link {
    Same,
    /// The implication is a propositional consequence of this.
    By(Proved),
    Missing,
}

/// The smallest parts that could not be linked.
#[derive(Clone, Copy)]
struct Gap {
    from: Formula,
    to: Formula,
    headway: Headway,
}

/// How far the search had come. More makes a gap a better guess at what the user meant.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Headway {
    links: usize,
    depth: usize,
}

struct Rewriter<'a> {
    b: Builder<'a>,
    rewrites: Vec<Rewrite>,
    /// The cited steps: the goal may be one of them, rewritten.
    sources: Vec<Theorem>,
    /// Each with the length of chain that was allowed.
    links: FxHashMap<(Given, Formula, Formula), (Link, u32)>,
    budget: Budget,
    exhausted: bool,
    /// Whether a longer chain might have helped.
    cut_short: bool,
    headway: Headway,
    gap: Option<Gap>,
}

impl<'a> Rewriter<'a> {
    fn new(b: Builder<'a>, goal: &Goal) -> Self {
        let sources = goal.steps.clone();
        let mut rewrites = Vec::new();
        for &step in &goal.steps {
            rewrites.extend(Rewrite::all_of(&b, step, false));
        }
        for &fact in &goal.facts {
            rewrites.extend(Rewrite::all_of(&b, fact, true));
        }
        let (budget, links) = (Budget::new(goal.budget).watched_by(&goal.monitor), FxHashMap::default());
        Self {
            b,
            rewrites,
            sources,
            links,
            budget,
            exhausted: false,
            cut_short: false,
            headway: Headway::default(),
            gap: None,
        }
    }

    /// Turns cited steps of the form `@j A` into hypotheses of the goal. Returns them, and the new goal.
    fn with_cited_facts(&mut self, goal: &Goal) -> Built<(Vec<Proved>, Formula)> {
        let (sort, mut lemmas, mut facts) = (self.b.sort(goal.formula), Vec::new(), Vec::new());
        for &premise in &goal.steps {
            if matches!(self.b.node(self.b.statement(premise)), Node::At(..)) {
                let fact = self.b.by(Rule::Broadcast { sort, premise })?;
                facts.push(fact.claim);
                lemmas.push(fact);
            }
        }
        if facts.is_empty() {
            return Ok((lemmas, goal.formula));
        }
        let facts = self.b.conjunction(&facts, sort);
        Ok((lemmas, self.b.implies(facts, goal.formula)))
    }

    fn prove(&mut self, given: Given, goal: Formula, chain: u32) -> Built<Option<Proved>> {
        for source in self.sources.clone() {
            let source = self.b.known(source);
            if self.b.sort(source.claim) == self.b.sort(goal)
                && let Some(proved) = self.by_links(given, &[(source.claim, goal)], vec![source], goal, chain)?
            {
                return Ok(Some(proved));
            }
        }
        if let Some((left, right)) = self.b.as_iff(goal) {
            return self.by_links(given, &[(left, right), (right, left)], Vec::new(), goal, chain);
        }
        let Some((from, to)) = self.b.as_implies(goal) else { return Ok(None) };
        if let Some(proved) = self.by_links(given, &[(from, to)], Vec::new(), goal, chain)? {
            return Ok(Some(proved));
        }
        let (facts, rest): (Vec<_>, Vec<_>) =
            self.b.plain_conjuncts(from).into_iter().partition(|&part| self.b.as_fact(part).is_some());
        if facts.is_empty() {
            return Ok(None);
        }
        let (inner, others) = (self.b.suppose(given, &facts), self.b.conjunction(&rest, self.b.sort(goal)));
        let target = if rest.is_empty() { to } else { self.b.implies(others, to) };
        if self.sources.is_empty() && !self.b.is_rigid(to) {
            // Comparing hypotheses with what they imply was the wrong reading.
            self.gap = None;
        }
        let mut proved = deep(|| self.prove(inner, target, chain))?;
        if proved.is_none() && !rest.is_empty() {
            proved = self.by_links(inner, &[(from, to)], Vec::new(), goal, chain)?;
        }
        proved.map(|proved| self.b.discharge(given, &facts, proved, goal)).transpose()
    }

    fn by_links(
        &mut self,
        given: Given,
        pairs: &[(Formula, Formula)],
        mut lemmas: Vec<Proved>,
        goal: Formula,
        chain: u32,
    ) -> Built<Option<Proved>> {
        self.headway = Headway::default();
        for &(from, to) in pairs {
            match self.link(given, from, to, chain)? {
                Link::Same => {}
                Link::By(lemma) => lemmas.push(lemma),
                Link::Missing => return Ok(None),
            }
        }
        self.b.pl(&lemmas, goal).map(Some)
    }

    /// Looks for a proof of `from -> to`.
    fn link(&mut self, given: Given, from: Formula, to: Formula, chain: u32) -> Built<Link> {
        if from == to {
            self.headway.links += 1;
            return Ok(Link::Same);
        }
        match self.links.get(&(given, from, to)) {
            Some(&(Link::Missing, allowed)) if allowed < chain => {}
            Some(&(link, _)) => return Ok(link),
            None => {}
        }
        // Marked first, so that a chain does not come round to this pair again.
        self.links.insert((given, from, to), (Link::Missing, chain));
        self.headway.depth += 1;
        let link = deep(|| self.search(given, from, to, chain));
        self.headway.depth -= 1;
        let link = link?;
        self.links.insert((given, from, to), (link, chain));
        Ok(link)
    }

    fn search(&mut self, given: Given, from: Formula, to: Formula, chain: u32) -> Built<Link> {
        for at in 0..self.rewrites.len() {
            let rewrite = self.rewrites[at];
            if let Some(values) = self.matches(rewrite, &[(rewrite.from, from), (rewrite.to, to)])
                && let Some(lemma) = self.apply(given, rewrite, &values)?
            {
                self.headway.links += 1;
                return Ok(Link::By(lemma));
            }
        }
        match self.link_parts(given, from, to, chain)? {
            Link::Missing => {}
            link => return Ok(link),
        }
        if self.gap.is_none_or(|best| best.headway < self.headway && self.is_new(best, from, to)) {
            self.gap = Some(Gap { from, to, headway: self.headway });
        }
        self.link_through_rewrite(given, from, to, chain)
    }

    /// Whether the gap is not simply a part of this pair, found a moment ago.
    fn is_new(&self, best: Gap, from: Formula, to: Formula) -> bool {
        let mut pairs = self.b.parts(from).zip(self.b.parts(to));
        !pairs.any(|pair| pair == (best.from, best.to) || pair == (best.to, best.from))
    }

    /// Rewrites either formula at its top, and goes on from there.
    fn link_through_rewrite(&mut self, given: Given, from: Formula, to: Formula, chain: u32) -> Built<Link> {
        for (at, forward) in (0..self.rewrites.len()).flat_map(|at| [(at, true), (at, false)]) {
            let rewrite = self.rewrites[at];
            let (near, far) =
                if forward { ((rewrite.from, from), rewrite.to) } else { ((rewrite.to, to), rewrite.from) };
            for values in self.one_sided_matches(given, rewrite, near) {
                let Ok(between) = self.b.substitute(far, &values) else { continue };
                if chain == 0 {
                    self.cut_short = true;
                    return Ok(Link::Missing);
                }
                if self.budget.spend(REWRITE_COST).is_err() {
                    self.exhausted = true;
                    return Ok(Link::Missing);
                }
                let (next_from, next_to) = if forward { (between, to) } else { (from, between) };
                if let Link::By(rest) = self.link(given, next_from, next_to, chain - 1)?
                    && let Some(first) = self.apply(given, rewrite, &values)?
                {
                    return self.b.pl_implies(&[first, rest], from, to).map(Link::By);
                }
            }
        }
        Ok(Link::Missing)
    }

    /// A side that is one schematic symbol matches anything, so it counts only where a given fact is its condition.
    fn one_sided_matches(&mut self, given: Given, rewrite: Rewrite, side: (Formula, Formula)) -> Vec<Substitution> {
        let is_hole = |symbol| self.b.signature.symbol(symbol).kind != Kind::Constant;
        if !rewrite.schematic || !self.b.as_atom(side.0).is_some_and(is_hole) {
            return self.matches(rewrite, &[side]).into_iter().collect();
        }
        let Some(condition) = rewrite.condition else { return Vec::new() };
        let (sort, facts) = (self.b.sort(condition), self.b.facts(given));
        let with_fact = |fact| {
            let fact = self.b.state(fact, sort);
            self.matches(rewrite, &[side, (condition, fact)])
        };
        facts.into_iter().filter_map(with_fact).collect()
    }

    fn link_parts(&mut self, given: Given, from: Formula, to: Formula, chain: u32) -> Built<Link> {
        let lifted = match (self.b.node(from), self.b.node(to)) {
            (Node::Not(a), Node::Not(b)) => return self.link(given, b, a, chain),
            (Node::Or(a, b), Node::Or(c, d)) if a == c => return self.link_beside(given, a, (b, d), (from, to), chain),
            (Node::Or(a, b), Node::Or(c, d)) if b == d => return self.link_beside(given, b, (a, c), (from, to), chain),
            (Node::Or(a, b), Node::Or(c, d)) => {
                let Link::By(left) = self.link(given, a, c, chain)? else { return Ok(Link::Missing) };
                let Link::By(right) = self.link(given, b, d, chain)? else { return Ok(Link::Missing) };
                self.b.pl_implies(&[left, right], from, to)?
            }
            (Node::App(f), Node::App(g)) if f == g => {
                let (args, others) = (self.b.args(from).to_vec(), self.b.args(to).to_vec());
                let mut changes = Vec::new();
                for (&a, &b) in args.iter().zip(&others) {
                    changes.push(match self.link(given, a, b, chain)? {
                        Link::Same => None,
                        Link::By(lemma) => Some(self.b.pl_implies(&[lemma], a, b)?),
                        Link::Missing => return Ok(Link::Missing),
                    });
                }
                return Ok(self.b.under_args(f, &args, &changes)?.map_or(Link::Same, Link::By));
            }
            (Node::At(j, a), Node::At(k, b)) if j == k => {
                let Link::By(lemma) = self.link(given, a, b, chain)? else { return Ok(Link::Missing) };
                let inner = self.b.pl_implies(&[lemma], a, b)?;
                let sort = self.b.sort(from);
                self.b.under_at(sort, j, inner)?
            }
            (Node::Forall(x, a), Node::Forall(y, b)) if x == y => {
                // Facts about the `x` outside say nothing of the one bound here.
                let (sort, facts) = (self.b.sort(from), self.b.facts(given));
                let kept: Vec<AtFact> = facts.iter().copied().filter(|fact| !self.b.occurs(x, fact.formula)).collect();
                let stated: Vec<Formula> = kept.iter().map(|&fact| self.b.state(fact, sort)).collect();
                let inside = if kept.len() == facts.len() { given } else { self.b.suppose(None, &stated) };
                let Link::By(lemma) = self.link(inside, a, b, chain)? else { return Ok(Link::Missing) };
                let instance = self.b.specialise(x, a, x)?;
                let lifted = self.b.generalise(x, &[instance, lemma], from, b)?;
                if lifted.given.is_none() || lifted.given == given {
                    return Ok(Link::By(lifted));
                }
                let all = self.b.conjunction(&stated, sort);
                let claim = self.b.implies(all, lifted.claim);
                let mut lemmas = self.b.unpack(given, sort)?;
                lemmas.push(self.b.discharge(None, &stated, lifted, claim)?);
                self.b.pl_given(given, &lemmas, lifted.claim)?
            }
            _ => return Ok(Link::Missing),
        };
        Ok(Link::By(lifted))
    }

    /// Links one side of two disjunctions, where the facts that deny their `shared` side may be used.
    fn link_beside(
        &mut self,
        given: Given,
        shared: Formula,
        (a, b): (Formula, Formula),
        (from, to): (Formula, Formula),
        chain: u32,
    ) -> Built<Link> {
        let conditional = self.rewrites.iter().any(|rewrite| rewrite.condition.is_some());
        let denied = self.b.opposite(shared);
        let facts = if conditional { self.b.plain_conjuncts(denied) } else { Vec::new() };
        let inner = self.b.suppose(given, &facts);
        match self.link(inner, a, b, chain)? {
            Link::By(lemma) if lemma.given.is_some() && inner != given => {
                let claim = self.b.implies(from, to);
                self.b.discharge(given, &facts, lemma, claim).map(Link::By)
            }
            link => Ok(link),
        }
    }

    fn matches(&mut self, rewrite: Rewrite, pairs: &[(Formula, Formula)]) -> Option<Substitution> {
        if !rewrite.schematic {
            return pairs.iter().all(|(pattern, found)| pattern == found).then(Substitution::default);
        }
        let mut matcher = Matcher::new(Holes::Schematic);
        pairs.iter().try_for_each(|&(pattern, found)| matcher.unify(&mut self.b, pattern, found)).ok()?;
        let values = matcher.into_values();
        values.pairs().iter().all(|&(symbol, value)| self.b.fits(symbol, value)).then_some(values)
    }

    /// The rewrite's instance, if it is legal and its condition is given or says that constants are distinct.
    fn apply(&mut self, given: Given, rewrite: Rewrite, values: &Substitution) -> Built<Option<Proved>> {
        let Some(condition) = rewrite.condition else { return Ok(self.b.instance(rewrite.theorem, values).ok()) };
        let Ok(condition) = self.b.substitute(condition, values) else { return Ok(None) };
        let (sort, facts) = (self.b.sort(condition), self.b.facts(given));
        let (mut lemmas, mut needs) = (Vec::new(), None);
        for part in self.b.plain_conjuncts(condition) {
            let Some(fact) = self.b.as_fact(part) else { return Ok(None) };
            let other = self.b.as_not(fact.formula).and_then(|other| self.b.as_atom(other));
            match other.filter(|&d| self.b.signature.distinct(fact.name, d)) {
                Some(d) if self.b.as_not(part).is_some() => lemmas.push(self.b.distinct(sort, fact.name, d)?),
                _ if given == Some(fact) || facts.contains(&fact) => needs = given,
                _ => return Ok(None),
            }
        }
        let Ok(instance) = self.b.instance(rewrite.theorem, values) else { return Ok(None) };
        let body = self.b.sides(instance)?.1;
        lemmas.push(instance);
        lemmas.extend(self.b.unpack(needs, sort)?);
        self.b.pl_given(needs, &lemmas, body).map(Some)
    }

    fn failure(&self, gap: Option<Gap>, goal: &Goal) -> Failure {
        let Some(Gap { from, to, .. }) = gap else {
            return Failure::new(Code::NotReplaced, "there is nothing to compare this formula with")
                .help("`Replace` proves `A <-> B` or `A -> B`, or rewrites a step that it cites");
        };
        let (from, to) = (self.b.show(from), self.b.show(to));
        let mut failure = Failure::new(Code::NotReplaced, format!("nothing cited replaces `{from}` by `{to}`"));
        if self.exhausted {
            failure = failure.note("the search for a chain of replacements ran out of budget");
        }
        if goal.hypothesis.is_some() {
            failure =
                failure.note("an equivalence that rests on hypotheses holds at one world only, and replaces nothing");
        }
        failure.help("cite an equivalence between them; one with a condition `@j A` needs that as a hypothesis")
    }
}
