//! Finds Lean or Coq, and asks for its version.

use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use super::KernelFailure;
use super::cache::{Cache, Key};
use crate::error::{Attempt, Error, Result};
use crate::export::{LEAN_TOOLCHAIN, Target};
use crate::project::KernelConfig;
use crate::system::{self, Ending, Finished, Scratch};

const DEFAULT_TIMEOUT: u64 = 900;
/// Tells elan which Lean to run. Only an argument such as `+leanprover/lean4:v4.33.1` outranks it.
const TOOLCHAIN_VARIABLE: &str = "ELAN_TOOLCHAIN";

/// How a kernel is made to show that a proof assumes nothing more than it may.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Audit {
    PrintAxioms,
    /// For Lean's WebAssembly build, which refuses `#print axioms`.
    TokenScan,
    PrintAssumptions,
}

impl Audit {
    pub fn name(self) -> &'static str {
        match self {
            Audit::PrintAxioms => "#print axioms",
            Audit::TokenScan => "token scan, warnings as errors",
            Audit::PrintAssumptions => "Print Assumptions",
        }
    }
}

/// A Lean or Coq that can be run.
pub struct InstalledKernel {
    pub target: Target,
    pub version: String,
    program: PathBuf,
    arguments: Vec<String>,
    timeout: Duration,
    /// Changes whenever another program would run.
    installation: String,
}

impl InstalledKernel {
    /// A program that is configured as a relative path is found from `root`.
    pub fn find(target: Target, config: &KernelConfig, root: &Path, cache: &Cache) -> Result<Self> {
        let (program, arguments) = match config.command() {
            [] => usual_command(target)
                .ok_or_else(|| missing(target, &format!("`{}` is not on PATH", usual_name(target))))?,
            [name, arguments @ ..] => {
                let program = if name.contains('/') { executable(root.join(name)) } else { on_path(name) };
                let not_found = || missing(target, &format!("`{name}`, the command in hml.toml, was not found"));
                (program.ok_or_else(not_found)?, arguments.to_vec())
            }
        };
        let file = fs::metadata(&program).to("read", &program)?;
        let installation = format!("{program:?} {arguments:?} {} {}.{}", file.len(), file.mtime(), file.mtime_nsec());
        let timeout = Duration::from_secs(config.timeout.map_or(DEFAULT_TIMEOUT, u64::from));
        let mut kernel = Self { target, version: String::new(), program, arguments, timeout, installation };

        // Behind elan the version changes while the program does not, so it is asked each time.
        // The WebAssembly build is never behind elan, and takes seconds to answer.
        let key = Key::new("versions", [kernel.installation.as_str()]);
        if let Some(version) = cache.get(&key) {
            return Ok(Self { version, ..kernel });
        }
        kernel.version = kernel.ask_version()?;
        if kernel.is_web_assembly() {
            cache.put(&key, &kernel.version);
        }
        Ok(kernel)
    }

    fn ask_version(&self) -> Result<String> {
        let scratch = Scratch::new()?;
        let answer = system::run(self.command(&scratch).arg("--version"), self.timeout).to("run", &self.program)?;
        let is_version =
            |line: &&str| line.split_once("version ").is_some_and(|(_, rest)| rest.starts_with(char::is_numeric));
        let asked = format!("`{} --version`", self.program.display());
        match (answer.ending, answer.stdout.lines().find(is_version)) {
            // The WebAssembly build prints its version and then exits with an error.
            (Ending::Exited(_), Some(version)) => Ok(version.trim().to_owned()),
            (Ending::TimedOut, _) => {
                Err(Error::rejected(format!("{asked} {}", KernelFailure::TimedOut { seconds: self.timeout.as_secs() })))
            }
            _ => {
                let problem = format!("{asked} gave no version\n{}{}", answer.stdout, answer.stderr);
                Err(missing(self.target, problem.trim_end()))
            }
        }
    }

    pub fn is_web_assembly(&self) -> bool {
        self.target == Target::Lean && self.version.contains("wasm32")
    }

    pub fn audit(&self) -> Audit {
        match self.target {
            Target::Lean if self.is_web_assembly() => Audit::TokenScan,
            Target::Lean => Audit::PrintAxioms,
            Target::Coq => Audit::PrintAssumptions,
        }
    }

    /// What to say when this kernel cannot compile the library.
    pub fn unfit(&self, failure: &KernelFailure) -> Error {
        let (title, supported) = (self.target.title(), self.target.supported_versions());
        Error::unusable(format!(
            "this {title} cannot compile hml2lean's library, so it gives no verdict on your proofs\n\
             found: {}\nsupported: {supported}\ncause: {failure}\n{}",
            self.version,
            how_to_get(self.target)
        ))
    }

    /// What cached results of this kernel depend on.
    pub(super) fn identity(&self) -> [&str; 2] {
        [&self.installation, &self.version]
    }

    pub(super) fn command(&self, folder: &Scratch) -> Command {
        let mut command = Command::new(&self.program);
        command.args(&self.arguments).current_dir(folder.path()).env("PWD", folder.path());
        if self.target == Target::Lean && env::var_os(TOOLCHAIN_VARIABLE).is_none_or(|chosen| chosen.is_empty()) {
            command.env(TOOLCHAIN_VARIABLE, LEAN_TOOLCHAIN);
        }
        command
    }

    /// Runs a command that ends by itself and in time.
    pub(super) fn run(&self, command: &mut Command) -> std::result::Result<Finished, KernelFailure> {
        let finished = system::run(command, self.timeout).to("run", &self.program)?;
        match finished.ending {
            Ending::Exited(_) => Ok(finished),
            Ending::Killed { signal } => Err(KernelFailure::Killed { signal }),
            Ending::TimedOut => Err(KernelFailure::TimedOut { seconds: self.timeout.as_secs() }),
        }
    }
}

fn usual_name(target: Target) -> &'static str {
    match target {
        Target::Lean => "lean",
        Target::Coq => "coqc",
    }
}

/// Rocq 9 may be installed without the `coqc` alias.
fn usual_command(target: Target) -> Option<(PathBuf, Vec<String>)> {
    let rocq = || Some((on_path("rocq").filter(|_| target == Target::Coq)?, vec!["compile".into()]));
    on_path(usual_name(target)).map(|program| (program, Vec::new())).or_else(rocq)
}

fn on_path(name: &str) -> Option<PathBuf> {
    env::split_paths(&env::var_os("PATH")?).find_map(|folder| executable(folder.join(name)))
}

/// Links stay unresolved, since elan goes by the name that it is called by.
fn executable(path: PathBuf) -> Option<PathBuf> {
    let runs = fs::metadata(&path).is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0);
    std::path::absolute(path).ok().filter(|_| runs)
}

fn missing(target: Target, problem: &str) -> Error {
    Error::unusable(format!("{problem}\n{}", how_to_get(target)))
}

fn how_to_get(target: Target) -> String {
    let (install, other) = match target {
        Target::Lean => (
            format!(
                "install Lean 4 with elan (https://lean-lang.org/install/), then `elan toolchain install {LEAN_TOOLCHAIN}`; \
                 that one runs unless {TOOLCHAIN_VARIABLE} names another"
            ),
            Target::Coq,
        ),
        Target::Coq => (
            "install Coq 8.16 or later, or Rocq: `apt-get install coq`, `brew install rocq` or `opam install rocq-prover`".into(),
            Target::Lean,
        ),
    };
    format!(
        "help: {install}\nhelp: or run scripts/setup in hml2lean's repository, or check with one kernel: --target {}",
        other.name()
    )
}
