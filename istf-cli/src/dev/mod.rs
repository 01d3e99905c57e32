//! `istf dev`: watches the sources, and has open pages show each style as it is saved.

mod ambient;
mod answers;
mod child;
#[cfg(unix)]
mod processes;
mod project;
mod renew;
mod report;
mod server;
mod session;
#[cfg(unix)]
mod signals;
mod territory;
mod tool;

use crate::console::{self, Reported};
use crate::watch::{Ready, Saves, cant_watch};
use istf_runtime::__private::lock;
use project::Project;
use session::Session;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::sync::{Arc, Mutex};
use std::thread;
use std::time::SystemTime;
use territory::ToolFiles;
use tool::Tool;

enum Input {
    Files(notify::Result<notify::Event>),
    /// The command has ended with this code.
    End(i32),
}

/// Watches the package in `root` until `command` ends, and returns its exit code.
pub fn run(root: PathBuf, port: u16, command: Vec<OsString>) -> Result<i32, Reported> {
    let builder = thread::Builder::new().stack_size(server::STACK);
    let running = builder.spawn(move || start(&root, port, command));
    running.map_err(|cause| console::error(&cause))?.join().unwrap_or(Err(Reported))
}

fn start(root: &Path, port: u16, mut command: Vec<OsString>) -> Result<i32, Reported> {
    let listener = server::bind(port).map_err(|error| console::error(&error))?;
    let address = listener.local_addr().map_err(|cause| console::error(&cause))?.to_string();
    let tool = Tool::of(&mut command, root).map_err(|error| console::error(&error))?;
    let (sender, inputs) = mpsc::channel();
    let files = sender.clone();
    let others = ToolFiles::new(tool.territory(root));
    let mut saves =
        Saves::new(move |event| _ = files.send(Input::Files(event)), others).map_err(cant_watch)?;
    let started = SystemTime::now();
    let (project, warnings) = Project::open(root);
    saves.follow(project.inputs(), started).map_err(cant_watch)?;
    for found in warnings.iter().chain(project.mistakes()) {
        report::say(&report::in_one_line(found));
    }
    report::say(&format!("watching {}", report::counted(project.style_count(), "style")));
    let session = Arc::new(Mutex::new(Session::new(project, tool)));
    server::serve(listener, Arc::clone(&session));
    if command.is_empty() {
        console::print(&format!("ISTF_LIVE={address}"))?;
    }
    let on_end = move |code| _ = sender.send(Input::End(code));
    let started = child::start(&command, &address, on_end).map_err(|error| console::error(&error));
    let outcome = started.map(|()| watch(&mut saves, &inputs, &session));
    // The server's threads still hold the session, and the tool has files to remove.
    lock(&session).tool = None;
    outcome
}

fn watch(saves: &mut Saves<ToolFiles>, inputs: &Receiver<Input>, session: &Mutex<Session>) -> i32 {
    loop {
        let outcome = match inputs.recv_timeout(saves.patience()) {
            Ok(Input::End(code)) => return code,
            Ok(Input::Files(event)) => event.map(|event| saves.take(&event)),
            Err(_) => deal_with_saves(saves, session),
        };
        // The command runs on, and so does whatever can still be watched.
        if let Err(cause) = outcome {
            cant_watch(cause);
        }
    }
}

fn deal_with_saves(saves: &mut Saves<ToolFiles>, session: &Mutex<Session>) -> notify::Result<()> {
    let started = SystemTime::now();
    match saves.ready()? {
        Some(Ready::Inputs(saved)) => lock(session).on_save(&saved),
        Some(Ready::Other) => lock(session).on_other_save(),
        None => return Ok(()),
    }
    let inputs = lock(session).project.inputs();
    saves.follow(inputs, started)
}
