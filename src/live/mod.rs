//! The macros of a debug build, which are live if `ISTF_LIVE` is set, and the page's side of that.
//!
//! The choice is made here and not in the runtime, which macros and build scripts link too. So the
//! variable rebuilds only what depends on this crate, and a release never reads it.

istf_macros::if_live! {
    {
        pub use istf_macros::{
            live_css as css, live_css_module as css_module, live_css_vars as css_vars,
            live_global_css as global_css, live_include_css as include_css,
            live_include_istf as include_istf, live_keyframes as keyframes, live_merge as merge,
            live_tw as tw,
        };
        use istf_runtime::__private::{Live, live::live};

        /// What each block of the build points to.
        pub static LIVE: Live = live(&LIVE, env!("ISTF_LIVE"), include_str!("generated/script.js"), start);

        #[cfg(all(target_family = "wasm", target_os = "unknown"))]
        fn start(address: &str) {
            #[wasm_bindgen::prelude::wasm_bindgen(module = "/src/live/generated/module.js")]
            extern "C" {
                fn connect(address: &str);
            }
            connect(address);
        }

        #[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
        fn start(_: &str) {}
    }
    {
        pub use istf_macros::{css_module, global_css, include_css, include_istf, keyframes, merge, tw};

        istf_runtime::__private::by_profile! {
            pub use istf_macros::{debug_css as css, debug_css_vars as css_vars};
            pub use istf_macros::{css, css_vars};
        }
    }
}
