fn main() {
    let _ = istf::css! {
        &:hovr { top: 0; }
        &::befor { top: 0; }
        &:placeholder { top: 0; }
        &::hover { top: 0; }
        &:hover() { top: 0; }
        &:nth-child { top: 0; }
        &:nth-child(evn) { top: 0; }
        &:lang() { top: 0; }
        & :global(.a) { top: 0; }
    };
}
