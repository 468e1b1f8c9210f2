//! The kinds of file that users give us, and how large each may be.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

/// docs/commands.md states each limit.
#[derive(Clone, Copy, Debug)]
pub enum Input {
    Script,
    Page,
    Profiles,
    Baseline,
    Results,
}

impl Input {
    /// What it is called, and its limit in MiB.
    fn facts(self) -> (&'static str, u64) {
        match self {
            Input::Script => ("a script", 16),
            Input::Page => ("a page", 16),
            Input::Profiles => ("a file of profiles", 1),
            Input::Baseline => ("a baseline", 16),
            Input::Results => ("a results file", 512),
        }
    }

    /// Reads a file of this kind, unless it is past the limit.
    pub fn read(self, path: &Path) -> io::Result<Vec<u8>> {
        let (noun, mebibytes) = self.facts();
        let limit = mebibytes << 20;
        let too_large = || {
            io::Error::new(
                ErrorKind::FileTooLarge,
                format!("it is larger than the limit of {mebibytes} MiB for {noun}"),
            )
        };
        let found = path.metadata()?;
        // A search can come upon a named pipe, and opening that would wait for ever.
        if matches!(self, Input::Script | Input::Page) && !found.is_file() {
            return Err(io::Error::other("not a regular file"));
        } else if found.len() > limit {
            return Err(too_large());
        }
        let mut bytes = Vec::with_capacity(found.len() as usize);
        // A pipe or a device has no length to go by.
        File::open(path)?.take(limit + 1).read_to_end(&mut bytes)?;
        if bytes.len() as u64 > limit { Err(too_large()) } else { Ok(bytes) }
    }
}
