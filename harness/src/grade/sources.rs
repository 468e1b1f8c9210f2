//! Puts into results the scripts that a reader of them could not find elsewhere.

use crate::discover::Found;
use crate::model::{Place, Results};
use crate::reference::imported_modules;
use crate::support::files;
use crate::support::text::{self, Bytes};

const KEPT_BYTES: usize = 16 * 1024;

/// Adds the source of each test that is not in the embedded suite, and of the files that it imports.
pub(super) fn add(results: &mut Results, found: &Found) {
    let (project, tests) = (&found.project, found.tests.iter().zip(&mut results.tests));
    for (test, result) in tests.filter(|(test, _)| !matches!(test.place, Place::Embedded(_))) {
        result.source = Some(kept(&test.source));
        for module in imported_modules(test) {
            // Results are meant to be shared, and a file from elsewhere may not be the user's to share.
            let is_in = |folder| files::resolve(&module.original).starts_with(folder);
            if is_in(&project.root) || is_in(&project.tests_folder) {
                let path = project.id(&module.original).0;
                results.modules.entry(path.clone()).or_insert_with(|| kept(&module.source));
                result.imports.push(path);
            }
        }
    }
}

fn kept(source: &[u8]) -> Bytes {
    let mut kept = text::clip(source, KEPT_BYTES);
    if kept.len() < source.len() {
        kept.0.extend(format!("\n// … and {} more bytes\n", source.len() - kept.len()).bytes());
    }
    kept
}
