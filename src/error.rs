//! What stops a command, and the exit status it gives.

use std::io;
use std::path::{Path, PathBuf};

/// A run's status is the worst of its parts'.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    Fine = 0,
    /// A proof, certificate or archive is rejected, over a limit or stale.
    Rejected = 1,
    /// Wrong usage, an unreadable file, a file in the way, or a missing or unfit kernel.
    Unusable = 2,
}

#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    pub status: Status,
    pub message: String,
    /// The file or folder at fault, if there is one.
    pub file: Option<PathBuf>,
    pub cause: Cause,
}

/// What a program that calls the library can act on.
#[derive(Clone, Debug)]
pub enum Cause {
    Io(io::ErrorKind),
    /// Files of the user's that would be replaced.
    InTheWay(Vec<PathBuf>),
    Other,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    pub fn new(status: Status, message: impl Into<String>) -> Self {
        Self { status, message: message.into(), file: None, cause: Cause::Other }
    }

    pub fn rejected(message: impl Into<String>) -> Self {
        Self::new(Status::Rejected, message)
    }

    pub fn unusable(message: impl Into<String>) -> Self {
        Self::new(Status::Unusable, message)
    }

    pub fn about(self, file: &Path) -> Self {
        Self { file: Some(file.into()), ..self }
    }

    pub fn caused_by(self, cause: Cause) -> Self {
        Self { cause, ..self }
    }
}

pub trait Attempt<T> {
    /// Explains a failure as "cannot ACTION PATH: CAUSE".
    fn to(self, action: &str, path: &Path) -> Result<T>;
}

impl<T> Attempt<T> for io::Result<T> {
    fn to(self, action: &str, path: &Path) -> Result<T> {
        self.map_err(|cause| {
            let message = format!("cannot {action} {}: {cause}", path.display());
            Error::unusable(message).about(path).caused_by(Cause::Io(cause.kind()))
        })
    }
}
