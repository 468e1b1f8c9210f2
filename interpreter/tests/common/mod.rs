//! Runs scripts for the tests.

use wren_ref::{Error, Limits, NoModules, Vm};

/// What the script printed, and how it ended.
pub(crate) fn run(source: impl AsRef<[u8]>, limits: Limits) -> (String, Result<(), Error>) {
    let mut output = Vec::new();
    let result = Vm::new(NoModules, &mut output, limits).run("main", source.as_ref());
    (String::from_utf8_lossy(&output).into_owned(), result)
}

/// What a script that must succeed printed.
#[track_caller]
pub(crate) fn printed(source: impl AsRef<[u8]>) -> String {
    let (output, result) = run(source, Limits::default());
    result.unwrap();
    output
}
