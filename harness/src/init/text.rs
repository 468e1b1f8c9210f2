//! A learned profile as TOML, with each setting explained in plain words.

use std::ffi::OsStr;
use std::path::{Component, Path, PathBuf, is_separator};

use wren_spec::{Feature, Version};

use super::bench::Host;
use super::reach::Reach;
use crate::implementation::conventions::{Conventions, Pattern};
use crate::implementation::profile::{self, Profile};
use crate::implementation::with_paths_changed;
use crate::reference::PathStyle;
use crate::support::files;

/// In MiB: far more than any test needs, and little enough to stop a runaway before the machine swaps.
const MEMORY: u32 = 2048;

pub(crate) struct Setting {
    /// One sentence about the host.
    pub meaning: String,
    /// The lines of TOML that say so. With none, it is what a profile means by default.
    pub lines: Vec<String>,
    /// It comes from the probes, and is not a limit or a choice of the user's.
    pub is_learned: bool,
}

#[derive(Default)]
struct Settings(Vec<Setting>);

impl Settings {
    fn add(&mut self, meaning: impl Into<String>, lines: impl IntoIterator<Item = String>) {
        self.0.push(Setting { meaning: meaning.into(), lines: lines.into_iter().collect(), is_learned: true });
    }

    /// Adds the lines, if there are any.
    fn add_any(&mut self, meaning: &str, lines: impl IntoIterator<Item = Option<String>>) {
        let lines: Vec<String> = lines.into_iter().flatten().collect();
        self.0.extend((!lines.is_empty()).then(|| Setting { meaning: meaning.into(), lines, is_learned: true }));
    }

    fn add_flag(&mut self, key: &str, is_set: bool, meaning: &str) {
        self.add_any(meaning, [is_set.then(|| format!("errors.{key} = true"))]);
    }
}

fn value(key: &str, value: impl Into<toml::Value>) -> String {
    format!("{key} = {}", value.into())
}

fn patterns<'a>(key: &str, patterns: impl IntoIterator<Item = &'a Pattern>) -> Option<String> {
    match &patterns.into_iter().map(|pattern| format!("'{}'", pattern.as_str())).collect::<Vec<_>>()[..] {
        [] => None,
        [one] => Some(format!("{key} = {one}")),
        many => Some(format!("{key} = [\n    {},\n]", many.join(",\n    "))),
    }
}

pub(super) fn table(name: &str, settings: &[Setting]) -> String {
    let commented = settings.iter().filter(|setting| !setting.lines.is_empty());
    let body: String =
        commented.map(|setting| format!("# {}\n{}\n", setting.meaning, setting.lines.join("\n"))).collect();
    format!(
        "# Learned by `wren-conform init`. Whatever is not set here is as in C Wren.\n{}\n{body}",
        profile::header(name)
    )
}

/// `home` is the folder of the profile's file.
pub(super) fn settings(
    host: &Host,
    home: &Path,
    reach: &Reach,
    conventions: &Conventions,
    earlier: Option<&Profile>,
) -> Vec<Setting> {
    let mut all = Settings::default();
    let words = host.words.iter().enumerate().map(|(index, word)| from_home(word, index == 0, home));
    let how = match reach.path {
        PathStyle::Any => "It takes a script's path in any form.",
        PathStyle::Below => "It needs a script's path to lead down from the working directory, starting with `./`.",
        PathStyle::Plain => "It needs a script's path to lead down from the working directory, without `./`.",
        PathStyle::Absolute => "It needs a script's full path.",
        PathStyle::Name => "It needs to run in the script's folder.",
        PathStyle::Module => "It takes a script's path without `.wren`.",
        PathStyle::Stdin => "It reads the script from standard input.",
    };
    let style = toml::Value::try_from(reach.path).ok().filter(|_| reach.path != PathStyle::Any);
    all.add(
        how,
        [value("command", words.collect::<Vec<_>>())].into_iter().chain(style.map(|style| value("path", style))),
    );
    abilities(&mut all, reach, earlier);
    talk(&mut all, conventions);

    let learned = all.0.len();
    let memory = earlier.and_then(|profile| profile.memory).map_or(MEMORY, u32::from);
    let timeout = value("timeout", host.timeout.as_secs_f64());
    let limits = [Some(timeout), cfg!(target_os = "linux").then(|| value("memory", memory))];
    all.add_any("Each script is stopped at a time in seconds, and at a size in MiB.", limits);
    all.0[learned..].iter_mut().for_each(|setting| setting.is_learned = false);
    all.0
}

/// A path from the working directory must lead from the profile's folder. Links stay, since a build may point them
/// elsewhere.
fn from_home(word: &OsStr, is_program: bool, home: &Path) -> String {
    let here = Path::new(".");
    let way = files::relative(&files::resolve(here), home);
    let moved = |path: &Path| {
        // Only the `..` that a path starts with can be folded away, since a later one may follow a link.
        let is_upward = |part: &Component| matches!(part, Component::CurDir | Component::ParentDir);
        let up: PathBuf = path.components().take_while(is_upward).collect();
        let down: PathBuf = path.components().skip_while(is_upward).collect();
        files::with_slashes(&here.join(path_clean::clean(way.join(up))).join(down).components().collect::<PathBuf>())
    };
    let is_on_search_path = is_program && !word.to_string_lossy().contains(is_separator);
    let stays = is_on_search_path || way == Path::new("");
    if stays { word.to_owned() } else { with_paths_changed(word, here, moved) }.to_string_lossy().into()
}

fn abilities(all: &mut Settings, Reach { abilities, .. }: &Reach, earlier: Option<&Profile>) {
    let meaning = match abilities.wren {
        Version::OLDEST => "It has nothing that came in Wren 0.4.0, so the tests of that are skipped.",
        Version::LATEST => "It is Wren 0.4.0, with the fixes that followed.",
        _ => "It is Wren 0.4.0, without the fixes that followed.",
    };
    all.add(meaning, [value("wren", abilities.wren.to_string())]);

    // No probe can tell what an author means to offer beyond the modules.
    let modules = [Feature::Meta, Feature::Random];
    let chosen =
        earlier.and_then(|profile| profile.features.as_ref()).map(|features| features.iter().map(|feature| feature.0));
    let mut chosen: Vec<Feature> = chosen.map_or(abilities.features.clone(), Iterator::collect);
    if abilities.features.contains(&Feature::Host) && !chosen.contains(&Feature::Host) {
        chosen.push(Feature::Host);
    }
    let present = modules.into_iter().filter(|module| abilities.features.contains(module));
    let features: Vec<_> = present.chain(chosen.into_iter().filter(|feature| !modules.contains(feature))).collect();
    let has = match modules.map(|module| features.contains(&module)) {
        [true, true] => "It has the modules `meta` and `random`.",
        [true, false] => "It has the module `meta`, but not `random`.",
        [false, true] => "It has the module `random`, but not `meta`.",
        [false, false] => "It has neither `meta` nor `random`.",
    };
    let advice = if features.contains(&Feature::CCompat) {
        " Remove `c-compat` unless it means to share C Wren's quirks."
    } else {
        ""
    };
    let embedding = if features.contains(&Feature::Host) { " It offers the embedding API." } else { "" };
    all.add(
        format!("{has}{embedding}{advice}"),
        [value("features", features.iter().map(Feature::to_string).collect::<Vec<_>>())],
    );
    match abilities.imports {
        true => all.add("It imports files.", []),
        false => all.add("It cannot import files, so the tests that do are skipped.", [value("imports", false)]),
    }
}

fn talk(all: &mut Settings, Conventions { banner, closing, output, exit, errors }: &Conventions) {
    let [own_stream, other_stream] = if output.on_stderr { ["stderr", "stdout"] } else { ["stdout", "stderr"] };
    all.add_any(
        "It prints a script's output on stderr, so the two streams trade names in the keys below.",
        [output.on_stderr.then(|| value("output.on-stderr", true))],
    );
    all.add_any(
        "It puts text of its own on each line of a script's output.",
        [patterns("output.prefix", &output.prefix), patterns("output.suffix", &output.suffix)],
    );
    all.add_any("It prints text of its own before a script's output.", [patterns("banner", banner)]);
    let endings = [
        ("success", &closing.success),
        ("compile-error", &closing.compile_error),
        ("runtime-error", &closing.runtime_error),
    ];
    all.add_any(
        "It prints text of its own after a script's output.",
        endings.map(|(key, pattern)| patterns(&format!("closing.{key}"), pattern)),
    );

    let codes =
        [("success", &exit.success), ("compile-error", &exit.compile_error), ("runtime-error", &exit.runtime_error)];
    let [success, compile, runtime] =
        codes.map(|(_, codes)| codes.iter().map(i32::to_string).collect::<Vec<_>>().join(" or "));
    let line = |(key, codes): (&str, &Vec<i32>)| match codes[..] {
        [code] => value(&format!("exit.{key}"), code),
        _ => value(&format!("exit.{key}"), codes.clone()),
    };
    all.add(
        format!("It exits with {success} on success, {compile} on a compile error and {runtime} on a runtime error."),
        codes.map(line),
    );
    all.add_flag(
        "always-reported",
        errors.always_reported,
        "It reports every error, so an error's exit code without a report is a crash.",
    );

    match patterns("errors.on-stdout", &errors.on_stdout) {
        Some(line) => all.add(format!("It reports errors on {own_stream}, after the script's output."), [line]),
        None => all.add(format!("It reports errors on {other_stream}."), []),
    }
    all.add_any("Its reports end with lines of their own.", [patterns("errors.ends-with", &errors.ends_with)]);
    all.add_flag("color", errors.color, "Its reports are in color.");
    all.add_any(
        &format!("It writes some lines to {other_stream} that say nothing of the script."),
        [patterns("errors.ignore", &errors.ignore)],
    );
    all.add_any("It has its own form for a compile error.", [patterns("errors.compile-error", &errors.compile_error)]);
    all.add_any(
        "Its runtime errors look like compile errors, but for a mark of their own.",
        [patterns("errors.runtime-error", &errors.runtime_error)],
    );
    all.add_any("It has its own form for a runtime error's message.", [patterns("errors.message", &errors.message)]);
    let escapes = errors.escapes.and_then(|escapes| toml::Value::try_from(escapes).ok());
    all.add_any(
        "It escapes special characters in a message.",
        [escapes.map(|escapes| value("errors.escapes", escapes))],
    );
    all.add_flag("drops-full-stop", errors.drops_full_stop, "It may report a message without its final full stop.");
    all.add_any("It has its own form for the calls in a stack trace.", [patterns("errors.frame", &errors.frame)]);
    all.add_flag("outermost-first", errors.outermost_first, "Its stack traces start at the outermost call.");
    all.add_flag("lines-from-zero", errors.lines_from_zero, "It numbers lines from 0.");
    all.add_flag("reports-caught", errors.reports_caught, "It also reports errors that a fiber catches.");
}
