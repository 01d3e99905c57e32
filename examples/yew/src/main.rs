//! Starts the app in the way that the features choose.

mod app;
#[cfg(feature = "ssr")]
mod server;

fn main() {
    look::install();
    #[cfg(feature = "ssr")]
    server::run();
    #[cfg(all(feature = "hydrate", not(feature = "ssr")))]
    yew::Renderer::<app::App>::new().hydrate();
    #[cfg(all(feature = "csr", not(any(feature = "hydrate", feature = "ssr"))))]
    yew::Renderer::<app::App>::new().render();
}
