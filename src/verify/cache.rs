//! Results of earlier runs, kept in the user's own cache folder and nowhere else.

use std::env;
use std::fs::{self, DirBuilder, File};
use std::os::unix::fs::{DirBuilderExt, PermissionsExt};
use std::path::PathBuf;

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::bundle::{EXPORTER, sha256};
use crate::system;

/// A cache only saves time, so one that cannot be read or written is as good as an empty one.
pub struct Cache(Option<PathBuf>);

/// The name of an entry: its kind, and a hash of everything that its value depends on.
pub struct Key(String);

impl Key {
    pub fn new<'a>(kind: &str, parts: impl IntoIterator<Item = &'a str>) -> Self {
        let framed: String = [EXPORTER].into_iter().chain(parts).map(|part| format!("{}:{part}", part.len())).collect();
        Self(format!("{kind}/{}", sha256(framed.as_bytes())))
    }
}

impl Cache {
    pub const NONE: Self = Self(None);

    /// The one that the environment names.
    pub fn of_user() -> Self {
        let named = |variable| env::var_os(variable).filter(|value| !value.is_empty()).map(PathBuf::from);
        let caches = || {
            named("XDG_CACHE_HOME").filter(|path| path.is_absolute()).or_else(|| Some(named("HOME")?.join(".cache")))
        };
        let folder = named("HML2LEAN_CACHE").or_else(|| Some(caches()?.join("hml2lean")));
        folder.map_or(Self::NONE, Self::at)
    }

    /// The cache in this folder, unless someone else could have written in it.
    pub fn at(folder: PathBuf) -> Self {
        let made = DirBuilder::new().recursive(true).mode(0o700).create(&folder).and_then(|()| fs::metadata(&folder));
        let is_private = made.is_ok_and(|folder| system::is_own(&folder) && folder.permissions().mode() & 0o022 == 0);
        if is_private { Self(Some(folder)) } else { Self::NONE }
    }

    pub fn is_usable(&self) -> bool {
        self.0.is_some()
    }

    pub fn bytes(&self, key: &Key) -> Option<Vec<u8>> {
        fs::read(self.0.as_ref()?.join(&key.0)).ok()
    }

    pub fn put_bytes(&self, key: &Key, value: &[u8]) {
        let _ = self.0.as_ref().map(|folder| system::write_whole(&folder.join(&key.0), value));
    }

    pub fn get<T: DeserializeOwned>(&self, key: &Key) -> Option<T> {
        serde_json::from_slice(&self.bytes(key)?).ok()
    }

    pub fn put(&self, key: &Key, value: &impl Serialize) {
        let _ = serde_json::to_vec(value).map(|value| self.put_bytes(key, &value));
    }

    /// Waits for any other run that is computing this entry, and holds later ones off until dropped.
    pub fn reserve(&self, key: &Key) -> Option<File> {
        let path = self.0.as_ref()?.join(&key.0).with_extension("lock");
        fs::create_dir_all(path.parent()?).ok()?;
        File::create(path).ok().filter(|file| file.lock().is_ok())
    }
}
