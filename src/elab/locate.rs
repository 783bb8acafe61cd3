//! Which file an import means.
//!
//! A file's *name* is its path from the checked file's folder, without `.` and with `..` only at its start.
//! However many links lead to a file, it has one name, and that name leads to it on the disk.

use std::io;
use std::path::{Path, PathBuf};

use rustc_hash::FxHashMap;

use crate::source::{FileSystem, folder_of, tidy, way};

pub struct Locator<'a> {
    /// The checked file's folder.
    folder: &'a Path,
    files: &'a dyn FileSystem,
    /// The name of each file so far, by its real path.
    names: FxHashMap<PathBuf, String>,
    /// How many folders above the checked file's own its imports go.
    pub reach: usize,
}

impl<'a> Locator<'a> {
    /// Also gives the checked file's name.
    pub fn new(checked: &'a Path, files: &'a dyn FileSystem) -> (Self, String) {
        let name = checked.file_name().unwrap_or_default().to_string_lossy().into_owned();
        let names = files.real_path(checked).map(|real| (real, name.clone())).into_iter().collect();
        (Self { folder: folder_of(checked), files, names, reach: 0 }, name)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    pub fn read(&self, name: &str) -> io::Result<Vec<u8>> {
        self.files.read(&self.path(name))
    }

    /// The name of the file that `import "written"` means in the file named `importer`.
    pub fn locate(&mut self, importer: &str, written: &str) -> String {
        let plain = self.without_links(importer, written);
        let Some(real) = self.real_path(importer, written, &plain) else { return plain };
        if let Some(known) = self.names.get(&real) {
            return known.clone();
        }
        let is_misleading = self.files.real_path(&self.path(&plain)).as_ref() != Some(&real);
        let name = match self.files.real_path(&self.path(".")) {
            Some(folder) if is_misleading => way(&folder, &real),
            _ => plain,
        };
        self.reach = self.reach.max(steps_out(&name));
        self.names.insert(real, name.clone());
        name
    }

    /// The first of three readings that finds a file: the system's own, the one in which `..` undoes
    /// a link to a folder, and the one that starts where an importer that is itself a link leads.
    fn real_path(&self, importer: &str, written: &str, plain: &str) -> Option<PathBuf> {
        let (files, importer) = (self.files, self.path(importer));
        files
            .real_path(&importer.with_file_name(written))
            .or_else(|| files.real_path(&self.path(plain)))
            .or_else(|| files.real_path(&files.real_path(&importer)?.with_file_name(written)))
    }

    /// The name, if no link is on the way.
    fn without_links(&mut self, importer: &str, written: &str) -> String {
        let name = tidy(&Path::new(importer).with_file_name(written)).to_string_lossy().into_owned();
        self.reach = self.reach.max(steps_out(&name));
        // A path that leaves the checked file's folder and comes back names the same file as one that stays.
        let folder = tidy(&std::path::absolute(self.path(".")).unwrap_or_default());
        if steps_out(&name) < folder.iter().count() { way(&folder, &tidy(&folder.join(name))) } else { name }
    }
}

fn steps_out(name: &str) -> usize {
    name.split('/').take_while(|part| *part == "..").count()
}
