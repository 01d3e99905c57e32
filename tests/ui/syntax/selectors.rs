fn main() {
    let _ = istf::css! {
        &-suffix { top: 0 }
        &h1 { top: 0 }
        a > { top: 0 }
        a, { top: 0 }
        ::before & { top: 0 }
        [a=1] { top: 0 }
        #404 { top: 0 }
        :has(:not(:has(a))) { top: 0 }
        a >> b { top: 0 }
    };
}
