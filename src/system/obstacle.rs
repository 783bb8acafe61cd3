//! Files of the user's that stand where a command would write.

use std::path::PathBuf;

use crate::error::{Cause, Error, Result};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Obstacle {
    /// Nothing shows that hml2lean wrote it.
    Foreign,
    Edited,
}

/// Names all the files, so that one run shows all that `--force` would replace.
pub fn refuse(obstacles: &[(PathBuf, Obstacle)]) -> Result<()> {
    let Some((first, _)) = obstacles.first() else { return Ok(()) };
    let mut message = String::from("refusing to replace your files:\n");
    for (path, obstacle) in obstacles {
        let why = match obstacle {
            Obstacle::Foreign => "is not hml2lean's",
            Obstacle::Edited => "was edited since hml2lean wrote it",
        };
        message += &format!("  {} {why}\n", path.display());
    }
    message += "help: write somewhere else, move them away, or replace them with --force";
    let paths = obstacles.iter().map(|(path, _)| path.clone()).collect();
    Err(Error::unusable(message).about(first).caused_by(Cause::InTheWay(paths)))
}
