//! The other names of a page's example, by which baselines and results still know it after the page has changed.

use std::collections::{HashMap, HashSet};

use serde::{Deserialize, Serialize};

use super::TestId;

/// Each name is what would follow `::` in an id.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Aliases {
    /// By all the headings above it, so that no other section can take this name.
    pub full: String,
    /// By its place among all examples under headings that read the same, as the first releases named it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub in_order: Option<String>,
    /// Another section has the same heading, so its id is its full name.
    #[serde(default, rename = "repeated", skip_serializing_if = "std::ops::Not::not")]
    pub is_repeated: bool,
}

impl Aliases {
    /// Parts a heading from the one above it.
    pub const UNDER: &str = "--";

    /// The name that outlasts the most edits, for the example with this id.
    pub fn lasting_id(&self, id: &TestId) -> TestId {
        TestId(format!("{}::{}", id.file(), self.full))
    }

    /// The ids that the example with this id may have been stored under, the surest first.
    pub fn ids(&self, id: &TestId) -> impl Iterator<Item = TestId> {
        let in_order = self.in_order.as_ref().map(|name| TestId(format!("{}::{name}", id.file())));
        [self.lasting_id(id), id.clone()].into_iter().chain(in_order)
    }

    /// Of the `stored` names, those that stand for one of these examples, each with that example's id.
    pub fn resolve<'a>(
        stored: impl Iterator<Item = &'a TestId>,
        examples: impl Iterator<Item = (&'a TestId, &'a Aliases)>,
    ) -> HashMap<TestId, TestId> {
        let (mut stored, mut found, mut unknown) = (HashSet::<_>::from_iter(stored), HashMap::new(), HashSet::new());
        for (id, aliases) in examples {
            match aliases.ids(id).find(|name| stored.remove(name)) {
                Some(name) => found.extend([(name, id.clone())]),
                None => unknown.extend((!aliases.is_repeated).then_some(id)),
            }
        }
        // Where only the outer headings have changed, the example's own still tells it, if no other has that.
        let mut rest = Vec::from_iter(stored);
        rest.sort();
        for name in rest {
            let (page, headings) = TestId::split(name);
            let short = headings.rsplit_once(Self::UNDER).map(|(_, own)| TestId(format!("{page}::{own}")));
            found.extend(short.filter(|short| unknown.remove(short)).map(|short| (name.clone(), short)));
        }
        found
    }
}
