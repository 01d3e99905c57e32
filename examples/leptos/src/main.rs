//! Starts the server, or the app that renders on the client alone.

#[cfg(feature = "ssr")]
mod server;

fn main() {
    #[cfg(feature = "ssr")]
    server::run();
    #[cfg(all(feature = "csr", not(feature = "ssr")))]
    leptos::mount::mount_to_body(example_leptos::App);
}
