//! Gathers every file of the site.

use anyhow::{Context, Result, ensure};
use askama::Template;
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value, json};
use wren_conform::book::Verdicts;
use wren_spec::{Rule, spec};

use crate::contents::{Page, pages};
use crate::folder::Files;
use crate::links::{Links, address};
use crate::markdown::{Renderer, Section};
use crate::report::Report;
use crate::rule::{Citations, RuleView};
use crate::search;

/// The files, joined. The first list is of those that the report has too.
macro_rules! joined {
    ([$($shared:literal),*], [$($own:literal),*]) => {
        concat!(
            $(include_str!(concat!("../../../harness/templates/site/", $shared)),)*
            $(include_str!(concat!("../assets/", $own)),)*
        )
    };
}

const STYLE: &str = joined!(["site.css"], ["frame.css", "prose.css", "code.css"]);
// One classic script, since a browser loads no module into a page that was opened from the disk.
const SCRIPT: &str = joined!(
    ["whole.js", "theme.js", "elements.js", "highlight.js", "memory.js", "words.js", "common-names.js", "calls.js"],
    [
        "loading.js",
        "engine.js",
        "editor.js",
        "runner.js",
        "examples.js",
        "playground.js",
        "ranking.js",
        "search.js",
        "page.js"
    ]
);

/// What every page has around its content.
struct Frame<'a> {
    name: &'a str,
    title: &'a str,
    has_engine: bool,
    sections: &'a [Section],
}

#[derive(Template)]
#[template(path = "article.html")]
struct Article<'a> {
    frame: Frame<'a>,
    /// HTML.
    body: String,
    previous: Option<&'a Page>,
    next: Option<&'a Page>,
    test_count: usize,
    implementation_count: usize,
}

#[derive(Template)]
#[template(path = "rules.html")]
struct RuleIndex<'a> {
    frame: Frame<'a>,
}

#[derive(Template)]
#[template(path = "implementations.html")]
struct Implementations<'a> {
    frame: Frame<'a>,
    data: &'a Verdicts,
}

#[derive(Template)]
#[template(path = "playground.html")]
struct Playground<'a> {
    frame: Frame<'a>,
}

/// `engine` is the WebAssembly module, without which nothing runs.
pub(crate) fn files(citations: &Citations, report: &Report, engine: Option<&[u8]>) -> Result<Files> {
    let links = Links { has_engine: engine.is_some(), report };
    let frame = |name, title| Frame { name, title, has_engine: links.has_engine, sections: &[] };
    let mut files = Files::new();
    let mut add = |name: &str, content: String| {
        ensure!(files.insert(name.to_owned(), content.into_bytes()).is_none(), "two pages would be called {name}");
        Ok(())
    };

    let mut index = Vec::new();
    for (number, page) in pages().iter().enumerate() {
        let mut renderer = Renderer::new(links);
        let (body, prose) = render(page, citations, links, &mut renderer)?;
        index.extend(search::of_page(page, &renderer.sections, &prose));
        index.extend(search::of_productions(page, &renderer.productions));
        let article = Article {
            frame: Frame { sections: &renderer.sections, ..frame(page.name, page.title) },
            body,
            previous: pages()[..number].last(),
            next: pages().get(number + 1),
            test_count: citations.tests().count(),
            implementation_count: report.data.columns.len(),
        };
        add(&format!("{}.html", page.name), article.render()?)?;
    }
    index.extend(search::of_methods().into_iter().chain(search::of_rules()));

    add("rule.html", RuleIndex { frame: frame("rule", "Index of rules") }.render()?)?;
    let implementations = Implementations { frame: frame("implementations", "Implementations"), data: &report.data };
    add("implementations.html", implementations.render()?)?;
    add("playground.html", Playground { frame: frame("playground", "Playground") }.render()?)?;
    add("report/index.html", report.page.clone())?;
    add("assets/icon.svg", joined!(["icon.svg"], []).to_owned())?;
    add("assets/book.css", STYLE.to_owned())?;
    add("assets/book.js", format!("\"use strict\";\n{SCRIPT}"))?;
    add("assets/search-index.js", as_script(json!({ "entries": index, "tests": search::of_tests(citations) })))?;
    if let Some(module) = engine {
        let worker = include_str!("../assets/worker.js");
        add("assets/wren.js", as_script(json!({ "worker": worker, "module": BASE64_STANDARD.encode(module) })))?;
    }
    Ok(files)
}

/// The page's HTML, and the Markdown that lies between its rules.
fn render(page: &Page, citations: &Citations, links: Links, renderer: &mut Renderer) -> Result<(String, String)> {
    let (mut body, mut prose, mut done) = (String::new(), String::new(), 0);
    for rule in rules_of(page) {
        let start: usize = page.markdown.split_inclusive('\n').take(rule.line - 1).map(str::len).sum();
        let text_offset = page.markdown[start..].find(rule.text).context("a rule's text is not in its chapter")?;
        prose += &page.markdown[done..start];
        body += &renderer.blocks(&page.markdown[done..start]);
        RuleView::new(rule, citations, links, renderer).render_into(&mut body)?;
        done = start + text_offset + rule.text.len();
    }
    Ok((body + &renderer.blocks(&page.markdown[done..]), prose + &page.markdown[done..]))
}

fn rules_of(page: &Page) -> Vec<&'static Rule> {
    spec().rules().iter().filter(|rule| rule.chapter == page.name).collect()
}

/// Data for `load` in `assets/elements.js`. A page that was opened from the disk can run a script, but fetch nothing.
fn as_script(data: Value) -> String {
    format!("document.currentScript.payload = {data};\n")
}
