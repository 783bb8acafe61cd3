//! `explain`: the manual's words on one error code.

use super::console::Console;
use crate::error::{Error, Result, Status};

const MEANINGS: &str = include_str!("../../docs/errors.md");
const EXAMPLES: &str = include_str!("../../docs/error-examples.md");

pub fn run(code: &str, console: &Console) -> Result<Status> {
    let code = code.to_ascii_uppercase();
    let (Some(meaning), Some(example)) = (meaning(&code), example(&code)) else {
        return Err(Error::unusable(format!("there is no code `{code}`; a code looks like E204 or W401")));
    };
    console.print(format!("{code}: {}\n\n{}", without_links(meaning), indented(example)))?;
    Ok(Status::Fine)
}

fn meaning(code: &str) -> Option<&'static str> {
    let row = MEANINGS.lines().find_map(|line| line.strip_prefix(&format!("| {code} | ")))?;
    row.strip_suffix(" |")
}

fn example(code: &str) -> Option<&'static str> {
    let section = EXAMPLES.split("\n## ").find_map(|section| section.strip_prefix(code)?.strip_prefix('\n'))?;
    Some(section.trim())
}

/// A table's cell as plain text: `[words](page.md)` leaves its words.
fn without_links(cell: &str) -> String {
    let (mut plain, mut rest) = (String::new(), cell);
    while let Some((before, after)) = rest.split_once("](") {
        let (text, words) = before.rsplit_once('[').unwrap_or((before, ""));
        plain.extend([text, words]);
        rest = after.split_once(')').map_or("", |(_, rest)| rest);
    }
    (plain + rest).replace("\\|", "|")
}

/// The text with its code indented instead of fenced.
fn indented(section: &str) -> String {
    let (mut text, mut is_code) = (String::new(), false);
    for line in section.lines() {
        if line.starts_with("```") {
            is_code = !is_code;
        } else {
            text.extend([if is_code { "    " } else { "" }, line, "\n"]);
        }
    }
    text
}
