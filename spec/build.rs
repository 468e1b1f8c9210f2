//! Embeds every chapter in `chapters/`, so that a new one needs no listing.

use std::fmt::Write;
use std::path::Path;
use std::{env, fs, io};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    println!("cargo::rerun-if-changed=chapters");
    let entries = fs::read_dir("chapters")?.collect::<io::Result<Vec<_>>>()?;
    let mut names: Vec<String> = entries.iter().map(|entry| entry.file_name().to_string_lossy().into_owned()).collect();
    names.retain(|name| name.ends_with(".md") && name.starts_with(|first: char| first.is_ascii_digit()));
    names.sort();

    let mut code = String::from("&[\n");
    for name in names {
        writeln!(code, r#"({name:?}, include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/chapters/", {name:?}))),"#)?;
    }
    code.push(']');
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join("chapters.rs"), code)?)
}
