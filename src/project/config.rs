//! The settings in `hml.toml`.

use std::num::NonZeroU64;
use std::path::PathBuf;

use serde::Deserialize;

use crate::export::Target;
use crate::source;

/// The newest format. A release reads all formats up to its own.
const FORMAT: i64 = 1;

#[derive(Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Config {
    #[serde(rename = "format")]
    _format: i64,
    pub sources: Vec<PathBuf>,
    pub output: PathBuf,
    pub targets: Option<Vec<Target>>,
    pub link: bool,
    pub budget: Option<u64>,
    #[serde(rename = "deny-warnings", alias = "deny_warnings")]
    pub deny_warnings: bool,
    lean: KernelConfig,
    coq: KernelConfig,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct KernelConfig {
    command: Option<KernelCommand>,
    /// Seconds for one run.
    pub timeout: Option<NonZeroU64>,
}

#[derive(Clone, Deserialize)]
#[serde(untagged, expecting = "expected a program, or a list of a program and its arguments")]
enum KernelCommand {
    Program(String),
    Words(Vec<String>),
}

impl KernelConfig {
    /// The program and its arguments; none, if the usual program is meant.
    pub fn command(&self) -> &[String] {
        match &self.command {
            Some(KernelCommand::Program(program)) => std::slice::from_ref(program),
            Some(KernelCommand::Words(words)) => words,
            None => &[],
        }
    }
}

impl Default for Config {
    fn default() -> Self {
        Self {
            _format: FORMAT,
            sources: vec![".".into()],
            output: "certs".into(),
            targets: None,
            link: false,
            budget: None,
            deny_warnings: false,
            lean: KernelConfig::default(),
            coq: KernelConfig::default(),
        }
    }
}

impl Config {
    pub fn parse(bytes: &[u8]) -> Result<Self, String> {
        let text = source::decode_toml(bytes)
            .map_err(|error| format!("line {}, column {}: {}", error.line, error.column, error.message))?;
        let text = plain_spaces(&text);
        let explain = |error: toml::de::Error| {
            let curly =
                error.span().and_then(|span| text.get(span.start..)).is_some_and(|at| at.starts_with(['“', '‘']));
            let help = if curly { "\nuse straight quotes: \"" } else { "" };
            format!("{}{help}", error.to_string().trim_end())
        };
        // A later format may have other keys, so its number is read first.
        let table: toml::Table = toml::from_str(&text).map_err(explain)?;
        if let Some(format) =
            table.get("format").and_then(toml::Value::as_integer).filter(|n| !(1..=FORMAT).contains(n))
        {
            return Err(format!("format {format} needs a newer hml2lean; this one reads formats up to {FORMAT}"));
        }
        let config: Self = toml::from_str(&text).map_err(explain)?;
        if config.sources.is_empty() {
            return Err("`sources` is empty; list at least one file or folder".into());
        }
        if config.sources.iter().chain([&config.output]).any(|path| path.as_os_str().is_empty()) {
            return Err("a path in `sources` or `output` is empty; write \".\" for this folder".into());
        }
        if config.targets.as_ref().is_some_and(Vec::is_empty) {
            return Err("`targets` is empty; list \"lean\", \"coq\" or both".into());
        }
        Ok(config)
    }

    pub fn kernel(&self, target: Target) -> &KernelConfig {
        match target {
            Target::Lean => &self.lean,
            Target::Coq => &self.coq,
        }
    }
}

/// TOML takes no-break spaces only inside strings and comments; elsewhere they become spaces.
fn plain_spaces(text: &str) -> String {
    let (mut closer, mut escaped) = (None, false);
    let plain = |c: char| {
        closer = match (closer, c) {
            (None, '"' | '\'') => Some(c),
            (None, '#') => Some('\n'),
            (Some(closer), _) if c == closer && !escaped => None,
            _ => closer,
        };
        escaped = closer == Some('"') && c == '\\' && !escaped;
        if closer.is_none() && c.is_whitespace() && !c.is_ascii() { ' ' } else { c }
    };
    text.chars().map(plain).collect()
}
