//! Generates a program whose references lead, and seem to lead, to many definitions. The seed is fixed.

use std::fmt::Write;

/// The sources of an app, of a dependency that it knows as `ui`, and of `palette`, which doesn't use istf.
#[derive(Default)]
pub struct Program {
    pub main: String,
    pub kit: String,
    pub palette: String,
    state: u64,
    values: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Integer,
    Float,
    Text,
    Style,
    Keyframes,
}

const START: &str = r#"
#![allow(unused, deprecated)]
macro_rules! define { ($name:ident, $sort:ty, $value:expr) => { static $name: $sort = $value; } }
macro_rules! rebind { ($name:ident, $value:expr) => { let $name = $value; } }
fn show(style: istf::Style) { println!("{} {}", style.class(), style.to_css()); }
"#;

impl Program {
    /// It prints the class and the CSS of two styles for each case, and then the rules that it inserted.
    pub fn new(cases: usize) -> Self {
        let mut program = Self { main: START.into(), state: 1, ..Self::default() };
        let mut calls = String::new();
        for case in 0..cases {
            program.case(case);
            write!(calls, "case_{case}::run(true); case_{case}::run(false);").unwrap();
        }
        let setup = "let sheet = istf::MemorySheet::new(); istf::setup(istf::Config::new().sheet(sheet.clone()));";
        writeln!(
            program.main,
            "fn main() {{ {setup} {calls} println!(\"{{}}\", sheet.to_css()); }}"
        )
        .unwrap();
        program
    }

    fn below(&mut self, count: usize) -> usize {
        self.state = self.state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.state >> 33) as usize % count
    }

    fn pick<T: Clone>(&mut self, all: &[T]) -> T {
        all[self.below(all.len())].clone()
    }

    /// A constant expression that no other equals.
    fn value(&mut self, sort: Sort) -> String {
        self.values += 1;
        let n = self.values;
        match sort {
            Sort::Integer => self.pick(&[
                format!("{n}"),
                format!("-{n}"),
                format!("({n} * 7 + 1) / 2"),
                format!("{n}.9 as i32"),
            ]),
            Sort::Float => self.pick(&[format!("{n}.1 + 0.2"), format!("{n} as f32 / 3.0")]),
            Sort::Text => self.pick(&[
                format!("\"a{n}\""),
                format!("concat!(\"b\", {n})"),
                format!("r#\"'c\\n{n}'\"#"),
            ]),
            Sort::Style => {
                let extra = self.pick(&[
                    "",
                    "&:hover { top: 0 }",
                    "animation: k 1s; @keyframes k { to { top: 0 } }",
                ]);
                let style = format!("istf::css! {{ order: {n}; {extra} }}");
                self.pick(&[style.clone(), style, format!("istf::tw!(\"hover:w-[{n}px] flex\")")])
            }
            Sort::Keyframes => format!("istf::keyframes! {{ to {{ order: {n} }} }}"),
        }
    }

    /// Items that give the name `V` a value of this sort.
    fn items(&mut self, case: usize, sort: Sort) -> String {
        let name = ["i32", "f32", "&str", "istf::Style", "istf::Keyframes"][sort as usize];
        let is_style = matches!(sort, Sort::Style | Sort::Keyframes);
        let keyword = if is_style { "static" } else { self.pick(&["const", "static"]) };
        let [real, decoy] = [(); 2].map(|()| self.value(sort));
        let item = |value: &str| format!("{keyword} V: {name} = {value};");
        let (item, decoy) = (item(&real), item(&decoy));
        match self.below(8) {
            0 => format!("#[cfg(any())] {decoy} #[cfg(all())] {item}"),
            1 => format!("mod a {{ {decoy} }} mod b {{ pub {item} }} use a::*; use b::*;"),
            2 => format!("mod a {{ pub {decoy} }} use a::*; {item}"),
            3 => format!("mod a {{ pub {decoy} }} use a::*; define!(V, {name}, {real});"),
            4 => format!(
                "mod a {{ pub mod b {{ pub {item} }} pub use self::b::V as W; }} use crate::case_{case}::a::{{W as V}};"
            ),
            5 | 6 if is_style || self.below(2) == 0 => {
                writeln!(self.kit, "mod inner_{case} {{ pub {item} }} pub mod case_{case} {{ pub use super::inner_{case}::*; }}").unwrap();
                format!("use ui::case_{case}::V;")
            }
            5 | 6 => {
                writeln!(self.palette, "pub mod case_{case} {{ pub {item} }}").unwrap();
                format!("use palette::case_{case}::*;")
            }
            _ => item,
        }
    }

    /// A call that has `r` as a reference. That is a place of this sort, or a borrow of one.
    fn call(&mut self, sort: Sort, r: &str) -> String {
        let other = self.value(sort);
        let borrow = if r == "V" { "&V" } else { r };
        let css = match sort {
            Sort::Integer | Sort::Float => self.pick(&[
                format!("top: -${{{r}}}px;"),
                format!("top: ${{{r} + {r} * {r}}}px;"),
                format!("top: ${{if flag {{ *{borrow} }} else {{ {other} }}}}px;"),
                format!("top: 0; left: ${{flag.then(|| {r})}}px; @media (width > ${{{r}}}px) {{ top: 1px }}"),
            ]),
            Sort::Text => self.pick(&[
                format!("font-family: ${r}; content: \"${{{r}}}\";"),
                format!("font-family: ${{match flag {{ true => *{borrow}, false => {other} }}}};"),
                format!("font-family: ${{flag.then_some({r})}}; user-select: ${{if !flag {{ \"none\" }} else {{ \"all\" }}}};"),
            ]),
            Sort::Style => self.pick(&[
                format!("${r}; top: 0;"),
                format!("top: 0; &:focus {{ ${{flag.then_some({borrow})}}; }}"),
                format!("${{istf::css! {{ ${r}; left: 0; }}}}; ${{match flag {{ true => None, _ => Some({other}) }}}};"),
                format!("${{istf::css! {{ left: 0; ${r}; }}}}:hover & {{ top: 0 }}"),
            ]),
            Sort::Keyframes => format!("animation: ${r} 1s;"),
        };
        format!("crate::show(istf::css! {{ {css} }})")
    }

    fn case(&mut self, case: usize) {
        let sort = self.pick(&[
            Sort::Integer,
            Sort::Float,
            Sort::Text,
            Sort::Style,
            Sort::Style,
            Sort::Keyframes,
        ]);
        let items = self.items(case, sort);
        let name = ["i32", "f32", "&str", "istf::Style", "istf::Keyframes"][sort as usize];
        let start = format!("let other: {name} = {}; let v = &V;", self.value(sort));
        let direct = self.call(sort, "V");
        let call = self.call(sort, "v");
        let body = self.pick(&[
            direct.clone(),
            direct,
            call.clone(),
            format!("let v = &other; {call}"),
            format!("{{ let v = &other; }} {call}"),
            format!("let mut v = v; if flag {{ v = &other; }} {call}"),
            format!("rebind!(v, &other); {call}"),
            format!("#[cfg(any())] let v = &other; {call}"),
            format!("for v in [&other] {{ {call} }}"),
            format!("[&other].map(|v| {call});"),
            format!("match Some(&other) {{ Some(v) if flag => {{ {call} }} _ => {call} }}"),
        ]);
        writeln!(
            self.main,
            "mod case_{case} {{ {items}\npub fn run(flag: bool) {{ {start}\n{body} }} }}"
        )
        .unwrap();
    }
}
