fn main() {
    let _ = istf::css! {
        @meida print { colr: red; }
        @font-face { font-famly: a; font-display: swapp; }
        @property angle { inherits: false; }
        @layer a b { top: 0; }
        @layer a, b { top: 0; }
        @starting-style a { top: 0; }
    };
}
