//! Facts about numbers. One with no counterexample joins Λ as an obligation, which its certificate proves.

pub mod claim;
mod constraint;
mod counterexample;
mod numbers;
mod obligation;
pub mod polynomial;
mod products;
pub mod refutation;
mod simplex;
mod tactic;
#[cfg(test)]
mod tests;
mod translate;

use std::fmt;

use num_traits::Zero;

pub use numbers::Numbers;
pub use tactic::tactic;
pub use translate::is_rigid;

use super::Failure;
use crate::diagnostic::Code;
use crate::kernel::{Formula, Theorem};
use crate::theory::{Location, Theory};
use claim::{Claim, Unknown};
use translate::{MOST_DEPTH, MOST_NODES, Translation};

#[derive(Debug)]
pub enum Refusal {
    False(Counterexample),
    /// This part of the formula is not about numbers.
    NotArithmetic(Formula),
    TooLarge,
}

/// It displays as `i = 0, n = 1`, and as nothing for a formula without unknowns.
#[derive(Debug)]
pub struct Counterexample {
    pub values: Vec<(String, String)>,
    /// A term that arithmetic knows nothing of, and so gave any value.
    foreign: Option<Formula>,
}

/// Derives the formula from new or earlier obligations, unless it has a counterexample.
pub fn prove(theory: &mut Theory, formula: Formula, location: Location) -> Result<Theorem, Refusal> {
    let (numbers, mut translation) = translation(theory, formula, true)?;
    search(theory, numbers, &translation.validity(formula)?)?;
    let long_terms = translation.shortened;
    obligation::assume(theory, numbers, formula, &long_terms, location).map_err(|_| Refusal::NotArithmetic(formula))
}

/// Whether [`prove`] would accept the formula.
pub fn test(theory: &Theory, formula: Formula) -> Result<(), Refusal> {
    let (numbers, mut translation) = translation(theory, formula, true)?;
    search(theory, numbers, &translation.validity(formula)?)
}

pub fn is_arithmetic(theory: &Theory, formula: Formula) -> bool {
    let claim = translation(theory, formula, true).and_then(|(_, mut translation)| translation.validity(formula));
    !matches!(claim, Err(Refusal::NotArithmetic(_)))
}

/// What an obligation says, exactly as it is written.
pub fn stated(theory: &Theory, obligation: Formula) -> Result<Claim, Refusal> {
    translation(theory, obligation, false)?.1.validity(obligation)
}

fn translation(theory: &Theory, formula: Formula, shorten: bool) -> Result<(Numbers, Translation<'_>), Refusal> {
    let numbers = Numbers::of(theory).ok_or(Refusal::NotArithmetic(formula))?;
    Ok((numbers, Translation::new(theory, numbers, shorten)))
}

fn search(theory: &Theory, numbers: Numbers, claim: &Claim) -> Result<(), Refusal> {
    let Some(found) = counterexample::find(claim) else { return Ok(()) };
    let kernel = &theory.kernel;
    let mut counterexample = Counterexample { values: Vec::new(), foreign: None };
    for (unknown, value) in found {
        let (name, sort) = match unknown {
            Unknown::World => ("the current world".to_owned(), numbers.nat),
            Unknown::Symbol(symbol) => {
                let info = kernel.signature.symbol(symbol);
                (info.name.clone(), info.sort)
            }
            Unknown::Foreign(term) => {
                counterexample.foreign.get_or_insert(term);
                (theory.show(term), kernel.sort(term))
            }
        };
        let value = if sort == numbers.bool { (!value.is_zero()).to_string() } else { value.to_string() };
        counterexample.values.push((name, value));
    }
    Err(Refusal::False(counterexample))
}

impl fmt::Display for Counterexample {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let equations: Vec<String> = self.values.iter().map(|(name, value)| format!("{name} = {value}")).collect();
        f.write_str(&equations.join(", "))
    }
}

impl Refusal {
    pub fn failure(&self, theory: &Theory, formula: Formula) -> Failure {
        match self {
            Refusal::False(counterexample) => {
                let when = if counterexample.values.is_empty() { "" } else { " for " };
                let message = format!("`{}` is false{when}{counterexample}", theory.show(formula));
                let help = counterexample.foreign.map(|term| {
                    format!("arithmetic knows nothing of `{}`: cite a step that gives its value", theory.show(term))
                });
                Failure { help, ..Failure::new(Code::FalseArithmetic, message) }
            }
            Refusal::NotArithmetic(_) if Numbers::of(theory).is_none() => {
                Failure::new(Code::NotArithmetic, "arithmetic needs the built-in numbers").help("add `import nat`")
            }
            Refusal::NotArithmetic(part) => {
                Failure::new(Code::NotArithmetic, format!("`{}` is not arithmetic", theory.show(*part))).help(
                    "arithmetic takes connectives over `@true B`, `@false B` and terms of sort Nat or Bool, \
                     with no quantifier inside",
                )
            }
            Refusal::TooLarge => Failure::new(Code::Limit, "this fact about numbers is too large to certify")
                .note(format!("the limits are {MOST_NODES} symbols and a depth of {MOST_DEPTH}"))
                .help("prove it in smaller steps"),
        }
    }
}
