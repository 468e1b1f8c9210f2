//! Keeps the user's arguments, environment and absolute paths out of results, which CI services publish.

use std::ffi::OsString;
use std::path::Path;
use std::sync::LazyLock;

use bstr::ByteSlice;
use regex::bytes::{Captures, Regex};

use crate::model::{Ending, Test, TestResult};
use crate::support::files;

/// Shorter words turn up in any text by chance.
const SHORTEST_SECRET: usize = 6;

/// What an implementation might repeat, each with the text that stands for it, longest first.
#[derive(Debug, Default)]
pub(crate) struct Secrets(Vec<(Vec<u8>, String)>);

impl Secrets {
    /// For a command with these arguments, in this process's environment and working directory.
    pub(crate) fn of_command(arguments: &[OsString]) -> Self {
        let is_path = |word: &OsString| Path::new(word).exists();
        let values = arguments.iter().filter(|word| !is_path(word)).flat_map(|word| {
            let word = word.as_encoded_bytes();
            let value = word.split_once_str("=").map(|(_, value)| value);
            word.fields().chain([word]).chain(value).map(|text| (text.to_vec(), "<argument>".to_owned()))
        });
        let variables = std::env::vars_os().filter(|(_, value)| !is_path(value));
        let variables = variables.map(|(name, value)| (value.into_encoded_bytes(), format!("${}", name.display())));
        // These may hold spaces, at which the search for other paths stops.
        let folders = [(Some(files::resolve(Path::new("."))), "."), (std::env::home_dir(), "~")];
        let folders = folders.into_iter().filter_map(|(folder, name)| Some((files::spellings(&folder?), name)));
        let folders = folders.flat_map(|(spellings, name)| {
            let inside = move |spelling: Vec<u8>| {
                ["/", "\\"].map(|end| ([&spelling, end.as_bytes()].concat(), format!("{name}/")))
            };
            spellings.into_iter().flat_map(inside)
        });
        let mut secrets: Vec<_> =
            values.chain(variables).chain(folders).filter(|(text, _)| text.len() >= SHORTEST_SECRET).collect();
        secrets.sort_by(|one, other| other.0.len().cmp(&one.0.len()).then(one.cmp(other)));
        Secrets(secrets)
    }

    /// Takes them out of all that the implementation said. The verdict has been given already.
    pub(crate) fn hide(&self, result: &mut TestResult, test: &Test) {
        let hide = |text: &[u8]| {
            // What the test itself holds is no secret, and is needed to understand the failure.
            let secrets =
                self.0.iter().filter(|(secret, _)| text.contains_str(secret) && !test.source.contains_str(secret));
            shorten_paths(&secrets.fold(text.to_vec(), |text, (secret, name)| text.replace(secret, name)))
        };
        let hide_in = |text: &mut String| *text = hide(text.as_bytes()).to_str_lossy().into_owned();
        result.reason.iter_mut().for_each(hide_in);
        let Some(actual) = result.failure.as_deref_mut().map(|failure| &mut failure.actual) else { return };
        (actual.output.0, actual.stderr.0) = (hide(&actual.output), hide(&actual.stderr));
        match &mut actual.ending {
            Ending::RuntimeError { message: Some(text), .. } | Ending::HandledError { message: Some(text), .. } => {
                text.0 = hide(text);
            }
            Ending::Crash { cause, .. } => hide_in(cause),
            _ => {}
        }
    }
}

/// Leaves only the last part of each absolute path that starts in a folder of this machine.
fn shorten_paths(text: &[u8]) -> Vec<u8> {
    static PATH: LazyLock<Regex> = LazyLock::new(|| {
        let part = r#"[^\s/\\:'"()\[\]<>]+"#;
        let pattern =
            format!(r"(?-u)(^|[^\w.~/\\\xa6]|file://|(?:^|\s)-[A-Za-z]+)((?:[A-Za-z]:)?[/\\]{part})(?:[/\\]({part}))+");
        Regex::new(&pattern).expect("the pattern is valid")
    });
    let shorten = |found: &Captures| match found[2].to_path().is_ok_and(Path::is_dir) {
        true => [&found[1], "…/".as_bytes(), &found[3]].concat(),
        false => found[0].to_vec(),
    };
    PATH.replace_all(text, shorten).into_owned()
}
