//! What the library's functions fail with.

use std::path::PathBuf;
use std::{fmt, io};

use super::Verification;
use crate::diagnostic::Diagnostic;
use crate::error::{self, Cause, Status};
use crate::export::Target;
use crate::source::SourceFile;

/// Why [`check`](crate::check), [`export`](fn@crate::export) or [`verify`](fn@crate::verify) failed.
/// It displays as the command would word it, with the command's names for options, and that wording may change.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The source has errors. Its warnings are listed among them.
    #[error("{}", .messages.iter().map(Message::to_string).collect::<Vec<_>>().join("\n"))]
    #[non_exhaustive]
    BadSource { messages: Vec<Message> },
    /// [`Options::cancel`](crate::Options::cancel) was set.
    #[error("the check was cancelled")]
    Cancelled,
    /// A file or folder cannot be read or written.
    #[error("{message}")]
    #[non_exhaustive]
    Io { path: PathBuf, kind: io::ErrorKind, message: String },
    /// These files would be replaced, and hml2lean did not write them, or they were edited since.
    #[error("{message}")]
    #[non_exhaustive]
    InTheWay { paths: Vec<PathBuf>, message: String },
    /// The folder or archive is damaged, over a limit, or does not say what its sources do.
    #[error("{message}")]
    #[non_exhaustive]
    Invalid { message: String },
    /// The kernel is missing, or cannot compile hml2lean's library. No claim was rejected.
    #[error("{message}")]
    #[non_exhaustive]
    NoKernel { target: Target, message: String },
    /// Some claim was not accepted by some kernel.
    #[error("{}", .verification.first_failure())]
    #[non_exhaustive]
    NotVerified { verification: Verification },
    /// The request cannot be carried out for another reason, such as a folder without a manifest.
    #[error("{message}")]
    #[non_exhaustive]
    Unusable { message: String },
}

impl From<error::Error> for Error {
    fn from(error: error::Error) -> Self {
        let message = error.message;
        match error.cause {
            Cause::Io(kind) => Self::Io { path: error.file.unwrap_or_default(), kind, message },
            Cause::InTheWay(paths) => Self::InTheWay { paths, message },
            Cause::Other if error.status == Status::Rejected => Self::Invalid { message },
            Cause::Other => Self::Unusable { message },
        }
    }
}

/// An error or a warning about a place in a source. It displays with the lines that it is about.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Message {
    /// Such as `E204`, or `W401` for a warning. A code keeps its meaning in later releases.
    pub code: &'static str,
    /// Otherwise it is a warning.
    pub is_error: bool,
    /// The source or one of its imports. A built-in theory is written `<smc>`.
    pub file: String,
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
    /// One line that says what is wrong.
    pub summary: String,
    rendered: String,
}

impl Message {
    pub(super) fn new(diagnostic: &Diagnostic, sources: &[SourceFile]) -> Self {
        let source = &sources[diagnostic.file];
        let start = source.position(diagnostic.span.start);
        Self {
            code: diagnostic.code.as_str(),
            is_error: diagnostic.is_error(),
            file: source.name.clone(),
            line: start.line,
            column: start.column,
            summary: diagnostic.message.clone(),
            rendered: diagnostic.render(sources, false),
        }
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.rendered)
    }
}
