//! The list of liberties: what an implementation may do otherwise than C Wren, rule by rule.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use wren_spec::{BasisKind, Feature, Kind, Rule, spec};

const FILES: [&str; 5] = ["syntax.toml", "language.toml", "limits.toml", "library.toml", "embedding.toml"];

/// Who allows an implementation to depart from a rule.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Licence {
    /// The rule is unspecified, or only for a drop-in replacement.
    Spec,
    /// The specification requires it, but Wren's docs are silent or say otherwise.
    Docs,
}

impl Licence {
    fn of(rule: &Rule) -> Option<Self> {
        let is_documented = rule.basis.as_ref().is_some_and(|basis| basis.kind() == BasisKind::Documented);
        match rule.kind {
            Kind::Unspecified | Kind::Optional(Feature::CCompat) => Some(Self::Spec),
            _ => (!is_documented).then_some(Self::Docs),
        }
    }
}

/// One way to depart from one rule.
pub(crate) struct Liberty {
    pub rule: &'static Rule,
    pub licence: Licence,
    pub change: Change,
}

/// What a liberty changes in C Wren, as its file gives it.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Change {
    /// What the contrary Wren does instead of what the rule says.
    pub instead: String,
    /// C code that runs while the liberty is taken, under [the place](crate::patch) where it goes.
    #[serde(default)]
    pub c: BTreeMap<String, String>,
    /// C code that always runs, to keep track of something for the rest.
    #[serde(default)]
    pub always: BTreeMap<String, String>,
    /// Methods that replace those of a class, under `Class` or `static Class`. What is under `module` serves them.
    #[serde(default)]
    pub wren: BTreeMap<String, String>,
    /// A script that shows the difference, for a rule that has no test.
    pub shows: Option<String>,
    /// Why no script can show it.
    pub unshown: Option<String>,
}

/// The rules that leave some freedom, but need no liberty of their own.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
pub(crate) struct NotTaken {
    /// C Wren departs from these by itself, and fails a test of each.
    pub broken_by_c_wren: Vec<String>,
    /// Each with the liberty that departs from it too.
    pub covered: BTreeMap<String, String>,
    /// Each with the reason why no implementation can be seen to differ.
    unobservable: BTreeMap<String, String>,
}

impl NotTaken {
    pub(crate) fn read() -> Result<Self> {
        read("not-taken.toml")
    }
}

/// Every liberty. Those of the specification come first, so that those of the docs are laid over them.
///
/// It is an error if a rule that leaves any freedom has neither a liberty nor a reason for having none.
pub(crate) fn all() -> Result<Vec<Liberty>> {
    let mut changes = BTreeMap::new();
    for name in FILES {
        changes.append(&mut read::<BTreeMap<String, Change>>(name)?);
    }
    let NotTaken { broken_by_c_wren, covered, unobservable } = NotTaken::read()?;
    let mut not_taken: Vec<&String> = covered.keys().chain(unobservable.keys()).chain(&broken_by_c_wren).collect();

    let (mut liberties, mut lacking) = (Vec::new(), Vec::new());
    for rule in spec().rules() {
        let Some(licence) = Licence::of(rule) else { continue };
        if let Some(change) = changes.remove(rule.id) {
            liberties.push(Liberty { rule, licence, change });
        } else if let Some(index) = not_taken.iter().position(|id| *id == rule.id) {
            not_taken.remove(index);
        } else {
            lacking.push(rule.id);
        }
    }
    let unused: Vec<_> = changes.keys().chain(not_taken).collect();
    if !unused.is_empty() {
        bail!("these are listed twice in liberties/, or are no rules that leave any freedom: {unused:?}");
    }
    ensure!(lacking.is_empty(), "give these rules a liberty, or a reason in liberties/not-taken.toml: {lacking:?}");
    liberties.sort_by_key(|liberty| liberty.licence == Licence::Docs);
    Ok(liberties)
}

/// Reads a file of `liberties/`. They are not compiled in, so that a change to one needs only C Wren built again.
pub(crate) fn text_of(name: &str) -> Result<String> {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("liberties").join(name);
    fs::read_to_string(&path).with_context(|| format!("cannot read {}", path.display()))
}

fn read<T: DeserializeOwned>(name: &str) -> Result<T> {
    toml::from_str(&text_of(name)?).with_context(|| format!("cannot read liberties/{name}"))
}

#[cfg(test)]
mod tests {
    #[test]
    fn every_rule_that_leaves_freedom_is_accounted_for() {
        assert!(!super::all().unwrap().is_empty());
    }
}
