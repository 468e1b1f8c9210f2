//! Gives a command a file for every script, including those that have none of their own.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use bstr::ByteSlice;

use crate::model::{Place, Test};
use crate::reference::Location;
use crate::support::error::{Error, Result};
use crate::support::files;
use crate::support::writer::{TEMPORARY, Temporary};

/// A temporary folder, which is made when first needed.
#[derive(Debug, Default)]
pub(super) struct Scratch {
    folder: Mutex<Option<Arc<Folder>>>,
    extracted: Mutex<HashSet<&'static str>>,
}

#[derive(Debug)]
struct Folder {
    temporary: Temporary,
    /// The working directory that commands need, if it is not the user's.
    parent: Option<PathBuf>,
    /// The way to it from there.
    path: PathBuf,
    /// Each way in which a command might print it, with a lasting name for that.
    aliases: [(PathBuf, &'static str); 3],
}

/// A script on disk, for as long as this lasts.
pub(super) struct Placed {
    pub location: Location,
    folder: Option<Arc<Folder>>,
    /// A file or folder that serves this run alone, and the text in its path that is temporary.
    own: Option<(Temporary, PathBuf)>,
}

impl Scratch {
    pub(super) fn place(&self, test: &Test) -> Result<Placed> {
        let location = |path: &Path| Location::of(path, test.annotations.has_upstream_dialect);
        Ok(match &test.place {
            Place::File(path) => Placed { location: location(path), folder: None, own: None },
            // Its imports and messages depend on its folder, so it goes beside the file.
            Place::InsteadOf(path) => {
                let (copy, mark) = marked(path);
                Placed {
                    location: location(&copy),
                    folder: None,
                    own: Some((Temporary::file(copy, &test.source)?, mark)),
                }
            }
            Place::Embedded(path) => {
                let folder = self.folder()?;
                self.extract(&folder.temporary, path, test)?;
                folder.placed(Path::new(path), None)
            }
            Place::Memory { modules, .. }
                if modules.is_empty() && !test.imports.iter().any(|name| name == "./main") =>
            {
                let (folder, (name, mark)) = (self.folder()?, marked(Path::new("main.wren")));
                let file = Temporary::file(folder.temporary.path().join(&name), &test.source)?;
                folder.placed(&name, Some((file, mark)))
            }
            Place::Memory { modules, .. } => {
                let (folder, name) = (self.folder()?, format!("example{}", mark()));
                let inner = Temporary::folder(folder.temporary.path().join(&name));
                let inner = inner.map_err(Error::file("make a folder in", folder.temporary.path()))?;
                modules.files().try_for_each(|(path, module)| inner.add(path, &module.source))?;
                inner.add("main.wren", &test.source)?;
                folder.placed(&Path::new(&name).join("main.wren"), Some((inner, Path::new(&name).join(""))))
            }
        })
    }

    /// It goes in the working directory, since any host can open a path that only leads down from there.
    fn folder(&self) -> Result<Arc<Folder>> {
        let mut folder = self.folder.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(made) = &*folder {
            return Ok(made.clone());
        }
        let elsewhere = files::resolve(&std::env::temp_dir());
        let (temporary, parent) = match Temporary::folder_in(&files::resolve(Path::new("."))) {
            Ok(made) => (made, None),
            Err(_) => (
                Temporary::folder_in(&elsewhere).map_err(Error::file("make a folder in", &elsewhere))?,
                Some(elsewhere),
            ),
        };
        temporary.add(".gitignore", b"*\n")?;
        let name = Path::new(temporary.path().file_name().unwrap_or_default());
        let path = Path::new(".").join(name);
        let aliases = [(temporary.path().to_owned(), "."), (path.clone(), "."), (name.join(""), "")];
        Ok(folder.insert(Arc::new(Folder { temporary, parent, path, aliases })).clone())
    }

    /// Writes a file of the embedded suite, with all that it might import.
    fn extract(&self, folder: &Temporary, path: &str, test: &Test) -> Result<()> {
        let mut extracted = self.extracted.lock().unwrap_or_else(PoisonError::into_inner);
        let needs_others = test.file_imports().next().is_some() && extracted.len() < wren_test_suite::files().len();
        let others = needs_others.then(wren_test_suite::files).into_iter().flatten();
        let mut missing = others.chain(wren_test_suite::file(path)).filter(|file| extracted.insert(file.path));
        missing.try_for_each(|file| folder.add(file.path, file.source))
    }
}

impl Folder {
    fn placed(self: Arc<Self>, path: &Path, own: Option<(Temporary, PathBuf)>) -> Placed {
        Placed {
            location: Location { folder: self.parent.clone(), script: self.path.join(path) },
            folder: Some(self),
            own,
        }
    }
}

impl Placed {
    /// A temporary path differs from run to run, so in all that is observed it gives way to the reference's name.
    pub(super) fn without_temporary_paths(&self, mut text: Vec<u8>) -> Vec<u8> {
        if !text.contains_str(TEMPORARY) {
            return text;
        }
        let own = self.own.iter().map(|(_, mark)| (mark, ""));
        let shared = self.folder.iter().flat_map(|folder| &folder.aliases).map(|(path, alias)| (path, *alias));
        for (path, alias) in own.chain(shared) {
            text = files::spellings(path).iter().fold(text, |text, path| text.replace(path, alias));
        }
        text
    }
}

/// Text that makes a name unlike any other.
fn mark() -> String {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    format!("-{TEMPORARY}-{}-{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed))
}

/// A path beside this one that nothing else has, and the part of it that is added.
fn marked(path: &Path) -> (PathBuf, PathBuf) {
    let (mut name, mark) = (path.file_stem().unwrap_or_default().to_owned(), mark());
    name.push(format!("{mark}.wren"));
    (path.with_file_name(name), mark.into())
}
