//! Finds a locale of this machine whose decimal point is a comma.

use std::process::{Command, Stdio};
use std::sync::LazyLock;

use bstr::ByteSlice;

/// Its name, as `LC_ALL` takes it. Windows has none, since no variable chooses a locale there.
pub(super) fn with_decimal_comma() -> Option<&'static str> {
    static FOUND: LazyLock<Option<String>> = LazyLock::new(|| {
        let mut names: Vec<String> = ask("C", "-a").split_whitespace().map(str::to_owned).collect();
        // `locale -a` leaves these out.
        for folder in std::env::var_os("LOCPATH").iter().flat_map(std::env::split_paths) {
            let entries = folder.read_dir().into_iter().flatten().flatten();
            names.extend(entries.filter_map(|entry| entry.file_name().into_string().ok()));
        }
        // Runtimes with tables of their own all know German, and another encoding would change more than numbers.
        names.sort_by_cached_key(|name| {
            (!name.to_lowercase().contains("utf"), !name.starts_with("de_DE"), name.clone())
        });
        names.into_iter().find(|name| cfg!(unix) && ask(name, "decimal_point").trim() == ",")
    });
    FOUND.as_deref()
}

fn ask(locale: &str, question: &str) -> String {
    let answer = Command::new("locale").arg(question).env("LC_ALL", locale).stdin(Stdio::null()).output();
    answer.map(|answer| answer.stdout.to_str_lossy().into()).unwrap_or_default()
}
