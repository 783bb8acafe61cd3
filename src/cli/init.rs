//! `init`: starts a project.

use std::path::Path;

use super::console::{Console, GOOD};
use crate::error::{Error, Result, Status};
use crate::project::{self, CONFIG_FILE};
use crate::system::write_whole;

const CONFIG: &str = include_str!("../../templates/init/hml.toml");
const FIRST_PROOF: &str = include_str!("../../templates/init/first.hml");

pub fn run(folder: &Path, console: &Console) -> Result<Status> {
    let config = folder.join(CONFIG_FILE);
    if config.symlink_metadata().is_ok() {
        return Err(Error::unusable(format!("{} exists already", config.display())));
    }
    let write = |path: &Path, text: &str| {
        write_whole(path, text.as_bytes())
            .inspect(|()| console.labelled(GOOD, "wrote", crate::source::tidy(path).display()))
    };
    if folder.is_dir() && !project::sources_in(folder)?.is_empty() {
        write(&config, &CONFIG.replace(r#"["proofs"]"#, r#"["."]"#))?;
    } else {
        // The walk does not see into `proofs` if that is a link.
        let first = folder.join("proofs/first.hml");
        if first.symlink_metadata().is_err() {
            write(&first, FIRST_PROOF)?;
        }
        write(&config, CONFIG)?;
    }
    console.tell("There, `hml2lean` writes the certificates, and `hml2lean verify` has Lean and Coq check them.");
    Ok(Status::Fine)
}
