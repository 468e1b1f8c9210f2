//! Links the host with a library, leaving out the functions that it cannot call.

use std::path::{Path, PathBuf};

use super::api::{self, Lack, SOURCE};
use super::compiler::{Attempt, Compiler};
use crate::support::error::{Error, Result};
use crate::support::files;
use crate::support::writer::Temporary;
use crate::system::parallel;

/// An implementation, as a C compiler sees it.
pub(crate) struct Library<'a> {
    /// Folders of headers. One holds `wren.h`.
    pub include: &'a [PathBuf],
    /// Libraries, objects, and sources in C or C++.
    pub link: &'a [PathBuf],
    /// What to give `-fsanitize=`.
    pub sanitizers: Option<&'a str>,
}

/// A temporary folder in which the host is linked, as often as it takes.
pub(super) struct Workshop {
    folder: Temporary,
    compiler: Compiler,
    /// The library's files, with objects in place of its sources.
    inputs: Vec<PathBuf>,
    /// The text by which a later build knows the program.
    mark: String,
    /// The compiler is one of C++, and the library was compiled as C.
    c_linkage: bool,
}

impl Workshop {
    pub(super) fn new(parent: &Path, library: &Library, mark: String, jobs: usize) -> Result<Self> {
        let given = existing(library.link, "--link", "file", Path::is_file)?;
        let public = existing(library.include, "--include", "folder", Path::is_dir)?;
        if !public.iter().any(|folder| folder.join("wren.h").is_file()) {
            let folders: Vec<_> = library.include.iter().map(|folder| folder.display().to_string()).collect();
            let place =
                if folders.is_empty() { "to build with".into() } else { format!("in {}", folders.join(" or ")) };
            return Err(Error::Usage(format!("there is no wren.h {place}; give --include the folder that has it")));
        }
        let is_source = |path: &Path| files::has_extension(path, &["c", "cc", "cpp", "cxx"]);
        // Sources in one folder often include the private headers of another.
        let sources = given.iter().filter(|path| is_source(path));
        let mut private: Vec<PathBuf> = sources.filter_map(|path| Some(path.parent()?.into())).collect();
        private.dedup();

        let compiler = Compiler::from_environment(&public, &private, library.sanitizers)?;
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
        Ok(Workshop { folder, compiler, inputs, mark, c_linkage: false })
    }

    /// Where [`Workshop::link_all_it_can`] leaves the host.
    pub(super) fn program(&self) -> PathBuf {
        self.folder.path().join(format!("host{}", std::env::consts::EXE_SUFFIX))
    }

    /// Links the host, and returns the functions that it had to do without.
    pub(super) fn link_all_it_can(&mut self) -> Result<Vec<(&'static str, Lack)>> {
        if self.link_without(&[])?.is_ok() {
            return Ok(Vec::new());
        }
        let all = api::dispensable();
        if let Err(said) = self.link_without(&all_but(&[]))? {
            self.c_linkage = true;
            self.link_without(&all_but(&[]))?.map_err(|_| self.refusal(said))?;
        }
        let refused = api::find_refused(&all, &|group| self.link_without(&all_but(group)))?;
        let lack = |(function, said)| Ok((function, self.diagnose(function, said)?));
        let lacking = refused.into_iter().map(lack).collect::<Result<Vec<_>>>()?;
        self.link_without(&lacking)?.map_err(|said| self.refusal(said))?;
        Ok(lacking)
    }

    /// Why the host could not be built with this function. What the user can mend is an error.
    fn diagnose(&self, function: &str, said: Vec<u8>) -> Result<Lack> {
        if api::is_called_missing(function, &said) {
            return Ok(Lack::Missing);
        } else if self.compiler.check(&self.source_without(&all_but(&[function]))?)?.is_err() {
            return Ok(Lack::Mismatched);
        }
        let compiler = &self.compiler.program;
        let problem = format!("`{compiler}` cannot link {function}. LDFLAGS can name other libraries that it needs");
        Err(Error::Tool { problem, said })
    }

    fn refusal(&self, said: Vec<u8>) -> Error {
        let (compiler, essential) = (&self.compiler.program, api::ESSENTIAL.join(" and "));
        let problem = format!(
            "`{compiler}` cannot build the host. That takes the types of Wren 0.4.0's wren.h, and at least the \
             functions {essential}. LDFLAGS can name other libraries that they need, and a library that was compiled \
             as C++ needs CC=c++"
        );
        Error::Tool { problem, said }
    }

    fn link_without(&self, lacking: &[(&str, Lack)]) -> Result<Attempt> {
        self.compiler.link(&self.source_without(lacking)?, &self.inputs, &self.program(), self.c_linkage)
    }

    fn source_without(&self, lacking: &[(&str, Lack)]) -> Result<PathBuf> {
        let header = format!("#define HOST_MARK \"{}\\n\"\n{}", self.mark, api::stand_ins(lacking));
        self.folder.add("build.h", header.as_bytes())?;
        Ok(self.folder.path().join("host.c"))
    }
}

fn all_but(kept: &[&str]) -> Vec<(&'static str, Lack)> {
    api::dispensable().into_iter().filter(|name| !kept.contains(name)).map(|name| (name, Lack::Missing)).collect()
}

/// The paths, made absolute so that a compiler takes none for an option.
fn existing(paths: &[PathBuf], option: &str, kind: &str, is_kind: fn(&Path) -> bool) -> Result<Vec<PathBuf>> {
    let check = |path: &PathBuf| match is_kind(path) {
        true => std::path::absolute(path).map_err(Error::file("find", path)),
        false => Err(Error::Usage(format!("{option} {}: there is no such {kind}", path.display()))),
    };
    paths.iter().map(check).collect()
}
