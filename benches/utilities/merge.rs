//! `merge!` beside tailwind-merge under Node, on pairs of a real site's class strings.
//!
//! `ISTF_CORPORA=… cargo bench -p utilities --bench merge`, with `npm` on the path. Our arguments are
//! styles, as `tw!` gives them at compile time, and each call ends in the text of the classes.

use istf::__private::utilities::CallSite;
use istf::__private::{Block, Kind, Mode, tailwind_engine};
use istf::{Style, merge};
use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

const ROUNDS: usize = 11;
const NEW: usize = 5_000;
/// Few enough for the cache of tailwind-merge.
const REPEATED: usize = 100;

fn styles(texts: &[String]) -> Vec<Style> {
    let folder = env::temp_dir().join(format!("istf-merge-{}", std::process::id()));
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("istf.toml"), "tailwind = 'app.css'").unwrap();
    let colors =
        "background foreground primary secondary muted muted-foreground accent card border input";
    let theme: String = colors.split(' ').map(|name| format!("--color-{name}: red;")).collect();
    fs::write(folder.join("app.css"), format!("@import 'tailwindcss'; @theme {{ {theme} }}"))
        .unwrap();
    let file = istf_compiler::loader::load(&folder.join("istf.toml")).unwrap().tailwind.unwrap();
    fs::remove_dir_all(folder).unwrap();
    let engine = tailwind_engine(format!("\n{}", file.encoded()).leak());
    let site = &*Box::leak(Box::new(CallSite { block: Block::unwritten(Kind::Classes), engine }));
    texts.iter().map(|text| engine.unwrap().0(site, text)).collect()
}

/// The median nanoseconds of a call, where `pair` gives the indexes for a round and a step.
fn time(styles: &[Style], pair: impl Fn(usize, usize) -> (usize, usize)) -> f64 {
    let mut times: [f64; ROUNDS] = std::array::from_fn(|round| {
        let start = Instant::now();
        for (earlier, later) in (0..NEW).map(|step| pair(round, step)) {
            black_box(merge!(styles[earlier], styles[later]).class().len());
        }
        start.elapsed().as_secs_f64() * 1e9 / NEW as f64
    });
    *times.select_nth_unstable_by(ROUNDS / 2, f64::total_cmp).1
}

fn output(command: &mut Command) -> String {
    let output = command.current_dir(Path::new(env!("CARGO_MANIFEST_DIR"))).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn main() {
    let corpora = PathBuf::from(env::var_os("ISTF_CORPORA").expect("set ISTF_CORPORA"));
    let path = corpora.join("tailwind/classes.json");
    let texts: Vec<String> = serde_json::from_slice(&fs::read(&path).unwrap()).unwrap();
    istf::setup(istf::Config::new().mode(Mode::Silent));
    let styles = styles(&texts);
    let count = styles.len();
    let new =
        time(&styles, |round, step| (step % count, (step + step / count + 10 * round) % count));
    let repeat = time(&styles, |_, step| (step % REPEATED * 13, step % REPEATED * 7));

    output(Command::new("npm").args(["ci", "--silent", "--no-audit", "--no-fund"]));
    let sizes = [ROUNDS, NEW, REPEATED].map(|size| size.to_string());
    let theirs = output(Command::new("node").arg("merge.mjs").arg(path).args(sizes));
    let rows = [("new pair", new), ("repeated pair", repeat)];
    for ((name, ours), theirs) in rows.into_iter().zip(theirs.split_whitespace()) {
        println!("{name:14} istf {ours:6.0} ns  tailwind-merge {theirs:>6} ns");
    }
}
