//! The commands and their options. The comments here are the help text and the man page.

use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum, ValueHint};
use clap_complete::Shell;

use crate::export::Target;

const EXIT_STATUS: &str = "Exit status:
  0  all is well
  1  a proof, certificate or archive is rejected, over a limit or stale, or a warning is denied
  2  wrong usage, an unreadable file, a file in the way, or a missing or unfit kernel";

/// Checks proofs in many-sorted hybrid modal logic and exports Lean 4 and Coq certificates
#[derive(Parser)]
#[command(name = "hml2lean", version, after_help = EXIT_STATUS)]
#[command(override_usage = "hml2lean [OPTIONS] [PATH]...\n       hml2lean <COMMAND> [OPTIONS]")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub export: Export,
    /// How many files or kernels to run at once [default: the number of cores]
    #[arg(short, long, global = true, value_name = "N")]
    pub jobs: Option<NonZeroUsize>,
    /// Exit with 1 if there is a warning
    #[arg(long, global = true, overrides_with = "no_deny_warnings")]
    deny_warnings: bool,
    /// Let warnings pass, even if hml.toml denies them
    #[arg(long, global = true)]
    no_deny_warnings: bool,
    /// When to use colour
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
}

impl Arguments {
    /// `None` leaves it to the project.
    pub fn denies_warnings(&self) -> Option<bool> {
        (self.deny_warnings || self.no_deny_warnings).then_some(self.deny_warnings)
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Check sources, and write no certificates
    Check(Check),
    /// Run Lean and Coq on certificates, and audit their axioms
    Verify(Verify),
    /// Show how stored certificates differ from fresh ones
    Diff(Export),
    /// Verify, then pack sources, certificates and verdicts
    Archive(Archive),
    /// List what a source defines, even if it has errors
    Outline(OutlineArguments),
    /// Explain an error code, with an example
    Explain {
        /// Such as E204 or W401
        code: String,
    },
    /// Start a project: write hml.toml and a first proof
    Init {
        /// Where to start it
        #[arg(value_name = "DIR", default_value = ".", value_hint = ValueHint::DirPath)]
        folder: PathBuf,
    },
    /// Print a shell's completion script
    Completions { shell: Shell },
    /// Print the man page
    Man,
}

#[derive(Args, Default, PartialEq)]
pub struct Sources {
    /// .hml files, or folders to walk [default: the sources in hml.toml]
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// The work that one search may do, unless its file sets a budget
    #[arg(long, value_name = "UNITS", value_parser = clap::value_parser!(u64).range(..=i64::MAX.cast_unsigned()))]
    pub budget: Option<u64>,
    /// Write each countermodel here, as JSON and Graphviz
    #[arg(long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub countermodels: Option<PathBuf>,
    /// Replace files that hml2lean did not write, or that were edited since
    #[arg(long)]
    pub force: bool,
}

#[derive(Args, Default, PartialEq)]
pub struct Export {
    #[command(flatten)]
    pub sources: Sources,
    /// The folder of certificates [default: certs]
    #[arg(short, long, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub output: Option<PathBuf>,
    /// Only this kernel's certificates [default: both]
    #[arg(long, value_parser = target_parser())]
    pub target: Vec<Target>,
    /// Import the library from a copy beside the certificates, instead of embedding it in each
    #[arg(long, overrides_with = "no_link")]
    pub link: bool,
    /// Embed the library, even if hml.toml says to link
    #[arg(long)]
    pub no_link: bool,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub sources: Sources,
    #[arg(long, default_value = "text", help = FORMAT)]
    pub format: Format,
}

#[derive(Args)]
pub struct OutlineArguments {
    /// An .hml file
    #[arg(value_hint = ValueHint::FilePath)]
    pub file: PathBuf,
    #[arg(long, default_value = "text", help = FORMAT)]
    pub format: Format,
}

#[derive(Args)]
pub struct Verify {
    /// A folder of certificates, or an archive [default: certs]
    #[arg(value_name = "DIR|ARCHIVE")]
    pub path: Option<PathBuf>,
    /// Run the certificates that another release stored, instead of fresh ones. They can state anything, and run programs
    #[arg(long)]
    pub run_stored: bool,
    #[command(flatten)]
    pub kernels: Kernels,
    #[arg(long, default_value = "text", help = FORMAT)]
    pub format: Format,
}

#[derive(Args)]
pub struct Archive {
    /// A folder of certificates [default: certs]
    #[arg(value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub folder: Option<PathBuf>,
    /// The archive to write
    #[arg(short, long, value_name = "FILE.tar.gz", value_hint = ValueHint::FilePath)]
    pub output: PathBuf,
    /// Replace the file even if it is not an intact archive
    #[arg(long)]
    pub force: bool,
    #[command(flatten)]
    pub kernels: Kernels,
}

#[derive(Args)]
pub struct Kernels {
    /// Run only this kernel [default: each that there are certificates for]
    #[arg(long, value_parser = target_parser())]
    pub target: Vec<Target>,
    /// The time limit for one run of a kernel [default: 900]
    #[arg(long, value_name = "SECONDS")]
    pub timeout: Option<NonZeroU64>,
    /// Run everything afresh, and remember nothing
    #[arg(long)]
    pub no_cache: bool,
}

/// `Target` is public, so it implements nothing of clap's.
fn target_parser() -> impl TypedValueParser<Value = Target> {
    let named = |name: String| Target::ALL.into_iter().find(|target| target.name() == name).ok_or("no such kernel");
    PossibleValuesParser::new(Target::ALL.map(Target::name)).try_map(named)
}

const FORMAT: &str = "Text for people, or one JSON object a line on standard output";

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    Json,
}
