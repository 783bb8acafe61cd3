//! Times Coq and Lean on linked certificates of generated derivations.
//!
//! `cargo bench --bench kernels [-- coq|lean]`. It needs GNU time.

#[path = "check/generate.rs"]
mod generate;

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::Command;

const HML2LEAN: &str = env!("CARGO_BIN_EXE_hml2lean");

/// Stands for what every run costs: starting the kernel and loading the library.
const BASELINE_STEPS: usize = 3 * generate::STEPS_PER_THEOREM;

struct Figures {
    bytes: u64,
    seconds: f64,
    megabytes: f64,
}

fn succeed(command: &mut Command) -> Result<(), Box<dyn Error>> {
    let output = command.output()?;
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    if output.status.success() { Ok(()) } else { Err(format!("{command:?} failed:\n{printed}").into()) }
}

/// The user time of `verify`, with the kernel's runs.
fn measure(target: &str, extension: &str, steps: usize) -> Result<Figures, Box<dyn Error>> {
    let folder = tempfile::tempdir()?;
    // The library should come from the cache and the verdict must not, so each run has a new name.
    let stem = format!("steps{}", fastrand::u64(..));
    fs::write(folder.path().join(format!("{stem}.hml")), generate::derivations(steps))?;
    succeed(Command::new(HML2LEAN).args([".", "--link", "--target", target]).current_dir(&folder))?;
    let shared = || Path::new(env!("CARGO_TARGET_TMPDIR")).join("cache").into_os_string();
    let cache = std::env::var_os("HML2LEAN_CACHE").unwrap_or_else(shared);
    let timed = ["-f", "%U %M", "-o", "time.txt", HML2LEAN, "verify"];
    succeed(Command::new("time").args(timed).env("HML2LEAN_CACHE", cache).current_dir(&folder))?;
    let report = fs::read_to_string(folder.path().join("time.txt"))?;
    let (seconds, kilobytes) = report.trim().split_once(' ').ok_or("GNU time gave no report")?;
    let bytes = fs::metadata(folder.path().join(format!("certs/{target}/{stem}.{extension}")))?.len();
    Ok(Figures { bytes, seconds: seconds.parse()?, megabytes: kilobytes.parse::<f64>()? / 1e3 })
}

fn main() -> Result<(), Box<dyn Error>> {
    let chosen: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    println!(
        "| Kernel | Steps | Certificate | CPU time | A step | Peak memory |\n| --- | --- | --- | --- | --- | --- |"
    );
    for (target, extension) in [("coq", "v"), ("lean", "lean")] {
        if !chosen.is_empty() && !chosen.iter().any(|name| name == target) {
            continue;
        }
        // The first run compiles the library.
        measure(target, extension, BASELINE_STEPS)?;
        let baseline = measure(target, extension, BASELINE_STEPS)?;
        println!("| {target} | {BASELINE_STEPS} | | {:.1} s | | {:.0} MB |", baseline.seconds, baseline.megabytes);
        for steps in [2_000, 20_000] {
            let Figures { bytes, seconds, megabytes } = measure(target, extension, steps)?;
            let each = 1e3 * (seconds - baseline.seconds) / (steps - BASELINE_STEPS) as f64;
            let size = bytes as f64 / 1e6;
            println!("| {target} | {steps} | {size:.2} MB | {seconds:.1} s | {each:.1} ms | {megabytes:.0} MB |");
        }
    }
    Ok(())
}
