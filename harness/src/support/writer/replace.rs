//! Replaces a file in one step, so that a full disk or an interrupt leaves the old content whole.

use std::fs::{self, File, Metadata};
use std::io::{self, BufWriter, ErrorKind, Seek, Write};
use std::path::{Path, PathBuf};
use std::time::Duration;

use same_file::Handle;
use tempfile::TempPath;

use super::TEMPORARY;
use crate::support::{files, signals};

/// `last_check` may still refuse, once the new content is safely on the disk.
pub(super) fn replace(
    path: &Path,
    content: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    last_check: impl FnOnce() -> io::Result<()>,
) -> io::Result<()> {
    let fill = |file: &mut dyn Write| {
        let mut buffered = BufWriter::new(file);
        content(&mut buffered).and_then(|()| buffered.flush())
    };
    if is_windows_device(path) {
        return fill(&mut File::options().write(true).open(path)?);
    }
    let existing = fs::metadata(path).ok();
    if let Some(existing) = &existing {
        if !existing.is_file() {
            return fill(&mut File::options().append(true).open(path)?);
        } else if is(path, Handle::stdout()) {
            return fill(&mut io::stdout());
        } else if is(path, Handle::stderr()) {
            return fill(&mut io::stderr());
        } else if is_stream(path) {
            return fill(&mut File::options().append(true).open(path)?);
        } else if existing.permissions().readonly() {
            return Err(io::Error::new(ErrorKind::PermissionDenied, "the file is read-only"));
        }
    }
    let path = follow_links(path);
    let folder = path.parent().ok_or(ErrorKind::IsADirectory)?;
    fs::create_dir_all(folder)?;

    let _uninterrupted = signals::defer();
    let mut draft = tempfile::Builder::new().prefix(TEMPORARY).make_in(folder, |draft| File::create_new(draft))?;
    // The mode comes first, so that a private file's content is never open to others.
    let can_take_its_place = existing.as_ref().is_none_or(|existing| pass_for(draft.as_file(), &path, existing));
    fill(draft.as_file_mut())?;
    if existing.is_some() {
        draft.as_file().sync_all()?;
    }
    last_check()?;
    if can_take_its_place {
        return rename(draft.into_temp_path(), &path);
    }
    let mut file = File::options().write(true).open(&path)?;
    draft.rewind()?;
    io::copy(&mut draft, &mut file).and_then(|length| file.set_len(length)).map_err(|error| {
        let kept = draft.keep().map(|(_, kept)| format!("; the new content is in {}", kept.display()));
        io::Error::other(format!("{error}{}", kept.unwrap_or_default()))
    })
}

/// Whether the path names a file that is open already, and so is only added to.
pub(super) fn is_stream(path: &Path) -> bool {
    path.starts_with("/dev/fd") || path.starts_with("/proc") || is(path, Handle::stdout()) || is(path, Handle::stderr())
}

fn is(path: &Path, stream: io::Result<Handle>) -> bool {
    stream.is_ok_and(|stream| Handle::from_path(path).ok() == Some(stream))
}

/// Windows refuses while the file is open elsewhere, as it is for a moment when another run or a virus scanner reads it.
fn rename(mut draft: TempPath, path: &Path) -> io::Result<()> {
    let mut tries_left = if cfg!(windows) { 200 } else { 0 };
    while let Err(failure) = draft.persist(path) {
        if tries_left == 0 || failure.error.kind() != ErrorKind::PermissionDenied {
            return Err(failure.error);
        }
        (draft, tries_left) = (failure.path, tries_left - 1);
        std::thread::sleep(Duration::from_millis(10));
    }
    Ok(())
}

/// The file that a symbolic link leads to, even if it is yet to be made. Writing there leaves the link a link.
pub(super) fn follow_links(path: &Path) -> PathBuf {
    const MOST_LINKS: usize = 40;
    let next = |link: &PathBuf| Some(link.parent()?.join(link.read_link().ok()?));
    files::resolve(&std::iter::successors(Some(path.to_owned()), next).take(MOST_LINKS).last().unwrap_or_default())
}

/// Whether it is `NUL`, `CON`, a named pipe or the like, whose metadata does not tell.
pub(super) fn is_windows_device(path: &Path) -> bool {
    cfg!(windows) && std::path::absolute(path).is_ok_and(|path| path.to_string_lossy().starts_with(r"\\.\"))
}

/// Gives the draft a file's owner and mode. If that fails, or the file has other names, a rename would not do.
#[cfg(unix)]
fn pass_for(draft: &File, _path: &Path, existing: &Metadata) -> bool {
    use std::os::unix::fs::{MetadataExt, fchown};

    let owner = |file: &Metadata| (file.uid(), file.gid());
    let is_same_owner = draft.metadata().is_ok_and(|draft| owner(&draft) == owner(existing));
    let keeps_owner = is_same_owner || fchown(draft, Some(existing.uid()), Some(existing.gid())).is_ok();
    draft.set_permissions(existing.permissions()).is_ok() && keeps_owner && existing.nlink() == 1
}

/// The draft inherits its folder's permissions, so only other names of the file stand against a rename.
#[cfg(windows)]
fn pass_for(_draft: &File, path: &Path, _existing: &Metadata) -> bool {
    File::open(path).and_then(winapi_util::file::information).is_ok_and(|file| file.number_of_links() == 1)
}

#[cfg(not(any(unix, windows)))]
fn pass_for(_draft: &File, _path: &Path, _existing: &Metadata) -> bool {
    true
}
