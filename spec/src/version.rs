//! Releases of the Wren language.

use std::{fmt, str::FromStr};

use crate::ParseError;

/// A release of Wren, such as `0.4.0`. A later release compares greater.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Version {
    major: u32,
    minor: u32,
    patch: u32,
}

impl Version {
    /// The oldest release that the specification tells apart. A rule that is older counts as holding since this one.
    pub const OLDEST: Self = Self::new(0, 3, 0);
    /// The release that the specification describes.
    pub const LATEST: Self = Self::new(0, 4, 0);

    /// The release `major.minor.patch`.
    pub const fn new(major: u32, minor: u32, patch: u32) -> Self {
        Self { major, minor, patch }
    }
}

impl FromStr for Version {
    type Err = ParseError;

    /// Reads `0.4.0`, or `0.4` for the same release.
    fn from_str(text: &str) -> Result<Self, ParseError> {
        let number = |part: &str| part.parse().ok().filter(|_| !part.starts_with('+'));
        match text.split('.').map(number).collect::<Option<Vec<u32>>>().as_deref() {
            Some(&[major, minor]) => Ok(Self::new(major, minor, 0)),
            Some(&[major, minor, patch]) => Ok(Self::new(major, minor, patch)),
            _ => Err(ParseError::new("a Wren version such as 0.4.0", text)),
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.pad(&format!("{}.{}.{}", self.major, self.minor, self.patch))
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
        assert_eq!(version("0.4").to_string(), "0.4.0");
    }

    #[test]
    fn other_text_is_refused() {
        for text in ["", "4", "0.4.", "0.4.0.1", "v0.4.0", "0.+4", "0.99999999999"] {
            let error = text.parse::<Version>().unwrap_err();
            assert_eq!(error.to_string(), format!("expected a Wren version such as 0.4.0, found `{text}`"));
        }
    }
}
