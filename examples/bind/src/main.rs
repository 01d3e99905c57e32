//! `bind MODULE FOLDER NAME` does what `wasm-bindgen --target web` does, for `../build`. The lock
//! file keeps it at the apps' version of wasm-bindgen, and it compiles far sooner than that tool.

use std::error::Error;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let [_, module, folder, name] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: bind MODULE FOLDER NAME".into());
    };
    let mut bindgen = Bindgen::new();
    bindgen.input_path(module).out_name(name).web(true)?;
    Ok(bindgen.omit_default_module_path(false).demangle(false).generate(folder)?)
}
