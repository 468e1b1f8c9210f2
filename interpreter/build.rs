//! Lists the source's `// Spec:` comments, so that a tool can lead from a rule to the code that implements it.

use std::error::Error;
use std::path::Path;
use std::{env, fs};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src");
    let mut citations = Vec::new();
    for entry in walkdir::WalkDir::new("src").sort_by_file_name() {
        let path = entry?.into_path();
        if path.extension().is_none_or(|extension| extension != "rs" && extension != "wren") {
            continue;
        }
        let file = path.to_string_lossy().replace('\\', "/");
        for (line, text) in (1_u32..).zip(fs::read_to_string(&path)?.lines()) {
            let ids = text.trim_start().strip_prefix("// Spec:").into_iter().flat_map(|ids| ids.split(','));
            citations.extend(ids.map(|id| (id.trim().to_owned(), file.clone(), line)));
        }
    }
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("citations.rs"), format!("&{citations:?}"))?)
}
