//! The embedded suite is exactly the `cases` folder.

use std::collections::HashSet;
use std::fs;
use std::path::Path;

use walkdir::WalkDir;
use wren_test_suite::{VERSION, file, files};

#[test]
fn every_case_is_embedded_byte_for_byte() {
    let cases = Path::new(env!("CARGO_MANIFEST_DIR")).join("cases");
    for embedded in files() {
        assert!(fs::read(cases.join(embedded.path)).unwrap() == embedded.source, "{}", embedded.path);
    }
    // This also finds a test that would never run because its name does not end in `.wren`.
    let on_disk = WalkDir::new(cases).into_iter().map(Result::unwrap).filter(|entry| entry.file_type().is_file());
    assert_eq!(on_disk.filter(|entry| !entry.file_name().to_string_lossy().starts_with('.')).count(), files().len());
}

#[test]
fn files_are_sorted_and_found_by_their_exact_paths() {
    assert!(files().is_sorted_by(|before, after| before.path < after.path));
    for embedded in files() {
        assert_eq!(file(embedded.path), Some(embedded));
    }
    for path in ["", "classes", "classes/", "~.wren"] {
        assert_eq!(file(path), None);
    }
}

#[test]
fn paths_work_on_every_file_system() {
    let mut seen = HashSet::new();
    for path in files().map(|file| file.path) {
        assert!(seen.insert(path.to_lowercase()), "{path} differs from another path only in case");
        assert!(!path.contains(['<', '>', ':', '"', '\\', '|', '?', '*']), "Windows refuses {path}");
        assert!(
            !path.split(['/', '.']).any(|part| ["con", "prn", "aux", "nul"].contains(&part)),
            "Windows refuses {path}"
        );
    }
}

#[test]
fn the_version_ends_in_a_hash() {
    let (version, hash) = VERSION.split_once('+').unwrap();
    assert_eq!(version, env!("CARGO_PKG_VERSION"));
    assert!(hash.len() == 12 && hash.bytes().all(|digit| digit.is_ascii_hexdigit()), "{hash}");
}
