//! A bundle on disk.

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::{ErrorKind, Read};
use std::os::unix::fs::MetadataExt;
use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::archive::{CHECKSUMS, README, checksums};
use super::manifest::HEADING;
use super::portable::folded;
use super::{Bundle, Files, Loss, MANIFEST, Manifest, SOURCES, Update, seal, sha256, tarball};
use crate::error::{Attempt, Error, Result, Status};
use crate::export::Target;
use crate::system::{self, Obstacle, Scratch};

/// Whether this is where an output folder keeps its copies of sources.
pub fn holds_copies(folder: &Path) -> bool {
    let is_manifest = |path: PathBuf| {
        let mut start = [0; HEADING.len()];
        File::open(path).and_then(|mut file| file.read_exact(&mut start)).is_ok() && start == HEADING.as_bytes()
    };
    folder.ends_with(SOURCES) && is_manifest(folder.with_file_name(MANIFEST))
}

/// An output folder as it was found, which other runs cannot change meanwhile.
pub struct Folder {
    path: PathBuf,
    /// The text of its manifest.
    pub manifest_text: Option<Vec<u8>>,
    /// `None` if there is no manifest, or a damaged one.
    pub manifest: Option<Manifest>,
    /// The files that the manifest lists, and any other that looks like a certificate.
    pub files: Files,
    lock: Option<File>,
}

/// What is at a path that an export would write.
enum Occupant {
    /// The very bytes that it would write.
    Current,
    /// Those bytes, but perhaps the user's. Listing the file would let a later export remove it.
    Unlisted,
    /// Nothing, or what an earlier export left.
    Free,
    Blocked(Obstacle),
}

impl Folder {
    pub fn read(path: &Path) -> Result<Self> {
        let lock = File::open(path).ok();
        // Some network disks have no locks; the hashes still show a torn read.
        let _ = lock.as_ref().map(File::lock_shared);
        Self::load(path, lock)
    }

    /// Opens a folder in order to write these sources' certificates to it.
    pub fn claim<'a>(path: &Path, sources: impl IntoIterator<Item = &'a Path>) -> Result<Self> {
        if let Ok(copies) = fs::canonicalize(path.join(SOURCES))
            && let Some(source) =
                sources.into_iter().find(|s| fs::canonicalize(s).is_ok_and(|s| s.starts_with(&copies)))
        {
            let (source, copies) = (source.display(), path.join(SOURCES));
            let message =
                format!("{source} is in {}, where copies go; choose another folder with -o", copies.display());
            return Err(Error::unusable(message));
        }
        fs::create_dir_all(path).to("create", path)?;
        let lock = File::open(path).to("open", path)?;
        if lock.lock().is_ok() {
            // With the lock held, any scratch folder here was left by a run that was killed.
            let entries = fs::read_dir(path).to("read", path)?.flatten();
            for entry in entries.filter(|entry| entry.file_name().to_string_lossy().starts_with(Scratch::STAGING)) {
                let _ = fs::remove_dir_all(entry.path());
            }
        }
        Self::load(path, Some(lock))
    }

    fn load(path: &Path, lock: Option<File>) -> Result<Self> {
        let manifest_text = read_if_present(&path.join(MANIFEST))?;
        let manifest = match manifest_text.as_deref().map(Manifest::parse) {
            Some(Err(newer)) if newer.status == Status::Unusable => return Err(newer),
            manifest => manifest.and_then(Result::ok),
        };
        let listed = manifest.iter().flat_map(|manifest| manifest.files.keys().cloned());
        let mut files = Files::new();
        for name in listed.chain(Target::ALL.into_iter().flat_map(|target| kernel_files(path, target))) {
            if !files.contains_key(&name) {
                files.extend(read_if_present(&path.join(&name))?.map(|content| (name, content)));
            }
        }
        Ok(Self { path: path.to_owned(), manifest_text, manifest, files, lock })
    }

    /// Whether the stored manifest differs from this one in more than the build that wrote it.
    pub fn has_other_manifest_than(&self, fresh: &Manifest) -> bool {
        let exporter = self.manifest.as_ref().and_then(|stored| stored.exporter.clone());
        let expected = Manifest { exporter, ..fresh.clone() }.to_text();
        self.manifest_text.as_deref() != Some(expected.as_bytes())
    }

    /// The bundle, if the folder is as it was exported.
    pub fn into_bundle(self) -> Result<Bundle> {
        let Some(text) = &self.manifest_text else {
            let message = format!("{} has no {MANIFEST}; export some sources first", self.path.display());
            return Err(Error::unusable(message));
        };
        let bundle = self.manifest.map_or_else(|| Manifest::parse(text), Ok).and_then(|m| Bundle::new(m, self.files));
        bundle.map_err(|error| Error { message: format!("in {}, {error}", self.path.display()), ..error })
    }

    /// Makes the folder hold the bundle, and gives the files of earlier exports that this removed.
    /// Every file is written in full before the first is replaced. Without `force`, none of the user's is.
    pub fn write(self, update: &Update, force: bool) -> Result<Vec<String>> {
        if !force {
            self.refuse_to_lose(update)?;
        }
        let bundle = &update.bundle;
        let manifest = bundle.manifest.to_text().into_bytes();
        let wanted = bundle.files.iter().map(|(name, content)| (name.as_str(), content));
        // Only an export writes a certificate to the byte, so one that is not listed is from a run that was killed.
        let mut certificates = bundle.manifest.theories.iter().flat_map(|entry| entry.certificates.values());
        let is_manifest_lost =
            certificates.any(|name| self.listed_hash(name).is_none() && self.files.get(name) == bundle.files.get(name));
        let (mut changed, mut obstacles) = (Vec::new(), Vec::new());
        for (name, content) in wanted.chain([(MANIFEST, &manifest)]) {
            match self.occupant(name, content)? {
                Occupant::Current => {}
                Occupant::Unlisted if is_manifest_lost => {}
                Occupant::Unlisted if !force => obstacles.push((self.path.join(name), Obstacle::Foreign)),
                Occupant::Blocked(Obstacle::Edited) if update.carried.contains(name) => {}
                Occupant::Blocked(obstacle) if !force => obstacles.push((self.path.join(name), obstacle)),
                Occupant::Blocked(_) | Occupant::Unlisted | Occupant::Free => changed.push((name, content)),
            }
        }
        system::refuse(&obstacles)?;
        if let Err(error) = self.replace(&changed) {
            // This succeeds only on a folder that holds nothing.
            let _ = fs::remove_dir(&self.path);
            return Err(error);
        }

        let mut removed = Vec::new();
        for (name, hash) in self.manifest.iter().flat_map(|manifest| &manifest.files) {
            if bundle.files.contains_key(name) || self.other_spelling(name, bundle.files.keys()).is_some() {
                continue;
            }
            // What someone has edited, or made a link, is theirs.
            let is_intact = self.files.get(name).is_some_and(|content| sha256(content) == *hash);
            if is_intact && !self.path.join(name).is_symlink() {
                self.remove(name)?;
                removed.push(name.clone());
            }
        }
        if removed.iter().any(|name| name == README) && self.has_archives_checksums() {
            self.remove(CHECKSUMS)?;
        }
        drop(self.lock);
        Ok(removed)
    }

    /// The copy may be all that is left of a source that an earlier release accepted.
    fn refuse_to_lose(&self, update: &Update) -> Result<()> {
        match update.lost.iter().find(|(_, loss)| matches!(loss, Loss::Rejected(_))) {
            Some((source, loss)) => Err(Error::unusable(format!(
                "{} holds {source} from another release, and would lose it, since {loss}\n\
                 help: mend that source and export it too, write somewhere else, or drop it with --force",
                self.path.display()
            ))),
            None => Ok(()),
        }
    }

    fn occupant(&self, name: &str, wanted: &[u8]) -> Result<Occupant> {
        let path = self.path.join(name);
        // If the path is a folder, or cannot be looked at, writing fails with the reason.
        let Some(kind) = path.symlink_metadata().ok().filter(|kind| !kind.is_dir()) else { return Ok(Occupant::Free) };
        let found = match self.files.get(name) {
            Some(content) => Some(Cow::Borrowed(content)),
            None => read_if_present(&path)?.map(Cow::Owned),
        };
        Ok(match found {
            Some(found) if **found == *wanted => {
                let is_listed = name == MANIFEST || self.listed_hash(name).is_some();
                if is_listed { Occupant::Current } else { Occupant::Unlisted }
            }
            Some(found) if kind.is_file() => self.obstacle(name, &found).map_or(Occupant::Free, Occupant::Blocked),
            _ => Occupant::Blocked(Obstacle::Foreign),
        })
    }

    /// `None` if the file is as an export left it.
    fn obstacle(&self, name: &str, content: &[u8]) -> Option<Obstacle> {
        if name == MANIFEST {
            let Some(text) = content.strip_prefix(HEADING.as_bytes()) else { return Some(Obstacle::Foreign) };
            let is_intact = self.manifest.as_ref().is_some_and(|manifest| seal::is_intact(text, manifest));
            return (!is_intact).then_some(Obstacle::Edited);
        }
        match self.listed_hash(name) {
            None => Some(Obstacle::Foreign),
            Some(hash) => (sha256(content) != *hash).then_some(Obstacle::Edited),
        }
    }

    /// The hash that the stored manifest has for the file at this path.
    fn listed_hash(&self, name: &str) -> Option<&String> {
        let listed = &self.manifest.as_ref()?.files;
        listed.get(name).or_else(|| listed.get(self.other_spelling(name, listed.keys())?))
    }

    /// On a disk that ignores case, the name among `others` that leads to the same file.
    fn other_spelling<'a>(&self, name: &str, mut others: impl Iterator<Item = &'a String>) -> Option<&'a String> {
        let identity = |name: &str| self.path.join(name).symlink_metadata().ok().map(|file| (file.dev(), file.ino()));
        let (file, spelling) = (identity(name)?, folded(name));
        others.find(|other| folded(other) == spelling && identity(other) == Some(file))
    }

    /// Whether this is an unpacked archive whose list of hashes is as it was packed.
    fn has_archives_checksums(&self) -> bool {
        let (Some(manifest), Some(text)) = (&self.manifest, &self.manifest_text) else { return false };
        fs::read(self.path.join(CHECKSUMS)).is_ok_and(|found| found == checksums(manifest, text))
    }

    fn replace(&self, files: &[(&str, &Vec<u8>)]) -> Result<()> {
        let staging = Scratch::staging(&self.path)?;
        for (name, content) in files {
            staging.write(name, content).to("write", &self.path.join(name))?;
        }
        staging.deliver(&files.iter().map(|(name, _)| *name).collect::<Vec<_>>(), &self.path)
    }

    /// Removes a file, and the folders that this empties.
    fn remove(&self, name: &str) -> Result<()> {
        fs::remove_file(self.path.join(name)).to("remove", &self.path.join(name))?;
        for folder in Path::new(name).ancestors().skip(1).filter(|folder| !folder.as_os_str().is_empty()) {
            let _ = fs::remove_dir(self.path.join(folder));
        }
        Ok(())
    }
}

fn read_if_present(path: &Path) -> Result<Option<Vec<u8>>> {
    match fs::metadata(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Ok(file) if !file.is_file() => Ok(None),
        Ok(file) if file.len() > tarball::SIZE_LIMIT => {
            Err(Error::rejected(format!("{} is over the limit of {} MiB", path.display(), tarball::SIZE_LIMIT >> 20)))
        }
        _ => fs::read(path).map(Some).to("read", path),
    }
}

/// The `.lean` or `.v` files in a target's folder, apart from build tools' hidden ones.
fn kernel_files(root: &Path, target: Target) -> impl Iterator<Item = String> {
    let walk = WalkDir::new(root.join(target.name())).into_iter();
    let visible = walk.filter_entry(|entry| !entry.file_name().as_encoded_bytes().starts_with(b".")).flatten();
    let sources = visible.filter(move |entry| entry.path().extension().is_some_and(|e| e == target.extension()));
    sources.filter_map(move |entry| Some(entry.path().strip_prefix(root).ok()?.to_str()?.to_owned()))
}
