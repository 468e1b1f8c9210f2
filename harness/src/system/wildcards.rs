//! Wildcards in the paths of a command line.

use std::path::PathBuf;

/// The paths, with each that holds `*` or `?` replaced by those that it matches, since Windows' shells leave that to
/// us. One that exists as it is, or that matches nothing, stays.
pub(crate) fn expand(paths: &[PathBuf]) -> Vec<PathBuf> {
    let matches = |path: &PathBuf| {
        let text = path.to_str().filter(|text| text.contains(['*', '?']) && !path.exists())?;
        let pattern = text.replace('[', "[[]");
        let options = glob::MatchOptions {
            case_sensitive: !cfg!(windows),
            require_literal_separator: true,
            require_literal_leading_dot: true,
        };
        // A folder that cannot be read stays among them, so that it is reported.
        let found =
            glob::glob_with(&pattern, options).ok()?.map(|found| found.unwrap_or_else(|error| error.path().into()));
        Some(found.collect::<Vec<_>>()).filter(|found| !found.is_empty())
    };
    paths.iter().flat_map(|path| matches(path).unwrap_or_else(|| vec![path.clone()])).collect()
}
