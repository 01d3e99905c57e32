//! The peak memory of a server that styles its pages with ever new values, in istf and in stylist.
//! Each case runs in a process of its own, which reads its peak resident size from Linux's `/proc`.

use istf::ssr::Page;
use std::fmt::Write;
use std::ops::Range;
use std::process::Command;
use std::{env, fs, thread};
use stylist::manager::StyleManager;

const VALUES_PER_PAGE: u32 = 100;

struct Case {
    name: &'static str,
    values: u32,
    threads: u32,
    /// Whether one page is opened first and never finished, as for a client that has stalled.
    stalls: bool,
    render: fn(Range<u32>),
}

const ISTF: Case =
    Case { name: "istf", values: 1_000_000, threads: 1, stalls: false, render: istf_page };

const CASES: [Case; 8] = [
    Case { values: 100_000, ..ISTF },
    ISTF,
    Case { threads: 2, ..ISTF },
    Case { threads: 8, ..ISTF },
    Case { name: "istf, a stalled page", stalls: true, ..ISTF },
    Case { name: "istf, a stalled page", threads: 2, stalls: true, ..ISTF },
    Case { name: "stylist", values: 100_000, render: stylist_page, ..ISTF },
    Case { name: "stylist, a manager a page", render: stylist_page_with_manager, ..ISTF },
];

fn istf_page(widths: Range<u32>) {
    let page = Page::new();
    let mut html = String::new();
    for width in widths {
        let style = istf::css! {
            display: flex; padding: 8px 16px; border: none; border-radius: 4px;
            color: teal; width: ${width}px;
            &:hover { opacity: 0.8; }
            @media (min-width: 600px) { padding: 12px 24px; }
        };
        _ = write!(html, r#"<p class="{}"></p>"#, style.class());
    }
    assert_eq!(page.style_tag(&html).matches("<style").count(), VALUES_PER_PAGE as usize);
}

fn stylist_styles(widths: Range<u32>, manager: &StyleManager) {
    for width in widths {
        let source = stylist::css! {
            display: flex; padding: 8px 16px; border: none; border-radius: 4px;
            color: teal; width: ${width}px;
            &:hover { opacity: 0.8; }
            @media (min-width: 600px) { padding: 12px 24px; }
        };
        let style = stylist::Style::new_with_manager(source, manager).expect("the block is valid");
        assert!(style.get_style_str().contains("teal"));
    }
}

/// The manager that `Style::new` uses, which lives as long as its thread.
fn stylist_page(widths: Range<u32>) {
    stylist_styles(widths, &StyleManager::default());
}

/// As stylist's own server rendering does it.
fn stylist_page_with_manager(widths: Range<u32>) {
    stylist_styles(widths, &StyleManager::new().expect("a manager"));
}

fn peak_megabytes() -> f64 {
    let status = fs::read_to_string("/proc/self/status").expect("Linux's /proc");
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).expect("a peak size");
    let kibibytes: f64 = line.trim_end_matches("kB").trim().parse().expect("a number");
    kibibytes * 1024.0 / 1e6
}

fn run(&Case { name, values, threads, stalls, render }: &Case) {
    let _stalled = stalls.then(Page::new);
    thread::scope(|scope| {
        for thread in 0..threads {
            let pages = (thread..values / VALUES_PER_PAGE).step_by(threads as usize);
            let widths = pages.map(|page| page * VALUES_PER_PAGE..(page + 1) * VALUES_PER_PAGE);
            scope.spawn(move || widths.for_each(render));
        }
    });
    println!("{name:<26} {values:>9} {threads:>7} {:>7.1}", peak_megabytes());
}

fn main() {
    if let Ok(number) = env::var("CASE") {
        return run(&CASES[number.parse::<usize>().expect("the number of a case")]);
    }
    println!("{:<26} {:>9} {:>7} {:>7}", "", "values", "threads", "peak MB");
    let program = env::current_exe().expect("this program's path");
    for number in 0..CASES.len() {
        let status = Command::new(&program).env("CASE", number.to_string()).status();
        assert!(status.expect("a process").success());
    }
}
