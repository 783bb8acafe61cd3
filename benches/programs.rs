//! Times `Exec` on the sum example and on straight-line programs, and weighs their certificates.
//!
//! `cargo bench --bench programs`. With `-- coq` or `-- lean` it also times that kernel, through GNU time.

use std::error::Error;
use std::fmt::Write;
use std::fs;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// A theorem that `assignments` turn the memory `before` into `after`. Each lists its entries oldest first.
fn theorem(assignments: &[String], before: &[(usize, String)], after: &[(usize, String)]) -> String {
    let names: Vec<String> = (0..after.len()).map(|at| format!("x{at}")).collect();
    let memory = |entries: &[(usize, String)]| {
        let closed: String = entries.iter().map(|(at, value)| format!(", x{at}, {value})")).collect();
        format!("{}mem{closed}", "set(".repeat(entries.len()))
    };
    format!(
        "import smc\ndistinct const {} : Var\nvar vs : ValStack\nvar mem : Mem\nvar v : Nat\n\
         theorem program : <vs, {}> -> [c(\n{}\n)] <vs, {}> by Exec\n",
        names.join(", "),
        memory(before),
        assignments.join(";\n"),
        memory(after),
    )
}

/// Three variables in turn, each set to the one before it plus a digit.
fn few_variables(count: usize) -> String {
    let (mut assignments, mut added) = (Vec::new(), [0; 3]);
    for step in 1..=count {
        let (to, from, digit) = (step % 3, (step - 1) % 3, step % 10);
        assignments.push(format!("x{to} := x{from} + {digit}"));
        added[to] = added[from] + digit;
    }
    let after: Vec<_> = added.iter().map(|added| format!("v + {added}")).enumerate().collect();
    theorem(&assignments, &[(0, "v".into())], &after)
}

/// A new variable for each assignment, set to the first plus a digit.
fn many_variables(count: usize) -> String {
    let assignments: Vec<_> = (1..=count).map(|step| format!("x{step} := x0 + {}", step % 10)).collect();
    let value = |at| if at == 0 { "v".into() } else { format!("v + {}", at % 10) };
    theorem(&assignments, &[(0, "v".into())], &(0..=count).map(|at| (at, value(at))).collect::<Vec<_>>())
}

/// The seconds that the fastest of several runs takes. Each must succeed.
fn seconds(folder: &Path, arguments: &[&str], runs: usize) -> Outcome<f64> {
    let mut least = f64::INFINITY;
    for _ in 0..runs {
        let start = Instant::now();
        let output = Command::new(env!("CARGO_BIN_EXE_hml2lean")).args(arguments).current_dir(folder).output()?;
        least = least.min(start.elapsed().as_secs_f64());
        if !output.status.success() {
            return Err(format!("{arguments:?} failed:\n{}", String::from_utf8_lossy(&output.stderr)).into());
        }
    }
    Ok(least)
}

/// The CPU time that `verify` and its kernel take.
fn kernel_seconds(folder: &Path, kernel: &str) -> Outcome<f64> {
    let verify = [env!("CARGO_BIN_EXE_hml2lean"), "verify", "--target", kernel];
    let output = Command::new("time").args(["-f", "%U", "-o", "time"]).args(verify).current_dir(folder).output()?;
    if !output.status.success() {
        return Err(
            format!("{kernel} failed:\n{}", String::from_utf8_lossy(&[output.stdout, output.stderr].concat())).into()
        );
    }
    Ok(fs::read_to_string(folder.join("time"))?.trim().parse()?)
}

fn measure(title: &str, source: &str, kernels: &[&str]) -> Outcome<()> {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    fs::write(folder.join("program.hml"), source)?;
    let check = seconds(folder, &["check", "program.hml"], 9)?;
    let export = seconds(folder, &["program.hml", "--link"], 3)?;
    let mut row = format!("| {title} | {:.0} ms | {:.0} ms |", check * 1e3, export * 1e3);
    for certificate in ["certs/lean/program.lean", "certs/coq/program.v"] {
        write!(row, " {:.0} kB |", fs::metadata(folder.join(certificate))?.len() as f64 / 1e3)?;
    }
    for kernel in kernels {
        write!(row, " {:.0} s |", kernel_seconds(folder, kernel)?)?;
    }
    println!("{row}");
    Ok(())
}

fn main() -> Outcome<()> {
    let kernels: Vec<&str> =
        ["coq", "lean"].into_iter().filter(|&name| std::env::args().any(|arg| arg == name)).collect();
    let verified: String = kernels.iter().map(|kernel| format!(" `verify`, {kernel} |")).collect();
    println!("| Program | `check` | Export | Lean text | Coq text |{verified}");
    println!("|{}", " --- |".repeat(5 + kernels.len()));
    measure("`sum.hml`", include_str!("../examples/sum.hml"), &kernels)?;
    for (variables, program) in
        [("3 variables", few_variables as fn(usize) -> String), ("a variable each", many_variables)]
    {
        for count in [100, 1000] {
            measure(&format!("{count} assignments, {variables}"), &program(count), &kernels)?;
        }
    }
    Ok(())
}
