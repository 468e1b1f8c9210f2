//! Distinct labels and file names for implementations, whatever they call themselves.

use std::collections::HashSet;

use crate::model::Identity;
use crate::support::escape::excerpt;
use crate::support::text::stable_hash;

const LONGEST_NAME: usize = 60;

/// The names, with versions or else numbers added to those that are alike.
pub(super) fn labels(identities: &[&Identity]) -> Vec<String> {
    let labels = identities.iter().map(|identity| {
        let name = Some(identity.name.trim_matches(' ')).filter(|name| !name.is_empty()).unwrap_or("unnamed");
        let name = excerpt(name, LONGEST_NAME);
        let has_namesake = identities.iter().any(|other| other.name == identity.name && other != identity);
        match version(identity) {
            Some(version) if has_namesake => format!("{name} {version}"),
            _ => name,
        }
    });
    numbered(labels, |label, number| format!("{label} ({number})"))
}

pub(super) fn version(identity: &Identity) -> Option<String> {
    identity.version.as_ref().map(|version| excerpt(version, LONGEST_NAME))
}

/// File names that are safe in a URL and on any file system, even one that ignores case.
pub(super) fn badge_files(labels: &[String]) -> Vec<String> {
    let slugs: Vec<String> = labels.iter().map(|label| slug(label)).collect();
    // A hash, unlike a number, keeps a published address with its implementation when the order changes.
    let stems = labels.iter().zip(&slugs).map(|(label, slug)| {
        let is_shared = slugs.iter().filter(|other| *other == slug).count() > 1;
        match (format!("{:08x}", stable_hash(label.as_bytes()) as u32), slug) {
            (hash, _) if slug.is_empty() => hash,
            (hash, _) if is_shared && slug != label => format!("{slug}-{hash}"),
            _ => slug.clone(),
        }
    });
    numbered(stems, |stem, number| format!("{stem}-{number}")).iter().map(|stem| format!("badge-{stem}.svg")).collect()
}

fn slug(label: &str) -> String {
    let words = label.split(|letter: char| !letter.is_ascii_alphanumeric() && !"_.".contains(letter));
    let words = words.flat_map(|word| word.split("..")).map(|word| word.trim_matches('.'));
    let mut slug = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-").to_ascii_lowercase();
    slug.truncate(LONGEST_NAME);
    slug
}

fn numbered(names: impl Iterator<Item = String>, with_number: impl Fn(&str, usize) -> String) -> Vec<String> {
    let mut taken = HashSet::new();
    let distinct = |name: String| {
        let (mut candidate, mut number) = (name.clone(), 1);
        while !taken.insert(candidate.clone()) {
            number += 1;
            candidate = with_number(&name, number);
        }
        candidate
    };
    names.map(distinct).collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    fn identity(name: &str, version: Option<&str>) -> Identity {
        Identity { name: name.into(), version: version.map(Into::into) }
    }

    #[test]
    fn namesakes_are_told_apart_by_version_and_then_by_number() {
        let all = [("a", Some("1")), ("a", Some("2")), ("b", Some("1")), ("b", Some("1")), ("", None)];
        let all = all.map(|(name, version)| identity(name, version));
        assert_eq!(labels(&all.each_ref()), ["a 1", "a 2", "b", "b (2)", "unnamed"]);
    }

    #[test]
    fn a_badge_keeps_its_file_name_in_any_order() {
        let forward = badge_files(&["C Wren".into(), "c-wren".into(), "../c/wren".into(), "safe_wren 0.1".into()]);
        let mut backward = badge_files(&["safe_wren 0.1".into(), "../c/wren".into(), "c-wren".into(), "C Wren".into()]);
        backward.reverse();
        assert_eq!(forward, backward);
        assert_eq!([&forward[1], &forward[3]], ["badge-c-wren.svg", "badge-safe_wren-0.1.svg"]);
    }

    proptest! {
        #[test]
        fn file_names_are_safe_and_distinct(names in prop::collection::vec("[aA2./ ()é<\\\\-]{0,5}|.{0,300}", 1..12)) {
            let identities: Vec<_> = names.iter().map(|name| identity(name, None)).collect();
            let files = badge_files(&labels(&identities.iter().collect::<Vec<_>>()));
            prop_assert_eq!(files.iter().collect::<HashSet<_>>().len(), names.len());
            for file in files {
                prop_assert!(file.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_' | b'.' | b'-')));
                prop_assert!(file.len() < 100);
            }
        }
    }
}
