//! A folder of packages to run Cargo in.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output};
use std::sync::LazyLock;

pub const BUILD_SCRIPT: &str = crate::BUILD_SCRIPT;

/// Macros that do nothing, for tests of the extractor alone.
pub const STAND_IN: &str = "#[macro_export] macro_rules! global_css { ($($t:tt)*) => {} }";

/// [`BUILD_SCRIPT`] as a program. A project that runs it needs nothing from crates.io.
static SCRIPT: LazyLock<PathBuf> = LazyLock::new(|| {
    let project = Project::with_istf("script");
    project.write("Cargo.toml", &manifest("script", "istf-build = '0.1'\n[workspace]"));
    project.write("src/main.rs", BUILD_SCRIPT);
    project.succeed("build");
    project.root.join("target/debug/script")
});

pub struct Project {
    pub root: PathBuf,
    /// Its own `CARGO_HOME`, if it has one.
    pub home: Option<PathBuf>,
}

/// A manifest that ends in its `[dependencies]`, which `rest` continues.
pub fn manifest(name: &str, rest: &str) -> String {
    format!(
        "[package]\nname = '{name}'\nversion = '0.1.0'\nedition = '2024'\n[dependencies]\n{rest}\n"
    )
}

/// A build script that hands over to [`SCRIPT`].
pub fn relay() -> String {
    format!(
        "fn main() {{ assert!(std::process::Command::new({:?}).status().unwrap().success()) }}",
        *SCRIPT
    )
}

/// The source of a library with one global style, which is known by its `name`.
pub fn styled(name: &str) -> String {
    format!("istf::global_css! {{ #![extract] .from-{name} {{ top: 0 }} }}")
}

/// The names in a sheet of those styles, sorted.
pub fn names(sheet: &str) -> Vec<String> {
    let rules = sheet.split(".from-").skip(1);
    let mut names: Vec<String> = rules.map(|rule| rule.split('{').next().unwrap().into()).collect();
    names.sort();
    names
}

pub fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join("cargo").join(name)
}

impl Project {
    pub fn new(name: &str) -> Self {
        let root = scratch(name);
        let _ = fs::remove_dir_all(&root);
        fs::create_dir_all(&root).unwrap();
        Self { root, home: None }
    }

    /// A project whose `istf` and `istf-build` from crates.io are this checkout's.
    pub fn with_istf(name: &str) -> Self {
        let project = Self::new(name);
        let checkout = Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap();
        let config = format!(
            "net.offline = true\nprofile.dev = {{ debug = false, incremental = false }}\n\
             [patch.crates-io]\nistf.path = {checkout:?}\nistf-build.path = {:?}\n",
            env!("CARGO_MANIFEST_DIR")
        );
        project.write(".cargo/config.toml", &config);
        fs::copy(checkout.join("Cargo.lock"), project.root.join("Cargo.lock")).unwrap();
        // All of them share what is compiled.
        fs::create_dir_all(scratch("target")).unwrap();
        std::os::unix::fs::symlink(scratch("target"), project.root.join("target")).unwrap();
        project
    }

    pub fn write(&self, path: &str, text: &str) {
        let path = self.root.join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub fn library(&self, folder: &str, manifest: &str, source: &str) {
        self.write(&format!("{folder}/Cargo.toml"), manifest);
        self.write(&format!("{folder}/src/lib.rs"), source);
    }

    pub fn read(&self, path: &str) -> String {
        fs::read_to_string(self.root.join(path)).unwrap()
    }

    /// Cargo with the words of `arguments`, as a shell in the project's folder would start it.
    pub fn cargo(&self, arguments: &str) -> Command {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.current_dir(&self.root).env("PWD", &self.root).args(arguments.split(' '));
        cargo.env("CARGO_TARGET_DIR", self.root.join("target")).env("CARGO_TERM_COLOR", "never");
        cargo.envs(self.home.iter().map(|home| ("CARGO_HOME", home)));
        cargo
    }

    #[track_caller]
    pub fn succeed(&self, arguments: &str) -> Printed {
        succeed(&mut self.cargo(arguments))
    }
}

pub struct Printed {
    pub stdout: String,
    pub stderr: String,
}

#[track_caller]
pub fn succeed(command: &mut Command) -> Printed {
    let Output { status, stdout, stderr } = command.output().unwrap();
    let [stdout, stderr] = [stdout, stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(status.success(), "{command:?}\n{stderr}");
    Printed { stdout, stderr }
}

/// The paths of the files in `folder`, at any depth, sorted.
pub fn files_in(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<PathBuf> =
        entries.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect();
    files.sort();
    files
}
