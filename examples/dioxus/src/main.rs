//! Starts the app in the way that the features choose.

mod app;
#[cfg(feature = "server")]
mod server;

fn main() {
    look::install();
    #[cfg(feature = "server")]
    server::run();
    #[cfg(not(feature = "server"))]
    dioxus::launch(app::App);
}
