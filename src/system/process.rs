//! Runs a command under a time-out, and ends everything that it started.

use std::fs::File;
use std::io::{self, Read, Seek};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use super::leftovers;

/// Output past this many bytes is not read.
const OUTPUT_LIMIT: u64 = 64 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Exited(i32),
    Killed { signal: i32 },
    TimedOut,
}

pub struct Finished {
    pub ending: Ending,
    pub stdout: String,
    pub stderr: String,
}

/// A process group, led by a shell that kills the whole group when its input closes.
/// That happens on a drop, and also if this process is itself killed outright.
pub(super) struct Group(Child);

impl Group {
    fn new() -> io::Result<Self> {
        let mut leader = Command::new("/bin/sh");
        leader.args(["-c", "read -r line; kill -s KILL 0"]).process_group(0);
        leader.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn().map(Self)
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        // Waiting closes the input first.
        let _ = self.0.wait();
    }
}

pub fn run(command: &mut Command, limit: Duration) -> io::Result<Finished> {
    // Files, unlike pipes, need no reader while the command runs.
    let (stdout, stderr) = (tempfile::tempfile()?, tempfile::tempfile()?);
    command.stdin(Stdio::null()).stdout(stdout.try_clone()?).stderr(stderr.try_clone()?);
    let (mut child, leader) = {
        let mut leftovers = leftovers();
        let group = Group::new()?;
        let leader = group.0.id();
        let child = command.process_group(leader.cast_signed()).spawn()?;
        leftovers.groups.push(group);
        (child, leader)
    };
    let ending = wait(&mut child, limit);
    leftovers().groups.retain(|group| group.0.id() != leader);
    // The command may have left the group.
    child.kill()?;
    child.wait()?;
    Ok(Finished { ending: ending?, stdout: text(stdout)?, stderr: text(stderr)? })
}

fn wait(child: &mut Child, limit: Duration) -> io::Result<Ending> {
    let start = Instant::now();
    loop {
        match child.try_wait()? {
            Some(status) => {
                let killed = || Ending::Killed { signal: status.signal().unwrap_or_default() };
                return Ok(status.code().map_or_else(killed, Ending::Exited));
            }
            None if start.elapsed() >= limit => return Ok(Ending::TimedOut),
            None => thread::sleep((start.elapsed() / 8).clamp(Duration::from_millis(1), Duration::from_millis(50))),
        }
    }
}

fn text(mut file: File) -> io::Result<String> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.take(OUTPUT_LIMIT).read_to_end(&mut bytes)?;
    Ok(String::from_utf8_lossy(&bytes).into_owned())
}
