//! Compiles the library files that linked certificates import, each once for its content.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;
use std::sync::OnceLock;

use super::cache::{Cache, Key};
use super::{InstalledKernel, KernelFailure, coq, lean};
use crate::bundle::{Bundle, Files, sha256, tarball};
use crate::error::{Attempt, Result};
use crate::export::{self, Target};
use crate::system::Scratch;

/// One kernel's copy of a bundle's library.
pub struct Library<'a> {
    kernel: &'a InstalledKernel,
    bundle: &'a Bundle,
    modules: BTreeMap<&'a str, Module<'a>>,
    pub folder: Scratch,
}

struct Module<'a> {
    imports: Vec<&'a str>,
    /// A hash of its compiled files. Two builds of one text may differ, and its importers fit only one.
    built: OnceLock<std::result::Result<String, KernelFailure>>,
}

impl<'a> Library<'a> {
    pub fn new(kernel: &'a InstalledKernel, bundle: &'a Bundle) -> Result<Self> {
        let mut library = Self { kernel, bundle, modules: BTreeMap::new(), folder: Scratch::new()? };
        let prefix = format!("{}/HML/", kernel.target.name());
        for path in bundle.files.keys().filter(|path| path.starts_with(&prefix)) {
            library.modules.insert(path, Module { imports: library.imports_of(path), built: OnceLock::new() });
        }
        Ok(library)
    }

    /// An import that the bundle lacks is left for the kernel to report.
    fn imports_of(&self, path: &str) -> Vec<&'a str> {
        let (target, text) = (self.kernel.target, String::from_utf8_lossy(&self.bundle.files[path]));
        let present = |name| {
            let path = format!("{}/HML/{name}.{}", target.name(), target.extension());
            Some(self.bundle.files.get_key_value(&path)?.0.as_str())
        };
        export::imports(target, &text).into_iter().filter_map(present).collect()
    }

    pub fn direct_imports(&self, module: &str) -> &[&'a str] {
        &self.modules[module].imports
    }

    /// All that a certificate imports, directly or not.
    pub fn needed_by(&self, certificate: &str) -> BTreeSet<&'a str> {
        let (mut needed, mut pending) = (BTreeSet::new(), self.imports_of(certificate));
        while let Some(module) = pending.pop() {
            if needed.insert(module) {
                pending.extend(self.direct_imports(module));
            }
        }
        needed
    }

    /// The hashes of modules that have had their turn.
    pub fn built(&self, modules: impl IntoIterator<Item = &'a str>) -> std::result::Result<Vec<&str>, KernelFailure> {
        let hash = |module| match self.modules[module].built.get() {
            Some(built) => built.as_deref().map_err(KernelFailure::clone),
            None => Err(KernelFailure::because(format!("{module} is part of a cycle of imports"))),
        };
        modules.into_iter().map(hash).collect()
    }

    /// Puts a module's compiled files in the folder. Its imports have had their turn.
    pub fn build(&self, path: &str, cache: &Cache) {
        self.modules[path].built.get_or_init(|| {
            let imports = self.built(self.direct_imports(path).iter().copied())?;
            let inputs = [path, &self.bundle.manifest.files[path]].into_iter().chain(imports);
            let key = Key::new("library", self.kernel.identity().into_iter().chain(inputs));
            self.restore_or_compile(path, cache, &key).map_err(|failure| KernelFailure::Library {
                place: format!("the library file {path}"),
                failure: Box::new(failure),
            })
        });
    }

    fn restore_or_compile(&self, path: &str, cache: &Cache, key: &Key) -> std::result::Result<String, KernelFailure> {
        let write = |name: &str, content| self.folder.write(name, content).to("write in", self.folder.path());
        let _reserved = cache.reserve(key);
        if let Some(packed) = cache.bytes(key)
            && let Ok(files) = tarball::unpack(&packed)
        {
            files.iter().try_for_each(|(name, content)| write(name, content))?;
            return Ok(sha256(&packed));
        }
        let (file, content) = (&path[self.kernel.target.name().len() + 1..], &self.bundle.files[path]);
        self.folder.write(file, content).to("write in", self.folder.path())?;
        match self.kernel.target {
            Target::Lean => lean::compile(self.kernel, &self.folder, file, &String::from_utf8_lossy(content))?,
            Target::Coq => coq::compile(self.kernel, &self.folder, file)?,
        }
        let packed = self.products(Path::new(file)).and_then(|files| tarball::pack("build", &files));
        let packed = packed.to("read", self.folder.path())?;
        cache.put_bytes(key, &packed);
        Ok(sha256(&packed))
    }

    /// The files that compiling `HML/A.lean` made: `HML/A.olean` and whatever else is named `HML/A.*`.
    fn products(&self, file: &Path) -> std::io::Result<Files> {
        let (folder, prefix) = (file.with_file_name(""), format!("{}.", file.with_extension("").display()));
        let mut files = Files::new();
        for entry in fs::read_dir(self.folder.path().join(&folder))? {
            let name = folder.join(entry?.file_name());
            if name != file && name.to_string_lossy().starts_with(&prefix) {
                files.insert(name.to_string_lossy().into_owned(), fs::read(self.folder.path().join(&name))?);
            }
        }
        Ok(files)
    }
}

/// The headings at which a certificate's own part begins. All above is the library, or its import.
const OWN_PART: [&str; 2] = ["/-! # What is claimed", "(** * What is claimed"];

/// Blames the library if the kernel found an error before the certificate's own part.
pub fn place_blame(failure: KernelFailure, path: &str, text: &str) -> KernelFailure {
    let KernelFailure::Rejected(complaints) = &failure else { return failure };
    let library_lines = text.lines().position(|line| OWN_PART.iter().any(|heading| line.starts_with(heading)));
    let is_in_library = |line: usize| library_lines.is_some_and(|lines| line <= lines);
    match complaints.iter().find(|complaint| !complaint.by_audit && complaint.line.is_some_and(is_in_library)) {
        Some(first) => KernelFailure::Library {
            place: format!("the library at the top of {path}"),
            failure: Box::new(KernelFailure::Rejected(vec![first.clone()])),
        },
        None => failure,
    }
}
