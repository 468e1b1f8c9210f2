//! `wren-conform export`.

use std::io::{ErrorKind, Write};
use std::path::PathBuf;

use super::Outcome;
use crate::support::error::{Error, Result};
use crate::support::escape::visible;
use crate::support::text::counted;
use crate::support::{files, signals, writer};

#[derive(Debug, clap::Args)]
#[command(after_help = "Example:\n  wren-conform export suite && wren-conform run suite/classes -- ./build/wren")]
pub(super) struct Args {
    /// Where the files go. Nothing in it is overwritten
    #[arg(value_name = "DIR")]
    folder: PathBuf,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let mut missing = Vec::new();
    for file in wren_test_suite::files() {
        let path = args.folder.join(file.path);
        match files::read_regular(&path) {
            Ok(existing) if existing == file.source => {}
            Ok(_) => {
                let path = path.display();
                return Err(Error::Usage(format!(
                    "{path} exists and differs, so nothing was written; use a new folder"
                )));
            }
            Err(error) if error.kind() == ErrorKind::NotFound => missing.push((path, file.source)),
            Err(error) => return Err(Error::file("write", &path)(error)),
        }
    }
    for (path, source) in missing {
        signals::check()?;
        writer::write_unchanged(&path, None, source)?;
    }
    let (files, folder) =
        (counted(wren_test_suite::files().len(), "file"), visible(args.folder.as_os_str().as_encoded_bytes()));
    writeln!(out, "Exported {files} of suite {} to {folder}", wren_test_suite::VERSION)?;
    Ok(Outcome::AsExpected)
}
