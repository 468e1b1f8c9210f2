//! Which parts of the specification an implementation is held to.

use wren_spec::{Feature, Kind, Rule, Version};

use super::Test;

#[derive(Clone, Debug)]
pub struct Abilities {
    pub wren: Version,
    pub features: Vec<Feature>,
    /// Whether it can import a module from a file.
    pub imports: bool,
}

impl Default for Abilities {
    fn default() -> Self {
        Abilities { wren: Version::LATEST, features: Feature::DEFAULT.to_vec(), imports: true }
    }
}

impl Abilities {
    /// Whether the test is part of this implementation's suite. One that is not is left out, and not even skipped, so
    /// that a new feature changes nobody's totals.
    pub fn asks_for(&self, test: &Test) -> bool {
        test.opt_in_feature().is_none_or(|feature| self.features.contains(&feature))
    }

    /// Why the test does not apply, if it does not.
    pub fn skip_reason(&self, test: &Test) -> Option<String> {
        let lacks_imports = || (!self.imports && test.file_imports().next().is_some()).then(|| "imports a file".into());
        let lacks_rule = || test.rules().find_map(|rule| self.unmet_need(rule));
        test.annotations.skip.clone().or_else(lacks_rule).or_else(lacks_imports)
    }

    /// What the implementation lacks, for the rule to apply to it.
    pub fn unmet_need(&self, rule: &Rule) -> Option<String> {
        match rule.kind {
            _ if rule.since > self.wren => Some(format!("needs Wren {}", rule.since)),
            Kind::Optional(feature) if !self.features.contains(&feature) => {
                Some(format!("needs the feature `{feature}`"))
            }
            _ => None,
        }
    }
}
