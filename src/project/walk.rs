//! Finds `.hml` files, in an order that depends on their names alone.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::bundle;
use crate::error::{Attempt, Error, Result};
use crate::source::tidy;

pub struct Input {
    /// As the user would write it.
    pub path: PathBuf,
    /// What the manifest calls it: its path from the project's root. Sources outside the root
    /// are named from the folder that holds them all, so that no absolute path is ever recorded.
    pub name: String,
}

pub struct Selection {
    pub inputs: Vec<Input>,
    /// The inputs' paths, with links resolved.
    pub(super) real_paths: HashSet<PathBuf>,
    /// The folders that were walked, named like the inputs.
    pub(super) folders: Vec<PathBuf>,
    /// The project's root, if the names start from another folder.
    pub(super) other_root: Option<PathBuf>,
}

impl Selection {
    /// Whether the source of this name would be among the inputs, if it were still there.
    pub fn covers(&self, name: &str) -> bool {
        if let Some(root) = &self.other_root
            && let Ok(file) = fs::canonicalize(root.join(name))
        {
            // The name is from the root, and this run may know the same file by another.
            return self.real_paths.contains(&file);
        }
        self.folders.iter().any(|walked| Path::new(name).starts_with(walked))
    }
}

pub fn select(paths: &[PathBuf], root: &Path) -> Result<Selection> {
    let (mut files, mut folders) = (Vec::new(), Vec::new());
    for path in paths {
        // A path that cannot be read stays in the list, to be reported beside the other files' faults.
        if path.is_dir() {
            files.extend(sources_in(path)?);
            folders.push(absolute(path)?);
        } else {
            files.push(path.clone());
        }
    }
    if files.is_empty() {
        let folders: Vec<_> = paths.iter().map(|path| path.to_string_lossy()).collect();
        return Err(Error::unusable(format!("there is no .hml file in {}", folders.join(" or "))).about(&paths[0]));
    }
    let mut real_paths = HashSet::new();
    files.retain(|path| real_paths.insert(fs::canonicalize(path).unwrap_or_else(|_| path.clone())));
    let places = files.iter().map(|path| absolute(path)).collect::<Result<Vec<_>>>()?;

    let root = absolute(&root.join("."))?;
    let outside = places.iter().filter_map(|place| place.parent()).chain(folders.iter().map(PathBuf::as_path));
    let base = if places.iter().all(|place| place.starts_with(&root)) { &root } else { common_folder(outside) };
    let name = |place: &Path| place.strip_prefix(base).unwrap_or(Path::new("")).to_path_buf();

    let named = files.into_iter().zip(&places);
    let inputs = named.map(|(path, place)| Input { path, name: name(place).to_string_lossy().into_owned() });
    Ok(Selection {
        inputs: inputs.collect(),
        real_paths,
        folders: folders.iter().map(|folder| name(folder)).collect(),
        other_root: if base == root { None } else { Some(root.clone()) },
    })
}

fn absolute(path: &Path) -> Result<PathBuf> {
    std::path::absolute(path).map(|path| tidy(&path)).to("read", path)
}

/// Links to files count; links to folders are not followed, so a walk always ends.
pub fn sources_in(folder: &Path) -> Result<Vec<PathBuf>> {
    let is_passed_over =
        |entry: &DirEntry| entry.file_name().as_encoded_bytes().starts_with(b".") || bundle::holds_copies(entry.path());
    let mut files = Vec::new();
    for entry in
        WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(|e| e.depth() == 0 || !is_passed_over(e))
    {
        let entry = entry.map_err(|cause| {
            Error::unusable(format!("cannot walk {}: {cause}", folder.display())).about(cause.path().unwrap_or(folder))
        })?;
        let path = entry.path();
        // A dangling link stays in the list, to be reported as unreadable.
        if path.extension().is_some_and(|e| e.eq_ignore_ascii_case("hml")) && (path.is_file() || !path.exists()) {
            files.push(path.strip_prefix(".").unwrap_or(path).to_path_buf());
        }
    }
    Ok(files)
}

/// The deepest folder that holds all of these absolute paths.
fn common_folder<'a>(folders: impl IntoIterator<Item = &'a Path>) -> &'a Path {
    let meet = |a: &'a Path, b: &'a Path| a.ancestors().find(|above| b.starts_with(above)).unwrap_or(a);
    folders.into_iter().reduce(meet).unwrap_or(Path::new("/"))
}
