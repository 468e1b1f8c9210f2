//! The lines that start an extracted file, and whose file they show it to be.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use bstr::ByteSlice;

use crate::model::{Origin, Test, name_of};
use crate::support::files;
use crate::support::writer::{self, SEAL};

const FIRST: &str = "// Extracted from ";
/// The way from the file to its page follows, since that is the same from any working directory.
const SECOND: &str = "// While it is unedited, this file is kept in step with ";

pub(super) enum Owner {
    /// It is just as it was extracted, from a page in scope.
    Page,
    /// It has the name that a page in scope gave it, but not the content.
    Edited,
    /// The same, from a version that wrote no seal, so whether it was edited is unknown.
    Unsealed,
    OtherPage(PathBuf),
    User,
}

/// The pages that a run answers for: all that are or were at the paths that the user gave.
pub(super) struct Scope {
    /// As typed.
    paths: Vec<PathBuf>,
    /// In full, as a stamp spells them.
    roots: HashSet<PathBuf>,
}

impl Scope {
    pub(super) fn new(paths: &[PathBuf], tests: &[Test]) -> Self {
        let pages = tests.iter().filter_map(Test::path).collect::<HashSet<_>>();
        let roots = paths.iter().map(PathBuf::as_path).chain(pages).map(full).collect();
        Scope { paths: paths.to_vec(), roots }
    }

    /// The full path of a page. A link below a folder that the user gave is not followed, so the page stays in scope.
    pub(super) fn locate(&self, page: &Path) -> PathBuf {
        let below = |root: &PathBuf| Some(full(root).join(name_of(page.strip_prefix(root).ok()?)));
        path_clean::clean(self.paths.iter().find_map(below).unwrap_or_else(|| full(page)))
    }

    /// The stamp for a file at `path`.
    pub(super) fn stamp(&self, path: &Path, origin: &Origin, line: u32) -> String {
        let way = files::relative(&self.locate(&origin.path), &folder_of(path));
        format!("{FIRST}{}:{line}\n{SECOND}{} ({SEAL})\n", origin.id, name_of(&way))
    }

    pub(super) fn owner(&self, path: &Path, content: &[u8]) -> Owner {
        let mut lines = content.lines().map(|line| line.to_str().unwrap_or_default());
        let first = lines.next().and_then(|line| line.strip_prefix(FIRST)?.rsplit_once(':'));
        let Some((name, line)) = first else { return Owner::User };
        let way = lines.next().and_then(|line| line.strip_prefix(SECOND)?.rsplit_once(" ("));
        let page = way.map_or_else(|| full(Path::new(name)), |(way, _)| path_clean::clean(folder_of(path).join(way)));
        let is_in_scope =
            [&page, &full(&page)].iter().flat_map(|page| page.ancestors()).any(|up| self.roots.contains(up));

        // A copy under a name of the user's own is theirs.
        let stem = path.file_stem().unwrap_or_default().to_string_lossy();
        let has_its_name = stem.rsplit_once('-').is_some_and(|(start, numbers)| {
            let page_stem = page.file_stem().unwrap_or_default().to_string_lossy();
            is_numbered(start, &page_stem) && is_numbered(numbers, line)
        });
        let is_module = line == "1" && content.lines().skip(1).take(2).any(|line| line == b"//@ module");
        match (writer::is_generated(path, content), is_in_scope) {
            (true, true) => Owner::Page,
            (true, false) => Owner::OtherPage(page),
            (false, true) if has_its_name && way.is_some() => Owner::Edited,
            (false, true) if (has_its_name || is_module) && way.is_none() => Owner::Unsealed,
            (false, _) => Owner::User,
        }
    }
}

/// Whether the name is `wanted`, or one such as `wanted_2` that was given since that was taken.
fn is_numbered(name: &str, wanted: &str) -> bool {
    name == wanted
        || name.rsplit_once('_').is_some_and(|(start, number)| start == wanted && number.parse::<u8>().is_ok())
}

fn full(path: &Path) -> PathBuf {
    name_of(&files::resolve(path)).into()
}

fn folder_of(file: &Path) -> PathBuf {
    full(file.parent().unwrap_or(file))
}
