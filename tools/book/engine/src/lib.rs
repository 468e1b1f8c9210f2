//! The reference interpreter, the suite and the harness's judge, as a WebAssembly module.
//!
//! The module answers one request at a time, in JSON. `tools/book/assets/worker.js` is the other side.

#[cfg(target_family = "wasm")]
mod page;

use std::time::Duration;

use serde::Deserialize;
use serde_json::{Value, json};
use wren_conform::book::{self, Sandbox};

// docs/book.md states these limits.
const FUEL: u64 = 1_000_000_000;
const MEMORY: usize = 256 << 20;
const SUBJECT_TIME: Duration = Duration::from_secs(20);

#[derive(Deserialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
enum Request {
    /// The paths of the suite's tests.
    List,
    /// The text of a file of the suite.
    Open { path: String },
    /// The verdict on a script. With no source, that is the suite's file at the path.
    Grade { path: String, source: Option<String>, seed: u64 },
}

/// Answers a request, or says why it cannot. `echo` gets a script's output as it is printed.
pub fn answer(request: &[u8], clock: fn() -> Duration, echo: &mut dyn FnMut(&[u8])) -> Result<Value, String> {
    let file = |path: &str| wren_test_suite::file(path).ok_or_else(|| format!("The suite has no file {path}."));
    match serde_json::from_slice(request).map_err(|error| format!("The request is malformed: {error}."))? {
        Request::List => {
            let tests = wren_test_suite::files().filter(|&file| book::cited_rules(file).is_some());
            Ok(tests.map(|file| file.path).collect())
        }
        Request::Open { path } => {
            let file = file(&path)?;
            let (source, rules) = (file.source, book::cited_rules(file).unwrap_or_default());
            // A text field changes carriage returns, and cannot hold what is not UTF-8.
            let exact = str::from_utf8(source).ok().filter(|text| !text.contains('\r'));
            let text = exact.map_or_else(|| book::listing(source), str::to_owned);
            let rules: Vec<_> = rules.iter().map(|rule| rule.id).collect();
            let imports = book::imported_files(file).into_iter().map(|file| (file.path, book::listing(file.source)));
            let imports: Vec<_> = imports.collect();
            Ok(json!({ "text": text, "isExact": exact.is_some(), "rules": rules, "imports": imports }))
        }
        Request::Grade { path, source, seed } => {
            let source = match &source {
                Some(text) => text.as_bytes(),
                None => file(&path)?.source,
            };
            let sandbox = Sandbox { fuel: FUEL, memory: MEMORY, time: SUBJECT_TIME, clock, seed };
            Ok(json!(book::grade(&path, source, sandbox, echo)))
        }
    }
}
