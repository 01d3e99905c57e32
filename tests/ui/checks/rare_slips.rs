fn main() {
    istf::css! {
        @apply flex { top: 0; }
        @media () { top: 0; }
        @media (width: ) { top: 0; }
        &:not(::before) { top: 0; }
        width: calc();
    };
}
