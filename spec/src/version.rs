//! Releases of the Wren language.

use std::fmt;
use std::str::FromStr;

use crate::ParseError;

/// How a version says that it includes the changes which followed a release.
const FIXES: &str = "+fixes";

/// A release of Wren, such as `0.4.0`, or a release with the changes that followed it, such as `0.4.0+fixes`. A later
/// version compares greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Version {
    major: u32,
    minor: u32,
    patch: u32,
    has_later_fixes: bool,
}

impl Version {
    /// The oldest release that the specification tells apart. A rule that is older counts as holding since this one.
    pub const OLDEST: Self = Self::new(0, 3, 0);
    /// The version that the specification describes, in which every rule holds: `0.4.0+fixes`.
    pub const LATEST: Self = Self { has_later_fixes: true, ..Self::new(0, 4, 0) };

    /// The release `major.minor.patch`.
    pub const fn new(major: u32, minor: u32, patch: u32) -> Self {
        Self { major, minor, patch, has_later_fixes: false }
    }
}

impl FromStr for Version {
    type Err = ParseError;

    /// Reads `0.4.0`, or `0.4` for the same release, either of which may end with `+fixes`.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        let number = |part: &str| part.parse().ok().filter(|_| !part.starts_with('+'));
        let (release, has_later_fixes) = text.strip_suffix(FIXES).map_or((text, false), |release| (release, true));
        match release.split('.').map(number).collect::<Option<Vec<u32>>>().as_deref() {
            Some(&[major, minor]) => Ok(Self { major, minor, patch: 0, has_later_fixes }),
            Some(&[major, minor, patch]) => Ok(Self { major, minor, patch, has_later_fixes }),
            _ => Err(ParseError::new("a Wren version such as 0.4.0", text)),
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let fixes = if self.has_later_fixes { FIXES } else { "" };
        formatter.pad(&format!("{}.{}.{}{fixes}", self.major, self.minor, self.patch))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn versions_compare_by_number() {
        let version = |text: &str| text.parse::<Version>().unwrap();
        assert!(version("0.10.0") > version("0.4.1"));
        assert!(version("0.4.1") > Version::LATEST);
        assert!(version("0.4.0") < Version::LATEST);
        assert_eq!(version("0.4").to_string(), "0.4.0");
        assert_eq!(version(&Version::LATEST.to_string()), Version::LATEST);
    }

    #[test]
    fn other_text_is_refused() {
        for text in ["", "4", "0.4.", "0.4.0.1", "v0.4.0", "0.+4", "0.4.0+", "0.99999999999"] {
            let error = text.parse::<Version>().unwrap_err();
            assert_eq!(error.to_string(), format!("expected a Wren version such as 0.4.0, found `{text}`"));
        }
    }
}
