//! Distinct labels for implementations, whatever they call themselves.

use crate::model::Identity;
use crate::support::escape::excerpt;
use crate::support::text::numbered;

const LONGEST_NAME: usize = 60;

/// The names, with versions or else numbers added to those that are alike.
pub(super) fn distinct<'a>(identities: impl Iterator<Item = &'a Identity> + Clone) -> Vec<String> {
    let labels = identities.clone().map(|identity| {
        let name = Some(identity.name.trim_matches(' ')).filter(|name| !name.is_empty()).unwrap_or("unnamed");
        let name = excerpt(name, LONGEST_NAME);
        let has_namesake = identities.clone().any(|other| other.name == identity.name && other != identity);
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

#[cfg(test)]
mod tests {
    use super::*;

    fn identity(name: &str, version: Option<&str>) -> Identity {
        Identity { name: name.into(), version: version.map(Into::into) }
    }

    #[test]
    fn namesakes_are_told_apart_by_version_and_then_by_number() {
        let all = [("a", Some("1")), ("a", Some("2")), ("b", Some("1")), ("b", Some("1")), ("", None)];
        let all = all.map(|(name, version)| identity(name, version));
        assert_eq!(distinct(all.iter()), ["a 1", "a 2", "b", "b (2)", "unnamed"]);
    }
}
