//! The folder that a command works in, and the `.hml` files in it.

mod config;
mod walk;

use std::path::{Path, PathBuf};
use std::{env, fs};

pub use config::{Config, KernelConfig};
pub use walk::{Input, Selection, sources_in};

use crate::error::{Attempt, Error, Result};
use crate::export::Target;
use crate::{source, system};

pub const CONFIG_FILE: &str = "hml.toml";

/// The default is what holds where there is no `hml.toml`.
#[derive(Default)]
pub struct Project {
    /// The folder of `hml.toml`, or else the current one, as a path from the current one.
    pub root: PathBuf,
    pub has_config: bool,
    pub config: Config,
}

impl Project {
    /// Reads the nearest `hml.toml` at or above the current folder, if there is one.
    pub fn find() -> Result<Self> {
        let here = env::current_dir().to("find", Path::new("the current folder"))?;
        let mut root = PathBuf::new();
        for _ in here.ancestors() {
            let path = root.join(CONFIG_FILE);
            // The file names commands to run, so one that a stranger left in /tmp must not apply.
            if fs::metadata(&path).is_ok_and(|file| root.as_os_str().is_empty() || system::is_own(&file)) {
                let config = Config::parse(&source::read(&path).to("read", &path)?)
                    .map_err(|problem| Error::unusable(format!("{}: {problem}", path.display())).about(&path))?;
                return Ok(Self { root, has_config: true, config });
            }
            root.push("..");
        }
        Ok(Self::default())
    }

    /// The folder of certificates: the one given, or else the project's.
    pub fn output(&self, given: Option<PathBuf>) -> PathBuf {
        given.unwrap_or_else(|| self.root.join(&self.config.output))
    }

    /// Whether the folder is this project's output, and all of the project's sources are under its root.
    pub fn holds_sources_of(&self, folder: &Path) -> bool {
        let is_inside = |path: &PathBuf| path.is_relative() && !source::tidy(path).starts_with("..");
        let is_output = fs::canonicalize(folder).ok() == fs::canonicalize(self.output(None)).ok();
        self.has_config && is_output && self.config.sources.iter().all(is_inside)
    }

    /// The kernels that the options name, or else the project's, if it says.
    pub fn targets(&self, given: &[Target]) -> Option<Vec<Target>> {
        let named = if given.is_empty() { self.config.targets.as_deref()? } else { given };
        Some(Target::ALL.into_iter().filter(|target| named.contains(target)).collect())
    }

    /// What a manifest calls this source, when it is exported alone.
    pub fn name_of(&self, source: &Path) -> Result<String> {
        let mut inputs = walk::select(&[source.to_owned()], &self.root)?.inputs;
        Ok(inputs.pop().expect("a selection is never empty").name)
    }

    /// The sources under the given paths, or else the project's.
    pub fn select(&self, given: &[PathBuf]) -> Result<Selection> {
        if !given.is_empty() {
            return walk::select(given, &self.root);
        }
        if !self.has_config {
            return Err(Error::unusable(
                "name an .hml file or a folder, or start a project with `hml2lean init`; see `hml2lean --help`",
            ));
        }
        let paths: Vec<_> = self.config.sources.iter().map(|path| self.root.join(path)).collect();
        // A project has no sources but these.
        Ok(Selection { folders: vec![PathBuf::new()], other_root: None, ..walk::select(&paths, &self.root)? })
    }
}
