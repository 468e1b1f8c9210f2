//! Finds the tests that the user names, on disk or in the embedded suite.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::walk::Walk;
use crate::load::Project;
use crate::model::{Place, Suite, Test, TestId, TryOut, is_page};
use crate::pages;
use crate::support::error::{Error, Result};
use crate::support::{files, text};
use crate::system::wildcards;

/// Tests and modules, in path order.
pub(crate) struct Found {
    pub tests: Vec<Test>,
    pub suite: Suite,
    pub project: Project,
    /// The ids of the files and folders on disk that were searched. None, for the embedded suite.
    pub searched: Vec<TestId>,
    /// Every test that those hold, or that was named in the embedded suite, whether or not it is selected.
    pub all: HashSet<TestId>,
    /// How many of the selected tests belong to a feature that is off, and so are no part of the run.
    pub left_out: usize,
    /// At most how many tests of the shard the names and options leave out.
    pub unselected: usize,
    /// The names that were taken to mean parts of the embedded suite.
    embedded_names: Vec<String>,
    /// The folders whose scripts were not taken for tests.
    passed_over: Vec<TestId>,
    /// The names chose only some of the suite.
    pub is_partial: bool,
    /// The tests are those of the embedded suite's first stages, or of all its stages.
    pub has_whole_stages: bool,
}

impl Found {
    /// A file or folder that was named, and whose tests are all of this sort.
    pub(super) fn name_of_only(&self, is_of_sort: impl Fn(&Test) -> bool) -> Option<&str> {
        let (such, others): (Vec<_>, Vec<_>) = self.tests.iter().partition(|test| is_of_sort(test));
        let holds = |name: &str, tests: &[&Test]| tests.iter().any(|it| it.id.file() == name || lies_in(&it.id, name));
        let mut names = self.searched.iter().map(|id| &**id).chain(self.embedded_names.iter().map(String::as_str));
        names.find(|name| holds(name, &such) && !holds(name, &others))
    }

    /// What the names were taken to mean, since one that is not on disk may be a part of the embedded suite.
    pub(crate) fn description(&self) -> String {
        let on_disk =
            self.searched.iter().map(|id| if id.is_empty() { "this project".to_owned() } else { id.to_string() });
        let embedded = match (&self.embedded_names[..], self.suite.embedded) {
            ([], true) => Some("the embedded suite".to_owned()),
            ([], false) => None,
            (names, _) => Some(format!("{} of the embedded suite", text::some_of(names.iter().cloned()))),
        };
        let on_disk = (!self.searched.is_empty()).then(|| text::some_of(on_disk));
        let mut description = Vec::from_iter(on_disk.into_iter().chain(embedded)).join(", and ");
        if !self.passed_over.is_empty() {
            description += &format!(" (but not {})", text::some_of(self.passed_over.iter().map(TestId::to_string)));
        }
        let holders: HashSet<&str> = self.all.iter().map(TestId::file).collect();
        let is_barren = |id: &&TestId| !holders.contains(&***id) && self.project.root.join(&***id).is_file();
        if self.searched.iter().any(|id| is_barren(&id)) {
            let names = text::some_of(self.searched.iter().filter(is_barren).map(TestId::to_string));
            description += &format!(" (there is no test in {names})");
        }
        description
    }
}

/// What one argument stands for. Besides a path, it may be anything that we print as a test's name or place.
enum Name {
    Disk {
        path: PathBuf,
        example: Option<Example>,
    },
    /// A file or folder of the embedded suite.
    Embedded(String),
}

enum Example {
    /// What follows the page's path in its id.
    Heading(String),
    Line(u32),
}

/// Everything at these paths, or with none, in the embedded suite. The examples of pages are planned with `try_out`.
pub(crate) fn discover(arguments: &[PathBuf], try_out: TryOut) -> Result<Found> {
    search(arguments, arguments.is_empty(), try_out)
}

/// Everything at these paths, and `with_suite`, the whole embedded suite too.
pub(super) fn search(arguments: &[PathBuf], with_suite: bool, try_out: TryOut) -> Result<Found> {
    let names = wildcards::expand(arguments).iter().map(|argument| Name::read(argument)).collect::<Result<Vec<_>>>()?;
    let path_of = |name: &Name| if let Name::Disk { path, .. } = name { Some(path.clone()) } else { None };
    let paths: Vec<PathBuf> = names.iter().filter_map(path_of).collect();
    let project = Project::around(&paths);
    let mut walk = Walk::default();
    paths.iter().try_for_each(|path| walk.add(path))?;
    let passed_over = walk.passed_over.iter().map(|folder| project.id(folder)).collect();
    let mut tests = on_disk(walk, &project, try_out);
    let ids =
        |tests: &[Test]| Vec::from_iter(tests.iter().filter(|test| test.is_runnable()).map(|test| test.id.clone()));
    let mut all = HashSet::from_iter(ids(&tests));
    let suite = match with_suite || paths.is_empty() {
        true => Suite { version: wren_test_suite::VERSION.to_owned(), embedded: true },
        false => fingerprint(&tests),
    };

    let mut unselected = 0;
    if names.iter().any(|name| matches!(name, Name::Disk { example: Some(_), .. })) {
        let (before, chosen) = (tests.len(), names.iter().map(|name| name.chosen(&tests, &project)));
        let chosen: HashSet<TestId> = chosen.collect::<Result<Vec<_>>>()?.into_iter().flatten().collect();
        tests.retain(|test| chosen.contains(&test.id));
        unselected = before - tests.len();
    }
    let is_named = |file: &wren_test_suite::File| {
        with_suite || names.iter().any(|name| matches!(name, Name::Embedded(name) if lies_in(file.path, name)))
    };
    let embedded = Vec::from_iter(wren_test_suite::files().filter(is_named).map(Test::embedded));
    if let Some(twin) = embedded.iter().find(|test| all.contains(&test.id)) {
        return Err(Error::Usage(format!(
            "{} is the name of a test on disk and of an embedded one; rename yours",
            twin.id
        )));
    }
    unselected += if suite.embedded { wren_test_suite::files().len() - embedded.len() } else { 0 };
    tests.extend(embedded);
    let searched = paths.iter().map(|path| project.id(path)).collect();
    all.extend(ids(&tests));
    let embedded = |name| if let Name::Embedded(name) = name { Some(name) } else { None };
    let embedded_names = names.into_iter().filter_map(embedded).collect();
    Ok(Found {
        tests,
        suite,
        project,
        searched,
        all,
        left_out: 0,
        embedded_names,
        passed_over,
        is_partial: unselected > 0,
        unselected,
        has_whole_stages: false,
    })
}

fn lies_in(path: &str, folder: &str) -> bool {
    path.strip_prefix(folder).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}

impl Name {
    fn read(argument: &Path) -> Result<Self> {
        let Err(missing) = argument.metadata() else { return Ok(Name::Disk { path: argument.into(), example: None }) };
        let whole = argument.to_string_lossy();
        let place = whole.trim_end_matches(':').rsplit_once(':').filter(|(name, _)| !name.ends_with(':'));
        let place = place.and_then(|(name, line)| Some((name, line.parse().ok()?)));
        let (file, heading) = TestId::split(place.map_or(whole.trim_end_matches(':'), |place| place.0));

        let from_root = files::relative(&Project::around(&[]).root.join(file), &files::resolve(Path::new(".")));
        if let Some(path) = [file.into(), from_root].into_iter().find(|path| !file.is_empty() && path.exists()) {
            let example = match heading {
                "" => place.map(|(_, line)| Example::Line(line)),
                _ => Some(Example::Heading(heading.to_owned())),
            };
            return Ok(Name::Disk { example: example.filter(|_| is_page(&path)), path });
        }
        // A path that starts with `./` is meant to be on disk.
        let file = files::with_slashes(Path::new(file)).to_string_lossy().into_owned();
        let file = file.trim_end_matches('/');
        match wren_test_suite::files().any(|embedded| lies_in(embedded.path, file)) {
            true => Ok(Name::Embedded(file.to_owned())),
            false if argument.is_absolute() || argument.starts_with(".") => Err(Error::file("read", argument)(missing)),
            false => {
                Err(Error::Usage(format!("cannot read {whole}: {missing}, and the embedded suite has no such part")))
            }
        }
    }

    /// The ids of the tests on disk that it names.
    fn chosen(&self, tests: &[Test], project: &Project) -> Result<Vec<TestId>> {
        let Name::Disk { path, example } = self else { return Ok(Vec::new()) };
        let file = project.id(path);
        let mut within = tests.iter().filter(|test| file.is_empty() || lies_in(test.id.file(), &file));
        let one = match example {
            None => return Ok(within.map(|test| test.id.clone()).collect()),
            Some(Example::Heading(heading)) => within.find(|test| {
                let mut names = test.aliases.iter().flat_map(|aliases| aliases.ids(&test.id));
                names.any(|name| TestId::split(&name).1 == heading)
            }),
            Some(Example::Line(line)) => within.rfind(|test| test.origin().is_none_or(|origin| origin.line <= *line)),
        };
        let one = one.ok_or_else(|| Error::Usage(format!("{} has no such example", path.display())))?;
        Ok(vec![one.id.clone()])
    }
}

fn on_disk(walk: Walk, project: &Project, try_out: TryOut) -> Vec<Test> {
    let mut found: Vec<_> = walk.files.into_par_iter().map(|path| (project.id(&path), path)).collect();
    found.sort_by(|one, other| one.0.cmp(&other.0));
    found.dedup_by(|one, other| one.0 == other.0 && files::resolve(&one.1) == files::resolve(&other.1));
    let tests_in = |(id, path): (TestId, PathBuf)| match is_page(&path) {
        true => pages::tests_in(id, path, try_out),
        false => vec![Test::from_file(id, path)],
    };
    let mut tests: Vec<Test> = found.into_par_iter().flat_map_iter(tests_in).collect();
    remove_libraries(&mut tests);
    for (path, error) in walk.unreachable {
        let test = Test::unreadable(project.id(&path), path, &error);
        tests.insert(tests.partition_point(|other| other.id < test.id), test);
    }
    tests
}

/// Names the tests, so that results from other tests are not mistaken for theirs.
pub(crate) fn fingerprint(tests: &[Test]) -> Suite {
    let hash = |test: &Test| text::stable_hash(&test.source).to_le_bytes();
    let hashes: Vec<u8> = tests.iter().flat_map(Test::parts).flat_map(hash).collect();
    Suite { version: format!("files+{:012x}", text::stable_hash(&hashes) >> 16), embedded: false }
}

/// A file that expects nothing, and that a page imports, is the library that the page is about.
fn remove_libraries(tests: &mut Vec<Test>) {
    let modules = tests.iter().flat_map(Test::parts).flat_map(Test::modules);
    let originals: HashSet<&PathBuf> = modules.map(|(_, module)| &module.original).collect();
    let libraries: HashSet<PathBuf> = originals.into_iter().filter_map(|path| path.canonicalize().ok()).collect();
    tests.retain(|test| {
        let Place::File(path) = &test.place else { return true };
        libraries.is_empty()
            || test.annotations.expects_something()
            || !path.canonicalize().is_ok_and(|path| libraries.contains(&path))
    });
}
