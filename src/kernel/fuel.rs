//! A meter on substitution, by which a short text can ask for a huge formula.

use super::{Formula, Kernel, Violation};

/// What it takes to look at one subformula, and to store a new one. They differ as their memory does.
pub const VISIT: u64 = 1;
pub const NEW_FORMULA: u64 = 4;

/// The fuel of an instance of an ordinary axiom is well below this.
const SMALL: u64 = 500;

impl Kernel {
    /// Sets the work that is allowed from now on, and returns what was left.
    pub fn refuel(&mut self, fuel: u64) -> u64 {
        std::mem::replace(&mut self.fuel, fuel)
    }

    pub fn fuel(&self) -> u64 {
        self.fuel
    }

    /// Once this has failed, it fails until the next [`Kernel::refuel`].
    #[inline]
    pub fn burn(&mut self, fuel: u64) -> Result<(), Violation> {
        self.fuel = self.fuel.saturating_sub(fuel);
        if self.fuel == 0 { Err(Violation::OutOfFuel) } else { Ok(()) }
    }

    /// Long proofs and programs take many small instances. Their own length or budget bounds those.
    pub(super) fn free_if_small<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.fuel;
        let result = work(self);
        if self.fuel > 0 && before - self.fuel <= SMALL {
            self.fuel = before;
        }
        result
    }

    /// Builds a formula, and burns fuel for the subformulas that are new.
    #[inline]
    pub fn paid_for(
        &mut self,
        build: impl FnOnce(&mut Self) -> Result<Formula, Violation>,
    ) -> Result<Formula, Violation> {
        let before = self.formula_count();
        let formula = build(self)?;
        self.burn(NEW_FORMULA * (self.formula_count() - before) as u64).map(|()| formula)
    }
}
