//! The reference's reports are laid out in random conventions, which must be learned, and must excuse nothing.

use std::collections::HashMap;
use std::time::Duration;

use bstr::ByteSlice;
use wren_ref::{CompileError, Error, Limits, ModuleLoader, Vm};

use super::probes::Probe;
use super::reach::Reach;
use super::*;
use crate::implementation::{Captured, Exit};
use crate::judge::verdict::judge;
use crate::model::{Abilities, Expects, Level, Test};
use crate::reference::PathStyle;
use crate::reference::in_process::embedded_module;

/// What the reference did. A place is a module, a line and some words.
#[derive(Clone, Default)]
struct Ran {
    output: String,
    compile_errors: Vec<(String, u32, String)>,
    message: Option<String>,
    frames: Vec<(String, u32, String)>,
    /// What a faulty port prints after its report.
    surplus: &'static str,
}

type Spoil<'a> = &'a dyn Fn(&mut Ran);

struct Files(HashMap<String, Vec<u8>>);

impl ModuleLoader for Files {
    fn load(&mut self, name: &str) -> Option<Vec<u8>> {
        self.0.get(&format!("{}.wren", name.strip_prefix("./")?)).cloned().or(embedded_module(name).map(Vec::from))
    }
}

struct Listener<'a>(&'a mut Vec<CompileError>);

impl wren_ref::Host for Listener<'_> {
    fn on_compile_error(&mut self, error: &CompileError) {
        self.0.push(error.clone());
    }
}

/// Nothing, for a script whose output is not text.
fn run(test: &Test, files: Files) -> Option<Ran> {
    let (mut output, module) = (Vec::new(), format!("./{}", test.id.trim_end_matches(".wren")));
    let (mut errors, mut ran) = (Vec::new(), Ran::default());
    let mut vm = Vm::new(files, &mut output, Limits::default());
    vm.set_host(Listener(&mut errors));
    let result = vm.run(&module, &test.source);
    drop(vm);
    match result {
        Err(Error::Compile(error)) => errors.push(error),
        Err(Error::Runtime(error)) => {
            ran.message = Some(String::from_utf8(error.message).ok()?);
            ran.frames = error.frames.into_iter().map(|frame| (frame.module, frame.line, frame.function)).collect();
        }
        other => other.unwrap(),
    }
    ran.compile_errors = errors.into_iter().map(|error| (error.module, error.line, error.message)).collect();
    Some(Ran { output: String::from_utf8(output).ok()?, ..ran })
}

/// In a template, `%M` is the module, `%N` the line, `%S` its source, `%T` the words and `%#` a number that varies.
#[derive(Debug)]
struct Layout {
    banner: &'static str,
    closings: [&'static str; 3],
    codes: [i32; 3],
    noise: &'static str,
    prefix: &'static str,
    compile_error: &'static str,
    message: &'static str,
    frame: &'static str,
    own_name: Option<&'static str>,
    extension: &'static str,
    is_on_stdout: bool,
    are_streams_swapped: bool,
    is_message_last: bool,
    is_outermost_first: bool,
    is_colored: bool,
    is_crlf: bool,
    drops_full_stop: bool,
    first_line: u32,
}

const COMPILE_ERRORS: &[&str] = &[
    "[%M line %N] %T",
    "%M:%N:%#: syntax: %T",
    "SyntaxError in \"%M\", line %N: %T",
    "cannot compile: %T (%M, %N)",
    "compile failure at line %N of %M - %T",
    "error[E%#]: %T\n --> %M:%N:%#\n  |\n%N | %S\n  | ^",
    "  File \"%M\", line %N\n    %S\nSyntaxError: %T",
    "%M(%N,%#): error W%#: %T",
    r#"{"kind":"compile","module":"%M","line":%N,"text":"%J"}"#,
    "Parse error on line %N: %T",
];
/// The last has no mark, so on stdout nothing could tell it from a script's output.
const MESSAGES: &[&str] = &[
    "runtime error: %T",
    "[panic] %T",
    "Uncaught \"%T\"",
    "!! fault\n%T",
    "fault[%#]: %T\nstack:",
    "Exception in fiber %#: tern.Abort: %T",
    r#"{"kind":"runtime","text":"%J"}"#,
    "💥 %T 💥",
    "%T",
];
const FRAMES: &[&str] = &[
    "[%M line %N] in %T",
    "  at %T (%M:%N)",
    "  File \"%M\", line %N, in %T\n    %S",
    "\t%#: %T <- %M@%N",
    "from line %N of %M",
    "  %#: %T\n        at %M:%N:%#",
    r#"{"kind":"frame","module":"%M","line":%N,"function":"%J"}"#,
    "\t%M:%N: in function '%T'",
];

impl Layout {
    fn new(seed: u64) -> Self {
        let rng = &mut fastrand::Rng::with_seed(seed);
        fn pick<T: Copy>(rng: &mut fastrand::Rng, choices: &[T]) -> T {
            choices[rng.usize(..choices.len())]
        }
        let is_on_stdout = rng.u8(..3) == 0;
        Layout {
            banner: pick(
                rng,
                &["", "", "tern\t2.1 (build %#)\n", "== tern ==\n\n", "\x1b[1mtern\x1b[0m\n", "Running %M\n"],
            ),
            closings: pick(
                rng,
                &[[""; 3], [""; 3], ["ok\n", "not compiled\n", "not ok\n"], ["\ntook %# ms\n"; 3], ["Done.\n", "", ""]],
            ),
            codes: pick(rng, &[[0, 65, 70], [0, 1, 1], [0, 0, 0], [0, 2, 3], [7, 255, 70]]),
            noise: pick(rng, &["", "", "debug: heap of %# bytes\n"]),
            prefix: pick(rng, &["", "", "", "", "[out %#] "]),
            compile_error: pick(rng, COMPILE_ERRORS),
            message: pick(rng, &MESSAGES[..MESSAGES.len() - usize::from(is_on_stdout)]),
            frame: pick(rng, FRAMES),
            own_name: pick(rng, &[None, None, Some("main"), Some("<script>")]),
            extension: pick(rng, &["", ".wren"]),
            is_on_stdout,
            are_streams_swapped: rng.u8(..8) == 0,
            is_message_last: rng.u8(..4) == 0,
            is_outermost_first: rng.bool(),
            is_colored: rng.u8(..3) == 0,
            is_crlf: rng.u8(..8) == 0,
            drops_full_stop: rng.u8(..4) == 0,
            first_line: u32::from(rng.u8(..4) > 0),
        }
    }

    fn lay_out(&self, test: &Test, ran: &Ran) -> Captured {
        let script = format!("./{}", test.id);
        let own = script.trim_end_matches(".wren");
        let fill = |template: &str, (module, line, words): &(String, u32, String)| -> String {
            let source = test.source.lines().nth(*line as usize - 1).filter(|_| module == own).unwrap_or(b"...");
            let value = |letter| match letter {
                "M" => {
                    self.own_name.filter(|_| module == own).map_or(format!("{module}{}", self.extension), String::from)
                }
                "N" => (line + self.first_line - 1).to_string(),
                "S" => source.to_str_lossy().into(),
                "T" => words.clone(),
                "J" => serde_json::Value::from(&**words).to_string()[1..].strip_suffix('"').unwrap().into(),
                _ => (test.source.len() % 90).to_string(),
            };
            let (start, rest) = template.split_once('%').map_or((template, None), |(start, rest)| (start, Some(rest)));
            let parts = rest.into_iter().flat_map(|rest| rest.split('%'));
            parts.fold(start.to_owned(), |text, part| text + &value(&part[..1]) + &part[1..])
        };
        let plain = |template| fill(template, &(own.to_owned(), 1, String::new()));
        let line = |template, place| match self.is_colored {
            true => format!("\x1b[31m{}\x1b[0m\n", fill(template, place)),
            false => fill(template, place) + "\n",
        };
        let mut report: String = ran.compile_errors.iter().map(|error| line(self.compile_error, error)).collect();
        if let Some(message) = &ran.message {
            let message = message.strip_suffix('.').filter(|_| self.drops_full_stop).unwrap_or(message);
            let message = (String::new(), 1, message.to_owned());
            let mut lines: Vec<String> = ran.frames.iter().map(|frame| line(self.frame, frame)).collect();
            if self.is_outermost_first {
                lines.reverse();
            }
            lines.insert(if self.is_message_last { lines.len() } else { 0 }, line(self.message, &message));
            report += &lines.concat();
        }
        let is_refused = ran.output.is_empty() && !ran.compile_errors.is_empty();
        let ending = if ran.message.is_some() { 2 } else { usize::from(is_refused) };
        let output: String = ran.output.split_inclusive('\n').map(|line| plain(self.prefix) + line).collect();
        let (on_stdout, on_stderr) = if self.is_on_stdout { (&*report, "") } else { ("", &*report) };
        let stdout = [&plain(self.banner), &output, on_stdout, ran.surplus, &plain(self.closings[ending])].concat();
        let mut streams = [stdout, plain(self.noise) + on_stderr];
        streams.rotate_left(self.are_streams_swapped.into());
        let [stdout, stderr] = streams.map(|text| text.replace('\n', if self.is_crlf { "\r\n" } else { "\n" }).into());
        Captured {
            exit: Exit::Code(self.codes[ending]),
            stdout,
            stderr,
            script: script.into(),
            line: String::new(),
            peak_memory: None,
        }
    }

    /// Learns the layout, and reads it back from the profile's text.
    fn learned(&self, spoil: impl Fn(&mut Ran)) -> (Conventions, Check, String) {
        let samples = |set| {
            let sample = |probe: Probe| {
                let files = Files(probe.files().map(|(name, source)| (name.to_owned(), source.to_vec())).collect());
                let mut ran = run(&probe.test, files).unwrap();
                spoil(&mut ran);
                let captured = self.lay_out(&probe.test, &ran);
                Sample::new(probe, captured)
            };
            probes::all(set, &Abilities::default()).into_iter().map(sample).collect::<Vec<_>>()
        };
        let host = Host { words: vec!["tern".into()], timeout: Duration::from_secs(1), jobs: 1 };
        let reach = Reach { path: PathStyle::Any, abilities: Abilities::default() };
        let table = text::table(
            "tern",
            &text::settings(&host, Path::new("."), &reach, &conventions(samples(0), &mut Vec::new()), None),
        );
        let written = profile::parse(Path::new("profile"), table.as_bytes()).unwrap().remove("tern").unwrap();
        let conventions = Command::new(written, Path::new(".")).unwrap().conventions;
        let check = check::check(&conventions, &samples(1));
        (conventions, check, table)
    }
}

/// Tests from all over the suite, but for those that compile code as they run, whose errors no host can place.
fn suite_sample() -> Vec<(Test, Ran)> {
    let tests = wren_test_suite::files().filter(|file| file.source.len() < 2000).step_by(37).map(Test::embedded);
    let is_usable = |test: &Test| {
        test.is_runnable() && Abilities::default().skip_reason(test).is_none() && !test.imports.contains(&"meta".into())
    };
    tests.filter(is_usable).filter_map(|test| Some((test.clone(), run(&test, Files(HashMap::new()))?))).collect()
}

fn a_line_late(ran: &mut Ran) {
    ran.compile_errors.iter_mut().chain(&mut ran.frames).for_each(|place| place.1 += 1);
}

/// What is wrong with the profile that is learned for this layout, if anything.
fn try_layout(layout: &Layout, suite: &[(Test, Ran)]) -> std::result::Result<(), String> {
    let (conventions, check, table) = layout.learned(|_| {});
    if check.level != Ok(Level::Message) || !check.failures.is_empty() {
        return Err(format!("{:?} {:?}\n{table}", check.gaps, check.failures));
    }
    let mut misread = Vec::new();
    for (test, ran) in suite {
        let expected = &test.annotations.expectation;
        let passes = |spoil: Spoil| {
            let mut ran = ran.clone();
            spoil(&mut ran);
            judge(expected, &conventions.interpret(layout.lay_out(test, &ran), test)).is_ok()
        };
        misread.extend((!passes(&|_| {})).then_some(&test.id));
        let (has_message, has_output) = (expected.ending.message().is_some(), !expected.output.is_empty());
        let spoils: [(&str, bool, Spoil); 9] = [
            ("a late line", Expects::of(expected).is_error(), &a_line_late),
            ("a message with more before it", has_message, &|ran| ran.message.as_mut().unwrap().insert(0, 'x')),
            ("a message with more after it", has_message, &|ran| ran.message.as_mut().unwrap().push_str(" Or so.")),
            ("a lost first line", has_output, &|ran| ran.output = ran.output.split_inclusive('\n').skip(1).collect()),
            ("a lost last line", has_output, &|ran| {
                ran.output.truncate(ran.output[..ran.output.len() - 1].rfind('\n').map_or(0, |at| at + 1))
            }),
            ("an extra first line", true, &|ran| ran.output.insert_str(0, "stray\n")),
            ("an extra last line", true, &|ran| ran.output += "stray\n"),
            // Nothing can part it from a message that comes last, so only a test of that message tells.
            ("a line after the report", has_message || !layout.is_message_last, &|ran| ran.surplus = "stray\n"),
            ("a lost error", Expects::of(expected).is_error(), &|ran| {
                *ran = Ran { output: ran.output.clone(), ..Ran::default() }
            }),
        ];
        if let Some((what, ..)) = spoils.iter().find(|(_, applies, spoil)| *applies && passes(spoil)) {
            return Err(format!("{} passes with {what}\n{table}", test.id));
        }
    }
    if misread.len() * 50 <= suite.len() { Ok(()) } else { Err(format!("{misread:?} are misread\n{table}")) }
}

/// `WREN_CONFORM_LAYOUTS=100..400` tries other seeds.
#[test]
fn random_conventions_are_learned_and_excuse_nothing() {
    let suite = suite_sample();
    assert!(suite.len() > 80);
    let seeds = std::env::var("WREN_CONFORM_LAYOUTS").unwrap_or("0..16".into());
    let (first, end) = seeds.split_once("..").unwrap();
    let fault = |seed| {
        let layout = Layout::new(seed);
        try_layout(&layout, &suite).err().map(|fault| format!("seed {seed}: {layout:?}\n{fault}"))
    };
    let faults: Vec<String> = (first.parse().unwrap()..end.parse().unwrap()).filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_host_whose_lines_are_all_wrong_is_not_excused() {
    let early_frames = |ran: &mut Ran| ran.frames.iter_mut().for_each(|frame| frame.1 -= 1);
    for layout in (0..).map(Layout::new).filter(|layout| layout.first_line == 1).take(3) {
        for (conventions, check, _) in [layout.learned(a_line_late), layout.learned(early_frames)] {
            assert!(!conventions.errors.lines_from_zero && check.level == Ok(Level::Message), "{layout:?}");
            assert!(
                check.failures.iter().filter(|(_, what)| what == "error on the wrong line").count() > 5,
                "{layout:?}"
            );
        }
    }
}
