//! Which program runs the macros.

use std::env;
use std::sync::LazyLock;

/// Whether it is rust-analyzer. To complete, that expands a call again with a mark at the cursor, and
/// takes the mark's offset for one in the earlier expansion. So no call may get more for being the first.
pub fn is_editor() -> bool {
    static IS_EDITOR: LazyLock<bool> = LazyLock::new(|| {
        let program = env::current_exe().unwrap_or_default();
        program.file_name().is_some_and(|name| name.to_string_lossy().starts_with("rust-analyzer"))
    });
    *IS_EDITOR
}
