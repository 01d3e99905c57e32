//! Loads a project whose files are in memory.

use istf_compiler::text::spelling::closest_of;
use istf_tw::tailwind::{Failure, File, Files, Tailwind};

pub const TAILWIND: &str = "@import \"tailwindcss\";\n";

struct Folder<'f>(&'f [(&'f str, &'f str)]);

impl Files for Folder<'_> {
    fn load(&mut self, request: &str, _: &str) -> Result<File, String> {
        let (path, text) =
            self.0.iter().find(|file| file.0 == request).ok_or("there is no such file")?;
        Ok(File { path: (*path).into(), text: (*text).into() })
    }
}

/// The first file is the entry.
pub fn load(files: &[(&str, &str)]) -> Result<Tailwind, Failure> {
    let entry = File { path: files[0].0.into(), text: files[0].1.into() };
    Tailwind::load_advised(entry, &mut Folder(files), closest_of)
}

/// Tailwind, and then `css`.
pub fn with(css: &str) -> Tailwind {
    load(&[("app.css", &format!("{TAILWIND}{css}"))]).unwrap()
}

/// Each mistake, as its file, the text at fault, the message and the remedy.
pub fn mistakes(files: &[(&str, &str)]) -> Vec<[String; 4]> {
    let Failure { files, mistakes } = load(files).err().expect("the project has a mistake");
    let described = mistakes.into_iter().map(|mistake| {
        let File { path, text } = &files[mistake.place.file];
        [path.clone(), text[mistake.place.range].into(), mistake.message, mistake.remedy]
    });
    described.collect()
}
