//! Times a bare kernel on certificates with their plain statements, and on the same with those cut out.
//!
//! `cargo bench --bench plain [-- coq|lean] [--linked] [FILE.hml...]`. It needs GNU time, and the kernels on `PATH`.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

type Outcome<T> = Result<T, Box<dyn Error>>;

const HML2LEAN: &str = env!("CARGO_BIN_EXE_hml2lean");
const EXAMPLES: [&str; 5] = ["transitivity", "lemmas", "countermodels", "s4", "sum"];

/// The modules that a certificate would not have without `Plain`, in the library and then in the certificate.
const IN_LIBRARY: [&str; 3] = ["Read", "ReadNumbers", "Witness"];
const AT_THE_END: [&str; 2] = ["_Binders", "_Rules"];

struct Kernel {
    name: &'static str,
    extension: &'static str,
    /// The words that open and close a module, and what follows its name.
    module: [&'static str; 3],
    /// Enough for a steady least time.
    runs: usize,
}

const KERNELS: [Kernel; 2] = [
    Kernel { name: "coq", extension: "v", module: ["Module", "End", "."], runs: 3 },
    Kernel { name: "lean", extension: "lean", module: ["namespace", "end", ""], runs: 1 },
];

fn succeed(command: &mut Command) -> Outcome<()> {
    let output = command.output()?;
    let printed = String::from_utf8_lossy(&[output.stdout, output.stderr].concat()).into_owned();
    if output.status.success() { Ok(()) } else { Err(format!("{command:?} failed:\n{printed}").into()) }
}

impl Kernel {
    /// The processor time of one run in the folder. It leaves the compiled file there.
    fn run(&self, folder: &Path, stem: &str) -> Outcome<f64> {
        let mut command = Command::new("time");
        command.args(["-f", "%U %S", "-o", "time.txt"]).env("LEAN_PATH", folder).current_dir(folder);
        match self.name {
            "coq" => command.args(["coqc", "-Q", "HML", "HML"]),
            _ if stem.starts_with("HML/") => command.args(["lean", "-o", &format!("{stem}.olean")]),
            _ => command.arg("lean"),
        };
        succeed(command.arg(format!("{stem}.{}", self.extension)))?;
        fs::read_to_string(folder.join("time.txt"))?.split_whitespace().map(|time| Ok(time.parse::<f64>()?)).sum()
    }

    /// Compiles the library files that the text imports, unless they are among `done`.
    fn compile_imports(&self, folder: &Path, text: &str, done: &mut Vec<String>) -> Outcome<()> {
        for line in text.lines() {
            let in_coq = line.strip_prefix("From HML Require ").and_then(|rest| Some(rest.split_once(' ')?.1));
            let names = in_coq.or_else(|| line.trim_start_matches("public ").strip_prefix("import HML."));
            for name in names.unwrap_or_default().trim_end_matches('.').split_whitespace() {
                if !done.iter().any(|other| other == name) {
                    done.push(name.to_owned());
                    let source = fs::read_to_string(folder.join(format!("HML/{name}.{}", self.extension)))?;
                    self.compile_imports(folder, &source, done)?;
                    self.run(folder, &format!("HML/{name}"))?;
                }
            }
        }
        Ok(())
    }

    fn without_plain(&self, certificate: &str) -> Outcome<String> {
        let [open, close, stop] = self.module;
        let line = |word: &str, module: &str| format!("\n{word} {module}{stop}\n");
        let auxiliary = AT_THE_END.iter().filter_map(|module| certificate.find(&line(open, module)));
        let comments = ["The abbreviations, in plain mathematics", "For the proofs of the plain statements."];
        let line_of = |comment| certificate[..certificate.find(comment)?].rfind('\n');
        let start = auxiliary.chain(comments.into_iter().filter_map(line_of)).min().ok_or("no plain statement")?;
        let end_of = |module| Some(certificate.rfind(&line(close, module))? + line(close, module).len());
        let end = end_of("Frames").max(end_of("Plain")).ok_or("no module Plain")?;
        let mut text = format!("{}\n{}", &certificate[..start], &certificate[end..]);
        for module in IN_LIBRARY {
            let last = line(close, module);
            if let (Some(start), Some(end)) = (text.find(&line(open, module)), text.find(&last)) {
                text.replace_range(start..end + last.len(), "\n");
            }
        }
        Ok(text)
    }

    fn least_time(&self, folder: &Path, text: &str) -> Outcome<f64> {
        fs::write(folder.join(format!("timed.{}", self.extension)), text)?;
        (0..self.runs).try_fold(f64::INFINITY, |least, _| Ok(least.min(self.run(folder, "timed")?)))
    }
}

fn main() -> Outcome<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let is_given = |word: &str| arguments.iter().any(|argument| argument == word);
    let mut sources: Vec<PathBuf> = arguments.iter().filter(|each| each.ends_with(".hml")).map(PathBuf::from).collect();
    if sources.is_empty() {
        sources = EXAMPLES.iter().map(|name| PathBuf::from(format!("examples/{name}.hml"))).collect();
    }
    let output = tempfile::tempdir()?;
    let form = is_given("--linked").then_some("--link");
    succeed(Command::new(HML2LEAN).args(&sources).args(form).arg("-o").arg(output.path()))?;

    println!("| Kernel | Certificate | Without | With | Added |\n| --- | --- | --- | --- | --- |");
    let runs_all = !KERNELS.iter().any(|kernel| is_given(kernel.name));
    for kernel in KERNELS.iter().filter(|kernel| runs_all || is_given(kernel.name)) {
        let (folder, mut compiled) = (output.path().join(kernel.name), Vec::new());
        let mut certificates: Vec<PathBuf> =
            fs::read_dir(&folder)?.map(|entry| Ok(entry?.path())).collect::<Outcome<_>>()?;
        certificates.retain(|path| path.extension().is_some_and(|extension| extension == kernel.extension));
        certificates.sort();
        for path in certificates {
            let text = fs::read_to_string(&path)?;
            kernel.compile_imports(&folder, &text, &mut compiled)?;
            let without = kernel.least_time(&folder, &kernel.without_plain(&text)?)?;
            let with = kernel.least_time(&folder, &text)?;
            let (name, added) = (path.file_name().unwrap_or_default().display(), 100.0 * (with / without - 1.0));
            println!("| {} | {name} | {without:.1} s | {with:.1} s | {added:.0}% |", kernel.name);
        }
    }
    Ok(())
}
