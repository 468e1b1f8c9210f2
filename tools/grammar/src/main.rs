//! Compares the grammar with the reference interpreter on any Wren files.

use std::fs;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, anyhow, ensure};
use clap::Parser;
use walkdir::WalkDir;
use wren_grammar::{Compilation, chapter};

/// Checks that the specification's grammar and the reference interpreter agree on which files have a syntax error.
///
/// Exits with 0 if they do, 1 if they do not, and 2 if the files cannot be read.
#[derive(Parser)]
struct Arguments {
    /// Files, or folders to search for .wren files
    #[arg(required = true)]
    paths: Vec<PathBuf>,
}

fn main() -> ExitCode {
    match count_disagreements(&Arguments::parse().paths) {
        Ok(0) => ExitCode::SUCCESS,
        Ok(_) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::from(2)
        }
    }
}

fn count_disagreements(paths: &[PathBuf]) -> Result<usize> {
    let grammar = chapter::grammar().context(chapter::chapter().file_name)?;
    let (mut fitting, mut refused, mut disagreements) = (0, 0, 0);
    for entry in paths.iter().flat_map(|path| WalkDir::new(path).sort_by_file_name()) {
        let entry = entry.map_err(|error| anyhow!("{error}"))?;
        let path = entry.path();
        if path.is_dir() || (entry.depth() > 0 && path.extension() != Some("wren".as_ref())) {
            continue;
        }
        let source = fs::read(path).with_context(|| format!("cannot read {path:?}"))?;
        let (error, compilation) = (grammar.recognise(&source).err(), Compilation::of(&source));
        *(if error.is_none() { &mut fitting } else { &mut refused }) += 1;
        if compilation.contradicts(error.is_none()) {
            disagreements += 1;
            let finding = error.map_or("no syntax error".to_owned(), |error| error.to_string());
            println!("{path:?}: the grammar finds {finding}, but {compilation}");
        }
    }
    ensure!(fitting + refused > 0, "there is no .wren file in {paths:?}");
    println!("{fitting} fit, {refused} do not, {disagreements} in dispute");
    Ok(disagreements)
}
