//! What one save has done.

use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;

#[derive(Default)]
pub struct Change {
    /// How many calls now give another style.
    pub styles: usize,
    /// The keys of those calls.
    pub keys: Vec<u64>,
    /// Whether settings have changed, on which styles with no call depend too.
    pub has_new_settings: bool,
    /// Why the program must be built again, if it must.
    pub lack: Option<String>,
    /// The first warning about those calls.
    pub warning: Option<Diagnostic<InFile>>,
}

impl Change {
    /// Notes a reason to build again. The first is the one that is given.
    pub fn need_rustc(&mut self, reason: impl Into<String>) {
        self.lack.get_or_insert_with(|| reason.into());
    }

    pub fn merge(&mut self, other: Self) {
        self.styles += other.styles;
        self.keys.extend(other.keys);
        self.lack = self.lack.take().or(other.lack);
        self.warning = self.warning.take().or(other.warning);
    }
}
