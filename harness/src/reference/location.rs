//! From which folder, and by which path, a file is run. Module names in error messages follow from the two.

use std::ffi::OsStr;
use std::path::{Component, Path, PathBuf};

use serde::{Deserialize, Serialize};

use crate::support::files;

/// How a command must be given its script.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum PathStyle {
    /// As the user wrote it.
    #[default]
    Any,
    /// `./a/b.wren`: never absolute, and never with `..`.
    Below,
    /// `a/b.wren`: the same, without the `./`.
    Plain,
    Absolute,
    /// `b.wren`, from the script's own folder.
    Name,
    /// `./a/b`, without the extension.
    Module,
    /// Not by a path, but on standard input.
    Stdin,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    /// The working directory, if it is not the user's.
    pub folder: Option<PathBuf>,
    pub script: PathBuf,
}

impl Location {
    /// Upstream's tests expect to be run as `test/…`, so a file under a folder named `test` is. If that folder only
    /// encloses the working directory, the user may never have thought of it, and it counts for upstream's dialect alone.
    pub fn of(path: &Path, has_upstream_dialect: bool) -> Self {
        let enclosing = || {
            let folder = path.parent().filter(|folder| folder != &Path::new("")).unwrap_or(Path::new("."));
            Self::under_test_folder(&dunce::canonicalize(folder).ok()?.join(path.file_name()?))
        };
        Self::under_test_folder(path).or_else(|| has_upstream_dialect.then(enclosing)?).unwrap_or_else(|| {
            // A command would take `-x.wren` for an option.
            let is_like_an_option = path.as_os_str().as_encoded_bytes().starts_with(b"-");
            Location { folder: None, script: if is_like_an_option { Path::new(".").join(path) } else { path.into() } }
        })
    }

    /// The same script, reached in a way that the command can follow.
    pub fn styled(self, style: PathStyle) -> Self {
        let Location { folder, script } = self;
        let whole = folder.clone().unwrap_or_default().join(&script);
        let is_below = script.components().all(|part| matches!(part, Component::CurDir | Component::Normal(_)));
        let (folder, plain) = match style {
            PathStyle::Any => return Location { folder, script },
            PathStyle::Absolute => return Location { folder, script: files::absolute(&whole) },
            PathStyle::Below | PathStyle::Plain | PathStyle::Module if is_below => (folder, path_clean::clean(&script)),
            _ => {
                (whole.parent().map(|folder| Path::new(".").join(folder)), whole.file_name().unwrap_or_default().into())
            }
        };
        let script = match style {
            PathStyle::Below => Path::new(".").join(plain),
            PathStyle::Module => Path::new(".").join(plain.with_extension("")),
            _ => plain,
        };
        Location { folder, script }
    }

    fn under_test_folder(path: &Path) -> Option<Self> {
        let parent =
            path.ancestors().skip(1).find(|folder| folder.file_name() == Some(OsStr::new("test")))?.parent()?;
        let script = path.strip_prefix(parent).ok()?;
        let folder = (path_clean::clean(parent) != Path::new(".")).then(|| parent.to_owned());
        path_clean::clean(script).starts_with("test").then(|| Location { folder, script: script.to_owned() })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_test_folder_moves_the_working_directory() {
        for (path, folder, script) in [
            ("cases/a.wren", None, "cases/a.wren"),
            ("test/a.wren", None, "test/a.wren"),
            ("./test/a.wren", None, "test/a.wren"),
            ("../wren/test/core/a.wren", Some("../wren"), "test/core/a.wren"),
            ("/test/wren/test/a.wren", Some("/test/wren"), "test/a.wren"),
            ("x/test/../a.wren", None, "x/test/../a.wren"),
            ("-a.wren", None, "./-a.wren"),
        ] {
            let expected = Location { folder: folder.map(PathBuf::from), script: script.into() };
            assert_eq!(Location::of(Path::new(path), false), expected);
        }
    }
}
