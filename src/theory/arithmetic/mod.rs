//! What a theory knows of the natural numbers: claims about them, and the evidence that an obligation carries from the
//! prover, which finds it, to the exporter, which writes it out.

mod claim;
mod evidence;
mod numbers;
mod polynomial;

pub use claim::{Comparator, Junction, NatClaim, NatTerm, Operator, Unknown};
pub use evidence::{Branch, ConstraintId, Evidence, Inference, NatRefutation, Summand};
pub use numbers::Numbers;
pub use polynomial::{AtomTable, Monomial, Polynomial, quotient, simplified};
