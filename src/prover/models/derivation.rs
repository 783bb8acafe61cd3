//! A short search for a derivation from Λ, to explain why there is no frame or countermodel.

use std::collections::BTreeSet;

use crate::kernel::{Formula, Kernel, Kind, Node, Rule, Sort, Substitution, Symbol, Theorem};
use crate::prover::{Goal, Monitor, auto};
use crate::theory::{Claim, Theory, Vocabulary};

/// With more props than this, an axiom does not get every mix of `top` and `bot`.
const MIXED_PROPS: usize = 4;
const MOST_DISTINCT: usize = 12;

pub struct Derivation {
    pub theorem: Theorem,
    /// The listed axioms that it rests on.
    pub axioms: Vec<Theorem>,
    /// The constants whose distinctness it rests on.
    pub constants: BTreeSet<Symbol>,
}

pub fn derive(theory: &mut Theory, formula: Formula, limit: u64, monitor: &Monitor) -> Option<Derivation> {
    let axioms = theory.kernel.axioms().to_vec();
    let statements = axioms.iter().map(|&axiom| theory.kernel.statement(axiom)).chain([formula]).collect();
    let sort = theory.kernel.sort(formula);
    let mut steps = distinctness(&mut theory.kernel, sort, statements);
    if theory.kernel.node(formula) == Node::Bot {
        axioms.iter().for_each(|&axiom| steps.extend(extremes(theory, axiom)));
    }
    // Plain steps are quick to decide, while instances of the axioms may use up the budget.
    let attempts = if steps.is_empty() { vec![axioms] } else { vec![Vec::new(), axioms] };
    let theorem = attempts.into_iter().find_map(|facts| {
        let goal = Goal { steps: steps.clone(), facts, monitor: monitor.clone(), ..Goal::new(formula, Some(limit)) };
        auto::auto(theory, &goal).ok()
    })?;
    Some(Derivation::of(&theory.kernel, theorem))
}

impl Derivation {
    pub fn of(kernel: &Kernel, theorem: Theorem) -> Self {
        let (mut axioms, mut constants) = (BTreeSet::new(), BTreeSet::new());
        for step in kernel.dependencies([theorem]) {
            match kernel.step(step).rule {
                Rule::Axiom(_) => axioms.extend([step]),
                Rule::Distinct { c, d, .. } => constants.extend([c, d]),
                _ => {}
            }
        }
        Self { theorem, axioms: axioms.into_iter().collect(), constants }
    }

    /// Names its axioms, as in "the axioms `a` and `b`".
    pub fn describe(&self, theory: &Theory) -> String {
        let used = theory
            .facts
            .iter()
            .filter(|fact| matches!(fact.claim, Claim::Axiom(axiom) if self.axioms.contains(&axiom)));
        let names: Vec<String> = used.map(|fact| format!("`{}`", fact.name)).collect();
        match &names[..] {
            [] if !self.axioms.is_empty() => "the arithmetic obligations".to_owned(),
            [] => "the declarations".to_owned(),
            [only] => format!("the axiom {only}"),
            [others @ .., last] => format!("the axioms {} and {last}", others.join(", ")),
        }
    }
}

/// `~@c d` at this sort for the first few distinct constants, beginning with those of the statements.
pub fn distinctness(kernel: &mut Kernel, sort: Sort, statements: Vec<Formula>) -> Vec<Theorem> {
    let used = Vocabulary::of(kernel, statements).symbols;
    let is_distinct = |symbol: &Symbol| kernel.signature.symbol(*symbol).distinct_group.is_some();
    let unused = kernel.signature.symbols().filter(|symbol| !used.contains(symbol));
    let constants: Vec<_> = used.iter().copied().chain(unused).filter(is_distinct).take(MOST_DISTINCT).collect();
    let pairs = constants.iter().flat_map(|&c| constants.iter().map(move |&d| (c, d)));
    pairs.filter(|(c, d)| c < d).filter_map(|(c, d)| kernel.derive(Rule::Distinct { sort, c, d }).ok()).collect()
}

/// The instances in which contradictions usually show: outer quantifiers are dropped, props become
/// `top` or `bot`, and the state symbols of each sort stay apart or become one.
pub fn extremes(theory: &mut Theory, axiom: Theorem) -> Vec<Theorem> {
    let premise = opened(&mut theory.kernel, axiom);
    let symbols = Vocabulary::of(&theory.kernel, [theory.kernel.statement(premise)]).symbols;
    let (mut props, mut merged) = (Vec::new(), Substitution::default());
    for symbol in symbols {
        let info = theory.kernel.signature.symbol(symbol);
        match (info.kind, info.sort) {
            (Kind::Prop, sort) => props.push((symbol, sort)),
            (Kind::Nominal | Kind::Variable, sort) => {
                let nominal = theory.spare(Kind::Nominal, sort, 0);
                merged.set(symbol, theory.kernel.atom(nominal));
            }
            _ => {}
        }
    }
    let kernel = &mut theory.kernel;
    let mut instances = vec![premise];
    for mix in 0..1_u32 << props.len().min(MIXED_PROPS) {
        let mut by = merged.clone();
        for (at, &(prop, sort)) in props.iter().enumerate() {
            by.set(prop, if mix >> (at % MIXED_PROPS) & 1 == 1 { kernel.top(sort) } else { kernel.bot(sort) });
        }
        instances.extend(kernel.derive(Rule::Subst { premise, by }));
    }
    instances
}

/// The theorem without its outer universal quantifiers.
fn opened(kernel: &mut Kernel, mut theorem: Theorem) -> Theorem {
    while let Node::Forall(x, a) = kernel.node(kernel.statement(theorem)) {
        let term = kernel.atom(x);
        let major = kernel.derive(Rule::Q2 { x, a, term });
        let Ok(body) = major.and_then(|major| kernel.derive(Rule::Mp { minor: theorem, major })) else { break };
        theorem = body;
    }
    theorem
}
