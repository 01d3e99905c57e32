//! The names that a package's utility engine knows.

use istf_compiler::config::Config;
use istf_tw::Twind;

pub struct Catalog {
    pub utilities: Vec<String>,
    /// Each with its colons.
    pub variants: Vec<String>,
}

impl Catalog {
    pub fn new(config: &Config) -> Self {
        let twind = Twind::new(&config.utilities);
        Self { utilities: twind.utilities(), variants: twind.variants() }
    }
}
