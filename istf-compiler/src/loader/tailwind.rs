//! `tailwind`: reads the file that it names, and those that this imports.

use super::entry::Entry;
use super::inputs::Inputs;
use super::tailwind_imports::resolve;
use crate::config::TailwindFile;
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::place::InFile;
use crate::text::source::preprocess;
use crate::text::spelling::closest_of;
use istf_tw::Project;
use istf_tw::tailwind::{Failure, File, Files, Tailwind};
use std::path::{Path, PathBuf};

/// The limit for all the files together. Each macro call compares them with what it last read.
const MOST_BYTES: usize = 8 << 20;

/// twind's keys, and where a Tailwind file says the same.
const REPLACED: [(&str, &str); 6] = [
    ("theme", "write the theme in the Tailwind file, under `@theme`"),
    ("variants", "define them in the Tailwind file, with `@custom-variant`"),
    ("plugins", "define them in the Tailwind file, with `@utility`"),
    ("dark-mode", "write `@custom-variant dark (&:where(.dark, .dark *));` in the Tailwind file"),
    (
        "preflight",
        "`@import \"tailwindcss\"` has the preflight; to go without, import only \
         `tailwindcss/theme` and `tailwindcss/utilities`",
    ),
    ("hash", "keep the names apart with `@import \"tailwindcss\" prefix(ui);`"),
];

/// Refuses the first of the `entries` that is a setting of twind.
pub(super) fn refuse_twind(entries: &[Entry<'_>]) -> Result<(), Diagnostic> {
    for entry in entries {
        if let Some((key, remedy)) = REPLACED.iter().find(|replaced| replaced.0 == entry.key) {
            let message =
                format!("`{key}` is a setting of twind, and can't stand beside `tailwind`");
            return Err(entry.key_error(message).help(*remedy));
        }
    }
    Ok(())
}

/// The file that `entry` names, from `folder`.
pub(super) fn read(
    entry: &Entry<'_>,
    folder: &Path,
    inputs: &mut Inputs,
) -> Result<TailwindFile, Diagnostic> {
    let name = entry.value.as_str().filter(|name| !name.is_empty());
    let name = name.ok_or_else(|| entry.must_be("the path of a CSS file"))?;
    let real_folder = real(if folder.as_os_str().is_empty() { Path::new(".") } else { folder });
    let mut reader = Reader { inputs, causes: Vec::new() };
    let file = reader.file(&folder.join(name)).map_err(|cause| entry.unreadable(name, cause))?;
    match Tailwind::load_advised(file, &mut reader, closest_of) {
        Ok(tailwind) => Ok(TailwindFile::new(Project::new(tailwind), real_folder)),
        Err(failure) => Err(entry.quoting(reader.placed(&failure, &real_folder))),
    }
}

struct Reader<'r> {
    inputs: &'r mut Inputs,
    /// Why each import failed. The engine keeps only the message.
    causes: Vec<Diagnostic<()>>,
}

impl Reader<'_> {
    fn file(&mut self, path: &Path) -> Result<File, Diagnostic<()>> {
        if self.inputs.size_with(path) > MOST_BYTES {
            let message = format!(
                "it is past the limit of {} MiB for all files of settings",
                MOST_BYTES >> 20
            );
            return Err(Diagnostic::error(Category::Limit, (), message));
        }
        let text = preprocess(&self.inputs.read_css(path)?);
        Ok(File { path: real(path).to_string_lossy().into(), text })
    }

    fn placed(&self, Failure { files, mistakes }: &Failure, folder: &Path) -> Diagnostic<InFile> {
        let mistake = &mistakes[0];
        let File { path, text } = &files[mistake.place.file];
        let place =
            InFile::range(&shown(Path::new(path), folder), text, mistake.place.range.clone());
        let message = mistake.message.replace(&format!("{}/", folder.display()), "");
        let error = Diagnostic::error(Category::Settings, place, message).help(&*mistake.remedy);
        match self.causes.iter().find(|cause| mistake.message.contains(&cause.message)) {
            Some(Diagnostic { remedy: Some(remedy), .. }) => error.help(remedy.clone()),
            _ => error,
        }
    }
}

impl Files for Reader<'_> {
    fn load(&mut self, request: &str, from: &str) -> Result<File, String> {
        let folder = Path::new(from).parent().unwrap_or(Path::new(""));
        let path = resolve(request, folder, self.inputs);
        path.and_then(|path| self.file(&path)).map_err(|cause| {
            let message = cause.message.clone();
            self.causes.push(cause);
            message
        })
    }
}

/// A package that is a link, as pnpm's are, finds its own imports from where it really is.
fn real(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.into())
}

/// `path` from `folder`, both of which are real.
pub(super) fn shown(path: &Path, folder: &Path) -> String {
    let mut up = PathBuf::new();
    for above in folder.ancestors() {
        if let Ok(inside) = path.strip_prefix(above) {
            return up.join(inside).display().to_string();
        }
        up.push("..");
    }
    path.display().to_string()
}
