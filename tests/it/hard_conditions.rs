//! Files as people save them, inputs past the limits, and runs that are cut short.

use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};
use std::time::Duration;
use std::{fs, thread};

use rustix::process::{Pid, Signal, kill_process};

use crate::mocks::THEORY;
use crate::support::{Run, Sandbox};

impl Sandbox {
    /// Runs after a shell command that sets limits.
    fn limited(&self, limits: &str, arguments: &[&str]) -> Run {
        let mut shell = Command::new("sh");
        shell.args(["-ec", &format!("{limits}; exec \"$0\" --jobs 1 \"$@\""), env!("CARGO_BIN_EXE_hml2lean")]);
        Run::of(shell.args(arguments).current_dir(self.path("")))
    }

    /// Runs within 1.5 GB of memory and two minutes of processor time, or dies by a signal.
    pub fn capped(&self, arguments: &[&str]) -> Run {
        self.limited("ulimit -v 1500000; ulimit -t 120", arguments)
    }
}

/// The ways to save a text that has an `é`, a space, and this comment in it.
fn savings(text: &str, comment: &str) -> Vec<Vec<u8>> {
    let (marked, windows) = (format!("\u{feff}{text}"), text.replace('\n', "\r\n"));
    vec![
        marked.clone().into(),
        format!("\u{feff}{windows}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        windows.into(),
        text.replace('\n', "\r").into(),
        text.replace(' ', "\t").into(),
        text.replace(' ', "\u{a0}").into(),
        text.replace('é', "e\u{301}").into(),
        [text.as_bytes(), comment.as_bytes(), b" caf\xe9 \x93quoted\x94\n"].concat(),
        text.trim_end().into(),
    ]
}

#[test]
fn however_a_source_is_saved_its_certificates_are_the_same() {
    let certificates = |saved: &[u8]| {
        let sandbox = Sandbox::new().with("a.hml", saved);
        sandbox.run(["a.hml"]).exits(0);
        [sandbox.tree("certs/lean"), sandbox.tree("certs/coq")]
    };
    let text = THEORY.replace("first", "café");
    let clean = certificates(text.as_bytes());
    for saved in savings(&text, "--") {
        assert!(certificates(&saved) == clean, "{saved:?}");
    }
}

#[test]
fn however_a_source_is_saved_its_errors_have_the_same_place() {
    let text = "sort S\nprop é : S\ntheorem t : é -> unknown by Taut\n";
    for saved in savings(text, "--") {
        let error =
            Sandbox::new().with("a.hml", &saved).run(["check", "a.hml", "--format", "json"]).exits(1).json().remove(0);
        assert_eq!((&error["line"], &error["column"]), (&3.into(), &18.into()), "{saved:?}");
    }
}

#[test]
fn however_the_settings_are_saved_they_mean_the_same() {
    for saved in savings("format = 1\noutput = \"café\"\ntargets = [\"coq\"]\n", "#") {
        let sandbox = Sandbox::new().with("a.hml", THEORY).with("hml.toml", &saved);
        Run::of(&mut sandbox.command()).exits(0);
        assert!(sandbox.path("café/coq").exists() && !sandbox.path("café/lean").exists(), "{saved:?}");
    }
}

#[test]
fn a_file_with_decomposed_accents_in_its_name_is_found() {
    let sandbox = Sandbox::new().with("cafe\u{301}.hml", THEORY).with("a.hml", "import \"cafe\u{301}.hml\"\n");
    sandbox.run(["a.hml"]).exits(0);
    sandbox.mocked(&["verify"]).exits(0).never_says("warning");
}

#[test]
fn a_file_over_the_size_limit_is_refused() {
    let sandbox = Sandbox::new();
    fs::File::create(sandbox.path("big.hml")).unwrap().set_len(8 << 30).unwrap();
    for path in ["big.hml", "/dev/zero"] {
        sandbox.capped(&["check", path]).exits(1).says("over the limit of 256 MiB");
    }
}

/// The ways to nest a formula, as the text before and after it.
const NESTINGS: [(&str, &str); 8] = [
    ("(", ")"),
    ("~", ""),
    ("f(", ")"),
    ("@j ", ""),
    ("forall x. ", ""),
    ("p -> ", ""),
    ("", " /\\ p"),
    ("(p <-> ", ")"),
];

fn nested((before, after): (&str, &str), depth: usize) -> Sandbox {
    let formula = format!("{}p{}", before.repeat(depth), after.repeat(depth));
    Sandbox::new().with("a.hml", format!("{THEORY}var x : S\ntheorem deep : ({formula}) -> ({formula}) by Taut\n"))
}

#[test]
fn nesting_past_real_use_is_exported() {
    for nesting in NESTINGS {
        nested(nesting, 6_000).capped(&["a.hml", "--link"]).exits(0);
    }
}

#[test]
fn nesting_past_the_limit_is_refused() {
    for nesting in NESTINGS {
        let run = nested(nesting, 100_001).capped(&["check", "a.hml"]);
        assert!(run.exits(1).says("E004").stderr.len() < 5_000, "{nesting:?} is quoted at length");
    }
}

#[test]
fn a_full_disk_leaves_the_earlier_output() {
    let sandbox = Sandbox::exported(&[]);
    let before = sandbox.tree("certs");
    sandbox.write("a.hml", THEORY.replace("first", "renamed"));
    sandbox.limited("ulimit -f 16", &["a.hml"]).exits(2).says("cannot write certs/");
    assert!(sandbox.tree("certs") == before);
    sandbox.limited("ulimit -f 16", &["a.hml", "-o", "new"]).exits(2);
    assert!(!sandbox.path("new").exists());
}

fn eventually(what: &str, holds: impl Fn() -> bool) {
    let mut looks = (0..6_000).inspect(|_| thread::sleep(Duration::from_millis(10)));
    assert!(looks.any(|_| holds()), "never: {what}");
}

/// The processes that the hanging mocks started.
fn grandchildren(sandbox: &Sandbox) -> Vec<String> {
    fs::read_to_string(sandbox.path(".log.children")).unwrap_or_default().lines().map(str::to_owned).collect()
}

fn assert_no_process_is_left(sandbox: &Sandbox) {
    assert!(!grandchildren(sandbox).is_empty());
    for process in grandchildren(sandbox) {
        let state = || Run::of(Command::new("ps").args(["-o", "stat=", "-p", &process])).stdout;
        eventually("the kernel's child ends", || !state().trim().starts_with(|c| c != 'Z'));
    }
}

#[test]
fn a_time_out_ends_all_that_the_kernel_started() {
    let sandbox = Sandbox::exported(&[]);
    let run = Run::of(sandbox.mocked_command(&["verify", "--timeout", "2"]).env("MOCK_FAULT", "hang"));
    run.exits(1).says("lean: timed-out  coq: timed-out").says("--timeout");
    assert_no_process_is_left(&sandbox);
}

#[test]
fn an_interrupted_check_shows_the_errors_that_it_had_found() {
    let sandbox = Sandbox::new().with("a.hml", "prop p : Early\nimport \"pipe.hml\"\nprop q : Late");
    Run::of(Command::new("mkfifo").arg(sandbox.path("pipe.hml"))).exits(0);
    let run = sandbox.command().args(["check", "a.hml"]).stderr(Stdio::piped()).spawn().unwrap();
    // This returns once the check has come to the import, which then waits for the pipe to close.
    let pipe = fs::File::options().write(true).open(sandbox.path("pipe.hml")).unwrap();
    kill_process(Pid::from_child(&run), Signal::INT).unwrap();
    // Nothing shows when the signal has been caught.
    thread::sleep(Duration::from_millis(700));
    drop(pipe);
    let output = run.wait_with_output().unwrap();
    let said = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.signal(), Some(Signal::INT.as_raw()));
    assert!(said.contains("`Early`") && !said.contains("`Late`") && said.contains("interrupted"), "{said}");
}

#[test]
fn an_interrupted_run_leaves_no_process_and_no_output() {
    for signal in [Signal::INT, Signal::TERM, Signal::KILL] {
        let sandbox = Sandbox::exported(&["--link"]);
        let mut command = sandbox.mocked_command(&["archive", "-o", "out.tar.gz"]);
        let mut run = command.env("MOCK_FAULT", "hang").stdout(Stdio::null()).spawn().unwrap();
        eventually("a kernel starts", || !grandchildren(&sandbox).is_empty());
        kill_process(Pid::from_child(&run), signal).unwrap();
        assert_eq!(run.wait().unwrap().signal(), Some(signal.as_raw()));
        assert_no_process_is_left(&sandbox);
        assert!(!sandbox.path("out.tar.gz").exists());
        assert!(signal == Signal::KILL || fs::read_dir(sandbox.path(".tmp")).unwrap().next().is_none());
    }
}

#[test]
fn a_run_that_is_killed_has_printed_and_cached_the_verdicts_that_came() {
    for (format, verdict) in [("text", "accepted b.hml (first"), ("json", r#""source":"b.hml","type":"verdict""#)] {
        let sandbox = Sandbox::new().with("a.hml", THEORY).with("b.hml", THEORY);
        sandbox.run([".", "--target", "coq"]).exits(0);
        let output = fs::File::create(sandbox.path("output")).unwrap();
        let mut command = sandbox.mocked_command(&["verify", "--jobs", "2", "--format", format]);
        command.env("MOCK_FAULT", "hang").env("MOCK_ONLY", "a.v").stdout(output.try_clone().unwrap()).stderr(output);
        let mut run = command.spawn().unwrap();
        eventually("the later theory has a verdict", || sandbox.read("output").contains(verdict));
        run.kill().unwrap();
        run.wait().unwrap();
        assert!(!sandbox.read("output").contains("verified"));

        sandbox.kernel_calls();
        sandbox.mocked(&["verify"]).exits(0).says("b.hml (cached)");
        assert_eq!(sandbox.kernel_calls(), ["a.v", "a_audit.v"]);
    }
}

#[test]
fn exports_at_the_same_time_all_arrive() {
    let (sandbox, names) = (Sandbox::new(), ["a.hml", "b.hml", "c.hml", "d.hml"]);
    sandbox.write("certs/.hml2lean-export-killed/coq/A.v", "half a certif");
    thread::scope(|scope| {
        for name in names {
            sandbox.write(name, THEORY);
            let sandbox = &sandbox;
            scope.spawn(move || assert_eq!(sandbox.run([name, "--link"]).status, Some(0)));
        }
    });
    assert_eq!(sandbox.listed(), names);
    assert!(!sandbox.path("certs/.hml2lean-export-killed").exists());
    sandbox.run(["diff", "."]).exits(0);
}
