//! `wren-conform explain`.

use std::io::{self, Write};
use std::path::PathBuf;

use bstr::ByteSlice;
use wren_spec::{Rule, spec};

use super::Outcome;
use super::options::Forks;
use crate::discover::discover;
use crate::footprint::{Footprint, Stage, Thing, message_basis};
use crate::grade::saved;
use crate::implementation::citations;
use crate::model::{Test, name_of, rules};
use crate::output::summary;
use crate::reference::try_out;
use crate::support::error::{Error, Result};
use crate::support::style::{FAINT, STRONG};
use crate::support::text::{self, counted};
use crate::support::{escape, files};

const EXAMPLES: &str = "\
Examples:
  wren-conform explain range.class.immutable     A rule's text and its tests
  wren-conform explain range                     The rules of a chapter or topic
  wren-conform explain 'List.swap(_,_)'          A built-in method or a construct, and its rule
  wren-conform explain tests/boat.wren           A test, on disk or in the embedded suite, with its footprint and rules
  wren-conform explain results.json              Every cause of a saved run's failures";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// A rule's id, the start of one, a method or construct, a test's path, or a .json file from `run --json`
    #[arg(value_name = "RULE|TEST|RESULTS")]
    subject: PathBuf,
    #[command(flatten)]
    forks: Forks,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    if files::has_extension(&args.subject, &["json"]) {
        summary::write_saved_causes(out, &saved::load(&args.subject)?)?;
        return Ok(Outcome::AsExpected);
    }
    let (subject, own_tests) = (name_of(&args.subject), args.forks.adopt()?);
    let under = Vec::from_iter(rules::all().into_iter().filter(|rule| rules::is_under(rule, &subject)));

    if let Some(rule) = rules::rule(&subject) {
        write_rule(out, rule)?;
        let tests: Vec<Test> = discover(if spec().rule(rule.id).is_some() { &[] } else { &own_tests }, try_out)?
            .tests
            .into_iter()
            .filter(|test| test.rules().any(|cited| cited.id == rule.id))
            .collect();
        writeln!(out, "{STRONG}{}{STRONG:#}", counted(tests.len(), "test"))?;
        tests.iter().try_for_each(|test| writeln!(out, "  {}", test.id))?;
    } else if !under.is_empty() {
        for rule in under {
            writeln!(out, "{STRONG}{}{STRONG:#}\n  {}", rule.id, rule.summary.replace('\n', "\n  "))?;
        }
    } else if let Some(thing) = Thing::named(&args.subject.to_string_lossy()).filter(|_| !args.subject.exists()) {
        writeln!(out, "{STRONG}{thing}{STRONG:#} is {}.", describe(thing))?;
        write_rule(out, thing.rule())?;
    } else if let Ok(found) = discover(std::slice::from_ref(&args.subject), try_out) {
        found.tests.iter().try_for_each(|test| write_test(out, test))?;
    } else {
        let known =
            rules::all().into_iter().map(|rule| rule.id).chain(spec().chapters().iter().map(|chapter| chapter.id));
        // A method is often asked for without its class.
        let has_name =
            |thing: &Thing| thing.method().is_some_and(|it| it.signature.split('(').next() == Some(&subject));
        if let Some(method) = Thing::all().find(has_name) {
            return Err(Error::Usage(format!("`{subject}` is neither a rule nor a test; did you mean `{method}`?")));
        }
        let known = known.chain(Thing::all().map(Thing::name));
        let hint = text::suggestion(&subject, known.chain(wren_test_suite::files().map(|file| file.path)));
        return Err(Error::Usage(format!("`{subject}` is neither a rule nor a test{hint}")));
    }
    Ok(Outcome::AsExpected)
}

fn write_rule(out: &mut dyn Write, rule: &Rule) -> io::Result<()> {
    writeln!(out, "{STRONG}{}{STRONG:#} {FAINT}({}, since Wren {}){FAINT:#}\n", rule.id, rule.kind, rule.since)?;
    writeln!(out, "{}\n", rule.text.trim_end())?;
    if let Some(basis) = &rule.basis {
        writeln!(out, "{STRONG}Basis:{STRONG:#} {basis}")?;
    }
    if !rule.aliases.is_empty() {
        writeln!(out, "{STRONG}Also known as:{STRONG:#} {}", rule.aliases.join(", "))?;
    }
    let places = citations::places(rule);
    if !places.is_empty() {
        writeln!(out, "{STRONG}In the reference:{STRONG:#} {}", places.join(", "))?;
    }
    writeln!(out)
}

fn describe(thing: Thing) -> String {
    let stage = Stage::of_thing(thing);
    let what =
        if thing.method().is_some() { "a built-in method".into() } else { format!("the name for {}", thing.title()) };
    format!("{what}. It comes with stage {stage}, {}", stage.title())
}

fn write_footprint(out: &mut dyn Write, footprint: &Footprint) -> io::Result<()> {
    let (methods, constructs) = footprint.direct().partition(|thing| thing.method().is_some());
    let lists: [(_, Vec<_>); 3] =
        [("Constructs", constructs), ("Calls", methods), ("Indirect calls", footprint.indirect().collect())];
    writeln!(out, "{STRONG}Stage:{STRONG:#} {}, {}", footprint.stage(), footprint.stage().title())?;
    for (title, things) in lists.into_iter().filter(|(_, things)| !things.is_empty()) {
        let names: Vec<_> = things.into_iter().map(Thing::name).collect();
        writeln!(out, "{STRONG}{title}:{STRONG:#} {}", names.join(", "))?;
    }
    writeln!(out)
}

fn write_test(out: &mut dyn Write, test: &Test) -> Result<()> {
    writeln!(out, "{STRONG}{}{STRONG:#}\n", test.id)?;
    for (number, line) in (1..).zip(test.source.lines()) {
        writeln!(out, "{FAINT}{:>4} |{FAINT:#} {}", test.original_line(number), escape::excerpt(line, 200))?;
    }
    writeln!(out)?;
    for mistake in &test.annotations.mistakes {
        writeln!(out, "Line {}: {}\n", test.original_line(mistake.line), mistake.message)?;
    }
    let footprint = Footprint::of(test);
    write!(out, "{STRONG}Basis of the test:{STRONG:#} ")?;
    match footprint.basis(test) {
        Some((basis, rule)) if message_basis(test) > basis => {
            writeln!(out, "{basis}, as is its weakest need, {}. Its message is only {}.", rule.id, message_basis(test))?
        }
        Some((basis, rule)) => writeln!(out, "{basis}, as is its weakest need, {}.", rule.id)?,
        None => writeln!(out, "none, because it cites no rule. `--basis` never leaves it out.")?,
    }
    write_footprint(out, &footprint)?;
    for id in &test.annotations.rules {
        match rules::rule(id) {
            Some(rule) => write_rule(out, rule)?,
            None => writeln!(out, "{STRONG}{id}{STRONG:#} is not a rule of the specification.\n")?,
        }
    }
    Ok(())
}
