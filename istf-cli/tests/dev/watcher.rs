//! A running `istf dev`.

use crate::run::folder;
use std::io::{BufRead, BufReader, Read};
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;
use std::{fs, thread};

/// Only a test that fails waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

pub const MANIFEST: &str = "[package]\nname = 'shop'\nedition = '2024'\n[workspace]\n";

pub struct Watcher {
    pub folder: PathBuf,
    pub child: Child,
    output: Receiver<String>,
    messages: Receiver<String>,
}

fn lines(stream: impl Read + Send + 'static) -> Receiver<String> {
    let (sender, lines) = mpsc::channel();
    let mut read = BufReader::new(stream).lines().map_while(Result::ok);
    thread::spawn(move || read.try_for_each(|line| sender.send(line)));
    lines
}

impl Watcher {
    /// Watches a new package with these `files`, and runs `command`.
    pub fn start(name: &str, files: &[(&str, &str)], command: &[&str]) -> Self {
        Self::start_under(&[], name, files, command)
    }

    /// The same, where the `outer` command runs the watcher.
    pub fn start_under(
        outer: &[&str],
        name: &str,
        files: &[(&str, &str)],
        command: &[&str],
    ) -> Self {
        let folder = folder(&format!("dev/{name}"), &[&[("Cargo.toml", MANIFEST)], files].concat());
        let words =
            [outer, &[env!("CARGO_BIN_EXE_istf"), "dev", "--port", "0", "--"], command].concat();
        let mut istf = Command::new(words[0]);
        istf.current_dir(&folder).args(&words[1..]);
        let mut child = istf.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let output = lines(child.stdout.take().unwrap());
        let messages = lines(child.stderr.take().unwrap());
        let watcher = Self { folder, child, output, messages };
        while !watcher.message().starts_with("istf: watching") {}
        watcher
    }

    /// The next line of its standard output.
    #[track_caller]
    pub fn output(&self) -> String {
        self.output.recv_timeout(PATIENCE).unwrap()
    }

    /// The next line of its standard error.
    #[track_caller]
    pub fn message(&self) -> String {
        self.messages.recv_timeout(PATIENCE).unwrap()
    }

    /// Waits for it to end.
    #[track_caller]
    #[cfg(unix)]
    pub fn exit_code(&mut self) -> Option<i32> {
        let deadline = std::time::Instant::now() + PATIENCE;
        loop {
            if let Some(status) = self.child.try_wait().unwrap() {
                return status.code();
            }
            assert!(std::time::Instant::now() < deadline, "it hasn't ended");
            thread::sleep(Duration::from_millis(10));
        }
    }

    /// Writes a file, and returns what the watcher says of that.
    #[track_caller]
    pub fn save(&self, path: &str, bytes: impl AsRef<[u8]>) -> String {
        let file = self.folder.join(path);
        fs::create_dir_all(file.parent().unwrap()).unwrap();
        fs::write(file, bytes).unwrap();
        let line = self.message();
        line.strip_prefix(&format!("istf: {path}: ")).unwrap_or(&line).into()
    }
}

impl Drop for Watcher {
    fn drop(&mut self) {
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
