//! Turns what the search ends with into a countermodel that can be shown. Every E301 comes from here.
//!
//! The search reads a functional operator as any relation, and knows only the constants that it meets. So its model
//! is a candidate: it is made small, or replaced, and whatever is to be shown is evaluated first.

use std::collections::{BTreeMap, BTreeSet};

use super::judge::Judge;
use crate::diagnostic::Code;
use crate::kernel::{Formula, Kernel, Kind, Node, Sort, Symbol};
use crate::prover::models::{self, Demands, FrameSearch};
use crate::prover::{Failure, Goal};
use crate::theory::arithmetic::Numbers;
use crate::theory::validity::{NotShown, valid_on};
use crate::theory::{Claim, Countermodel, Model, Theory, Vocabulary};

/// What the solver may spend on another model, and the most worlds that it adds to a sort.
const WORK: u64 = 2_000_000;
const MOST_WORLDS: u32 = 6;
/// For testing the axioms that are not cited.
const FUEL: u64 = 200_000;
const AXIOMS_NAMED: usize = 3;

/// E301 for the goal, unless no model that keeps the declarations is at hand.
pub fn report(theory: &mut Theory, goal: &Goal, candidate: Countermodel) -> Option<Failure> {
    if needs_all_numbers(theory, goal) {
        return None;
    }
    let wanted = Wanted::new(theory, goal);
    let kernel = &theory.kernel;
    let mut found = wanted.find(kernel, candidate)?;
    // A model that also keeps the axioms says more.
    if !wanted.broken_axioms(kernel, &found.model).is_empty() {
        let axioms: Vec<Formula> = wanted.axioms.iter().map(|&(_, axiom)| axiom).collect();
        found = wanted.search(kernel, &axioms).unwrap_or(found);
    }

    let has_axioms = theory.facts_in_sight().any(|fact| matches!(fact.claim, Claim::Axiom(_)));
    let message = match (wanted.cited.is_empty() && goal.local.is_empty(), has_axioms) {
        (true, false) => "the formula is invalid",
        (true, true) => "the formula does not follow without axioms",
        (false, _) => "the formula does not follow from what is cited",
    };
    let picture = theory.picture_with(&found, &wanted.cited, &wanted.constants);
    let mut failure = Failure::new(Code::Invalid, message).note(picture.text());
    for name in wanted.broken_axioms(kernel, &found.model).into_iter().take(AXIOMS_NAMED) {
        failure = failure.note(format!("the axiom `{name}` is not cited, and would rule this model out"));
    }
    if has_axioms {
        failure = failure.help("`auto` uses only the axioms and theorems that are cited after it");
    }
    failure.countermodel = Some(Box::new(picture));
    Some(failure)
}

/// Whether the step calculates, or speaks of every number. No finite model has the numbers that `nat` means.
pub fn needs_all_numbers(theory: &Theory, goal: &Goal) -> bool {
    let Some(numbers) = Numbers::of(theory) else { return false };
    let (kernel, cited) = (&theory.kernel, cited(&theory.kernel, goal));
    let ranges_over_numbers = |formula| match kernel.node(formula) {
        Node::App(op) => numbers.has_op(op),
        Node::Forall(x, _) => kernel.signature.symbol(x).sort == numbers.nat,
        _ => false,
    };
    cited.iter().any(|&formula| kernel.sort(formula) == numbers.nat)
        || Vocabulary::of(kernel, cited.into_iter().chain([goal.formula])).formulas.into_iter().any(ranges_over_numbers)
}

/// What holds at every world. The steps that rest on hypotheses are part of the goal's formula.
fn cited(kernel: &Kernel, goal: &Goal) -> Vec<Formula> {
    goal.steps.iter().chain(&goal.facts).map(|&given| kernel.statement(given)).collect()
}

/// What a countermodel has to be.
struct Wanted {
    refuted: Formula,
    cited: Vec<Formula>,
    /// Those, and that different numerals name different worlds.
    globals: Vec<Formula>,
    vocabulary: Vocabulary,
    /// The functional operators and distinct constants that bear on the step.
    declarations: Demands,
    /// The axioms in sight that speak of nothing but the step's sorts and operators, by name.
    axioms: Vec<(String, Formula)>,
    /// The constants of the step and of those axioms.
    constants: BTreeSet<Symbol>,
    /// Groups of constants that name different worlds.
    apart: Vec<Vec<Symbol>>,
    work: u64,
}

impl Wanted {
    fn new(theory: &mut Theory, goal: &Goal) -> Self {
        let (kernel, cited) = (&theory.kernel, cited(&theory.kernel, goal));
        let vocabulary = Vocabulary::of(kernel, cited.iter().copied().chain([goal.formula]));
        let (mut axioms, mut constants) = (Vec::new(), vocabulary.symbols.clone());
        for fact in theory.facts_in_sight() {
            let Claim::Axiom(axiom) = fact.claim else { continue };
            let own = Vocabulary::of(kernel, [kernel.statement(axiom)]);
            if own.ops.is_subset(&vocabulary.ops) && own.sorts.is_subset(&vocabulary.sorts) {
                axioms.push((fact.name.clone(), kernel.statement(axiom)));
                constants.extend(own.symbols);
            }
        }
        constants.retain(|&symbol| kernel.signature.symbol(symbol).kind == Kind::Constant);

        let mut declarations = Demands::of(kernel);
        declarations.axioms.clear();
        declarations.functions.retain(|op| vocabulary.ops.contains(op));
        declarations.distinct.retain(|sort, _| vocabulary.sorts.contains(sort));

        let (values, mut globals) = (values_among(theory, &constants), cited.clone());
        for group in &values {
            globals.extend(differences(&mut theory.kernel, group));
        }
        let apart = declarations.distinct.values().cloned().chain(values).collect();
        let work = goal.budget.map_or(WORK, |budget| budget.min(WORK));
        Self { refuted: goal.formula, cited, globals, vocabulary, declarations, axioms, constants, apart, work }
    }

    fn find(&self, kernel: &Kernel, candidate: Countermodel) -> Option<Countermodel> {
        let mut selected = models::select(kernel, candidate, &self.cited);
        self.place_other_constants(kernel, &mut selected.model);
        if !self.is_met_by(kernel, &selected) {
            return self.search(kernel, &[]);
        }
        let smaller = models::smallest(kernel, &self.declarations, selected.clone(), &self.globals);
        Some(if smaller == selected || self.is_met_by(kernel, &smaller) { smaller } else { selected })
    }

    /// A small model on a frame of these axioms.
    fn search(&self, kernel: &Kernel, axioms: &[Formula]) -> Option<Countermodel> {
        let demands = Demands { axioms: axioms.to_vec(), ..self.declarations.clone() };
        let found =
            FrameSearch::new(kernel, &demands, Some(self.refuted), &self.globals).run(MOST_WORLDS, self.work)?;
        let found = Countermodel { model: found.model, formula: self.refuted, world: found.world };
        self.is_met_by(kernel, &found).then_some(found)
    }

    /// Gives a world of its own to each constant that needs one, and that the step does not mention.
    fn place_other_constants(&self, kernel: &Kernel, model: &mut Model) {
        for group in &self.apart {
            let (placed, others): (Vec<Symbol>, Vec<Symbol>) =
                group.iter().partition(|constant| self.vocabulary.symbols.contains(constant));
            let taken: BTreeSet<_> = placed.into_iter().map(|constant| model.named(constant)).collect();
            for (constant, world) in others.into_iter().zip((0..).filter(|world| !taken.contains(world))) {
                model.grow(kernel.signature.symbol(constant).sort, world + 1);
                model.name(constant, world);
            }
        }
    }

    fn is_met_by(&self, kernel: &Kernel, Countermodel { model, world, .. }: &Countermodel) -> bool {
        let are_apart = |group: &Vec<Symbol>| {
            group.iter().map(|&constant| model.named(constant)).collect::<BTreeSet<_>>().len() == group.len()
        };
        let mut judge = Judge::new(kernel, model);
        self.apart.iter().all(are_apart)
            && self.declarations.functions.iter().all(|&op| models::is_function(kernel, model, op))
            && judge.value(self.refuted, *world) == Some(false)
            && self.cited.iter().all(|&cited| judge.holds_everywhere(cited))
    }

    fn broken_axioms(&self, kernel: &Kernel, frame: &Model) -> Vec<&str> {
        let mut fuel = FUEL;
        let mut fails = |axiom| matches!(valid_on(kernel, frame, axiom, &mut fuel), Err(NotShown::Fails { .. }));
        self.axioms.iter().filter(|axiom| fails(axiom.1)).map(|axiom| axiom.0.as_str()).collect()
    }
}

/// The numerals, and the Booleans of `nat`. Λ does not say that they differ, but a reader takes them to.
fn values_among(theory: &Theory, constants: &BTreeSet<Symbol>) -> Vec<Vec<Symbol>> {
    let (numbers, mut by_sort) = (Numbers::of(theory), BTreeMap::<Sort, Vec<Symbol>>::new());
    for &constant in constants {
        if theory.numeral_value(constant).is_some() || numbers.is_some_and(|numbers| numbers.is_value(theory, constant))
        {
            by_sort.entry(theory.kernel.signature.symbol(constant).sort).or_default().push(constant);
        }
    }
    by_sort.into_values().collect()
}

/// For each constant, that it is none of those before it.
fn differences(kernel: &mut Kernel, constants: &[Symbol]) -> Vec<Formula> {
    let (mut differences, mut earlier) = (Vec::new(), None);
    for &constant in constants {
        let atom = kernel.atom(constant);
        if let Some(others) = earlier {
            let clash = kernel.at(kernel.sort(atom), constant, others);
            differences.push(kernel.not(clash));
        }
        earlier = Some(earlier.map_or(atom, |others| kernel.or(others, atom)));
    }
    differences
}
