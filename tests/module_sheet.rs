//! CSS Modules and ISTF JSON in a sheet, which is set up once for the whole process.

use istf::{Config, MemorySheet, Style, css_module};

css_module!(card, "tests/module_files/card.css");
css_module!(shared, "tests/module_files/shared.css");

#[test]
fn each_file_is_inserted_once_and_after_its_imports() {
    let sheet = MemorySheet::new();
    istf::setup(Config::new().sheet(sheet.clone()));
    for class in [card::NAV_ITEM, shared::BASE, card::CARD] {
        let _ = class.class();
    }
    assert_eq!(sheet.to_css(), card::stylesheet().to_css());

    let loaded = Style::from_json(r#"[[0,1],[2,"a"],[13,"top"],[14,"7px"],[1]]"#).unwrap();
    let rule = format!(".{}{{top:7px}}", loaded.class());
    assert_eq!(sheet.to_css().matches(&rule).count(), 1);
}
