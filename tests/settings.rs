//! `setup`, sheets, `.inject()` and the registry's bound. Each test has a process of its own.

mod alone;

use alone::alone;
use istf::ssr::Page;
use istf::{Config, MemorySheet, Mode, Rank, Sheet, Style, css, global_css, keyframes, setup};
use std::sync::{Arc, Mutex};
use std::thread;

fn memory_sheet(config: Config) -> MemorySheet {
    let sheet = MemorySheet::new();
    setup(config.sheet(sheet.clone()));
    sheet
}

fn width(pixels: usize) -> Style {
    css! { width: ${pixels}px; }
}

fn element(style: &Style) -> String {
    format!("<p class={}>", style.class())
}

#[derive(Clone, Default)]
struct Calls(Arc<Mutex<Vec<String>>>);

impl Sheet for Calls {
    fn insert(&self, _: &Rank, css: &str) {
        self.0.lock().unwrap().push(css.into());
    }

    fn remove(&self, _: &Rank) {
        panic!("nothing was unmounted");
    }
}

#[test]
fn a_sheet_has_one_order_whatever_was_used_first() {
    alone(&[], || {
        let sheet = memory_sheet(Config::new());
        let dynamic = width(1);
        let first = css! { top: 1px; };
        let second = css! { top: 2px; };
        let global = global_css! { p { top: 3px; } };
        let classes = [&dynamic, &second, &first].map(Style::class);
        global.inject();
        let [dynamic, second, first] = classes;
        assert_eq!(
            sheet.to_css(),
            format!("p{{top:3px}}.{first}{{top:1px}}.{second}{{top:2px}}.{dynamic}{{width:1px}}"),
        );
    });
}

#[test]
fn a_sheet_gets_each_style_once_and_after_its_keyframes() {
    alone(&[], || {
        let calls = Calls::default();
        setup(Config::new().sheet(calls.clone()));
        let fade = keyframes! { to { opacity: 0; } };
        let render = || {
            css! { animation: $fade 1s; }.class();
            css! { top: 0; }.class();
            css! { top: 0; }.class();
            assert_eq!(calls.0.lock().unwrap().len(), 3);
        };
        thread::scope(|scope| (0..8).for_each(|_| _ = scope.spawn(render)));
        assert_eq!(calls.0.lock().unwrap()[0], fade.to_css());
    });
}

#[test]
fn a_style_that_is_only_made_is_not_in_the_sheet() {
    alone(&[], || {
        let sheet = memory_sheet(Config::new());
        assert!(width(1).to_css().contains("width:1px"));
        assert_eq!(sheet.to_css(), "");
    });
}

#[test]
fn a_sheet_may_use_styles_itself() {
    struct Nosy(MemorySheet);
    impl Sheet for Nosy {
        fn insert(&self, rank: &Rank, css: &str) {
            css! { top: 0; }.class();
            self.0.insert(rank, css);
        }
        fn remove(&self, _: &Rank) {}
    }
    alone(&[], || {
        let sheet = MemorySheet::new();
        setup(Config::new().sheet(Nosy(sheet.clone())));
        width(1).class();
        assert_eq!(sheet.to_css().matches('{').count(), 2);
    });
}

#[test]
fn a_sheet_warns_once_at_200_variants_and_keeps_them_all() {
    alone(&["`css_vars!`"], || {
        let calls = Calls::default();
        setup(Config::new().sheet(calls.clone()).registry_limit(1000));
        (0..600).chain(0..600).for_each(|pixels| _ = width(pixels).class());
        assert_eq!(calls.0.lock().unwrap().len(), 600);
    });
}

#[test]
fn a_sheet_is_quiet_at_199_variants() {
    alone(&[], || {
        let sheet = memory_sheet(Config::new());
        (0..199).for_each(|pixels| _ = width(pixels).class());
        assert_eq!(sheet.to_css().matches('{').count(), 199);
    });
}

#[test]
fn the_prefixer_sees_declarations_and_nothing_else() {
    alone(&[], || {
        let prefixer = |property: &str, value: &str| {
            (property == "top").then(|| format!("-x-top:{value};top:{value}"))
        };
        let sheet = memory_sheet(Config::new().prefixer(prefixer));
        let style = global_css!(
            r#"top:hover { --a:{top:0;top:0}; top: 1px; content: ";top:0" }
               @supports (top: 0) { a { top: 2px } }"#
        );
        style.inject();
        let expected = style
            .to_css()
            .replace("top:1px", "-x-top:1px;top:1px")
            .replace("top:2px", "-x-top:2px;top:2px");
        assert_eq!(sheet.to_css(), expected);
        let head = Page::new().style_tag(&element(&css! { top: 3px; }));
        assert!(head.contains("{-x-top:3px;top:3px}"), "{head}");
    });
}

#[test]
fn setup_works_from_another_thread_and_only_once() {
    alone(&["`setup` was called again"], || {
        thread::spawn(|| setup(Config::new().nonce("first"))).join().unwrap();
        setup(Config::new().nonce("second"));
        assert!(Page::new().style_tag(&element(&width(1))).contains("nonce=\"first\""));
    });
}

#[test]
fn a_late_setup_is_reported_and_changes_nothing() {
    alone(&["after a style was used"], || {
        width(1).class();
        let sheet = memory_sheet(Config::new());
        width(2).class();
        assert_eq!(sheet.to_css(), "");
    });
}

#[test]
fn every_page_has_an_injected_style_once_and_first() {
    alone(&[], || {
        let html = element(&css! { top: 0; });
        (0..2).for_each(|_| global_css! { body { margin: 0; } }.inject());
        for page in [Page::new().style_tag(&html), Page::new().chunk(&html)] {
            assert_eq!(page.matches("body{margin:0}").count(), 1);
            assert!(page.find("body{margin:0}") < page.find("{top:0}"));
        }
    });
}

#[test]
fn a_server_does_not_inject_a_visitors_values() {
    alone(&["`Global`"], || {
        for color in ["red", "blue"] {
            global_css! { body { color: $color; } }.inject();
        }
        assert_eq!(Page::new().style_tag("<body>"), "");
    });
}

#[test]
fn in_strict_mode_that_panics() {
    alone(&[], || {
        setup(Config::new().mode(Mode::Strict));
        let color = "red";
        let result = thread::spawn(move || global_css! { a { color: $color; } }.inject()).join();
        assert!(result.unwrap_err().downcast_ref::<String>().unwrap().contains("`Global`"));
    });
}

const LIMIT: usize = 1 << 20;

/// Uses new styles whose CSS alone takes about `bytes`.
fn churn(bytes: usize, seed: usize) {
    let padding = format!("{seed:x<10000}");
    for number in 0..bytes / 10_000 {
        css! { content: "${padding}${number}"; }.class();
    }
}

#[test]
fn the_registry_keeps_a_live_class_and_lets_go_of_the_rest() {
    alone(&[], || {
        setup(Config::new().registry_limit(LIMIT));
        let (live, dropped) = (width(1).class(), element(&width(2)));
        churn(4 * LIMIT, 0);
        let head = Page::new().style_tag(&format!("<p class={live}>{dropped}"));
        assert!(head.contains("width:1px") && !head.contains("width:2px"), "{head}");
    });
}

#[test]
fn an_open_page_keeps_its_styles_while_the_registry_is_trimmed() {
    alone(&[], || {
        setup(Config::new().registry_limit(LIMIT));
        let before = element(&width(1));
        churn(LIMIT / 3, 0);
        let page = Page::new();
        let during = element(&width(2));
        churn(LIMIT * 6 / 10, 1);
        let head = page.style_tag(&(before + &during));
        assert!(!head.contains("width:1px") && head.contains("width:2px"), "{head}");
    });
}

#[test]
fn a_stalled_page_loses_its_hold_and_newer_pages_keep_theirs() {
    alone(&["lost its hold"], || {
        setup(Config::new().registry_limit(LIMIT));
        let stalled = Page::new();
        let html = element(&width(0));
        for request in 1..40 {
            let page = Page::new();
            let html = element(&width(request));
            churn(LIMIT / 10, request);
            assert!(page.style_tag(&html).contains(&format!("width:{request}px")));
        }
        assert_eq!(stalled.style_tag(&html), "");
    });
}

#[test]
fn a_slow_page_keeps_its_own_styles_while_other_pages_fill_the_registry() {
    alone(&["lost its hold"], || {
        setup(Config::new().registry_limit(LIMIT));
        let slow = Page::new();
        let html = element(&width(0));
        let first = element(&width(1));
        // An entry takes more than 50 bytes, so these fill the registry several times.
        for request in 1..LIMIT / 10 {
            assert_ne!(Page::new().style_tag(&element(&width(request))), "");
        }
        let head = slow.style_tag(&(html + &first));
        assert!(head.contains("width:0px") && !head.contains("width:1px"), "{head}");
    });
}
