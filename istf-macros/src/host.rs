//! Which program runs the macros.

use std::env;
use std::sync::LazyLock;

static PROGRAM: LazyLock<String> = LazyLock::new(|| {
    let path = env::current_exe().unwrap_or_default();
    path.file_stem().unwrap_or_default().to_string_lossy().into()
});

/// Whether it is rust-analyzer. To complete, that expands a call again with a mark at the cursor, and
/// takes the mark's offset for one in the earlier expansion. So no call may get more for being the first.
pub fn is_editor() -> bool {
    PROGRAM.starts_with("rust-analyzer")
}

/// Whether it is known to compile one crate and end. Any other may outlive an edit to a file.
pub fn is_compiler() -> bool {
    matches!(PROGRAM.as_str(), "rustc" | "clippy-driver")
}
