//! Uses compiled certificates from other files, as a reader would.
//!
//! These tests stand here, and not in `tests/it`, so that they can take the compiled library from the cache.

mod clients;
mod plain_types;

use std::fs;
use std::path::{Path, PathBuf};

use super::library::Library;
use super::{Cache, InstalledKernel, schedule};
use crate::bundle::{Bundle, Folder};
use crate::export::Target;
use crate::project::KernelConfig;
use crate::system::{Ending, Scratch};

fn repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

fn exported(sources: &[PathBuf], target: Target, link: bool) -> Bundle {
    let scratch = Scratch::new().unwrap();
    let options = crate::Options { link, targets: vec![target], ..Default::default() };
    let folder = scratch.path().join("certs");
    for source in sources {
        crate::export(crate::check(source, &options).unwrap(), &folder, &options).unwrap();
    }
    Folder::read(&folder).and_then(Folder::into_bundle).unwrap()
}

/// One kernel's folder of an export, with every file compiled.
struct Compiled<'a> {
    kernel: &'a InstalledKernel,
    bundle: &'a Bundle,
    folder: Scratch,
}

impl<'a> Compiled<'a> {
    fn new(kernel: &'a InstalledKernel, bundle: &'a Bundle) -> Self {
        let (library, cache) = (Library::new(kernel, bundle).unwrap(), Cache::of_user());
        let entries = &bundle.manifest.theories;
        let mut modules =
            Vec::from_iter(entries.iter().flat_map(|e| library.needed_by(&e.certificates[&kernel.target])));
        modules.sort_unstable();
        modules.dedup();
        let position = |module: &&str| modules.binary_search(module).unwrap();
        let needs = modules.iter().map(|module| library.direct_imports(module).iter().map(position).collect());
        schedule::in_order(&Vec::from_iter(needs), |task| library.build(modules[task], &cache));
        library.built(modules.iter().copied()).unwrap_or_else(|failure| panic!("{failure}"));

        let compiled = Self { kernel, bundle, folder: library.folder };
        for entry in entries {
            let text = String::from_utf8_lossy(&bundle.files[&entry.certificates[&kernel.target]]);
            assert_eq!(compiled.compile(&entry.module, &text), "", "{}", entry.source);
        }
        compiled
    }

    /// Adds a module that the kernel must accept, and gives all that it prints.
    fn compile(&self, module: &str, text: &str) -> String {
        let file = format!("{module}.{}", self.kernel.target.extension());
        self.folder.write(&file, text.as_bytes()).unwrap();
        let mut command = self.kernel.command(&self.folder);
        match self.kernel.target {
            Target::Lean => command.env("LEAN_PATH", self.folder.path()).args(["-o", &format!("{module}.olean")]),
            Target::Coq => command.args(["-Q", ".", ""]),
        };
        let run = self.kernel.run(command.arg(&file)).unwrap_or_else(|failure| panic!("{file}: {failure}"));
        let output = run.stdout + &run.stderr;
        assert!(run.ending == Ending::Exited(0), "{file}: {output}");
        output.trim().to_owned()
    }
}

mod kernels {
    use super::*;

    fn installed(target: Target) -> InstalledKernel {
        let found = InstalledKernel::find(target, &KernelConfig::default(), &repository(""), &Cache::of_user());
        found.unwrap_or_else(|error| panic!("{error}"))
    }

    fn sources_of_the_clients() -> [PathBuf; 2] {
        ["examples/transitivity.hml", "examples/sum.hml"].map(repository)
    }

    #[test]
    fn coq_builds_the_clients_and_finds_nothing_of_ours_in_a_plain_type() {
        let files = ["examples", "tests/cases/accept"].map(|folder| fs::read_dir(repository(folder)).unwrap());
        let sources = Vec::from_iter(files.into_iter().flatten().map(|entry| entry.unwrap().path()));
        let (kernel, bundle) = (installed(Target::Coq), exported(&sources, Target::Coq, true));
        let compiled = Compiled::new(&kernel, &bundle);
        clients::make_the_coq_project(&compiled);
        plain_types::name_nothing_of_ours(&compiled);
    }

    /// The WebAssembly build is too slow to compile every example a second time. `tests/it/plain` has it elaborate the
    /// statements of all.
    #[test]
    fn lean_compiles_the_clients_and_finds_nothing_of_ours_in_a_plain_type() {
        let (kernel, bundle) = (installed(Target::Lean), exported(&sources_of_the_clients(), Target::Lean, true));
        let compiled = Compiled::new(&kernel, &bundle);
        for client in clients::NAMES {
            assert_eq!(compiled.compile(client, &clients::text(client, Target::Lean)), "");
        }
        plain_types::name_nothing_of_ours(&compiled);
    }

    #[test]
    fn coq_compiles_a_client_of_a_self_contained_certificate() {
        let (kernel, bundle) = (installed(Target::Coq), exported(&sources_of_the_clients()[..1], Target::Coq, false));
        assert_eq!(Compiled::new(&kernel, &bundle).compile("Less", &clients::text("Less", Target::Coq)), "");
    }
}
