//! Reads what can be cited: the sections of Wren's docs, and the files of its suite.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::{fs, io};

use walkdir::WalkDir;
use wren_spec::Citation;

/// The parts of Wren's site that are about the project and its tools, and not about the language.
const OFF_TOPIC: &[&str] = &["blog", "cli", "contributing", "getting-started", "performance", "qa", "try"];

/// The sections of each page, by the name that citations use.
pub(crate) type Pages = BTreeMap<String, Vec<Section>>;

#[derive(Debug, PartialEq)]
pub(crate) struct Section {
    pub heading: String,
    /// False for a heading that only gathers others.
    pub has_text: bool,
}

pub(crate) struct Upstream {
    pub pages: Pages,
    tests: PathBuf,
}

impl Upstream {
    pub(crate) fn read(root: &Path) -> io::Result<Self> {
        let mut pages = Pages::new();
        if root.join("doc/site").is_dir() {
            read_pages(&root.join("doc/site"), "", &mut pages)?;
        } else {
            read_pages(&root.join("docs"), "", &mut pages)?;
            read_pages(&root.join("embedding"), "embedding/", &mut pages)?;
        }
        pages.retain(|page, _| !OFF_TOPIC.iter().any(|&topic| page.split('/').next() == Some(topic)));
        Ok(Self { pages, tests: root.join("test") })
    }

    /// Why the citation leads nowhere, if it does.
    pub(crate) fn fault(&self, citation: &Citation) -> Option<String> {
        match citation {
            Citation::Section { page, heading } => {
                let Some(sections) = self.pages.get(page) else { return Some(format!("no page `{page}`")) };
                match sections.iter().find(|section| section.heading == *heading) {
                    None => Some(format!("no heading \"{heading}\" in `{page}`")),
                    Some(section) if !section.has_text => Some(format!("no text under \"{heading}\" in `{page}`")),
                    Some(_) => None,
                }
            }
            Citation::Test { file } => (!self.tests.join(file).is_file()).then(|| format!("no test `{file}`")),
            other => Some(format!("cannot check {other}")),
        }
    }
}

/// Puts the path into an error about it.
pub(crate) fn naming(path: &Path) -> impl Fn(io::Error) -> io::Error {
    move |error| io::Error::new(error.kind(), format!("{}: {error}", path.display()))
}

fn read_pages(folder: &Path, prefix: &str, pages: &mut Pages) -> io::Result<()> {
    for entry in WalkDir::new(folder) {
        let path = entry.map_err(io::Error::other)?.into_path();
        let name = path.strip_prefix(folder).map_err(io::Error::other)?.to_string_lossy().replace('\\', "/");
        if let Some(name) = name.strip_suffix(".markdown") {
            pages.insert(format!("{prefix}{name}"), sections(&fs::read_to_string(&path).map_err(naming(&path))?));
        }
    }
    Ok(())
}

/// This goes by lines, since the site's Markdown is not CommonMark, which would misread headings such as `**[**i**]**`.
fn sections(page: &str) -> Vec<Section> {
    let mut sections: Vec<Section> = Vec::new();
    let mut is_in_code = false;
    for line in page.lines() {
        let marked =
            line.strip_prefix("^title ").or_else(|| line.strip_prefix('#')?.trim_start_matches('#').strip_prefix(' '));
        if let Some(heading) = marked.filter(|_| !is_in_code) {
            sections.push(Section { heading: as_read(heading), has_text: false });
        } else if let Some(section) = sections.last_mut() {
            section.has_text |= !line.trim().is_empty();
        }
        is_in_code = (is_in_code || line.contains("<pre")) && !line.contains("</pre>");
    }
    sections
}

/// A heading without its markup.
fn as_read(heading: &str) -> String {
    let plain = heading.replace("**", "").replace(['`', '\\'], "").replace("&lt;", "<").replace("&gt;", ">");
    plain.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[cfg(test)]
mod tests {
    use wren_spec::Basis;

    use super::*;

    const BOAT: &str =
        "^title Boat\n\nIt floats.\n\n## Methods\n\n### **\\***(oars), **&lt;**(`x`)\n<pre>\n# a\n</pre>\n";

    #[test]
    fn headings_are_as_a_reader_sees_them() {
        let found: Vec<_> = sections(BOAT).into_iter().map(|section| (section.heading, section.has_text)).collect();
        assert_eq!(found, [("Boat".into(), true), ("Methods".into(), false), ("*(oars), <(x)".into(), true)]);
    }

    #[test]
    fn a_citation_must_lead_to_text() {
        let upstream = Upstream { pages: [("boat".to_owned(), sections(BOAT))].into(), tests: "nowhere".into() };
        let fault = |basis: &str| upstream.fault(&basis.parse::<Basis>().unwrap().citations[0]);
        assert_eq!(fault("documented in `boat`, \"Boat\"."), None);
        assert_eq!(fault("documented in `ship`, \"Boat\".").unwrap(), "no page `ship`");
        assert_eq!(fault("documented in `boat`, \"Sails\".").unwrap(), "no heading \"Sails\" in `boat`");
        assert_eq!(fault("documented in `boat`, \"Methods\".").unwrap(), "no text under \"Methods\" in `boat`");
        assert_eq!(fault("tested in `boat.wren`.").unwrap(), "no test `boat.wren`");
    }
}
