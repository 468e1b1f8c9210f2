//! Packs `cases/` into one blob with an index, which compiles much faster than thousands of `include_bytes!`.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

use sha2::{Digest, Sha256};
use walkdir::WalkDir;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=cases");
    let (mut paths, mut sources, mut index) = (String::new(), Vec::new(), Vec::new());
    for path in case_paths()? {
        let source = fs::read(Path::new("cases").join(&path)).map_err(|error| format!("cases/{path}: {error}"))?;
        for offset in [paths.len(), paths.len() + path.len(), sources.len(), sources.len() + source.len()] {
            index.extend(u32::try_from(offset)?.to_le_bytes());
        }
        paths.push_str(&path);
        sources.extend(source);
    }

    let mut hasher = Sha256::new();
    for (name, bytes) in [("index", &index[..]), ("paths", paths.as_bytes()), ("sources", &sources)] {
        hasher.update(bytes);
        fs::write(Path::new(&env::var("OUT_DIR")?).join(name), bytes)?;
    }
    let hash: String = hasher.finalize()[..6].iter().map(|byte| format!("{byte:02x}")).collect();
    println!("cargo::rustc-env=CASES_HASH={hash}");
    Ok(())
}

/// The sorted paths of the Wren files under `cases/`, with `/` between their parts on every system.
fn case_paths() -> Result<Vec<String>, Box<dyn Error>> {
    let mut paths = Vec::new();
    for entry in WalkDir::new("cases") {
        let entry = entry?;
        if entry.file_type().is_file() && entry.path().extension().is_some_and(|extension| extension == "wren") {
            let path = entry.path().strip_prefix("cases")?;
            let path = path.to_str().ok_or_else(|| format!("cases/{}: the name is not UTF-8", path.display()))?;
            paths.push(path.replace(std::path::MAIN_SEPARATOR, "/"));
        }
    }
    paths.sort();
    Ok(paths)
}
