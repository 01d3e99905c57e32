fn main() {
    istf::tw!(, "flex");
    istf::tw!("-flex p-4) hover: w-[1px");
    istf::tw!(r#"w-[1px!important] [a]b]:flex"#);
    istf::tw!(r#"bg-[url("a")] w-[calc(1px + 1px)]"#);
    istf::css! { @apply; };
}
