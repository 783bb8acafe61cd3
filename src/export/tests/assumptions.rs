//! A root's assumptions are those that it reaches, whatever it shares with other roots.

use std::collections::BTreeSet;

use crate::elab::check_text;
use crate::export::Target;
use crate::export::names::SpecNames;
use crate::export::proofs::{Derivations, Roots};
use crate::export::results::roots;
use crate::export::term::Term;
use crate::kernel::{Kernel, Kind, Logic, Rule, SymbolInfo, Theorem};
use crate::theory::Theory;

fn derivations<'t>(theory: &'t Theory, roots: &Roots) -> Derivations<'t> {
    Derivations::new(theory, SpecNames::new(theory, Target::Coq, &Default::default()), roots)
}

#[test]
fn axioms_are_reached_through_theorems_and_rules_and_a_pair_of_constants_counts_once() {
    let checked = check_text(
        "sort S  op d, e, f : S -> S  distinct const a, b : S
         axiom first : d(top)  axiom second : e(top)  axiom idle : f(top)
         theorem none : d(top) -> d(top) by Taut
         theorem apart : ~@a b by Distinct
         theorem shared : e(top) by second
         rule with_first (A : S) premise h : A conclusion A /\\ d(top)
         proof 1. d(top) by first  2. A /\\ d(top) by PL h, 1 qed
         theorem all : ~@a b /\\ e(top) /\\ d(top)
         proof
           1. ~@a b by Distinct  2. ~@a b by apart  3. e(top) by shared
           4. ~@a b /\\ e(top) by PL 1, 2, 3
           5. ~@a b /\\ e(top) /\\ d(top) by with_first 4
         qed",
    );
    let theory = checked.theory.as_ref().unwrap();
    let roots = roots(theory, theory);
    let derivations = derivations(theory, &roots);
    let shown = |&root: &Theorem| -> Vec<String> {
        derivations.assumptions(root).into_iter().map(|step| theory.show(theory.kernel.statement(step))).collect()
    };
    let expected: [&[&str]; 5] = [&[], &["~@a b"], &["e(top)"], &["d(top)"], &["d(top)", "e(top)", "~@a b"]];
    assert_eq!(roots.proved.iter().map(shown).collect::<Vec<_>>(), expected);
}

/// Axioms, and between them steps that each cite two of the steps before, so that roots overlap in every way.
fn tangle(rng: &mut fastrand::Rng) -> (Theory, Vec<Theorem>) {
    let mut theory = Theory::new(Logic::K);
    let kernel: &mut Kernel = &mut theory.kernel;
    let sort = kernel.signature.add_sort("S");
    let p = kernel.signature.add_symbol(SymbolInfo::new("p", Kind::Prop, sort));
    let p = kernel.atom(p);
    let p_to_p = kernel.implies(p, p);
    let p_to_p_to_p = kernel.implies(p, p_to_p);
    let (major, mut steps) = (kernel.assume(p_to_p_to_p).unwrap(), vec![kernel.assume(p).unwrap()]);
    for _ in 0..150 {
        let [first, second] = [(); 2].map(|()| steps[rng.usize(..steps.len())]);
        let half = kernel.derive(Rule::Mp { minor: first, major }).unwrap();
        steps.extend([kernel.derive(Rule::Mp { minor: second, major: half }).unwrap(), kernel.assume(p).unwrap()]);
        steps.swap_remove(rng.usize(..steps.len()));
    }
    (theory, steps)
}

#[test]
fn validity_asks_for_just_the_assumptions_that_a_walk_finds_and_stops_at_given_steps() {
    let (mut largest, mut given_reached) = (0, 0);
    for seed in 0..20 {
        let (theory, steps) = tangle(&mut fastrand::Rng::with_seed(seed));
        let roots = Roots {
            proved: steps.iter().copied().step_by(3).collect(),
            given: steps.iter().copied().step_by(7).collect(),
        };
        let is_leaf = |step| theory.kernel.axioms().contains(&step) || roots.given.contains(&step);
        let mut derivations = derivations(&theory, &roots);
        for &root in &roots.proved {
            let reached = theory.kernel.dependencies_until([root], is_leaf);
            let reached: BTreeSet<Theorem> = reached.into_iter().filter(|&step| is_leaf(step)).collect();
            let (axioms, given): (Vec<_>, Vec<_>) =
                reached.iter().partition(|step| theory.kernel.axioms().contains(step));
            (largest, given_reached) = (largest.max(reached.len()), given_reached + given.len());
            assert_eq!(derivations.assumptions(root), [axioms, given].concat() as Vec<Theorem>);

            let mut asked = Vec::new();
            derivations.validity(root, Term::hole(), Term::hole(), |step| {
                asked.push(step);
                Term::hole()
            });
            assert_eq!(asked, Vec::from_iter(reached));
        }
    }
    assert!(largest > 10 && given_reached > 100, "{largest}, {given_reached}");
}
