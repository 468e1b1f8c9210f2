//! The names by which tests are known.

use std::fmt;
use std::path::Path;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::support::{escape, files, text};

/// A test's name in results, baselines, shards and reports, which no spelling of its path and no working directory
/// changes. It is the file's path in the embedded suite or from its project's root, and for an example on a page,
/// then `::` and its heading.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct TestId(pub String);

impl TestId {
    /// The file's part of a name, and what follows it.
    pub fn split(name: &str) -> (&str, &str) {
        let ends = name.match_indices([':', '@']).map(|(end, _)| name.split_at(end));
        let mut splits =
            ends.filter(|(_, rest)| rest.starts_with("::") || (rest.starts_with('@') && !rest.contains('/')));
        splits.find(|(file, _)| is_page(Path::new(file)) || file.ends_with(".wren")).unwrap_or((name, ""))
    }

    pub fn file(&self) -> &str {
        Self::split(&self.0).0
    }

    pub fn folder(&self) -> &str {
        self.file().rsplit_once('/').map_or(".", |(folder, _)| folder)
    }
}

impl std::ops::Deref for TestId {
    type Target = str;

    fn deref(&self) -> &str {
        &self.0
    }
}

/// An id may come from a results file, and so hold anything.
impl fmt::Display for TestId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&escape::visible(&self.0))
    }
}

/// A path as tests are named: with `/` on every platform, no leading `./`, and nothing invisible.
pub fn name_of(path: &Path) -> String {
    let path: std::path::PathBuf = path.strip_prefix(".").unwrap_or(path).components().collect();
    escape::path(&files::with_slashes(&path))
}

/// Whether the file is Markdown, whose examples are tests.
pub fn is_page(path: &Path) -> bool {
    files::has_extension(path, &["md", "markdown", "mdx"])
}

/// One of `count` parts of a suite.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Shard {
    /// Counted from 1.
    pub index: u32,
    pub count: u32,
}

impl Shard {
    /// Only the file's name decides, so a test stays in its shard as others come and go, wherever the suite lies.
    pub fn holds(self, id: &str) -> bool {
        let hash = text::stable_hash(id.rsplit('/').next().unwrap_or_default().as_bytes());
        (hash ^ hash >> 32) % u64::from(self.count) + 1 == u64::from(self.index)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let numbers = text.split_once('/').and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
        let shard = numbers.map(|(index, count)| Shard { index, count });
        shard
            .filter(|shard| (1..=shard.count).contains(&shard.index))
            .ok_or("expected I/N with I from 1 to N, as in 2/4")
    }
}

impl fmt::Display for Shard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}/{}", self.index, self.count)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;

    proptest! {
        #![proptest_config(Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn each_test_is_in_one_shard_wherever_the_suite_lies(name in ".{1,20}", count in 1..40_u32) {
            let holders = |name: &str| (1..=count).filter(|&index| Shard { index, count }.holds(name)).collect::<Vec<_>>();
            prop_assert_eq!(holders(&name).len(), 1);
            prop_assert_eq!(holders(&name), holders(&format!("/elsewhere/{name}")));
        }
    }

    #[test]
    fn the_suite_is_spread_evenly() {
        for index in 1..=8 {
            let size = wren_test_suite::files().filter(|file| Shard { index, count: 8 }.holds(file.path)).count();
            assert!(size * 10 > wren_test_suite::files().len(), "shard {index} has {size}");
        }
    }
}
