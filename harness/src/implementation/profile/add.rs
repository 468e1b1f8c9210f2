//! Adds a profile to a file, and keeps all that is there.

use std::path::{Path, PathBuf};

use bstr::ByteSlice;
use serde::Deserialize;
use toml_edit::{DocumentMut, Item, Key, Table};

use super::{BUILT_IN, Profile, Words, nearest_file, parse};
use crate::support::error::{Error, Result};
use crate::support::files::{self, CONFIG};
use crate::support::input::Input;
use crate::support::writer;

/// The file that a new profile goes in: the one given, or the nearest, or a new one in the working directory.
pub(crate) fn file_for_new(given: Option<&Path>) -> PathBuf {
    given.map(Path::to_owned).or_else(nearest_file).unwrap_or_else(|| CONFIG.into())
}

/// The profile that has this name now, if any. It fails if the name or the file would not do for [`add`].
pub(crate) fn earlier(path: &Path, name: &str) -> Result<Option<Profile>> {
    if name.is_empty() || BUILT_IN.contains(&name) || name.contains('=') || name.starts_with('-') {
        return Err(Error::Usage(format!("`--impl` could not name a profile `{name}`; choose another with --name")));
    }
    if !path.exists() {
        return Ok(None);
    }
    let text = files::read_text(path, Input::Profiles)?;
    editable(path, &text)?;
    Ok(parse(path, &text)?.remove(name))
}

/// `[impl.NAME]`, with the name quoted if it must be.
pub(crate) fn header(name: &str) -> String {
    format!("[impl.{}]", Key::new(name))
}

/// Adds `table`, which defines the profile `name`. One that has that name and differs is kept under the name returned,
/// and hands on those of its keys that say what the user wants and not how the program behaves.
pub(crate) fn add(path: &Path, name: &str, table: &str) -> Result<Option<String>> {
    const CHOICES: [&str; 4] = ["version", "tests", "rules", "waive"];
    writer::update(path, |bytes| {
        let text = files::decode(path, bytes.unwrap_or_default())?;
        let mut document = editable(path, &text)?;
        // A comment at the end of the file must stay above what is added.
        let gap =
            format!("{}{}", document.trailing().as_str().unwrap_or_default(), if text.is_empty() { "" } else { "\n" });
        document.set_trailing("");
        let mut new = std::mem::take(&mut editable(path, format!("{gap}{table}").as_bytes())?["impl"][name]);

        let slot = document.entry("impl").or_insert_with(|| Item::Table(Table::new()));
        let mut profiles = std::mem::take(slot).into_table().unwrap_or_default();
        let mut spare = None;
        if let Some(old) = profiles.remove(name) {
            // The `batch` of another command would go on running another program.
            let command = |profile: &Item| Words::deserialize(settings(profile)?.remove("command")?).ok();
            let batch = (command(&old) == command(&new)).then_some("batch");
            for key in CHOICES.into_iter().chain(batch).filter(|key| old.get(key).is_some()) {
                new[key] = old[key].clone();
            }
            if settings(&old) == settings(&new) {
                return Ok((bytes.unwrap_or_default().to_vec(), None));
            }
            let mut names = (1..).map(|count| format!("{name}{}", "-old".repeat(count)));
            spare = names.find(|spare| !profiles.contains_key(spare));
            profiles.insert(spare.as_deref().unwrap_or_default(), old);
        }
        move_to_end(&mut new);
        profiles.insert(name, new);
        profiles.set_implicit(profiles.position().is_none());
        *slot = Item::Table(profiles);
        let newline = if text.contains_str("\r\n") { "\r\n" } else { "\n" };
        Ok((document.to_string().replace("\r\n", "\n").replace('\n', newline).into_bytes(), spare))
    })
}

/// The file with its comments and layout, if its profiles are valid.
fn editable(path: &Path, text: &[u8]) -> Result<DocumentMut> {
    parse(path, text)?;
    let text = str::from_utf8(text).map_err(|error| Error::Format {
        path: path.to_owned(),
        line: text[..error.valid_up_to()].find_iter("\n").count() + 1,
        message: "this line is not UTF-8, and would not survive an edit; save the file as UTF-8".into(),
    })?;
    text.parse().map_err(|error| Error::Usage(format!("{}: {error}", path.display())))
}

/// What a profile says, however it is laid out.
fn settings(profile: &Item) -> Option<toml::Table> {
    DocumentMut::from(profile.clone().into_table().ok()?).to_string().parse().ok()
}

fn move_to_end(item: &mut Item) {
    if let Some(table) = item.as_table_mut() {
        table.set_position(Some(isize::MAX));
        table.iter_mut().for_each(|(_, inner)| move_to_end(inner));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn added(before: &str) -> String {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join(CONFIG);
        std::fs::write(&path, before).unwrap();
        for _ in 0..2 {
            add(&path, "a", "# New.\n[impl.a]\ncommand = 'new'\nexit.success = 0\n").unwrap();
        }
        std::fs::read_to_string(path).unwrap()
    }

    #[test]
    fn comments_order_and_line_endings_stay() {
        let before =
            "# Old.\n[impl.a] # Why.\ncommand = 'old'\n\n[impl.b]\ncommand = 'b'\n[impl.a.exit]\nsuccess = 1\n# End.\n";
        let after = before.replace("impl.a", "impl.a-old") + "\n# New.\n[impl.a]\ncommand = 'new'\nexit.success = 0\n";
        assert_eq!(added(before), after);
        assert_eq!(added(&before.replace('\n', "\r\n")), after.replace('\n', "\r\n"));
    }

    #[test]
    fn every_layout_takes_a_profile_and_hands_on_the_users_choices() {
        for before in [
            "impl = { a = { command = 'old', version = '2' } }",
            "[impl]\na = { command = 'old', version = '2' }",
            "impl.a.command = 'old'\nimpl.a.version = '2'",
            "[ impl . \"a\" ]\ncommand = 'old'\nversion = '2'",
        ] {
            let after = added(before);
            let profiles = parse(Path::new(CONFIG), after.as_bytes()).unwrap();
            let read = |name: &str| (profiles[name].command.0[0].to_str().unwrap(), profiles[name].version.as_deref());
            assert_eq!(
                (profiles.len(), read("a"), read("a-old")),
                (2, ("new", Some("2")), ("old", Some("2"))),
                "{after}"
            );
        }
    }
}
