//! The index that the search box reads.

use std::collections::BTreeSet;
use std::iter;
use std::time::Duration;

use serde::Serialize;
use wren_conform::book::{self, Sandbox};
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
    let mut entries = Vec::new();
    for class in spec().signatures().iter().map(|method| method.class).collect::<BTreeSet<_>>() {
        let mut seen = BTreeSet::new();
        for owner in iter::once(class.to_owned()).chain(ancestors(class)) {
            let is_had = |method: &&Signature| method.class == owner && (owner == class || !method.is_static);
            let methods = spec().signatures().iter().filter(is_had);
            let new = methods.filter(|method| seen.insert((&method.signature, method.is_static)));
            entries.extend(new.filter_map(|method| of_method(class, method)));
        }
    }
    entries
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

/// The superclasses of a class, from the nearest up, as the reference has them. Any class has `Object`.
fn ancestors(class: &str) -> Vec<String> {
    let script = format!("var it = {class}\nwhile (it = it.supertype) System.print(it)");
    let sandbox = Sandbox { fuel: 1 << 20, memory: 1 << 24, time: Duration::ZERO, clock: || Duration::ZERO, seed: 0 };
    let mut printed = Vec::new();
    book::grade("main.wren", script.as_bytes(), sandbox, &mut |bytes| printed.extend(bytes));
    String::from_utf8_lossy(&printed).lines().chain(["Object"]).map(str::to_owned).collect()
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
