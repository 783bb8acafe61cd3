//! How a part of a file fails.

use crate::diagnostic::Diagnostic;

pub type Elaborated<T> = Result<T, Rejection>;

#[derive(Clone)]
pub enum Rejection {
    /// It is yet to be reported.
    Error(Diagnostic),
    /// It follows from an error that has been reported, so it needs none of its own.
    FollowUp,
}

impl Rejection {
    /// Adds to the error, if there is one.
    pub fn amended(self, amend: impl FnOnce(Diagnostic) -> Diagnostic) -> Self {
        match self {
            Self::Error(error) => Self::Error(amend(error)),
            Self::FollowUp => Self::FollowUp,
        }
    }
}

impl From<Diagnostic> for Rejection {
    fn from(error: Diagnostic) -> Self {
        Self::Error(error)
    }
}
