//! What is known of whether a theory's axioms are consistent, and how a report words it.

use serde::{Deserialize, Serialize};

use super::Entry;
use crate::theory::{BuiltInTheory, Theory, machine};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Consistency {
    FiniteFrame,
    Machine,
    Numbers,
    /// The machine is a frame of the axioms if the open obligations are true.
    MachinePending,
    /// The numbers are a frame of the axioms if the open obligations are true.
    NumbersPending,
    /// The theory imports `nat`, and has a finite frame. That says nothing of the natural numbers.
    FrameWithoutNumbers,
    /// The certificate derives `bot`.
    Inconsistent,
    NotShown,
}

impl Consistency {
    /// What the theory's certificates claim.
    pub(super) fn of(theory: &Theory) -> Self {
        if theory.contradiction.is_some() {
            return Self::Inconsistent;
        }
        if theory.frame.is_some() {
            return if theory.imports(BuiltInTheory::Nat) { Self::FrameWithoutNumbers } else { Self::FiniteFrame };
        }
        if !machine::has_standard_frame(theory) {
            return Self::NotShown;
        }
        match (theory.imports(BuiltInTheory::Smc), theory.open_obligations().next().is_some()) {
            (true, false) => Self::Machine,
            (true, true) => Self::MachinePending,
            (false, false) => Self::Numbers,
            (false, true) => Self::NumbersPending,
        }
    }

    /// One line for a report. `is_verified` says whether the kernels accepted the certificate.
    pub fn describe(self, is_verified: bool) -> String {
        let shown = if is_verified { "shown" } else { "claimed" };
        let pending = |frame| format!("pending; {frame} would show it, once a kernel proves the open obligations");
        let text = match if is_verified { self.once_verified() } else { self } {
            Self::FiniteFrame => format!("{shown}, by a finite frame"),
            Self::Machine => format!("{shown}, by the SMC machine"),
            Self::Numbers => format!("{shown}, by the natural numbers"),
            Self::MachinePending => pending("the SMC machine"),
            Self::NumbersPending => pending("the natural numbers"),
            Self::FrameWithoutNumbers => {
                "not shown for the natural numbers; the frame that was found is finite, and has other numbers".into()
            }
            Self::Inconsistent if is_verified => "inconsistent; the axioms derive `bot`, and have no frame".into(),
            Self::Inconsistent => "inconsistent; the certificate claims that the axioms derive `bot`".into(),
            Self::NotShown => "not shown; `consistent` in the source searches for a frame".into(),
        };
        format!("consistency: {text}")
    }

    /// What it amounts to once a kernel has accepted the certificate, and so proved every obligation.
    pub fn once_verified(self) -> Self {
        match self {
            Self::MachinePending => Self::Machine,
            Self::NumbersPending => Self::Numbers,
            settled => settled,
        }
    }
}

impl Entry {
    /// Whether the axioms are contradictory, and the source does not say that this is its point.
    pub fn is_unexpectedly_inconsistent(&self) -> bool {
        self.consistency == Consistency::Inconsistent && !self.declared_inconsistent
    }
}
