//! `wren-conform explain`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use bstr::ByteSlice;
use wren_spec::{Rule, spec};

use super::Outcome;
use crate::discover::{Test, discover, name_of};
use crate::output::style::{FAINT, STRONG};
use crate::support::error::{Error, Result};
use crate::support::text::{self, counted};

const EXAMPLES: &str = "\
Examples:
  wren-conform explain range.class.immutable     A rule's text and its tests
  wren-conform explain range                     The rules of a chapter or topic
  wren-conform explain tests/boat.wren           A test, on disk or in the embedded suite, and its rules";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// A rule's id, the start of one, or a test's path
    #[arg(value_name = "RULE|TEST")]
    subject: PathBuf,
}

pub fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let subject = name_of(&args.subject);
    // A failure names its test as `path:line`, which people paste.
    let path =
        subject.rsplit_once(':').filter(|(_, line)| line.parse::<u32>().is_ok()).map_or(&*subject, |(path, _)| path);
    let on_disk = [&args.subject, Path::new(path)].into_iter().find(|path| path.is_file());
    let under: Vec<&Rule> = spec().rules().iter().filter(|rule| rule.id.starts_with(&format!("{subject}."))).collect();

    if let Some(rule) = spec().rule(&subject) {
        write_rule(out, rule)?;
        let tests: Vec<Test> =
            discover(&[])?.into_iter().filter(|test| test.annotations.rules.contains(&subject)).collect();
        writeln!(out, "{STRONG}{}{STRONG:#}", counted(tests.len(), "test"))?;
        tests.iter().try_for_each(|test| writeln!(out, "  {}", test.name))?;
    } else if !under.is_empty() {
        for rule in under {
            writeln!(out, "{STRONG}{}{STRONG:#}\n  {}", rule.id, rule.summary.replace('\n', "\n  "))?;
        }
    } else if let Some(path) = on_disk {
        discover(&[path.to_owned()])?.iter().try_for_each(|test| write_test(out, test))?;
    } else if let Some(file) = wren_test_suite::file(path) {
        write_test(out, &Test::embedded(file))?;
    } else {
        let known = spec().rules().iter().map(|rule| rule.id).chain(spec().chapters().iter().map(|chapter| chapter.id));
        let hint = text::suggestion(&subject, known.chain(wren_test_suite::files().map(|file| file.path)));
        return Err(Error::Usage(format!("`{subject}` is neither a rule nor a test{hint}")));
    }
    Ok(Outcome::AsExpected)
}

fn write_rule(out: &mut dyn Write, rule: &Rule) -> io::Result<()> {
    writeln!(out, "{STRONG}{}{STRONG:#} {FAINT}({}, since Wren {}){FAINT:#}\n", rule.id, rule.kind, rule.since)?;
    writeln!(out, "{}\n", rule.text.trim_end())
}

fn write_test(out: &mut dyn Write, test: &Test) -> Result<()> {
    writeln!(out, "{STRONG}{}{STRONG:#}\n", test.name)?;
    let source = test.source().map_err(Error::file("read", Path::new(&test.name)))?;
    for (number, line) in (1..).zip(source.lines()) {
        writeln!(out, "{FAINT}{:>4} |{FAINT:#} {}", test.original_line(number), text::excerpt(line, 200))?;
    }
    writeln!(out)?;
    for mistake in &test.annotations.mistakes {
        writeln!(out, "Line {}: {}\n", test.original_line(mistake.line), mistake.message)?;
    }
    for id in &test.annotations.rules {
        match spec().rule(id) {
            Some(rule) => write_rule(out, rule)?,
            None => writeln!(out, "{STRONG}{id}{STRONG:#} is not a rule of the specification.\n")?,
        }
    }
    Ok(())
}
