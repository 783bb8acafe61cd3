//! Obligations, the machine's frame and the theorems about runs.

use std::fs;

use crate::support::{Sandbox, check, repository};

fn read(path: &str) -> String {
    fs::read_to_string(repository(path)).unwrap()
}

fn one_line(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A sandbox with the linked certificates of one source, `test.hml`.
fn exported(source: &str) -> Sandbox {
    let sandbox = Sandbox::new().with("test.hml", source);
    sandbox.run(["test.hml", "--link"]).exits(0);
    sandbox
}

fn statements(source: &str) -> String {
    one_line(&exported(source).read("certs/coq/test.v"))
}

fn increments(count: usize) -> String {
    format!(
        "import smc\ndistinct const x : Var\nvar vs : ValStack\nvar mem : Mem\nvar a : Nat
         theorem long : <vs, set(mem, x, a)> -> [c({})] <vs, set(mem, x, a + {count})> by Exec",
        vec!["x := x + 1"; count].join("; ")
    )
}

#[test]
fn the_manual_shows_the_theorems_that_certificates_end_in() {
    let manual = read("docs/machine.md");
    let blocks = |fence| manual.split(fence).skip(1).map(|rest: &str| rest.split("```").next().unwrap());
    let sources = [read("examples/sum.hml"), blocks("```hml\n").next().unwrap().to_owned()];
    assert_eq!(blocks("```coq\n").count(), sources.len());
    for (source, theorem) in sources.iter().zip(blocks("```coq\n")) {
        assert!(statements(source).contains(&one_line(theorem)), "{theorem}");
    }
}

#[test]
fn lean_states_the_same_of_the_sum() {
    let certificate = one_line(&exported(&read("examples/sum.hml")).read("certs/lean/test.lean"));
    assert!(certificate.contains(
        "theorem sum_runs : ∀ («mem» : memory) («vn» : Nat), ∀ (final : memory), \
         Runs (s ::= Num 0 ;; i ::= Num 0 ;; While (Leq (Incr i) (Var n)) (s ::= Plus (Var s) (Var i))) \
         (store «mem» n «vn») final → \
         final = store (store (store «mem» n «vn») s («vn» * («vn» + 1) / 2)) i («vn» + 1) :="
    ));
}

#[test]
fn specifications_are_read_in_plain_words() {
    let certificate = statements(&read("tests/machine/readings.hml"));
    for reading in [
        "(a : N), 1 <= a -> forall (final : memory), Runs (store' ::= Plus (Var x) (Var x)) (store mem x a) final -> \
         exists (final' : N), final = store (store mem x a) store' final' /\\ 2 <= final'.",
        "(start : memory), start = store mem x 0 \\/ start = store mem x 1 ->",
        "exists (value : N), final = store (store mem x a) store' value.",
        "(vs, store mem x a) after -> after = (BoolVal (a + 1 <=? 7) :: vs, store mem x (a + 1)).",
    ] {
        assert!(certificate.contains(reading), "{reading}");
    }
}

#[test]
fn the_tool_says_what_a_result_rests_on() {
    let own = Sandbox::new().with("test.hml", read("tests/machine/own_axioms.hml"));
    let run = own.run(["test.hml", "--link"]);
    run.exits(0).says("runs of step: rests on your axioms triangle_zero, triangle_next, taste, distinct Colour");
    assert!(own.read("certs/manifest.toml").contains("consistency = \"not-shown\""));

    let sum = Sandbox::new().with("test.hml", read("examples/sum.hml") + "consistent\n");
    sum.run(["test.hml", "--link"]).exits(0).says("runs of sum: rests on no axiom");
    assert!(sum.read("certs/manifest.toml").contains("consistency = \"machine\""));
    assert!(exported("import nat").read("certs/manifest.toml").contains("consistency = \"numbers\""));
}

#[test]
fn check_counts_obligations_and_reports_a_false_one() {
    let facts = "import nat\nvar a : Nat\ntheorem t : a + 0 <-> a by Arith\n";
    check(facts).exits(0).says("1 arithmetic obligation left to the kernels");
    check(&format!("{facts}theorem u : a * a <-> a by Arith")).exits(1).says("test.hml:4").says("false for a = 2");
}

#[test]
fn a_long_program_is_cut_into_parts_of_bounded_depth() {
    let ending = |count| {
        let certificate = exported(&increments(count)).read("certs/coq/test.v");
        certificate[certificate.find("Module Standard.").unwrap()..].to_owned()
    };
    let (short, long) = (ending(250), ending(1000));
    assert!(long.len() < 4 * short.len(), "{} and {} bytes", short.len(), long.len());
    let step =
        |depth: &mut i32, c| Some(*depth + i32::from(c == '(') - i32::from(c == ')')).inspect(|&new| *depth = new);
    assert!(long.chars().scan(0, step).max() < Some(150));
}

#[test]
fn a_statement_too_large_to_write_out_gets_a_comment_instead() {
    let doublings: String = (0..20).map(|n| format!("abbrev g{} := g{n} \\/ g{n}\n", n + 1)).collect();
    let source =
        format!("import smc\nprop G : Config\nabbrev g0 := ~G\n{doublings}theorem t : g20 -> [c(skip)] g20 by Askip");
    let certificate = statements(&source);
    assert!(certificate.contains("t is too large to be written out") && !certificate.contains("t_runs"));
}

mod kernels {
    use super::*;

    #[test]
    fn both_prove_the_obligations() {
        let sandbox = Sandbox::new().with("test.hml", read("tests/machine/arithmetic.hml"));
        sandbox.certify().exits(0).says("obligation 39").says("shown, by the natural numbers");
    }

    #[test]
    fn both_prove_the_theorems_about_runs() {
        let sandbox = Sandbox::new().with("long.hml", increments(70));
        for name in ["readings", "own_axioms"] {
            sandbox.write(&format!("{name}.hml"), read(&format!("tests/machine/{name}.hml")));
        }
        sandbox.certify().exits(0).says("runs of long").says("runs of wildcard").says("runs of step");
    }

    /// It is false for 1000003 and 1000033 alone, which no search finds.
    #[test]
    fn an_obligation_that_is_not_proved_fails_at_its_line() {
        let source = "import nat\nvar a, b : Nat\n\n\
            theorem prime : |-[Nat] @true (a * b == 1000036000099) -> @true (a == 1) \\/ @true (b == 1) by Arith";
        let run = Sandbox::new().with("test.hml", source).certify();
        run.exits(1).says("test.hml:4");
        assert_eq!(run.output().matches("could not prove the arithmetic obligation").count(), 2, "{}", run.output());
    }
}
