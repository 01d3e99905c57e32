//! An ISTF array in the form that a program holds it, which is about as long as its CSS.

use istf_runtime::__private::{pack, unpack};
use istf_runtime::Marker;
use std::fmt;

/// A list of markers.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Markers(String);

impl Markers {
    /// Adds `markers` at the end.
    pub fn extend<T: AsRef<str>>(&mut self, markers: &[Marker<T>]) {
        self.0.push_str(&pack(markers));
    }

    /// Takes the first `count` away.
    pub(crate) fn take(&mut self, count: usize) -> Vec<Marker<String>> {
        let owned = |marker: Marker<&str>| marker.map(|text| String::from(*text));
        let taken: Vec<_> = self.iter().take(count).map(owned).collect();
        self.0.drain(..pack(&taken).len());
        taken
    }

    /// The markers.
    pub fn iter(&self) -> impl Iterator<Item = Marker<&str>> {
        unpack(&self.0)
    }

    /// The text for the runtime's `Packed`. Such texts can be joined.
    pub fn packed(&self) -> &str {
        &self.0
    }
}

impl<T: AsRef<str>> From<&[Marker<T>]> for Markers {
    fn from(markers: &[Marker<T>]) -> Self {
        Self(pack(markers))
    }
}

impl fmt::Debug for Markers {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.iter()).finish()
    }
}
