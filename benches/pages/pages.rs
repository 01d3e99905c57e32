//! The time that istf and stylist add to a Yew page on a server, with 1,000 elements and 100 styles,
//! and what a second thread gains.

use futures::executor::block_on;
use std::hint::black_box;
use std::time::Instant;
use stylist::manager::{StyleManager, render_static};
use yew::LocalServerRenderer;
use yew::prelude::*;

/// Ten times ten functions, each with a block of its own.
macro_rules! blocks {
    ($library:ident) => { blocks!($library [0 1 2 3 4 5 6 7 8 9] [0 1 2 3 4 5 6 7 8 9]) };
    ($library:ident [$($tens:tt)*] $units:tt) => { [$(blocks!($library $tens $units)),*] };
    ($library:ident $tens:tt [$($unit:tt)*]) => {
        [$(|| $library::css! {
            display: flex; padding: 8px 16px; border: none; color: teal; z-index: $tens; order: $unit;
            &:hover { opacity: 0.8; }
            @media (min-width: 600px) { padding: 12px 24px; }
        }),*]
    };
}

static ISTF: [[fn() -> istf::Style; 10]; 10] = blocks!(istf);
static STYLIST: [[fn() -> stylist::StyleSource; 10]; 10] = blocks!(stylist);

#[derive(PartialEq, Properties)]
struct Props {
    class: Callback<usize, Classes>,
}

#[component]
fn List(props: &Props) -> Html {
    (0..1000).map(|n| html! { <p class={props.class.emit(n % 100)}>{ "text" }</p> }).collect()
}

fn render(class: impl Fn(usize) -> Classes + 'static) -> String {
    block_on(LocalServerRenderer::<List>::with_props(Props { class: class.into() }).render())
}

fn plain() -> String {
    render(|_| "pages-000000000000".into())
}

fn istf() -> String {
    let page = istf::ssr::Page::new();
    let body = render(|n| ISTF[n / 10][n % 10]().into());
    page.style_tag(&body) + &body
}

fn stylist() -> String {
    let (writer, reader) = render_static();
    let manager = StyleManager::builder().writer(writer).build().expect("a manager");
    let body = render(move |n| {
        let style = stylist::Style::new_with_manager(STYLIST[n / 10][n % 10](), &manager);
        style.expect("the block is valid").into()
    });
    let mut head = String::new();
    reader.read_style_data().write_static_markup(&mut head).expect("room in a string");
    head + &body
}

/// The microseconds that each of `threads` takes for a page.
fn time(page: fn() -> String, threads: usize) -> f64 {
    const PAGES: u32 = 50;
    let start = Instant::now();
    std::thread::scope(|scope| {
        for _ in 0..threads {
            scope.spawn(|| (0..PAGES).for_each(|_| drop(black_box(page()))));
        }
    });
    start.elapsed().as_secs_f64() * 1e6 / f64::from(PAGES)
}

fn main() {
    for page in [istf(), stylist()] {
        assert_eq!(page.matches(":hover").count(), 100);
    }
    let pages = [plain, istf, stylist];
    // The cases take turns, so that a change in the machine's speed falls on all of them.
    let rounds: Vec<_> =
        (0..41).map(|_| [1, 2].map(|threads| pages.map(|page| time(page, threads)))).collect();
    let median = |figure: &dyn Fn(&[[f64; 3]; 2]) -> f64| {
        let mut all: Vec<f64> = rounds.iter().map(figure).collect();
        all.sort_by(f64::total_cmp);
        all[all.len() / 2]
    };
    for (index, name) in ["plain", "istf", "stylist"].into_iter().enumerate() {
        println!(
            "{name:8} {:6.0} µs a page, {:6.0} µs added, {:.2} times the pages on two threads",
            median(&|[one, _]| one[index]),
            median(&|[one, _]| one[index] - one[0]),
            median(&|[one, two]| 2.0 * one[index] / two[index]),
        );
    }
}
