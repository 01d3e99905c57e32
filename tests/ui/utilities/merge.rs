fn main() {
    let _ = istf::merge!(istf::tw!("p-2"), "p-4");
    let _ = istf::merge!(istf::tw!("p-2"), Some(4));
}
