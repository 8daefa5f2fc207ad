//! Turns the floor's and the yard's guides into pages for `src/web`.

use std::path::Path;
use std::{fs, io};

use pulldown_cmark::{Options, Parser, html};

const FOLDER: &str = "docs/guides";
/// Each with its language.
const SERVED: [(&str, &str); 4] = [("floor", "en"), ("floor.pt-BR", "pt-BR"), ("yard", "en"), ("yard.pt-BR", "pt-BR")];

/// Each file keeps its name, so the guides' links to each other hold on the server too.
pub fn list(out: &Path) -> io::Result<()> {
    let mut entries = String::new();
    for (name, language) in SERVED {
        let [text, picture] = [format!("{name}.md"), format!("images/{name}.png")];
        println!("cargo:rerun-if-changed={FOLDER}/{text}");
        let page = page(&fs::read_to_string(format!("{FOLDER}/{text}"))?, language);
        entries += &format!("({text:?}, {page:?}.as_bytes()),\n");
        entries += &format!(
            "({picture:?}, include_bytes!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/{FOLDER}/{picture}\"))),\n"
        );
    }
    fs::write(out.join("guides.rs"), format!("&[{entries}]"))
}

fn page(markdown: &str, language: &str) -> String {
    let title = markdown.lines().next().unwrap_or_default().trim_start_matches("# ");
    let mut body = String::new();
    html::push_html(&mut body, Parser::new_ext(markdown, Options::ENABLE_TABLES));
    format!(
        r#"<!doctype html>
<html lang="{language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title} · platenest</title>
<link rel="icon" href="/assets/icon.svg">
<link rel="stylesheet" href="/assets/styles/base.css">
<link rel="stylesheet" href="/assets/styles/guide.css">
<header><a class="brand" href="/work"><img src="/assets/icon.svg" alt="">platenest</a></header>
<main>{body}</main>
"#
    )
}
