//! A bundle as one file, with the kernels' verdicts and instructions for checking it again.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use askama::Template;

use super::build::library_of;
use super::{Bundle, EXPORTER, Files, MANIFEST, Manifest, Record, VERSION, sha256, tarball};
use crate::error::{Attempt, Error, Result};
use crate::export::Target;
use crate::system::Obstacle;

const FOLDER: &str = "certificates";
pub(super) const README: &str = "README.txt";
/// Covers the manifest too, and needs only `sha256sum`.
pub(super) const CHECKSUMS: &str = "SHA256SUMS";

#[derive(Template)]
#[template(path = "archive/README.txt", escape = "none")]
struct Readme {
    version: &'static str,
    scripts: Vec<Script>,
}

/// The files to give one kernel, in order.
struct Script {
    target: Target,
    library: Vec<String>,
    certificates: Vec<String>,
}

impl Bundle {
    pub fn read_archive(path: &Path) -> Result<Self> {
        Self::unpack(&read_packed(path)?)
            .map_err(|error| Error { message: format!("{} is refused: {error}", path.display()), ..error })
    }

    pub fn unpack(packed: &[u8]) -> Result<Self> {
        Self::from_archived(tarball::unpack(packed).map_err(Error::rejected)?)
    }

    fn from_archived(mut files: Files) -> Result<Self> {
        let mut take = |path| files.remove(path).ok_or_else(|| Error::rejected(format!("{path} is missing")));
        let (manifest, sums) = (take(MANIFEST)?, take(CHECKSUMS)?);
        let bundle = Self::new(Manifest::parse(&manifest)?, files)?;
        if sums != checksums(&bundle.manifest, &manifest) {
            return Err(Error::rejected(format!("{MANIFEST} or {CHECKSUMS} was altered: their hashes differ")));
        }
        Ok(bundle)
    }

    pub fn pack(mut self, verdicts: Vec<Record>) -> Result<Vec<u8>> {
        self.add_verdicts(verdicts);
        // Whoever wrote the folder, this exporter has reproduced it.
        (self.manifest.version, self.manifest.exporter) = (VERSION.into(), Some(EXPORTER.into()));
        let manifest = self.manifest.to_text().into_bytes();
        let extras = [(CHECKSUMS.into(), checksums(&self.manifest, &manifest)), (MANIFEST.into(), manifest)];
        let files: Files = self.files.into_iter().chain(extras).collect();
        let packed = tarball::pack(FOLDER, &files).to("pack", Path::new(FOLDER))?;
        Self::unpack(&packed).map_err(|error| Error::rejected(format!("the archive would be refused: {error}")))?;
        Ok(packed)
    }

    pub(super) fn add_verdicts(&mut self, verdicts: Vec<Record>) {
        let script = |target: Target| {
            let paths = || self.manifest.theories.iter().filter_map(|entry| entry.certificates.get(&target));
            let library = library_of(target, paths().map(|path| &self.files[path][..]));
            Script {
                target,
                library: library.iter().map(|file| file.path.clone()).collect(),
                certificates: paths().filter_map(|path| Some(path.split_once('/')?.1.to_owned())).collect(),
            }
        };
        let scripts = Target::ALL.into_iter().map(script).filter(|script| !script.certificates.is_empty()).collect();
        let readme = Readme { version: VERSION, scripts }.to_string().into_bytes();
        self.manifest.files.insert(README.into(), sha256(&readme));
        self.files.insert(README.into(), readme);
        self.manifest.verdicts = verdicts;
    }
}

/// Why an archive may not be written at this path. It may replace an intact archive, or a file with nothing in it.
pub fn archive_obstacle(path: &Path) -> Option<Obstacle> {
    path.symlink_metadata().ok()?;
    let Ok(file) = path.metadata() else { return Some(Obstacle::Foreign) };
    // A device or a pipe is written to, not replaced.
    if !file.is_file() {
        return None;
    }
    if path.is_symlink() {
        return Some(Obstacle::Foreign);
    }
    if file.len() == 0 {
        return None;
    }
    let Ok(packed) = read_packed(path) else { return Some(Obstacle::Foreign) };
    match tarball::unpack(&packed) {
        Ok(files) if files.contains_key(MANIFEST) => Bundle::from_archived(files).err().map(|_| Obstacle::Edited),
        _ => Some(Obstacle::Foreign),
    }
}

fn read_packed(path: &Path) -> Result<Vec<u8>> {
    let mut packed = Vec::new();
    File::open(path).and_then(|file| file.take(tarball::SIZE_LIMIT).read_to_end(&mut packed)).to("read", path)?;
    Ok(packed)
}

pub(super) fn checksums(manifest: &Manifest, manifest_text: &[u8]) -> Vec<u8> {
    let line = |path: &str, hash: &str| {
        // This is how `sha256sum` writes a name with a backslash or a line end in it.
        let escaped = path.replace('\\', "\\\\").replace('\n', "\\n").replace('\r', "\\r");
        format!("{}{hash}  {escaped}\n", if escaped == path { "" } else { "\\" })
    };
    let listed = manifest.files.iter().map(|(path, hash)| line(path, hash));
    listed.chain([line(MANIFEST, &sha256(manifest_text))]).collect::<String>().into_bytes()
}
