use super::*;

fn folder_with(name: &str, content: &str) -> (tempfile::TempDir, PathBuf) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(name);
    fs::write(&path, content).unwrap();
    (folder, path)
}

#[test]
fn a_file_that_changed_since_it_was_read_is_kept() {
    let (folder, path) = folder_with("a", "edited");
    assert!(write_unchanged(&path, Some(b"read"), b"new").is_err() && write_unchanged(&path, None, b"new").is_err());
    assert_eq!((fs::read(&path).unwrap(), folder.path().read_dir().unwrap().count()), (b"edited".to_vec(), 1));
}

#[test]
fn updates_at_once_all_count() {
    let (_folder, path) = folder_with("a", "");
    let add = || update(&path, |old| Ok(([old.unwrap(), b"x"].concat(), ()))).unwrap();
    std::thread::scope(|scope| (0..16).for_each(|_| drop(scope.spawn(add))));
    assert_eq!(fs::read(&path).unwrap().len(), 16);
}

#[test]
fn only_an_untouched_file_under_its_own_name_is_ours() {
    let (folder, path) = folder_with("a", "");
    write_generated(&path, format!("One.\n// {SEAL}\n").as_bytes()).unwrap();
    let content = fs::read_to_string(&path).unwrap();
    assert!(is_generated(&path, content.as_bytes()) && is_generated(&path, content.replace('\n', "\r\n").as_bytes()));
    assert!(!is_generated(&folder.path().join("b"), content.as_bytes()));

    fs::write(&path, format!("Mine.\n{content}")).unwrap();
    assert!(!remove_if(&path, |content| is_generated(&path, content)).unwrap());
    write_generated(&path, SEAL.as_bytes()).unwrap();
    assert!(fs::read_to_string(folder.path().join("a.orig")).unwrap().starts_with("Mine."));
    assert!(remove_if(&path, |content| is_generated(&path, content)).unwrap() && !path.exists());
}

#[cfg(unix)]
#[test]
fn links_of_every_kind_stay_links() {
    let (folder, path) = folder_with("a", "a long old text");
    let [hard, dangling, target] = ["hard", "dangling", "target"].map(|name| folder.path().join(name));
    fs::hard_link(&path, &hard).unwrap();
    write_unchanged(&path, Some(b"a long old text"), b"new").unwrap();
    assert_eq!(fs::read(hard).unwrap(), b"new");

    std::os::unix::fs::symlink("target", &dangling).unwrap();
    write_unchanged(&dangling, None, b"new").unwrap();
    assert!(dangling.is_symlink() && fs::read(target).unwrap() == b"new");
}
