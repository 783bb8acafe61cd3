//! What errors say, and where they point.

use std::fs;
use std::process::Command;

use crate::support::{Run, Sandbox, check, diagnostics, repository};

const BASE: &str = "sort S\nop d : S -> S\nprop p, q, ready : S\nnominal j : S\nvar x : S\n";

#[test]
fn every_bad_step_is_reported_in_one_run() {
    let source = format!(
        "{BASE}theorem t : p -> p
proof
  1. d#(p -> q) -> d#(p) -> d#(p) by K
  2. (p -> q) -> q -> p by Taut
  3. p /\\ by PL 1
  4. redy -> ready by Taut
  5. p by PL 3, 4
  6. @j j by Reff
  7. (forall x. d(x) -> p) -> d(x) -> forall x. p by Q1
  8. d#(p -> q) -> d#(p) -> d#(p) by PL 1
  9. p -> p by Taut
qed
theorem u : q -> q by t
theorem v : q -> p by t
"
    );
    insta::assert_snapshot!(check(&source).exits(1).stderr);
}

#[test]
fn an_error_in_repeated_text_points_at_its_own_copy() {
    let source = format!(
        "{BASE}sort T\nop e : T -> S\ntheorem t : top -> p -> p
proof
1. d(ready -> x) -> d(ready -> x) by Taut
2. (forall x. d(ready -> x) -> p) -> d(ready -> x) -> forall x. p by Q1
3. p -> e(d(ready -> x)) by Taut
4. d(ready -> redy) by Taut
5.   d(ready -> redy) by Taut
6. (top -> @j top) -> e((top -> @j top)) \\/ top by Taut
7. top -> p -> p by Taut
qed"
    );
    let places: Vec<String> =
        diagnostics(&source).iter().map(|error| format!("{}:{}", error["line"], error["column"])).collect();
    assert_eq!(places, ["11:26", "12:11", "13:15", "14:17"]);
}

#[test]
fn json_gives_the_place_in_characters() {
    let error = &diagnostics("sort S\nprop φ : S\ntheorem t : φ → ψ by Taut")[0];
    let fields = ["file", "line", "column", "severity", "code", "message"].map(|field| error[field].to_string());
    assert_eq!(fields.join(" "), r#""test.hml" 3 17 "error" "E101" "unknown name `ψ`""#);
}

#[test]
fn a_formula_is_shown_as_it_was_written() {
    for formula in
        ["d(~p \\/ q)", "d(p -> q)", "d(~d(~p))", "d(d#(p))", "d(~bot)", "d(p /\\ q \\/ j)", "d((exists x. x) <-> top)"]
    {
        check(&format!("{BASE}theorem t : {formula} by Taut")).says(&format!("{formula} = false"));
    }
}

#[test]
fn pasted_text_gets_its_fix() {
    for (pasted, fix) in [
        ("p \\wedge q", "write `/\\`"),
        ("\\neg p", "write `~`"),
        ("p \\top q", "write `top`"),
        ("p \\to q", "write `->`"),
        ("p => q", "write `->`"),
        ("p ⇒ q", "write `->`"),
        ("p –> q", "write `->`"),
        ("p & q", "write `/\\`"),
        ("p v q", "write `\\/`"),
        ("◇p", "write `f(A)`"),
        ("□p", "`f#(A)`"),
        ("$p$", "without LaTeX's `$`"),
        ("p\u{200b} -> p", "U+200B"),
        ("р", "did you mean `p`? It looks alike"),
    ] {
        check(&format!("{BASE}theorem t : {pasted} by Taut")).exits(1).says(fix);
    }
    check("sort S\nthoerem t : top by Taut").exits(1).says("did you mean `theorem`?");
}

#[test]
fn every_code_is_explained_with_an_example_that_gives_it() {
    let examples = fs::read_to_string(repository("docs/error-examples.md")).unwrap();
    let source = fs::read_to_string(repository("src/diagnostic/code.rs")).unwrap();
    let codes: Vec<&str> = source.split('"').skip(1).step_by(2).collect();
    assert!(codes.len() > 20);
    for code in &codes {
        assert_eq!(codes.iter().filter(|other| *other == code).count(), 1, "{code} has two meanings");
        let section = examples.split_once(&format!("## {code}\n")).unwrap_or_else(|| panic!("{code} has no example")).1;
        let (language, example) = section.split("```").nth(1).unwrap().split_once('\n').unwrap();
        let sandbox = Sandbox::new();
        if language == "sh" {
            Run::of(Command::new("sh").args(["-c", example]).current_dir(sandbox.path(""))).exits(0);
        } else {
            sandbox.write("example.hml", example);
        }
        let found = sandbox.run(["check", "example.hml", "--format", "json"]).json();
        assert!(!found.is_empty() && found.iter().all(|found| found["code"] == *code), "{code}: {found:?}");

        let run = sandbox.run(["explain", &code.to_lowercase()]);
        run.exits(0)
            .says(&format!("{code}: "))
            .says(example.lines().last().unwrap())
            .never_says("](")
            .never_says("```");
    }
    Sandbox::new().run(["explain", "E2"]).exits(2).says("there is no code `E2`");
}
