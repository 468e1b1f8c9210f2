//! Puts a report's files into a folder, at no cost to what else is there.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use bstr::ByteSlice;

use super::{Report, SIGNATURE, badge, html, markdown, verdicts};
use crate::book::Verdicts;
use crate::support::error::{Error, Result};
use crate::support::text::without_bom;
use crate::support::{escape, writer};

/// How much of a file is read to tell its kind.
const HEAD_BYTES: u64 = 1024;

/// What writing a report did to its folder.
pub(crate) struct Changes {
    pub removed: Vec<PathBuf>,
    pub written: Vec<PathBuf>,
}

impl Report<'_> {
    /// Writes nothing if one of its files would take the place of one of the `inputs`, or of a file of another kind.
    pub(crate) fn write(&self, folder: &Path, inputs: &[PathBuf]) -> Result<Changes> {
        let mut files = Vec::new();
        let mut render = |name: &str, content: &dyn Fn(&mut dyn Write) -> io::Result<()>| {
            let (path, mut bytes) = (folder.join(name), Vec::new());
            let refuse = |what| Err(Error::Usage(format!("--out would write over {}, {what}", escape::path(&path))));
            if inputs.iter().any(|input| input.is_file() && path.is_file() && is_same(input, &path)) {
                return refuse("which is an input");
            } else if path.is_file() && !is_from_a_report(&path).map_err(Error::file("read", &path))? {
                return refuse("which no report wrote; give the report a folder of its own");
            }
            content(&mut bytes).map_err(Error::file("write", &path))?;
            files.push((path, bytes));
            Ok(())
        };
        for column in &self.board.columns {
            let extras = column.extras.iter().map(|(extra, score)| (Some(*extra), score));
            for (extra, score) in extras.chain([(None, &column.score)]) {
                render(&self.badge_file(column, extra), &|out| badge::write(out, self, column, extra, score))?;
            }
        }
        if self.board.suite.embedded {
            render(Verdicts::FILE, &|out| verdicts::write(out, self))?;
        }
        render("README.md", &|out| markdown::write(out, self))?;
        render("index.html", &|out| html::write(out, self))?;

        files.iter().try_for_each(|(path, bytes)| writer::write_generated(path, bytes))?;
        let written: Vec<PathBuf> = files.into_iter().map(|(path, _)| path).collect();
        Ok(Changes { removed: remove_stale(folder, &written)?, written })
    }
}

fn is_same(one: &Path, other: &Path) -> bool {
    same_file::is_same_file(one, other).unwrap_or(false)
}

/// Whether the file is empty, or begins as a report's file of its type does. It may have been edited since.
fn is_from_a_report(path: &Path) -> io::Result<bool> {
    let mut head = Vec::new();
    File::open(path)?.take(HEAD_BYTES).read_to_end(&mut head)?;
    let head = without_bom(&head).trim_ascii_start();
    Ok(match path.extension().and_then(|extension| extension.to_str()) {
        _ if head.is_empty() => true,
        Some("md") => head.starts_with(format!("<!-- {SIGNATURE}").as_bytes()),
        Some("html") => head.contains_str(format!(r#"<meta name="generator" content="{SIGNATURE}"#)),
        Some("json") => head.starts_with(format!(r#"{{"generator":"{SIGNATURE}"#).as_bytes()),
        // The badges of the first release have no signature.
        _ => head.contains_str("<title>Wren ") && head.contains_str(r#"<clipPath id="corners">"#),
    })
}

/// A badge or a verdict that an earlier report left would go on showing what no results here bear out.
fn remove_stale(folder: &Path, written: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let is_optional = |name: &[u8]| name.contains_str("badge-") || name == Verdicts::FILE.as_bytes();
    let entries = folder.read_dir().into_iter().flatten().flatten();
    let optional = entries.filter(|entry| is_optional(entry.file_name().as_encoded_bytes()));
    // A link is the user's own, whatever it leads to.
    let files = optional.filter(|entry| entry.file_type().is_ok_and(|kind| kind.is_file()));
    let mut removed = Vec::new();
    for path in files.map(|entry| entry.path()).filter(|path| !written.iter().any(|new| is_same(new, path))) {
        if is_from_a_report(&path).unwrap_or(false)
            && writer::remove_if(&path, |content| writer::is_generated(&path, content))?
        {
            removed.push(path);
        }
    }
    removed.sort();
    Ok(removed)
}
