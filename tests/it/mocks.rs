//! Runs the command with the stand-in kernels of `tests/mocks`, and a cache of its own.

use std::process::Command;

use crate::support::{Run, Sandbox, repository};

/// Two theorems, one of which rests on a pure axiom.
pub const THEORY: &str = "\
sort S
op f : S -> S
prop p : S
nominal j : S
axiom reach : f(j)
theorem first : p -> p by Taut
theorem second : f(j) by reach
";

impl Sandbox {
    /// [`THEORY`] as `a.hml`, exported to `certs` with these options.
    pub fn exported(options: &[&str]) -> Self {
        let sandbox = Self::new().with("a.hml", THEORY);
        sandbox.run(["a.hml"].iter().chain(options)).exits(0);
        sandbox
    }

    pub fn mocked_command(&self, arguments: &[&str]) -> Command {
        std::fs::create_dir_all(self.path(".tmp")).unwrap();
        let mut command = self.command();
        command.args(arguments).env("PATH", format!("{}:/usr/bin:/bin", repository("tests/mocks").display()));
        command.env("HML2LEAN_CACHE", self.path(".cache")).env("TMPDIR", self.path(".tmp"));
        command.env("MOCK_LOG", self.path(".log")).env_remove("ELAN_TOOLCHAIN");
        command
    }

    pub fn mocked(&self, arguments: &[&str]) -> Run {
        Run::of(&mut self.mocked_command(arguments))
    }

    /// Verifies with one of the mocks' variables set.
    pub fn verify_with(&self, variable: &str, value: &str) -> Run {
        Run::of(self.mocked_command(&["verify"]).env(variable, value))
    }

    /// The files that the mocks were given since the last call.
    pub fn kernel_calls(&self) -> Vec<String> {
        let log = std::fs::read_to_string(self.path(".log")).unwrap_or_default();
        self.write(".log", "");
        log.lines().map(|call| call.rsplit(' ').next().unwrap().to_owned()).collect()
    }

    /// Every file under a folder, hidden ones too.
    pub fn tree(&self, folder: &str) -> std::collections::BTreeMap<String, Vec<u8>> {
        let root = self.path(folder);
        let files = walkdir::WalkDir::new(&root).into_iter().flatten().filter(|entry| entry.file_type().is_file());
        let name = |path: &std::path::Path| path.strip_prefix(&root).unwrap().to_string_lossy().into_owned();
        files.map(|file| (name(file.path()), std::fs::read(file.path()).unwrap())).collect()
    }

    pub fn manifest(&self) -> toml::Table {
        self.read("certs/manifest.toml").parse().unwrap()
    }

    /// The path of the first theory's certificate for a kernel.
    pub fn certificate(&self, kernel: &str) -> String {
        format!("certs/{}", self.manifest()["theory"][0]["certificates"][kernel].as_str().unwrap())
    }

    /// The sources that the manifest lists.
    pub fn listed(&self) -> Vec<String> {
        let manifest = self.manifest();
        manifest["theory"].as_array().unwrap().iter().map(|theory| theory["source"].as_str().unwrap().into()).collect()
    }
}
