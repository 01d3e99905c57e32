//! Assets in a real build: what an edit rebuilds, and what the layer serves.

use super::project::{BUILD_SCRIPT, Project, manifest};
use std::fs;

/// Prints a style that isn't extracted, and then the layer's answer for each URL of the sheet.
const MAIN: &str = r#"
#![deny(warnings)]
#![forbid(unsafe_code)]
use http_body::Body;
use std::{convert::Infallible, future::Ready, pin::pin, task::*};
use tower_service::Service;

const SHEET: &str = istf::extracted_css!();
const _: istf::Style = istf::css! { background: asset("own.png"); };

struct Nothing;

impl Service<http::Request<()>> for Nothing {
    type Response = http::Response<String>;
    type Error = Infallible;
    type Future = Ready<Result<Self::Response, Infallible>>;
    fn poll_ready(&mut self, _: &mut Context<'_>) -> Poll<Result<(), Infallible>> { Poll::Ready(Ok(())) }
    fn call(&mut self, _: http::Request<()>) -> Self::Future {
        std::future::ready(Ok(http::Response::builder().status(404).body(String::new()).unwrap()))
    }
}

fn get(css: &'static str, path: &str) -> String {
    let layer = istf::ssr::StyleLayer::new().with_extracted("/shop/app.css?v=a/b", css);
    let request = http::Request::get(path).body(()).unwrap();
    let context = &mut Context::from_waker(Waker::noop());
    let future = pin!(tower_layer::Layer::layer(&layer, Nothing).call(request));
    let Poll::Ready(Ok(response)) = future.poll(context) else { panic!() };
    let (head, body) = response.into_parts();
    let Poll::Ready(Some(Ok(frame))) = pin!(body).poll_frame(context) else { return head.status.to_string() };
    format!("{:?} {:?} {:?}", head.headers["content-type"], head.headers["cache-control"], frame.data_ref().unwrap())
}

fn main() {
    assert_eq!(SHEET, std::fs::read_to_string("dist/app.css").unwrap());
    let top = 0;
    println!("{}", istf::css! { top: $top; background: asset("left.png"); }.to_css());
    for name in SHEET.split("url(\"").skip(1).filter_map(|rest| rest.split('"').next()) {
        println!("{}", get(SHEET, &format!("/shop/{name}")));
        assert_eq!(get(SHEET, &format!("/{name}")), "404 Not Found");
        assert_eq!(get("a{top:0}", &format!("/shop/{name}")), "404 Not Found");
    }
}"#;

const KIT: &str = r#"pub const ICON: istf::Style = istf::css! { background: asset("a é.svg"); };"#;

#[track_caller]
fn assert_current(project: &Project, [own, kit, left]: [&str; 3]) {
    let printed = project.succeed("run").stdout;
    let caching = "\"public, max-age=31536000, immutable\"";
    assert!(printed.contains(&format!("\"image/png\" {caching} b\"{own}\"")), "{printed}");
    assert!(printed.contains(&format!("\"image/svg+xml\" {caching} b\"{kit}\"")), "{printed}");
    assert!(printed.contains(&format!("url(\"data:image/png;base64,{left}\")")), "{printed}");
    let printed = project.succeed("build -v").stderr;
    assert!(!printed.contains("Compiling"), "{printed}");
}

#[test]
fn the_layer_serves_the_files_and_only_an_edit_to_one_rebuilds() {
    let project = Project::with_istf("assets");
    let rest = "istf = { version = '0.1', features = ['tower'] }\nassets-kit.path = 'kit'\n\
                http = '1'\nhttp-body = '1'\ntower-layer = '0.3'\ntower-service = '0.3'\n\
                [build-dependencies]\nistf-build = '0.1'\n[workspace]";
    project.write("Cargo.toml", &manifest("assets", rest));
    let twice = "copy_to(\"dist/app.css\").copy_to(\"dist/[hash].css\")";
    project.write("build.rs", &BUILD_SCRIPT.replace("copy_to(\"dist/app.css\")", twice));
    project.write("src/main.rs", MAIN);
    project.library("kit", &manifest("assets-kit", "istf = '0.1'"), KIT);
    project.write("own.png", "own");
    project.write("kit/a é.svg", "kit");
    project.write("left.png", "foo");
    assert_current(&project, ["own", "kit", "Zm9v"]);

    project.write("own.png", "own 2");
    assert_current(&project, ["own 2", "kit", "Zm9v"]);
    project.write("kit/a é.svg", "kit 2");
    assert_current(&project, ["own 2", "kit 2", "Zm9v"]);
    project.write("left.png", "foobar");
    assert_current(&project, ["own 2", "kit 2", "Zm9vYmFy"]);

    let sheet = project.read("dist/app.css");
    let name = sheet.split('"').find(|word| word.starts_with("own-")).unwrap();
    fs::remove_file(project.root.join("dist").join(name)).unwrap();
    project.succeed("build");
    assert_eq!(project.read(&format!("dist/{name}")), "own 2");
}

#[test]
fn an_edit_rebuilds_a_package_that_has_no_build_script() {
    let project = Project::with_istf("assets-inserted");
    let rest = "istf = { version = '0.1', features = ['tower'] }\n[workspace]";
    project.write("Cargo.toml", &manifest("assets-inserted", rest));
    let main = r#"
        istf::css_module!(module { .a { background: asset("b.png"); } });
        fn main() {
            let plain = istf::css! { background: asset("a.png"); };
            print!("{}{}", plain.to_css(), module::stylesheet().to_css());
        }"#;
    project.write("src/main.rs", main);
    project.write("a.png", "");
    project.write("b.png", "");
    project.succeed("build");
    for (file, text, encoded) in [("a.png", "foo", ",Zm9v\""), ("b.png", "fo", ",Zm8=\"")] {
        project.write(file, text);
        assert!(project.succeed("run").stdout.contains(encoded));
    }
    assert!(!project.succeed("build -v").stderr.contains("Compiling"));
}
