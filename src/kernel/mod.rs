//! Formulas and rules: the only code that can make a [`Theorem`].
//!
//! A caller names a [`Rule`] with its instantiation, and [`Kernel::derive`] checks the side
//! conditions and computes the conclusion. Every step is logged for the exporter to replay.

mod binding;
mod derive;
mod formula;
pub mod fuel;
mod rule;
mod signature;
mod tautology;
mod walk;

pub use binding::{Fresh, Substitution};
pub use formula::{Formula, Node};
pub use rule::{DerivedRule, Place, Rule, RuleId, Step, Theorem, Violation};
pub use signature::{Kind, Logic, Op, OpInfo, Signature, Sort, Symbol, SymbolInfo};
pub use tautology::{Clause, Lemma, Literal, Refutation};
pub use walk::{is_small, leaves};

/// One theory: its signature, its formulas and every step derived so far.
#[derive(Clone)]
pub struct Kernel {
    pub signature: Signature,
    store: formula::Store,
    steps: Vec<Step>,
    axioms: Vec<Theorem>,
    rules: Vec<DerivedRule>,
    /// The freshness conditions of the derived rule being proved.
    conditions: Vec<Fresh>,
    /// Where that rule's steps begin.
    scope: Option<usize>,
    has_gaps: bool,
    fuel: u64,
    assignment: tautology::Assignment,
    /// Waves every side condition through, to test that Lean and Coq check them again.
    #[cfg(test)]
    pub lenient: bool,
}

impl Kernel {
    pub fn new(logic: Logic) -> Self {
        Self {
            signature: Signature::new(logic),
            store: formula::Store::default(),
            steps: Vec::new(),
            axioms: Vec::new(),
            rules: Vec::new(),
            conditions: Vec::new(),
            scope: None,
            has_gaps: false,
            fuel: u64::MAX,
            assignment: tautology::Assignment::default(),
            #[cfg(test)]
            lenient: false,
        }
    }

    pub fn step(&self, theorem: Theorem) -> &Step {
        &self.steps[theorem.index()]
    }

    /// Every step so far, each after those it rests on.
    pub fn steps(&self) -> impl Iterator<Item = Theorem> + use<> {
        (0..self.steps.len() as u32).map(Theorem)
    }

    pub fn statement(&self, theorem: Theorem) -> Formula {
        self.step(theorem).formula
    }

    /// The listed members of Λ, in the order they were assumed.
    pub fn axioms(&self) -> &[Theorem] {
        &self.axioms
    }

    pub fn rule(&self, rule: RuleId) -> &DerivedRule {
        &self.rules[rule.index()]
    }

    /// Whether a derived rule is being proved.
    pub fn is_in_rule(&self) -> bool {
        self.scope.is_some()
    }

    /// Whether something was taken on trust by [`Kernel::leave_gap`].
    pub fn has_gaps(&self) -> bool {
        self.has_gaps
    }

    fn require(&self, holds: bool, violation: Violation) -> Result<(), Violation> {
        #[cfg(test)]
        let holds = holds || self.lenient;
        if holds { Ok(()) } else { Err(violation) }
    }
}

/// Runs one level of a recursion over formulas, on a new stack segment if this one is low.
pub fn deep<T>(level: impl FnOnce() -> T) -> T {
    stacker::maybe_grow(128 << 10, 4 << 20, level)
}

/// Declares a typed index into one of the kernel's tables. Only the kernel can make one.
macro_rules! handle {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub(super) u32);

        impl $name {
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    };
}
use handle;
