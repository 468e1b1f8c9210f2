//! Writes variants out as ordinary tests.

use std::path::{Component, Path, PathBuf};

use super::admit::Variant;
use super::program::MAIN;
use super::{Omissions, each};
use crate::discover::Wanted;
use crate::model::{Form, Test};
use crate::support::error::Result;
use crate::support::{files, writer};

/// Returns the path of each. A file that is there already with other content is an error, and is kept.
pub(crate) fn write(wanted: &Wanted, folder: &Path, jobs: usize) -> Result<(Vec<PathBuf>, Omissions)> {
    let (mut paths, mut omissions) = (Vec::new(), Omissions::new());
    let write_all = |test: &Test, variants: Vec<(Form, Variant)>| {
        // A file cannot say under which locale it is to run.
        let rewritten = variants.iter().filter(|(form, _)| *form != Form::Locale);
        rewritten.map(|(form, variant)| write_one(&variant.test, &folder.join(stem(test, *form)))).collect()
    };
    let take = |_: &Test, written: Vec<PathBuf>| {
        paths.extend(written);
        Ok(())
    };
    each(wanted, jobs, &mut omissions, write_all, |_| false, take)?;
    Ok((paths, omissions))
}

/// A variant that imports files gets a folder for them.
fn write_one(variant: &Test, stem: &Path) -> Result<PathBuf> {
    let put = |path: PathBuf, content: &[u8]| match files::read_regular(&path) {
        Ok(existing) if existing == content => Ok(path),
        _ => writer::write_unchanged(&path, None, content).map(|()| path),
    };
    if variant.file_imports().next().is_none() {
        let mut file = stem.as_os_str().to_owned();
        file.push(".wren");
        return put(file.into(), &variant.source);
    }
    variant.modules().try_for_each(|(file, module)| put(stem.join(file), &module.source).map(drop))?;
    put(stem.join(format!("{MAIN}.wren")), &variant.source)
}

/// `list/add@hot`, for `list/add.wren`. It never leads out of the folder, wherever the test lies.
fn stem(test: &Test, form: Form) -> PathBuf {
    let name = format!("{}@{form}", test.id.strip_suffix(".wren").unwrap_or(&test.id));
    let parts = Path::new(&name).components().filter_map(|part| match part {
        Component::Normal(part) => Some(part),
        Component::ParentDir => Some("_parent".as_ref()),
        _ => None,
    });
    parts.collect()
}
