//! `--countermodels`: each model as a JSON file and a Graphviz file.
//!
//! The Graphviz file ends in a comment with the hashes of both, by which a later run knows them for its own.

use std::fs;
use std::path::{Path, PathBuf};

use crate::bundle::sha256;
use crate::diagnostic::Picture;
use crate::elab::Checked;
use crate::error::Result;
use crate::system::{self, Obstacle};

const SEAL: &str = "// Written by hml2lean. The SHA-256 of the lines above, and of the JSON file:";

/// The two files of one model.
pub struct ModelFiles {
    json_path: PathBuf,
    dot_path: PathBuf,
    json: String,
    graph: String,
}

/// `STEM.LINE.json` and `STEM.LINE.dot` in place of `source`, for each failed step and each `refute` in it.
pub fn of(checked: &Checked, source: &Path) -> Vec<ModelFiles> {
    let failed =
        checked.diagnostics.iter().filter(|found| found.file == 0).filter_map(|found| {
            Some((checked.sources[0].line(found.span.start), found.countermodel.as_deref()?.clone()))
        });
    let refuted = checked.theory.iter().flat_map(|theory| {
        theory.refuted.iter().map(|refuted| (refuted.location.line, theory.picture(&refuted.countermodel)))
    });
    let files = |(line, picture): (usize, Picture)| ModelFiles {
        json_path: source.with_extension(format!("{line}.json")),
        dot_path: source.with_extension(format!("{line}.dot")),
        json: to_json(&picture),
        graph: picture.graphviz(),
    };
    failed.chain(refuted).map(files).collect()
}

/// Writes them all, or none if a file of the user's is in the way.
pub fn write(models: &[ModelFiles], force: bool) -> Result<()> {
    if !force {
        system::refuse(&models.iter().flat_map(ModelFiles::obstacles).collect::<Vec<_>>())?;
    }
    for model in models {
        system::write_whole(&model.json_path, model.json.as_bytes())?;
        system::write_whole(&model.dot_path, model.sealed_graph().as_bytes())?;
    }
    Ok(())
}

fn to_json(picture: &Picture) -> String {
    serde_json::to_string_pretty(picture).expect("a picture has only strings and lists") + "\n"
}

impl ModelFiles {
    fn sealed_graph(&self) -> String {
        format!("{}{SEAL} {} {}\n", self.graph, sha256(self.graph.as_bytes()), sha256(self.json.as_bytes()))
    }

    fn obstacles(&self) -> Vec<(PathBuf, Obstacle)> {
        let (json, dot) = (plain_text(&self.json_path), plain_text(&self.dot_path));
        let (is_own_json, is_own_dot, obstacle) = match dot.split_once(SEAL) {
            Some((graph, hashes)) => {
                let json_hash = hashes.split_whitespace().nth(1).unwrap_or_default();
                let is_own_dot = hashes == format!(" {} {json_hash}\n", sha256(graph.as_bytes()));
                (sha256(json.as_bytes()) == json_hash, is_own_dot, Obstacle::Edited)
            }
            // Release 0.1.0 wrote no hashes, but its two files show the same model.
            None => {
                let agree = serde_json::from_str(&json).is_ok_and(|old| to_json(&old) == json && old.graphviz() == dot);
                (agree, agree, Obstacle::Foreign)
            }
        };
        let files =
            [(&self.json_path, is_own_json || json == self.json), (&self.dot_path, is_own_dot || dot == self.graph)];
        let in_the_way = files.into_iter().filter(|(path, is_own)| !is_own && path.symlink_metadata().is_ok());
        in_the_way.map(|(path, _)| (path.clone(), obstacle)).collect()
    }
}

/// Empty for anything but a plain file of text.
fn plain_text(path: &Path) -> String {
    let is_plain = path.symlink_metadata().is_ok_and(|file| file.is_file());
    if is_plain { fs::read_to_string(path).unwrap_or_default() } else { String::new() }
}
