//! The profile of a host that has been built.

use std::ffi::OsString;
use std::path::{Path, is_separator};

use wren_spec::Feature;

use crate::implementation::profile::{self, Profile};
use crate::support::error::{Error, Result};
use crate::support::files;

pub(crate) enum Registration {
    /// The profile of that name runs this program. The user may have tuned it, so a new build does not touch it.
    Kept { has_host_feature: bool },
    /// `displaced` is the new name of another profile that had this one.
    Added { displaced: Option<String> },
}

/// Sees to it that the file `config` has a profile for the program. `earlier` is the one that has this name now.
pub(crate) fn register(program: &Path, config: &Path, name: &str, earlier: Option<&Profile>) -> Result<Registration> {
    let home = files::resolve(config.parent().unwrap_or(Path::new(".")));
    let program = files::resolve(program);
    let names_it =
        |word: &OsString| word.to_string_lossy().contains(is_separator) && files::resolve(&home.join(word)) == program;
    if let Some(kept) = earlier.filter(|profile| profile.command.0.iter().any(names_it)) {
        let has_host_feature = kept.features.iter().flatten().any(|feature| feature.0 == Feature::Host);
        return Ok(Registration::Kept { has_host_feature });
    }

    // A path inside the project stays right when the project moves.
    let path = program.strip_prefix(&home).map_or(program.clone(), |below| Path::new(".").join(below));
    let path = path.to_str().ok_or_else(|| {
        Error::Usage(format!("a profile cannot hold the path {}, since it is not UTF-8", path.display()))
    })?;
    let command = toml::Value::from(vec![path.replace(std::path::MAIN_SEPARATOR, "/")]);
    let features = toml::Value::from(Feature::ALL.iter().map(Feature::to_string).collect::<Vec<_>>());
    let table = format!(
        "# Written by `wren-conform host`.\n{}\ncommand = {command}\n\
         # Take out any that the library does not offer. `host` is the embedding API.\nfeatures = {features}\n",
        profile::header(name)
    );
    Ok(Registration::Added { displaced: profile::add(config, name, &table)? })
}
