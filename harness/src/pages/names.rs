//! Names the examples of a page for their headings, since a line number would change with every edit above it.

use std::collections::{HashMap, HashSet};

use crate::model::Aliases;

/// For each example, given the headings above it from the outermost in: what follows `::` in its id, and its aliases.
pub(super) fn of<'a>(sections: impl Iterator<Item = &'a [String]>) -> Vec<(String, Aliases)> {
    let name = |headings: &[String]| {
        let slugs = Vec::from_iter(headings.iter().map(|heading| slug(heading)));
        slugs.last().map_or((slug(""), slug("")), |own| (own.clone(), slugs.join(Aliases::UNDER)))
    };
    let sections = Vec::from_iter(sections.map(name));
    let mut namesakes = HashMap::<&str, HashSet<&str>>::new();
    for (own, full) in &sections {
        namesakes.entry(own).or_default().insert(full);
    }
    let (mut in_section, mut on_page) = (HashMap::new(), HashMap::new());
    let mut names = Vec::from_iter(sections.iter().map(|(own, full)| {
        let (full, in_order) = (numbered(full, &mut in_section), numbered(own, &mut on_page));
        let is_repeated = namesakes[&**own].len() > 1;
        (if is_repeated { &full } else { &in_order }.clone(), Aliases { full, in_order: Some(in_order), is_repeated })
    }));
    let ids: HashSet<String> = names.iter().map(|(id, _)| id.clone()).collect();
    for (_, aliases) in &mut names {
        aliases.in_order.take_if(|name| ids.contains(name));
    }
    names
}

fn numbered<'a>(name: &'a str, counts: &mut HashMap<&'a str, usize>) -> String {
    match *counts.entry(name).and_modify(|count| *count += 1).or_insert(1) {
        1 => name.to_owned(),
        count => format!("{name}::{count}"),
    }
}

fn slug(heading: &str) -> String {
    let words = heading.split(|letter: char| !letter.is_alphanumeric() && letter != '.');
    let words: Vec<_> = words.map(|word| word.trim_matches('.')).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { "example".to_owned() } else { words.join("-").to_lowercase() }
}
