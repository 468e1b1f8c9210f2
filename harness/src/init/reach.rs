//! How a host must be given a script, and which parts of Wren it has.

use std::path::Path;

use bstr::ByteSlice;
use wren_spec::{Feature, Version};

use super::probes::{LAST, Probe, STEM, has_printed};
use super::tokens::Planted;
use super::{Bench, Sample};
use crate::implementation::Exit;
use crate::implementation::conventions::without_color;
use crate::model::Abilities;
use crate::reference::PathStyle;
use crate::support::error::{Error, Result};
use crate::support::escape::excerpt;

/// Code that prints `zq yes` from release 0.4.0 on.
const NEW_IN_0_4: [&str; 6] = [
    "for (a in [1]) {\ncontinue\n}\nSystem.print(\"zq yes\")",
    "System.print(\"\"\"zq yes\"\"\")",
    "#key\nclass A {}\nSystem.print(\"zq yes\")",
    "System.print([\"zq yes\"].remove(\"zq yes\"))",
    "if (8.cbrt > 1) System.print(\"zq yes\")",
    "if (Num.maxSafeInteger > 1) System.print(\"zq yes\")",
];
/// Code that prints `zq yes` on 0.4.0 itself, and not with the fixes that followed it.
const ONLY_IN_0_4: [&str; 2] = [
    "if (\"a\r\nb\".count == 4) System.print(\"zq yes\")",
    "if (\"\"\"a\r\nb\"\"\".count == 4) System.print(\"zq yes\")",
];

pub(super) struct Reach {
    pub path: PathStyle,
    pub abilities: Abilities,
}

pub(super) fn find(bench: &Bench) -> Result<Reach> {
    let path = path_style(bench)?;
    let mut abilities = Abilities { wren: version(bench, path)?, ..Abilities::default() };
    // A module is absent only if asking for it ends just as asking for nonsense does. Any other end is a bug to show.
    let is_absent = |name: &str, real: Probe| -> Result<bool> {
        let nonsense = name.replace(|letter: char| letter.is_ascii_alphabetic(), "z");
        let samples = bench.sample(path, vec![real, importer("none", &nonsense)])?;
        let said = |sample: &Sample, text: &str| {
            let all = without_color(&[&sample.captured.stdout[..], &sample.captured.stderr].concat());
            (sample.captured.exit.clone(), Planted::default().tokens(&all.replace(text, name.trim_start_matches("./"))))
        };
        let nonsense = nonsense.trim_start_matches("./");
        Ok(!has_finished(&samples[0]) && said(&samples[0], nonsense) == said(&samples[1], nonsense))
    };
    for (feature, name) in [(Feature::Meta, "meta"), (Feature::Random, "random")] {
        if is_absent(name, importer("real", name))? {
            abilities.features.retain(|&other| other != feature);
        }
    }
    abilities.imports = false;
    for name in ["./zqlibrary", "zqlibrary"] {
        abilities.imports |= !is_absent(name, importer("real", name).importing("zqlibrary", "var a = 1\n".into()))?;
    }
    Ok(Reach { path, abilities })
}

fn importer(name: &str, module: &str) -> Probe {
    Probe::around(name, "an import", &format!("import \"{module}\""))
}

fn has_finished(sample: &Sample) -> bool {
    prints(sample, LAST)
}

fn prints(Sample { captured, .. }: &Sample, text: &str) -> bool {
    has_printed(&captured.stdout, text) || has_printed(&captured.stderr, text)
}

/// The first style in which a script runs and finds its import, or failing that, at least runs.
fn path_style(bench: &Bench) -> Result<PathStyle> {
    use PathStyle::{Absolute, Any, Below, Module, Name, Plain, Stdin};
    let library = format!("{STEM}lib");
    let probes = [
        Probe::around("hello", "", ""),
        importer("import", &format!("./{library}")).importing(&library, "var a = 1\n".into()),
    ];
    let attempt = |folder: &Path, style| bench.sample_by(folder, style, probes.to_vec());
    let finished = |samples: &[Sample]| samples.iter().take_while(|sample| has_finished(sample)).count();

    let first = attempt(&bench.path(), Any)?;
    let (mut best, mut most) = (Any, finished(&first));
    for style in [Plain, Absolute, Name, Module, Stdin] {
        if most < probes.len() && first[0].captured.exit != Exit::Timeout {
            let count = finished(&attempt(&bench.path(), style)?);
            (best, most) = if count > most { (style, count) } else { (best, most) };
        }
    }
    if most == 0 {
        return Err(Error::Usage(does_not_run(&first[0])));
    }
    // A user's own tests may be named in any of these ways.
    let (name, full) = (bench.folder.path().file_name().unwrap_or_default(), bench.folder.path());
    let by_parent = full.parent().and_then(Path::file_name).map(|here| Path::new("..").join(here).join(name));
    for folder in [name.into(), full.to_owned()].into_iter().chain(by_parent).filter(|_| best == Any) {
        if finished(&attempt(&folder, Any)?) < most {
            return Ok(Below);
        }
    }
    Ok(best)
}

fn does_not_run(Sample { captured, .. }: &Sample) -> String {
    let ending = match &captured.exit {
        Exit::Code(code) => format!("exited with code {code}"),
        Exit::Crash(cause) => format!("crashed with {cause}"),
        Exit::Timeout => "timed out (see --timeout)".into(),
        Exit::Flood => "printed without end".into(),
    };
    let said = [&captured.stderr, &captured.stdout].into_iter().find(|text| !text.trim().is_empty());
    let said = said.map_or("printed nothing".into(), |text| format!("printed `{}`", excerpt(text.trim(), 300)));
    format!(
        "the command does not print what a script prints, however it is given the script, so nothing was written. \
         `{}` {ending} and {said}. `{{}}` in a command stands for the script's path",
        captured.line
    )
}

/// One new feature is enough for 0.4.0, so that the others fail rather than being skipped.
fn version(bench: &Bench, path: PathStyle) -> Result<Version> {
    let agreeing = |codes: &[&str]| -> Result<usize> {
        let probes = ('a'..).zip(codes).map(|(letter, code)| Probe::around(&format!("version{letter}"), "", code));
        let says_yes = |sample: &&Sample| has_finished(sample) && prints(sample, "zq yes");
        Ok(bench.sample(path, probes.collect())?.iter().filter(says_yes).count())
    };
    Ok(if agreeing(&NEW_IN_0_4)? == 0 {
        Version::OLDEST
    } else if agreeing(&ONLY_IN_0_4)? == ONLY_IN_0_4.len() {
        Version::new(0, 4, 0)
    } else {
        Version::LATEST
    })
}
