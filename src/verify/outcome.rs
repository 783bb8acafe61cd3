//! What a kernel made of a certificate.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Status};
use crate::system::Ending;

pub type Outcome = Result<Acceptance, Failure>;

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
pub enum Failure {
    Rejected(Vec<Complaint>),
    TimedOut {
        seconds: u64,
    },
    Killed {
        signal: i32,
    },
    /// A library file that the certificate imports failed.
    Library {
        file: String,
        failure: Box<Failure>,
    },
    NotRun(Error),
}

#[derive(Clone)]
pub struct Complaint {
    /// In the file that the kernel was given.
    pub line: Option<usize>,
    pub text: String,
}

impl Failure {
    pub(super) fn because(text: impl Into<String>) -> Self {
        Self::Rejected(vec![Complaint { line: None, text: text.into() }])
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

    pub fn verdict(&self) -> &'static str {
        match self {
            Self::Rejected(_) => "rejected",
            Self::TimedOut { .. } => "timed-out",
            Self::Killed { .. } => "killed",
            Self::Library { failure, .. } => failure.verdict(),
            Self::NotRun(_) => "not-run",
        }
    }

    pub fn status(&self) -> Status {
        match self {
            Self::NotRun(error) => error.status,
            Self::Library { failure, .. } => failure.status(),
            _ => Status::Rejected,
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::NotRun(error)
    }
}

impl fmt::Display for Complaint {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.line.map_or(Ok(()), |line| write!(f, "line {line}: "))?;
        f.write_str(self.text.trim_end())
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Rejected(complaints) => complaints.iter().take(1).try_for_each(|complaint| complaint.fmt(f)),
            Self::TimedOut { seconds } => {
                write!(f, "timed out after {seconds} s; raise the limit with --timeout, or in hml.toml")
            }
            Self::Killed { signal } => {
                write!(f, "the kernel was killed by signal {signal}; it may have run out of memory")
            }
            Self::Library { file, failure } => write!(f, "in the library file {file}, {failure}"),
            Self::NotRun(error) => error.fmt(f),
        }
    }
}
