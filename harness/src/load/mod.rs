//! Makes a test of a script: reads its annotations and its imports, and gives it a name.

pub mod annotations;
mod project;

use std::borrow::Cow;
use std::io;
use std::path::PathBuf;

pub use project::Project;

use crate::model::{Annotations, Modules, Place, Test, TestId};
use crate::support::input::Input;
use crate::syntax;

impl Test {
    pub fn new(id: TestId, place: Place, source: impl Into<Cow<'static, [u8]>>) -> Self {
        let source = source.into();
        let (annotations, imports) = (annotations::parse(&source), syntax::imports(&source));
        Test {
            id,
            aliases: None,
            place,
            source,
            annotations,
            imports,
            also: Vec::new(),
            conditions: Default::default(),
        }
    }

    /// A file that cannot be read is still a test, and fails.
    pub fn from_file(id: TestId, path: PathBuf) -> Self {
        let folder = id.rfind('/').map_or("", |slash| &id[..=slash]);
        let beside = |file: &String| Self::from_one_file(TestId(format!("{folder}{file}")), path.with_file_name(file));
        let test = Self::from_one_file(id.clone(), path.clone());
        Test { also: test.annotations.also.iter().map(beside).collect(), ..test }
    }

    fn from_one_file(id: TestId, path: PathBuf) -> Self {
        match Input::Script.read(&path) {
            Ok(source) => Self::new(id, Place::File(path), source),
            Err(error) => Self::unreadable(id, path, &error),
        }
    }

    pub fn unreadable(id: TestId, path: PathBuf, error: &io::Error) -> Self {
        let annotations = Annotations::invalid(1, format!("cannot be read: {error}"));
        Test { annotations, ..Self::new(id, Place::File(path), Vec::new()) }
    }

    pub fn embedded(file: wren_test_suite::File) -> Self {
        Self::new(TestId(file.path.to_owned()), Place::Embedded(file.path), file.source)
    }

    /// A script with no file, no origin and no modules.
    pub fn in_memory(name: &str, source: impl Into<Vec<u8>>) -> Self {
        Self::new(TestId(name.to_owned()), Place::Memory { modules: Modules::default(), origin: None }, source.into())
    }
}
