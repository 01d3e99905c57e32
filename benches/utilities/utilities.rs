//! The run-time compiler beside twind under Node, on the inputs of twind's own test cases.
//!
//! `ISTF_CORPORA=… cargo bench -p utilities`, with `npm` on the path. Both compile every input once
//! and put its rules in order in a sheet in memory. Each of our passes is the first in a new process.
//! twind is timed both so, and with a new instance in a process whose JIT compiler is warm.

use istf::__private::utilities::{CallSite, Joiner, class_list};
use istf::__private::{Block, Kind, Plan, tw_engine};
use istf::{Config, MemorySheet};
use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

const ROUNDS: usize = 21;

/// Prints the milliseconds of one pass, and the length of its CSS.
fn pass(corpus: &Path) {
    let cases: Vec<serde_json::Value> =
        serde_json::from_slice(&fs::read(corpus.join("cases.json")).unwrap()).unwrap();
    let inputs: Vec<&str> = cases.iter().map(|case| case["input"].as_str().unwrap()).collect();
    // This is what `tw!(input)` expands to, under an `istf.toml` that is not this package's.
    let settings =
        istf_compiler::config::Config::load(&corpus.join("istf.toml")).unwrap().utilities.encode();
    let block = Block { plan: Plan::General(&[], class_list), ..Block::unwritten(Kind::Classes) };
    let site = &*Box::leak(Box::new(CallSite { block, engine: tw_engine(settings.leak()) }));
    let sheet = MemorySheet::new();
    istf::setup(Config::new().mode(istf::Mode::Strict).sheet(sheet.clone()));

    let start = Instant::now();
    for input in inputs {
        black_box(Joiner::new(site).argument(&input).finish().class());
    }
    println!("{} {}", start.elapsed().as_secs_f64() * 1e3, sheet.to_css().len());
}

fn numbers(command: &mut Command) -> Vec<f64> {
    let output = command.output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout)
        .unwrap()
        .split_whitespace()
        .map(|word| word.parse().unwrap())
        .collect()
}

fn main() {
    let corpus =
        PathBuf::from(env::var_os("ISTF_CORPORA").expect("set ISTF_CORPORA")).join("twind");
    if env::args().any(|argument| argument == "--pass") {
        return pass(&corpus);
    }
    let folder = Path::new(env!("CARGO_MANIFEST_DIR"));
    numbers(
        Command::new("npm").args(["ci", "--silent", "--no-audit", "--no-fund"]).current_dir(folder),
    );
    let settings: serde_json::Value =
        toml::from_str(&fs::read_to_string(corpus.join("istf.toml")).unwrap()).unwrap();
    let mut times = [const { Vec::new() }; 3];
    for _ in 0..ROUNDS {
        let ours = numbers(Command::new(env::current_exe().unwrap()).arg("--pass"));
        let mut node = Command::new("node");
        let theirs = numbers(
            node.arg(folder.join("twind.mjs"))
                .arg(corpus.join("cases.json"))
                .arg(settings.to_string()),
        );
        assert_eq!(ours[1], theirs[2], "the two sheets have the same length");
        times
            .iter_mut()
            .zip([ours[0], theirs[0], theirs[1]])
            .for_each(|(all, time)| all.push(time));
    }
    let medians = times.map(|mut all| *all.select_nth_unstable_by(ROUNDS / 2, f64::total_cmp).1);
    for (name, median) in
        ["istf, new process", "twind, new process", "twind, warm JIT"].iter().zip(medians)
    {
        println!("{name:20} {median:7.2} ms  {:5.1}x", median / medians[0]);
    }
}
