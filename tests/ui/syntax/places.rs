fn main() {
    let _ = istf::css! {
        #![name = "1st"]
        @import "a.css" { }
        @supports { top: 0; }
        @font-face { a { top: 0; } }
        & > a { @layer b; }
        { top: 0; }
        10px;
    };
    let _ = istf::global_css! { @media print { @import "a.css"; } > a { top: 0; } main };
    let _ = istf::keyframes! { top: 0; @media print { } };
}
