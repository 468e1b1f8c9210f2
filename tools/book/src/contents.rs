//! The book's pages of prose, in the parts and the order that the specification's README gives.

use std::sync::LazyLock;

use wren_spec::spec;

const INTRODUCTION: &str = include_str!("../../../spec/README.md");
const GUIDE: &str = include_str!("../../../spec/guide.md");
const ERRATA: &str = include_str!("../../../spec/errata.md");
const COVERAGE: &str = include_str!("../../../spec/coverage.md");

pub(crate) struct Page {
    /// Its file's name in the site, without the extension. For a chapter, that is its id.
    pub name: &'static str,
    pub title: &'static str,
    /// The heading under which the menu lists it, or nothing.
    pub part: &'static str,
    /// The name by which the Markdown links to it.
    pub source: &'static str,
    pub markdown: &'static str,
}

impl Page {
    pub(crate) fn shares_part(&self, other: &Page) -> bool {
        self.part == other.part
    }
}

pub(crate) fn pages() -> &'static [Page] {
    static PAGES: LazyLock<Vec<Page>> = LazyLock::new(|| {
        let mut chapters: Vec<_> =
            spec().chapters().iter().map(|chapter| (place(chapter.file_name), chapter)).collect();
        chapters.sort_by_key(|&(place, _)| place);
        let chapters = chapters.into_iter().map(|((_, part), chapter)| Page {
            name: chapter.id,
            title: chapter.title,
            part,
            source: chapter.file_name,
            markdown: chapter.markdown,
        });
        let first =
            Page { name: "index", title: "Introduction", part: "", source: "README.md", markdown: INTRODUCTION };
        let guide =
            Page { name: "guide", title: "Guide for implementers", part: "", source: "guide.md", markdown: GUIDE };
        let last = [
            Page { name: "errata", title: "Errata", part: "Sources", source: "errata.md", markdown: ERRATA },
            Page { name: "coverage", title: "Coverage", part: "Sources", source: "coverage.md", markdown: COVERAGE },
        ];
        [first, guide].into_iter().chain(chapters).chain(last).collect()
    });
    &PAGES
}

/// The row of the README's table that lists a chapter, and the name of that part.
fn place(file_name: &str) -> (usize, &'static str) {
    let link = format!("](chapters/{file_name})");
    let row = INTRODUCTION.lines().enumerate().find(|(_, line)| line.starts_with("| ") && line.contains(&link));
    let part = |row: &'static str| row.split(['|', ',']).nth(1).unwrap_or_default().trim();
    row.map_or((usize::MAX, "Other chapters"), |(index, row)| (index, part(row)))
}
