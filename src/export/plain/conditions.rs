//! The first-order condition of a Sahlqvist axiom, and the theorem that the axiom defines it.
//!
//! The condition is the reading of the axiom's pure equivalent. Each is derived from the other, so by soundness each
//! statement implies the other.

use rustc_hash::FxHashSet;

use super::claims::PlainClaim;
use super::inhabitants::with_elements;
use super::links::{conjunct, conjunction, introduced, read};
use super::naming::Naming;
use super::pieces::PlainTheorem;
use super::reader::{Premises, Reader};
use super::settings::{Home, Shared};
use super::statement::{Name, Plain, Sign, with_sorts};
use super::wording::Wording;
use crate::export::Target;
use crate::export::term::notation::{IFF, LAMBDA};
use crate::export::term::{Term, TermPrinter};
use crate::kernel::Theorem;
use crate::theory::arithmetic::Numbers;
use crate::theory::{Correspondence, FrameCondition, Theory};

/// A condition that its axiom is proved to define.
pub struct Condition<'t> {
    /// The theory whose symbols the statement binds.
    pub home: &'t Theory,
    pub statement: Plain,
    /// The theorem, and what it is applied to.
    pub theorem: String,
    pub parameters: Vec<Name>,
}

fn clauses(home: &Theory, correspondence: &Correspondence) -> Vec<PlainClaim> {
    let mut reader = Reader::new(home, None, Numbers::of(home));
    correspondence.pure.iter().map(|&clause| reader.claim(home.kernel.statement(clause), Premises::Flattened)).collect()
}

fn all_of(home: &Theory, clauses: &[PlainClaim]) -> Plain {
    Plain::joined(Sign::And, clauses.iter().map(|clause| clause.closed(home)).collect(), Plain::Truth(true))
}

pub(super) fn statement(home: &Theory, correspondence: &Correspondence) -> Plain {
    all_of(home, &clauses(home, correspondence))
}

/// The condition for a report, in the signs of mathematics. `None` if the axiom has none.
pub fn condition_text(theory: &Theory, condition: &FrameCondition) -> Option<String> {
    let correspondence = condition.outcome.as_ref().ok()?;
    let home = correspondence.home(theory);
    let statement = statement(home, correspondence);
    // Coq's names and Lean's signs need no quoting or explaining.
    let wording = Wording::new(home, Target::Coq, FxHashSet::default());
    let mut naming = Naming::new(&wording, home, Numbers::of(home));
    let names = with_sorts(home, statement.names(home));
    naming.shows_types = names.iter().filter(|name| matches!(name, Name::Sort(_))).count() > 1;
    naming.binders(&names);
    Some(TermPrinter::new(Target::Lean).term(&naming.condition(home, &statement)))
}

impl<'t> Home<'_, 't> {
    /// `title` is the axiom's name.
    pub fn defines(
        &mut self,
        shared: &mut Shared,
        title: &str,
        found: &Correspondence,
    ) -> (PlainTheorem, Condition<'t>) {
        let theory = self.theory;
        let axiom = self.reader.claim(theory.kernel.statement(found.axiom), Premises::Curried);
        let clauses = clauses(theory, found);
        let (schema, statement) = (axiom.closed(theory), all_of(theory, &clauses));
        let mut parameters = with_sorts(theory, [schema.names(theory), statement.names(theory)].concat());
        for claim in clauses.iter().chain([&axiom]) {
            parameters = with_elements(theory, self.numbers, &parameters, &claim.variables(theory));
        }

        shared.wording.define_all(theory, self.numbers, &schema);
        let name = shared.wording.claim(&format!("{title}_defines"));
        let mut naming = Naming::new(&shared.wording, theory, self.numbers);
        let binders = naming.binders(&parameters);
        let written = IFF.of(naming.term(&schema), naming.condition(theory, &statement));
        let scope: Vec<(Name, Term)> = parameters.iter().filter_map(|&name| Some((name, naming.get(name)?))).collect();

        let given = Term::name("_h");
        let mut necessary = Vec::new();
        for (clause, &step) in clauses.iter().zip(&found.pure) {
            necessary.push(self.implied(shared, &scope, clause, step, |_| (&axiom, given.clone())));
        }
        let sufficient = self.implied(shared, &scope, &axiom, found.converse, |leaf| {
            let position =
                found.given.iter().position(|&step| step == leaf).expect("the converse rests on the clauses");
            (&clauses[position], conjunct(given.clone(), position, clauses.len()))
        });
        let necessary = conjunction(necessary).expect("a condition has a clause");
        let proof =
            read("both_ways", [necessary, sufficient].map(|proof| LAMBDA.of([given.clone()], proof).on_new_line(2)));

        let comment = format!("The axiom {title} holds for all predicates exactly if the condition holds.");
        let comment = Some(shared.wording.target.comment(&comment));
        let theorem = PlainTheorem { name: name.clone(), comment, binders, statement: written, proof };
        let parameters = scope.into_iter().map(|(name, _)| name).collect();
        (theorem, Condition { home: theory, statement, theorem: name, parameters })
    }

    /// The closed statement of a claim. `assumed` gives, for each assumption of its step, a claim and a proof of it.
    fn implied<'c>(
        &mut self,
        shared: &mut Shared,
        scope: &[(Name, Term)],
        claim: &PlainClaim,
        step: Theorem,
        assumed: impl Fn(Theorem) -> (&'c PlainClaim, Term),
    ) -> Term {
        let validity = self.derived(step, |home, leaf| {
            let (claim, proof) = assumed(leaf);
            home.links.validity(claim, proof)
        });
        let (binders, variables) = introduced(claim.variables(self.theory));
        let proof = self.links.instance(claim, validity, &variables);
        let vocabulary: Vec<Name> = scope.iter().map(|(name, _)| *name).collect();
        LAMBDA.of(binders, self.enclose(shared, &vocabulary, &[scope, &variables].concat(), proof))
    }
}
