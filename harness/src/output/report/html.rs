//! The report's `index.html`. The overview is plain HTML, and a script draws the other views from [`details`].

use std::io::{self, Write};

use askama::Template;

use super::{Report, SIGNATURE, details};
use crate::model::Level;
use crate::support::text::counted;
use crate::support::writer::SEAL;

const STYLE: &str =
    concat!(include_str!("../../../templates/report/theme.css"), include_str!("../../../templates/report/parts.css"));
const SCRIPT: &str = concat!(
    include_str!("../../../templates/report/data.js"),
    include_str!("../../../templates/report/elements.js"),
    include_str!("../../../templates/report/views.js"),
    include_str!("../../../templates/report/test-view.js"),
    include_str!("../../../templates/report/cause-views.js"),
    include_str!("../../../templates/report/navigation.js"),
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
