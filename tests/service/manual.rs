//! The README and the guides, followed word for word on an empty database.

use std::collections::HashSet;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag};

use crate::harness::{Service, program};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const FIRST_DAY: &str = "docs/guides/first-day.md";
/// The test's own server stands in for the blocks that build one or start one.
const NOT_RUN: [&str; 2] = ["cargo ", "platenest serve"];
const END_OF_STEP: &str = "-- end of step --";

/// A block of commands, and the block after it that shows what they print.
struct Step {
    commands: String,
    answer: Option<String>,
}

fn read(page: impl AsRef<Path>) -> String {
    std::fs::read_to_string(Path::new(ROOT).join(page)).unwrap()
}

/// The text of each element of `markdown` that `is_wanted`, with its tag.
fn elements<'a>(markdown: &'a str, is_wanted: impl Fn(&Tag) -> bool) -> Vec<(Tag<'a>, String)> {
    let mut events = Parser::new_ext(markdown, Options::ENABLE_TABLES);
    let mut found = Vec::new();
    while let Some(event) = events.next() {
        let Event::Start(tag) = event else { continue };
        if is_wanted(&tag) {
            let inside = events.by_ref().take_while(|event| *event != Event::End(tag.to_end()));
            let words = inside.filter_map(|event| match event {
                Event::Text(words) | Event::Code(words) => Some(words.into_string()),
                _ => None,
            });
            found.push((tag.clone(), words.collect()));
        }
    }
    found
}

fn steps_of(page: &str) -> Vec<Step> {
    let mut steps: Vec<Step> = Vec::new();
    for (tag, block) in elements(&read(page), |tag| matches!(tag, Tag::CodeBlock(_))) {
        match tag == Tag::CodeBlock(CodeBlockKind::Fenced("sh".into())) {
            true => steps.push(Step { commands: block, answer: None }),
            false => steps.last_mut().unwrap().answer = Some(block),
        }
    }
    steps.retain(|step| !step.commands.lines().any(|line| NOT_RUN.iter().any(|start| line.starts_with(start))));
    steps
}

/// One shell runs all the steps. A step that shows no answer must get no refusal.
fn script(steps: &[Step], server: &str) -> String {
    let mut script = String::from("set -euo pipefail\ncurl() { command curl $strictness \"$@\"; }\n");
    for Step { commands, answer } in steps {
        let strictness = if answer.is_some() { "" } else { "--fail-with-body" };
        let commands = commands.replace("http://127.0.0.1:8080", server);
        script += &format!("strictness={strictness}\n{commands}echo '{END_OF_STEP}'\n");
    }
    script
}

/// Says past the test runner's capture if this test is left out; or fails, where the tools are required.
fn has_tools() -> bool {
    let probes = [("curl", ["--json", "{}", "--version"].as_slice()), ("jq", &["--version"])];
    let works = |(tool, arguments)| Command::new(tool).args(arguments).output().is_ok_and(|it| it.status.success());
    if probes.into_iter().all(works) {
        return true;
    }
    assert!(std::env::var("PLATENEST_REQUIRE_CURL").as_deref() != Ok("1"), "curl 7.82 and jq are required");
    let line = format!("LEFT OUT (needs curl 7.82 and jq): {}\n", std::thread::current().name().unwrap());
    std::io::stderr().write_all(line.as_bytes()).unwrap();
    false
}

/// Follows the pages one after another, in a folder that has only the examples. Gives the names of the files that they leave.
async fn follow(pages: &[&str]) -> Option<Vec<String>> {
    has_tools().then_some(())?;
    let service = Service::start().await;
    let folder = tempfile::tempdir().unwrap();
    std::os::unix::fs::symlink(Path::new(ROOT).join("examples"), folder.path().join("examples")).unwrap();
    let steps: Vec<Step> = pages.iter().flat_map(|page| steps_of(page)).collect();

    let programs = Path::new(program().get_program()).parent().unwrap().display().to_string();
    let mut shell = tokio::process::Command::new("bash");
    shell.args(["-c", &script(&steps, &service.url)]).current_dir(folder.path()).env_clear();
    shell.env("PATH", format!("{programs}:{}", std::env::var("PATH").unwrap()));
    shell.envs(std::env::var("TZ").map(|zone| ("TZ", zone)));
    shell.env("DATABASE_URL", &service.database.url).env("PLATENEST_TIME_LIMIT", "2");
    let output = shell.output().await.unwrap();

    // jq prints 12.0 as 12 before its version 1.7, and as it came from then on.
    let printed = String::from_utf8_lossy(&output.stdout).replace(".0,", ",").replace(".0}", "}");
    for (step, printed) in steps.iter().zip(printed.split(END_OF_STEP)) {
        let Some(answer) = &step.answer else { continue };
        assert_eq!(printed.trim(), answer.trim(), "after\n{}", step.commands);
    }
    assert!(output.status.success(), "{printed}\n{}", String::from_utf8_lossy(&output.stderr));
    Some(folder.path().read_dir().unwrap().map(|file| file.unwrap().file_name().into_string().unwrap()).collect())
}

async fn assert_leaves(pages: &[&str], endings: &[&str]) {
    let Some(files) = follow(pages).await else { return };
    for ending in endings {
        assert!(files.iter().any(|name| name.ends_with(ending)), "no {ending} among {files:?}");
    }
}

#[tokio::test]
async fn the_readme_s_commands_give_a_program_drawings_and_a_paper() {
    assert_leaves(&["README.md"], &[".cnc", ".zip", ".pdf", "plan"]).await;
}

#[tokio::test]
async fn the_first_day_and_the_erp_s_guide_give_the_answers_that_they_show() {
    assert_leaves(&[FIRST_DAY, "docs/guides/erp.md"], &[".cnc", ".pdf"]).await;
}

#[tokio::test]
async fn the_month_s_guide_gives_the_answers_that_it_shows() {
    assert_leaves(&[FIRST_DAY, "docs/guides/month.md"], &[".csv"]).await;
}

#[tokio::test]
async fn the_machine_s_guide_gives_a_program_for_its_test_piece() {
    assert_leaves(&[FIRST_DAY, "docs/guides/machine.md"], &["test.ngc"]).await;
}

fn files_in(folder: &str) -> impl Iterator<Item = PathBuf> {
    let all = Path::new(ROOT).join(folder).read_dir().unwrap().map(|entry| entry.unwrap().path());
    all.filter(|path| path.is_file())
}

#[test]
fn the_guides_name_buttons_and_fields_as_the_pages_do() {
    let phrases: String = files_in("web/assets/phrases").map(read).collect();
    for guide in files_in("docs/guides") {
        for (_, name) in elements(&read(&guide), |tag| *tag == Tag::Strong) {
            let is_phrase = phrases.contains(&format!("\"{name}\"")) || phrases.contains(&format!("  {name}:"));
            assert!(is_phrase, "{}: no page says {name:?}", guide.display());
        }
    }
}

/// As GitHub makes them of the headings.
fn anchors_of(page: &Path) -> HashSet<String> {
    let anchor = |heading: String| {
        heading.to_lowercase().replace(' ', "-").replace(|it: char| !it.is_alphanumeric() && !"-_".contains(it), "")
    };
    elements(&read(page), |tag| matches!(tag, Tag::Heading { .. }))
        .into_iter()
        .map(|(_, words)| anchor(words))
        .collect()
}

#[test]
fn every_link_of_the_docs_leads_somewhere() {
    let mut broken = Vec::new();
    let pages = ["", "docs", "docs/guides"].into_iter().flat_map(files_in);
    for page in pages.filter(|path| path.extension().is_some_and(|ending| ending == "md")) {
        for (tag, _) in elements(&read(&page), |tag| matches!(tag, Tag::Link { .. } | Tag::Image { .. })) {
            let (Tag::Link { dest_url: link, .. } | Tag::Image { dest_url: link, .. }) = tag else { continue };
            let (file, anchor) = link.split_once('#').unwrap_or((&link, ""));
            let target = if file.is_empty() { page.clone() } else { page.with_file_name(file) };
            let is_found = target.exists() && (anchor.is_empty() || anchors_of(&target).contains(anchor));
            if !is_found && !link.starts_with("http") {
                broken.push(format!("{}: {link}", page.display()));
            }
        }
    }
    assert_eq!(broken, [""; 0]);
}
