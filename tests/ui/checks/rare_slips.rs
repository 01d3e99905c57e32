fn main() {
    istf::css! {
        @APPLY flex;
        @media () { top: 0; }
        @media (width: ) { top: 0; }
        &:not(::before) { top: 0; }
        width: calc();
    };
}
