//! The project in `docs/clients`, and the page that shows it.

use std::fs;
use std::os::unix::fs::symlink;
use std::process::Command;

use super::{Compiled, exported, repository};
use crate::export::Target;
use crate::system::Scratch;

pub const NAMES: [&str; 2] = ["Less", "Ten"];

fn project_file(path: &str) -> String {
    fs::read_to_string(repository("docs/clients").join(path)).unwrap()
}

pub fn text(client: &str, target: Target) -> String {
    project_file(&format!("Mine/{client}.{}", target.extension()))
}

pub fn make_the_coq_project(certificates: &Compiled) {
    let project = Scratch::new().unwrap();
    for path in ["_CoqProject", "Mine/Less.v", "Mine/Ten.v"] {
        project.write(path, project_file(path).as_bytes()).unwrap();
    }
    fs::create_dir(project.path().join("certs")).unwrap();
    symlink(certificates.folder.path(), project.path().join("certs/coq")).unwrap();
    let build = "coq_makefile -f _CoqProject -o Makefile && timeout 600 make";
    let run = Command::new("sh").args(["-c", build]).current_dir(project.path()).output().unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    assert!(NAMES.iter().all(|client| project.path().join(format!("Mine/{client}.vo")).exists()));
}

#[test]
fn each_client_has_at_most_five_lines_of_ordinary_length() {
    for text in NAMES.iter().flat_map(|client| Target::ALL.map(|target| text(client, target))) {
        assert!(text.lines().count() <= 5 && text.lines().all(|line| line.chars().count() <= 120), "{text}");
    }
}

#[test]
fn the_manual_shows_each_file_of_the_project_as_it_is() {
    let page = fs::read_to_string(repository("docs/clients.md")).unwrap();
    let blocks = Vec::from_iter(page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap().1));
    let clients = NAMES.iter().flat_map(|client| Target::ALL.map(|target| text(client, target)));
    for text in clients.chain(["_CoqProject", "lakefile.toml"].map(project_file)) {
        assert!(blocks.contains(&text.as_str()), "docs/clients.md lacks:\n{text}");
    }
}

#[test]
fn the_lakefile_requires_the_package_that_an_export_writes() {
    let bundle = exported(&[repository("examples/transitivity.hml")], Target::Lean, true);
    let written: toml::Table = toml::from_slice(&bundle.files["lean/lakefile.toml"]).unwrap();
    let mine: toml::Table = project_file("lakefile.toml").parse().unwrap();
    assert_eq!(mine["require"][0]["name"], written["name"]);
}
