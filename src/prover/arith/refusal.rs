//! Why arithmetic does not accept a formula, and how a message says so.

use num_traits::Zero;

use super::counterexample::Values;
use super::scrutiny::{self, Background, Doubt};
use super::translate::{MOST_DEPTH, MOST_NODES};
use crate::diagnostic::Code;
use crate::kernel::Formula;
use crate::prover::Failure;
use crate::theory::Theory;
use crate::theory::arithmetic::{NatClaim, Numbers, Unknown};

#[derive(Debug)]
pub enum Refusal {
    Falsified(Box<Candidate>),
    /// This part of the formula is not about numbers.
    NotArithmetic(Formula),
    TooLarge,
}

/// Values that falsify a claim, if its unknowns are independent. Only [`Candidate::examine`] reveals them.
#[derive(Debug)]
pub struct Candidate {
    numbers: Numbers,
    claim: NatClaim,
    values: Values,
}

/// Values that may be shown.
pub struct Counterexample {
    /// As in `i = 0, n = 1`. It is empty for a formula without unknowns.
    pub values: String,
    /// A term whose operator is not arithmetic.
    foreign: Option<Formula>,
}

impl Candidate {
    pub(super) fn new(numbers: Numbers, claim: NatClaim, values: Values) -> Self {
        Self { numbers, claim, values }
    }

    /// A counterexample that the declarations and the background allow, or else the failure to
    /// decide `asked`.
    pub fn examine(
        &self,
        theory: &mut Theory,
        background: &Background,
        asked: Formula,
    ) -> Result<Counterexample, Failure> {
        let values = scrutiny::genuine(theory, self.numbers, &self.claim, &self.values, background)
            .map_err(|doubt| gave_up(theory, asked, doubt))?;
        let (kernel, mut foreign, mut equations) = (&theory.kernel, None, Vec::new());
        for (unknown, value) in values {
            let (name, sort) = match unknown {
                Unknown::World => ("the current world".to_owned(), self.numbers.nat),
                Unknown::Symbol(symbol) => {
                    let info = kernel.signature.symbol(symbol);
                    (info.name.clone(), info.sort)
                }
                Unknown::Foreign(term) => {
                    foreign.get_or_insert(term);
                    (theory.show(term), kernel.sort(term))
                }
            };
            let value = if sort == self.numbers.bool { (!value.is_zero()).to_string() } else { value.to_string() };
            equations.push(format!("{name} = {value}"));
        }
        Ok(Counterexample { values: equations.join(", "), foreign })
    }
}

fn gave_up(theory: &Theory, asked: Formula, doubt: Doubt) -> Failure {
    let reason = match doubt {
        Doubt::Impossible => "the values that were found to falsify it are impossible: a function would have two \
                              results, distinct constants would be equal, or a cited fact or hypothesis would fail"
            .to_owned(),
        Doubt::Unevaluated(premise) => {
            format!("the values that were found to falsify it may be ruled out by `{}`", theory.show(premise))
        }
        Doubt::TooManyConditions => "it has too many unknowns to test the values that were found".to_owned(),
    };
    Failure::new(Code::GaveUp, format!("gave up: `{}` was neither proved nor refuted", theory.show(asked)))
        .note(reason)
        .note("arithmetic takes each constant and application of yours for an unknown number of its own")
        .help("derive what it needs to know of them, such as `@true (t == u)`, and make that a hypothesis")
}

impl Refusal {
    pub fn failure(&self, theory: &mut Theory, formula: Formula, background: &Background) -> Failure {
        match self {
            Refusal::Falsified(candidate) => match candidate.examine(theory, background, formula) {
                Ok(Counterexample { values, foreign }) => {
                    let when = if values.is_empty() { "" } else { " for " };
                    let message = format!("`{}` is false{when}{values}", theory.show(formula));
                    let mut failure = Failure::new(Code::FalseArithmetic, message);
                    failure.help = foreign.map(|term| {
                        format!("arithmetic knows nothing of `{}`: cite a step that gives its value", theory.show(term))
                    });
                    failure
                }
                Err(gave_up) => gave_up,
            },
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
