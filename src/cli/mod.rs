//! The command line.

mod arguments;
mod check;
mod console;
mod countermodels;
mod diff;
mod explain;
mod export;
mod init;
mod outline;
mod progress;
mod report;
mod verify;

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use arguments::{Arguments, Command, Format};
use clap::{CommandFactory, Parser};
use console::Console;

use crate::error::{Attempt, Error, Result, Status};
use crate::project::Project;
use crate::system;

/// Runs the `hml2lean` command with these arguments, the first of which is the program's name.
///
/// This is a whole program: it prints, and it takes over SIGINT and SIGTERM to clear up after itself.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> ExitCode {
    let arguments = match Arguments::try_parse_from(arguments) {
        Ok(arguments) => arguments,
        Err(usage) => {
            let _ = usage.print();
            return ExitCode::from(if usage.use_stderr() { Status::Unusable } else { Status::Fine } as u8);
        }
    };
    let console = Console::new(arguments.color);
    let status = start(&arguments, &console).unwrap_or_else(|error| {
        if let Some(object) = as_json(&error, arguments.command.as_ref()) {
            let _ = console.print(object + "\n");
        }
        console.error(&error);
        error.status
    });
    ExitCode::from(status as u8)
}

/// What stopped a command, for a program that reads only its standard output.
fn as_json(error: &Error, command: Option<&Command>) -> Option<String> {
    match command? {
        // An error that names no file only sums up the diagnostics.
        Command::Check(check) if check.format == Format::Json => Some(check::file_error(error.file.as_ref()?, error)),
        Command::Verify(verify) if verify.format == Format::Json => {
            let file = error.file.as_ref().map(|file| file.to_string_lossy());
            Some(serde_json::json!({ "type": "error", "file": file, "message": error.message }).to_string())
        }
        _ => None,
    }
}

fn start(arguments: &Arguments, console: &Console) -> Result<Status> {
    system::clean_up_on_signals().map_err(|cause| Error::unusable(format!("cannot start a thread: {cause}")))?;
    system::on_workers(arguments.jobs, || dispatch(arguments, console))?
}

fn dispatch(arguments: &Arguments, console: &Console) -> Result<Status> {
    let project = || {
        let mut project = Project::find()?;
        project.config.deny_warnings = arguments.denies_warnings().unwrap_or(project.config.deny_warnings);
        Ok(project)
    };
    let Some(command) = &arguments.command else {
        suspect_misspelt_command(&arguments.export.sources.paths)?;
        return export::run(&arguments.export, &project()?, console);
    };
    if arguments.export != arguments::Export::default() {
        return Err(Error::unusable("a command's options go after its name"));
    }
    match command {
        Command::Check(arguments) => check::run(arguments, &project()?, console),
        Command::Verify(arguments) => verify::run(arguments, &project()?, console),
        Command::Archive(arguments) => verify::archive(arguments, &project()?, console),
        Command::Diff(arguments) => diff::run(arguments, &project()?, console),
        Command::Outline(arguments) => outline::run(arguments, &project()?, console),
        Command::Explain { code } => explain::run(code, console),
        Command::Init { folder } => init::run(folder, console),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "hml2lean", &mut script);
            console.print(script).map(|()| Status::Fine)
        }
        Command::Man => console.print(man_page().to("write", Path::new("the man page"))?).map(|()| Status::Fine),
    }
}

/// Any word that is not a command is taken for a path.
fn suspect_misspelt_command(paths: &[std::path::PathBuf]) -> Result<()> {
    let Some(word) = paths.first().filter(|path| !path.exists()).and_then(|path| path.to_str()) else { return Ok(()) };
    let program = Arguments::command();
    match program
        .get_subcommands()
        .map(clap::Command::get_name)
        .find(|name| strsim::damerau_levenshtein(name, word) <= 2)
    {
        Some(name) => Err(Error::unusable(format!("there is no file or command `{word}`; did you mean `{name}`?"))),
        None => Ok(()),
    }
}

/// One page, with a section for each command.
fn man_page() -> std::io::Result<Vec<u8>> {
    let mut page = Vec::new();
    let program = Arguments::command();
    let man = clap_mangen::Man::new(program.clone().mut_subcommands(|command| command.hide(true)));
    man.render(&mut page)?;
    for command in program.get_subcommands() {
        let name = command.get_name();
        let man = clap_mangen::Man::new(command.clone().bin_name(format!("hml2lean {name}")));
        let mut sections = Vec::new();
        man.render_synopsis_section(&mut sections)?;
        man.render_description_section(&mut sections)?;
        man.render_options_section(&mut sections)?;
        page.extend(format!(".SH \"HML2LEAN {}\"\n", name.to_uppercase()).bytes());
        page.extend(String::from_utf8_lossy(&sections).replace(".SH ", ".SS ").bytes());
    }
    Ok(page)
}
