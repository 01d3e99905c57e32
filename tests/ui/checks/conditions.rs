fn main() {
    let _ = istf::css! {
        @media scren { top: 0; }
        @supports display: grid { top: 0; }
        @media screen (hover) { top: 0; }
        @media screen and(hover) { top: 0; }
        @media screen and { top: 0; }
        @media screen and print { top: 0; }
        @media (hover) and (color) or (grid) { top: 0; }
        @media not (hover) and (color) { top: 0; }
        @media () { top: 0; }
        @media print, { top: 0; }
    };
}
