//! The index that the search box reads.

use serde::Serialize;
use wren_spec::spec;

use crate::contents::{Page, pages};
use crate::links::address;
use crate::markdown::{Section, plain};

/// `assets/search.js` declares the same type.
#[derive(Serialize)]
pub(crate) struct Entry {
    name: String,
    link: String,
    /// The title of its page.
    place: &'static str,
    text: String,
}

/// The page and its sections, with the prose of each that is in no rule.
pub(crate) fn of_page(page: &Page, sections: &[Section], prose: &str) -> Vec<Entry> {
    let top = (page.title, format!("{}.html", page.name));
    let sections = sections.iter().map(|section| (&*section.title, format!("{}.html#{}", page.name, section.id)));
    let entry = |((name, link), markdown): ((&str, String), &str)| {
        let text = plain(markdown.split_once('\n').unwrap_or_default().1);
        Entry { name: name.to_owned(), link, place: page.title, text }
    };
    [top].into_iter().chain(sections).zip(prose.split("\n## ")).map(entry).collect()
}

/// The methods of the built-in classes, and then the rules.
pub(crate) fn of_rules() -> impl Iterator<Item = Entry> {
    let place = |chapter| pages().iter().find(|page| page.name == chapter).map_or("", |page| page.title);
    let methods = spec().signatures().iter().filter_map(move |method| {
        let rule = spec().rule(method.rule)?;
        let name = format!("{}.{}", method.class, method.signature);
        Some(Entry { name, link: address(rule), place: place(rule.chapter), text: plain(rule.summary) })
    });
    methods.chain(spec().rules().iter().map(move |rule| {
        let aliases: String = rule.aliases.iter().map(|alias| format!(" Also known as {alias}.")).collect();
        let text = plain(rule.text) + &aliases;
        Entry { name: rule.id.to_owned(), link: address(rule), place: place(rule.chapter), text }
    }))
}
