//! The user's C compiler, as the usual environment variables describe it.

use std::ffi::{OsStr, OsString};
use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::implementation::profile::Words;
use crate::support::error::{Error, Result};
use crate::support::signals;

/// A compiler that takes GCC's options.
pub(super) struct Compiler {
    pub program: String,
    /// The rest of `CC`, as in `zig cc`.
    leading: Vec<OsString>,
    /// The folders of headers, the options of any sanitizers, and then `CFLAGS`.
    options: Vec<OsString>,
    link_options: Vec<OsString>,
}

/// `Err` holds what the compiler said, if it refused.
pub(super) type Attempt = std::result::Result<(), Vec<u8>>;

impl Compiler {
    /// The `private` folders of headers serve only names in quotes, so that they hide none of the system's.
    pub(super) fn from_environment(public: &[PathBuf], private: &[PathBuf], sanitizers: Option<&str>) -> Result<Self> {
        let one_path = std::env::var_os("CC").filter(|value| Path::new(value).is_file());
        let mut command = one_path.map_or_else(|| words_of("CC"), |path| Ok(vec![path]))?.into_iter();
        let program = command.next().map_or("cc".into(), |program| program.to_string_lossy().into_owned());
        let folders =
            public.iter().map(|folder| ("-I", folder)).chain(private.iter().map(|folder| ("-iquote", folder)));
        let mut options: Vec<OsString> = folders.flat_map(|(option, folder)| [option.into(), folder.into()]).collect();
        if let Some(sanitizers) = sanitizers {
            // A finding must end the program, or its test would pass.
            let fatal = ["-O1", "-g", "-fno-omit-frame-pointer", "-fno-sanitize-recover=all"];
            options.extend(fatal.map(OsString::from).into_iter().chain([format!("-fsanitize={sanitizers}").into()]));
        }
        options.extend(words_of("CFLAGS")?);
        Ok(Compiler { program, leading: command.collect(), options, link_options: words_of("LDFLAGS")? })
    }

    /// Compiles one of the implementation's own sources. Unless `CFLAGS` says otherwise, it is optimized as C Wren's
    /// releases are.
    pub(super) fn compile(&self, source: &Path, object: &Path) -> Result<Attempt> {
        self.run(self.command().arg("-O3").args(&self.options).arg("-c").arg(source).arg("-o").arg(object))
    }

    /// Only checks the host's `source` against the header.
    pub(super) fn check(&self, source: &Path) -> Result<Attempt> {
        self.run(self.on_host(source).arg("-fsyntax-only"))
    }

    /// Compiles the host's `source`, and links it with objects and libraries.
    pub(super) fn link(&self, source: &Path, inputs: &[PathBuf], program: &Path, c_linkage: bool) -> Result<Attempt> {
        let mut command = self.on_host(source);
        // `CFLAGS` may name a language, which is not that of the objects.
        command.args(["-x", "none"]).args(inputs).arg("-o").arg(program);
        command.args(c_linkage.then_some("-DHOST_C_LINKAGE")).args(&self.link_options).arg("-lm");
        for folder in inputs.iter().filter(|input| is_shared_library(input)).filter_map(|library| library.parent()) {
            command.args(["-Xlinker", "-rpath", "-Xlinker"]).arg(folder);
        }
        self.run(&mut command)
    }

    fn on_host(&self, source: &Path) -> Command {
        let mut command = self.command();
        // A function that the header does not declare counts as missing, and is not called by a guess at its type.
        // No other warning may make one seem so.
        command.args(&self.options).args(["-Wno-error", "-Werror=implicit-function-declaration"]);
        // What it says is read, so it must not be translated.
        command.env("LC_ALL", "C").arg("-DHOST_HAS_BUILD_H").arg(source);
        command
    }

    fn command(&self) -> Command {
        let mut command = Command::new(&self.program);
        command.args(&self.leading).stdin(Stdio::null());
        command
    }

    fn run(&self, command: &mut Command) -> Result<Attempt> {
        let program = &self.program;
        let output = command.output().map_err(|source| match source.kind() {
            ErrorKind::NotFound => {
                Error::Usage(format!("there is no C compiler named `{program}`; install one, or name yours in CC"))
            }
            _ => Error::Start { program: program.clone(), source },
        })?;
        // An interrupt stops the compiler too, which must not be taken for a refusal.
        signals::check()?;
        Ok(if output.status.success() { Ok(()) } else { Err([output.stdout, output.stderr].concat()) })
    }
}

fn words_of(variable: &str) -> Result<Vec<OsString>> {
    let value = std::env::var_os(variable).unwrap_or_default();
    match value.to_str().map(str::trim) {
        Some("") => Ok(Vec::new()),
        Some(line) => line.parse().map(|Words(words)| words).map_err(|why| Error::Usage(format!("{variable}: {why}"))),
        None => Err(Error::Usage(format!("{variable} is not UTF-8"))),
    }
}

fn is_shared_library(path: &Path) -> bool {
    // A version may follow the extension, as in `libwren.so.0.4`.
    let name = path.file_name().map(OsStr::to_string_lossy).unwrap_or_default();
    name.split('.').skip(1).any(|part| part == "so" || part == "dylib")
}
