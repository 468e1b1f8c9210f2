//! Checks the rules' citations against Wren's own docs and tests, and `coverage.md` against both.
//!
//! ```sh
//! cargo run -p wren-spec --example sources -- [--write] UPSTREAM_DIR
//! ```
//!
//! `UPSTREAM_DIR` is a checkout of wren-lang/wren, or a folder with its `docs`, `embedding` and `test`. With `--write`
//! the table is brought up to date instead of being compared. The exit code is 1 for faults, and 2 if it cannot check.

mod coverage;
mod upstream;

use std::path::Path;
use std::process::ExitCode;
use std::{env, fs, io};

use wren_spec::{Citation, Rule, spec};

use crate::upstream::Upstream;

const TABLE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/coverage.md");

fn main() -> ExitCode {
    let (flags, folders): (Vec<_>, Vec<_>) = env::args_os().skip(1).partition(|word| word == "--write");
    let [folder] = &folders[..] else {
        eprintln!("usage: sources [--write] UPSTREAM_DIR");
        return ExitCode::from(2);
    };
    match check(Path::new(folder), !flags.is_empty()) {
        Ok(faults) if faults.is_empty() => {
            println!("{} citations found, and coverage.md accounts for every section", citations().count());
            ExitCode::SUCCESS
        }
        Ok(faults) => {
            eprintln!("{}", faults.join("\n"));
            ExitCode::FAILURE
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}

fn check(folder: &Path, should_write: bool) -> io::Result<Vec<String>> {
    let upstream = Upstream::read(folder)?;
    let located = |(rule, citation)| Some(format!("{}: {}", location(rule), upstream.fault(citation)?));
    let mut faults: Vec<String> = citations().filter_map(located).collect();

    let old = fs::read_to_string(TABLE).map_err(upstream::naming(Path::new(TABLE)))?.replace("\r\n", "\n");
    let cited: Vec<_> = citations().map(|(rule, citation)| (rule.id, citation)).collect();
    let (new, gaps) = coverage::update(&old, &upstream.pages, &cited);
    faults.extend(gaps);
    if new != old && should_write {
        let draft = format!("{TABLE}.new");
        fs::write(&draft, new).and_then(|()| fs::rename(&draft, TABLE)).map_err(upstream::naming(Path::new(TABLE)))?;
    } else if new != old {
        faults.push("coverage.md: out of date; run this again with --write".to_owned());
    }
    Ok(faults)
}

fn citations() -> impl Iterator<Item = (&'static Rule, &'static Citation)> {
    let of_rule = |rule: &'static Rule| rule.basis.iter().flat_map(|basis| &basis.citations).map(move |to| (rule, to));
    spec().rules().iter().flat_map(of_rule)
}

fn location(rule: &Rule) -> String {
    let chapter = spec().chapters().iter().find(|chapter| chapter.id == rule.chapter);
    format!("{}:{}", chapter.map_or(rule.chapter, |chapter| chapter.file_name), rule.line)
}
