fn main() {
    let _ = istf::css! {
        width: 10;
        margin: 0 4pxx;
        transition: color 300;
        top: 10 px;
        rotate: 45degrees;
        left: ${1 + 1}pxx;
    };
}
