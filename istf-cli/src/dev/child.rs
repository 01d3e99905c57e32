//! Runs the user's command as if the shell had: with the terminal, the signals and the exit status.

use std::ffi::OsString;
use std::io;
use std::process::{Command, ExitStatus};
use std::thread;

/// Starts `command`, if there is one. `on_end` gets its exit code once nothing of it is left.
pub fn start(
    command: &[OsString],
    address: &str,
    on_end: impl FnOnce(i32) + Send + 'static,
) -> Result<(), String> {
    let [program, arguments @ ..] = command else { return Ok(()) };
    let failure = |cause: io::Error| format!("can't run `{}`: {cause}", program.display());
    #[cfg(unix)]
    let relay = super::signals::Relay::new().map_err(failure)?;
    let child = Command::new(program).args(arguments).env("ISTF_LIVE", address).spawn();
    let mut child = child.map_err(failure)?;
    #[cfg(unix)]
    let family = relay.start(&child);
    thread::spawn(move || {
        let status = child.wait();
        #[cfg(unix)]
        family.end();
        on_end(status.map_or(1, code));
    });
    Ok(())
}

/// A signal gives the code that a shell would.
fn code(status: ExitStatus) -> i32 {
    #[cfg(unix)]
    if let Some(signal) = std::os::unix::process::ExitStatusExt::signal(&status) {
        return 128 + signal;
    }
    status.code().unwrap_or(1)
}
