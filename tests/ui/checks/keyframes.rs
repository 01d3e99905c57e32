fn main() {
    let _ = istf::css! {
        @keyframes a {
            110% { top: 0; }
            entri 0% { top: 0 !important; }
        }
    };
}
