//! Certificates together with their sources, library and manifest: an output folder or an archive.

mod archive;
mod build;
mod claims;
mod consistency;
mod describe;
mod folder;
mod manifest;
mod outdated;
mod portable;
mod replay;
mod seal;
mod sources;
pub mod tarball;
mod update;

use std::collections::BTreeMap;

use sha2::{Digest, Sha256};

pub use archive::archive_obstacle;
pub use build::Recipe;
pub use consistency::Consistency;
pub use folder::{Folder, holds_copies};
pub use manifest::{Axiom, Claim, ClaimKind, ClaimPlace, Completeness, Entry, Manifest, Record};
pub use outdated::{Comparison, Outdated};
pub use replay::Replay;
pub use sources::Accepted;
use update::Loss;
pub use update::Update;

use crate::error::{Error, Result};

pub const VERSION: &str = env!("CARGO_PKG_VERSION");
/// A hash of the sources that this program was built from. Unlike the version, no two exporters that differ share it.
pub const EXPORTER: &str = env!("HML2LEAN_EXPORTER");
pub const MANIFEST: &str = "manifest.toml";
/// The folder for copies of the sources.
const SOURCES: &str = "sources";

/// Contents by path, with `/` between the parts of a path.
pub type Files = BTreeMap<String, Vec<u8>>;

pub struct Bundle {
    pub manifest: Manifest,
    /// Exactly the files that the manifest lists, with the hashes it gives.
    pub files: Files,
}

impl Bundle {
    /// Checks that these files are the ones that the manifest lists.
    fn new(manifest: Manifest, files: Files) -> Result<Self> {
        let wrong = manifest.files.iter().filter_map(|(path, hash)| match files.get(path) {
            None => Some(format!("{path} is missing")),
            Some(content) if sha256(content) != *hash => Some(format!("{path} was altered: its SHA-256 hash differs")),
            Some(_) => None,
        });
        let extra = files.keys().filter(|path| !manifest.files.contains_key(*path));
        let problems: Vec<_> = wrong.chain(extra.map(|path| format!("{path} is extra: it is not listed"))).collect();
        if !problems.is_empty() {
            return Err(Error::rejected(format!("the files do not match {MANIFEST}:\n  {}", problems.join("\n  "))));
        }
        Ok(Self { manifest, files })
    }
}

pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// Whether a path stays inside the folder that it is joined to.
fn stays_inside(path: &str) -> bool {
    path.split('/').all(|part| !matches!(part, "" | "." | "..") && !part.contains('\0'))
}
