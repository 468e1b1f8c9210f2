//! The profile of a host that has been built.

use std::env::consts::EXE_SUFFIX;
use std::ffi::OsString;
use std::path::{Path, PathBuf, is_separator};

use wren_spec::Feature;

use crate::implementation::profile::{self, Profile};
use crate::support::error::{Error, Result};
use crate::support::files;
use crate::support::input::Input;

pub(crate) enum Registration {
    /// The profile of that name runs this program. The user may have tuned it, so a new build does not touch it.
    Kept { has_host_feature: bool },
    /// `displaced` is the new name of another profile that had this one.
    Added { displaced: Option<String> },
}

/// The program that is to be built, and the profile that is to run it.
pub(crate) struct Target<'a> {
    pub program: PathBuf,
    pub name: &'a str,
    config: &'a Path,
    /// The profile of that name, if it runs the program already.
    registered: Option<Profile>,
}

impl<'a> Target<'a> {
    /// Refuses a name or a file of profiles that will not do, and a folder whose program is another profile's.
    pub(crate) fn new(folder: &Path, config: &'a Path, name: &'a str) -> Result<Self> {
        let program = folder.join(format!("host{EXE_SUFFIX}"));
        let mut target = Target { program, name, config, registered: None };
        target.registered = profile::earlier(config, name)?.filter(|profile| target.is_run_by(profile));
        if target.registered.is_none() && config.exists() {
            let profiles = profile::parse(config, &files::read_text(config, Input::Profiles)?)?;
            if let Some((other, _)) = profiles.iter().find(|(_, profile)| target.is_run_by(profile)) {
                let (program, header) = (target.program.display(), profile::header(other));
                return Err(Error::Usage(format!(
                    "{program} is the program of {header}. Give --out another folder, or give --name that \
                     profile's name to rebuild it"
                )));
            }
        }
        Ok(target)
    }

    pub(super) fn is_registered(&self) -> bool {
        self.registered.is_some()
    }

    /// Sees to it that the file of profiles has one for the program.
    pub(crate) fn register(&self) -> Result<Registration> {
        if let Some(kept) = &self.registered {
            let has_host_feature = kept.features.iter().flatten().any(|feature| feature.0 == Feature::Host);
            return Ok(Registration::Kept { has_host_feature });
        }

        // A path inside the project stays right when the project moves.
        let program = files::resolve(&self.program);
        let path = program.strip_prefix(self.home()).map_or(program.clone(), |below| Path::new(".").join(below));
        let path = path.to_str().ok_or_else(|| {
            Error::Usage(format!("a profile cannot hold the path {}, since it is not UTF-8", path.display()))
        })?;
        let command = toml::Value::from(vec![path.replace(std::path::MAIN_SEPARATOR, "/")]);
        let features = toml::Value::from(Feature::ALL.iter().map(Feature::to_string).collect::<Vec<_>>());
        let table = format!(
            "# Written by `wren-conform host`.\n{}\ncommand = {command}\n\
         # Take out any that the library does not offer. `host` is the embedding API.\nfeatures = {features}\n",
            profile::header(self.name)
        );
        Ok(Registration::Added { displaced: profile::add(self.config, self.name, &table)? })
    }

    fn is_run_by(&self, profile: &Profile) -> bool {
        let program = files::resolve(&self.program);
        let names_it = |word: &OsString| {
            let path = files::resolve(&self.home().join(word));
            // Windows finds a program without its extension.
            word.to_string_lossy().contains(is_separator) && (path == program || path == program.with_extension(""))
        };
        profile.command.0.iter().any(names_it)
    }

    /// The folder from which a profile's paths start.
    fn home(&self) -> PathBuf {
        files::resolve(self.config.parent().unwrap_or(Path::new(".")))
    }
}
