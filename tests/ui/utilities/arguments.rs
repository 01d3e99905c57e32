fn main() {
    let _ = istf::tw!("flex", 4.5, "p-4" => 1);
    let _ = istf::tw!(p-4 flex);
    let _ = istf::tw!("flex" "p-4", "italic" =>);
}
