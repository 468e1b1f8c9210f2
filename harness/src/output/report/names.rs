//! Distinct file names for the badges of implementations, whatever they call themselves.

use crate::support::text::{numbered, stable_hash};

const LONGEST_NAME: usize = 60;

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

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    #[test]
    fn a_badge_keeps_its_file_name_in_any_order() {
        let forward = badge_files(&["C Wren".into(), "c-wren".into(), "../c/wren".into(), "safe_wren 0.1".into()]);
        let mut backward = badge_files(&["safe_wren 0.1".into(), "../c/wren".into(), "c-wren".into(), "C Wren".into()]);
        backward.reverse();
        assert_eq!(forward, backward);
        assert_eq!([&forward[1], &forward[3]], ["badge-c-wren.svg", "badge-safe_wren-0.1.svg"]);
    }

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn file_names_are_safe_and_distinct(names in prop::collection::vec("[aA2./ ()é<\\\\-]{0,5}|.{0,300}", 1..12)) {
            let files = badge_files(&names);
            prop_assert_eq!(files.iter().collect::<HashSet<_>>().len(), names.len());
            for file in files {
                prop_assert!(file.bytes().all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_' | b'.' | b'-')));
                prop_assert!(file.len() < 100);
            }
        }
    }
}
