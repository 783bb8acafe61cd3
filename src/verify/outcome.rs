//! What a kernel made of a certificate.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::{Deserialize, Serialize};

use super::Verdict;
use crate::error::{Error, Status};
use crate::system::Ending;

pub type Outcome = Result<Acceptance, KernelFailure>;

/// The kernel checked the whole file, and the audit ran.
#[derive(Clone, Serialize, Deserialize)]
pub struct Acceptance {
    /// All the axioms that the claims use; `None` if the audit does not list them.
    pub axioms: Option<BTreeSet<String>>,
    /// Those outside the allow-list, by the position of the claim that uses them.
    pub forbidden: BTreeMap<usize, BTreeSet<String>>,
    pub warnings: Vec<String>,
    #[serde(skip)]
    pub is_cached: bool,
}

impl Acceptance {
    pub(super) fn new(warnings: Vec<String>) -> Self {
        Self { axioms: None, forbidden: BTreeMap::new(), warnings, is_cached: false }
    }

    pub(super) fn note(&mut self, claim: usize, axioms: BTreeSet<String>, allowed: &[&str]) {
        for axiom in axioms.iter().filter(|axiom| !allowed.contains(&axiom.as_str())) {
            self.forbidden.entry(claim).or_default().insert(axiom.clone());
        }
        self.axioms.get_or_insert_default().extend(axioms);
    }
}

#[derive(Clone)]
pub enum KernelFailure {
    Rejected(Vec<Complaint>),
    TimedOut {
        seconds: u64,
    },
    Killed {
        signal: i32,
    },
    /// The library failed: a file that the certificate imports, or the part that it embeds.
    Library {
        /// For a message: "the library file lean/HML/Syntax.lean".
        place: String,
        failure: Box<KernelFailure>,
    },
    NotRun(Error),
}

#[derive(Clone)]
pub struct Complaint {
    /// In the file that the kernel was given.
    pub line: Option<usize>,
    pub text: String,
    /// The kernel let it pass, and the audit did not.
    pub by_audit: bool,
}

impl Complaint {
    pub(super) fn of_kernel(line: Option<usize>, text: impl Into<String>) -> Self {
        Self { line, text: text.into(), by_audit: false }
    }
}

impl KernelFailure {
    pub(super) fn because(text: impl Into<String>) -> Self {
        Self::Rejected(vec![Complaint::of_kernel(None, text)])
    }

    /// A failure with no error message in the kernel's usual form.
    pub(super) fn unexplained(ending: Ending, output: &str) -> Self {
        match ending {
            // This is how a shell script around the kernel passes a signal on.
            Ending::Exited(code @ 129..=160) => Self::Killed { signal: code - 128 },
            _ => Self::because(format!("the kernel failed\n{}", output.trim())),
        }
    }

    /// For a failure in a file other than the certificate.
    pub(super) fn without_lines(mut self) -> Self {
        if let Self::Rejected(complaints) = &mut self {
            complaints.iter_mut().for_each(|complaint| complaint.line = None);
        }
        self
    }

    /// Whether the kernel cannot compile the library, which says nothing of the user's proofs.
    pub fn is_unfit_kernel(&self) -> bool {
        let Self::Library { failure, .. } = self else { return false };
        matches!(&**failure, Self::Rejected(complaints) if complaints.iter().any(|complaint| !complaint.by_audit))
    }

    pub fn verdict(&self) -> Verdict {
        match self {
            _ if self.is_unfit_kernel() => Verdict::NotRun,
            Self::Rejected(_) => Verdict::Rejected,
            Self::TimedOut { .. } => Verdict::TimedOut,
            Self::Killed { .. } => Verdict::Killed,
            Self::Library { failure, .. } => failure.verdict(),
            Self::NotRun(_) => Verdict::NotRun,
        }
    }

    pub fn status(&self) -> Status {
        match self {
            _ if self.is_unfit_kernel() => Status::Unusable,
            Self::NotRun(error) => error.status,
            Self::Library { failure, .. } => failure.status(),
            _ => Status::Rejected,
        }
    }
}

impl From<Error> for KernelFailure {
    fn from(error: Error) -> Self {
        Self::NotRun(error)
    }
}

impl fmt::Display for Complaint {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(self.text.trim_end())
    }
}

impl fmt::Display for KernelFailure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Rejected(complaints) => complaints.iter().take(1).try_for_each(|complaint| complaint.fmt(f)),
            Self::TimedOut { seconds } => {
                write!(f, "timed out after {seconds} s; raise the limit with --timeout, or in hml.toml")
            }
            Self::Killed { signal } => {
                write!(f, "the kernel was killed by signal {signal}; it may have run out of memory")
            }
            Self::Library { place, failure } => write!(f, "in {place}, {failure}"),
            Self::NotRun(error) => error.fmt(f),
        }
    }
}
