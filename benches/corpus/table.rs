//! Reads tables of formulas, and sorts their rows into classes.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use crate::Outcome;

pub struct Row {
    pub name: String,
    pub is_valid: bool,
    /// Its number, in a class that grows harder.
    pub instance: Option<u32>,
    formula: String,
}

impl Row {
    /// A file that proves or refutes the formula.
    pub fn source(&self) -> String {
        let words: BTreeSet<&str> = self.formula.split(|letter: char| !letter.is_alphanumeric()).collect();
        let mut source = String::from("sort W\n");
        for word in words {
            source += &match word.trim_end_matches(|letter: char| letter.is_ascii_digit()) {
                "r" => format!("op {word} : W -> W\n"),
                "p" => format!("prop {word} : W\n"),
                "n" => format!("nominal {word} : W\n"),
                _ => continue,
            };
        }
        match self.is_valid {
            true => source + &format!("theorem goal : {} by auto\n", self.formula),
            false => source + &format!("refute goal : {}\n", self.formula),
        }
    }
}

/// A row named `class.07` is instance 7 of that class. The other rows of a table make one class.
pub fn classes(folder: &Path) -> Outcome<BTreeMap<String, Vec<Row>>> {
    let mut classes: BTreeMap<String, Vec<Row>> = BTreeMap::new();
    for entry in fs::read_dir(folder).map_err(|error| format!("{}: {error}", folder.display()))? {
        let path = entry?.path();
        if path.extension().is_none_or(|extension| extension != "tsv") {
            continue;
        }
        let table = path.file_stem().unwrap_or_default().to_string_lossy();
        for (at, line) in fs::read_to_string(&path)?.lines().enumerate() {
            let [name, status @ ("valid" | "invalid"), formula] = line.split('\t').collect::<Vec<_>>()[..] else {
                return Err(format!("{}:{}: expected a name, a status and a formula", path.display(), at + 1).into());
            };
            let numbered = name.rsplit_once('.').and_then(|(class, number)| Some((class, number.parse().ok()?)));
            let (class, instance) = numbered.map_or((&*table, None), |(class, number)| (class, Some(number)));
            let row = Row { name: name.into(), is_valid: status == "valid", instance, formula: formula.into() };
            classes.entry(class.into()).or_default().push(row);
        }
    }
    classes.values_mut().for_each(|rows| rows.sort_by_key(|row| row.instance));
    Ok(classes)
}
