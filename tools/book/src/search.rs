//! The index that the search box reads.

use serde::Serialize;
use wren_conform::book;
use wren_spec::{Signature, spec};

use crate::contents::{Page, pages};
use crate::links::address;
use crate::markdown::{Production, Section, plain};
use crate::rule::Citations;

/// `assets/ranking.js` declares the same type.
#[derive(Default, Serialize)]
pub(crate) struct Entry {
    name: String,
    link: String,
    /// The title of its page.
    place: &'static str,
    text: String,
    /// Its class and its signature, if it is a method.
    #[serde(skip_serializing_if = "Option::is_none")]
    method: Option<(&'static str, &'static str)>,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    inherited: bool,
}

/// The page and its sections, with the prose of each that is in no rule.
pub(crate) fn of_page(page: &Page, sections: &[Section], prose: &str) -> Vec<Entry> {
    let top = (page.title, format!("{}.html", page.name));
    let sections = sections.iter().map(|section| (&*section.title, format!("{}.html#{}", page.name, section.id)));
    let entry = |((name, link), markdown): ((&str, String), &str)| {
        let text = plain(markdown.split_once('\n').unwrap_or_default().1);
        Entry { name: name.to_owned(), link, place: page.title, text, ..Entry::default() }
    };
    [top].into_iter().chain(sections).zip(prose.split("\n## ")).map(entry).collect()
}

pub(crate) fn of_productions(page: &Page, productions: &[Production]) -> Vec<Entry> {
    let entry = |Production { id, name, text }: &Production| Entry {
        name: name.clone(),
        link: format!("{}.html#{id}", page.name),
        place: page.title,
        text: format!("A production: {name} {}", text.split_whitespace().collect::<Vec<_>>().join(" ")),
        ..Entry::default()
    };
    productions.iter().map(entry).collect()
}

/// The methods of each built-in class, with those that it inherits.
pub(crate) fn of_methods() -> Vec<Entry> {
    book::methods().into_iter().filter_map(|(class, method)| of_method(class, method)).collect()
}

fn of_method(class: &'static str, method: &'static Signature) -> Option<Entry> {
    let (rule, inherited) = (spec().rule(method.rule)?, method.class != class);
    let source = if inherited { format!("Inherited from {}. ", method.class) } else { String::new() };
    Some(Entry {
        name: format!("{class}.{}", method.signature),
        link: address(rule),
        place: title_of(rule.chapter),
        text: source + &plain(rule.summary),
        method: Some((class, &method.signature)),
        inherited,
    })
}

pub(crate) fn of_rules() -> impl Iterator<Item = Entry> {
    spec().rules().iter().map(|rule| {
        let aliases: String = rule.aliases.iter().map(|alias| format!(" Also known as {alias}.")).collect();
        let text = plain(rule.text) + &aliases;
        Entry { name: rule.id.to_owned(), link: address(rule), place: title_of(rule.chapter), text, ..Entry::default() }
    })
}

/// Each test's path, and the first rule that it cites.
pub(crate) fn of_tests(citations: &Citations) -> Vec<(&'static str, &'static str)> {
    citations.tests().filter_map(|file| Some((file.path, book::cited_rules(file)?.first()?.id))).collect()
}

fn title_of(chapter: &str) -> &'static str {
    pages().iter().find(|page| page.name == chapter).map_or("", |page| page.title)
}
