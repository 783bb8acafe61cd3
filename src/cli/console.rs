//! Standard output and standard error: colour only on a terminal, and no panic on a closed pipe.

use std::env;
use std::fmt::Display;
use std::io::{self, ErrorKind, IsTerminal, Write};
use std::path::Path;

use anstyle::{AnsiColor, Style};
use clap::ColorChoice;

use super::progress;
use crate::error::{Attempt, Result};
use crate::source::visible;

pub const GOOD: Style = AnsiColor::Green.on_default();
pub const BAD: Style = AnsiColor::Red.on_default().bold();
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();
pub const HEADING: Style = Style::new().bold();

pub struct Console {
    pub out: Paint,
    pub err: Paint,
}

/// Whether a stream takes colour.
#[derive(Clone, Copy)]
pub struct Paint(pub bool);

impl Paint {
    pub fn with(self, style: Style, text: impl Display) -> String {
        if self.0 { format!("{style}{text}{style:#}") } else { text.to_string() }
    }
}

impl Console {
    pub fn new(choice: ColorChoice) -> Self {
        let declined = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
            || env::var_os("TERM").is_some_and(|terminal| terminal == "dumb");
        let paint = |is_terminal: bool| match choice {
            ColorChoice::Auto => Paint(is_terminal && !declined),
            choice => Paint(choice == ColorChoice::Always),
        };
        Self { out: paint(io::stdout().is_terminal()), err: paint(io::stderr().is_terminal()) }
    }

    /// Writes a result to standard output. A reader that has seen enough does not change the exit status.
    pub fn print(&self, bytes: impl AsRef<[u8]>) -> Result<()> {
        let mut out = io::stdout().lock();
        match progress::suspend(|| out.write_all(bytes.as_ref()).and_then(|()| out.flush())) {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            written => written.to("write to", Path::new("standard output")),
        }
    }

    /// Writes a line to standard error, as it is.
    pub fn tell(&self, line: &str) {
        let _ = progress::suspend(|| io::stderr().write_all(format!("{line}\n").as_bytes()));
    }

    pub fn error(&self, message: impl Display) {
        self.labelled(BAD, "error", message);
    }

    pub fn warning(&self, message: impl Display) {
        self.labelled(DOUBTFUL, "warning", message);
    }

    pub fn note(&self, message: impl Display) {
        self.labelled(HEADING, "note", message);
    }

    pub fn labelled(&self, style: Style, label: &str, message: impl Display) {
        self.tell(&self.label(style, label, message));
    }

    pub fn label(&self, style: Style, label: &str, message: impl Display) -> String {
        format!("{}: {}", self.err.with(style, label), visible(&message.to_string()))
    }
}

/// "1 file", "2 files", "3 theories".
pub fn count(number: usize, noun: &str) -> String {
    match noun.strip_suffix('y') {
        _ if number == 1 => format!("1 {noun}"),
        Some(stem) => format!("{number} {stem}ies"),
        None => format!("{number} {noun}s"),
    }
}
