//! Makes `coverage.md`: for each section of the docs, the rules that cite it or why none does.

use std::collections::HashMap;

use wren_spec::Citation;

use crate::upstream::Pages;

/// How a cell starts that gives a reason instead of rules. The reasons are kept from one version to the next.
const NO_RULE: &str = "None: ";

/// The new text of the file, and a fault for each section that has neither a rule nor a reason.
pub(crate) fn update(old: &str, pages: &Pages, cited: &[(&str, &Citation)]) -> (String, Vec<String>) {
    let reasons = reasons(old);
    let mut new = old.split("\n## ").next().unwrap_or_default().to_owned();
    let mut gaps = Vec::new();
    for (page, sections) in pages.iter().filter(|(page, _)| !page.starts_with("embedding/")) {
        let mut rows = String::new();
        for section in sections.iter().filter(|section| section.has_text) {
            let here = Citation::Section { page: page.clone(), heading: section.heading.clone() };
            let rules: Vec<_> = cited.iter().filter(|(_, to)| **to == here).map(|(id, _)| format!("`{id}`")).collect();
            let heading = escape(&section.heading);
            let cell = match reasons.get(&(page.as_str(), heading.as_str())) {
                _ if !rules.is_empty() => rules.join(", "),
                Some(reason) => format!("{NO_RULE}{reason}"),
                None => {
                    gaps.push(format!("coverage.md: no rule cites {here}; give the reason after \"{NO_RULE}\""));
                    "Not covered".to_owned()
                }
            };
            rows += &format!("| {heading} | {cell} |\n");
        }
        if !rows.is_empty() {
            new += &format!("\n## {page}\n\n| Section | Rules |\n|---|---|\n{rows}");
        }
    }
    (new, gaps)
}

/// The reasons in the file, by page and escaped heading.
fn reasons(table: &str) -> HashMap<(&str, &str), &str> {
    let (mut reasons, mut page) = (HashMap::new(), "");
    for line in table.lines() {
        page = line.strip_prefix("## ").unwrap_or(page);
        let cells =
            line.strip_prefix("| ").and_then(|row| row.strip_suffix(" |")?.split_once(&format!(" | {NO_RULE}")));
        if let Some((heading, reason)) = cells.filter(|(_, reason)| !reason.trim().is_empty()) {
            reasons.insert((page, heading), reason);
        }
    }
    reasons
}

/// Keeps the operators in a heading from being read as Markdown.
fn escape(heading: &str) -> String {
    heading.chars().flat_map(|letter| "*|<[~_&".contains(letter).then_some('\\').into_iter().chain([letter])).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::upstream::Section;

    #[test]
    fn rules_are_rewritten_and_reasons_are_kept() {
        let section = |heading: &str| Section { heading: heading.to_owned(), has_text: true };
        let pages = Pages::from([
            ("boat".to_owned(), vec![section("Hull"), section("|(oar)"), section("Sail")]),
            ("embedding/dock".to_owned(), vec![section("Rope")]),
        ]);
        let table = |rows| format!("# Coverage\n\n## boat\n\n| Section | Rules |\n|---|---|\n{rows}");
        let old = table("| Hull | None: stale |\n| \\|(oar) | None: advice |\n| Sail | `a.b.gone` |\n");
        let hull = Citation::Section { page: "boat".to_owned(), heading: "Hull".to_owned() };
        let (new, gaps) = update(&old, &pages, &[("a.b.c", &hull), ("a.b.d", &hull)]);
        assert_eq!(new, table("| Hull | `a.b.c`, `a.b.d` |\n| \\|(oar) | None: advice |\n| Sail | Not covered |\n"));
        assert!(matches!(&gaps[..], [gap] if gap.contains("boat, \"Sail\"")), "{gaps:?}");
    }
}
