//! Bounds what a text can expand to. The parser sees only what is written, while abbreviations, injections and
//! instances of facts build formulas that may be exponentially larger.
//!
//! The kernel burns fuel for each subformula that it makes. A formula gets fuel in proportion to its length, and may
//! borrow more from a store that all files share. A step gets a fixed amount. Whatever fails once its fuel is gone
//! says nothing of the user's text, so it is reported as a limit.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::diagnostic::{Code, Diagnostic};
use crate::kernel::{Formula, Kernel, Node, deep, fuel};
use crate::prover::budget;
use crate::source::Span;
use crate::syntax::MAX_NESTING;

/// The limits count new subformulas, each of which is made by a visit to an old one.
pub const SUBFORMULA: u64 = fuel::VISIT + fuel::NEW_FORMULA;

/// What each byte of a formula may expand to without counting towards the next two.
const PER_BYTE: u64 = 16;
const PER_FORMULA: u64 = 1_000_000;
const IN_ALL: u64 = 10_000_000;
/// With the default budget. A larger one allows as much more.
const PER_STEP: u64 = 10_000_000;

/// What the expansions of a file and its imports have come to.
#[derive(Default)]
pub struct Expansions {
    /// The fuel that formulas took beyond what their length allows.
    excess: u64,
    /// Whether memory is so full that checking should end. That has been reported.
    pub have_overflowed: bool,
    depths: Depths,
    /// The costly uses of abbreviations, which the steps of a proof tend to repeat.
    pub known: FxHashMap<(usize, SmallVec<[Formula; 4]>), Formula>,
}

/// The fuel for reading one formula.
pub struct Allowance {
    own: u64,
    borrowed: u64,
    /// What the kernel had before.
    outer: u64,
}

impl Expansions {
    pub fn allow(&self, kernel: &mut Kernel, written: Span) -> Allowance {
        let own = written.range().len() as u64 * PER_BYTE * SUBFORMULA;
        let borrowed = (IN_ALL * SUBFORMULA).saturating_sub(self.excess).min(PER_FORMULA * SUBFORMULA);
        Allowance { own, borrowed, outer: kernel.refuel(own + borrowed) }
    }

    /// Ends the reading of a formula, and fails if that ran out of fuel.
    pub fn settle(&mut self, kernel: &mut Kernel, allowance: Allowance, written: Span) -> Result<(), Diagnostic> {
        let Allowance { own, borrowed, outer } = allowance;
        let left = kernel.refuel(outer);
        self.excess += (own + borrowed - left).saturating_sub(own);
        if left > 0 {
            return Ok(());
        }
        self.have_overflowed = self.excess >= IN_ALL * SUBFORMULA;
        let message = if self.have_overflowed {
            format!("the formulas up to this one expand to more than {IN_ALL} subformulas")
        } else {
            format!("the formula expands to more than {PER_FORMULA} subformulas")
        };
        Err(Diagnostic::error(Code::Limit, written, message))
    }

    pub fn check_nesting(&mut self, kernel: &Kernel, formula: Formula, written: Span) -> Result<(), Diagnostic> {
        if self.depths.of(kernel, formula) <= MAX_NESTING {
            return Ok(());
        }
        let message = format!("with its abbreviations expanded, the formula nests more than {MAX_NESTING} deep");
        Err(Diagnostic::error(Code::Limit, written, message))
    }
}

/// By formula, and 0 where it is not yet known.
#[derive(Default)]
struct Depths(Vec<u32>);

impl Depths {
    /// The nesting of the formula's shallowest spelling in the core language.
    fn of(&mut self, kernel: &Kernel, formula: Formula) -> u32 {
        if self.0.len() <= formula.index() {
            self.0.resize(kernel.formula_count(), 0);
        }
        if self.0[formula.index()] == 0 {
            self.0[formula.index()] = 1 + deep(|| self.below(kernel, formula));
        }
        self.0[formula.index()]
    }

    fn below(&mut self, kernel: &Kernel, formula: Formula) -> u32 {
        let mut least = self.deepest(kernel, kernel.parts(formula));
        for (a, b) in [kernel.as_implies(formula), kernel.as_and(formula), kernel.as_iff(formula)].into_iter().flatten()
        {
            least = least.min(self.deepest(kernel, [a, b]));
        }
        if let Some((_, a)) = kernel.as_exists(formula) {
            least = least.min(self.of(kernel, a));
        }
        if let Some((_, args)) = kernel.as_dual(formula) {
            least = least.min(self.deepest(kernel, args));
        }
        let is_top = kernel.as_not(formula).is_some_and(|a| kernel.node(a) == Node::Bot);
        if is_top { 0 } else { least }
    }

    fn deepest(&mut self, kernel: &Kernel, parts: impl IntoIterator<Item = Formula>) -> u32 {
        parts.into_iter().map(|part| self.of(kernel, part)).max().unwrap_or(0)
    }
}

/// How many subformulas the instances that one step takes may have.
pub fn per_step(budget: Option<u64>) -> u64 {
    budget.map_or(PER_STEP, |budget| (budget / (budget::DEFAULT / PER_STEP)).max(PER_STEP))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::{Kind, Logic, Substitution, SymbolInfo, Violation};
    use crate::prover::matching;

    /// Matching and substitution can share nothing between two different binders, so this has 2⁴⁰ cases.
    #[test]
    fn fuel_ends_the_work_under_binders() {
        let mut kernel = Kernel::new(Logic::Binders);
        let sort = kernel.signature.add_sort("S");
        let mut symbol = |kind| kernel.signature.add_symbol(SymbolInfo::new("x", kind, sort));
        let (p, variables) = (symbol(Kind::Prop), [(); 80].map(|()| symbol(Kind::Variable)));
        let mut formula = kernel.atom(p);
        for variable in variables {
            let variable = kernel.atom(variable);
            formula = kernel.or(formula, variable);
        }
        for &[x, y] in variables.as_chunks().0 {
            let (left, right) = (kernel.forall(x, formula), kernel.forall(y, formula));
            formula = kernel.or(left, right);
        }
        kernel.refuel(10_000);
        assert!(matching::instance(&mut kernel, formula, formula).is_err() && kernel.fuel() == 0);

        let name = kernel.signature.add_symbol(SymbolInfo::new("j", Kind::Nominal, sort));
        let name = kernel.atom(name);
        let by: Substitution = variables.into_iter().chain([p]).map(|symbol| (symbol, name)).collect();
        kernel.refuel(10_000);
        assert_eq!(kernel.substitute(formula, &by), Err(Violation::OutOfFuel));
    }
}
