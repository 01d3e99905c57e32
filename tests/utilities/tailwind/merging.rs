//! `merge!` of Tailwind's utilities. Where tailwind-merge answers otherwise, the case says so.

use istf::{css, merge, tw};
use tailwinded::compile;

/// Each case is the earlier utilities, the later ones, and what is left of the earlier.
#[track_caller]
fn assert_left(cases: &[[&str; 3]]) {
    for [earlier, later, left] in cases {
        let merged = merge!(compile(earlier), compile(later));
        merged.try_to_css().unwrap();
        assert_eq!(&*merged.class(), format!("{left} {later}").trim(), "{earlier} + {later}");
    }
}

#[test]
fn a_utility_goes_when_a_later_one_sets_all_that_it_sets() {
    assert_left(&[
        ["px-2 py-1 flex group/row", "p-4", "flex group/row"],
        ["pl-2 ps-1 pt-1", "px-4", "pt-1"],
        ["w-4 h-4 left-0 end-0", "size-8 inset-x-2", ""],
        ["bg-black/50 border-t-brand", "bg-brand border-red-500/20", ""],
        ["shadow-lg/20 ring-2 shadow-black", "shadow-none", "ring-2 shadow-black"],
        ["leading-4 text-sm", "text-lg/7", ""],
        ["via-black duration-300", "via-none duration-initial", ""],
        ["translate-x-2 tabular-nums", "translate-none normal-nums", ""],
        [
            "[mask-type:alpha] [--gap:1px] [--row:1px]",
            "[mask-type:luminance] [--gap:2px]",
            "[--row:1px]",
        ],
        ["p-2! m-2", "p-4! m-4!", "m-2"],
        [
            "space-x-reverse space-x-2 border-dashed",
            "space-x-4 border-2",
            "space-x-reverse border-dashed",
        ],
        [
            "transform-gpu duration-100 blur-sm",
            "rotate-x-3 transition grayscale",
            "transform-gpu duration-100 blur-sm",
        ],
        ["before:content-['a'] before:flex", "before:block", "before:content-['a']"],
        // tailwind-merge drops the first two.
        ["leading-4 bg-black text-xs", "text-sm bg-gradient-to-r", "leading-4 bg-black"],
    ]);
}

#[test]
fn variants_are_the_same_in_any_order_that_means_the_same() {
    assert_left(&[
        ["hover:focus:p-2 md:dark:flex", "focus:hover:p-4 dark:md:block", ""],
        ["group-hover:peer-checked:data-[a=b]:p-2", "data-[a=b]:peer-checked:group-hover:p-4", ""],
        ["md:*:hover:p-2 not-hover:bg-black/50", "*:hover:md:p-4 not-hover:bg-white", ""],
        ["hover:focus:space-x-2 rtl:in-focus:p-2", "focus:hover:space-x-4 in-focus:rtl:p-4", ""],
        [
            "*:hover:p-2 [&_a]:focus:p-2",
            "hover:*:p-4 focus:[&_a]:p-4",
            "*:hover:p-2 [&_a]:focus:p-2",
        ],
        ["md:p-2 supports-[top:0]:p-2 @sm:p-2", "p-4", "md:p-2 supports-[top:0]:p-2 @sm:p-2"],
    ]);
}

#[test]
fn compiled_utilities_merge_with_those_of_the_other_engine() {
    let style = merge!(tailwinded::CARD, tw!("p-1 animate-none"));
    assert_eq!(&*style.class(), "md:p-8 md:shadow-lg shadow-sm bg-brand p-1 animate-none");
    assert!(!style.to_css().contains("@keyframes"));
}

#[test]
fn a_later_utility_wins_in_its_layer_or_out_of_it() {
    let later = |style: istf::Style| {
        let classes = style.class();
        let class = classes.rsplit(' ').next().unwrap();
        style.to_css().replace(&format!(".{class}"), "&")
    };
    let css = later(merge!(compile("pl-[1px]"), compile("ps-[2px]")));
    assert!(
        css.ends_with("{&{padding-left:1px}}@layer utilities{&{padding-inline-start:2px}}"),
        "{css}"
    );
    let css = later(merge!(css! { top: 1px; }, compile("top-[2px]")));
    assert!(css.ends_with("}&{top:1px}&{top:2px}"), "{css}");
}

#[test]
fn the_line_of_a_list_is_no_part_of_the_class_that_has_it_as_a_partial() {
    let first = merge!(compile("px-2"), compile("p-4"));
    let second = merge!(compile("px-2"), compile("p-4"));
    for [first, second] in
        [[first, second].map(|list| css! { $list; top: 0; }), tailwinded::with_equal_lists(true)]
    {
        assert!(first.to_css().contains("padding:"));
        assert_eq!(first.class(), second.class());
    }
}
