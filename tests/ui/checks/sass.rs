fn main() {
    let _ = istf::css! {
        @include rounded(4px);
        @mixin rounded { top: 0; }
        @if dark { top: 0; }
        @each a in b { top: 0; }
        @use "theme";
        @function double(n) { top: 0; }
        @at-root a { top: 0; }
        font: { size: 1px; }
    };
}
