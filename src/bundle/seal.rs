//! A manifest's hash of itself, by which an export knows that it would replace nothing of the user's.
//! It guards against accidents only: `verify` never reads it.

use super::{Manifest, sha256};

const LABEL: &str = "# checksum ";

/// The text, after a line with its hash.
pub fn sealed(toml: &str) -> String {
    format!("{LABEL}{}\n{toml}", checksum(toml))
}

/// Whether the text, which parses as this manifest, is as it was written.
pub fn is_intact(text: &[u8], manifest: &Manifest) -> bool {
    let text = String::from_utf8_lossy(text);
    match text.strip_prefix(LABEL).and_then(|rest| rest.split_once('\n')) {
        Some((hash, toml)) => hash == checksum(toml),
        // Release 0.1.0 wrote no checksum. Reading and writing again would lose any comment or key of the user's.
        None => text == manifest.to_toml(),
    }
}

/// It leaves out who wrote the manifest, so that two builds that agree on all else differ in one line.
fn checksum(toml: &str) -> String {
    let names_writer =
        |line: &&str| (line.starts_with("version = ") || line.starts_with("exporter = ")) && !line.contains('#');
    let rest: String = toml.split_inclusive('\n').filter(|line| !names_writer(line)).collect();
    sha256(rest.as_bytes())
}
