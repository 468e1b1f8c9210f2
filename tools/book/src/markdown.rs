//! Turns the specification's Markdown into HTML, with links for the rules and tests that it names.

use std::collections::HashMap;

use pulldown_cmark::{Alignment, CodeBlockKind, Event, HeadingLevel, Options, Parser, Tag, TagEnd, html};
use wren_spec::spec;

use crate::contents::pages;
use crate::links::{Links, address};

/// Renders the pieces of one page, in order.
pub(crate) struct Renderer<'a> {
    links: Links<'a>,
    pub sections: Vec<Section>,
    pub productions: Vec<Production>,
    /// How many headings have had each slug.
    slugs: HashMap<String, usize>,
}

/// A heading of the second level.
pub(crate) struct Section {
    pub id: String,
    pub title: String,
}

/// A production of the grammar.
pub(crate) struct Production {
    pub id: String,
    pub name: String,
    pub text: String,
}

impl<'a> Renderer<'a> {
    pub(crate) fn new(links: Links<'a>) -> Self {
        Renderer { links, sections: Vec::new(), productions: Vec::new(), slugs: HashMap::new() }
    }

    pub(crate) fn blocks(&mut self, markdown: &str) -> String {
        self.render(parse(markdown).collect())
    }

    /// For text that is part of a sentence.
    pub(crate) fn inline(&mut self, markdown: &str) -> String {
        let is_frame = |event: &Event| matches!(event, Event::Start(Tag::Paragraph) | Event::End(TagEnd::Paragraph));
        self.render(parse(markdown).filter(|event| !is_frame(event)).collect())
    }

    fn render(&mut self, events: Vec<Event>) -> String {
        let raw = |markup: &str| Event::Html(markup.to_owned().into());
        let mut out = Vec::new();
        // What ends the link, heading or block of code that is open. None of them nests in another of its kind.
        let mut endings = Vec::new();
        for (index, event) in events.iter().enumerate() {
            let after = &events[index + 1..];
            match event {
                Event::Start(Tag::Heading { level, .. }) => {
                    let id = self.heading(*level, after);
                    out.push(raw(&format!(r##"<{level} id="{id}"><a href="#{id}">"##)));
                    endings.push(format!("</a></{level}>\n"));
                }
                Event::Start(Tag::Link { dest_url, .. }) => {
                    let target = destination(dest_url);
                    endings.push(if target.is_some() { "</a>" } else { "" }.to_owned());
                    out.extend(target.map(|target| raw(&format!(r#"<a href="{}">"#, escaped(&target)))));
                }
                Event::Start(Tag::CodeBlock(kind)) => {
                    let is_wren = matches!(kind, CodeBlockKind::Fenced(language) if &**language == "wren");
                    out.push(raw(if is_wren { r#"<pre class="wren"><code>"# } else { "<pre><code>" }));
                    endings.push("</code></pre>\n".to_owned());
                }
                Event::Text(grammar) if matches!(events[..index].last(), Some(start) if starts_grammar(start)) => {
                    out.extend(self.productions_in(grammar));
                }
                Event::End(TagEnd::Heading(_) | TagEnd::Link | TagEnd::CodeBlock) => {
                    out.extend(endings.pop().as_deref().map(raw));
                }
                Event::Code(code) if endings.is_empty() => match self.named_by(code) {
                    Some(target) => {
                        out.extend([raw(&format!(r#"<a href="{}">"#, escaped(&target))), event.clone(), raw("</a>")]);
                    }
                    None => out.push(event.clone()),
                },
                Event::Start(Tag::Paragraph) if is_decision(after) => out.push(raw(r#"<p class="decision">"#)),
                // An alignment would become an inline style, which the pages' security policy forbids.
                Event::Start(Tag::Table(columns)) => {
                    let table = Tag::Table(vec![Alignment::None; columns.len()]);
                    out.extend([raw(r#"<div class="table">"#), Event::Start(table)]);
                }
                Event::End(TagEnd::Table) => out.extend([event.clone(), raw("</div>\n")]),
                // The specification has no markup of its own, but does write such as `<name>` in its prose.
                Event::Html(text) | Event::InlineHtml(text) => out.push(Event::Text(text.clone())),
                _ => out.push(event.clone()),
            }
        }
        let mut markup = String::new();
        html::push_html(&mut markup, out.into_iter());
        markup
    }

    /// Notes a heading, and gives it the id that GitHub does, since the chapters' links use those.
    fn heading(&mut self, level: HeadingLevel, after: &[Event]) -> String {
        let title = text(after.iter().take_while(|event| !matches!(event, Event::End(TagEnd::Heading(_)))).cloned());
        let mut id = slug(&title);
        let earlier = *self.slugs.entry(id.clone()).and_modify(|count| *count += 1).or_default();
        if earlier > 0 {
            id = format!("{id}-{earlier}");
        }
        if level == HeadingLevel::H2 {
            self.sections.push(Section { id: id.clone(), title });
        }
        id
    }

    /// Notes the productions, each of which starts a line, and gives each one's name an id.
    fn productions_in<'e>(&mut self, grammar: &str) -> Vec<Event<'e>> {
        let mut events = Vec::new();
        for line in grammar.split_inclusive('\n') {
            let name = line.split_once('=').map_or("", |(name, _)| name.trim_end());
            let is_name = !name.is_empty() && name.bytes().all(|it| it.is_ascii_alphanumeric() || b"-_".contains(&it));
            let rest = if is_name { &line[name.len()..] } else { line };
            if is_name {
                let id = format!("production-{name}");
                events.push(Event::Html(format!(r#"<span id="{id}">{name}</span>"#).into()));
                self.productions.push(Production { id, name: name.to_owned(), text: String::new() });
            }
            self.productions.last_mut().into_iter().for_each(|production| production.text += rest);
            events.push(Event::Text(rest.to_owned().into()));
        }
        events
    }

    fn named_by(&self, code: &str) -> Option<String> {
        spec().rule(code).map(address).or_else(|| self.links.source(wren_test_suite::file(code)?))
    }
}

fn parse(markdown: &str) -> Parser<'_> {
    Parser::new_ext(markdown, Options::ENABLE_TABLES)
}

/// The words of some Markdown, on one line and without its examples.
pub(crate) fn plain(markdown: &str) -> String {
    let mut is_in_code = false;
    text(parse(markdown).filter(|event| {
        is_in_code ^= matches!(event, Event::Start(Tag::CodeBlock(_)) | Event::End(TagEnd::CodeBlock));
        !is_in_code
    }))
}

fn text<'a>(events: impl Iterator<Item = Event<'a>>) -> String {
    let mut text = String::new();
    for event in events {
        match event {
            Event::Text(part) | Event::Code(part) | Event::InlineHtml(part) => text += &part,
            Event::SoftBreak | Event::End(TagEnd::Paragraph | TagEnd::TableCell | TagEnd::Item) => text.push(' '),
            _ => {}
        }
    }
    text.trim().to_owned()
}

fn slug(title: &str) -> String {
    let kept = title.chars().filter(|&letter| letter.is_alphanumeric() || "-_ ".contains(letter));
    kept.collect::<String>().to_lowercase().replace(' ', "-")
}

fn starts_grammar(event: &Event) -> bool {
    matches!(event, Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(language))) if &**language == "peg")
}

fn is_decision(paragraph: &[Event]) -> bool {
    matches!(paragraph, [Event::Start(Tag::Strong), Event::Text(words), ..] if words.starts_with("Differs from"))
}

/// Where a link leads in the site. One to a file of the repository outside the specification leads nowhere.
fn destination(link: &str) -> Option<String> {
    if link.starts_with("https://") || link.starts_with('#') {
        return Some(link.to_owned());
    }
    let (path, fragment) = link.split_at(link.find('#').unwrap_or(link.len()));
    let source = path.strip_prefix("chapters/").or(path.strip_prefix("../")).unwrap_or(path);
    pages().iter().find(|page| page.source == source).map(|page| format!("{}.html{fragment}", page.name))
}

fn escaped(attribute: &str) -> String {
    let Ok(escaped) = askama::filters::escape(attribute, askama::filters::Html);
    escaped.to_string()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::report::Report;

    fn rendered(markdown: &str) -> String {
        Renderer::new(Links { has_engine: true, report: &Report::default() }).blocks(markdown).trim().to_owned()
    }

    #[test]
    fn markup_in_the_prose_stays_text() {
        assert_eq!(rendered("A <name> [here](javascript:x)"), "<p>A &lt;name&gt; here</p>");
    }

    #[test]
    fn a_rule_is_linked_by_any_of_its_names_but_not_inside_a_link() {
        let linked = r#"<p><a href="modules.html#modules.run.return"><code>control.return.module</code></a></p>"#;
        assert_eq!(rendered("`control.return.module`"), linked);
        let inside = r#"<p><a href="range.html#bounds"><code>range.bounds.nan</code></a></p>"#;
        assert_eq!(rendered("[`range.bounds.nan`](24-range.md#bounds)"), inside);
    }

    #[test]
    fn headings_that_are_alike_get_different_ids() {
        let markup = rendered("## `a(_)`, b\n## `a(_)`, b");
        assert!(markup.contains(r#"id="a_-b""#) && markup.contains(r#"id="a_-b-1""#), "{markup}");
    }
}
