//! A test: a script, wherever it lives, and what its annotations say.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use bstr::ByteSlice;
use wren_spec::{Feature, Kind, Rule};

use super::{Aliases, Annotations, TestId, rules};
use crate::support::text::without_bom;

#[derive(Clone, Debug)]
pub struct Test {
    pub id: TestId,
    /// Only an example on a page has any.
    pub aliases: Option<Box<Aliases>>,
    pub place: Place,
    pub source: Cow<'static, [u8]>,
    pub annotations: Annotations,
    /// The names in its import statements.
    pub imports: Vec<String>,
    /// Further scripts, for a test that one cannot check. It is only as good as the worst of them all.
    pub also: Vec<Test>,
    pub conditions: Conditions,
}

/// What a variant asks of the process that runs it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Conditions {
    /// The locale that its environment is to name.
    pub locale: Option<&'static str>,
    /// Its peak memory is to be measured.
    pub is_weighed: bool,
}

/// Where a script is taken to be, which decides its module's name and what it can import.
#[derive(Clone, Debug)]
pub enum Place {
    /// A file, by the path that the user gave.
    File(PathBuf),
    /// In the stead of this file, which itself holds something else.
    InsteadOf(PathBuf),
    /// At this path in the embedded suite.
    Embedded(&'static str),
    /// Nowhere. It runs as the module `./main`, and only these modules lie beside it.
    Memory { modules: Modules, origin: Option<Box<Origin>> },
}

/// The file from which a script in memory was put together. Failures point there.
#[derive(Clone, Debug, Default)]
pub struct Origin {
    pub id: TestId,
    pub path: PathBuf,
    pub text: Arc<[u8]>,
    /// The line on which the example starts.
    pub line: u32,
    /// For each line of the script, the line of the file that it came from.
    pub lines: Vec<u32>,
}

/// Sources, by their paths from the script's folder.
#[derive(Clone, Debug, Default)]
pub struct Modules(pub Arc<BTreeMap<String, Module>>);

#[derive(Debug)]
pub struct Module {
    pub source: Vec<u8>,
    /// The file that it is a copy of.
    pub original: PathBuf,
}

impl Modules {
    pub fn files(&self) -> impl Iterator<Item = (&str, &Module)> {
        self.0.iter().map(|(path, module)| (path.as_str(), module))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl wren_ref::ModuleLoader for Modules {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        Some(self.0.get(&format!("{}.wren", name.strip_prefix("./")?))?.source.clone())
    }
}

impl Test {
    /// Its own script, and then those in `also`.
    pub fn parts(&self) -> impl Iterator<Item = &Test> {
        std::iter::once(self).chain(&self.also)
    }

    /// Whether it is a test rather than a module. A module with a bad annotation counts, so that it fails.
    pub fn is_runnable(&self) -> bool {
        !self.annotations.is_module || !self.annotations.mistakes.is_empty()
    }

    /// The rules that it cites, as far as they are known.
    pub fn rules(&self) -> impl Iterator<Item = &'static Rule> {
        self.annotations.rules.iter().filter_map(|id| rules::rule(id))
    }

    /// The feature that an implementation must ask for, if this test is to be part of its suite at all.
    pub fn opt_in_feature(&self) -> Option<Feature> {
        self.rules().find_map(|rule| match rule.kind {
            Kind::Optional(feature) if !Feature::DEFAULT.contains(&feature) => Some(feature),
            _ => None,
        })
    }

    /// The names that it imports, but for those of built-in modules.
    pub fn file_imports(&self) -> impl Iterator<Item = &str> {
        self.imports.iter().map(String::as_str).filter(|name| !["meta", "random", "host"].contains(name))
    }

    pub fn origin(&self) -> Option<&Origin> {
        match &self.place {
            Place::Memory { origin, .. } => origin.as_deref(),
            _ => None,
        }
    }

    /// The modules that go with it, if it is in memory.
    pub fn modules(&self) -> impl Iterator<Item = (&str, &Module)> {
        let modules = if let Place::Memory { modules, .. } = &self.place { Some(modules) } else { None };
        modules.into_iter().flat_map(Modules::files)
    }

    /// The file that its author edits, by the path that the user gave.
    pub fn path(&self) -> Option<&Path> {
        match &self.place {
            Place::File(path) | Place::InsteadOf(path) => Some(path),
            _ => self.origin().map(|origin| origin.path.as_path()),
        }
    }

    /// Turns a line of the script into one of the file that its author edits.
    pub fn original_line(&self, line: u32) -> u32 {
        let Some(Origin { lines, .. }) = self.origin() else { return line };
        lines.get((line as usize).saturating_sub(1)).or(lines.last()).copied().unwrap_or(line)
    }

    /// The text of a line of the file that its author edits.
    pub fn original_text(&self, original_line: u32) -> Option<&[u8]> {
        let text = self.origin().map_or(&*self.source, |origin| &origin.text);
        without_bom(text).lines().nth((original_line as usize).checked_sub(1)?)
    }
}
