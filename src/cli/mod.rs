//! The command line.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use clap::Parser;

use crate::{elab, source};

#[derive(Parser)]
enum Command {
    /// Check sources
    Check {
        paths: Vec<PathBuf>,
        #[arg(long)]
        budget: Option<u64>,
        #[arg(long, value_parser = ["text", "json"], default_value = "text")]
        format: String,
    },
}

/// Runs the `hml2lean` command with these arguments, the first of which is the program's name.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let Command::Check { paths, budget, format } = Command::parse_from(arguments);
    let mut status = 0;
    for path in paths {
        match elab::check(&path, &source::read, &elab::Options { budget }) {
            Ok(checked) => {
                for diagnostic in &checked.diagnostics {
                    match format.as_str() {
                        "json" => println!("{}", diagnostic.to_json(&checked.sources)),
                        _ => eprintln!("{}\n", diagnostic.render(&checked.sources, false)),
                    }
                }
                status = status.max(u8::from(checked.theory.is_none()));
            }
            Err(cause) => {
                eprintln!("error: cannot read {}: {cause}", path.display());
                status = 2;
            }
        }
    }
    ExitCode::from(status)
}
