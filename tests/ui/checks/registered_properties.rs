fn main() {
    let _ = istf::global_css! {
        @property --a { syntax: "<lenght>"; inherits: false; initial-value: 0px; }
        @property --b { syntax: "<length>"; initial-value: 0px; }
    };
}
