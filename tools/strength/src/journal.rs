//! The verdicts so far, kept on disk so that an interrupted measurement can go on.

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
struct Entry {
    /// A fingerprint of the build, the tests and the options.
    setting: u64,
    fault: String,
    catcher: Option<String>,
}

/// A file with a line of JSON for each verdict.
pub(crate) struct Journal {
    file: File,
    earlier: HashMap<(u64, String), Option<String>>,
}

impl Journal {
    pub(crate) fn open(path: &Path) -> Result<Self> {
        let open = File::options().create(true).append(true).open(path);
        let file = open.with_context(|| format!("cannot open {}", path.display()))?;
        let text = fs::read(path)?;
        // A line that an interruption cut short is passed over, and its fault is tried again.
        let entries = text.split(|&byte| byte == b'\n').filter_map(|line| serde_json::from_slice::<Entry>(line).ok());
        Ok(Self { file, earlier: entries.map(|entry| ((entry.setting, entry.fault), entry.catcher)).collect() })
    }

    /// The test that catches a fault: as recorded, or else as `find` says.
    pub(crate) fn catcher(
        &self,
        setting: u64,
        fault: String,
        find: impl FnOnce() -> Result<Option<String>>,
    ) -> Result<Option<String>> {
        if let Some(catcher) = self.earlier.get(&(setting, fault.clone())) {
            return Ok(catcher.clone());
        }
        let entry = Entry { setting, fault, catcher: find()? };
        (&self.file).write_all(format!("\n{}", serde_json::to_string(&entry)?).as_bytes())?;
        Ok(entry.catcher)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_verdict_is_kept_for_its_setting_alone_even_after_a_torn_line() {
        let file = tempfile::NamedTempFile::new().unwrap();
        fs::write(&file, "{\"setting\":1,\"fau").unwrap();
        let ask = |setting, answer: &str| {
            Journal::open(file.path())
                .unwrap()
                .catcher(setting, "f".into(), || Ok(Some(answer.into())))
                .unwrap()
                .unwrap()
        };
        assert_eq!([ask(1, "first"), ask(1, "second"), ask(2, "third")], ["first", "first", "third"]);
    }
}
