//! `wren-conform host`.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Parser;

use super::options::Running;
use super::{Cli, Outcome};
use crate::host::{self, Lack, Library, Registration, Target};
use crate::implementation::profile;
use crate::support::error::Result;
use crate::support::text::counted;
use crate::support::{escape, files};
use crate::system::wildcards;

const AFTER_HELP: &str = "\
Examples:
  wren-conform host --out build                         Only write build/host.c
  wren-conform host --out build --include include --link lib/libwren.a --name mine
  wren-conform host --out build --include src/include --link src/vm/*.c src/optional/*.c --run

The compiler is CC, or else cc. It is given CFLAGS and LDFLAGS.";

#[derive(Debug, clap::Args)]
#[command(after_help = AFTER_HELP)]
pub(super) struct Args {
    /// Where host.c and the program go
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// A folder of headers. One must hold wren.h (repeatable)
    #[arg(long, value_name = "DIR", requires = "link")]
    include: Vec<PathBuf>,
    /// Build the host with these libraries, objects or sources in C or C++, and write its profile (repeatable)
    #[arg(long, value_name = "FILE", num_args = 1..)]
    link: Vec<PathBuf>,
    /// The profile's name
    #[arg(long, value_name = "NAME", default_value = "host", requires = "link")]
    name: String,
    /// Build the host and the given sources with these sanitizers, so that a misuse of memory fails the test that causes
    /// it [default: address]
    #[arg(long, value_name = "LIST", num_args = 0..=1, default_missing_value = "address", requires = "link")]
    sanitize: Option<String>,
    /// Then run the whole suite on it, the embedding API included
    #[arg(long, requires = "link")]
    run: bool,
    #[command(flatten)]
    running: Running,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let config = profile::file_for_new(args.running.config.as_deref());
    if args.link.is_empty() {
        let source = host::write_source(&args.out)?;
        writeln!(out, "Wrote {}. With --include and --link, this command also builds it.", escape::path(&source))?;
        return Ok(Outcome::AsExpected);
    }

    let target = Target::new(&args.out, &config, &args.name)?;
    let source = host::write_source(&args.out)?;
    let (include, link) = (&wildcards::expand(&args.include), &wildcards::expand(&args.link));
    let library = Library { include, link, sanitizers: args.sanitize.as_deref() };
    let lacking = host::build(&target, &library, args.running.jobs())?;
    let registration = target.register()?;
    writeln!(out, "Built {} from {}.", escape::path(&target.program), escape::path(&source))?;
    write_lacking(out, &lacking)?;
    write_registration(out, &registration, &config, &args.name)?;

    let mut next = vec!["wren-conform".to_owned(), "run".into(), "--impl".into(), args.name.clone()];
    next.extend(args.running.words());
    writeln!(out, "{}:\n\n  {}", if args.run { "Running" } else { "Next" }, escape::shell(&next))?;
    if !args.run {
        return Ok(Outcome::AsExpected);
    }
    writeln!(out)?;
    out.flush()?;
    next.push(format!("--jobs={}", args.running.jobs()));
    super::execute(Cli::parse_from(next).command, out)
}

fn write_lacking(out: &mut dyn Write, lacking: &[(&str, Lack)]) -> Result<()> {
    for kind in [Lack::Missing, Lack::Mismatched] {
        let names: Vec<_> = lacking.iter().filter(|(_, lack)| *lack == kind).map(|(name, _)| name).collect();
        let count = counted(names.len(), "function");
        match kind {
            _ if names.is_empty() => continue,
            Lack::Missing => write!(out, "The library lacks {count} of wren.h.")?,
            Lack::Mismatched => write!(out, "The header gives {count} other types than Wren 0.4.0 does.")?,
        }
        writeln!(out, " A test that reaches one fails, and names it:")?;
        names.iter().try_for_each(|name| writeln!(out, "  {name}"))?;
    }
    Ok(())
}

fn write_registration(out: &mut dyn Write, registration: &Registration, config: &Path, name: &str) -> Result<()> {
    let header = |name| escape::visible(profile::header(name));
    let shown = escape::path(&files::relative(&files::resolve(config), &files::resolve(Path::new("."))));
    match registration {
        Registration::Kept { has_host_feature } => {
            writeln!(out, "{} in {shown} runs it already, and is left as it is.", header(name))?;
            if !has_host_feature {
                writeln!(out, "Its `features` lack \"host\", so it leaves out the tests of the embedding API.")?;
            }
        }
        Registration::Added { displaced } => {
            writeln!(out, "Wrote {} to {shown}.", header(name))?;
            if let Some(displaced) = displaced {
                writeln!(out, "The profile that had this name is kept as {}.", header(displaced))?;
            }
        }
    }
    Ok(())
}
