//! The report's `index.html`. The overview is plain HTML, and a script draws the other views from [`details`].

use std::io::{self, Write};

use askama::Template;

use super::{Report, SIGNATURE, details, stage_title};
use crate::grade::scores::{Column, Extra};
use crate::model::Level;
use crate::support::text::counted;
use crate::support::writer::SEAL;

/// The files in `templates`, joined. Those in `site` are the book's too.
macro_rules! joined {
    ($($name:literal),*) => { concat!($(include_str!(concat!("../../../templates/", $name))),*) };
}

const STYLE: &str = joined!("site/site.css", "report/frame.css", "report/parts.css");
/// It runs before the page is drawn.
const EARLY_SCRIPT: &str = joined!("site/whole.js", "site/theme.js");
const SCRIPT: &str = joined!(
    "site/elements.js",
    "site/highlight.js",
    "site/memory.js",
    "site/words.js",
    "site/common-names.js",
    "site/calls.js",
    "report/data.js",
    "report/place.js",
    "report/pieces.js",
    "report/views.js",
    "report/test-view.js",
    "report/cause-views.js",
    "report/stage-views.js",
    "report/search.js",
    "report/navigation.js"
);

#[derive(Template)]
#[template(path = "report/page.html")]
struct Page<'a> {
    report: &'a Report<'a>,
    /// JSON with no `<` in it, which is all that could end or alter a script element.
    details: String,
}

pub(super) fn write(out: &mut dyn Write, report: &Report) -> io::Result<()> {
    let details = details::json(report)?.replace('<', r"\u003c");
    Page { report, details }.write_into(out)?;
    writeln!(out)
}

fn icon() -> String {
    format!("data:image/svg+xml,{}", joined!("site/icon.svg").replace('#', "%23").replace('\n', ""))
}

/// The caveat on one of the other scores, unless the card already gives it.
fn own_caveat(column: &Column, extra: Extra) -> Option<String> {
    column.caveat(Some(extra)).filter(|_| {
        column.has_usual_suite && column.objections.is_empty() && !matches!(extra, Extra::Claimed | Extra::Documented)
    })
}
