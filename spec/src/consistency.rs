//! Tests that the chapters are well formed, and that all they refer to exists.

use std::collections::HashSet;

use pulldown_cmark::{Event, HeadingLevel, Options, Parser, Tag, TagEnd};

use crate::{Chapter, SOURCES, Spec, Version, parse, spec};

/// A chapter's Markdown events, each with its line.
fn events(chapter: &Chapter) -> impl Iterator<Item = (Event<'static>, usize)> {
    let newlines: Vec<usize> = chapter.markdown.match_indices('\n').map(|(at, _)| at).collect();
    let events = Parser::new_ext(chapter.markdown, Options::ENABLE_TABLES).into_offset_iter();
    events.map(move |(event, span)| (event, newlines.partition_point(|&at| at < span.start) + 1))
}

/// The anchors that GitHub gives a chapter's headings.
fn anchors(chapter: &Chapter) -> Vec<String> {
    let (mut anchors, mut text) = (Vec::new(), String::new());
    for (event, _) in events(chapter) {
        match event {
            Event::Start(Tag::Heading { .. }) => text.clear(),
            Event::Text(part) | Event::Code(part) => text.push_str(&part),
            Event::End(TagEnd::Heading(_)) => {
                text.retain(|letter| letter.is_alphanumeric() || " -_".contains(letter));
                anchors.push(text.to_lowercase().replace(' ', "-"));
            }
            _ => {}
        }
    }
    anchors
}

fn is_dead_link(spec: &Spec, from: &Chapter, link: &str) -> bool {
    let (file_name, anchor) = link.split_once('#').unwrap_or((link, ""));
    let file_name = if file_name.is_empty() { from.file_name } else { file_name };
    match spec.chapters().iter().find(|chapter| chapter.file_name == file_name) {
        Some(target) => !anchor.is_empty() && !anchors(target).iter().any(|known| known == anchor),
        None => !link.starts_with("https://"),
    }
}

fn is_unknown_rule(spec: &Spec, code: &str) -> bool {
    let is_in_a_chapter = spec.chapters().iter().any(|chapter| code.split('.').next() == Some(chapter.id));
    is_in_a_chapter && parse::is_rule_id(code) && spec.rule(code).is_none()
}

/// Everything that is wrong with these chapters.
fn faults(sources: &[(&'static str, &'static str)]) -> Vec<String> {
    let (spec, mut faults) = parse::parse(sources);
    let cited = spec.signatures().iter().map(|row| row.rule).chain(spec.limits().iter().map(|row| row.rule));
    let missing: HashSet<&str> = cited.filter(|id| spec.rule(id).is_none()).collect();
    for chapter in spec.chapters() {
        let starts_rule = |line| spec.rules().iter().any(|rule| rule.line == line && rule.chapter == chapter.id);
        for (event, line) in events(chapter) {
            let fault = match event {
                Event::Code(id) if missing.contains(&*id) || is_unknown_rule(&spec, &id) => format!("no rule `{id}`"),
                Event::Start(Tag::Link { dest_url, .. }) if is_dead_link(&spec, chapter, &dest_url) => {
                    format!("dead link to {dest_url}")
                }
                Event::Start(Tag::Heading { level: HeadingLevel::H3, .. }) if !starts_rule(line) => {
                    "this heading was not read as a rule".to_owned()
                }
                _ => continue,
            };
            faults.push(format!("{}:{line}: {fault}", chapter.file_name));
        }
    }
    faults
}

#[test]
fn the_chapters_have_no_faults() {
    let faults = faults(SOURCES);
    assert!(faults.is_empty(), "\n{}", faults.join("\n"));
}

#[test]
fn every_rule_has_a_basis() {
    let lacking: Vec<&str> = spec().rules().iter().filter(|rule| rule.basis.is_none()).map(|rule| rule.id).collect();
    assert!(lacking.is_empty(), "give these a paragraph that begins `Basis:`: {lacking:?}");
}

/// An implementation that names no version is held to every rule.
#[test]
fn no_rule_is_later_than_the_latest_version() {
    assert_eq!(spec().rules().iter().map(|rule| rule.since).max(), Some(Version::LATEST));
}

/// Users' tests, results and commands name rules, so an id that has been released must never go.
#[test]
fn every_released_id_still_names_a_rule() {
    let released = include_str!("released-ids.txt").lines();
    let lost: Vec<&str> = released.filter(|id| spec().rule(id).is_none()).collect();
    assert!(lost.is_empty(), "keep these as aliases: {lost:?}");
}

#[test]
fn references_to_nothing_are_found() {
    let chapter = "# Boats\n\n### `boats.hull.floats`\n\n\
        See `boats.hull.floats`, `a.b.c`, [this](#boatshullfloats) and [that](01-boats.md#boats).\n\
        Not `boats.hull.sinks`,\n[ships](02-ships.md) or\n[oars](#oars).\n\n\
        | Limit | Value | Rule |\n|---|---|---|\n| oars | 8 | `oars` |\n\n ### `boats.hull.indented`\n";
    let expected = [
        "01-boats.md:6: no rule `boats.hull.sinks`",
        "01-boats.md:7: dead link to 02-ships.md",
        "01-boats.md:8: dead link to #oars",
        "01-boats.md:12: no rule `oars`",
        "01-boats.md:14: this heading was not read as a rule",
        "01-boats.md:14: no rule `boats.hull.indented`",
    ];
    assert_eq!(faults(&[("01-boats.md", chapter)]), expected);
}

#[test]
fn no_chapter_or_method_is_listed_twice() {
    let mut chapters = HashSet::new();
    for chapter in spec().chapters() {
        assert!(chapters.insert(chapter.id), "{}", chapter.file_name);
    }
    let mut methods = HashSet::new();
    for method in spec().signatures() {
        assert!(methods.insert((method.class, method.is_static, &method.signature)), "{method:?}");
    }
}

#[test]
fn every_kind_of_table_is_found() {
    assert!(spec().signatures().iter().any(|method| (method.class, &*method.signature) == ("Num", "|(_)")));
    assert!(spec().limits().iter().any(|limit| (limit.name, limit.value) == ("parameters", 16)));
    assert!(spec().messages().iter().any(|message| message.text == "Subscript out of bounds."));
    assert!(spec().operators().is_sorted_by_key(|operator| operator.level));
    assert_eq!(spec().operators().last().map(|operator| &*operator.symbol), Some("="));
}
