//! Facts about numbers. One with no counterexample joins Λ as an obligation, which its certificate proves.

mod constraint;
mod counterexample;
mod evidence;
mod obligation;
mod products;
mod refusal;
mod refutation;
mod scrutiny;
mod simplex;
mod tactic;
#[cfg(test)]
mod tests;
mod translate;

pub use refusal::Refusal;
pub use scrutiny::Background;
pub use tactic::tactic;

use crate::kernel::{Formula, Theorem};
use crate::theory::arithmetic::{NatClaim, Numbers};
use crate::theory::{Location, Theory};
use counterexample::Tested;
use refusal::Candidate;
use translate::Translation;

/// Derives the formula from new or earlier obligations, unless it has a counterexample.
pub fn prove(theory: &mut Theory, formula: Formula, location: Location) -> Result<Theorem, Refusal> {
    let (numbers, mut translation) = translation(theory, formula, true)?;
    let is_known = search(numbers, translation.validity(formula)?)?;
    let long_terms = translation.shortened;
    obligation::assume(theory, numbers, formula, &long_terms, is_known, location)
        .map_err(|_| Refusal::NotArithmetic(formula))
}

/// Whether [`prove`] would accept the formula.
pub fn test(theory: &Theory, formula: Formula) -> Result<(), Refusal> {
    let (numbers, mut translation) = translation(theory, formula, true)?;
    search(numbers, translation.validity(formula)?).map(drop)
}

/// Whether the formula is shown to be true of the numbers, which is more than having no counterexample.
pub fn is_proved(theory: &Theory, formula: Formula) -> bool {
    let Ok((_, mut translation)) = translation(theory, formula, true) else { return false };
    translation.validity(formula).is_ok_and(|claim| match counterexample::search(&claim) {
        Tested::False(_) => false,
        Tested::True => true,
        Tested::Nothing => refutation::refute(&claim).is_some(),
    })
}

pub fn is_arithmetic(theory: &Theory, formula: Formula) -> bool {
    let claim = translation(theory, formula, true).and_then(|(_, mut translation)| translation.validity(formula));
    !matches!(claim, Err(Refusal::NotArithmetic(_)))
}

/// What an obligation says, exactly as it is written.
fn stated(theory: &Theory, obligation: Formula) -> Result<NatClaim, Refusal> {
    translation(theory, obligation, false)?.1.validity(obligation)
}

fn translation(theory: &Theory, formula: Formula, shorten: bool) -> Result<(Numbers, Translation<'_>), Refusal> {
    let numbers = Numbers::of(theory).ok_or(Refusal::NotArithmetic(formula))?;
    Ok((numbers, Translation::new(theory, numbers, shorten)))
}

/// Looks for a counterexample, and tells whether that showed there to be none.
fn search(numbers: Numbers, claim: NatClaim) -> Result<bool, Refusal> {
    match counterexample::search(&claim) {
        Tested::False(values) => Err(Refusal::Falsified(Box::new(Candidate::new(numbers, claim, values)))),
        Tested::True => Ok(true),
        Tested::Nothing => Ok(false),
    }
}
