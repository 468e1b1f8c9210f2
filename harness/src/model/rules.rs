//! The rules that tests may cite: the specification's, and those of any fork whose profile or results have been read.

use std::collections::BTreeMap;
use std::sync::{PoisonError, RwLock};

use serde::{Deserialize, Serialize};
use wren_spec::{Rule, spec};

/// Like the specification's, they are the same for every part of the program, and last as long as it does.
static ADOPTED: RwLock<BTreeMap<&str, &Rule>> = RwLock::new(BTreeMap::new());

/// A page of a fork's own rules.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RuleFile {
    pub name: String,
    pub text: String,
}

/// Makes the page's rules known. A fault comes with its line.
pub fn adopt(file: &RuleFile) -> Result<(), (usize, String)> {
    let rules = wren_spec::parse_rules(file.text.clone().leak())?.leak();
    let mut adopted = ADOPTED.write().unwrap_or_else(PoisonError::into_inner);
    for rule in &*rules {
        adopted.extend(rule.aliases.iter().chain([&rule.id]).map(|&id| (id, rule)));
    }
    Ok(())
}

/// The rule that has this id or alias.
pub fn rule(id: &str) -> Option<&'static Rule> {
    spec().rule(id).or_else(|| ADOPTED.read().unwrap_or_else(PoisonError::into_inner).get(id).copied())
}

/// The rules of forks.
pub fn adopted() -> Vec<&'static Rule> {
    let adopted = ADOPTED.read().unwrap_or_else(PoisonError::into_inner);
    adopted.iter().filter(|(id, rule)| **id == rule.id).map(|(_, &rule)| rule).collect()
}

/// The specification's rules in reading order, and then those of forks.
pub fn all() -> Vec<&'static Rule> {
    spec().rules().iter().chain(adopted()).collect()
}

/// Whether `name` is the rule's id, its topic or its chapter. A rule answers to the ids that it once had, too.
pub fn is_under(rule: &Rule, name: &str) -> bool {
    rule.aliases.iter().chain([&rule.id]).any(|id| id_is_under(id, name))
}

/// The `list.insert` of `list.insert.negative-index`.
pub fn topic_of(id: &str) -> &str {
    id.rsplit_once('.').map_or(id, |(topic, _)| topic)
}

/// Whether `name` is this id, or its first parts.
pub fn id_is_under(id: &str, name: &str) -> bool {
    id.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}
