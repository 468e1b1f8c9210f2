//! Adds a profile to a file, and keeps all that is there.

use std::path::{Path, PathBuf};

use bstr::ByteSlice;

use super::{Profile, nearest_file, parse};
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
    if ["", "reference", "reference+host"].contains(&name) || name.contains('=') || name.starts_with('-') {
        return Err(Error::Usage(format!("`--impl` could not name a profile `{name}`; choose another with --name")));
    }
    Ok(if path.exists() { parse(path, &files::read_text(path, Input::Profiles)?)?.remove(name) } else { None })
}

/// `[impl.NAME]`, with the name quoted if it must be.
pub(crate) fn header(name: &str) -> String {
    format!("[impl.{}]", key(name))
}

fn key(name: &str) -> String {
    let is_bare = name.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_".contains(letter));
    if is_bare { name.to_owned() } else { serde_json::Value::from(name).to_string() }
}

/// Adds `table`, which defines the profile `name`. One that has that name and differs is kept under the name returned.
pub(crate) fn add(path: &Path, name: &str, table: &str) -> Result<Option<String>> {
    writer::update(path, |bytes| {
        let mut text = files::decode(path, bytes.unwrap_or_default())?;
        let known = parse(path, &text)?;
        let settings =
            |text: &[u8], name: &str| text.to_str_lossy().parse::<toml::Table>().ok()?.get("impl")?.get(name).cloned();
        let (old, new) = (settings(&text, name), settings(table.as_bytes(), name));
        if old == new {
            return Ok((bytes.unwrap_or_default().to_vec(), None));
        }
        let spare =
            (1..).map(|count| format!("{name}{}", "-old".repeat(count))).find(|spare| !known.contains_key(spare));
        let spare = spare.filter(|_| old.is_some());
        if let Some(spare) = &spare {
            text = bstr::concat(
                text.lines_with_terminator().map(|line| renamed(line, name, spare).unwrap_or(line.to_vec())),
            );
        }
        let gap = if text.is_empty() {
            ""
        } else if text.ends_with(b"\n") {
            "\n"
        } else {
            "\n\n"
        };
        let newline = if text.contains_str("\r\n") { "\r\n" } else { "\n" };
        text.extend(format!("{gap}{table}").replace('\n', newline).bytes());
        if settings(&text, name) != new || spare.as_ref().is_some_and(|spare| settings(&text, spare) != old) {
            let (path, header) = (path.display(), header(name));
            return Err(Error::Usage(format!(
                "{header} cannot be added to {path} as it is laid out; try another --name"
            )));
        }
        Ok((text, spare))
    })
}

/// The line with another name, if it is the header of this profile or of a table inside it.
fn renamed(line: &[u8], name: &str, spare: &str) -> Option<Vec<u8>> {
    let (header, rest) = line.split_once_str("]").filter(|_| line.trim_start().starts_with(b"["))?;
    let table: toml::Table = format!("{}]", header.to_str().ok()?).parse().ok()?;
    let inner: String = table.get("impl")?.get(name)?.as_table()?.keys().map(|inner| format!(".{inner}")).collect();
    Some([format!("[impl.{}{inner}]", key(spare)).as_bytes(), rest].concat())
}
