//! Runs the whole suite with a collection after every allocation, which must change nothing.
//!
//! That makes the tests that build large structures slow, so plain `cargo test` leaves it to `.ci/run`:
//! `cargo test --test collector -- --ignored`.

use std::path::Path;

use rayon::prelude::*;
use wren_ref::{Error, FileLoader, Limits, ModuleLoader, Vm};
use wren_test_suite::File;

struct Suite;

impl ModuleLoader for Suite {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        Some(wren_test_suite::file(&format!("{}.wren", name.strip_prefix("./")?))?.source.into())
    }
}

/// Each collection costs fuel, so this cuts short the tests that would mark a large heap, or any heap, very many times.
const FUEL: u64 = 200_000_000;

fn observe(file: File, is_stressed: bool) -> (Vec<u8>, Result<(), Error>) {
    let (mut output, mut limits) = (Vec::new(), Limits::default());
    limits.fuel = Some(FUEL);
    let mut vm = Vm::new(Suite, &mut output, limits);
    if is_stressed {
        vm.stress_collector();
    }
    let result = vm.run(&FileLoader::module_name(Path::new(file.path)), file.source);
    drop(vm);
    (output, result)
}

/// Checks the test as far as the fuel lasts, and tells whether that was to its end.
fn check(file: &File) -> bool {
    let [(stressed_output, stressed), (output, plain)] = [true, false].map(|is_stressed| observe(*file, is_stressed));
    let has_ended = !matches!(stressed, Err(Error::OutOfFuel));
    assert!(output.starts_with(&stressed_output), "{}", file.path);
    if has_ended {
        assert_eq!((stressed_output, format!("{stressed:?}")), (output, format!("{plain:?}")), "{}", file.path);
    }
    has_ended
}

#[test]
#[ignore = "slow; .ci/run runs it"]
fn collecting_after_every_allocation_changes_nothing() {
    let files: Vec<File> = wren_test_suite::files().collect();
    let ended = files.par_iter().filter(|file| check(file)).count();
    assert!(ended * 100 >= files.len() * 95, "only {ended} of {} ran to their end", files.len());
}
