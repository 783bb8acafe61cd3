//! Derives the clauses from the axiom, and the axiom from the clauses.
//!
//! A clause follows from the axiom's instance for its valuation. Conversely, where a conjunct fails, some branch is
//! true. Its negative facts stay true when the props shrink to their least values, and its clause denies just that.

use rustc_hash::FxHashSet;

use super::clause;
use super::shape::{Conjunct, spell};
use super::steps::{Derived, Deriver, Halt, Premises, Witness};
use super::tableau::{Labelled, Tableau};
use super::valuation::{UnderBox, Valuation, Valuations};
use crate::kernel::{Formula, Kind, Logic, Node, Rule, Substitution, Symbol, Theorem};
use crate::prover::{Monitor, propositional};
use crate::theory::{Correspondence, Obstacle, Vocabulary};

/// How often one conjunct is halved in the search for clauses without binders.
const MAX_SPLITS: usize = 4;

pub fn derive(deriver: &mut Deriver, axiom: Theorem, conjuncts: &[Conjunct]) -> Derived<Correspondence> {
    let older = deriver.formula_count();
    let mut equivalence = Equivalence { deriver, axiom, clauses: Vec::new() };
    let mut parts = Vec::new();
    for conjunct in conjuncts {
        parts.extend(equivalence.converse_of(conjunct)?);
    }
    let Equivalence { deriver, mut clauses, .. } = equivalence;
    let formula = deriver.statement(axiom);
    let converse = deriver.pl(&parts, formula)?;

    let used: FxHashSet<Theorem> = deriver.dependencies([converse]).into_iter().collect();
    clauses.retain(|clause| used.contains(&clause.given));
    if clauses.is_empty() {
        // The axiom is valid on every frame.
        let sort = deriver.sort(formula);
        let top = deriver.top(sort);
        let pure = deriver.pl(&[], top)?;
        clauses.push(Clause::new(deriver, pure)?);
    }
    for clause in &clauses {
        let formula = deriver.statement(clause.pure);
        clause::note_disjunctions(deriver.builder.theory, formula, older);
    }
    let flipped = |conjunct: &Conjunct| conjunct.signs.iter().filter(|pair| !pair.1).map(|pair| *pair.0).collect();
    Ok(Correspondence {
        needs_stronger_logic: false,
        axiom,
        pure: clauses.iter().map(|clause| clause.pure).collect(),
        given: clauses.iter().map(|clause| clause.given).collect(),
        converse,
        flipped: conjuncts.iter().map(flipped).collect(),
    })
}

struct Clause {
    pure: Theorem,
    given: Theorem,
}

impl Clause {
    fn new(deriver: &mut Deriver, pure: Theorem) -> Derived<Self> {
        let formula = deriver.statement(pure);
        let given = propositional::derive(deriver, &[pure], formula, None, &Monitor::default());
        Ok(Self { pure, given: given.map_err(|_| Obstacle::NotDerived)? })
    }
}

struct Equivalence<'a, 'b> {
    deriver: &'a mut Deriver<'b>,
    axiom: Theorem,
    clauses: Vec<Clause>,
}

/// One conjunct, supposed to fail at `root`.
struct Case<'a> {
    conjunct: &'a Conjunct,
    /// The conjunct, as it follows from the axiom.
    theorem: Theorem,
    root: Symbol,
    tableau: Tableau,
}

impl Equivalence<'_, '_> {
    /// Adds the conjunct's clauses. It follows propositionally from the result, which rests on those alone.
    fn converse_of(&mut self, conjunct: &Conjunct) -> Derived<Vec<Theorem>> {
        let has_binders = self.deriver.signature.logic() == Logic::Binders;
        match self.converse_without_reaches(conjunct, &mut { MAX_SPLITS }) {
            Err(Halt::DoesNotFollow) if has_binders => self.converse_by(conjunct, UnderBox::Reach),
            Err(Halt::DoesNotFollow) => Err(Halt::NeedsStrongerLogic),
            outcome => outcome,
        }
    }

    /// Where the whole needs a reach, its halves may not: those of `d#(p) -> p /\ d(p)` are T and D.
    fn converse_without_reaches(&mut self, conjunct: &Conjunct, splits_left: &mut usize) -> Derived<Vec<Theorem>> {
        match self.converse_by(conjunct, UnderBox::Everywhere) {
            Err(Halt::DoesNotFollow) if *splits_left > 0 => *splits_left -= 1,
            outcome => return outcome,
        }
        let mut lemmas = Vec::new();
        for half in conjunct.halves(self.deriver).ok_or(Halt::DoesNotFollow)? {
            lemmas.extend(self.converse_without_reaches(&half, splits_left)?);
        }
        Ok(lemmas)
    }

    fn converse_by(&mut self, conjunct: &Conjunct, under_box: UnderBox) -> Derived<Vec<Theorem>> {
        let deriver = &mut *self.deriver;
        deriver.release_nominals();
        let mut formula = spell(deriver, conjunct.literal);
        let (mut theorem, mut lemmas) = (deriver.pl(&[self.axiom], formula)?, Vec::new());
        // Once bound, such a variable gets a nominal in the tableau, and no binder can capture that.
        for x in free_and_bound(deriver, formula) {
            lemmas.push(deriver.builder.specialise(x, formula, x)?.theorem);
            theorem = deriver.derive(Rule::Gen { x, premise: theorem })?;
            formula = deriver.statement(theorem);
        }

        let root = deriver.fresh_nominal(deriver.sort(formula));
        let fails = Labelled { name: root, literal: !deriver.literal(formula) };
        let case = Case { conjunct, theorem, root, tableau: Tableau::of(deriver, fails, &conjunct.signs)? };
        let listed = self.clauses.len();
        let premise = self.converse_at_root(&case, under_box).inspect_err(|_| self.clauses.truncate(listed))?;
        lemmas.push(self.deriver.derive(Rule::NameAt { premise })?);
        Ok(lemmas)
    }

    /// `@root conjunct`, from the clauses of its branches.
    fn converse_at_root(&mut self, case: &Case, under_box: UnderBox) -> Derived {
        let formula = self.deriver.statement(case.theorem);
        let sort = self.deriver.sort(formula);
        let (mut valuations, mut premises) =
            (Valuations::new(&case.conjunct.signs, under_box, sort), Premises::default());
        for branch in &case.tableau.branches {
            let valuation = valuations.of(self.deriver, branch)?;
            let clause = clause::denial(self.deriver, branch, &valuation.values, sort)?;
            premises.local.push(self.clause(case, &valuation, clause)?);
            premises.global.extend(valuation.under_quantifiers(self.deriver, branch, sort)?);
            premises.global.extend(valuation.lemmas.global);
        }
        let goal = self.deriver.at(sort, case.root, formula);
        self.deriver.prove(goal, &premises, &case.tableau.witnesses)
    }

    /// The clause, as the converse may cite it. It is listed unless it is valid, or a listed one but for its nominals.
    fn clause(&mut self, case: &Case, valuation: &Valuation, clause: Formula) -> Derived {
        if let Some(renamed) = self.listed(clause)? {
            return Ok(renamed);
        }
        let deriver = &mut *self.deriver;
        let mut premises = Premises { local: valuation.lemmas.local.clone(), global: Vec::new() };
        match deriver.prove(clause, &premises, &[]) {
            Err(Halt::DoesNotFollow) => {}
            outcome => return outcome,
        }
        let (sort, instance) = (deriver.sort(clause), deriver.builder.instance(case.theorem, &valuation.values)?);
        premises.local.push(deriver.derive(Rule::GenAt { sort, j: case.root, premise: instance.theorem })?);
        for &witness in &case.tableau.witnesses {
            if let Witness::Value { name, x, body, fresh } = witness {
                let body = deriver.substitute(body, &valuation.values)?;
                let special = deriver.builder.specialise(x, body, fresh)?;
                premises.local.push(deriver.builder.under_at(sort, name, special)?.theorem);
            }
        }
        let pure = deriver.prove(clause, &premises, &[])?;
        let listed = Clause::new(deriver, pure)?;
        let given = listed.given;
        self.clauses.push(listed);
        Ok(given)
    }

    fn listed(&mut self, clause: Formula) -> Derived<Option<Theorem>> {
        let deriver = &mut *self.deriver;
        let names = clause::names(deriver, clause);
        let names: Vec<Formula> = names.into_iter().map(|name| deriver.atom(name)).collect();
        for &Clause { given, .. } in &self.clauses {
            let formula = deriver.statement(given);
            let pairs = clause::names(deriver, formula).into_iter().zip(names.iter().copied());
            let renaming: Substitution = pairs.filter(|&(own, name)| deriver.fits(own, name)).collect();
            if deriver.substitute(formula, &renaming)? == clause {
                return Ok(Some(deriver.builder.instance(given, &renaming)?.theorem));
            }
        }
        Ok(None)
    }
}

/// The variables that are free in one place of the formula and bound in another.
fn free_and_bound(deriver: &Deriver, formula: Formula) -> Vec<Symbol> {
    let Vocabulary { formulas, symbols, .. } = Vocabulary::of(deriver, [formula]);
    let is_bound = |x: Symbol| formulas.iter().any(|&part| matches!(deriver.node(part), Node::Forall(y, _) if x == y));
    symbols.into_iter().filter(|&x| deriver.signature.symbol(x).kind == Kind::Variable && is_bound(x)).collect()
}
