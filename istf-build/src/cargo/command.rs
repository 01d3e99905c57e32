//! Runs Cargo's queries for a selection of features and platforms.

use std::env;
use std::path::Path;
use std::process::Command;

/// Which of a package's dependencies count.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// The features that are on, beside the default ones unless `target` is known.
    pub features: Vec<String>,
    /// The platform of the build that is under way. `None` stands for this one and the browser.
    pub target: Option<String>,
}

impl Selection {
    /// The output of Cargo in `root`, or its complaint. `platform_flag` is how the subcommand in
    /// `arguments` takes a platform.
    pub(super) fn ask(
        &self,
        root: &Path,
        arguments: &[&str],
        platform_flag: &str,
    ) -> Result<String, String> {
        let mut command = cargo();
        command.current_dir(root).args(arguments).args(["--color=never", "--quiet"]);
        command.args(self.features.iter().map(|feature| format!("--features={feature}")));
        let platforms = match &self.target {
            Some(target) => {
                // Cargo doesn't tell a build script of `--offline`, so that is always assumed.
                command.args(["--frozen", "--no-default-features"]);
                vec![target.clone()]
            }
            None => host().into_iter().chain(["wasm32-unknown-unknown".into()]).collect(),
        };
        command.args(platforms.iter().map(|platform| format!("{platform_flag}={platform}")));
        if self.target.is_some() {
            return output(&mut command);
        }
        let mut offline = cargo();
        offline.current_dir(root).args(command.get_args()).arg("--offline");
        output(&mut offline).or_else(|_| output(&mut command))
    }
}

fn cargo() -> Command {
    Command::new(env::var_os("CARGO").unwrap_or_else(|| "cargo".into()))
}

fn host() -> Option<String> {
    let version = output(cargo().arg("-vV")).ok()?;
    version.lines().find_map(|line| line.strip_prefix("host: ")).map(String::from)
}

fn output(command: &mut Command) -> Result<String, String> {
    let output = command.output().map_err(|cause| format!("can't run Cargo: {cause}"))?;
    if !output.status.success() {
        let complaint = String::from_utf8_lossy(&output.stderr);
        return Err(format!("Cargo says: {}", complaint.trim().trim_start_matches("error: ")));
    }
    Ok(String::from_utf8_lossy(&output.stdout).into())
}
