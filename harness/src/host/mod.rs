//! Writes out the conformance host, and builds it against an implementation that is a C library.

mod api;
mod compiler;
mod registration;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use bstr::ByteSlice;

use self::compiler::Compiler;
pub(crate) use self::registration::{Registration, register};
use crate::support::error::{Error, Result};
use crate::support::files;
use crate::support::writer::{self, SEAL, Temporary};
use crate::system::parallel;

const SOURCE: &str = include_str!("host.c");

/// What the host says when it is given no script.
const USAGE: &str = "usage: host SCRIPT";

/// An implementation, as a C compiler sees it.
pub(crate) struct Library<'a> {
    /// Folders of headers. One holds `wren.h`.
    pub include: &'a [PathBuf],
    /// Libraries, objects and C sources.
    pub link: &'a [PathBuf],
}

/// A host that is ready to run.
pub(crate) struct Built {
    pub program: PathBuf,
    /// The functions of `wren.h` that the library or its header lacks.
    pub missing: Vec<&'static str>,
}

/// Writes `host.c` into the folder, and returns its path.
pub(crate) fn write_source(folder: &Path) -> Result<PathBuf> {
    let path = folder.join("host.c");
    writer::write_generated(&path, format!("{SOURCE}\n// {SEAL}\n").as_bytes())?;
    Ok(path)
}

/// Builds the program `host` in the folder. A build that fails leaves an earlier one as it was.
pub(crate) fn build(folder: &Path, library: &Library, jobs: usize) -> Result<Built> {
    let program = folder.join(format!("host{}", std::env::consts::EXE_SUFFIX));
    let earlier = files::read_regular(&program).ok();
    if program.exists() && !earlier.as_ref().is_some_and(|content| is_a_host(content)) {
        return Err(Error::Usage(format!("{} is in the way; give --out another folder", program.display())));
    }
    let workshop = Workshop::new(folder, library, jobs)?;
    let missing = workshop.link_all_it_can()?;
    let built = workshop.program();
    check_that_it_starts(&built)?;

    writer::write_unchanged(&program, earlier.as_deref(), &fs::read(&built).map_err(Error::file("read", &built))?)?;
    let made_runnable = fs::metadata(&built).and_then(|built| fs::set_permissions(&program, built.permissions()));
    made_runnable.map_err(Error::file("write", &program))?;
    Ok(Built { program, missing })
}

/// Whether this is an earlier build, and so may be replaced. A text that merely quotes the host is not.
fn is_a_host(content: &[u8]) -> bool {
    content.contains(&0) && content.contains_str(USAGE)
}

/// A temporary folder in which the host is linked, as often as it takes.
struct Workshop {
    folder: Temporary,
    compiler: Compiler,
    /// The library's files, with objects in place of its sources.
    inputs: Vec<PathBuf>,
}

impl Workshop {
    fn new(parent: &Path, library: &Library, jobs: usize) -> Result<Self> {
        let given = existing(library.link, "--link", "file", Path::is_file)?;
        let public = existing(library.include, "--include", "folder", Path::is_dir)?;
        if !public.iter().any(|folder| folder.join("wren.h").is_file()) {
            let folders: Vec<_> = library.include.iter().map(|folder| folder.display().to_string()).collect();
            let place =
                if folders.is_empty() { "to build with".into() } else { format!("in {}", folders.join(" or ")) };
            return Err(Error::Usage(format!("there is no wren.h {place}; give --include the folder that has it")));
        }
        let is_source = |path: &Path| files::has_extension(path, &["c"]);
        // Sources in one folder often include the private headers of another.
        let sources = given.iter().filter(|path| is_source(path));
        let mut private: Vec<PathBuf> = sources.filter_map(|path| Some(path.parent()?.into())).collect();
        private.dedup();

        let compiler = Compiler::from_environment(&public, &private)?;
        let folder = std::path::absolute(parent).and_then(|parent| Temporary::folder_in(&parent));
        let folder = folder.map_err(Error::file("write", parent))?;
        folder.add("host.c", SOURCE.as_bytes())?;
        let linkable = |&(number, path): &(usize, &PathBuf)| {
            if !is_source(path) {
                return Ok(path.clone());
            }
            let object = folder.path().join(format!("{number}.o"));
            let problem = format!("`{}` cannot compile {}", compiler.program, library.link[number].display());
            compiler.compile(path, &object)?.map_err(|said| Error::Tool { problem, said })?;
            Ok(object)
        };
        let inputs = parallel::in_order(&given.iter().enumerate().collect::<Vec<_>>(), jobs, linkable, |_| false)?;
        Ok(Workshop { folder, compiler, inputs })
    }

    fn program(&self) -> PathBuf {
        self.folder.path().join(format!("host{}", std::env::consts::EXE_SUFFIX))
    }

    fn link_without(&self, missing: &[&str]) -> Result<compiler::Attempt> {
        self.folder.add("missing.h", api::stand_ins(missing).as_bytes())?;
        self.compiler.link(&self.folder.path().join("host.c"), &self.inputs, &self.program())
    }

    /// Links the host, and returns the functions that it had to do without.
    ///
    /// They are found by trying, since no two linkers name them in the same words.
    fn link_all_it_can(&self) -> Result<Vec<&'static str>> {
        if self.link_without(&[])?.is_ok() {
            return Ok(Vec::new());
        }
        let all = api::dispensable();
        let refused = |said| {
            let (compiler, essential) = (&self.compiler.program, api::ESSENTIAL.join(" and "));
            let problem = format!(
                "`{compiler}` cannot build the host. That takes the types of Wren 0.4.0's wren.h, and at least the \
                 functions {essential}. LDFLAGS can name other libraries that they need"
            );
            Error::Tool { problem, said }
        };
        self.link_without(&all)?.map_err(refused)?;
        let has_all = |group: &[&str]| {
            let others: Vec<_> = all.iter().copied().filter(|function| !group.contains(function)).collect();
            Ok(self.link_without(&others)?.is_ok())
        };
        let missing = api::find_missing(&all, &has_all)?;
        self.link_without(&missing)?.map_err(refused)?;
        Ok(missing)
    }
}

/// The paths, made absolute so that a compiler takes none for an option.
fn existing(paths: &[PathBuf], option: &str, kind: &str, is_kind: fn(&Path) -> bool) -> Result<Vec<PathBuf>> {
    let check = |path: &PathBuf| match is_kind(path) {
        true => std::path::absolute(path).map_err(Error::file("find", path)),
        false => Err(Error::Usage(format!("{option} {}: there is no such {kind}", path.display()))),
    };
    paths.iter().map(check).collect()
}

/// A shared library that the loader cannot find would otherwise show as a failure of every test.
fn check_that_it_starts(program: &Path) -> Result<()> {
    let output = Command::new(program).stdin(Stdio::null()).output();
    let said = output.map_or_else(|error| error.to_string().into_bytes(), |output| output.stderr);
    match said.contains_str(USAGE) {
        true => Ok(()),
        false => Err(Error::Tool { problem: "the host was built, but does not start on this machine".into(), said }),
    }
}
