//! `wren-conform host`.

use std::io::Write;
use std::path::{Path, PathBuf};

use clap::Parser;

use super::options::Running;
use super::{Cli, Outcome};
use crate::host::{self, Library, Registration};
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
    /// Build the host with these libraries, objects or C sources, and write its profile (repeatable)
    #[arg(long, value_name = "FILE", num_args = 1..)]
    link: Vec<PathBuf>,
    /// The profile's name
    #[arg(long, value_name = "NAME", default_value = "host", requires = "link")]
    name: String,
    /// Then run the whole suite on it, the embedding API included
    #[arg(long, requires = "link")]
    run: bool,
    #[command(flatten)]
    running: Running,
}

pub(super) fn execute(args: &Args, out: &mut dyn Write) -> Result<Outcome> {
    let config = profile::file_for_new(args.running.config.as_deref());
    // A name or a file that will not do is refused before the wait for a build.
    let earlier = if args.link.is_empty() { None } else { profile::earlier(&config, &args.name)? };
    let source = host::write_source(&args.out)?;
    if args.link.is_empty() {
        writeln!(out, "Wrote {}. With --include and --link, this command also builds it.", escape::path(&source))?;
        return Ok(Outcome::AsExpected);
    }

    let library = Library { include: &wildcards::expand(&args.include), link: &wildcards::expand(&args.link) };
    let built = host::build(&args.out, &library, args.running.jobs())?;
    let registration = host::register(&built.program, &config, &args.name, earlier.as_ref())?;
    writeln!(out, "Built {} from {}.", escape::path(&built.program), escape::path(&source))?;
    if !built.missing.is_empty() {
        let count = counted(built.missing.len(), "function");
        writeln!(out, "The library lacks {count} of wren.h. A test that reaches one fails, and names it:")?;
        built.missing.iter().try_for_each(|function| writeln!(out, "  {function}"))?;
    }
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
