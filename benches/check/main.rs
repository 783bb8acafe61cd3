//! Times `hml2lean check` on generated derivations, beside `metamath` verifying `set.mm`.
//!
//! `cargo bench --bench check`. It needs GNU time and Debian's `metamath` and `metamath-databases`.

mod generate;

use std::error::Error;
use std::ffi::OsStr;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

const SET_MM: &str = "/usr/share/metamath/databases/set.mm";

struct Figures {
    bytes: f64,
    seconds: f64,
    memory: f64,
}

impl Figures {
    fn speed(&self) -> f64 {
        self.bytes / self.seconds
    }
}

/// The fastest of several runs, each of which must succeed and print `says`.
fn measure(title: &str, input: &Path, command: &[&OsStr], says: &str, runs: usize) -> Result<Figures, Box<dyn Error>> {
    let report = tempfile::NamedTempFile::new()?;
    let mut seconds = f64::INFINITY;
    for _ in 0..runs {
        let start = Instant::now();
        let output = Command::new("time")
            .args(["-f", "%M", "-o"])
            .arg(report.path())
            .args(command)
            .stdin(Stdio::null())
            .output()?;
        seconds = seconds.min(start.elapsed().as_secs_f64());
        let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
        if !output.status.success() || !printed.contains(says) {
            return Err(format!("{title} failed:\n{printed}").into());
        }
    }
    let memory = fs::read_to_string(report.path())?.trim().parse::<f64>()? * 1024.0;
    let figures = Figures { bytes: fs::metadata(input)?.len() as f64, seconds, memory };
    let (size, speed, memory) = (figures.bytes / 1e6, figures.speed() / 1e6, memory / 1e6);
    println!("| {title} | {size:.1} MB | {seconds:.3} s | {speed:.1} MB/s | {memory:.0} MB |");
    Ok(figures)
}

fn check(steps: usize) -> Result<Figures, Box<dyn Error>> {
    let file = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("steps-{steps}.hml"));
    fs::write(&file, generate::derivations(steps))?;
    let command = [env!("CARGO_BIN_EXE_hml2lean").as_ref(), "check".as_ref(), file.as_os_str()];
    measure(&format!("`check`, {steps} steps"), &file, &command, "", 9)
}

fn main() -> Result<(), Box<dyn Error>> {
    println!("| Run | Input | Time | Speed | Peak memory |\n| --- | --- | --- | --- | --- |");
    let (small, large) = (check(30_000)?, check(300_000)?);
    let read = format!("read \"{SET_MM}\"");
    let command = ["metamath", &read, "verify proof *", "exit"].map(OsStr::new);
    let peer =
        measure("`metamath`, `set.mm`", Path::new(SET_MM), &command, "All proofs in the database were verified", 3)?;
    println!("\nBytes a second against metamath: {:.1} times", large.speed() / peer.speed());
    println!("Time for ten times the input: {:.1} times", large.seconds / small.seconds);
    println!("Memory against the file: {:.1} times", large.memory / large.bytes);
    Ok(())
}
