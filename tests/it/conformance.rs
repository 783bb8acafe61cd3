//! The files of `tests/cases` and `examples` get their verdicts.

use std::fs;
use std::path::PathBuf;

use crate::support::{Sandbox, check, diagnostics, repository};

#[path = "../../benches/check/generate.rs"]
mod generate;

fn files(folder: &str) -> Vec<PathBuf> {
    let files: Vec<PathBuf> = fs::read_dir(repository(folder)).unwrap().map(|entry| entry.unwrap().path()).collect();
    assert!(!files.is_empty());
    files
}

#[test]
fn accepted_cases_theories_and_examples_check_without_a_warning() {
    for folder in ["tests/cases/accept", "theories", "examples"] {
        let run = Sandbox::new().run(["check".into(), repository(folder), "--format".into(), "json".into()]);
        assert_eq!(run.exits(0).stdout, "", "in {folder}");
    }
}

#[test]
fn rejected_cases_fail_first_on_the_marked_line() {
    for file in files("tests/cases/reject") {
        let text = fs::read_to_string(&file).unwrap();
        let marked = 1 + text.lines().position(|line| line.contains("rejected here")).unwrap();
        check(&text).exits(1);
        assert_eq!(diagnostics(&text)[0]["line"], marked, "{file:?}");
    }
}

#[test]
fn the_benchmark_derivations_check() {
    check(&generate::derivations(3000)).exits(0);
}

/// Each `hml` block of the docs is a whole file, which checks unless it is marked `rejected`.
#[test]
fn the_files_shown_in_the_docs_get_their_verdicts() {
    let mut seen = 0;
    for page in files("docs").into_iter().chain([repository("README.md")]).filter(|page| page.is_file()) {
        for block in fs::read_to_string(&page).unwrap().split("\n```hml").skip(1) {
            let (marks, rest) = block.split_once('\n').unwrap();
            let source = rest.split("```").next().unwrap();
            let run = check(source);
            assert_eq!(
                run.status,
                Some(i32::from(marks.contains("rejected"))),
                "{page:?}:\n{source}\n{}",
                run.output()
            );
            seen += 1;
        }
    }
    assert!(seen > 0);
}
