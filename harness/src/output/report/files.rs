//! Puts a report's files into a folder, at no cost to what else is there.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use bstr::ByteSlice;

use super::{Report, badge, html, markdown};
use crate::support::error::{Error, Result};
use crate::support::{escape, writer};

/// What writing a report did to its folder.
pub(crate) struct Changes {
    pub removed: Vec<PathBuf>,
    pub written: Vec<PathBuf>,
}

impl Report {
    /// Writes nothing if one of its files would take the place of one of the `inputs`.
    pub(crate) fn write(&self, folder: &Path, inputs: &[PathBuf]) -> Result<Changes> {
        let mut files = Vec::new();
        let mut render = |name: &str, content: &dyn Fn(&mut dyn Write) -> io::Result<()>| {
            let (path, mut bytes) = (folder.join(name), Vec::new());
            if inputs.iter().any(|input| input.is_file() && path.is_file() && is_same(input, &path)) {
                return Err(Error::Usage(format!("--out would write over {}, which is an input", escape::path(&path))));
            }
            content(&mut bytes).map_err(Error::file("write", &path))?;
            files.push((path, bytes));
            Ok(())
        };
        for column in &self.columns {
            let extras = column.extras.iter().map(|(extra, score)| (Some(*extra), score));
            for (extra, score) in extras.chain([(None, &column.score)]) {
                render(&column.badge_file(extra), &|out| badge::write(out, self, column, extra, score))?;
            }
        }
        render("README.md", &|out| markdown::write(out, self))?;
        render("index.html", &|out| html::write(out, self))?;

        files.iter().try_for_each(|(path, bytes)| writer::write_generated(path, bytes))?;
        let written: Vec<PathBuf> = files.into_iter().map(|(path, _)| path).collect();
        Ok(Changes { removed: remove_stale_badges(folder, &written)?, written })
    }
}

fn is_same(one: &Path, other: &Path) -> bool {
    same_file::is_same_file(one, other).unwrap_or(false)
}

/// A badge that an earlier report left would go on showing a rate that no results here bear out.
fn remove_stale_badges(folder: &Path, written: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let badges = entries.filter(|entry| entry.file_name().as_encoded_bytes().contains_str("badge-"));
    // A link is the user's own, whatever it leads to.
    let files = badges.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_file()));
    let mut removed = Vec::new();
    for path in files.map(|entry| entry.path()).filter(|path| !written.iter().any(|new| is_same(new, path))) {
        if writer::remove_if(&path, |content| writer::is_generated(&path, content))? {
            removed.push(path);
        }
    }
    removed.sort();
    Ok(removed)
}
