//! The run-time compiler beside twind under Node, on the inputs of twind's own test cases.
//!
//! `ISTF_CORPORA=… cargo bench -p utilities`, with `npm` on the path. Both compile every input once,
//! with empty caches, and put its rules in order in a sheet in memory. That is timed as the first pass
//! of a new process, and again once the process is warm. Our registry can't be emptied, so our warm
//! passes call the engine and leave the registry out.

use istf::__private::utilities::{CallSite, Joiner, class_list};
use istf::__private::{Block, Kind, Plan, tw_engine};
use istf::{Config, MemorySheet};
use istf_tw::{Engine, Twind};
use std::collections::BTreeSet;
use std::hint::black_box;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use std::{env, fs};

const ROUNDS: usize = 21;

/// Prints the milliseconds of a first pass and of a warm one, and the length of the CSS.
fn pass(corpus: &Path) {
    let cases: Vec<serde_json::Value> =
        serde_json::from_slice(&fs::read(corpus.join("cases.json")).unwrap()).unwrap();
    let inputs: Vec<&str> = cases.iter().map(|case| case["input"].as_str().unwrap()).collect();
    // This is what `tw!(input)` expands to, under an `istf.toml` that is not this package's.
    let settings = istf_compiler::loader::load(&corpus.join("istf.toml")).unwrap().utilities;
    let block = Block { plan: Plan::List(class_list), ..Block::unwritten(Kind::Classes) };
    let site =
        &*Box::leak(Box::new(CallSite { block, engine: tw_engine(settings.encode().leak()) }));
    let sheet = MemorySheet::new();
    istf::setup(Config::new().mode(istf::Mode::Strict).sheet(sheet.clone()));

    let start = Instant::now();
    for input in &inputs {
        black_box(Joiner::new(site).argument(input).finish().class());
    }
    let first = start.elapsed().as_secs_f64() * 1e3;

    let mut warm = [(); ROUNDS].map(|()| {
        let (start, engine, mut rules) = (Instant::now(), Twind::new(&settings), BTreeSet::new());
        for class in inputs.iter().flat_map(|input| engine.compile(input).classes) {
            rules.extend(class.rules.into_iter().map(|rule| (rule.order, rule.css)));
        }
        black_box(&rules);
        start.elapsed().as_secs_f64() * 1e3
    });
    println!("{first} {} {}", median(&mut warm), sheet.to_css().len());
}

fn median(times: &mut [f64]) -> f64 {
    *times.select_nth_unstable_by(times.len() / 2, f64::total_cmp).1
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
    let mut times = [const { Vec::new() }; 4];
    for _ in 0..ROUNDS {
        let ours = numbers(Command::new(env::current_exe().unwrap()).arg("--pass"));
        let mut node = Command::new("node");
        let theirs = numbers(
            node.arg(folder.join("twind.mjs"))
                .arg(corpus.join("cases.json"))
                .arg(settings.to_string()),
        );
        assert_eq!(ours[2], theirs[2], "the two sheets have the same length");
        let round = [ours[0], theirs[0], ours[1], theirs[1]];
        times.iter_mut().zip(round).for_each(|(all, time)| all.push(time));
    }
    let [ours, theirs, ours_warm, theirs_warm] = times.map(|mut all| median(&mut all));
    for (name, ours, theirs) in
        [("new process", ours, theirs), ("warm process", ours_warm, theirs_warm)]
    {
        println!("{name:13} istf {ours:5.2} ms  twind {theirs:6.2} ms  {:4.1}x", theirs / ours);
    }
}
