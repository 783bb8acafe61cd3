//! Runs `auto` and `refute` on a corpus, and records for each class the time, the size of the
//! certificates and the kernels' time. A wrong answer or a rejected certificate is an error.
//!
//! `cargo bench --bench corpus -- FOLDER [coq] [lean] [CLASS]...`. It needs GNU time, and the kernels
//! that are named. `docs/automation.md` describes the folder.

mod table;

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::Command;

use table::Row;

type Outcome<T> = Result<T, Box<dyn Error>>;

/// The CPU seconds that `check` gets for one formula.
const TIME_LIMIT: &str = "10";
/// The table also shows how far a class gets within this many.
const SHORT_TIME: f64 = 2.0;
/// Of a numbered class, the kernels get the instances up to this one.
const CERTIFIED_INSTANCES: u32 = 3;
/// Coq also gets the last instance, if `check` took less than this.
const QUICK_TIME: f64 = 0.25;

struct Run {
    succeeded: bool,
    printed: String,
    /// CPU time, that of child processes included.
    seconds: f64,
}

fn run(folder: &Path, limit: &str, arguments: &[&str]) -> Outcome<Run> {
    let report = tempfile::NamedTempFile::new()?;
    let mut command = Command::new("time");
    command.args(["-f", "%U %S", "-o"]).arg(report.path()).args(["sh", "-c", r#"ulimit -t "$0"; exec "$@""#, limit]);
    let output = command.arg(env!("CARGO_BIN_EXE_hml2lean")).args(arguments).current_dir(folder).output()?;
    let times = fs::read_to_string(report.path())?;
    let seconds = times.lines().last().unwrap_or("").split(' ').map(str::parse::<f64>).sum::<Result<_, _>>()?;
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    Ok(Run { succeeded: output.status.success(), printed, seconds })
}

fn must_succeed(folder: &Path, arguments: &[&str]) -> Outcome<f64> {
    let run = run(folder, "unlimited", arguments)?;
    if run.succeeded { Ok(run.seconds) } else { Err(format!("{arguments:?} failed:\n{}", run.printed).into()) }
}

/// The time that `check` takes, or `None` if it runs out of time or budget.
fn check(row: &Row) -> Outcome<Option<f64>> {
    let folder = tempfile::tempdir()?;
    fs::write(folder.path().join("row.hml"), row.source())?;
    let run = run(folder.path(), TIME_LIMIT, &["check", "row.hml"])?;
    let ran_out = run.printed.contains("E302") || run.seconds + 0.5 > TIME_LIMIT.parse()?;
    match (run.succeeded, ran_out) {
        (true, _) => Ok(Some(run.seconds)),
        (false, true) => Ok(None),
        (false, false) => Err(format!("wrong answer on {}:\n{}", row.name, run.printed).into()),
    }
}

/// The size of the rows' linked Coq certificates, and the time that each kernel takes for its own.
fn certify(rows: &[&Row], kernels: &[&str]) -> Outcome<String> {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    // New names keep `verify` from answering out of its cache.
    let stem = format!("Run{}row", std::process::id());
    for (at, row) in rows.iter().enumerate() {
        fs::write(folder.join(format!("{stem}{at}.hml")), row.source())?;
    }
    must_succeed(folder, &[".", "--link"])?;
    let size = |at| Ok(fs::metadata(folder.join(format!("certs/coq/{stem}{at}.v")))?.len());
    let mut cells = format!(" {} kB |", (0..rows.len()).map(size).sum::<Outcome<u64>>()?.div_ceil(1000));
    for kernel in kernels {
        cells += &format!(" {:.1} s |", must_succeed(folder, &["verify", "--target", kernel])?);
    }
    Ok(cells)
}

fn measure(class: &str, rows: &[Row], kernels: &[&str]) -> Outcome<()> {
    let mut solved = Vec::new();
    for row in rows {
        match check(row)? {
            Some(seconds) => solved.push((row, seconds)),
            None if row.instance.is_some() => break,
            None => {}
        }
    }
    let quickly = solved.iter().filter(|(_, seconds)| *seconds <= SHORT_TIME).count();
    let longest = solved.iter().map(|&(_, seconds)| seconds).fold(0.0, f64::max);
    let mut line = format!("| {class} | {} | {quickly} | {} | {longest:.2} s |", rows.len(), solved.len());

    let is_early = |row: &&Row| row.instance.is_none_or(|instance| instance <= CERTIFIED_INSTANCES);
    let early: Vec<&Row> = solved.iter().map(|&(row, _)| row).filter(is_early).collect();
    line += &if early.is_empty() { " |".repeat(1 + kernels.len()) } else { certify(&early, kernels)? };
    let coq = &kernels[..usize::from(kernels.first() == Some(&"coq"))];
    line += &match solved.last() {
        Some(&(last, seconds)) if solved.len() == rows.len() && !is_early(&last) && seconds < QUICK_TIME => {
            certify(&[last], coq)?
        }
        _ => " |".repeat(1 + coq.len()),
    };
    println!("{line}");
    Ok(())
}

fn main() -> Outcome<()> {
    let arguments: Vec<String> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let Some((folder, words)) = arguments.split_first() else {
        println!("To run this benchmark: cargo bench --bench corpus -- FOLDER [coq] [lean] [CLASS]...");
        return Ok(());
    };
    let kernels: Vec<&str> =
        ["coq", "lean"].into_iter().filter(|kernel| words.iter().any(|word| word == kernel)).collect();
    let wanted: Vec<&String> = words.iter().filter(|word| !kernels.contains(&word.as_str())).collect();
    let mut classes = table::classes(Path::new(folder))?;
    classes.retain(|class, _| wanted.is_empty() || wanted.iter().any(|start| class.starts_with(*start)));
    if classes.is_empty() {
        return Err(format!("{folder} has no such formulas").into());
    }

    let mut titles = vec!["Class", "Formulas", "In 2 s", "In 10 s", "Longest", "Sample: size"];
    titles.extend(kernels.iter().map(|&kernel| if kernel == "coq" { "Coq" } else { "Lean" }));
    titles.push("Last: size");
    titles.extend(kernels.contains(&"coq").then_some("Coq"));
    println!("| {} |\n|{}", titles.join(" | "), " --- |".repeat(titles.len()));
    classes.iter().try_for_each(|(class, rows)| measure(class, rows, &kernels))
}
