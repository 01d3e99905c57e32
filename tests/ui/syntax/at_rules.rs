fn main() {
    let _ = istf::css! {
        #![nam = "a"]
        @import "a.css";
        @media print;
        @keyframes none {}
        @keyframes fade { middle { top: 0 } }
        @scope .a { top: 0 }
    };
    let _ = istf::global_css! { a { top: 0 } @import "a.css"; };
}
