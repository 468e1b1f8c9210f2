//! How a host must be given a script, and which parts of Wren it has.

use std::path::Path;

use bstr::ByteSlice;
use wren_spec::{Feature, Version};

use super::bench::Bench;
use super::probes::{FIRST, LAST, Probe, STEM};
use super::sample::{Sample, names_a_line};
use super::tokens::Planted;
use crate::implementation::Exit;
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
/// Code that prints `zq yes` with the older parts of Wren on which those lean.
const ALL_OF_0_3: &str = "class A {}\nfor (a in [4]) {\nif (a.sqrt > 1) System.print([\"zq yes\"].removeAt(0))\n}";
/// Code that prints `zq yes` on 0.4.0 itself, and not with the fixes that followed it.
const ONLY_IN_0_4: [&str; 2] = [
    "if (\"a\r\nb\".count == 4) System.print(\"zq yes\")",
    "if (\"\"\"a\r\nb\"\"\".count == 4) System.print(\"zq yes\")",
];

pub(super) struct Reach {
    pub path: PathStyle,
    pub abilities: Abilities,
}

/// What a port lacks is skipped, so it must say that it lacks it. Adds a sentence to `doubts` wherever it breaks down
/// instead.
pub(super) fn find(bench: &Bench, doubts: &mut Vec<String>) -> Result<Reach> {
    let path = path_style(bench)?;
    let mut abilities = Abilities { wren: version(bench, path)?, ..Abilities::default() };
    let mut lacks = |name: &str, real: Probe| -> Result<bool> {
        let nonsense = name.replace(|letter: char| letter.is_ascii_alphabetic(), "z");
        let samples = bench.sample(path, vec![real, importer("none", &nonsense)])?;
        if let Some(ending) = &samples[0].breakdown {
            doubts.push(format!("Importing \"{name}\" {ending}. Tests that do so will fail, and not be skipped."));
        }
        let [name, nonsense] = [name, &nonsense].map(|name| name.trim_start_matches("./"));
        Ok(is_refused_as_nonsense(&samples[0], &samples[1], name, nonsense))
    };
    for (feature, name) in [(Feature::Meta, "meta"), (Feature::Random, "random")] {
        if lacks(name, importer("real", name))? {
            abilities.features.retain(|&other| other != feature);
        }
    }
    let library = |name| importer("real", name).importing("zqlibrary", "var a = 1\n".into());
    abilities.imports = !(lacks("./zqlibrary", library("./zqlibrary"))? && lacks("zqlibrary", library("zqlibrary"))?);
    let embedding = Probe::around("host", "", "import \"host\" for Vm\nif (Vm is Class) System.print(\"zq yes\")");
    abilities.features.extend(bench.sample(path, vec![embedding])?.iter().any(says_yes).then_some(Feature::Host));
    Ok(Reach { path, abilities })
}

/// Whether an import ends just as one of nonsense does, and with an error that is about the import.
fn is_refused_as_nonsense(real: &Sample, fake: &Sample, name: &str, nonsense: &str) -> bool {
    let said = |sample: &Sample| (sample.code(), Planted::default().tokens(&sample.text().replace(nonsense, name)));
    let text = fake.text().to_ascii_lowercase();
    let is_bad_syntax = !fake.prints(FIRST) && fake.code() != Some(0) && names_a_line(&[2], &text);
    let is_about_it =
        is_bad_syntax || [nonsense, "import", "module", "load"].iter().any(|word| text.contains_str(word));
    real.breakdown.is_none() && !has_finished(real) && is_about_it && said(real) == said(fake)
}

fn importer(name: &str, module: &str) -> Probe {
    Probe::around(name, "an import", &format!("import \"{module}\""))
}

fn has_finished(sample: &Sample) -> bool {
    sample.prints(LAST)
}

fn says_yes(sample: &Sample) -> bool {
    has_finished(sample) && sample.prints("zq yes")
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
    let (name, full) = (bench.name(), bench.folder.path());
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

/// One new feature is enough for 0.4.0, so that the others fail rather than being skipped. And a port is of 0.3.0 only if
/// it refuses them all in good order while it has what came before, for otherwise it is broken or unfinished.
fn version(bench: &Bench, path: PathStyle) -> Result<Version> {
    let sample = |codes: &[&str]| {
        let probes = ('a'..).zip(codes).map(|(letter, code)| Probe::around(&format!("version{letter}"), "", code));
        bench.sample(path, probes.collect())
    };
    let lacks = |sample: &Sample| !says_yes(sample) && sample.breakdown.is_none();
    Ok(if sample(&NEW_IN_0_4)?.iter().all(lacks) && sample(&[ALL_OF_0_3])?.iter().all(says_yes) {
        Version::OLDEST
    } else if sample(&ONLY_IN_0_4)?.iter().all(says_yes) {
        Version::new(0, 4, 0)
    } else {
        Version::LATEST
    })
}
