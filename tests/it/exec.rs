//! `Exec`: symbolic execution. Its certificates are tested with the machine's.

use crate::support::{Run, check, diagnostics, repository};

const HEADER: &str = "import smc
distinct const x, y, z : Var
var vs : ValStack
var mem, rest : Mem
var a, b, k, l : Nat
prop G : Config
nominal j : Config
abbrev X(v : Nat) := <vs, set(mem, x, v)>
abbrev XY(v : Nat, w : Nat) := <vs, set(set(mem, x, v), y, w)>
";

fn theorem(text: &str) -> Run {
    check(&format!("{HEADER}theorem t : {text}"))
}

fn example(name: &str) -> String {
    std::fs::read_to_string(repository(&format!("examples/{name}.hml"))).unwrap()
}

fn changed(name: &str, from: &str, to: &str) -> Run {
    let source = example(name);
    assert!(source.contains(from), "no {from:?} in {name}");
    check(&source.replacen(from, to, 1))
}

#[test]
fn the_examples_check() {
    for name in ["sum", "sum_by_steps", "swap", "maximum", "side_effect", "multiply", "nested_loops", "counter_machine"]
    {
        check(&example(name)).exits(0);
    }
    assert!(!example("sum_by_steps").contains("by Exec"));
    assert!(example("sum").lines().filter(|line| !line.is_empty() && !line.starts_with("--")).count() <= 25);
}

#[test]
fn a_wrong_invariant_is_named() {
    changed("sum", "vi * (vi + 1) / 2", "vi * vi")
        .exits(1)
        .says("the loop's body does not preserve the invariant: `s` holds `vi * vi + (vi + 1)`")
        .says("counterexample:")
        .says("test.hml:14:3");
    changed("sum", " /\\ @true (vi <= vn)", "").exits(1).says("invariant 1 says too little");
    changed("sum", "(vi <= vn)", "(1 <= vi)").exits(1).says("when the loop is entered: `@true (1 <= 0)` can be false");
    changed("sum", "set(mem, n, vn), s, vi", "mem, s, vi").exits(1);
    changed("nested_loops", "row * side + column", "row * side").exits(1).says("not preserve").says("test.hml:21:13");
    changed("nested_loops", "j := 0\n  )", "j := 1\n  )")
        .exits(1)
        .says("`j` holds `1`, not `0`")
        .says("test.hml:19:13");
}

#[test]
fn a_wrong_postcondition_is_named() {
    changed("sum", "i, vn + 1)", "i, vn)")
        .exits(1)
        .says("the postcondition does not follow: `i` holds `vi + 1`, not `vn`")
        .says("known: @true (vi <= vn) /\\ @false (vi + 1 <= vn)");
    theorem("X(a) -> [c(y := 1)] X(a) by Exec").exits(1).says("it leaves out `y`, which holds `1`");
    theorem("X(a) -> [c(skip)] XY(a, 0) by Exec").exits(1).says("the memory gives no value to `y`");
    theorem("X(a) -> [c(x := x + x)] exists k. X(2 * k) by Exec").exits(1).says("no witness for `k`");
    theorem("X(a) -> [c(x)] X(a) by Exec").exits(1).says("there is `a . vs` where `vs` is needed");
    changed("side_effect", "state(0) /\\", "state(1) /\\")
        .exits(1)
        .says("no alternative holds")
        .says("`x` holds `0`, not `1`");
}

#[test]
fn a_wrong_start_value_is_named() {
    changed("sum", "s := 0", "s := 1")
        .exits(1)
        .says("the invariant does not hold when the loop is entered: `s` holds `1`");
}

#[test]
fn stuck_execution_shows_the_configuration_the_rest_and_the_reason() {
    theorem("X(a) -> [c(x := x + y; x := 0)] X(0) by Exec")
        .exits(1)
        .says("stuck at `c(y)`: `Aid` does not apply: the memory gives no value to `y`")
        .says("configuration: <a . vs, set(mem, x, a)>")
        .says("still to run: [c(y)] [plus] [asgn(x)] [c(x := 0)]");
    changed("sum", "distinct ", "").exits(1).says("`n` and `i` may be the same").says("distinct const");
    theorem("X(a) -> [plus] X(a) by Exec").exits(1).says("`Aplus` does not apply: there is `vs` where");
    theorem("G -> [c(x := 1)] G by Exec").exits(1).says("the configuration is not a term");
    theorem("[c(x := 1)] X(1) by Exec").exits(1).says("nothing describes the configuration");
    theorem("X(a) -> [top] X(a) by Exec").exits(1);
    check(&format!("{HEADER}functional op halt : -> Stmt\ntheorem t : X(a) -> [c(halt)] X(a) by Exec"))
        .exits(1)
        .says("stuck at `c(halt)`: no axiom says what it does");
}

#[test]
fn each_loop_takes_one_invariant_in_order() {
    let count = |bound| format!("invariant exists k. X(k) /\\ @true (k <= {bound})");
    let (five, nine) = (count(5), count(9));
    let two = "X(0) -> [c(while x <= 4 do x := x + 1; while x <= 8 do x := x + 1)] X(9) by Exec";
    theorem(&format!("{two} {five} {nine}")).exits(0);
    theorem("X(a) -> [c(x := 1)^*] (X(a) \\/ X(1)) by Exec invariant X(a) \\/ X(1)").exits(0);
    theorem(&format!("{two} {five}")).exits(1).says("a loop that has no invariant").says("configuration:");
    theorem(&format!("{two} {five} {nine} {nine}")).exits(1).says("this invariant has no loop");
    let spin = "while ++x <= 0 do skip";
    theorem(&format!("X(0) -> [c({spin}; {spin})] X(2) by Exec invariant X(0) invariant X(1)")).exits(0);
    let branches = format!("XY(0, b) -> [c(if y <= 3 then (x := 5; {spin}) else {spin}; {spin})] <vs, set(top, y, b)>");
    theorem(&format!("{branches} by Exec invariant XY(5, b) invariant XY(0, b) invariant exists k. XY(k, b)")).exits(0);
}

#[test]
fn an_invariant_may_stand_after_the_test_as_in_the_paper() {
    let paper =
        "exists vi. <(vi <= vn) . vs, set(set(set(mem, s, (vi - 1) * vi / 2), i, vi), n, vn)> /\\ @true (vi <= vn + 1)";
    let source = example("sum");
    check(&format!("{}{paper}", &source[..source.find("exists vi").unwrap()])).exits(0);
}

#[test]
fn bound_variables_do_not_clash() {
    let turn =
        "XY(k, l) -> [c(while x <= 9 do (x := x + y; y := x + y))] exists l. exists k. XY(l, k) /\\ @true (10 <= l)";
    theorem(&format!("{turn} by Exec invariant exists k. exists l. XY(k, l)")).exits(0);
    theorem("X(k) -> [c(while x <= 9 do x := x + 1)] X(k) by Exec invariant exists k. X(k)")
        .exits(1)
        .says("`x` holds `k'`, not `k`");
}

#[test]
fn preconditions_and_postconditions_may_be_compound() {
    for statement in [
        "X(1) \\/ X(2) -> [c(x := x + x)] (X(2) \\/ X(4))",
        "(exists k. X(2 * k)) -> [c(x := x + 2)] exists l. X(l) /\\ @true (l / 2 * 2 == l)",
        "X(a) -> [c(x := x + 1)] exists k. X(k + 1)",
        "X(a) -> [c(x := x + 1)] exists k. X(k + k - a - 1) /\\ @true (k == a + 1)",
        "X(a) -> [c(if x <= 3 then x := 0 else skip)] ((@true (a <= 3) -> X(0)) /\\ (@false (a <= 3) -> X(a)))",
        "X(a) -> [c(y := x; z := y)] exists rest. <vs, set(rest, y, a)>",
        "X(a) -> [c(y := x; z := y)] <top, set(top, y, a)>",
        "X(a) -> [c(x := 1)] ([c(x := x + x)] X(2) /\\ forall k. @true (1 <= k + 1))",
        "@j G /\\ ~@true (a <= 1) /\\ X(a) -> [c(x := x + 1)] (@j G /\\ @true (2 <= a))",
        "@true (a == 1) -> X(a) -> [c(x := x + 1)] X(2)",
        "X(a), @true (a == 1) |- [c(x := x + 1)] X(2)",
        "<vs, set(set(set(mem, x, 1), y, 2), x, 3)> -> [c(y := x)] XY(3, 3)",
        "X(a) -> [c(x := 1)] <vs, set(set(mem, x, 7), x, 1)>",
        "G -> [c(skip; skip)] G",
        "XY(a, b) -> [c(if x <= y then x := y else skip)] (XY(a, b) /\\ @true (b <= a) \\/ XY(b, b) /\\ @false (b <= a))",
        "X(a) -> [c(x := 1)] exists k. @true (k <= 3) /\\ exists l. X(l) /\\ @true (k == l)",
    ] {
        theorem(&format!("{statement} by Exec")).exits(0);
    }
}

#[test]
fn a_path_that_no_run_takes_is_not_held_against_the_program() {
    theorem("X(a) -> [c(if x <= x + 1 then skip else x := y)] X(a) by Exec").exits(0);
    theorem("X(a) -> [c(if x <= 1000 then skip else x := y)] X(a) by Exec").exits(1).says("stuck at `c(y)`");
    let decided = vec!["if x <= 20 then x := x + 2 else x := x + 1"; 40].join("; ");
    theorem(&format!("X(0) -> [c({decided})] X(51) by Exec")).exits(0);
}

#[test]
fn a_cited_statement_stands_for_its_program() {
    let lemma = "@true (a <= 5) /\\ X(a) -> [c(while x <= 4 do x := x + 1)] X(5)
by Exec invariant exists k. X(k) /\\ @true (k <= 5)";
    let using = |start| {
        theorem(&format!(
            "{lemma}\ntheorem u : XY(0, b) -> [c(x := {start}; while x <= 4 do x := x + 1; y := x)] XY(5, 5) by Exec t"
        ))
    };
    using("1 + 1").exits(0);
    using("6").exits(1).says("`t` does not apply: `@true (6 <= 5)` can be false");
}

#[test]
fn it_runs_inside_a_derived_rule() {
    let rule = "rule then_clear (A : Config) (term s : Stmt) (term v : Nat)
  premise h : A -> [c(s)] XY(v, v)
  conclusion A -> [c(s; x := 0)] XY(0, v)
proof 1. A -> [c(s; x := 0)] XY(0, v) by Exec h qed
theorem t : XY(a, b) -> [c(x := y; x := 0)] XY(0, b)
proof
  1. XY(a, b) -> [c(x := y)] XY(b, b) by Exec
  2. XY(a, b) -> [c(x := y; x := 0)] XY(0, b) by then_clear 1
qed";
    check(&format!("{HEADER}{rule}")).exits(0);
}

#[test]
fn another_language_has_guards_and_choices() {
    let with = |more: &str| check(&format!("{}{more}", example("counter_machine")));
    with("theorem t : state(a, b) -> [dec(A)] state(a - 1, b) by Exec")
        .exits(1)
        .says("`Dec` does not apply: `@true (1 <= a)`");
    with("theorem t : state(a, b) -> [read(A); read(B); inc(B)] exists a. exists b. state(a, b + 1) by Exec").exits(0);
    with("theorem t : state(a, b) -> [read(A)] state(a, b) by Exec").exits(1).says("`A` holds `v'`, not `a`");
    with("theorem t : state(a, b) -> [inc(A) ∪ inc(B)] (state(a + 1, b) \\/ state(a, b + 1)) by Exec").exits(0);
    let at_zero = "axiom Stay : {put(bank, r, v)} /\\ @true (v == 0) -> [dec(r)] {put(bank, r, v)}\n";
    with(&format!("{at_zero}theorem t : state(a, b) -> [dec(A); dec(A)] state(a - 2, b) by Exec")).exits(0);
}

#[test]
fn a_language_needs_no_built_in_theory() {
    let source = "sort Act, Lamp, Colour
op does : Act, Lamp -> Lamp
abbrev after(a : Act, l : Lamp) := ~does(a, ~l)
functional op shows : Colour -> Lamp
functional op next : -> Act
functional op both : Act, Act -> Act
const red, green : Colour
var a, b : Act
prop L : Lamp
axiom one : shows(red) -> after(next, shows(green))
axiom two : shows(green) -> after(next, shows(red))
axiom sequence : after(both(a, b), L) <-> after(a, after(b, L))
theorem t : shows(red) -> after(both(both(next, next), next), shows(green)) by Exec";
    check(source).exits(0);
    check(&source.replace("next), shows(green)) by", "next), shows(red)) by"))
        .exits(1)
        .says("`green` where `red` is needed");
}

#[test]
fn endless_work_meets_the_budget() {
    let recursive = "functional op spin : -> Stmt\naxiom spin : c(spin) <-> c(x := x + 1; spin)";
    check(&format!("{HEADER}{recursive}\nbudget 5000000\ntheorem t : X(a) -> [c(spin)] bot by Exec"))
        .exits(1)
        .says("unfold for ever");
}

#[test]
fn a_long_program_does_not_overflow_the_stack() {
    let program = vec!["x := y; y := 1"; 1500].join("; ");
    theorem(&format!("XY(a, b) -> [c({program}; if x <= y then skip else x := 0)] XY(1, 1) by Exec")).exits(0);
}

/// Writes random phrases, and runs them as it goes if they are `live`.
struct Interpreter {
    random: fastrand::Rng,
    memory: [u64; 3],
}

impl Interpreter {
    fn expression(&mut self, depth: u32, live: bool) -> (String, u64) {
        let at = self.random.usize(..3);
        match self.random.u32(..3 + depth.min(1) * 2) {
            0 => (at.to_string(), at as u64),
            1 => (["x", "y", "z"][at].into(), self.memory[at]),
            2 => {
                self.memory[at] += u64::from(live);
                (format!("++{}", ["x", "y", "z"][at]), self.memory[at])
            }
            _ => {
                let (left, right) = (self.expression(depth - 1, live), self.expression(depth - 1, live));
                (format!("({} + {})", left.0, right.0), left.1 + right.1)
            }
        }
    }

    fn statement(&mut self, depth: u32, live: bool) -> String {
        match self.random.u32(u32::from(depth > 1)..1 + depth.min(1) * 3) {
            0 => {
                let (at, (text, value)) = (self.random.usize(..3), self.expression(2, live));
                self.memory[at] = if live { value } else { self.memory[at] };
                format!("{} := {text}", ["x", "y", "z"][at])
            }
            1 => {
                let (right, left) = (self.expression(1, live), self.expression(1, live));
                let [yes, no] =
                    [true, false].map(|branch| self.statement(depth - 1, live && branch == (left.1 <= right.1)));
                format!("(if {} <= {} then {yes} else {no})", left.0, right.0)
            }
            _ => format!("({}; {})", self.statement(depth - 1, live), self.statement(depth - 1, live)),
        }
    }
}

#[test]
fn exec_agrees_with_an_interpreter() {
    let (mut source, mut wrong) = (HEADER.to_owned(), Vec::new());
    for seed in 0..40 {
        let mut interpreter = Interpreter { random: fastrand::Rng::with_seed(seed), memory: [3, 1, 2] };
        let program = interpreter.statement(3, true);
        let mut entries: Vec<_> = ["x", "y", "z"].into_iter().zip(interpreter.memory).collect();
        interpreter.random.shuffle(&mut entries);
        entries[0].1 += seed % 2;
        let memory = entries.iter().fold("mem".into(), |rest, (name, value)| format!("set({rest}, {name}, {value})"));
        source += &format!(
            "theorem t{seed} : <vs, set(set(set(mem, x, 3), y, 1), z, 2)> -> [c({program})] <vs, {memory}> by Exec\n"
        );
        wrong.extend((seed % 2 == 1).then(|| (source.lines().count() as u64, "E502".to_owned())));
    }
    let errors = diagnostics(&source).into_iter().filter(|found| found["severity"] == "error");
    let errors: Vec<_> =
        errors.map(|error| (error["line"].as_u64().unwrap(), error["code"].as_str().unwrap().to_owned())).collect();
    assert_eq!(errors, wrong);
}
