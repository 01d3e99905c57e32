//! `asset()` under `istf extract`, `istf check` and `istf module`.

mod run;

use run::{folder, istf_in};
use std::fs;
use std::path::{Path, PathBuf};

const MANIFEST: &str = "[package]\nname = \"app\"\nedition = \"2024\"\n[workspace]\n";
/// `foobar`, as `base64` encodes it.
const LOGO: &str = "data:image/png;base64,Zm9vYmFy";

/// A package with this `source`, and with an image.
fn package(name: &str, source: &str, more: &[(&str, &str)]) -> PathBuf {
    let files = [("Cargo.toml", MANIFEST), ("src/lib.rs", source), ("images/logo.png", "foobar")];
    folder(&format!("assets/{name}"), &[&files, more].concat())
}

fn extract(package: &Path) -> String {
    istf_in(package, &["extract", "-o", "dist/app.css"], "").result();
    fs::read_to_string(package.join("dist/app.css")).unwrap()
}

/// The name and the text of each file in `dist`, in order.
fn written(package: &Path) -> Vec<(String, String)> {
    let file = |entry: std::io::Result<fs::DirEntry>| {
        let entry = entry.unwrap();
        (entry.file_name().into_string().unwrap(), fs::read_to_string(entry.path()).unwrap())
    };
    let mut files: Vec<_> = package.join("dist").read_dir().unwrap().map(file).collect();
    files.sort();
    files
}

fn assets(package: &Path) -> Vec<(String, String)> {
    written(package).into_iter().filter(|(name, _)| !name.starts_with("app")).collect()
}

fn refusal(package: &Path) -> String {
    istf_in(package, &["check", "."], "").refusal().into()
}

const ONE_USE: &str = r#"css! { background: asset("images/logo.png") }"#;

#[test]
fn a_sheet_names_files_beside_it_and_gets_only_those_that_it_uses() {
    let source = r#"
        css! { background: asset("images/logo.png?v=1#a"); cursor: url("images/logo.png"), auto }
        css! { background: asset("same.png") }
        css! { background: asset("Mon Été (2).SVG") }
        css! { background: asset("left.png"); width: ${width}px }"#;
    let more = [("same.png", "foobar"), ("Mon Été (2).SVG", "<svg/>"), ("left.png", "left")];
    let package = package("beside", source, &more);
    let css = extract(&package);
    let [(logo, png), (summer, svg)] = &assets(&package)[..] else { panic!("{css}") };
    assert_eq!([png, svg], ["foobar", "<svg/>"]);
    assert!(logo.starts_with("logo-") && logo.ends_with(".png"), "{logo}");
    assert!(summer.starts_with("mon-t-2-") && summer.ends_with(".svg"), "{summer}");
    for url in [&format!("{logo}#a"), logo, summer, "images/logo.png"] {
        assert!(css.contains(&format!("url(\"{url}\")")), "{url} in {css}");
    }
    assert!(!css.contains("data:"), "{css}");
}

#[test]
fn the_output_follows_the_content_and_not_the_checkout() {
    let [one, other] = ["one", "an other"].map(|name| package(name, ONE_USE, &[]));
    let first = extract(&one);
    extract(&other);
    assert_eq!(written(&one), written(&other));

    let hashed = || istf_in(&one, &["extract", "-o", "hashed/[hash].css"], "").result().to_owned();
    let first_path = hashed();
    assert!(one.join("hashed").join(&assets(&one)[0].0).is_file());
    fs::write(one.join("images/logo.png"), "edited").unwrap();
    let class = |css: &str| css.split('{').next().unwrap().to_owned();
    assert_ne!(class(&extract(&one)), class(&first));
    assert_eq!(assets(&one).len(), 2);
    assert_ne!(hashed(), first_path);
}

#[test]
fn a_sheet_with_no_folder_and_a_module_keep_data_urls() {
    let module = ("styles/a.css", ".a { background: asset('../images/logo.png') }");
    let package = package("printed", ONE_USE, &[module]);
    for (arguments, input) in [
        (&["extract"][..], ""),
        (&["module", module.0], ""),
        (&["module", "-"], ".a { background: asset('images/logo.png') }"),
    ] {
        let outcome = istf_in(&package, arguments, input);
        assert!(outcome.result().contains(&format!("background:url(\"{LOGO}\")")), "{arguments:?}");
    }
    istf_in(&package, &["check", "."], "").result();
    istf_in(&package.join("styles"), &["check", "-"], module.1).result();
}

#[test]
fn a_failed_run_leaves_the_earlier_output_whole() {
    let package = package("failed", ONE_USE, &[]);
    extract(&package);
    let before = written(&package);
    fs::write(package.join("images/logo.png"), "edited").unwrap();
    fs::write(package.join("src/lib.rs"), ONE_USE.to_owned() + &ONE_USE.replace("logo", "gone"))
        .unwrap();
    let outcome = istf_in(&package, &["extract", "-o", "dist/app.css"], "");
    assert!(outcome.refusal().contains("there is no file `images/gone.png`"));
    assert_eq!(written(&package), before);
}

#[test]
fn a_missing_file_is_placed_and_a_near_one_suggested() {
    for (index, path) in ["images/lgo.png", "Images/LOGO.png", "image/logo.png", "images/logo.webp"]
        .iter()
        .enumerate()
    {
        let css = format!("a {{\n  background: asset(\"../{path}\");\n}}");
        let errors = refusal(&package(&format!("missing-{index}"), "", &[("styles/a.css", &css)]));
        assert!(errors.contains("styles/a.css:2:21"), "{errors}");
        assert!(errors.contains("did you mean `../images/logo.png`?"), "{errors}");
        assert_eq!(errors.matches("error:").count(), 1, "{errors}");
    }
}

#[cfg(unix)]
#[test]
fn no_path_leaves_the_package() {
    let parent = folder("assets/parent", &[("beside.png", "beside")]);
    let package = package("parent/app", "", &[]);
    let link =
        |target: &Path, name| std::os::unix::fs::symlink(target, package.join(name)).unwrap();
    link(&parent.join("beside.png"), "out.png");
    link(&parent, "up");
    link(Path::new("images"), "pictures");
    let name = |path: &str| {
        fs::write(package.join("src/lib.rs"), ONE_USE.replace("images/logo.png", path)).unwrap();
    };
    for (path, expected) in [
        ("../beside.png", "leaves the package"),
        ("images/../../app/images/logo.png", "leaves the package"),
        ("%2e%2e/beside.png", "leaves the package"),
        ("out.png", "leads out of the package"),
        ("up/beside.png", "leads out of the package"),
        (parent.join("beside.png").to_str().unwrap(), "is absolute"),
        ("C:/logo.png", "is absolute"),
    ] {
        name(path);
        assert!(refusal(&package).contains(expected), "{path}");
    }
    name("pictures/logo.png");
    assert!(istf_in(&package, &["extract"], "").result().contains(LOGO));
}

#[test]
fn a_large_file_and_many_uses_of_one_are_refused() {
    let package = package("large", ONE_USE, &[]);
    let resize = |size| {
        let file = fs::File::create(package.join("images/logo.png")).unwrap();
        file.set_len(size).unwrap();
    };
    resize((8 << 20) + 1);
    assert!(refusal(&package).contains("past the limit of 8 MiB for one asset"));

    resize(1 << 20);
    fs::write(package.join("a.css"), "a { mask: asset('images/logo.png') }\n".repeat(5000))
        .unwrap();
    let errors = refusal(&package);
    assert!(
        errors.contains("past the limit of 16 MiB") && errors.contains("a.css:17:"),
        "{errors}"
    );
    assert_eq!(errors.matches("error:").count(), 1, "{errors}");
}
