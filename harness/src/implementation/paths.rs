//! The paths among a command's words.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf, is_separator};

/// The word with each path in it changed, if that path names something from `home`. A path may be the whole word, a
/// value as in `--lib=./a` or `-I./a`, or one of a list such as a class path.
pub(crate) fn with_paths_changed(word: &OsStr, home: &Path, change: impl Fn(&Path) -> PathBuf) -> OsString {
    let changed = |value: &OsStr| {
        // A bare word such as `run` is more likely a subcommand than the folder of that name.
        let is_written_as_path = value == "." || value == ".." || value.to_string_lossy().contains(is_separator);
        if home.join(value).is_file() || (is_written_as_path && home.join(value).exists()) {
            return Some(change(value.as_ref()).into_os_string());
        }
        let list: Vec<PathBuf> = std::env::split_paths(value).collect();
        let is_list = list.len() > 1 && list.iter().all(|path| *path != Path::new("") && home.join(path).exists());
        is_list.then(|| std::env::join_paths(list.iter().map(|path| change(path))).ok())?
    };
    let in_option = |word: &str| {
        let is_short_option = word.starts_with('-') && !word.starts_with("--") && word.contains(is_separator);
        let (name, value) = word.split_at_checked(word.find('=').map(|at| at + 1).or(is_short_option.then_some(2))?)?;
        Some([name.into(), changed(value.as_ref())?].into_iter().collect())
    };
    changed(word).or_else(|| in_option(word.to_str()?)).unwrap_or_else(|| word.to_owned())
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn paths_are_found_in_options_and_lists_and_other_words_stay() {
        let changed = |words: &str| {
            let home = Path::new(env!("CARGO_MANIFEST_DIR"));
            let changed = |word: &str| with_paths_changed(word.as_ref(), home, |path| Path::new("/h").join(path));
            words.split(' ').map(|word| changed(word).into_string().unwrap()).collect::<Vec<_>>().join(" ")
        };
        assert_eq!(
            changed("Cargo.toml --lib=src/ -I./src LIB=./src src:tests"),
            "/h/Cargo.toml --lib=/h/src/ -I/h/./src LIB=/h/./src /h/src:/h/tests"
        );
        let others = "src --mode=src -O2 --script={} ./absent src: a:src -é/";
        assert_eq!(changed(others), others);
    }
}
