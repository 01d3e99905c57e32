fn main() {
    let _ = istf::css!(r"top: 0\9; filter: progid:Microsoft.gradient(enabled=false);");
}
