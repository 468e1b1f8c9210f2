//! Makes runs that update one file take turns.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::Path;

/// Locks the file's folder, since the file itself is about to be replaced. Where the system cannot, the check for a
/// change is all that guards the file.
pub(super) fn lock(path: &Path) -> io::Result<Option<File>> {
    let path = super::replace::follow_links(path);
    let folder = path.parent().ok_or(ErrorKind::IsADirectory)?;
    fs::create_dir_all(folder)?;
    Ok(lock_folder(folder))
}

#[cfg(not(windows))]
fn lock_folder(folder: &Path) -> Option<File> {
    File::open(folder).ok().filter(|folder| folder.lock().is_ok())
}

/// Windows locks no folder. In its place stands a file that only one process can have open, and that goes when closed.
#[cfg(windows)]
fn lock_folder(folder: &Path) -> Option<File> {
    use std::os::windows::fs::OpenOptionsExt;

    const FILE_FLAG_DELETE_ON_CLOSE: u32 = 0x0400_0000;
    const ERROR_SHARING_VIOLATION: i32 = 32;
    let path = folder.join(format!("{}.lock", super::TEMPORARY));
    let mut options = File::options();
    options.write(true).create(true).share_mode(0).custom_flags(FILE_FLAG_DELETE_ON_CLOSE);
    // Access is also denied for a moment while the file goes, so only many such refusals mean that there is no lock.
    let mut refusals_left = 50;
    while refusals_left > 0 {
        match options.open(&path) {
            Ok(file) => return Some(file),
            Err(error) if error.raw_os_error() == Some(ERROR_SHARING_VIOLATION) => {}
            Err(_) => refusals_left -= 1,
        }
        std::thread::sleep(std::time::Duration::from_millis(10));
    }
    None
}
